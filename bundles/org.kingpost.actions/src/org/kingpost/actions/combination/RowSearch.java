package org.kingpost.actions.combination;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.LoadCase;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;

/**
 * Finds the combination of one row with the highest utilisation.
 *
 * <p>A convex check peaks at a corner of the set of reachable effects, and each corner is what some weighting of the
 * effects picks when every choice takes its best option. For each pattern of signs the weightings form a triangle (a
 * line for two effects, a point for one). The search cuts that triangle into the cells in which the same options are
 * best, choice by choice, so it visits corners only: their number grows with the square of the choices, not with their
 * power. A cell is dropped once the extremes that remain cannot beat the best so far. Most choices have one option that
 * is best all over the triangle, and cut nothing.
 */
final class RowSearch {
    private static final double TOLERANCE = 1e-12;

    private final double[][][] options;
    private final double[] offset;
    private final ToDoubleFunction<double[]> utilisation;
    private final int size;
    private final int[] picks;
    private final double[] signs;
    private final double[] scales;
    private final double[] scratch;
    private final double[] nothing;

    /** For each choice and effect, how far it and all later ones can go up, and down. */
    private final double[] most;

    private final double[] least;

    /** For each choice, the option that is best under every weighting of the signs; else -1. */
    private final int[] forced;

    private int @Nullable [] best;
    private double floor;

    /** A row as arrays: by choice, option and term, the load case's index and its factor. */
    record Layout(int[][][] cases, double[][][] factors) {
        static Layout of(Row row, Map<LoadCase, Integer> indices) {
            int[][][] cases = new int[row.choices().size()][][];
            double[][][] factors = new double[cases.length][][];
            for (int i = 0; i < cases.length; i++) {
                List<List<Term>> options = row.choices().get(i).options();
                cases[i] = new int[options.size()][];
                factors[i] = new double[options.size()][];
                for (int j = 0; j < options.size(); j++) {
                    List<Term> terms = options.get(j);
                    cases[i][j] = new int[terms.size()];
                    factors[i][j] = new double[terms.size()];
                    for (int term = 0; term < terms.size(); term++) {
                        cases[i][j][term] = indices.get(terms.get(term).loadCase());
                        factors[i][j][term] = terms.get(term).factor();
                    }
                }
            }
            return new Layout(cases, factors);
        }

        /** What an option of a choice adds to a single effect. */
        double sum(int choice, int option, double[] effects) {
            double sum = 0;
            for (int term = 0; term < cases[choice][option].length; term++) {
                sum += factors[choice][option][term] * effects[cases[choice][option][term]];
            }
            return sum;
        }
    }

    RowSearch(Layout layout, double[][] effects, double[] offset, ToDoubleFunction<double[]> utilisation) {
        if (offset.length > 3) {
            throw new IllegalArgumentException("A criterion takes at most three effects");
        }
        this.offset = offset;
        this.utilisation = utilisation;
        size = offset.length;
        options = new double[layout.cases().length][][];
        picks = new int[options.length];
        forced = new int[options.length];
        signs = new double[size];
        scales = new double[size];
        scratch = new double[size];
        nothing = new double[size];
        most = new double[(options.length + 1) * size];
        least = new double[most.length];
        for (int i = options.length - 1; i >= 0; i--) {
            options[i] = options(layout.cases()[i], layout.factors()[i], effects);
            for (int k = 0; k < size; k++) {
                double high = options[i][0][k];
                double low = high;
                for (double[] option : options[i]) {
                    high = option[k] > high ? option[k] : high;
                    low = option[k] < low ? option[k] : low;
                }
                most[i * size + k] = most[(i + 1) * size + k] + high;
                least[i * size + k] = least[(i + 1) * size + k] + low;
                scales[k] = high > scales[k] ? high : scales[k];
                scales[k] = -low > scales[k] ? -low : scales[k];
            }
        }
    }

    private double[][] options(int[][] cases, double[][] factors, double[][] effects) {
        double[][] all = new double[cases.length][];
        for (int j = 0; j < all.length; j++) {
            double[] sum = cases[j].length == 0 ? nothing : new double[size];
            for (int term = 0; term < cases[j].length; term++) {
                double[] effect = effects[cases[j][term]];
                for (int k = 0; k < size; k++) {
                    sum[k] += factors[j][term] * effect[k];
                    if (Double.isNaN(sum[k])) {
                        throw notFinite();
                    }
                }
            }
            all[j] = sum;
        }
        return all;
    }

