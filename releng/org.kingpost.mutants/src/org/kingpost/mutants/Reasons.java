package org.kingpost.mutants;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The mutants of one bundle that may survive. The file has paragraphs, each a reason after {@code #} and then its
 * entries. An entry is an equation's part with the change in «», or {@code Class.method | part of the line | change},
 * where {@code *} stands for any method, line or change.
 */
final class Reasons {
    private static final String BAR = " \\| ";

    private final List<String> entries = new ArrayList<>();
    private final Set<String> needed = new HashSet<>();

    Reasons(Path file) throws IOException {
        boolean reason = false;
        for (String line : Files.readAllLines(file)) {
            if (line.isBlank() || line.startsWith("#")) {
                reason = !line.isBlank();
            } else if (reason && (line.contains("«") || line.split(BAR).length == 3)) {
                entries.add(line);
            } else {
                throw new IOException(file + ": no reason above it, or not an entry: " + line);
            }
        }
    }

    boolean lists(String id) {
        return entries.stream().anyMatch(entry -> matches(entry, id));
    }

    void survived(String id) {
        entries.stream().filter(entry -> matches(entry, id)).forEach(needed::add);
    }

    /** The entries that name no survivor. */
    List<String> stale() {
        return entries.stream().filter(entry -> !needed.contains(entry)).toList();
    }

    private static boolean matches(String entry, String id) {
        if (entry.contains("«")) {
            return id.contains(entry);
        }
        String[] wanted = entry.split(BAR);
        int first = id.indexOf(" | ");
        int last = id.lastIndexOf(" | ");
        if (first == last) {
            return false;
        }
        String method = id.substring(0, first);
        return (wanted[0].equals(method) || wanted[0].equals(method.replaceFirst("\\..*", ".*")))
                && (wanted[1].equals("*") || id.substring(first + 3, last).contains(wanted[1]))
                && (wanted[2].equals("*") || id.substring(last + 3).equals(wanted[2].strip()));
    }
}
