package org.kingpost.calculation.ui.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kingpost.actions.combination.Anchorage;
import org.kingpost.actions.combination.Governing;
import org.kingpost.calculation.MemberResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Schedules;
import org.kingpost.calculation.bracing.WallForces;
import org.kingpost.contributions.Listing;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.workbench.Reason;

/** The shear walls, with their stiffnesses and forces. */
public final class BracingView extends ScheduleView {
    private static final Messages TEXT = Messages.of(BracingView.class);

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
    Optional<Reason> reason(String place, Listing listing, int row, String column, Results results) {
        WallForces forces = results.walls().get(row);
        org.kingpost.calculation.bracing.ShearWall wall = forces.wall();
        Governing design = forces.force().design(results.basis().orElseThrow());
        Reason shear = shear(forces, design, results);
        Trace stiffness = wall.rule().stiffness();
        return Optional.of(
                switch (column) {
                    case "z", "length" ->
                        noted(
                                wall.id(),
                                place,
                                TEXT.get(
                                        "bracing.measures",
                                        wall.first().id(),
                                        wall.last().id(),
                                        wall.sole().id()),
                                List.of());
                    case "K" ->
                        stiffness.steps().isEmpty()
                                ? noted(wall.id(), place, TEXT.get("bracing.stiffness"), List.of())
                                : Reason.of(stiffness);
                    case "N_d" ->
                        noted(
                                wall.id(),
                                place,
                                TEXT.get(
                                        "bracing.chords",
                                        Quantity.of(design.value(), "kN"),
                                        Quantity.of(wall.height(), "m"),
                                        Quantity.of(wall.length(), "m")),
                                List.of(shear));
                    case "F_anch_d" ->
                        noted(
                                wall.id(),
                                place,
                                TEXT.get("bracing.anchors"),
                                Stream.of(wall.first(), wall.last())
                                        .flatMap(chord -> results
                                                .position(chord.position())
                                                .flatMap(position -> position.member(chord.id()))
                                                .stream())
                                        .sorted(Comparator.comparingDouble(chord -> -chord.anchorages()
                                                .get(0)
                                                .force()
                                                .value()))
                                        .map(chord -> uplift(chord, results))
                                        .toList());
                    default -> shear;
                });
    }

    private static Reason noted(String wall, String place, Text note, List<Reason> causes) {
        return new Reason(
                Text.of(wall), Text.EMPTY, place, typesetter -> typesetter.paragraph(note, Ink.PLAIN), () -> causes);
    }

    private static Reason uplift(MemberResult chord, Results results) {
        String member = chord.beam().member().id();
        Anchorage anchorage = chord.anchorages().get(0);
        Trace trace = anchorage.trace();
        return new Reason(
                Text.join("  ", member, anchorage.force().combination()),
                Quantity.of(anchorage.force().value(), "kN"),
                member,
                typesetter -> typesetter.steps(trace),
                Reason.of(anchorage.force().combination(), member, results).causes());
    }

    private static Reason shear(WallForces forces, Governing design, Results results) {
        Text title = Text.join("  ", forces.wall().id(), design.combination());
        return new Reason(
                title,
                Quantity.of(design.value(), "kN"),
                forces.wall().first().id(),
                typesetter -> {
                    typesetter.heading(title);
                    typesetter.paragraph(TEXT.get("bracing.why"), Ink.FAINT);
                },
                () -> design.combination().terms().stream()
                        .map(term -> {
                            Reason cause = Reason.of(term.loadCase(), results);
                            return new Reason(
                                    Text.join("  ", term, term.loadCase().title()),
                                    Quantity.of(forces.force().byCase().getOrDefault(term.loadCase(), 0.0), "kN"),
                                    "",
                                    cause.detail(),
                                    cause.causes());
                        })
                        .toList());
    }
}
