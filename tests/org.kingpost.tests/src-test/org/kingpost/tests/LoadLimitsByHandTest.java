package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.stopsBetween;

import org.junit.jupiter.api.Test;

/** Where the calculators for actions change their rule, or stop. */
class LoadLimitsByHandTest {
    /** NDP A.1.2.1(1): from zone 3, leading wind meets no snow. */
    @Test
    void theWindZoneDecidesWhetherSnowAccompanies() {
        calc("combine g=10 s=2 w=20 wind-zone=2").gives("E_d", 13.5 + 30 + 0.75 * 2);
        calc("combine g=10 s=2 w=20 wind-zone=3").gives("E_d", 13.5 + 30);
    }

    @Test
    void severalValuesOfOneActionExcludeEachOther() {
        calc("combine g=10 w=5+2").gives("E_d", 13.5 + 7.5);
        calc("combine g=10 w=2+5").gives("E_d", 13.5 + 7.5);
    }

    /** Figure A1.1: w_2 = 0.6 · (4 + 0.3 · 5), w_3 = 5, and the precamber comes off their sum with w_1. */
    @Test
    void aDeflectionIsTheSumOfItsParts() {
        calc("deformation g=4 q=5 k_def=0.6 precamber=2")
                .gives("w_3", 5)
                .gives("w_tot", 12.3)
                .gives("w_max", 10.3);
    }

    /** (A.3): 1.5 · 7 − 10 lifts, and 1.5 · 5 − 0.9 · 10 does not. */
    @Test
    void aSupportThatLiftsAsksForAnAnchor() {
        assertThat(calc("anchorage g-stb=10 w=7")
                        .gives("F_anch_d", 0.5)
                        .outcome()
                        .problems())
                .hasSize(1);
        assertThat(calc("anchorage g-stb=10 w=5").outcome().problems()).isEmpty();
    }

    /** 5 mm in 2.5 m is more than 6 mm in 4 m. */
    @Test
    void theStoreyThatLeansMostGoverns() {
        calc("deformation k_def=0.6 drifts=6+5 storeys=4+2.5").gives("u_i", 5).gives("H_i", 2.5);
    }

    /** 7.2.3(1), and Table 7.4a from 5°. */
    @Test
    void aFlatRoofEndsAtFiveDegrees() {
        stopsBetween("wind-zones surface=flat b=20 d=10 h=10", "pitch", 4.9, 5);
        stopsBetween("wind-zones surface=duopitch b=20 d=10 h=10 eaves=parapet eaves-size=0.5", "pitch", 4.9, 5);
    }

    @Test
    void theHeightOfACalculatorIsThatOfTheTop() {
        calc("wind-zones surface=barrel b=30 d=20 h=15 rise=5").gives("h_e", 10);
        calc("wind-canopy zone=2 form=monopitch b=10 d=6 h=5 pitch=20").gives("h", 5);
    }

    /** Note 2 of Table 7.1. */
    @Test
    void wallsAboveFiveTimesTheirDepthArePointedOut() {
        assertThat(calc("wind-zones surface=walls b=10 d=2 h=10").outcome().problems())
                .isEmpty();
        assertThat(calc("wind-zones surface=walls b=10 d=2 h=10.5").outcome().problems())
                .hasSize(1);
    }

    /** (7.2), with D = 0.8. */
    @Test
    void aSmallOpeningDominatesATightBuilding() {
        calc("wind-internal b=10 d=10 h=10 windward=0.5").gives("A_dom", 0.5).gives("c_pi_max", 0.9 * 0.8);
    }

    /** 7.9.2(6). */
    @Test
    void aCylinderKeepsOneAndAHalfDiametersFromTheGround() {
        stopsBetween("wind-section zone=2 z=5 l=10 section=cable b=200", "clearance", 0.31, 0.29);
    }

    /** Figure 7.28 starts at Re = 10⁵; a rod of 20 mm has 0.02 · 30.594 / 0.000015 = 40,792. */
    @Test
    void aThinRodHasTheFullDrag() {
        calc("wind-section zone=2 z=5 l=2 section=round b=20 k=0.2")
                .gives("Re", 40_792)
                .gives("c_f_0", 1.2);
    }

    @Test
    void aDomeIsAtMostAHemisphere() {
        stopsBetween("wind-dome zone=2 d=12 c_A=0.2 c_B=-0.8 c_C=-0.2", "f", 6, 6.1);
    }
}
