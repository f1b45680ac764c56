package org.kingpost.workbench.internal.editor;

import java.util.Locale;
import java.util.regex.Pattern;
import org.kingpost.formula.Text;

/**
 * The words that a field's text is made of, as they are stored and as they are shown.
 *
 * @param words the name of the field's pseudo-choice {@link #CHOICE}: the same words in each language, in one order
 */
public record Vocabulary(Text words, Locale locale) {
    public static final String CHOICE = "words";

    public String shown(String stored) {
        return translated(stored, Locale.ENGLISH, locale);
    }

    public String stored(String typed) {
        return translated(typed, locale, Locale.ENGLISH);
    }

    private String translated(String text, Locale from, Locale to) {
        String[] sources = words.in(from).split(" ");
        String[] targets = words.in(to).split(" ");
        String result = text;
        for (int i = 0; i < sources.length; i++) {
            if (!sources[i].equals(targets[i])) {
                result = result.replaceAll("(?iu)(?<!\\p{L})" + Pattern.quote(sources[i]) + "(?!\\p{L})", targets[i]);
            }
        }
        return result;
    }
}
