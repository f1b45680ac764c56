package org.kingpost.actions.wind.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.AreaLoad;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.de.GermanWind;
import org.kingpost.actions.wind.internal.tables.Coefficients;
import org.kingpost.actions.wind.internal.tables.Cpe;
import org.kingpost.actions.wind.internal.tables.Sign;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;

/** Which zone lies where, and with which c_pe,10: EN 1991-1-4 7.2. Points lie just to either side of the borders. */
class ZonesByHandTest {
    private static final Offset<Double> CLOSE = within(1e-4);
    private static final WindAnnex DE = new GermanWind();

    private static Hull hull(Hull.Form form, double width, double length, double pitch, double pitchRight, int spans) {
        return new Hull("", Placement.ORIGIN, form, width, length, 10, pitch, pitchRight, pitch, spans, 0, 0, 0, false);
    }

    private static Hull hipped(double length, double pitch, double hipPitch) {
        return new Hull(
                "", Placement.ORIGIN, Hull.Form.HIPPED, 10, length, 10, pitch, pitch, hipPitch, 1, 0, 0, 0, false);
    }

    /** 20 m wide, with its eaves at 10 m. */
    private static Hull barrel(double rise) {
        return barrel(20, rise);
    }

    private static Hull barrel(double width, double rise) {
        return new Hull("", Placement.ORIGIN, Hull.Form.BARREL, width, 30, 10, 0, 0, 0, 1, rise, 0, 0, false);
    }

    private static Sheet sheet(Hull hull) {
        Sheet sheet = new Sheet(WindAnnex.EN_1991_1_4.symbols());
        sheet.given("h", hull.height());
        return sheet;
    }

    /** The zones of a roof, which must cover it once. */
    private static Plan roof(Hull hull, Heading heading) {
        Zoning zoning = RoofZones.of(DE, hull, Eaves.SHARP, heading, sheet(hull));
        return new Plan(zoning, false).covers(hull.width() * hull.length());
    }

    private static void refused(Hull hull, Heading heading) {
        assertThatThrownBy(() -> roof(hull, heading)).isInstanceOf(Refusal.class);
    }

    /** Table 7.4a. The ridge is at 10 · tan 15° / (tan 30° + tan 15°) = 3.17 m, and e = 10 m. */
    @Test
    void eachSlopeTakesTheValuesOfItsOwnPitch() {
        Hull hull = hull(Hull.Form.DUOPITCH, 10, 10, 30, 15, 1);

        roof(hull, Heading.PLUS_X)
                .has(0.9, 2.4, "F", -0.5, 0.7)
                .has(0.9, 2.6, "G", -0.5, 0.7)
                .has(1.1, 5, "H", -0.2, 0.4)
                .has(4.1, 5, "J", -1.0, 0)
                .has(4.2, 5, "I", -0.4, 0);
        roof(hull, Heading.MINUS_X)
                .has(9.1, 7.6, "F", -0.9, 0.2)
                .has(9.1, 7.4, "G", -0.8, 0.2)
                .has(8.9, 5, "H", -0.3, 0.2)
                .has(2.2, 5, "J", -0.5, 0)
                .has(2.1, 5, "I", -0.4, 0);
    }

    /** Table 7.4b, on the same roof. */
    @Test
    void alongTheRidgeTheEdgeStripStartsAtTheGable() {
        roof(hull(Hull.Form.DUOPITCH, 10, 10, 30, 15, 1), Heading.PLUS_Y)
                .has(2.4, 0.1, "F", -1.1)
                .has(2.6, 0.9, "G", -1.4)
                .has(7.4, 0.1, "G", -1.3)
                .has(7.6, 0.9, "F", -1.3)
                .has(1, 1.1, "H", -0.8)
                .has(8, 4.9, "H", -0.6)
                .has(8, 5.1, "I", -0.5);
    }

