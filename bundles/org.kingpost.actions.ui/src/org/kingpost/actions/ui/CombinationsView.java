package org.kingpost.actions.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.kingpost.actions.Derivation;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.typeset.Gauge;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.View;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Background;
import org.kingpost.workbench.widgets.Chooser;
import org.kingpost.workbench.widgets.ListingTable;

/** Why the selected check's combination governs, and the tables of all actions and combinations. */
public final class CombinationsView implements View {
    private static final Messages TEXT = Messages.of(CombinationsView.class);

    @Override
    public Text title(Session session) {
        return TEXT.get("view.combinations");
    }

    @Override
    public void create(Composite parent, Session session) {
        new Pane(parent, session);
    }

    /**
     * What the view offers.
     *
     * @param verdict the check whose rivals stand first
     * @param basis the factors that the other tables are made with
     */
    private record Tables(List<Listing> all, Optional<Verdict> verdict, Text reason, Trace basis) {
        static final Tables NONE = new Tables(List.of(), Optional.empty(), Text.EMPTY, Trace.EMPTY);

        static Tables of(Results results, Optional<Verdict> verdict) {
            Outcome described = results.combinations();
            List<Listing> all = new ArrayList<>(described.listings());
            Collections.reverse(all);
            verdict.ifPresent(found -> all.add(0, Pane.rivals(found)));
            Text reason = verdict.map(found -> TEXT.get(
                            "rivals.reason",
                            found.check().title(),
                            found.check().place(),
                            found.reason()))
                    .orElse(Text.EMPTY);
            return new Tables(all, verdict, reason, described.trace());
        }
    }

    private static final class Pane {
        private final Session session;
        private final Chooser chooser;
        private final Label reason;
        private final ListingTable table;
        private final Background<Tables> work;
        private Tables tables = Tables.NONE;
        private boolean current;

        Pane(Composite parent, Session session) {
            this.session = session;
            Composite bar = Palette.panel(parent);
            GridLayoutFactory.fillDefaults()
                    .numColumns(2)
                    .margins(6, 2)
                    .spacing(10, 0)
                    .applyTo(bar);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
            chooser = new Chooser(bar, "combinations.tables", this::show);
            GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(chooser.control());
            reason = Palette.label(bar, SWT.WRAP);
            reason.setFont(Palette.font(-2, SWT.NORMAL));
            reason.setData("id", "combinations.reason");
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(40, SWT.DEFAULT)
                    .applyTo(reason);
            table = new ListingTable(parent, "combinations", session.locale());
            work = new Background<>(parent, Tables.NONE, this::arrive, this::mark);
            table.whenCellAsked((row, column) -> {
                Results results = session.results();
                Optional<Verdict> verdict = tables.verdict().filter(found -> chooser.index() == 0);
                return () ->
                        verdict.map(found -> Reason.of(found.rivals().get(row).combination(), found.member(), results));
            });
            session.followInSight(parent, () -> {
                Results results = session.results();
                Optional<Verdict> verdict = session.selection().verdict(results);
                work.request(session.isCurrent(), () -> Tables.of(results, verdict), results, verdict);
            });
        }

        private void arrive(Tables found, boolean areCurrent) {
            tables = found;
            table.setSources(List.of(new Derivation(List.of(), TEXT.get("factors"), Outcome.of(found.basis()))));
            mark(areCurrent);
            show();
        }

        private void mark(boolean areCurrent) {
            current = areCurrent;
            table.setCurrent(current);
            reason.setEnabled(current);
        }

        private void show() {
            List<Listing> all = tables.all().isEmpty()
                    ? List.of(new Listing("none", TEXT.get("view.combinations"), List.of(), List.of()))
                    : tables.all();
            Locale locale = session.locale();
            chooser.offer(
                    all.stream().map(listing -> listing.title().in(locale)).toList());
            table.show(all.get(chooser.index()), current);
            reason.setText(chooser.index() == 0 ? tables.reason().in(locale) : "");
            reason.getParent().getParent().layout(true, true);
        }

        private static Listing rivals(Verdict verdict) {
            List<Listing.Column> columns = Stream.of("combination", "value", "situation", "duration")
                    .map(id -> LoadsView.column(id, ""))
                    .toList();
            List<List<Object>> rows = verdict.rivals().stream()
                    .map(rival -> List.<Object>of(
                            rival.combination(),
                            new Gauge(rival.value()),
                            rival.combination().situation().title(),
                            rival.combination().duration().title()))
                    .toList();
            return new Listing("rivals", TEXT.get("rivals"), columns, rows);
        }
    }
}
