package org.kingpost.workbench.internal.why;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.Loads;
import org.kingpost.contributions.WorkedCell;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Step;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.formula.Unit;
import org.kingpost.workbench.Reason;

/** Finds the derivations behind a generated load. */
final class GeneratedLoads {
    private static final Unit PER_AREA = Unit.of("kN/m²");
    private static final Unit PER_LENGTH = Unit.of("kN/m");

    private final Loads loads;
    private final List<Source> sources;
    private final Set<String> shapes;

    /** A generated load, with its values at its corners. */
    private record Source(LoadCase loadCase, String shape, Text label, Supplier<Stream<Quantity>> values) {}

    GeneratedLoads(Loads loads) {
        this.loads = loads;
        sources = Stream.of(
                        loads.roamingLoads().stream()
                                .map(load -> new Source(
                                        LoadCase.exclusive(load.action().id(), load.action(), load.label()),
                                        load.face().shape(),
                                        load.label(),
                                        () -> Stream.of(Quantity.of(load.force(), "kN")))),
                        loads.areaLoads().stream()
                                .map(load -> new Source(
                                        load.loadCase(),
                                        load.face().shape(),
                                        load.label(),
                                        () -> load.area().corners().stream()
                                                .map(corner -> new Quantity(
                                                        load.value().at(corner), PER_AREA)))),
                        loads.lineLoads().stream()
                                .map(load -> new Source(
                                        load.loadCase(),
                                        load.face().shape(),
                                        load.label(),
                                        () -> Stream.of(
                                                new Quantity(load.force().length(), PER_LENGTH)))))
                .flatMap(Function.identity())
                .toList();
        shapes = sources.stream().map(Source::shape).collect(Collectors.toSet());
    }

    /** Those behind the loads of a load case that have this label; an empty label stands for all. */
    List<Reason> behind(LoadCase loadCase, Text label) {
        LoadCase travelling = loads.loadCases().stream()
                .filter(other ->
                        other.equals(loadCase) || other.withLocalLoads().equals(loadCase))
                .findFirst()
                .or(() -> loads.loadCases().stream()
                        .filter(other ->
                                other.action().id().equals(loadCase.action().id()))
                        .findFirst())
                .orElse(loadCase);
        String action = travelling.action().id();
        Text named = labelOf(label, action);
        List<Source> own = sources.stream()
                .filter(source -> source.loadCase.action().id().equals(action)
                        && (label.equals(Text.EMPTY) || source.label.equals(named)))
                .toList();
        if (own.isEmpty()) {
            return List.of();
        }
        Set<String> loaded = own.stream().map(Source::shape).collect(Collectors.toSet());
        Set<Quantity> values = own.stream()
                .filter(source -> source.loadCase.equals(travelling)
                        || source.loadCase.id().equals(action))
                .flatMap(source -> source.values.get())
                .filter(value -> value.value() != 0)
                .collect(Collectors.toCollection(HashSet::new));
        // What lies on the faces says more of a load case than what hangs at their edges.
        if (values.stream().anyMatch(value -> value.unit().equals(PER_AREA))) {
            values.removeIf(value -> !value.unit().equals(PER_AREA));
        }
        Predicate<Quantity> gives = found -> values.stream()
                .anyMatch(value ->
                        value.unit().isConvertibleTo(found.unit()) && StepChain.same(value.value(), found.value()));
        List<Derivation> account = withoutOtherCases(
                loads.derivations().stream()
                        .filter(each -> each.actions().contains(action))
                        .toList(),
                travelling);
        List<Derivation> onShapes = account.stream()
                .filter(each -> !Collections.disjoint(each.elements(), loaded))
                .toList();
        Predicate<Derivation> giving = each ->
                each.outcome().trace().steps().stream().map(Step::quantity).anyMatch(gives)
                        || worked(each, gives).findAny().isPresent();
        // One load has one source; the other build-ups of its shape have nothing to do with it.
        boolean single = !label.equals(Text.EMPTY) && onShapes.stream().anyMatch(giving);
        return Stream.concat(
                        onShapes.stream()
                                .filter(each -> !single || giving.test(each))
                                .sorted(Comparator.comparing((Derivation each) -> !giving.test(each))
                                        .thenComparing(each -> !mentions(each, travelling)))
                                .map(each -> of(each, gives)),
                        account.stream().filter(this::isGeneral).map(this::of))
                .toList();
    }

