package org.kingpost.contributions;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kingpost.formula.Trace;

/**
 * Numbers as the cell of a {@link Listing}, which can show how each was worked out.
 *
 * @noreference Not API.
 */
@NonNullByDefault({})
public final class WorkedCell extends AbstractList<Double> {
    private final List<Double> values;
    private final Supplier<List<Trace>> working;

    /** The working gives a calculation for each value, which ends in it. */
    public WorkedCell(List<Double> values, Supplier<List<Trace>> working) {
        this.values = List.copyOf(values);
        this.working = working;
    }

    public List<Trace> traces() {
        return working.get();
    }

    @Override
    public Double get(int index) {
        return values.get(index);
    }

    @Override
    public int size() {
        return values.size();
    }
}
