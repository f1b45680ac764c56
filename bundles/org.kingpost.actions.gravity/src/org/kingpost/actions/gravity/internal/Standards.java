package org.kingpost.actions.gravity.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Standard;
import org.kingpost.formula.Step;
import org.kingpost.formula.Symbols;
import org.kingpost.formula.Table;
import org.kingpost.formula.Trace;

/** The standards that permanent and imposed loads come from. */
public final class Standards {
    public static final Symbols SYMBOLS = Symbols.of(Standards.class);
    public static final Standard EN_1990 = new Standard("EN 1990", "2002+A1:2005", SYMBOLS);
    public static final Standard EN_1991_1_1 = new Standard("EN 1991-1-1", "2002+AC:2009", SYMBOLS);
    public static final Standard GERMAN_ANNEX = new Standard("DIN EN 1991-1-1/NA", "2010-12", SYMBOLS);
    public static final Standard DIN_1055_1 = new Standard("DIN 1055-1", "2002-06", SYMBOLS);

    private static final Messages TEXT = Messages.of(Standards.class);

    private Standards() {}

    /** The table that a row of a data file comes from, by its columns {@code table} and {@code evidence}. */
    public static Clause table(Standard standard, Table.Row row) {
        return new Clause(
                standard,
                row.has("table") ? "Tab. " + row.text("table") : "",
                Names.parse(Clause.Evidence.class, row.text("evidence")));
    }

    /** M_k and V_k on the single span l, from Q_k at its worst place or at both outer quarter points. */
    public static List<Equation> onSingleSpan(Clause clause) {
        return List.of(clause.equation("", "M_k = Q_k * l / 4"), clause.equation("", "V_k = Q_k"));
    }

    /** A calculation's outcome, with a warning for each kind of clause in it that is not confirmed. */
    public static Outcome outcome(Trace trace) {
        Map<Clause.Evidence, Set<String>> doubtful = new EnumMap<>(Clause.Evidence.class);
        for (Step step : trace.steps()) {
            Clause clause = step.clause();
            if (clause != null && clause.evidence() != Clause.Evidence.CONFIRMED) {
                doubtful.computeIfAbsent(clause.evidence(), key -> new TreeSet<>())
                        .add(clause.reference());
            }
        }
        List<Problem> warnings = doubtful.entrySet().stream()
                .map(kind -> Problem.warning("", TEXT.get("evidence." + Names.of(kind.getKey()), kind.getValue())))
                .toList();
        return new Outcome(trace, List.of(), List.of(), List.of(), warnings);
    }
}
