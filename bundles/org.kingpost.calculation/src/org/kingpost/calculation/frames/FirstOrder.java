package org.kingpost.calculation.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Resultant;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.analysis.Frame;
import org.kingpost.analysis.MechanismException;
import org.kingpost.analysis.Reaction;
import org.kingpost.analysis.Response;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Seat;
import org.kingpost.calculation.members.Solution;
import org.kingpost.calculation.members.Span;
import org.kingpost.calculation.members.Structure;

/** One frame, solved for each load case with its mean stiffness and the ties that this load case stretches. */
final class FirstOrder {
    /** A smaller force, in kN, is the solver's rounding. */
    private static final double NO_FORCE = 1e-11;

    final FrameModel model;
    final FrameLoads loads;
    final Structure.Loading loading;
    private final Map<LoadCase, Response> responses = new HashMap<>();

    /** The same once the joints have crept; empty if none slips. */
    private final Map<LoadCase, Response> crept = new HashMap<>();

    /** A response with its factor. */
    record Part(Response response, double factor) {}

    FirstOrder(FrameModel model, Structure.Loading loading) {
        this.model = model;
        this.loading = loading;
        loads = new FrameLoads(model, loading);
        for (LoadCase loadCase : loads.all) {
            responses.put(loadCase, model.solving(() -> solve(loads.alone(loadCase), Moduli.MEAN)));
        }
        for (LoadCase loadCase : model.slips() ? loads.all : List.<LoadCase>of()) {
            crept.put(loadCase, model.solving(() -> solve(loads.alone(loadCase), Moduli.CREPT_JOINTS)));
        }
    }

    /** A load case may compress a single tie that the weight keeps taut; the combinations then decide. */
    private Response solve(org.kingpost.analysis.LoadCase loadCase, Moduli moduli) {
        Frame frame = model.frame(moduli);
        try {
            return frame.solve(loadCase);
        } catch (MechanismException slack) {
            return frame.linear().solve(loadCase);
        }
    }

    Response response(LoadCase loadCase) {
        return responses.get(loadCase);
    }

    /** One of the six forces at a place, for each of the shared load cases. */
    double[] forces(int bar, double x, Effect effect) {
        double[] six = new double[6];
        return loads.shared.stream()
                .mapToDouble(loadCase -> {
                    model.forces(responses.get(loadCase), bar, x, true, six);
                    return six[effect.ordinal()];
                })
                .toArray();
    }

    /** By the framework's number of each node that has a foot. */
    Map<Integer, Map<LoadCase, Resultant>> reactions() {
        Map<Integer, Map<LoadCase, Resultant>> byNode = new HashMap<>();
        model.nodes.forEach((number, own) -> {
            Junction node = model.framework.nodes().get(number);
            if (node.foot().isPresent()) {
                Map<LoadCase, Resultant> byCase = new LinkedHashMap<>();
                for (LoadCase loadCase : loads.shared) {
                    Reaction reaction = responses.get(loadCase).reaction(own);
                    if (node.isSupported()
                            || reaction.force().length() + reaction.moment().length() > NO_FORCE) {
                        byCase.put(
                                loadCase,
                                new Resultant(Vectors.project(reaction.force()), Vectors.project(reaction.moment())));
                    }
                }
                byNode.put(number, byCase);
            }
        });
        return byNode;
    }

    /** A bar as its checks read it, with further load cases that are sums of responses. */
    Beam beam(int bar, List<Span> spans, Map<LoadCase, List<Part>> further) {
        Map<LoadCase, List<MemberLoad>> own = new LinkedHashMap<>(loads.on(bar));
        further.keySet().forEach(loadCase -> own.put(loadCase, List.of()));
        Function<Map<LoadCase, Response>, List<Part[]>> parts = solved -> own.keySet().stream()
                .map(loadCase -> further.containsKey(loadCase)
                        ? further.get(loadCase).toArray(Part[]::new)
                        : new Part[] {new Part(solved.get(loadCase), 1)})
                .toList();
        List<Seat> seats = new ArrayList<>();
        List<Integer> nodes = new ArrayList<>();
        List<Structure.Foot> feet = model.framework.feet();
        for (int number : model.bars.get(bar).nodes()) {
            Junction node = model.framework.nodes().get(number);
            if (node.isSupported()
                    && node.foot()
                            .orElseThrow()
                            .member()
                            .equals(model.bars.get(bar).member())) {
                seats.add(loading.seats().get(feet.indexOf(node.foot().orElseThrow())));
                nodes.add(model.nodes.get(number));
            }
        }
        Optional<Solution> later = crept.isEmpty()
                ? Optional.empty()
                : Optional.of(new BarSolution(model, bar, parts.apply(crept), nodes, Optional.empty()));
        return new Beam(
                model.members.get(bar),
                seats,
                spans,
                own,
                new BarSolution(model, bar, parts.apply(responses), nodes, later));
    }

    private record BarSolution(
            FrameModel model, int bar, List<Part[]> cases, List<Integer> seats, Optional<Solution> withCreptJoints)
            implements Solution {
        @Override
        public void forces(int loadCase, double x, boolean before, double[] six) {
            sum(loadCase, six, (response, into) -> model.forces(response, bar, x, before, into));
        }

        @Override
        public void displacement(int loadCase, double x, double[] six) {
            sum(loadCase, six, (response, into) -> model.displacement(response, bar, x, into));
        }

        @Override
        public Vector3 reaction(int loadCase, int seat) {
            Vector3 sum = Vector3.ZERO;
            for (Part part : cases.get(loadCase)) {
                sum = sum.plus(
                        Vectors.project(part.response.reaction(seats.get(seat)).force())
                                .times(part.factor));
            }
            return sum;
        }

        private void sum(int loadCase, double[] six, BiConsumer<Response, double[]> read) {
            Arrays.fill(six, 0, 6, 0);
            double[] one = new double[6];
            for (Part part : cases.get(loadCase)) {
                read.accept(part.response, one);
                for (int i = 0; i < 6; i++) {
                    six[i] += part.factor * one[i];
                }
            }
        }
    }
}
