package org.kingpost.tests;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kingpost.tests.Worked.MEDIUM;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.cos;
import static org.kingpost.tests.Worked.sin;
import static org.kingpost.tests.Worked.square;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Extension;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Catalogue;
import org.kingpost.timber.Verification;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Rule;

/** Connectors, glued joints, carpentry joints and nail plates by hand, in N and mm. */
class JointsByHandTest {
    private static final String CONNECTED =
            "connector-joint grade=C24 duration=medium d=12 b=160 h=400 t=80 columns=2 rows=2 a_1=200 a_2=100 a_3=300 N=10 ";
    private static final String PLATE =
            "nail-plates grade=C24 duration=medium b=60 h=200 approval=any A_ef=2000 h_ef=50 l=200 span=10"
                    + " f_a_0_0_k=2.5 f_a_90_90_k=1.5 k_a_1=-0.02 k_a_2=0 alpha_0=45 f_t_0=250 f_c_0=100 f_v_0=90 f_t_90=150 f_c_90=80"
                    + " f_v_90=70 gamma_0=10 k_vs=0.5 N=20 ";

    /** Tables 8.7 to 8.9 in diameters. 7 kN along and 24 kN across: the cosine is 0.28 and the sine 0.96. */
    @ParameterizedTest
    @CsvSource({"A1, 1.424, 1.936", "C1, 1.284, 1.476", "C10, 1.424, 1.936"})
    void connectorsKeepTheirDistances(String type, double along, double unloadedEnd) {
        String joint = CONNECTED + "d_c=95 connector=" + type;
        calc(joint + " N=7 V=24")
                .demands("a_1 ≥", 95 * along)
                .demands("a_2 ≥", 114)
                .demands("a_3 ≥", 190)
                .demands("a_4 ≥", 95 * 0.792);
        calc(joint + " N=-7 V=24").demands("a_3 ≥", 95 * unloadedEnd);
        calc(joint + " N=-7").demands("a_3 ≥", 114).demands("a_4 ≥", 57);
    }

    @Test
    void ringsInThinOrDenseTimberAndAtAnAngle() {
        double ring = 0.035 * pow(65, 1.5);
        String joint = CONNECTED + "connector=A1 d_c=65 ";
        calc(joint + "grade=D30 t=36")
                .gives("F_v_0_Rk", ring * 36 / 45 * 530 / 350)
                .demands("t_1 ≥", 33.75)
                .demands("d ≥", 12);
        calc(joint + "connector=B1 side=steel t=10 grade=D30 b=60").gives("F_v_0_Rk", 1.1 * ring * 60 / 75 * 530 / 350);
        calc(joint + "d_c=160").demands("d ≥", 16).demands("d ≤", 24);
        calc(joint + "grade=D60 side-material=C24 b=45")
                .gives("F_v_0_Rk", ring * 45 / 75)
                .demands("t_2 ≥", 3.75 * 15);
        calc(joint + "grade=D60").gives("F_v_0_Rk", 1.75 * ring);
        calc(joint + "connector=B1 side=steel t=10 grade=D60").gives("F_v_0_Rk", 1.1 * 1.75 * ring);

        calc(joint + "V=5 t=400").in("splitting-side").gives("t_ef", 50);
        calc(joint + "angle=90 V=10 N=" + 10 * sqrt(3)).in("fasteners").gives("F_v_Rk", ring / (1.365 * 0.75 + 0.25));
        calc(joint + "columns=4").in("row").gives("n_ef", 2 + 0.8 * 2);
        calc(joint + "columns=12").in("row").gives("n_ef", 2 + 0.5 * 8);
        calc(joint + "V=5").in("splitting").gives("t_ef", 100);
        calc("end-grain-connectors grade=C24 duration=medium b=120 h=200 connector=A1 d_c=65 d=12 R=-10")
                .uses("connectors", 10 / (MEDIUM * 0.65 * ring / 1.365))
                .demands("b ≥", 110)
                .demands("d ≥", 12);
        String inEndGrain = "end-grain-connectors grade=C24 duration=medium b=200 h=300 d=16 R=10 ";
        calc(inEndGrain + "connector=A1 d_c=126")
                .demands("d ≥", 12)
                .demands("d ≤", 24)
                .demands("b ≥", 200)
                .demands("a_4 ≥", 100);
        calc(inEndGrain + "connector=C1 d_c=75").demands("d ≤", 26);
        calc(inEndGrain + "connector=C1 d_c=95")
                .demands("d ≤", 30)
                .demands("b ≥", 140)
                .demands("a_4 ≥", 70)
                .demands("d ≥", 10);
    }

