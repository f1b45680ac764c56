package org.kingpost.calculation.members;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.Criterion;
import org.kingpost.actions.combination.Scheme;

/** Follows a check to its peak between two stations. */
record Climb(
        Beam beam,
        Scheme scheme,
        List<Effect> effects,
        IntFunction<Criterion> criteria,
        Function<Station, double[]> offsets) {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int NARROWINGS = 14;
    private static final int HALVINGS = 4;

    /** A check has kinks, where an effect changes its sign or another equation takes over, and so may have two humps. */
    private static final int SAMPLES = 6;

    /** The share of a step over which a slope is taken. */
    private static final double SLOPE = 1e-3;

    /** The peak moved toward a place in its span, to where its combination gives most. */
    Peak toward(Peak peak, double end) {
        Station from = peak.station();
        boolean before = end < from.x();
        DoubleUnaryOperator value = along(peak.governing().combination(), from.span(), before);
        double step = (end - from.x()) / SAMPLES;
        double[] samples = new double[SAMPLES + 1];
        for (int i = 0; i < samples.length; i++) {
            // The ends are taken from inside, since a force may jump there.
            samples[i] = value.applyAsDouble(from.x() + step * Math.max(SLOPE, Math.min(SAMPLES - SLOPE, i)));
        }
        Peak best = peak;
        for (int i = 0; i < samples.length; i++) {
            int low = Math.max(0, i - 1);
            int high = Math.min(SAMPLES, i + 1);
            boolean hump = samples[i] >= samples[low] && samples[i] >= samples[high];
            if (hump && (i == 0 || i == SAMPLES)) {
                double inward = from.x() + step * (i == 0 ? 2 * SLOPE : SAMPLES - 2 * SLOPE);
                hump = value.applyAsDouble(inward) > samples[i] * (1 + 1e-13);
            } else if (hump) {
                hump = samples[i] > Math.min(samples[low], samples[high]) * (1 + 1e-13);
            }
            if (hump) {
                Peak top = at(from.span(), top(value, from.x() + step * low, from.x() + step * high), before);
                best = top.value() > best.value() ? top : best;
            }
        }
        // Another combination may govern at the top, and peak beside it.
        return isSame(best, peak) || best.value() <= peak.value() * Peak.TIE
                ? best
                : toward(best, from.x()).orHigher(toward(best, end));
    }

    /** The place of the top of a curve with one hump. */
    private static double top(DoubleUnaryOperator value, double start, double end) {
        double near = start;
        double far = end;
        double nearer = far - GOLDEN * (far - near);
        double further = near + GOLDEN * (far - near);
        double atNearer = value.applyAsDouble(nearer);
        double atFurther = value.applyAsDouble(further);
        for (int i = 0; i < NARROWINGS; i++) {
            if (atNearer >= atFurther) {
                far = further;
                further = nearer;
                atFurther = atNearer;
                nearer = far - GOLDEN * (far - near);
                atNearer = value.applyAsDouble(nearer);
            } else {
                near = nearer;
                nearer = further;
                atNearer = atFurther;
                further = near + GOLDEN * (far - near);
                atFurther = value.applyAsDouble(further);
            }
        }
        return (near + far) / 2;
    }

    /** The same toward the station before, whose own combination has been followed this way. */
    Peak back(Peak peak, Peak before) {
        return isSame(before, peak)
                ? peak
                : toward(peak, before.station().x()).orHigher(between(before, peak, HALVINGS));
    }

    /** Where the combinations at two places differ, a third may govern between them. */
    private Peak between(Peak first, Peak last, int halvings) {
        if (halvings == 0 || isSame(first, last)) {
            return first;
        }
        Peak middle =
                at(first.station().span(), (first.station().x() + last.station().x()) / 2, true);
        return toward(middle, first.station().x())
                .orHigher(toward(middle, last.station().x()))
                .orHigher(between(first, middle, halvings - 1))
                .orHigher(between(middle, last, halvings - 1));
    }

    private Peak at(int span, double x, boolean before) {
        Station station = new Station(span, x, before);
        return new Peak(
                station,
                scheme.search(
                                beam.effects(station, effects),
                                offsets.apply(station),
                                criteria.apply(span),
                                -Double.MAX_VALUE)
                        .orElseThrow());
    }

    private static boolean isSame(Peak one, Peak other) {
        return one.governing().combination().equals(other.governing().combination());
    }

    /** The check under one combination, by the place in a span. */
    private DoubleUnaryOperator along(Combination combination, int span, boolean before) {
        int[] cases = new int[combination.terms().size()];
        double[] factors = new double[cases.length];
        for (int term = 0; term < cases.length; term++) {
            cases[term] = scheme.indexOf(combination.terms().get(term).loadCase());
            factors[term] = combination.terms().get(term).factor();
        }
        ToDoubleFunction<double[]> check = criteria.apply(span).in(combination.situation(), combination.duration());
        int[] columns = Beam.columns(effects);
        double[] six = new double[6];
        return x -> {
            Station station = new Station(span, x, before);
            double[] sum = offsets.apply(station).clone();
            for (int term = 0; term < cases.length; term++) {
                double[] effect = beam.effects(cases[term], station, columns, six);
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += factors[term] * effect[i];
                }
            }
            return check.applyAsDouble(sum);
        };
    }
}
