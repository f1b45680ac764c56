package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.LoadCase;
import org.kingpost.building.Projects;
import org.kingpost.workbench.Reason;

/** Numbers are asked "why?" where they stand. */
class WhyTest extends Watched {
    @Test
    void aDiagramsValueIsTheSumOfItsFactoredLoadCasesAndLeadsToTheLoads() {
        window.add("OwnAction");
        window.select("P1");
        window.add("OwnLineLoad");
        window.enter("value", "10");
        window.select("C1");
        window.enter("at", "0 12");
        window.select("P1");
        window.choose("editor.pictures", 1);
        TreeItem moment = pointer.numbers("editor.picture").stream()
                .map(area -> pointer.ask("editor.picture", area))
                .filter(reason -> reason.getText(1).endsWith("kNm"))
                .findFirst()
                .orElseThrow();

        // A new action is permanent: 1.35 · 10 · 12² / 8.
        assertThat(value(moment.getItem(0))).isEqualTo(243);
        assertThat(moment.getItem(0).getText()).contains("L1");
        assertThat(Stream.of(moment.getItems()).mapToDouble(WhyTest::value).sum())
                .isCloseTo(value(moment), withinPercentage(0.1));
        assertThat(value(pointer.unfold(moment.getItem(0)).get(1))).isEqualTo(120);

        window.showTab("editor");
        window.choose("position.case", "L1");
        assertThat(pointer.ask("editor.picture", "10 kN/m").getItem(0).getText())
                .startsWith("L1");
        assertThat(pointer.ask("editor.picture", "12.00 m").getItem(1).getText())
                .contains("C1.2");

        window.showTab("editor");
        window.choose("editor.derivations", 1);
        assertThat(value(pointer.ask("editor.derivation", "60 kN").getItem(0))).isEqualTo(60);
    }

    @Test
    void undriftedSnowLeadsToTheFullLoadAndDriftedSnowToTheHalf() {
        window.showTab("loads");

        assertThat(firstStepBehind("S1")).startsWith("s  ");

        window.select("snow");
        window.showTab("editor");
        // 0.5 · 0.8 (60 − 35) / 30 · 1.401 = 0.467 kN/m².
        TreeItem half = pointer.ask("editor.picture", "0.47");
        assertThat(half.getItem(0).getText()).startsWith("s_w");
        assertThat(pointer.unfold(half.getItem(0)))
                .anyMatch(item -> item.getText().startsWith("s_k"));
    }

    @Test
    void aWindLoadLeadsThroughItsCoefficientToTheVelocityPressure() {
        window.showTab("loads");

        assertThat(firstStepBehind("W1")).startsWith("w_e");
        assertThat(pointer
                        .unfold(window.find(Tree.class, "why")
                                .getItem(0)
                                .getItem(0)
                                .getItem(0))
                        .stream()
                        .map(item -> item.getText().split(" ")[0])
                        .toList())
                .startsWith("w_e", "q_p", "z");

        // Each direction leads to its own zones, although the opposite one has the same values.
        for (LoadCase loadCase : window.session.results().loadCases()) {
            String title = loadCase.title().in(Locale.ROOT);
            if (title.startsWith("Wind toward")) {
                List<Reason> causes = CompletableFuture.supplyAsync(
                                Reason.of(loadCase, window.session.results()).causes())
                        .join();
                assertThat(causes.get(0).title().in(Locale.ROOT))
                        .startsWith(title.substring(0, "Wind toward +x".length()));
            }
        }
    }

    @Test
    void f4AsksAboutTheNumberUnderThePointer() {
        window.select("P1");
        TreeItem other = window.item("P2").orElseThrow();
        pointer.hover("building", other.getBounds(1));
        window.command("why");
        TreeItem reason = window.find(Tree.class, "why").getItem(0);

        assertThat(reason.getText()).startsWith("P2.");
        assertThat(reason.getText(1)).isEqualTo(other.getText(1));

        Table checks = window.find(Table.class, "checks");
        TreeItem factor = askCell("checks", checks.getSelectionIndex(), 4);
        assertThat(factor.getText()).startsWith("k_mod");
    }

    @Test
    void aLayersWeightLeadsToItsStepAndASketchsMeasureToItsField() {
        window.select("build-up");
        String weight = window.rows("layers").get(0).get(1);
        window.find(Table.class, "layers").setSelection(0);
        TreeItem layer = askCell("layers", 0, 1);

        assertThat(layer.getItem(0).getText()).startsWith("g_1");
        assertThat(layer.getItem(0).getText(1)).startsWith(weight);

        window.select(Projects.placeOf(window.session.project().getShapes().get(0)));
        assertThat(pointer.ask("editor.key", "12 m").getItem(0).getText(1)).isEqualTo("12 m");
    }

    @Test
    void aFoundationLoadLeadsToItsActionsLoadCasesWithTheirShares() {
        window.showTab("foundation");
        List<String> row = window.rows("foundation").get(0);
        TreeItem weight = askCell("foundation", 0, 6).getItem(0);

        assertThat(value(weight)).isEqualTo(number(row.get(6)));
        assertThat(Stream.of(weight.getItems()).mapToDouble(WhyTest::value).sum())
                .isCloseTo(value(weight), withinPercentage(0.5));
    }

    private String firstStepBehind(String loadCase) {
        int row = window.rows("loads").stream()
                .map(cells -> cells.get(0))
                .toList()
                .indexOf(loadCase);
        return askCell("loads", row, 3).getItem(0).getItem(0).getText();
    }

    private TreeItem askCell(String table, int row, int column) {
        window.find(Table.class, table).showItem(window.find(Table.class, table).getItem(row));
        window.await(() -> {
            pointer.hover(table, window.find(Table.class, table).getItem(row).getBounds(column));
            return window.find(Table.class, table).getCursor() != null;
        });
        window.command("why");
        return window.find(Tree.class, "why").getItem(0);
    }

    private static double value(TreeItem item) {
        String[] words = item.getText(1).split(" ");
        return number(words[0]) * (words.length > 2 && words[2].equals("↑") ? -1 : 1);
    }
}
