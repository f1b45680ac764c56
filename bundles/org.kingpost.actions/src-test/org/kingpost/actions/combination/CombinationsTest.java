package org.kingpost.actions.combination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Action;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.internal.de.GermanActions;
import org.kingpost.actions.internal.en.RecommendedActions;
import org.kingpost.actions.model.ActionsFactory;
import org.kingpost.actions.model.OwnCombination;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Text;

/** Each expected value is worked by hand beside it, from EN 1990 and the German annex. */
class CombinationsTest {
    private static final DesignBasis DE = DesignBasis.ordinary(new GermanActions());
    private static final DesignBasis EN = DesignBasis.ordinary(new RecommendedActions());
    private static final LoadCase G = LoadCase.WEIGHT;
    private static final LoadCase Q = of("Q", Category.A);
    private static final LoadCase S = of("S", Category.SNOW);
    private static final LoadCase W = of("W", Category.WIND);

    private static LoadCase of(String id, Category category) {
        return LoadCase.exclusive(id, Action.of(id, Text.of(id), category), Text.of(id));
    }

    private static void expect(
            DesignBasis basis,
            Situation situation,
            List<LoadCase> cases,
            String formula,
            double value,
            double... effects) {
        Governing found = basis.scheme(cases, situation).greatest(effects).orElseThrow();
        assertThat(found.combination().in(Locale.ENGLISH)).isEqualTo(formula);
        assertThat(found.value()).isCloseTo(value, within(1e-9));
    }

    @Test
    void theLeadingActionIsTheOneThatGivesMost() {
        expect(DE, Situation.FUNDAMENTAL, List.of(G, S, W), "1.35 G + 1.5 S + 0.9 W", 27, 10, 6, 5); // 13.5 + 9 + 4.5
        expect(DE, Situation.FUNDAMENTAL, List.of(G, S, W), "1.35 G + 1.5 W + 0.75 S", 30, 10, 6, 8); // 13.5 + 12 + 4.5
    }

    @Test
    void besideAnImposedLoadGermanyTakesOnlyOneOfSnowAndWind() {
        List<LoadCase> cases = List.of(G, Q, S, W);
        expect(DE, Situation.FUNDAMENTAL, cases, "1.35 G + 1.5 Q + 0.9 W", 45.3, 10, 20, 2, 2); // 13.5 + 30 + 1.8
        expect(EN, Situation.FUNDAMENTAL, cases, "1.35 G + 1.5 Q + 0.75 S + 0.9 W", 46.8, 10, 20, 2, 2);
        DesignBasis off = new DesignBasis(new GermanActions(), 2, 4, false, false, List.of());
        expect(off, Situation.FUNDAMENTAL, cases, "1.35 G + 1.5 Q + 0.75 S + 0.9 W", 46.8, 10, 20, 2, 2);
        List<LoadCase> high = List.of(G, Q, of("S", Category.HIGH_SNOW), W);
        expect(DE, Situation.FUNDAMENTAL, high, "1.35 G + 1.5 Q + 1.05 S + 0.9 W", 47.4, 10, 20, 2, 2);
    }

    @Test
    void inZonesThreeAndFourLeadingWindMeetsNoSnowButLeadingSnowMeetsWind() {
        List<LoadCase> cases = List.of(G, S, of("W", Category.STRONG_WIND));
        expect(DE, Situation.FUNDAMENTAL, cases, "1.35 G + 1.5 W", 43.5, 10, 2, 20);
        expect(DE, Situation.FUNDAMENTAL, cases, "1.35 G + 1.5 S + 0.9 W", 45.3, 10, 20, 2);
    }

    @Test
    void maintenanceMeetsNeitherSnowNorWind() {
        expect(DE, Situation.FUNDAMENTAL, List.of(G, of("H", Category.H), S, W), "1.35 G + 1.5 H", 21, 10, 5, 1, 1);
    }

    @Test
    void imposedLoadsOfAllCategoriesLeadTogether() {
        expect(DE, Situation.FUNDAMENTAL, List.of(Q, of("C", Category.C)), "1.5 Q + 1.5 C", 15, 6, 4);
    }

    @Test
    void favourableWeightIsNotFactoredUpAndLosesItsSurplus() {
        List<LoadCase> cases = List.of(G, LoadCase.SURPLUS_WEIGHT, W);
        expect(DE, Situation.FUNDAMENTAL, cases, "1.0 G + 1.5 W", 0.3, -0.6, -0.2, 0.6); // -0.6 + 0.9
        expect(DE, Situation.FUNDAMENTAL, cases, "1.35 G + 1.35 G+", 1.08, 0.6, 0.2, -0.6);
    }

