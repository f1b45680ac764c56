package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kingpost.actions.Action;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.RoamingLoad;
import org.kingpost.actions.geometry.Resultant;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Span;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Text;

/** The loads that lie on one member before any other has handed on its own. Immutable. */
final class MemberLoading {
    private static final Messages TEXT = Messages.of(MemberLoading.class);
    private static final Memory.Kind<MemberLoading> KIND = new Memory.Kind<>();
    private static final int PLACES_PER_SPAN = 10;

    /** A roaming load stands this far beside a seat, in m, to cause the greatest shear. */
    private static final double BESIDE = 0.001;

    /** Of a load's 53 bits. What is left is good to 1e-11. */
    private static final int DROPPED_BITS = 16;

    private final Member member;
    private final Map<LoadCase, List<MemberLoad>> travelling = new LinkedHashMap<>();
    private final Map<LoadCase, List<MemberLoad>> local = new LinkedHashMap<>();
    private final List<RoamingLoad> roaming = new ArrayList<>();

    private final List<Resultant> weight = new ArrayList<>();

    private MemberLoading(Member member, List<Shares> shares, List<OwnLoads.Placed> own) {
        this.member = member;
        List<MemberLoad> self = selfWeight(member);
        self.forEach(load -> weight.add(load.resultant(member)));
        add(LoadCase.WEIGHT, self);
        for (Shares each : shares) {
            each.travelling.forEach(this::add);
            each.local.forEach((loadCase, loads) ->
                    local.computeIfAbsent(loadCase, key -> new ArrayList<>()).addAll(loads));
            roaming.addAll(each.roaming);
        }
        own.forEach(placed -> add(placed.loadCase(), List.of(placed.load())));
    }

    /** Each member's, by its name and in the project's order. */
    static Map<String, MemberLoading> of(
            Assembly assembly, Map<String, List<Shares>> shares, OwnLoads own, Memory memory) {
        Map<String, List<OwnLoads.Placed>> placed = own.placed().stream()
                .collect(Collectors.groupingBy(load -> load.member().id()));
        Memory.Shelf<MemberLoading> known = memory.of(KIND);
        Map<String, MemberLoading> all = new LinkedHashMap<>();
        assembly.byName.forEach((name, member) -> {
            List<Shares> generated = shares.getOrDefault(name, List.of());
            List<OwnLoads.Placed> laid = placed.getOrDefault(name, List.of());
            Object kinship = laid.isEmpty() ? laid : Kinship.of(laid.stream().map(OwnLoads.Placed::loadCase));
            all.put(
                    name,
                    known.get(
                            name,
                            List.of(member, generated, laid, kinship),
                            () -> new MemberLoading(member, generated, laid)));
        });
        return all;
    }

    /** One load for each stretch over which the depth changes evenly. */
    static List<MemberLoad> selfWeight(Member member) {
        int stretches = Math.max(1, member.profile().depths().size() - 1);
        IntFunction<Vector3> weight = i ->
                Vector3.DOWN.times(member.profile().at((double) i / stretches).weight()
                        + member.detailing().weight());
        return IntStream.range(0, stretches)
                .<MemberLoad>mapToObj(i -> new MemberLoad.Spread(
                        member.length() * ((double) i / stretches),
                        member.length() * ((i + 1.0) / stretches),
                        weight.apply(i),
                        weight.apply(i + 1),
                        TEXT.get("loading.self-weight")))
                .toList();
    }

    /** The load case of a roaming load at one place. */
    static LoadCase roaming(Action action, String place, Text title) {
        return new LoadCase(action.id() + "(" + place + ")", action, title, "roaming", "", LoadCase.Role.LOCAL);
    }

    Member member() {
        return member;
    }

    private void add(LoadCase loadCase, List<MemberLoad> loads) {
        travelling.computeIfAbsent(loadCase, key -> new ArrayList<>()).addAll(loads);
    }

    /** The resultants of its own weight. */
    List<Resultant> weight() {
        return weight;
    }

    /** The loads that travel on. */
    Map<LoadCase, List<MemberLoad>> travelling() {
        return travelling;
    }

