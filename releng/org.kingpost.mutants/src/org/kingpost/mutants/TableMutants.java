package org.kingpost.mutants;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Changes the plain numbers of a CSV table, one at a time. A cell with a formula is left to {@link EquationMutants}. */
final class TableMutants {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern PLAIN = Pattern.compile("[-+\\d./() ]+");
    private static final Set<String> CITATIONS = Set.of("table", "equation", "clause", "since");

    private TableMutants() {}

    static List<Path> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".csv") && !file.endsWith("symbols.csv"))
                    .sorted()
                    .toList();
        }
    }

    static List<Mutant> of(Path file) throws IOException {
        String text = Files.readString(file);
        String name = file.getFileName().toString();
        String table = file.getParent().getFileName() + "/" + name.replace("csv", "");
        List<Class<?>> readers = Probes.loadersOf(Probes.probeOf(text));
        List<Mutant> mutants = new ArrayList<>();
        List<String> columns = List.of();
        int number = 0;
        int start = 0;
        for (String line : text.split("\n")) {
            number++;
            String[] cells = line.isBlank() || line.startsWith("#") ? new String[0] : line.split(";", -1);
            boolean header = columns.isEmpty();
            columns = header ? List.of(cells) : columns;
            for (int i = 0, at = start; i < cells.length; at += cells[i++].length() + 1) {
                if (!PLAIN.matcher(cells[i]).matches() || CITATIONS.contains(columns.get(i))) {
                    continue;
                }
                String place = name + ":" + number;
                BitSet probes = probes(place, columns.get(i), readers, header);
                for (MatchResult found : NUMBER.matcher(cells[i]).results().toList()) {
                    String changed = text.substring(0, at + found.start())
                            + EquationMutants.larger(found.group())
                            + text.substring(at + found.end());
                    String id = table + columns.get(i) + " | " + line + " | " + found.group();
                    mutants.add(new Mutant(Mutant.Kind.TABLE, id, place, probes, readers, () -> {
                        Probes.replace(text, changed);
                        return true;
                    }));
                }
            }
            start += line.length() + 1;
        }
        return Mutant.numbered(mutants);
    }

    /** A test notices a cell if it reads it, or if it uses a class that read it while loading. */
    private static BitSet probes(String row, String column, List<Class<?>> readers, boolean header) {
        BitSet probes = new BitSet();
        probes.set(Probes.probeOf(row + " " + column));
        probes.set(Probes.probeOf(row + " "));
        if (header || probes.stream().anyMatch(probe -> !Probes.loadersOf(probe).isEmpty())) {
            probes.or(Probes.usesOf(readers));
        }
        return probes;
    }
}
