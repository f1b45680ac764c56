package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.Situation;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.bracing.ShearWall;
import org.kingpost.calculation.bracing.WallForces;
import org.kingpost.calculation.frames.Framework;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberCheck;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Seat;
import org.kingpost.calculation.members.Structure;
import org.kingpost.calculation.members.Twins;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.formula.Memo;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Catalogue;

/**
 * Tries a changed position without calculating the building: it works again the members and the bracing that govern the
 * position, or that rest on it, under the loads that they last had.
 */
final class Trial {
    /** Something that is worked again. */
    private interface Witness {

        List<Verdict> verdicts();
    }

    private final Placing placing;
    private final Run run;
    private final Results results;
    private final Map<String, Task> tasks = new HashMap<>();
    private final List<MemberCheck> checks = Engine.checks();
    private final String annex;

    /** Later rounds try much the same again. */
    private final Memo<Task, Structure.Solved> tried;

    Trial(Project project, Run run, Results results, Collection<Task> known, Memo<Task, Structure.Solved> tried) {
        this.tried = tried;
        this.placing = new Placing(project, Catalogue.installed(), Optional.empty());
        this.run = run;
        this.results = results;
        this.annex = project.getAnnex();
        known.forEach(each -> each.loading().members().forEach(member -> tasks.put(member.id(), each)));
    }

    /**
     * For each choice of a dial, a way to find its utilisations by witness and check. It leaves the dial at the choice.
     * The way ends at the first failure, unless it is asked for all; a choice that is refused gives an infinite one.
     */
    BiFunction<List<?>, Boolean, Map<String, Double>> of(String position, Dial dial) {
        Map<String, Witness> witnesses = witnesses(position, dial);
        List<String> order = new ArrayList<>(witnesses.keySet());
        return (choice, all) -> {
            Map<String, Double> found = new LinkedHashMap<>();
            set(dial, choice);
            try {
                placing.membersOf(position);
                for (String name : List.copyOf(order)) {
                    // A hold-down is the engineer's to choose; heavier timber is no cure for it.
                    witnesses.get(name).verdicts().stream()
                            .filter(verdict -> !verdict.id().equals("anchorage"))
                            .forEach(verdict ->
                                    found.merge(name + " " + verdict.id(), verdict.utilisation(), Math::max));
                    if (!all && found.values().stream().anyMatch(utilisation -> utilisation > 1)) {
                        order.remove(name);
                        order.add(0, name);
                        break;
                    }
                }
            } catch (Refusal refusal) {
                return Map.of("", Double.POSITIVE_INFINITY);
            }
            return found;
        };
    }

    /** Those that differ between the dial's heaviest choices; each check's governing one of every section and role. */
    private Map<String, Witness> witnesses(String position, Dial dial) {
        Map<String, Witness> all = new LinkedHashMap<>();
        Map<List<Object>, Verdict> governing = new LinkedHashMap<>();
        Set<String> touched = touched(position, dial);
        for (PositionResult each : results.positions()) {
            boolean own = each.id().equals(position);
            for (MemberResult solved :
                    own || each.restsOn().contains(position) ? each.solved() : List.<MemberResult>of()) {
                Member member = solved.beam().member();
                boolean changed = touched.contains(member.id());
                if (changed || solved.beam().seats().stream().anyMatch(seat -> touched.contains(seat.on()))) {
                    solved.verdicts().stream()
                            .filter(verdict -> changed || verdict.id().startsWith("bearing"))
                            .forEach(verdict -> governing.merge(
                                    List.of(each.id(), member.role(), member.profile(), verdict.id()),
                                    verdict,
                                    Verdict::higher));
                    if (changed && !solved.problems().isEmpty()) {
                        all.put(tasks.get(member.id()).name(), member(tasks.get(member.id()), true));
                    }
                }
            }
        }
        governing
                .values()
                .forEach(verdict -> all.put(
                        tasks.get(verdict.member()).name(),
                        member(tasks.get(verdict.member()), touched.contains(verdict.member()))));
        if (touched.contains("")) {
            results.walls().stream()
                    .filter(wall -> wall.wall().first().position().equals(position))
                    .forEach(wall -> all.put(wall.wall().id(), wall(position, wall)));
            List<Deck> decks = run.assembly().decks.stream()
                    .filter(deck -> deck.position().equals(position))
                    .toList();
            IntStream.range(0, decks.size())
                    .forEach(i -> all.put(position + "/deck" + i, deck(position, i, run.cuts(decks.get(i)))));
        }
        return all;
    }

