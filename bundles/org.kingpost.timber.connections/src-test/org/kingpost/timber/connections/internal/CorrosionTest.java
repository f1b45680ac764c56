package org.kingpost.timber.connections.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.timber.connections.internal.en.RecommendedConnections;

/** EN 1995-1-1 Table 4.1. */
class CorrosionTest {
    /** What stays indoors and needs nothing gets no note. */
    @ParameterizedTest
    @CsvSource({
        "NAIL, 4, , Fe/Zn 12c, Fe/Zn 25c",
        "NAIL, 4.1, , none, Fe/Zn 25c",
        "BOLT, 30, , none, Fe/Zn 25c",
        "STAPLE, 3, Fe/Zn 12c, Fe/Zn 12c, stainless steel",
        "PLATE, 3, Fe/Zn 12c, Fe/Zn 12c, stainless steel",
        "PLATE, 3.1, , Fe/Zn 12c, Fe/Zn 25c",
        "PLATE, 5, , Fe/Zn 12c, Fe/Zn 25c",
        "PLATE, 5.1, , none, Fe/Zn 25c"
    })
    void protectionRisesWithTheServiceClass(
            Corrosion kind, double size, String indoors, String covered, String exposed) {
        if (indoors == null) {
            assertThat(note(kind, size, 1)).isEmpty();
        } else {
            assertThat(note(kind, size, 1)).contains("service class 1: " + indoors + " (");
        }
        assertThat(note(kind, size, 2)).contains("service class 2: " + covered + " (");
        assertThat(note(kind, size, 3)).contains("service class 3: " + exposed + " (");
    }

    @Test
    void theRowsForThickPlatesAreNotConfirmed() {
        assertThat(note(Corrosion.PLATE, 3.1, 2)).contains("confirmed");
        assertThat(note(Corrosion.PLATE, 3, 2) + note(Corrosion.BOLT, 12, 2)).doesNotContain("confirmed");
    }

    private static String note(Corrosion kind, double millimetres, int serviceClass) {
        Design design = new Design(List.of());
        kind.note(design, new Basis(new RecommendedConnections(), null, serviceClass), millimetres / 1000);
        return design.outcome().problems().stream()
                .map(problem -> problem.in(Locale.ENGLISH))
                .collect(Collectors.joining());
    }
}
