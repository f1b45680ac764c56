package org.kingpost.actions.gravity.internal.imposed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Category;
import org.kingpost.actions.gravity.ImposedLoadAnnex;
import org.kingpost.actions.gravity.TabulatedLoad;
import org.kingpost.actions.gravity.Use;
import org.kingpost.actions.gravity.internal.Fixtures;
import org.kingpost.actions.gravity.internal.de.GermanImposedLoads;
import org.kingpost.actions.gravity.internal.en.RecommendedImposedLoads;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;

/** The tables of EN 1991-1-1 and of its German annex, cell by cell. */
class ImposedTablesTest {
    private static Use use(ImposedLoadAnnex annex, String id) {
        return annex.uses().stream()
                .filter(use -> use.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static String range(Optional<TabulatedLoad> load) {
        TabulatedLoad found = load.orElseThrow();
        return found.least() == found.value() ? "" + found.value() : found.least() + ".." + found.value();
    }

    /** Each line has some categories, a colon and their cells. */
    private static void holds(ImposedLoadAnnex annex, Function<Use, String> cells, String table) {
        table.lines().map(line -> line.split(": +")).forEach(row -> {
            for (String id : row[0].split(" ")) {
                assertThat(cells.apply(use(annex, id))).as(id).isEqualTo(row[1]);
            }
        });
    }

    private static String loads(Use use) {
        return range(use.distributed()) + " " + range(use.concentrated());
    }

    private static double allowance(ImposedLoadAnnex annex, double wall) {
        Sheet sheet = new Sheet(ImposedLoadAnnex.symbols());
        sheet.given("q_k", 2);
        sheet.given("g_wall", wall);
        annex.partitions(sheet, use(annex, "a3"), true);
        return sheet.value("q_wall");
    }

    /** Tables 6.1DE and 6.10DE: q_k and Q_k, which the engineer may only raise. */
    @Test
    void germanLoads() {
        holds(new GermanImposedLoads(), ImposedTablesTest::loads, """
                a1: 1.0 1.0
                a2: 1.5 0.0
                a3: 2.0 1.0
                b1 d1: 2.0 2.0
                b2: 3.0 3.0
                b3 c3 c5 d2 e1.1: 5.0 4.0
                c1: 3.0 4.0
                c2: 4.0 4.0
                c4 d3: 5.0 7.0
                c6 e2.1: 7.5 10.0
                e1.2: 6.0 7.0
                h: 0.0 1.0
                t1: 3.0 2.0
                t2: 5.0 2.0
                t3: 7.5 3.0
                z: 4.0 2.0
                """);
    }

    /** Tables 6.2, 6.4 and 6.10: q_k and Q_k, from the lower end of the range to the recommended value. */
    @Test
    void recommendedLoads() {
        holds(new RecommendedImposedLoads(), ImposedTablesTest::loads, """
                a a1 a2 a3: 1.5..2.0 2.0
                t1: 2.0 2.0
                z: 2.5 2.0
                b b1 b2: 2.0..3.0 1.5..4.5
                c1: 2.0..3.0 3.0..4.0
                c2: 3.0..4.0 2.5..4.0
                c3: 3.0..5.0 4.0
                c4: 4.5..5.0 3.5..7.0
                c5: 5.0 3.5..4.5
                d1: 4.0 3.5..4.0
                d2: 4.0..5.0 3.5..7.0
                e1: 0.0..7.5 0.0..7.0
                h: 0.0..0.4 0.9..1.0
                """);
    }

    /** Tables 6.12DE and 6.12. */
    @Test
    void barriers() {
        ImposedLoadAnnex german = new GermanImposedLoads();
        ImposedLoadAnnex recommended = new RecommendedImposedLoads();

        holds(german, use -> range(german.barrier(use, Category.A)), """
                a1 a2 a3 b1 f h t1 z: 0.5
                b2 b3 c1 c2 c3 c4 d1 d2 d3 e1.1 e1.2 e2 e2.1 k t2: 1.0
                c5 c6 t3: 2.0
                """);
        holds(recommended, use -> range(recommended.barrier(use, Category.A)), """
                a t1 z b c1: 0.2..0.5
                c2 c3 c4 d1 d2: 0.8..1.0
                c5: 3.0
                e1 e2: 0.8..2.0
                """);
    }

    /** 6.3.1.2(8), on each limit and just past it. */
    @Test
    void partitions() {
        ImposedLoadAnnex german = new GermanImposedLoads();
        ImposedLoadAnnex recommended = new RecommendedImposedLoads();

        assertThat(DoubleStream.of(3, 3.01, 5).map(wall -> allowance(german, wall)))
                .containsExactly(0.8, 1.2, 1.2);
        assertThat(DoubleStream.of(1, 1.01, 2, 2.01, 3).map(wall -> allowance(recommended, wall)))
                .containsExactly(0.5, 0.8, 0.8, 1.2, 1.2);
        assertThatThrownBy(() -> allowance(german, 5.01)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> allowance(recommended, 3.01)).isInstanceOf(Refusal.class);
    }

    /** NCI 6.3.4.2: 24/48 below 0.7 m, 30/50 below 0.8 m and 40/60 below 1 m. */
    @Test
    void battens() {
        ImposedLoadAnnex german = new GermanImposedLoads();
        Function<String, Outcome> batten =
                words -> BattenCalculator.calculate(german, Fixtures.arguments(new BattenCalculator(), words));

        Map.of("thickness=24 width=48", 0.7, "thickness=30 width=50", 0.8, "thickness=40 width=60", 1.0)
                .forEach((size, span) -> {
                    assertThat(batten.apply(size + " span=" + (span - 0.01)).problems())
                            .extracting(Problem::severity)
                            .containsExactly(Problem.Severity.NOTE);
                    assertThat(batten.apply(size + " span=" + span).problems())
                            .extracting(Problem::severity)
                            .containsExactly(Problem.Severity.WARNING);
                });
        assertThat(range(Optional.of(german.glazingBar()))).isEqualTo("0.5");
    }

    @Test
    void aLoadNamesItsTable() {
        assertThat(use(new GermanImposedLoads(), "a1")
                        .distributed()
                        .orElseThrow()
                        .clause()
                        .reference())
                .endsWith("Tab. 6.1DE");
    }
}
