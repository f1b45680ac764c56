package org.kingpost.actions.wind.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.de.GermanWind;
import org.kingpost.actions.wind.en.RecommendedWind;
import org.kingpost.actions.wind.internal.tables.Cpe;
import org.kingpost.actions.wind.internal.tables.PressureTable;

/**
 * The tables of EN 1991-1-4 7.2, cell by cell. A cell is c_pe,10 and c_pe,1; where a zone has two signs, its pressure stands
 * in a second line.
 */
class PressureTablesTest {
    private static void holds(PressureTable table, String zones, String printed) {
        List<String> names = List.of(zones.split(" "));
        for (String row : printed.split("\\n(?! )")) {
            List<String[]> lines = row.lines().map(line -> line.split("\\|")).toList();
            double parameter = Double.parseDouble(lines.get(0)[0]);
            for (String name : names) {
                int column = 1 + names.indexOf(name);
                List<Cpe> expected = lines.stream()
                        .filter(cells -> column < cells.length && !cells[column].isBlank())
                        .map(cells -> cells[column].strip().split(" "))
                        .map(pair -> new Cpe(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
                        .toList();
                assertThat(table.at(name, parameter).all())
                        .as("%s at %s", name, parameter)
                        .isEqualTo(expected);
            }
        }
        assertThat(table.greatest()).isEqualTo(parameters(printed).max().orElseThrow());
        assertThat(table.least()).isEqualTo(parameters(printed).min().orElseThrow());
    }

    private static DoubleStream parameters(String printed) {
        return printed.lines()
                .filter(line -> !line.startsWith(" "))
                .mapToDouble(line -> Double.parseDouble(line.split("\\|")[0]));
    }

    /** NCI 7.2.3 has −0.6 in zone I behind sharp eaves and parapets, and is Table 7.2 otherwise. */
    private static void flat(String eaves, String printed) {
        boolean raised = eaves.equals("sharp") || eaves.equals("parapet");
        holds(flat(new RecommendedWind(), eaves), "F G H I", printed);
        holds(flat(new GermanWind(), eaves), "F G H I", raised ? printed.replace("-0.2 -0.2", "-0.6 -0.6") : printed);
    }

    private static PressureTable flat(WindAnnex annex, String eaves) {
        return new PressureTable(
                annex.flatRoofs().table().rows().stream()
                        .filter(row -> row.text("eaves").equals(eaves))
                        .toList(),
                "parameter");
    }

    /** Table 7.1, over h/d. */
    @Test
    void recommendedWalls() {
        holds(WallZones.table(new RecommendedWind()), "A B C D E", """
                0.25  | -1.2 -1.4 | -0.8 -1.1 | -0.5 -0.5 | +0.7 +1.0 | -0.3 -0.3
                1     | -1.2 -1.4 | -0.8 -1.1 | -0.5 -0.5 | +0.8 +1.0 | -0.5 -0.5
                5     | -1.2 -1.4 | -0.8 -1.1 | -0.5 -0.5 | +0.8 +1.0 | -0.7 -0.7
                """);
    }

    /** Table NA.1, over h/d. */
    @Test
    void germanWalls() {
        holds(WallZones.table(new GermanWind()), "A B C D E", """
                0.25  | -1.2 -1.4 | -0.8 -1.1 | -0.5 -0.5 | +0.7 +1.0 | -0.3 -0.5
                1     | -1.2 -1.4 | -0.8 -1.1 | -0.5 -0.5 | +0.8 +1.0 | -0.5 -0.5
                5     | -1.4 -1.7 | -0.8 -1.1 | -0.5 -0.7 | +0.8 +1.0 | -0.5 -0.7
                """);
    }

    /** Table 7.2, over h_p/h, r/h and the pitch. */
    @Test
    void flatRoofs() {
        flat("sharp", """
                0     | -1.8 -2.5 | -1.2 -2.0 | -0.7 -1.2 | -0.2 -0.2
                      |           |           |           | +0.2 +0.2
                """);
        flat("parapet", """
                0.025 | -1.6 -2.2 | -1.1 -1.8 | -0.7 -1.2 | -0.2 -0.2
                      |           |           |           | +0.2 +0.2
                0.05  | -1.4 -2.0 | -0.9 -1.6 | -0.7 -1.2 | -0.2 -0.2
                      |           |           |           | +0.2 +0.2
                0.1   | -1.2 -1.8 | -0.8 -1.4 | -0.7 -1.2 | -0.2 -0.2
                      |           |           |           | +0.2 +0.2
                """);
        flat("curved", """
                0.05  | -1.0 -1.5 | -1.2 -1.8 | -0.4 -0.4 | -0.2 -0.2
                      |           |           |           | +0.2 +0.2
                0.1   | -0.7 -1.2 | -0.8 -1.4 | -0.3 -0.3 | -0.2 -0.2
                      |           |           |           | +0.2 +0.2
                0.2   | -0.5 -0.8 | -0.5 -0.8 | -0.3 -0.3 | -0.2 -0.2
                      |           |           |           | +0.2 +0.2
                """);
        flat("mansard", """
                30    | -1.0 -1.5 | -1.0 -1.5 | -0.3 -0.3 | -0.2 -0.2
                      |           |           |           | +0.2 +0.2
                45    | -1.2 -1.8 | -1.3 -1.9 | -0.4 -0.4 | -0.2 -0.2
                      |           |           |           | +0.2 +0.2
                60    | -1.3 -1.9 | -1.3 -1.9 | -0.5 -0.5 | -0.2 -0.2
                      |           |           |           | +0.2 +0.2
                """);
    }

    /** Table 7.3a at 0°. */
    @Test
    void ontoTheLowEaves() {
        holds(PitchedRoof.MONOPITCH_LOW, "F G H", """
                5     | -1.7 -2.5 | -1.2 -2.0 | -0.6 -1.2
                      | +0.0 +0.0 | +0.0 +0.0 | +0.0 +0.0
                15    | -0.9 -2.0 | -0.8 -1.5 | -0.3 -0.3
                      | +0.2 +0.2 | +0.2 +0.2 | +0.2 +0.2
                30    | -0.5 -1.5 | -0.5 -1.5 | -0.2 -0.2
                      | +0.7 +0.7 | +0.7 +0.7 | +0.4 +0.4
                45    | -0.0 -0.0 | -0.0 -0.0 | -0.0 -0.0
                      | +0.7 +0.7 | +0.7 +0.7 | +0.6 +0.6
                60    | +0.7 +0.7 | +0.7 +0.7 | +0.7 +0.7
                75    | +0.8 +0.8 | +0.8 +0.8 | +0.8 +0.8
                """);
    }

    /** Table 7.3a at 180°. */
    @Test
    void ontoTheHighEaves() {
        holds(PitchedRoof.MONOPITCH_HIGH, "F G H", """
                5     | -2.3 -2.5 | -1.3 -2.0 | -0.8 -1.2
                15    | -2.5 -2.8 | -1.3 -2.0 | -0.9 -1.2
                30    | -1.1 -2.3 | -0.8 -1.5 | -0.8 -0.8
                45    | -0.6 -1.3 | -0.5 -0.5 | -0.7 -0.7
                60    | -0.5 -1.0 | -0.5 -0.5 | -0.5 -0.5
                75    | -0.5 -1.0 | -0.5 -0.5 | -0.5 -0.5
                """);
    }

    /** Table 7.3b at 90°. */
    @Test
    void alongTheEaves() {
        holds(PitchedRoof.MONOPITCH_ALONG, "Fup Flow G H I", """
                5     | -2.1 -2.6 | -2.1 -2.4 | -1.8 -2.0 | -0.6 -1.2 | -0.5 -0.5
                15    | -2.4 -2.9 | -1.6 -2.4 | -1.9 -2.5 | -0.8 -1.2 | -0.7 -1.2
                30    | -2.1 -2.9 | -1.3 -2.0 | -1.5 -2.0 | -1.0 -1.3 | -0.8 -1.2
                45    | -1.5 -2.4 | -1.3 -2.0 | -1.4 -2.0 | -1.0 -1.3 | -0.9 -1.2
                60    | -1.2 -2.0 | -1.2 -2.0 | -1.2 -2.0 | -1.0 -1.3 | -0.7 -1.2
                75    | -1.2 -2.0 | -1.2 -2.0 | -1.2 -2.0 | -1.0 -1.3 | -0.5 -0.5
                """);
    }

    /** Table 7.4a at 0°. */
    @Test
    void acrossARidge() {
        holds(PitchedRoof.DUOPITCH_ACROSS, "F G H I J", """
                -45   | -0.6 -0.6 | -0.6 -0.6 | -0.8 -0.8 | -0.7 -0.7 | -1.0 -1.5
                -30   | -1.1 -2.0 | -0.8 -1.5 | -0.8 -0.8 | -0.6 -0.6 | -0.8 -1.4
                -15   | -2.5 -2.8 | -1.3 -2.0 | -0.9 -1.2 | -0.5 -0.5 | -0.7 -1.2
                -5    | -2.3 -2.5 | -1.2 -2.0 | -0.8 -1.2 | -0.6 -0.6 | -0.6 -0.6
                      |           |           |           | +0.2 +0.2 | +0.2 +0.2
                5     | -1.7 -2.5 | -1.2 -2.0 | -0.6 -1.2 | -0.6 -0.6 | -0.6 -0.6
                      | +0.0 +0.0 | +0.0 +0.0 | +0.0 +0.0 |           | +0.2 +0.2
                15    | -0.9 -2.0 | -0.8 -1.5 | -0.3 -0.3 | -0.4 -0.4 | -1.0 -1.5
                      | +0.2 +0.2 | +0.2 +0.2 | +0.2 +0.2 | +0.0 +0.0 | +0.0 +0.0
                30    | -0.5 -1.5 | -0.5 -1.5 | -0.2 -0.2 | -0.4 -0.4 | -0.5 -0.5
                      | +0.7 +0.7 | +0.7 +0.7 | +0.4 +0.4 | +0.0 +0.0 | +0.0 +0.0
                45    | -0.0 -0.0 | -0.0 -0.0 | -0.0 -0.0 | -0.2 -0.2 | -0.3 -0.3
                      | +0.7 +0.7 | +0.7 +0.7 | +0.6 +0.6 | +0.0 +0.0 | +0.0 +0.0
                60    | +0.7 +0.7 | +0.7 +0.7 | +0.7 +0.7 | -0.2 -0.2 | -0.3 -0.3
                75    | +0.8 +0.8 | +0.8 +0.8 | +0.8 +0.8 | -0.2 -0.2 | -0.3 -0.3
                """);
    }

    /** Table 7.4b at 90°. */
    @Test
    void alongARidge() {
        holds(PitchedRoof.DUOPITCH_ALONG, "F G H I", """
                -45   | -1.4 -2.0 | -1.2 -2.0 | -1.0 -1.3 | -0.9 -1.2
                -30   | -1.5 -2.1 | -1.2 -2.0 | -1.0 -1.3 | -0.9 -1.2
                -15   | -1.9 -2.5 | -1.2 -2.0 | -0.8 -1.2 | -0.8 -1.2
                -5    | -1.8 -2.5 | -1.2 -2.0 | -0.7 -1.2 | -0.6 -1.2
                5     | -1.6 -2.2 | -1.3 -2.0 | -0.7 -1.2 | -0.6 -0.6
                15    | -1.3 -2.0 | -1.3 -2.0 | -0.6 -1.2 | -0.5 -0.5
                30    | -1.1 -1.5 | -1.4 -2.0 | -0.8 -1.2 | -0.5 -0.5
                45    | -1.1 -1.5 | -1.4 -2.0 | -0.9 -1.2 | -0.5 -0.5
                60    | -1.1 -1.5 | -1.2 -2.0 | -0.8 -1.0 | -0.5 -0.5
                75    | -1.1 -1.5 | -1.2 -2.0 | -0.8 -1.0 | -0.5 -0.5
                """);
    }

    /** Table 7.5. */
    @Test
    void theWindwardSlopeOfAHippedRoof() {
        holds(PressureTable.byPitch(HippedRoof.class, "hipped.csv"), "F G H", """
                5     | -1.7 -2.5 | -1.2 -2.0 | -0.6 -1.2
                      | +0.0 +0.0 | +0.0 +0.0 | +0.0 +0.0
                15    | -0.9 -2.0 | -0.8 -1.5 | -0.3 -0.3
                      | +0.2 +0.2 | +0.2 +0.2 | +0.2 +0.2
                30    | -0.5 -1.5 | -0.5 -1.5 | -0.2 -0.2
                      | +0.5 +0.5 | +0.7 +0.7 | +0.4 +0.4
                45    | -0.0 -0.0 | -0.0 -0.0 | -0.0 -0.0
                      | +0.7 +0.7 | +0.7 +0.7 | +0.6 +0.6
                60    | +0.7 +0.7 | +0.7 +0.7 | +0.7 +0.7
                75    | +0.8 +0.8 | +0.8 +0.8 | +0.8 +0.8
                """);
    }

    /** Table 7.5. */
    @Test
    void theOtherSlopesOfAHippedRoof() {
        holds(PressureTable.byPitch(HippedRoof.class, "hipped.csv"), "I J K L M N", """
                5     | -0.3 -0.3 | -0.6 -0.6 | -0.6 -0.6 | -1.2 -2.0 | -0.6 -1.2 | -0.4 -0.4
                15    | -0.5 -0.5 | -1.0 -1.5 | -1.2 -2.0 | -1.4 -2.0 | -0.6 -1.2 | -0.3 -0.3
                30    | -0.4 -0.4 | -0.7 -1.2 | -0.5 -0.5 | -1.4 -2.0 | -0.8 -1.2 | -0.2 -0.2
                45    | -0.3 -0.3 | -0.6 -0.6 | -0.3 -0.3 | -1.3 -2.0 | -0.8 -1.2 | -0.2 -0.2
                60    | -0.3 -0.3 | -0.6 -0.6 | -0.3 -0.3 | -1.2 -2.0 | -0.4 -0.4 | -0.2 -0.2
                75    | -0.3 -0.3 | -0.6 -0.6 | -0.3 -0.3 | -1.2 -2.0 | -0.4 -0.4 | -0.2 -0.2
                """);
    }
}
