package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Structure;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;

/**
 * Solves the members, the structures and the planes from the top down. Each hands its characteristic reactions, by load
 * case, to what carries it.
 */
final class TakeDown {
    private static final Messages TEXT = Messages.of(TakeDown.class);
    private static final Memory.Kind<List<Object>> SURROUNDINGS = new Memory.Kind<>();
    private static final Memory.Kind<Unit> UNITS = new Memory.Kind<>();
    private static final Memory.Kind<Levels> LEVELS = new Memory.Kind<>();
    private static final Memory.Kind<Handover> ENDS = new Memory.Kind<>();
    private static final Memory.Kind<Solved> SOLVED = new Memory.Kind<>();
    private static final Memory.Kind<Released> RELEASED = new Memory.Kind<>();

    /** What came of a unit or a plane. */
    private sealed interface Step {}

    private record Solved(Task task, Task.Done done, Handover handover) implements Step {}

    private record Released(List<Deck.Cut> cuts, Handover handover) implements Step {}

    /** The position is the one that the missing load should have come from. */
    private record Failed(List<Problem> problems, String position) implements Step {}

    private final Map<String, MemberLoading> loadings;
    private final Memory memory;
    private final Arrivals arrivals = new Arrivals();
    private final List<Plane> allPlanes;

    /** What decides where a seat's forces go. */
    private final List<Object> surroundings;

    private final Map<String, Unit> units = new LinkedHashMap<>();
    private final Map<String, Plane> planes = new LinkedHashMap<>();

    /** For a member of a structure, the name of that structure's unit. */
    private final Map<String, String> unitOf = new HashMap<>();

    /** For a unit or a plane whose load is not known, the position that it should have come from. */
    private final Map<String, String> unknown = new HashMap<>();

    TakeDown(Assembly assembly, Seats seats, List<Plane> all, Map<String, MemberLoading> loadings, Memory memory) {
        this.loadings = loadings;
        this.memory = memory;
        allPlanes = all;
        all.forEach(plane -> planes.put(plane.id(), plane));
        for (Structure structure : assembly.structures) {
            List<String> names = structure.members();
            names.forEach(member -> unitOf.put(member, names.get(0)));
        }
        surroundings = memory.of(SURROUNDINGS)
                .same("", List.of(all.stream().map(Plane::shape).toList(), unitOf));
        Memory.Shelf<Unit> known = memory.of(UNITS);
        assembly.byName.forEach((name, member) -> seats.of(name)
                .ifPresent(own -> units.put(
                        name,
                        known.get(
                                name,
                                List.of(member, own, surroundings),
                                () -> Unit.of(
                                        Optional.empty(),
                                        List.of(member),
                                        Collections.nCopies(own.size(), member),
                                        own,
                                        all,
                                        this::node)))));
        for (Structure structure : assembly.structures) {
            List<Member> members =
                    structure.members().stream().map(assembly.byName::get).toList();
            List<Member> held = structure.feet().stream()
                    .map(foot -> assembly.byName.get(foot.member()))
                    .toList();
            seats.of(structure)
                    .ifPresent(own -> units.put(
                            structure.members().get(0),
                            Unit.of(Optional.of(structure), members, held, own, all, this::node)));
        }
        if (units.values().stream().mapToInt(unit -> unit.names().size()).sum() < assembly.byName.size()) {
            doubtBelowLooseMembers(assembly);
        }
    }

    /** The tasks of the last run that came as far as this. */
    static List<Task> tasks(Memory memory) {
        return memory.of(SOLVED).values().stream().map(Solved::task).toList();
    }

    /** A member that does not stand may come to rest on anything of a fitting role that is no higher than itself. */
    private void doubtBelowLooseMembers(Assembly assembly) {
        Set<List<Object>> seen = new HashSet<>();
        for (Member loose : assembly.byName.values()) {
            if (!units.containsKey(node(loose.id()))
                    && seen.add(List.of(
                            loose.position(),
                            loose.role(),
                            Math.max(loose.start().z(), loose.end().z())))) {
                double top = (loose.role().isUpright()
                                ? loose.start().z()
                                : Math.max(loose.start().z(), loose.end().z()))
                        + Contact.TOUCHING;
                assembly.byName.values().stream()
                        .filter(below -> Resting.carriers(loose.role()).contains(below.role())
                                && !below.position().equals(loose.position()))
                        .filter(below -> (below.role().isUpright()
                                        ? below.end().z()
                                        : Math.min(
                                                below.start().z(), below.end().z()))
                                <= top)
                        .forEach(below -> unknown.putIfAbsent(node(below.id()), loose.position()));
                planes.keySet().forEach(plane -> unknown.putIfAbsent(plane, loose.position()));
            }
        }
    }