    /**
     * These and the handed loads by load case: those that travel, in the given order; then each of these with its local loads; then each
     * roaming load at the tenth points of every span and beside every seat.
     */
    Map<LoadCase, List<MemberLoad>> byCase(
            Map<LoadCase, Integer> order, List<Span> spans, List<List<Handover.Load>> handed) {
        Map<LoadCase, List<MemberLoad>> whole = new HashMap<>();
        travelling.forEach((loadCase, loads) -> whole.put(loadCase, rounded(List.of(), loads)));
        for (List<Handover.Load> loads : handed) {
            for (Handover.Load load : loads) {
                if (!load.lifts()) {
                    whole.computeIfAbsent(load.loadCase(), key -> new ArrayList<>())
                            .add(rounded(load.point()));
                }
            }
        }
        List<LoadCase> cases = new ArrayList<>(whole.keySet());
        cases.sort(Comparator.comparing(order::get));
        Map<LoadCase, List<MemberLoad>> all = new LinkedHashMap<>();
        cases.forEach(loadCase -> all.put(loadCase, List.copyOf(whole.get(loadCase))));
        local.forEach((loadCase, loads) -> all.put(
                loadCase.withLocalLoads(), List.copyOf(rounded(whole.getOrDefault(loadCase, List.of()), loads))));
        Map<Action, RoamingLoad> heaviest = new LinkedHashMap<>();
        roaming.forEach(load -> heaviest.merge(load.action(), load, (a, b) -> b.force() > a.force() ? b : a));
        for (RoamingLoad load : heaviest.values()) {
            for (double at : places(spans)) {
                Text title = TEXT.get("loading.roaming", load.label(), Quantity.of(at, "m"));
                all.put(
                        roaming(load.action(), Numbers.format(at, 3, Locale.ROOT), title),
                        List.of(new MemberLoad.Point(at, Vector3.DOWN.times(load.force()), load.label())));
            }
        }
        return all;
    }

    private static List<MemberLoad> rounded(List<MemberLoad> already, List<MemberLoad> more) {
        List<MemberLoad> all = new ArrayList<>(already);
        for (MemberLoad load : more) {
            all.add(rounded(load));
        }
        return all;
    }

    /** Loads that differ by rounding alone become equal, so that their members can be {@linkplain Twins twins}. */
    private static MemberLoad rounded(MemberLoad load) {
        if (load instanceof MemberLoad.Spread spread) {
            double size = Math.max(spread.first().length(), spread.last().length());
            return new MemberLoad.Spread(
                    spread.from(),
                    spread.to(),
                    rounded(spread.first(), size),
                    rounded(spread.last(), size),
                    spread.origin());
        }
        return load instanceof MemberLoad.Point point
                ? new MemberLoad.Point(
                        point.at(), rounded(point.force(), point.force().length()), point.origin(), point.handed())
                : load;
    }

    private static Vector3 rounded(Vector3 force, double size) {
        // Adding a power of two and a half, and taking it away again, drops the bits below its last.
        double large = Math.scalb(1.5, Math.getExponent(size) + DROPPED_BITS);
        Vector3 rounded = new Vector3(force.x() + large - large, force.y() + large - large, force.z() + large - large);
        // One that is oblique in plan would turn, and so bend its member sideways.
        return rounded.x() != 0 && rounded.y() != 0 ? force : rounded;
    }

    private static SortedSet<Double> places(List<Span> spans) {
        SortedSet<Double> places = new TreeSet<>();
        for (Span span : spans) {
            boolean freeStart = span.isCantilever() && span.start() == 0;
            double beside = Math.min(BESIDE, span.length() / 2);
            places.add(freeStart ? 0 : span.start() + beside);
            places.add(span.isCantilever() && !freeStart ? span.end() : span.end() - beside);
            for (int i = 1; i < PLACES_PER_SPAN && !span.isCantilever(); i++) {
                places.add(span.start() + span.length() * i / PLACES_PER_SPAN);
            }
        }
        return places;
    }
}
