package org.kingpost.timber.connections.internal;

import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Table;

/** The core and the stress area of a bolt or a threaded rod. */
public final class MetricThread {
    private static final Messages TEXT = Messages.of(MetricThread.class);
    private static final Table PITCHES = Table.beside(MetricThread.class, "threads.csv");

    private MetricThread() {}

    /** Enters d_1 and A_s for the sheet's d; refuses a diameter that is no metric size. */
    public static void enter(Sheet sheet) {
        Table.Row size = PITCHES.rows().stream()
                .filter(row -> Sizes.isAt(row.number("d") / 1000, sheet.value("d")))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "d",
                        TEXT.get(
                                "thread.size",
                                PITCHES.rows().stream()
                                        .map(row -> row.text("d"))
                                        .toList())));
        sheet.stated("P", size.number("P") / 1000, Texts.source("ISO 261"));
        sheet.solve(Texts.source("ISO 898-1").equation("", "d_1 = d - 1.2269 * P"));
        sheet.solve(Texts.source("ISO 898-1").equation("", "A_s = π / 4 * (d - 0.9382 * P)^2"));
    }
}
