package org.kingpost.calculation;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.bracing.Forces;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Seat;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;

/**
 * A sloping deck. A force down the slope goes to the nearest ribs' lowest seats. One along the eaves is spread over all
 * these seats, and its moment is a couple on the first and the last.
 */
final class Slope implements Plane {
    private static final Messages TEXT = Messages.of(Slope.class);

    /** The lowest seat of a rib, and its place along the eaves. */
    private record Foot(Member rib, Seat seat, Vector3 point, double place) {}

    private final Deck deck;
    private final Vector3 normal;
    private final Vector3 along;
    private final Vector3 upward;
    private final List<Foot> feet;

    /** Refuses a deck whose ribs have fewer than two seats at their lowest level. */
    Slope(Deck deck, Seats seats) {
        this.deck = deck;
        normal = deck.face().normal();
        along = Vector3.UP.cross(normal).unit();
        upward = normal.cross(along);
        List<Foot> all = deck.ribs().stream()
                .flatMap(rib -> seats.of(rib).orElse(List.of()).stream()
                        .map(seat -> new Foot(
                                rib, seat, rib.at(seat.at()), rib.at(seat.at()).dot(along))))
                .toList();
        double lowest = all.stream().mapToDouble(foot -> foot.point.z()).min().orElse(0);
        feet = all.stream()
                .filter(foot -> foot.point.z() < lowest + Contact.TOUCHING)
                .sorted(Comparator.comparingDouble(Foot::place))
                .toList();
        if (feet.size() < 2) {
            throw new Refusal(deck.position(), "", TEXT.get("slope.no-eaves"));
        }
    }

    @Override
    public String id() {
        return deck.ribs().get(0).id() + "/deck";
    }

    @Override
    public boolean holds(Vector3 point) {
        return point.z() > feet.get(0).point.z() + Contact.TOUCHING && deck.holds(point);
    }

    @Override
    public Vector3 inPlane(Vector3 force) {
        return new Vector3(force.x(), force.y(), -force.horizontal().dot(normal) / normal.z());
    }

    @Override
    public List<Object> shape() {
        return List.of(id(), deck.face(), deck.outline(), feet.get(0).point.z());
    }

    @Override
    public List<Object> state() {
        return List.of(deck, feet);
    }

    @Override
    public List<Deck> decks() {
        return List.of(deck);
    }

    @Override
    public Set<String> targets(LoadPath path) {
        return feet.stream()
                .flatMap(foot -> path.targets(foot.rib, foot.seat).stream())
                .collect(Collectors.toSet());
    }

    @Override
    public List<Deck.Cut> release(PlaneForces forces, LoadPath path) {
        Foot first = feet.get(0);
        double length = feet.get(feet.size() - 1).place - first.place;
        forces.byCase().forEach((loadCase, pushes) -> {
            double[] rising = new double[feet.size()];
            double sideways = 0;
            for (PlaneForces.Push push : pushes) {
                double place = push.at().dot(along);
                int next = 1;
                while (next < feet.size() - 1 && feet.get(next).place < place) {
                    next++;
                }
                double share = (place - feet.get(next - 1).place) / (feet.get(next).place - feet.get(next - 1).place);
                rising[next - 1] += (1 - share) * push.force().dot(upward);
                rising[next] += share * push.force().dot(upward);
                double couple =
                        push.force().dot(along) * push.at().minus(first.point).dot(upward) / length;
                rising[0] += couple;
                rising[feet.size() - 1] -= couple;
                sideways += push.force().dot(along);
            }
            for (int i = 0; i < feet.size(); i++) {
                Vector3 force = upward.times(rising[i]).plus(along.times(sideways / feet.size()));
                path.hand(
                        feet.get(i).rib,
                        feet.get(i).seat,
                        loadCase,
                        force,
                        0,
                        TEXT.get("slope.origin", deck.position()));
            }
        });
        Vector3 eaves = first.point.plus(along.times(length / 2)).plus(upward.times(10 * Contact.TOUCHING));
        double reach = deck.outline()
                .most(corner -> deck.face().at(corner).minus(eaves).dot(upward));
        Vector3 down = upward.times(-1);
        Forces shear = forces.shear(eaves, down, along);
        return List.of(new Deck.Cut(
                eaves,
                along,
                length,
                length,
                2 * reach,
                shear,
                forces.moment(eaves, down, normal),
                shear.times(1 / reach)));
    }
}
