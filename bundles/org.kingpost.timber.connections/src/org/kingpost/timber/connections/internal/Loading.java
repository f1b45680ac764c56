package org.kingpost.timber.connections.internal;

import org.kingpost.actions.LoadDuration;

/** The range of each design force over all combinations, which decides what edges are loaded and what limits apply. */
public interface Loading {
    /** A smaller force, in kN or kNm, counts as none. */
    double NONE = 1e-6;

    /** The greatest value of the force times the sign, among combinations that last at least this long; negative infinity without any. */
    double extreme(Force force, int sign, LoadDuration duration);

    default double most(Force force) {
        return extreme(force, 1, LoadDuration.INSTANTANEOUS);
    }

    default double least(Force force) {
        return -extreme(force, -1, LoadDuration.INSTANTANEOUS);
    }

    default double largest(Force force) {
        return Math.max(most(force), -least(force));
    }

    default double smallest(Force force) {
        return Math.max(0, Math.max(least(force), -most(force)));
    }

    /** Whether the force acts with this sign in a combination that lasts at least this long. */
    default boolean acts(Force force, int sign, LoadDuration duration) {
        return extreme(force, sign, duration) > NONE;
    }

    default boolean acts(Force force, int sign) {
        return acts(force, sign, LoadDuration.INSTANTANEOUS);
    }

    default boolean has(Force force) {
        return acts(force, 1) || acts(force, -1);
    }

    default boolean reverses(Force force) {
        return reversal(force) > 0;
    }

    /** The smaller of the two opposite values that the force takes for the medium term or longer; zero if it keeps its sign. */
    default double reversal(Force force) {
        return Math.max(0, Math.min(extreme(force, 1, LoadDuration.MEDIUM), extreme(force, -1, LoadDuration.MEDIUM)));
    }

    /** The least and the greatest angle between the member's axis and the resultant of its axial force and shear force. */
    default double[] directions() {
        if (!has(Force.SHEAR)) {
            return new double[] {0, 0};
        }
        return new double[] {
            Math.toDegrees(Math.atan2(smallest(Force.SHEAR), largest(Force.AXIAL))),
            Math.toDegrees(Math.atan2(largest(Force.SHEAR), smallest(Force.AXIAL)))
        };
    }
}
