package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Seat;
import org.kingpost.calculation.members.Structure;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Refusal;

/** Finds the seats of one member among the members near it. */
record SeatFinder(Ground ground, Resting resting, Set<String> braces) {
    private static final Messages TEXT = Messages.of(SeatFinder.class);

    /** Two seats nearer than this, in m, are taken for one that was entered twice. */
    private static final double APART = 0.01;

    /** Up to this share of the span behind it, the end of a jack rafter is a cantilever. */
    private static final double SHORT_END = 0.2;

    /** Nothing rests on the braces that have joined another position's frames. */
    private boolean mayRest(Member member, Member other) {
        return resting.mayRest(member, other) && (other.role() != Member.Role.FRAMED || !braces.contains(other.id()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SeatFinder that
                && ground.state().equals(that.ground.state())
                && resting.state().equals(that.resting.state())
                && braces.equals(that.braces);
    }

    @Override
    public int hashCode() {
        return braces.hashCode();
    }

    /** The seat of a structure's foot, which is on this member. */
    Seat stand(Member member, Structure.Foot foot, List<Member> near) {
        String name = member.id() + "/" + Numbers.format(foot.at(), 2, Locale.ROOT);
        if (foot.kind() == Structure.Foot.Kind.HELD) {
            return Seat.held(foot.at(), name);
        }
        Vector3 point = member.at(foot.at());
        Seat founded = new Seat(
                foot.at(),
                name,
                Optional.empty(),
                0,
                OptionalDouble.empty(),
                member.profile().b());
        if (foot.kind() == Structure.Foot.Kind.GROUNDED) {
            return founded;
        }
        Optional<Seat> below = near.stream()
                .filter(other -> mayRest(member, other))
                .filter(other -> Contact.along(other, point)
                        .filter(at -> !other.role().isUpright() || at == other.length())
                        .isPresent())
                .min(Comparator.comparingInt(
                        other -> Resting.carriers(Member.Role.POST).indexOf(other.role())))
                .map(other -> new Contact(member, other, foot.at(), foot.at()).seat(foot.at(), Seat.Kind.BEARING));
        return ground.supports(member).stream()
                .filter(support -> support.at() == foot.at())
                .findFirst()
                .or(() -> below)
                .or(() -> Optional.of(founded).filter(unused -> ground.isAt(point)))
                .orElseThrow(() -> new Refusal(member.position(), "", TEXT.get("seats.none", member.id())));
    }

    /**
     * The seats of a member that stands by itself, without their clearances.
     *
     * @param loads the places at which something rests on it, with the length of that thing along it
     * @param hips the seats of the hips that are near, by name
     * @throws Refusal if it does not stand
     */
    List<Seat> seats(
            Member member, List<Member> near, NavigableMap<Double, Double> loads, Map<String, List<Seat>> hips) {
        List<Contact> contacts = near.stream()
                .filter(other -> mayRest(member, other))
                .flatMap(other -> Contact.of(member, other).stream())
                .filter(resting::rests)
                .sorted(Comparator.comparingInt(Resting::rank))
                .toList();
        List<Contact> beds = contacts.stream().filter(Contact::isStretch).toList();
        List<Seat> seats = new ArrayList<>(ground.supports(member));
        List<Contact> taken = new ArrayList<>();
        for (Contact contact : ground.beds(member) ? List.<Contact>of() : contacts) {
            if (!contact.isStretch()
                    && beds.stream().noneMatch(bed -> bed.covers(contact.from()))
                    && taken.stream().noneMatch(before -> supersedes(before, contact))
                    && ground.supports(member).stream()
                            .noneMatch(support -> Math.abs(support.at() - contact.from()) < APART
                                    && contact.other().role() != Member.Role.POST)) {
                taken.add(contact);
                seats.add(contact.seat(contact.from(), Resting.kind(contact)));
            }
        }
        if (ground.beds(member) || !beds.isEmpty()) {
            seats.addAll(bed(member, beds, seats, loads));
        }
        if (member.role() == Member.Role.POST && seats.isEmpty() && ground.isAt(member.start())) {
            seats.add(new Seat(0, member.id() + "/foot", Optional.empty(), 0, OptionalDouble.empty(), 0));
        }
        if (member.role().isUpright() && !seats.isEmpty()) {
            seats.add(Seat.held(member.length(), member.id() + "/top"));
        }
        Limits.requireSeats(member, seats.size());
        seats.sort(Comparator.comparingDouble(Seat::at));
        for (Seat seat : List.copyOf(seats)) {
            if (seats.size() > 2 && isIdleHip(seat, seats, hips.getOrDefault(seat.on(), List.of()))) {
                seats.remove(seat);
            }
        }
        requireStanding(member, seats);

        return List.copyOf(seats);
    }

    /**
     * A jack rafter that stands without it does not rest on the free end of a hip, nor on a hip just beyond a purlin.
     * Two rigid seats so close together would clamp it.
     */
    private static boolean isIdleHip(Seat seat, List<Seat> seats, List<Seat> below) {
        if (below.isEmpty()) {
            return false;
        }
        if (seat.carrierAt() < below.get(0).at()
                || seat.carrierAt() > below.get(below.size() - 1).at()) {
            return true;
        }
        int index = seats.indexOf(seat);
        int inward = index == 0 ? 1 : -1;
        if (index != 0 && index != seats.size() - 1) {
            return false;
        }
        double next = seats.get(index + inward).at();
        return Math.abs(seat.at() - next)
                < SHORT_END * Math.abs(next - seats.get(index + 2 * inward).at());
    }

    /** Whether an earlier contact serves the place of a later one, and is not simply the same thing entered twice. */
    private static boolean supersedes(Contact before, Contact contact) {
        return Math.abs(before.from() - contact.from()) < APART
                && (before.other().role() != contact.other().role()
                        || Contact.of(before.other(), contact.other())
                                .filter(Contact::isStretch)
                                .isEmpty());
    }

    /** A seat under each load and at the ends of each stretch, and more where these lie far apart. */
    private List<Seat> bed(Member member, List<Contact> beds, List<Seat> others, NavigableMap<Double, Double> loads) {
        NavigableSet<Double> places =
                new TreeSet<>((a, b) -> Math.abs(a - b) < Contact.TOUCHING ? 0 : Double.compare(a, b));
        places.addAll(List.of(0.0, member.length()));
        places.addAll(loads.keySet());
        beds.forEach(bed -> places.addAll(List.of(bed.from(), bed.to())));
        List<Double> sparse = List.copyOf(places);
        for (int i = 1; i < sparse.size(); i++) {
            double gap = sparse.get(i) - sparse.get(i - 1);
            int parts = (int) Math.ceil(gap / (Beam.WIDEST_BED - APART));
            for (int j = 1; j < parts; j++) {
                places.add(sparse.get(i - 1) + gap * j / parts);
            }
        }
        List<Seat> seats = new ArrayList<>();
        for (double at : places) {
            OptionalDouble length = loads.subMap(at - Contact.TOUCHING, at + Contact.TOUCHING).values().stream()
                    .mapToDouble(Double::doubleValue)
                    .min();
            Optional<Seat> seat = ground.beds(member)
                    ? Optional.of(new Seat(
                            at,
                            member.id() + "/" + (seats.size() + 1),
                            Optional.empty(),
                            0,
                            length,
                            member.profile().b()))
                    : beds.stream().filter(bed -> bed.covers(at)).findFirst().map(bed -> bed.seat(at, Seat.Kind.BED));
            seat.filter(unused -> others.stream().noneMatch(other -> Math.abs(other.at() - at) < APART))
                    .ifPresent(own -> seats.add(new Seat(
                            at, own.on(), own.carrier(), own.carrierAt(), length, own.width(), Seat.Kind.BED)));
        }
        return seats;
    }

    private static void requireStanding(Member member, List<Seat> seats) {
        if (seats.isEmpty()) {
            throw new Refusal(member.position(), "", TEXT.get("seats.none", member.id()));
        }
        for (int i = 1; i < seats.size(); i++) {
            if (seats.get(i).at() - seats.get(i - 1).at() < APART
                    && seats.get(i).kind() != Seat.Kind.BED) {
                throw new Refusal(
                        member.position(),
                        "",
                        TEXT.get(
                                "seats.twice",
                                member.id(),
                                seats.get(i - 1).on(),
                                seats.get(i).on()));
            }
        }
        if (seats.size() == 1) {
            throw new Refusal(
                    member.position(),
                    "",
                    TEXT.get("seats.one", member.id(), seats.get(0).on()));
        }
    }
}
