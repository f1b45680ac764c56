package org.kingpost.actions.wind.internal.zones;

import java.util.List;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.internal.tables.Coefficients;
import org.kingpost.actions.wind.internal.tables.Curve;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Table;

/** Barrel roofs: EN 1991-1-4 7.2.8. */
final class BarrelRoof {
    private static final Messages TEXT = Messages.of(BarrelRoof.class);
    private static final Clause CLAUSE = WindAnnex.EN_1991_1_4.clause("Figure 7.11");
    private static final List<Table.Row> CURVES =
            Table.beside(BarrelRoof.class, "barrel.csv").rows();
    private static final Equation RISE = CLAUSE.equation("", "η_f = f / l");
    private static final Equation EAVES = CLAUSE.equation("", "η_e = h_e / l");
    private static final Equation CHORD = CLAUSE.unconfirmed().equation("", "α = atan(2 * f / l)");

    /** The limits of f/d are inclusive, and a quotient such as 2.7 / 9 is rounded past them. */
    private static final double ROUNDING = 1e-9;

    private BarrelRoof() {}

    static Zoning zones(RoofPlan roof) {
        Sheet sheet = roof.sheet();
        sheet.given("f", roof.hull().rise());
        double span = sheet.given("l", roof.hull().width());
        double rise = sheet.solve(RISE);
        if (rise < 0.05 - ROUNDING) {
            throw new Refusal("rise", TEXT.get("barrel.shallow", rise));
        }
        Flow flow = roof.flow();
        if (!flow.heading().isAlongX()) {
            double pitch = sheet.solve(CHORD);
            roof.throughout(roof.faces(), "F", "F", zone -> PitchedRoof.DUOPITCH_ALONG.at(zone, pitch));
            return roof.zoning(WindAnnex.EN_1991_1_4.clause("Table 7.4b")).doubting(TEXT.get("barrel.along"));
        }
        sheet.given("h_e", roof.hull().eaves());
        double eaves = sheet.solve(EAVES);
        Coefficients windward = Coefficients.of(
                windward(rise <= 0.3 + ROUNDING ? "A suction" : "A pressure", rise, eaves),
                windward(rise < 0.2 - ROUNDING ? "A suction" : "A pressure", rise, eaves));
        roof.add("A", Piece.within(roof.faces(), flow.strip(0, span / 4)), windward, Zone.Side.WINDWARD);
        roof.add(
                "B",
                Piece.within(roof.faces(), flow.strip(span / 4, 3 * span / 4)),
                Coefficients.of(read("B", rise)),
                Zone.Side.LEEWARD);
        roof.add(
                "C",
                Piece.within(roof.faces(), flow.beyond(3 * span / 4)),
                Coefficients.of(read("C", rise)),
                Zone.Side.LEEWARD);
        return roof.zoning(CLAUSE).doubting(TEXT.get("barrel.across"));
    }

    private static double windward(String curve, double rise, double eaves) {
        return Curve.of(0, read("A on the ground", rise), 0.5, read(curve, rise))
                .at(eaves);
    }

    private static double read(String curve, double rise) {
        return Curve.of(CURVES, "f/d", curve).at(rise);
    }
}
