package org.kingpost.calculation;

import static org.kingpost.calculation.members.Member.Role.BEAM;
import static org.kingpost.calculation.members.Member.Role.FRAMED;
import static org.kingpost.calculation.members.Member.Role.HEADER;
import static org.kingpost.calculation.members.Member.Role.HIP;
import static org.kingpost.calculation.members.Member.Role.LINTEL;
import static org.kingpost.calculation.members.Member.Role.POST;
import static org.kingpost.calculation.members.Member.Role.RIB;
import static org.kingpost.calculation.members.Member.Role.SOLE_PLATE;
import static org.kingpost.calculation.members.Member.Role.STUD;
import static org.kingpost.calculation.members.Member.Role.TOP_PLATE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.bracing.Housing;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Seat;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;

/** Says which of two members that touch rests on the other: by their roles, unless the engineer overrules that. */
final class Resting {
    private static final Messages TEXT = Messages.of(Resting.class);

    private final Map<String, Set<String>> stated = new HashMap<>();

    /** Refuses a position that is said to rest on one that does not exist. */
    Resting(List<Position> positions, List<Housing> housings) {
        Set<String> known = positions.stream().map(Position::getId).collect(Collectors.toSet());
        for (Position position : positions) {
            Set<String> named = new HashSet<>(
                    List.of(Objects.toString(position.getRestsOn(), "").split("[\\s,;+]+")));
            named.remove("");
            for (String id : named) {
                if (!known.contains(id)) {
                    throw new Refusal(position.getId(), "restsOn", TEXT.get("placing.unknown", id));
                }
            }
            stated.put(position.getId(), named);
        }
        housings.forEach(housing -> stated.get(housing.position()).add(housing.on()));
    }

    /** All that it holds, to be compared. */
    Object state() {
        return stated;
    }

    /** The roles that one may rest on; of several at one place it takes the first. */
    static List<Member.Role> carriers(Member.Role role) {
        return switch (role) {
            case RIB -> List.of(BEAM, FRAMED, TOP_PLATE, LINTEL, HIP, HEADER);
            case HEADER -> List.of(BEAM, FRAMED, TOP_PLATE, LINTEL, RIB, HEADER);
            case HIP -> List.of(BEAM, POST, FRAMED, TOP_PLATE, LINTEL);
            case BEAM, FRAMED -> List.of(POST, FRAMED, TOP_PLATE, LINTEL, BEAM);
            case TOP_PLATE, LINTEL -> List.of(STUD);
            case STUD -> List.of(SOLE_PLATE);
            case SOLE_PLATE -> List.of(BEAM, FRAMED, TOP_PLATE, LINTEL, HEADER, RIB);
            case POST -> List.of(BEAM, FRAMED, TOP_PLATE, LINTEL, POST, HIP, HEADER, RIB);
        };
    }

    /** The lower, the rather a member rests at a contact. The tip of a rib or a header comes late, and a roof's purlin under a floor's joist last. */
    static int rank(Contact contact) {
        String own = contact.member().detailing().under();
        String its = contact.other().detailing().under();
        Member.Role role = contact.member().role();
        Member.Role other = contact.other().role();
        int roles = Member.Role.values().length;
        if (role == RIB && !own.isEmpty() && !its.isEmpty() && !own.equals(its)) {
            return 2 * roles;
        }
        List<Member.Role> liked = carriers(role);
        boolean tip = (other == RIB || other == HEADER) && !contact.isStretch() && contact.isAtOthersEnd();
        return (liked.contains(other) ? liked.indexOf(other) : liked.size()) + (tip ? roles : 0);
    }

    /** The positions that the engineer says a position rests on; empty if that is left to be found. */
    Set<String> stated(String position) {
        return stated.getOrDefault(position, Set.of());
    }

    /** Whether one member may rest on another, wherever they touch. */
    boolean mayRest(Member member, Member other) {
        boolean kin = member.position().equals(other.position());
        if (stated(member.position()).isEmpty() && !carriers(member.role()).contains(other.role())) {
            return false;
        }
        boolean named = stated(member.position()).contains(other.position());
        if (kin && member.number() == other.number()
                || !named && stated(other.position()).contains(member.position())) {
            return false;
        }
        if (other.role() == STUD
                || other.role() == SOLE_PLATE
                || member.role() == STUD
                || carriers(member.role()).contains(STUD)) {
            return kin && carriers(member.role()).contains(other.role());
        }
        return named
                || (kin ? member.role() != FRAMED : stated(member.position()).isEmpty())
                        && carriers(member.role()).contains(other.role());
    }

    /** Whether a member that may rest on another does so at this contact. */
    boolean rests(Contact contact) {
        Member member = contact.member();
        Member other = contact.other();
        if (member.role().isUpright() && contact.to() > 0
                || other.role().isUpright() && contact.onOther(contact.from()) != other.length()) {
            return false;
        }
        if (contact.isStretch()) {
            return member.role() == SOLE_PLATE
                    || member.role() == BEAM && other.role() != BEAM && other.role() != FRAMED;
        }
        boolean peers = member.role() == BEAM && other.role() == BEAM
                || member.role() == RIB && other.role() == HEADER
                || member.role() == HEADER && (other.role() == RIB || other.role() == HEADER);
        return !peers
                || stated(member.position()).contains(other.position())
                || contact.isAtOwnEnd() && !contact.isAtOthersEnd();
    }

    /** How a member is held at a point at which it rests. */
    static Seat.Kind kind(Contact contact) {
        Member.Role own = contact.member().role();
        Member.Role other = contact.other().role();
        boolean sideways = own == RIB && other == HIP
                || (own == RIB || own == HEADER || own == BEAM) && (other == RIB || other == HEADER)
                || own == BEAM && other == BEAM;
        return sideways && contact.isAtOwnEnd() ? Seat.Kind.HUNG : Seat.Kind.BEARING;
    }
}
