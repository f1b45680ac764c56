package org.kingpost.timber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.kingpost.timber.Timbers.C24;
import static org.kingpost.timber.Timbers.DE;
import static org.kingpost.timber.Timbers.EN;
import static org.kingpost.timber.Timbers.GL24H;
import static org.kingpost.timber.Timbers.check;
import static org.kingpost.timber.Timbers.section;
import static org.kingpost.timber.Timbers.shown;
import static org.kingpost.timber.Timbers.stability;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Check;
import org.kingpost.formula.Sheet;

/** Hand calculations in N and mm. C24, medium-term: f_m,d 14.77, f_t,0,d 8.923, f_c,0,d 12.92, f_v,d 2.462, f_c,90,d 1.538. */
class MemberRulesTest {
    private final TimberSection beam = section(C24, 100, 200, DE);
    private static final LoadDuration MEDIUM = LoadDuration.MEDIUM;

    private static double value(TimberSection section, LoadDuration duration, String symbol) {
        return section.sheet(Situation.FUNDAMENTAL, duration).value(symbol);
    }

    private static void expect(Check check, double utilisation) {
        assertThat(check.utilisation()).isCloseTo(utilisation, withinPercentage(0.1));
    }

    @Test
    void modificationAndCreepFollowTablesThreeOneAndThreeTwo() {
        double[][] kMod = {{.6, .7, .8, .9, 1.0, 1.1}, {.6, .7, .8, .9, 1.0, 1.1}, {.5, .55, .65, .7, .8, .9}};
        for (int serviceClass = 1; serviceClass <= 3; serviceClass++) {
            TimberSection section = section(C24, 100, 200, DE, serviceClass, false);
            for (LoadDuration duration : LoadDuration.values()) {
                assertThat(value(section, duration, "k_mod"))
                        .isCloseTo(kMod[serviceClass - 1][duration.ordinal()], within(1e-12));
            }
            assertThat(section.creepFactor()).isEqualTo(List.of(0.6, 0.8, 2.0).get(serviceClass - 1));
        }
        assertThat(value(section(C24, 100, 200, EN), LoadDuration.WIND, "k_mod"))
                .isEqualTo(0.9);
    }

    @Test
    void partialAndCrackFactorsFollowTheAnnex() {
        assertThat(value(section(GL24H, 100, 200, DE), MEDIUM, "γ_M")).isEqualTo(1.3);
        assertThat(value(section(GL24H, 100, 200, EN), MEDIUM, "γ_M")).isEqualTo(1.25);
        assertThat(beam.sheet(Situation.ACCIDENTAL, MEDIUM).value("γ_M")).isEqualTo(1.0);
        assertThat(value(beam, MEDIUM, "k_cr")).isEqualTo(0.5);
        assertThat(value(section(GL24H, 100, 200, DE), MEDIUM, "k_cr")).isCloseTo(0.714, within(0.001));
        assertThat(value(section(Timbers.material("hardwood"), 100, 200, DE), MEDIUM, "k_cr"))
                .isEqualTo(0.67);
        assertThat(value(section(C24, 100, 200, EN), MEDIUM, "k_cr")).isEqualTo(0.67);
    }

    @Test
    void sizeFactorsStayWithinTheirLimits() {
        assertThat(value(section(C24, 30, 100, DE), MEDIUM, "k_h_y")).isCloseTo(1.0845, within(1e-4)); // 1.5^0.2
        assertThat(value(section(C24, 30, 100, DE), MEDIUM, "k_h_z")).isEqualTo(1.3); // 5^0.2 = 1.38
        assertThat(value(section(C24, 30, 100, DE), MEDIUM, "k_h_t")).isCloseTo(1.0845, within(1e-4));
        assertThat(value(beam, MEDIUM, "k_h_y")).isEqualTo(1);
        assertThat(value(section(GL24H, 120, 400, DE), MEDIUM, "k_h_y")).isCloseTo(1.0414, within(1e-4)); // 1.5^0.1
        assertThat(value(section(GL24H, 120, 400, DE), MEDIUM, "k_h_z")).isEqualTo(1);
        assertThat(value(section(GL24H, 120, 400, EN), MEDIUM, "k_h_z")).isEqualTo(1.1);
        assertThat(value(section(Timbers.material("hardwood", "rho_k", 750), 50, 100, DE), MEDIUM, "k_h_y"))
                .isEqualTo(1);
        assertThat(value(section(Timbers.KERTO_S, 75, 600, DE), MEDIUM, "k_h_y"))
                .isCloseTo(0.920, within(1e-3)); // 0.5^0.12
    }