    /** The names of the members that a dial changes, and an empty name if it changes the bracing. */
    private Set<String> touched(String position, Dial dial) {
        List<Member> members = run.assembly().members.getOrDefault(position, List.of());
        List<List<Optional<Object>>> states = new ArrayList<>();
        for (int i = dial.choices().size() - 1; i >= 0 && states.size() < 2; i--) {
            set(dial, dial.choices().get(i));
            try {
                Assembly parts = placing.partsOf(position);
                Object rules = List.of(
                        parts.walls.stream().map(ShearWall::rule).toList(),
                        parts.decks.stream().map(Deck::rule).toList());
                states.add(Stream.concat(
                                members.stream().map(member -> now(member).<Object>map(Member::profile)),
                                Stream.of(Optional.of(rules)))
                        .toList());
            } catch (Refusal refusal) {
                // A choice that cannot be built shows nothing about what the dial changes.
                placing.forget();
            }
        }
        return IntStream.rangeClosed(0, members.size())
                .filter(i -> states.size() < 2
                        || !states.get(0).get(i).equals(states.get(1).get(i)))
                .mapToObj(i -> i < members.size() ? members.get(i).id() : "")
                .collect(Collectors.toSet());
    }

    private void set(Dial dial, List<?> choice) {
        dial.set(choice);
        placing.forget();
    }

    /** The member that now stands where one stood. */
    private Optional<Member> now(Member old) {
        List<Member> members = placing.membersOf(old.position());
        return Stream.concat(members.stream().skip(old.number() - 1).limit(1), members.stream())
                .filter(member -> member.role() == old.role()
                        && member.start().equals(old.start())
                        && member.end().equals(old.end()))
                .findFirst();
    }

    private Witness member(Task task, boolean whole) {
        return () -> {
            Structure.Loading old = task.loading();
            List<Member> members = old.members().stream()
                    .flatMap(member -> now(member).stream())
                    .toList();
            if (members.size() < old.members().size()) {
                return List.of();
            }
            Optional<Structure> structure = task.structure().flatMap(unused -> structure(members));
            List<Seat> seats = old.seats().stream()
                    .map(seat -> structure.isPresent() ? seat : seat(members.get(0), seat))
                    .toList();
            List<Map<LoadCase, List<MemberLoad>>> loads = IntStream.range(0, members.size())
                    .mapToObj(i -> reweighed(old.loads().get(i), old.members().get(i), members.get(i)))
                    .toList();
            Task changed = new Task(
                    structure, new Structure.Loading(members, loads, seats, old.basis(), annex), task.lifting());
            Structure.Solved solved =
                    tried.get(changed, () -> changed.run(checks, new Twins()).solved());
            List<Problem> errors = Stream.concat(
                            solved.members().stream().flatMap(member -> member.problems().stream()),
                            solved.outcome().problems().stream())
                    .filter(Problem::isError)
                    .toList();
            if (whole && !errors.isEmpty()) {
                throw new Refusal(errors);
            }
            Combination none = new Combination(Situation.FUNDAMENTAL, List.of(), LoadDuration.PERMANENT);
            return Stream.concat(
                            solved.members().stream().flatMap(member -> member.verdicts().stream()),
                            solved.outcome().checks().stream()
                                    .map(check -> new Verdict(check, task.name(), 0, none, List.of())))
                    .filter(verdict -> whole || verdict.id().startsWith("bearing"))
                    .toList();
        };
    }

    /** The structure that these members now form, with the braces that join it. */
    private Optional<Structure> structure(List<Member> members) {
        List<Structure> all = new ArrayList<>();
        members.stream()
                .map(Member::position)
                .distinct()
                .forEach(position -> all.addAll(placing.partsOf(position).structures));
        Framework.join(all);
        return all.stream()
                .filter(each -> each.members().get(0).equals(members.get(0).id()))
                .findFirst();
    }

    private Seat seat(Member member, Seat old) {
        Seat sized = old.carrier()
                .flatMap(this::now)
                .map(carrier -> new Contact(member, carrier, old.at(), old.at()).seat(old.at(), old.kind()))
                .orElse(old);
        return new Seat(
                old.at(),
                old.on(),
                sized.carrier(),
                old.carrierAt(),
                old.kind() == Seat.Kind.BED ? old.length() : sized.length(),
                old.carrier().isEmpty() ? member.profile().b() : sized.width(),
                old.kind(),
                old.clear());
    }

    private static Map<LoadCase, List<MemberLoad>> reweighed(
            Map<LoadCase, List<MemberLoad>> loads, Member old, Member member) {
        List<MemberLoad> before = MemberLoading.selfWeight(old);
        List<MemberLoad> after = MemberLoading.selfWeight(member);
        Map<LoadCase, List<MemberLoad>> copy = new LinkedHashMap<>(loads);
        copy.put(
                LoadCase.WEIGHT,
                loads.get(LoadCase.WEIGHT).stream()
                        .map(load -> before.contains(load) ? after.get(before.indexOf(load)) : load)
                        .toList());
        return copy;
    }

    private Witness wall(String position, WallForces old) {
        return () -> placing.partsOf(position).walls.stream()
                .filter(wall -> wall.id().equals(old.wall().id()))
                .flatMap(wall ->
                        wall.rule().check(wall, old.force(), results.basis().orElseThrow(), annex).stream())
                .toList();
    }

    private Witness deck(String position, int index, List<Deck.Cut> cuts) {
        return () -> {
            Deck deck = placing.partsOf(position).decks.get(index);
            return cuts.isEmpty()
                    ? List.of()
                    : deck.rule()
                            .check(deck, cuts, results.basis().orElseThrow(), annex)
                            .verdicts();
        };
    }
}
