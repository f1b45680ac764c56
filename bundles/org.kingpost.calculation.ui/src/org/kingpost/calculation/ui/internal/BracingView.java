package org.kingpost.calculation.ui.internal;

import java.util.List;
import java.util.Optional;
import org.kingpost.actions.combination.Governing;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Schedules;
import org.kingpost.calculation.bracing.WallForces;
import org.kingpost.contributions.Listing;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Reason;

/** The shear walls, with their stiffnesses and forces. */
public final class BracingView extends ScheduleView {
    public BracingView() {
        super("bracing");
    }

    @Override
    List<Listing> listings(Results results) {
        return List.of(Schedules.bracing(results));
    }

    @Override
    String place(String cell, Results results) {
        return results.walls().stream()
                .map(WallForces::wall)
                .filter(wall -> wall.id().equals(cell))
                .map(wall -> wall.first().id())
                .findFirst()
                .orElse(cell);
    }

    @Override
    Optional<Reason> reason(String place, Listing listing, int row, Results results) {
        return results.walls().stream()
                .filter(each -> each.wall().first().id().equals(place))
                .findFirst()
                .map(each -> {
                    Governing design = each.force().design(results.basis().orElseThrow());
                    Text title = Text.join("  ", each.wall().id(), design.combination());
                    return new Reason(
                            title,
                            Quantity.of(design.value(), "kN"),
                            place,
                            typesetter -> {
                                typesetter.heading(title);
                                typesetter.paragraph(
                                        Messages.of(BracingView.class).get("bracing.why"), Ink.FAINT);
                            },
                            () -> design.combination().terms().stream()
                                    .map(term -> {
                                        Reason cause = Reason.of(term.loadCase(), results);
                                        return new Reason(
                                                Text.join(
                                                        "  ",
                                                        term,
                                                        term.loadCase().title()),
                                                Quantity.of(
                                                        each.force().byCase().getOrDefault(term.loadCase(), 0.0), "kN"),
                                                "",
                                                cause.detail(),
                                                cause.causes());
                                    })
                                    .toList());
                });
    }
}
