package org.kingpost.positions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Detailing;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.MemberCheck;
import org.kingpost.calculation.members.Span;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.positions.Timbers;
import org.kingpost.positions.Verdicts;
import org.kingpost.timber.Deflection;
import org.kingpost.timber.TimberSection;

/** The three deflections of every span, upward as well as downward. */
public record DeflectionChecks() implements MemberCheck {
    private static final List<Effect> DEFLECTIONS = List.of(Effect.W_Y, Effect.W_Z);

    @Override
    public List<Verdict> check(Beam beam, DesignBasis basis, String annex) {
        if (beam.isBedded() || beam.member().role().isUpright() && !beam.has(Effect.M_Y) && !beam.has(Effect.M_Z)) {
            return List.of();
        }
        return beam.verdictsOnce(
                List.of(this, basis, annex),
                () -> of(beam, basis, Timbers.section(Timbers.solid(beam.member()), annex)));
    }

    /** With the creep and the limits of this section. */
    public static List<Verdict> of(Beam beam, DesignBasis basis, TimberSection section) {
        Detailing detailing = beam.member().detailing();
        List<Verdict> verdicts = new ArrayList<>();
        for (Deflection deflection : Deflection.values()) {
            double precamber = deflection == Deflection.NET_FIN ? detailing.precamber() : 0;
            Function<Beam, Verdict> check = solved -> Verdicts.along(
                    solved,
                    deflection.scheme(basis, beam.cases(), section),
                    DEFLECTIONS,
                    index -> {
                        Span span = beam.spans().get(index);
                        boolean cambered = detailing.precamber() > 0 && !span.isCantilever();
                        return deflection.of(
                                section, span.length(), span.isCantilever(), detailing.minor() || cambered);
                    },
                    station -> new double[] {
                        0, 0 - precamber * parabola(beam.spans().get(station.span()), station.x())
                    });
            verdicts.add(deflection == Deflection.INST ? check.apply(beam) : beam.inTheEnd(check));
        }
        return verdicts;
    }

    /** One at the middle of a span and zero at its seats; a cantilever has no precamber. */
    private static double parabola(Span span, double x) {
        double share = (x - span.start()) / span.length();
        return span.isCantilever() ? 0 : 4 * share * (1 - share);
    }
}
