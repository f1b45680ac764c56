package org.kingpost.tests;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.tests.Connection.BOLT;
import static org.kingpost.tests.Connection.CONNECTED;
import static org.kingpost.tests.Connection.DOWEL;
import static org.kingpost.tests.Connection.JOINT;
import static org.kingpost.tests.Connection.NAIL;
import static org.kingpost.tests.Connection.PULLED;
import static org.kingpost.tests.Connection.RINGED;
import static org.kingpost.tests.Connection.SCREW;
import static org.kingpost.tests.Connection.STAPLE;
import static org.kingpost.tests.Connection.checks;
import static org.kingpost.tests.Connection.design;
import static org.kingpost.tests.Connection.over;
import static org.kingpost.tests.Worked.MEDIUM;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.cos;
import static org.kingpost.tests.Worked.sin;
import static org.kingpost.tests.Worked.stopsBetween;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.timber.connections.internal.FireCase;

/** Which checks and limits a group of pins gets, and the timber that its plates leave. In N and mm. */
class GroupsByHandTest {
    private static final String SLOTTED = JOINT + DOWEL + "layout=slotted t=10 ";

    /** 8.3.1.1(8) for staggered nails; NA.8.5.3(NA.7) and 8.6(NA.9) for reinforced bolts and dowels. */
    @ParameterizedTest
    @CsvSource({
        "fastener=nail 3.4x90, true",
        "fastener=nail 3.4x90 staggered=true, false",
        "fastener=nail 3.4x90 reinforced=true, true",
        "fastener=dowel 12 S235 staggered=true, true",
        "fastener=dowel 12 S235 reinforced=true, false",
        "fastener=dowel 12 S235 columns=1, false"
    })
    void aRowCountsInFullOnlyForItsOwnReason(String keys, boolean lowered) {
        assertThat(checks(JOINT + keys).contains("row")).isEqualTo(lowered);
    }

    @Test
    void partsInLineShareTheirRows() {
        assertThat(checks(JOINT + DOWEL)).contains("row").doesNotContain("row-side", "splitting-side");
    }

    /** Σr² = 13 600, and the corner lies √3400 from the centroid. */
    @Test
    void aMomentOfOneKilonewtonMetre() {
        calc(JOINT + DOWEL + "N=0 M=1").in("fasteners").gives("F_v_d", 1000 * sqrt(3400) / 13600);
    }

    /** Table 8.3: (15 + 5 · sin α) · d to an edge that any part of the force points at, else 10 · d. */
    @ParameterizedTest
    @CsvSource({"0, 10", "0.01, 15.05"})
    void theLeastShearLoadsAnEdge(double shear, double diameters) {
        Listed.member(calc(JOINT + STAPLE + "V=" + shear)).needs("a_4 ≥", 2 * diameters);
    }

    @Test
    void aForceAlongASquarePartLoadsNoEdgeOfIt() {
        Listed.side(calc(JOINT + STAPLE + "angle=90 N=0 V=1")).needs("a_4 ≥", 2 * 10);
    }

    /** Table 8.5 along the grain: 5 · d. */
    @Test
    void aMomentAlsoPushesAlongTheGrain() {
        calc(JOINT + DOWEL + "M=0.1 a_1=30").uses("least-a1", 2);
    }

    /** Each of the two side pieces takes half of the part across its grain. */
    @Test
    void shearAloneSplitsAnObliquePart() {
        calc(JOINT + DOWEL + "angle=60 N=0 V=4").in("splitting-side").gives("F_90_d", 4 * cos(60) / 2);
    }

    /** NA.8.5.3(NA.6): half of two planes by (8.7k), with f_h = 25.256. */
    @Test
    void oneBoltCountsByHalf() {
        calc(JOINT + BOLT + "t=100 rows=1 columns=1")
                .uses("fasteners", 1000 / (MEDIUM * 1.15 * sqrt(2 * 108 * pow(12, 3.6) * 25.256)));
    }

    /** A distance of nothing is measured against one millimetre, so that its failure is a number. */
    @Test
    void aHoleOnTheEdgeFails() {
        calc(JOINT + DOWEL + "a_2=240").uses("least-a4", 3 * 12);
    }

    /** The force turns between atan(3 / 4) and atan(4 / 3) to the member. Table 8.5 has 3 + 2 · cos α and 2 + 2 · sin α. */
    @ParameterizedTest
    @CsvSource({"N=3..4 V=3..4", "N=-4..-3 V=-4..-3"})
    void spacingsHoldOverAllCombinations(String forces) {
        Listed.member(over(JOINT + DOWEL + forces)).needs("a_1 ≥", 12 * 4.6).needs("a_4 ≥", 12 * 3.6);
    }

    /** The flattest force lies 36.87° to the member, and the steepest 53.13°. */
    @ParameterizedTest
    @CsvSource({"90, 36.87, 53.13", "20, 16.87, 73.13", "45, 0, 90", "80, 26.87, 90"})
    void theOtherPartMeetsTheWholeRangeOfDirections(int crossing, double flat, double steep) {
        Listed.side(over(JOINT + DOWEL + "N=3..4 V=3..4 angle=" + crossing))
                .needs("a_1 ≥", 12 * (3 + 2 * cos(flat)))
                .needs("a_4 ≥", 12 * (2 + 2 * sin(steep)));
    }

