package org.kingpost.actions.combination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.internal.de.GermanActions;
import org.kingpost.actions.internal.en.RecommendedActions;

/** The factors of EN 1990 and of its German annex, cell by cell. */
class FactorTablesTest {
    private final ActionAnnex german = new GermanActions();
    private final ActionAnnex recommended = new RecommendedActions();

    /** Tables A1.1 and NA.A.1.1, and Table NA.1 of the timber annex. */
    @Test
    void combinationFactorsAndDurations() {
        String printed = """
                A            0.7 0.5 0.3 MEDIUM
                B            0.7 0.5 0.3 MEDIUM
                C            0.7 0.7 0.6 SHORT
                D            0.7 0.7 0.6 MEDIUM
                E            1.0 0.9 0.8 LONG
                F            0.7 0.7 0.6 MEDIUM
                G            0.7 0.5 0.3 MEDIUM
                H            0   0   0   SHORT
                SNOW         0.5 0.2 0   SHORT
                HIGH_SNOW    0.7 0.5 0.2 MEDIUM
                WIND         0.6 0.2 0   WIND
                STRONG_WIND  0.6 0.2 0   WIND
                TEMPERATURE  0.6 0.5 0   MEDIUM
                SETTLEMENT   1.0 1.0 1.0 PERMANENT
                """;
        printed.lines().map(line -> line.split(" +")).forEach(row -> {
            Category category = Category.valueOf(row[0]);
            var psi = new ActionAnnex.Psi(
                    Double.parseDouble(row[1]), Double.parseDouble(row[2]), Double.parseDouble(row[3]));

            assertThat(List.of(german.psi(category), recommended.psi(category)))
                    .as(row[0])
                    .containsOnly(psi);
            assertThat(german.duration(category)).isEqualTo(LoadDuration.valueOf(row[4]));
        });
        assertThat(german.psi(Category.OTHER)).isEqualTo(new ActionAnnex.Psi(0.8, 0.7, 0.5));
    }

    /** A barrier may stand on a floor of any category, and E has the highest factors. */
    @Test
    void whatNoTableListsIsOnTheSafeSide() {
        var whole = new ActionAnnex.Psi(1, 1, 1);
        for (ActionAnnex annex : List.of(german, recommended)) {
            assertThat(annex.psi(Category.BARRIER)).isEqualTo(annex.psi(Category.E));
            assertThat(Stream.of(
                                    Category.PERMANENT,
                                    Category.ACCIDENTAL,
                                    Category.ACCIDENTAL_SNOW,
                                    Category.IMPACT,
                                    Category.SEISMIC,
                                    Category.SWAY)
                            .map(annex::psi))
                    .containsOnly(whole);
        }
        assertThat(recommended.psi(Category.OTHER)).isEqualTo(whole);
    }

    /** Tables A1.2(A) to (C), A1.3 and A1.4, and Tables NA.A.1.2(A) to (C). */
    @Test
    void partialFactors() {
        var printed = Map.of(
                Situation.EQUILIBRIUM, new ActionAnnex.PartialFactors(1.10, 0.90, 1.50),
                Situation.ANCHORAGE, new ActionAnnex.PartialFactors(1.35, 1.15, 1.50),
                Situation.FUNDAMENTAL, new ActionAnnex.PartialFactors(1.35, 1.00, 1.50),
                Situation.GROUND, new ActionAnnex.PartialFactors(1.00, 1.00, 1.30));
        for (Situation situation : Situation.values()) {
            assertThat(List.of(
                            german.factors(situation, false),
                            recommended.factors(situation, false),
                            recommended.factors(situation, true)))
                    .containsOnly(printed.getOrDefault(situation, new ActionAnnex.PartialFactors(1, 1, 1)));
        }
        assertThat(german.factors(Situation.EQUILIBRIUM, true))
                .isEqualTo(new ActionAnnex.PartialFactors(1.05, 0.95, 1.50));
    }

    /** Table NA.A.1.1. */
    @Test
    void snowIsHighAboveAThousandMetres() {
        assertThat(Category.snowAt(1000)).isEqualTo(Category.SNOW);
        assertThat(Category.snowAt(1001)).isEqualTo(Category.HIGH_SNOW);
    }
}
