package org.kingpost.actions.wind.internal.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.actions.wind.internal.calculators.Runs.problems;
import static org.kingpost.actions.wind.internal.calculators.Runs.refused;
import static org.kingpost.actions.wind.internal.calculators.Runs.run;
import static org.kingpost.actions.wind.internal.calculators.Runs.value;
import static org.kingpost.actions.wind.internal.calculators.Runs.values;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kingpost.formula.Trace;

/** Where the calculators for wind change their rule or stop, on the limit and just past it. */
class CalculatorLimitsTest {
    private static final ZonesCalculator ZONES = new ZonesCalculator();

    @Test
    void aWallMayReachTheHeightOfTheStandardButIsNoNeedle() {
        assertThat(value(ZONES, "surface=walls b=100 d=100 h=300", "h")).isEqualTo(300);
        assertThat(value(ZONES, "surface=walls b=0.25 d=100 h=250", "h")).isEqualTo(250);
        assertThat(value(ZONES, "surface=flat b=2 d=2 h=0.5", "e")).isEqualTo(1);
        refused(ZONES, "surface=walls b=0.25 d=100 h=251", "1000 times");
    }

    /** Note 2 of Table 7.1. */
    @Test
    void theWallsGiveTheWholeForceUpToFiveTimesTheDepth() {
        assertThat(value(new ForceCalculator(), "zone=2 b=10 d=2 h=10", "η")).isEqualTo(5);
        refused(new ForceCalculator(), "zone=2 b=10 d=2 h=10.5", "5.25");
    }

    @Test
    void aSquareHippedRoofIsNotTurned() {
        assertThat(problems(run(ZONES, "surface=hipped b=10 d=10 h=8 pitch=30")))
                .doesNotContain("direction");
        assertThat(problems(run(ZONES, "surface=hipped b=10 d=10 h=8 pitch=30 direction=90")))
                .doesNotContain("direction");
    }

    /** F is −1.8 in Table 7.2, and −0.5 or +0.5 in Table 7.5 at 30°. */
    @Test
    void aRoofIsFlatOnlyIfAllItsSlopesAre() {
        refused(ZONES, "surface=sawtooth spans=2 b=20 d=10 h=8 pitch=3", "5°", "75°");
        assertThat(values(run(ZONES, "surface=monopitch b=20 d=10 h=8 pitch=-3"), "F", "cpe10"))
                .containsExactly(-1.8);
        assertThat(values(run(ZONES, "surface=hipped b=10 d=20 h=8 pitch=3 hip-pitch=30 direction=90"), "F", "cpe10"))
                .containsExactly(-0.5, 0.5);
    }

    @Test
    void aCanopyStandsClearOfTheGround() {
        assertThat(value(new CanopyCalculator(), "zone=2 form=monopitch b=10 d=6 h=3 pitch=1", "α"))
                .isEqualTo(1);
        assertThat(value(new CanopyCalculator(), "zone=2 form=duopitch b=10 d=6 h=3 pitch=0", "α"))
                .isZero();
        refused(new CanopyCalculator(), "zone=2 form=duopitch b=10 d=6 h=3 pitch=10 spans=2", "no effect");
        refused(new CanopyCalculator(), "zone=2 form=monopitch b=10 d=6 h=3 pitch=30", "reaches the ground");
        refused(
                new CanopyCalculator(),
                "zone=2 form=monopitch b=10 d=6 pitch=30 h=" + 6 * Math.tan(Math.toRadians(30)),
                "reaches the ground");
    }

    /** 6.2(1)b. */
    @Test
    void anElementIsSteadyAboveFiveHertz() {
        assertThat(value(new VibrationCalculator(), "of=element n_1=5.1", "c_sd"))
                .isEqualTo(1);
    }

    /** 7.2.1(1). */
    @Test
    void tenSquareMetresNeedNoLocalCoefficient() {
        assertThat(value(new SurfaceCalculator(), "zone=2 z=5 c_pe_10=-1.2 A=10", "c_pe"))
                .isEqualTo(-1.2);
        refused(new SurfaceCalculator(), "zone=2 z=5 c_pe_10=-1.2 A=9.9", "c_pe_1");
    }

    /** 7.9.2(6) and 7.9.2(3). */
    @Test
    void aSolidCylinderMayComeWithinOneAndAHalfDiameters() {
        Trace cable = run(new SectionCalculator(), "zone=2 z=5 l=10 section=cable b=200 clearance=0.3")
                .trace();

        assertThat(List.of(cable.value("c_f_0"), cable.value("φ"))).containsExactly(1.2, 1.0);
    }

    @Test
    void aDomeIsListedFromFootToFoot() {
        List<List<Object>> rows = run(new DomeCalculator(), "zone=2 d=12 f=3 c_A=0.2 c_B=-0.8 c_C=-0.2")
                .listings()
                .get(0)
                .rows();

        assertThat(rows).hasSize(9);
        assertThat((Double) rows.get(8).get(0)).isCloseTo(12, within(1e-9));
    }

    @Test
    void aProfileIsDrawnForAnyHeightAboveTheGround() {
        assertThat(run(new PressureCalculator(), "zone=2 z=0").pictures()).isEmpty();
        assertThat(run(new PressureCalculator(), "zone=2 z=0.5").pictures()).isNotEmpty();
    }
}
