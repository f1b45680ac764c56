package org.kingpost.actions.wind.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;

/** Free-standing walls that are 1 m high: EN 1991-1-4 7.4. A ends at 0.3 m, B at 2 m and C at 4 m. */
class FreeWallsByHandTest {
    private static double[] coefficients(double length, double solidity, double returnLength, double shelter) {
        FreeWall wall = new FreeWall(length, 1, 0, solidity, returnLength, shelter);
        Sheet sheet = new Sheet(WindAnnex.EN_1991_1_4.symbols());
        wall.measure(sheet);
        Face face = Face.wallAtY("", "wall", Placement.ORIGIN, 0, -1, List.of(Polygon.rectangle(0, 0, length, 1)));
        return wall.zones(sheet, face, FreeWall.End.START).stream()
                .mapToDouble(zone -> zone.values().least().ten())
                .toArray();
    }

    /** Table 7.9, and midway between its rows. */
    @Test
    void aStraightWallGoesByItsLength() {
        assertThat(coefficients(3, 1, 0, 1)).containsExactly(2.3, 1.4, 1.2);
        assertThat(coefficients(4.5, 1, 0, 1)).containsExactly(new double[] {2.75, 1.7, 1.35, 1.2}, within(1e-9));
        assertThat(coefficients(5, 1, 0, 1)).containsExactly(2.9, 1.8, 1.4, 1.2);
        assertThat(coefficients(10, 1, 0, 1)).containsExactly(3.4, 2.1, 1.7, 1.2);
    }

    /** Table 7.9. */
    @Test
    void aReturnCornerOrGapsRelieveAWall() {
        assertThat(coefficients(10, 1, 1, 1)).containsExactly(2.1, 1.8, 1.4, 1.2);
        assertThat(coefficients(10, 0.8, 0, 1)).containsExactly(1.2, 1.2, 1.2, 1.2);
        assertThatThrownBy(() -> coefficients(10, 0.79, 0, 1)).isInstanceOf(Refusal.class);
    }

    /** 7.4.2(2). */
    @Test
    void theEndsOfAWallAreNeverSheltered() {
        assertThat(coefficients(10, 1, 0, 0.5)).containsExactly(3.4, 2.1, 1.05, 0.85, 0.6, 1.2);
    }
}