    @Test
    void theConsequenceClassScalesOnlyUnfavourableActionsInPersistentSituations() {
        DesignBasis high = new DesignBasis(new GermanActions(), 3, 4, true, false, List.of());
        expect(high, Situation.FUNDAMENTAL, List.of(G, S), "1.485 G + 1.65 S", 31.35, 10, 10);
        expect(high, Situation.FUNDAMENTAL, List.of(G, S), "1.0 G + 1.65 S", 6.5, -10, 10);
        expect(high, Situation.CHARACTERISTIC, List.of(G, S), "1.0 G + 1.0 S", 20, 10, 10);
    }

    @Test
    void theThreeServiceabilityCombinations() {
        List<LoadCase> cases = List.of(G, Q, S);
        expect(DE, Situation.CHARACTERISTIC, cases, "1.0 G + 1.0 S + 0.7 Q", 22.8, 10, 4, 10);
        expect(DE, Situation.FREQUENT, cases, "1.0 G + 0.2 S + 0.3 Q", 13.2, 10, 4, 10);
        expect(DE, Situation.QUASI_PERMANENT, cases, "1.0 G + 0.3 Q", 11.2, 10, 4, 10);
    }

    @Test
    void creepAddsTheQuasiPermanentPartAgain() {
        // 10 · 1.6 + 10 · (1 + 0) + 4 · (0.7 + 0.3 · 0.6)
        assertThat(DE.withCreep(List.of(G, Q, S), Situation.CHARACTERISTIC, 0.6)
                        .greatest(new double[] {10, 4, 10})
                        .orElseThrow()
                        .value())
                .isCloseTo(29.52, within(1e-9));
    }

    @Test
    void anAccidentTakesTheFrequentValueButAnImpactInGermanyTheQuasiPermanent() {
        expect(
                DE,
                Situation.ACCIDENTAL,
                List.of(G, Q, of("A", Category.ACCIDENTAL)),
                "1.0 G + 1.0 A + 0.5 Q",
                45,
                10,
                10,
                30);
        expect(
                DE,
                Situation.ACCIDENTAL,
                List.of(G, Q, of("A", Category.IMPACT)),
                "1.0 G + 1.0 A + 0.3 Q",
                43,
                10,
                10,
                30);
        expect(
                EN,
                Situation.ACCIDENTAL,
                List.of(G, Q, of("A", Category.IMPACT)),
                "1.0 G + 1.0 A + 0.5 Q",
                45,
                10,
                10,
                30);
        expect(DE, Situation.FIRE, List.of(G, Q, S), "1.0 G + 0.5 Q", 15, 10, 10, 5);
    }

    @Test
    void twoAccidentsNeverMeet() {
        expect(
                DE,
                Situation.ACCIDENTAL,
                List.of(of("A", Category.ACCIDENTAL), of("B", Category.ACCIDENTAL)),
                "1.0 B",
                30,
                20,
                30);
    }

    @Test
    void exceptionalSnowReplacesOrdinarySnowAndInGermanyMeetsNoWind() {
        List<LoadCase> cases = List.of(G, S, W, of("SA", Category.ACCIDENTAL_SNOW));
        expect(DE, Situation.ACCIDENTAL, cases, "1.0 G + 1.0 SA", 33, 10, 10, 5, 23);
        expect(EN, Situation.ACCIDENTAL, cases, "1.0 G + 1.0 SA + 0.2 W", 34, 10, 10, 5, 23);
    }

    @Test
    void anEarthquakeActsBothWays() {
        expect(
                DE,
                Situation.SEISMIC,
                List.of(G, Q, of("E", Category.SEISMIC)),
                "1.0 G - 1.0 E + 0.3 Q",
                33,
                10,
                10,
                -20);
    }

    @Test
    void aSettlementTakesTheFactorOfPermanentActionsInGermany() {
        expect(DE, Situation.FUNDAMENTAL, List.of(of("U", Category.SETTLEMENT)), "1.35 U", 13.5, 10);
    }

    @Test
    void groundStabilityUsesSetC() {
        expect(DE, Situation.GROUND, List.of(G, Q), "1.0 G + 1.3 Q", 23, 10, 10);
    }

