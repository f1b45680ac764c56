package org.kingpost.workbench.internal;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.kingpost.actions.fields.Field;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;

/**
 * Words in which each key that stands in quotation marks is replaced by its label.
 */
public record Labelled(Text words, Map<String, Text> labels) implements Text {
    private static final Pattern QUOTED = Pattern.compile("(?<=[„\"])[\\w-]+(?=[“\"])");

    /** A problem that names keys by these labels. */
    public static Problem of(Problem problem, Map<String, Text> labels) {
        return new Problem(
                problem.severity(), problem.where(), problem.field(), new Labelled(problem.message(), labels));
    }

    /** A problem that names its field by the label that it has in a class. */
    public static Problem of(Problem problem, EClass type) {
        return type.getEStructuralFeature(problem.field()) instanceof EAttribute attribute
                ? of(problem, Map.of(problem.field(), Field.of(attribute).label()))
                : problem;
    }

    @Override
    public String in(Locale locale) {
        return QUOTED.matcher(words.in(locale))
                .replaceAll(key -> Matcher.quoteReplacement(
                        labels.getOrDefault(key.group(), Text.of(key.group())).in(locale)));
    }
}
