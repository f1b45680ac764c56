package org.kingpost.actions.wind.internal.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.wind.Terrain;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.de.GermanWind;
import org.kingpost.actions.wind.internal.cases.Exposure;
import org.kingpost.actions.wind.internal.cases.Layout;
import org.kingpost.actions.wind.internal.cases.Scenario;
import org.kingpost.actions.wind.internal.forces.Friction;
import org.kingpost.actions.wind.internal.forces.GustResponse;
import org.kingpost.actions.wind.internal.site.Climate;
import org.kingpost.actions.wind.internal.tables.Coefficients;
import org.kingpost.actions.wind.internal.tables.Sign;
import org.kingpost.actions.wind.internal.zones.Eaves;
import org.kingpost.actions.wind.internal.zones.Heading;
import org.kingpost.actions.wind.internal.zones.RoofZones;
import org.kingpost.actions.wind.internal.zones.WallZones;
import org.kingpost.actions.wind.internal.zones.Zone;
import org.kingpost.actions.wind.internal.zones.Zoning;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;

/** Closed buildings: EN 1991-1-4 7.2 with the German annex. q_p is 0.80 kN/m² everywhere. */
class BuildingByHandTest {
    private static final Offset<Double> CLOSE = within(1e-3);
    private static final WindAnnex DE = new GermanWind();
    private static final Company ALONE = new Company(List.of(), List.of(), 0, 0);

    /** In wind toward +x, h/d = 1 and e = 20 m: Table NA.1 has D = 0.8, E = −0.5, A = −1.2 over 4 m, and B = −0.8. */
    private static Hull hall() {
        return box("hall", 0, 0, 10, 20, 10);
    }

    /** Zone 3 by Table NA.B.3. */
    private static Climate climate() {
        return new Climate(
                "",
                new GermanWind(),
                OptionalInt.of(3),
                OptionalDouble.empty(),
                Terrain.named("inland"),
                true,
                0,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of());
    }

    private static Hull box(String id, double x, double y, double width, double length, double height) {
        return new Hull(id, new Placement(x, y, 0), Hull.Form.FLAT, width, length, height, 0, 0, 0, 1, 0, 0, 0, false);
    }

    private static Opening door(String face, double width, double height) {
        return new Opening("door", face, OptionalDouble.empty(), width, height, false);
    }

    private static Permeability through(Opening... openings) {
        return new Permeability(List.of(openings), OptionalDouble.empty(), true);
    }

    private static Building building(Hull hull, Eaves eaves, Opening... openings) {
        return new Building(
                hull, eaves, through(openings), GustResponse.UNKNOWN, false, Friction.Surface.SMOOTH, List.of());
    }

    private static Attack attack(Building building, Heading heading) {
        return new Attack(DE, building, ALONE, heading, z -> 0.8, List.of());
    }

    private static Sheet sheet() {
        return new Sheet(WindAnnex.EN_1991_1_4.symbols());
    }

    private static void inside(Permeability permeability, double least, double greatest) {
        Sheet sheet = sheet();
        sheet.given("h", 10);
        WallZones walls = new WallZones(DE, hall(), Heading.PLUS_X, sheet);
        Zoning roof = RoofZones.of(DE, hall(), Eaves.SHARP, Heading.PLUS_X, sheet.copy());
        ranges(InternalPressure.of(DE, sheet, permeability, false, walls, roof), least, greatest);
    }

    private static void ranges(Coefficients found, double least, double greatest) {
        assertThat(found.least().ten()).isCloseTo(least, CLOSE);
        assertThat(found.greatest().ten()).isCloseTo(greatest, CLOSE);
    }

    /** 6 m² against 4 m²: μ = 0.4, and Figure 7.13 falls from 0.35 at 0.33 to −0.5 at 0.95. */
    @Test
    void aSideWithLessThanTwiceTheOtherOpeningsIsNotDominant() {
        inside(through(door("left", 2, 3), door("right", 2, 2)), 0, 0.35 - 0.85 * 0.07 / 0.62);
    }

