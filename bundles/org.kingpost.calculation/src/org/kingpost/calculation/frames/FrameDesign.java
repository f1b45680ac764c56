package org.kingpost.calculation.frames;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.Action;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Scheme;
import org.kingpost.actions.combination.Situation;
import org.kingpost.actions.combination.Term;
import org.kingpost.analysis.Frame;
import org.kingpost.analysis.Load;
import org.kingpost.analysis.Response;
import org.kingpost.calculation.MemberResult;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Trace;

/**
 * Checks one frame. If it fails the 10 % rule, or has ties, slipping joints or girders to steady, each combination that
 * governs to first order is solved again on the deformed, imperfect frame. What that adds becomes a load case of its
 * own, which acts in this combination only, and the checks run once more.
 */
final class FrameDesign {
    private static final Messages TEXT = Messages.of(FrameDesign.class);
    private static final Action DEFORMATION =
            Action.of("II", TEXT.get("increment.action"), Category.OTHER).lasting(LoadDuration.PERMANENT);
    private static final Set<Situation> ULTIMATE =
            Set.of(Situation.FUNDAMENTAL, Situation.ACCIDENTAL, Situation.SEISMIC);

    /** A combination with its increment as the last term, and the responses that this is the sum of. */
    private record State(Combination combination, LoadCase increment, List<FirstOrder.Part> parts) {}

    private final FirstOrder frame;
    private final FrameModel model;
    private final CriticalLoad critical;
    private final Steadying steadying;
    private final Imperfections imperfections;
    private final List<State> states = new ArrayList<>();
    private final List<Check> bracing = new ArrayList<>();
    private final List<MemberResult> results;

    FrameDesign(FirstOrder frame, BiFunction<Beam, DesignBasis, MemberResult> checks) {
        this.frame = frame;
        model = frame.model;
        critical = new CriticalLoad(frame);
        critical.lowest.filter(found -> found.buckling().factor() <= 1).ifPresent(found -> {
            throw new Refusal(
                    model.framework.position(),
                    "",
                    TEXT.get(
                            "buckles",
                            critical.mostMoved(found),
                            found.combination(),
                            found.buckling().factor()));
        });
        steadying = new Steadying(model);
        imperfections = new Imperfections(
                model, critical.lowest.map(found -> found.buckling().mode()));
        List<MemberResult> first = check(checks);
        if (critical.factor() < CriticalLoad.TEN_PERCENT
                || !steadying.isEmpty()
                || model.slips()
                || model.bars.stream().anyMatch(bar -> bar.kind() == Bar.Kind.TIE)) {
            governing(first).forEach(combination -> model.solving(() -> states.addAll(deform(combination))));
        }
        results = states.isEmpty() ? first : check(checks);
    }

    FirstOrder firstOrder() {
        return frame;
    }

    CriticalLoad critical() {
        return critical;
    }

    List<MemberResult> results() {
        return results;
    }

    /** The imperfections, if it was solved to second order. */
    Optional<Trace> imperfections() {
        return states.isEmpty() ? Optional.empty() : Optional.of(imperfections.trace());
    }

    /** The deflection of the bracing in each state. */
    List<Check> bracing() {
        return bracing;
    }

    /** The basis with the second-order combinations that a bar has all the load cases of. */
    DesignBasis basis(int bar) {
        return frame.loading
                .basis()
                .with(statesOf(bar).stream().map(State::combination).toList());
    }

    private List<State> statesOf(int bar) {
        return states.stream()
                .filter(state -> state.combination.terms().stream()
                        .map(Term::loadCase)
                        .allMatch(each ->
                                each == state.increment || frame.loads.on(bar).containsKey(each)))
                .toList();
    }

    private List<MemberResult> check(BiFunction<Beam, DesignBasis, MemberResult> checks) {
        return IntStream.range(0, model.bars.size())
                .parallel()
                .mapToObj(bar -> {
                    Map<LoadCase, List<FirstOrder.Part>> increments = new LinkedHashMap<>();
                    statesOf(bar).forEach(state -> increments.put(state.increment, state.parts));
                    return checks.apply(
                            frame.beam(bar, critical.spans(bar, !states.isEmpty()), increments), basis(bar));
                })
                .toList();
    }

