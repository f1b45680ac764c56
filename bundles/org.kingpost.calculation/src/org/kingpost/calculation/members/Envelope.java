package org.kingpost.calculation.members;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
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
        Peak seed = likeliest(spans);
        Peak best = null;
        for (Ceilings span : spans) {
            boolean straight = span.isStraight();
            for (int i = span.from; i < span.to; i++) {
                double highest = best == null ? seed.value : Math.max(seed.value, best.value);
                double floor = Math.max(highest / TIE / TIE, best == null ? -1 : best.value * TIE);
                Governing found = search(span, i, straight, floor, straight ? floor : Ceilings.CLOSE * highest);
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
        return (best == null ? seed : higher(best, seed)).station;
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
    private Peak likeliest(List<Ceilings> spans) {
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
                row, beam.tables().at(index, effects), offsets.apply(station), criteria.apply(station.span()), -1);
        return new Peak(station, found == null ? -1 : found.value());
    }

    /** The best combination at a station, if it gives more than the least, of the rows that could pass the floor near it. */
    private @Nullable Governing search(Ceilings span, int index, boolean straight, double floor, double least) {
        Station station = beam.stations().get(index);
        double[][] own = null;
        Governing best = null;
        for (int row = 0; row < scheme.rows().size(); row++) {
            boolean promising = span.of(row) > floor
                    && (span.of(row, index) > floor
                            || !straight
                                    && span.isExact()
                                    && (beside(span, row, index, -1) > floor || beside(span, row, index, 1) > floor));
            if (promising) {
                own = own == null ? beam.tables().at(index, effects) : own;
                double toBeat = best == null ? least : best.value();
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
        int[] cases = combination.terms().stream()
                .mapToInt(term -> scheme.indexOf(term.loadCase()))
                .toArray();
        DoubleUnaryOperator value = x -> valueOf(combination, cases, new Station(from.span(), x, side < 0));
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

    private double valueOf(Combination combination, int[] cases, Station station) {
        double[] sum = offsets.apply(station).clone();
        for (int term = 0; term < cases.length; term++) {
            double[] effect = beam.effects(cases[term], station, effects);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += combination.terms().get(term).factor() * effect[i];
            }
        }
        return criteria.apply(station.span())
                .in(combination.situation(), combination.duration())
                .applyAsDouble(sum);
    }

    /** The first, unless the second is higher by more than rounding. */
    private static Peak higher(Peak first, Peak second) {
        return second.value > first.value * TIE ? second : first;
    }
}
