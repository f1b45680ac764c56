package org.kingpost.actions.combination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Action;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.internal.de.GermanActions;
import org.kingpost.formula.Text;

/** The search on a model so small that (6.10) is written out here. Its effects are below 1, as utilisations are. */
class SmallSearchTest {
    private static final int CASES = 4;
    private static final Criterion LENGTH = (situation, duration) -> SmallSearchTest::length;

    private static double length(double[] effects) {
        return Math.sqrt(Arrays.stream(effects).map(effect -> effect * effect).sum());
    }

    /** The weight, then four imposed loads that exclude each other, then four such winds. */
    private static Scheme scheme() {
        List<LoadCase> cases = new ArrayList<>(List.of(LoadCase.WEIGHT));
        for (Category category : List.of(Category.A, Category.WIND)) {
            Action action = Action.of(category.name(), Text.EMPTY, category);
            for (int i = 0; i < CASES; i++) {
                cases.add(LoadCase.exclusive(category.name() + i, action, Text.EMPTY));
            }
        }
        return DesignBasis.ordinary(new GermanActions()).scheme(cases, Situation.FUNDAMENTAL);
    }

    /** γ_G is 1.35 or 1; one action leads with 1.5, and the other has 1.5 · 0.7 or 1.5 · 0.6, or is absent. */
    private static double writtenOut(double[][] effects, double[] offset) {
        double most = 0;
        for (double weight : new double[] {1.35, 1}) {
            for (double[] factors : new double[][] {{1.5, 0.9}, {1.05, 1.5}, {1.5, 0}, {0, 1.5}, {0, 0}}) {
                for (int pair = 0; pair < CASES * CASES; pair++) {
                    double[] sum = offset.clone();
                    for (int k = 0; k < sum.length; k++) {
                        sum[k] += weight * effects[0][k]
                                + factors[0] * effects[1 + pair / CASES][k]
                                + factors[1] * effects[1 + CASES + pair % CASES][k];
                    }
                    most = Math.max(most, length(sum));
                }
            }
        }
        return most;
    }

    private static void agrees(int size, int models) {
        Scheme scheme = scheme();
        Random random = new Random(size);
        for (int model = 0; model < models; model++) {
            double[][] effects = new double[1 + 2 * CASES][];
            Arrays.setAll(effects, i -> random.doubles(size, -0.2, 0.2).toArray());
            double[] offset = random.doubles(size, -0.4, 0.4).toArray();
            double expected = writtenOut(effects, offset);
            Scheme.Search search = scheme.search(effects, offset, LENGTH);

            assertThat(search.above(0).orElseThrow().value()).isCloseTo(expected, within(1e-9));
            assertThat(search.bound()).isBetween(expected - 1e-9, size == 1 ? expected + 1e-9 : Double.MAX_VALUE);
            assertThat(search.above(1.001 * expected)).isEmpty();
        }
    }

    @Test
    void oneEffect() {
        agrees(1, 12);
    }

    @Test
    void twoEffects() {
        agrees(2, 12);
    }

    @Test
    void threeEffects() {
        agrees(3, 8);
    }

    /** 1.5 · 0.21 + 0.9 · 0.1575 and 1.5 · 0.1575 + 1.05 · 0.21 are both 0.45675, and the imposed load has the earlier row. */
    @Test
    void roundingDoesNotDecideBetweenFamilies() {
        for (double rounding : new double[] {-1e-14, 0, 1e-14}) {
            double[] single = new double[1 + 2 * CASES];
            single[1] = 0.21;
            single[1 + CASES] = 0.1575 + rounding;
            double[][] effects = Arrays.stream(single)
                    .mapToObj(effect -> new double[] {effect})
                    .toArray(double[][]::new);

            assertThat(Stream.of(scheme().greatest(single), scheme().search(effects, new double[1], LENGTH, 0)))
                    .extracting(found -> found.orElseThrow().combination().in(Locale.ENGLISH))
                    .containsOnly("1.35 G + 1.5 A0 + 0.9 WIND0");
        }
    }

    @Test
    void aFamilyThatGivesNothingIsARivalToo() {
        assertThat(scheme().rivals(new double[1 + 2 * CASES][1], new double[1], LENGTH))
                .isNotEmpty();
    }

    @Test
    void aSchemeWithoutCombinationsFindsNothing() {
        Scheme.Search search = DesignBasis.ordinary(new GermanActions())
                .scheme(List.of(LoadCase.WEIGHT), Situation.SEISMIC)
                .search(new double[][] {{1}}, new double[1], LENGTH);

        assertThat(search.bound()).isZero();
        assertThat(search.above(0)).isEmpty();
    }

    /** The third wind is the greatest in neither effect, but 1.5 · (0.3, 0.4) is 0.75 long, and the others 0.72. */
    @Test
    void aCaseThatLeadsInNoEffectMayGovern() {
        double[][] effects = new double[1 + 2 * CASES][2];
        effects[1 + CASES] = new double[] {0.48, 0};
        effects[2 + CASES] = new double[] {0, 0.48};
        effects[3 + CASES] = new double[] {0.3, 0.4};

        assertThat(scheme().search(effects, new double[2], LENGTH, 0)
                        .orElseThrow()
                        .value())
                .isCloseTo(0.75, within(1e-9));
        assertThat(scheme().rivals(effects, new double[2], LENGTH).get(0).value())
                .isCloseTo(0.75, within(1e-9));
    }
}
