package org.kingpost.actions.snow.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.AreaLoad;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.Loads;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.formula.Names;
import org.kingpost.formula.Problem;

/** The first body is the lower one. With s_k = 1 kN/m², each load is its shape coefficient. */
class JunctionTest {
    private static final String ANNEX = "form=flat width=4 length=20 eaves=1 ";

    /** 4 m above the annex: μ_w = (10 + 4) / (2 · 4) = 1.75, μ_s = 0.8 · 5 / 8 = 0.5, l_s = 8 m. */
    private static final String HOUSE = "form=duopitch pitch=30 x=-10 y=5 length=10 ";

    private static SnowProject lower(String words) {
        return SnowProject.ofUnitLoad().body(words);
    }

    private static List<String> warnings(SnowProject project) {
        assertThat(project.errors()).isEmpty();
        return project.loads().problems().stream()
                .map(problem -> problem.where() + ": " + problem.in(Locale.ENGLISH))
                .toList();
    }

    @Test
    void anAnnexGetsDriftAndSlidingSnowWhereItMeetsTheHouse() {
        SnowProject project = lower(ANNEX).body(HOUSE);

        project.expect("S1", 0, 10, 0.8);
        project.expect("S2", 0, 5.1, 2.25, 3.99999, 14.9, 1.525, 0, 4.9, 0.8, 0, 15.1, 0.8);
        assertThat(warnings(project)).isEmpty();
    }

    /** The annex is 7 m wide, of which 3 m lie in the house. */
    @Test
    void theDriftOfAnAnnexThatIsCutStartsAtTheWallOfTheHouse() {
        lower(ANNEX + "width=7 x=-3").body(HOUSE).expect("S2", 3, 10, 2.25, 6.99999, 10, 1.525, 2, 10, 0.8);
    }

    @Test
    void acrossAGapTheDriftStartsOverTheLowerWallAndEndsBeyondOneAndAHalfMetres() {
        lower(ANNEX + "x=1").body(HOUSE).expect("S2", 0, 10, 2.25);
        lower(ANNEX + "x=2").body(HOUSE).expect("S2", 0, 10, 0.8);
    }

    /**
     * The gable rises from 1 to 6 m above the annex. (12 + 4) / (2h) = 2h at h = 2 m, so μ_w = 4 there, but only 1.33 at
     * the ridge, where l_s = 12 m. At 3 m from the wall: 4 − 3.2 · 3 / 12.
     */
    @Test
    void atAGableThePeakIsThatOfTheWorstHeight() {
        lower("form=flat length=4 eaves=4")
                .recommended()
                .body("form=duopitch pitch=45 y=-12 length=12")
                .expect("S2", 5, 0, 4, 5, 3, 3.2);
    }

    /** h = 4 m, l_s = 8 m. Toward the right μ_w = (2 + 14) / 8, and toward the back (6 + 10) / 8. */
    @Test
    void aPenthouseHasADriftAtEachWall() {
        lower("form=flat width=20")
                .body("form=flat x=4 y=4 width=2 length=6 eaves=9")
                .expect("S2", 6, 7, 2, 10, 7, 1.4, 5, 10, 2, 5, 14, 1.4, 10, 14, 0.8);
    }

    /** μ_s = 0.8 · 5 / 5, and no drift by wind below 0.5 m; with the recommended values μ_w is at least 0.8. */
    @Test
    void snowSlidesOntoARoofThatIsLevelWithTheEaves() {
        lower(ANNEX + "eaves=5").recommended().body(HOUSE).expect("S2", 0, 10, 1.6);
    }

    @Test
    void guardsOnTheHouseKeepItsSnowFromSliding() {
        lower(ANNEX).body(HOUSE).with("SnowGuards", "slope=right").expect("S2", 0, 10, 1.75);
        lower(ANNEX).body(HOUSE).with("SnowGuards", "slope=left").expect("S2", 0, 10, 2.25);
    }

    /** μ_w = (8 + 4) / (2 · 4), along the whole side. */
    @Test
    void anEnteredStepOverrulesAndIsPointedOutIfItIsLighter() {
        SnowProject project =
                lower(ANNEX).with("SnowStep", "side=left height=4 upperWidth=8").body(HOUSE);

        project.expect("S2", 0, 10, 1.5, 0, 1, 1.5);
        assertThat(warnings(project))
                .singleElement()
                .asString()
                .startsWith("SnowStep")
                .contains("2.25");
    }

    @Test
    void aStepAtOneSideDoesNotAnswerForANeighbourAtAnother() {
        lower(ANNEX)
                .with("SnowStep", "side=back height=4 upperWidth=8")
                .body(HOUSE)
                .expect("S2", 0, 6, 2.25);
    }

    /** The top of the lean-to is 4 · tan 25° above its eaves, and 4 m below those of the house. */
    @Test
    void aLeanToGetsTheDriftUpToThirtyDegreesAndAWarningBeyond() {
        String house = HOUSE + "x=4 eaves=" + (5 + 4 * Math.tan(Math.toRadians(25)));

        lower(ANNEX + "form=monopitch pitch=25").body(house).expect("S2", 3.99999, 10, 2.25);
        assertThat(warnings(lower(ANNEX + "form=monopitch pitch=35").body(house)))
                .singleElement()
                .asString()
                .contains("no drift", "30", "35");
    }

