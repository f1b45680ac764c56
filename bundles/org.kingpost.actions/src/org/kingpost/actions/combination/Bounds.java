package org.kingpost.actions.combination;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How far each effect can go in each row of a scheme, and what a check could give if all went that far at once. Rows share
 * most of their choices but for a factor, so each such choice is worked out once for all of them.
 *
 * @noreference Not API.
 */
public final class Bounds {
    private final List<RowSearch.Layout> rows;

    /** The shared choices. */
    private final Shape[] shapes;

    /** By row and choice: which shared choice it is, and its factor. */
    private final int[][] shared;

    private final double[][] scales;

    /** By option and term: the load case's index, and its factor relative to the choice's first. */
    private record Shape(int[][] cases, double[][] factors) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape that
                    && Arrays.deepEquals(cases, that.cases)
                    && Arrays.deepEquals(factors, that.factors);
        }

        @Override
        public int hashCode() {
            return Arrays.deepHashCode(cases);
        }
    }

    Bounds(List<RowSearch.Layout> rows) {
        this.rows = rows;
        Map<Shape, Integer> known = new LinkedHashMap<>();
        shared = new int[rows.size()][];
        scales = new double[rows.size()][];
        for (int row = 0; row < shared.length; row++) {
            RowSearch.Layout layout = rows.get(row);
            shared[row] = new int[layout.cases().length];
            scales[row] = new double[layout.cases().length];
            for (int i = 0; i < shared[row].length; i++) {
                scales[row][i] = firstPositive(layout.factors()[i]);
                Shape shape = new Shape(layout.cases()[i], divided(layout.factors()[i], scales[row][i]));
                shared[row][i] = known.computeIfAbsent(shape, unused -> known.size());
            }
        }
        shapes = known.keySet().toArray(Shape[]::new);
    }

    private static double firstPositive(double[][] factors) {
        for (double[] option : factors) {
            for (double factor : option) {
                if (factor > 0) {
                    return factor;
                }
            }
        }
        return 1;
    }

    private static double[][] divided(double[][] factors, double scale) {
        double[][] relative = new double[factors.length][];
        for (int j = 0; j < relative.length; j++) {
            relative[j] = factors[j].clone();
            for (int term = 0; term < relative[j].length; term++) {
                relative[j][term] /= scale;
            }
        }
        return relative;
    }

    /**
     * For each row in turn, the greatest and then the least design value of one effect.
     *
     * @param effects by load case
     * @throws Refusal if one is not a number
     */
    public double[] reach(double[][] effects, int column) {
        double[] extremes = new double[2 * shapes.length];
        for (int i = 0; i < shapes.length; i++) {
            int[][] cases = shapes[i].cases;
            double[][] factors = shapes[i].factors;
            double most = Double.NEGATIVE_INFINITY;
            double least = Double.POSITIVE_INFINITY;
            for (int j = 0; j < cases.length; j++) {
                double value = 0;
                for (int term = 0; term < cases[j].length; term++) {
                    value += factors[j][term] * effects[cases[j][term]][column];
                }
                if (!Double.isFinite(value)) {
                    throw RowSearch.notFinite();
                }
                // As Math.max and Math.min, which the quick compiler makes calls of.
                most = value > most ? value : most;
                least = value < least ? value : least;
            }
            extremes[2 * i] = most;
            extremes[2 * i + 1] = least;
        }
        double[] reach = new double[2 * shared.length];
        for (int row = 0; row < shared.length; row++) {
            for (int i = 0; i < shared[row].length; i++) {
                reach[2 * row] += scales[row][i] * extremes[2 * shared[row][i]];
                reach[2 * row + 1] += scales[row][i] * extremes[2 * shared[row][i] + 1];
            }
        }
        return reach;
    }

    /** For each row, the greatest size of a design effect, if only the size of each load case's effect is known. */
    public double[] sizes(double[] byCase) {
        double[] sizes = new double[shared.length];
        for (int row = 0; row < sizes.length; row++) {
            RowSearch.Layout layout = rows.get(row);
            for (int i = 0; i < layout.cases().length; i++) {
                double most = 0;
                for (int j = 0; j < layout.cases()[i].length; j++) {
                    double size = 0;
                    for (int term = 0; term < layout.cases()[i][j].length; term++) {
                        size += Math.abs(layout.factors()[i][j][term]) * byCase[layout.cases()[i][j][term]];
                    }
                    most = Math.max(most, size);
                }
                sizes[row] += most;
            }
        }
        return sizes;
    }

    /** The most that a {@linkplain Criterion check} gives for any effects between these. The last array is scratch. */
    public static double highest(ToDoubleFunction<double[]> check, double[] most, double[] least, double[] corner) {
        int bothSigns = 0;
        for (int k = 0; k < corner.length; k++) {
            bothSigns |= most[k] > 0 && least[k] < 0 ? 1 << k : 0;
        }
        double highest = Double.NEGATIVE_INFINITY;
        for (int pattern = 0; pattern <= bothSigns; pattern++) {
            if ((pattern & ~bothSigns) == 0) {
                for (int k = 0; k < corner.length; k++) {
                    // On one side of zero, only the far end counts.
                    corner[k] = (pattern >> k & 1) == 0 && most[k] > 0 ? most[k] : least[k];
                }
                highest = Math.max(highest, check.applyAsDouble(corner));
            }
        }
        return highest;
    }
}
