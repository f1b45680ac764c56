package org.kingpost.actions.wind.internal.open;

import java.util.List;
import java.util.OptionalDouble;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.internal.tables.Coefficients;
import org.kingpost.actions.wind.internal.tables.Curve;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Table;

/**
 * The coefficients of one slope of a free-standing roof: EN 1991-1-4 Tables 7.6 to 7.8.
 *
 * @param ridged whether it belongs to a duopitch or trough roof
 * @param blockage φ, if it is known
 * @param bay its bay's number from the nearer end of a multibay roof; else zero
 */
record CanopySlope(Face face, boolean ridged, double pitch, OptionalDouble blockage, int bay) {
    private static final Table MONOPITCH = Table.beside(CanopySlope.class, "monopitch-canopies.csv");
    private static final Table DUOPITCH = Table.beside(CanopySlope.class, "duopitch-canopies.csv");
    private static final Table BAYS = Table.beside(CanopySlope.class, "bays.csv");

    Clause source() {
        return WindAnnex.EN_1991_1_4.clause(bay > 0 ? "Tables 7.7, 7.8" : ridged ? "Table 7.7" : "Table 7.6");
    }

    /** c_f. Where the blockage is not known, the worse of empty and blocked counts. */
    Coefficients overall() {
        return inBay(
                blockage.isPresent()
                        ? upward("cf", blockage.getAsDouble())
                        : Math.min(upward("cf", 0), upward("cf", 1)),
                read("down", "cf"));
    }

    /** c_p,net, the worst of some zones. Any part may lie downwind of the blockage, where φ = 0 holds: 7.3(4). */
    Coefficients local(String... zones) {
        double up = 0;
        double down = 0;
        for (String zone : zones) {
            up = Math.min(up, Math.min(upward(zone, 0), upward(zone, blockage.orElse(1))));
            down = Math.max(down, read("down", zone));
        }
        return inBay(up, down);
    }

    private Coefficients inBay(double up, double down) {
        return bay == 0
                ? Coefficients.of(up, down)
                : Coefficients.of(
                        up * Curve.of(BAYS.rows(), "bay", "up").at(bay),
                        down * Curve.of(BAYS.rows(), "bay", "down").at(bay));
    }

    private double upward(String column, double ratio) {
        return Curve.of(0, read("up-empty", column), 1, read("up-blocked", column))
                .at(ratio);
    }

    private double read(String row, String column) {
        List<Table.Row> rows = (ridged ? DUOPITCH : MONOPITCH).rows();
        return Curve.of(
                        rows.stream()
                                .filter(each -> each.text("case").equals(row))
                                .toList(),
                        "pitch",
                        column)
                .at(pitch);
    }
}
