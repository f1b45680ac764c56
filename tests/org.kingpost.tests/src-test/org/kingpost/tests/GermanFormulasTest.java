package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Check;
import org.kingpost.formula.Sheet;
import org.kingpost.materials.Catalogue;
import org.kingpost.timber.EffectiveLengths;
import org.kingpost.timber.Eurocode5;
import org.kingpost.timber.panels.Layup;
import org.kingpost.timber.panels.PlateStrip;

/** Formulas of the German annex for lengths, plates and sheathing, worked by hand from the inputs alone. */
class GermanFormulasTest {
    private static final double MEDIUM = 0.8 / 1.3;
    private static final String PLATE = "calc clt --json grade=C24 layers=40+20+40+20+40 duration=medium ";
    private static final String BEAM = "calc tipping-length --json grade=GL24h b=160 h=1000 l=12 ";
    private static final String WALL =
            "calc shear-wall --json length=3.75 height=2.5 F=2 b=60 h=160 grade=C24 duration=short ";

    private static void expect(double actual, double byHand) {
        assertThat(actual).isCloseTo(byHand, withinPercentage(0.05));
    }

    /** 1 / k_c − 1 of GL24h that is 600 deep, over a length in m. */
    private static double excess(double length) {
        double slenderness = length * Math.sqrt(12) / 0.6 / Math.PI * Math.sqrt(24 / 9600.0);
        double k = 0.5 * (1 + 0.1 * (slenderness - 0.3) + slenderness * slenderness);
        return k + Math.sqrt(k * k - slenderness * slenderness) - 1;
    }

    /** (NA.173) with K_θ alone and T = 613.86 kNm²: β = √(1 + 50 · 12² / (613.86 · π²)) = 1.4793. */
    @Test
    void aRestraintAgainstTwistingShortensTheLength() {
        expect(Call.of(BEAM + "row=1.4 K_theta=50").value("l_ef"), 12 / 1.4793);
    }

    /** Table NA.24, (NA.168), (NA.169) and (NA.171), with EI = 31 846 kNm², K_φ = 15 385 kNm and S = 50 000 kN. */
    @Test
    void theCornerOfAFrameTakesTheGreaterAddedMoment() {
        Call frame = Call.of(
                "calc buckling-length --json grade=GL24h b=200 h=600 l=6 system=frame K_ser=30000 N=200 N_R=100 s=9 h_R=600");
        double squared = 36 * (4 + Math.PI * Math.PI * (31_846 / (6 * 15_385.0) + 9 / 18.0) + 100 * 81 / (200 * 36.0));
        double shear = Math.PI * Math.PI * 31_846 / 50_000;
        double leg = Math.sqrt(squared + shear);
        double rafter = Math.sqrt(2 * squared + shear);

        expect(frame.value("l_ef"), leg);
        expect(frame.value("l_ef_R"), rafter);
        expect(frame.value("M_S"), 200 * 0.1 * excess(leg));
        expect(frame.value("M_R"), 100 * 0.1 * excess(rafter));
        expect(frame.value("M"), Math.max(20 * excess(leg), 10 * excess(rafter)));
    }

    /** Table NA.24. A span of 4 m is a spring of 3·EI / 4 m, so β = √(4 + π² · 4 / (3 · 1.5)) = 3.5739. */
    @Test
    void aCantileverIsHeldByTheSpanBehindIt() {
        Sheet sheet = new Sheet(Eurocode5.SYMBOLS);
        EffectiveLengths.ofSpan(1.5, 4, true).steps().accept(sheet);

        expect(sheet.value("l_y"), 1.5 * 3.5739);
    }

    /** (NA.18) to (NA.21). Per mm, the two cross layers have I = 37 333 mm⁴, and one has S = 20 · 30 mm³. */
    @Test
    void theCrossLayersShearTheMiddleOne() {
        Call call = Call.of(PLATE + "q_y=10");

        expect(call.utilisation("shear-y"), 10 * 600 / 37_333.0 / (4 * MEDIUM));
        expect(call.utilisation("rolling-shear-y"), 10 * 600 / 37_333.0 / MEDIUM);
    }

