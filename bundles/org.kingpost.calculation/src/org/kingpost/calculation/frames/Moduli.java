package org.kingpost.calculation.frames;

import java.util.Arrays;
import org.kingpost.analysis.Direction;
import org.kingpost.analysis.Restraint;

/** The stiffness that a frame is solved with. */
enum Moduli {
    MEAN,
    MEAN_RIGID_IN_SHEAR,
    /**
     * EN 1995-1-1 2.3.2.2: joints creep twice as much as timber. With K_ser · (1 + k_def) / (1 + 2 k_def), the
     * timber's own factor for creep gives the final deflections.
     */
    CREPT_JOINTS,
    DESIGN,
    /** DIN EN 1995-1-1/NA NA.5.9. */
    CREEPING;

    /** EN 1995-1-1 (2.1): K_u = 2/3 · K_ser. */
    private static final double ULTIMATE_SLIP = 2.0 / 3;
    /** EN 1995-1-1 Table 2.3, and the German annex: γ_M of connections. */
    private static final double CONNECTIONS = 1.3;

    /** What a bar's mean moduli are divided by. */
    double divisor(Bar.Stiffness stiffness) {
        return switch (this) {
            case MEAN, MEAN_RIGID_IN_SHEAR, CREPT_JOINTS -> 1;
            case DESIGN -> stiffness.partialFactor();
            case CREEPING -> stiffness.partialFactor() * (1 + stiffness.creep());
        };
    }

    /** A joint of a bar, from its K_ser and the greatest k_def in the frame. */
    Restraint joint(Bar bar, Restraint joint, double creep) {
        Bar.Stiffness stiffness = bar.stiffness();
        double less = divisor(stiffness);
        double design = less == 1 ? 1 : ULTIMATE_SLIP * stiffness.partialFactor() / (less * CONNECTIONS);
        double factor = this == CREPT_JOINTS ? (1 + creep) / (1 + 2 * creep) : design;
        double[] k = Arrays.stream(joint.toArray()).map(value -> factor * value).toArray();
        Restraint scaled = new Restraint(k[0], k[1], k[2], k[3], k[4], k[5]);
        return bar.kind() == Bar.Kind.PLANE ? scaled.with(0, Direction.RX, Direction.RZ) : scaled;
    }
}
