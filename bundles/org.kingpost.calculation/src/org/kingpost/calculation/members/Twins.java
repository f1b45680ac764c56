package org.kingpost.calculation.members;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Vector3;

/**
 * Solves members, and those that differ only in where they stand and where their loads come from only once. They get
 * the very numbers that each would get alone, so no result depends on which came first. Safe on any thread.
 *
 * @noreference Not API.
 */
public final class Twins {
    private final Map<Likeness, Beam> first = new ConcurrentHashMap<>();

    /** All that a member's forces and deflections depend on. */
    private record Likeness(DoubleBuffer numbers, List<Object> rest, int hash) {
        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Likeness that
                    && hash == that.hash
                    && Arrays.equals(numbers.array(), that.numbers.array())
                    && rest.equals(that.rest);
        }
    }

    /**
     * The member, solved. Load cases of one name must be the same for all members.
     *
     * @throws Refusal if it is a mechanism
     */
    public Beam solve(Member member, List<Seat> seats, Map<LoadCase, List<MemberLoad>> loads) {
        Likeness likeness = likeness(member, seats, loads);
        Beam twin = first.get(likeness);
        if (twin != null) {
            return new Beam(member, seats, loads, twin);
        }
        Beam beam = new Beam(member, seats, loads, true);
        first.putIfAbsent(likeness, beam);
        return beam;
    }

    private static Likeness likeness(Member member, List<Seat> seats, Map<LoadCase, List<MemberLoad>> loads) {
        int size = 8 + 4 * seats.size() + loads.size();
        for (List<MemberLoad> own : loads.values()) {
            size += 8 * own.size();
        }
        DoubleBuffer numbers = DoubleBuffer.allocate(size);
        put(put(numbers, member.end().minus(member.start())), member.up())
                .put(member.spacing())
                .put(Bed.carries(member, seats) ? -seats.size() : seats.size());
        for (Seat seat : seats) {
            numbers.put(seat.at())
                    .put(seat.kind().ordinal())
                    .put(seat.length().orElse(-1))
                    .put(seat.width());
        }
        for (List<MemberLoad> own : loads.values()) {
            numbers.put(own.size());
            for (MemberLoad load : own) {
                if (load instanceof MemberLoad.Spread spread) {
                    put(put(numbers.put(spread.from()).put(spread.to()), spread.first()), spread.last());
                } else if (load instanceof MemberLoad.Point point) {
                    put(numbers.put(point.at()).put(point.handed() ? -1 : -2), point.force());
                }
            }
        }
        List<Object> rest = List.of(
                member.position(), member.role(), member.profile(), member.detailing(), List.copyOf(loads.keySet()));
        return new Likeness(
                numbers,
                rest,
                31 * Arrays.hashCode(numbers.array()) + member.position().hashCode());
    }

    private static DoubleBuffer put(DoubleBuffer numbers, Vector3 vector) {
        return numbers.put(vector.x() + 0.0).put(vector.y() + 0.0).put(vector.z() + 0.0);
    }
}