    /** (NA.23) and (NA.25). A strip 500 deep has 120 mm of layers one way, and 40 the other. */
    @ParameterizedTest
    @CsvSource({"true, 2", "false, 6"})
    void onlyTheLayersAlongAStripBendInItsPlane(boolean alongX, double stress) {
        Layup layup = Layup.of(Catalogue.installed().require("C24"), List.of(0.04, 0.02, 0.04, 0.02, 0.04));
        Check check = new PlateStrip(layup, alongX, 0.5, 1, "de", Optional.empty())
                .edgewise()
                .check(Situation.FUNDAMENTAL, LoadDuration.MEDIUM, 10);

        expect(check.utilisation(), stress / (24 * MEDIUM));
    }

    /** (NA.150) is reached at n = 3344 / (1.3 · 3²) = 285.8 kN/m. The layers that carry are 120 mm thick. */
    @Test
    void theBowOfAWallCountsFromASlendernessOfOne() {
        expect(Call.of(PLATE + "n_x=-285 l_ef=3").utilisation("buckling"), 285 / 120.0 / (21 * MEDIUM));
        expect(Call.of(PLATE + "n_x=-287 l_ef=3").value("e"), 3000 / 400.0);
    }

    /** (NA.31), (NA.37), (NA.41) and (NA.144) for 40 + 40 + 40, glued crosswise, over 4 m. */
    @Test
    void aGluedCrossLayerYieldsInRollingShear() {
        Call call =
                Call.of("calc shear-analogy --json grade=C24 layers=40+40+40 span=4 p=5 duration=medium k_ser=glued");
        double own = 0.011 * 2 * 64_000 / 12;
        double together = 0.011 * 2 * 40 * 1600;
        double shear = 6400 / (40 / 690.0 + 40 / 69.0);
        double coupling = 2 * Math.sqrt(shear * (1 / own + 1 / together));

        expect(call.value("B_A"), own);
        expect(call.value("B_B"), together);
        expect(call.value("S"), shear);
        expect(
                call.utilisation("rolling-shear"),
                10 * together / (own + together) * (1 - Math.tanh(coupling) / coupling) / 80 / MEDIUM);
    }

    /** (NA.149) with μ_d = 0.2. */
    @Test
    void planedLamellasHoldByLessFriction() {
        Call call = Call.of(
                "calc laminated-deck --json grade=C24 t=120 b_lam=40 duration=medium q_y=6 joint=prestressed-planed prestress=0.5");

        expect(call.utilisation("layer-joints"), 6 / (0.2 * 0.5 * 120));
    }

    /** (NA.138). The nail takes 390.4 N, as in {@link SheathingTest}, and the board buckles over 565 mm. */
    @Test
    void boardsOnBothSidesKeepHalfTheirShearStrength() {
        Call call = Call.of(WALL + "board=OSB/3 t=15 s=75 sides=2 method=simplified", "fastener=nail 2.8x65");

        expect(call.utilisation("sheathing"), 390.4 / (15 * 75) / (0.5 * 35 * 15 / 565 * 0.9 * 6.8 / 1.3));
    }

    /** 8.3.1.3 (NA.12) and NA.3.5. */
    @Test
    void aBoardSetsTheWidestSpacingAndHasALeastThickness() {
        String staple = "fastener=staple 1.53x50";

        expect(Call.of(WALL + "board=OSB/3 t=15 s=130", staple).utilisation("sheathing-spacing"), 130 / (80 * 1.53));
        expect(Call.of(WALL + "board=GKB t=12.5 s=100", staple).utilisation("sheathing-spacing"), 100 / (60 * 1.53));
        expect(Call.of(WALL + "board=OSB/3 t=7 s=50", staple).utilisation("sheathing-thickness"), 8 / 7.0);
    }

    /** NA.9.2.4.4 on a wall of 4 m by 3 m, whose diagonal is 5 m long. */
    @Test
    void diagonalBoardsLiftTheirCorner() {
        Call call = Call.of(
                "calc boarded-wall --json length=4 height=3 F=8 grade=C24 t=24 h=120 spacing=800 s=100 duration=short",
                "fastener=nail 2.8x65");

        expect(call.value("F_t_d"), 8 * 3 / 4.0);
        expect(call.value("b_d"), 3000 / 5.0);
        expect(call.value("n_f"), (2000 + 1500) / 100.0);
    }
}
