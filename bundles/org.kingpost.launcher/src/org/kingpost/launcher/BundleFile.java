package org.kingpost.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A bundle's jar or folder, with the main headers of its manifest. */
public record BundleFile(Path path, Map<String, String> headers) {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";
    private static final String SWT = "org.eclipse.swt";
    private static final int LARGEST_MANIFEST = 8 << 20;
    private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");
    private static final Pattern OPTIONAL = Pattern.compile("resolution\\s*:=\\s*\"?optional");

    /** Reads the manifest, without verifying a signature. */
    public static BundleFile read(Path path) throws IOException {
        byte[] bytes;
        if (Files.isDirectory(path)) {
            bytes = Files.readAllBytes(path.resolve(MANIFEST));
        } else {
            try (ZipFile jar = new ZipFile(path.toFile())) {
                ZipEntry entry = jar.getEntry(MANIFEST);
                bytes = entry == null ? new byte[0] : jar.getInputStream(entry).readNBytes(LARGEST_MANIFEST);
            }
        }
        // Java would drop a last line that has no end. The digests of a signed jar follow the first empty line.
        String text = new String(bytes, StandardCharsets.ISO_8859_1).split("\r?\n\r?\n", 2)[0] + "\n";
        Attributes main =
                new Manifest(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1))).getMainAttributes();
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        main.forEach((key, value) -> headers.put(key.toString(), value.toString()));
        return new BundleFile(path, Collections.unmodifiableMap(headers));
    }

    /** Those of the files that are bundles. */
    static List<BundleFile> among(List<Path> files) {
        List<BundleFile> bundles = new ArrayList<>();
        for (Path file : files) {
            try {
                bundles.add(read(file));
            } catch (IOException noBundle) {
                continue;
            }
        }
        bundles.removeIf(bundle -> bundle.name().isEmpty());
        return bundles;
    }

    /** The names of those that cannot work without SWT, directly or through others. */
    public static Set<String> needingWindow(List<BundleFile> bundles) {
        Set<String> names = new HashSet<>(Set.of(SWT));
        for (int known = 0; known < names.size(); ) {
            known = names.size();
            Set<String> packages = new HashSet<>();
            bundles.stream()
                    .filter(bundle -> names.contains(bundle.name()))
                    .forEach(bundle -> packages.addAll(bundle.names("Export-Package")));
            bundles.stream()
                    .filter(bundle -> !names.contains(bundle.name()))
                    .forEach(bundle -> packages.removeAll(bundle.names("Export-Package")));
            for (BundleFile bundle : bundles) {
                if (!Collections.disjoint(names, bundle.names("Require-Bundle"))
                        || !Collections.disjoint(names, bundle.names("Fragment-Host"))
                        || !Collections.disjoint(packages, bundle.names("Import-Package"))) {
                    names.add(bundle.name());
                }
            }
        }
        return names;
    }

    /** Its symbolic name; empty if it has none. */
    public String name() {
        return header("Bundle-SymbolicName").split(";", 2)[0].strip();
    }

    /** A header's value; empty if it is absent. */
    public String header(String key) {
        return headers.getOrDefault(key, "");
    }

    /** What a header lists, without what is optional. */
    private List<String> names(String key) {
        return CLAUSE.matcher(header(key))
                .results()
                .map(MatchResult::group)
                .filter(clause -> !OPTIONAL.matcher(clause).find())
                .map(clause -> clause.split(";", 2)[0].strip())
                .toList();
    }
}