    @Test
    void equilibriumAndAnchorageWeighEachPartOfTheWeight() {
        List<LoadCase> cases = List.of(
                LoadCase.free("dst", Action.WEIGHT, Text.EMPTY), LoadCase.free("stb", Action.WEIGHT, Text.EMPTY), W);

        Anchorage cantilever = Anchorage.of(DE, cases, new double[] {10, -6, 2});
        assertThat(cantilever.equilibrium().value()).isCloseTo(8.6, within(1e-9)); // 1.1 · 10 − 0.9 · 6 + 1.5 · 2
        assertThat(cantilever.force().value()).isCloseTo(9.6, within(1e-9)); // (A.2): 1.35 · 10 − 1.15 · 6 + 3

        Anchorage roof = Anchorage.of(DE, cases, new double[] {0, -4, 5});
        assertThat(roof.force().value()).isCloseTo(3.5, within(1e-9)); // (A.3): −4 + 7.5, above (A.2) with 2.9
        assertThat(roof.check(7).utilisation()).isCloseTo(0.5, within(1e-9));

        DesignBasis controlled = new DesignBasis(new GermanActions(), 2, 4, true, true, List.of());
        assertThat(Anchorage.of(controlled, cases, new double[] {10, -6, 2})
                        .equilibrium()
                        .value())
                .isCloseTo(7.8, within(1e-9)); // 10.5 − 5.7 + 3
    }

    @Test
    void whereOnlyEquilibriumFailsAnAnchorIsStillNeeded() {
        Anchorage anchorage = Anchorage.of(DE, List.of(G, W), new double[] {-10, 6.4});

        assertThat(anchorage.force().value()).isCloseTo(0.6, within(1e-9)); // −9 + 9.6, although −10 + 9.6 holds
        assertThat(Anchorage.of(DE, List.of(G, W), new double[] {-10, 5.9}).isNeeded())
                .isFalse();
    }

    @Test
    void anOwnCombinationIsTriedBesideTheGeneratedOnes() {
        OwnCombination own = ActionsFactory.eINSTANCE.createOwnCombination();
        own.setId("K1");
        List<LoadCase> cases = List.of(G, LoadCase.SURPLUS_WEIGHT, S, W);
        for (String formula : List.of("1,35 G + 1.35*G+ + 1.5 S - 1.5 W", "1.35G+1.35G+ +1.5S + -1.5W")) {
            own.setFormula(formula);
            DesignBasis basis =
                    DesignBasis.of(new GermanActions(), ActionsFactory.eINSTANCE.createBasis(), List.of(own), cases);
            expect(basis, Situation.FUNDAMENTAL, cases, "1.35 G + 1.35 G+ + 1.5 S - 1.5 W", 57, 10, 10, 10, -10);
        }
        own.setFormula("1.35 G + 1.5 X");
        assertThatThrownBy(() -> DesignBasis.of(
                        new GermanActions(), ActionsFactory.eINSTANCE.createBasis(), List.of(own), cases))
                .hasMessageStartingWith("K1: \"+ 1.5 X\"");
    }

    @Test
    void theTablesNameTheWorkingLifeAndCountTheCombinations() {
        Outcome tables = DE.describe(List.of(G, S, W));

        assertThat(tables.listings().get(0).rows().get(1).get(1)).hasToString("50 years");
        // G alone: 2 factors. Snow without wind: 2 · 2. Snow or wind leading: 2 · 2 · 2 each.
        assertThat(DE.ultimate(List.of(G, S, W)).rows()).extracting(Row::count).containsExactly(2.0, 4.0, 8.0, 8.0);
    }

    /** Porteous and Kermani, Structural Timber Design to Eurocode 5 (2007), example 4.8.1. */
    @Test
    void theWorkedExampleOnTheGoverningDuration() {
        LoadCase gust = LoadCase.exclusive("W", W.action().lasting(LoadDuration.INSTANTANEOUS), Text.EMPTY);
        Scheme scheme = EN.ultimate(List.of(G, Q, gust));
        Map<LoadDuration, Double> kMod =
                Map.of(LoadDuration.PERMANENT, 0.6, LoadDuration.MEDIUM, 0.8, LoadDuration.INSTANTANEOUS, 1.1);
        double[][] loads = {{0.6}, {1.2}, {-0.6}};

        Governing down = scheme.search(loads, new double[1], (s, d) -> q -> Math.max(q[0], 0) / kMod.get(d), -1)
                .orElseThrow();
        Governing up = scheme.least(new double[] {0.6, 1.2, -0.6}).orElseThrow();

        assertThat(down.value()).isCloseTo(3.26, within(0.005));
        assertThat(scheme.combine(down.combination(), loads, new double[1])[0]).isCloseTo(2.61, within(0.005));
        assertThat(kMod.get(down.combination().duration())).isEqualTo(0.8);
        assertThat(up.value()).isCloseTo(-0.3, within(0.005));
        assertThat(kMod.get(up.combination().duration())).isEqualTo(1.1);
    }
}
