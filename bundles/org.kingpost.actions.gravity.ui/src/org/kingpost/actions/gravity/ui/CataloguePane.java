package org.kingpost.actions.gravity.ui;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.kingpost.actions.gravity.catalogue.WeightCatalogue;
import org.kingpost.actions.gravity.catalogue.WeightEntry;
import org.kingpost.contributions.Calculation;
import org.kingpost.contributions.Listing;
import org.kingpost.formula.Messages;
import org.kingpost.workbench.widgets.Background;
import org.kingpost.workbench.widgets.ListingTable;

/** A search field above the entries of the catalogue of weights that match it. */
final class CataloguePane {
    private static final Messages TEXT = Messages.of(CataloguePane.class);

    private final Text search;
    private final ListingTable table;
    private final Runnable changed;
    private final Background<Listing> finding;
    private List<List<Object>> rows = List.of();

    /**
     * Fills a composite that has a grid of one column.
     *
     * @param changed runs when another entry is selected, or none
     * @param chosen runs at a double click or Enter
     */
    CataloguePane(Composite parent, String id, Locale locale, Runnable changed, Runnable chosen) {
        search = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setData("id", id + ".search");
        search.setMessage(TEXT.get("catalogue.search").in(locale));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        table = new ListingTable(parent, id, locale);
        this.changed = changed;
        finding = new Background<>(
                search,
                new Listing(id, org.kingpost.formula.Text.EMPTY, List.of(), List.of()),
                (found, current) -> show(found),
                table::setCurrent);
        find();
        search.addListener(SWT.Modify, event -> find());
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                table.table().setFocus();
            }
        });
        table.table().addListener(SWT.Selection, event -> changed.run());
        table.table().addListener(SWT.DefaultSelection, event -> chosen.run());
    }

    Optional<WeightEntry> selected() {
        int index = table.table().getSelectionIndex();
        return index < 0
                ? Optional.empty()
                : WeightCatalogue.find((String) rows.get(index).get(0));
    }

    private void find() {
        Map<String, String> keys = Map.of("search", search.getText());
        finding.request(
                true, () -> Calculation.named("weights").run(keys).listings().get(0));
    }

    private void show(Listing listing) {
        rows = listing.rows();
        table.show(
                new Listing(
                        listing.id(),
                        listing.title(),
                        loadFirst(listing.columns()),
                        rows.stream().map(CataloguePane::loadFirst).toList()),
                true);
        table.table().select(0);
        table.table().setTopIndex(0);
        changed.run();
    }

    /** Behind the long name, the load and its unit would be outside a narrow window. The entry's key is of no use here. */
    private static <T> List<T> loadFirst(List<T> cells) {
        return cells.isEmpty()
                ? cells
                : Stream.of(cells.subList(2, 4), cells.subList(1, 2), cells.subList(4, cells.size()))
                        .flatMap(List::stream)
                        .toList();
    }
}
