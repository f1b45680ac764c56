package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.kingpost.tests.Sample.expect;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;

/**
 * Details take their forces from the building. The beam is GL24h, 160 × 600 and 8 m long, and weighs 0.4032 kN/m; it carries
 * 5 kN/m for good and 4 kN/m of category A.
 */
class DetailsTest {
    private static final double G = 5.4032;
    private static final double DESIGN = 1.35 * G + 1.5 * 4;

    @TempDir
    Path folder;

    /** Each detail as its class and its attributes, with single quotes; they are named D1, D2 and so on. */
    private static Results check(String changes, String... details) {
        String elements = IntStream.range(0, details.length)
                .mapToObj(i -> "<details id='D" + (i + 1) + "' xsi:type='details:"
                        + details[i].replaceFirst(" |$", "' ") + "/>")
                .collect(Collectors.joining());
        String[] all = ("p.value=5;A.at=0 8;A.bearing=400;" + changes.replace(' ', ';')).split(";");
        return Sample.beamOf("b='160' h='600' grade='GL24h' x2='8' topHeld='true'", "a", 4, elements, all);
    }

    private static double weight(Results results) {
        return -results.balances().stream()
                .filter(balance -> balance.loadCase().id().equals("G"))
                .findFirst()
                .orElseThrow()
                .applied()
                .components()
                .get(2);
    }

    @Test
    void aNotchTakesTheForceAtItsSupport() {
        Results results = check("", "Notch h_ef='450' x='100'");
        Call alone =
                Call.of("calc notch --json grade=GL24h b=160 h=600 h_ef=450 x=100 duration=medium V=" + 4 * DESIGN);

        expect(results, "D1.notch", alone.utilisation("notch"));
        expect(check("D1.end=end", "Notch h_ef='450' x='100'"), "D1.notch", alone.utilisation("notch"));
        expect(
                check("", "Notch h_ef='450' x='100' side='opposite'"),
                "D1.notch",
                alone.utilisation("notch") * alone.value("k_v"));
    }

    /** With little imposed load the weight alone governs, with its own k_mod. The outer edge has the greater force. */
    @Test
    void aHoleFindsItsOwnCombination() {
        Results results = check("x.value=0.5", "Hole at='2' h_d='80'");
        double load = 1.35 * G;
        Call alone = Call.of("calc hole --json grade=GL24h b=160 h=600 h_d=80 duration=permanent V=" + load * 2.04
                + " M=" + load * 1.96 * 6.04 / 2);

        expect(results, "D1.hole", alone.utilisation("hole"));
        assertThat(House.verdict(results, "B", "D1.hole").check().trace().value("k_mod"))
                .isEqualTo(0.6);
    }

    @Test
    void outsideItsLimitsADetailLeavesThePositionNotVerified() {
        Results near = check("", "Hole at='2' h_d='80'", "Hole at='2.5' h_d='80'");

        assertThat(near.status()).isEqualTo(Status.NOT_VERIFIED);
        assertThat(House.errors(near)).contains("D1", "l_z = 420 mm", "900 mm", "reinforcement");
        assertThat(House.errors(check("", "Hole at='9' h_d='80'"))).contains("D1", "8 m long");
        assertThat(House.errors(check("", "Hole at='4' h_d='80'", "BeamForm h_ap='900'")))
                .contains("apex zone");
        assertThat(House.errors(check("", "Fire minutes='30'", "Fire minutes='60'")))
                .contains("D2", "already");
    }

    /** 62 × 551 is left after an hour; the imposed load counts with ψ_1 = 0.5. */
    @Test
    void fireLeavesASmallerSectionThatTipsUnlessItsRestraintHolds() {
        Results held = check(
                "",
                "Fire minutes='60' restraint='holds'",
                "Notch h_ef='500' x='100'",
                "Hole at='3' h_d='80'",
                "Weakening at='4' z='100 500'");
        Results free = check("", "Fire minutes='60'");
        Call alone = Call.of("calc fire --json grade=GL24h b=160 h=600 minutes=60 l_ef=9.102 My=" + (G + 2) * 8);

        expect(held, "fire-bending", (G + 2) * 8e6 / (62 * 551 * 551 / 6.0) / 27.6);
        expect(held, "fire-D3.hole-shear", 1.5 * (G + 2) * 1040 / (62 * (551 - 178)) / (1.15 * 2.5));
        assertThat(held.position("B").orElseThrow().verdicts())
                .map(verdict -> verdict.check().id())
                .contains("fire-D2.notch", "fire-D4.net-section")
                .doesNotContain("fire-lateral-buckling");
        expect(free, "fire-lateral-buckling", alone.utilisation("lateral-buckling"));
        assertThat(check("", "Fire minutes='120'").status()).isEqualTo(Status.FAILED);
    }

