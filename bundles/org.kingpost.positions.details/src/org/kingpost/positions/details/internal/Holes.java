package org.kingpost.positions.details.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.positions.MemberSections;
import org.kingpost.positions.details.MemberDetail;
import org.kingpost.positions.details.model.DetailsPackage;
import org.kingpost.timber.TimberSection;
import org.kingpost.timber.Verification;
import org.kingpost.timber.details.BeamShape;
import org.kingpost.timber.details.Hole;
import org.kingpost.timber.details.Reinforcement;
import org.kingpost.timber.fire.Exposure;
import org.kingpost.timber.internal.SectionKeys;

/** Holes through beams. */
public final class Holes extends CalculatedDetail {
    private static final Messages TEXT = Messages.of(Holes.class);

    public Holes() {
        super(DetailsPackage.Literals.HOLE);
    }

    /** One hole. In a tapered beam it is checked in the depth at its shallower edge. */
    record HoleCheck(
            String detail,
            double at,
            boolean round,
            double depth,
            double length,
            OptionalDouble above,
            boolean relief,
            Optional<Reinforcement> reinforcement)
            implements MemberDetail {
        Hole on(TimberSection section, Hole.Clearances clearances) {
            return new Hole(
                    section,
                    round,
                    depth,
                    length,
                    above.orElse((section.h() - depth) / 2),
                    relief,
                    clearances,
                    reinforcement);
        }

        private double shallower(Member member) {
            DoubleUnaryOperator h =
                    x -> member.profile().at(x / member.length()).h();
            return h.applyAsDouble(at - length / 2) <= h.applyAsDouble(at + length / 2)
                    ? at - length / 2
                    : at + length / 2;
        }

        @Override
        public Picture picture(Member member, String annex) {
            return on(section(member, annex, shallower(member)), Hole.Clearances.UNKNOWN)
                    .picture();
        }

        @Override
        public List<Verdict> verdicts(Beam beam, DesignBasis basis, String annex) {
            Member member = beam.member();
            MemberSections sections = new MemberSections(beam, basis, annex);
            return Spot.verdicts(detail, () -> {
                MemberDetail.of(member, Notches.NotchCheck.class)
                        .forEach(notch -> notch.requireClear(beam, at - length / 2, at + length / 2));
                TimberSection section = sections.at(shallower(member));
                Hole hole = on(section, clearances(beam));
                List<Verification> checks = new ArrayList<>(hole.verifications());
                for (Shapes.ShapeCheck shaped : MemberDetail.of(member, Shapes.ShapeCheck.class)) {
                    BeamShape shape = shaped.shape();
                    if (!hole.isSmall()
                            && shape.hasApex()
                            && shaped.strengthening().isEmpty()
                            && Math.abs(at - member.length() / 2) < shape.halfZone() + length / 2) {
                        throw new Refusal("at", TEXT.get("hole.in-apex"));
                    }
                    checks.add(hole.cutEdge(shape.cut(), shaped.cutOnTop()));
                }
                Spot spot = new Spot(detail, sections);
                double[] places = {at - length / 2, at, at + length / 2};
                return Stream.concat(
                        spot.at(checks, 0, places), spot.sideways(sections.ofDepth(section.h() - depth), places));
            });
        }

        @Override
        public List<Problem> remarks(Beam beam, String annex, List<Verdict> verdicts) {
            return on(section(beam.member(), annex, at), clearances(beam)).remarks();
        }

        @Override
        public boolean splitsInFire() {
            return true;
        }

        /** Its faces char as the beam's sides do. */
        @Override
        public List<Verdict> inFire(MemberSections burnt, Exposure exposure) {
            double x = shallower(burnt.beam().member());
            double loss = exposure.loss(Exposure.Face.LEFT);
            double top = above.orElse((burnt.depth(x) - depth) / 2) - loss - exposure.loss(Exposure.Face.TOP);
            TimberSection section = burnt.at(x);
            if (top <= 0 || top + depth + 2 * loss >= section.h()) {
                throw new Refusal(detail, "h_d", TEXT.get("fire.consumed"));
            }
            Hole hole = new Hole(
                    section,
                    round,
                    depth + 2 * loss,
                    length + 2 * loss,
                    top,
                    false,
                    Hole.Clearances.UNKNOWN,
                    Optional.empty());
            return Spot.verdicts(
                    detail, () -> new Spot(detail, burnt).at(hole.weakened(), 0, at - length / 2, at, at + length / 2));
        }

        /** The distance from a support is taken to the edge of its seat, or in a frame to the node. */
        private Hole.Clearances clearances(Beam beam) {
            DoubleStream seats = beam.seats().stream()
                    .mapToDouble(
                            seat -> Math.abs(seat.at() - at) - seat.length().orElse(0) / 2);
            DoubleStream nodes = beam.spans().stream()
                    .filter(span -> !span.isCantilever())
                    .mapToDouble(span -> Math.min(Math.abs(span.start() - at), Math.abs(span.end() - at)));
            return new Hole.Clearances(
                    OptionalDouble.of(Math.min(at, beam.member().length() - at) - length / 2),
                    DoubleStream.concat(seats, nodes)
                            .map(clear -> clear - length / 2)
                            .min(),
                    MemberDetail.of(beam.member(), HoleCheck.class).stream()
                            .filter(other -> !other.detail.equals(detail))
                            .mapToDouble(other -> Math.abs(other.at - at) - (length + other.length) / 2)
                            .min());
        }
    }

    @Override
    List<Key> keys(List<Key> own) {
        return with(
                own,
                force("V", "kN"),
                force("M", "kNm"),
                SectionKeys.force("N", "kN"),
                clear("l_v"),
                clear("l_A"),
                clear("l_z"));
    }

    @Override
    Outcome calculate(Inputs inputs, TimberSection section, Arguments arguments) {
        Hole.Clearances clearances =
                new Hole.Clearances(arguments.optional("l_v"), arguments.optional("l_A"), arguments.optional("l_z"));
        return outcome(
                hole(inputs).on(section, clearances),
                Map.of("V_z_d", arguments.number("V"), "M_y_d", arguments.number("M"), "N_d", arguments.number("N")),
                arguments);
    }

    @Override
    boolean repeats() {
        return true;
    }

    @Override
    MemberDetail check(Inputs inputs, Member member) {
        HoleCheck hole = hole(inputs);
        Spot.requireOn(member, hole.at - hole.length / 2, hole.at + hole.length / 2);
        return hole;
    }

    private static HoleCheck hole(Inputs inputs) {
        double depth = inputs.number("h_d");
        return new HoleCheck(
                inputs.id(),
                inputs.optional("at").orElse(0),
                inputs.is("shape", "round"),
                depth,
                inputs.optional("a").orElse(depth),
                inputs.optional("h_ro"),
                inputs.flag("relief"),
                inputs.reinforcement());
    }

    private static Key clear(String name) {
        return Key.number(name, "mm").atLeast(0).optional();
    }
}
