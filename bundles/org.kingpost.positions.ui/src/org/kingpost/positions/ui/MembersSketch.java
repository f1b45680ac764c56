package org.kingpost.positions.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.actions.model.Shape;
import org.kingpost.actions.model.Well;
import org.kingpost.building.Projects;
import org.kingpost.building.model.BuildingPackage;
import org.kingpost.building.model.Detail;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.members.Member;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Numbers;
import org.kingpost.positions.model.Line;
import org.kingpost.positions.model.Opening;
import org.kingpost.positions.model.Rafters;
import org.kingpost.positions.model.RoofWindow;
import org.kingpost.positions.model.TimberPosition;
import org.kingpost.positions.ui.plan.Level;
import org.kingpost.workbench.Session;

/** Members as they stand: in elevation if they all lie in one upright plane, and else in plan among their neighbours. */
final class MembersSketch {
    private static final Vector3 RIGHT = new Vector3(0.94, 0.34, 0);
    private static final Vector3 UPWARD = new Vector3(-0.22, 0.6, 0.77);
    private static final int MOST_NUMBERED = 24;
    private static final int MOST_LABELS = 12;
    private static final int MOST_AROUND = 200;

    private final Figure.Builder figure = Figure.builder();
    private final Vector3 across;
    private final Vector3 upward;
    private final List<Point> drawn = new ArrayList<>();

    private MembersSketch(Vector3 across, Vector3 upward) {
        this.across = across;
        this.upward = upward;
    }

