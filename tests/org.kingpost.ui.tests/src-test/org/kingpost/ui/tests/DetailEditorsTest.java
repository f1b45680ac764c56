package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.kingpost.calculation.Status;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;

/** The editors of what is attached to a position. */
class DetailEditorsTest extends InTheHouse {
    @Test
    void aSpacingThatIsTooSmallShowsInTheDrawingAndFailsTheJointInTheTree() {
        window.select("C1");
        window.add("Joint");
        assertThat(redWords()).isEmpty();

        // Table 8.5 asks for a_1 = (3 + 2 cos 0°) · 12 mm = 60 mm between dowels.
        window.enter("a_1", "40");

        assertThat(redWords()).anyMatch(words -> words.contains("40") && words.contains("60"));
        assertThat(number(window.item("V1").orElseThrow().getText(1))).isGreaterThanOrEqualTo(60 / 40.0);
    }

    @Test
    void aFireShowsItsOwnChecksAndTheMembersThatItReaches() {
        window.select("C1");
        window.add("Fire");
        window.enter("members", "2 3");

        assertThat(window.session
                        .selection()
                        .verdict(window.session.results())
                        .orElseThrow()
                        .id())
                .startsWith("fire-");
        assertThat(window.words("editor.key").strip().split("\\s+")).containsExactly("2", "3");
    }

    @Test
    void aDetailThatCannotBePlacedShowsItsPositionsSectionAndNoPass() {
        window.select("P2");
        window.add("JointedColumn");

        assertThat(window.words("editor.key")).contains("140", "220");
        assertThat(window.session.results().status()).isEqualTo(Status.NOT_VERIFIED);
    }

    @Test
    void aRefusedTextDoesNotPassToTheNextElementsField() {
        window.select("R1");
        window.enter("h", "deep");
        String before = text();

        window.select("P2");

        assertThat(window.find(Text.class, "field.h").getText()).isEqualTo("220");
        assertThat(window.note("field.h")).doesNotContain("✗");
        assertThat(window.session.finishTyping()).isTrue();
        assertThat(text()).isEqualTo(before);
    }

    private List<String> redWords() {
        return ((Figure) window.find(Control.class, "editor.picture").getData())
                .marks().stream()
                        .flatMap(mark -> mark instanceof Mark.Label label && label.ink() == Ink.FAILED
                                ? Stream.of(label.text())
                                : Stream.<String>empty())
                        .toList();
    }
}
