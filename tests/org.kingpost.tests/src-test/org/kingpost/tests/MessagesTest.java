package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.fields.Field;
import org.kingpost.formula.Text;

/** Every message exists in both languages, with the same arguments. */
class MessagesTest {
    static List<Path> files(String ending) throws IOException {
        try (Stream<Path> all = Files.walk(Call.ROOT.resolve("bundles"))) {
            return all.filter(file -> file.toString().endsWith(ending)
                            && file.toString().contains(File.separator + "src" + File.separator))
                    .toList();
        }
    }

    static Properties load(Path file) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(Files.readString(file)));
        return properties;
    }

    private static Set<String> placeholders(String text) {
        return Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @Test
    void germanAndEnglishHaveTheSameKeysAndArguments() throws IOException {
        assertThat(files("messages.properties")).hasSizeGreaterThan(15);
        for (Path file : files("messages.properties")) {
            Properties english = load(file);
            Properties german = load(file.resolveSibling("messages_de.properties"));

            assertThat(german.stringPropertyNames()).as("%s", file).isEqualTo(english.stringPropertyNames());
            for (String key : english.stringPropertyNames()) {
                assertThat(placeholders(german.getProperty(key)))
                        .as("%s in %s", key, file)
                        .isEqualTo(placeholders(english.getProperty(key)));
            }
        }
    }

    @Test
    void everyKeyThatASourceNamesHasAMessage() throws IOException {
        for (Path source : files(".java")) {
            String code = Files.readString(source);
            if (!code.contains(
                    "TEXT = Messages.of(" + source.getFileName().toString().replace(".java", ".class"))) {
                continue;
            }
            Path folder = source.getParent();
            while (!Files.exists(folder.resolve("messages.properties"))) {
                folder = folder.getParent();
            }
            List<String> keys = Pattern.compile("(?<![.\\w])TEXT\\.get\\(\\s*\"([^\"]+)\"\\s*[,)]")
                    .matcher(code)
                    .results()
                    .map(match -> match.group(1))
                    .toList();

            assertThat(keys).as("%s", source).allMatch(load(folder.resolve("messages.properties"))::containsKey);
        }
    }

    @Test
    void everyClassAndFieldOfTheModelsHasALabel() {
        List<EClass> classes = List.copyOf(EPackage.Registry.INSTANCE.keySet()).stream()
                .filter(uri -> uri.startsWith("urn:kingpost:"))
                .flatMap(uri -> EPackage.Registry.INSTANCE.getEPackage(uri).getEClassifiers().stream())
                .filter(type -> type instanceof EClass eClass && !eClass.isAbstract())
                .map(EClass.class::cast)
                .toList();
        assertThat(classes).hasSizeGreaterThan(20);
        for (EClass type : classes) {
            assertThat(Field.title(type).in(Locale.GERMAN)).doesNotContain("!");
            Field.of(type).forEach(field -> assertThat(field.label())
                    .as(type.getName())
                    .isNotEqualTo(Text.of(field.key().name())));
        }
    }
}
