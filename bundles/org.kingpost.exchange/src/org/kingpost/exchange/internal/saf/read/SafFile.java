package org.kingpost.exchange.internal.saf.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kingpost.contributions.Brand;
import org.kingpost.contributions.Progress;
import org.kingpost.exchange.internal.Workbooks.Line;
import org.kingpost.exchange.internal.saf.SafSheet;
import org.kingpost.formula.Header;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Table;
import org.kingpost.formula.Text;

/** The sheets of a SAF workbook, and the account of what was wrong with their rows or could not be modelled. */
final class SafFile {
    private static final Messages TEXT = Messages.of(SafFile.class);
    private static final int MOST_ERRORS = 20;
    /** Sheets that hold nothing which bears or loads. */
    private static final Pattern DESCRIPTIVE =
            Pattern.compile("model|project|structuralstorey|compositeshapedef|result.*|nonlinearfunction");

    /** Every sheet of objects has the first of these columns, and one of the others. */
    private static final Header HEADER = Header.of(Stream.of(
                    "Name",
                    "Id",
                    "Type",
                    "Material",
                    "Coordinate X",
                    "Nodes",
                    "Node",
                    "Member",
                    "Load group type",
                    "Load group",
                    "Category",
                    "Load case")
            .map(Key::text)
            .toList());

    private final Map<String, List<Line>> sheets = new HashMap<>();
    private final Map<String, Tally> unsupported = new LinkedHashMap<>();
    private final Map<SafSheet, Set<String>> names = new EnumMap<>(SafSheet.class);
    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> remarks = new LinkedHashSet<>();
    private final Progress progress;
    private final Row model;
    private final boolean imperial;
    private int sheetsRead;

    /** The rows of one sheet that cannot be modelled, and the first of them for each reason. */
    private static final class Tally {
        private final Map<String, Integer> firstRows = new LinkedHashMap<>();
        private int count;
    }

    /** Refuses a workbook that is not SAF, or is of a later version. */
    SafFile(Map<String, List<Line>> workbook, Progress progress) {
        this.progress = progress;
        Set<String> known = Arrays.stream(SafSheet.values())
                .map(sheet -> Row.plain(sheet.title()))
                .collect(Collectors.toSet());
        workbook.forEach((name, all) -> {
            String plain = Row.plain(name).replace("supportdeformation", "supportdef");
            boolean objects = plain.startsWith("structural") || plain.startsWith("relconnects");
            List<Line> lines = objects && !DESCRIPTIVE.matcher(plain).matches() ? fromHeader(name, all) : all;
            if (sheets.putIfAbsent(plain, lines) != null && known.contains(plain)) {
                throw new Refusal(name, "", TEXT.get("file.sheet-twice"));
            }
            if (lines.size() > 1
                    && !known.contains(plain)
                    && !DESCRIPTIVE.matcher(plain).matches()) {
                if (objects) {
                    unsupported.computeIfAbsent(name, key -> new Tally()).count = lines.size() - 1;
                } else {
                    remarks.add(Problem.warning(name, TEXT.get("file.foreign-sheet", lines.size())));
                }
            }
        });
        if (!sheets.containsKey(Row.plain(SafSheet.NODES.title()))) {
            throw new Refusal("", TEXT.get("file.not-saf", SafSheet.NODES.title()));
        }
        model = turned("Model");
        imperial = setting("System of units", "Metric", "Imperial").equals("Imperial");
        if (model.text("SAF Version").matches("[vV]?([3-9]|\\d\\d).*")) {
            throw new Refusal("Model", "", TEXT.get("file.version", model.text("SAF Version"), Brand.name()));
        }
    }

    /** A sheet's lines without the title above its header. */
    private static List<Line> fromHeader(String sheet, List<Line> lines) {
        List<Table.Line> top = lines.stream()
                .limit(Header.REACH)
                .map(line -> new Table.Line(
                        line.number(),
                        line.cells().stream().map(Object::toString).toList()))
                .toList();
        return lines.subList(HEADER.indexIn(sheet, top).orElse(0), lines.size());
    }

    /** The sheet Model or Project, which has a name in each row and its value to the right of that. */
    Row turned(String sheet) {
        List<Line> lines = sheets.getOrDefault(Row.plain(sheet), List.of());
        IntFunction<Line> column =
                i -> new Line(1, lines.stream().map(line -> filled(line, i)).toList());
        return new Row(new Row.Header(sheet, column.apply(0), false), column.apply(1));
    }

    /** A cell, counted from the first that is not empty. */
    private static Object filled(Line line, int index) {
        return line.cells().stream()
                .dropWhile(""::equals)
                .skip(index)
                .findFirst()
                .orElse("");
    }

