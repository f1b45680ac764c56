package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kingpost.tests.Worked.MEDIUM;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.stopsBetween;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Check;
import org.kingpost.materials.Catalogue;
import org.kingpost.timber.connections.Fastener;
import org.kingpost.timber.panels.Ribs;
import org.kingpost.timber.panels.ShearWall;
import org.kingpost.timber.panels.Sheathing;

/** Bearings, truss chords, walls and floors on both sides of their limits, in N and mm. */
class MemberBoundsByHandTest {
    private static final String BEARING = "bearing grade=C24 duration=medium b=100 h=200 F=10 l=100 a=100 ";
    private static final String CHORD =
            "truss-member grade=C24 duration=medium b=60 h=160 span=10 height=2.5 loaded=chords ";
    private static final String WALL =
            "shear-wall board=OSB/3 t=15 fastener=nail 2.8x65 s=75 grade=C24 b=80 h=120 length=2.5 height=2.5 F=5 ";
    private static final String FLOOR =
            "diaphragm board=OSB/3 t=22 fastener=nail 2.8x65 s=75 grade=C24 b=80 h=220 q=2 span=10 depth=6 free-edges=false ";
    private static final String BOARDED =
            "boarded-wall grade=C24 t=24 h=120 fastener=nail 2.8x65 s=50 length=3 height=2.5 F=5 ";

    private static boolean checks(String line, String id) {
        return calc(line).outcome().checks().stream().map(Check::id).anyMatch(id::equals);
    }

    /** 6.1.5(1): the stress spreads by half the clear distance at most. */
    @Test
    void neighbouringContactsShareTheTimberBetweenThem() {
        calc(BEARING + "l_1=40").uses("bearing", 1e4 / (100 * 140) / (2.5 * MEDIUM));
    }

    /** 6.1.5(2) to (4), from a clear distance of 2 · h. */
    @ParameterizedTest
    @CsvSource({"l_1=400, 1.5", "l_1=399, 1", "l_1=400 grade=GL24h support=continuous, 1.5", "l_1=400 grade=D30, 1"})
    void onlySoftwoodGainsAtAContact(String keys, double factor) {
        calc(BEARING + keys).gives("k_c_90", factor);
    }

    /** The node has 0.9 · (3³ + 1³) / 32 = 0.7875 kNm, which adds a third of itself to the long bay's 1.5 kN. */
    @Test
    void aChordsShearIsGreatestBesideItsInnerNode() {
        calc(CHORD + "bays=3;1 q=1 N=5 l_z=1").uses("shear", 1.5 * 1762.5 / (0.5 * 9600) / (4 * MEDIUM));
    }

    /** Table 6.1 adds 2 · h for a load on the compressed edge. */
    @Test
    void aChordTipsBetweenItsRestraints() {
        calc(CHORD + "bays=2 q=1 N=5 l_z=1.5").in("lateral-buckling").gives("l_ef", 1.5 + 0.32);
    }

    @Test
    void aSmallCompressionIsRaisedAndBucklesToo() {
        String pressed = CHORD + "bays=2 N=-0.5 l_z=1";
        calc(pressed).uses("compression", 550 / 9600.0 / (21 * MEDIUM));
        assertThat(checks(pressed, "buckling-z")).isTrue();
    }

    @Test
    void aSmallTensionIsNeitherRaisedNorBuckles() {
        Worked pulled = calc(CHORD + "bays=2 N=0.5").uses("tension", 500 / 9600.0 / (14.5 * MEDIUM));
        assertThat(pulled.outcome().checks()).extracting(Check::id).containsExactly("tension");
    }

    @Test
    void aChordHasTheChecksOfItsForces() {
        calc(CHORD + "bays=2 N=0").checks("tension");
        calc(CHORD + "bays=2 N=-5 l_z=1").checks("compression", "buckling-y", "buckling-z");
        calc(CHORD + "bays=1 N=0 q=1 l_z=1")
                .checks("tension", "bending", "shear", "lateral-buckling")
                .gives("σ_m_y_d", 1e6 / 8 / 256e3);
    }

    /** It is bent in the plane of the truss alone. */
    @Test
    void aChordIsNotBentSideways() {
        calc(CHORD + "bays=2 N=-5 q=1 l_z=1").in("buckling-z").gives("σ_m_z_d", 0);
    }

    /** 5.4.3(1), where no distance a_1 is given. */
    @Test
    void aSupportLiesNearItsNode() {
        stopsBetween(CHORD + "bays=2 N=5", "a_2", 100, 101);
    }

