package org.kingpost.tests;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kingpost.tests.Connection.CONNECTED;
import static org.kingpost.tests.Connection.CROSS;
import static org.kingpost.tests.Connection.END_GRAIN;
import static org.kingpost.tests.Connection.PEGS;
import static org.kingpost.tests.Connection.PLATE;
import static org.kingpost.tests.Connection.RODS;
import static org.kingpost.tests.Connection.STEP;
import static org.kingpost.tests.Connection.TENON;
import static org.kingpost.tests.Connection.checks;
import static org.kingpost.tests.Connection.over;
import static org.kingpost.tests.Worked.MEDIUM;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.cos;
import static org.kingpost.tests.Worked.sin;
import static org.kingpost.tests.Worked.stopsBetween;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.formula.Check;

/** Connectors, glued and carpentry joints and nail plates on both sides of their limits, in N and mm. */
class JointBoundsByHandTest {
    private static final String KNEE = "finger-joint grade=GL24h duration=medium b=160 h=600 k_c=0.9 angle=30 ";

    /**
     * Along the two plates 20 · cos 30° − 10 · sin 30° = 12.32 kN pull, and the moment presses with 4 · M / 0.2 · sin 60°.
     * Tension is left up to 0.711 kNm; beyond it the strength in compression counts, and the shear strength is not raised.
     */
    @ParameterizedTest
    @CsvSource({"0.70, 250, 1.4330127", "0.72, 100, 1"})
    void aMomentPressesOneEndOfAPulledPlate(double moment, double strength, double raised) {
        calc(PLATE + "angle=30 gamma=60 V=10 M=" + moment)
                .in("plate-steel")
                .gives("F_x_Rk", 0.2 * strength * sin(60))
                .gives("F_z_Rk", raised * 0.2 * 70 * sin(60));
    }

    /** At 45° to the grain, the force meets a plate that lies at 60° at 15° or at 105°, which is 75°. */
    @Test
    void aPlateIsAnchoredAtTheWorseOfTwoAngles() {
        calc(PLATE + "angle=60 V=20").in("plate-anchorage").gives("α_p", 75).gives("f_a_α_β_k", 2.5 - sin(75));
    }

    /** The force turns from 10° to 40° off the grain, and the grip is 2.5 − sin of the greater of its two angles. */
    @ParameterizedTest
    @CsvSource({"0, 40, 40", "90, 80, 10"})
    void aPlateIsAnchoredInTheWeakestDirectionThatTheForceTakes(int angle, double toPlate, double toGrain) {
        over(PLATE + "k_a_1=-0.03 angle=" + angle + " V=" + 20 * sin(10) / cos(10) + ".." + 20 * sin(40) / cos(40))
                .in("plate-anchorage")
                .gives("β_p", toGrain)
                .gives("f_a_α_β_k", 2.5 - sin(toPlate));
    }

    @Test
    void aPlateThatIsNotPulledTakesItsLowerStrength() {
        calc(PLATE + "N=0 V=5").in("plate-steel").gives("F_x_Rk", 0.2 * 100);
    }

    /** 8.8.1(NA.4): 2 kN on two plates, in whichever direction grips less. */
    @ParameterizedTest
    @CsvSource({"1.5, 1.5", "3, 2.5"})
    void theLeastForceActsInTheWeakestDirection(double across, double grip) {
        calc(PLATE + "f_a_90_90_k=" + across).uses("plate-handling", 1000 / (2000 * grip * 0.9 / 1.3));
    }

    @Test
    void aPlateIsAnchoredWithinItsMember() {
        stopsBetween(PLATE, "h_ef", 200, 201);
    }

    /** 8.9(2), with h_c = 15 for a ring. */
    @Test
    void ringsNeedThickerTimberInTheMiddle() {
        Listed.all(calc(CONNECTED)).needs("t_1 ≥", 2.25 * 15).needs("t_2 ≥", 3.75 * 15);
    }

    /** (8.61) with k_4 = 1.1. The plate's thickness does not enter k_1. */
    @Test
    void aShearPlateOnSteel() {
        calc(CONNECTED + "connector=B1 side=steel t=10").gives("F_v_0_Rk", 1.1 * 0.035 * pow(65, 1.5));
    }

