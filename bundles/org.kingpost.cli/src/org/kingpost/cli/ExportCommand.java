package org.kingpost.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Engine;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Snapshot;
import org.kingpost.contributions.Brand;
import org.kingpost.contributions.Progress;
import org.kingpost.exchange.Ifc;
import org.kingpost.exchange.SafExport;
import org.kingpost.exchange.Spreadsheets;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;

/** {@code kingpost export}: a project as SAF or IFC, or its results as tables. The output's ending chooses. */
record ExportCommand(Invocation call, Console console) {
    private static final Messages TEXT = Messages.of(ExportCommand.class);

    Exit run() {
        call.allow("-o", "--set", "--table", "--separate", "--progress");
        if (call.operands().size() != 1 || !call.has("-o")) {
            throw new Refusal("export", "", TEXT.get("export.usage", Brand.launcher()));
        }
        String name = call.value("-o").orElseThrow();
        String ending = name.toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
        if (!name.contains(".") || !List.of("xlsx", "csv", "ifc").contains(ending)) {
            throw new Refusal(name, "", TEXT.get("export.ending"));
        }
        Path file = Invocation.path(name);
        Project project = CheckCommand.read(call.operands().get(0), call);
        Progress progress = console.progress(call.has("--progress"));
        List<Problem> problems = ending.equals("xlsx") && !call.has("--table")
                ? SafExport.write(project, call.has("--separate"), console.locale(), file, progress)
                : results(project, ending, file, progress);
        written(console, call, name, problems);
        return Exit.HOLDS;
    }

    /** Says that a file was written, and what the engineer must know of it. */
    static void written(Console console, Invocation call, String file, List<Problem> problems) {
        if (call.has("--json")) {
            JsonObject document = new JsonObject();
            document.addProperty("file", file);
            document.add("problems", Json.array(problems, new Json(console.locale())::problem));
            console.json(document);
        } else {
            console.line(TEXT.get("export.written", file));
            console.problems("", problems, false);
        }
    }

    private List<Problem> results(Project project, String ending, Path file, Progress progress) {
        call.allow("-o", "--set", "--progress", ending.equals("ifc") ? "" : "--table");
        String wanted = call.value("--table").orElse("checks").strip().toLowerCase(Locale.ROOT);
        List<String> tables = wanted.equals("all")
                ? List.copyOf(Spreadsheets.titles().keySet())
                : List.of(wanted.split("\\s*[+,]\\s*", -1));
        if (ending.equals("csv") && tables.size() > 1) {
            throw new Refusal(file.toString(), "", TEXT.get("export.one-table"));
        }
        Results results = new Engine().calculate(Snapshot.of(project));
        List<Problem> problems = new ArrayList<>();
        switch (ending) {
            case "ifc" -> problems.addAll(Ifc.write(project, results, console.locale(), file, progress));
            case "csv" -> Spreadsheets.writeCsv(results, tables.get(0), console.locale(), file);
            default -> Spreadsheets.writeWorkbook(results, tables, console.locale(), file, progress);
        }
        Spreadsheets.caveat(results).ifPresent(problems::add);
        return problems;
    }
}
