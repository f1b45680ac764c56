package org.kingpost.actions.wind.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.kingpost.actions.wind.Terrain;
import org.kingpost.actions.wind.de.GermanWind;
import org.kingpost.actions.wind.internal.site.Climate;

/** A site for the tests that need no project. */
public final class Climates {
    private Climates() {}

    /** Zone 3 by Table NA.B.3: q_p is 0.80 kN/m² up to 10 m. */
    public static Climate climate() {
        return new Climate(
                "",
                new GermanWind(),
                OptionalInt.of(3),
                OptionalDouble.empty(),
                Terrain.named("inland"),
                true,
                0,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of());
    }
}
