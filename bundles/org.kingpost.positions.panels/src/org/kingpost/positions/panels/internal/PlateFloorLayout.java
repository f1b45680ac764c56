package org.kingpost.positions.panels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.actions.model.Floor;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.SelfContained;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.members.Member;
import org.kingpost.drawing.Point;
import org.kingpost.positions.Timbers;
import org.kingpost.positions.internal.JoistLayout;
import org.kingpost.positions.internal.VibrationChecks;
import org.kingpost.positions.model.Joists;
import org.kingpost.positions.model.PositionsFactory;
import org.kingpost.positions.panels.model.PanelsPackage;
import org.kingpost.positions.panels.model.PlateFloor;

/** A cross-laminated floor. At a well, a strip across the span carries those that are cut. */
public final class PlateFloorLayout extends PlateKind implements SelfContained {
    @Override
    public List<Member> members(Position position, Layout layout) {
        PlateFloor plate = (PlateFloor) position;
        Strips strips = new Strips(plate, layout);
        Joists joists = strips.like(PositionsFactory.eINSTANCE.createJoists());
        joists.setVibration(false);
        List<Member> framed = new JoistLayout().members(joists, layout);
        Floor floor = layout.element(plate.getFloor(), Floor.class);
        Face face = Face.of(floor);
        boolean alongX = plate.getDirection().equals("x");
        ToDoubleFunction<Vector3> across = point ->
                alongX ? face.coordinates(point).y() : face.coordinates(point).x();
        NavigableSet<Double> lines = framed.stream()
                .filter(member -> member.role() == Member.Role.RIB)
                .map(member -> across.applyAsDouble(member.start()))
                .collect(Collectors.toCollection(TreeSet::new));
        List<Member> members = new ArrayList<>();
        for (Member member : framed) {
            if (member.role() == Member.Role.HEADER) {
                members.add(strips.across(member, plate.getSpacing() / 2));
                continue;
            }
            double width = Strips.width(
                    across.applyAsDouble(member.start()), lines, middle -> passesWell(face, member, middle, alongX));
            Member strip = strips.along(member, width, member.spacing());
            members.add(
                    !plate.isVibration()
                            ? strip
                            : strip.with(strip.detailing()
                                    .with(new VibrationChecks(
                                            alongX ? floor.getLength() : floor.getWidth(),
                                            strip.profile().b(),
                                            strips.stiffness("B_y"),
                                            Timbers.number(plate, PanelsPackage.Literals.PLATE_FLOOR__POINT_LIMIT)))));
        }
        if (plate.isDiaphragm() && !members.isEmpty()) {
            Polygon outline = alongX
                    ? Polygon.rectangle(0, lines.first(), floor.getWidth(), lines.last())
                    : Polygon.rectangle(lines.first(), 0, lines.last(), floor.getLength());
            layout.add(new Deck(
                    JoistLayout.covered(face, outline),
                    outline,
                    members.stream()
                            .filter(member -> member.role() == Member.Role.RIB)
                            .toList(),
                    strips.inPlane()));
        }
        return members;
    }

    /** Whether a line beside a strip runs through a well anywhere along the strip. */
    private static boolean passesWell(Face face, Member strip, double line, boolean alongX) {
        Point from = face.coordinates(strip.start());
        Point to = face.coordinates(strip.end());
        Polygon beside = alongX
                ? Polygon.rectangle(from.x(), line - 1e-3, to.x(), line + 1e-3)
                : Polygon.rectangle(line - 1e-3, from.y(), line + 1e-3, to.y());
        return face.within(beside).stream().mapToDouble(Polygon::area).sum() < beside.area() - 1e-7;
    }
}
