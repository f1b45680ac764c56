package org.kingpost.workbench.internal.why;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Step;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.formula.Unit;
import org.kingpost.workbench.Reason;

/** The reasons within one calculation. */
public final class StepChain {
    private static final Messages TEXT = Messages.of(StepChain.class);

    private StepChain() {}

    /**
     * The reason for a calculation's last step.
     *
     * @param beyond the causes of a value that the calculation was given
     */
    public static Reason of(Trace trace, Function<Step, List<Reason>> beyond) {
        Step step = trace.steps().get(trace.steps().size() - 1);
        List<Trace> inputs = inputs(trace.steps(), step);
        return new Reason(
                title(step),
                step.quantity(),
                "",
                typesetter -> {
                    typesetter.heading(step.symbol().meaning());
                    typesetter.steps(new Trace(List.of(step)));
                    if (!inputs.isEmpty()) {
                        typesetter.heading(TEXT.get("why.inputs"));
                        typesetter.steps(
                                new Trace(inputs.stream().map(StepChain::last).toList()));
                    }
                },
                () -> step.equation() == null
                        ? beyond.apply(step)
                        : inputs.stream().map(input -> of(input, beyond)).toList());
    }

    /** The reasons for those steps of a calculation that no later one uses; the worked ones come first. */
    static List<Reason> results(Trace before, Trace own) {
        List<Step> steps = before.then(own).steps();
        Set<Step> used = new HashSet<>();
        List<Trace> results = new ArrayList<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (own.steps().contains(steps.get(i)) && !used.contains(steps.get(i))) {
                results.add(0, new Trace(steps.subList(0, i + 1)));
            }
            inputs(steps.subList(0, i + 1), steps.get(i)).forEach(input -> used.add(last(input)));
        }
        results.sort(Comparator.comparing(trace -> last(trace).equation() == null));
        return results.stream()
                .map(trace -> of(trace, given -> workedBefore(before, given)))
                .toList();
    }

    /** The reasons for some steps of a calculation: the worked ones if there are any, without those that only repeat a value. */
    static List<Reason> matching(Trace before, Trace own, Predicate<Step> wanted) {
        List<Step> found = own.steps().stream().filter(wanted).distinct().toList();
        List<Step> worked = new ArrayList<>();
        for (Step step : found) {
            Equation equation = step.equation();
            boolean repeats = equation != null
                    && equation.expression().operands().isEmpty()
                    && worked.stream().anyMatch(earlier -> step.inputs()
                            .containsKey(earlier.symbol().id()));
            if (equation != null && !repeats) {
                worked.add(step);
            }
        }
        return (worked.isEmpty() ? found : worked)
                .stream()
                        .map(step -> after(
                                before,
                                new Trace(own.steps().subList(0, own.steps().indexOf(step) + 1))))
                        .toList();
    }

    /** The reason for the last step of a calculation that goes on from another. */
    static Reason after(Trace before, Trace own) {
        return of(
                new Trace(Stream.concat(before.steps().stream(), own.steps().stream())
                        .toList()),
                given -> workedBefore(before, given));
    }

    /** Whether two values differ by rounding at most. */
    static boolean same(double one, double other) {
        return one == other || Math.abs(one - other) <= 1e-9 * Math.abs(one);
    }

    static Text title(Step step) {
        return Text.join("  ", step.symbol().printed(), step.symbol().meaning());
    }

    static Step last(Trace trace) {
        return trace.steps().get(trace.steps().size() - 1);
    }

    /** A value that one calculation was given may be the result of another. */
    private static List<Reason> workedBefore(Trace before, Step given) {
        List<Step> steps = before.steps();
        return IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).equation() != null
                        && steps.get(i).symbol().id().equals(given.symbol().id())
                        && steps.get(i).value() == given.value())
                .limit(1)
                .boxed()
                .flatMap(i -> of(new Trace(steps.subList(0, i + 1)), step -> List.of()).causes().get().stream())
                .toList();
    }

    /** For each input of the last step, the calculation up to the step that gave it; those with a unit first. */
    private static List<Trace> inputs(List<Step> steps, Step step) {
        Set<String> needed = new HashSet<>(step.inputs().keySet());
        List<Trace> inputs = new ArrayList<>();
        for (int i = steps.size() - 2; i >= 0 && !needed.isEmpty(); i--) {
            String id = steps.get(i).symbol().id();
            if (needed.contains(id) && same(step.inputs().get(id), steps.get(i).value())) {
                needed.remove(id);
                inputs.add(new Trace(steps.subList(0, i + 1)));
            }
        }
        inputs.sort(Comparator.comparing(trace -> last(trace).symbol().unit().equals(Unit.NONE)));
        return inputs;
    }
}
