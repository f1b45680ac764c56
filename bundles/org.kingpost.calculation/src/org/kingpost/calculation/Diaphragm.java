package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Linear;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.building.model.Storey;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.bracing.Forces;
import org.kingpost.calculation.bracing.ShearWall;
import org.kingpost.calculation.bracing.WallForces;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/** The level decks that touch one another, as one rigid plate on the shear walls under it. */
final class Diaphragm implements Plane {
    private static final Messages TEXT = Messages.of(Diaphragm.class);

    /** A cut lies this far, in m, beside a wall or an edge. */
    private static final double BESIDE = 1e-3;

    private final String id;
    private final List<Deck> decks;
    /** Around all of them in plan: the least and the greatest x, then y. */
    private final double[] box;

    private final List<ShearWall> walls;
    private final boolean byLever;

    /** Where its faults are reported. */
    private final String owner;

    private Diaphragm(List<Deck> decks, List<ShearWall> all, List<Storey> storeys) {
        this.decks = decks;
        id = decks.get(0).ribs().get(0).id() + "/deck";
        Polygon corners = new Polygon(decks.stream()
                .flatMap(deck -> plan(deck, deck.outline()).corners().stream())
                .toList());
        box = new double[] {
            corners.least(Point::x) - BESIDE,
            corners.most(Point::x) + BESIDE,
            corners.least(Point::y) - BESIDE,
            corners.most(Point::y) + BESIDE
        };
        this.walls = all.stream().filter(wall -> holds(wall.top())).toList();
        Optional<Storey> storey = storeys.stream()
                .filter(each -> Math.abs(each.getLevel() + each.getHeight() - level()) < Contact.TOUCHING)
                .findFirst();
        byLever = storey.filter(own -> own.getSharing().equals("lever")).isPresent();
        owner = storey.map(Storey::getId).orElse(decks.get(0).position());
    }

    static List<Diaphragm> of(Assembly assembly, List<Storey> storeys) {
        List<List<Deck>> groups = new ArrayList<>();
        for (Deck deck : assembly.decks.stream().filter(Deck::isLevel).toList()) {
            List<Deck> joined = new ArrayList<>();
            groups.removeIf(group -> group.stream().anyMatch(other -> touches(deck, other) || touches(other, deck))
                    && joined.addAll(group));
            joined.add(deck);
            groups.add(joined);
        }
        return groups.stream()
                .map(group -> new Diaphragm(group, assembly.walls, storeys))
                .toList();
    }

    /** Whether two decks share a stretch of their edges, or overlap. */
    private static boolean touches(Deck one, Deck other) {
        if (Math.abs(one.face().origin().z() - other.face().origin().z()) > Contact.TOUCHING) {
            return false;
        }
        Polygon shared = plan(one, one.outline());
        for (Linear side : plan(other, other.outline()).sides()) {
            shared = shared.where(side.minus(Linear.constant(-BESIDE)));
        }
        return shared.area() > 0.1 * BESIDE;
    }

    private static Polygon plan(Deck deck, Polygon own) {
        return new Polygon(own.corners().stream()
                .map(deck.face()::at)
                .map(point -> new Point(point.x(), point.y()))
                .toList());
    }

