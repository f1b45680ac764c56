package org.kingpost.workbench.internal.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.kingpost.building.Projects;
import org.kingpost.contributions.Listing;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.View;
import org.kingpost.workbench.internal.Labelled;
import org.kingpost.workbench.paint.Icons;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.ListingTable;

/** Errors, warnings and notes. Choosing one opens its element at its field, and shows all its words below. */
public final class ProblemsView implements View {
    private static final Messages TEXT = Messages.of(ProblemsView.class);

    @Override
    public Text title(Session session) {
        long count = session.results().problems().stream()
                .filter(problem -> problem.severity() != Problem.Severity.NOTE)
                .count();
        return count == 0 ? TEXT.get("view.problems") : Text.join("", TEXT.get("view.problems"), " (", count, ")");
    }

    @Override
    public void create(Composite parent, Session session) {
        ListingTable listing = new ListingTable(parent, "problems", session.locale());
        Table table = listing.table();
        Label whole = Palette.label(parent, SWT.WRAP);
        whole.setFont(Palette.font(-1, SWT.NORMAL));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(8, 4)
                .hint(40, SWT.DEFAULT)
                .applyTo(whole);
        table.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Problem problem) {
                Selection.at(problem.where(), session.project()).ifPresent(place -> {
                    session.select(new Selection(place.element(), problem.field(), "", place.member()));
                });
                spellOut(table, whole);
            }
        });
        session.followInSight(parent, () -> {
            List<Problem> problems = session.results().problems();
            List<Listing.Column> columns = Stream.of("severity", "where", "message")
                    .map(id -> new Listing.Column(id, TEXT.get("column." + id)))
                    .toList();
            List<List<Object>> rows = problems.stream()
                    .map(problem -> List.<Object>of(
                            TEXT.get("severity." + Names.of(problem.severity())),
                            problem.where(),
                            message(problem, session)))
                    .toList();
            listing.show(new Listing("problems", title(session), columns, rows), session.isCurrent());
            for (int i = 0; i < problems.size(); i++) {
                table.getItem(i).setData(problems.get(i));
                CellIcons.set(table.getItem(i), 0, Icons.sign(problems.get(i).severity()));
            }
            whole.setForeground(table.getForeground());
            spellOut(table, whole);
        });
    }

    private static Text message(Problem problem, Session session) {
        return problem.field().isEmpty()
                ? problem.message()
                : Projects.find(session.project(), problem.where())
                        .map(element -> Labelled.of(problem, element.eClass()))
                        .orElse(problem)
                        .message();
    }

    private static void spellOut(Table table, Label whole) {
        boolean chosen = table.getSelectionIndex() >= 0;
        whole.setText(chosen ? Palette.literal(table.getSelection()[0].getText(2)) : "");
        whole.setVisible(chosen);
        ((GridData) whole.getLayoutData()).exclude = !chosen;
        whole.getParent().layout();
    }
}
