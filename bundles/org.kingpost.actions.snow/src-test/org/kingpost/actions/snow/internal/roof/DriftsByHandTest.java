package org.kingpost.actions.snow.internal.roof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.actions.snow.internal.roof.Bodies.at;
import static org.kingpost.actions.snow.internal.roof.Bodies.body;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.model.Body;
import org.kingpost.actions.snow.SnowAnnex;
import org.kingpost.actions.snow.Topography;
import org.kingpost.actions.snow.de.GermanSnow;
import org.kingpost.actions.snow.en.RecommendedSnow;
import org.kingpost.actions.snow.internal.rules.Climate;
import org.kingpost.actions.snow.internal.rules.Ground;
import org.kingpost.actions.snow.internal.rules.StepDrift;
import org.kingpost.actions.snow.model.SnowFactory;
import org.kingpost.actions.snow.model.SnowObstruction;
import org.kingpost.actions.snow.model.SnowParapet;
import org.kingpost.actions.snow.model.SnowStep;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;

/** Where drifts lie, and up to which pitch: EN 1991-1-3 5.3 and 6.2. With s_k = 1 kN/m², a load is its coefficient. */
class DriftsByHandTest {
    private static Ground ground(SnowAnnex annex, double load) {
        return Ground.of(annex, new Climate("", OptionalDouble.of(100), OptionalDouble.of(load), Topography.NORMAL, 1));
    }

    private static RoofSnow snow(Body body, Body... neighbours) {
        return RoofSnow.on(
                body,
                Hull.of(body),
                ground(new GermanSnow(), 1),
                Stream.of(neighbours).map(Neighbour::new).toList());
    }

    private static Drifts drifts(Body body) {
        return new Drifts(body, Hull.of(body), ground(new GermanSnow(), 1));
    }

    private static void lies(Cover cover, double x, double y, double load) {
        Point point = new Point(x, y);
        assertThat(cover.patches().stream()
                        .filter(patch -> patch.area().contains(point, 1e-9))
                        .map(patch -> patch.load().at(point)))
                .as("at %s, %s", x, y)
                .isNotEmpty()
                .allSatisfy(found -> assertThat(found).isCloseTo(load, within(1e-4)));
    }

    private static Cover heaped(RoofSnow snow) {
        return snow.arrangements().heaped().orElseThrow();
    }

    private static List<String> problems(RoofSnow snow) {
        return snow.outcome().problems().stream()
                .map(problem -> problem.in(Locale.ENGLISH))
                .toList();
    }

    /** Enters a step of 4 m. */
    private static Body below(String side, double upperWidth, Body body) {
        SnowStep step = SnowFactory.eINSTANCE.createSnowStep();
        step.setId("step");
        step.setSide(side);
        step.setHeight(4.0);
        step.setUpperWidth(upperWidth);
        body.getConditions().add(step);
        return body;
    }

    private static void stepStopsAbove(double pitch, String form, String side) {
        assertThat(drifts(below(side, 10, body(form, 4, 20, 3, pitch))).blown()).isNotEmpty();
        assertThatThrownBy(() -> drifts(below(side, 10, body(form, 4, 20, 3, pitch + 1))))
                .isInstanceOf(Refusal.class);
    }

    /** Snow slides above 15°: 5.3.6(1). */
    @Test
    void aStepIsRefusedWhereSnowWouldSlideTowardIt() {
        stepStopsAbove(15, "monopitch", "left");
        stepStopsAbove(15, "duopitch", "right");
    }

    /** μ_1 is 0.8 up to 30°: Table 5.2. */
    @Test
    void elsewhereAStepIsRefusedWhereTheRoofNoLongerKeepsItsSnow() {
        stepStopsAbove(30, "monopitch", "right");
        stepStopsAbove(30, "duopitch", "front");
        assertThat(Drifts.pitched(Hull.of(body("monopitch", 4, 20, 3, 15)))).isEmpty();
        assertThat(Drifts.pitched(Hull.of(body("monopitch", 4, 20, 3, 16)))).isPresent();
    }

    /** (6.1) to (6.3): μ_2 = 2 · 0.8 / 1, falling to 0.8 over the least length of 5 m. */
    @Test
    void aParapetHoldsADriftOnARoofOfUpToFifteenDegrees() {
        Body hall = body("monopitch", 10, 20, 3, 15);
        SnowParapet parapet = SnowFactory.eINSTANCE.createSnowParapet();
        parapet.setId("parapet");
        parapet.setSide("left");
        parapet.setHeight(0.8);
        hall.getConditions().add(parapet);
        Cover cover = heaped(snow(hall));

        lies(cover, 0, 10, 1.6);
        lies(cover, 2.5, 10, 1.2);
        lies(cover, 5.1, 10, 0.8);
        hall.setPitch(16.0);
        assertThatThrownBy(() -> drifts(hall)).isInstanceOf(Refusal.class);
    }

