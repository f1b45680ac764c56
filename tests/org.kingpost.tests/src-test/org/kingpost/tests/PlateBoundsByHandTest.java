package org.kingpost.tests;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kingpost.tests.Worked.MEDIUM;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.square;
import static org.kingpost.tests.Worked.stopsBetween;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Catalogue;
import org.kingpost.timber.Verification;
import org.kingpost.timber.panels.FloorVibration;
import org.kingpost.timber.panels.Layup;
import org.kingpost.timber.panels.PlateStrip;

/** Layered plates, decks and vibrating floors at the limits of their rules, in N and mm. */
class PlateBoundsByHandTest {
    private static final String PLATE = "clt grade=C24 duration=medium layers-fall-off=false layers=30;30;30 ";
    private static final String DECK = "laminated-deck grade=C24 duration=medium t=200 b_lam=40 joint=glued ";
    private static final String ANALOGY = "shear-analogy grade=C24 duration=medium span=4 p=5 f_j=1 layers=30;30;30 ";

    private static Layup layup(OptionalDouble rolling) {
        return new Layup(Catalogue.installed().require("C24"), List.of(0.04, 0.0225, 0.04), rolling, false);
    }

    @Test
    void aLayupIsSymmetricThroughout() {
        stopsBetween(PLATE, "layers", "30;20;30;20;30", "30;20;30;40;30");
    }

    @Test
    void aLayupSurvivesAsAMaterial() {
        Layup again = Layup.of(layup(OptionalDouble.of(50_000)).material(), List.of());

        Worked.of(again.stiffnesses()).gives("t", 102.5).gives("G_R", 50);
    }

    /** NA.5.6.2.2 (NA.5); and a layer that carries alone sends no shear through its neighbours. */
    @Test
    void looseEdgesDoNotTwistAndOuterCrossLayersDoNotRoll() {
        calc(PLATE + "q_y=10").gives("B_xy", 0).uses("rolling-shear-y", 0);
    }

    @Test
    void gluedEdgesTwist() {
        calc(PLATE + "edges-glued=true m_xy=1").uses("shear", 6000 / 8100.0 / (4 * MEDIUM));
    }

    /** (NA.150) includes ε = 1. */
    @Test
    void aStockyWallIsOfFirstOrder() {
        Layup layup = layup(OptionalDouble.empty());
        double root = sqrt(100 * 1.3 / layup.stiffnesses().value("B_x"));
        Verification wall = PlateStrip.of(layup, 1, 1, "de").buckling(1 / root, 100);

        assertThat(1 / root * root).isEqualTo(1);
        Worked.of(wall.check(Situation.FUNDAMENTAL, LoadDuration.MEDIUM, -100, 2))
                .gives("m_d", 2);
    }

    /** B = 643.5 kNm²/m, and S = 60² / (30 / 690 + 30 / 69). At the critical load itself nothing passes. */
    @Test
    void aWallFailsFromItsCriticalLoadOn() {
        double critical = 1 / (1.3 * (9 / (PI * PI * 643.5) + (30 / 690.0 + 30 / 69.0) / 3600));
        String wall = PLATE + "l_ef=3 n_x=-";
        PlateStrip strip = PlateStrip.of(layup(OptionalDouble.empty()), 1, 1, "de");
        double own = strip.criticalLoad(3, 1, Situation.FUNDAMENTAL).trace().value("n_cr");

        calc(wall + 1.5 * critical).checks("bending", "critical-load").uses("critical-load", 1.5);
        assertThat(calc(wall + (1 - 1e-10) * critical).outcome().checks()).anyMatch(check -> !check.passed());
        assertThatThrownBy(() -> strip.buckling(3, own).check(Situation.FUNDAMENTAL, LoadDuration.MEDIUM, -own, 0))
                .hasMessageContaining("reaches the plate");
    }

    /** Each face loses 19.5 + 7 of 100. */
    @Test
    void fireOnBothFacesThinsTheMiddleLayerFromBothSides() {
        calc(PLATE + "layers=20;60;20 faces=2 minutes=30 n_y=-1 l_ef=1")
                .in("critical-load-y")
                .gives("S_y", 690 * 47 / 1.2)
                .gives("B_y", 0.011 * pow(47, 3) / 12);
    }

    /** 30.6 minutes leave 3.11 of the lowest layer, and 31 minutes 2.85. */
    @ParameterizedTest
    @CsvSource({"30.6, 63.11", "31, 60"})
    void aBurntLayerCountsFromThreeMillimetresOn(double minutes, double left) {
        calc(PLATE + "n_xy=10 minutes=" + minutes).gives("τ_xy_d", 4 * 10 / left);
    }

    /** The lowest layer keeps 23 and 13.5. The axis then lies just inside the first layer, and just inside the third. */
    @Test
    void onlyWhatLiesAboveTheAxisShearsIt() {
        double inFirst = (40 * 20 + 23 * 71.5) / 63;
        double inThird = (40 * 20 + 40 * 80 + 13.5 * 126.75) / 93.5;

        calc(PLATE + "q_x=10 layers=40;20;40 minutes=17").in("shear").gives("ES", 11 * square(inFirst) / 2);
        calc(PLATE + "q_x=10 layers=40;20;40;20;40 minutes=30")
                .in("shear")
                .gives("ES", 11 * (40 * (inThird - 20) + square(inThird - 60) / 2));
    }

