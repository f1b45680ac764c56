package org.kingpost.actions.wind.internal.building;

import java.util.List;
import java.util.OptionalDouble;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.de.GermanWind;
import org.kingpost.actions.wind.internal.forces.Friction;
import org.kingpost.actions.wind.internal.forces.GustResponse;
import org.kingpost.actions.wind.internal.zones.Eaves;
import org.kingpost.actions.wind.internal.zones.Heading;
import org.kingpost.formula.Sheet;

/** Closed buildings for the tests by hand, under the German annex and with q_p = 0.80 kN/m² everywhere. */
final class Halls {
    static final WindAnnex DE = new GermanWind();
    static final Company ALONE = new Company(List.of(), List.of(), 0, 0);

    private Halls() {}

    /** In wind toward +x, h/d = 1 and e = 20 m: Table NA.1 has D = 0.8, E = −0.5, A = −1.2 over 4 m, and B = −0.8. */
    static Hull hall() {
        return box("hall", 0, 0, 10, 20, 10);
    }

    static Hull box(String id, double x, double y, double width, double length, double height) {
        return new Hull(id, new Placement(x, y, 0), Hull.Form.FLAT, width, length, height, 0, 0, 0, 1, 0, 0, 0, false);
    }

    static Opening door(String face, double width, double height) {
        return new Opening("door", face, OptionalDouble.empty(), width, height, false);
    }

    static Permeability through(Opening... openings) {
        return new Permeability(List.of(openings), OptionalDouble.empty(), true);
    }

    static Building building(Hull hull, Eaves eaves, Opening... openings) {
        return new Building(
                hull, eaves, through(openings), GustResponse.UNKNOWN, false, Friction.Surface.SMOOTH, List.of());
    }

    static Attack attack(Building building, Heading heading) {
        return new Attack(DE, building, ALONE, heading, z -> 0.8, List.of());
    }

    static Sheet sheet() {
        return new Sheet(WindAnnex.EN_1991_1_4.symbols());
    }
}
