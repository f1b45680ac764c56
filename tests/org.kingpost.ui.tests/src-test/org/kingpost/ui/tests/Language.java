package org.kingpost.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kingpost.building.ProjectFile;
import org.kingpost.building.model.Project;
import org.kingpost.contributions.Calculation;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;

/** Finds words that only the other language's messages have. */
final class Language {
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d_])\\p{L}{3,}(?![\\p{L}\\d_])");

    /** The typesetter sets a symbol's index apart from its letter. */
    private static final Pattern INDEX = Pattern.compile("(?<!\\S)\\p{L} +[\\p{L}\\d,]+");

    private final Set<String> foreign;
    private final Set<Object> weights = Calculation.named("weights").run(Map.of()).listings().get(0).rows().stream()
            .map(row -> row.get(0))
            .collect(Collectors.toSet());

    Language(Locale own) {
        boolean german = own.getLanguage().equals("de");
        foreign = vocabulary(german ? "messages.properties" : "messages_de.properties");
        // Words of both languages, which one of them has only in its tables.
        foreign.removeAll(Set.of("hotels", "mean", "moments", "nun", "tab", "well"));
        foreign.removeAll(vocabulary(german ? "messages_de.properties" : "messages.properties"));
    }

    /** Those of a text, leaving out what the project's author named and the identifiers of the catalogues. */
    Set<String> foreignIn(String text, Project project) {
        Set<String> found = Stream.of(INDEX.matcher(text).replaceAll(" ").split("\\s"))
                .filter(token -> !weights.contains(token) && !token.endsWith("…") && !token.startsWith("org.kingpost."))
                .flatMap(Language::words)
                .filter(foreign::contains)
                .collect(Collectors.toCollection(TreeSet::new));
        Stream.concat(
                        Pattern.compile(" (?:id|name|group|section|verifiedElsewhere|note)=\"([^\"]*)")
                                .matcher(ProjectFile.text(project))
                                .results()
                                .map(match -> match.group(1)),
                        Catalogue.installed().materials().stream().map(Material::name))
                .flatMap(Language::words)
                .forEach(found::remove);
        return found;
    }

    private static Stream<String> words(String text) {
        return WORD.matcher(text).results().map(word -> word.group().toLowerCase(Locale.ROOT));
    }

    private static Set<String> vocabulary(String name) {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("kingpost.root"), "bundles"))) {
            Set<String> all = new HashSet<>();
            for (Path file : files.filter(each -> each.endsWith(name)
                            && !each.toString().matches(".*(kingpost.(cli|launcher|plugins).src|.target.).*"))
                    .toList()) {
                Files.readAllLines(file).forEach(line -> words(
                                line.substring(line.indexOf('=') + 1).replaceAll("\\[\\[.*?\\|", ""))
                        .forEach(all::add));
            }
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
