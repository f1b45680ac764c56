package org.kingpost.tests;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kingpost.tests.Connection.RODS;
import static org.kingpost.tests.Connection.checks;
import static org.kingpost.tests.Worked.MEDIUM;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.stopsBetween;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bars Ø 12 that are glued into GL24h by NA.11.2, in N and mm. */
class GluedRodsByHandTest {
    private static final double STEEL = PI * 36 * 500 / 1.3;
    private static final String PAIR = RODS + "rows=2 a_2=60 ";

    /** NA.11.2.3(NA.2), with 5.25 − 0.005 · 300 from Table NA.12. Each bar pulls at 36 · d², which holds more than the glue. */
    @Test
    void unevenBarsMustYieldBeforeTheGlueFails() {
        calc(PAIR).uses("greatest-ry", STEEL / (PI * 12 * 300 * 3.75 * MEDIUM));
    }

    /** The glue holds 34.8 kN over 1000, but each bar has only half of 60 · 100, at 1.1 · 19.2 N/mm². */
    @Test
    void unevenBarsMustYieldBeforeTheTimberTears() {
        String tight = PAIR + "b=60 h=100 l_ad=1000 duration=permanent ";
        calc(tight).uses("greatest-ry", STEEL / ((3000 - PI * 36) * 1.1 * 19.2 * 0.6 / 1.3));
    }

    @Test
    void uprightBarsTearNoTimberAlongItsGrain() {
        calc(PAIR + "angle=90 b=10 h=300").uses("greatest-ry", STEEL / (PI * 12 * 300 * 3.75 * MEDIUM));
    }

    @ParameterizedTest
    @CsvSource({"F_ax=0.5, true", "F_ax=-10, false", "even=true, false", "rows=1, false", "rows=1 columns=2, true"})
    void onlySeveralPulledBarsNeedToYield(String keys, boolean needed) {
        assertThat(checks(PAIR + keys).contains("greatest-ry")).isEqualTo(needed);
    }

    /** Table NA.12. */
    @ParameterizedTest
    @CsvSource({"240, 4", "250, 4", "260, 3.95", "490, 2.8", "500, 2.75", "510, 2.735", "1000, 2"})
    void theGlueLineWeakensWithItsLength(int length, double strength) {
        calc(RODS + "l_ad=" + length).gives("f_k1_k", strength);
    }

    /** NA.11.2.3(NA.6) and (NA.7). */
    @ParameterizedTest
    @CsvSource({"0, true, false", "1, true, true", "89, true, true", "90, false, true"})
    void aBarTearsTheTimberAlongItsGrainAndAcrossIt(int angle, boolean along, boolean across) {
        List<String> checks = checks(RODS + "h=600 duration=short angle=" + angle);
        assertThat(checks.contains("rod-end")).isEqualTo(along);
        assertThat(checks.contains("splitting")).isEqualTo(across);
    }

    /** 8.1.4(NA.6): below 0.2 · h a connection takes only short loads. */
    @Test
    void aShallowBarTakesNoLastingPull() {
        String upright = RODS + "angle=90 h=1000 ";
        stopsBetween(upright, "l_ad", 200, 199);
        stopsBetween(upright + "l_ad=199", "duration", "short", "medium");
        stopsBetween(upright + "l_ad=199", "F_ax", -10, 10);
    }

    @Test
    void aBarEndsWithinItsMember() {
        stopsBetween(RODS + "angle=90", "l_ad", 400, 401);
        stopsBetween(RODS + "angle=30", "l_ad", 800, 801);
    }

    /** Without the German limit of 0.7 · h, only a bar through the whole depth splits nothing. */
    @ParameterizedTest
    @CsvSource({"de, 280, true", "de, 281, false", "en, 399, true", "en, 400, false"})
    void aDeepBarSplitsNothing(String annex, int length, boolean checked) {
        assertThat(checks(RODS + "angle=90 annex=" + annex + " l_ad=" + length).contains("splitting"))
                .isEqualTo(checked);
    }

    /** Bars in the side stand in a row along the grain: (8.34) at 5 · d, and 3 · d to the edge by Table 8.5. */
    @Test
    void barsThatLeaveTheGrainFollowTheRulesForBolts() {
        String sheared = PAIR + "F_ax=0 F_la=3 angle=";
        Worked side = calc(sheared + 1);
        side.in("fasteners").gives("n_ef", pow(2, 0.9) * pow(5 / 13.0, 0.25));
        Listed.all(side).needs("a_4,b ≥", 36);
        // In the end, a tenth of 1.25 · f_h,90 bears, and two bars count in full.
        double bearing = 12 * 0.125 * 0.082 * 0.88 * 385 / 1.53;
        double one = MEDIUM * sqrt(2 * 165 * pow(12, 2.6) * bearing);
        calc(sheared + 0).uses("fasteners", 3000 / (2 * one));
        calc(sheared + 90).uses("fasteners", 3000 / (pow(2, 0.9) * pow(5 / 13.0, 0.25) * sqrt(10) * one));
    }

    @Test
    void aSidewaysForceAloneShearsTheBars() {
        assertThat(checks(RODS + "F_y=1")).contains("fasteners", "combined");
        assertThat(checks(RODS)).doesNotContain("fasteners", "combined");
    }

    @Test
    void oneBarHasNoSpacing() {
        Listed.all(calc(RODS)).lacks("a_2 ≥");
    }

    /** NA.11.2.1(NA.1) and Table NA.12. */
    @ParameterizedTest
    @CsvSource({"d, 6, 5.9", "d, 30, 30.1", "l_ad, 1000, 1001", "service-class, 2, 3"})
    void theLimitsOfTheRule(String key, String within, String beyond) {
        stopsBetween(RODS, key, within, beyond);
    }
}
