package org.kingpost.actions.snow.internal.roof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.actions.snow.internal.roof.Bodies.at;
import static org.kingpost.actions.snow.internal.roof.Bodies.body;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.model.Body;
import org.kingpost.actions.snow.Topography;
import org.kingpost.actions.snow.de.GermanSnow;
import org.kingpost.actions.snow.internal.rules.Climate;
import org.kingpost.actions.snow.internal.rules.Ground;
import org.kingpost.actions.snow.model.SnowFactory;
import org.kingpost.actions.snow.model.SnowStep;
import org.kingpost.drawing.Point;

/** Which neighbours count for the snow on a roof, and what is said of them. s_k is 1 kN/m². */
class NeighboursByHandTest {
    private static final Offset<Double> CLOSE = within(1e-6);

    private static Ground ground() {
        return Ground.of(
                new GermanSnow(), new Climate("", OptionalDouble.of(100), OptionalDouble.of(1), Topography.NORMAL, 1));
    }

    private static RoofSnow snow(Body body, Body... others) {
        return RoofSnow.on(
                body,
                Hull.of(body),
                ground(),
                Stream.concat(Stream.of(body), Stream.of(others))
                        .map(Neighbour::new)
                        .toList());
    }

    private static String problems(Body body, Body... others) {
        return snow(body, others).outcome().problems().stream()
                .map(problem -> problem.in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }

    private static List<Abutment> steps(Body lower, Body higher, Hull... others) {
        return Abutment.between(Hull.of(lower), new Neighbour(higher), List.of(others));
    }

    /** 4 by 20 m. */
    private static Body annex(double height) {
        return body("flat", 4, 20, height, 0);
    }

    /** Its right wall stands on the left side of the annex, from y = 5 to 13 m. */
    private static Body house(String form, double eaves, double pitch) {
        return at(-10, 5, body(form, 10, 8, eaves, pitch));
    }

    @Test
    void onlyASlopeFormsAStepWithARoofThatIsLevelWithIt() {
        assertThat(steps(annex(5), house("duopitch", 5, 0.5))).hasSize(1);
        assertThat(steps(annex(5), house("flat", 5, 0))).isEmpty();
        assertThat(new Neighbour(house("flat", 5, 0)).above(Side.RIGHT).slidingWidth())
                .isEmpty();
    }

    /** At 45°, the gable is as high above its eaves as it is far from its corner: here from 1 to 3 m. */
    @Test
    void aGableCountsOnlyWhereTheRoofMeetsIt() {
        Abutment step = steps(body("flat", 2, 4, 5, 0), at(-1, 4, body("duopitch", 10, 8, 5, 45)))
                .get(0);

        assertThat(step.lowest()).isCloseTo(1, CLOSE);
        assertThat(step.highest()).isCloseTo(3, CLOSE);
    }

    @Test
    void aStepBetweenHipsIsMeasuredAtTheirEaves() {
        Body lower = body("hipped", 10, 20, 1, 10);
        Body higher = body("hipped", 10, 20, 5, 30);

        assertThat(steps(lower, at(0, 20, higher)).get(0).highest()).isCloseTo(4, CLOSE);
        assertThat(steps(lower, at(0, -20, higher)).get(0).lowest()).isCloseTo(4, CLOSE);
    }

    @Test
    void aWallIsBuriedOnlyInAClosedBodyThatIsHigher() {
        Body around = at(-0.5, 4, body("flat", 1, 10, 5, 0));
        assertThat(steps(annex(1), house("flat", 5, 0), Hull.of(around))).hasSize(1);

        around.setEaves(6.0);
        assertThat(drifts(snow(annex(1), house("flat", 5, 0), around))).doesNotContain("at -10.0");
        around.setOpen(true);
        assertThat(drifts(snow(annex(1), house("flat", 5, 0), around))).contains("at -10.0");
    }

    private static String drifts(RoofSnow snow) {
        return snow.details().stream()
                .map(detail -> detail.title().in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void theSlopeAtTheFootOfTheWallDecidesWhetherSnowGathers() {
        Body trough = body("duopitch", 1, 20, 1, -10);

        assertThat(steps(trough, house("flat", 5, 0)).get(0).gathers(Hull.of(trough)))
                .isFalse();
    }

    /** The note to B.3(2) names 1.5 m. */
    @Test
    void aWallFormsAStepUpToOneAndAHalfMetresAway() {
        assertThat(steps(annex(1), at(-11.5, 5, body("flat", 10, 8, 5, 0)))).hasSize(1);
        assertThat(steps(annex(1), at(-11.52, 5, body("flat", 10, 8, 5, 0)))).isEmpty();
    }

    @Test
    void aPenthouseThatIsSetBackIsNotAtTheEdge() {
        assertThat(steps(annex(1), at(0.5, 5, body("flat", 2, 8, 5, 0))))
                .hasSize(4)
                .noneMatch(step -> step.isAtEdge(Hull.of(annex(1))));
    }

    /** NDP 5.3.6(1) takes a step as such above 0.5 m. */
    @Test
    void aGutterLiesBetweenTwoSlopesWhoseFeetDifferByAtMostHalfAMetre() {
        Body lower = body("monopitch", 4, 20, 1, 10);

        assertThat(problems(lower, house("duopitch", 1.5, 0.5))).contains("gutter");
        assertThat(problems(lower, house("duopitch", 1.51, 0.5))).isEmpty();
        assertThat(problems(lower, house("flat", 1.5, 0))).isEmpty();
    }

    /** A dormer is told of as a valley. The ridge is at 10 m. */
    @Test
    void aSteepRoofIsWarnedOfAStepUnlessItsNeighbourIsAGutterOrADormer() {
        Body steep = body("monopitch", 5, 20, 5, 45);

        assertThat(problems(steep, house("duopitch", 5, 45))).contains("gutter").doesNotContain("no drift");
        assertThat(problems(steep, house("flat", 8, 0))).contains("no drift");
        assertThat(problems(steep, at(1, 8, body("flat", 3, 2, 8, 0))))
                .contains("run into")
                .doesNotContain("no drift");
        assertThat(problems(steep, at(1, 8, body("monopitch", 3, 2, 5.5, 60)))).contains("run into", "no drift");
    }

    @Test
    void twoRoofsOfOneHeightThatCrossHaveValleysAndNoStep() {
        Body wing = at(2, 15, body("duopitch", 10, 16, 5, 45));
        wing.setTurn(-90.0);

        assertThat(problems(body("duopitch", 10, 20, 5, 45), wing))
                .contains("run into")
                .doesNotContain("no drift");
    }

    /** Table 5.2 falls below 0.8 above 30°. */
    @Test
    void aDormerHoldsSnowOnlyOnASlopeThatWouldShedIt() {
        Body dormer = at(1, 8, body("flat", 3, 2, 8, 0));

        assertThat(drifts(snow(body("monopitch", 5, 20, 5, 30), dormer))).doesNotContain("held");
        assertThat(drifts(snow(body("monopitch", 5, 20, 5, 31), dormer))).contains("held");
    }

    @Test
    void aStepIsShownInASectionAcrossItsWall() {
        RoofSnow snow = snow(annex(1), house("flat", 5, 0));

        assertThat(snow.details().get(0).cuts()).singleElement().matches(Cut::alongX);
        assertThat(snow.obstacles()).singleElement().satisfies(wall -> {
            assertThat(wall.height()).isCloseTo(4, CLOSE);
            assertThat(wall.plan().most(Point::x)).isLessThan(0.05);
        });
    }

    @Test
    void heldSnowIsShownInASectionThroughTheDormer() {
        Cut inSlope = snow(body("monopitch", 5, 20, 5, 45), at(1, 8, body("flat", 3, 2, 8, 0)))
                .details()
                .get(0)
                .cuts()
                .get(0);
        Cut inHip = snow(body("hipped", 10, 20, 5, 45), at(4, 1, body("flat", 2, 2, 7, 0)))
                .details()
                .get(0)
                .cuts()
                .get(0);

        assertThat(inSlope.at()).isCloseTo(9, CLOSE);
        assertThat(inHip.at()).isCloseTo(5, CLOSE);
    }

    /** The house gives μ_w = (10 + 4) / 8 = 1.75, and an entered width of 9.9 m gives 1.7375. */
    @Test
    void anEnteredStepThatIsOnlyRoundedIsNotPointedOut() {
        SnowStep step = SnowFactory.eINSTANCE.createSnowStep();
        step.setId("step");
        step.setSide("left");
        step.setHeight(4.0);
        step.setUpperWidth(9.9);
        Body annex = annex(1);
        annex.getConditions().add(step);

        assertThat(problems(annex, house("flat", 5, 0))).isEmpty();
    }
}
