package org.kingpost.mutants;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kingpost.mutants.Mutant.Kind;
import org.kingpost.mutants.Trial.Fate;

/** What became of one bundle's mutants. Its file has a line for each: fate, kind, place and identifier. */
final class Score {
    private record Line(Fate fate, Kind kind, String place, String id) {
        static Line read(String text) {
            String[] cells = text.split("\t");
            return new Line(Fate.valueOf(cells[0]), Kind.valueOf(cells[1]), cells[2], cells[3]);
        }

        String text() {
            return fate + "\t" + kind + "\t" + place + "\t" + id;
        }

        boolean open() {
            return !fate.caught() && fate != Fate.LISTED;
        }
    }

    private final Path file;
    private final Path testsFile;
    private final Map<String, Fate> earlier = new HashMap<>();
    private final Set<Line> earlierKills = new LinkedHashSet<>();
    private final Set<String> earlierTests;
    private final List<Line> lines = new ArrayList<>();

    Score(Path folder, String name, boolean again) throws IOException {
        file = folder.resolve(name + ".tsv");
        testsFile = folder.resolve(name + ".tests");
        boolean known = again && Files.exists(file) && Files.exists(testsFile);
        earlierTests = known ? Set.copyOf(Files.readAllLines(testsFile)) : Set.of();
        for (String text : known ? Files.readAllLines(file) : List.<String>of()) {
            Line line = Line.read(text);
            if (line.fate().caught()) {
                earlierKills.add(line);
            }
            earlier.merge(line.id(), line.fate(), (one, other) -> one.caught() ? other : one);
        }
    }

    Optional<Fate> earlier(Mutant mutant) {
        return Optional.ofNullable(earlier.get(mutant.id()));
    }

    /** The versions of the tests that the earlier run's survivors have met. */
    Set<String> earlierTests() {
        return earlierTests;
    }

    void add(Mutant mutant, Fate fate) {
        lines.add(new Line(fate, mutant.kind(), mutant.place(), mutant.id()));
    }

    /** An unfinished run keeps the earlier one's kills, so that it can be taken up again. */
    void write(List<String> tests, boolean finished) throws IOException {
        Stream<Line> kept = finished ? Stream.empty() : earlierKills.stream();
        Files.write(file, Stream.concat(lines.stream(), kept).map(Line::text).toList());
        Files.write(testsFile, tests);
    }

    /** Prints the survivors, the stale entries and the score, and says whether the bundle passes. */
    boolean report(String bundle, Reasons reasons, boolean whole) {
        lines.stream().filter(line -> line.fate() == Fate.LISTED).forEach(line -> reasons.survived(line.id()));
        List<Line> open = lines.stream().filter(Line::open).toList();
        open.forEach(line -> System.out.println(line.text()));
        List<String> stale = whole ? reasons.stale() : List.of();
        stale.forEach(entry -> System.out.println("STALE\t" + entry));
        for (Kind kind : Kind.values()) {
            List<Line> some = lines.stream().filter(line -> line.kind() == kind).toList();
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: %d mutants, %d refused, %d killed, %d listed, %d surviving%n",
                    bundle,
                    kind.name().toLowerCase(Locale.ROOT),
                    some.size(),
                    count(some, Fate.REFUSED),
                    count(some, Fate.KILLED),
                    count(some, Fate.LISTED),
                    some.stream().filter(Line::open).count());
        }
        return !lines.isEmpty() && stale.isEmpty() && open.isEmpty();
    }

    private static long count(List<Line> lines, Fate fate) {
        return lines.stream().filter(line -> line.fate() == fate).count();
    }
}
