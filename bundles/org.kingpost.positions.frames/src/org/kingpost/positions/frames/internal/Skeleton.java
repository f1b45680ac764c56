package org.kingpost.positions.frames.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.analysis.Direction;
import org.kingpost.analysis.Restraint;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.frames.Bar;
import org.kingpost.calculation.frames.Framework;
import org.kingpost.calculation.frames.Girder;
import org.kingpost.calculation.frames.Junction;
import org.kingpost.calculation.members.Detailing;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberCheck;
import org.kingpost.calculation.members.Profile;
import org.kingpost.calculation.members.Span;
import org.kingpost.calculation.members.Structure;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.positions.Timbers;
import org.kingpost.positions.model.TimberPosition;

/** Collects a position's members frame by frame, and joins those that touch. */
final class Skeleton {
    private static final Messages TEXT = Messages.of(Skeleton.class);
    private static final double SHORTEST = 0.05;

    private final TimberPosition position;
    private final Layout layout;
    private final Vector3 across;
    private final Profile profile;
    private final List<Member> members = new ArrayList<>();
    private final List<Junction> nodes = new ArrayList<>();
    private final List<Bar> bars = new ArrayList<>();
    private final List<Piece> open = new ArrayList<>();
    private final List<Stand> stands = new ArrayList<>();

    private record Stand(Piece piece, Vector3 at, Restraint support, Structure.Foot.Kind kind) {}

    /** A member of the frame that is being put together. It is pin-ended and bends in the frame's plane, unless told otherwise. */
    static final class Piece {
        private final Text label;
        private Member member;
        private Bar.Kind kind = Bar.Kind.PLANE;
        private Restraint start = Restraint.PINNED;
        private Restraint end = Restraint.PINNED;
        private double heldEvery;
        private List<Vector3> holds = List.of();

        private Piece(Text label, Member member) {
            this.label = label;
            this.member = member;
        }

        Member member() {
            return member;
        }

        Piece kind(Bar.Kind other) {
            kind = other;
            return this;
        }

        Piece joints(Restraint atStart, Restraint atEnd) {
            start = atStart;
            end = atEnd;
            return this;
        }

        /** Lets both ends slip along it, if they have a K_ser. */
        Piece slipping(OptionalDouble slip) {
            Restraint joint = Restraint.PINNED.with(slip.orElse(Restraint.RIGID), Direction.X);
            return joints(joint, joint);
        }

        /** Says how far apart it is held sideways; without this, at its ends only. */
        Piece heldEvery(double distance) {
            heldEvery = distance;
            return this;
        }

        /** Adds nodes that hold it sideways only. */
        Piece heldAt(List<Vector3> points) {
            holds = points;
            return this;
        }

        Piece checked(MemberCheck check) {
            member = member.with(member.detailing().with(check));
            return this;
        }

        /** Makes it one of a row that carries a face. */
        Piece carrying(double width, boolean topHeld) {
            Detailing old = member.detailing();
            Detailing detailing = new Detailing(
                    topHeld, old.minor(), 0, 0, old.holdDown(), old.under(), old.braced(), 0, List.of(), old.checks());
            member = new Member(
                    member.position(),
                    member.number(),
                    member.start(),
                    member.end(),
                    member.up(),
                    member.profile(),
                    member.role(),
                    detailing,
                    width);
            return this;
        }
    }

    private Detailing detailing;

    Skeleton(TimberPosition position, Layout layout, Vector3 across) {
        this.position = position;
        this.layout = layout;
        this.across = across;
        profile = Timbers.profile(position, layout);
        detailing = new Detailing(false, false, 0, 0, Timbers.holdDown(position), "");
    }

    /** Sets what the members from now on share. */
    Skeleton detailed(boolean minor, boolean braced, String under) {
        detailing = new Detailing(false, minor, 0, 0, Timbers.holdDown(position), under).withBracing(braced);
        return this;
    }

    /** Gives the members from now on one more check. */
    void checked(MemberCheck check) {
        detailing = detailing.with(check);
    }

    /** The position's own section. */
    Profile profile() {
        return profile;
    }

    /** That section with the depth that an attribute gives, if it does. */
    Profile profile(EAttribute depth) {
        return Timbers.resized(profile, profile.b(), number(depth).orElse(profile.h()));
    }

    OptionalDouble number(EAttribute attribute) {
        return Field.of(attribute).number(position);
    }

    /** Adds a member whose depth lies in an upright plane: a post's lies across the building. */
    Piece add(Text label, Vector3 start, Vector3 end, Profile section) {
        Vector3 run = end.minus(start);
        return add(
                label,
                start,
                end,
                section,
                run.horizontal().length() < Framework.SAME_PLACE
                        ? across.times(-1)
                        : run.cross(Vector3.UP).cross(run).unit());
    }

    Piece add(Text label, Vector3 start, Vector3 end, Profile section, Vector3 up) {
        if (!(end.minus(start).length() >= SHORTEST)) {
            throw new Refusal("", TEXT.get("skeleton.short", label));
        }
        Piece piece = new Piece(
                label,
                new Member(
                        position.getId(),
                        members.size() + open.size() + 1,
                        start,
                        end,
                        up,
                        section,
                        Member.Role.FRAMED,
                        detailing,
                        0));
        open.add(piece);
        return piece;
    }

    /** Supports a point of a member; the restraint's x lies across the building. */
    void stand(Piece piece, Vector3 at, Restraint support, Structure.Foot.Kind kind) {
        stands.add(new Stand(piece, at, support, kind));
    }

    /** Ends a frame that is held at right angles to its plane. */
    void closePlane() {
        close(true, true);
    }

