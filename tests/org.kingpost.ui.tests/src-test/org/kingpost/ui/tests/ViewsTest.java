package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.kingpost.building.Projects;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.internal.Tab;

class ViewsTest extends Watched {
    @Test
    void treeChecksCalculationAndCombinationsShareOneSelection() {
        int row = row("P1", "shear");
        window.clickRow("checks", row);
        List<String> cells = window.rows("checks").get(row);

        assertThat(window.find(Tree.class, "building").getSelection())
                .containsExactly(window.item("P1").orElseThrow());
        assertThat(window.find(Text.class, "field.id").getText()).isEqualTo("P1");
        assertThat(window.words("calculation")).contains(cells.get(1), cells.get(2), cells.get(3), cells.get(5), "τ");
        window.showTab("combinations");
        window.choose("combinations.tables", 0);
        assertThat(window.rows("combinations").get(0)).startsWith(cells.get(3), cells.get(2));

        window.select("C1");
        assertThat(window.find(Table.class, "checks").getSelection()[0].getText(0))
                .isEqualTo("C1");
    }

    @Test
    void theMomentDiagramOfASimplePostedPurlinHasTheValueOfTheBeamTables() {
        window.add("OwnAction");
        window.select("P1");
        window.add("OwnLineLoad");
        window.enter("value", "10");
        window.select("C1");
        window.enter("at", "0 12");
        window.select("P1");
        window.choose("position.case", "L1");

        // q l² / 8 = 10 · 12² / 8.
        assertThat(window.words("editor.picture").replace(',', '.')).contains("180.00", "12.00 m", "10 kN/m");
    }

    @Test
    void aDiagramIsNeverDrawnForACombinationWhoseLoadCasesTheMemberLacks() {
        window.select("C1");
        window.enter("holdDown", "0.1");
        assertThat(window.words("calculation")).contains("G↓");
        assertThat(window.words("editor.picture")).contains("C1.").doesNotContain("G↓");
    }

    @Test
    void aProblemOpensItsElementWithTheFieldMarked() {
        window.select("P2");
        window.enter("distance", "7");
        window.select("site");
        window.showTab("problems");
        window.clickRow(
                "problems",
                window.rows("problems").stream().map(row -> row.get(1)).toList().indexOf("P2"));

        assertThat(window.session.selection().field()).isEqualTo("distance");
        assertThat(window.note("field.distance")).startsWith("✗").contains("7 m");
    }

    @Test
    void theCatalogueIsSearchedAndItsValuesAreAdopted() throws IOException {
        window.select("R1");
        window.enter("h", "200");
        double withCatalogue = shown("P2", "bending");
        Files.writeString(file, text().replace("key=\"f_m_k\" value=\"24\"", "key=\"f_m_k\" value=\"12\""));
        window.session.open(file);
        window.showTab("materials");
        assertThat(shown("P2", "bending")).isCloseTo(2 * withCatalogue, within(0.02));

        window.find(Text.class, "materials.search").setText("c24");
        assertThat(window.rows("materials")).hasSize(1);
        assertThat(window.words("materials.values")).contains("24 12 N/mm²", "org.kingpost.materials.timber");

        window.find(Button.class, "materials.adopt").notifyListeners(SWT.Selection, new Event());
        window.settle();
        assertThat(shown("P2", "bending")).isEqualTo(withCatalogue);
        assertThat(window.find(Button.class, "materials.adopt").getEnabled()).isFalse();
        window.find(Text.class, "materials.search").setText("");
    }

    @Test
    void aCalculatorFollowsItsFormAndDropsItsResultForABadValue() {
        window.showTab("calculators");
        window.choose("calculators", "Snow load on the ground");
        window.type("key.zone", "2");
        window.type("key.altitude", "450");
        // 0.25 + 1.91 (590 / 760)² = 1.401.
        window.await(() -> window.words("calculator.outcome").replace(',', '.').contains("1.401"));

        window.type("key.altitude", "high");
        window.await(() -> window.note("key.altitude").startsWith("✗"));
        assertThat(window.words("calculator.outcome")).doesNotContain("401");
    }