    /** Returns all that was handed on, beginning with the forces that are given. */
    Arrivals run(List<Handover> given, Terms terms, Function<Task, Task.Done> tasks, Findings findings) {
        given.forEach(arrivals::add);
        holdEnds();
        Map<String, Set<String>> targets = new LinkedHashMap<>();
        units.forEach((name, unit) -> targets.put(name, unit.targets()));
        planes.forEach((name, plane) -> targets.put(
                name,
                plane.targets(new LoadPath(allPlanes)).stream().map(this::node).collect(Collectors.toSet())));
        List<String> names = List.copyOf(targets.keySet());
        List<Set<String>> below = List.copyOf(targets.values());
        Levels levels = memory.of(LEVELS).get("", List.of(names, below), () -> Levels.of(names, below));
        for (List<String> level : levels.fromTop()) {
            // Those of one level are solved at once; their reactions are handed on in a fixed order.
            List<Step> steps = level.parallelStream()
                    .map(name -> attempt(name, terms, tasks))
                    .toList();
            for (int i = 0; i < level.size(); i++) {
                String name = level.get(i);
                if (steps.get(i) instanceof Solved solved) {
                    arrivals.add(solved.handover);
                    findings.add(units.get(name), solved.done.solved());
                } else if (steps.get(i) instanceof Released released) {
                    arrivals.add(released.handover);
                    planes.get(name).decks().forEach(deck -> findings.cuts.put(deck, released.cuts));
                } else if (steps.get(i) instanceof Failed failed) {
                    findings.problems.addAll(failed.problems);
                    targets.get(name).forEach(target -> unknown.putIfAbsent(target, failed.position));
                }
            }
        }
        if (!levels.ring().isEmpty()) {
            List<String> positions =
                    levels.ring().stream().map(this::position).distinct().toList();
            findings.problems.add(Problem.error(positions.get(0), "restsOn", TEXT.get("placing.ring", positions)));
        }
        return arrivals;
    }

    private void holdEnds() {
        Memory.Shelf<Handover> known = memory.of(ENDS);
        units.forEach((name, unit) -> {
            if (unit.members().get(0).role().isUpright()) {
                MemberLoading loading = loadings.get(name);
                arrivals.add(known.get(name, List.of(unit, loading, surroundings), () -> {
                    LoadPath path = new LoadPath(allPlanes);
                    path.holdEnds(loading, unit.seats());
                    return path.handover();
                }));
            }
        });
    }

    private Step attempt(String name, Terms terms, Function<Task, Task.Done> tasks) {
        String missing = unknown.get(name);
        if (missing != null) {
            Problem problem = Problem.error(position(name), "", TEXT.get("takedown.unknown", missing));
            return new Failed(missing.equals(position(name)) ? List.of() : List.of(problem), missing);
        }
        try {
            return units.containsKey(name) ? solve(name, terms, tasks) : release(planes.get(name), terms);
        } catch (Refusal refusal) {
            List<Problem> problems = refusal.orAt(position(name)).problems();
            return new Failed(
                    problems,
                    units.containsKey(name) ? position(name) : problems.get(0).where());
        }
    }

    private Solved solve(String name, Terms terms, Function<Task, Task.Done> tasks) {
        Unit unit = units.get(name);
        List<MemberLoading> own = new ArrayList<>(unit.names().size());
        List<Object> handed = new ArrayList<>(unit.names().size());
        for (String member : unit.names()) {
            own.add(loadings.get(member));
            handed.add(arrivals.at(member));
        }
        Memory.Shelf<Solved> known = memory.of(SOLVED);
        return known.get(name, List.of(unit, own, handed, terms, surroundings), () -> {
            Task task = unit.task(own, arrivals, terms);
            Task.Done done = known.last(name)
                    .filter(last -> last.task.equals(task))
                    .map(Solved::done)
                    .orElseGet(() -> tasks.apply(task));
            return new Solved(task, done, unit.handOn(done, allPlanes));
        });
    }

    private Released release(Plane plane, Terms terms) {
        List<List<Handover.Push>> pushes = arrivals.in(plane);
        return memory.of(RELEASED).get(plane.id(), List.of(plane.state(), pushes, terms, surroundings), () -> {
            PlaneForces forces = new PlaneForces();
            pushes.forEach(own -> own.forEach(push -> forces.add(push.loadCase(), push.at(), push.force())));
            LoadPath path = new LoadPath(allPlanes);
            return new Released(plane.release(forces, path), path.handover());
        });
    }

    private String node(String name) {
        return unitOf.getOrDefault(name, name);
    }

    private String position(String name) {
        return planes.containsKey(name)
                ? planes.get(name).position()
                : units.get(name).position();
    }
}
