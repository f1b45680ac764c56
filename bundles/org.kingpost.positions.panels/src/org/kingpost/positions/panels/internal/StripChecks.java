package org.kingpost.positions.panels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kingpost.actions.combination.Criterion;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Scheme;
import org.kingpost.actions.combination.Situation;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Envelope;
import org.kingpost.calculation.members.MemberCheck;
import org.kingpost.calculation.members.Profile;
import org.kingpost.calculation.members.Station;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.formula.Check;
import org.kingpost.formula.Memo;
import org.kingpost.positions.Verdicts;
import org.kingpost.timber.Verification;
import org.kingpost.timber.panels.Layup;
import org.kingpost.timber.panels.PlateStrip;

/**
 * The layers of a strip under bending, shear and compression.
 *
 * @param alongX whether it runs with the outer layers
 */
record StripChecks(boolean alongX, boolean layersFallOff) implements MemberCheck {
    /** Bending and then the shears, which equal strips share. */
    private static final Memo<PlateStrip, List<Verification>> SHARED = new Memo<>(200);

    private static final List<Effect> BENDING = List.of(Effect.N, Effect.M_Y);

    @Override
    public List<Verdict> check(Beam beam, DesignBasis basis, String annex) {
        return beam.verdictsOnce(List.of(this, basis, annex), () -> verdicts(beam, basis, annex));
    }

    private List<Verdict> verdicts(Beam beam, DesignBasis basis, String annex) {
        Profile profile = beam.member().profile();
        PlateStrip strip = new PlateStrip(
                Layup.of(profile.material(), List.of()),
                alongX,
                profile.b(),
                profile.serviceClass(),
                annex,
                Optional.empty());
        List<Verdict> verdicts = layers(beam, basis.ultimate(beam.cases()), strip, Situation.FUNDAMENTAL);
        Fires.on(beam.member(), layersFallOff)
                .ifPresent(fire -> verdicts.addAll(
                        layers(beam, basis.scheme(beam.cases(), Situation.FIRE), strip.after(fire), Situation.FIRE)));
        return verdicts;
    }

    private static List<Verdict> layers(Beam beam, Scheme scheme, PlateStrip strip, Situation situation) {
        List<Verification> shared =
                SHARED.get(strip, () -> Stream.of(strip.bending(), strip.shear(), strip.rollingShear())
                        .map(check -> Fires.named(check, strip.fire()))
                        .toList());
        Verification bending = shared.get(0);
        List<Verdict> verdicts = new ArrayList<>(List.of(Verdicts.along(beam, scheme, BENDING, span -> bending)));
        if (beam.has(Effect.V_Z)) {
            for (Verification shear : shared.subList(1, shared.size())) {
                verdicts.add(Verdicts.along(beam, scheme, List.of(Effect.V_Z), span -> shear));
            }
        }
        double compression = beam.has(Effect.N) ? compression(beam, scheme) : 0;
        if (compression > 0) {
            // A cantilever is held against turning by the span behind it: DIN EN 1995-1-1/NA Table NA.24.
            double length = beam.spans().stream()
                    .mapToDouble(span -> span.length()
                            * (span.isCantilever()
                                    ? Math.sqrt(4 + Math.PI * Math.PI * span.neighbour() / (3 * span.length()))
                                    : 1))
                    .max()
                    .orElseThrow();
            Check critical = Fires.named(strip.criticalLoad(length, compression, situation), strip.fire());
            if (critical.passed()) {
                Verification buckling = Fires.named(strip.buckling(length, compression), strip.fire());
                verdicts.add(Verdicts.along(beam, scheme, BENDING, span -> buckling));
            } else {
                verdicts.add(Verdict.of(
                        critical,
                        beam.member(),
                        0,
                        new Governing(verdicts.get(0).combination(), critical.utilisation()),
                        List.of()));
            }
        }
        return verdicts;
    }

    private static double compression(Beam beam, Scheme scheme) {
        Criterion pressing = (situation, duration) -> force -> Math.max(-force[0], 0);
        Station station = new Envelope(beam, scheme, List.of(Effect.N), span -> pressing, any -> new double[1]).peak();
        return scheme.search(beam.effects(station, List.of(Effect.N)), new double[1], pressing, -1)
                .orElseThrow()
                .value();
    }
}