    /** 7.2.3(1). The barrels meet their eaves at 2 · atan 0.043 = 4.92° and 2 · atan 0.044 = 5.04°. */
    @Test
    void aRoofIsFlatBelowFiveDegrees() {
        assertThat(RoofZones.isFlat(hull(Hull.Form.MONOPITCH, 10, 10, 4.9, 4.9, 1)))
                .isTrue();
        assertThat(RoofZones.isFlat(hull(Hull.Form.MONOPITCH, 10, 10, 5, 5, 1))).isFalse();
        assertThat(RoofZones.isFlat(barrel(0.43))).isTrue();
        assertThat(RoofZones.isFlat(barrel(0.44))).isFalse();
    }

    /** Tables 7.4 and 7.5 have no row between −5° and 5°, and no trough steeper than 45°. */
    @Test
    void aSlopeThatNoTableCoversIsRefused() {
        refused(hull(Hull.Form.DUOPITCH, 10, 10, 15, 4, 1), Heading.PLUS_X);
        refused(hipped(20, 4, 30), Heading.PLUS_X);
        refused(hipped(100, 30, 4), Heading.PLUS_Y);
        refused(hull(Hull.Form.MULTISPAN, 20, 10, 4, 15, 2), Heading.PLUS_X);
        refused(hull(Hull.Form.MULTISPAN, 20, 10, 15, 4, 2), Heading.PLUS_X);
        refused(hull(Hull.Form.MULTISPAN, 20, 10, 46, 15, 2), Heading.PLUS_X);
    }

    /** Table 7.4a has H = −0.8 at −45°, and J = −0.6 or +0.2 at −5°. The valley is at 0.8 m. */
    @Test
    void aTroughLiesBetweenFiveAndFortyFiveDegrees() {
        roof(hull(Hull.Form.DUOPITCH, 10, 5, -45, -5, 1), Heading.PLUS_X)
                .has(0.7, 2, "H", -0.8)
                .has(1, 2, "J", -0.6, 0.2);
        refused(hull(Hull.Form.DUOPITCH, 10, 10, -45.1, -10, 1), Heading.PLUS_X);
        refused(hull(Hull.Form.DUOPITCH, 10, 10, -10, -4.9, 1), Heading.PLUS_X);
        assertThatThrownBy(() -> roof(hull(Hull.Form.DUOPITCH, 10, 10, 0.5, 30, 1), Heading.PLUS_X))
                .hasMessageContainingAll("75°")
                .hasMessageNotContaining("45°");
    }

    /** Table 7.5 has G = −1.2 or 0 at 5°. */
    @Test
    void theTablesEndAtTheirFirstAndLastRows() {
        roof(hipped(20, 5, 5), Heading.PLUS_X).has(0.1, 10, "G", -1.2, 0);
        roof(hipped(20, 5, 5), Heading.PLUS_Y).has(5, 0.1, "G", -1.2, 0);
        refused(hipped(20, 75.1, 75), Heading.PLUS_X);
        refused(hipped(20, 75, 75.1), Heading.PLUS_Y);
        refused(hull(Hull.Form.MONOPITCH, 10, 10, 75.1, 75.1, 1), Heading.PLUS_X);
        refused(hull(Hull.Form.MULTISPAN, 20, 10, 15, 45.1, 2), Heading.PLUS_X);
    }

    /** Table 7.5 at 45°, with e = 10 m. At 0.5 m from an end, the hips are at 0.5 / tan 30° = 0.87 m from the sides. */
    @Test
    void aWindwardHipSetsAllValues() {
        roof(hipped(20, 30, 45), Heading.PLUS_Y)
                .has(5, 0.5, "G", 0, 0.7)
                .has(1, 1, "L", -1.3)
                .has(0.5, 4.9, "M", -0.8)
                .has(0.5, 5.1, "N", -0.2)
                .has(1.8, 19.5, "J", -0.6)
                .has(1.9, 19.5, "I", -0.3);
    }

    /** Table 7.5 at 30°, with e = 20 m. */
    @Test
    void acrossAHippedRoofAStripFollowsTheRidge() {
        roof(hipped(20, 30, 45), Heading.PLUS_X)
                .has(1.9, 4.9, "F", -0.5, 0.5)
                .has(1.9, 5.1, "G", -0.5, 0.7)
                .has(6.9, 10, "K", -0.5)
                .has(7.1, 10, "I", -0.4);
    }

