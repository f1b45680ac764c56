package org.kingpost.calculation.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.Criterion;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Scheme;

/**
 * Finds the section and the combination that govern a check along a member. It searches only the rows and stations whose
 * {@linkplain Ceilings ceiling} is above the best so far, and follows their combinations to the peak between the stations.
 *
 * @noreference Not API.
 */
public final class Envelope {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int NARROWINGS = 16;

    /** A later section governs only if it gives this much more. */
    private static final double TIE = 1 + 1e-9;

    private final Beam beam;
    private final Scheme scheme;
    private final List<Effect> effects;
    private final IntFunction<Criterion> criteria;
    private final Function<Station, double[]> offsets;

    private record Peak(Station station, double value) {}

    /** The best combination of one row at the station with this index. */
    private record Seed(int index, int row, Governing found) {}

    /**
     * An envelope of a check.
     *
     * @param scheme of the beam's load cases, in their order
     * @param criteria the check by the index of the span
     * @param offsets the effects at a station that no load case causes; only deflections may have any
     */
    public Envelope(
            Beam beam,
            Scheme scheme,
            List<Effect> effects,
            IntFunction<Criterion> criteria,
            Function<Station, double[]> offsets) {
        this.beam = beam;
        this.scheme = scheme;
        this.effects = effects;
        this.criteria = criteria;
        this.offsets = offsets;
    }

    /** The section at which the check peaks. */
    public Station peak() {
        List<Ceilings> spans = ceilings();
        Seed seed = likeliest(spans);
        double known = seed.found.value();
        Peak best = null;
        for (Ceilings span : spans) {
            boolean straight = span.isStraight();
            for (int i = span.from; i < span.to; i++) {
                double highest = best == null ? known : Math.max(known, best.value);
                double floor = Math.max(highest / TIE / TIE, best == null ? -1 : best.value * TIE);
                Governing found = search(span, i, seed, floor, straight ? floor : Ceilings.CLOSE * highest);
                if (found != null) {
                    Peak own = new Peak(beam.stations().get(i), found.value());
                    best = best == null ? own : higher(best, own);
                    for (int side = -1; side <= 1 && !straight; side += 2) {
                        if (mayPeak(span, i, side, Math.max(floor, best.value))) {
                            best = higher(best, refined(i, own, found.combination(), side));
                        }
                    }
                }
            }
        }
        Peak first = new Peak(beam.stations().get(seed.index), known);
        return (best == null ? first : higher(best, first)).station;
    }

    private List<Ceilings> ceilings() {
        List<StationTables.Reach> reach = new ArrayList<>();
        for (Effect effect : effects) {
            reach.add(beam.tables().reach(scheme, effect));
        }
        List<Station> stations = beam.stations();
        double[][] byStation = new double[stations.size()][];
        List<Ceilings> spans = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < byStation.length; i++) {
            int span = stations.get(i).span();
            byStation[i] = offsets.apply(stations.get(i));
            if (i + 1 == byStation.length || stations.get(i + 1).span() != span) {
                spans.add(new Ceilings(from, i + 1, scheme, criteria.apply(span), reach, byStation));
                from = i + 1;
            }
        }
        return spans;
    }

    /** The best of the row and the station that promise most. It sets a floor that spares most others. */
    private Seed likeliest(List<Ceilings> spans) {
        Ceilings span = spans.get(0);
        int row = 0;
        for (Ceilings each : spans) {
            for (int other = 0; other < scheme.rows().size(); other++) {
                if (each.of(other) > span.of(row)) {
                    span = each;
                    row = other;
                }
            }
        }
        int index = span.from;
        for (int i = span.from; i < span.to; i++) {
            index = span.of(row, i) > span.of(row, index) ? i : index;
        }
        Station station = beam.stations().get(index);
        Governing found = scheme.search(
                row,
                beam.tables().at(index, effects),
                offsets.apply(station),
                criteria.apply(station.span()),
                -Double.MAX_VALUE);
        return new Seed(index, row, Objects.requireNonNull(found));
    }

    /** The best combination at a station, if it gives more than the least, of the rows that could pass the floor near it. */
    private @Nullable Governing search(Ceilings span, int index, Seed seed, double floor, double least) {
        Station station = beam.stations().get(index);
        double[][] own = null;
        Governing best = null;
        for (int row = 0; row < scheme.rows().size(); row++) {
            boolean promising = span.of(row) > floor
                    && (span.of(row, index) > floor
                            || !span.isStraight()
                                    && span.isExact()
                                    && (beside(span, row, index, -1) > floor || beside(span, row, index, 1) > floor));
            double toBeat = best == null ? least : best.value();
            if (promising && index == seed.index && row == seed.row) {
                best = seed.found.value() > toBeat ? seed.found : best;
            } else if (promising) {
                own = own == null ? beam.tables().at(index, effects) : own;
                Governing found =
                        scheme.search(row, own, offsets.apply(station), criteria.apply(station.span()), toBeat);
                best = found != null ? found : best;
            }
        }
        return best;
    }

    /** Whether the check could pass a floor between a station and the next on one side. */
    private boolean mayPeak(Ceilings span, int index, int side, double floor) {
        for (int row = 0; row < scheme.rows().size() && hasNext(span, index, side); row++) {
            if (span.of(row) > floor && Math.max(span.of(row, index), span.of(row, index + side)) > floor) {
                return true;
            }
        }
        return false;
    }

    private double beside(Ceilings span, int row, int index, int side) {
        return hasNext(span, index, side) ? span.of(row, index + side) : -1;
    }

    private boolean hasNext(Ceilings span, int index, int side) {
        int next = index + side;
        return next >= span.from
                && next < span.to
                && beam.stations().get(next).x() != beam.stations().get(index).x();
    }

    /** The peak moved toward the next station on one side, to where its combination gives most. */
    private Peak refined(int index, Peak peak, Combination combination, int side) {
        int next = index + side;
        Station from = peak.station;
        DoubleUnaryOperator value = along(combination, from.span(), side < 0);
        double near = from.x();
        double far = beam.stations().get(next).x();
        double step = 1e-4 * (far - near);
        // If it falls at once there is no peak in between; if it still rises at the end, the next station has more.
        if (value.applyAsDouble(near + step) <= peak.value * (1 + 1e-13)
                || value.applyAsDouble(far - step) > value.applyAsDouble(far - 2 * step)) {
            return peak;
        }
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
        Station top = new Station(from.span(), (near + far) / 2, side < 0);
        return scheme.search(beam.effects(top, effects), offsets.apply(top), criteria.apply(top.span()), peak.value)
                .map(found -> new Peak(top, found.value()))
                .orElse(peak);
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

    /** The first, unless the second is higher by more than rounding. */
    private static Peak higher(Peak first, Peak second) {
        return second.value > first.value * TIE ? second : first;
    }
}
