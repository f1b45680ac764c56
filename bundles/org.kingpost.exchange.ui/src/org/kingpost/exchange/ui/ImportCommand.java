package org.kingpost.exchange.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.kingpost.contributions.Brand;
import org.kingpost.exchange.SafImport;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Command;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.paint.Palette;

/** Reads a SAF workbook in the background, and shows it as a new project. It asks before it leaves anything out. */
public final class ImportCommand implements Command {
    private static final Messages TEXT = Messages.of(ImportCommand.class);
    private static final int MOST_LINES = 12;

    @Override
    public Text title() {
        return TEXT.get("import.command");
    }

    @Override
    public void run(Session session) {
        session.desk().fileToRead(TEXT.get("import"), ".xlsx").ifPresent(file -> read(session, file, false));
    }

    private static void read(Session session, Path file, boolean ignoreUnsupported) {
        session.desk()
                .<Runnable>withProgress(
                        TEXT.get("importing"),
                        progress -> {
                            try {
                                SafImport read = SafImport.read(file, ignoreUnsupported, progress);
                                return () -> show(session, read);
                            } catch (Refusal refusal) {
                                if (!SafImport.onlyCounts(refusal)) {
                                    throw refusal;
                                }
                                return () -> ask(
                                        session,
                                        file,
                                        refusal.problems()
                                                .subList(0, refusal.problems().size() - 1));
                            }
                        },
                        Runnable::run);
    }

    private static void ask(Session session, Path file, List<Problem> counts) {
        if (dialog(
                        session,
                        TEXT.get("import.unsupported", Brand.name()),
                        counts,
                        MessageDialog.QUESTION,
                        "import.without",
                        "cancel")
                == 0) {
            read(session, file, true);
        }
    }

    private static void show(Session session, SafImport read) {
        if (session.desk().start(read.project())) {
            dialog(session, TEXT.get("import.review"), read.problems(), MessageDialog.INFORMATION, "close");
        }
    }

    private static int dialog(Session session, Text lead, List<Problem> problems, int kind, String... buttons) {
        Locale locale = session.locale();
        // A long list names only the places of its last entries.
        String list = problems.stream()
                .limit(MOST_LINES)
                .map(problem -> "• " + problem.in(locale))
                .collect(Collectors.joining("\n"));
        List<String> rest =
                problems.stream().skip(MOST_LINES).map(Problem::where).toList();
        String more = rest.isEmpty()
                ? ""
                : "\n"
                        + TEXT.get(
                                        "import.more",
                                        rest.size(),
                                        rest.stream().distinct().toList())
                                .in(locale);
        String[] labels =
                Stream.of(buttons).map(key -> TEXT.get(key).in(locale)).toArray(String[]::new);
        return new MessageDialog(
                        session.desk().shell(),
                        TEXT.get("import").in(locale),
                        null,
                        Palette.literal(lead.in(locale) + "\n\n" + list + more),
                        kind,
                        labels.length - 1,
                        labels)
                .open();
    }
}
