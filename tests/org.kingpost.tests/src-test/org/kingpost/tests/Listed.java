package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.assertj.core.data.Percentage;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Text;

/** The rows that one part has in the table of a connection's limits. Sizes are in mm. */
record Listed(String title, List<List<Object>> rows) {
    static Listed member(Worked worked) {
        return of(worked, "(member)");
    }

    static Listed side(Worked worked) {
        return of(worked, "(other part)");
    }

    static Listed all(Worked worked) {
        return of(worked, "");
    }

    private static Listed of(Worked worked, String part) {
        return new Listed(
                worked.title() + " " + part,
                worked.outcome().listings().stream()
                        .flatMap(listing -> listing.rows().stream())
                        .filter(row -> english(row.get(0)).endsWith(part))
                        .toList());
    }

    /** Expects one limit on a size, such as {@code "a_1 ≥"}, and that size to be measured as this. */
    Listed has(String sizeAndSign, double provided) {
        assertThat(((Quantity) only(sizeAndSign).get(1)).shown())
                .as("%s: %s", title, sizeAndSign)
                .isCloseTo(provided, Percentage.withPercentage(0.01));
        return this;
    }

    /** Expects one limit on a size, with this bound to its four digits. */
    Listed needs(String sizeAndSign, double bound) {
        assertThat(Double.parseDouble(english(only(sizeAndSign).get(2)).split("[\\s\\h]")[1]))
                .as("%s: %s", title, sizeAndSign)
                .isCloseTo(bound, Percentage.withPercentage(0.1));
        return this;
    }

    /** Where the one limit on a size comes from. */
    String clause(String sizeAndSign) {
        return english(only(sizeAndSign).get(3));
    }

    Listed lacks(String sizeAndSign) {
        assertThat(find(sizeAndSign)).as("%s: %s", title, sizeAndSign).isEmpty();
        return this;
    }

    private List<Object> only(String sizeAndSign) {
        List<List<Object>> found = find(sizeAndSign);
        assertThat(found).as("%s: %s", title, sizeAndSign).hasSize(1);
        return found.get(0);
    }

    private List<List<Object>> find(String sizeAndSign) {
        String[] words = sizeAndSign.split(" ");
        return rows.stream()
                .filter(row -> List.of(english(row.get(0)).split(" ")).contains(words[0]))
                .filter(row -> english(row.get(2)).startsWith(words[1]))
                .toList();
    }

    private static String english(Object cell) {
        return ((Text) cell).in(Locale.ENGLISH);
    }
}