    @Test
    void axialForceAndBendingInteract() {
        expect(check(CrossSection.tension(beam), MEDIUM, 100), 0.5603); // 5 / 8.923
        expect(check(CrossSection.compression(beam), MEDIUM, -100), 0.3869); // 5 / 12.92
        // σ_y = 6 and σ_z = 3; f_m,z,d = 1.0845 · 14.77 = 16.02; so 0.4063 and 0.1873.
        expect(check(CrossSection.bending(beam), MEDIUM, 0, 4, 1), 0.5374); // 0.4063 + 0.7 · 0.1873
        expect(check(CrossSection.bending(beam), MEDIUM, 0, -1, 2), 0.4457); // 0.7 · 0.1016 + 0.3746
        expect(check(CrossSection.bending(beam), MEDIUM, 100, 4, 1), 1.0977); // 0.5603 + 0.5374
        expect(check(CrossSection.bending(beam), MEDIUM, -100, 4, -1), 0.6871); // 0.3869² + 0.5374
        assertThat(check(CrossSection.bending(beam), MEDIUM, -100, 4, 0)
                        .clause()
                        .reference())
                .isEqualTo("EN 1995-1-1 6.2.4");
    }

    @Test
    void shearAndTorsionInteract() {
        expect(check(CrossSection.shear(beam), MEDIUM, 0, -10), 0.6094); // 1.5 · 10 000 / (0.5 · 20 000) / 2.462
        expect(check(CrossSection.shear(beam), MEDIUM, 6, 8), 0.6094); // √(6² + 8²) = 10
        // Timoshenko's table gives W = 0.246 · 200 · 100², so τ = 1.016; k_shape = 1.1.
        assertThat(check(CrossSection.torsion(beam), MEDIUM, 0.5).utilisation())
                .isCloseTo(0.3753, withinPercentage(0.3));
        assertThat(check(CrossSection.shearWithTorsion(beam), MEDIUM, 6, 8, 0.5).utilisation())
                .isCloseTo(0.7467, withinPercentage(0.3));
    }

    @Test
    void aPostBucklesAboutItsWeakAxis() {
        Stability post = stability(section(C24, 100, 300, DE), 3, 3, 0);
        Check weak = check(post.bucklingAboutZ(), MEDIUM, -50, 0, 0);

        assertThat(shown(weak, "k_c_z")).isCloseTo(0.285, within(0.0005));
        assertThat(weak.utilisation())
                .isGreaterThan(check(post.bucklingAboutY(), MEDIUM, -50, 0, 0).utilisation());
    }

    @Test
    void creepSoftensAColumnInServiceClassTwoInGermany() {
        // λ_rel = 1.762 · √1.8 = 2.364; k = 3.501; k_c = 1 / (3.501 + 2.582).
        Check check =
                check(stability(section(C24, 100, 300, DE, 2, false), 3, 3, 0).bucklingAboutZ(), MEDIUM, -50, 0, 0);

        assertThat(shown(check, "k_c_z")).isCloseTo(0.1644, within(0.0002));
    }

    @Test
    void biaxialLateralBucklingFollowsTheGermanAnnex() {
        // 60 × 240, l_ef 5 m: σ_crit = 0.78 · 3600 · 7400 / (240 · 5000) = 17.32; λ = 1.177; k_crit = 0.677.
        // σ_y = 3e6 / 576 000 = 5.208 gives 0.5209; σ_z = 0.5e6 / 144 000 = 3.472, over 1.201 · 14.77, gives 0.1957.
        Stability beam = stability(section(C24, 60, 240, DE), 0, 0, 5);

        expect(check(beam.lateralBuckling(true), MEDIUM, 0, 3, 0.5), 0.5592); // 0.5209 + 0.1957²
        expect(check(beam.lateralBuckling(true), MEDIUM, 0, 1, 1.5), 0.6173); // 0.1736² + 0.5872
        assertThatThrownBy(() -> stability(section(C24, 50, 240, DE), 0, 0, 5).lateralBuckling(true))
                .hasMessageContaining("h/b = 4");
    }

    @Test
    void aVerySlenderBeamTipsElastically() {
        // σ_crit = 0.78 · 1600 · 7400 / (240 · 5000) = 7.696; k_crit = 7.696 / 24.
        assertThat(shown(
                        check(stability(section(C24, 40, 240, DE), 0, 0, 5).lateralBuckling(false), MEDIUM, 0, 1, 0),
                        "k_crit"))
                .isCloseTo(0.3207, within(1e-4));
    }

    @Test
    void withItsTopEdgeHeldABeamTipsOnlyUnderUplift() {
        Verification tipping =
                new Stability(section(C24, 60, 240, DE), EffectiveLengths.ofSpan(5, 0, true)).lateralBuckling(false);

        assertThat(check(tipping, MEDIUM, 0, 3, 0).utilisation()).isZero();
        expect(check(tipping, MEDIUM, 0, -3, 0), 0.5209);
    }

