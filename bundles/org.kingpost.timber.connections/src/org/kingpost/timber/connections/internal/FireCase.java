package org.kingpost.timber.connections.internal;

import java.util.Map;

/**
 * What the rules for fire need to know of a connection that they cover.
 *
 * @param type the fastener, as EN 1995-1-2 Table 6.1 names it
 * @param sizes by the keys of the calculator for fire
 * @param steel whether the middle member is a steel plate
 */
public record FireCase(Kind kind, String type, Map<String, Double> sizes, boolean steel) {
    /** The two kinds of connection that have rules. */
    public enum Kind {
        /** A symmetric joint of three parts with wooden sides. */
        JOINT,
        /** Screws in tension alone. */
        SCREW
    }

    public static FireCase joint(String type, double d, double side, boolean steel) {
        return new FireCase(Kind.JOINT, type, Map.of("d", d, "t1", side), steel);
    }

    /** Screws with this much timber to the nearest edge, to the nearest end, and beyond their tips. */
    public static FireCase screws(double edge, double end, double beyond) {
        return new FireCase(
                Kind.SCREW,
                "screw",
                Map.of("a_1", Math.min(edge, end), "a_2", Math.max(edge, end), "a_3", beyond),
                false);
    }
}
