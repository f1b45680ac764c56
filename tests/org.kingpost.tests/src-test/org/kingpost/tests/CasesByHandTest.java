package org.kingpost.tests;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kingpost.tests.Worked.MEDIUM;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.stopsBetween;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kingpost.formula.Check;

/** Which case of a member's rule applies, and where the rule ends. By hand, in N and mm. */
class CasesByHandTest {
    private static final String MEMBER = "member grade=C24 b=100 h=200 duration=medium l_y=held l_z=held l_ef=held ";
    private static final String NOTCH = "notch grade=GL24h b=160 h=400 h_ef=200 x=100 V=10 duration=medium ";
    private static final String HOLE = "hole grade=GL24h b=160 h=600 V=20 M=10 duration=medium ";
    private static final String SCREWS = " reinforcement=screws n=2 d_r=8 F_t_Rk=20 a_2=40 ";

    private static List<String> checks(String line) {
        return calc(line).outcome().checks().stream().map(Check::id).toList();
    }

    @Test
    void everyForceBringsItsChecks() {
        assertThat(checks(MEMBER + "My=1")).containsExactly("bending", "shear");
        assertThat(checks(MEMBER + "N=1")).containsExactly("tension", "bending", "shear");
        assertThat(checks(MEMBER + "T=1")).containsExactly("bending", "shear", "torsion");
        assertThat(checks(MEMBER + "T=1 Vy=1")).contains("shear-torsion");
        assertThat(checks(MEMBER + "T=1 Vz=1")).contains("shear-torsion");
        assertThat(checks(MEMBER + "N=0.5 l_y=3 l_z=3")).doesNotContain("buckling-y");
        // 1 kN is 0.05 N/mm² along the grain, and 0.15 N/mm² of shear in the half that is not cracked.
        calc(MEMBER + "N=0.5").uses("bending", 0.025 / (14.5 * MEDIUM));
        calc(MEMBER + "Vy=1 Vz=1").uses("shear", 0.15 * sqrt(2) / (4 * MEDIUM));
        calc(MEMBER + "N=-1 l_z=3").gives("k_c_y", 1);
    }

    @Test
    void strengthsDependOnSituationSizeAndDensity() {
        calc(MEMBER + "situation=accidental").gives("f_m_y_d", 0.8 * 24);
        calc(MEMBER + "h=100 size-factors=false").gives("f_m_y_d", 24 * MEDIUM);
        calc(MEMBER + "h=100 grade=D60").gives("f_m_y_d", pow(1.5, 0.2) * 60 * MEDIUM);
        calc(MEMBER + "h=100 grade=D70").gives("f_m_y_d", 70 * MEDIUM);
        calc(MEMBER + "grade=Kerto-S length=3 size-factors=false").gives("f_m_y_d", 44 * MEDIUM);
    }

    @Test
    void aColumnCreepsUnderLastingLoadInTheDamp() {
        String column = MEMBER + "N=-10 l_y=3 service-class=2 ";
        double slender = 3000 * sqrt(12) / 200 / PI * sqrt(21 / 7400.0);
        calc(column + "duration=long").gives("λ_rel_y", slender * sqrt(1.8));
        calc(column + "sustained=0.71").gives("λ_rel_y", slender * sqrt(1.8));
        calc(column + "sustained=0.7").gives("λ_rel_y", slender);
        calc(column).gives("λ_rel_y", slender);
        stopsBetween(MEMBER + "b=50 My=1 Mz=0.1 l_ef=6", "h", 200, 210);
    }

    @Test
    void charringMovesTheCentroidAwayFromTheAxialForce() {
        // 30 minutes take 21 + 7 from the underside and from one side.
        calc("fire grade=GL24h b=300 h=600 minutes=30 sides=2 N=10 My=1 Mz=1 l_ef=held")
                .in("bending")
                .gives("M_y_d", 1.14)
                .gives("M_z_d", 1.14);
    }

