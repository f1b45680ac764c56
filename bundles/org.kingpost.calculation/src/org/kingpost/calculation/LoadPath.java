package org.kingpost.calculation;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Resultant;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Seat;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/**
 * Where the forces at a seat go: into the planes that hold the point, to the carrier, or to the foundation. It notes
 * what one member, structure or plane hands on.
 */
final class LoadPath {
    /** A smaller force, in kN, is the solver's rounding. */
    static final double NO_FORCE = 1e-9;

    /** A smaller one is not even handed on. */
    private static final double DUST = 1e-13;

    private static final Messages TEXT = Messages.of(LoadPath.class);

    private final List<Plane> planes;
    private final Map<Seat, List<Plane>> holding = new IdentityHashMap<>();
    private final Handover handover = new Handover();

    LoadPath(List<Plane> planes) {
        this.planes = planes;
    }

    Handover handover() {
        return handover;
    }

    /** The planes that take the horizontal forces at a seat. A support takes its own. */
    List<Plane> planes(Member member, Seat seat) {
        boolean founded = seat.carrier().isEmpty() && seat.kind() != Seat.Kind.HELD;
        return founded
                ? List.of()
                : holding.computeIfAbsent(seat, key -> planes.stream()
                        .filter(plane -> plane.holds(member.at(seat.at())))
                        .toList());
    }

    /** The member and the planes that a seat loads. */
    List<String> targets(Member member, Seat seat) {
        Stream<String> held = member.role().isUpright()
                ? Stream.empty()
                : planes(member, seat).stream().map(Plane::id);
        return Stream.concat(seat.carrier().map(Member::id).stream(), held).toList();
    }

    void load(String member, LoadCase loadCase, MemberLoad.Point load) {
        if (load.force().length() > DUST) {
            handover.add(
                    member,
                    new Handover.Load(
                            loadCase, new MemberLoad.Point(load.at(), load.force(), load.origin(), true), false));
        }
    }

    /**
     * Gives the planes at the ends of an upright member their shares of its sideways loads. These follow from statics
     * alone, and so are known before the planes have loaded the member as the chord of a shear wall.
     */
    void holdEnds(MemberLoading loading, List<Seat> seats) {
        Member member = loading.member();
        Map<LoadCase, Vector3> slid = new LinkedHashMap<>();
        loading.travelling().forEach((loadCase, loads) -> {
            Vector3 sum = Vector3.ZERO;
            Vector3 head = Vector3.ZERO;
            for (MemberLoad load : loadCase.role() == LoadCase.Role.LOCAL ? List.<MemberLoad>of() : loads) {
                Resultant resultant = load.resultant(member);
                sum = sum.plus(resultant.force().horizontal());
                head = head.plus(resultant
                        .moment()
                        .minus(member.start().cross(resultant.force()))
                        .cross(Vector3.UP)
                        .times(1 / member.length()));
            }
            if (sum.length() + head.length() > NO_FORCE / 100) {
                divert(member, seats.get(0), loadCase, sum.minus(head), true);
                slid.put(loadCase, divert(member, seats.get(1), loadCase, head, true));
            }
        });
        // A slope takes a force along itself, which leaves a vertical one in the member.
        slid.forEach((loadCase, rest) -> load(
                member.id(),
                loadCase,
                new MemberLoad.Point(member.length(), Vector3.UP.times(rest.z()), TEXT.get("slope.head"))));
    }

    /**
     * Hands on the force that a member exerts on a seat.
     *
     * @param lifts the part of a permanent load case that lifts the seat
     * @throws Refusal if it pushes where nothing holds the member
     */
    void hand(Member member, Seat seat, LoadCase loadCase, Vector3 force, double lifts, Text origin) {
        Vector3 rest = divert(member, seat, loadCase, force, !member.role().isUpright());
        if (seat.carrier().isPresent()) {
            load(seat.on(), loadCase, new MemberLoad.Point(seat.carrierAt(), rest, origin));
            if (lifts > NO_FORCE) {
                handover.add(
                        seat.on(),
                        new Handover.Load(
                                loadCase,
                                new MemberLoad.Point(seat.carrierAt(), Vector3.UP.times(lifts), origin),
                                true));
            }
        } else if (seat.kind() != Seat.Kind.HELD
                || member.detailing().braced() && planes(member, seat).isEmpty()) {
            foundation(member, seat).forces().merge(loadCase, rest, Vector3::plus);
        } else if ((member.role().isUpright() ? rest.horizontal() : rest).length() > NO_FORCE) {
            throw new Refusal(
                    member.position(),
                    "braced",
                    TEXT.get("takedown.unbraced", loadCase.action().title()));
        }
    }

    /** Hands on a moment; refuses one that does not go to the foundation. */
    void turn(Member member, Seat seat, LoadCase loadCase, Vector3 moment) {
        if (seat.carrier().isEmpty() && seat.kind() != Seat.Kind.HELD && moment.length() > DUST) {
            foundation(member, seat).moments().merge(loadCase, moment, Vector3::plus);
        } else if (moment.length() > 1000 * NO_FORCE) {
            throw new Refusal(member.position(), "", TEXT.get("takedown.moment", member.id(), seat.on()));
        }
    }

    /** What the planes at a seat leave of a force. Where several meet, each takes an equal part. */
    private Vector3 divert(Member member, Seat seat, LoadCase loadCase, Vector3 force, boolean taken) {
        List<Plane> own = planes(member, seat);
        Vector3 rest = force;
        for (Plane plane : own) {
            Vector3 part = plane.inPlane(force).times(1.0 / own.size());
            if (taken && part.length() > DUST) {
                handover.add(plane, new Handover.Push(loadCase, member.at(seat.at()), part));
            }
            rest = rest.minus(part);
        }
        return rest;
    }

    private FoundationLoad foundation(Member member, Seat seat) {
        return handover.foundations()
                .computeIfAbsent(
                        seat.on(),
                        id -> new FoundationLoad(
                                id,
                                member,
                                seat.kind() == Seat.Kind.BED,
                                member.at(seat.at()),
                                new LinkedHashMap<>(),
                                new LinkedHashMap<>()));
    }
}