    /** The calculator integrates the same beam by virtual work. Its weight rises from 0.4032 to 0.672 kN/m. */
    @Test
    void stiffnessWeightAndChecksFollowATaper() {
        Results results = check("p.value=500 x.value=0.001", "BeamForm h_ap='1000'");
        Call alone = Call.of(
                "calc shaped-beam --json grade=GL24h b=160 h=600 h_ap=1000 span=8 l_ef=held duration=permanent q_k=500.56 q_d="
                        + 1.35 * 500.55);

        assertThat(weight(results)).isCloseTo(8 * 0.5376, within(1e-9));
        expect(results, "deflection-inst", alone.value("w_inst_m") / (8000 / 300.0));
        for (String id : List.of("tapered-edge", "apex-bending", "apex-tension")) {
            expect(results, "D1." + id, alone.utilisation(id));
        }
    }

    @Test
    void aCurvedBeamWeighsAndSagsAsItsRealAxisDoes() {
        String curve = "form=curved beta=12 r_in=10";
        Results results = check("p.value=500 x.value=0.001", "BeamForm " + curve.replaceAll("=(\\S+)", "='$1'"));
        Call alone = Call.of(
                "calc shaped-beam --json grade=GL24h b=160 h=600 span=8 l_ef=held duration=permanent q_k=500.4 q_d=675.55 "
                        + curve);
        double angle = Math.toRadians(12);
        double axis = 2 * 10.3 * angle + (8 - 2 * 10.3 * Math.sin(angle)) / Math.cos(angle);

        assertThat(weight(results)).isCloseTo(0.4032 * axis, withinPercentage(0.01));
        assertThat(Sample.utilisation(results, "deflection-inst"))
                .isCloseTo(alone.value("w_inst_m") / (8000 / 300.0), withinPercentage(0.5));
        expect(results, "D1.apex-tension", alone.utilisation("apex-tension"));
    }

    @Test
    void statedLengthsAndReliefsChangeTheMembersOwnChecks() {
        String member = "calc member --json grade=GL24h b=160 h=600 duration=medium l_ef=14 My=" + 8 * DESIGN;
        double shear = 1.5 * 1000 * DESIGN / (160 * 600) / (0.8 * 2.5 / 1.3);

        expect(
                check("B.topHeld=false", "Lengths l_ef='14'"),
                "lateral-buckling",
                Call.of(member).utilisation("lateral-buckling"));
        expect(
                check("B.topHeld=false", "Reliefs tipping='true'", "Lengths l_ef='14'"),
                "lateral-buckling",
                Call.of(member + " tipping=true").utilisation("lateral-buckling"));
        expect(check(""), "shear", 4 * shear);
        expect(check("", "Reliefs supports='true'"), "shear", (4 - 0.6 - 0.2) * shear);
        assertThat(House.errors(check("", "Reliefs sharing='true'"))).contains("not one of a row");
    }

    @Test
    void raftersShareTheirLoadAndSplitAtABirdsmouthNearTheirEnd() throws IOException {
        String house = Files.readString(Call.HOUSE)
                .replaceFirst("xmlns:xsi", "xmlns:details='urn:kingpost:org.kingpost.positions.details' xmlns:xsi")
                .replaceFirst(
                        "(<positions xsi:type=\"positions:Rafters\"[^>]*)/>",
                        "$1><details xsi:type='details:Reliefs' id='D' sharing='true' cracks='true'/></positions>");
        JsonElement before = Call.byId(
                        Call.of("check --json", Call.HOUSE).json().get("positions"), "R1")
                .get("checks");
        JsonElement after = Call.byId(
                        Call.of("check --json", Files.writeString(folder.resolve("house.kingpost"), house))
                                .json()
                                .get("positions"),
                        "R1")
                .get("checks");
        BiFunction<String, JsonElement, Double> of =
                (id, checks) -> Call.byId(checks, id).get("utilisation").getAsDouble();

        assertThat(of.apply("shear-net", after)).isCloseTo(of.apply("shear-net", before) / 1.1, within(1e-9));
        assertThat(of.apply("shear", after)).isLessThan(of.apply("shear", before) / 1.11);
        assertThat(of.apply("bearing", after)).isLessThanOrEqualTo(of.apply("bearing", before));
        assertThat(Call.byId(before, "notch").get("clause").getAsString()).isEqualTo("EN 1995-1-1 6.5.2");
    }
}
