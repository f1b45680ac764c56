package org.kingpost.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One input, of a calculator or of the model: what it takes, and how typed text becomes its value.
 *
 * @param choices the names that a choice takes, or that a number takes in place of a value
 * @param fallback the default as it would be typed, or empty
 * @param required whether it must be given, if it has no default
 */
public record Key(
        String name, Kind kind, Unit unit, Range range, List<String> choices, String fallback, boolean required) {

    private static final Messages TEXT = Messages.of(Key.class);
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?[\\d.)])\\s*([a-zA-Z°%][^*+()-]*)");
    private static final Pattern BETWEEN_ITEMS = Pattern.compile(" ?(?<![eE])[+;] ?| (?=[-\\d.])");
    private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");

    /** What a spreadsheet may have made of 4.5; it is no sum and no fraction. */
    private static final Pattern DATE = Pattern.compile("20\\d\\d-\\d\\d-\\d\\d|\\d\\d?/\\d\\d?/20\\d\\d");

    private static final int MOST_ITEMS = 10_000;

    public enum Kind {
        NUMBER,
        INTEGER,
        NUMBERS,
        FLAG,
        CHOICE,
        TEXT
    }

    public static Key number(String name, String unit) {
        return of(name, Kind.NUMBER, unit);
    }

    public static Key integer(String name) {
        return of(name, Kind.INTEGER, "");
    }

    /** A list of numbers joined by +, semicolons or spaces. */
    public static Key numbers(String name, String unit) {
        return of(name, Kind.NUMBERS, unit);
    }

    public static Key flag(String name, boolean fallback) {
        return of(name, Kind.FLAG, "").orElse(String.valueOf(fallback));
    }

    public static Key choice(String name, String... choices) {
        return of(name, Kind.CHOICE, "").orNamed(choices);
    }

    public static Key text(String name) {
        return of(name, Kind.TEXT, "");
    }

    private static Key of(String name, Kind kind, String unit) {
        return new Key(name, kind, Unit.of(unit), Range.ANY, List.of(), "", true);
    }

    public Key atLeast(double least) {
        return within(new Range(least, true, range.most(), range.mostAllowed()));
    }

    public Key above(double least) {
        return within(new Range(least, false, range.most(), range.mostAllowed()));
    }

    public Key atMost(double most) {
        return within(new Range(range.least(), range.leastAllowed(), most, true));
    }

    public Key below(double most) {
        return within(new Range(range.least(), range.leastAllowed(), most, false));
    }

    /** This key with other limits. */
    public Key within(Range limits) {
        return new Key(name, kind, unit, limits, choices, fallback, required);
    }

    /** This key, taking these names too. */
    public Key orNamed(String... names) {
        return new Key(name, kind, unit, range, List.of(names), fallback, required);
    }

    /** This key with a default. */
    public Key orElse(String value) {
        return new Key(name, kind, unit, range, choices, value, false);
    }

    /** This key, which may be left out. */
    public Key optional() {
        return orElse("");
    }

    /**
     * Reads typed text, and holds it to the limits. The result is a Double in this key's unit, an Integer, a list of
     * Doubles, a Boolean or a String.
     *
     * @throws Refusal if the text is no such value
     */
    public Object parse(String typed) {
        String text = typed.strip();
        for (String choice : choices) {
            if (text.equalsIgnoreCase(choice)) {
                return choice;
            }
        }
        return switch (kind) {
            case NUMBER -> Double.valueOf(parseNumber(text));
            case INTEGER -> Integer.valueOf(parseInteger(text));
            case NUMBERS -> parseNumbers(text);
            case FLAG -> Boolean.valueOf(parseFlag(text));
            case CHOICE -> throw new Refusal(name, TEXT.get("key.no-choice", name, text, choices));
            case TEXT -> typed;
        };
    }

    /** Reads {@code 4.5}, {@code 4,5}, {@code 2*2.25} or {@code 450 cm}, and gives the value in this key's unit. */
    public double parseNumber(String typed) {
        if (typed.length() > Parser.LONGEST) {
            throw new Refusal(name, TEXT.get("key.no-number", name, typed.substring(0, 20) + "…"));
        }
        if (isPlain(typed) && range.contains(Double.parseDouble(typed))) {
            return Double.parseDouble(typed);
        }
        String text = typed.replace('\u00a0', ' ').strip().replace(',', '.').replace('−', '-');
        Matcher withUnit = WITH_UNIT.matcher(text);
        Optional<Unit> own = withUnit.matches() ? Unit.parse(withUnit.group(2)) : Optional.empty();
        if (own.isPresent() && !own.get().isConvertibleTo(unit)) {
            throw new Refusal(
                    name,
                    unit.equals(Unit.NONE)
                            ? TEXT.get("key.no-unit", name, typed)
                            : TEXT.get("key.wrong-unit", name, typed, unit.name()));
        }
        double value = own.isPresent() ? unit.fromBase(own.get().toBase(evaluate(withUnit.group(1)))) : evaluate(text);
        if (!Double.isFinite(value)) {
            throw new Refusal(
                    name,
                    choices.isEmpty()
                            ? TEXT.get("key.no-number", name, typed)
                            : TEXT.get("key.no-number-or-name", name, typed, choices));
        }
        if (!range.contains(value)) {
            throw new Refusal(name, TEXT.get("key.out-of-range", name, typed.strip(), range.describe(unit)));
        }
        return value;
    }

    /** Whether it is a few digits with at most a point among them, as nearly all that files and tables hold. */
    private static boolean isPlain(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if ((text.charAt(i) < '0' || text.charAt(i) > '9') && (i != point || i == 0 || i == text.length() - 1)) {
                return false;
            }
        }
        return !text.isEmpty() && text.length() < 20;
    }

    private List<Double> parseNumbers(String text) {
        String[] items = BETWEEN_ITEMS.split(SPACES.matcher(text).replaceAll(" "), MOST_ITEMS + 1);
        if (items.length > MOST_ITEMS) {
            throw new Refusal(name, TEXT.get("key.too-many", name, MOST_ITEMS));
        }
        return Arrays.stream(items).map(this::parseNumber).toList();
    }

    private int parseInteger(String text) {
        double value = parseNumber(text);
        if (value != (int) value) {
            throw new Refusal(name, TEXT.get("key.no-integer", name, text));
        }
        return (int) value;
    }

    private boolean parseFlag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "ja", "wahr" -> true;
            case "false", "no", "nein", "falsch" -> false;
            default -> throw new Refusal(name, TEXT.get("key.no-choice", name, text, "true, false"));
        };
    }

    /** The value of plain arithmetic, or NaN. */
    private static double evaluate(String arithmetic) {
        if (arithmetic.chars().anyMatch(c -> "0123456789.+-*/^() eE".indexOf(c) < 0)
                || arithmetic.length() >= 8 && DATE.matcher(arithmetic).matches()) {
            return Double.NaN;
        }
        try {
            Expression expression = Parser.parse(arithmetic, symbol -> {
                throw new IllegalArgumentException(symbol);
            });
            return Evaluation.of(expression, symbol -> Evaluation.fixed(Double.NaN))
                    .at(new double[0]);
        } catch (IllegalArgumentException unreadable) {
            return Double.NaN;
        }
    }
}