    /**
     * Figure 7.11 at f/d = 0.25 and h/d = 0.5. A lies midway between −1.2 and −0.35, or a sixth of the way from 0 to 0.8;
     * B lies 4/9 of the way from −0.75 to −1.2.
     */
    @Test
    void aBarrelHasAQuarterAHalfAndAQuarter() {
        roof(barrel(5), Heading.PLUS_X)
                .has(4.9, 9, "A", -0.775, 0.8 / 6)
                .has(5.1, 9, "B", -0.95)
                .has(14.9, 9, "B", -0.95)
                .has(15.1, 9, "C", -0.4);
    }

    /** Figure 7.11 begins at f/d = 0.05, and has two values from 0.2 to 0.3. No quotient here is exact in binary. */
    @Test
    void theLimitsOfABarrelsRiseAreInclusive() {
        roof(barrel(9, 2.7), Heading.PLUS_X).has(1, 9, "A", -0.35, 0.8 / 3);
        roof(barrel(9, 2.71), Heading.PLUS_X).has(1, 9, "A", 0.8 * (2.71 / 9 - 0.2) / 0.3);
        roof(barrel(7, 1.4), Heading.PLUS_X).has(1, 9, "A", -1.2, 0);
        roof(barrel(7, 1.39), Heading.PLUS_X).has(1, 9, "A", -1.2);
        roof(barrel(7, 0.35), Heading.PLUS_X)
                .has(1, 9, "A", -0.95)
                .has(3, 9, "B", -0.75)
                .has(6, 9, "C", -0.55);
        refused(barrel(7, 0.34), Heading.PLUS_X);
    }

    /** At f/d = 0.4 only the rising curve is left. */
    @Test
    void aHighBarrelHasNoSuctionToWindward() {
        roof(barrel(8), Heading.PLUS_X).has(1, 9, "A", 0.8 * 2 / 3);
    }

    /** Figure 7.10 (c): Table 7.3a, then Table 7.4a at −15° and −30°. The ridges are 3.17 m into each span of 10 m. */
    @Test
    void troughsBehindTheFirstAreSheltered() {
        Plan plan = roof(hull(Hull.Form.MULTISPAN, 40, 10, 30, 15, 4), Heading.PLUS_X)
                .has(0.9, 5, "G", -0.5, 0.7)
                .has(2, 5, "H", -0.2, 0.4)
                .has(5, 5, "H", -0.9)
                .has(12, 5, "I", -0.6)
                .has(15, 5, "H", 0.8 * -0.9)
                .has(22, 5, "I", 0.8 * -0.6)
                .has(25, 5, "H", 0.6 * -0.9);

        assertThat(plan.at(15, 5).values().least().one()).isCloseTo(0.8 * -1.2, CLOSE);
    }

    /** Table 7.4b at −30° and −15°, with e = 20 m. */
    @Test
    void windAlongTroughsIsNotReduced() {
        roof(hull(Hull.Form.MULTISPAN, 20, 30, 30, 15, 2), Heading.PLUS_Y)
                .has(1, 1, "F", -1.5)
                .has(4, 1, "F", -1.9)
                .has(12, 5, "H", -1.0)
                .has(15, 5, "H", -0.8);
    }

    /** The ridges are 9.33 m into each span, and 2.5 m above the eaves. Table NA.1 at h/d = 12.5 / 50 gives E and D. */
    @Test
    void theSteepSidesOfASawtoothGoWithTheNextSlopeOrCountAsAWall() {
        Hull hull = hull(Hull.Form.SAWTOOTH, 50, 10, 15, 75, 5);

        roof(hull, Heading.PLUS_X)
                .has(5, 5, "H", -0.3, 0.2)
                .has(9.7, 5, "H", 0.8 * -0.3, -0.4)
                .has(15, 5, "H", 0.8 * -0.3, -0.4)
                .has(25, 5, "H", 0.6 * -0.3, -0.4)
                .has(49.7, 5, "E", -0.3);
        roof(hull, Heading.MINUS_X)
                .has(49.7, 5, "D", 0.7)
                .has(45, 5, "H", -0.9)
                .has(35, 5, "H", 0.8 * -0.9)
                .has(25, 5, "H", 0.6 * -0.9);
    }