    @Test
    void forcesThatChangeTheirSignTakeEveryDirection() {
        Listed.member(over(JOINT + DOWEL + "N=-1..4 V=-3..2"))
                .needs("a_1 ≥", 60)
                .needs("a_4 ≥", 48);
        over(JOINT + DOWEL + "N=-1..4").in("fasteners").gives("N_ef", 4.5);
    }

    /** What the analysis leaves by rounding, up to a thousandth of a newton, has no direction and presses no end. */
    @ParameterizedTest
    @CsvSource({"0.000001, 36, 84", "0.00000101, 48, 42"})
    void aForceOfAThousandthOfANewtonIsNone(String force, double edge, double end) {
        Listed.member(calc(JOINT + DOWEL + "N=0 V=" + force)).needs("a_4 ≥", edge);
        Listed.member(calc(JOINT + DOWEL + "N=-" + force)).needs("a_3 ≥", end);
    }

    /** Each slot takes 10 + 2. No layer of timber may be thinner than 10. */
    @ParameterizedTest
    @CsvSource({"plates=1, b, 32, 31.9", "b=92, t_1, 40, 40.1", "plates=2 t_1=40, b, 114, 113.9"})
    void slotsLeaveTimber(String keys, String key, double within, double beyond) {
        stopsBetween(SLOTTED + keys, key, within, beyond);
    }

    /** 236 − 3 · 12 leaves 200. */
    @ParameterizedTest
    @CsvSource({"t_1=40, 40, 60", "clearance=2, 50, 50"})
    void threePlatesLeaveFourLayers(String keys, double outer, double inner) {
        calc(SLOTTED + "plates=3 b=236 " + keys)
                .in("fasteners")
                .gives("t_1", outer)
                .gives("t_2", inner)
                .gives("n_s", 6);
    }

    @ParameterizedTest
    @CsvSource({
        "a_1=12, false",
        "a_1=12.1, true",
        "a_2=12, false",
        "a_2=12.1, true",
        "a_3=12, false",
        "a_3=12.1, true",
        "N=0, false",
        "columns=1 rows=1, true"
    })
    void aBlockTearsOutOnlyBetweenHolesThatStandApart(String keys, boolean checked) {
        assertThat(checks(SLOTTED + keys).contains("block-shear")).isEqualTo(checked);
    }

    /**
     * (A.2) and (A.3) in cm², with k_cr = 0.5. The pulled line is 28 long and the sheared ones 2 · (88 + 94). The outer layers of 40
     * lose plugs by (A.7), and the two inner ones of 60 whole blocks.
     */
    @Test
    void threePlatesTearPlugsAndBlocks() {
        double plug = 28 + 2 * (sqrt(3200 + 9 * pow(12, 2.6) / 25.256) - 40);
        calc(SLOTTED + "plates=3 b=236 t_1=40 a_2=40")
                .in("block-shear")
                .gives("A_net_t", 0.28 * 200)
                .gives("A_net_v", 0.5 * 3.64 * (plug + 120));
    }

    /** The nails reach 98 deep, and plates on both sides share the member. */
    @ParameterizedTest
    @CsvSource({"lap, 160, 98", "lap, 80, 80", "sides, 160, 80", "sides, 400, 98"})
    void nailsTearOutOnlyTheTimberThatTheyReach(String layout, int width, double depth) {
        calc(JOINT + NAIL + "side=steel t=2 layout=" + layout + " b=" + width)
                .in("block-shear")
                .gives("t", depth);
    }

    /** (A.7) from a plate as thick as the bolt, else (A.6). M_y / (f_h · d) = 108 · 12^2.6 / (25.256 · 12). */
    @Test
    void aThickPlateTearsADeeperPlug() {
        String lap = JOINT + BOLT + "layout=lap side=steel b=40 t=";
        calc(lap + 12).in("block-shear").gives("t_ef", sqrt(3200 + 9 * pow(12, 2.6) / 25.256) - 40);
        calc(lap + 11.9).in("block-shear").gives("t_ef", 0.4 * 40);
    }

    /** A hole on the edge, or holes as wide as the section, fail by their distances, and leave nothing to check. */
    @ParameterizedTest
    @CsvSource({
        "a_2=240, false",
        "a_2=239, true",
        "rows=1 h=12, false",
        "rows=1 h=13, true",
        "a_2=2 h=24, false",
        "a_2=2 h=25, true"
    })
    void aNetSectionNeedsTimber(String keys, boolean checked) {
        List<String> checks = checks(JOINT + DOWEL + keys);
        assertThat(checks).contains("least-a4");
        assertThat(checks.contains("net-section")).isEqualTo(checked);
    }