    /** A toothed plate's bolt bears too, so its 5 · d and 7 · d count where they pass the plate's 1.5 · d_c and 2 · d_c. */
    @ParameterizedTest
    @CsvSource({"12, 75, 100", "16, 80, 112"})
    void aToothedPlateKeepsItsBoltsDistances(int d, double along, double end) {
        Listed.member(calc(CONNECTED + "connector=C1 d_c=50 columns=2 a_1=200 d=" + d))
                .needs("a_1 ≥", along)
                .needs("a_3 ≥", end);
    }

    @Test
    void connectorsInEndGrainStandInTheMiddle() {
        Listed.all(calc(END_GRAIN + "h=400 n=3 a_2=90")).has("a_4 ≥", 200 - 90);
    }

    @Test
    void gluedRodsStandInTheMiddle() {
        Listed.all(calc(RODS + "rows=3 columns=2 a_2=70 even=true"))
                .has("a_4 ≥", 200 - 70)
                .has("a_4,b ≥", 100 - 35);
    }

    /** 8.1.4(NA.7) and (NA.11) draw the line at h / 2, and (NA.6) at 0.2 · h for all but short loads. */
    @ParameterizedTest
    @CsvSource({"columns=2, a_1, 300, 301", "groups=2, l_g, 300, 299", "groups=1, h_e, 120, 119"})
    void aLoadAcrossTheGrainHasLimits(String keys, String key, int within, int beyond) {
        stopsBetween(CROSS + keys, key, within, beyond);
    }

    @Test
    void allRowsLieWithinTheMember() {
        stopsBetween(CROSS, "h_e", 599, 600);
        stopsBetween(CROSS + "rows=3", "a_2", 149, 150);
    }

    /** 8.1.4(NA.6). */
    @ParameterizedTest
    @CsvSource({"420, true", "421, false"})
    void aDeepConnectionSplitsNothing(int reach, boolean splits) {
        assertThat(calc(CROSS + "h_e=" + reach).outcome().checks().get(0).utilisation() > 0)
                .isEqualTo(splits);
    }

    /** (8.4) from the other edge, where the nearer of two rows lies 600 − 250 deep. */
    @ParameterizedTest
    @CsvSource({"bottom, -0.5", "top, 0.5"})
    void aLoadTheOtherWaySplitsTheOtherEdge(String edge, double force) {
        calc(CROSS + "annex=en rows=2 a_2=50 edge=" + edge + " F=" + force)
                .uses("splitting", 0)
                .uses("splitting-reversed", 500 / (MEDIUM * 14 * 160 * sqrt(350 / (1 - 350 / 600.0))));
    }

    /** 8.1.4(NA.8) and (NA.9), for d = 4. */
    @ParameterizedTest
    @CsvSource({"nails, 96, 48", "nailed-plate, 120, 60", "dowels, 48, 24"})
    void theDepthThatSplitsDependsOnTheFastener(String kind, double both, double one) {
        String joint = CROSS + "d=4 t_pen=80 fasteners=" + kind;
        calc(joint).gives("t_ef", both);
        calc(joint + " faces=one").gives("t_ef", one);
    }

    @Test
    void rodsAndConnectorsHaveDepthsOfTheirOwn() {
        calc(CROSS + "fasteners=rods d=12").gives("t_ef", 72);
        calc(CROSS).gives("t_ef", 100);
        calc(CROSS + "faces=one").gives("t_ef", 50);
    }

    /** 8.1.4(NA.10), (NA.12) and (NA.13). */
    @ParameterizedTest
    @CsvSource({"1, 600, 1, 1", "2, 600, 0.75, 1", "3, 600, 0.75, 0.5", "3, 1199, 0.999583, 0.5", "3, 1200, 1, 1"})
    void moreThanTwoCloseGroupsCountByHalf(int groups, int gap, double factor, double half) {
        calc(CROSS + "groups=" + groups + " l_g=" + gap).gives("k_g", factor).gives("k_half", half);
    }

