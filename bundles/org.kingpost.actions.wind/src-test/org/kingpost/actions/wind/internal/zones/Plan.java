package org.kingpost.actions.wind.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.kingpost.actions.wind.internal.tables.Cpe;
import org.kingpost.drawing.Point;

/** The zones on the roof's faces, or on the upright ones. */
record Plan(Zoning zoning, boolean upright) {
    private static final Offset<Double> CLOSE = within(1e-4);

    private Stream<Zone> zones() {
        return zoning.zones().stream().filter(zone -> zone.isUpright() == upright);
    }

    Plan covers(double area) {
        assertThat(zones().mapToDouble(Zone::area).sum()).isCloseTo(area, CLOSE);
        return this;
    }

    Zone at(double x, double y) {
        List<Zone> found = zones().filter(zone ->
                        zone.pieces().stream().anyMatch(piece -> piece.area().contains(new Point(x, y), 1e-9)))
                .toList();
        assertThat(found).as("at %s, %s", x, y).hasSize(1);
        return found.get(0);
    }

    Plan has(double x, double y, String name, double... values) {
        Zone zone = at(x, y);
        assertThat(zone.name()).as("at %s, %s", x, y).isEqualTo(name);
        assertThat(zone.values().all().stream().mapToDouble(Cpe::ten).toArray())
                .as("at %s, %s", x, y)
                .containsExactly(values, CLOSE);
        return this;
    }
}
