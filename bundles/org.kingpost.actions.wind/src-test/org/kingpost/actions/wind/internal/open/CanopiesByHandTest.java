package org.kingpost.actions.wind.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.actions.wind.internal.Climates.climate;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.AreaLoad;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.geometry.Resultant;
import org.kingpost.actions.wind.internal.cases.Exposure;
import org.kingpost.actions.wind.internal.cases.Scenario;
import org.kingpost.actions.wind.internal.forces.Friction;
import org.kingpost.actions.wind.internal.forces.GustResponse;
import org.kingpost.actions.wind.internal.tables.Sign;
import org.kingpost.actions.wind.internal.zones.FreeWall;
import org.kingpost.actions.wind.internal.zones.Heading;
import org.kingpost.contributions.Outcome;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Step;
import org.kingpost.formula.Trace;

/** Canopies and signboards: EN 1991-1-4 7.3 and 7.4, and Annex NA.V. q_p is 0.80 kN/m² everywhere. */
class CanopiesByHandTest {
    private static final Offset<Double> CLOSE = within(1e-6);

    private static Hull hull(Hull.Form form, double width, double eaves, double pitch, double pitchRight, int spans) {
        return new Hull("", Placement.ORIGIN, form, width, 20, eaves, pitch, pitchRight, pitch, spans, 0, 0, 0, true);
    }

    /** 20 m long, in spans of 10 m, and of unknown blockage. */
    private static FreeCanopy canopy(Hull.Form form, double pitch, double pitchRight, int spans) {
        return new FreeCanopy(
                climate(),
                hull(form, 10 * spans, 3, pitch, pitchRight, spans),
                OptionalDouble.empty(),
                Friction.Surface.SMOOTH,
                GustResponse.UNKNOWN);
    }

    private static List<AreaLoad> local(Exposure canopy, Sign sign) {
        return canopy.local(sign).orElseThrow().loads().apply(LoadCase.WEIGHT);
    }

    private static List<AreaLoad> loads(Exposure shape, Heading heading, Sign windward, Sign leeward) {
        return shape.arrange(new Scenario(heading, windward, leeward, Sign.SUCTION, Scenario.Twist.NONE, false))
                .loads()
                .apply(LoadCase.WEIGHT);
    }

    private static Resultant sum(List<AreaLoad> loads) {
        return loads.stream().map(AreaLoad::resultant).reduce(Resultant.ZERO, Resultant::plus);
    }

    private static void has(List<AreaLoad> loads, double x, double y, double coefficient) {
        Point point = new Point(x, y);
        assertThat(loads.stream()
                        .filter(load -> load.area().contains(point, 1e-9))
                        .mapToDouble(load -> load.value().at(point) / 0.8)
                        .toArray())
                .as("at %s, %s", x, y)
                .containsExactly(new double[] {coefficient}, CLOSE);
    }

    private static Exposure board(double width, double clearance) {
        return Board.of(climate(), "", Placement.ORIGIN, width, 2, clearance, Friction.Surface.SMOOTH);
    }

    private static WallCanopy onWall(double eaves, double pitch) {
        return new WallCanopy(climate(), hull(Hull.Form.MONOPITCH, 2, eaves, pitch, pitch, 1), Heading.PLUS_X, 5, 7);
    }

    /**
     * Table 7.7 at 10° and 20°. The ridge is at 10 · tan 20° / (tan 10° + tan 20°) = 6.74 m. B is 2 m wide, C is 1 m, and D
     * 1 m to either side of the ridge.
     */
    @Test
    void eachSlopeOfACanopyHasItsOwnZones() {
        FreeCanopy canopy = canopy(Hull.Form.DUOPITCH, 10, 20, 1);
        List<AreaLoad> down = local(canopy, Sign.PRESSURE);
        List<AreaLoad> up = local(canopy, Sign.SUCTION);

        assertThat(sum(down).force().z()).isNegative();
        assertThat(down.stream().mapToDouble(load -> load.area().area()).sum()).isCloseTo(200, CLOSE);
        has(down, 0.9, 10, 1.4);
        has(down, 1.1, 2.1, 0.7);
        has(down, 1.1, 1.9, 1.8);
        has(down, 5.7, 10, 0.7);
        has(down, 5.8, 10, 0.4);
        has(down, 7.7, 10, 0.4);
        has(down, 7.8, 17.9, 1.1);
        has(down, 8.9, 18.1, 1.9);
        has(down, 9.1, 10, 1.5);
        has(up, 3, 10, -1.3);
        has(up, 6, 10, -1.8);
        has(up, 7, 10, -2.1);
        has(up, 9.5, 19, -2.2);
    }

