package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.kingpost.contributions.Calculation;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Check;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Step;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;

/**
 * A calculation, to be held against one by hand. Values are in the units that they are printed in.
 *
 * @param percent how far a value may be from the expected one
 */
record Worked(String title, Outcome outcome, double percent) {
    /** k_mod / γ_M of timber under a medium-term load, by the German annex. */
    static final double MEDIUM = 0.8 / 1.3;

    /** Runs a calculator, given as its name and its keys. Of a key that is given twice, the later value counts. */
    static Worked calc(String line) {
        return new Worked(line, Calculation.named(line.split(" ")[0]).run(keys(line)), 0.001);
    }

    /** Expects the first value of a key to be calculated, and the second to be refused. */
    static void stopsBetween(String line, String key, Object within, Object beyond) {
        calc(line + " " + key + "=" + within);
        assertThatThrownBy(() -> calc(line + " " + key + "=" + beyond), "%s: %s=%s", line, key, beyond)
                .isInstanceOf(Refusal.class);
    }

    static Map<String, String> keys(String line) {
        Map<String, String> keys = new LinkedHashMap<>();
        Stream.of(line.split(" +(?=\\S+=)"))
                .skip(1)
                .map(pair -> pair.split("="))
                .forEach(pair -> keys.put(pair[0], pair[1].strip()));
        return keys;
    }

    static Worked of(Trace trace) {
        return new Worked("", Outcome.of(trace), 0.001);
    }

    static Worked of(Check check) {
        return of(check.trace());
    }

    static Worked of(List<Check> checks) {
        return new Worked("", new Outcome(Trace.EMPTY, checks, List.of(), List.of(), List.of()), 0.001);
    }

    /** Expects that no step finds a symbol. */
    Worked lacks(String symbol) {
        assertThat(Stream.concat(
                        Stream.of(outcome.trace()), outcome.checks().stream().map(Check::trace)))
                .as("%s: %s", title, symbol)
                .allMatch(trace -> trace.find(symbol).isEmpty());
        return this;
    }

    /** Its warnings and notes, in English. */
    String said() {
        return outcome.problems().stream()
                .map(problem -> problem.in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }

    /** Expects these checks and no others. */
    Worked checks(String... ids) {
        assertThat(outcome.checks()).as(title).extracting(Check::id).containsExactlyInAnyOrder(ids);
        return this;
    }

    Worked within(double otherPercent) {
        return new Worked(title, outcome, otherPercent);
    }

    /** The steps of one check alone. */
    Worked in(String id) {
        assertThat(outcome.checks()).as(title).extracting(Check::id).contains(id);
        Check check = outcome.checks().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        return new Worked(title + ": " + id, Outcome.of(check.trace()), percent);
    }

    /** Expects a symbol's last value. */
    Worked gives(String symbol, double expected) {
        Optional<Step> step = Stream.concat(
                        Stream.of(outcome.trace()), outcome.checks().stream().map(Check::trace))
                .flatMap(trace -> trace.find(symbol).stream())
                .findFirst();
        assertThat(step.map(found -> found.quantity().shown()).orElse(Double.NaN))
                .as("%s: %s", title, symbol)
                .isCloseTo(expected, Offset.offset(Math.abs(expected) * percent / 100 + 1e-9));
        return this;
    }

    /** Expects a check's utilisation. */
    Worked uses(String id, double utilisation) {
        in(id).gives("η", utilisation);
        return this;
    }

    /** Expects a row in the table of a connection's limits, such as {@code "a_1 ≥"} and 60, to its four digits. */
    Worked demands(String sizeAndSign, double bound) {
        String[] words = sizeAndSign.split(" ");
        List<Double> bounds = outcome.listings().stream()
                .flatMap(listing -> listing.rows().stream())
                .filter(row -> List.of(english(row.get(0)).split(" ")).contains(words[0]))
                .map(row -> english(row.get(2)).split("[\\s\\h]"))
                .filter(demand -> demand[0].equals(words[1]))
                .map(demand -> Double.valueOf(demand[1]))
                .toList();
        assertThat(bounds)
                .as("%s: %s %s", title, sizeAndSign, bound)
                .anyMatch(found -> Math.abs(found / bound - 1) < 1e-3);
        return this;
    }

    private static String english(Object cell) {
        return ((Text) cell).in(Locale.ENGLISH);
    }

    static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    static double square(double value) {
        return value * value;
    }
}
