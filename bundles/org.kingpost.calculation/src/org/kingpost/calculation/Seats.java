package org.kingpost.calculation;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.frames.Framework;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Seat;
import org.kingpost.calculation.members.Span;
import org.kingpost.calculation.members.Structure;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;

/** Finds, from where things stand, what each member and each structure rests on. */
final class Seats {
    private static final Messages TEXT = Messages.of(Seats.class);
    private static final Memory.Kind<Seats> ALL = new Memory.Kind<>();
    private static final Memory.Kind<SeatFinder> FINDER = new Memory.Kind<>();
    private static final Memory.Kind<Grid> GRID = new Memory.Kind<>();
    private static final Memory.Kind<List<Seat>> FOUND = new Memory.Kind<>();
    private static final Memory.Kind<List<Seat>> CLEARED = new Memory.Kind<>();

    private final List<Member> members;
    private final SeatFinder finder;
    private final Grid grid;
    private final Map<String, List<Seat>> found = new HashMap<>();

    /** By the first member of each structure. */
    private final Map<String, List<Seat>> feet = new HashMap<>();

    private final Map<String, Structure> framed = new HashMap<>();
    private final Map<String, Problem> problems = new LinkedHashMap<>();
    private final Map<String, List<String>> carriers = new HashMap<>();

    /** By carrier, the places at which something rests on it, with the length of that thing along it. */
    private final Map<String, NavigableMap<Double, Double>> loaded = new HashMap<>();

    private Seats(Assembly assembly, List<Member> members, SeatFinder finder, Memory memory) {
        this.members = members;
        this.finder = finder;
        grid = memory.of(GRID).get("", assembly.lines(), () -> new Grid(members));
        for (Structure structure : assembly.structures) {
            structure.members().forEach(member -> framed.put(member, structure));
            attempt(() -> feet.put(
                    structure.members().get(0),
                    structure.feet().stream()
                            .map(foot -> stand(assembly.byName.get(foot.member()), foot))
                            .toList()));
        }
        List<String> names = List.copyOf(assembly.byName.keySet());
        Memory.Shelf<List<Seat>> known = memory.of(FOUND);
        for (int turn = -1; turn <= 2; turn++) {
            for (int i = 0; i < names.size(); i++) {
                int index = i;
                if (members.get(i).role() != Member.Role.FRAMED
                        && turn(members.get(i).role()) == turn) {
                    attempt(() -> seat(names.get(index), index, known));
                }
            }
        }
        Memory.Shelf<List<Seat>> cleared = memory.of(CLEARED);
        found.replaceAll((name, seats) -> withClearances(name, seats, cleared));
        findCarriers(assembly, names);
        assembly.members.keySet().forEach(this::requireStated);
    }

    /** Refuses a support that misses its member, and a position that is said to rest on one that does not exist. */
    static Seats of(Project project, Assembly assembly, Memory memory) {
        Set<String> braces = new HashSet<>();
        for (Structure structure : assembly.structures) {
            if (structure instanceof Framework frames) {
                String host = frames.position();
                frames.members().stream()
                        .filter(member ->
                                !assembly.byName.get(member).position().equals(host))
                        .forEach(braces::add);
            }
        }
        SeatFinder finder = memory.of(FINDER)
                .same(
                        "",
                        new SeatFinder(
                                new Ground(project, assembly),
                                new Resting(project.getPositions(), assembly.housings),
                                braces));
        List<Member> members = List.copyOf(assembly.byName.values());
        return memory.of(ALL)
                .get(
                        "",
                        List.of(members, assembly.structures, finder),
                        () -> new Seats(assembly, members, finder, memory));
    }

    /** A bed has a seat under each load, so what may lie on one comes after all that may load it. */
    private static int turn(Member.Role role) {
        return role == Member.Role.BEAM ? 2 : role == Member.Role.SOLE_PLATE ? 1 : role == Member.Role.HIP ? -1 : 0;
    }

    /** The seats of a member that stands by itself, from its start. An upright member's second seat is its head. */
    Optional<List<Seat>> of(Member member) {
        return of(member.id());
    }

    /** The same, by the member's name. */
    Optional<List<Seat>> of(String member) {
        return Optional.ofNullable(found.get(member));
    }

    /** The seat of each foot, if all have found one. */
    Optional<List<Seat>> of(Structure structure) {
        return Optional.ofNullable(feet.get(structure.members().get(0)));
    }

    /** A member's spans; the whole of it, if it has no seats of its own. */
    List<Span> spans(Member member) {
        if (framed.containsKey(member.id())) {
            return framed.get(member.id()).spans(member.id());
        }
        return of(member).map(seats -> Span.of(member, seats)).orElse(List.of(new Span(0, member.length(), 0)));
    }

    /** The first reason of each position that does not stand. */
    Collection<Problem> problems() {
        return problems.values();
    }

