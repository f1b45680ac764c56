package org.kingpost.actions.combination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Action;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.internal.de.GermanActions;
import org.kingpost.actions.internal.en.RecommendedActions;
import org.kingpost.formula.Text;

/** The factors that ordinary projects do not reach, from EN 1990 and its German annex. */
class FactorsByHandTest {
    private static final Offset<Double> CLOSE = within(1e-9);
    private static final DesignBasis DE = DesignBasis.ordinary(new GermanActions());
    private static final LoadCase G = LoadCase.WEIGHT;
    private static final LoadCase LIFTING = LoadCase.exclusive("G_dst", Action.WEIGHT, Text.EMPTY);
    private static final LoadCase HOLDING = LoadCase.exclusive("G_stb", Action.WEIGHT, Text.EMPTY);
    private static final LoadCase Q = of("Q", Category.A);
    private static final LoadCase W = of("W", Category.WIND);
    private static final LoadCase A = of("A", Category.ACCIDENTAL);

    private static LoadCase of(String id, Category category) {
        return LoadCase.exclusive(id, Action.of(id, Text.of(id), category), Text.of(id));
    }

    private static double greatest(Scheme scheme, double... effects) {
        return scheme.greatest(effects).orElseThrow().value();
    }

    private static Scheme inClass(int consequenceClass, Situation situation, LoadCase... cases) {
        return new DesignBasis(new GermanActions(), consequenceClass, 4, true, false, List.of())
                .scheme(List.of(cases), situation);
    }

    private static Anchorage anchor(DesignBasis basis, LoadCase action, double... lifting) {
        return Anchorage.of(basis, List.of(LIFTING, HOLDING, action), lifting);
    }

    /** Table B.3, on 1.35 · 10 + 1.5 · 6 = 22.5. */
    @Test
    void theConsequenceClassScalesWhatIsUnfavourable() {
        assertThat(greatest(inClass(1, Situation.FUNDAMENTAL, G, Q), 10, 6)).isCloseTo(0.9 * 22.5, CLOSE);
        assertThat(greatest(inClass(2, Situation.FUNDAMENTAL, G, Q), 10, 6)).isCloseTo(22.5, CLOSE);
        assertThat(greatest(inClass(3, Situation.FUNDAMENTAL, G, Q), 10, 6)).isCloseTo(1.1 * 22.5, CLOSE);
    }

    @Test
    void theConsequenceClassLeavesFavourableWeightAndAccidentsAlone() {
        assertThat(greatest(inClass(1, Situation.FUNDAMENTAL, G, W), -10, 20)).isCloseTo(-10 + 0.9 * 1.5 * 20, CLOSE);
        assertThat(greatest(inClass(1, Situation.ACCIDENTAL, G, A), 10, 20)).isCloseTo(10 + 20, CLOSE);
    }

    /** Table NA.A.1.2(A), column A/E: 1.00 on the weight that lifts, and 0.95 on that which holds down. */
    @Test
    void inAnAccidentGermanyCountsOnLessOfTheWeight() {
        Anchorage anchorage = anchor(DE, A, 2, -10, 20);

        assertThat(anchorage.equilibrium().value()).isCloseTo(2 - 0.95 * 10 + 20, CLOSE);
        assertThat(anchorage.force().value()).isCloseTo(2 - 0.95 * 10 + 20, CLOSE);
    }

    /** (6.11b) has no factor on the weight. */
    @Test
    void inAnAccidentTheRecommendedValuesCountOnAllOfIt() {
        Anchorage anchorage = anchor(DesignBasis.ordinary(new RecommendedActions()), A, 2, -10, 20);

        assertThat(anchorage.force().value()).isCloseTo(2 - 10 + 20, CLOSE);
    }

    /** Equilibrium has 1.5 · 7 − 0.9 · 10, (A.2) has 10.5 − 1.15 · 10, and (A.3) has 10.5 − 10. */
    @Test
    void aSmallForceNeedsAnAnchorToo() {
        Anchorage anchorage = anchor(DE, W, 0, -10, 7);

        assertThat(anchorage.equilibrium().value()).isCloseTo(1.5, CLOSE);
        assertThat(anchorage.force().value()).isCloseTo(0.5, CLOSE);
        assertThat(anchorage.isNeeded()).isTrue();
    }

    /** 1.5 · 6.2 = 9.3 is more than 0.9 · 10, though (A.2) and (A.3) find no force. 1.5 · 5.9 = 8.85 is less. */
    @Test
    void anAnchorIsNeededAsSoonAsEquilibriumFails() {
        assertThat(anchor(DE, W, 0, -10, 6.2).force().value()).isCloseTo(0.3, CLOSE);
        assertThat(anchor(DE, W, 0, -10, 5.9).isNeeded()).isFalse();
    }

    /** (A.3) gives 1.5 · 10 − 15 = 0, and equilibrium 15 − 13.5. With 1.5 · 6 = 0.9 · 10, equilibrium just holds. */
    @Test
    void equilibriumHoldsOnItsLimit() {
        assertThat(anchor(DE, W, 0, -15, 10).force().value()).isCloseTo(1.5, CLOSE);
        assertThat(anchor(DE, W, 0, -10, 6).force().value()).isCloseTo(9 - 10, CLOSE);
    }

    /** EN 1995-1-1 2.2.3: G · (1 + k_def) + Q · (1 + ψ_2 · k_def), with k_def = 0.6 and ψ_2 = 0.3. */
    @Test
    void weightCreepsWhicheverWayItActs() {
        Scheme scheme = DE.withCreep(List.of(G, Q), Situation.CHARACTERISTIC, 0.6);

        assertThat(greatest(scheme, 10, 5)).isCloseTo(1.6 * 10 + 1.18 * 5, CLOSE);
        assertThat(greatest(scheme, -10, 5)).isCloseTo(-1.6 * 10 + 1.18 * 5, CLOSE);
    }

    @Test
    void theEngineersOwnCombinationCreepsToo() {
        Combination own = DE.combination(Situation.CHARACTERISTIC, List.of(new Term(G, 1), new Term(Q, 2)));
        Scheme scheme = DE.with(List.of(own)).withCreep(List.of(G, Q), Situation.CHARACTERISTIC, 0.6);

        assertThat(greatest(scheme, 10, 5)).isCloseTo(1.6 * 10 + 2.18 * 5, CLOSE);
    }
}
