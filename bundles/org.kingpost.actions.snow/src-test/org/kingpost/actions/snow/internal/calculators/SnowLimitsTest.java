package org.kingpost.actions.snow.internal.calculators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.actions.snow.internal.calculators.Run.advice;
import static org.kingpost.actions.snow.internal.calculators.Run.outcome;
import static org.kingpost.actions.snow.internal.calculators.Run.refusal;
import static org.kingpost.actions.snow.internal.calculators.Run.value;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.snow.Topography;
import org.kingpost.actions.snow.de.GermanSnow;
import org.kingpost.actions.snow.internal.rules.Climate;
import org.kingpost.actions.snow.internal.rules.Ground;
import org.kingpost.contributions.Calculator;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Step;

/** Where a rule of EN 1991-1-3 begins or ends, on the limit and just past it. */
class SnowLimitsTest {
    private static final SnowCalculator ROOF = new RoofCalculator();
    private static final SnowCalculator STEP = new StepCalculator();
    private static final SnowCalculator VALLEY = new ValleyCalculator();

    private static Step step(SnowCalculator calculator, String words, String symbol) {
        return outcome(calculator, words).trace().find(symbol).orElseThrow();
    }

    /** 1.1(2). */
    @Test
    void theStandardHoldsUpToFifteenHundredMetres() {
        assertThat(advice(ROOF, "s_k=15 altitude=1500 pitch=0")).isEmpty();
        assertThat(advice(ROOF, "s_k=15 altitude=1501 pitch=0")).contains("1500 m");
    }

    /** Figure NA.2 has 0.65, 0.85 and 1.10 kN/m² up to 400, 285 and 255 m; the zones 1a and 2a have a quarter more. */
    @Test
    void eachZoneHasItsLeastLoad() {
        Map.of("1", 0.65, "1a", 1.25 * 0.65, "2", 0.85, "2a", 1.25 * 0.85, "3", 1.10)
                .forEach((zone, least) ->
                        assertThat(Ground.inZone(new GermanSnow(), zone, 250)).isCloseTo(least, within(1e-12)));
    }

    @Test
    void zoneThreeAsksForTheAuthoritysValueUntilThatIsEntered() {
        Function<OptionalDouble, List<Problem>> advice = load -> Ground.of(
                        new GermanSnow(), new Climate("3", OptionalDouble.of(600), load, Topography.NORMAL, 1))
                .advice();

        assertThat(advice.apply(OptionalDouble.empty())).hasSize(1);
        assertThat(advice.apply(OptionalDouble.of(5))).isEmpty();
    }

    /** Table 5.1 and 5.2(8). */
    @Test
    void theRecommendedCoefficientsComeFromTheStandard() {
        String site = "annex=en s_k=1 pitch=0 ";
        Map.of("windswept", 0.8, "normal", 1.0, "sheltered", 1.2)
                .forEach((name, exposure) -> assertThat(value(ROOF, site + "topography=" + name, "C_e"))
                        .isEqualTo(exposure));

        assertThat(step(ROOF, site + "C_t=1", "C_t").source().in(Locale.ENGLISH))
                .contains("5.2(8)");
        assertThat(step(ROOF, site + "C_t=0.9", "C_t").clause()).isNull();
    }

    /** Table E.1. */
    @Test
    void onlyOldSnowHasARangeOfDensities() {
        Calculator density = new DensityCalculator();
        for (String kind : List.of("fresh", "settled", "wet")) {
            assertThat(density.calculate(Run.arguments(density, "kind=" + kind))
                            .trace()
                            .find("γ_min"))
                    .isEmpty();
        }
    }

    /** μ_1 = 0.8 + 0.2 · (L − 50) / 200, for L above 50 m and up to 30°. */
    @Test
    void aRoofIsLargeAboveFiftyMetres() {
        assertThat(advice(ROOF, "s_k=1 pitch=30 shorter-side=50")).isEmpty();
        assertThat(value(ROOF, "s_k=1 pitch=30 shorter-side=51", "s")).isCloseTo(0.801, within(1e-12));
        assertThat(value(ROOF, "s_k=1 pitch=31 shorter-side=250", "s")).isCloseTo(0.8 * 29 / 30, within(1e-12));
    }

