package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.kingpost.tests.Sample.expect;
import static org.kingpost.tests.Sample.refused;
import static org.kingpost.tests.Worked.MEDIUM;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.square;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Annexes;
import org.kingpost.materials.Catalogue;
import org.kingpost.timber.EffectiveLengths;
import org.kingpost.timber.Stability;
import org.kingpost.timber.TimberAnnex;
import org.kingpost.timber.TimberSection;

/** The conditions under which a member may go without a check. In N and mm, unless loads are in kN and m. */
class MemberClausesByHandTest {
    private static final String WALL = """
            <storeys id='S' level='0' height='2.8' onFoundation='true'/>
            <positions xsi:type='positions:Wall' id='B' storey='S' x1='0' y1='0' x2='1.2' y2='0' b='40' h='160' grade='C24' spacing='0.6' weight='0.5'
              board='OSB/3 10-18' boardThickness='12' fastener='nail 2.5x55' nailSpacing='75' shearWall='false' braced='true'/>
            """;
    private static final String SLENDER = "b='100' h='600' grade='GL24h' x2='8'";

    private static List<String> checks(Results results) {
        assertThat(House.errors(results)).isEmpty();
        return results.position("B").orElseThrow().verdicts().stream()
                .map(Verdict::id)
                .toList();
    }

