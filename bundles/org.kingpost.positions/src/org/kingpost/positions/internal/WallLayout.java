package org.kingpost.positions.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.building.model.Position;
import org.kingpost.building.model.Storey;
import org.kingpost.calculation.Dial;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.PositionKind;
import org.kingpost.calculation.SelfContained;
import org.kingpost.calculation.bracing.ShearWall;
import org.kingpost.calculation.members.Bay;
import org.kingpost.calculation.members.Detailing;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Material;
import org.kingpost.materials.StockSection;
import org.kingpost.positions.Timbers;
import org.kingpost.positions.model.Opening;
import org.kingpost.positions.model.PositionsPackage;
import org.kingpost.positions.model.Wall;
import org.kingpost.timber.panels.Ribs;
import org.kingpost.timber.panels.Sheathing;

/**
 * Studs on a grid from the wall's start, with posts at its ends and beside its openings; then the top plate's pieces and
 * the lintels; then the sole plate. A wall under a sloping roof has no top plate, and carries nothing.
 */
public final class WallLayout implements PositionKind, SelfContained {
    private static final Messages TEXT = Messages.of(WallLayout.class);
    private static final double SAME = 1e-6;
    private static final double SHORTEST = 0.1;

    @Override
    public List<Member> members(Position position, Layout layout) {
        Wall wall = (Wall) position;
        WallLine line = new WallLine(wall, layout);
        Profile stud = Timbers.profile(wall, layout);
        Profile post = Timbers.resized(
                stud,
                Field.of(PositionsPackage.Literals.WALL__POST_WIDTH)
                        .number(wall)
                        .orElse(stud.b()),
                stud.h());
        List<Opening> openings = openings(wall, line);
        NavigableSet<Double> posts = posts(wall, line, openings);
        List<Double> places = places(wall, line, openings, posts, (stud.b() + post.b()) / 2);
        Optional<Sheathing> sheathing = Sheathings.of(wall, wall.getSides(), layout);
        Detailing detailing = detailing(wall, sheathing.isPresent());
        Predicate<Profile> held = Sheathings.holding(sheathing, wall.getSpacing(), List.of(stud, post), layout);
        List<Member> members = new ArrayList<>();
        NavigableMap<Double, Member> studs = new TreeMap<>(posts.comparator());
        for (int i = 0; i < places.size(); i++) {
            double at = places.get(i);
            double share = Framing.share(places, i);
            Profile own = posts.contains(at) ? post : stud;
            if (line.height(at) > 0) {
                studs.put(
                        at,
                        new Member(
                                wall.getId(),
                                members.size() + 1,
                                line.foot(at),
                                line.head(at),
                                Vector3.UP.cross(line.direction()),
                                own,
                                Member.Role.STUD,
                                detailing(wall, held.test(own)).withWeight(wall.getWeight() * share),
                                share));
                members.add(studs.get(at));
            }
        }
        if (studs.isEmpty()) {
            throw new Refusal("roof", TEXT.get("wall.no-roof", Quantity.of(0, "m")));
        }
        Material grade = wall.getPlateGrade() == null
                ? stud.material()
                : layout.material(wall.getPlateGrade()).asTimber();
        DoubleFunction<Profile> plate = depth -> new Profile(stud.h(), depth, grade, stud.serviceClass());
        if (line.isLevel()) {
            top(wall, line, plate, detailing, members);
        }
        Member sole = add(
                members,
                line.foot(0),
                line.foot(line.length()),
                plate.apply(Timbers.number(wall, PositionsPackage.Literals.WALL__SOLE)),
                Member.Role.SOLE_PLATE,
                detailing);
        bays(places, studs, sole, layout);
        if (sheathing.isPresent() && wall.isShearWall() && line.isLevel()) {
            shearWalls(wall, sheathing.get(), studs, sole, layout);
        }
        return members;
    }

    /** Adds the top plate's pieces and the lintels. Boards lie in the plane that a lintel would tip out of. */
    private static void top(
            Wall wall, WallLine line, DoubleFunction<Profile> plate, Detailing detailing, List<Member> members) {
        List<Opening> openings = openings(wall, line);
        double from = 0;
        for (int i = 0; i <= openings.size(); i++) {
            double to = i < openings.size() ? openings.get(i).getAt() : line.length();
            if (to - from > SAME) {
                add(
                        members,
                        line.head(from),
                        line.head(to),
                        plate.apply(Timbers.number(wall, PositionsPackage.Literals.WALL__PLATE)),
                        Member.Role.TOP_PLATE,
                        detailing);
            }
            if (i < openings.size()) {
                from = to + openings.get(i).getWidth();
                add(
                        members,
                        line.head(to),
                        line.head(from),
                        plate.apply(Timbers.number(openings.get(i), PositionsPackage.Literals.OPENING__LINTEL)),
                        Member.Role.LINTEL,
                        detailing(wall, false));
            }
        }
    }

    private static Detailing detailing(Wall wall, boolean held) {
        return new Detailing(held, false, 0, 0, Timbers.holdDown(wall), "").withBracing(wall.isBraced());
    }

