package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.kingpost.tests.Sample.expect;
import static org.kingpost.tests.Sample.floor;
import static org.kingpost.tests.Sample.refused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kingpost.calculation.Results;

/** Sections of several parts take their forces from the building. The beam is C24 and 4 m long, under 1 kN/m for good and 2 kN/m of category A. */
class BuiltUpDetailsTest {
    private static final String JOINTED =
            "<details id='D' xsi:type='details:JointedBeam' b_1='100' h_1='100' s_1='100' K_ser_1='3000' F_Rk_1='8'/>";

    private static final String SKIN =
            "<details id='D' xsi:type='details:StressedSkin' board='OSB/3 10-18' E='3800' spacing='0.625' t_1='18'/>";

    private static Results beam(String details, String... changes) {
        return Sample.beamOf("b='100' h='100' grade='C24' x2='4' topHeld='true'", "a", 2, details, changes);
    }

    /**
     * Both parts weigh 0.084 kN/m. For strength γ = 0.22764; for deflections γ = 0.30657, and 0.24330 after creep, with
     * I = 2·10⁸/12 + 10⁸·γ / (1 + γ). The web alone takes the shear deformation.
     */
    @Test
    void aJointedBeamHasItsWeightItsStiffnessAndItsCreep() {
        Results results = beam(JOINTED);
        double load = 1.35 * 1.084 + 1.5 * 2;
        double strong = 2e8 / 12 + 1e8 * 0.22764 / 1.22764;
        double first = 2e8 / 12 + 1e8 * 0.30657 / 1.30657;
        double crept = (2e8 / 12 + 1e8 * 0.24330 / 1.24330) / 1.6;
        double sag = 5 * Math.pow(4000, 4) / (384 * 11_000 * first) + 1.2 * 4000 * 4000 / (8 * 690 * 1e4);

        expect(results, "D.web", 2e6 * load / strong * (18.543 / 14.5 + 50 / 24.0) * 1.3 / 0.8);
        expect(results, "D.joint-1", 1e4 * 18.543 * 100 * 2 * load / strong / (0.8 * 8 / 1.3));
        expect(results, "deflection-inst", 3.084 * sag / (4000 / 300.0));
        expect(results, "deflection-net-fin", (1.084 + 0.3 * 2) * sag * first / crept / (4000 / 300.0));
        expect(results, "bearing", 2000 * load / (100 * 130) / (1.5 * 0.8 * 2.5 / 1.3));
    }

    /** With little imposed load the weight alone governs, and the fasteners have its k_mod. */
    @Test
    void theFastenersFindTheirOwnCombination() {
        expect(
                beam(JOINTED, "x.value=0.1"),
                "D.joint-1",
                1e4 * 18.543 * 100 * 2 * 1.35 * 1.084 / (2e8 / 12 + 1e8 * 0.22764 / 1.22764) / (0.6 * 8 / 1.3));
    }

    /** The flanges weigh 0.04032 kN/m and the web 0.0264; EI is that of the calculator's test. */
    @Test
    void anIBeamShearsInItsWeb() {
        Results results = beam(
                "<details id='D' xsi:type='details:ThinWeb' board='OSB/3 10-18' E='3800' h_f='60' b_w='12'/>",
                "B.b=80",
                "B.h=400");
        double first = 3.08352e12 + 2.432e11;
        double crept = 3.08352e12 / 1.6 + 2.432e11 / 2.5;

        expect(results, "D.web-shear", 2000 * (1.35 * 1.06672 + 3) / (12 * 340 * 0.7 * 6.8 / 1.3));
        expect(
                results,
                "deflection-net-fin",
                1.66672
                        * (5 * Math.pow(4000, 4) / (384 * crept) + 2.5 * 4000 * 4000 / (8 * 1080 * 12 * 340.0))
                        / (4000 / 300.0));
        assertThat(Sample.utilisation(results, "deflection-inst"))
                .isGreaterThan(3.06672
                        * (5 * Math.pow(4000, 4) / (384 * first) + 4000 * 4000 / (8 * 1080 * 12 * 340.0))
                        / (4000 / 300.0));
    }

    @Test
    void whatTheRulesDoNotCoverIsNotVerified() {

        String hole = "<details id='F' xsi:type='details:Weakening' at='1' z='50'/>";

        refused(beam(JOINTED, "A.at=0 2 4"), "exactly one span");
        refused(beam(JOINTED, "A.at=0 3.5"), "spans 3.5 m");
        refused(beam(JOINTED, "x.value=-2"), "bent upward");
        refused(beam(hole + JOINTED), "another detail");
        refused(beam(JOINTED + hole), "no rectangle");
        refused(beam(JOINTED.replace("JointedBeam", "JointedColumn")), "no plain post");
    }

    /** The inner ribs have b_ef = 60 + 25 · 18 = 510, and weigh 0.0504 kN/m; the boards' weight is in the floor's 1 kN/m². */
    @Test
    void ribsTakeTheirShareOfAGluedSkin() {
        Results results = floor(SKIN);
        Call alone = Call.of(
                "calc stressed-skin --json grade=C24 b=60 h=200 spacing=0.625 board=OSB/3 E=3800 t_1=18 l=4 duration=medium My="
                        + 2 * (1.35 * 0.6754 + 1.5 * 1.5 * 0.625));

        expect(results, "D.top", alone.utilisation("top"));
        expect(results, "D.web-final", alone.utilisation("web-final"));
        refused(floor(SKIN, "D.spacing=0.5"), "greatest spacing");
    }

    /** Each post carries half the beam, which weighs 0.042 kN/m, and its own 0.084 kN/m. */
    @Test
    void aJointedPostTakesWhatRestsOnIt() {
        String posts =
                "<positions xsi:type='positions:Posts' id='C' b='100' h='100' grade='C24' under='B' at='0 4' foot='0'>"
                        + JOINTED.replace("JointedBeam", "JointedColumn")
                        + "</positions><supports id='A' under='C' bearing='200'/>";
        Results results = Sample.calculate(
                Sample.lineLoads("a", 2) + Sample.BEAM.formatted("b='100' h='100' grade='C24' x2='4'", "") + posts);
        Call alone = Call.of(
                "calc jointed-column --json grade=C24 b=100 h=100 b_1=100 h_1=100 s_1=100 K_ser_1=3000 F_Rd_1=0.8*8/1.3 l=3 l_z=3 duration=medium F="
                        + (1.35 * (2 * 1.042 + 3 * 0.084) + 1.5 * 4));

        for (String id : List.of("buckling-y", "buckling-z", "joint-1")) {
            assertThat(House.verdict(results, "C", "D." + id).utilisation())
                    .as(id)
                    .isCloseTo(alone.utilisation(id), withinPercentage(0.1));
        }
    }
}
