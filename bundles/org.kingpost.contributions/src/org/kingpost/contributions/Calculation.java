package org.kingpost.contributions;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/**
 * A contributed {@link Calculator} under its name, ready to run.
 *
 * @noreference Not API.
 */
public final class Calculation {
    private static final Messages TEXT = Messages.of(Calculation.class);

    private final Extension extension;

    private Calculation(Extension extension) {
        this.extension = extension;
    }

    /** All that are installed, by name. */
    public static List<Calculation> all() {
        return Extension.all("org.kingpost.contributions.calculators").stream()
                .map(Calculation::new)
                .sorted(Comparator.comparing(Calculation::name))
                .toList();
    }

    /**
     * The one of this name.
     *
     * @throws Refusal if there is none
     */
    public static Calculation named(String name) {
        List<Calculation> all = all();
        return all.stream()
                .filter(calculation -> calculation.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "calc",
                        "",
                        TEXT.get(
                                "calculator.unknown",
                                name,
                                all.stream().map(Calculation::name).toList())));
    }

    public String name() {
        return extension.attribute("name");
    }

    /** The bundle that it comes from. */
    public String bundle() {
        return extension.bundle();
    }

    public Text title() {
        return words().get("calc." + name());
    }

    /** What the calculators of its package have in common; may be empty. */
    public Text subject() {
        return words().has("calculators") ? words().get("calculators") : Text.EMPTY;
    }

    /** What one of its keys is called in a form. */
    public Text label(Key key) {
        return new Wording(describe(key), key.name(), false);
    }

    /** What {@link #describe} says beyond the label; may be empty. */
    public Text help(Key key) {
        return new Wording(describe(key), key.name(), true);
    }

    /** What one of a key's choices is called. */
    public Text label(Key key, String choice) {
        return calculator()
                .describe(key, choice)
                .or(() -> Stream.of(words(), TEXT)
                        .flatMap(messages -> Stream.of("choice." + key.name() + "." + choice, "choice." + choice)
                                .filter(messages::has)
                                .map(name -> messages.get(name)))
                        .findFirst())
                .orElse(Text.of(choice));
    }

    /** Its keys, with {@code annex} last. */
    public List<Key> keys() {
        return Arguments.withAnnex(calculator().keys());
    }

    /** What one of its keys means. */
    public Text describe(Key key) {
        if (key.equals(Arguments.ANNEX)) {
            return TEXT.get("key.annex");
        }
        String own = "calc." + name() + "." + key.name();
        String name = words().has(own) ? own : "key." + key.name();
        return words().has(name)
                ? words().get(name)
                : calculator().describe(key).orElseGet(() -> words().get(name));
    }

    /**
     * Reads the typed values and calculates.
     *
     * @throws Refusal for bad input; its problems have no place yet
     */
    public Outcome run(Map<String, String> typed) {
        return calculator().calculate(Arguments.parse(calculator().keys(), typed));
    }

    private Calculator calculator() {
        return extension.instance(Calculator.class);
    }

    private Messages words() {
        return Messages.of(calculator().getClass());
    }
}
