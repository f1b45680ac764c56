package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Anchorage;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Situation;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Foreign;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.bracing.WallForces;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.calculation.members.Structure;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Brand;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;

/** Gathers what a run finds, and says of each position what can be said. */
final class Findings {
    private static final Messages TEXT = Messages.of(Findings.class);

    /** A smaller design force, in kN, is not worth a warning. */
    private static final double NOTICEABLE = 0.005;

    final Set<Problem> problems = new LinkedHashSet<>();
    final Map<Deck, List<Deck.Cut>> cuts = new IdentityHashMap<>();

    private final Map<String, MemberResult> solved = new HashMap<>();
    private final Map<String, List<Verdict>> verdicts = new HashMap<>();
    private final Map<String, List<Outcome>> outcomes = new HashMap<>();

    /** The positions of which some check was not made. */
    private final Set<String> incomplete = new HashSet<>();

    void add(String position, Structure.Solved result) {
        for (MemberResult member : result.members()) {
            solved.put(member.beam().member().id(), member);
            member.problems().forEach(problem -> report(position, problem));
        }
        add(position, result.outcome());
    }

    void add(String position, Outcome outcome) {
        outcome.problems().forEach(problem -> report(position, problem));
        if (!outcome.trace().steps().isEmpty()
                || outcome.checks().size()
                                + outcome.listings().size()
                                + outcome.pictures().size()
                        > 0) {
            outcomes.computeIfAbsent(position, key -> new ArrayList<>()).add(outcome);
        }
    }

    /** Whether every member has handed on its loads. */
    boolean hasSolved(Assembly assembly) {
        return solved.size() == assembly.byName.size();
    }

    private void report(String position, Problem problem) {
        problems.add(problem.orAt(position));
        if (problem.isError()) {
            incomplete.add(position);
        }
    }

    /** Checks the decks and the shear walls whose forces are known. */
    void checkBracing(Assembly assembly, List<WallForces> walls, DesignBasis basis, String annex) {
        for (Deck deck : assembly.decks) {
            incomplete.addAll(cuts.containsKey(deck) ? Set.of() : Set.of(deck.position()));
            Optional.ofNullable(cuts.get(deck))
                    .ifPresent(own -> check(deck.position(), () -> {
                        Deck.Findings found = deck.rule().check(deck, own, basis, annex);
                        add(deck.position(), found.outcome());
                        return found.verdicts();
                    }));
        }
        walls.forEach(own -> check(
                own.wall().first().position(), () -> own.wall().rule().check(own.wall(), own.force(), basis, annex)));
    }

    private void check(String position, Supplier<List<Verdict>> rule) {
        try {
            verdicts.computeIfAbsent(position, key -> new ArrayList<>()).addAll(rule.get());
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> report(position, problem));
        }
    }

    /**
     * A position's result.
     *
     * @param trusted false if something is wrong that any result may depend on
     */
    PositionResult of(Position position, List<Member> members, List<String> carriers, boolean trusted) {
        String id = Projects.placeOf(position);
        List<MemberResult> own = members.stream()
                .map(member -> solved.get(member.id()))
                .filter(Objects::nonNull)
                .toList();
        own.stream().flatMap(member -> member.details().stream()).forEach(detail -> detail.outcome()
                .problems()
                .forEach(problem -> report(id, problem.orAt(detail.element()))));
        List<Outcome> parts = Stream.concat(
                        outcomes.getOrDefault(id, List.of()).stream(), PositionResult.detailsOf(own).values().stream())
                .toList();
        List<Verdict> whole = new ArrayList<>(verdicts.getOrDefault(id, List.of()));
        Combination none = new Combination(Situation.FUNDAMENTAL, List.of(), LoadDuration.PERMANENT);
        parts.forEach(part -> part.checks()
                .forEach(check -> whole.add(new Verdict(check, members.get(0).id(), 0, none, List.of()))));
        List<Verdict> governing = Verdict.governing(
                Stream.concat(own.stream().flatMap(member -> member.verdicts().stream()), whole.stream()));
        Status status = Status.NOT_VERIFIED;
        if (trusted && own.size() == members.size() && !incomplete.contains(id)) {
            status = status(position, members, governing);
            fixings(id, own);
        }
        String kind = Placing.kindOf(position)
                .map(extension -> extension.attribute("id"))
                .orElse("");
        return new PositionResult(
                id,
                Objects.toString(position.getName(), ""),
                kind,
                status,
                members,
                own,
                status == Status.NOT_VERIFIED ? List.of() : governing,
                parts,
                carriers);
    }

    private Status status(Position position, List<Member> members, List<Verdict> governing) {
        Optional<Member> foreign = members.stream()
                .filter(member -> !member.profile().isTimber()
                        && !member.profile().isPlate()
                        && !member.profile().isBuiltUp()
                        && !member.profile().material().equals(Profile.LINK))
                .findFirst();
        String note = position instanceof Foreign marked ? Objects.toString(marked.getVerifiedElsewhere(), "") : "";
        if (foreign.isPresent() && note.isBlank()) {
            problems.add(Problem.error(
                    position.getId(),
                    "verifiedElsewhere",
                    TEXT.get("run.foreign", foreign.get().profile(), Brand.name())));
            return Status.NOT_VERIFIED;
        }
        if (foreign.isPresent()) {
            problems.add(Problem.warning(
                    position.getId(), TEXT.get("run.elsewhere", foreign.get().profile(), note)));
        }
        if (governing.stream().anyMatch(verdict -> !verdict.passed())) {
            return Status.FAILED;
        }
        if (foreign.isEmpty() && governing.isEmpty()) {
            problems.add(Problem.error(position.getId(), "", TEXT.get("run.idle")));
            return Status.NOT_VERIFIED;
        }
        return foreign.isPresent() ? Status.VERIFIED_ELSEWHERE : Status.PASSED;
    }

    /** Names the forces that the engineer has to find fasteners for. */
    private void fixings(String id, List<MemberResult> own) {
        own.stream()
                .filter(member -> member.beam().member().detailing().holdDown().isEmpty())
                .flatMap(member -> member.unfixed().stream())
                .filter(Anchorage::isNeeded)
                .map(Anchorage::force)
                .max(Comparator.comparingDouble(Governing::value))
                .ifPresent(force -> problems.add(new Problem(
                        Problem.Severity.WARNING,
                        id,
                        "holdDown",
                        TEXT.get("run.lifts", Quantity.of(force.value(), "kN"), force.combination()))));
        warn(id, "run.thrust", own.stream().mapToDouble(MemberResult::thrust));
        warn(id, "run.hangs", own.stream().mapToDouble(MemberResult::hanging));
    }

    private void warn(String id, String key, DoubleStream forces) {
        forces.filter(force -> force > NOTICEABLE)
                .max()
                .ifPresent(force -> problems.add(Problem.warning(id, TEXT.get(key, Quantity.of(force, "kN")))));
    }
}
