package org.kingpost.actions.snow.ui;

import java.util.Optional;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.snow.model.SnowValley;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Numbers;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;

/** The engineer's own coefficient, drawn over a valley. */
public final class ValleyEditor implements ElementEditor {
    @Override
    public void build(EditorPage page) {
        SnowValley valley = (SnowValley) page.element();
        page.keyPicture(() -> Optional.of(new Picture(Field.title(valley.eClass()), locale -> {
            double peak = 1.6 + valley.getCoefficient() / 2;
            return Figure.builder()
                    .line(Ink.TIMBER, 3, -3, 0, -1.5, 1.4, 0, 0, 1.5, 1.4, 3, 0)
                    .area(Ink.SNOW, 0.25, -1.5, 1.6, -1.5, 2, 0, peak, 1.5, 2, 1.5, 1.6)
                    .label(
                            Ink.SNOW,
                            0,
                            peak,
                            Mark.Side.ABOVE,
                            "μ_2 = " + Numbers.format(valley.getCoefficient(), locale))
                    .build();
        })));
    }
}
