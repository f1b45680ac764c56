package org.kingpost.actions.geometry;

import java.util.List;
import java.util.stream.Stream;
import org.kingpost.actions.Scene;
import org.kingpost.actions.model.Floor;
import org.kingpost.actions.model.Well;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/**
 * A plane surface of a shape, with coordinates of its own: the point (x, y) lies at {@code origin + x·u + y·v}. On a
 * roof or a floor they are the shape's plan coordinates. On a wall, x is the plan coordinate along it and y the height.
 *
 * @param shape the identifier of the shape
 * @param id unique within the shape
 * @param parts the surface, in convex pieces
 * @param normal of length 1, pointing out of the building
 */
public record Face(
        String shape, String id, Kind kind, List<Polygon> parts, Vector3 origin, Vector3 u, Vector3 v, Vector3 normal) {

    public enum Kind {
        ROOF,
        WALL,
        FLOOR
    }

    /** Its identifier, which the workbench shows in its own language. */
    public Text title() {
        Messages words = Messages.of(Face.class);
        return Text.join(
                "-",
                Stream.of(id.split("-"))
                        .map(part -> words.has("face." + part) ? words.get("face." + part) : Text.of(part))
                        .toArray());
    }

    /** A roof or a floor over a piece of the plan, at the given heights. */
    public static Face over(String shape, String id, Kind kind, Placement placement, Polygon plan, Linear height) {
        Vector3 u = placement.direction(1, 0, height.perX());
        Vector3 v = placement.direction(0, 1, height.perY());
        Vector3 origin = placement.point(0, 0, height.atOrigin());
        return new Face(shape, id, kind, List.of(plan), origin, u, v, u.cross(v).unit());
    }

    /** The face of a floor, without its wells. */
    public static Face of(Floor floor) {
        Polygon plan = Polygon.rectangle(0, 0, floor.getWidth(), floor.getLength());
        Face whole =
                over(floor.getId(), "floor", Kind.FLOOR, Placement.of(floor), plan, Linear.constant(floor.getLevel()));
        List<Polygon> parts = whole.parts;
        for (Well well : Scene.all(floor, Well.class)) {
            Polygon hole = Polygon.rectangle(
                    well.getX(), well.getY(), well.getX() + well.getWidth(), well.getY() + well.getLength());
            if (hole.within(plan).area() < hole.area() - 1e-9) {
                throw new Refusal(well.getId(), "x", Messages.of(Face.class).get("well.outside", floor.getId()));
            }
            parts = parts.stream().flatMap(part -> part.without(hole).stream()).toList();
        }
        return new Face(whole.shape, whole.id, whole.kind, parts, whole.origin, whole.u, whole.v, whole.normal);
    }

    /** A wall in the shape's plane x = const, looking toward greater x if outward is 1, and toward less if it is −1. */
    public static Face wallAtX(String shape, String id, Placement at, double x, int outward, List<Polygon> parts) {
        Vector3 normal = at.direction(outward, 0, 0);
        return new Face(shape, id, Kind.WALL, parts, at.point(x, 0, 0), at.direction(0, 1, 0), Vector3.UP, normal);
    }

    /** A wall in the shape's plane y = const, looking toward greater y if outward is 1, and toward less if it is −1. */
    public static Face wallAtY(String shape, String id, Placement at, double y, int outward, List<Polygon> parts) {
        Vector3 normal = at.direction(0, outward, 0);
        return new Face(shape, id, Kind.WALL, parts, at.point(0, y, 0), at.direction(1, 0, 0), Vector3.UP, normal);
    }

    /** A point of the face in the project's axes. */
    public Vector3 at(Point point) {
        return origin.plus(u.times(point.x())).plus(v.times(point.y()));
    }

    /** The true area of a unit square of its coordinates. */
    public double stretch() {
        return u.cross(v).length();
    }

    /** The true area. */
    public double area() {
        return stretch() * parts.stream().mapToDouble(Polygon::area).sum();
    }

    /** The pieces of the face inside a region of its coordinates. */
    public List<Polygon> within(Polygon region) {
        return parts.stream()
                .map(part -> part.within(region))
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** The coordinates of a point that lies in its plane. */
    public Point coordinates(Vector3 point) {
        Vector3 offset = point.minus(origin);
        Vector3 across = u.cross(v);
        return new Point(
                offset.cross(v).dot(across) / across.dot(across),
                u.cross(offset).dot(across) / across.dot(across));
    }
}