    /** Kerto-S has 35 N/mm² at its reference length of 3 m. */
    @Test
    void veneerLumberIsTakenAtItsReferenceLength() {
        calc(JOINT + DOWEL + "grade=Kerto-S").uses("net-section", 1000.0 / (160 * 216) / (35 * MEDIUM));
    }

    /** 8.1.4(NA.8) and (NA.9), for d = 4 and points that reach 98 deep. */
    @ParameterizedTest
    @CsvSource({"lap, 60, 48", "sides, 120, 96"})
    void nailsUnderSteelSplitAGreaterDepthThanScrews(String layout, double nails, double screws) {
        String keys = "d=4 l=100 side=steel t=2 b=400 V=1 layout=" + layout;
        calc(JOINT + NAIL + keys).in("splitting").gives("t_ef", nails);
        calc(JOINT + SCREW + "d_1=3 " + keys).in("splitting").gives("t_ef", screws);
    }

    @ParameterizedTest
    @CsvSource({"lap, 40", "sides, 80"})
    void shortPointsSplitOnlyTheirOwnDepth(String layout, double depth) {
        String keys = "d=4 l=42 side=steel t=2 b=400 V=1 layout=" + layout;
        calc(JOINT + NAIL + keys).in("splitting").gives("t_ef", depth);
        calc(JOINT + SCREW + "d_1=3 " + keys).in("splitting").gives("t_ef", depth);
    }

    /** 8.3.1.1(7): nails from both sides overlap once they pass the middle. */
    @Test
    void overlappingNailsLeaveTimberBeforeTheirPoints() {
        Listed.all(calc(JOINT + NAIL + "b=120")).lacks("t_rest ≥");
        Listed.all(calc(JOINT + NAIL + "b=119")).has("t_rest ≥", 59).needs("t_rest ≥", 16);
        Listed.all(calc(JOINT + NAIL + "b=119 layout=lap")).lacks("t_rest ≥");
    }

    @Test
    void oneNailHasNoGreatestSpacing() {
        Listed.member(calc(JOINT + NAIL + "columns=1")).lacks("a_1 ≤").needs("a_2 ≤", 80);
        Listed.member(calc(JOINT + NAIL + "rows=1")).lacks("a_2 ≤").needs("a_1 ≤", 160);
    }

    /** Table 8.1 starts at 4 · d with holes. */
    @ParameterizedTest
    @CsvSource({"16, 0.5", "15.9, 0"})
    void aCrowdedRowOfDrilledNails(double spacing, double exponent) {
        calc(JOINT + NAIL + "predrilled=true a_1=" + spacing).in("row").gives("n_ef", pow(2, exponent));
    }

    @Test
    void thereAreAtMostFiveCircles() {
        String circles = "joint grade=C24 duration=medium b=160 h=800 t=80 a_3=100 M=3 pattern=circles " + DOWEL;
        calc(circles + "radii=60;120;180;240;300 counts=3;3;3;3;3")
                .in("fasteners")
                .gives("n", 15);
        assertThatThrownBy(() -> calc(circles + "radii=60;120;180;240;300;360 counts=3;3;3;3;3;3"))
                .hasMessageContaining("five radii");
    }

    /** EN 1995-1-2 6.2 and 6.3 cover symmetric joints with wooden sides, by the kinds of Table 6.1. */
    @Test
    void theRulesForFireCoverJointsWithWoodenSides() {
        assertThat(design(JOINT + NAIL).inFire()).contains(FireCase.joint("nail", 0.004, 0.04, false));
        assertThat(design(JOINT + SCREW).inFire()).contains(FireCase.joint("screw", 0.006, 0.04, false));
        assertThat(design(JOINT + BOLT).inFire()).contains(FireCase.joint("bolt", 0.012, 0.04, false));
        assertThat(design(SLOTTED + "t_1=40").inFire()).contains(FireCase.joint("dowel", 0.012, 0.04, true));
        assertThat(design(CONNECTED).inFire()).contains(FireCase.joint("connector", 0.012, 0.08, false));
        assertThat(List.of(
                        JOINT + STAPLE,
                        JOINT + BOLT + "layout=lap",
                        JOINT + BOLT + "side=steel",
                        CONNECTED + "layout=lap",
                        CONNECTED + "connector=B1 side=steel"))
                .allMatch(line -> design(line).inFire().isEmpty());
    }

    /** EN 1995-1-2 6.4 covers screws in tension alone. These reach 80 into 160. */
    @Test
    void theRulesForFireCoverUprightScrewsInTimber() {
        Map<String, Double> sizes =
                design(PULLED + SCREW).inFire().orElseThrow().sizes();
        assertThat(new double[] {sizes.get("a_1"), sizes.get("a_2"), sizes.get("a_3")})
                .containsExactly(new double[] {0.06, 0.15, 0.08}, within(1e-12));
        assertThat(List.of(RINGED, SCREW + "F_la=1", SCREW + "angle=89", SCREW + "plate=first"))
                .allMatch(keys -> design(PULLED + keys).inFire().isEmpty());
    }
}
