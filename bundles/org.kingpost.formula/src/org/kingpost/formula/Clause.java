package org.kingpost.formula;

import java.util.List;
import java.util.Locale;

/** The place in a standard that a rule comes from. */
public record Clause(Standard standard, String number, Evidence evidence) implements Text {
    private static final Memo<List<Object>, Equation> PARSED = new Memo<>(20_000);
    private static final Messages TEXT = Messages.of(Clause.class);

    /** How well the rule's content is borne out. Anything but confirmed is printed with the clause. */
    public enum Evidence {
        CONFIRMED,
        SECONDARY,
        UNCONFIRMED
    }

    /** This clause, marked as known from secondary sources only. */
    public Clause secondary() {
        return new Clause(standard, number, Evidence.SECONDARY);
    }

    /** This clause, marked as not confirmed by a second source. */
    public Clause unconfirmed() {
        return new Clause(standard, number, Evidence.UNCONFIRMED);
    }

    /**
     * An equation of this clause, such as {@code "k_h = min((150[mm] / h)^0.2, 1.3)"}. A constant carries its unit in
     * brackets, and both sides must have the same dimension. The functions are those of {@link Expression.Function}.
     *
     * @param label the equation's number in the standard, or empty
     */
    public Equation equation(String label, String text) {
        return PARSED.get(List.of(this, label, text), () -> parse(label, text));
    }

    private Equation parse(String label, String text) {
        int equals = text.indexOf('=');
        Symbol result = standard.symbols().get(text.substring(0, equals).strip());
        Expression expression = Parser.parse(text.substring(equals + 1), standard.symbols()::get);
        if (!Dimensions.of(expression).matches(result.unit().dimension())) {
            throw new IllegalArgumentException("The two sides have different units: " + text);
        }
        return new Equation(this, label, result, expression);
    }

    /** The standard and the clause, as in {@code EN 1995-1-1 6.1.6}. */
    public String reference() {
        return (standard.name() + " " + number).strip();
    }

    /** A place in a standard, which is written in English, in a language. */
    static String cite(String place, Locale locale) {
        return Numbers.isGerman(locale)
                ? place.replace("Table", "Tabelle")
                        .replace("Tabelles", "Tabellen")
                        .replace("Figures", "Bilder")
                        .replace("Figure", "Bild")
                        .replace("Annex", "Anhang")
                        .replace(" note", " Anm.")
                : place;
    }

    @Override
    public String in(Locale locale) {
        String cited = cite(reference(), locale);
        return switch (evidence) {
            case CONFIRMED -> cited;
            case SECONDARY -> TEXT.get("clause.secondary", cited).in(locale);
            case UNCONFIRMED -> TEXT.get("clause.unconfirmed", cited).in(locale);
        };
    }
}
