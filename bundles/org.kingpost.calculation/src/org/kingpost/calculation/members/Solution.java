package org.kingpost.calculation.members;

import java.util.Optional;
import org.kingpost.actions.geometry.Vector3;

/** What the load cases of one member cause in it. Places are measured from its start, and cases are counted in their order. */
public interface Solution {
    /** Writes N, V_y, V_z, T, M_y and M_z, just before or just after a place. */
    void forces(int loadCase, double x, boolean before, double[] six);

    /** Writes the movements and the rotations at a place, in the member's axes. */
    void displacement(int loadCase, double x, double[] six);

    /** The force that a seat exerts on the member, in the project's axes. */
    Vector3 reaction(int loadCase, int seat);

    /** The same with joints that are softer by what they creep more than the timber; empty if no joint slips. */
    default Optional<Solution> withCreptJoints() {
        return Optional.empty();
    }
}