    /** A position with one member marked, and below it that member's section. */
    static Figure of(Position position, Optional<Member> shown, Session session, Locale locale) {
        List<Member> own = members(position, session);
        if (own.isEmpty()) {
            return position instanceof TimberPosition timber
                    ? RoofSketch.of(timber, session, locale)
                    : Figure.builder().build();
        }
        Member marked = shown.orElse(own.get(0));
        MembersSketch sketch = draw(position, own, member -> member.id().equals(marked.id()), session, locale);
        DoubleSummaryStatistics xs = sketch.drawn.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = sketch.drawn.stream().mapToDouble(Point::y).summaryStatistics();
        double size = 0.3 * Math.max(1, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
        return SectionSketch.of(
                sketch.figure,
                marked.profile(),
                new Point((xs.getMin() + xs.getMax()) / 2, ys.getMin() - 0.95 * size),
                size,
                locale);
    }

    /** The members of a detail's position with their numbers, seen from a corner; those that have it are marked. */
    static Figure numbered(Detail detail, Session session, Locale locale) {
        List<Double> numbers =
                Field.of(BuildingPackage.Literals.DETAIL__MEMBERS).numbers(detail);
        Predicate<Member> has = member -> numbers.isEmpty() || numbers.contains((double) member.number());
        MembersSketch sketch = new MembersSketch(RIGHT, UPWARD);
        Position position = (Position) detail.eContainer();
        List<Member> all = members(position, session);
        if (all.isEmpty()) {
            return of(position, Optional.empty(), session, locale);
        }
        if (all.size() <= MOST_NUMBERED) {
            session.results().positions().stream()
                    .filter(other -> other.restsOn().contains(position.getId())
                            || session.results()
                                    .position(position.getId())
                                    .orElseThrow()
                                    .restsOn()
                                    .contains(other.id()))
                    .flatMap(other -> other.members().stream())
                    .limit(MOST_AROUND)
                    .forEach(member -> sketch.figure.add(new Mark.Line(
                            List.of(sketch.seen(member.start()), sketch.seen(member.end())), Ink.FAINT, 0.4, false)));
        }
        for (boolean marked : List.of(false, true)) {
            all.stream()
                    .filter(member -> has.test(member) == marked)
                    .forEach(member -> sketch.figure.add(new Mark.Line(
                            List.of(sketch.seen(member.start()), sketch.seen(member.end())),
                            marked ? Ink.ACCENT : Ink.TIMBER,
                            marked && all.size() <= MOST_NUMBERED ? 2 : 1,
                            false)));
        }
        List<Member> named = all.stream().filter(has).toList();
        int stride = 1 + named.size() / MOST_LABELS;
        IntStream.iterate(0, i -> i < named.size(), i -> i + stride)
                .mapToObj(named::get)
                .forEach(member -> {
                    Point middle = sketch.seen(member.at(member.length() / 2));
                    sketch.figure.label(
                            Ink.PLAIN, middle.x(), middle.y(), Mark.Side.LEFT, String.valueOf(member.number()));
                });
        return sketch.figure.build();
    }

    /** A wall in elevation, with one opening and its measures. */
    private static Figure opening(Opening opening, Line wall, Session session, Locale locale) {
        List<Member> own = members(wall, session);
        Vector3 start = new Vector3(wall.getX1(), wall.getY1(), 0);
        Vector3 along = new Vector3(wall.getX2(), wall.getY2(), 0).minus(start).unit();
        MembersSketch sketch = new MembersSketch(along, Vector3.UP);
        own.forEach(member -> sketch.add(member, Ink.TIMBER, 0.3));
        DoubleSummaryStatistics heights =
                sketch.drawn.stream().mapToDouble(Point::y).summaryStatistics();
        double origin = start.dot(along);
        double left = origin + opening.getAt();
        double right = left + opening.getWidth();
        double foot = heights.getMin();
        sketch.figure.rectangle(Ink.ACCENT, 0.12, left, foot, right, heights.getMax());
        own.stream()
                .filter(member -> member.role() == Member.Role.LINTEL
                        && Math.abs(member.start().dot(along) - left) < 1e-3)
                .forEach(member -> sketch.add(member, Ink.ACCENT, 1));
        sketch.figure.dimension(origin, foot, left, foot, -10, Numbers.format(opening.getAt(), 2, locale));
        sketch.figure.dimension(left, foot, right, foot, -10, Numbers.format(opening.getWidth(), 2, locale));
        return sketch.measured(locale).figure.build();
    }

    /** The wall of an opening, the rafters around a roof window, or the plan of a storey or of a well's storey. */
    static Figure around(EObject element, Session session, Locale locale) {
        if (element instanceof Opening opening
                && element.eContainer() instanceof Line wall
                && !members(wall, session).isEmpty()
                && Field.of(wall.eClass()).stream()
                        .allMatch(field -> field.validate(wall).isEmpty())
                && Math.hypot(wall.getX2() - wall.getX1(), wall.getY2() - wall.getY1()) > 1e-3) {
            return opening(opening, wall, session, locale);
        }
        MembersSketch sketch = new MembersSketch(Vector3.X, Vector3.Y);
        if (element instanceof RoofWindow window && element.eContainer() instanceof Rafters rafters) {
            members(rafters, session).forEach(member -> sketch.add(member, Ink.TIMBER, 0.4));
            RoofSketch.hullOf(rafters, session.project()).ifPresent(hull -> {
                List<Point> corners = Stream.of(new Point(0, 0), new Point(1, 0), new Point(1, 1), new Point(0, 1))
                        .map(share -> sketch.seen(hull.placement()
                                .point(
                                        window.getX() + share.x() * window.getWidth(),
                                        window.getY() + share.y() * window.getLength(),
                                        0)))
                        .toList();
                sketch.figure.add(new Mark.Area(corners, Ink.ACCENT, 0.5));
            });
            return sketch.measured(locale).figure.build();
        }
        neighbours(element, session)
                .forEach(member -> sketch.add(
                        member,
                        element instanceof Well && member.role() == Member.Role.HEADER ? Ink.ACCENT : Ink.TIMBER,
                        0.4));
        if (element instanceof Well well && well.eContainer() instanceof Shape floor) {
            List<Point> corners = Stream.of(new Point(0, 0), new Point(1, 0), new Point(1, 1), new Point(0, 1))
                    .map(share -> sketch.seen(Placement.of(floor)
                            .point(
                                    well.getX() + share.x() * well.getWidth(),
                                    well.getY() + share.y() * well.getLength(),
                                    0)))
                    .toList();
            sketch.figure.add(new Mark.Area(corners, Ink.ACCENT, 0.2));
        }
        return sketch.measured(locale).figure.build();
    }

    private static MembersSketch draw(
            Position position, List<Member> own, Predicate<Member> marked, Session session, Locale locale) {
        Vector3 origin = own.get(0).start();
        List<Vector3> ends = own.stream()
                .flatMap(member -> Stream.of(member.start(), member.end()))
                .map(end -> end.minus(origin))
                .toList();
        Vector3 furthest = ends.stream()
                .map(Vector3::horizontal)
                .max(Comparator.comparingDouble(Vector3::length))
                .orElseThrow();
        boolean elevation = own.size() > 1
                && furthest.length() > 1e-3
                && ends.stream().anyMatch(end -> Math.abs(end.z()) > 1e-3)
                && ends.stream()
                        .allMatch(end -> Math.abs(end.cross(furthest.unit()).z()) < 1e-3);
        MembersSketch sketch =
                elevation ? new MembersSketch(furthest.unit(), Vector3.UP) : new MembersSketch(Vector3.X, Vector3.Y);
        if (!elevation) {
            neighbours(position, session)
                    .filter(member -> !member.position().equals(position.getId()) && member.role() != Member.Role.RIB)
                    .forEach(member -> sketch.add(member, Ink.FAINT, 0.25));
        }
        own.forEach(member -> sketch.add(member, Ink.TIMBER, 0.3));
        own.stream().filter(marked).forEach(member -> sketch.add(member, Ink.ACCENT, 1));
        return sketch.measured(locale);
    }

    private static List<Member> members(Position position, Session session) {
        return session.results()
                .position(Projects.placeOf(position))
                .map(PositionResult::members)
                .orElse(List.of());
    }

    private static Stream<Member> neighbours(EObject element, Session session) {
        Optional<Level> level = Level.of(element, session.project());
        return session.project().getPositions().stream()
                .filter(other ->
                        level.isPresent() && Level.of(other, session.project()).equals(level))
                .flatMap(other -> members(other, session).stream())
                .filter(member -> member.role() != Member.Role.STUD && member.role() != Member.Role.SOLE_PLATE);
    }

    private void add(Member member, Ink ink, double opacity) {
        Point start = seen(member.start());
        Point end = seen(member.end());
        double length = Math.hypot(end.x() - start.x(), end.y() - start.y());
        double half = (Math.abs(member.up().dot(across.cross(upward))) > 0.5
                        ? member.profile().b()
                        : member.profile().h())
                / 2;
        drawn.addAll(List.of(start, end));
        if (length < 1e-6) {
            double side = ink == Ink.ACCENT ? Math.max(half, 0.2) : half;
            figure.rectangle(ink, opacity, start.x() - side, start.y() - side, start.x() + side, start.y() + side);
            return;
        }
        double x = half * (start.y() - end.y()) / length;
        double y = half * (end.x() - start.x()) / length;
        figure.add(new Mark.Area(
                List.of(start.plus(x, y), end.plus(x, y), end.plus(-x, -y), start.plus(-x, -y)), ink, opacity));
    }

    private MembersSketch measured(Locale locale) {
        DoubleSummaryStatistics xs = drawn.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = drawn.stream().mapToDouble(Point::y).summaryStatistics();
        if (xs.getMax() - xs.getMin() > 0.1) {
            figure.dimension(
                    xs.getMin(),
                    ys.getMax(),
                    xs.getMax(),
                    ys.getMax(),
                    10,
                    Numbers.format(xs.getMax() - xs.getMin(), 2, locale));
        }
        if (ys.getMax() - ys.getMin() > 0.1) {
            figure.dimension(
                    xs.getMax(),
                    ys.getMin(),
                    xs.getMax(),
                    ys.getMax(),
                    -10,
                    Numbers.format(ys.getMax() - ys.getMin(), 2, locale));
        }
        return this;
    }

    private Point seen(Vector3 point) {
        return new Point(point.dot(across), point.dot(upward));
    }
}
