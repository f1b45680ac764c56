package org.kingpost.actions.combination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Action;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.internal.de.GermanActions;
import org.kingpost.contributions.Listing;
import org.kingpost.formula.Text;

/** How combinations are set out for reading. */
class BasisTablesTest {
    private static final Action WIND = Action.of("W", Text.of("Wind"), Category.WIND);

    private static List<LoadCase> weightAndWinds(int count) {
        return Stream.concat(
                        Stream.of(LoadCase.WEIGHT),
                        IntStream.rangeClosed(1, count).mapToObj(i -> LoadCase.exclusive("W" + i, WIND, Text.EMPTY)))
                .toList();
    }

    private static String lastRow(int winds, Situation situation) {
        List<Row> rows = DesignBasis.ordinary(new GermanActions())
                .scheme(weightAndWinds(winds), situation)
                .rows();
        return rows.get(rows.size() - 1).in(Locale.ENGLISH);
    }

    @Test
    void aFamilyShowsItsOptionsAndWhatMayBeLeftOut() {
        assertThat(lastRow(1, Situation.CHARACTERISTIC)).isEqualTo("1.0 G + [1.0 W1]");
        assertThat(lastRow(4, Situation.FUNDAMENTAL))
                .isEqualTo("(1.35 G | 1.0 G) + [1.5 W1 | 1.5 W2 | 1.5 W3 | 1.5 W4]");
        assertThat(lastRow(5, Situation.FUNDAMENTAL)).isEqualTo("(1.35 G | 1.0 G) + [1.5 W1 | … | 1.5 W5]");
    }

    @Test
    void everyActionAndEveryFamilyIsListed() {
        List<Listing> listings = DesignBasis.ordinary(new GermanActions())
                .describe(weightAndWinds(1))
                .listings();

        assertThat(listings.get(1).rows().get(1)).startsWith("W").endsWith(0.6, 0.2, 0.0);
        assertThat(listings.get(3).rows()).anyMatch(row -> row.contains("W"));
    }
}