    private Set<Combination> governing(List<MemberResult> first) {
        Set<Combination> found = new LinkedHashSet<>(critical.candidates);
        Set<LoadCase> known = Set.copyOf(frame.loads.all);
        first.stream()
                .flatMap(result -> result.verdicts().stream())
                .map(Verdict::combination)
                .filter(combination -> ULTIMATE.contains(combination.situation())
                        && combination.terms().stream().map(Term::loadCase).allMatch(known::contains))
                .forEach(found::add);
        model.solving(() -> found.addAll(forBracing()));
        Set<Object> seen = new HashSet<>();
        found.removeIf(combination -> combination.terms().isEmpty()
                || !seen.add(List.of(combination.situation(), Set.copyOf(combination.terms()))));
        return found;
    }

    /**
     * The combinations that pull each tie most and push each strut most. Weight and snow do so only through the
     * girders that they bend, which the first-order forces do not show.
     */
    private Set<Combination> forBracing() {
        Set<Combination> found = new LinkedHashSet<>();
        Scheme scheme = frame.loading.basis().ultimate(frame.loads.shared);
        Frame mean = model.frame(Moduli.MEAN);
        double[] weights = frame.loads.shared.stream().mapToDouble(this::weight).toArray();
        Governing heaviest = scheme.greatest(weights).orElseThrow();
        List<Response> steadied = new ArrayList<>();
        if (!steadying.isEmpty() && heaviest.value() > 0) {
            List<Trace> loads = steadying.under(
                    mean.solve(frame.loads.combined("", heaviest.combination().terms(), List.of())));
            Stream.of(1, -1)
                    .forEach(sense -> steadied.add(mean.solve(
                            frame.loads.combined("", List.of(), steadying.loads(loads, sense / heaviest.value())))));
        }
        double[] six = new double[6];
        for (int bar = 0; bar < model.bars.size(); bar++) {
            Bar.Kind kind = model.bars.get(bar).kind();
            double[] forces = frame.forces(bar, 0, Effect.N);
            double sense = kind == Bar.Kind.TIE ? 1 : -1;
            double perWeight = 0;
            for (Response response : steadied) {
                model.forces(response, bar, 0, false, six);
                perWeight = Math.max(perWeight, sense * six[0]);
            }
            double share = perWeight;
            if (kind == Bar.Kind.TIE) {
                scheme.least(forces)
                        .filter(least -> least.value() < -1e-6)
                        .ifPresent(least -> found.add(least.combination()));
            }
            if (kind != Bar.Kind.PLANE && share > 0) {
                scheme.greatest(IntStream.range(0, forces.length)
                                .mapToDouble(i -> sense * forces[i] + share * weights[i])
                                .toArray())
                        .ifPresent(most -> found.add(most.combination()));
            }
        }
        return found;
    }

    /** The downward sum of a load case. */
    private double weight(LoadCase loadCase) {
        return model.nodes.values().stream()
                .mapToDouble(node -> frame.response(loadCase).reaction(node).fz())
                .sum();
    }

    private List<State> deform(Combination combination) {
        Frame design = model.frame(critical.moduli(combination));
        String name = CriticalLoad.name(combination);
        Response straight = design.solve(frame.loads.combined(name, combination.terms(), List.of()));
        List<Trace> steadied = steadying.under(straight);
        List<State> found = new ArrayList<>();
        for (Imperfections.Shape shape : imperfections.under(straight)) {
            List<Load> more = steadying.loads(steadied, shape.along());
            Response deformed = design.solveSecondOrder(
                    frame.loads.combined(name, combination.terms(), more), shape.imperfections());
            LoadCase increment = new LoadCase(
                    "II" + (states.size() + found.size() + 1),
                    DEFORMATION,
                    TEXT.get("increment.case", combination),
                    "",
                    "",
                    LoadCase.Role.INCREMENT);
            List<FirstOrder.Part> parts = new ArrayList<>(List.of(new FirstOrder.Part(deformed, 1)));
            combination
                    .terms()
                    .forEach(term -> parts.add(new FirstOrder.Part(frame.response(term.loadCase()), -term.factor())));
            List<Term> terms = Stream.concat(combination.terms().stream(), Stream.of(new Term(increment, 1)))
                    .toList();
            Combination whole = new Combination(combination.situation(), terms, combination.duration());
            found.add(new State(whole, increment, parts));
            steadying.deflection(steadied, deformed).ifPresent(check -> bracing.add(check.at(whole, check.place())));
        }
        return found;
    }
}
