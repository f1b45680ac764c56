package org.kingpost.positions.frames.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Scheme;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberCheck;
import org.kingpost.calculation.members.Station;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.formula.Messages;
import org.kingpost.positions.Timbers;
import org.kingpost.positions.Verdicts;
import org.kingpost.timber.Deflection;
import org.kingpost.timber.TimberSection;
import org.kingpost.timber.Verification;

/**
 * The deflections of a frame as a whole, read along one of its members.
 *
 * @param seats the places on the member that each stretch is measured between; none if it is measured from the ground
 * @param span what the limit refers to if there are no seats
 */
record Sag(List<Double> seats, double span) implements MemberCheck {
    private static final Messages TEXT = Messages.of(Sag.class);

    /** The deflection between two points of a member. */
    static Sag between(Member member, Vector3 from, Vector3 to) {
        return new Sag(List.of(member.placeOf(from), member.placeOf(to)), 0);
    }

    @Override
    public List<Verdict> check(Beam beam, DesignBasis basis, String annex) {
        TimberSection section = Timbers.section(beam.member(), annex);
        List<Verdict> verdicts = new ArrayList<>();
        for (Deflection deflection : Deflection.values()) {
            Scheme scheme = deflection.scheme(basis, beam.cases(), section);
            for (int i = 0; i < Math.max(1, seats.size() - 1); i++) {
                double from = seats.isEmpty() ? 0 : seats.get(i);
                double to = seats.isEmpty() ? beam.member().length() : seats.get(i + 1);
                Verification plain = deflection.of(
                        section,
                        seats.isEmpty() ? span : to - from,
                        false,
                        beam.member().detailing().minor());
                Verification verification = plain.named("frame-" + plain.id(), TEXT.get("sag", plain.title()));
                Function<Beam, Verdict> check = solved -> greatest(solved, scheme, verification, from, to);
                verdicts.add(deflection == Deflection.INST ? check.apply(beam) : beam.inTheEnd(check));
            }
        }
        return Verdict.governing(verdicts.stream());
    }

    private Verdict greatest(Beam beam, Scheme scheme, Verification verification, double from, double to) {
        double x = beam.stations().stream()
                .map(Station::x)
                .filter(at -> at >= from && at <= to)
                .max(Comparator.comparingDouble(
                        at -> scheme.search(sags(beam, at, from, to), new double[2], verification, -1)
                                .orElseThrow()
                                .value()))
                .orElseThrow();
        return Verdicts.at(beam.member(), x, scheme, verification, sags(beam, x, from, to));
    }

    private double[][] sags(Beam beam, double x, double from, double to) {
        double[][] sags = new double[beam.cases().size()][2];
        double share = (x - from) / (to - from);
        for (int i = 0; i < sags.length; i++) {
            sags[i][1] = down(beam, i, x)
                    - (seats.isEmpty() ? 0 : (1 - share) * down(beam, i, from) + share * down(beam, i, to));
        }
        return sags;
    }

    private double down(Beam beam, int loadCase, double x) {
        double[] six = new double[6];
        beam.solution().displacement(loadCase, x, six);
        return seats.isEmpty()
                ? -six[0] * beam.member().axis().z()
                        - six[2] * beam.member().up().z()
                : -six[2];
    }
}
