package org.kingpost.calculation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.kingpost.calculation.frames.Framework;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Structure;
import org.kingpost.calculation.members.Twins;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/**
 * A project as the members and frames that are solved one after another, each with its seats and all its loads.
 *
 * @param results of a run without the members' checks, for its load cases and its shear walls
 * @param parts in the order of the positions
 * @noreference Not API.
 */
public record Parts(Results results, List<Part> parts) {
    /** A frame, or else one member that stands by itself. */
    public record Part(Optional<Framework> framework, Structure.Loading loading) {}

    /**
     * Takes the loads down.
     *
     * @param pulse runs before each part, and may throw to end the work
     * @throws Refusal with the project's errors, if the loads of some member are not known
     */
    public static Parts of(Snapshot snapshot, Runnable pulse) {
        Map<String, Part> found = new ConcurrentHashMap<>();
        Results results = new Run(snapshot, new Memory(), task -> {
                    pulse.run();
                    Optional<Framework> framework =
                            task.structure().filter(Framework.class::isInstance).map(Framework.class::cast);
                    if (framework.isPresent() || task.structure().isEmpty()) {
                        found.put(task.name(), new Part(framework, task.loading()));
                    }
                    return framework
                            .map(own -> new Task.Done(own.unchecked(task.loading()), Map.of()))
                            .orElseGet(() -> task.run(List.of(), new Twins()));
                })
                .results();
        List<String> members = results.positions().stream()
                .flatMap(position -> position.members().stream())
                .map(Member::id)
                .toList();
        List<Part> parts =
                members.stream().filter(found::containsKey).map(found::get).toList();
        if (results.positions().stream().anyMatch(position -> position.members().isEmpty())
                || parts.stream()
                                .mapToInt(part -> part.loading().members().size())
                                .sum()
                        < members.size()) {
            Text idle = Messages.of(Parts.class).get("run.idle");
            throw new Refusal(results.problems().stream()
                    .filter(problem -> problem.isError() && !problem.message().equals(idle))
                    .toList());
        }
        return new Parts(results, parts);
    }
}
