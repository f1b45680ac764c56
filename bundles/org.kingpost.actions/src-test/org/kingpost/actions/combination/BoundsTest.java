package org.kingpost.actions.combination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** What a row could give at most, by hand. */
class BoundsTest {
    /** (1.35 G | 1.0 G) + [1.5 W1 | −1.5 W2]. */
    private static Bounds bounds() {
        return new Bounds(List.of(new RowSearch.Layout(
                new int[][][] {{{0}, {0}}, {{}, {1}, {2}}}, new double[][][] {{{1.35}, {1}}, {{}, {1.5}, {-1.5}}})));
    }

    @Test
    void anEffectReachesFromItsGreatestToItsLeastDesignValue() {
        assertThat(bounds().reach(new double[][] {{0.1}, {0.2}, {0.4}}, 0))
                .containsExactly(new double[] {0.135 + 0.3, 0.1 - 0.6}, within(1e-12));
    }

    /** The engineer's own combination may be 0 G − 2 W. */
    @Test
    void noFactorNeedBePositive() {
        Bounds own = new Bounds(List.of(new RowSearch.Layout(new int[][][] {{{0, 1}}}, new double[][][] {{{0, -2}}})));

        assertThat(own.reach(new double[][] {{1}, {3}}, 0)).containsExactly(-6, -6);
    }

    @Test
    void sizesAddUpWhateverTheirSigns() {
        assertThat(bounds().sizes(new double[] {0.1, 0.2, 0.4}))
                .containsExactly(new double[] {0.135 + 0.6}, within(1e-12));
    }

    /** Here compression counts double. */
    @Test
    void aCheckIsHighestAtAFarEnd() {
        ToDoubleFunction<double[]> check = effects -> Arrays.stream(effects)
                .map(effect -> Math.max(effect, -2 * effect))
                .sum();

        assertThat(Bounds.highest(
                        check, new double[] {0.5, 0.5, -0.125}, new double[] {-0.375, 0.25, -0.25}, new double[3]))
                .isEqualTo(0.75 + 0.5 + 0.5);
    }
}
