package org.kingpost.calculation.members;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.analysis.Axes;
import org.kingpost.analysis.Direction;
import org.kingpost.analysis.Frame;
import org.kingpost.analysis.FrameBuilder;
import org.kingpost.analysis.LoadAxes;
import org.kingpost.analysis.LoadCase;
import org.kingpost.analysis.MechanismException;
import org.kingpost.analysis.MemberResponse;
import org.kingpost.analysis.Reaction;
import org.kingpost.analysis.Response;
import org.kingpost.analysis.Restraint;
import org.kingpost.analysis.Section;
import org.kingpost.analysis.Side;
import org.kingpost.formula.Memo;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;

/** A member on its seats as the frame solver takes it: one element between each two seats, hinges and ends. */
final class BeamFrame implements Solution {
    private static final Messages TEXT = Messages.of(BeamFrame.class);
    private static final List<Direction> TRANSLATIONS = List.of(Direction.X, Direction.Y, Direction.Z);

    /** Places nearer than this, in m, differ by rounding. */
    private static final double SAME = 1e-9;

    /** A depth that changes is taken in so many steps; a taper from 1 to 3 then deflects 0.1 % too little. */
    private static final int STEPS = 48;

    /** The members of a row have one stiffness, which is factorised once. */
    private static final Memo<List<Object>, Frame> FRAMES = new Memo<>(500);

    private final Member member;
    private final double[] nodes;
    private final int[] seatNodes;
    private final List<Response> responses;
    private final MemberResponse[][] elements;

    BeamFrame(Member member, List<Seat> seats, List<List<MemberLoad>> cases, boolean shearDeformation) {
        this.member = member;
        SortedSet<Double> places = new TreeSet<>((a, b) -> Math.abs(a - b) <= SAME ? 0 : Double.compare(a, b));
        seats.forEach(seat -> places.add(seat.at()));
        places.addAll(List.of(0.0, member.length()));
        places.addAll(member.detailing().hinges());
        double step = member.length() / STEPS;
        for (int i = 1; i < STEPS && member.profile().varies(); i++) {
            if (places.subSet((i - 0.3) * step, (i + 0.3) * step).isEmpty()) {
                places.add(i * step);
            }
        }
        nodes = places.stream().mapToDouble(Double::doubleValue).toArray();
        seatNodes = seats.stream()
                .mapToInt(seat -> places.headSet(seat.at()).size())
                .toArray();
        try {
            List<Integer> hinges = member.detailing().hinges().stream()
                    .map(at -> places.headSet(at).size())
                    .toList();
            Frame frame = FRAMES.get(
                    List.of(
                            member.end().minus(member.start()),
                            member.up(),
                            member.role(),
                            member.profile(),
                            DoubleBuffer.wrap(nodes),
                            IntBuffer.wrap(seatNodes),
                            hinges,
                            shearDeformation),
                    () -> build(hinges, shearDeformation));
            responses = frame.solve(cases.stream().map(this::loadCase).toList());
        } catch (MechanismException e) {
            throw new Refusal(
                    member.position(),
                    "",
                    TEXT.get("beam.mechanism", e.nodeName(), e.direction().name()));
        } catch (IllegalArgumentException e) {
            throw new Refusal(member.position(), "", TEXT.get("beam.unsolvable", String.valueOf(e.getMessage())));
        }
        elements = new MemberResponse[cases.size()][nodes.length - 1];
        for (int i = 0; i < elements.length; i++) {
            Arrays.setAll(elements[i], responses.get(i)::member);
        }
    }

