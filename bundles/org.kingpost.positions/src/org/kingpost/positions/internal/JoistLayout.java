package org.kingpost.positions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.kingpost.actions.Scene;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.actions.model.Floor;
import org.kingpost.actions.model.Well;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.Dial;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.PositionKind;
import org.kingpost.calculation.SelfContained;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.members.Bay;
import org.kingpost.calculation.members.Detailing;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.StockSection;
import org.kingpost.positions.Timbers;
import org.kingpost.positions.model.Joists;
import org.kingpost.positions.model.PositionsPackage;

/** Joists under a floor field. At a well, two trimming joists carry the headers that the cut joists hang in. */
public final class JoistLayout implements PositionKind, SelfContained {
    private static final Messages TEXT = Messages.of(JoistLayout.class);
    private static final double SAME = 1e-6;

    @Override
    public List<Member> members(Position position, Layout layout) {
        Joists joists = (Joists) position;
        Floor floor = layout.element(joists.getFloor(), Floor.class);
        if (floor.getCarried().equals("none")) {
            throw new Refusal("floor", TEXT.get("joists.not-carried", floor.getId()));
        }
        Face face = Face.of(floor);
        boolean alongX = joists.getDirection().equals("x");
        BiFunction<Double, Double, Vector3> at = (s, t) -> face.at(alongX ? new Point(s, t) : new Point(t, s));
        Framing framing = framing(joists, floor, alongX);
        List<Double> ends = ends(joists, alongX ? floor.getWidth() : floor.getLength());
        Profile profile = Timbers.profile(joists, layout);
        Profile trimmer = Timbers.resized(
                profile,
                Field.of(PositionsPackage.Literals.JOISTS__TRIMMER_WIDTH)
                        .number(joists)
                        .orElse(profile.b()),
                profile.h());
        Detailing plain = new Detailing(true, false, 0, 0, Timbers.holdDown(joists), floor.getId());
        Detailing detailing = joists.isVibration()
                ? plain.with(vibration(joists, alongX ? floor.getLength() : floor.getWidth()))
                : plain;
        List<Member> members = new ArrayList<>();
        List<Double> lines = framing.lines();
        for (int i = 0; i < lines.size(); i++) {
            double t = lines.get(i);
            for (int j = 1; j < ends.size(); j++) {
                for (Framing.Piece piece : framing.pieces(t, ends.get(j - 1), ends.get(j))) {
                    members.add(new Member(
                            joists.getId(),
                            members.size() + 1,
                            at.apply(piece.from(), t),
                            at.apply(piece.to(), t),
                            Vector3.UP,
                            framing.trims(t) ? trimmer : profile,
                            Member.Role.RIB,
                            detailing,
                            Framing.share(lines, i)));
                }
            }
        }
        if (members.isEmpty()) {
            return members;
        }
        List<Member> ribs = List.copyOf(members);
        Bay.row(ribs).forEach(layout::add);
        double length = ends.get(ends.size() - 1);
        Polygon outline = alongX
                ? Polygon.rectangle(0, framing.first(), length, framing.last())
                : Polygon.rectangle(framing.first(), 0, framing.last(), length);
        sheathe(joists, face, outline, ribs, layout);

        for (Framing.Hole hole : framing.holes()) {
            for (double s : List.of(hole.s0(), hole.s1())) {
                if (ends.stream().noneMatch(end -> Math.abs(end - s) < SAME)) {
                    members.add(new Member(
                            joists.getId(),
                            members.size() + 1,
                            at.apply(s, hole.t0()),
                            at.apply(s, hole.t1()),
                            Vector3.UP,
                            trimmer,
                            Member.Role.HEADER,
                            plain,
                            0));
                }
            }
        }
        return members;
    }

    @Override
    public List<Dial> dials(Position position, Function<String, List<StockSection>> stock) {
        Joists joists = (Joists) position;
        List<Dial> dials = new ArrayList<>(PositionKind.super.dials(position, stock));
        if (joists.getTrimmerWidth() != null) {
            dials.add(Dial.side(
                    joists,
                    PositionsPackage.Literals.JOISTS__TRIMMER_WIDTH,
                    Timbers.number(joists, PositionsPackage.Literals.TIMBER_POSITION__H),
                    stock.apply(joists.getGrade())));
        }
        return Sheathings.withNails(joists, dials);
    }

    private static VibrationChecks vibration(Joists joists, double width) {
        return new VibrationChecks(
                width,
                joists.getSpacing(),
                Timbers.number(joists, PositionsPackage.Literals.JOISTS__CROSS_STIFFNESS),
                Timbers.number(joists, PositionsPackage.Literals.JOISTS__POINT_LIMIT));
    }

    /** The part of a floor's face that lies inside the outline of its deck. */
    public static Face covered(Face face, Polygon outline) {
        return new Face(
                face.shape(),
                face.id(),
                face.kind(),
                face.within(outline),
                face.origin(),
                face.u(),
                face.v(),
                face.normal());
    }

    private static void sheathe(Joists joists, Face face, Polygon outline, List<Member> ribs, Layout layout) {
        Sheathings.of(joists, 1, layout)
                .ifPresent(sheathing -> layout.add(new Deck(
                        covered(face, outline),
                        outline,
                        ribs,
                        new DiaphragmChecks(
                                sheathing,
                                Sheathings.ribs(Timbers.profile(joists, layout), joists.getSpacing()),
                                joists.isFreeEdges(),
                                joists.getJoints() == null))));
    }

    private static Framing framing(Joists joists, Floor floor, boolean alongX) {
        double across = alongX ? floor.getLength() : floor.getWidth();
        double first = Objects.requireNonNullElse(joists.getFrom(), 0.0);
        double last = Objects.requireNonNullElse(joists.getTo(), across);
        if (last > across + SAME || last - first < 0.05) {
            throw new Refusal("to", TEXT.get("joists.range", Quantity.of(across, "m")));
        }
        List<Framing.Hole> holes = new ArrayList<>();
        for (Well well : Scene.all(floor, Well.class)) {
            double right = well.getX() + well.getWidth();
            double back = well.getY() + well.getLength();
            Framing.Hole hole = alongX
                    ? new Framing.Hole(well.getX(), right, well.getY(), back)
                    : new Framing.Hole(well.getY(), back, well.getX(), right);
            if (hole.cuts(first) || hole.cuts(last)) {
                throw new Refusal(hole.cuts(first) ? "from" : "to", TEXT.get("joists.well", well.getId()));
            }
            if (hole.t1() > first + SAME && hole.t0() < last - SAME) {
                holes.add(hole);
            }
        }
        return new Framing(first, last, joists.getSpacing(), holes);
    }

    private static List<Double> ends(Joists joists, double length) {
        SortedSet<Double> ends =
                new TreeSet<>(Field.of(PositionsPackage.Literals.JOISTS__JOINTS).numbers(joists));
        if (!ends.isEmpty() && ends.last() > length - SAME) {
            throw new Refusal(
                    "joints", TEXT.get("beam.within", Quantity.of(ends.last(), "m"), Quantity.of(length, "m")));
        }
        ends.addAll(List.of(0.0, length));
        return List.copyOf(ends);
    }
}
