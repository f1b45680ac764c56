package org.kingpost.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kingpost.building.ProjectFile;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Engine;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Schedules;
import org.kingpost.calculation.Snapshot;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Brand;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;

/** {@code kingpost check}: calculates projects and prints each position's governing check. */
record CheckCommand(Invocation call, Console console) {
    private static final Messages TEXT = Messages.of(CheckCommand.class);

    Exit run() {
        call.allow("--set", "--details", "--tables", "--report", "--short", "--chapters", "--letterhead", "--progress");
        List<String> files = call.operands();
        if (files.isEmpty()) {
            throw new Refusal("check", "", TEXT.get("usage.no-file", "check", Brand.launcher()));
        }
        Optional<ReportOption> report = ReportOption.of(call, console);
        if (report.isPresent() && files.size() > 1) {
            throw new Refusal("check", "", TEXT.get("report.one-file"));
        }
        if (files.size() > 1) {
            return several(files);
        }
        Checked checked = one(files.get(0), report);
        if (call.has("--json")) {
            console.json(checked.document());
        }
        return Exit.of(checked.status());
    }

    private record Checked(Status status, JsonObject document) {}

    /** Nothing of a file is kept once it is printed, and none stops the others. */
    private Exit several(List<String> files) {
        long start = System.nanoTime();
        JsonList documents = new JsonList(console);
        Tally tally = new Tally();
        Exit exit = Exit.HOLDS;
        for (int i = 0; i < files.size(); i++) {
            String file = files.get(i);
            if (Console.tellsProgress(call.has("--progress"), start)) {
                console.aside(Text.of("[" + (i + 1) + "/" + files.size() + "] " + file));
            }
            Checked checked;
            try {
                checked = one(file, Optional.empty());
            } catch (RuntimeException | StackOverflowError fault) {
                checked = refused(file, List.of(Commands.fault(fault, call.has("--debug"), console)));
                exit = Exit.FAULT;
            }
            exit = exit.orWorse(Exit.of(checked.status()));
            tally.add(file, checked.status());
            if (call.has("--json")) {
                documents.add(checked.document());
            }
            console.out().flush();
        }
        documents.end();
        if (!call.has("--json")) {
            tally.print(console);
        }
        return exit;
    }

    private Checked one(String file, Optional<ReportOption> report) {
        try {
            Project project = read(file, call);
            Results results = new Engine().calculate(Snapshot.of(project));
            JsonObject document = call.has("--json") ? new Json(console.locale()).results(results) : new JsonObject();
            if (!call.has("--json")) {
                print(file, results);
            }
            report.ifPresent(option -> option.write(project, results));
            console.problems(file + ": ", results.problems(), call.has("--json"));
            document.addProperty("file", file);
            return new Checked(results.status(), document);
        } catch (Refusal refusal) {
            return refused(file, refusal.problems());
        } catch (OutOfMemoryError exhausted) {
            return refused(file, List.of(Commands.noMemory()));
        }
    }

    private Checked refused(String file, List<Problem> problems) {
        console.problems(file + ": ", problems, call.has("--json"));
        JsonObject document = new Json(console.locale()).refusal(problems);
        document.addProperty("file", file);
        return new Checked(Status.NOT_VERIFIED, document);
    }

    /** Reads a project, changes it as {@code --set} says, and calculates it. */
    static Results calculate(Engine engine, String file, Invocation call) {
        return engine.calculate(Snapshot.of(read(file, call)));
    }

    /** Reads a project, and changes it as {@code --set} says. */
    static Project read(String file, Invocation call) {
        Project project = ProjectFile.read(Invocation.path(file));
        Invocation.pairs(call.values("--set")).forEach((path, value) -> Projects.set(project, path, value));
        return project;
    }

    void print(String file, Results results) {
        Locale locale = console.locale();
        Text verdict = results.utilisation().isPresent()
                ? TEXT.get(
                        "check.summary",
                        results.status().title(),
                        Numbers.utilisation(results.utilisation().getAsDouble(), locale))
                : results.status().title();
        console.line(Text.join(": ", file, verdict));
        List<List<String>> rows = new ArrayList<>();
        for (PositionResult position : results.positions()) {
            String governs = position.governing().map(Verdict::member).orElse("");
            String section = position.members().stream()
                    .filter(member -> governs.isEmpty() || member.id().equals(governs))
                    .findFirst()
                    .map(member -> member.profile().in(locale))
                    .orElse("");
            List<String> row = new ArrayList<>(List.of(
                    position.id(),
                    position.name(),
                    section,
                    position.status().title().in(locale)));
            position.governing().ifPresent(governing -> {
                // The combination comes last, since it may be long.
                List<String> cells = new ArrayList<>(Printout.cells(governing.check(), locale));
                cells.add(cells.remove(2));
                row.addAll(cells);
            });
            rows.add(row);
        }
        console.table("  ", rows);
        if (call.has("--tables")) {
            Schedules.all(results).forEach(new Printout(console)::listing);
        }
        for (PositionResult position : call.has("--details") ? results.positions() : List.<PositionResult>of()) {
            for (Verdict each : position.verdicts()) {
                new Printout(console).check(each.check(), Trace.EMPTY);
                console.line(Text.join("", "  ", each.reason()));
            }
        }
    }
}