    double level() {
        return decks.get(0).face().origin().z();
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public boolean holds(Vector3 point) {
        return point.x() > box[0]
                && point.x() < box[1]
                && point.y() > box[2]
                && point.y() < box[3]
                && Math.abs(point.z() - level()) < Contact.TOUCHING
                && decks.stream().anyMatch(deck -> deck.holds(point));
    }

    @Override
    public Vector3 inPlane(Vector3 force) {
        return force.horizontal();
    }

    @Override
    public List<Object> shape() {
        return List.of(
                id(),
                decks.stream().map(deck -> List.of(deck.face(), deck.outline())).toList());
    }

    @Override
    public List<Object> state() {
        return List.of(decks, walls, byLever, owner);
    }

    @Override
    public List<Deck> decks() {
        return decks;
    }

    @Override
    public Set<String> targets(LoadPath path) {
        return walls.stream()
                .flatMap(wall -> Stream.of(wall.first(), wall.last(), wall.sole()))
                .map(Member::id)
                .collect(Collectors.toSet());
    }

    @Override
    public List<Deck.Cut> release(PlaneForces forces, LoadPath path) {
        WallShares shares;
        try {
            shares = new WallShares(walls, byLever);
        } catch (Refusal refusal) {
            throw refusal.orAt(owner);
        }
        Map<LoadCase, double[]> byCase = new LinkedHashMap<>();
        forces.byCase().forEach((loadCase, pushes) -> byCase.put(loadCase, shares.of(pushes)));
        for (int i = 0; i < walls.size(); i++) {
            ShearWall wall = walls.get(i);
            Map<LoadCase, Double> own = new LinkedHashMap<>();
            for (Map.Entry<LoadCase, double[]> entry : byCase.entrySet()) {
                own.put(entry.getKey(), entry.getValue()[i]);
                load(wall, entry.getKey(), entry.getValue()[i], path);
                forces.add(entry.getKey(), wall.top(), wall.direction().times(-entry.getValue()[i]));
            }
            path.handover().walls().add(new WallForces(wall, new Forces(Collections.unmodifiableMap(own))));
        }
        return shares.axes().stream()
                .flatMap(axis -> cuts(forces, axis, shares.lines(axis)).stream())
                .toList();
    }

    private static void load(ShearWall wall, LoadCase loadCase, double force, LoadPath path) {
        Text origin = TEXT.get("bracing.origin", wall.id());
        Vector3 chord = Vector3.UP.times(force * wall.height() / wall.length());
        path.load(wall.first().id(), loadCase, new MemberLoad.Point(wall.height(), chord, origin));
        path.load(wall.last().id(), loadCase, new MemberLoad.Point(wall.height(), chord.times(-1), origin));
        path.load(
                wall.sole().id(),
                loadCase,
                new MemberLoad.Point(
                        wall.sole().placeOf(wall.top()), wall.direction().times(force), origin));
    }

    /** Cuts along an axis: on both sides of each line of walls and each corner of the sheathing, and between the lines. */
    private List<Deck.Cut> cuts(PlaneForces forces, Vector3 axis, NavigableSet<Double> lines) {
        Vector3 across = Vector3.UP.cross(axis);
        List<Polygon> sheathed = decks.stream()
                .flatMap(deck -> deck.face().parts().stream().map(part -> plan(deck, part)))
                .toList();
        Linear offset = new Linear(0, across.x(), across.y());
        Linear run = new Linear(0, axis.x(), axis.y());
        NavigableSet<Double> edges = new TreeSet<>(lines);
        sheathed.forEach(part -> part.corners().forEach(corner -> edges.add(offset.at(corner))));
        SortedSet<Double> places = new TreeSet<>();
        edges.forEach(edge -> places.addAll(List.of(edge - BESIDE, edge + BESIDE)));
        lines.headSet(lines.isEmpty() ? 0 : lines.last(), false)
                .forEach(line -> places.add((line + lines.higher(line)) / 2));
        List<Deck.Cut> cuts = new ArrayList<>();
        Map<Double, Forces> loads = new HashMap<>();
        for (double place : places) {
            List<Polygon> slices = sheathed.stream()
                    .map(part -> part.where(offset.minus(Linear.constant(place - BESIDE / 2)))
                            .where(Linear.constant(place + BESIDE / 2).minus(offset)))
                    .filter(slice -> !slice.isEmpty())
                    .toList();
            double depth = slices.stream().mapToDouble(Polygon::area).sum() / BESIDE;
            double least = slices.stream()
                    .mapToDouble(slice -> slice.least(run::at))
                    .min()
                    .orElse(0);
            double most = slices.stream()
                    .mapToDouble(slice -> slice.most(run::at))
                    .max()
                    .orElse(0);
            Double before = lines.lower(place);
            Double after = lines.higher(place);
            double from = before != null ? before : edges.first();
            double to = after != null ? after : edges.last();
            double span = (before != null && after != null ? 1 : 2) * (to - from);
            Vector3 at =
                    across.times(place).plus(axis.times((least + most) / 2)).plus(Vector3.UP.times(level()));
            Forces shear = forces.shear(at, across, axis);
            if (depth > BESIDE) {
                Forces load = loads.computeIfAbsent(from, key -> forces.shear(across.times(to - BESIDE), across, axis)
                        .combined(
                                1 / (to - from),
                                forces.shear(across.times(from + BESIDE), across, axis),
                                -1 / (to - from)));
                cuts.add(new Deck.Cut(
                        at, axis, depth, most - least, span, shear, forces.moment(at, across, Vector3.UP), load));
            } else if (!shear.byCase().isEmpty() && before != null && after != null) {
                throw new Refusal(decks.get(0).position(), "", TEXT.get("bracing.cut", Surface.place(at)));
            }
        }
        return cuts;
    }
}
