package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.fields.Field;
import org.kingpost.contributions.Calculation;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/** The workbench names things by their labels: no key, which is English, shows in German. */
class WindowWordsTest {
    private static final Locale GERMAN = Messages.withLabels(Locale.GERMAN);
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d_-])[a-z][a-zA-Z-]+[a-zA-Z](?![\\p{L}\\d_-])");

    /** Keys that are German too. */
    private static final Set<String> BOTH = Set.of("alpine", "global", "linear", "normal", "parallel");

    /** Messages that quote a catalogue's identifiers or a file's columns, or a key that the window replaces. */
    private static final Set<String> SYNTAX = Set.of(
            "calc.build-up.layers",
            "layer.unreadable",
            "key.fastener",
            "sheathing.fastener",
            "file.no-weight",
            "file.unknown-type",
            "catalogue.no-source",
            "letterhead.help",
            "beam.points");

    private static List<Field> fields() {
        return List.copyOf(EPackage.Registry.INSTANCE.keySet()).stream()
                .filter(uri -> uri.startsWith("urn:kingpost:"))
                .flatMap(uri -> EPackage.Registry.INSTANCE.getEPackage(uri).getEClassifiers().stream())
                .flatMap(type ->
                        type instanceof EClass eClass ? eClass.getEAttributes().stream() : Stream.<EAttribute>empty())
                .map(Field::of)
                .toList();
    }

    /** The names of all calculators, keys and choices. */
    private static Set<String> keys() {
        return Stream.concat(
                        Calculation.all().stream().map(Calculation::name),
                        Stream.concat(
                                        Calculation.all().stream().flatMap(each -> each.keys().stream()),
                                        fields().stream().map(Field::key))
                                .flatMap(key -> Stream.concat(Stream.of(key.name()), key.choices().stream())))
                .filter(word -> !BOTH.contains(word))
                .collect(Collectors.toSet());
    }

    private static List<String> among(Set<String> keys, String text) {
        return WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(keys::contains)
                .toList();
    }

    @Test
    void everyKeyAndChoiceOfACalculatorOrAFieldHasAGermanName() {
        Map<String, Text> names = new TreeMap<>();
        for (Calculation calculation : Calculation.all()) {
            names.put(calculation.name(), calculation.title());
            assertThat(calculation.subject().in(GERMAN)).as(calculation.name()).isNotEmpty();
            for (Key key : calculation.keys()) {
                String place = calculation.name() + " " + key.name();
                names.put(place, calculation.label(key));
                assertThat(calculation.label(key).in(GERMAN))
                        .as(place)
                        .doesNotMatch("(Ob|Der|Des|Wie|Zwischen|Etwa) (der|des|den|die|das|dem) .*");
                key.choices().forEach(choice -> names.put(place + " " + choice, calculation.label(key, choice)));
            }
        }
        for (Field field : fields()) {
            String place = field.attribute().getEContainingClass().getName() + " "
                    + field.key().name();
            field.key().choices().forEach(choice -> names.put(place + " " + choice, field.label(choice)));
        }
        Set<String> keys = keys();
        assertThat(names).hasSizeGreaterThan(2000);
        names.values()
                .removeIf(name -> among(keys, name.in(GERMAN)).isEmpty()
                        && !name.in(GERMAN).contains("!"));
        assertThat(names.keySet()).isEmpty();
    }

    @Test
    void noGermanMessageNamesAKeyInTheWindow() throws IOException {
        Set<String> keys = keys();
        List<String> found = new ArrayList<>();
        for (Path file : MessagesTest.files("messages_de.properties")) {
            if (!file.toString().matches(".*org.kingpost.(cli|launcher|plugins).src.*")) {
                MessagesTest.load(file).forEach((key, text) -> {
                    List<String> named = among(keys, text.toString().replaceAll("\\[\\[.*?\\|(.*?)]]", "$1"));
                    if (!named.isEmpty() && !SYNTAX.contains(key)) {
                        found.add(key + ": " + named);
                    }
                });
            }
        }
        assertThat(found).isEmpty();
    }

    @Test
    void aMessageNamesTheKeyOnTheCommandLineAndTheLabelInTheWindow() {
        Text message = org.assertj.core.api.Assertions.catchThrowableOfType(
                        Refusal.class, () -> Calculation.named("snow-ground")
                                .run(Map.of("zone", "2", "altitude", "450", "C_esl", "2")))
                .problems()
                .get(0);
        assertThat(message.in(Locale.GERMAN)).contains("Ergänzen Sie exceptional=true oder");
        assertThat(message.in(GERMAN)).contains("Ergänzen Sie außergewöhnlichen Schnee oder");
    }

    /** A firm's product has a name and a launcher of its own. */
    @Test
    void noMessageHasTheProductsNameWrittenIntoIt() throws IOException {
        for (Path file : MessagesTest.files(".properties")) {
            assertThat(Files.readString(file))
                    .as("%s", file)
                    .doesNotContainPattern("(?i)(?<![.\\w-])kingpost(?![.\\w])");
        }
    }
}
