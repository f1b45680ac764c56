package org.kingpost.calculation.ui.internal.space;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Member;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Reason;

/** What the 3D view shows, as convex polygons and lines. Colours are written as 0xRRGGBB. */
public final class Stage {
    /** A solid has fewer sides than this, so that a surface's number tells its solid. */
    static final int SIDES = 8;

    final List<Member> members = new ArrayList<>();
    final List<Facet> facets = new ArrayList<>();
    final List<Veil> veils = new ArrayList<>();
    final List<Stroke> strokes = new ArrayList<>();
    final List<Tag> tags = new ArrayList<>();
    /** What the picture's colours or sizes mean. */
    Text legend = Text.EMPTY;

    private final Set<Vector3> outline = new HashSet<>();
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics zs = new DoubleSummaryStatistics();

    /** A side of a member. Its corners run anticlockwise as seen from outside. */
    record Facet(List<Vector3> corners, Vector3 normal, int surface, int colour, boolean striped) {}

    /** A polygon that can be seen through. */
    record Veil(List<Vector3> corners, int colour, double opacity) {}

    record Stroke(Vector3 from, Vector3 to, int colour, boolean arrow) {}

    /** A number at a point, and the work that finds its reason. */
    record Tag(Vector3 at, Text words, Ink ink, Supplier<Optional<Reason>> reason) {}

    /** Makes room for a point, whether or not anything is drawn there. */
    void include(Vector3 point) {
        outline.add(new Vector3(Math.rint(point.x()), Math.rint(point.y()), Math.rint(2 * point.z()) / 2));
        xs.accept(point.x());
        ys.accept(point.y());
        zs.accept(point.z());
    }

    /** Adds a member whose section is moved along a line. */
    void add(Member member, List<Vector3> line, int colour, boolean striped) {
        int surface = SIDES * members.size();
        members.add(member);
        // Sides that lie in one plane would flicker through each other.
        double inset = 0.0006 * member.role().ordinal();
        Vector3 side = member.up().cross(member.axis()).times(member.profile().b() / 2 - inset);
        Vector3 bottom = member.up().times(inset - member.profile().h() / 2);
        List<List<Vector3>> sections = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            Vector3 low = line.get(i).plus(bottom);
            Vector3 high = low.plus(member.up()
                    .times(member.profile().at(i / (line.size() - 1.0)).h() - 2 * inset));
            sections.add(List.of(high.plus(side), high.minus(side), low.minus(side), low.plus(side)));
        }
        for (int i = 1; i < line.size(); i++) {
            List<Vector3> near = sections.get(i - 1);
            List<Vector3> far = sections.get(i);
            for (int k = 0; k < 4; k++) {
                facet(
                        List.of(near.get(k), near.get((k + 1) % 4), far.get((k + 1) % 4), far.get(k)),
                        surface + k,
                        colour,
                        striped);
            }
        }
        facet(Stream.of(3, 2, 1, 0).map(sections.get(0)::get).toList(), surface + 4, colour, striped);
        facet(sections.get(line.size() - 1), surface + 5, colour, striped);
    }

    boolean isEmpty() {
        return outline.isEmpty();
    }

    /** Points that stand for its extent. */
    Set<Vector3> outline() {
        return outline;
    }

    Vector3 least() {
        return new Vector3(xs.getMin(), ys.getMin(), zs.getMin());
    }

    Vector3 most() {
        return new Vector3(xs.getMax(), ys.getMax(), zs.getMax());
    }

    Vector3 middle() {
        return least().plus(most()).times(0.5);
    }

    double radius() {
        return Math.max(1, most().minus(least()).length() / 2);
    }

    private void facet(List<Vector3> corners, int surface, int colour, boolean striped) {
        Vector3 normal =
                corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
        facets.add(new Facet(corners, normal.times(1 / Math.max(1e-12, normal.length())), surface, colour, striped));
    }
}
