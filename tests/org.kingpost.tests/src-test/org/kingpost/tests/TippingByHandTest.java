package org.kingpost.tests;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.stopsBetween;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** NA.13.3 for a beam of C24, 100 × 500 over 8 m, in N and mm. */
class TippingByHandTest {
    private static final String BEAM = "tipping-length grade=C24 b=100 h=500 l=8 row=1.4 ";
    private static final double BENDING = 11000 / 1.3 * 500e6 / 12;
    private static final double TORSION = 690 / 1.3 * 500e6 / 3 * 0.874017;

    @Test
    void aWeakRestraintAgainstTwistingShortensTheBeam() {
        calc(BEAM + "K_theta=0.5").gives("l_ef", 8 / sqrt(1 + 500 * 64e6 / (TORSION * PI * PI)));
    }

    /** With κ = K_y · l⁴ / (B · π⁴), n half waves give β² = n² + κ / n². */
    @ParameterizedTest
    @CsvSource({"3, 4", "16, 8", "81, 18"})
    void aStiffRestraintForcesMoreWaves(double kappa, double squared) {
        calc(BEAM + "K_y=" + 1000 * kappa * BENDING * pow(PI / 8000, 4)).gives("l_ef", 8 / sqrt(squared));
    }

    /** The bracket of (NA.172) is 1 − 1.74 · 250 · 2.1354 / l, and a tenth of it must be left. */
    @Test
    void aLoadHighAboveAShortBeamIsRefused() {
        stopsBetween(BEAM + "row=1.2", "l", 1.04, 1.03);
    }

    @Test
    void theRowWithoutASourceSaysSo() {
        assertThat(calc(BEAM + "row=3.2").said()).contains("NA.25");
        assertThat(calc(BEAM + "row=3.1").said()).isEmpty();
    }

    @Test
    void aBeamIsNoWiderThanDeep() {
        stopsBetween(BEAM, "b", 500, 501);
    }
}
