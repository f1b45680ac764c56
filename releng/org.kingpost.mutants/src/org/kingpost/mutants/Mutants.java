package org.kingpost.mutants;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.kingpost.mutants.Trial.Fate;
import org.osgi.framework.Bundle;

/**
 * Mutation-tests the rule bundles in one Equinox, which {@code releng/test-mutants} configures. The arguments are the
 * folder for the results, and then that script's own.
 */
public final class Mutants {
    private static final String PREFIX = "org.kingpost.";
    private static final Path ROOT = Path.of(System.getProperty("kingpost.root"));
    private static final Path HERE = ROOT.resolve("releng/org.kingpost.mutants");

    private final Properties settings = new Properties();
    private final Map<String, Bundle> installed = new HashMap<>();
    private final Map<String, List<String>> sources = new TreeMap<>();

    private Mutants() throws IOException {
        try (Reader reader = Files.newBufferedReader(HERE.resolve("mutants.properties"))) {
            settings.load(reader);
        }
        try (Stream<Path> files = Files.list(HERE.resolve("survivors"))) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString().replaceFirst("\\.txt$", "");
                sources.put(name, RuleBundle.classesIn(folder(name)));
            }
        }
    }

    private static Path folder(String bundle) {
        return ROOT.resolve("bundles/" + PREFIX + bundle + "/src");
    }

    public static void main(String[] arguments) {
        try {
            List<String> words = new ArrayList<>(List.of(arguments));
            System.exit(new Mutants().run(Path.of(words.remove(0)), words));
        } catch (Exception | LinkageError e) {
            e.printStackTrace();
            System.exit(2);
        }
    }

    private int run(Path results, List<String> words) throws Exception {
        boolean again = words.remove("--again");
        boolean java = !words.remove("--equations");
        words.replaceAll(word -> word.replace(PREFIX, ""));
        if (!sources.keySet().containsAll(words)) {
            System.err.println("Usage: releng/test-mutants [--again] [--equations] [BUNDLE...]\nThe rule bundles: "
                    + String.join(" ", sources.keySet()));
            return 2;
        }
        Agent.watch(sources.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
        for (Bundle bundle : EclipseStarter.startup(new String[0], null).getBundles()) {
            installed.put(bundle.getSymbolicName().replace(PREFIX, ""), bundle);
        }
        List<RuleBundle> bundles = new ArrayList<>();
        for (String name : sources.keySet()) {
            bundles.add(RuleBundle.load(name, installed.get(name), sources.get(name)));
        }
        Suite suite = suite();
        List<Probes.Written> equations = Probes.surveyed();
        boolean passed = true;
        for (RuleBundle bundle : bundles) {
            if (!words.isEmpty() && !words.contains(bundle.name())) {
                continue;
            }
            Reasons reasons = new Reasons(HERE.resolve("survivors/" + bundle.name() + ".txt"));
            Score score = new Score(results, bundle.name() + (java ? "" : "-equations"), again);
            Map<String, List<Mutant>> subjects = new LinkedHashMap<>();
            for (Class<?> type : bundle.classes()) {
                List<Mutant> mutants = EquationMutants.of(type, equations);
                String file = RuleBundle.topLevel(type.getName()).replace('.', '/') + ".java";
                if (java) {
                    mutants.addAll(JavaMutants.of(
                            type, Files.readAllLines(folder(bundle.name()).resolve(file))));
                }
                subjects.put(type.getName(), mutants);
            }
            for (Path table : java ? TableMutants.in(folder(bundle.name())) : List.<Path>of()) {
                subjects.put(table.toString(), TableMutants.of(table));
            }
            for (String subject : subjects.keySet()) {
                Trial trial = new Trial(suite, subject);
                for (Mutant mutant : subjects.get(subject)) {
                    score.add(mutant, fate(mutant, trial, reasons.lists(mutant.id()), score));
                }
                trial.end();
                score.write(suite.versions(), false);
            }
            score.write(suite.versions(), true);
            passed &= score.report(bundle.name(), reasons, java);
        }
        return passed ? 0 : 1;
    }

    private static Fate fate(Mutant mutant, Trial trial, boolean listed, Score score) throws Exception {
        Optional<Fate> earlier = score.earlier(mutant);
        if (earlier.filter(Fate::caught).isPresent()) {
            return earlier.get();
        }
        boolean met = earlier.filter(fate -> listed || fate != Fate.LISTED).isPresent();
        return trial.of(mutant, listed, met ? score.earlierTests() : Set.of());
    }

    /** The rule bundles' own tests, and the chosen ones of {@code org.kingpost.tests}. */
    private Suite suite() throws IOException, ReflectiveOperationException {
        Suite suite = new Suite();
        for (String name : sources.keySet()) {
            for (String test : RuleBundle.classesIn(ROOT.resolve("bundles/" + PREFIX + name + "/src-test"))) {
                if (!isAmong("slow", test)) {
                    suite.add(installed.get(name).loadClass(test));
                }
            }
        }

        for (String test : RuleBundle.classesIn(ROOT.resolve("tests/" + PREFIX + "tests/src-test"))) {
            if (isAmong("tests", test)) {
                suite.add(installed.get("tests").loadClass(test));
            }
        }
        return suite;
    }

    private boolean isAmong(String setting, String test) {
        return Arrays.stream(settings.getProperty(setting).split("\\s+"))
                .anyMatch(name -> RuleBundle.file(test).matches(name + "Test"));
    }
}
