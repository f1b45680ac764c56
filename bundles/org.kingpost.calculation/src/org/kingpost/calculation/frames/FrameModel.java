package org.kingpost.calculation.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.analysis.Axes;
import org.kingpost.analysis.Direction;
import org.kingpost.analysis.Frame;
import org.kingpost.analysis.FrameBuilder;
import org.kingpost.analysis.Imperfection;
import org.kingpost.analysis.InstabilityException;
import org.kingpost.analysis.Load;
import org.kingpost.analysis.LoadAxes;
import org.kingpost.analysis.MechanismException;
import org.kingpost.analysis.MemberResponse;
import org.kingpost.analysis.Response;
import org.kingpost.analysis.Restraint;
import org.kingpost.analysis.Section;
import org.kingpost.analysis.Side;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Profile;
import org.kingpost.calculation.members.Span;
import org.kingpost.calculation.members.Structure;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;

/** Some bars of a framework as the solver takes them: one element from node to node. Bars are counted among these. */
final class FrameModel {
    private static final Messages TEXT = Messages.of(FrameModel.class);
    private static final double NEAR = 1e-9;

    /** The factor on the sideways stiffness of a bar that is kept straight. */
    private static final double STRAIGHT = 1000;

    final Framework framework;
    final List<Integer> numbers;
    final List<Bar> bars;
    final List<Member> members;
    /** The solver's number for each of the framework's nodes that the bars touch. */
    final SortedMap<Integer, Integer> nodes = new TreeMap<>();

    private final double greatestCreep;
    private final int[] firstElement;
    private final Cuts[] cuts;

    private final Map<Moduli, Frame> frames = new EnumMap<>(Moduli.class);

    FrameModel(Framework framework, List<Integer> numbers, Structure.Loading loading) {
        this.framework = framework;
        this.numbers = numbers;
        bars = numbers.stream().map(framework.bars()::get).toList();
        members = numbers.stream().map(loading.members()::get).toList();
        bars.stream()
                .flatMap(bar -> bar.nodes().stream())
                .sorted()
                .distinct()
                .forEach(node -> nodes.put(node, nodes.size()));
        greatestCreep = bars.stream()
                .mapToDouble(bar -> bar.stiffness().deformationFactor())
                .max()
                .orElse(0);
        firstElement = new int[bars.size() + 1];
        cuts = new Cuts[bars.size()];
        for (int i = 0; i < bars.size(); i++) {
            Member member = members.get(i);
            if (member.profile().varies()
                    && (bars.get(i).kind() == Bar.Kind.TIE
                            || bars.get(i).stiffness().stated().isPresent())) {
                throw new Refusal(member.position(), "", TEXT.get("tapered", member.id()));
            }
            double[] junctions = bars.get(i).nodes().stream()
                    .mapToDouble(
                            node -> member.placeOf(framework.nodes().get(node).at()))
                    .toArray();
            cuts[i] = Cuts.of(member, junctions);
            firstElement[i + 1] = firstElement[i] + cuts[i].places().length - 1;
        }
    }

    /** The frame with one of its stiffnesses; use it inside {@link #solving}. */
    Frame frame(Moduli moduli) {
        boolean creeps = bars.stream().anyMatch(bar -> bar.stiffness().creep() > 0);
        return frames.computeIfAbsent(moduli == Moduli.CREEPING && !creeps ? Moduli.DESIGN : moduli, this::build);
    }

    /** Runs the solver, and words what it refuses. */
    <T> T solving(Supplier<T> work) {
        try {
            return work.get();
        } catch (MechanismException e) {
            String direction = e.direction().name();
            throw new Refusal(
                    framework.position(),
                    "",
                    e.loadCase()
                            .map(name -> TEXT.get("mechanism.under", e.nodeName(), direction, name))
                            .orElse(TEXT.get("mechanism", e.nodeName(), direction)));
        } catch (InstabilityException e) {
            throw new Refusal(
                    framework.position(),
                    "",
                    TEXT.get("unstable", members.get(0).id(), e.loadCase()));
        } catch (IllegalArgumentException e) {
            throw new Refusal(framework.position(), "", TEXT.get("unsolvable", String.valueOf(e.getMessage())));
        }
    }

    /** A bar's section, or its shallowest. */
    Section section(int bar, Moduli moduli) {
        return section(bar, members.get(bar).profile().shallowest(), moduli);
    }

    private Section section(int bar, Profile profile, Moduli moduli) {
        Bar.Stiffness stiffness = bars.get(bar).stiffness();
        Section mean = stiffness.stated().orElseGet(profile::section);
        double less = moduli.divisor(stiffness);
        double straight = isKeptStraight(bar) ? STRAIGHT : 1;
        Section section = new Section(
                mean.e() / less,
                mean.g() / less,
                mean.area(),
                mean.iy(),
                straight * mean.iz(),
                mean.it(),
                straight * mean.shearAreaY(),
                mean.shearAreaZ(),
                0);
        return moduli == Moduli.MEAN_RIGID_IN_SHEAR ? section.withoutShearDeformation() : section;
    }