    @Test
    void anObstructionMayReachTheEdgeButNotPassIt() {
        Body hall = body("flat", 10, 20, 3, 0);
        SnowObstruction plant = SnowFactory.eINSTANCE.createSnowObstruction();
        plant.setId("plant");
        plant.setX(0.0);
        plant.setY(18.0);
        plant.setWidth(2.0);
        plant.setLength(2.0);
        plant.setHeight(0.8);
        hall.getConditions().add(plant);

        lies(heaped(snow(hall)), 2 + 2.5, 19, (1.6 + 0.8) / 2);
        plant.setX(-0.1);
        assertThatThrownBy(() -> drifts(hall)).isInstanceOf(Refusal.class);
    }

    /** h = 4 m and l_s = 8 m: μ_w = (10 + 4) / (2 · 4) = 1.75, and μ_s = 0.8 · 5 / 8 = 0.5. */
    @Test
    void aGentleSlopeTowardAHouseGetsTheDrift() {
        RoofSnow snow = snow(body("monopitch", 4, 20, 1, 15), at(-10, 5, body("duopitch", 10, 8, 5, 30)));

        lies(heaped(snow), 0, 9, 2.25);
        lies(heaped(snow), 4, 9, (2.25 + 0.8) / 2);
        lies(heaped(snow), 1, 4.9, 0.8);
        assertThat(problems(snow)).isEmpty();
    }

    @Test
    void aSteeperSlopeTowardAHouseIsLeftToTheEngineer() {
        RoofSnow snow = snow(body("monopitch", 4, 20, 1, 16), at(-10, 5, body("duopitch", 10, 8, 5, 30)));

        assertThat(snow.arrangements().heaped()).isEmpty();
        assertThat(problems(snow)).singleElement().asString().contains("no drift", "15", "16");
    }

    /** The top of the lean-to is at 1 + 4 · tan 30° = 3.309401 m, and 4 m below the flat roof. */
    @Test
    void aSlopeAwayFromAHouseGetsTheDriftUpToThirtyDegrees() {
        lies(heaped(snow(body("monopitch", 4, 20, 1, 30), at(4, 5, body("flat", 10, 8, 7.309401, 0)))), 4, 9, 1.75);
    }

    @Test
    void twoSlopesWhoseFeetAreNearlyLevelFormAGutter() {
        Body lower = body("monopitch", 4, 20, 5, 10);

        assertThat(problems(snow(lower, at(-10, 5, body("duopitch", 10, 8, 5.4, 10)))))
                .singleElement()
                .asString()
                .contains("gutter");
        assertThat(problems(snow(lower, at(-10, 5, body("duopitch", 10, 8, 5.6, 10)))))
                .isEmpty();
    }

    /** The house gives μ_w = (10 + 4) / 8 = 1.75, and the entered step (9 + 4) / 8 = 1.625. */
    @Test
    void anEnteredStepThatIsLighterThanTheMeasuredOneIsPointedOut() {
        RoofSnow snow = snow(below("left", 9, body("flat", 4, 20, 1, 0)), at(-10, 5, body("flat", 10, 8, 5, 0)));

        lies(heaped(snow), 0, 9, 1.625);
        assertThat(problems(snow)).singleElement().asString().contains("1.75");
    }

    /** Table 5.2 has μ_1 = 0.8 · (60 − 45) / 30 = 0.4, and 5.3.3(2) at least 0.8 where the snow cannot slide off. */
    @Test
    void aDormerHoldsTheSnowOverItsWidth() {
        Cover cover = snow(body("monopitch", 5, 20, 5, 45), at(1, 8, body("flat", 3, 2, 8, 0)))
                .arrangements()
                .undrifted();

        lies(cover, 4.9, 8.1, 0.8);
        lies(cover, 0.1, 9.9, 0.8);
        lies(cover, 4.9, 7.9, 0.4);
        lies(cover, 0.1, 10.1, 0.4);
    }

    @Test
    void aDormerInAHipHoldsTheSnowOverItsWidth() {
        Cover cover = snow(body("hipped", 10, 20, 5, 45), at(4, 1, body("flat", 2, 2, 7, 0)))
                .arrangements()
                .undrifted();

        lies(cover, 4.1, 3.5, 0.8);
        lies(cover, 5.9, 0.1, 0.8);
        lies(cover, 3.9, 3.5, 0.4);
        lies(cover, 6.1, 0.1, 0.4);
    }

    /**
     * The valley is 0.8 · tan 30° = 0.46188 m deep. With s_k = 2 kN/m², NCI 5.3.4(4) limits μ_2 = 1.6 to
     * 2 · 0.46188 / 2 + 0.8.
     */
    @Test
    void aShallowValleyHoldsOnlyWhatFillsIt() {
        Body hall = body("multispan", 3.2, 20, 5, 30);
        hall.setSpans(2);
        Cover cover = heaped(RoofSnow.on(hall, Hull.of(hall), ground(new GermanSnow(), 2), List.of()));

        lies(cover, 0.8, 10, 2 * 0.8);
        lies(cover, 1.6, 10, 2 * 1.26188);
        lies(cover, 2, 10, 0.8 + 1.26188);
    }

