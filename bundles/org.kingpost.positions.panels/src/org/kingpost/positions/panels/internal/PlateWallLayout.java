package org.kingpost.positions.panels.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.building.model.Position;
import org.kingpost.building.model.Storey;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.SelfContained;
import org.kingpost.calculation.bracing.ShearWall;
import org.kingpost.calculation.members.Member;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.positions.internal.WallLayout;
import org.kingpost.positions.model.PositionsFactory;
import org.kingpost.positions.model.Wall;
import org.kingpost.positions.panels.model.PlateWall;

/** A cross-laminated wall: upright strips between two edges, and a lintel over each opening. */
public final class PlateWallLayout extends PlateKind implements SelfContained {
    @Override
    public List<Member> members(Position position, Layout layout) {
        PlateWall plate = (PlateWall) position;
        Strips strips = new Strips(plate, layout);
        Wall wall = strips.like(PositionsFactory.eINSTANCE.createWall());
        wall.getOpenings().addAll(EcoreUtil.copyAll(plate.getOpenings()));
        List<Member> framed = new WallLayout().members(wall, layout);
        Member sole = framed.get(framed.size() - 1);
        NavigableSet<Double> lines = new TreeSet<>(List.of(0.0, sole.length()));
        framed.stream()
                .filter(member -> member.role().isUpright())
                .forEach(member -> lines.add(sole.placeOf(member.start())));
        DoublePredicate open = at -> plate.getOpenings().stream()
                .anyMatch(opening -> at > opening.getAt() && at < opening.getAt() + opening.getWidth());
        boolean founded = layout.element(plate.getStorey(), Storey.class).isOnFoundation();
        List<Member> members = new ArrayList<>();
        for (Member member : framed) {
            if (member.role().isUpright()) {
                double width = Strips.width(sole.placeOf(member.start()), lines, open);
                Member strip = strips.along(member, width, width);
                members.add(founded ? strip : strip.with(strip.detailing().with(new FootPressure())));
            } else {
                members.add(member.role() == Member.Role.LINTEL ? strips.lintel(member) : strips.edge(member));
            }
        }
        if (plate.isShearWall() && members.stream().anyMatch(member -> member.role() == Member.Role.TOP_PLATE)) {
            shearWalls(plate, strips, members, layout);
            if (plate.getJointCapacity() == null) {
                layout.report(
                        Problem.warning("", Messages.of(PlateWallLayout.class).get("wall.joints")));
            }
        }
        return members;
    }

    /** Each piece between openings is a cantilever that deforms in shear, in bending and by the slip of its fixings. */
    private static void shearWalls(PlateWall plate, Strips strips, List<Member> members, Layout layout) {
        Member sole = members.get(members.size() - 1);
        Function<Vector3, Member> under = head -> members.stream()
                .filter(member -> member.role().isUpright())
                .min(Comparator.comparingDouble(
                        member -> member.end().minus(head).length()))
                .orElseThrow();
        int number = 0;
        for (Member top : members.stream()
                .filter(member -> member.role() == Member.Role.TOP_PLATE)
                .toList()) {
            Member first = under.apply(top.start());
            double length = top.length();
            double height = first.length();
            double slip = plate.getBaseStiffness() == null ? 0 : 1 / (plate.getBaseStiffness() * length);
            double flexibility = height / (strips.stiffness("D_xy") * length)
                    + 4 * Math.pow(height / length, 3) / strips.stiffness("D_x")
                    + slip;
            number++;
            if (length >= height / 4) {
                layout.add(new ShearWall(
                        plate.getId() + "/" + number,
                        first,
                        under.apply(top.end()),
                        sole,
                        1 / flexibility,
                        strips.inPlane()));
            }
        }
    }
}
