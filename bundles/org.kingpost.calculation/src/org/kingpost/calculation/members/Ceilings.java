package org.kingpost.calculation.members;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.combination.Bounds;
import org.kingpost.actions.combination.Criterion;
import org.kingpost.actions.combination.Row;
import org.kingpost.actions.combination.Scheme;

/**
 * What a check could give at most in one span, for each row of a scheme. Between two stations it stays below the higher
 * of their ceilings, since it is convex, and the effects are widened by how far they can bulge.
 */
final class Ceilings {
    /** Stations a tenth of a span apart miss a peak by far less than this share. It serves where no bulge is known. */
    static final double CLOSE = 0.9;

    /** The indices of the span's first station and of the one after its last. */
    final int from;

    final int to;

    private final List<Row> rows;
    private final Criterion criterion;
    private final double[][][] reach;
    private final double[][] bulges;
    private final double[][] offsets;
    private final boolean exact;
    private final boolean straight;
    private final double[] whole;
    private final double[] @Nullable [] near;
    private final double[] most;
    private final double[] least;
    private final double[] corner;

    /** The offsets are by station. */
    Ceilings(
            int from,
            int to,
            Scheme scheme,
            Criterion criterion,
            List<StationTables.Reach> effects,
            double[][] offsets) {
        this.from = from;
        this.to = to;
        this.criterion = criterion;
        this.offsets = offsets;
        rows = scheme.rows();
        reach = new double[effects.size()][][];
        bulges = new double[effects.size()][];
        boolean known = true;
        for (int k = 0; k < reach.length; k++) {
            reach[k] = effects.get(k).byStation();
            known &= effects.get(k).bulges().isPresent();
            bulges[k] = known ? effects.get(k).bulges().orElseThrow() : new double[rows.size()];
        }
        exact = known;
        for (double[] effect : bulges) {
            for (double bulge : effect) {
                known &= bulge == 0;
            }
        }
        straight = known;
        most = new double[reach.length];
        least = new double[reach.length];
        corner = new double[reach.length];
        near = new double[rows.size()][];
        whole = new double[rows.size()];
        for (int row = 0; row < whole.length; row++) {
            whole[row] = among(row, from, to);
        }
    }

    /** Whether the bulges are known. If not, a peak is looked for around each station that comes close. */
    boolean isExact() {
        return exact;
    }

    /** Whether the effects run straight from each station to the next, so that no check can peak between them. */
    boolean isStraight() {
        return straight;
    }

    /** Anywhere in the span. */
    double of(int row) {
        return whole[row];
    }

    /** At the station with this index. */
    double of(int row, int station) {
        double[] known = near[row];
        if (known == null) {
            known = new double[to - from];
            for (int i = from; i < to; i++) {
                known[i - from] = among(row, i, i + 1);
            }
            near[row] = known;
        }
        return known[station - from];
    }

    private double among(int row, int first, int end) {
        for (int k = 0; k < reach.length; k++) {
            double high = Double.NEGATIVE_INFINITY;
            double low = Double.POSITIVE_INFINITY;
            for (int i = first; i < end; i++) {
                double up = offsets[i][k] + reach[k][i][2 * row];
                double down = offsets[i][k] + reach[k][i][2 * row + 1];
                high = up > high ? up : high;
                low = down < low ? down : low;
            }
            most[k] = high + bulges[k][row];
            least[k] = low - bulges[k][row];
        }
        Row own = rows.get(row);
        double highest = Bounds.highest(criterion.in(own.situation(), own.duration()), most, least, corner);
        // What is no number is searched, and so refused.
        return Double.isNaN(highest) ? Double.POSITIVE_INFINITY : exact ? highest : highest / CLOSE;
    }
}
