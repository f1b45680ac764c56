package org.kingpost.actions.wind.internal.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Placement;

class LayoutTest {
    /** Every body covers the same plan. */
    @Test
    void fourBodiesThatTouchAreTriedAgainstEachOtherAndAFifthGoesWithTheFirst() {
        List<String> ids = List.of("a", "b", "c", "d", "e");
        Layout layout = new Layout(ids.stream()
                .map(id -> new Hull(id, Placement.ORIGIN, Hull.Form.FLAT, 4, 4, 3, 0, 0, 0, 1, 0, 0, 0, false))
                .toList());

        assertThat(ids.stream().map(layout::signTeam)).containsExactly(0, 1, 2, 3, 0);
    }
}