    /** Table 7.7 at 10°, times ψ_mc of Table 7.8. */
    @Test
    void eachBayHasItsOwnEdgesAndItsOwnFactor() {
        FreeCanopy canopy = canopy(Hull.Form.MULTISPAN, 10, 10, 3);
        List<AreaLoad> down = local(canopy, Sign.PRESSURE);

        has(down, 9.1, 10, 1.4);
        has(down, 10.9, 10, 0.9 * 1.4);
        has(down, 11.1, 10, 0.9 * 0.7);
        has(down, 14.1, 10, 0.9 * 0.4);
        has(down, 22, 10, 0.7);
        has(local(canopy, Sign.SUCTION), 12, 10, 0.7 * -1.3);
    }

    /** Table 7.7 has c_f = +0.4 at 10° and +0.6 at 20°; 7.3(6) loads one slope of each bay alone. */
    @Test
    void everyBayRepeatsItsTwoSlopes() {
        FreeCanopy canopy = canopy(Hull.Form.MULTISPAN, 10, 20, 2);
        List<AreaLoad> oneSided = loads(canopy, Heading.MINUS_X, Sign.PRESSURE, Sign.PRESSURE).stream()
                .filter(load -> load.label().in(Locale.ENGLISH).equals("Overall force"))
                .toList();

        assertThat(oneSided).hasSize(2);
        has(oneSided, 9, 10, 0.6);
        has(oneSided, 19, 10, 0.6);
    }

    /** Table 7.6 has c_f = −1.3 for a blocked flat roof, and −1.8 for an empty one at 30°. Each has 200 m² in plan. */
    @Test
    void anUnknownBlockageIsTheWorseOfNoneAndAll() {
        List<AreaLoad> flat = loads(canopy(Hull.Form.FLAT, 0, 0, 1), Heading.PLUS_X, Sign.SUCTION, Sign.SUCTION);
        List<AreaLoad> steep =
                loads(canopy(Hull.Form.MONOPITCH, 30, 30, 1), Heading.PLUS_X, Sign.SUCTION, Sign.SUCTION);

        assertThat(sum(flat).force().z()).isCloseTo(1.3 * 0.8 * 200, CLOSE);
        assertThat(sum(steep).force().z()).isCloseTo(1.8 * 0.8 * 200, CLOSE);
    }

    /** Table 7.7 has no row between −5° and 5°, and none above 30°. */
    @Test
    void aCanopyThatNoTableCoversIsRefused() {
        assertThatThrownBy(() -> canopy(Hull.Form.DUOPITCH, -20.1, -10, 1)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> canopy(Hull.Form.DUOPITCH, 10, 4, 1)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> canopy(Hull.Form.DUOPITCH, 31, 10, 1)).isInstanceOf(Refusal.class);
    }

    /** Table 7.7 has c_f = +0.7 at −20°, and +0.3 at 5°. */
    @Test
    void theEndRowsOfTheTableHold() {
        assertThat(sum(loads(canopy(Hull.Form.DUOPITCH, -20, -20, 1), Heading.PLUS_X, Sign.PRESSURE, Sign.SUCTION))
                        .force()
                        .z())
                .isCloseTo(-0.7 * 0.8 * 200, CLOSE);
        assertThat(sum(loads(canopy(Hull.Form.DUOPITCH, 5, 5, 1), Heading.PLUS_X, Sign.PRESSURE, Sign.SUCTION))
                        .force()
                        .z())
                .isCloseTo(-0.3 * 0.8 * 200, CLOSE);
        assertThat(catchThrowableOfType(Refusal.class, () -> canopy(Hull.Form.DUOPITCH, 10, 31, 1))
                        .problems()
                        .get(0)
                        .field())
                .isEqualTo("pitchRight");
    }

    /** Table 7.6 at 0°: two slopes below 5° are one flat roof, whose zone C is 1 m wide at either edge. */
    @Test
    void aNearlyFlatRowOfSpansIsOneCanopy() {
        List<AreaLoad> down = local(canopy(Hull.Form.MULTISPAN, 2.5, 2.5, 2), Sign.PRESSURE);

        has(down, 1.9, 10, (1.1 + 1.3) / 2);
        has(down, 9.9, 10, (0.5 + 0.8) / 2);
    }

    @Test
    void theWorkingShowsTheFirstBayAndEachPitchOnce() {
        Outcome bays = canopy(Hull.Form.MULTISPAN, 10, 20, 3).chapters().get(1).outcome();

        assertThat(bays.trace().steps())
                .filteredOn(step -> step.symbol().id().equals("alpha"))
                .extracting(Step::value)
                .containsExactly(10.0, 20.0);
        assertThat(bays.trace().value("d_C")).isCloseTo(1, CLOSE);
        assertThat(bays.problems()).singleElement().matches(note -> note.in(Locale.ENGLISH)
                .contains("blockage"));
    }

