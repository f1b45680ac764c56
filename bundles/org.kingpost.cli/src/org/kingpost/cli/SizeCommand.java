package org.kingpost.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.kingpost.building.MaterialCopies;
import org.kingpost.building.ProjectFile;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Position;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Sizing;
import org.kingpost.calculation.Snapshot;
import org.kingpost.calculation.Status;
import org.kingpost.contributions.Brand;
import org.kingpost.contributions.Listing;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Catalogue;

/** {@code kingpost size}: chooses sections, writes the project with them, and prints what changed. */
record SizeCommand(Invocation call, Console console) {
    private static final Messages TEXT = Messages.of(SizeCommand.class);

    Exit run() {
        call.allow("--set", "-o", "--only");
        if (call.operands().size() != 1 || !call.has("-o")) {
            throw new Refusal("size", "", TEXT.get("size.usage", Brand.launcher()));
        }
        String file = call.operands().get(0);
        String out = call.value("-o").orElseThrow();
        Project project = CheckCommand.read(file, call);
        List<String> only =
                call.value("--only").map(list -> List.of(list.split("[+,]"))).orElse(List.of());
        for (String id : only) {
            if (Projects.find(project, id).filter(Position.class::isInstance).isEmpty()) {
                throw new Refusal("--only", "", TEXT.get("size.unknown", id));
            }
        }
        Sizing sizing = Sizing.of(Snapshot.of(project), id -> only.isEmpty() || only.contains(id), () -> false);
        Results results = sizing.results();
        sizing.changes().forEach(change -> change.apply(project));
        MaterialCopies.complete(project, Catalogue.installed());
        if (results.status() != Status.NOT_VERIFIED || !sizing.changes().isEmpty()) {
            ProjectFile.write(project, Invocation.path(out));
        }
        List<List<Object>> rows = sizing.changes().stream()
                .map(change -> List.<Object>of(
                        change.element(),
                        change.attribute().getName(),
                        change.before().orElse(""),
                        change.after()))
                .toList();
        Listing changes = new Listing(
                "changes",
                TEXT.get("size.changes"),
                Stream.of("element", "key", "before", "after")
                        .map(id -> new Listing.Column(id, TEXT.get("size." + id)))
                        .toList(),
                rows);
        if (call.has("--json")) {
            Json json = new Json(console.locale());
            JsonObject document = json.results(results);
            json.add(document, changes);
            console.json(document);
        } else {
            new CheckCommand(call, console).print(out, results);
            new Printout(console).listing(changes);
        }
        console.problems(
                file + ": ",
                Stream.concat(
                                sizing.stuck().stream(),
                                results.problems().stream().filter(Problem::isError))
                        .toList(),
                call.has("--json"));
        return Exit.of(results.status());
    }
}
