package org.kingpost.calculation.bracing;

import java.util.List;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Trace;

/**
 * A piece of wall that takes the forces along it from the diaphragm at its top. The force goes on to its sole, and its
 * moment into its two chords.
 *
 * @param id its name, such as {@code W1/2}
 * @param first the chord at one end, from foot to head; last that at the other
 * @param sole the member at its foot
 * @param stiffness the force along it for a unit movement of its top
 */
public record ShearWall(String id, Member first, Member last, Member sole, double stiffness, Rule rule) {
    /** Checks a shear wall. */
    public interface Rule {
        /**
         * The checks under the force along its top.
         *
         * @throws Refusal outside a rule's limits
         */
        List<Verdict> check(ShearWall wall, Forces force, DesignBasis basis, String annex);

        /** The steps to the wall's stiffness, if it has any to show. */
        default Trace stiffness() {
            return Trace.EMPTY;
        }
    }

    public double length() {
        return last.start().minus(first.start()).length();
    }

    public double height() {
        return first.length();
    }

    /** From its first chord to its last. */
    public Vector3 direction() {
        return last.start().minus(first.start()).unit();
    }

    /** The middle of its top edge. */
    public Vector3 top() {
        return first.end().plus(last.end()).times(0.5);
    }
}
