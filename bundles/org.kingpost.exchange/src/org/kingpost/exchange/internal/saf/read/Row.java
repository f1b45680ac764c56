package org.kingpost.exchange.internal.saf.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.kingpost.analysis.Vector3;
import org.kingpost.exchange.internal.Workbooks.Line;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Refusal;

/** One object of a SAF sheet. Names of columns and of choices are compared without letter case, spaces and units. */
final class Row {
    private static final Messages TEXT = Messages.of(Row.class);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
    /** 1,250 may be a thousand times 1.25. */
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private static final Pattern IGNORED = Pattern.compile("\\[.{0,80}]|\\(.{0,80}\\)|[\\s\\u00a0._-]");

    /** In m. */
    private static final double LONGEST = 1e8;

    /** Some programs write a rigid spring as 1e20. */
    private static final double LARGEST = 1e40;

    /** The first row of a sheet. */
    static final class Header {
        private static final int TWICE = -2;
        private final String sheet;
        private final Line line;
        private final boolean imperial;
        private final Map<String, Integer> columns = new HashMap<>();
        private final Map<String, Integer> asked = new HashMap<>();
        private final Map<String, Measure> unitChecked = new HashMap<>();

        Header(String sheet, Line line, boolean imperial) {
            this.sheet = sheet;
            this.line = line;
            this.imperial = imperial;
            for (int i = 0; i < line.cells().size(); i++) {
                columns.merge(plain(line.cells().get(i).toString()), i, (first, second) -> TWICE);
            }
        }

        private int indexOf(String column) {
            int index = asked.computeIfAbsent(column, name -> columns.getOrDefault(plain(name), -1));
            if (index == TWICE) {
                throw new Refusal(sheet, "", TEXT.get("row.at", line.number(), TEXT.get("row.column-twice", column)));
            }
            return index;
        }

        private double factor(String column, Measure measure) {
            if (unitChecked.get(column) != measure) {
                String title = line.cells().get(indexOf(column)).toString();
                if (measure.contradicts(title.replaceAll("^[^\\[]*\\[?|].*|\\s", ""), imperial)) {
                    throw new Refusal(
                            sheet,
                            "",
                            TEXT.get(
                                    "row.at",
                                    line.number(),
                                    TEXT.get("row.unit", title, imperial ? "Imperial" : "Metric")));
                }
                unitChecked.put(column, measure);
            }
            return measure.factor(imperial);
        }
    }

    private final Header header;
    private final Line line;

    Row(Header header, Line line) {
        this.header = header;
        this.line = line;
    }

    static String plain(String name) {
        return IGNORED.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Its number in its sheet. */
    int number() {
        return line.number();
    }

    Refusal refusal(String key, Object... arguments) {
        return new Refusal(header.sheet, "", TEXT.get("row.at", line.number(), TEXT.get(key, arguments)));
    }

    String name() {
        return required("Name");
    }

    boolean hasColumn(String column) {
        return header.indexOf(column) >= 0;
    }

    boolean has(String column) {
        return !cell(column).equals("");
    }

    /** A cell as text; empty if it or its column is missing. */
    String text(String column) {
        return cell(column) instanceof Double number && Double.isFinite(number)
                ? Numbers.exact(number, Locale.ROOT)
                : cell(column).toString();
    }

    String required(String column) {
        if (!hasColumn(column)) {
            throw new Refusal(
                    header.sheet, "", TEXT.get("row.at", header.line.number(), TEXT.get("row.no-column", column)));
        }
        if (!has(column)) {
            throw refusal("row.empty", column);
        }
        return text(column);
    }

    /** The items of a cell, which semicolons separate. */
    List<String> list(String column) {
        return Arrays.stream(text(column).split(";"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** One of the choices, as it is spelled here. */
    String choice(String column, String... choices) {
        String typed = required(column);
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(typed)) {
                return choice;
            }
        }
        return Arrays.stream(choices)
                .filter(choice -> plain(choice).equals(plain(typed)))
                .findFirst()
                .orElseThrow(() -> refusal("row.choice", column, typed, List.of(choices)));
    }

    /** One of the choices; an empty cell means the first. */
    String choiceOrFirst(String column, String... choices) {
        return has(column) ? choice(column, choices) : choices[0];
    }

    double number(String column, Measure measure) {
        double value = cell(column) instanceof Double number && Double.isFinite(number)
                ? number
                : parse(column, required(column));
        return converted(column, value, measure);
    }

    /** Refuses a number that later arithmetic could not hold. */
    private double converted(String column, double value, Measure measure) {
        double converted = value * header.factor(column, measure);
        if (Math.abs(converted) > (measure == Measure.LENGTH || measure == Measure.SIZE ? LONGEST : LARGEST)) {
            throw refusal("row.too-large", column);
        }
        return converted;
    }

    double numberOr(String column, Measure measure, double otherwise) {
        return has(column) ? number(column, measure) : otherwise;
    }

    /** A value that must be above zero. Exporters write zero for one that they do not know, so that counts as none. */
    OptionalDouble stated(String column, Measure measure) {
        double value = numberOr(column, measure, 0);
        if (value < 0) {
            throw refusal("row.negative", column);
        }
        return value == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** The numbers in a cell such as (10; 10; 0). */
    double[] numbers(String column, Measure measure, int count) {
        String[] items = required(column).replaceAll("[()]|;\\s*$", "").split(";");
        if (items.length != count) {
            throw refusal("row.count", column, count);
        }
        return Arrays.stream(items)
                .mapToDouble(item -> converted(column, parse(column, item), measure))
                .toArray();
    }

    /** The columns Coordinate X, Y and Z. */
    Vector3 coordinates() {
        return new Vector3(
                number("Coordinate X", Measure.LENGTH),
                number("Coordinate Y", Measure.LENGTH),
                number("Coordinate Z", Measure.LENGTH));
    }

    /** A number that was typed as text. */
    double parse(String column, String typed) {
        String text = typed.strip().replace('−', '-');
        double value = NUMBER.matcher(text).matches() && !GROUPED.matcher(text).matches()
                ? Double.parseDouble(text.replace(',', '.'))
                : Double.NaN;
        if (!Double.isFinite(value)) {
            throw refusal("row.no-number", column, text);
        }
        return value;
    }

    private Object cell(String column) {
        int index = header.indexOf(column);
        return index < 0 || index >= line.cells().size() ? "" : line.cells().get(index);
    }
}