    /** Table NA.20. */
    @ParameterizedTest
    @CsvSource({
        "A1, 65, 110, 55, 80",
        "A1, 80, 130, 65, 95",
        "A1, 95, 150, 75, 110",
        "A1, 126, 200, 100, 145",
        "C1, 50, 100, 50, 55",
        "C1, 62, 115, 55, 70",
        "C1, 75, 125, 60, 90",
        "C1, 95, 140, 70, 110",
        "C1, 117, 170, 85, 130",
        "C1, 140, 200, 100, 155",
        "C10, 50, 100, 50, 65",
        "C10, 65, 115, 60, 85",
        "C10, 80, 130, 65, 100",
        "C10, 95, 150, 75, 115",
        "C10, 115, 170, 85, 130"
    })
    void connectorsInEndGrainNeedRoom(String type, int diameter, double width, double edge, double spacing) {
        calc("end-grain-connectors grade=C24 duration=medium b=200 h=400 n=2 a_2=160 d=16 R=10 connector=" + type
                        + " d_c=" + diameter)
                .demands("b ≥", width)
                .demands("a_4 ≥", edge)
                .demands("a_2 ≥", spacing);
    }

    @Test
    void toothedPlatesInThinTimber() {
        // The teeth are 7.4 long, and the lighter timber counts.
        String joint = CONNECTED + "connector=C1 d_c=62 grade=C40 side-material=C30 ";
        double plate = 0.018 * pow(62, 1.5) * 380 / 350;
        calc(joint + "t=20")
                .gives("F_v_0_Rk", plate * 20 / 22.2)
                .demands("d ≥", 10)
                .demands("d ≤", 21);
        calc(joint + "connector=C10 d_c=50 t=27")
                .gives("F_v_0_Rk", 0.025 * pow(50, 1.5) * 380 / 350 * 27 / 36)
                .demands("d ≤", 30);
        assertThatThrownBy(() -> calc(joint + "grade=GL24h screwed=5 d_c=140"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("117");
        calc(joint + "b=30").gives("F_v_0_Rk", plate * 30 / 37).gives("K_ser", 1.5 * sqrt(480 * 460) * 62 / 4);
    }

    @Test
    void aLoadAcrossTheGrainAndItsReinforcement() {
        String joint = "cross-joint grade=GL24h duration=medium b=160 h=600 h_e=300 F=20 ";
        calc(joint + "fasteners=nail-plates w_pl=50 t_pen=20").gives("F_90_Rk", 14 * 60 * sqrt(600) / 1000);
        String dowel = joint + "fasteners=dowels faces=one d=12 t_pen=50 ";
        calc(dowel).gives("t_ef", 50);
        calc(dowel + "faces=both").gives("t_ef", 100);
        // Eleven screws stand in two rows, the longer one of six.
        calc(dowel + "reinforcement=screws l_ad=200 n_r=11 d_r=8 f_ax_k=12 f_tens_k=20")
                .demands("b ≥", 20 + 5 * 24 + 20);
        // At half the depth, the reinforcement takes half the load.
        calc(dowel + "reinforcement=screws l_ad=200 n_r=4 d_r=8 f_ax_k=12 f_tens_k=20")
                .uses("reinforcement", 10 / (80 / 1.3))
                .demands("b ≥", 20 + 24 + 20)
                .demands("l_ad ≤", 300)
                .demands("l_ad ≥", 48);
        calc(dowel + "reinforcement=rods l_ad=200 d_r=12 f_y=320 h_e=350")
                .gives("f_k1_k", 4)
                .demands("l_ad ≤", 250)
                .demands("l_ad ≥", 120);
        calc(dowel + "reinforcement=plates l_ad=200 t_r=20 l_r=80")
                .demands("l_r ≥", 50)
                .demands("l_r ≤", 100);
    }

    @Test
    void aFingerJointInTension() {
        // GL28h 160/600 keeps 0.8 of its section and 0.85 of its strengths.
        String joint = "finger-joint grade=GL28h duration=medium b=160 h=600 k_c=0.9 N=100 ";
        double axial = 1e5 / 76800 / (0.85 * 22.3 * MEDIUM);
        double bent = 20e6 / 7.68e6 / (0.85 * 28 * MEDIUM);
        double inclined = sqrt(square(28 / 5.0 * 0.25) + square(28 / 7.0 * 0.5 * cos(30)) + 0.5625);
        calc(joint + "angle=0 f_m_lfj_k=20 M=-20").uses("finger-joint", axial + 20e6 / 9.6e6 / (20 * MEDIUM));
        calc(joint + "angle=30 M=20")
                .uses("finger-joint", inclined * (axial + bent))
                .uses("finger-joint-opening", 5 * inclined * (axial + bent));
    }

    @Test
    void aLongBarGluedInAtAnAngle() {
        String bar =
                "glued-rods grade=GL24h duration=medium b=160 h=800 rod=rebar d=24 f_y=500 f_u=550 l_ad=600 angle=30 e=20 a_3=200 ";
        double bearing = 24 * 1.25 * 0.4 * 0.082 * 0.76 * 385 / 1.71;
        // A stiff bar turns about the depth x at which the moments about the load cancel: 2 (x + 20)² = 620² + 20².
        double turning = sqrt((620 * 620 + 400) / 2.0) - 20;
        // It yields at the depth x at which bearing · x · (20 + x / 2) = M_y.
        double yielding = sqrt(400 + 2 * 165 * pow(24, 2.6) / bearing) - 20;
        calc(bar + "F_ax=-20 F_la=3 F_y=4")
                .uses("rods", 20e3 / (PI * 24 * 600 * 2.6 * MEDIUM))
                .uses("fasteners", 5000 / (0.5 * MEDIUM * bearing * yielding))
                .gives("A_s", PI * 144)
                .gives("F_Rk_a", bearing * (2 * turning - 600) / 1000)
                .demands("l_ad ≥", 288)
                .demands("a_3 ≥", 168)
                .demands("a_4,b ≥", 96);
        // The side face is a loaded edge only under the sideways force.
        calc(bar + "F_la=3").demands("a_4,b ≥", 72);
        calc(bar + "F_ax=20").demands("a_3 ≥", 60).demands("a_4,b ≥", 60);
        calc(bar + "angle=0 F_la=3").demands("a_4 ≥", 96).demands("a_4,b ≥", 60);
        String pair = bar + "columns=2 a_2=120 b=300 F_ax=20 ";
        calc(pair).demands("a_2 ≥", 120);
        calc(pair + "F_la=3").demands("a_2 ≥", 120);
        calc(pair + "angle=90").demands("a_2 ≥", 96);
        calc(bar + "d=10 F_la=3").demands("a_3 ≥", 80);
        calc(bar + "F_ax=20").in("splitting").gives("h_e", 300).gives("F_90_d", 10);
        // Where the bar leaves no timber, one square millimetre stands in.
        calc(bar + "F_ax=20 angle=0 b=20 h=20").uses("rod-end", 20e3 / (1.1 * 19.2 * MEDIUM));
    }

    @Test
    void aHangerAddsUpItsDirections() {
        String hanger =
                "hanger grade=C24 duration=medium b=80 h=200 approval=any h_s=150 R_down_k=20 R_up_k=10 R_side_k=5 ";
        calc(hanger + "R=6 F_y=-2").uses("hanger", 0.7 / MEDIUM);
        calc(hanger + "R=6 F_y=-2 interaction=quadratic").uses("hanger", 0.5 / MEDIUM);
        calc(hanger + "R=-4").uses("hanger", 0.4 / MEDIUM);
        calc(hanger.replace("R_down_k=20 ", "") + "R=-4").uses("hanger", 0.4 / MEDIUM);
    }

    @Test
    void aPegNeedsTwoDiametersOfTimber() {
        String peg = "pegs grade=C24 duration=medium d=20 t1=80 a_3=60 a_4=60 N=1 ";
        calc(peg + "t2=80").gives("F_Rk", 3.8);
        calc(peg + "t2=30").gives("F_Rk", 3.8 * 0.75);
    }

    @Test
    void aStepIsShallowerUnderASteepStrut() {
        String step = "step-joint grade=C24 duration=medium b=120 h=240 t_v=30 l_v=250 N=-20 securing=10 angle=";
        calc(step + 30).demands("t_v ≤", 60);
        calc(step + 55).demands("t_v ≤", 50);
        calc(step + 70).demands("t_v ≤", 40);
        // Only a building can pull at the strut.
        Rule rule = Extension.all("org.kingpost.contributions.calculators").stream()
                .filter(each -> each.attribute("name").equals("step-joint"))
                .findFirst()
                .orElseThrow()
                .instance(Rule.class);
        Given given = new Given(Arguments.parse(rule.keys(), Worked.keys(step + 30)), (name, t) -> Catalogue.installed()
                .require(name));
        List<Verification> checks =
                rule.design(given, (force, sign, duration) -> 2).verifications();
        Worked.of(checks.get(checks.size() - 1).check(Situation.FUNDAMENTAL, LoadDuration.MEDIUM, 2))
                .gives("η", 0.2 / MEDIUM);
    }

    @Test
    void aTenonAtTheUnderside() {
        // Nothing is cut away below it, so k_v = 1; k_z = 0.25 · (1 + 2 · 0.75²).
        String tenon = "tenon grade=C24 duration=medium b=140 h=240 h_z=60 l_z=50 h_m=300 h_e=220 R=5 h_u=";
        calc(tenon + 0)
                .gives("l_z_ef", 80)
                .gives("F_Rk", 2 / 3.0 * 140 * 240 * 2 * 0.53125 / 1000)
                .demands("h ≤", 300)
                .demands("h ≥", 210)
                .demands("h_z ≥", 40)
                .demands("h_u ≤", 80);
        calc(tenon + 60).demands("h_z ≤", 120);
    }

    @Test
    void aNailPlatesGripDependsOnTwoAngles() {
        // At 30° to the grain and at worst 50° to the plate; at 10° and 50°; and square to both.
        calc(PLATE + "angle=20 V=" + 20 * sin(30) / cos(30))
                .in("plate-anchorage")
                .gives("f_a_α_β_k", 2.5 - sin(50));
        calc(PLATE + "angle=60 k_a_1=0.01 V=" + 20 * sin(10) / cos(10))
                .in("plate-anchorage")
                .gives("f_a_α_β_k", 2.95 - 1.45 * 10 / 45);
        calc(PLATE + "angle=70 k_a_1=0.01 k_a_2=0.02").in("plate-anchorage").gives("f_a_α_β_k", 2.5 + 0.45 + 0.5);
        calc(PLATE + "h=90").demands("h_ef ≥", 40);
        calc(PLATE).demands("h_ef ≥", 200 / 3.0);
        calc(PLATE + "splice=true h=54").demands("h_ef ≥", 40);
        calc(PLATE + "splice=true").demands("h_ef ≥", 400 / 3.0);
        calc(PLATE + "k_a_1=-0.03 N=0 V=5").in("plate-anchorage").gives("f_a_α_β_k", 1.5);
    }

    @Test
    void aNailPlatesSteelTakesItsShareOfEachForce() {
        // Each of the two plates has 2 · 0.25 / 0.2 kN from the moment, twice.
        Worked plate = calc(PLATE + "angle=30 gamma=60 N=-20 V=-6 M=-0.5");
        plate.in("plate-steel").gives("F_x_d", 10 * cos(30) + 1.5 + 5 * sin(60)).gives("F_z_d", 5 + 3 * cos(30) + 2.5);
        plate.gives("τ_M_d", 0.25e6 / (500 * sqrt(1600 + 2500)));
        calc(PLATE).uses("plate-handling", 1000 / (2000 * 1.5 * 0.9 / 1.3));
        calc(PLATE + "A_ef=100000").uses("plate-handling", 1000 / (70 * 200 / 1.25));
        // Along the grain and the plate, 5 N/mm² from the force; at a square joint, 5 kN along it and 3 kN across.
        calc(PLATE + "M=0.5").uses("plate-anchorage", (25 + 0.25e6 / 4100) / square(2.5 * MEDIUM));
        calc(PLATE + "N=10 V=6").uses("plate-steel", square(5 / 40.0) + square(3 / 11.2));
        calc(PLATE + "A_ef=100000 f_c_0=50").uses("plate-handling", 1000 / (50 * 200 / 1.25));
    }

    @Test
    void aNailPlatesSteelYieldsOrShearsAlongTheJoint() {
        // Over 0.2 m. γ₀ · sin 2γ is 8.660° at 60°, and 28.925° at 20° with γ₀ = 45°.
        for (boolean pulled : List.of(true, false)) {
            Function<String, Worked> steel =
                    keys -> calc(PLATE + (pulled ? "" : "N=-20 ") + keys).in("plate-steel");
            steel.apply("gamma=60")
                    .gives("F_x_Rk", (pulled ? 50 : 20) * sin(60 - 8.66025))
                    .gives("F_z_Rk", (pulled ? 1.433013 : 1) * 14 * sin(60));
            steel.apply("gamma=60 k_vs=-0.2").gives("F_z_Rk", 0.826795 * 14 * sin(60));
            steel.apply("gamma=10").gives("F_x_Rk", 18 * cos(10)).gives("F_z_Rk", 16 * cos(10));
            steel.apply("gamma=20 gamma_0=45 f_t_0=1000 f_c_0=1000").gives("F_x_Rk", 200 * sin(8.925442));
        }
    }
}