    Reason of(Derivation derivation) {
        return of(derivation, value -> false);
    }

    /** A derivation, caused by those of its steps that give the load, or else by all its results. */
    private Reason of(Derivation derivation, Predicate<Quantity> gives) {
        return new Reason(
                derivation.title(),
                Text.EMPTY,
                derivation.elements().stream().findFirst().orElse(""),
                typesetter -> {
                    typesetter.heading(derivation.title());
                    typesetter.outcome(derivation.outcome());
                },
                () -> {
                    Trace before = before(derivation);
                    Trace own = derivation.outcome().trace();
                    List<Reason> giving = Stream.concat(
                                    StepChain.matching(before, own, step -> gives.test(step.quantity())).stream(),
                                    worked(derivation, gives)
                                            .distinct()
                                            .map(trace -> StepChain.after(before.then(own), trace)))
                            .toList();
                    return giving.isEmpty() ? StepChain.results(before, own) : giving;
                });
    }

    /** The derivations that one goes on from: its generator's earlier ones, for the site and for the same shape. */
    List<Derivation> earlier(Derivation derivation) {
        return loads.derivations().stream()
                .takeWhile(each -> each != derivation)
                .filter(each ->
                        !derivation.actions().isEmpty() && each.actions().equals(derivation.actions()))
                .filter(each -> isGeneral(each)
                        || each.elements().stream()
                                .anyMatch(id -> shapes.contains(id)
                                        && derivation.elements().contains(id)))
                .toList();
    }

    Trace before(Derivation derivation) {
        return earlier(derivation).stream().map(each -> each.outcome().trace()).reduce(Trace.EMPTY, Trace::then);
    }

    /** Some derivations are each for one direction, which their titles begin with as their load cases' do. */
    private static List<Derivation> withoutOtherCases(List<Derivation> account, LoadCase loadCase) {
        Function<Derivation, String> heading =
                each -> each.title().in(Locale.ROOT).replaceFirst(" \\([^(]*\\)$", "");
        Predicate<Derivation> own = each -> loadCase.title().in(Locale.ROOT).startsWith(heading.apply(each));
        boolean directed =
                account.stream().filter(GeneratedLoads::hasWorkedCells).anyMatch(own);
        return account.stream()
                .filter(each -> !directed || own.test(each) || !hasWorkedCells(each))
                .toList();
    }

    private static boolean hasWorkedCells(Derivation derivation) {
        return derivation.outcome().listings().stream()
                .flatMap(listing -> listing.rows().stream())
                .flatMap(List::stream)
                .anyMatch(WorkedCell.class::isInstance);
    }

    /** The label of the load that an origin stands for. What a load gains on a small area has more words after it. */
    private Text labelOf(Text origin, String action) {
        String words = origin.in(Locale.ROOT);
        List<Text> labels = sources.stream()
                .filter(source -> source.loadCase.action().id().equals(action))
                .map(Source::label)
                .distinct()
                .toList();
        return labels.contains(origin)
                ? origin
                : labels.stream()
                        .filter(label -> words.startsWith(label.in(Locale.ROOT) + ", "))
                        .max(Comparator.comparingInt(
                                label -> label.in(Locale.ROOT).length()))
                        .orElse(origin);
    }

    /** The working of those numbers in a derivation's tables that have one of some values. */
    private static Stream<Trace> worked(Derivation derivation, Predicate<Quantity> gives) {
        return derivation.outcome().listings().stream()
                .flatMap(listing -> listing.rows().stream().flatMap(row -> IntStream.range(0, row.size())
                        .boxed()
                        .flatMap(i -> row.get(i) instanceof WorkedCell cell
                                        && cell.stream()
                                                .anyMatch(value -> gives.test(new Quantity(
                                                        value,
                                                        listing.columns().get(i).unit())))
                                ? cell.traces().stream()
                                        .filter(trace ->
                                                gives.test(StepChain.last(trace).quantity()))
                                : Stream.<Trace>empty())));
    }

    private boolean isGeneral(Derivation derivation) {
        return Collections.disjoint(derivation.elements(), shapes);
    }

    private static boolean mentions(Derivation derivation, LoadCase loadCase) {
        return derivation.outcome().listings().stream()
                .flatMap(listing -> listing.rows().stream())
                .flatMap(List::stream)
                .anyMatch(cell -> cell.equals(loadCase.id()) || cell.equals(loadCase.title()));
    }
}