    /** Table 5.2 has no μ_2 from a mean of 60°, and 5.3.4(4) sets one slope above 60° apart. */
    @Test
    void aValleyIsSteepFromAMeanOfSixtyDegreesOrWithOneSlopeAboveThat() {
        String valley = "annex=en s_k=1 h=3 ";

        assertThat(value(VALLEY, valley + "pitch=60 other-pitch=59", "μ_2")).isEqualTo(1.6);
        assertThat(refusal(VALLEY, valley + "pitch=60").field()).isEqualTo("pitch");
        assertThat(refusal(VALLEY, valley + "pitch=30 other-pitch=61").field()).isEqualTo("pitch");
    }

    @Test
    void aBarrelIsAtMostAHalfCircle() {
        assertThat(value(new BarrelCalculator(), "s_k=1 b=10 h=5", "μ_3")).isEqualTo(2);
        assertThat(refusal(new BarrelCalculator(), "s_k=1 b=10 h=5.1").in(Locale.ENGLISH))
                .contains("here 5 m");
    }

    /** (5.6), and μ_s = 0 up to 15°. */
    @Test
    void bothRoofsOfAStepAreFlatUnlessAPitchIsGiven() {
        assertThat(value(STEP, "s_k=1 h=2 b1=6 b2=4", "α")).isZero();
        assertThat(advice(STEP, "s_k=1 h=2 b1=6 b2=4")).isEmpty();
    }

    /** (NA.7) is for s_k above 3 kN/m². */
    @Test
    void anAlpineSiteWithLittleSnowIsToldThatItGetsTheOrdinaryLimit() {
        Function<String, String> remark =
                words -> step(STEP, "h=5 b1=15 b2=15 " + words, "μ_2").remark().in(Locale.ENGLISH);

        assertThat(remark.apply("s_k=3 alpine=true")).contains("alpine limits begin above");
        assertThat(remark.apply("s_k=3.1 alpine=true")).isEmpty();
        assertThat(remark.apply("s_k=3")).isEmpty();
    }

    /** NDP 5.3.6(1) has a drift above 0.5 m, and 5.3.6(1) sliding above 15°: μ_s = 0.5 · 0.8 · 5 / 2.5. */
    @Test
    void driftingAndSlidingBeginJustPastTheirLimits() {
        assertThat(value(STEP, "s_k=1 h=0.51 b1=6 b2=4", "μ_w")).isCloseTo(2 * 0.51, within(1e-12));
        assertThat(value(STEP, "s_k=1 h=2 b1=6 b2=4 b_s=5 upper-pitch=15", "μ_s"))
                .isZero();
        assertThat(value(STEP, "s_k=1 h=2 b1=6 b2=4 b_s=5 upper-pitch=15.1", "μ_s"))
                .isCloseTo(0.8, within(1e-12));
    }

    @Test
    void solarPanelsAboveHalfAMetreAddATenth() {
        assertThat(value(new SolarCalculator(), "s_k=1 h=0.5 l=5", "μ_5")).isEqualTo(1);
        assertThat(value(new SolarCalculator(), "s_k=1 h=0.51 l=5", "μ_5")).isEqualTo(1.1);
    }

    /** (NA.6) is for b_2 ≤ 3 m. */
    @Test
    void aCanopyIsAtMostThreeMetresDeep() {
        assertThat(value(STEP, "s_k=1 h=2 b1=20 b2=3 canopy=true", "μ_2")).isEqualTo(2);
        assertThat(refusal(STEP, "s_k=1 h=2 b1=20 b2=3.01 canopy=true").field()).isEqualTo("canopy");
    }

    /** 6.3(2): k ≤ d · γ, and d is nothing from 60°. */
    @Test
    void aBareSlopeHasNoOverhangingSnow() {
        assertThat(value(new EavesCalculator(), "annex=en s_k=2 pitch=60", "k")).isZero();
    }
}
