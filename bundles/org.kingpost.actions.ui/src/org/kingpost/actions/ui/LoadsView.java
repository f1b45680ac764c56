package org.kingpost.actions.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.Balance;
import org.kingpost.calculation.Results;
import org.kingpost.contributions.Listing;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Text;
import org.kingpost.formula.Unit;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.View;
import org.kingpost.workbench.widgets.Background;
import org.kingpost.workbench.widgets.ListingTable;

/** The load cases with their sums, and how far the supports' reactions balance each. */
public final class LoadsView implements View {
    private static final Messages TEXT = Messages.of(LoadsView.class);

    @Override
    public Text title(Session session) {
        return TEXT.get("view.loads");
    }

    @Override
    public void create(Composite parent, Session session) {
        ListingTable table = new ListingTable(parent, "loads", session.locale());
        Background<Listing> work = new Background<>(
                parent, new Listing("loads", Text.EMPTY, List.of(), List.of()), table::show, table::setCurrent);
        table.whenCellAsked((row, column) -> {
            Results results = session.results();
            return () -> Optional.of(Reason.of(results.loadCases().get(row), results));
        });
        session.follow(parent, () -> {
            Results results = session.results();
            Locale locale = session.locale();
            work.request(session.isCurrent(), () -> listing(results, locale), results);
        });
    }

    static Listing.Column column(String id, String unit) {
        return new Listing.Column(id, TEXT.get("column." + id), Unit.of(unit));
    }

    private static Listing listing(Results results, Locale locale) {
        List<Listing.Column> columns = List.of(
                column("case", ""),
                column("x", "kN"),
                column("y", "kN"),
                column("z", "kN"),
                column("reaction", "kN"),
                column("balance", ""),
                column("title", ""),
                column("not-carried", ""));
        List<List<Object>> rows = new ArrayList<>();
        for (Balance balance : results.balances()) {
            boolean supported = !results.foundations().isEmpty();
            Vector3 all = balance.applied().plus(balance.notCarried()).force();
            Vector3 left = balance.notCarried().force();
            double rest = balance.applied().plus(balance.reactions()).components().stream()
                    .mapToDouble(Math::abs)
                    .max()
                    .orElse(0);
            rows.add(List.of(
                    balance.loadCase().id(),
                    all.x(),
                    all.y(),
                    all.z(),
                    supported ? balance.reactions().force().z() : "–",
                    supported ? TEXT.get("balance.rest", Numbers.format(rest, 3, locale)) : TEXT.get("balance.none"),
                    balance.loadCase().title(),
                    left.length() < 1e-9 ? "" : Text.join(" / ", left.x(), left.y(), left.z())));
        }
        return new Listing("loads", TEXT.get("view.loads"), columns, rows);
    }
}
