package org.kingpost.actions.snow.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.snow.model.SnowPackage;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;

class SnowConditionTest {
    /** On a roof 10 m wide: μ_2 = (8 + 10) / (2 · 4.5) = 2 and l_s = 9 m. */
    private static final String STEP = "height=4.5 upperWidth=8 side=";

    private static SnowProject flat() {
        return SnowProject.ofUnitLoad().body("form=flat");
    }

    private static SnowProject steep() {
        return SnowProject.ofUnitLoad().body("form=duopitch pitch=45 eavesOverhang=1");
    }

    @Test
    void aDriftFallsAwayFromItsStep() {
        SnowProject project = flat().with("SnowStep", STEP + "right");

        assertThat(project.cases()).containsExactly("S1", "S2");
        project.expect("S1", 9.9, 5, 0.8);
        project.expect("S2", 9.99999, 5, 2, 5.5, 5, 1.4, 0.5, 5, 0.8);
    }

    @Test
    void aNarrowRoofCutsTheDriftOff() {
        // μ_2 = (8 + 3) / 9 and l_s = 9 m, of which a third is on the roof
        SnowProject.ofUnitLoad()
                .body("form=flat width=3")
                .with("SnowStep", STEP + "left canopy=true")
                .expect("S2", 0, 5, 1.2222, 2.99999, 5, 1.0815);
    }

    @Test
    void aDuopitchRoofMeetsTheDriftWithFullSnowOnBothSlopes() {
        SnowProject project = SnowProject.ofUnitLoad()
                .body("form=duopitch pitch=10 length=10")
                .with("SnowStep", STEP + "front");

        project.expect("S2", 2, 0, 0.4, 8, 0, 0.8);
        project.expect("S4", 2, 0, 2, 8, 4.5, 1.4, 2, 9.5, 0.8, 8, 9.5, 0.8);
    }

    @Test
    void whereDriftsMeetTheDeeperCounts() {
        // μ_2 = 2 · 0.8 / 1 and l_s = 5 m
        flat().with("SnowParapet", "height=0.8").expect("S2", 0, 0, 1.6, 1, 2.5, 1.44, 2.5, 19, 1.44, 5, 10, 0.8);
    }

    @Test
    void snowDriftsAllRoundAnObstruction() {
        flat().with("SnowObstruction", "x=4 y=8 width=2 length=3 height=0.8")
                .expect("S2", 3, 9, 1.44, 7, 9, 1.44, 5, 5.5, 1.2, 5, 13.5, 1.2, 3, 5.5, 1.2, 5, 9, 0.8, 5, 17, 0.8);
        // Just to either side of a mitre, 2 m from the obstruction.
        flat().with("SnowObstruction", "x=4 y=8 width=2 length=3 height=0.8")
                .expect("S2", 2, 6.01, 1.28, 2.01, 6, 1.28);
    }

    @Test
    void localEffectsMeetExceptionalSnowOnlyInGermany() {
        String snow = "groundLoad=1 exceptional=true exceptionalFactor=2";

        new SnowProject(10, snow)
                .body("form=flat")
                .with("SnowParapet", "height=0.8")
                .expect("SA2", 0, 10, 3.2);
        assertThat(new SnowProject(10, snow)
                        .recommended()
                        .body("form=flat")
                        .with("SnowParapet", "height=0.8")
                        .cases())
                .containsExactly("S1", "S2", "SA1");
    }

    @Test
    void snowLiesAmongSolarPanelsAndAsFarBesideThemAsTheyAreHigh() {
        flat().with("SolarPanels", "x=2 y=2 width=6 length=10 height=0.6")
                .expect("S1", 1.39, 5, 0.8, 1.41, 5, 1.1, 5, 12.5, 1.1, 5, 12.7, 0.8);
    }

    @Test
    void guardsHoldTheSnowOnTheirOwnSlopeAndTakeItsForce() {
        SnowProject project = steep().with("SnowGuards", "slope=left");
        List<Derivation> derivations = project.loads().derivations();

        project.expect("S1", 2, 5, 0.8, 8, 5, 0.4);
        assertThat(derivations.get(derivations.size() - 1).outcome().trace().value("F_s"))
                .isCloseTo(3.3941, within(1e-4)); // 0.8 · 6 m · sin 45°
    }

