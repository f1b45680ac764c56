package org.kingpost.calculation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.bracing.Housing;
import org.kingpost.calculation.members.Seat;
import org.kingpost.formula.Text;

/** A {@link Housing} during the take-down. */
final class Box implements Plane {
    private final Housing housing;
    private final List<Seat> seats;
    private final Vector3 centre;
    private final List<Vector3> arms;

    Box(Housing housing) {
        this.housing = housing;
        seats = housing.feet().stream()
                .map(foot -> new Seat(
                        foot.at(),
                        foot.member().id(),
                        Optional.of(foot.member()),
                        foot.at(),
                        OptionalDouble.empty(),
                        0))
                .toList();
        List<Vector3> points =
                housing.feet().stream().map(foot -> foot.member().at(foot.at())).toList();
        centre = points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
        arms = points.stream().map(point -> point.minus(centre)).toList();
    }

    @Override
    public String id() {
        return housing.position() + "/housing";
    }

    @Override
    public String position() {
        return housing.position();
    }

    @Override
    public boolean holds(Vector3 point) {
        return housing.heads().stream().anyMatch(head -> head.minus(point).length() < Contact.TOUCHING);
    }

    @Override
    public Vector3 inPlane(Vector3 force) {
        return force.horizontal();
    }

    @Override
    public List<Object> shape() {
        return List.of(id(), housing.heads());
    }

    @Override
    public List<Object> state() {
        return List.of(housing);
    }

    @Override
    public List<Deck> decks() {
        return List.of();
    }

    @Override
    public Set<String> targets(LoadPath path) {
        return seats.stream()
                .flatMap(seat -> path.targets(seat.carrier().orElseThrow(), seat).stream())
                .collect(Collectors.toSet());
    }

    @Override
    public List<Deck.Cut> release(PlaneForces forces, LoadPath path) {
        forces.byCase().forEach((loadCase, pushes) -> {
            Vector3 sum = Vector3.ZERO;
            Vector3 moment = Vector3.ZERO;
            for (PlaneForces.Push push : pushes) {
                sum = sum.plus(push.force());
                moment = moment.plus(push.at().minus(centre).cross(push.force()));
            }
            Vector3 turn = turnUnder(moment);
            for (int i = 0; i < seats.size(); i++) {
                Vector3 force = sum.times(1.0 / seats.size()).plus(turn.cross(arms.get(i)));
                path.hand(
                        seats.get(i).carrier().orElseThrow(),
                        seats.get(i),
                        loadCase,
                        force,
                        0,
                        Text.of(housing.position()));
            }
        });
        return List.of();
    }

    /** The turn at which springs of stiffness 1 resist a moment, by Cramer's rule. */
    private Vector3 turnUnder(Vector3 moment) {
        Vector3 x = resistance(Vector3.X);
        Vector3 y = resistance(Vector3.Y);
        Vector3 z = resistance(Vector3.UP);
        return new Vector3(moment.dot(y.cross(z)), moment.dot(z.cross(x)), moment.dot(x.cross(y)))
                .times(1 / x.dot(y.cross(z)));
    }

    private Vector3 resistance(Vector3 turn) {
        return arms.stream().map(arm -> arm.cross(turn.cross(arm))).reduce(Vector3.ZERO, Vector3::plus);
    }
}
