package org.kingpost.calculation.ui.internal;

import java.util.List;
import java.util.Optional;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Schedules;
import org.kingpost.contributions.Listing;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.formula.Unit;
import org.kingpost.workbench.Reason;

/** The timber list. */
public final class TimberView extends ScheduleView {
    private static final Messages TEXT = Messages.of(TimberView.class);

    public TimberView() {
        super("timber");
    }

    @Override
    List<Listing> listings(Results results) {
        return List.of(Schedules.timber(results));
    }

    /** The pieces of a position. */
    @Override
    Optional<Reason> reason(String place, Listing listing, int row, String column, Results results) {
        return results.position(place).map(position -> {
            Text title = TEXT.get("timber.pieces", place);
            List<List<Object>> rows = position.members().stream()
                    .filter(member -> member.profile().material().has("rho_mean")
                            && member.profile().weight() > 0)
                    .map(member -> List.<Object>of(
                            member.id(),
                            member.role().title(),
                            member.profile(),
                            member.length(),
                            member.profile().b() * member.profile().meanDepth() * member.length()))
                    .toList();
            List<Listing.Column> columns = List.of(
                    column("member", ""),
                    column("role", ""),
                    column("section", ""),
                    column("length", "m"),
                    column("volume", "m³"));
            return new Reason(
                    title,
                    Text.EMPTY,
                    place,
                    typesetter -> typesetter.listing(new Listing("pieces", title, columns, rows)),
                    List::of);
        });
    }

    private static Listing.Column column(String id, String unit) {
        return new Listing.Column(id, TEXT.get("timber." + id), Unit.of(unit));
    }
}
