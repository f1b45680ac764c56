package org.kingpost.actions.combination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.LoadCase;
import org.kingpost.formula.Refusal;

/**
 * All combinations of some load cases, held as a few {@linkplain Row families} and never listed. Effects are given per
 * load case, in the order of {@link #cases}. Safe on any thread.
 */
public final class Scheme {
    /** A later combination governs only if it gives this much more, so that rounding does not decide between equals. */
    static final double TIE = 1 + 1e-11;

    private final DesignBasis basis;
    private final List<LoadCase> cases;
    private final List<Row> rows;
    private final Map<LoadCase, Integer> indices = new HashMap<>();
    private final List<RowSearch.Layout> layouts;
    private final Bounds bounds;

    Scheme(DesignBasis basis, List<LoadCase> cases, List<Row> rows) {
        this.basis = basis;
        this.cases = List.copyOf(cases);
        this.rows = rows;
        cases.forEach(loadCase -> indices.put(loadCase, indices.size()));
        this.layouts =
                rows.stream().map(row -> RowSearch.Layout.of(row, indices)).toList();
        this.bounds = new Bounds(layouts);
    }

    public List<LoadCase> cases() {
        return cases;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The place of a load case among {@link #cases}. */
    public int indexOf(LoadCase loadCase) {
        return indices.get(loadCase);
    }

    /** The design effects of a combination. */
    public double[] combine(Combination combination, double[][] effects, double[] offset) {
        double[] sum = offset.clone();
        for (Term term : combination.terms()) {
            double[] effect = effects[indexOf(term.loadCase())];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += term.factor() * effect[i];
            }
        }
        return sum;
    }

    /** The combination that gives the greatest sum of one effect, with its sign; empty if there is no combination. */
    public Optional<Governing> greatest(double[] effects) {
        double[][] single = new double[effects.length][];
        Arrays.setAll(single, i -> new double[] {effects[i]});
        double[] reach = bounds.reach(single, 0);
        int best = -1;
        double most = 0;
        for (int i = 0; i < rows.size(); i++) {
            double value = reach[2 * i];
            if (best < 0 || value > most + 1e-12) {
                best = i;
                most = value;
            }
        }
        if (best < 0) {
            return Optional.empty();
        }
        List<Term> terms = new ArrayList<>();
        RowSearch.Layout layout = layouts.get(best);
        for (int i = 0; i < layout.cases().length; i++) {
            int taken = 0;
            for (int j = 1; j < layout.cases()[i].length; j++) {
                taken = layout.sum(i, j, effects) > layout.sum(i, taken, effects) + 1e-12 ? j : taken;
            }
            terms.addAll(rows.get(best).choices().get(i).options().get(taken));
        }
        return Optional.of(new Governing(basis.combination(rows.get(best).situation(), terms), sum(terms, effects)));
    }

    /** The combination that gives the least sum of one effect, with its sign. */
    public Optional<Governing> least(double[] effects) {
        return greatest(Arrays.stream(effects).map(effect -> -effect).toArray())
                .map(found -> new Governing(found.combination(), 0 - found.value()));
    }

    /**
     * The combination with the highest utilisation, if that is above the floor. A higher floor makes it quicker.
     *
     * @param effects for each load case, the effects that the criterion takes
     * @param offset effects that no load case causes and no factor scales, such as a precamber
     * @throws Refusal if an effect or a utilisation is not a number
     */
    public Optional<Governing> search(double[][] effects, double[] offset, Criterion criterion, double floor) {
        return search(effects, offset, criterion).above(floor);
    }

    /** A search that tells what it could find before it is made. */
    public Search search(double[][] effects, double[] offset, Criterion criterion) {
        return new Search(effects, offset, criterion);
    }

    /** The search for the combination that governs one check at one section. */
    public final class Search {
        private final double[][] effects;
        private final double[] offset;
        private final Criterion criterion;
        private final double[] most;
        private final int likeliest;

        private Search(double[][] effects, double[] offset, Criterion criterion) {
            this.effects = effects;
            this.offset = offset;
            this.criterion = criterion;
            most = bounds(effects, offset, criterion);
            int best = 0;
            for (int i = 1; i < most.length; i++) {
                best = most[i] > most[best] || Double.isNaN(most[i]) ? i : best;
            }
            likeliest = best;
        }

        /** A utilisation that no combination exceeds; it is exact if one effect varies. */
        public double bound() {
            return most.length == 0 ? 0 : Math.max(0, most[likeliest]);
        }

        /** The combination with the highest utilisation, if that is above the floor. */
        public Optional<Governing> above(double floor) {
            // The row that promises most sets a floor that spares most others; of equals, the earliest still governs.
            Governing first = most.length == 0 || most[likeliest] * TIE <= floor
                    ? null
                    : search(likeliest, effects, offset, criterion, floor);
            double least = first == null || first.value() <= 0 ? floor : Math.max(floor, first.value() / TIE / TIE);
            Governing best = null;
            for (int i = 0; i < rows.size(); i++) {
                double toBeat = best == null ? least : best.value() * TIE;
                Governing found = i == likeliest
                        ? first
                        : most[i] * (1 + 1e-14) <= toBeat ? null : search(i, effects, offset, criterion, toBeat);
                best = found != null && (best == null || found.value() > toBeat) ? found : best;
            }
            return Optional.ofNullable(best);
        }
    }

    private double[] bounds(double[][] effects, double[] offset, Criterion criterion) {
        double[][] reach = new double[offset.length][];
        for (int k = 0; k < reach.length; k++) {
            reach[k] = bounds.reach(effects, k);
        }
        double[] most = new double[offset.length];
        double[] least = new double[offset.length];
        double[] corner = new double[offset.length];
        double[] highest = new double[rows.size()];
        for (int i = 0; i < highest.length; i++) {
            for (int k = 0; k < reach.length; k++) {
                most[k] = offset[k] + reach[k][2 * i];
                least[k] = offset[k] + reach[k][2 * i + 1];
            }
            highest[i] = Bounds.highest(
                    criterion.in(rows.get(i).situation(), rows.get(i).duration()), most, least, corner);
        }
        return highest;
    }

    /** What its rows could give at most. */
    public Bounds bounds() {
        return bounds;
    }

    /** The best combination of each family, the highest first: why the governing one governs. */
    public List<Governing> rivals(double[][] effects, double[] offset, Criterion criterion) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> search(i, effects, offset, criterion, -1))
                .filter(Objects::nonNull)
                .distinct()
                .sorted(Comparator.comparingDouble(Governing::value).reversed())
                .toList();
    }

    /**
     * The best combination of the row with this index; null if that is not above the floor.
     *
     * @noreference Not API.
     */
    public @Nullable Governing search(
            int index, double[][] effects, double[] offset, Criterion criterion, double floor) {
        Row row = rows.get(index);
        ToDoubleFunction<double[]> assumed = criterion.in(row.situation(), row.duration());
        int[] picks = new RowSearch(layouts.get(index), effects, offset, assumed).above(floor);
        if (picks == null) {
            return null;
        }
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < picks.length; i++) {
            terms.addAll(row.choices().get(i).options().get(picks[i]));
        }
        // Without the row's shortest action the combination lasts longer, and so gives more than the row took it for.
        Combination combination = basis.combination(row.situation(), terms);
        ToDoubleFunction<double[]> utilisation = criterion.in(row.situation(), combination.duration());
        return new Governing(combination, utilisation.applyAsDouble(combine(combination, effects, offset)));
    }

    private double sum(List<Term> terms, double[] effects) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.factor() * effects[indexOf(term.loadCase())];
        }
        return sum;
    }
}
