package org.kingpost.calculation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BooleanSupplier;
import org.kingpost.calculation.frames.Analysis;
import org.kingpost.calculation.frames.Framework;
import org.kingpost.calculation.members.MemberCheck;
import org.kingpost.calculation.members.Twins;
import org.kingpost.contributions.Extension;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;

/** Calculates projects. Between two runs it keeps each piece of work, and does again only those that an edit reached. */
public final class Engine {
    private final Memory memory = new Memory();

    /** Calculates a project. Bad input and a rule's limits end up among the problems, and never throw. */
    public Results calculate(Snapshot snapshot) {
        return calculate(snapshot, () -> false);
    }

    /**
     * Calculates a project, unless it is cancelled meanwhile.
     *
     * @throws CancellationException once the supplier says true
     */
    public Results calculate(Snapshot snapshot, BooleanSupplier cancelled) {
        return run(snapshot, cancelled).results();
    }

    static List<MemberCheck> checks() {
        return Extension.all("org.kingpost.calculation.checks").stream()
                .map(extension -> extension.instance(MemberCheck.class))
                .toList();
    }

    /** The tasks of the last run. */
    synchronized List<Task> known() {
        return TakeDown.tasks(memory);
    }

    synchronized Run run(Snapshot snapshot, BooleanSupplier cancelled) {
        List<MemberCheck> checks = checks();
        Twins twins = new Twins();
        Run run = new Run(snapshot, memory, task -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            return task.run(checks, twins);
        });
        memory.finish();
        return run;
    }

    /**
     * Solves a project's frames for each load case, with their mean stiffness, and checks none of them.
     *
     * @throws Refusal if the project has an error or no frame, or if a frame cannot be solved
     */
    public static List<Analysis> analyse(Snapshot snapshot, boolean shearDeformation, boolean secondOrder) {
        Twins twins = new Twins();
        Map<String, Analysis> found = new ConcurrentSkipListMap<>();
        List<MemberCheck> checks = checks();
        Results results = new Run(snapshot, new Memory(), task -> {
                    if (task.structure().orElse(null) instanceof Framework framework) {
                        return new Task.Done(
                                Analysis.solve(
                                        framework,
                                        task.loading(),
                                        shearDeformation,
                                        secondOrder,
                                        analysis -> found.put(task.name(), analysis)),
                                Map.of());
                    }
                    return task.run(checks, twins);
                })
                .results();
        List<Problem> errors =
                results.problems().stream().filter(Problem::isError).toList();
        if (!errors.isEmpty() || found.isEmpty()) {
            throw errors.isEmpty()
                    ? new Refusal("project", "", Messages.of(Engine.class).get("engine.no-frame"))
                    : new Refusal(errors);
        }
        return List.copyOf(found.values());
    }
}