    @Test
    void behindASpanUnderPressureThereIsSuction() {
        roof(hull(Hull.Form.SAWTOOTH, 8, 10, 60, 90, 2), Heading.PLUS_X)
                .has(2, 5, "H", 0.7)
                .has(6, 5, "H", -0.4);
    }

    /** Table 7.4a at 30° and Table 7.5 at 45°, on roofs as small as a dormer's. e is 1 m. */
    @Test
    void aSmallRoofIsCoveredToo() {
        roof(hull(Hull.Form.DUOPITCH, 1, 1, 30, 30, 1), Heading.PLUS_X).has(0.55, 0.5, "J", -0.5, 0);
        roof(new Hull("", Placement.ORIGIN, Hull.Form.HIPPED, 1, 1, 10, 45, 45, 45, 1, 0, 0, 0, false), Heading.PLUS_Y)
                .has(0.5, 0.9, "I", -0.3);
    }

    /** Table 7.2: F is −1.6 at h_p/h = 0.025, and −1.2 from 0.1. */
    @Test
    void aParapetOutsideTheTableIsPointedOut() {
        Hull hull = hull(Hull.Form.FLAT, 10, 10, 0, 0, 1);
        DoubleFunction<Zoning> behind =
                height -> RoofZones.of(DE, hull, new Eaves(Eaves.Type.PARAPET, height, 0), Heading.PLUS_X, sheet(hull));

        new Plan(behind.apply(0.25), false).has(0.1, 0.1, "F", -1.6);
        assertThat(behind.apply(1).problems()).isEmpty();
        assertThat(behind.apply(0.24).problems()).singleElement().matches(note -> note.in(Locale.ENGLISH)
                .contains("too small"));
        assertThat(behind.apply(1.01).problems()).singleElement().matches(note -> note.in(Locale.ENGLISH)
                .contains("last row"));
        assertThat(roof(hull, Heading.PLUS_X).zoning().problems()).isEmpty();
    }

    /** Table 7.3a at 15° and at 45°, where the suction is nothing. */
    @Test
    void aSawtoothIsOneFromSixtyDegrees() {
        Plan plan = roof(hull(Hull.Form.SAWTOOTH, 20, 10, 15, 60, 2), Heading.PLUS_X)
                .has(15, 5, "H", 0.8 * -0.3, -0.4);

        assertThat(plan.zoning().problems().get(0).in(Locale.ENGLISH)).contains("-0.4");
        roof(hull(Hull.Form.SAWTOOTH, 8, 10, 45, 90, 2), Heading.PLUS_X).has(6, 5, "H", 0, -0.4);
    }

    /** Figure 7.11 as a secondary source reads it. The eaves are on the ground. */
    @Test
    void aBarrelOnTheGroundIsUnderPressureToWindward() {
        DoubleFunction<Plan> rising = rise -> roof(
                new Hull("", Placement.ORIGIN, Hull.Form.BARREL, 20, 30, 0, 0, 0, 0, 1, rise, 0, 0, false),
                Heading.PLUS_X);

        rising.apply(1).has(1, 9, "A", 0.1);
        rising.apply(10).has(1, 9, "A", 0.8).has(10, 9, "B", -1.2).has(19, 9, "C", -0.4);
        roof(barrel(2), Heading.PLUS_X).has(1, 9, "A", -1.2).has(19, 9, "C", -0.4);
    }

    /** Table 7.4a at 45°: no suction, and so no load. A small area may have a load where a large one has none. */
    @Test
    void onlyAZoneWithoutAnyPressureHasNoLoad() {
        Face wall = hull(Hull.Form.FLAT, 10, 10, 0, 0, 1).walls().get(0);
        Function<Cpe, List<AreaLoad>> loads = values -> SurfacePressure.loads(
                LoadCase.WEIGHT,
                new Zone("F", Piece.all(wall), new Coefficients(values, values), Zone.Side.WINDWARD, 10),
                Sign.SUCTION,
                1,
                Text.EMPTY);

        assertThat(loads.apply(Cpe.of(-0.0))).isEmpty();
        assertThat(loads.apply(Cpe.of(1))).hasSize(1);
        assertThat(loads.apply(new Cpe(0, 1))).hasSize(1);
    }

