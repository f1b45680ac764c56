package org.kingpost.calculation.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kingpost.actions.LoadCase;
import org.kingpost.analysis.Displacement;
import org.kingpost.analysis.Frame;
import org.kingpost.analysis.Reaction;
import org.kingpost.analysis.Response;
import org.kingpost.calculation.members.Span;
import org.kingpost.calculation.members.Structure;
import org.kingpost.formula.Text;

/**
 * A position's frames under each load case, unchecked.
 *
 * @param cases by the identifier of each load case that has a load on them
 */
public record Analysis(String position, Map<String, Case> cases) {
    private static final int DIVISIONS = 10;

    /**
     * What one load case does, by the names of the nodes and the members.
     *
     * @param reactions F_x to M_z in the project's axes, at each node that has a support
     * @param displacements u_x to r_z in the project's axes
     * @param forces worked out on demand, since they are most of the work
     */
    public record Case(
            Map<String, List<Double>> reactions,
            Map<String, List<Double>> displacements,
            Supplier<Map<String, List<Cut>>> forces) {}

    /** N, V_y, V_z, T, M_y and M_z at a distance from a member's start. */
    public record Cut(double x, List<Double> forces) {}

    /** Solves with the mean stiffness and without imperfections, and returns the first-order reactions to be handed on. */
    public static Structure.Solved solve(
            Framework framework,
            Structure.Loading loading,
            boolean shearDeformation,
            boolean secondOrder,
            Consumer<Analysis> found) {
        FrameModel model = new FrameModel(
                framework, IntStream.range(0, framework.bars().size()).boxed().toList(), loading);
        FirstOrder first = new FirstOrder(model, loading);
        FrameLoads loads = first.loads;
        boolean alike = shearDeformation
                && !secondOrder
                && framework.bars().stream().noneMatch(bar -> bar.kind() == Bar.Kind.TIE);
        Frame frame = model.solving(() -> model.frame(shearDeformation ? Moduli.MEAN : Moduli.MEAN_RIGID_IN_SHEAR));
        Map<String, Case> cases = new LinkedHashMap<>();
        for (LoadCase loadCase : loads.shared) {
            org.kingpost.analysis.LoadCase own = loads.alone(loadCase);
            if (loadCase.role() != LoadCase.Role.LOCAL && !own.loads().isEmpty()) {
                Response response = alike
                        ? first.response(loadCase)
                        : model.solving(() -> secondOrder ? frame.solveSecondOrder(own, List.of()) : frame.solve(own));
                cases.put(loadCase.id(), read(model, response));
            }
        }
        found.accept(new Analysis(framework.position(), cases));
        return Framework.unchecked(List.of(first));
    }

    private static Case read(FrameModel model, Response response) {
        Case found = new Case(new LinkedHashMap<>(), new LinkedHashMap<>(), () -> cuts(model, response));
        model.nodes.forEach((number, own) -> {
            Junction node = model.framework.nodes().get(number);
            Reaction r = response.reaction(own);
            Displacement u = response.displacement(own);
            if (node.isSupported() || r.force().length() + r.moment().length() > 1e-9) {
                found.reactions.put(node.name(), List.of(r.fx(), r.fy(), r.fz(), r.mx(), r.my(), r.mz()));
            }
            found.displacements.put(node.name(), List.of(u.ux(), u.uy(), u.uz(), u.rx(), u.ry(), u.rz()));
        });
        return found;
    }

    private static Map<String, List<Cut>> cuts(FrameModel model, Response response) {
        Map<String, List<Cut>> found = new LinkedHashMap<>();
        Set<Text> labels = model.bars.stream().map(Bar::label).collect(Collectors.toSet());
        double[] six = new double[6];
        for (int bar = 0; bar < model.bars.size(); bar++) {
            List<Cut> cuts = new ArrayList<>();
            for (Span span : model.bars.get(bar).spans()) {
                for (int i = 0; i <= DIVISIONS; i++) {
                    double x = span.start() + span.length() * i / DIVISIONS;
                    model.forces(response, bar, x, i > 0, six);
                    cuts.add(new Cut(x, Arrays.stream(six).boxed().toList()));
                }
            }
            Bar own = model.bars.get(bar);
            found.put(labels.size() == model.bars.size() ? own.label().in(Locale.ENGLISH) : own.member(), cuts);
        }
        return found;
    }
}
