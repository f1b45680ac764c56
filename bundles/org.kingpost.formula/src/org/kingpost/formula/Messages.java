package org.kingpost.formula;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The texts of a package: {@code messages.properties} and {@code messages_de.properties} in UTF-8, with {@code {0}},
 * {@code {1}} for the arguments. Where a message names a key, which the workbench shows by a label, it gives both:
 * {@code Enter it as [[holdDown|"Hold-down"]].}
 */
public final class Messages {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final Pattern EITHER = Pattern.compile("\\[\\[(.*?)\\|(.*?)]]");
    private static final String LABELS = "labels";
    private static final ClassValue<Messages> LOADED = new ClassValue<>() {
        @Override
        protected Messages computeValue(@Nullable Class<?> anchor) {
            return new Messages(Objects.requireNonNull(anchor));
        }
    };

    private final Class<?> anchor;
    private final Map<String, Properties> byFile = new ConcurrentHashMap<>();

    private Messages(Class<?> anchor) {
        this.anchor = anchor;
    }

    /** The messages in the package of a class, or else in the nearest package above it that has some. */
    public static Messages of(Class<?> anchor) {
        return LOADED.get(anchor);
    }

    /** A language in which messages name fields by their labels, and not by their keys. */
    public static Locale withLabels(Locale language) {
        return new Locale(language.getLanguage(), language.getCountry(), LABELS);
    }

    /** A message. Numbers, quantities, texts and collections among the arguments follow the language. */
    public Text get(String key, Object... arguments) {
        return new Message(this, key, List.of(arguments));
    }

    /** Whether there is a message under this key. */
    public boolean has(String key) {
        return file("messages.properties").containsKey(key);
    }

    private String pattern(String key, Locale locale) {
        String english = file("messages.properties").getProperty(key, "!" + key + "!");
        String pattern =
                Numbers.isGerman(locale) ? file("messages_de.properties").getProperty(key, english) : english;
        return pattern.contains("[[")
                ? EITHER.matcher(pattern).replaceAll(locale.getVariant().equals(LABELS) ? "$2" : "$1")
                : pattern;
    }

    private Properties file(String name) {
        return byFile.computeIfAbsent(name, key -> {
            Properties properties = new Properties();
            try {
                properties.load(new StringReader(Resources.nearest(anchor, name).orElse("")));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return properties;
        });
    }

    private record Message(Messages messages, String key, List<Object> arguments) implements Text {
        @Override
        public String in(Locale locale) {
            return PLACEHOLDER
                    .matcher(messages.pattern(key, locale))
                    .replaceAll(match -> Matcher.quoteReplacement(
                            Joined.show(arguments.get(Integer.parseInt(match.group(1))), locale)));
        }

        @Override
        public String toString() {
            return in(Locale.ENGLISH);
        }
    }
}