    /** The other positions and the supports that a position rests on. */
    List<String> carriers(String position) {
        return carriers.getOrDefault(position, List.of());
    }

    private void findCarriers(Assembly assembly, List<String> names) {
        Map<String, Set<String>> all = new HashMap<>();
        BiConsumer<String, List<Seat>> add = (position, seats) -> {
            Set<String> own = all.computeIfAbsent(position, key -> new LinkedHashSet<>());
            for (Seat seat : seats) {
                int dot = seat.on().indexOf('.');
                own.add(
                        seat.carrier().isPresent()
                                ? seat.carrier().get().position()
                                : dot < 0 ? seat.on() : seat.on().substring(0, dot));
            }
            own.remove(position);
        };
        for (int i = 0; i < names.size(); i++) {
            add.accept(members.get(i).position(), found.getOrDefault(names.get(i), List.of()));
        }
        for (Structure structure : assembly.structures) {
            add.accept(
                    assembly.byName.get(structure.members().get(0)).position(),
                    of(structure).orElse(List.of()));
        }
        all.forEach((position, own) -> carriers.put(position, List.copyOf(own)));
    }

    private void attempt(Runnable search) {
        try {
            search.run();
        } catch (Refusal refusal) {
            problems.putIfAbsent(
                    refusal.problems().get(0).where(), refusal.problems().get(0));
        }
    }

    private void requireStated(String position) {
        Set<String> missed = new TreeSet<>(finder.resting().stated(position));
        carriers(position).forEach(missed::remove);
        missed.forEach(
                id -> problems.putIfAbsent(position, Problem.error(position, "restsOn", TEXT.get("seats.apart", id))));
    }

    private List<Member> among(int[] indices) {
        List<Member> some = new ArrayList<>(indices.length);
        for (int index : indices) {
            some.add(members.get(index));
        }
        return some;
    }

    private Seat stand(Member member, Structure.Foot foot) {
        Vector3 point = member.at(foot.at());
        Seat seat = finder.stand(member, foot, among(grid.near(point, point)));
        mark(member, seat);
        return seat;
    }

    private void seat(String name, int index, Memory.Shelf<List<Seat>> known) {
        Member member = members.get(index);
        List<Member> near = among(grid.near(index));
        NavigableMap<Double, Double> loads = turn(member.role()) > 0 && loaded.containsKey(name)
                ? new TreeMap<>(loaded.get(name))
                : Collections.emptyNavigableMap();
        Map<String, List<Seat>> hips = new HashMap<>();
        for (Member other : near) {
            if (other.role() == Member.Role.HIP) {
                of(other).ifPresent(seats -> hips.put(other.id(), seats));
            }
        }
        List<Seat> seats = known.get(
                name, List.of(member, near, loads, hips, finder), () -> finder.seats(member, near, loads, hips));
        for (Seat seat : seats) {
            mark(member, seat);
        }
        found.put(name, seats);
    }

    private List<Seat> withClearances(String name, List<Seat> seats, Memory.Shelf<List<Seat>> known) {
        double[] clear = new double[seats.size()];
        for (int i = 0; i < clear.length; i++) {
            clear[i] = seats.get(i).carrier().isPresent() ? clearance(seats.get(i)) : 0;
        }
        return known.get(name, List.of(seats, DoubleBuffer.wrap(clear)), () -> {
            List<Seat> all = new ArrayList<>();
            for (Seat seat : seats) {
                all.add(new Seat(
                        seat.at(),
                        seat.on(),
                        seat.carrier(),
                        seat.carrierAt(),
                        seat.length(),
                        seat.width(),
                        seat.kind(),
                        clear[all.size()]));
            }
            return List.copyOf(all);
        });
    }

    private double clearance(Seat seat) {
        NavigableMap<Double, Double> contacts = loaded.get(seat.on());
        double at = seat.carrierAt();
        double own = contacts.get(at);
        // More than this is of no use to any check, and would make a member depend on far neighbours.
        double clear = 2 * seat.carrier().orElseThrow().profile().h() + 0.06;
        for (int side = 0; side < 2; side++) {
            Map.Entry<Double, Double> next = side == 0
                    ? contacts.lowerEntry(at - Contact.TOUCHING)
                    : contacts.higherEntry(at + Contact.TOUCHING);
            clear = next == null ? clear : Math.min(clear, Math.abs(next.getKey() - at) - (next.getValue() + own) / 2);
        }
        return Math.max(0, clear);
    }

    private void mark(Member member, Seat seat) {
        if (seat.carrier().isPresent()) {
            boolean depthAlong = Math.abs(member.up().dot(seat.carrier().get().axis())) > 0.9;
            double length = seat.kind() == Seat.Kind.BED
                    ? seat.length().orElse(member.profile().b())
                    : depthAlong ? member.profile().h() : member.profile().b();
            loaded.computeIfAbsent(seat.on(), id -> new TreeMap<>()).merge(seat.carrierAt(), length, Math::min);
        }
    }
}