    private Frame build(List<Integer> hinges, boolean shearDeformation) {

        FrameBuilder builder = Frame.builder();
        // Measured from the member's start, so that a building far from the origin loses no digits.
        builder.node(member.id() + "/0", 0, 0, 0);
        for (int i = 1; i < nodes.length; i++) {
            Section section = member.profile()
                    .at((nodes[i - 1] + nodes[i]) / 2 / member.length())
                    .section();
            builder.node(member.id() + "/" + i, converted(member.axis().times(nodes[i])));
            builder.member(member.id(), i - 1, i, shearDeformation ? section : section.withoutShearDeformation());
            builder.orient(i - 1, converted(member.up()));
            if (hinges.contains(i)) {
                builder.joints(i - 1, Restraint.FIXED, Restraint.HINGED);
            }
        }
        boolean upright = member.role().isUpright();
        Vector3 along = upright ? member.axis() : member.axis().horizontal();
        Axes axes = Axes.of(converted(along), converted(upright ? member.up() : Vector3.UP));
        for (int i = 0; i < seatNodes.length; i++) {
            // No load twists a member, so the forks at its seats need not be modelled; one stops it from spinning.
            Restraint first = along.unit().dot(member.axis()) > 1 - 1e-12 ? Restraint.HINGED : Restraint.PINNED;
            builder.support(seatNodes[i], i == 0 ? first : Restraint.holding(Direction.Y, Direction.Z), axes);
        }
        return builder.build();
    }

    @Override
    public void forces(int loadCase, double x, boolean before, double[] six) {
        int element = element(before ? x - SAME : x + SAME);
        elements[loadCase][element].forces(within(element, x), before ? Side.BEFORE : Side.AFTER, six);
    }

    @Override
    public void displacement(int loadCase, double x, double[] six) {
        int element = element(x);
        elements[loadCase][element].localDisplacement(within(element, x), six);
    }

    @Override
    public Vector3 reaction(int loadCase, int seat) {
        Reaction reaction = responses.get(loadCase).reaction(seatNodes[seat]);
        return new Vector3(reaction.fx(), reaction.fy(), reaction.fz());
    }

    private int element(double x) {
        if (nodes.length == 2) {
            return 0;
        }
        int found = Arrays.binarySearch(nodes, x);
        return Math.max(0, Math.min(nodes.length - 2, found < 0 ? -found - 2 : found - 1));
    }

    private double within(int element, double x) {
        double length = nodes[element + 1] - nodes[element];
        double local = x - nodes[element];
        return local <= SAME ? 0 : local >= length - SAME ? length : local;
    }

    private LoadCase loadCase(List<MemberLoad> loads) {
        LoadCase.Builder builder = LoadCase.builder("");
        for (MemberLoad load : loads) {
            if (load instanceof MemberLoad.Point point) {
                add(builder, point);
            } else if (load instanceof MemberLoad.Spread spread) {
                for (int i = element(spread.from()); i <= element(spread.to()); i++) {
                    int index = i;
                    spread.between(nodes[i], nodes[i + 1]).ifPresent(part -> add(builder, index, part));
                }
            }
        }
        return builder.build();
    }

    private void add(LoadCase.Builder builder, MemberLoad.Point point) {
        int index = element(point.at());
        for (Direction direction : TRANSLATIONS) {
            double value = component(point.force(), direction);
            if (value != 0) {
                builder.point(index, LoadAxes.GLOBAL, direction, within(index, point.at()), value);
            }
        }
    }

    private void add(LoadCase.Builder builder, int index, MemberLoad.Spread spread) {
        double start = nodes[index];
        for (Direction direction : TRANSLATIONS) {
            double first = component(spread.first(), direction);
            double last = component(spread.last(), direction);
            if (first != 0 || last != 0) {
                builder.line(
                        index, LoadAxes.GLOBAL, direction, spread.from() - start, spread.to() - start, first, last);
            }
        }
    }

    private static double component(Vector3 vector, Direction direction) {
        return direction == Direction.X ? vector.x() : direction == Direction.Y ? vector.y() : vector.z();
    }

    private static org.kingpost.analysis.Vector3 converted(Vector3 vector) {
        return new org.kingpost.analysis.Vector3(vector.x(), vector.y(), vector.z());
    }
}
