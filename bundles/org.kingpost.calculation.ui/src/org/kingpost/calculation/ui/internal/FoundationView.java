package org.kingpost.calculation.ui.internal;

import java.util.List;
import java.util.Optional;
import org.kingpost.calculation.FoundationLoad;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Schedules;
import org.kingpost.contributions.Listing;
import org.kingpost.workbench.Reason;

/** What arrives at the foundation, per action. */
public final class FoundationView extends ScheduleView {
    public FoundationView() {
        super("foundation");
    }

    @Override
    List<Listing> listings(Results results) {
        return List.of(Schedules.lines(results), Schedules.supports(results));
    }

    @Override
    String place(String cell, Results results) {
        return results.foundations().stream()
                .filter(load -> load.line()
                        ? load.member().position().equals(cell)
                        : load.id().equals(cell))
                .map(load -> load.member().id())
                .findFirst()
                .orElse(cell);
    }

    @Override
    Optional<Reason> reason(String place, Listing listing, int row, String column, Results results) {
        if (List.of("x", "y", "z", "length").contains(column)) {
            return Optional.empty();
        }
        List<Object> cells = listing.rows().get(row);
        String name = String.valueOf(cells.get(0));
        Object action = cells.get(
                listing.columns().stream().map(Listing.Column::id).toList().indexOf("action"));
        List<FoundationLoad> supports = results.foundations().stream()
                .filter(load -> load.line()
                        ? load.member().id().equals(place)
                        : load.id().equals(name))
                .toList();
        return Optional.of(Reason.ofArriving(name, supports, String.valueOf(action), results));
    }
}