    /** NA.V(1) includes a depth of 10 m, and Table NA.V.1 has −2.0 at h_1/h = 1. */
    @Test
    void aCanopyOnAWallMayBeTenMetresDeep() {
        DoubleFunction<WallCanopy> deep =
                depth -> new WallCanopy(climate(), hull(Hull.Form.FLAT, depth, 6, 0, 0, 1), Heading.PLUS_X, 5, 7);

        has(loads(deep.apply(10), Heading.PLUS_X, Sign.SUCTION, Sign.SUCTION), 1, 0.1, -2.0);
        assertThatThrownBy(() -> deep.apply(10.1)).isInstanceOf(Refusal.class);
    }

    /** The mean of 2.1 and 4.1 m is rounded below 3.1 m. The canopy rises away from the wall. */
    @Test
    void aSmallCanopyMayLieAtTheReferenceHeight() {
        WallCanopy canopy =
                new WallCanopy(climate(), hull(Hull.Form.MONOPITCH, 0.8, 3.1, 10, 10, 1), Heading.PLUS_X, 2.1, 4.1);

        assertThat(canopy.chapters().get(1).outcome().trace().value("h_1")).isCloseTo(3.1, CLOSE);
    }

    @Test
    void aLowBoardIsASolidWallWithoutShelterOnItsOwnLine() {
        Exposure wall = board(4, 0.49);
        Trace trace = wall.chapters().get(1).outcome().trace();

        assertThat(List.of(trace.value("φ"), trace.value("ψ_s"))).containsExactly(1.0, 1.0);
        assertThat(loads(wall, Heading.PLUS_Y, Sign.SUCTION, Sign.SUCTION)
                        .get(0)
                        .face()
                        .origin()
                        .y())
                .isZero();
        assertThat(wall.arrange(new Scenario(
                                Heading.PLUS_Y, Sign.SUCTION, Sign.SUCTION, Sign.SUCTION, Scenario.Twist.NONE, false))
                        .words()
                        .get(0)
                        .in(Locale.ENGLISH))
                .endsWith("at its start");
    }

    @Test
    void onlyAShelteredWallIsSaidToBe() {
        DoubleFunction<List<Problem>> notes = shelter -> new LoneWall(
                        climate(), "", Placement.ORIGIN, new FreeWall(10, 2, 0, 1, 0, shelter), Friction.Surface.SMOOTH)
                .chapters()
                .get(1)
                .outcome()
                .problems();

        assertThat(notes.apply(1)).hasSize(1);
        assertThat(notes.apply(0.9)).hasSize(2);
    }

    /** (7.7) and (7.8): 1.8 · 0.8 · 4 · 2 = 11.52 kN, at 1 m to either side of the middle. */
    @Test
    void theForceOnABoardActsAtEitherQuarterPoint() {
        Resultant atStart = sum(loads(board(4, 0.5), Heading.PLUS_Y, Sign.SUCTION, Sign.SUCTION));
        Resultant atEnd = sum(loads(board(4, 0.5), Heading.MINUS_Y, Sign.SUCTION, Sign.PRESSURE));

        assertThat(atStart.force().y()).isCloseTo(11.52, CLOSE);
        assertThat(atStart.moment().z()).isCloseTo(11.52 * 1, CLOSE);
        assertThat(atEnd.force().y()).isCloseTo(-11.52, CLOSE);
        assertThat(atEnd.moment().z()).isCloseTo(-11.52 * 3, CLOSE);
    }

    /** 7.4.3(3), and Table 7.9 at l/h = 2: 2.3 over 0.6 m, and 1.4 over the other 3.4 m. */
    @Test
    void aWideBoardBelowAQuarterOfItsHeightIsAWall() {
        assertThat(sum(loads(board(4, 0.49), Heading.PLUS_Y, Sign.SUCTION, Sign.SUCTION))
                        .force()
                        .y())
                .isCloseTo(0.8 * 2 * (2.3 * 0.6 + 1.4 * 3.4), CLOSE);
        assertThat(board(2, 0.49)).isInstanceOf(Board.class);
    }

    /** Table NA.V.1 at h_1/h = 3 / 6. h_1/d_1 = 1.5 lies a fifth of the way from 1 to 3.5. */
    @Test
    void aCanopyOnAWallIsMeasuredAtTheWall() {
        List<AreaLoad> up = loads(onWall(3, 10), Heading.PLUS_X, Sign.SUCTION, Sign.SUCTION);

        has(up, 1, 0.1, -1.0 - 0.5 / 5);
        has(up, 1, 10, -0.2 - 0.3 / 5);
    }

    /** NA.V(1) ends at 10°, and its table at h_1/h = 1. */
    @Test
    void aSteepOrHighCanopyOnAWallIsRefused() {
        assertThatThrownBy(() -> onWall(3, 11)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> onWall(6.1, 0)).isInstanceOf(Refusal.class);
    }
}