    /** An hour takes 46, and leaves 30 + 14; after 90 minutes one layer is left. */
    @Test
    void shearInThePlaneNeedsTwoLayers() {
        calc(PLATE + "n_xy=10 minutes=60").gives("τ_xy_d", 4 * 10 / 44.0).gives("τ_tor_d", 3 * 10 / 80.0);
        assertThatThrownBy(() -> calc(PLATE + "n_xy=10 minutes=90")).hasMessageContaining("no two crossing layers");
    }

    /** An hour leaves layers of 40, 20 and 20 along the span, whose centres lie 27.5, 12.5 and 42.5 from the axis. */
    @Test
    void ofTwoEqualLayersTheFartherOneGoverns() {
        double inertia = (pow(40, 3) + 2 * pow(20, 3)) / 12 + 40 * square(27.5) + 20 * (square(12.5) + square(42.5));

        calc(PLATE + "layers=40;10;20;10;20;10;40 minutes=60 m_x=5").gives("σ_t_0_d", 5e3 * 42.5 / inertia);
    }

    /** (3.11) gives 21 minutes for one board. */
    @Test
    void aPlateInFireHasItsGypsumAndItsWarning() {
        assertThat(calc(PLATE + "minutes=30 gypsum=12.5").gives("t_ch", 21).said())
                .isNotEmpty();
        assertThat(calc(PLATE).said()).isEmpty();
    }

    /** (NA.148): 0.2 kNm of 0.5 kNm/m reach ten lamellas. */
    @Test
    void lamellasShareOnlyAStatedMoment() {
        assertThat(calc(DECK + "m_x=0.5 M=0.2").gives("k_sys", 1.2).said()).contains("k_sys");
        assertThat(calc(DECK + "m_x=0.5 M=0.04").gives("k_sys", 1 + 0.2 / 7).said())
                .contains("k_sys");
        assertThat(calc(DECK + "q_x=5 M=0.2").gives("k_sys", 1).said()).isEmpty();
    }

    /** NDP 6.1.7(2): only glued cross layers hold the cracks together. */
    @Test
    void crossLayersRollAndWhenGluedDoNotCrack() {
        calc(ANALOGY + "k_ser=glued")
                .checks("bending", "shear", "rolling-shear")
                .gives("k_cr", 1);
        calc(ANALOGY + "k_ser=glued grain=parallel").checks("bending", "shear").gives("k_cr", 0.5);
        calc(ANALOGY + "k_ser=1").gives("k_cr", 0.5);
        stopsBetween(ANALOGY + "k_ser=1 grain=parallel", "layers", "20;".repeat(10) + 20, "20;".repeat(11) + 20);
    }

    /** (NA.41), with k = 2 / 3 at each joint that slips. */
    @Test
    void jointsAndLayersAddTheirCompliance() {
        calc(ANALOGY + "k_ser=glued").gives("S", 3600 / (30 / 690.0 + 30 / 69.0));
        calc(ANALOGY + "k_ser=glued grain=parallel").gives("S", 3600 / (60 / 690.0));
        calc(ANALOGY + "k_ser=1").gives("S", 3600 / (2 * 1.5 + 30 / 690.0 + 30 / 69.0));
    }

    /** Together, the two planes are as stiff as the solid plate of 220. */
    @Test
    void elevenLayersMakeOnePlate() {
        calc(ANALOGY + "k_ser=1 grain=parallel layers=" + "20;".repeat(10) + 20)
                .gives("B_A", 0.011 * 11 * 8000 / 12)
                .gives("B_B", 0.011 * (pow(220, 3) - 11 * 8000) / 12)
                .gives("B_A_xy", 690 * 11 * 8000 / 6e6)
                .gives("ES_R", 11 * 100 * 60)
                .gives("S", 200 * 200 / (10 * 1.5 + 200 / 690.0));
    }

    /** 7.3.1(3), and 7.3.3(5) for a floor that is stiffest along its span. */
    @Test
    void aFloorIsDampedByOnePerCentAndSpansTheStiffWay() {
        assertThat(FloorVibration.of(4, 4, 1000, 1000, 0.1, 0).damping()).isEqualTo(0.01);
        assertThat(FloorVibration.of(4, 4, 1000, 1000, 0.1, 0).limit()).isEqualTo(0.0015);
        assertThat(FloorVibration.of(4, 4, 1000, 1000, 0.1, 0).checks()).hasSize(3);
        assertThat(FloorVibration.of(4, 4, 1000, 0.5, 0.1, 0).checks()).hasSize(3);
        for (double across : new double[] {0, 1001}) {
            assertThatThrownBy(FloorVibration.of(4, 4, 1000, across, 0.1, 0)::checks)
                    .hasMessageContaining("stiffness across the span");
        }
        assertThatThrownBy(new FloorVibration(4, 4, 1000, 50, 0.1, 0, 0.0041, 0.01)::checks)
                .isInstanceOf(Refusal.class);
    }

    /** Without joists the load spreads over 1 / 1.1 · (1 / 16)^0.25 of a metre. */
    @Test
    void aShortPlateSpreadsAPointLoadLittle() {
        calc("floor-vibration span=1 width=4 EI_l=160 EI_b=10 m=50").gives("w_F", 1000 / (48 * 160 * 0.5 / 1.1));
    }
}
