package org.kingpost.timber.connections.internal.groups;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.formula.Table;

/** The table of connectors, in mm and mm². */
class ConnectorSizesTest {
    /** The lost area of Table NA.17, and the depth in the timber by EN 912. */
    @ParameterizedTest
    @CsvSource({
        "A1 B1, 65, 980, 15",
        "A1 B1, 80, 1200, 15",
        "A1 B1, 95, 1430, 15",
        "A1, 126, 1890, 15",
        "A1 B1, 128, 2880, 22.5",
        "A1 B1, 160, 3600, 22.5",
        "A1 B1, 190, 4280, 22.5",
        "C1, 50, 170, 6",
        "C1, 62, 300, 7.4",
        "C1, 75, 420, 9.1",
        "C1, 95, 670, 11.3",
        "C1, 117, 1000, 14.3",
        "C1, 140, 1240, 14.7",
        "C1, 165, 1490, 15.5",
        "C2, 50, 170, 5.6",
        "C2, 62, 300, 7.5",
        "C2, 75, 420, 9.2",
        "C2, 95, 670, 11.4",
        "C2, 117, 1000, 14.5",
        "C10, 50, 460, 12",
        "C10, 65, 590, 12",
        "C10, 80, 750, 12",
        "C10, 95, 900, 12",
        "C10, 115, 1040, 12",
        "C11, 50, 540, 12",
        "C11, 65, 710, 12",
        "C11, 80, 870, 12",
        "C11, 95, 1070, 12",
        "C11, 115, 1240, 12"
    })
    void eachTakesItsAreaAndDepth(String types, String diameter, double lost, double depth) {
        for (String type : types.split(" ")) {
            Table.Row row = row(type, diameter);
            assertThat(row.number("loss")).isEqualTo(lost);
            assertThat(row.number("h_e")).isEqualTo(depth);
        }
    }

    /** The widest hole that a toothed plate is made with. */
    @ParameterizedTest
    @CsvSource({
        "C1, 50, 17",
        "C1, 62, 21",
        "C1, 75, 26",
        "C2, 50, 20.4",
        "C2, 62, 20.4",
        "C2, 75, 24.4",
        "C2, 95, 26.4",
        "C2, 117, 24.4",
        "C11, 50, 12.5",
        "C11, 65, 16.5",
        "C11, 80, 20.5",
        "C11, 95, 24.5"
    })
    void smallPlatesHaveNarrowHoles(String type, String diameter, double hole) {
        assertThat(row(type, diameter).number("hole")).isEqualTo(hole);
    }

    private static Table.Row row(String type, String diameter) {
        return Connector.SIZES.rows().stream()
                .filter(row -> row.text("type").equals(type) && row.text("d_c").equals(diameter))
                .findFirst()
                .orElseThrow();
    }
}
