package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the bundles to docs/architecture.md, and their exports to the API in docs/extending.md. */
class ArchitectureTest {
    private static final String PREFIX = "org.kingpost.";
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("formula", ""),
            Map.entry("drawing", ""),
            Map.entry("analysis", ""),
            Map.entry("branding", ""),
            Map.entry("contributions", "formula drawing"),
            Map.entry("actions", "contributions"),
            Map.entry("actions.gravity", "actions"),
            Map.entry("actions.snow", "actions"),
            Map.entry("actions.wind", "actions"),
            Map.entry("materials", "contributions"),
            Map.entry("materials.fasteners", "materials"),
            Map.entry("timber.connections", "timber"),
            Map.entry("materials.timber", "materials"),
            Map.entry("materials.panels", "materials"),
            Map.entry("positions.panels", "positions.details"),
            Map.entry("timber.panels", "timber.connections timber.fire"),
            Map.entry("timber", "materials actions"),
            Map.entry("timber.fire", "timber"),
            Map.entry("positions.details", "positions timber.fire"),
            Map.entry("building", "actions materials"),
            Map.entry("calculation", "building analysis"),
            Map.entry("positions", "calculation timber timber.panels"),
            Map.entry("positions.connections", "positions.details timber.connections"),
            Map.entry("positions.frames", "positions"),
            Map.entry("positions.frames.ui", "positions.frames positions.ui"),
            Map.entry("positions.panels.ui", "positions.panels positions.ui"),
            Map.entry("report", "calculation"),
            Map.entry("exchange", "calculation positions.frames"),
            Map.entry("launcher", ""),
            Map.entry("plugins", "materials launcher"),
            Map.entry("cli", "plugins calculation exchange report"),
            Map.entry("workbench", "calculation"));

    private static Set<String> allowed(String bundle) {
        String direct = MAY_USE.getOrDefault(
                bundle, bundle.endsWith(".ui") ? "workbench " + bundle.replaceFirst("\\.ui$", "") : null);
        assertThat(direct).as("%s has a place in the architecture", bundle).isNotNull();
        Set<String> all = new HashSet<>();
        for (String used : direct.isEmpty() ? new String[0] : direct.split(" ")) {
            all.add(used);
            all.addAll(allowed(used));
        }
        return all;
    }

    private static Map<String, Attributes> manifests() throws IOException {
        Map<String, Attributes> manifests = new TreeMap<>();
        try (DirectoryStream<Path> bundles = Files.newDirectoryStream(Call.ROOT.resolve("bundles"), PREFIX + "*")) {
            for (Path bundle : bundles) {
                try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
                    manifests.put(
                            bundle.getFileName().toString().substring(PREFIX.length()),
                            new Manifest(in).getMainAttributes());
                }
            }
        }
        assertThat(manifests.keySet()).containsAll(MAY_USE.keySet());
        return manifests;
    }

    private static List<String> names(Attributes manifest, String header) {
        return Arrays.stream(Objects.toString(manifest.getValue(header), "")
                        .replaceAll("\"[^\"]*\"", "")
                        .split(","))
                .map(clause -> clause.split(";")[0].strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Each exported package with what follows its name: a version, or its friends. */
    private static Map<String, String> exports() throws IOException {
        Map<String, String> exports = new TreeMap<>();
        manifests().values().forEach(manifest -> Pattern.compile("([\\w.]+)((?:\"[^\"]*\"|[^,\"])*)")
                .matcher(Objects.toString(manifest.getValue("Export-Package"), ""))
                .results()
                .forEach(clause -> exports.put(clause.group(1), clause.group(2))));
        return exports;
    }

    /** The packages in the first column of the manual's table. */
    private static List<String> api() throws IOException {
        String section =
                Files.readString(Call.ROOT.resolve("docs/extending.md")).split("## The API")[1];
        return section.lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(row -> Pattern.compile("`([a-z.]+)`")
                        .matcher(row.split("\\|")[1])
                        .results())
                .map(name -> PREFIX + name.group(1))
                .toList();
    }

    /** The sources of all bundles below a folder, by their paths within it. */
    private static Map<Path, String> sources(String folder) throws IOException {
        Path top = Call.ROOT.resolve(folder);
        Map<Path, String> sources = new TreeMap<>();
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.map(top::relativize).toList()) {
                if (file.toString().endsWith(".java")
                        && file.getName(1).toString().equals("src")) {
                    sources.put(file, Files.readString(top.resolve(file)));
                }
            }
        }
        assertThat(sources).isNotEmpty();
        return sources;
    }

    private static String packageOf(Path source) {
        return source.subpath(2, source.getNameCount() - 1).toString().replace(File.separatorChar, '.');
    }

    /** Kingpost's types that a source imports, each as its package and its name. */
    private static List<MatchResult> imports(String source) {
        return Pattern.compile("import (?:static )?(org\\.kingpost[a-z0-9.]*)\\.([A-Z]\\w*)")
                .matcher(source)
                .results()
                .toList();
    }

    @Test
    void theApiIsWhatTheManualListsAndEveryOtherExportIsForFriends() throws IOException {
        List<String> api = api();
        assertThat(exports().keySet()).containsAll(api);
        exports().forEach((name, terms) -> assertThat(terms)
                .as("%s: a version if docs/extending.md lists it, and else x-friends", name)
                .matches(api.contains(name) ? ";version=\"[\\d.]+\"" : ";x-friends:=\"[\\w.,]+\""));
    }

    @Test
    void onlyFriendsUseWhatIsNotApi() throws IOException {
        Map<String, String> exports = exports();
        Map<Path, String> sources = sources("bundles");
        Set<String> own = sources.keySet().stream()
                .map(file -> file.getName(0) + " " + packageOf(file))
                .collect(Collectors.toSet());
        sources.forEach((file, source) -> {
            String bundle = file.getName(0).toString();
            for (MatchResult type : imports(source)) {
                String name = type.group(1);
                String terms = exports.getOrDefault(name, "");
                boolean generatedHere = name.matches(Pattern.quote(bundle) + "\\.model(\\.\\w+)?");
                if (!generatedHere && !own.contains(bundle + " " + name) && !terms.startsWith(";version")) {
                    assertThat(terms.split("[\",]"))
                            .as("the x-friends of %s, which %s uses", name, file)
                            .contains(bundle);
                }
            }
        });
    }

    @Test
    void theApiHasJavadocAndIsAllThatTheExampleUses() throws IOException {
        List<String> api = api();
        Set<String> withheld = new HashSet<>();
        sources("bundles").forEach((file, source) -> {
            String name = file.getFileName().toString().replace(".java", "");
            if (api.contains(packageOf(file)) && (name.equals("package-info") || source.contains("\npublic "))) {
                assertThat(source).as("the Javadoc of %s", file).containsPattern("(?m)^/\\*\\*");
            }
            if (source.contains("\n * @noreference")) {
                withheld.add(packageOf(file) + "." + name);
            }
        });
        sources("examples/annex-bundle")
                .forEach((file, source) -> imports(source).forEach(type -> {
                    assertThat(type.group(1)).as("%s", file).isIn(api);
                    assertThat(withheld).as("%s", file).doesNotContain(type.group(1) + "." + type.group(2));
                }));
    }

    @Test
    void eachBundleUsesOnlyThoseBelowIt() throws IOException {
        manifests().forEach((bundle, manifest) -> {
            List<String> used = names(manifest, "Require-Bundle").stream()
                    .filter(name -> name.startsWith(PREFIX))
                    .map(name -> name.substring(PREFIX.length()))
                    .toList();
            assertThat(used).as(bundle).allMatch(allowed(bundle)::contains);
            assertThat(names(manifest, "Import-Package")).as(bundle).noneMatch(name -> name.startsWith(PREFIX));
        });
    }

    @Test
    void onlyTheWorkbenchKnowsSwtAndOnlyModelsKnowEmf() throws IOException {
        manifests().forEach((bundle, manifest) -> {
            String needs = names(manifest, "Require-Bundle") + " " + names(manifest, "Import-Package");
            if (!bundle.endsWith(".ui") && !bundle.equals("workbench")) {
                assertThat(needs).as(bundle).doesNotContainPattern("eclipse\\.(swt|jface|ui|e4)");
            }
            if (Set.of("formula", "drawing", "analysis", "contributions", "materials")
                    .contains(bundle)) {
                assertThat(needs).as(bundle).doesNotContain("emf");
            }
        });
    }

    @Test
    void internalPackagesAreOpenOnlyToFriendsAndEveryBundleIsInAFeature() throws IOException {
        StringBuilder features = new StringBuilder();
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(Call.ROOT.resolve("features"), PREFIX + "*")) {
            for (Path folder : folders) {
                features.append(Files.readString(folder.resolve("feature.xml")));
            }
        }
        manifests().forEach((bundle, manifest) -> {
            assertThat(Objects.toString(manifest.getValue("Export-Package"), ""))
                    .as(bundle)
                    .doesNotContainPattern("\\.internal(?![\\w.]*;x-friends)");
            assertThat(features.toString()).contains("\"" + PREFIX + bundle + "\"");
        });
    }
}