    /** Table 5.2: 0.8 at 30°, 0.4 at 45° and 0.2 at 52.5°. */
    @Test
    void eachSlopeHasTheSnowOfItsOwnPitch() {
        Body house = body("duopitch", 10, 20, 5, 30);
        house.setPitchRight(45.0);
        Body hipped = body("hipped", 10, 20, 5, 30);
        hipped.setHipPitch(52.5);

        lies(snow(house).arrangements().undrifted(), 1, 10, 0.8);
        lies(snow(house).arrangements().undrifted(), 9, 10, 0.4);
        lies(snow(hipped).arrangements().undrifted(), 5, 1, 0.2);
        lies(snow(hipped).arrangements().undrifted(), 5, 19, 0.2);
    }

    /** (5.5): μ_3 = 0.2 + 10 · 1 / 10 at one quarter point, and half of it at the other. */
    @Test
    void snowDriftsToEitherSideOfABarrel() {
        Body barrel = body("barrel", 10, 20, 5, 0);
        barrel.setRise(1.0);
        List<Cover> oneSided = snow(barrel).arrangements().oneSided();

        lies(oneSided.get(0), 2.5, 10, 0.6);
        lies(oneSided.get(0), 7.5, 10, 1.2);
        lies(oneSided.get(1), 2.5, 10, 1.2);
        lies(oneSided.get(1), 7.5, 10, 0.6);
    }

    /** Figure 5.3: half of μ_1 on the slope that lies toward the project's least x, or else its least y. */
    @Test
    void oneLoadCaseBlowsTheSnowOneWayHoweverARoofIsTurned() {
        Body house = body("duopitch", 10, 20, 5, 30);
        for (double[] turnAndLeft : new double[][] {{60, 0.4}, {90, 0.4}, {120, 0.8}, {-90, 0.8}, {-60, 0.4}}) {
            house.setTurn(turnAndLeft[0]);
            lies(snow(house).arrangements().inCase(2), 2, 10, turnAndLeft[1]);
        }
    }

    /** (5.8): (6 + 4) / (2h) = 2h at h = √2.5 m, where μ_w = √10. The greatest height gives l_s = 2 · 2.2 m, or 5 m. */
    @Test
    void aStepOfVaryingHeightTakesItsWorst() {
        Ground ground = ground(new RecommendedSnow(), 1);
        Sheet sheet = ground.sheet();
        new StepDrift(2.2, 4, new StepDrift.UpperRoof(6, 0, OptionalDouble.empty(), false), false, false)
                .workDownTo(1.3, sheet, ground, 4);

        assertThat(sheet.value("s_2")).isCloseTo(Math.sqrt(10), within(2e-4));
        assertThat(sheet.value("l_s")).isEqualTo(5);
    }

    /** (5.8): γ · h / s_k = 2 at the top; and with little snow, (6 + 4) / (2h) = 10 / 2.6 at the bottom. */
    @Test
    void theWorstHeightMayBeAtEitherEnd() {
        assertThat(varying(0.5, 1, 1).value("s_2")).isCloseTo(2, within(1e-9));
        assertThat(varying(1.3, 2.2, 0.25).value("s_2")).isCloseTo(0.25 * 10 / 2.6, within(1e-9));
    }

    @Test
    void anEvenStepIsNotSaidToVary() {
        assertThat(varying(2, 2, 1).find("h").orElseThrow().remark()).isEqualTo(Text.EMPTY);
    }

    private static Trace varying(double lowest, double highest, double groundLoad) {
        Ground ground = ground(new RecommendedSnow(), groundLoad);
        Sheet sheet = ground.sheet();
        new StepDrift(highest, 4, new StepDrift.UpperRoof(6, 0, OptionalDouble.empty(), false), false, false)
                .workDownTo(lowest, sheet, ground, 4);
        return sheet.trace();
    }

    /** Figure 5.4: μ_2 = 1.6 in the valley of a sawtooth roof, with nothing on its upright side. */
    @Test
    void theUprightSideOfASawtoothHoldsNoDrift() {
        Body hall = body("sawtooth", 10, 20, 5, 30);
        hall.setSpans(2);
        Cover cover = heaped(snow(hall));

        lies(cover, 4.99, 10, 0.8);
        lies(cover, 7.5, 10, 1.2);
        assertThat(cover.patches().stream()
                        .mapToDouble(patch -> patch.area().integrate(patch.load()::at))
                        .sum())
                .isCloseTo(20 * (5 * 0.8 + 5 * 1.2), within(1e-6));
    }
}