    @Test
    void aNotchByItsTimberAndItsHaunch() {
        // α = 0.5 and x / h = 0.25
        double depth = 20 * (0.5 + 0.2 * sqrt(1.75));
        calc(NOTCH).gives("k_v", 6.5 / depth);
        calc(NOTCH + "grade=Kerto-S length=3").gives("k_v", 4.5 / depth);
        calc(NOTCH + "i=1").gives("k_v", 6.5 * 1.055 / depth);
        // (100 + s) / (200 + s / 4)² is greatest at s = 600. Under a shallower notch, the haunch ends first.
        calc(NOTCH + "i=4")
                .in("tapered-edge")
                .gives("σ_m_α_d", 7e6 / (160 * 350 * 350 / 6.0))
                .gives("σ_t_0_d", 0);
        calc(NOTCH + "i=4 h_ef=300").in("tapered-edge").gives("σ_m_α_d", 5e6 / (160 * 400 * 400 / 6.0));
    }

    @Test
    void screwsAtANotch() {
        String screwed = NOTCH + SCREWS + "a_1c=60";
        calc(screwed).gives("F_t_Rd", 20 / 1.3).in("notch-at-rods").gives("b", 160 - 16);
        calc(screwed + " situation=accidental").gives("F_t_Rd", 20);
        stopsBetween(screwed, "d_r", 20, 22);
        stopsBetween(screwed, "i", 0, 0.5);
        stopsBetween(screwed, "a_2", 150, 155);
    }

    @Test
    void holesEndWhereTheAnnexEnds() {
        stopsBetween(HOLE + "h_d=90 shape=rectangular", "a", 240, 250);
        stopsBetween(HOLE + "h_d=90", "h_ro", 300, 310);
        stopsBetween(HOLE + "h_d=90", "service-class", 2, 3);
        stopsBetween(HOLE + "h_d=150 a_1c=60" + SCREWS, "d_r", 20, 22);
        stopsBetween(HOLE + "h_d=150 a_1c=60 shape=rectangular" + SCREWS, "a", 375, 385);
        String plated = HOLE + "reinforcement=plates t_r=12 l_r=100 h_1=80 f_t_k=18 h_d=200";
        stopsBetween(plated, "h_d", 240, 250);
        stopsBetween(plated, "l_r", 240, 250);
    }

    @Test
    void aSlotLeavesTwoHalves() {
        String net = "net-section grade=C24 b=160 h=200 d=20 slot=10 My=1 Mz=1 duration=medium";
        calc(net + " z=100").gives("W_y_n", 15 * (8000 - 8) / 120.0).gives("W_z_n", 2 * 18 * 7.5 * 7.5 / 6);
        stopsBetween(net, "z", 10, 9);
        stopsBetween(net, "z", 190, 191);
        stopsBetween(net, "z", "100;120", "100;119");
    }

    @Test
    void anApexIsAnchoredInHalfItsLeastDepth() {
        // The zone reaches 700 to either side, where the beam is 1330 deep. Screws stop short of the lowest lamella.
        String beam = "shaped-beam grade=GL24h b=200 h=600 h_ap=1400 span=16 q_d=12 duration=medium l_ef=held a_1=500";
        calc(beam + SCREWS).gives("l_ad", 665 - 40).gives("k_dis", 1.3);
        calc(beam + " reinforcement=plates t_r=12 l_r=200 f_t_k=18")
                .gives("l_ad", 665)
                .gives("f_k3_d", 1.5 * MEDIUM);
        stopsBetween(beam + SCREWS, "a_1", 1390, 1410);
    }

    @Test
    void builtUpSectionsEndWhereTheirBoardsBuckle() {
        stopsBetween(
                "stressed-skin grade=C24 b=60 h=200 board=OSB/3 E=3800 t_1=12 l=4 duration=medium",
                "spacing",
                0.65,
                0.67);
        stopsBetween(
                "thin-web grade=C24 b=80 h_f=60 board=OSB/3 E=3800 b_w=10 l=6 duration=medium l_c=held", "h", 810, 830);
        calc("buckling-length grade=C24 b=60 h=100 system=web l=2 shear-deformation=false")
                .gives("l_ef", 2);
    }
}
