package org.kingpost.actions.ui;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.actions.model.Body;
import org.kingpost.actions.model.Floor;
import org.kingpost.actions.model.Shape;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Project;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;

/** Shapes seen from above. */
final class Plans {
    private static final double OFFSET = 16;

    private Plans() {}

    /** A body in its own axes, with its dimensions. */
    static Figure of(Hull hull, Locale locale) {
        Figure.Builder figure = Figure.builder();
        for (Face face : hull.roof()) {
            face.parts().forEach(part -> figure.add(new Mark.Area(part.corners(), Ink.TIMBER, 0.14)));
        }
        double width = hull.width();
        double length = hull.length();
        figure.dashed(Ink.PLAIN, 0, 0, width, 0, width, length, 0, length, 0, 0);
        dimensions(figure, width, length, hull.eavesOverhang(), hull.gableOverhang(), locale);
        if (hull.gableOverhang() > 0) {
            double right = width + hull.eavesOverhang();
            figure.dimension(
                    right, length, right, length + hull.gableOverhang(), -OFFSET, metres(hull.gableOverhang(), locale));
        }
        return figure.build();
    }

    /** A floor in its own axes, with its dimensions. */
    static Figure of(Floor floor, Locale locale) {
        Figure.Builder figure = Figure.builder().rectangle(Ink.TIMBER, 0.14, 0, 0, floor.getWidth(), floor.getLength());
        String level = "z = " + metres(floor.getLevel(), locale);
        figure.label(Ink.PLAIN, floor.getWidth() / 2, floor.getLength() / 2, Mark.Side.CENTRE, level);
        dimensions(figure, floor.getWidth(), floor.getLength(), 0, 0, locale);
        return figure.build();
    }

    /** The bodies and floors that can be drawn, where they stand in the project's axes. */
    static Figure.Builder site(Project project, boolean named) {
        Figure.Builder figure = Figure.builder();
        double size = 1;
        for (Shape shape : project.getShapes()) {
            List<Face> faces = faces(shape);
            for (Face face : faces) {
                for (Polygon part : face.parts()) {
                    List<Point> corners = part.corners().stream()
                            .map(face::at)
                            .map(at -> new Point(at.x(), at.y()))
                            .toList();
                    figure.add(new Mark.Area(corners, named && shape instanceof Body ? Ink.TIMBER : Ink.FAINT, 0.1));
                    size = Math.max(size, part.most(Point::y));
                }
            }
            // Floors lie above one another, under their body.
            boolean seen = shape instanceof Body || project.getShapes().stream().noneMatch(Body.class::isInstance);
            if (named && seen && !faces.isEmpty()) {
                Vector3 middle = faces.get(0).at(faces.get(0).parts().get(0).centroid());
                figure.label(Ink.PLAIN, middle.x(), middle.y(), Mark.Side.CENTRE, Projects.placeOf(shape));
            }
        }
        return named ? axes(figure, size / 5) : figure;
    }

    /** The site's plan with the extent of all that stands on it. */
    static Figure measuredSite(Project project, Locale locale) {
        Figure.Builder figure = site(project, true);
        List<Point> corners = figure.build().marks().stream()
                .flatMap(mark -> mark instanceof Mark.Area area ? area.points().stream() : Stream.<Point>empty())
                .toList();
        DoubleSummaryStatistics xs = corners.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = corners.stream().mapToDouble(Point::y).summaryStatistics();
        if (!corners.isEmpty()) {
            figure.dimension(
                    xs.getMin(),
                    ys.getMin(),
                    xs.getMax(),
                    ys.getMin(),
                    -OFFSET,
                    metres(xs.getMax() - xs.getMin(), locale));
            figure.dimension(
                    xs.getMax(),
                    ys.getMin(),
                    xs.getMax(),
                    ys.getMax(),
                    -OFFSET,
                    metres(ys.getMax() - ys.getMin(), locale));
        }
        return figure.build();
    }

    static String metres(double length, Locale locale) {
        return Quantity.of(length, "m").in(locale);
    }

    private static List<Face> faces(Shape shape) {
        if (Field.of(shape.eClass()).stream()
                .anyMatch(field -> !field.validate(shape).isEmpty())) {
            return List.of();
        }
        try {
            if (shape instanceof Body body) {
                return Hull.of(body).roof();
            }
            return shape instanceof Floor floor ? List.of(Face.of(floor)) : List.of();
        } catch (Refusal namedAmongTheProblems) {
            return List.of();
        }
    }

    private static void dimensions(
            Figure.Builder figure, double width, double length, double side, double front, Locale locale) {
        figure.dimension(0, -front, width, -front, -OFFSET, metres(width, locale));
        figure.dimension(width + side, 0, width + side, length, -OFFSET, metres(length, locale));
        axes(figure, Math.max(width, length) / 5);
    }

    private static Figure.Builder axes(Figure.Builder figure, double length) {
        figure.arrow(Ink.ACCENT, 0, 0, length, 0).label(Ink.ACCENT, length, 0, Mark.Side.ABOVE, "x");
        return figure.arrow(Ink.ACCENT, 0, 0, 0, length).label(Ink.ACCENT, 0, length, Mark.Side.RIGHT, "y");
    }
}
