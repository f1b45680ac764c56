package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kingpost.actions.model.Element;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Project;
import org.kingpost.contributions.Progress;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;

/**
 * Chooses the lightest stock sections and the widest fastener spacings that pass, from the top down. Each round tries the
 * choices on the members that govern, and then calculates the whole building; rounds go on until nothing changes.
 *
 * @param changes what differs from the project that was given, which is left as it was
 * @param results of the project with these changes
 * @noreference Not API.
 */
public record Sizing(List<Change> changes, Results results) {
    /**
     * A new value of a field: a number in the field's unit, or a name.
     *
     * @param before empty if the field was
     */
    public record Change(String element, EAttribute attribute, Optional<Object> before, Object after) {
        /** Makes the change in a project that has the element. */
        public void apply(Project project) {
            Projects.find(project, element).orElseThrow().eSet(attribute, after);
        }
    }

    /**
     * Sizes some positions of a project.
     *
     * @throws Refusal if a stock list cannot be read
     * @throws CancellationException once the supplier says true
     */
    public static Sizing of(Snapshot snapshot, Predicate<String> wanted, BooleanSupplier cancelled) {
        return of(snapshot, wanted, (task, done) -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        });
    }

    /** The same, with progress. How many rounds it takes is not known before, so the share is that of one round. */
    public static Sizing of(Snapshot snapshot, Predicate<String> wanted, Progress progress) {
        Project project = EcoreUtil.copy(snapshot.project());
        Results results = snapshot.problems().stream().anyMatch(Problem::isError)
                ? new Engine().calculate(snapshot, new Pulses(progress, 0))
                : new Rounds(project, wanted, progress).play();
        List<Element> before = Projects.elements(snapshot.project());
        List<Element> after = Projects.elements(project);
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            for (EAttribute attribute : before.get(i).eClass().getEAllAttributes()) {
                Object old = before.get(i).eGet(attribute);
                Object value = after.get(i).eGet(attribute);
                if (value != null && !value.equals(old)) {
                    changes.add(new Change(before.get(i).getId(), attribute, Optional.ofNullable(old), value));
                }
            }
        }
        return new Sizing(List.copyOf(changes), results);
    }

    /** An error for each position that still fails. */
    public List<Problem> stuck() {
        return results.positions().stream()
                .filter(position -> position.status() == Status.FAILED)
                .map(position -> Problem.error(
                        position.id(),
                        "",
                        Messages.of(Sizing.class)
                                .get(
                                        "sizing.stuck",
                                        position.governing()
                                                .orElseThrow()
                                                .check()
                                                .title())))
                .toList();
    }
}
