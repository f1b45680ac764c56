package org.kingpost.actions.wind.internal.tables;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.kingpost.formula.Table;

/**
 * External pressure coefficients by zone, over one parameter. A cell holds up to two entries, such as
 * {@code -0.9/-2.0 +0.2}, and values are interpolated only between entries of one sign. An entry whose sign the next
 * row lacks fades to zero there, and a zero ends at its own row. An entry in brackets serves only to interpolate.
 */
public final class PressureTable {
    private final NavigableMap<Double, Table.Row> rows = new TreeMap<>();

    public PressureTable(List<Table.Row> listed, String parameter) {
        listed.forEach(row -> rows.put(row.number(parameter), row));
    }

    /** A table over the pitch, from a data file. */
    public static PressureTable byPitch(Class<?> anchor, String file) {
        return new PressureTable(Table.beside(anchor, file).rows(), "pitch");
    }

    /** Adds a row of another table, at this value of the parameter. */
    public PressureTable with(double parameter, Table.Row row) {
        rows.put(parameter, row);
        return this;
    }

    public double least() {
        return rows.firstKey();
    }

    public double greatest() {
        return rows.lastKey();
    }

    /** A zone's values. The end rows hold beyond the ends: the caller keeps to a rule's limits. */
    public Coefficients at(String zone, double parameter) {
        double held = Math.max(least(), Math.min(greatest(), parameter));
        Optional<Cpe> suction = signed(zone, '-', held);
        Optional<Cpe> pressure = signed(zone, '+', held);
        return new Coefficients(
                suction.or(() -> pressure).orElseThrow(),
                pressure.or(() -> suction).orElseThrow());
    }

    private Optional<Cpe> signed(String zone, char sign, double parameter) {
        double below = rows.floorKey(parameter);
        double above = rows.ceilingKey(parameter);
        if (below == above) {
            return entry(rows.get(below).text(zone), sign);
        }
        Optional<Cpe> from = entry(rows.get(below).text(zone).replaceAll("[()]", ""), sign);
        Optional<Cpe> to = entry(rows.get(above).text(zone).replaceAll("[()]", ""), sign);
        Cpe start = from.orElse(Cpe.ZERO);
        Cpe end = to.orElse(Cpe.ZERO);
        if ((from.isEmpty() || to.isEmpty()) && start.equals(end)) {
            return Optional.empty();
        }
        return Optional.of(start.toward(end, (parameter - below) / (above - below)));
    }

    private static Optional<Cpe> entry(String cell, char sign) {
        for (String entry : cell.split(" ")) {
            if (entry.charAt(0) == sign) {
                String[] both = entry.split("/");
                return Optional.of(new Cpe(Double.parseDouble(both[0]), Double.parseDouble(both[both.length - 1])));
            }
        }
        return Optional.empty();
    }
}
