package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.members.Member;
import org.kingpost.workbench.internal.Application;

/** What a new user does first, from end to end. */
class JourneysTest extends Watched {

    @Test
    void aNewBuildingFailsUnderMoreSnowIsSizedSavedAndOpenedAgain() {
        window.command("welcome");
        window.inDialog(() -> window.press("welcome.new-building"), () -> {
            window.type("new.width", "3");
            assertThat(window.find(Button.class, "new.next").isEnabled()).isFalse();
            window.type("new.width", "4,5");
            window.type("new.length", "4.5");
            window.press("new.next");
            window.type("new.storeys", "1");
            window.press("new.next");
            window.choose("new.form", 2);
            window.press("new.next");
            window.type("new.site-altitude", "600");
            window.choose("new.snow-zone", 0);
            window.press("new.finish");
        });
        window.finishWork();
        assertThat(window.session.results().status()).isEqualTo(Status.PASSED);
        Image green = window.item("R1").orElseThrow().getImage(1);

        // At 600 m, s_k goes from 0.19 + 0.91 (740 / 760)² = 1.05 to 0.31 + 2.91 (740 / 760)² = 3.07 kN/m².
        window.select("snow");
        window.choose("field.zone", "3");
        assertThat(number(window.item("R1").orElseThrow().getText(1))).isGreaterThan(1);
        assertThat(window.item("R1").orElseThrow().getImage(1)).isNotSameAs(green);

        for (Position position : window.session.project().getPositions()) {
            if (window.item(position.getId()).orElseThrow().getImage(1) != green) {
                window.select(position.getId());
                window.command("size");
                window.finishWork();
                assertThat(window.words("notices")).contains(position.getId(), "→");
            }
        }
        assertThat(window.session.results().status()).isEqualTo(Status.PASSED);

        List<List<String>> checks = window.rows("checks");
        window.session.save(folder.resolve("new.kingpost"));
        window.command("welcome");
        window.press("recent.new.kingpost");
        assertThat(window.rows("checks")).isEqualTo(checks);
    }

    @Test
    void drawingAndMovingInThePlanUndoToTheSameBytes() throws IOException {
        window.add("Storey");
        window.command("save");
        byte[] before = Files.readAllBytes(file);
        window.showTab("plan");

        pointer.tool("wall");
        pointer.click(0, 0);
        pointer.click(9, 0);
        pointer.tool("opening");
        pointer.drag(2, 0, 3.5, 0);
        pointer.tool("beam");
        pointer.click(0, 6);
        pointer.hover(3, 6);
        pointer.keys("4,2\r");
        pointer.tool("post");
        pointer.click(4.2, 6);
        pointer.tool("select");
        pointer.drag(4.2, 6, 7, 9);
        assertThat(Stream.of("x1", "y1", "x2", "y2", "storey").map(key -> value("W1", key)))
                .containsExactly(0.0, 0.0, 9.0, 0.0, "storey1");
        assertThat(List.of(value("opening1", "at"), value("opening1", "width"))).containsExactly(2.0, 1.5);
        assertThat(Stream.of("x1", "y1", "x2", "y2", "level").map(key -> value("B1", key)))
                .containsExactly(0.0, 6.0, 4.2, 6.0, 2.8);
        assertThat(List.of(value("C3", "x"), value("C3", "y"))).containsExactly(7.0, 9.0);

        String drawn = text();
        pointer.drag(2.75, 0, 11, 0);
        assertThat(window.words("plan.hint")).startsWith("✗");
        assertThat(text()).isEqualTo(drawn);

        window.select("C1");
        pointer.drag(4.5, 4, 4.5, 5);
        assertThat(value("C1", "at")).isEqualTo("0 5 8 12");

        IntStream.range(0, 6).forEach(step -> Application.commands().get("undo").run());
        window.command("save");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aPostIsPickedInSpaceAndItsLoadFollowedUpToTheSnow() {
        Member post =
                window.session.results().position("C1").orElseThrow().members().get(0);
        pointer.pick(post);
        assertThat(window.find(Tree.class, "building").getSelection())
                .containsExactly(window.item("C1").orElseThrow());
        assertThat(window.words("calculation")).contains("C1.1");

        window.command("why");
        List<TreeItem> chain = pointer.unfold(pointer.loadCase("S1"));
        assertThat(chain.get(1).getText()).contains("P1.1");
        assertThat(chain.get(2).getText()).contains("R1.");
        // What the rafters bring to this post adds up to what the purlin hands it.
        double shares = Arrays.stream(chain.get(1).getItems())
                .mapToDouble(JourneysTest::downward)
                .sum();
        assertThat(shares).isCloseTo(downward(chain.get(1)), withinPercentage(0.1));
        // s_k = 0.25 + 1.91 (590 / 760)² = 1.401 kN/m².
        assertThat(chain)
                .anyMatch(item -> item.getText().startsWith("s_k")
                        && item.getText(1).replace(',', '.').startsWith("1.401"));

        pointer.choose(chain.get(2));
        assertThat(window.session.selection().member()).startsWith("R1.");
        assertThat(chain.get(2).getParent().isVisible()).isTrue();
    }

    @Test
    void aMaterialOfOnesOwnIsAddedAndUsed() {
        double before = shown("P2", "bending");
        window.showTab("materials");
        window.find(Text.class, "materials.search").setText("c24");
        window.inDialog(() -> window.press("materials.own"), () -> {
            window.type("material.standard", "Test report 17");
            window.type("material.name", "C30");
            assertThat(window.words("material.verdict")).startsWith("✗");
            window.type("material.name", "Old fir");
            window.type("material.f_m_k", "0.016");
            assertThat(window.find(Button.class, "material.take").isEnabled()).isFalse();
            window.type("material.f_m_k", "16");
            window.press("material.take");
        });
        window.select("P2");
        window.choose("field.grade", "Old fir");

        // Only the bending strength differs from C24: 24 / 16.
        assertThat(shown("P2", "bending")).isCloseTo(1.5 * before, within(0.02));
        assertThat(text()).contains("Test report 17");
    }

    private static double downward(TreeItem item) {
        String[] words = item.getText(1).split(" ");
        return number(words[0]) * (words[2].equals("↑") ? -1 : 1);
    }
}
