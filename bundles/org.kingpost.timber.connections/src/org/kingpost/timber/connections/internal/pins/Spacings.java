package org.kingpost.timber.connections.internal.pins;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Table;
import org.kingpost.timber.connections.Fastener.Type;
import org.kingpost.timber.connections.Fastening.Option;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;

/** The least spacings, end distances and edge distances. Each is entered under its symbol with the ending _min. */
public final class Spacings {
    public static final List<String> SYMBOLS = List.of("a_1", "a_2", "a_3_t", "a_3_c", "a_4_t", "a_4_c");

    private static final Table TABLE = Table.beside(Spacings.class, "spacings.csv");

    private Spacings() {}

    /** Those in part 1 or 2, which must not be steel, for a force at this angle to its grain or edge. */
    public static Sheet of(Pin pin, int part, double angle) {
        Sheet sheet = new Sheet(Texts.SYMBOLS);
        pin.enter(sheet, "d");
        sheet.given("α", angle);
        boolean nailed = pin.isNailLike() && !pin.type().isStaple();
        boolean sheathed = pin.part(1).isBoard() || pin.part(2).isBoard();
        boolean closer = nailed && (sheathed || pin.hasSteel());
        if (closer) {
            sheet.stated("k_a", sheathed ? 0.85 : 0.7, Texts.en(sheathed ? "8.3.1.3(1)" : "8.3.1.4(1)"));
        }
        enter(sheet, row(pin, pin.part(part).isBoard() ? 3 - part : part), closer ? "k_a * " : "");
        if (pin.isNailLike() && pin.part(1).family().equals("gypsum")) {
            sheet.solve(Texts.na("8.3.1.3(NA.11)").equation("", "a_1_min = 20 * d"));
        }
        if (pin.isNailLike() && pin.part(part).isBoard()) {
            edgesOfBoard(sheet, pin.part(part).family());
        }
        return sheet;
    }

    /** Enters a row of the table. The sheet holds α, and d or d_c. */
    public static void enter(Sheet sheet, String name, String closer) {
        Table.Row row = TABLE.rows().stream()
                .filter(each -> each.text("row").equals(name))
                .findFirst()
                .orElseThrow();
        for (String symbol : SYMBOLS) {
            String factor = SYMBOLS.indexOf(symbol) < 2 ? closer : "";
            Clause table = Texts.en("Table " + row.text("table"));
            sheet.solve((name.equals("spiked") && symbol.equals("a_3_c") ? table.unconfirmed() : table)
                    .equation("", symbol + "_min = " + factor + row.text(symbol)));
        }
    }

    private static String row(Pin pin, int timber) {
        if (pin.type().isStaple()) {
            return pin.is(Option.CROWN_ALONG_GRAIN) ? "staple along" : "staple across";
        }
        if (!pin.isNailLike()) {
            return pin.type() == Type.DOWEL || pin.type() == Type.FITTED_BOLT ? "dowel" : "bolt";
        }
        String holes = pin.is(Option.PREDRILLED) ? "drilled" : isLight(pin, timber) ? "light" : "dense";
        return "nail " + holes + (Sizes.isBelow(pin.fastener().d(), 0.005) ? " thin" : " thick");
    }

    /** The German annex counts all softwood glulam as light: 8.3.1.2(NA.13). */
    static boolean isLight(Pin pin, int part) {
        return !Sizes.isAbove(pin.material(part).value("rho_k"), 0.42)
                || pin.basis().isGerman() && pin.part(part).family().equals("glulam");
    }

    private static void edgesOfBoard(Sheet sheet, String family) {
        boolean plywood = family.equals("plywood");
        boolean gypsum = family.equals("gypsum");
        Clause clause = plywood ? Texts.en("8.3.1.3(2)") : Texts.na("8.3.1.3(NA.13)");
        String unloaded = gypsum ? "7 * d" : "3 * d";
        String loaded = gypsum ? "10 * d" : "7 * d";
        sheet.solve(clause.equation("", "a_3_t_min = " + (plywood ? "(3 + 4 * cos(α)) * d" : loaded)));
        sheet.solve(clause.equation("", "a_3_c_min = " + unloaded));
        sheet.solve(clause.equation("", "a_4_t_min = " + (plywood ? "(3 + 4 * sin(α)) * d" : loaded)));
        sheet.solve(clause.equation("", "a_4_c_min = " + unloaded));
    }

    /**
     * The limit on a size, at the worse of two angles. Each least value only rises or only falls with the angle.
     *
     * @param least the least values at an angle
     */
    public static Limit limit(
            DoubleFunction<Sheet> least, double[] angles, String size, double provided, String bound) {
        Sheet sheet = DoubleStream.of(angles)
                .mapToObj(least)
                .max(Comparator.comparingDouble(each -> each.value(bound)))
                .orElseThrow();
        sheet.given(size, provided);
        return Limit.least(
                sheet,
                size,
                bound,
                Objects.requireNonNull(sheet.trace().find(bound).orElseThrow().clause()));
    }
}