    @Test
    void spreadGuardsDoAwayWithTheEavesLoadOfTheirSlope() {
        assertThat(steep().with("SnowGuards", "slope=left spacing=2 waiveEavesLoad=true")
                        .loads()
                        .lineLoads())
                .hasSize(3)
                .allMatch(load -> load.face().id().equals("right"));
        assertThat(steep().with("SnowGuards", "waiveEavesLoad=true").errors()).containsExactly("SnowGuards.spacing");
        assertThat(steep().recommended()
                        .with("SnowGuards", "spacing=2 waiveEavesLoad=true")
                        .errors())
                .containsExactly("SnowGuards.waiveEavesLoad");
    }

    @Test
    void aConditionThatCannotApplyIsRefusedAtItsPlace() {
        assertThat(flat().with("SnowGuards", "").errors()).containsExactly("SnowGuards.slope");
        assertThat(steep().with("SnowGuards", "slope=front").errors()).containsExactly("SnowGuards.slope");
        assertThat(steep().with("SnowGuards", "")
                        .with("SnowGuards", "id=more slope=left")
                        .errors())
                .containsExactly("more.slope");
        assertThat(SnowProject.ofUnitLoad()
                        .body("form=barrel rise=2")
                        .with("SnowGuards", "")
                        .errors())
                .containsExactly("SnowGuards.");
        assertThat(steep().with("SnowParapet", "height=1").errors()).containsExactly("SnowParapet.");
        assertThat(flat().with("SnowValley", "coefficient=2").errors()).containsExactly("SnowValley.");
        assertThat(flat().with("SnowStep", STEP + "left upperPitch=30").errors())
                .containsExactly("SnowStep.slidingWidth");
        assertThat(flat().with("SnowStep", STEP + "left canopy=true").errors()).containsExactly("SnowStep.canopy");
        assertThat(flat().with("SolarPanels", "x=2 y=15 width=2 length=6 height=1")
                        .errors())
                .containsExactly("SolarPanels.y");
        assertThat(SnowProject.ofUnitLoad().floor("id=F").with("SnowGuards", "").errors())
                .containsExactly("SnowGuards.slope");
    }

    @Test
    void aPitchedRoofBelowAStepMustNotFallTowardIt() {
        String leanTo = "form=monopitch pitch=25";

        assertThat(SnowProject.ofUnitLoad()
                        .body(leanTo)
                        .with("SnowStep", STEP + "left")
                        .errors())
                .containsExactly("SnowStep.");
        assertThat(SnowProject.ofUnitLoad()
                        .body(leanTo)
                        .with("SnowStep", STEP + "right")
                        .loads()
                        .problems())
                .singleElement()
                .matches(problem -> problem.severity() == Problem.Severity.WARNING);
    }

    @Test
    void oneBadShapeLeavesTheOthersLoaded() {
        SnowProject project = flat().body("form=flat x=50").with("SnowGuards", "");

        assertThat(project.errors()).hasSize(1);
        project.expect("S1", 5, 5, 0.8);
    }

    @Test
    void aSlidingWidthWithoutAnUpperPitchIsPointedOut() {
        assertThat(flat().with("SnowStep", STEP + "left slidingWidth=5").loads().problems())
                .extracting(Problem::where)
                .containsExactly("SnowStep");
    }

    @Test
    void everyElementAndFieldHasItsWords() {
        Messages words = Messages.of(SnowPackage.class);
        for (var classifier : SnowPackage.eINSTANCE.getEClassifiers()) {
            EClass type = (EClass) classifier;
            assertThat(type.isAbstract() || words.has(type.getName()))
                    .as(type.getName())
                    .isTrue();
            assertThat(type.getEAttributes())
                    .allMatch(attribute -> words.has(type.getName() + "." + attribute.getName()));
        }
    }
}
