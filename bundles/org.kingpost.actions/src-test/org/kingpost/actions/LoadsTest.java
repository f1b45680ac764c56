package org.kingpost.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Linear;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.formula.Text;

class LoadsTest {
    private static final Action SNOW = Action.of("S", Text.EMPTY, Category.SNOW);

    /** EN 1991-1-4 7.2.1 is for wind alone, which asks for it. */
    @Test
    void aLoadGainsNothingOnASmallAreaUnlessItIsToldTo() {
        Polygon area = Polygon.rectangle(0, 0, 1, 1);
        Linear one = Linear.constant(1);
        Face face = Face.over("", "", Face.Kind.ROOF, Placement.ORIGIN, area, one);

        assertThat(List.of(
                        AreaLoad.weight(LoadCase.WEIGHT, face, area, 1, Text.EMPTY),
                        AreaLoad.onPlan(LoadCase.WEIGHT, face, area, one, Text.EMPTY),
                        AreaLoad.pressure(LoadCase.WEIGHT, face, area, one, Text.EMPTY)))
                .extracting(AreaLoad::peak)
                .containsOnly(0.0);
    }

    @Test
    void loadCasesAreTheSameOnlyInAllThatTheyHold() {
        LoadCase snow = LoadCase.exclusive("S1", SNOW, Text.EMPTY);

        assertThat(snow.isSame(LoadCase.exclusive("S1", SNOW, Text.EMPTY))).isTrue();
        assertThat(List.of(
                        LoadCase.exclusive("S2", SNOW, Text.EMPTY),
                        LoadCase.exclusive("S1", SNOW.lasting(LoadDuration.LONG), Text.EMPTY),
                        LoadCase.exclusive("S1", SNOW, Text.of("Drift")),
                        LoadCase.free("S1", SNOW, Text.EMPTY),
                        new LoadCase("S1", SNOW, Text.EMPTY, "other", "", LoadCase.Role.ORDINARY),
                        new LoadCase("S1", SNOW, Text.EMPTY, "", "", LoadCase.Role.LOCAL)))
                .noneMatch(snow::isSame);
    }
}
