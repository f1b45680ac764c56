package org.kingpost.actions.wind.internal.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.actions.wind.internal.Climates.climate;
import static org.kingpost.actions.wind.internal.building.Halls.DE;
import static org.kingpost.actions.wind.internal.building.Halls.attack;
import static org.kingpost.actions.wind.internal.building.Halls.box;
import static org.kingpost.actions.wind.internal.building.Halls.building;
import static org.kingpost.actions.wind.internal.building.Halls.door;
import static org.kingpost.actions.wind.internal.building.Halls.hall;
import static org.kingpost.actions.wind.internal.building.Halls.sheet;
import static org.kingpost.actions.wind.internal.building.Halls.through;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.wind.internal.cases.Exposure;
import org.kingpost.actions.wind.internal.cases.Layout;
import org.kingpost.actions.wind.internal.cases.Scenario;
import org.kingpost.actions.wind.internal.tables.Coefficients;
import org.kingpost.actions.wind.internal.tables.Sign;
import org.kingpost.actions.wind.internal.zones.Eaves;
import org.kingpost.actions.wind.internal.zones.Heading;
import org.kingpost.actions.wind.internal.zones.RoofZones;
import org.kingpost.actions.wind.internal.zones.WallZones;
import org.kingpost.actions.wind.internal.zones.Zoning;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;

/** Openings and the pressure inside: EN 1991-1-4 7.2.9 with the German annex. q_p is 0.80 kN/m² everywhere. */
class InternalPressureByHandTest {
    private static final Offset<Double> CLOSE = within(1e-3);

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
}
