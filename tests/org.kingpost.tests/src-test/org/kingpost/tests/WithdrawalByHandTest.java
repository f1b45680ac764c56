package org.kingpost.tests;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kingpost.tests.Connection.BOLT;
import static org.kingpost.tests.Connection.NAIL;
import static org.kingpost.tests.Connection.ONE;
import static org.kingpost.tests.Connection.PULLED;
import static org.kingpost.tests.Connection.RINGED;
import static org.kingpost.tests.Connection.SCREW;
import static org.kingpost.tests.Connection.STAPLE;
import static org.kingpost.tests.Worked.MEDIUM;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.square;
import static org.kingpost.tests.Worked.stopsBetween;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fasteners that are pulled along their axes, in N and mm. C24 has ρ_k² = 0.1225 · 10⁶. */
class WithdrawalByHandTest {
    /** 8.3.2(NA.16) and 8.4(NA.16) count 20 · d of smooth nails and of staples. The points reach 110 deep. */
    @ParameterizedTest
    @CsvSource({"de, 80, 100, 40", "en, 110, 100, 110"})
    void theLengthThatHolds(String annex, double smooth, double ringed, double staple) {
        String keys = "l=150 f_ax_k=4 f_head_k=10 annex=" + annex;
        calc(PULLED + NAIL + keys).gives("l_ef", smooth);
        calc(PULLED + RINGED + "l_g=100 " + keys).gives("l_ef", ringed);
        calc(PULLED + STAPLE + "l_g=100 " + keys).gives("l_ef", staple);
    }

    /** 8.3.2(7): a smooth nail holds nothing up to 8 · d. */
    @Test
    void aShortNailIsRefused() {
        calc(PULLED + NAIL + "l=73").gives("k_pen", 33 / 16.0 - 2);
        assertThatThrownBy(() -> calc(PULLED + NAIL + "l=71")).hasMessageContaining("holds nothing");
    }

    /** 8.4(NA.16): only the coated length counts, and it must be 12 · d. */
    @Test
    void aStapleNeedsTwelveDiametersOfCoating() {
        stopsBetween(PULLED + STAPLE, "l_g", 24, 23.9);
        calc(PULLED + STAPLE + "l_g=24").gives("F_w_Rk", 2 * 40 * 0.1225 * 2 * 24 / 1000);
    }

    /** 8.3.2(NA.11) frees smooth nails and class 1 from 8.3.2(1) in a purlin's lap, and nowhere else. */
    @Test
    void ringedNailsOfClassOneBearNoLastingPull() {
        String lasting = PULLED + RINGED + "duration=long f_ax_k=4 f_head_k=10 ";
        stopsBetween(lasting, "class_ax", 2, 1);
        stopsBetween(lasting + "class_ax=1", "purlin-lap", true, false);
        stopsBetween(lasting + "class_ax=1", "annex", "en", "de");
        stopsBetween(lasting + "class_ax=1", "duration", "medium", "long");
    }

    /** 8.3.2(NA.11) lowers f_ax,k wherever it stands, so in (8.24b) too. */
    @Test
    void aPurlinsLapLowersTheFrictionAtTheHead() {
        calc(PULLED + NAIL + "purlin-lap=true").gives("F_head_Rk", 0.1225 * (0.6 * 20 * 4 * 40 + 70 * 64) / 1000);
    }

    /** As for nails by 8.3.2(NA.15): 400 N below 12, 8 · 12² below 20, then 10 · 12² · (380 / 350)^0.8. A sunk head loses 2. */
    @ParameterizedTest
    @CsvSource({
        "t1=11.9, 400",
        "t1=12, 1152",
        "t1=19.9, 1152",
        "t1=20, 1537.92",
        "t1=13.9 countersunk=true, 400",
        "t1=14 countersunk=true, 1152",
        "t1=21.9 countersunk=true, 1152",
        "t1=22 countersunk=true, 1537.92"
    })
    void aScrewsHeadPullsThroughABoard(String keys, double force) {
        calc(PULLED + SCREW + "material-1=OSB/3 " + keys).gives("F_head_Rk", force / 1000);
    }

    @ParameterizedTest
    @CsvSource({"11.9, 400", "19.9, 512"})
    void aNailsHeadJustBelowEachThickness(double thickness, double force) {
        calc(PULLED + RINGED + "material-1=OSB/3 t1=" + thickness).gives("F_head_Rk", force / 1000);
    }

