package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Resultant;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Seat;
import org.kingpost.calculation.members.Span;
import org.kingpost.calculation.members.Structure;
import org.kingpost.formula.Text;

/**
 * A member that stands by itself, or a structure: something that is solved as one.
 *
 * @param names of its members
 * @param held the member at each seat
 * @param targets the units and the planes that it loads
 */
record Unit(
        Optional<Structure> structure,
        List<String> names,
        List<Member> members,
        List<Member> held,
        List<Seat> seats,
        Set<String> targets) {

    /** A unit that loads what lies at its seats. */
    static Unit of(
            Optional<Structure> structure,
            List<Member> members,
            List<Member> held,
            List<Seat> seats,
            List<Plane> planes,
            UnaryOperator<String> unitOf) {
        LoadPath path = new LoadPath(planes);
        Set<String> targets = new HashSet<>();
        for (int i = 0; i < seats.size(); i++) {
            path.targets(held.get(i), seats.get(i)).forEach(target -> targets.add(unitOf.apply(target)));
        }
        return new Unit(
                structure, members.stream().map(Member::id).toList(), members, held, seats, Set.copyOf(targets));
    }

    String position() {
        return members.get(0).position();
    }

    /** Its task, with its members' own loads and what has been handed to them. */
    Task task(List<MemberLoading> loadings, Arrivals arrivals, Terms terms) {
        List<Map<LoadCase, List<MemberLoad>>> loads = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            List<Span> spans =
                    structure.isPresent() ? structure.get().spans(names.get(i)) : Span.of(members.get(i), seats);
            loads.add(loadings.get(i).byCase(terms.order(), spans, arrivals.at(names.get(i))));
        }
        return new Task(
                structure,
                new Structure.Loading(members, List.copyOf(loads), seats, terms.basis(), terms.annex()),
                arrivals.lifting(names.get(0)));
    }

    /**
     * Where its reactions go.
     *
     * @throws Refusal if one goes nowhere
     */
    Handover handOn(Task.Done done, List<Plane> planes) {
        LoadPath path = new LoadPath(planes);
        for (int i = 0; i < seats.size(); i++) {
            Member member = held.get(i);
            Text origin = Text.of(member.id());
            for (Map.Entry<LoadCase, Resultant> entry :
                    done.solved().reactions().get(i).entrySet()) {
                LoadCase loadCase = entry.getKey();
                if (loadCase.role() != LoadCase.Role.LOCAL) {
                    double lifts = done.lifting().containsKey(loadCase)
                            ? done.lifting().get(loadCase).get(i)
                            : 0;
                    path.hand(
                            member,
                            seats.get(i),
                            loadCase,
                            entry.getValue().force().times(-1),
                            lifts,
                            origin);
                    path.turn(
                            member,
                            seats.get(i),
                            loadCase,
                            entry.getValue().moment().times(-1));
                }
            }
        }
        return path.handover();
    }
}