    /** Ends a frame that stands by itself. */
    void closeSpatial() {
        close(false, true);
    }

    /** Ends members that meet a frame, and each other, only with their ends. */
    void closeBraces() {
        close(false, false);
    }

    /** Hands the frames to the project, with a sketch of the first, and returns their members. */
    List<Member> finish(boolean sways, List<Girder> girders, String joins) {
        boolean plane = nodes.stream().anyMatch(Junction::isHeldSideways);
        Framework framework =
                new Framework(List.copyOf(nodes), List.copyOf(bars), across, plane, sways, girders, joins);
        layout.add(framework);

        List<Member> all = List.copyOf(members);
        List<Member> host = joins.isEmpty() ? List.of() : layout.membersOf(joins);
        layout.add(Outcome.of(Trace.EMPTY)
                .with(new Picture(TEXT.get("picture.system"), locale -> Sketch.of(framework, all, host, locale))));
        return all;
    }

    private void close(boolean plane, boolean passing) {
        int first = nodes.size();
        for (Piece piece : open) {
            node(first, piece.member.start());
            node(first, piece.member.end());
        }
        stands.forEach(stand -> node(first, stand.at));
        int holding = nodes.size();
        open.forEach(piece -> piece.holds.forEach(point -> node(first, point)));
        Map<Piece, List<Integer>> passed = new LinkedHashMap<>();
        open.forEach(piece -> passed.put(
                piece,
                passing
                        ? on(piece.member, first)
                        : List.of(node(first, piece.member.start()), node(first, piece.member.end()))));
        for (Stand stand : stands) {
            support(node(first, stand.at), stand.support, Optional.of(foot(stand.piece.member, stand.at, stand.kind)));
        }
        IntPredicate tip = node -> passing
                && node < holding
                && !nodes.get(node).isSupported()
                && passed.values().stream().filter(own -> own.contains(node)).count() == 1;
        passed.forEach((piece, own) -> {
            members.add(piece.member);
            List<Span> spans =
                    spans(piece, own.stream().filter(node -> node < holding).toList(), tip);
            bars.add(new Bar(
                    piece.member.id(),
                    piece.label,
                    own,
                    spans,
                    piece.start,
                    piece.end,
                    piece.kind,
                    Stiffnesses.of(piece.member, layout, Optional.empty())));
            own.stream()
                    .filter(node -> plane && nodes.get(node).foot().isEmpty())
                    .forEach(node -> support(
                            node,
                            Restraint.holding(Direction.Y),
                            Optional.of(foot(piece.member, nodes.get(node).at(), Structure.Foot.Kind.HELD))
                                    .filter(unused -> !tip.test(node))));
        });
        open.clear();
        stands.clear();
    }

    private List<Span> spans(Piece piece, List<Integer> own, IntPredicate tip) {
        double[] places = own.stream()
                .mapToDouble(node -> place(piece.member, nodes.get(node).at()))
                .toArray();
        int count = places.length - 1;
        int first = tip.test(own.get(0)) ? 1 : 0;
        int last = tip.test(own.get(count)) ? count - 1 : count;
        double held = Math.min(
                places[last] - places[first], piece.heldEvery > 0 ? piece.heldEvery : Double.POSITIVE_INFINITY);
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double length = places[i + 1] - places[i];
            double behind = i < first ? places[2] - places[1] : i >= last ? places[i] - places[i - 1] : 0;
            // DIN EN 1995-1-1/NA Table NA.24, row 2, with the stiffness 3·EI/l of the span behind.
            double aboutY = behind > 0 ? length * Math.sqrt(4 + Math.PI * Math.PI * behind / (3 * length)) : length;
            double sideways = behind > 0 ? aboutY : held;
            spans.add(new Span(
                    places[i],
                    places[i + 1],
                    behind,
                    Optional.of(new Span.Lengths(aboutY, sideways, sideways, aboutY, sideways))));
        }
        return List.copyOf(spans);
    }

    private List<Integer> on(Member member, int first) {
        return IntStream.range(first, nodes.size())
                .boxed()
                .filter(node -> member.at(place(member, nodes.get(node).at()))
                                .minus(nodes.get(node).at())
                                .length()
                        < Framework.SAME_PLACE)
                .sorted(Comparator.comparingDouble(
                        node -> member.placeOf(nodes.get(node).at())))
                .toList();
    }

    private static double place(Member member, Vector3 point) {
        double at = member.placeOf(point);
        return at < Framework.SAME_PLACE ? 0 : at > member.length() - Framework.SAME_PLACE ? member.length() : at;
    }

    private static Structure.Foot foot(Member member, Vector3 point, Structure.Foot.Kind kind) {
        return new Structure.Foot(member.id(), place(member, point), kind);
    }

    private void support(int node, Restraint support, Optional<Structure.Foot> foot) {
        nodes.set(node, new Junction(nodes.get(node).name(), nodes.get(node).at(), support, foot));
    }

    /** The node at a point, which is named after the first member that reaches it. */
    private int node(int first, Vector3 point) {
        for (int i = first; i < nodes.size(); i++) {
            if (nodes.get(i).at().minus(point).length() < Framework.SAME_PLACE) {
                return i;
            }
        }
        Member member = open.stream()
                .map(Piece::member)
                .min(Comparator.comparing(
                        each -> each.at(place(each, point)).minus(point).length() >= Framework.SAME_PLACE))
                .orElseThrow();
        nodes.add(new Junction(
                member.id() + "/" + Numbers.format(place(member, point), 2, Locale.ROOT),
                point,
                Restraint.FREE,
                Optional.empty()));
        return nodes.size() - 1;
    }
}
