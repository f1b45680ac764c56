package org.kingpost.actions.combination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Action;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.internal.de.GermanActions;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

class RowsTest {
    private final DesignBasis basis = DesignBasis.ordinary(new GermanActions());

    private List<Row> arrangedIn(int ways) {
        Action action = Action.of("Q", Text.EMPTY, Category.A);
        List<LoadCase> cases = IntStream.range(0, ways)
                .mapToObj(i -> new LoadCase("Q" + i, action, Text.EMPTY, "way " + i, "", LoadCase.Role.ORDINARY))
                .toList();
        return Rows.of(basis, cases, List.of(Situation.QUASI_PERMANENT), 1, 0);
    }

    /** (6.16b): ψ_2 is 0.3 for A and 0.8 for E. */
    @Test
    void actionsThatExcludeEachOtherAreBothTriedWhereNoneLeads() {
        LoadCase people = LoadCase.exclusive(
                "Q", new Action("Q", Text.EMPTY, Category.A, Optional.empty(), Set.of("E")), Text.EMPTY);
        LoadCase goods = LoadCase.exclusive("E", Action.of("E", Text.EMPTY, Category.E), Text.EMPTY);
        Scheme scheme = basis.scheme(List.of(people, goods), Situation.QUASI_PERMANENT);

        assertThat(scheme.greatest(new double[] {10, 1}).orElseThrow().value()).isCloseTo(3, within(1e-12));
        assertThat(scheme.greatest(new double[] {1, 10}).orElseThrow().value()).isCloseTo(8, within(1e-12));
    }

    @Test
    void aSituationHasAtMostFiveThousandFamilies() {
        assertThat(arrangedIn(5000)).hasSize(5000);
        assertThatThrownBy(() -> arrangedIn(5001)).isInstanceOf(Refusal.class).hasMessageContaining("5000");
    }

    /** Table 2.1. */
    @Test
    void anOrdinaryBuildingIsInTheCategoryOfFiftyYears() {
        assertThat(basis.workingLife()).isEqualTo(4);
    }
}
