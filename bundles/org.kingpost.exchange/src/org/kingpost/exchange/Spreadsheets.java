package org.kingpost.exchange;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Schedules;
import org.kingpost.calculation.Status;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.OutputFile;
import org.kingpost.contributions.Progress;
import org.kingpost.exchange.internal.Workbooks;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/** A project's results as tables in xlsx and CSV files. Numbers are unrounded numbers, and text is never a formula. */
public final class Spreadsheets {
    private static final Messages TEXT = Messages.of(Spreadsheets.class);
    private static final MathContext WITHOUT_NOISE = new MathContext(13);
    private static final Map<String, BiFunction<Results, Progress, Listing>> TABLES = tables();

    /** The share of a workbook's progress that goes to making its rows. */
    private static final double LISTING = 0.7;

    private Spreadsheets() {}

    private static Map<String, BiFunction<Results, Progress, Listing>> tables() {
        Map<String, BiFunction<Results, Progress, Listing>> tables = new LinkedHashMap<>();
        tables.put(
                "checks",
                (results, progress) ->
                        ResultTables.checks(results, position -> position.verdicts().stream(), progress));
        tables.put(
                "member-checks",
                (results, progress) -> ResultTables.checks(
                        results,
                        position -> position.solved().stream().flatMap(member -> member.verdicts().stream()),
                        progress));
        tables.put("bracing", (results, progress) -> Schedules.bracing(results));
        tables.put("foundation-points", (results, progress) -> Schedules.supports(results));
        tables.put("foundation-lines", (results, progress) -> Schedules.lines(results));
        tables.put("foundation-loads", (results, progress) -> ResultTables.foundationLoads(results));
        tables.put("timber-list", (results, progress) -> Schedules.timber(results));
        tables.put("problems", (results, progress) -> ResultTables.problems(results));
        return Collections.unmodifiableMap(tables);
    }

    /** The title of each table by its identifier. */
    public static Map<String, Text> titles() {
        Map<String, Text> titles = new LinkedHashMap<>();
        TABLES.keySet().forEach(id -> titles.put(id, TEXT.get("table." + id)));
        return titles;
    }

    /**
     * Writes a sheet for each of these tables.
     *
     * @throws Refusal if a table is unknown, or the file cannot be written; an older one stays whole
     */
    public static void writeWorkbook(
            Results results, Collection<String> tables, Locale locale, Path file, Progress progress) {
        Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
        for (String id : tables) {
            double behind = sheets.size();
            List<List<Object>> rows = rows(
                    results,
                    id,
                    locale,
                    (task, done) -> progress.reach(task, LISTING * (behind + done) / tables.size()));
            sheets.put(titles().get(id).in(locale), rows);
        }
        OutputFile.write(
                file,
                out -> Workbooks.write(
                        sheets,
                        sheet -> true,
                        out,
                        (task, done) -> progress.reach(task, LISTING + (1 - LISTING) * done)));
    }

    /**
     * Writes one table in UTF-8: in German with semicolons and decimal commas, else with commas and decimal points.
     *
     * @throws Refusal if the table is unknown, or the file cannot be written; an older one stays whole
     */
    public static void writeCsv(Results results, String table, Locale locale, Path file) {
        writeCsv(results, table, locale, file, Progress.NONE);
    }

    /** The same, with progress. */
    public static void writeCsv(Results results, String table, Locale locale, Path file, Progress progress) {
        List<List<Object>> rows = rows(results, table, locale, progress);
        OutputFile.write(file, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            // Without the byte-order mark, Excel reads the file in the system's code page.
            writer.write('\uFEFF');
            try (CsvWriter csv = CsvWriter.builder()
                    .fieldSeparator(locale.getLanguage().equals("de") ? ';' : ',')
                    .build(writer)) {
                rows.forEach(row -> csv.writeRecord(
                        row.stream().map(cell -> field(cell, locale)).toList()));
            }
            progress.reach(Text.EMPTY, 1);
        });
    }

    /** A warning if the results that a file holds are failed or incomplete. */
    public static Optional<Problem> caveat(Results results) {
        return Optional.of(results.status())
                .filter(status -> status == Status.FAILED || status == Status.NOT_VERIFIED)
                .map(status -> Problem.warning("", TEXT.get("export." + Names.of(status))));
    }

    /** An apostrophe keeps a spreadsheet from running text that begins like a formula. */
    private static String field(Object cell, Locale locale) {
        if (cell instanceof Number number) {
            return Numbers.exact(number.doubleValue(), locale);
        }
        return cell.toString().matches("(?s)\\s*[=+\\-@].*") ? "'" + cell : cell.toString();
    }

    private static List<List<Object>> rows(Results results, String table, Locale locale, Progress progress) {
        if (!TABLES.containsKey(table)) {
            throw new Refusal("tables", "", TEXT.get("table.unknown", table, List.copyOf(TABLES.keySet())));
        }
        Text title = TEXT.get("table." + table);
        Listing listing = TABLES.get(table).apply(results, (task, done) -> progress.reach(title, done / 2));
        List<Listing.Column> columns = listing.columns();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(columns.stream().<Object>map(column -> column.heading(locale)).toList());
        for (List<Object> row : listing.rows()) {
            if (rows.size() % 500 == 1) {
                progress.reach(
                        title, 0.5 + 0.5 * (rows.size() - 1) / listing.rows().size());
            }
            rows.add(IntStream.range(0, row.size())
                    .mapToObj(i -> cell(row.get(i), columns.get(i), locale))
                    .toList());
        }
        return rows;
    }

    private static Object cell(Object cell, Listing.Column column, Locale locale) {
        if (cell instanceof Double number && Double.isFinite(number)) {
            double value = column.unit().fromBase(number);
            return Math.abs(value) < 1e-10
                    ? 0
                    : new BigDecimal(value).round(WITHOUT_NOISE).doubleValue();
        }
        return cell instanceof Integer ? cell : column.format(cell, locale);
    }
}
