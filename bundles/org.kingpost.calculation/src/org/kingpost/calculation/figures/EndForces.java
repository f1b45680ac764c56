package org.kingpost.calculation.figures;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Scheme;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Station;
import org.kingpost.formula.Text;

/** The row of a table with the extremes at some members' ends. It can find the end and the combination of each. */
@NonNullByDefault({})
public final class EndForces extends AbstractList<Object> {
    private final List<Object> cells;
    private final List<End> ends;

    /** A member's start or end, with the basis that its forces are combined by. */
    public record End(Beam beam, boolean start, DesignBasis basis) {
        Station station() {
            return start
                    ? new Station(0, 0, true)
                    : new Station(beam.spans().size() - 1, beam.member().length(), false);
        }
    }

    public EndForces(List<Object> cells, List<End> ends) {
        this.cells = List.copyOf(cells);
        this.ends = List.copyOf(ends);
    }

    /** The design force that has this value; other than a normal force, it may have the other sign. */
    public Optional<Reading> reading(Effect effect, double value) {
        return ends.stream()
                .flatMap(end -> {
                    Scheme scheme = end.basis().ultimate(end.beam().cases());
                    double[] effects = Arrays.stream(end.beam().effects(end.station(), List.of(effect)))
                            .mapToDouble(one -> one[0])
                            .toArray();
                    return Stream.concat(scheme.greatest(effects).stream(), scheme.least(effects).stream())
                            .filter(design -> Math.abs(design.value() - value) < 1e-7
                                    || effect != Effect.N && Math.abs(design.value() + value) < 1e-7)
                            .map(design -> Reading.of(
                                    end.beam(), design.combination().terms(), end.station(), effect, Text.EMPTY));
                })
                .findFirst();
    }

    @Override
    public Object get(int index) {
        return cells.get(index);
    }

    @Override
    public int size() {
        return cells.size();
    }
}
