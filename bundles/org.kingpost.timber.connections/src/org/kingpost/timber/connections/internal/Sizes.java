package org.kingpost.timber.connections.internal;

/** Compares sizes so that one which meets a limit exactly is not thrown off it by rounding. */
public final class Sizes {
    private static final double ROUNDING = 1e-9;

    private Sizes() {}

    public static boolean isAbove(double size, double limit) {
        return size - limit > ROUNDING;
    }

    public static boolean isBelow(double size, double limit) {
        return isAbove(limit, size);
    }

    /** Whether it lies between two limits, or on one. */
    public static boolean isWithin(double size, double least, double most) {
        return !isBelow(size, least) && !isAbove(size, most);
    }

    public static boolean isAt(double size, double other) {
        return isWithin(size, other, other);
    }
}