    @Test
    void aCantileverBucklesOverMoreThanTwiceItsLength() {
        Sheet sheet = new Stability(beam, EffectiveLengths.ofSpan(1, 3, false)).sheet(Situation.FUNDAMENTAL, MEDIUM);

        assertThat(sheet.value("l_y")).isCloseTo(3.724, within(0.001)); // √(4 + π²)
        assertThat(sheet.value("l_ef")).isCloseTo(4.124, within(0.001));
    }

    @Test
    void aBearingSpreadsAndGainsOnlyWhereThereIsRoom() {
        expect(
                check(new Bearing(0.1, 0.1, 0.01, 1, 2, false, 90).on(beam), MEDIUM, 20),
                0.6190); // 20 000 / (100 · 140) / (1.5 · 1.538)
        expect(
                check(new Bearing(0.1, 0.1, 1, 1, 0.39, false, 90).on(beam), MEDIUM, 20),
                0.8125); // 20 000 / (100 · 160) / 1.538
        expect(check(new Bearing(0.1, 0.1, 1, 1, 2, true, 90).on(beam), MEDIUM, 20), 0.65); // k_c,90 = 1.25
        Bearing wide = new Bearing(0.5, 0.1, 1, 1, 2, false, 90);
        assertThat(shown(check(wide.on(section(GL24H, 100, 200, DE)), MEDIUM, 20), "k_c_90"))
                .isEqualTo(1.75);
        assertThat(shown(check(wide.on(section(GL24H, 100, 200, EN)), MEDIUM, 20), "k_c_90"))
                .isEqualTo(1);
    }

    @Test
    void deflectionLimitsFollowTableNa13() {
        double[][] ratios = {{300, 200, 300}, {200, 150, 250}};
        for (Deflection deflection : Deflection.values()) {
            for (int minor = 0; minor < 2; minor++) {
                double ratio = ratios[minor][deflection.ordinal()];
                expect(check(deflection.of(beam, 4, false, minor == 1), MEDIUM, 0, -0.01), 10 * ratio / 4000);
                expect(check(deflection.of(beam, 4, true, minor == 1), MEDIUM, 0.006, 0.008), 10 * ratio / 8000);
            }
        }
    }

    /** What the exact search relies on, for every check. */
    @Test
    void everyCheckIsConvexAndMoreLoadIsNeverSafer() {
        Random random = new Random(1995);
        for (int i = 0; i < 300; i++) {
            double b = 50 + random.nextInt(150);
            TimberSection section = section(
                    i % 2 == 0 ? C24 : GL24H, b, b * random.nextDouble(0.5, 4), i % 3 == 0 ? EN : DE, 1 + i % 3, false);
            Stability stability =
                    new Stability(section, EffectiveLengths.ofSpan(random.nextDouble(1, 8), 0, random.nextBoolean()));
            for (Verification verification : List.of(
                    CrossSection.bending(section),
                    CrossSection.shear(section),
                    CrossSection.shearWithTorsion(section),
                    stability.bucklingAboutY(),
                    stability.bucklingAboutZ(),
                    stability.lateralBuckling(true),
                    stability.lateralBuckling(false))) {
                ToDoubleFunction<double[]> utilisation = verification.in(Situation.FUNDAMENTAL, MEDIUM);
                int size = verification.effects().size();
                double[] one = random.doubles(size, -20, 20)
                        .map(force -> random.nextInt(4) == 0 ? 0 : force)
                        .toArray();
                double[] other = random.doubles(size, -20, 20).toArray();
                double[] middle = IntStream.range(0, size)
                        .mapToDouble(k -> (one[k] + other[k]) / 2)
                        .toArray();
                double[] more = IntStream.range(0, size)
                        .mapToDouble(k -> one[k] == 0 ? other[k] : one[k] * random.nextDouble(1, 2))
                        .toArray();
                double value = utilisation.applyAsDouble(one);

                assertThat(utilisation.applyAsDouble(middle))
                        .isLessThanOrEqualTo((value + utilisation.applyAsDouble(other)) / 2 + 1e-9);
                assertThat(utilisation.applyAsDouble(more)).isGreaterThanOrEqualTo(value);
                assertThat(verification
                                .in(Situation.FUNDAMENTAL, LoadDuration.SHORT)
                                .applyAsDouble(one))
                        .isLessThanOrEqualTo(value);
                assertThat(check(verification, MEDIUM, one).utilisation()).isEqualTo(value);
            }
        }
    }
}