    /** 10 m² against 4 m² lies midway between (7.1) and (7.2). */
    @Test
    void aDominantSideSetsThePressure() {
        inside(through(door("left", 2.5, 4), door("right", 2, 2)), 0, 0.825 * 0.8);
    }

    /** The front leaks through 2 m² at a mean of −0.96, and has 23 m² of door in A. The other walls leak through 10 m². */
    @Test
    void leaksCountAsOpenings() {
        Opening gate = new Opening("gate", "front", OptionalDouble.of(0), 4, 5.75, false);

        inside(new Permeability(List.of(gate), OptionalDouble.of(0.02), true), 0.825 * (2 * -0.96 + 23 * -1.2) / 25, 0);
    }

    /** (7.2), and only by accident. */
    @Test
    void aDoorThatOughtToBeShutCountsInAnAccidentAlone() {
        Opening shut = new Opening("door", "left", OptionalDouble.empty(), 2, 3, true);
        Attack attack = attack(building(hall(), Eaves.SHARP, shut), Heading.PLUS_X);

        ranges(attack.inside(false), 0, 0);
        ranges(attack.inside(true), 0, 0.9 * 0.8);
    }

    @Test
    void partsOfOneBuildingShareTheWidestRange() {
        ranges(
                InternalPressure.shared(sheet(), Coefficients.of(0, 0.2), List.of(Coefficients.of(-0.45, 0)), false),
                -0.45,
                0.2);
    }

    /** c_pi = 0.9 · 0.8, on 200 m² of roof. */
    @Test
    void pressureInsideLiftsTheRoof() {
        Exposure hall = new BuildingExposure(
                climate(), building(hall(), Eaves.SHARP, door("left", 2, 3)), new Layout(List.of(hall())));
        Scenario scenario =
                new Scenario(Heading.PLUS_X, Sign.SUCTION, Sign.SUCTION, Sign.PRESSURE, Scenario.Twist.NONE, false);

        assertThat(hall.arrange(scenario).loads().apply(LoadCase.WEIGHT).stream()
                        .filter(load -> load.label().in(Locale.ENGLISH).startsWith("Internal"))
                        .mapToDouble(load -> load.resultant().force().z())
                        .sum())
                .isCloseTo(0.72 * 0.8 * 200, CLOSE);
    }

