package org.kingpost.actions.snow.internal.roof;

import java.util.List;
import java.util.stream.IntStream;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Text;

/**
 * A plane face of a roof that is not a barrel.
 *
 * @param pitch in degrees, never negative
 * @param eaves the sides at which it ends in eaves: every side if it is flat, none if it falls into a valley
 */
record Slope(Face face, double pitch, List<Side> eaves, Text name) {
    private static final Messages TEXT = Messages.of(Slope.class);

    static List<Slope> of(Hull hull) {
        List<Face> faces = hull.form() == Hull.Form.BARREL ? List.of() : hull.roof();
        return IntStream.range(0, faces.size())
                .mapToObj(i -> of(hull, faces.get(i), i == 0, i == faces.size() - 1))
                .toList();
    }

    private static Slope of(Hull hull, Face face, boolean first, boolean last) {
        if (face.id().startsWith("slope-")) {
            boolean rises = face.u().z() > 0;
            double pitch = rises ? hull.pitch() : hull.pitchRight();
            if (first || last && !rises) {
                Side side = first ? Side.LEFT : Side.RIGHT;
                return new Slope(face, pitch, List.of(side), TEXT.get("slope." + Names.of(side)));
            }
            return new Slope(face, pitch, List.of(), TEXT.get("slope.inner"));
        }
        double pitch =
                switch (face.id()) {
                    case "front", "back" -> hull.hipPitch();
                    case "right" -> hull.pitchRight();
                    default -> hull.pitch();
                };
        String eaves = face.id().equals("roof") ? pitch == 0 ? "all" : "left" : face.id();
        return new Slope(
                face, Math.abs(pitch), pitch < 0 ? List.of() : Side.named(eaves), TEXT.get("slope." + face.id()));
    }

    /** The pitch of a roof's steepest face. */
    static double steepest(Hull hull) {
        if (hull.form() == Hull.Form.BARREL) {
            return Math.toDegrees(2 * Math.atan(2 * hull.rise() / hull.width()));
        }
        return of(hull).stream().mapToDouble(Slope::pitch).max().orElseThrow();
    }

    Polygon plan() {
        return face.parts().get(0);
    }

    /** From its top to its foot, in plan. */
    double run() {
        Side side = eaves.isEmpty() ? Side.LEFT : eaves.get(0);
        return plan().most(side.inwardFrom(plan())::at);
    }
}
