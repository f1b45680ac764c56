package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Member;

/** Finds the members near a place without looking at all of them. It knows them by their place in the project's order. */
final class Grid {
    /** The side of a cell, in m. */
    private static final double CELL = 2;

    private static final double MARGIN = 1e-3;

    private record Cell(long x, long y, long z) {}

    /** For each member, the least and the greatest x, y and z. */
    private final double[][] boxes;

    private final Map<Cell, List<Integer>> cells = new HashMap<>();
    private final int[][] neighbours;

    Grid(List<Member> members) {
        boxes = new double[members.size()][];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = box(members.get(i).start(), members.get(i).end());
            for (Cell cell : cellsOf(members.get(i).start(), members.get(i).end())) {
                cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(i);
            }
        }
        neighbours = new int[boxes.length][];
        for (int i = 0; i < neighbours.length; i++) {
            Member member = members.get(i);
            neighbours[i] = member.role() == Member.Role.FRAMED
                    ? new int[0]
                    : near(member.start(), member.role().isUpright() ? member.start() : member.end());
        }
    }

    /** Those that a member which stands by itself may rest on. */
    int[] near(int member) {
        return neighbours[member];
    }

    /** Those that may touch a line, rising. */
    int[] near(Vector3 start, Vector3 end) {
        double[] box = box(start, end);
        BitSet found = new BitSet();
        for (Cell cell : cellsOf(start, end)) {
            for (int other : cells.getOrDefault(cell, List.of())) {
                if (overlap(box, boxes[other])) {
                    found.set(other);
                }
            }
        }
        int[] all = new int[found.cardinality()];
        for (int i = 0; i < all.length; i++) {
            all[i] = found.nextSetBit(i == 0 ? 0 : all[i - 1] + 1);
        }
        return all;
    }

    private static double[] box(Vector3 a, Vector3 b) {
        return new double[] {
            Math.min(a.x(), b.x()), Math.max(a.x(), b.x()),
            Math.min(a.y(), b.y()), Math.max(a.y(), b.y()),
            Math.min(a.z(), b.z()), Math.max(a.z(), b.z())
        };
    }

    private static boolean overlap(double[] one, double[] other) {
        for (int i = 0; i < one.length; i += 2) {
            if (one[i] > other[i + 1] + MARGIN || other[i] > one[i + 1] + MARGIN) {
                return false;
            }
        }
        return true;
    }

    private static Set<Cell> cellsOf(Vector3 start, Vector3 end) {
        Set<Cell> found = new HashSet<>();
        int steps = 1 + (int) (end.minus(start).length() / CELL);
        Vector3 step = end.minus(start).times(1.0 / steps);
        for (int i = 0; i < steps; i++) {
            Vector3 a = start.plus(step.times(i));
            Vector3 b = a.plus(step);
            for (long x = first(a.x(), b.x()); x <= last(a.x(), b.x()); x++) {
                for (long y = first(a.y(), b.y()); y <= last(a.y(), b.y()); y++) {
                    for (long z = first(a.z(), b.z()); z <= last(a.z(), b.z()); z++) {
                        found.add(new Cell(x, y, z));
                    }
                }
            }
        }
        return found;
    }

    /** The cells' borders are shifted off round coordinates, where members tend to stand. */
    private static long first(double a, double b) {
        return (long) Math.floor((Math.min(a, b) - MARGIN) / CELL + 0.37);
    }

    private static long last(double a, double b) {
        return (long) Math.floor((Math.max(a, b) + MARGIN) / CELL + 0.37);
    }
}