    @Test
    void anOpeningMayFillItsWallButNotPassIt() {
        through(door("left", 20, 10)).requireFit(hall());
        through(door("left", 20, 10)).requireClosed(hall());

        assertThatThrownBy(() -> through(door("left", 20.1, 1)).requireFit(hall()))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> through(door("left", 1, 10.1)).requireFit(hall()))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() ->
                        through(door("left", 20, 10), door("left", 1, 0.5)).requireClosed(hall()))
                .isInstanceOf(Refusal.class);
    }

    /** 7.2.9(2): the wall and the roof have 200 m² each, of which 30 % are 60 m². */
    @Test
    void anOpenRoofCountsAsAnOpenSide() {
        through(door("left", 10, 6.1), door("roof", 10, 5.9)).requireClosed(hall());

        assertThatThrownBy(() ->
                        through(door("left", 10, 6.1), door("roof", 10, 6.1)).requireClosed(hall()))
                .isInstanceOf(Refusal.class);
    }

    /** 7.2.9(2) says more than 30 %. */
    @Test
    void twoSidesMayBeOpenByThirtyPerCent() {
        assertThatCode(() -> through(door("left", 10, 6), door("right", 10, 6)).requireClosed(hall()))
                .doesNotThrowAnyException();
    }

    @Test
    void anOpeningThatEndsBeyondItsWallIsRefusedWhereItStarts() {
        Opening door = new Opening("door", "left", OptionalDouble.of(19), 2, 2, false);

        assertThat(catchThrowableOfType(Refusal.class, () -> through(door).requireFit(hall()))
                        .problems()
                        .get(0)
                        .field())
                .isEqualTo("start");
    }

    /** (7.1), on the limit of 7.2.9(4). */
    @Test
    void aSideWithTwiceTheOtherOpeningsIsDominant() {
        inside(through(door("left", 2, 4), door("right", 2, 2)), 0, 0.75 * 0.8);
    }

    /** Figure 7.13 as secondary sources read it: μ, h/d and c_pi. The other openings are alike on three sides. */
    @Test
    void evenOpeningsFollowTheFigure() {
        for (double[] row : new double[][] {
            {0.9, 0.25, -0.3},
            {0.95, 1, -0.5},
            {0.95, 0.5, -0.3 - 0.2 / 3},
            {0.4, 0.25, 0.35 - 0.65 * 0.07 / 0.57},
            {0.9, 1, 0.35 - 0.85 * 0.57 / 0.62}
        }) {
            Hull hull = box("", 0, 0, 10 / row[1], 20, 10);
            double third = row[0] / 3;
            Attack attack = attack(
                    building(
                            hull,
                            Eaves.SHARP,
                            door("left", 1 - row[0], 1),
                            door("right", third, 1),
                            door("front", third, 1),
                            door("back", third, 1)),
                    Heading.PLUS_X);

            ranges(attack.inside(false), Math.min(row[2], 0), Math.max(row[2], 0));
        }
    }

    /**
     * (7.3) counts c_pe ≤ 0. At 45°, Table 7.3a runs from 0 to +0.7, so μ is 0.6 or 0.3. At 5° it is never above 0, so μ is 0.6.
     */
    @Test
    void anOpeningWithoutPressureCountsAsUnderSuction() {
        double atSixTenths = 0.35 - 0.85 * 0.27 / 0.62;
        DoubleFunction<Coefficients> pitched = pitch -> attack(
                        building(
                                new Hull(
                                        "",
                                        Placement.ORIGIN,
                                        Hull.Form.MONOPITCH,
                                        10,
                                        20,
                                        10,
                                        pitch,
                                        pitch,
                                        pitch,
                                        1,
                                        0,
                                        0,
                                        0,
                                        false),
                                Eaves.SHARP,
                                door("left", 4, 1),
                                door("right", 3, 1),
                                door("roof", 3, 1)),
                        Heading.PLUS_X)
                .inside(false);

        ranges(pitched.apply(45), atSixTenths, 0.35);
        ranges(pitched.apply(5), atSixTenths, 0);
    }

    /** (7.2) for either door alone: 0.9 · 0.8 and 0.9 · −0.5. Both together give less, and each state is written out once. */
    @Test
    void anyOneDoorMayFail() {
        Function<String, Opening> shut = face -> new Opening(face, face, OptionalDouble.empty(), 2, 3, true);
        Attack attack = attack(building(hall(), Eaves.SHARP, shut.apply("left"), shut.apply("right")), Heading.PLUS_X);

        ranges(attack.inside(true), -0.45, 0.72);
        assertThat(attack.chapter(Heading.PLUS_X)
                        .outcome()
                        .trace()
                        .find("c_pi_max")
                        .orElseThrow()
                        .remark()
                        .in(Locale.ENGLISH))
                .contains("by accident");
    }

    /** 5.3(4): 10 m broad and 20 m deep, a hall of 2.5 m has 300 m² against 50 m², and one of 5 m has 400 m² against 100 m². */
    @Test
    void frictionIsLeftOutUpToFourTimesTheFacesAcrossTheWind() {
        assertThat(attack(building(box("", 0, 0, 20, 10, 2.5), Eaves.SHARP), Heading.PLUS_X)
                        .friction()
                        .swept())
                .isNotEmpty();
        assertThat(attack(building(box("", 0, 0, 20, 10, 5), Eaves.SHARP), Heading.PLUS_X)
                        .friction())
                .isEqualTo(new Friction(List.of(), 0));
    }

    /** The gables of 10 m by 2 m and their triangles lie along the wind, and a roof of 10 by 10 m in plan may. */
    @Test
    void aRoofLiesAlongTheWindUpToFifteenDegrees() {
        DoubleUnaryOperator along = pitch -> attack(
                        building(
                                new Hull(
                                        "",
                                        Placement.ORIGIN,
                                        Hull.Form.MONOPITCH,
                                        10,
                                        10,
                                        2,
                                        pitch,
                                        pitch,
                                        pitch,
                                        1,
                                        0,
                                        0,
                                        0,
                                        false),
                                Eaves.SHARP),
                        Heading.PLUS_X)
                .chapter(Heading.PLUS_X)
                .outcome()
                .trace()
                .value("A_par");

        assertThat(along.applyAsDouble(15)).isCloseTo(40 + 100 * 0.267949 + 100 / 0.965926, CLOSE);
        assertThat(along.applyAsDouble(16)).isCloseTo(40 + 100 * 0.286745, CLOSE);
    }

    /** 7.2.7(4): 0.05 · 0.8 · 16 m². */
    @Test
    void aSmallRoofOfSeveralSpansTakesItsLeastForce() {
        Hull spans = new Hull("", Placement.ORIGIN, Hull.Form.MULTISPAN, 4, 4, 3, 5, 5, 5, 2, 0, 0, 0, false);
        Exposure shed = new BuildingExposure(climate(), building(spans, Eaves.SHARP), new Layout(List.of(spans)));
        Scenario scenario =
                new Scenario(Heading.PLUS_X, Sign.SUCTION, Sign.SUCTION, Sign.PRESSURE, Scenario.Twist.NONE, false);

        assertThat(shed.arrange(scenario).loads().apply(LoadCase.WEIGHT).stream()
                        .filter(load -> load.face().kind() == Face.Kind.ROOF)
                        .mapToDouble(load -> load.resultant().force().x())
                        .sum())
                .isCloseTo(0.64, CLOSE);
    }

    @Test
    void bodiesOfOneSizeNeitherRaiseNorHoldEachOther() {
        Layout layout = new Layout(List.of(hall(), box("twin", 9, 0, 10, 20, 10)));

        assertThat(Company.of(hall(), layout)).isEqualTo(new Company(List.of("twin"), List.of("twin"), 0, 0));
        assertThat(Company.of(hall(), layout).problems())
                .extracting(Problem::severity)
                .containsExactly(Problem.Severity.WARNING, Problem.Severity.NOTE);
        assertThat(ALONE.problems()).isEmpty();
    }

    @Test
    void aCanopyIsOnAWallIfItsFreeEdgeIsOutsideAndTheWallRightBehind() {
        Hull overhanging = new Hull("", Placement.ORIGIN, Hull.Form.FLAT, 10, 20, 10, 0, 0, 0, 1, 0, 1, 1, false);

        assertThat(Layout.standsAgainst(box("", 9, 5, 1.2, 4, 3), Heading.PLUS_X, hall()))
                .isTrue();
        assertThat(Layout.standsAgainst(box("", 8, 5, 1.9, 4, 3), Heading.PLUS_X, hall()))
                .isFalse();
        assertThat(Layout.standsAgainst(box("", 11.4, 5, 2, 4, 3), Heading.PLUS_X, overhanging))
                .isTrue();
        assertThat(Layout.standsAgainst(box("", 0.8, 5, 2, 4, 3), Heading.PLUS_X, box("", 0, 0, 0.8, 20, 3)))
                .isTrue();
    }

    /** 7.2.7(4). */
    @Test
    void onlyWindAcrossSeveralSpansHasALeastForce() {
        Hull spans = new Hull("", Placement.ORIGIN, Hull.Form.MULTISPAN, 20, 10, 5, 15, 15, 15, 2, 0, 0, 0, false);

        assertThat(attack(building(spans, Eaves.SHARP), Heading.PLUS_X).leastForce())
                .isCloseTo(0.05 * 0.8 * 200, CLOSE);
        assertThat(attack(building(spans, Eaves.SHARP), Heading.PLUS_Y).leastForce())
                .isZero();
    }

    /** Table 7.9 with return corners. The parapet is 1 m high, and runs from y = −1 to 21 m. */
    @Test
    void aParapetRunsTheWholeLengthOfTheRoof() {
        Hull hull = new Hull("", Placement.ORIGIN, Hull.Form.FLAT, 10, 20, 8, 0, 0, 0, 1, 0, 0.5, 1, false);
        Building building = building(hull, new Eaves(Eaves.Type.PARAPET, 1, 0));
        List<Zone> windward = Parapets.zones(building, Heading.PLUS_X, sheet()).subList(0, 8);

        assertThat(building.top()).isEqualTo(9);
        assertThat(windward.stream()
                        .mapToDouble(zone -> zone.values().least().ten())
                        .toArray())
                .containsExactly(new double[] {2.1, 1.8, 1.4, 1.2, 2.1, 1.8, 1.4, 1.2}, CLOSE);
        assertThat(windward.stream()
                        .mapToDouble(zone -> zone.pieces().get(0).area().least(Point::x))
                        .toArray())
                .containsExactly(new double[] {-1, -0.7, 1, 3, 20.7, 19, 17, 10}, CLOSE);
        assertThat(building(hull, new Eaves(Eaves.Type.CURVED, 1, 0)).top()).isEqualTo(8);
    }

    /** NDP 7.2.10(3): ±0.5, with the sign of c_pe. */
    @Test
    void aVentilatedCladdingTakesHalfTheVelocityPressure() {
        for (double sign : new double[] {1, -1}) {
            Sheet sheet = sheet();
            sheet.given("q_p", 0.8);
            sheet.given("c_pe", sign * 0.7);
            sheet.given("c_pi", 0);

            assertThat(new Skins(true, Skins.Kind.POROUS_OUTER, 0.04, true, 0.01).share(DE, sheet))
                    .isEmpty();
            assertThat(sheet.value("w_outer")).isCloseTo(sign * 0.5 * 0.8, CLOSE);
        }
    }

    @Test
    void aWingTakesTheHeightOfItsHouseAndIsHeldByIt() {
        Hull wing = box("wing", 9.9, 5, 4, 3, 6);
        Layout layout = new Layout(List.of(hall(), wing, box("shed", 30, 0, 20, 20, 12)));

        assertThat(Company.of(wing, layout)).isEqualTo(new Company(List.of("hall"), List.of("hall"), 10, 10));
        assertThat(Company.of(hall(), layout)).isEqualTo(new Company(List.of("wing"), List.of("wing"), 0, 0));
    }

    /** A gap or an overlap of less than 5 cm is a joint. */
    @Test
    void bodiesThatOnlyTouchAreNotOneBuilding() {
        Layout layout = new Layout(List.of(
                hall(),
                box("left", -2.04, 5, 2, 2, 3),
                box("right", 10.04, 5, 2, 2, 3),
                box("front", 4, -2.04, 2, 2, 3),
                box("back", 4, 20.04, 2, 2, 3),
                box("apart", 10.06, 10, 2, 2, 3),
                box("joined", -1.96, 10, 2, 2, 3),
                box("wing", -1.94, -1.94, 2, 2, 3)));
        Company company = Company.of(hall(), layout);

        assertThat(company.touching()).containsExactly("left", "right", "front", "back", "joined", "wing");
        assertThat(company.parts()).containsExactly("wing");
    }

    @Test
    void aCanopyStandsAgainstAWallWithinHalfAMetre() {
        assertThat(Layout.standsAgainst(box("", 10.4, 5, 2, 4, 3), Heading.PLUS_X, hall()))
                .isTrue();
        assertThat(Layout.standsAgainst(box("", 3, 20.4, 4, 2, 3), Heading.PLUS_Y, hall()))
                .isTrue();
        assertThat(Layout.standsAgainst(box("", 10.53, 5, 2, 4, 3), Heading.PLUS_X, hall()))
                .isFalse();
        assertThat(Layout.standsAgainst(box("", 10.4, 5, 2, 4, 3), Heading.MINUS_X, hall()))
                .isFalse();
    }
}
