package org.kingpost.actions.wind.internal.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.actions.wind.internal.Climates.climate;
import static org.kingpost.actions.wind.internal.building.Halls.ALONE;
import static org.kingpost.actions.wind.internal.building.Halls.DE;
import static org.kingpost.actions.wind.internal.building.Halls.attack;
import static org.kingpost.actions.wind.internal.building.Halls.box;
import static org.kingpost.actions.wind.internal.building.Halls.building;
import static org.kingpost.actions.wind.internal.building.Halls.hall;
import static org.kingpost.actions.wind.internal.building.Halls.sheet;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.wind.internal.cases.Exposure;
import org.kingpost.actions.wind.internal.cases.Layout;
import org.kingpost.actions.wind.internal.cases.Scenario;
import org.kingpost.actions.wind.internal.forces.Friction;
import org.kingpost.actions.wind.internal.tables.Sign;
import org.kingpost.actions.wind.internal.zones.Eaves;
import org.kingpost.actions.wind.internal.zones.Heading;
import org.kingpost.actions.wind.internal.zones.Zone;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Sheet;

/** Closed buildings: EN 1991-1-4 7.2 with the German annex. q_p is 0.80 kN/m² everywhere. */
class BuildingByHandTest {
    private static final Offset<Double> CLOSE = within(1e-3);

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
