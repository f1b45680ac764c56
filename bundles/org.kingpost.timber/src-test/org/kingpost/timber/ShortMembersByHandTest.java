package org.kingpost.timber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;

/** Lengths below a metre, small forces, and sections that are turned. */
class ShortMembersByHandTest {
    private static final double MEDIUM = 0.8 / 1.3;
    private final TimberSection section = Timbers.section(Timbers.C24, 100, 200, Timbers.DE);

    private double value(EffectiveLengths lengths, String symbol) {
        return new Stability(section, lengths)
                .sheet(Situation.FUNDAMENTAL, LoadDuration.MEDIUM)
                .value(symbol);
    }

    private double utilisation(Verification verification, double... effects) {
        return Timbers.check(verification, LoadDuration.MEDIUM, effects).utilisation();
    }

    @Test
    void aShortSpanBehindACantileverYieldsToo() {
        // Table NA.24 row 2: β = √(4 + π² · EI / (l · K)), with K = 3 · EI / 0.9.
        assertThat(value(EffectiveLengths.ofSpan(2, 0.9, true), "l_y"))
                .isCloseTo(2 * Math.sqrt(4 + Math.PI * Math.PI * 0.15), within(1e-9));
    }

    @Test
    void aShortStretchOfAFrameKeepsItsLength() {
        assertThat(value(EffectiveLengths.inFrame(0.9, 1, 1, true), "l_y")).isEqualTo(0.9);
    }

    @Test
    void aHeldAxisLosesNothingToBuckling() {
        assertThat(value(EffectiveLengths.ofSpan(2, 0, true), "k_c_z")).isEqualTo(1);
    }

    @Test
    void aSmallTensionAddsToBending() {
        // (6.17): 500 N on 20 000 mm², and 2 kNm on 666 667 mm³.
        assertThat(utilisation(CrossSection.bending(section), 0.5, 2, 0))
                .isCloseTo((0.025 / 14.5 + 3 / 24.0) / MEDIUM, within(1e-9));
    }

    @Test
    void onlySolidTimberGainsFromItsSizeWhenTurned() {
        // 1 kNm on 200 · 100² / 6 gives 3 N/mm². (3.1) raises a depth of 100 by 1.5^0.2.
        assertThat(utilisation(CrossSection.bending(section.turned()), 0, 1, 0))
                .isCloseTo(3 / (24 * Math.pow(1.5, 0.2) * MEDIUM), within(1e-9));
        TimberSection glulam = Timbers.section(Timbers.GL24H, 100, 200, Timbers.DE);
        assertThat(utilisation(CrossSection.bending(glulam.turned()), 0, 1, 0))
                .isCloseTo(3 / (24 * MEDIUM), within(1e-9));
    }
}
