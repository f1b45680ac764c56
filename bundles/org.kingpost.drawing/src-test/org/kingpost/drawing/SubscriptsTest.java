package org.kingpost.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kingpost.drawing.internal.Subscripts;

class SubscriptsTest {
    @Test
    void aSymbolIsSplitAndANameIsNot() {
        assertThat(Subscripts.in("f_c_0 = 2"))
                .containsExactly(
                        new Subscripts.Run("f", false),
                        new Subscripts.Run("c,0", true),
                        new Subscripts.Run(" = 2", false));
        for (String name : List.of("Q_attic-floor", "Q_floor[1]", "wall_1", "Q_mezzanine")) {
            assertThat(Subscripts.in(name)).containsExactly(new Subscripts.Run(name, false));
        }
    }

    /** This canvas gives each letter 0.55 of its size: 5.5 for the q, and 4.4 for the p. */
    @Test
    void aSubscriptIsSmallerAndLower() {
        SvgCanvas canvas = new SvgCanvas();
        Subscripts.paint(canvas, "q_p", new Point(0, 20), 10, false, Ink.PLAIN);
        assertThat(canvas.document(50, 50))
                .contains("x=\"0.00\" y=\"20.00\" font-size=\"10.0\"", "x=\"5.50\" y=\"22.00\" font-size=\"8.0\"");
        assertThat(Subscripts.width(canvas, "q_p", 10, false)).isCloseTo(9.9, within(1e-9));
    }
}