    /** NA.12.3(NA.1) and (NA.2), and NA.12.2(NA.1). */
    @Test
    void pegsAndTenonsHaveLimits() {
        stopsBetween(PEGS, "grade", "C24", "C22");
        stopsBetween(PEGS, "side-grade", "C24", "C22");
        stopsBetween(PEGS, "d", 20, 19.9);
        stopsBetween(PEGS, "d", 30, 30.1);
        stopsBetween(TENON, "l_z", 15, 14.9);
        stopsBetween(TENON, "l_z", 60, 60.1);
    }

    /** A front face is cut at half the angle to both grains. A heel stands square to the strut's. */
    @ParameterizedTest
    @CsvSource({"front, GL24h, true", "front, C24, false", "heel, GL24h, false"})
    void aStrutOfAnotherGradeHasAFaceOfItsOwn(String form, String carrier, boolean checked) {
        assertThat(checks(STEP + "form=" + form + " carrier-grade=" + carrier).contains("step-face-strut"))
                .isEqualTo(checked);
    }

    @Test
    void theLeastPullAtAStrutNeedsSecuring() {
        assertThatThrownBy(() -> over(STEP + "N=-20..0.5")).hasMessageContaining("takes no tension");
        over(STEP + "N=-20..0.5 securing=2").uses("step-securing", 0.25 / MEDIUM);
    }

    /** (NA.107), up to a gap of 2 · h. */
    @ParameterizedTest
    @CsvSource({"600, 0.75", "1080, 0.95", "1500, 1"})
    void neighbouringGroupsWeakenEachOther(int gap, double factor) {
        calc(CROSS + "groups=2 l_g=" + gap).gives("k_g", factor);
    }

    /** (6.62) and (6.63), for two thirds of the depth and a force 25 from the corner. */
    @ParameterizedTest
    @CsvSource({"C24, 5", "GL24h, 6.5", "Kerto-S, 4.5"})
    void aTenonIsANotch(String grade, double constant) {
        calc(TENON + "grade=" + grade)
                .gives("k_v", constant / sqrt(240) / (sqrt(2) / 3 + 0.8 * 25 / 240 * sqrt(1.5 - 4 / 9.0)));
    }

    @Test
    void aMortiseLiesWithinItsBeamAndHoldsNoUplift() {
        stopsBetween(TENON, "h_e", 240, 241);
        stopsBetween(TENON, "R", 0, -0.5);
        calc(TENON).in("mortise").gives("k_s", 1);
    }

    /** The inner corner is pulled once M / W passes N / A, at 6 · M / h = 100 kN. */
    @ParameterizedTest
    @CsvSource({"9.9, false", "10.1, true"})
    void aKneeOpensWhenTheMomentOutweighsTheThrust(double moment, boolean opens) {
        assertThat(calc(KNEE + "N=-100 M=" + moment).outcome().checks().stream()
                        .map(Check::id)
                        .anyMatch("finger-joint-opening"::equals))
                .isEqualTo(opens);
    }

    /** NA.11.3(NA.2). */
    @Test
    void fingerJointsStayOutOfTheWeather() {
        stopsBetween(KNEE + "N=-100", "service-class", 2, 3);
    }

    /** NA.11.3(NA.6). */
    @ParameterizedTest
    @CsvSource({"GL24h, 1", "GL28h, 0.85"})
    void knotsWeakenTheFingersOfStrongGlulam(String grade, double factor) {
        calc(KNEE + "N=-100 grade=" + grade).gives("k_knot", factor);
    }

    /**
     * 8.3.1.4(NA.6): a plate of 2 is thick for nails of class 3 up to twice that diameter. Table NA.15 gives it 1.4, and a thin
     * one 1.
     */
    @ParameterizedTest
    @CsvSource({"4, 3, 1.4", "5, 3, 1", "4, 2, 1"})
    void ringedNailsAreClampedInAThinPlate(int d, int rank, double factor) {
        calc("fastener grade=C24 duration=medium method=simplified plate=first t1=2 t2=100 type=ringed-nail f_u=600 d="
                        + d + " class_ax=" + rank)
                .gives("k_A", factor);
    }

    /** Table NA.14, for a density from 350 kg/m³. */
    @Test
    void lightPlywoodHasItsOwnRow() {
        calc("fastener grade=C24 duration=medium method=simplified material-1=F20/10 t1=18 t2=100 type=nail f_u=600 d=3")
                .gives("k_A", 0.9)
                .gives("t_1_req", 7 * 3);
    }
}
