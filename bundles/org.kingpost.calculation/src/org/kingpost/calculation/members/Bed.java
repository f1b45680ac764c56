package org.kingpost.calculation.members;

import java.util.Arrays;
import java.util.List;
import org.kingpost.actions.geometry.Vector3;

/** A member that is carried all along. It does not bend: each load goes to the two nearest seats by the lever rule. */
final class Bed implements Solution {
    private final double[] places;
    private final List<List<Vector3>> reactions;

    Bed(List<Seat> seats, List<List<MemberLoad>> cases) {
        places = seats.stream().mapToDouble(Seat::at).toArray();
        reactions = cases.stream().map(this::reactions).toList();
    }

    /** Whether seats carry a member all along. It bridges by bending a gap between carriers that is longer than it is deep. */
    static boolean carries(Member member, List<Seat> seats) {
        for (int i = 0; i < seats.size(); i++) {
            Seat seat = seats.get(i);
            Seat before = seats.get(Math.max(0, i - 1));
            double apart = seat.at() - before.at();
            boolean gap = !seat.on().equals(before.on())
                    && apart - reach(member, before, 1) - reach(member, seat, -1)
                            > member.profile().shallowest().h();
            if (seat.kind() != Seat.Kind.BED || apart > Beam.WIDEST_BED || gap) {
                return false;
            }
        }
        return seats.get(0).at() == 0 && seats.get(seats.size() - 1).at() == member.length();
    }

    /** How far what is under a seat goes on, toward the member's end or its start. The foundation has no end. */
    private static double reach(Member member, Seat seat, int sense) {
        return seat.carrier()
                .map(carrier -> sense * carrier.axis().dot(member.axis()) > 0
                        ? carrier.length() - seat.carrierAt()
                        : seat.carrierAt())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private List<Vector3> reactions(List<MemberLoad> loads) {
        Vector3[] sums = new Vector3[places.length];
        Arrays.fill(sums, Vector3.ZERO);
        for (MemberLoad load : loads) {
            if (load instanceof MemberLoad.Point point) {
                add(sums, point.at(), point.force());
            } else if (load instanceof MemberLoad.Spread spread) {
                for (int i = 1; i < places.length; i++) {
                    spread.between(places[i - 1], places[i]).ifPresent(part -> {
                        double length = part.to() - part.from();
                        add(sums, part.from() + length / 3, part.first().times(length / 2));
                        add(sums, part.to() - length / 3, part.last().times(length / 2));
                    });
                }
            }
        }
        return List.of(sums);
    }

    private void add(Vector3[] sums, double at, Vector3 force) {
        int found = Arrays.binarySearch(places, at);
        int next = Math.max(1, Math.min(places.length - 1, found < 0 ? -found - 1 : found));
        double share = (at - places[next - 1]) / (places[next] - places[next - 1]);
        sums[next - 1] = sums[next - 1].minus(force.times(1 - share));
        sums[next] = sums[next].minus(force.times(share));
    }

    @Override
    public void forces(int loadCase, double x, boolean before, double[] six) {
        Arrays.fill(six, 0);
    }

    @Override
    public void displacement(int loadCase, double x, double[] six) {
        Arrays.fill(six, 0);
    }

    @Override
    public Vector3 reaction(int loadCase, int seat) {
        return reactions.get(loadCase).get(seat);
    }
}
