package org.kingpost.actions.wind.internal.building;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;

/**
 * Where a building lets air through.
 *
 * @param leakage the open share of the shut walls, if it is known
 * @param even whether the walls leak evenly
 */
public record Permeability(List<Opening> openings, OptionalDouble leakage, boolean even) {
    private static final Messages TEXT = Messages.of(Permeability.class);

    List<Opening> open(boolean accidental) {
        return openings.stream()
                .filter(opening -> accidental || !opening.accidental())
                .toList();
    }

    /** What may be open in an accident, beside all that always is: one door, those of one face, or all. */
    List<List<Opening>> accidents() {
        List<Opening> shut = openings.stream().filter(Opening::accidental).toList();
        Set<List<Opening>> failing = new LinkedHashSet<>(List.of(shut));
        for (Opening door : shut) {
            failing.add(shut.stream()
                    .filter(other -> other.face().equals(door.face()))
                    .toList());
            failing.add(List.of(door));
        }
        return failing.stream()
                .map(doors ->
                        Stream.concat(open(false).stream(), doors.stream()).toList())
                .toList();
    }

    boolean hasAccident() {
        return openings.stream().anyMatch(Opening::accidental);
    }

    /** Refuses an opening that is wider or higher than its wall, or ends beyond it. */
    void requireFit(Hull hull) {
        for (Face wall : hull.walls()) {
            double length = extent(wall, Point::x);
            double height = extent(wall, Point::y);
            for (Opening opening :
                    openings.stream().filter(each -> each.isIn(wall)).toList()) {
                if (opening.start().orElse(0) + opening.width() > length + 1e-9) {
                    throw new Refusal(
                            opening.id(),
                            opening.start().isPresent() ? "start" : "width",
                            TEXT.get("opening.beyond-wall", Quantity.of(length, "m")));
                }
                if (opening.height() > height + 1e-9) {
                    throw new Refusal(opening.id(), "height", TEXT.get("opening.above-wall", Quantity.of(height, "m")));
                }
            }
        }
    }

    private static double extent(Face wall, ToDoubleFunction<Point> coordinate) {
        return wall.parts().stream()
                .mapToDouble(part -> part.most(coordinate))
                .max()
                .orElseThrow();
    }

    /** Refuses more openings than a face has room for, and a hull with two open sides: EN 1991-1-4 7.2.9(2). */
    public void requireClosed(Hull hull) {
        int openSides = 0;
        for (Face wall : hull.walls()) {
            List<Opening> own =
                    openings.stream().filter(opening -> opening.isIn(wall)).toList();
            openSides += isOpenSide(own, wall.area()) ? 1 : 0;
        }
        List<Opening> inRoof = openings.stream()
                .filter(opening -> opening.face().equals(Opening.ROOF))
                .toList();
        openSides +=
                isOpenSide(inRoof, hull.roof().stream().mapToDouble(Face::area).sum()) ? 1 : 0;
        if (openSides > 1) {
            throw new Refusal("", TEXT.get("opening.two-sides"));
        }
    }

    private static boolean isOpenSide(List<Opening> own, double area) {
        double open = own.stream().mapToDouble(Opening::area).sum();
        if (open > area + 1e-9) {
            throw new Refusal(
                    own.get(0).id(),
                    "width",
                    TEXT.get("opening.too-large", Quantity.of(open, "m²"), Quantity.of(area, "m²")));
        }
        return open > 0.3 * area;
    }
}
