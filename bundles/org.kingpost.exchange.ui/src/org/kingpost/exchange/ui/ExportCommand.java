package org.kingpost.exchange.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kingpost.calculation.Results;
import org.kingpost.contributions.Progress;
import org.kingpost.exchange.Ifc;
import org.kingpost.exchange.SafExport;
import org.kingpost.exchange.Spreadsheets;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Calculated;
import org.kingpost.workbench.Command;
import org.kingpost.workbench.Desk;
import org.kingpost.workbench.Session;

/** Asks for a file, writes it in the background, and says what the engineer must know of it. */
public abstract class ExportCommand implements Command {
    private static final Messages TEXT = Messages.of(ExportCommand.class);

    /** What writes a file, off the UI thread. */
    interface Writing {
        List<Problem> write(Calculated copy, Path file, Progress progress);
    }

    private final String key;
    private final String ending;

    private ExportCommand(String key, String ending) {
        this.key = key;
        this.ending = ending;
    }

    /** Asks what there is to ask before the file; empty if that was cancelled. */
    abstract Optional<Writing> prepare(Session session);

    @Override
    public Text title() {
        return TEXT.get(key);
    }

    @Override
    public void run(Session session) {
        Desk desk = session.desk();
        prepare(session).ifPresent(writing -> desk.fileToWrite(TEXT.get("export"), ending)
                .ifPresent(file -> {
                    Calculated copy = new Calculated(session);
                    desk.withProgress(
                            TEXT.get("exporting"),
                            progress -> writing.write(copy, file, progress),
                            problems -> desk.tell(Text.join(
                                    " ", TEXT.get("written", file.toString()), Text.join(" ", problems.toArray()))));
                }));
    }

    /** The place of the chosen one among some answers; empty if the question was cancelled. */
    static Optional<Integer> choose(Session session, Text question, List<Text> answers) {
        return new Choice(session.desk().shell(), session.locale(), question, answers).ask();
    }

    /** The structure and its loads as SAF. */
    public static final class AsSaf extends ExportCommand {
        public AsSaf() {
            super("saf", ".xlsx");
        }

        @Override
        Optional<Writing> prepare(Session session) {
            Locale locale = session.locale();
            return choose(session, TEXT.get("saf.how"), List.of(TEXT.get("saf.joined"), TEXT.get("saf.separate")))
                    .map(chosen -> (copy, file, progress) ->
                            SafExport.write(copy.project(), chosen == 1, locale, file, progress));
        }
    }

    /** The members as IFC 4. */
    public static final class AsIfc extends ExportCommand {
        public AsIfc() {
            super("ifc", ".ifc");
        }

        @Override
        Optional<Writing> prepare(Session session) {
            Locale locale = session.locale();
            return Optional.of((copy, file, progress) -> {
                Results results = copy.results(progress);
                return Stream.concat(
                                Ifc.write(copy.project(), results, locale, file, progress).stream(),
                                Spreadsheets.caveat(results).stream())
                        .toList();
            });
        }
    }

    /** All tables of results in one workbook. */
    public static final class AsWorkbook extends ExportCommand {
        public AsWorkbook() {
            super("workbook", ".xlsx");
        }

        @Override
        Optional<Writing> prepare(Session session) {
            Locale locale = session.locale();
            return Optional.of((copy, file, progress) -> {
                Results results = copy.results(progress);
                Spreadsheets.writeWorkbook(results, Spreadsheets.titles().keySet(), locale, file, progress);
                return Spreadsheets.caveat(results).stream().toList();
            });
        }
    }

    /** One table of results as CSV. */
    public static final class AsCsv extends ExportCommand {
        public AsCsv() {
            super("csv", ".csv");
        }

        @Override
        Optional<Writing> prepare(Session session) {
            Locale locale = session.locale();
            Map<String, Text> tables = Spreadsheets.titles();
            return choose(session, TEXT.get("csv.which"), List.copyOf(tables.values()))
                    .map(chosen -> (copy, file, progress) -> {
                        Results results = copy.results(progress);
                        Spreadsheets.writeCsv(
                                results, List.copyOf(tables.keySet()).get(chosen), locale, file, progress);
                        return Spreadsheets.caveat(results).stream().toList();
                    });
        }
    }
}
