package org.kingpost.actions.combination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The search of one row, against a list of all its combinations. */
class RowSearchTest {
    /** Each option is a load case of its own, with the factor 1. */
    private static RowSearch search(double[][][] options, double[] offset, ToDoubleFunction<double[]> check) {
        List<double[]> effects = new ArrayList<>();
        int[][][] cases = new int[options.length][][];
        double[][][] factors = new double[options.length][][];
        for (int i = 0; i < options.length; i++) {
            int first = effects.size();
            effects.addAll(List.of(options[i]));
            cases[i] = IntStream.range(first, effects.size())
                    .mapToObj(index -> new int[] {index})
                    .toArray(int[][]::new);
            factors[i] = Stream.of(options[i]).map(option -> new double[] {1}).toArray(double[][]::new);
        }
        return new RowSearch(new RowSearch.Layout(cases, factors), effects.toArray(double[][]::new), offset, check);
    }

    private static double[] plus(double[] one, double[] other) {
        double[] sum = one.clone();
        Arrays.setAll(sum, k -> one[k] + other[k]);
        return sum;
    }

    private static double listed(double[][][] options, int choice, double[] sum, ToDoubleFunction<double[]> check) {
        return choice == options.length
                ? check.applyAsDouble(sum)
                : Stream.of(options[choice])
                        .mapToDouble(option -> listed(options, choice + 1, plus(sum, option), check))
                        .max()
                        .orElseThrow();
    }

    /** A weighted sum of sizes is highest at the corner in its own direction, so random weights ask for every corner. */
    private static void agrees(int size, double unit, boolean whole) {
        Random random = new Random(size);
        for (int model = 0; model < 40; model++) {
            double[][][] options = new double[4][3][];
            for (double[][] choice : options) {
                Arrays.setAll(choice, j -> random.doubles(size, -2, 3)
                        .map(value -> unit * (whole ? Math.floor(value) : value))
                        .toArray());
            }
            double[] weights = random.doubles(size).toArray();
            double[] sum =
                    random.ints(size, -3, 3).mapToDouble(value -> unit * value).toArray();
            ToDoubleFunction<double[]> check = effects -> IntStream.range(0, size)
                    .mapToDouble(k -> weights[k] * Math.abs(effects[k]) / unit)
                    .sum();
            double expected = listed(options, 0, sum, check);

            int[] picks =
                    Objects.requireNonNull(search(options, sum, check).above(expected - (model % 2 == 0 ? 1e-6 : 100)));
            for (int i = 0; i < picks.length; i++) {
                sum = plus(sum, options[i][picks[i]]);
            }
            assertThat(check.applyAsDouble(sum)).as("model %d", model).isCloseTo(expected, within(1e-9));
        }
    }

    @Test
    void twoEffects() {
        agrees(2, 1, false);
    }

    @Test
    void threeEffects() {
        agrees(3, 1, false);
    }

    @Test
    void effectsThatAreOftenEqualOrNothing() {
        agrees(2, 1, true);
        agrees(3, 1, true);
    }

    @Test
    void effectsOfAnySize() {
        agrees(3, 1e-13, false);
        agrees(2, 1e13, false);
    }

    @Test
    void fourEffectsAreTooMany() {
        assertThatThrownBy(() -> search(new double[0][][], new double[4], effects -> 0))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void effectsThatOnlyEverFall() {
        double[][][] options = {{{-3, 0}, {0, -3}, {-2, -2}}};

        assertThat(search(options, new double[2], effects -> Math.abs(effects[0]) + Math.abs(effects[1]))
                        .above(0))
                .containsExactly(2);
    }

    @Test
    void ofOptionsThatDifferByRoundingTheFirstGoverns() {
        ToDoubleFunction<double[]> check = effects -> Math.abs(effects[0]) + Math.abs(effects[1]);

        assertThat(search(new double[][][] {{{0.3, 0}, {0, 0.1 + 0.2}}}, new double[2], check)
                        .above(0))
                .containsExactly(0);
        assertThat(search(new double[][][] {{{0.3, 0}, {0.1 + 0.2, 0}}}, new double[2], check)
                        .above(0))
                .containsExactly(0);
        assertThat(search(new double[][][] {{{0.3, 0}, {0, 0.3}}}, new double[2], check)
                        .above(0.3))
                .isNull();
    }
}