    @Test
    void openingATabLeavesTheSelectionAlone() {
        window.select("P2");
        Stream.of("problems", "foundation", "timber").forEach(window::showTab);
        assertThat(Projects.placeOf(window.session.selection().element())).isEqualTo("P2");
        // Two purlins of 12 m: 24 m · 0.14 m · 0.22 m = 0.739 m³.
        assertThat(window.rows("timber"))
                .filteredOn(row -> row.get(0).equals("P2"))
                .singleElement()
                .satisfies(row -> assertThat(number(row.get(8))).isCloseTo(0.739, within(0.001)));
    }

    @Test
    void aRivalCombinationAndARowOfTheTimberListAreAskedWhy() {
        window.select("P2");
        window.showTab("combinations");
        window.choose("combinations.tables", 0);
        ask("combinations", 1);
        assertThat(window.words("why"))
                .startsWith(window.rows("combinations").get(1).get(0));

        window.showTab("timber");
        ask(
                "timber",
                window.rows("timber").stream().map(row -> row.get(0)).toList().indexOf("P2"));

        // 12 m · 0.14 m · 0.22 m = 0.3696 m³.
        assertThat(window.words("why.detail").replace(',', '.')).contains("P2.1", "P2.2", "0.370");
    }

    private void ask(String table, int row) {
        window.clickRow(table, row);
        window.find(Table.class, table).notifyListeners(SWT.DefaultSelection, new Event());
        window.settle();
    }

    @Test
    void everyViewFollowsEachKindOfSelectionWithoutCalculating() {
        for (Tab tab : Tab.all()) {
            window.showTab(tab.id());
            window.select("snow");
            window.session.select(Selection.at("R1.3", window.session.project()).orElseThrow());
            window.settle();
        }
        window.showTab("checks");

        assertThat(window.rows("checks")).anyMatch(row -> row.get(0).equals("R1.3"));
    }

    @Test
    void longWorkShowsHowFarItIsAndEndsAtItsNextStepOnceCancelled() {
        Semaphore goOn = new Semaphore(0);
        List<String> passed = new CopyOnWriteArrayList<>();
        window.session
                .desk()
                .withProgress(
                        org.kingpost.formula.Text.of("Work"),
                        progress -> {
                            try {
                                progress.reach(org.kingpost.formula.Text.of("3 of 4"), 0.75);
                                goOn.acquireUninterruptibly();
                                progress.reach(org.kingpost.formula.Text.EMPTY, 1);
                                return "done";
                            } catch (CancellationException cancelled) {
                                passed.add("cancelled");
                                throw cancelled;
                            }
                        },
                        passed::add);
        window.await(() -> window.shows("work.progress"));
        ProgressBar bar = window.find(ProgressBar.class, "work.progress");

        assertThat(4 * bar.getSelection()).isEqualTo(3 * bar.getMaximum());
        assertThat(window.words("verdict")).contains("Work", "3 of 4");

        window.press("work.cancel");
        goOn.release();
        window.await(() -> !passed.isEmpty());
        assertThat(passed).containsExactly("cancelled");
    }

    @Test
    void sizingShowsItsProgressAndCancellingItChangesNothing() {
        String before = text();
        window.start("size-all");
        assertThat(window.shows("work.cancel")).isTrue();
        window.press("work.cancel");

        assertThat(window.shows("work.cancel")).isFalse();
        assertThat(text()).isEqualTo(before);
    }

    @Test
    void aViewIsEnlargedAndGivenBack() {
        Control space = window.find(Control.class, "space");
        int width = space.getSize().x;
        window.showTab("space");
        space.forceFocus();
        window.command("enlarge");
        assertThat(space.getSize().x).isGreaterThan(2 * width);
        window.command("enlarge");
        assertThat(space.getSize().x).isEqualTo(width);
    }
}
