package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kingpost.actions.Action;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Resultant;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.formula.Messages;

/**
 * The building leans by 1/70 (DIN EN 1995-1-1/NA (NA.139)), in one of four directions. The couples of all storeys add up
 * to a force at each diaphragm: a seventieth of the weight, the imposed loads and the snow that enter there.
 */
final class Sway {
    private static final Messages TEXT = Messages.of(Sway.class);
    private static final double LEAN = 1.0 / 70;
    private static final Action ACTION = Action.of("I", TEXT.get("sway.action"), Category.SWAY);
    private static final Set<Category.Kind> WEIGHTS =
            Set.of(Category.Kind.PERMANENT, Category.Kind.IMPOSED, Category.Kind.SNOW);
    private static final Memory.Kind<int[]> OWNERS = new Memory.Kind<>();
    private static final Memory.Kind<Leaning> LEANING = new Memory.Kind<>();

    /** The downward loads of one load case at one diaphragm, in all and by place. */
    private static final class Sum {
        private double down;
        private final Map<Vector3, Double> byPlace = new LinkedHashMap<>();
    }

    /** What leans on one diaphragm. */
    private record Leaning(Handover handover, Map<LoadCase, Balances.Sum> sums) {}

    private final List<Diaphragm> diaphragms;
    private final double ground;
    private final List<Handover> handovers = new ArrayList<>();

    Sway(List<Diaphragm> diaphragms, Assembly assembly) {
        this.diaphragms = diaphragms.stream()
                .sorted(Comparator.comparingDouble(Diaphragm::level))
                .toList();
        ground = assembly.walls.stream()
                .mapToDouble(wall -> wall.first().start().z())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Applies the forces for the loads on all members, and returns their load cases. */
    Set<LoadCase> apply(Assembly assembly, Collection<MemberLoading> loadings, Balances balances, Memory memory) {
        List<Object> shapes = diaphragms.stream().<Object>map(Plane::shape).toList();
        int[] owners = memory.of(OWNERS)
                .get("", List.of(assembly.lines(), shapes, ground), () -> assembly.byName.values().stream()
                        .mapToInt(this::owner)
                        .toArray());
        SortedMap<Integer, List<MemberLoading>> owned = new TreeMap<>();
        int index = 0;
        for (MemberLoading loading : loadings) {
            owned.computeIfAbsent(owners[index++], key -> new ArrayList<>()).add(loading);
        }
        List<Leaning> all = List.copyOf(owned.tailMap(0).entrySet()).parallelStream()
                .map(own -> {
                    Diaphragm diaphragm = diaphragms.get(own.getKey());
                    return memory.of(LEANING)
                            .get(
                                    diaphragm.id(),
                                    List.of(own.getValue(), diaphragm.level()),
                                    () -> leaning(diaphragm, own.getValue()));
                })
                .toList();
        Set<LoadCase> cases = new LinkedHashSet<>();
        for (Leaning leaning : all) {
            handovers.add(leaning.handover);
            leaning.sums.forEach(balances::apply);
            cases.addAll(leaning.sums.keySet());
        }
        return cases;
    }

    /** The forces on the diaphragms. */
    List<Handover> handovers() {
        return handovers;
    }

    /** A member counts at the first diaphragm that is not below it; one in the roof at the last; one on the ground at none. */
    private int owner(Member member) {
        Vector3 middle = member.at(member.length() / 2);
        if (diaphragms.isEmpty() || middle.z() < ground + Contact.TOUCHING) {
            return -1;
        }
        List<Diaphragm> over = diaphragms.stream()
                .filter(each -> each.holds(new Vector3(middle.x(), middle.y(), each.level())))
                .toList();
        List<Diaphragm> near = over.isEmpty() ? diaphragms : over;
        return diaphragms.indexOf(near.stream()
                .filter(each -> each.level() > middle.z() - Contact.TOUCHING)
                .findFirst()
                .orElse(near.get(near.size() - 1)));
    }

    private static void count(MemberLoading loading, double level, Map<LoadCase, Sum> sums) {
        Member member = loading.member();
        loading.travelling().forEach((loadCase, loads) -> {
            Category category = loadCase.action().category();
            if (category != Category.H && loadCase.role() != LoadCase.Role.LOCAL && WEIGHTS.contains(category.kind())) {
                Sum sum = sums.computeIfAbsent(loadCase, key -> new Sum());
                for (MemberLoad load : loads) {
                    double down = -load.resultant(member).force().z();
                    List<Double> places = load instanceof MemberLoad.Spread spread
                            ? List.of(
                                    0.75 * spread.from() + 0.25 * spread.to(),
                                    0.25 * spread.from() + 0.75 * spread.to())
                            : List.of(((MemberLoad.Point) load).at());
                    sum.down += down;
                    places.forEach(at -> sum.byPlace.merge(
                            member.at(at).horizontal().plus(Vector3.UP.times(level)),
                            down / places.size(),
                            Double::sum));
                }
            }
        });
    }

    /** Of load cases that exclude each other, the heaviest counts. */
    private static Leaning leaning(Diaphragm diaphragm, List<MemberLoading> loadings) {
        Map<LoadCase, Sum> byCase = new LinkedHashMap<>();
        loadings.forEach(loading -> count(loading, diaphragm.level(), byCase));
        Map<List<String>, Sum> heaviest = new LinkedHashMap<>();
        byCase.forEach((loadCase, sum) -> heaviest.merge(
                List.of(
                        loadCase.action().id(),
                        loadCase.action().category() == Category.PERMANENT ? loadCase.id() : loadCase.group()),
                sum,
                (a, b) -> b.down > a.down ? b : a));
        Map<Vector3, Double> weights = new LinkedHashMap<>();
        heaviest.values().stream()
                .filter(sum -> sum.down > 0)
                .forEach(sum -> sum.byPlace.forEach((at, down) -> weights.merge(at, down, Double::sum)));
        Leaning leaning = new Leaning(new Handover(), new LinkedHashMap<>());
        for (String way : List.of("+x", "-x", "+y", "-y")) {
            LoadCase loadCase = LoadCase.exclusive(
                    "I" + way.replace("+", "p").replace("-", "n"), ACTION, TEXT.get("sway.case", way));
            Vector3 lean = (way.endsWith("x") ? Vector3.X : Vector3.Y).times(way.startsWith("+") ? LEAN : -LEAN);
            Balances.Sum sum = Balances.Sum.NONE;
            for (Map.Entry<Vector3, Double> weight : weights.entrySet()) {
                Vector3 force = lean.times(weight.getValue());
                leaning.handover.add(diaphragm, new Handover.Push(loadCase, weight.getKey(), force));
                sum = sum.plus(Resultant.of(force, weight.getKey()));
            }
            leaning.sums.put(loadCase, sum);
        }
        return leaning;
    }
}