    /** Whether a joint slips, and so is softer in the ultimate limit state. */
    boolean slips() {
        return bars.stream()
                .flatMap(bar -> Stream.of(bar.start(), bar.end()))
                .flatMapToDouble(joint -> Arrays.stream(joint.toArray()))
                .anyMatch(k -> k > 0 && k < Restraint.RIGID);
    }

    /** Writes the forces of a response at a place on a bar. */
    void forces(Response response, int bar, double x, boolean before, double[] six) {
        int piece = piece(bar, x, before);
        MemberResponse curves = response.member(firstElement[bar] + piece);
        curves.forces(within(x - cuts[bar].places()[piece], curves.length()), before ? Side.BEFORE : Side.AFTER, six);
        if (isKeptStraight(bar)) {
            // What holds its steps in line goes to its nodes, and bends nothing.
            Stream.of(Effect.V_Y, Effect.T, Effect.M_Z).forEach(effect -> six[effect.ordinal()] = 0);
        }
    }

    /** Writes the displacement of a response at a place on a bar, in the bar's axes. */
    void displacement(Response response, int bar, double x, double[] six) {
        int piece = piece(bar, x, true);
        MemberResponse curves = response.member(firstElement[bar] + piece);
        curves.localDisplacement(within(x - cuts[bar].places()[piece], curves.length()), six);
    }

    /** The translation of a place on a bar, in the project's axes. */
    Vector3 movement(Response response, int bar, double x) {
        double[] six = new double[6];
        displacement(response, bar, x, six);
        Member member = members.get(bar);
        return member.axis()
                .times(six[0])
                .plus(member.up().cross(member.axis()).times(six[1]))
                .plus(member.up().times(six[2]));
    }

    /** A bow along z over one span of a bar. */
    List<Imperfection> bow(int bar, Span span, double height) {
        List<Imperfection> bows = new ArrayList<>();
        for (int i = 0; i + 1 < cuts[bar].places().length; i++) {
            double from = (cuts[bar].places()[i] - span.start()) / span.length();
            double to = (cuts[bar].places()[i + 1] - span.start()) / span.length();
            if (from > -NEAR && to < 1 + NEAR) {
                bows.add(new Imperfection.Bow(firstElement[bar] + i, 0, height, from, to));
            }
        }
        return bows;
    }

    /** Adds what a load on a bar is to the solver. */
    void add(int bar, MemberLoad load, double factor, List<Load> into) {
        Member member = members.get(bar);
        Vector3 side = bars.get(bar).kind() == Bar.Kind.PLANE ? member.up().cross(member.axis()) : Vector3.ZERO;
        UnaryOperator<Vector3> kept =
                force -> force.minus(side.times(force.dot(side))).times(factor);
        if (load instanceof MemberLoad.Point point) {
            int piece = piece(bar, point.at(), true);
            double[] force = Vectors.parts(kept.apply(point.force()));
            for (int d = 0; d < 3; d++) {
                if (force[d] != 0) {
                    into.add(new Load.Point(
                            firstElement[bar] + piece,
                            LoadAxes.GLOBAL,
                            Direction.values()[d],
                            on(bar, piece, point.at()),
                            force[d]));
                }
            }
            toNodes(bar, point.at(), side.times(factor * point.force().dot(side)), into);
        } else if (load instanceof MemberLoad.Spread spread) {
            for (int i = 0; i + 1 < cuts[bar].places().length; i++) {
                int piece = i;
                spread.between(cuts[bar].places()[i], cuts[bar].places()[i + 1]).ifPresent(part -> {
                    addLine(bar, piece, part, kept, into);
                    double third = (part.to() - part.from()) / 3;
                    toNodes(
                            bar,
                            part.from() + third,
                            side.times(1.5 * third * factor * part.first().dot(side)),
                            into);
                    toNodes(
                            bar,
                            part.to() - third,
                            side.times(1.5 * third * factor * part.last().dot(side)),
                            into);
                });
            }
        } else if (load instanceof MemberLoad.OnFrame own) {
            if (member.profile().varies() && (own.load() instanceof Load.Point || own.load() instanceof Load.Line)) {
                throw new Refusal(member.position(), "", TEXT.get("tapered", member.id()));
            }
            into.add(renumbered(own.load(), firstElement[bar], factor));
        }
    }

    /** Adds a force on one of the framework's nodes. */
    void push(int node, Vector3 force, List<Load> into) {
        double[] parts = Vectors.parts(force);
        for (int d = 0; d < 3; d++) {
            into.add(new Load.Nodal(nodes.get(node), Direction.values()[d], parts[d]));
        }
    }

    private void addLine(int bar, int piece, MemberLoad.Spread part, UnaryOperator<Vector3> kept, List<Load> into) {
        double[] first = Vectors.parts(kept.apply(part.first()));
        double[] last = Vectors.parts(kept.apply(part.last()));
        for (int d = 0; d < 3; d++) {
            if (first[d] != 0 || last[d] != 0) {
                into.add(new Load.Line(
                        firstElement[bar] + piece,
                        LoadAxes.GLOBAL,
                        Direction.values()[d],
                        on(bar, piece, part.from()),
                        on(bar, piece, part.to()),
                        first[d],
                        last[d]));
            }
        }
    }

