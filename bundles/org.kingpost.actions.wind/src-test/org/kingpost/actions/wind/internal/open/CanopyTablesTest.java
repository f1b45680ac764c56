package org.kingpost.actions.wind.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.wind.de.GermanWind;
import org.kingpost.actions.wind.internal.tables.Coefficients;
import org.kingpost.formula.Table;

/** The tables for canopies, cell by cell. */
class CanopyTablesTest {
    private static final Face FACE = canopy(1, 3).roof().get(0);

    private static Hull canopy(double depth, double height) {
        return new Hull("", Placement.ORIGIN, Hull.Form.FLAT, depth, 20, height, 0, 0, 0, 1, 0, 0, 0, true);
    }

    private static double[] numbers(String cells) {
        return Stream.of(cells.strip().split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** A line has the pitch, and then c_f and the zones: downward, upward at φ = 0, and upward at φ = 1. */
    private static void holds(String file, String printed) {
        Table table = Table.beside(CanopySlope.class, file);
        List<String> cases = List.of("down", "up-empty", "up-blocked");
        List<String> lines = printed.lines().toList();

        assertThat(table.rows()).hasSize(cases.size() * lines.size());
        for (int i = 0; i < table.rows().size(); i++) {
            Table.Row row = table.rows().get(i);
            String[] cells = lines.get(i / cases.size()).split("\\|");

            assertThat(row.number("pitch")).isEqualTo(numbers(cells[0])[0]);
            assertThat(table.columns().stream().skip(2).mapToDouble(row::number).toArray())
                    .as(row.place())
                    .containsExactly(numbers(cells[1 + cases.indexOf(row.text("case"))]));
        }
    }

    /** 7.3(3) and Table 7.6 at 0° and 30°. By 7.3(4), any part may lie behind the blockage, where φ = 0 holds. */
    @Test
    void theBlockageIsInterpolated() {
        CanopySlope flat = new CanopySlope(FACE, false, 0, OptionalDouble.of(0.5), 0);
        CanopySlope steep = new CanopySlope(FACE, false, 30, OptionalDouble.of(1), 0);

        assertThat(flat.overall().least().ten()).isCloseTo((-0.5 - 1.3) / 2, within(1e-12));
        assertThat(flat.local("A").least().ten()).isCloseTo((-0.6 - 1.5) / 2, within(1e-12));
        assertThat(steep.overall()).isEqualTo(Coefficients.of(-1.4, 1.2));
        assertThat(steep.local("A")).isEqualTo(Coefficients.of(-3.0, 2.2));
    }

    /** EN 1991-1-4 Table 7.6. */
    @Test
    void monopitch() {
        holds("monopitch-canopies.csv", """
                0   | +0.2 +0.5 +1.8 +1.1 | -0.5 -0.6 -1.3 -1.4 | -1.3 -1.5 -1.8 -2.2
                5   | +0.4 +0.8 +2.1 +1.3 | -0.7 -1.1 -1.7 -1.8 | -1.4 -1.6 -2.2 -2.5
                10  | +0.5 +1.2 +2.4 +1.6 | -0.9 -1.5 -2.0 -2.1 | -1.4 -1.6 -2.6 -2.7
                15  | +0.7 +1.4 +2.7 +1.8 | -1.1 -1.8 -2.4 -2.5 | -1.4 -1.6 -2.9 -3.0
                20  | +0.8 +1.7 +2.9 +2.1 | -1.3 -2.2 -2.8 -2.9 | -1.4 -1.6 -2.9 -3.0
                25  | +1.0 +2.0 +3.1 +2.3 | -1.6 -2.6 -3.2 -3.2 | -1.4 -1.5 -2.5 -2.8
                30  | +1.2 +2.2 +3.2 +2.4 | -1.8 -3.0 -3.8 -3.6 | -1.4 -1.5 -2.2 -2.7
                """);
    }

    /** Table 7.7. */
    @Test
    void duopitch() {
        holds("duopitch-canopies.csv", """
                -20 | +0.7 +0.8 +1.6 +0.6 +1.7 | -0.7 -0.9 -1.3 -1.6 -0.6 | -1.3 -1.5 -2.4 -2.4 -0.6
                -15 | +0.5 +0.6 +1.5 +0.7 +1.4 | -0.6 -0.8 -1.3 -1.6 -0.6 | -1.4 -1.6 -2.7 -2.6 -0.6
                -10 | +0.4 +0.6 +1.4 +0.8 +1.1 | -0.6 -0.8 -1.3 -1.5 -0.6 | -1.4 -1.6 -2.7 -2.6 -0.6
                -5  | +0.3 +0.5 +1.5 +0.8 +0.8 | -0.5 -0.7 -1.3 -1.6 -0.6 | -1.3 -1.5 -2.4 -2.4 -0.6
                5   | +0.3 +0.6 +1.8 +1.3 +0.4 | -0.6 -0.6 -1.4 -1.4 -1.1 | -1.3 -1.3 -2.0 -1.8 -1.5
                10  | +0.4 +0.7 +1.8 +1.4 +0.4 | -0.7 -0.7 -1.5 -1.4 -1.4 | -1.3 -1.3 -2.0 -1.8 -1.8
                15  | +0.4 +0.9 +1.9 +1.4 +0.4 | -0.8 -0.9 -1.7 -1.4 -1.8 | -1.3 -1.3 -2.2 -1.6 -2.1
                20  | +0.6 +1.1 +1.9 +1.5 +0.4 | -0.9 -1.2 -1.8 -1.4 -2.0 | -1.3 -1.4 -2.2 -1.6 -2.1
                25  | +0.7 +1.2 +1.9 +1.6 +0.5 | -1.0 -1.4 -1.9 -1.4 -2.0 | -1.3 -1.4 -2.0 -1.5 -2.0
                30  | +0.9 +1.3 +1.9 +1.6 +0.7 | -1.0 -1.4 -1.9 -1.4 -2.0 | -1.3 -1.4 -1.8 -1.4 -2.0
                """);
    }

    /** Table 7.8, on c_f = +0.4 and −0.7 at 10°. */
    @Test
    void bays() {
        for (double[] row : new double[][] {{1, 1.0, 0.8}, {2, 0.9, 0.7}, {3, 0.7, 0.7}, {4, 0.7, 0.7}}) {
            assertThat(new CanopySlope(FACE, true, 10, OptionalDouble.of(0), (int) row[0]).overall())
                    .isEqualTo(Coefficients.of(-0.7 * row[2], 0.4 * row[1]));
        }
    }

    @Test
    void eachSlopeNamesItsTables() {
        assertThat(new CanopySlope(FACE, false, 10, OptionalDouble.empty(), 0)
                        .source()
                        .reference())
                .endsWith("Table 7.6");
        assertThat(new CanopySlope(FACE, true, 10, OptionalDouble.empty(), 0)
                        .source()
                        .reference())
                .endsWith("Table 7.7");
        assertThat(new CanopySlope(FACE, true, 10, OptionalDouble.empty(), 1)
                        .source()
                        .reference())
                .endsWith("Tables 7.7, 7.8");
    }

    /** Table NA.V.1: h_1/h, and then for A and B downward, upward at h_1/d_1 ≤ 1, and upward at h_1/d_1 ≥ 3.5. */
    @Test
    void onAWall() {
        Table table = new GermanWind().attachedCanopies().orElseThrow().table();

        assertThat(table.rows().stream().map(row -> table.columns().stream()
                        .mapToDouble(row::number)
                        .toArray()))
                .containsExactlyElementsOf(
                        """
                0.1  1.1 -0.9 -1.4  0.9 -0.2 -0.5
                0.2  0.8 -0.9 -1.4  0.5 -0.2 -0.5
                0.3  0.7 -0.9 -1.4  0.4 -0.2 -0.5
                0.4  0.7 -1.0 -1.5  0.3 -0.2 -0.5
                0.5  0.7 -1.0 -1.5  0.3 -0.2 -0.5
                0.6  0.7 -1.1 -1.6  0.3 -0.4 -0.7
                0.7  0.7 -1.2 -1.7  0.3 -0.7 -1.0
                0.8  0.7 -1.4 -1.9  0.3 -1.0 -1.3
                0.9  0.7 -1.7 -2.2  0.3 -1.3 -1.6
                1.0  0.7 -2.0 -2.5  0.3 -1.6 -1.9
                """.lines().map(CanopyTablesTest::numbers).toList());
    }
}
