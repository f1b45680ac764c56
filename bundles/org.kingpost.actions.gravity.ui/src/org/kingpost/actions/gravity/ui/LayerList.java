package org.kingpost.actions.gravity.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.gravity.catalogue.WeightCatalogue;
import org.kingpost.actions.gravity.catalogue.WeightEntry;
import org.kingpost.actions.gravity.model.BuildUp;
import org.kingpost.actions.gravity.model.Layer;
import org.kingpost.contributions.Listing;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.formula.Unit;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.widgets.ListingTable;

/** A build-up's layers in a table, with the buttons that add, open, move and remove them. */
final class LayerList {
    private static final Messages TEXT = Messages.of(LayerList.class);
    private static final int VISIBLE_ROWS = 7;

    private final Session session;
    private final BuildUp buildUp;
    private final LayerEdits edits;
    private final Composite buttons;
    private final ListingTable table;
    /** For each button, whether it applies to the selected row. */
    private final Map<Button, IntPredicate> enabling = new LinkedHashMap<>();

    LayerList(Composite parent, Session session, BuildUp buildUp) {
        this.session = session;
        this.buildUp = buildUp;
        this.edits = new LayerEdits(session, buildUp);
        buttons = new Composite(parent, SWT.NONE);
        buttons.setLayout(RowLayoutFactory.fillDefaults().spacing(6).create());
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(buttons);
        table = new ListingTable(parent, "layers", session.locale());
        int height = table.table().getItemHeight() * VISIBLE_ROWS;
        GridDataFactory.fillDefaults().grab(true, false).hint(40, height).applyTo(table.table());
        button("add", row -> true, row -> CatalogueDialog.ask(session.desk().shell(), session.locale())
                .ifPresent(entry -> add(below(row), entry)));
        button("add-own", row -> true, row -> edits.addOwn(below(row)));
        button("open", row -> row >= 0, this::open);
        button("up", row -> row > 0, row -> move(row, row - 1));
        button("down", row -> row >= 0 && row < buildUp.getLayers().size() - 1, row -> move(row, row + 1));
        button("remove", row -> row >= 0, edits::remove);
        table.table().addListener(SWT.Selection, event -> enable());
        // The table must outlive its own event, and opening a layer disposes of it.
        table.table().addListener(SWT.DefaultSelection, event -> {
            int row = table.table().getSelectionIndex();
            event.display.asyncExec(() -> open(row));
        });
        session.follow(parent, this::refresh);
    }

    private void add(int index, WeightEntry entry) {
        edits.add(index, entry);
        select(index);
    }

    private void open(int row) {
        if (row >= 0 && row < buildUp.getLayers().size()) {
            session.select(Selection.of(buildUp.getLayers().get(row)));
        }
    }

    private void move(int from, int to) {
        edits.move(from, to);
        select(to);
    }

    private int below(int row) {
        return row < 0 ? buildUp.getLayers().size() : row + 1;
    }

    private void select(int row) {
        if (!table.table().isDisposed()) {
            refresh();
            table.table().setSelection(row);
            enable();
        }
    }

    private void button(String id, IntPredicate applies, IntConsumer action) {
        Button button = new Button(buttons, SWT.PUSH);
        button.setData("id", "layers." + id);
        button.setText(TEXT.get("layers." + id).in(session.locale()));
        button.addListener(SWT.Selection, event -> action.accept(table.table().getSelectionIndex()));
        enabling.put(button, applies);
    }

    private void enable() {
        enabling.forEach((button, applies) ->
                button.setEnabled(applies.test(table.table().getSelectionIndex())));
    }

    private void refresh() {
        List<Listing.Column> columns = List.of(
                new Listing.Column("id", TEXT.get("column.id")),
                new Listing.Column("weight", TEXT.get("column.weight"), Unit.of("kN/m²")),
                new Listing.Column("size", TEXT.get("column.size")),
                new Listing.Column("layer", TEXT.get("column.layer")));
        List<List<Object>> rows = buildUp.getLayers().stream().map(this::row).toList();
        table.setSources(session.results().loads().derivations().stream()
                .filter(derivation -> derivation.elements().indexOf(buildUp.getId()) == 0)
                .toList());
        table.show(new Listing("layers", Text.EMPTY, columns, rows), session.isCurrent());
        enable();
    }

    /** The weight and the size are those of the last run, and are missing if that refused the build-up. */
    private List<Object> row(Layer layer) {
        String id = Objects.toString(layer.getId(), "");
        for (Derivation derivation : session.results().loads().derivations()) {
            int index = derivation.elements().indexOf(id) - 2;
            if (index >= 0 && derivation.elements().get(0).equals(buildUp.getId())) {
                // The derivation names the build-up, its shape, and then the layers in the order of its listing.
                List<Object> cells =
                        derivation.outcome().listings().get(0).rows().get(index);
                return List.of(id, cells.get(2), cells.get(1), cells.get(0));
            }
        }
        String entry = Objects.toString(layer.getEntry(), "");
        return List.of(
                id, "–", "", WeightCatalogue.find(entry).map(WeightEntry::title).orElse(Text.of(entry)));
    }
}
