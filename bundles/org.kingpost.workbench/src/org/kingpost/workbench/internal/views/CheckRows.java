package org.kingpost.workbench.internal.views;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.typeset.Gauge;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.internal.why.LoadChain;

/** The rows of the Checks table with their cells. They are worked out in the background. */
record CheckRows(List<Row> rows, Listing listing) {
    private static final Messages TEXT = Messages.of(CheckRows.class);
    private static final List<Listing.Column> COLUMNS = Stream.of(
                    "position", "check", "utilisation", "combination", "k_mod", "clause", "place")
            .map(id -> new Listing.Column(id, TEXT.get("column." + id)))
            .toList();
    private static final int LONGEST = 38;

    static final CheckRows NONE = new CheckRows(List.of(), new Listing("checks", Text.EMPTY, COLUMNS, List.of()));

    record Row(String position, Optional<Verdict> verdict) {
        Status status() {
            return verdict.map(found -> found.passed() ? Status.PASSED : Status.FAILED)
                    .orElse(Status.NOT_VERIFIED);
        }

        double utilisation() {
            return verdict.map(found -> found.utilisation()).orElse(Double.POSITIVE_INFINITY);
        }

        String check() {
            return verdict.map(found -> found.id()).orElse("");
        }

        /** Why one of its cells has its value. */
        Optional<Reason> reason(int column, Results results) {
            return verdict.map(
                    found -> switch (column < 0 ? "" : COLUMNS.get(column).id()) {
                        case "combination" -> new LoadChain(results).combination(found);
                        case "k_mod" ->
                            new LoadChain(results).of(found.check().trace().leadingTo("k_mod"), found);
                        default -> Reason.of(found, results);
                    });
        }
    }

    /** Each position's verdicts, or those of the member if it is the position's. */
    static CheckRows of(List<String> positions, String member, boolean worstFirst, Results results, Locale locale) {
        List<Row> rows = positions.stream()
                .flatMap(position -> rows(position, member, results))
                .sorted(Comparator.comparingDouble(row -> worstFirst ? -row.utilisation() : 0))
                .toList();
        // A position that the run has not met yet has no status.
        boolean refused = results.status() == Status.NOT_VERIFIED;
        List<List<Object>> cells = rows.stream()
                .map(row -> row.verdict()
                        .map(verdict -> cells(row.position(), verdict, member, locale))
                        .orElseGet(() -> List.of(
                                row.position(),
                                refused || results.position(row.position()).isPresent()
                                        ? Status.NOT_VERIFIED.title()
                                        : "…",
                                "–",
                                "",
                                "",
                                "",
                                "")))
                .toList();
        return new CheckRows(rows, new Listing("checks", Text.EMPTY, COLUMNS, cells));
    }

    private static Stream<Row> rows(String position, String member, Results results) {
        Optional<PositionResult> result =
                results.position(position).filter(found -> found.status() != Status.NOT_VERIFIED);
        List<Verdict> verdicts = result.flatMap(found -> found.member(member))
                .map(own -> Verdict.governing(own.verdicts().stream()))
                .filter(own -> !own.isEmpty())
                .or(() -> result.map(PositionResult::verdicts))
                .orElse(List.of());
        return verdicts.isEmpty()
                ? Stream.of(new Row(position, Optional.empty()))
                : verdicts.stream().map(verdict -> new Row(position, Optional.of(verdict)));
    }

    private static List<Object> cells(String position, Verdict verdict, String member, Locale locale) {
        Check check = verdict.check();
        return List.of(
                verdict.member().equals(member) ? member : position,
                check.title().in(locale),
                new Gauge(check.utilisation()),
                shortened(check.combination().in(locale)),
                check.trace()
                        .find("k_mod")
                        .map(step -> Numbers.format(step.value(), 2, locale))
                        .orElse(""),
                check.clause().in(locale),
                check.place().in(locale));
    }

    /** The leading terms of a long combination; the Calculation tab has them all. */
    private static String shortened(String combination) {
        int cut = combination.lastIndexOf(" + ", LONGEST);
        return combination.length() <= LONGEST || cut < 0 ? combination : combination.substring(0, cut) + " + …";
    }
}