    /** (8.40a) square to the grain: 10 · 6 · 80. 8.2.2(2) lets it double a screw's capacity. */
    @Test
    void aScrewsRopeEffect() {
        double bearing = 0.082 * 350 * pow(4.4, 0.7);
        double moment = 180 * pow(4.4, 2.6);
        calc(ONE + SCREW + "plate=first t1=6 l=86 rope-effect=true")
                .gives("k_rope", 1)
                .gives("F_Rk_d", (bearing * 80 * (sqrt(2 + 4 * moment / (bearing * 6400)) - 1) + 4800 / 4) / 1000)
                .gives("F_Rk_e", (2.3 * sqrt(moment * bearing) + 4800 / 4) / 1000);
    }

    /** (8.10d) and (8.13m), with a quarter of what 3 · 2.5 N/mm² hold around a hole of 14. */
    @Test
    void aBoltsRopeEffectAtThickPlates() {
        String bolt = ONE + BOLT + "f_u=800 plate=first t1=12 rope-effect=true ";
        double bearing = 25.256 * 12;
        double moment = 240 * pow(12, 2.6);
        calc(bolt)
                .gives(
                        "F_Rk_d",
                        (bearing * 120 * (sqrt(2 + 4 * moment / (bearing * 14400)) - 1) + 7.5 * PI / 16 * (1296 - 196))
                                / 1000);
        calc(bolt + "planes=2").gives("F_Rk_m", (2.3 * sqrt(moment * bearing) + 7.5 * PI / 16 * (2304 - 196)) / 1000);
    }

    /** (8.28). The head holds 10 · 12², and the shank shears by (NA.120), with the denser timber's 380 kg/m³. */
    @Test
    void aScrewInTensionAndShear() {
        double sheared = 0.8 / 1.1 * sqrt(2 * 180 * pow(4.4, 2.6) * 0.082 * 380 * pow(4.4, 0.7));
        calc(PULLED + SCREW + "material-2=C30 t1=60 method=simplified F_ax=0.4 F_la=0.5")
                .uses("combined", square(400 / (1440 * MEDIUM)) + square(500 / sheared));
    }

    /** 8.5.2(3): a plate bears over 4 · d, but with one plate the washer of 3 · d at the other end is smaller. */
    @ParameterizedTest
    @CsvSource({"1, 36", "2, 48"})
    void theSmallerEndOfABoltCounts(int planes, double washer) {
        calc(ONE + BOLT + "plate=first t1=12 rope-effect=true planes=" + planes).gives("d_w", washer);
    }

    /** ISO 898-1 prints the stress areas to three digits. */
    @ParameterizedTest
    @CsvSource({
        "6, 20.1",
        "8, 36.6",
        "10, 58.0",
        "12, 84.3",
        "14, 115",
        "16, 157",
        "18, 192",
        "20, 245",
        "22, 303",
        "24, 353",
        "27, 459",
        "30, 561"
    })
    void aBoltsStressArea(int d, double area) {
        calc(PULLED + BOLT + "d=" + d).within(0.4).gives("F_t_Rk", 0.9 * 360 * area / 1000);
    }

    @Test
    void aBoltHasAMetricThread() {
        stopsBetween(PULLED + BOLT, "d", 12, 12.1);
    }

    /** Table 8.2 for d = 4 in C50, which has 430 kg/m³: 15 · d, 7 · d, 15 · d and 7 · d, whichever part it is. */
    @ParameterizedTest
    @CsvSource({"material-1=C50", "material-2=C50"})
    void theDenserPartSetsTheSpacings(String keys) {
        Listed.all(calc(PULLED + NAIL + "columns=2 rows=2 a_1=60 a_2=60 " + keys))
                .needs("a_1 ≥", 60)
                .needs("a_2 ≥", 28)
                .needs("a_3 ≥", 60)
                .needs("a_4 ≥", 28);
    }

    /** Table 8.2 with holes: (4 + cos α) · d and (3 + sin α) · d. Shear may take any direction, and a pull has none. */
    @ParameterizedTest
    @CsvSource({"0, 3", "0.1, 4"})
    void shearIsTakenInTheWorstDirection(double shear, double across) {
        calc(PULLED + RINGED + "predrilled=true columns=2 rows=2 a_1=4 a_2=4 F_la=" + shear)
                .uses("least-a1", 5)
                .uses("least-a2", across);
    }

    /** Table 8.6 asks for 10 · d to the end, and Table 8.2 for 15 · d. */
    @Test
    void shearedScrewsKeepTheDistancesOfNailsToo() {
        Listed.all(calc(PULLED + SCREW)).needs("a_3 ≥", 60);
        calc(PULLED + SCREW + "F_y=0.1").demands("a_3 ≥", 60).demands("a_3 ≥", 90);
    }

    @Test
    void screwsLeanDownToThirtyDegrees() {
        stopsBetween(PULLED + SCREW, "angle", 30, 29);
    }
}
