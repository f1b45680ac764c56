package org.kingpost.calculation;

import java.util.List;
import java.util.Set;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.formula.Refusal;

/** A floor or a slope during the take-down: it gathers horizontal forces, and then hands them on all at once. */
interface Plane {
    /** Its name among the members. */
    String id();

    /** Whether it takes the horizontal forces at a point. */
    boolean holds(Vector3 point);

    /** The force in its plane that looks like this one from above. */
    Vector3 inPlane(Vector3 force);

    /** All that its name, {@link #holds} and {@link #inPlane} depend on, to be compared. */
    List<Object> shape();

    /** All else that it is made from. */
    List<Object> state();

    /** The decks that it is made of. */
    List<Deck> decks();

    /** The members and the planes that it loads. */
    Set<String> targets(LoadPath path);

    /**
     * Hands on the forces that it has taken, and adds to them those that hold it.
     *
     * @return cuts through it, where its forces peak
     * @throws Refusal if it is not held
     */
    List<Deck.Cut> release(PlaneForces forces, LoadPath path);

    /** The position that it belongs to. */
    default String position() {
        return decks().get(0).position();
    }
}
