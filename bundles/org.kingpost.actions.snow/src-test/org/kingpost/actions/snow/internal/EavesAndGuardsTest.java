package org.kingpost.actions.snow.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Derivation;

/** The local effects of EN 1991-1-3 6.3 and 6.4 on a roof. With s_k = 1 kN/m², s_e = 0.4 · μ_1² / 3. */
class EavesAndGuardsTest {
    private static List<String> edges(SnowProject project) {
        return project.loads().lineLoads().stream()
                .filter(load -> load.loadCase().id().equals("S1"))
                .map(load -> String.format(
                        Locale.ROOT,
                        "%.1f %.1f to %.1f %.1f",
                        load.start().x(),
                        load.start().y(),
                        load.end().x(),
                        load.end().y()))
                .toList();
    }

    private static SnowProject roof(String words) {
        return SnowProject.ofUnitLoad().body(words);
    }

    private static double forceOnGuards(String roof, String guards) {
        List<Derivation> derivations =
                roof(roof).with("SnowGuards", guards).loads().derivations();
        return derivations.get(derivations.size() - 1).outcome().trace().value("F_s");
    }

    @Test
    void snowHangsOverEveryEdgeOfAFlatRoofThatOverhangs() {
        assertThat(edges(roof("form=flat eavesOverhang=0.5")))
                .containsExactly("-0.5 0.0 to -0.5 20.0", "10.5 0.0 to 10.5 20.0");
        assertThat(edges(roof("form=flat gableOverhang=0.5")))
                .containsExactly("0.0 -0.5 to 10.0 -0.5", "0.0 20.5 to 10.0 20.5");
    }

    @Test
    void snowHangsOnlyOverTheFootOfASlope() {
        assertThat(edges(roof("form=monopitch pitch=0.5 width=0.5 eavesOverhang=0.2")))
                .containsExactly("-0.2 0.0 to -0.2 20.0");
        assertThat(edges(roof("form=duopitch pitch=0.5 width=0.5 eavesOverhang=0.2")))
                .containsExactly("-0.2 0.0 to -0.2 20.0", "0.7 0.0 to 0.7 20.0");
        assertThat(edges(roof("form=duopitch pitch=-10 eavesOverhang=0.5"))).isEmpty();
        assertThat(edges(roof("form=duopitch pitch=60 eavesOverhang=0.5"))).isEmpty();
    }

    @Test
    void theEavesOfASmallHipEndAtItsCorners() {
        assertThat(edges(roof("form=hipped pitch=30 width=1 length=2 eavesOverhang=0.2 gableOverhang=0.2")))
                .containsExactly(
                        "-0.2 -0.2 to -0.2 2.2", "1.2 -0.2 to 1.2 2.2", "-0.2 -0.2 to 1.2 -0.2", "-0.2 2.2 to 1.2 2.2");
    }

    /** The note to 6.3(1). */
    @Test
    void theRecommendedValuesTakeItAboveEightHundredMetres() {
        String roof = "form=duopitch pitch=30 eavesOverhang=0.5";
        SnowProject low = new SnowProject(800, "groundLoad=1").recommended().body(roof);

        assertThat(edges(low)).isEmpty();
        assertThat(low.loads().problems()).hasSize(1);
        assertThat(edges(new SnowProject(801, "groundLoad=1").recommended().body(roof)))
                .hasSize(2);
        assertThat(roof("form=duopitch pitch=30").recommended().loads().problems())
                .isEmpty();
    }

    /** (6.5). The hip at 45° reaches the ridge after 5 · tan 30° = 2.886751 m. */
    @Test
    void guardsHoldTheSnowUpToTheRidge() {
        assertThat(forceOnGuards("form=hipped pitch=30 hipPitch=45", "slope=front"))
                .isCloseTo(0.8 * 2.886751 * Math.sqrt(0.5), within(1e-6));
        assertThat(forceOnGuards("form=monopitch pitch=0.5", ""))
                .isCloseTo(0.8 * 10 * Math.sin(Math.toRadians(0.5)), within(1e-9));
    }
}