    /** Shares a force between the nearest two nodes by the lever rule. The tip of an overhang takes none. */
    private void toNodes(int bar, double x, Vector3 force, List<Load> into) {
        if (force.length() > 0) {
            List<Span> spans = bars.get(bar).spans();
            int first = spans.get(0).isCantilever() ? 1 : 0;
            int last =
                    cuts[bar].junctions().length - (spans.get(spans.size() - 1).isCantilever() ? 3 : 2);
            int piece = Math.max(first, Math.min(last, Cuts.piece(cuts[bar].junctions(), x, true)));
            double share = (x - cuts[bar].junctions()[piece])
                    / (cuts[bar].junctions()[piece + 1] - cuts[bar].junctions()[piece]);
            push(bars.get(bar).nodes().get(piece), force.times(1 - share), into);
            push(bars.get(bar).nodes().get(piece + 1), force.times(share), into);
        }
    }

    private Load renumbered(Load load, int element, double factor) {
        if (load instanceof Load.Nodal n) {
            return new Load.Nodal(nodes.get(n.node()), n.direction(), factor * n.value());
        } else if (load instanceof Load.Settlement s) {
            return new Load.Settlement(nodes.get(s.node()), s.direction(), factor * s.value());
        } else if (load instanceof Load.Point p) {
            return new Load.Point(element, p.axes(), p.direction(), p.at(), factor * p.value());
        }
        Load.Line line = (Load.Line) load;
        return new Load.Line(
                element,
                line.axes(),
                line.direction(),
                line.from(),
                line.to(),
                factor * line.fromValue(),
                factor * line.toValue());
    }

    private int piece(int bar, double x, boolean before) {
        return Cuts.piece(cuts[bar].places(), x, before);
    }

    private double on(int bar, int piece, double x) {
        return within(
                x - cuts[bar].places()[piece],
                cuts[bar].places()[piece + 1] - cuts[bar].places()[piece]);
    }

    private static double within(double x, double length) {
        return Math.max(0, Math.min(length, x));
    }

    private Frame build(Moduli moduli) {
        FrameBuilder builder = Frame.builder();
        // Measured from the first node, so that a building far from the origin loses no digits.
        Vector3 origin = framework.nodes().get(nodes.firstKey()).at();
        Axes axes = Axes.of(Vectors.solver(framework.across()), Vectors.solver(Vector3.UP));
        for (int number : nodes.keySet()) {
            Junction node = framework.nodes().get(number);
            builder.support(builder.node(node.name(), Vectors.solver(node.at().minus(origin))), node.support(), axes);
        }
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            int[] ends = ends(i, builder, origin);
            for (int piece = 0; piece + 1 < ends.length; piece++) {
                double middle = (cuts[i].places()[piece] + cuts[i].places()[piece + 1])
                        / 2
                        / members.get(i).length();
                int element = builder.member(
                        bar.member(),
                        ends[piece],
                        ends[piece + 1],
                        section(i, members.get(i).profile().at(middle), moduli));
                builder.orient(element, Vectors.solver(members.get(i).up()))
                        .joints(
                                element,
                                cuts[i].junction(piece) < 0
                                        ? Restraint.FIXED
                                        : moduli.joint(bar, piece == 0 ? bar.start() : Restraint.FIXED, greatestCreep),
                                cuts[i].junction(piece + 1) < 0
                                        ? Restraint.FIXED
                                        : moduli.joint(
                                                bar,
                                                piece + 2 == ends.length ? bar.end() : Restraint.FIXED,
                                                greatestCreep));
                if (bar.kind() == Bar.Kind.TIE) {
                    builder.tensionOnly(element);
                } else if (bar.kind() == Bar.Kind.PLANE
                        || framework.plane() && Math.abs(members.get(i).up().dot(framework.along())) < NEAR) {
                    builder.heldSideways(element);
                }
            }
        }
        return builder.build();
    }

    /** The solver's nodes along a bar. */
    private int[] ends(int bar, FrameBuilder builder, Vector3 origin) {
        Member member = members.get(bar);
        int[] ends = new int[cuts[bar].places().length];
        for (int i = 0; i < ends.length; i++) {
            int junction = cuts[bar].junction(i);
            ends[i] = junction >= 0
                    ? nodes.get(bars.get(bar).nodes().get(junction))
                    : builder.node(
                            member.id() + "/" + i,
                            Vectors.solver(member.at(cuts[bar].places()[i]).minus(origin)));
        }
        return ends;
    }

    /** A plane bar stays straight sideways between its nodes, and so must its steps. */
    private boolean isKeptStraight(int bar) {
        return bars.get(bar).kind() == Bar.Kind.PLANE
                && members.get(bar).profile().varies();
    }
}
