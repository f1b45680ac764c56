package org.kingpost.calculation.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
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
    private static final double TIE = Peak.TIE;

    private final Beam beam;
    private final Scheme scheme;
    private final List<Effect> effects;
    private final IntFunction<Criterion> criteria;
    private final Function<Station, double[]> offsets;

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
        Climb climb = new Climb(beam, scheme, effects, criteria, offsets);
        Peak best = null;
        for (Ceilings span : spans) {
            boolean straight = span.isStraight();
            Peak before = null;
            for (int i = span.from; i < span.to; i++) {
                double highest = best == null ? known : Math.max(known, best.value());
                double floor = Math.max(highest / TIE / TIE, best == null ? -1 : best.value() * TIE);
                Governing found = search(span, i, seed, floor, straight ? floor : Ceilings.CLOSE * highest);
                Peak own = found == null ? null : new Peak(beam.stations().get(i), found);
                if (own != null) {
                    best = best == null ? own : best.orHigher(own);
                    for (int side = -1; side <= 1 && !straight; side += 2) {
                        if (mayPeak(span, i, side, Math.max(floor, best.value()))) {
                            best = best.orHigher(
                                    side < 0 && before != null
                                            ? climb.back(own, before)
                                            : climb.toward(
                                                    own,
                                                    beam.stations()
                                                            .get(i + side)
                                                            .x()));
                        }
                    }
                }
                before = own;
            }
        }
        Peak first = new Peak(beam.stations().get(seed.index), seed.found);
        return (best == null ? first : best.orHigher(first)).station();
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
}
