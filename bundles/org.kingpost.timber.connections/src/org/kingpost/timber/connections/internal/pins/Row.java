package org.kingpost.timber.connections.internal.pins;

import org.kingpost.formula.Clause;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.connections.Fastening.Option;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;

/** The effective number of fasteners that stand in a row along the grain. */
public final class Row {
    private static final Messages TEXT = Messages.of(Row.class);

    private Row() {}

    /** Enters n_ef. The sheet holds d, the number n_0 and the spacing a_1. */
    public static void enter(Pin pin, Sheet sheet) {
        if (pin.type().isStaple() && pin.basis().isGerman()) {
            sheet.solve(Texts.na("8.4(NA.14)").equation("", "n_ef = n_0"));
        } else if (pin.isNailLike()) {
            Clause table = Texts.en("8.3.1.1, Table 8.1");
            if (Sizes.isBelow(sheet.value("a_1"), (pin.is(Option.PREDRILLED) ? 4 : 7) * sheet.value("d"))) {
                sheet.stated("k_ef", 0, table);
                sheet.remark(TEXT.get("row.close"));
            } else {
                sheet.solve(
                        table.equation(
                                "",
                                "k_ef = min(1, 0.85 + 0.15 * (a_1 / d - 10) / 4, 0.7 + 0.15 * (a_1 / d - 7) / 3, 0.5 + 0.2 * (a_1 / d - 4) / 3)"));
            }
            sheet.solve(Texts.en("8.3.1.1").equation("8.17", "n_ef = n_0^k_ef"));
        } else {
            bolts(sheet);
        }
    }

    /** The same for bolts and dowels. */
    public static void bolts(Sheet sheet) {
        sheet.solve(Texts.en("8.5.1.1").equation("8.34", "n_ef = min(n_0, n_0^0.9 * (a_1 / (13 * d))^0.25)"));
    }
}