    /** At 45°, μ_1 = 0.4; above and beside the dormer the snow cannot slide off. */
    @Test
    void aDormerHoldsTheSnowOfItsSlopeAndIsPointedOut() {
        SnowProject project = lower("form=duopitch pitch=45").body("form=flat x=1 y=8 width=3 length=2 eaves=8");

        project.expect("S1", 4.5, 9, 0.8, 4.5, 7, 0.4, 4.5, 11, 0.4, 6, 9, 0.4);
        assertThat(warnings(project)).hasSize(2).allMatch(warning -> warning.contains("run into one another"));
    }

    @Test
    void theValleysOfAWingArePointedOutOnBothRoofs() {
        SnowProject project =
                lower("form=duopitch pitch=40").body("form=duopitch pitch=40 width=6 length=12 x=5 y=10 turn=-90");

        assertThat(warnings(project)).hasSize(2).allMatch(warning -> warning.contains("run into one another"));
    }

    /** The dormer reaches 0.5 m into the plan of the wing, whose roof lies under that of the house there. */
    @Test
    void aDormerFormsNoStepWithARoofThatIsHiddenAtItsFoot() {
        String roof = "form=hipped pitch=38 eaves=3 length=14 ";
        String dormer = "form=duopitch pitch=30 width=2 length=3 eaves=5 x=1 y=8.5 turn=-90";

        assertThat(warnings(lower(roof + "width=7 y=7 turn=-90").body(dormer).body(roof + "width=9")))
                .noneMatch(warning -> warning.contains("no drift"))
                .anyMatch(warning -> warning.contains("B3: This roof and that of B2 run into one another"));
        assertThat(warnings(lower(roof + "width=7 y=7 turn=-90").body(dormer)))
                .anyMatch(warning -> warning.contains("no drift"));
    }

    /** A drift reaches past a narrow roof that lies between: μ_w = 1.75 and μ_s = 0.5 fall to 0.8 over 8 m. */
    @Test
    void aFlatRoofKeepsItsDriftBehindANarrowOne() {
        lower(ANNEX).body(HOUSE).body("form=flat x=-0.5 width=1 eaves=1.2").expect("S2", 2, 10, 2.25 - 1.45 / 4);
    }

    @Test
    void roofsSideBySideArePointedOutButNotThoseInARow() {
        String roof = "form=duopitch pitch=35 ";

        assertThat(warnings(lower(roof).body(roof + "x=10")))
                .hasSize(2)
                .allMatch(warning -> warning.contains("gutter"));
        assertThat(warnings(lower(roof).body(roof + "y=20"))).isEmpty();
    }

    @Test
    void turningBothShapesTogetherChangesNothing() {
        Random random = new Random(3);
        for (int i = 0; i < 20; i++) {
            double turn = random.nextDouble(360);
            Vector3 corner = new Placement(0, 0, turn).point(-10, 5, 0);
            lower(ANNEX + "turn=" + turn)
                    .body(HOUSE + "x=%s y=%s turn=%s".formatted(corner.x(), corner.y(), turn))
                    .expect("S2", 0.00001, 10, 2.25, 2, 10, 1.8875, 2, 4, 0.8);
        }
    }

    @Test
    void anyTwoShapesAreLoadedAllOverWithoutAnError() {
        Random random = new Random(5);
        for (int i = 0; i < 98; i++) {
            SnowProject project = lower(any(i % 7, random)).body(any(i / 7 % 7, random));
            Loads loads = project.loads();

            assertThat(loads.problems()).noneMatch(Problem::isError);
            for (LoadCase loadCase : loads.loadCases()) {
                List<AreaLoad> patches = SnowProject.of(loads, loadCase.id());
                assertThat(patches.stream()
                                .mapToDouble(patch -> patch.area().area())
                                .sum())
                        .isCloseTo(200, within(1e-6));
                assertThat(patches).allMatch(patch -> patch.area().least(patch.value()::at) > -1e-9);
            }
            loads.derivations()
                    .forEach(derivation -> assertThat(derivation.outcome().pictures())
                            .allSatisfy(picture -> assertThat(picture.figure()
                                            .apply(Locale.GERMAN)
                                            .marks()
                                            .toString())
                                    .doesNotContain("NaN", "Infinity")));
        }
    }

    private static String any(int form, Random random) {
        return "form=%s pitch=%d spans=2 rise=0.5 eaves=%d x=%d y=%d turn=%d"
                .formatted(
                        Names.of(Hull.Form.values()[form]),
                        random.nextInt(5, 45),
                        random.nextInt(3, 9),
                        random.nextInt(10),
                        random.nextInt(10),
                        30 * random.nextInt(12));
    }

    /** The third body lies wholly inside the house, as the back of a dormer does. */
    @Test
    void aWallThatIsBuriedInAnotherShapeFormsNoStep() {
        SnowProject project = lower(ANNEX).body(HOUSE).body("form=flat x=-4 y=6 width=3.5 length=8 eaves=3");

        assertThat(project.loads().derivations())
                .noneMatch(derivation -> derivation.title().in(Locale.ENGLISH).contains("below B3"));
        project.expect("S2", 0, 10, 2.25);
    }
}
