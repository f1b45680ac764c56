package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.combination.Anchorage;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Term;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Span;

/**
 * Static equilibrium weighs the parts of the weight that lift a seat apart from those that hold it down. A member's
 * weight is parted span by span, and what came from above keeps its parting, so the part that lifts is never taken too
 * small.
 */
final class Lifting {
    private static final double NO_FORCE = 1e-9;

    private Lifting() {}

    /**
     * For each permanent load case and seat, the sum of the parts that lift.
     *
     * @param above the lifting parts that members above have handed down, as upward loads
     */
    static Map<LoadCase, List<Double>> parts(Beam beam, Map<LoadCase, List<MemberLoad>> above) {
        Map<LoadCase, List<Double>> parts = new LinkedHashMap<>();
        beam.loads().forEach((loadCase, loads) -> {
            if (loadCase.action().category() == Category.PERMANENT) {
                List<MemberLoad> all = new ArrayList<>(loads);
                for (MemberLoad load : above.getOrDefault(loadCase, List.of())) {
                    MemberLoad.Point up = (MemberLoad.Point) load;
                    all.addAll(
                            List.of(up, new MemberLoad.Point(up.at(), up.force().times(-1), up.origin())));
                }
                // On a single span or a bed, what only presses down lifts nothing.
                boolean pressed = (beam.spans().size() == 1 || beam.isBedded())
                        && all.stream().allMatch(Lifting::presses);
                List<List<Vector3>> reactions = pressed ? List.of() : beam.reactions(bySpanAndSense(all, beam.spans()));
                parts.put(
                        loadCase,
                        IntStream.range(0, beam.seats().size())
                                .mapToObj(seat -> reactions.stream()
                                        .mapToDouble(piece ->
                                                Math.max(0, -piece.get(seat).z()))
                                        .sum())
                                .toList());
            }
        });
        return parts;
    }

    /** Whether a seat lifts, local loads included. */
    static Anchorage at(Beam beam, int seat, Map<LoadCase, List<Double>> parts, DesignBasis basis) {
        Map<LoadCase, Double> lifting = new LinkedHashMap<>();
        for (int i = 0; i < beam.cases().size(); i++) {
            LoadCase loadCase = beam.cases().get(i);
            double part = parts.containsKey(loadCase) ? parts.get(loadCase).get(seat) : 0;
            double whole = -beam.reaction(i, seat).z();
            // An accident that holds down makes no situation. Any other case is kept, so that seats share their
            // schemes.
            Category.Kind kind = loadCase.action().category().kind();
            if (whole > 0 || kind != Category.Kind.ACCIDENTAL && kind != Category.Kind.SEISMIC) {
                lifting.put(part > NO_FORCE ? partOf(loadCase, "↓") : loadCase, whole - part);
            }
            if (part > NO_FORCE) {
                lifting.put(partOf(loadCase, "↑"), part);
            }
        }
        return Anchorage.of(
                basis.own().isEmpty() ? basis : withParts(basis, lifting.keySet()),
                List.copyOf(lifting.keySet()),
                lifting.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The engineer's own combinations give both parts of a weight the factor that they give the whole. */
    private static DesignBasis withParts(DesignBasis basis, Set<LoadCase> cases) {
        List<Combination> own = new ArrayList<>();
        for (Combination whole : basis.own()) {
            List<Term> terms = whole.terms().stream()
                    .flatMap(term -> cases.contains(partOf(term.loadCase(), "↑"))
                            ? Stream.of("↓", "↑").map(sense -> new Term(partOf(term.loadCase(), sense), term.factor()))
                            : Stream.of(term))
                    .toList();
            own.add(new Combination(whole.situation(), terms, whole.duration()));
        }
        return new DesignBasis(
                basis.annex(),
                basis.consequenceClass(),
                basis.workingLife(),
                basis.snowWithWindRule(),
                basis.controlledWeights(),
                own,
                basis.column());
    }

    private static boolean presses(MemberLoad load) {
        List<Vector3> forces = load instanceof MemberLoad.Spread spread
                ? List.of(spread.first(), spread.last())
                : List.of(((MemberLoad.Point) load).force());
        return forces.stream()
                .allMatch(force -> force.z() <= 0 && force.horizontal().length() < NO_FORCE);
    }

    private static LoadCase partOf(LoadCase whole, String sense) {
        return new LoadCase(whole.id() + sense, whole.action(), whole.title(), "", "", whole.role());
    }

    private static List<List<MemberLoad>> bySpanAndSense(List<MemberLoad> loads, List<Span> spans) {
        Map<Integer, List<MemberLoad>> pieces = new TreeMap<>();
        for (MemberLoad load : loads) {
            for (int i = 0; i < spans.size(); i++) {
                Span span = spans.get(i);
                int key = 2 * i;
                if (load instanceof MemberLoad.Spread spread) {
                    spread.between(span.start(), span.end()).ifPresent(piece -> pieces.computeIfAbsent(
                                    key + (piece.first().z() + piece.last().z() > 0 ? 1 : 0),
                                    unused -> new ArrayList<>())
                            .add(piece));
                } else if (load instanceof MemberLoad.Point point
                        && (point.at() <= span.end() || i == spans.size() - 1)) {
                    pieces.computeIfAbsent(key + (point.force().z() > 0 ? 1 : 0), unused -> new ArrayList<>())
                            .add(point);
                    break;
                }
            }
        }
        return List.copyOf(pieces.values());
    }
}