    /** The wall's thickness stays as it is. */
    @Override
    public List<Dial> dials(Position position, Function<String, List<StockSection>> stock) {
        Wall wall = (Wall) position;
        double thickness = Timbers.number(wall, PositionsPackage.Literals.TIMBER_POSITION__H);
        List<StockSection> plates = stock.apply(Objects.requireNonNullElse(wall.getPlateGrade(), wall.getGrade()));
        List<Dial> dials = new ArrayList<>();
        dials.add(Dial.side(wall, PositionsPackage.Literals.WALL__PLATE, thickness, plates));
        wall.getOpenings()
                .forEach(opening ->
                        dials.add(Dial.side(opening, PositionsPackage.Literals.OPENING__LINTEL, thickness, plates)));
        dials.add(Dial.side(wall, PositionsPackage.Literals.WALL__POST_WIDTH, thickness, stock.apply(wall.getGrade())));
        dials.add(
                Dial.side(wall, PositionsPackage.Literals.TIMBER_POSITION__B, thickness, stock.apply(wall.getGrade())));
        return Sheathings.withNails(wall, dials);
    }

    /** Each piece between the openings that is wide enough is a shear wall. */
    private static void shearWalls(
            Wall wall, Sheathing sheathing, NavigableMap<Double, Member> studs, Member sole, Layout layout) {
        List<Double> edges = new ArrayList<>(List.of(0.0, sole.length()));
        wall.getOpenings()
                .forEach(opening -> edges.addAll(List.of(opening.getAt(), opening.getAt() + opening.getWidth())));
        Collections.sort(edges);
        Ribs ribs = Sheathings.ribs(Timbers.profile(wall, layout), wall.getSpacing());
        boolean founded = layout.element(wall.getStorey(), Storey.class).isOnFoundation();
        for (int i = 0; i < edges.size(); i += 2) {
            Member first = studs.get(edges.get(i));
            var panel = new org.kingpost.timber.panels.ShearWall(
                    sheathing, ribs, edges.get(i + 1) - edges.get(i), first.length());
            if (panel.braces()) {
                layout.add(new ShearWall(
                        wall.getId() + "/" + (i / 2 + 1),
                        first,
                        studs.get(edges.get(i + 1)),
                        sole,
                        panel.stiffness().value("K"),
                        new ShearWallChecks(
                                panel, founded, Timbers.number(wall, PositionsPackage.Literals.WALL__ANCHOR_SLIP))));
            }
        }
    }

    private static Member add(
            List<Member> members, Vector3 start, Vector3 end, Profile profile, Member.Role role, Detailing detailing) {
        members.add(new Member(
                members.get(0).position(), members.size() + 1, start, end, Vector3.UP, profile, role, detailing, 0));
        return members.get(members.size() - 1);
    }

    /** Where a gable runs out to nothing, the triangle beside its last stud loads the sole plate too. */
    private static void bays(List<Double> places, NavigableMap<Double, Member> studs, Member sole, Layout layout) {
        for (int i = 1; i < places.size(); i++) {
            List<Double> pair = places.subList(i - 1, i + 1);
            List<Member> both =
                    pair.stream().filter(studs::containsKey).map(studs::get).toList();
            if (both.size() == 2) {
                Bay.row(both).forEach(layout::add);
            } else if (both.size() == 1) {
                Member stud = both.get(0);
                double tip = pair.get(studs.containsKey(pair.get(0)) ? 1 : 0);
                layout.add(Bay.triangle(
                        new Bay.Corner(stud, 0), new Bay.Corner(stud, stud.length()), new Bay.Corner(sole, tip)));
            }
        }
    }

    private static List<Opening> openings(Wall wall, WallLine line) {
        List<Opening> openings = wall.getOpenings().stream()
                .sorted(Comparator.comparingDouble(Opening::getAt))
                .toList();
        double free = 0;
        for (Opening opening : openings) {
            if (opening.getAt() < free - SAME || opening.getAt() + opening.getWidth() > line.length() + SAME) {
                throw new Refusal(
                        opening.getId(), "at", TEXT.get("wall.opening", wall.getId(), Quantity.of(line.length(), "m")));
            }
            free = opening.getAt() + opening.getWidth();
        }
        return openings;
    }

    private static NavigableSet<Double> posts(Wall wall, WallLine line, List<Opening> openings) {
        NavigableSet<Double> posts = new TreeSet<>((a, b) -> Math.abs(a - b) < SAME ? 0 : Double.compare(a, b));
        posts.addAll(List.of(0.0, line.length()));
        posts.addAll(line.kinks());
        openings.forEach(opening -> posts.addAll(List.of(opening.getAt(), opening.getAt() + opening.getWidth())));
        for (double at : Field.of(PositionsPackage.Literals.WALL__POSTS).numbers(wall)) {
            if (at > line.length() + SAME || isInside(openings, at)) {
                throw new Refusal("posts", TEXT.get("wall.post", Quantity.of(at, "m")));
            }
            posts.add(at);
        }
        return posts;
    }

    /** A stud of the grid is left out where a post stands in its way. */
    private static List<Double> places(
            Wall wall, WallLine line, List<Opening> openings, NavigableSet<Double> posts, double clear) {
        SortedSet<Double> places = new TreeSet<>(posts);
        for (int i = 1; i * wall.getSpacing() < line.length(); i++) {
            double at = i * wall.getSpacing();
            if (!isInside(openings, at)
                    && posts.subSet(at - clear, at + clear).isEmpty()
                    && line.height(at) >= SHORTEST) {
                places.add(at);
            }
        }
        return List.copyOf(places);
    }

    private static boolean isInside(List<Opening> openings, double at) {
        return openings.stream()
                .anyMatch(opening -> at > opening.getAt() + SAME && at < opening.getAt() + opening.getWidth() - SAME);
    }
}
