package org.kingpost.contributions;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kingpost.formula.Text;

/** A key's description up to its first pause is its label in a form, and the rest is its help. */
record Wording(Text description, String key, boolean help) implements Text {
    /** A comma before a relative clause is no pause. */
    private static final Pattern PAUSE = Pattern.compile("[;.:] |, (?!d(?:er|ie|as|em|en) |an de)");

    private static final Pattern SYMBOL = Pattern.compile("\\p{L}\\d?|[MV][yz]|\\p{L}{1,2}_.*");
    private static final Map<String, String> GREEK = Map.of(
            "alpha", "α", "beta", "β", "gamma", "γ", "delta", "δ", "eta", "η", "mu", "μ", "rho", "ρ", "psi", "ψ",
            "theta", "θ");

    @Override
    public String in(Locale locale) {
        String[] parts = PAUSE.split(description.in(locale), 2);
        if (help) {
            return parts.length == 1 ? "" : capitalised(parts[1].replaceFirst("\\.?$", "."), locale);
        }
        String symbol = Arrays.stream(key.split("_"))
                .map(part -> GREEK.getOrDefault(part, part))
                .collect(Collectors.joining("_"));
        String last = parts[0].substring(parts[0].lastIndexOf(' ') + 1);
        boolean adds = SYMBOL.matcher(symbol).matches()
                && !last.contains("_")
                && !List.of(parts[0].split(" ")).contains(symbol);
        return capitalised(adds ? parts[0] + " " + symbol : parts[0], locale);
    }

    private static String capitalised(String words, Locale locale) {
        return words.matches("(?s)\\p{L}{2}.*")
                ? words.substring(0, 1).toUpperCase(locale) + words.substring(1)
                : words;
    }
}