    @Test
    void aChordHasUpToTwentyBays() {
        stopsBetween(CHORD + "N=5", "bays", "0.5;".repeat(19) + "0.5", "0.5;".repeat(20) + "0.5");
    }

    @Test
    void aSquareBeamWithoutAxialForceNeitherBucklesNorLiesFlat() {
        Worked beam = calc("member grade=C24 duration=medium b=100 h=100 Mz=1 l_y=3 l_z=3");

        assertThat(beam.checks("bending", "shear").said()).isEmpty();
    }

    /** 9.2.4.2(NA.16). */
    @ParameterizedTest
    @CsvSource({"1, 0.33", "2, 0.5"})
    void twoSkinsLoseLessOfTheirStrength(int sides, double factor) {
        calc(WALL + "sides=" + sides).gives("k_v_2", factor);
    }

    /** 9.2.4.2(NA.20): a horizontal joint costs a sixth where the sheets are narrower than h / 2. */
    @ParameterizedTest
    @CsvSource({"2.5, 1", "2.6, 0.8333333"})
    void aJointInNarrowSheets(double height, double factor) {
        calc(WALL + "sheet-length=2 height=" + height).gives("k_j", factor);
    }

    /** 9.2.4.2(NA.18). */
    @ParameterizedTest
    @CsvSource({"0.8, false", "0.79, true"})
    void aWallShorterThanAThirdOfItsHeightDrifts(double length, boolean drifts) {
        assertThat(checks(WALL + "height=2.4 anchor-slip=1 length=" + length, "drift"))
                .isEqualTo(drifts);
    }

    /** (9.22): a cut sheet of h / 4 counts by half its width, and a narrower one not at all. */
    @ParameterizedTest
    @CsvSource({"1.875, 1.5625", "1.87, 1.25"})
    void aCutSheetCountsFromAQuarterOfTheHeight(double length, double counted) {
        Worked wall = calc(WALL + "length=" + length);
        assertThat(wall.in("racking").outcome().trace().value("b_ef")).isCloseTo(counted, Offset.offset(1e-9));
    }

    /** 6.1.5(3) and 9.2.4.2(NA.21), under a stud of 80 × 120 that spreads by 30. */
    @ParameterizedTest
    @CsvSource({"C24, 1.25, 2.5", "GL24h, 1.5, 2.5", "D30, 1, 5.3"})
    void aSolePlate(String grade, double factor, double strength) {
        Worked.of(new ShearWall(
                                Sheathing.of(
                                        Catalogue.installed().board("OSB/3", 0.015),
                                        0.015,
                                        1,
                                        Fastener.of(Fastener.Type.NAIL, 0.0028, 600e3)
                                                .with("l", 0.065),
                                        0.075,
                                        1,
                                        "de"),
                                new Ribs(Catalogue.installed().require(grade), 0.08, 0.12, 0.625),
                                2.5,
                                2.5)
                        .solePlate()
                        .check(Situation.FUNDAMENTAL, LoadDuration.MEDIUM, 10))
                .gives("η", 1e4 / (120 * 110) / (1.2 * factor * strength * MEDIUM));
    }

    /** 9.2.3.2(NA.12) waives the deflection from a depth of l / 4, with sheets of 1 m and fasteners that are not raised. */
    @ParameterizedTest
    @CsvSource({
        "depth=2.5, false",
        "depth=2.4, true",
        "sheet-width=1, false",
        "sheet-width=0.9, true",
        "raised=true, true"
    })
    void aSlenderOrSoftFloorDeflects(String keys, boolean deflects) {
        assertThat(checks(FLOOR + keys, "diaphragm-deflection")).isEqualTo(deflects);
    }

    /** NA.9.2.4.4(NA.1). */
    @ParameterizedTest
    @CsvSource({"4.9, 5", "1.3, 1.25"})
    void aBoardedWallIsNearlySquare(double within, double beyond) {
        stopsBetween(BOARDED, "length", within, beyond);
    }

    /** Table 8.2 asks for (5 + 5 · cos α) · d. */
    @ParameterizedTest
    @CsvSource({"22, true", "24, false"})
    void aBoardsNailsAreSpacedForTheSteeperAngle(int spacing, boolean crowded) {
        // The steeper angle's cosine is 2.5 / √15.25 = 0.640, so 2.8 · (5 + 3.2) = 22.96.
        assertThat(checks(BOARDED + "s=" + spacing, "sheathing-crowding")).isEqualTo(crowded);
    }
}
