package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Collections;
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
import org.kingpost.building.Projects;
import org.kingpost.building.model.Foreign;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.bracing.ShearWall;
import org.kingpost.calculation.bracing.WallForces;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Structure;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;

/** Gathers what a run finds, by position. */
final class Findings {
    private static final Memory.Kind<Deck.Findings> DECKS = new Memory.Kind<>();
    private static final Memory.Kind<List<Verdict>> WALLS = new Memory.Kind<>();
    private static final Memory.Kind<Conclusion> CONCLUSIONS = new Memory.Kind<>();

    final Set<Problem> problems = new LinkedHashSet<>();
    final Map<Deck, List<Deck.Cut>> cuts = new IdentityHashMap<>();

    private final Map<String, MemberResult> solved = new HashMap<>();
    private final Map<String, List<Verdict>> verdicts = new HashMap<>();
    private final Map<String, List<Outcome>> outcomes = new HashMap<>();

    /** The positions of which some check was not made. */
    private final Set<String> incomplete = new HashSet<>();

    private final Memory memory;

    Findings(Memory memory) {
        this.memory = memory;
    }

    void add(Unit unit, Structure.Solved result) {
        for (MemberResult member : result.members()) {
            solved.put(
                    unit.structure().isEmpty()
                            ? unit.names().get(0)
                            : member.beam().member().id(),
                    member);
            member.problems().forEach(problem -> report(unit.position(), problem));
        }
        if (unit.structure().isPresent()) {
            add(unit.position(), result.outcome());
        }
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
    void checkBracing(Assembly assembly, List<WallForces> walls, Terms terms) {
        for (Deck deck : assembly.decks) {
            List<Deck.Cut> own = cuts.get(deck);
            if (own == null) {
                incomplete.add(deck.position());
                continue;
            }
            check(deck.position(), () -> {
                Deck.Findings found = memory.of(DECKS)
                        .get(deck.ribs().get(0).id(), List.of(deck, new Memory.Very(own), terms), () -> deck.rule()
                                .check(deck, own, terms.basis(), terms.annex()));
                add(deck.position(), found.outcome());
                return found.verdicts();
            });
        }
        for (WallForces own : walls) {
            ShearWall wall = own.wall();
            // The order of the load cases counts, which a map's equality leaves out.
            List<Object> inputs = List.of(own, own.force().cases(), terms);
            check(wall.first().position(), () -> memory.of(WALLS)
                    .get(wall.id(), inputs, () -> wall.rule().check(wall, own.force(), terms.basis(), terms.annex())));
        }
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
        List<MemberResult> own = new ArrayList<>();
        for (Member member : members) {
            Optional.ofNullable(solved.get(member.id())).ifPresent(own::add);
        }
        Conclusion.Evidence evidence = new Conclusion.Evidence(
                id,
                Objects.toString(position.getName(), ""),
                Placing.kindOf(position)
                        .map(extension -> extension.attribute("id"))
                        .orElse(""),
                position instanceof Foreign marked ? Objects.toString(marked.getVerifiedElsewhere(), "") : "",
                members,
                Collections.unmodifiableList(own),
                verdicts.getOrDefault(id, List.of()),
                outcomes.getOrDefault(id, List.of()),
                carriers,
                trusted && !incomplete.contains(id));
        Conclusion conclusion = memory.of(CONCLUSIONS).get(id, List.of(evidence), () -> new Conclusion(evidence));
        problems.addAll(conclusion.problems);
        return conclusion.result;
    }
}