    /** Table 7.4a at −45°. */
    @Test
    void aSawtoothWithoutSteepSidesIsARowOfTroughs() {
        roof(hull(Hull.Form.SAWTOOTH, 20, 10, 15, 45, 2), Heading.PLUS_X).has(9, 5, "H", -0.8);
    }

    /** Table 7.3b at 15°, with e = 20 m. */
    @Test
    void windAlongASawtoothSucksAtItsUprightSides() {
        Plan plan = roof(hull(Hull.Form.SAWTOOTH, 20, 20, 15, 90, 2), Heading.PLUS_Y)
                .has(1, 1, "Flow", -1.6)
                .has(19, 1, "Fup", -2.4);

        new Plan(plan.zoning(), true)
                .has(1.9, 11, "G", -1.9)
                .has(2.1, 11, "H", -0.8)
                .has(10.1, 11, "I", -0.7);
    }

    /** 7.2.1(3), with Table NA.1 at h/d = 1 and e = 8 m. */
    @Test
    void anOverhangTakesThePressureOfTheWallBelowIt() {
        Hull hull = new Hull("", Placement.ORIGIN, Hull.Form.FLAT, 10, 8, 10, 0, 0, 0, 1, 0, 0.5, 0.5, false);

        new Plan(new WallZones(DE, hull, Heading.PLUS_X, sheet(hull)).undersides(), false)
                .covers(11 * 9 - 10 * 8)
                .has(-0.2, -0.2, "D", 0.8)
                .has(0.1, -0.2, "A", -1.2)
                .has(1.7, 8.2, "B", -0.8)
                .has(8.1, 8.2, "C", -0.5)
                .has(10.2, 4, "E", -0.5);
    }

    /** Note 2 of Table 7.1: 10 m and 8.9 m over a depth of 1.8 m are 5.6 and 4.9. */
    @Test
    void onlyWhatStandsFreeCountsAsSlender() {
        Hull hull = hull(Hull.Form.FLAT, 1.8, 10, 0, 0, 1);
        WallZones walls = new WallZones(DE, hull, Heading.PLUS_X, sheet(hull));

        assertThat(walls.isTooSlenderAbove(0)).isTrue();
        assertThat(walls.isTooSlenderAbove(1.1)).isFalse();
    }

    /** Zone A of Table NA.1, with q_p = 0.5 kN/m². */
    @Test
    void thePeakIsWhatASmallAreaGains() {
        Face wall = hull(Hull.Form.FLAT, 10, 10, 0, 0, 1).walls().get(0);
        Cpe values = new Cpe(-1.2, -1.4);
        Zone zone = new Zone("A", Piece.all(wall), new Coefficients(values, values), Zone.Side.WINDWARD, 10);
        AreaLoad load = SurfacePressure.loads(LoadCase.WEIGHT, zone, Sign.SUCTION, 0.5, Text.EMPTY)
                .get(0);

        assertThat(load.value().atOrigin()).isCloseTo(-0.6, CLOSE);
        assertThat(load.peak()).isCloseTo(-0.7 + 0.6, CLOSE);
    }

    /** 7.2.1(2): a table holds for 45° to either side. */
    @Test
    void aTurnedShapeMeetsTheWindAtItsNearestSide() {
        assertThat(Heading.PLUS_Y.within(new Placement(0, 0, 44))).isEqualTo(Heading.PLUS_Y);
        assertThat(Heading.PLUS_Y.within(new Placement(0, 0, 46))).isEqualTo(Heading.PLUS_X);
        assertThat(Heading.PLUS_Y.within(new Placement(0, 0, 180))).isEqualTo(Heading.MINUS_Y);
        assertThat(Heading.PLUS_Y.within(new Placement(0, 0, -90))).isEqualTo(Heading.MINUS_X);
    }
}