    /** The option of each choice in the best combination; null if none gives more than this. */
    int @Nullable [] above(double value) {
        floor = value;
        for (int pattern = 0; pattern < 1 << size; pattern++) {
            boolean needed = true;
            for (int k = 0; k < size; k++) {
                signs[k] = (pattern >> k & 1) == 0 ? 1 : -1;
                // A sign that no combination reaches adds nothing, and an effect that is always zero needs one sign.
                needed &= signs[k] > 0 ? offset[k] + most[k] >= 0 : offset[k] + least[k] < 0;
            }
            if (needed && mayBeat(offset, nothing, 0)) {
                for (int i = 0; i < options.length; i++) {
                    forced[i] = alwaysBest(options[i]);
                }
                descend(0, offset.clone(), triangle());
            }
        }
        return best;
    }

    /** The weightings of the signs, by their corners. */
    private List<double[]> triangle() {
        List<double[]> triangle = new ArrayList<>(size);
        for (int k = 0; k < size; k++) {
            if (scales[k] > 0) {
                double[] corner = new double[size];
                corner[k] = signs[k] / scales[k];
                triangle.add(corner);
            }
        }
        return triangle;
    }

    /** Whether a sum with one more option could beat the best so far, if the choices from one on all went furthest. */
    private boolean mayBeat(double[] sum, double[] option, int from) {
        for (int k = 0; k < size; k++) {
            double furthest = sum[k] + option[k] + (signs[k] > 0 ? most : least)[from * size + k];
            scratch[k] = signs[k] * furthest < 0 ? 0 : furthest;
        }
        return evaluate(scratch) > floor;
    }

    /** The first option that is behind no other in any effect; else -1. */
    private int alwaysBest(double[][] rivals) {
        int leader = 0;
        for (int j = 1; j < rivals.length; j++) {
            leader = isAhead(rivals[j], rivals[leader]) ? j : leader;
        }
        for (int j = 0; j < leader; j++) {
            if (isAhead(rivals[j], rivals[leader])) {
                return -1;
            }
        }
        return leader;
    }

    private boolean isAhead(double[] one, double[] other) {
        for (int k = 0; k < size; k++) {
            if (signs[k] * (one[k] - other[k]) > TOLERANCE * scales[k]) {
                return true;
            }
        }
        return false;
    }

    private void descend(int from, double[] sum, List<double[]> cell) {
        int choice = from;
        for (; choice < options.length && forced[choice] >= 0; choice++) {
            picks[choice] = forced[choice];
            for (int k = 0; k < size; k++) {
                sum[k] += options[choice][forced[choice]][k];
            }
        }
        if (choice == options.length) {
            double value = evaluate(sum);
            if (value > floor) {
                floor = value * Scheme.TIE;
                best = picks.clone();
            }
            return;
        }
        for (int j = 0; j < options[choice].length; j++) {
            double[] option = options[choice][j];
            if (!mayBeat(sum, option, choice + 1)) {
                continue;
            }
            List<double[]> part = whereBest(options[choice], j, cell);
            if (!part.isEmpty()) {
                double[] next = sum.clone();
                for (int k = 0; k < size; k++) {
                    next[k] += option[k];
                }
                picks[choice] = j;
                descend(choice + 1, next, part);
            }
        }
    }

    /** The part of a cell in which an option is best. Of options that are equal all over it, the first is. */
    private List<double[]> whereBest(double[][] rivals, int index, List<double[]> cell) {
        List<double[]> part = cell;
        for (int j = 0; j < rivals.length && !part.isEmpty(); j++) {
            double[] lead = new double[part.size()];
            boolean ahead = false;
            boolean behind = false;
            for (int corner = 0; corner < lead.length; corner++) {
                for (int k = 0; k < size; k++) {
                    lead[corner] += part.get(corner)[k] * (rivals[index][k] - rivals[j][k]);
                }
                ahead |= lead[corner] > TOLERANCE;
                behind |= lead[corner] < -TOLERANCE;
            }
            if (!ahead && (behind || j < index)) {
                return List.of();
            }
            part = behind ? cut(part, lead) : part;
        }
        return part;
    }

    private List<double[]> cut(List<double[]> cell, double[] lead) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < lead.length; i++) {
            int next = (i + 1) % lead.length;
            if (lead[i] >= 0) {
                kept.add(cell.get(i));
            }
            // A line has one edge, not two.
            if (lead[i] * lead[next] < 0 && (lead.length > 2 || i == 0)) {
                double share = lead[i] / (lead[i] - lead[next]);
                double[] crossing = new double[size];
                for (int k = 0; k < size; k++) {
                    crossing[k] = cell.get(i)[k] + share * (cell.get(next)[k] - cell.get(i)[k]);
                }
                kept.add(crossing);
            }
        }
        return kept;
    }

    private double evaluate(double[] effects) {
        double value = utilisation.applyAsDouble(effects);
        if (!Double.isFinite(value)) {
            throw notFinite();
        }
        return value;
    }

    static Refusal notFinite() {
        return new Refusal("", Messages.of(RowSearch.class).get("search.not-finite"));
    }
}
