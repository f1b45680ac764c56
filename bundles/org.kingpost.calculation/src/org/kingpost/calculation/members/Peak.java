package org.kingpost.calculation.members;

import org.kingpost.actions.combination.Governing;

/** A section, with the combination that governs a check there. */
record Peak(Station station, Governing governing) {
    /** A later section governs only if it gives this much more. */
    static final double TIE = 1 + 1e-9;

    double value() {
        return governing.value();
    }

    /** This, unless the other is higher by more than rounding. */
    Peak orHigher(Peak other) {
        return other.value() > value() * TIE ? other : this;
    }
}