    /** A choice on the sheet Model. If it is not stated, the first is taken, with a warning. */
    String setting(String name, String... choices) {
        if (!model.has(name)) {
            remarks.add(Problem.warning("Model", TEXT.get("file.assumed", name, choices[0])));
            return choices[0];
        }
        return Arrays.stream(choices)
                .filter(choice -> Row.plain(choice).equals(Row.plain(model.text(name))))
                .findFirst()
                .orElseThrow(() -> {
                    int row = sheets.get("model").stream()
                            .filter(line ->
                                    Row.plain(filled(line, 0).toString()).equals(Row.plain(name)))
                            .mapToInt(Line::number)
                            .findFirst()
                            .orElse(1);
                    return new Refusal(
                            "Model",
                            "",
                            TEXT.get("row.at", row, TEXT.get("row.choice", name, model.text(name), List.of(choices))));
                });
    }

    Row model() {
        return model;
    }

    double factor(Measure measure) {
        return measure.factor(imperial);
    }

    List<Row> rows(SafSheet sheet) {
        List<Line> lines = sheets.getOrDefault(Row.plain(sheet.title()), List.of());
        if (lines.isEmpty()) {
            return List.of();
        }
        Row.Header header = new Row.Header(sheet.title(), lines.get(0), imperial);
        return lines.stream().skip(1).map(line -> new Row(header, line)).toList();
    }

    /** Reads each row of a sheet. One that is refused or unsupported does not stop the others. */
    void each(SafSheet sheet, Consumer<Row> reader) {
        progress.reach(Text.of(sheet.title()), (double) sheetsRead++ / SafSheet.values().length);
        for (Row row : rows(sheet)) {
            try {
                reader.accept(row);
            } catch (Refusal refusal) {
                refuse(refusal);
            } catch (Unsupported reason) {
                Tally tally = unsupported.computeIfAbsent(sheet.title(), key -> new Tally());
                tally.count++;
                tally.firstRows.putIfAbsent(reason.getMessage(), row.number());
            }
        }
    }

    /** Reads a sheet whose rows are referred to by their names. */
    <T> Map<String, T> named(SafSheet sheet, Function<Row, T> reader) {
        Map<String, T> read = new LinkedHashMap<>();
        Set<String> taken = names.computeIfAbsent(sheet, key -> new HashSet<>());
        each(sheet, row -> {
            if (!taken.add(row.name())) {
                throw row.refusal("row.twice", row.name());
            }
            read.put(row.name(), reader.apply(row));
        });
        return read;
    }

    /** What a row refers to. If that is there but was not read, this row cannot be modelled either. */
    <T> T referred(Row row, String name, SafSheet sheet, Map<String, T> read) {
        T found = read.get(name);
        if (found != null) {
            return found;
        }
        boolean unnamed =
                sheets.getOrDefault(Row.plain(sheet.title()), List.of()).size() > 1
                        && names.getOrDefault(sheet, Set.of()).isEmpty();
        if (unnamed || names.getOrDefault(sheet, Set.of()).contains(name)) {
            throw new Unsupported("depends");
        }
        throw row.refusal("row.dangling", name, sheet.title());
    }

    void refuse(Refusal refusal) {
        errors.addAll(refusal.problems());
    }

    void remark(Problem problem) {
        remarks.add(problem);
    }

    /**
     * What the engineer must know of the reading.
     *
     * @throws Refusal with the rows that are wrong; or with the count of what cannot be modelled, unless that is to be ignored
     */
    List<Problem> account(boolean ignoreUnsupported) {
        if (!errors.isEmpty()) {
            List<Problem> shown =
                    new ArrayList<>(errors.stream().limit(MOST_ERRORS).toList());
            if (errors.size() > MOST_ERRORS) {
                shown.add(Problem.error("", "", TEXT.get("file.more", errors.size() - MOST_ERRORS)));
            }
            throw new Refusal(shown);
        }
        List<Problem> problems = new ArrayList<>();
        unsupported.forEach((sheet, tally) -> {
            Object[] reasons = tally.firstRows.entrySet().stream()
                    .map(first ->
                            TEXT.get("unsupported.first", TEXT.get("unsupported." + first.getKey()), first.getValue()))
                    .toArray();
            Text what = reasons.length == 0 ? TEXT.get("unsupported.sheet", Brand.name()) : Text.join("; ", reasons);
            problems.add(
                    ignoreUnsupported
                            ? Problem.warning(sheet, TEXT.get("file.left-out", tally.count, what))
                            : Problem.error(sheet, "", TEXT.get("file.unsupported", tally.count, what)));
        });
        if (!problems.isEmpty() && !ignoreUnsupported) {
            problems.add(Problem.error("", SafReader.UNSUPPORTED, TEXT.get("file.ignore")));
            throw new Refusal(problems);
        }
        problems.addAll(remarks);
        return problems;
    }
}
