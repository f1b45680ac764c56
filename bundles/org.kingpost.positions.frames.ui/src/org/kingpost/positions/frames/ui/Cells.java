package org.kingpost.positions.frames.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.kingpost.actions.fields.Field;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/** A column's values in the window's language. The model keeps them under their keys. */
record Cells(Field field) {
    private static final Messages TEXT = Messages.of(Cells.class);

    /** What a support or a hinge may say in place of its directions. */
    private static final List<String> RESTRAINTS = List.of("pinned", "fixed");

    String shown(EObject row, Locale locale) {
        String stored = field.format(row, locale);
        return names().getOrDefault(stored, Text.of(stored)).in(locale);
    }

    /** The values that have a name, to choose from. */
    List<String> offered(Locale locale) {
        return names().values().stream().map(name -> name.in(locale)).toList();
    }

    /** Whether it takes nothing but what is offered. */
    boolean isClosed() {
        return field.key().kind() == Key.Kind.CHOICE || field.key().kind() == Key.Kind.FLAG;
    }

    /** Sets a value that is given by its key, or by its name in either language. */
    void set(EObject row, String typed) {
        if (typed.isBlank() && !field.attribute().isRequired()) {
            row.eUnset(field.attribute());
            return;
        }
        String value = names().entrySet().stream()
                .filter(named -> Stream.of(Locale.ENGLISH, Locale.GERMAN)
                        .map(named.getValue()::in)
                        .anyMatch(typed.strip()::equalsIgnoreCase))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(typed.strip());
        try {
            row.eSet(field.attribute(), field.parse(value));
        } catch (Refusal refusal) {
            Text cause = refusal.problems().get(0).message();
            throw new Refusal(
                    field.key().name(),
                    isClosed()
                            ? TEXT.get("cell.no-choice", field.label(), typed, List.copyOf(names().values()))
                            : locale -> cause.in(locale)
                                    .replaceFirst(
                                            "(?<=^[„\"])" + field.key().name(),
                                            Matcher.quoteReplacement(
                                                    field.label().in(locale))));
        }
    }

    private Map<String, Text> names() {
        Map<String, Text> names = new LinkedHashMap<>();
        if (field.key().kind() == Key.Kind.FLAG) {
            List.of("true", "false").forEach(value -> names.put(value, TEXT.get("cell." + value)));
        }
        field.key().choices().forEach(choice -> names.put(choice, field.label(choice)));
        RESTRAINTS.stream()
                .filter(word -> !field.label(word).equals(Text.of(word)))
                .forEach(word -> names.put(word, field.label(word)));
        return names;
    }
}