    @Test
    void boardsHoldStudsOnlyWithinTheLimitsOfTheAnnex() {
        // Right at h/b = 4 and 50 thicknesses, and any depth between two sheathings.
        assertThat(checks(Sample.calculate(WALL))).doesNotContain("buckling-z");
        assertThat(checks(Sample.calculate(WALL, "B.h=200", "B.sides=2"))).doesNotContain("buckling-z");
        assertThat(Sample.said(Sample.calculate(WALL))).doesNotContain("free to buckle");

        double slenderness = Math.sqrt(12) * 2800 / 40 / Math.PI * Math.sqrt(21.0 / 7400);
        double k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + square(slenderness));
        for (String changes : List.of("B.h=161", "B.boardThickness=11.9", "B.boardThickness=11.9 B.sides=2")) {
            Results free = Sample.calculate(WALL, changes.split(" "));

            Worked.of(House.verdict(free, "B", "buckling-z").check())
                    .gives("k_c_z", 1 / (k + Math.sqrt(square(k) - square(slenderness))));
            assertThat(Sample.said(free)).contains("free to buckle");
        }
    }

    @Test
    void boardsDoNotHoldALintel() {
        Results results = Sample.calculate(WALL.replace(
                "braced='true'/>",
                "braced='true'><openings id='door' at='0.2' width='0.8' lintel='200'/></positions>"));

        Worked.of(House.verdict(results, "B", "lateral-buckling").check()).gives("l_ef", 0.8 + 2 * 0.2);
    }

    @Test
    void aSlenderBeamTakesTheTorqueOfItsForks() {
        // λ_ef = 9200 · 600 / 100² = 552. It weighs 0.252 kN/m. At h/b = 6, W_tor = 0.2984 · h · b² and k_shape = 1.3.
        double load = 1.35 * 1.252 + 1.5 * 1;
        double torsion = load * 8e6 / 80 / (0.2984 * 600 * 100 * 100);
        double shear = 1.5 * load * 4000 / (100 * 600);

        assertThat(Sample.utilisation(Sample.beamOf(SLENDER, "a", 1, "", "A.at=0 8"), "shear-fork"))
                .isCloseTo(torsion / (1.3 * 3.5 * MEDIUM) + square(shear / (2.5 * MEDIUM)), withinPercentage(0.4));
        assertThat(checks(Sample.beamOf(SLENDER, "a", 1, "", "A.at=0 8", "B.topHeld=true")))
                .doesNotContain("shear-fork");
    }

    @Test
    void theForksCountAboveASlendernessOf225() {
        TimberSection section = new TimberSection(
                Catalogue.installed().require("GL24h"),
                0.125,
                0.5,
                1,
                Annexes.find(TimberAnnex.class, "de"),
                TimberSection.Switches.forLength(8));
        OptionalDouble none = OptionalDouble.empty();

        // 225 · 125² / 500 = 7031.25.
        assertThat(Stream.of(
                                EffectiveLengths.given(none, none, OptionalDouble.of(7.03125), false),
                                EffectiveLengths.given(none, none, OptionalDouble.of(7.04), false),
                                EffectiveLengths.given(none, none, none, false),
                                EffectiveLengths.ofSpan(20, 0, true))
                        .map(lengths -> new Stability(section, lengths).twistsAtForks()))
                .containsExactly(false, true, false, false);
    }

    @Test
    void aDeepFlangeIsShearedMoreThanTheWeb() {
        // Joints that hold next to nothing: the parts share V by their stiffnesses, 27 to 1, and each has 1.5 · V / A.
        String loose =
                "jointed-beam grade=C24 b=100 h=100 l=4 Vz=28 duration=medium l_c=held b_1=100 s_1=5000 K_ser_1=0.001 F_Rd_1=5";

        calc(loose + " h_1=300")
                .uses("web-shear", 1.5 * 1000 / (100 * 100) / (2 * MEDIUM))
                .uses("shear-1", 1.5 * 27_000 / (100 * 300) / (2 * MEDIUM));
        calc(loose + " h_1=100 b_3=100 h_3=300 s_3=5000 K_ser_3=0.001 F_Rd_3=5 Vz=29")
                .uses("shear-3", 1.5 * 27_000 / (100 * 300) / (2 * MEDIUM));
        // Glulam has its own k_cr · f_v,k, and E = 11500 against 11000.
        calc(loose + " h_1=300 grade_1=GL24h")
                .uses("shear-1", 1.5 * 28_000 * 27 * 11.5 / (27 * 11.5 + 11) / (100 * 300) / (2.5 * MEDIUM));
    }

    @Test
    void aFlangeWithoutANeutralAxisIsShearedMostAtItsJoint() {
        // Rigid joints make one rectangle 300 deep; 100 below its edge the parabola has 8/9 of its peak.
        double joint = 8 / 9.0 * 1.5 * 30_000 / (100 * 300) / (2 * MEDIUM);
        String rigid =
                "jointed-beam grade=C24 b=100 h=100 l=40 Vz=30 duration=medium l_c=held b_1=100 h_1=100 s_1=1 K_ser_1=1e8 F_Rd_1=5";

        calc(rigid + " b_3=100 h_3=100 s_3=1 K_ser_3=1e8 F_Rd_3=5")
                .uses("shear-1", joint)
                .uses("shear-3", joint);
        // The peak itself lies in a flange that is the greater part of the rectangle.
        calc(rigid + " h_1=200").uses("shear-1", 9 / 8.0 * joint);
        calc(rigid + " h=50 h_1=50 b_3=100 h_3=200 s_3=1 K_ser_3=1e8 F_Rd_3=5").uses("shear-3", 9 / 8.0 * joint);
    }

    @Test
    void whatStandsOnAJoistVibratesWithIt() {
        Results results = Sample.calculate("""
                <actions id='own' category='permanent'><loadCases id='P'>
                  <loads xsi:type='actions:OwnPointLoad' id='p' position='B' force='2' at='1'/></loadCases></actions>
                <shapes xsi:type='actions:Floor' id='floor' x='0' y='0' width='4' length='2.5' level='3'>
                  <conditions xsi:type='gravity:BuildUp' id='layers'><layers id='all' weight='1'/></conditions>
                  <conditions xsi:type='gravity:ImposedLoad' id='use' category='a2'/></shapes>
                <positions xsi:type='positions:Joists' id='B' b='60' h='200' grade='C24' floor='floor' direction='x' spacing='0.625' crossStiffness='50'/>
                <supports id='A' under='B' at='0 4' bearing='200'/>
                """);
        // The joist at the edge carries 0.3125 m. By Rayleigh, 2 kN at l/4 move as 2 · sin²45° · 2 / 4 kN/m do.
        double mass = (0.3125 + 0.0504 + 0.5) / 0.3125 / 10;

        expect(results, "vibration-frequency", 8 / (Math.PI / (2 * 16) * Math.sqrt(11e6 * 4e-5 / 0.625 / mass)));
    }

    @Test
    void aFireOnOneSideIsTakenOnTheWorseOne() {
        // 169 × 169 is left, 15.5 off both axes. The post weighs 0.252 kN down to its middle, where M_z = 2 · 3² / 8.
        double force = 100_252;
        double modulus = Math.pow(169, 3) / 6;
        double bending = (0.7 * force * 15.5 + force * 15.5 + 2.25e6) / modulus / (1.25 * 24);

        for (String push : List.of("2", "-2")) {
            Results results = Sample.calculate("""
                    <actions id='own' category='permanent'><loadCases id='P'>
                      <loads xsi:type='actions:OwnPointLoad' id='p' position='B' force='100' at='3'/>
                      <loads xsi:type='actions:OwnLineLoad' id='q' position='B' direction='y' value='%s'/></loadCases></actions>
                    <positions xsi:type='positions:TimberPost' id='B' b='200' h='200' grade='C24' x='0' y='0' foot='0' head='3' braced='true'>
                      <details xsi:type='details:Fire' id='D' minutes='30' sides='2'/></positions>
                    <supports id='A' under='B'/>
                    """.formatted(push));

            expect(results, "fire-bending", square(force / (169 * 169) / (1.25 * 21)) + bending);
        }
    }

    @Test
    void theCornerOfANotchLiesBeyondTheContact() {
        // The beam ends in the middle of its seat, so 100 of the 200 bear.
        String notch = "<details xsi:type='details:Notch' id='N' h_ef='150' x='50'/>";

        assertThat(checks(Sample.beam("a", 1, notch))).contains("N.notch");
        refused(Sample.beam("a", 1, notch, "N.x=49"), "at least 50");
        assertThat(checks(Sample.beam("a", 1, notch, "N.x=0", "N.side=opposite")))
                .contains("N.notch");
    }

    @Test
    void noOtherCutLiesInANotchOrItsHaunch() {
        // Corner and haunch reach 100 + 8 · 50 = 500 from each end.
        String notch = "<details xsi:type='details:Notch' id='N' h_ef='150' x='100' i='8' end='both'/>";
        for (String cut : List.of("Hole' h_d='40'", "Weakening' d='40' z='100'")) {
            String both = notch + "<details id='C' at='0.53' xsi:type='details:" + cut + "/>";

            assertThat(checks(Sample.beam("a", 1, both))).contains("N.notch");
            refused(Sample.beam("a", 1, both, "C.at=0.51"), "the notch N");
            refused(Sample.beam("a", 1, both, "C.at=3.49"), "the notch N");
        }
    }

    @Test
    void whatACutLeavesIsShearedSidewaysToo() {
        Results results = Sample.calculate("""
                <actions id='own' category='permanent'><loadCases id='P'>
                  <loads xsi:type='actions:OwnLineLoad' id='q' position='B' direction='y' value='3'/></loadCases></actions>
                """
                + Sample.BEAM.formatted("b='200' h='200' grade='C24' x2='4'", """
                        <details xsi:type='details:Notch' id='N' h_ef='120' x='100'/>
                        <details xsi:type='details:Hole' id='H' h_d='40' at='1.02'/>
                        <details xsi:type='details:Weakening' id='W' d='20' z='60 140' slot='10' at='3'/>
                        """)
                + "<supports id='A' under='B' at='0 4' bearing='200'/>");
        double perMetre = 1.5 * 1350 * Math.hypot(3, Sample.WEIGHT) / (2 * 0.6 / 1.3);

        expect(results, "N.shear-both", 2 * perMetre / (200 * 120));
        expect(results, "H.shear-both", perMetre / (200 * 160));
        expect(results, "W.shear-both", perMetre / (190 * 160));
    }

    @Test
    void aCurveIsCheckedWhereItIsBentMost() {
        Results results = Sample.calculate("""
                <actions id='own' category='permanent'><loadCases id='P'>
                  <loads xsi:type='actions:OwnPointLoad' id='p' position='B' force='10000' at='2.5'/></loadCases></actions>
                """
                + Sample.BEAM.formatted(
                        "b='160' h='600' grade='GL24h' x2='8' topHeld='true'",
                        "<details xsi:type='details:BeamForm' id='D' form='curved' beta='12' r_in='10'/>")
                + "<supports id='A' under='B' at='0 8' bearing='200'/>");

        // The curve reaches 10 · sin 12° = 2.08 m from the middle. Beside this load the weight is next to nothing.
        Worked.of(House.verdict(results, "B", "D.apex-tension").check())
                .within(0.1)
                .gives("M_y_d", 1.35 * 10_000 * 2.5 * 5.5 / 8);
    }

    @Test
    void aFramesJointsCreepTwiceAsMuchAsItsTimber() {
        Results results = Sample.calculate("""
                <positions xmlns:frames='urn:kingpost:org.kingpost.positions.frames' xsi:type='frames:GeneralFrame' id='B' plane='xz'>
                  <nodes name='A' x='0' y='0' z='0' support='fixed'/><nodes name='E' x='2' y='0' z='0'/>
                  <sections name='S' grade='C24' b='100' h='200'/><members name='M' start='A' end='E' section='S' startHinge='ry=800'/>
                </positions>
                """);

        // A cantilever of 2 m under its 0.084 kN/m, in mm: q l⁴ / 8 EI + q l² / 2 GA_s, and q l³ / 2 K from the joint.
        double timber = 84 * (16 / (8 * 11e6 * 0.1 * 0.008 / 12) + 4 / (2 * 690e3 * 0.02 * 5 / 6));
        double joint = 84 * 8 / (2 * 800.0);
        Worked.of(House.verdict(results, "B", "deflection-inst").check()).gives("w_inst", timber + joint);
        Worked.of(House.verdict(results, "B", "deflection-net-fin").check())
                .gives("w_net_fin", 1.6 * timber + 2.2 * joint);
        assertThat(House.verdict(results, "B", "deflection-fin").check().place().in(Locale.ENGLISH))
                .contains("creep of the joints");
    }

    @Test
    void battensDoNotHoldATrimmerThatIsTooNarrow() {
        assertThat(Sample.said(House.calculate(House.with("R1.trimmerWidth=30"))))
                .contains("free to buckle sideways");
    }
}
