package org.kingpost.positions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.kingpost.actions.combination.Criterion;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Envelope;
import org.kingpost.calculation.members.Station;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.timber.CrossSection;
import org.kingpost.timber.Verification;

/** The shear at the seats of a slender span, with the torque that their forks put on it. */
final class ForkShear {
    private static final List<Effect> MOMENT = List.of(Effect.M_Y);

    private ForkShear() {}

    /** One verdict for each seat of a span. */
    static List<Verdict> of(MemberSections sections, int span) {
        Beam beam = sections.beam();
        Criterion size = (situation, duration) -> moment -> Math.abs(moment[0]);
        Station peak = new Envelope(beam, sections.scheme(), MOMENT, any -> size, any -> new double[1]).peak();
        List<Station> own = beam.stations().stream()
                .filter(station -> station.span() == span)
                .toList();
        // The combination that shears a seat most may have its greatest moment elsewhere than at the peak.
        List<Station> bent = Stream.concat(Stream.of(peak), own.stream()).toList();
        return Stream.of(own.get(0), own.get(own.size() - 1))
                .filter(end -> beam.seats().stream().anyMatch(seat -> seat.at() == end.x()))
                .map(end -> at(sections, end, bent))
                .toList();
    }

    private static Verdict at(MemberSections sections, Station seat, List<Station> bent) {
        Beam beam = sections.beam();
        Verification check = CrossSection.shearAtFork(sections.ofDepth(
                sections.depth(seat.x()) - beam.member().detailing().notch()));
        double[][] shear = beam.effects(seat, List.of(Effect.V_Y, Effect.V_Z));
        return bent.stream()
                .map(station -> {
                    double[][] moment = beam.effects(station, MOMENT);
                    double[][] effects = new double[shear.length][];
                    Arrays.setAll(effects, i -> new double[] {shear[i][0], shear[i][1], moment[i][0]});
                    return sections.at(seat.x(), check, effects);
                })
                .max(Comparator.comparingDouble(Verdict::utilisation))
                .orElseThrow();
    }
}
