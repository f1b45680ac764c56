package org.kingpost.actions.wind.internal.display;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.internal.tables.Cpe;
import org.kingpost.actions.wind.internal.zones.SurfacePressure;
import org.kingpost.actions.wind.internal.zones.Zone;
import org.kingpost.actions.wind.internal.zones.Zoning;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.WorkedCell;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;
import org.kingpost.formula.Unit;

/** Zones as a table, one row to a patch. */
public final class ZoneListing {
    private static final Messages TEXT = Messages.of(ZoneListing.class);
    private static final Unit PRESSURE = Unit.of("kN/m²");
    private static final Listing.Column NAME = new Listing.Column("name", TEXT.get("column.zone"));
    private static final Listing.Column AREA = new Listing.Column("area", TEXT.get("column.area"), Unit.of("m²"));
    private static final Listing.Column TEN = new Listing.Column("cpe10", Text.of("c_pe,10"));
    private static final Listing.Column ONE = new Listing.Column("cpe1", Text.of("c_pe,1"));

    private ZoneListing() {}

    public static Listing coefficients(String id, Text title, Zoning zoning) {
        return listing(
                id,
                title,
                zoning,
                List.of(NAME, AREA, TEN, ONE),
                zone -> List.of(zone.name(), zone.area(), values(zone, Cpe::ten, 1), values(zone, Cpe::one, 1)));
    }

    public static Listing external(String id, Text title, Zoning zoning, DoubleUnaryOperator profile) {
        List<Listing.Column> columns = List.of(
                NAME,
                AREA,
                new Listing.Column("z_e", Text.of("z_e"), Unit.of("m")),
                TEN,
                ONE,
                new Listing.Column("w10", Text.of("w_e,10"), PRESSURE),
                new Listing.Column("w1", Text.of("w_e,1"), PRESSURE));
        return listing(id, title, zoning, columns, zone -> {
            double pressure = profile.applyAsDouble(zone.height());
            return List.of(
                    zone.name(),
                    zone.area(),
                    zone.height(),
                    values(zone, Cpe::ten, 1),
                    values(zone, Cpe::one, 1),
                    pressures(zone, zoning, Cpe::ten, pressure),
                    pressures(zone, zoning, Cpe::one, pressure));
        });
    }

    public static Listing net(String id, Text title, Zoning zoning, DoubleUnaryOperator profile) {
        List<Listing.Column> columns = List.of(
                NAME,
                AREA,
                new Listing.Column("cpnet", Text.of("c_p,net")),
                new Listing.Column("w", Text.of("w_net"), PRESSURE));
        return listing(
                id,
                title,
                zoning,
                columns,
                zone -> List.of(
                        zone.name(),
                        zone.area(),
                        values(zone, Cpe::ten, 1),
                        values(zone, Cpe::ten, profile.applyAsDouble(zone.height()))));
    }

    private static Listing listing(
            String id, Text title, Zoning zoning, List<Listing.Column> columns, Function<Zone, List<Object>> row) {
        List<List<Object>> rows = zoning.zones().stream()
                .sorted(Comparator.comparing(Zone::name))
                .map(row)
                .toList();
        return new Listing(id, Text.join(", ", title, zoning.source()), columns, rows);
    }

    private static List<Double> pressures(Zone zone, Zoning zoning, ToDoubleFunction<Cpe> which, double pressure) {
        return new WorkedCell(values(zone, which, pressure), () -> zone.values().all().stream()
                .map(value -> {
                    Sheet sheet = new Sheet(WindAnnex.EN_1991_1_4.symbols());
                    sheet.given("q_p", pressure);
                    sheet.remark(Text.join(" = ", "z_e", Quantity.of(zone.height(), "m")));
                    sheet.stated("c_pe", which.applyAsDouble(value), zoning.source());
                    sheet.remark(Text.of(zone.name()));
                    sheet.solve(SurfacePressure.EXTERNAL);
                    return sheet.trace();
                })
                .toList());
    }

    private static List<Double> values(Zone zone, ToDoubleFunction<Cpe> which, double pressure) {
        return zone.values().all().stream()
                .map(value -> SurfacePressure.of(pressure, which.applyAsDouble(value)))
                .toList();
    }
}
