package org.kingpost.positions.details.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Seat;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.positions.MemberSections;
import org.kingpost.positions.details.MemberDetail;
import org.kingpost.positions.details.model.DetailsPackage;
import org.kingpost.timber.CrossSection;
import org.kingpost.timber.TimberSection;
import org.kingpost.timber.Verification;
import org.kingpost.timber.details.Notch;
import org.kingpost.timber.details.Reinforcement;
import org.kingpost.timber.fire.Exposure;

/** Notches at the ends of beams. */
public final class Notches extends CalculatedDetail {
    private static final Messages TEXT = Messages.of(Notches.class);

    public Notches() {
        super(DetailsPackage.Literals.NOTCH);
    }

    /**
     * The notches of one detail.
     *
     * @param ends true for the start, and false for the end
     */
    record NotchCheck(
            String detail,
            List<Boolean> ends,
            double left,
            double distance,
            double slope,
            boolean below,
            boolean relief,
            Optional<Reinforcement> reinforcement)
            implements MemberDetail {
        Notch on(TimberSection section) {
            return new Notch(section, left, distance, slope, below, relief, reinforcement);
        }

        @Override
        public Picture picture(Member member, String annex) {
            return on(section(member, annex, ends.get(0) ? 0 : member.length())).picture();
        }

        @Override
        public List<Verdict> verdicts(Beam beam, DesignBasis basis, String annex) {
            Spot spot = new Spot(detail, new MemberSections(beam, basis, annex));
            return Spot.verdicts(detail, () -> ends.stream().flatMap(first -> {
                Notch notch = on(spot.sections().at(inside(beam, first, distance)));
                requireBeyondSeat(beam, first);
                double along = notch.worstInHaunch();
                return Stream.concat(
                        Stream.concat(
                                atEnd(spot, first, notch.verifications()),
                                spot.sideways(
                                        spot.sections().ofDepth(left),
                                        inside(beam, first, 0),
                                        inside(beam, first, distance))),
                        notch.haunch(along).stream()
                                .flatMap(edge -> spot.at(
                                        List.of(edge.verification()), 0, inside(beam, first, distance + along))));
            }));
        }

        @Override
        public List<Problem> remarks(Beam beam, String annex, List<Verdict> verdicts) {
            return on(section(
                            beam.member(),
                            annex,
                            ends.get(0) ? 0 : beam.member().length()))
                    .remarks();
        }

        /** No reinforcement is counted on in a fire. */
        @Override
        public List<Verdict> inFire(MemberSections burnt, Exposure exposure) {
            if (exposure.consumed(burnt.beam().member().profile().b(), left).isPresent()) {
                throw new Refusal(detail, "h_ef", TEXT.get("fire.consumed"));
            }
            TimberSection net = burnt.ofDepth(left);
            return Spot.verdicts(detail, () -> ends.stream().flatMap(first -> {
                Notch notch = new Notch(
                        burnt.at(inside(burnt.beam(), first, distance)),
                        net.h(),
                        distance + exposure.loss(Exposure.Face.BOTTOM),
                        slope,
                        below,
                        false,
                        Optional.empty());
                return atEnd(new Spot(detail, burnt), first, List.of(notch.splitting(), CrossSection.netBending(net)));
            }));
        }

        /** The seat's force acts in the middle of the contact, which ends at the corner at the latest. */
        private void requireBeyondSeat(Beam beam, boolean first) {
            Seat seat = beam.seats().get(first ? 0 : beam.seats().size() - 1);
            double half = seat.length().orElse(0) / 2;
            double least =
                    (half + Math.min(half, first ? seat.at() : beam.member().length() - seat.at())) / 2;
            if (below && seat.kind() == Seat.Kind.BEARING && distance < least - 1e-9) {
                throw new Refusal("x", TEXT.get("notch.on-seat", Quantity.of(least, "mm")));
            }
        }

        /** Refuses another detail on a stretch that this one has made shallower. */
        void requireClear(Beam beam, double from, double to) {
            for (boolean first : ends) {
                double corner = inside(beam, first, distance);
                double haunch = slope
                        * (beam.member()
                                        .profile()
                                        .at(corner / beam.member().length())
                                        .h()
                                - left);
                if (first ? from < corner + haunch : to > corner - haunch) {
                    throw new Refusal("at", TEXT.get("notch.overlaps", detail));
                }
            }
        }

        /** The shear is taken at the support and at the corner, and all else at the corner. */
        private Stream<Verdict> atEnd(Spot spot, boolean first, List<Verification> verifications) {
            MemberSections sections = spot.sections();
            double corner = inside(sections.beam(), first, distance);
            double rise = (below ? 1 : -1) * (sections.depth(corner) - left) / 2;
            return verifications.stream()
                    .flatMap(verification -> verification.effects().equals(List.of("V_d"))
                            ? Stream.of(0.0, distance)
                                    .map(off -> sections.at(
                                            corner, spot.named(verification), sections.pressing(first, off)))
                            : spot.at(List.of(verification), rise, corner));
        }

        private static double inside(Beam beam, boolean first, double distance) {
            Member member = beam.member();
            if (member.role() == Member.Role.FRAMED && beam.seats().size() < 2) {
                throw new Refusal("end", TEXT.get("notch.no-end", member.id()));
            }
            double seat = MemberSections.outermost(beam, first);
            if (beam.isBedded()
                    || member.role().isUpright()
                    || (first ? seat : member.length() - seat)
                            > member.profile().h() + 1e-9) {
                throw new Refusal("end", TEXT.get("notch.no-end", member.id()));
            }
            if (distance >= member.length() / 2) {
                throw new Refusal("x", TEXT.get("notch.too-long", member.id()));
            }
            return first ? seat + distance : seat - distance;
        }
    }

    @Override
    List<Key> keys(List<Key> own) {
        return with(own, force("V", "kN"));
    }

    @Override
    Outcome calculate(Inputs inputs, TimberSection section, Arguments arguments) {
        Notch notch = notches(inputs).on(section);
        // A negative force may be a support that pulls, which opens a notch on the other side.
        double shear = notch.below() ? Math.abs(arguments.number("V")) : arguments.number("V");
        Outcome outcome = outcome(notch, Map.of("V_d", shear, "M_y_d", shear * notch.distance()), arguments);
        double along = notch.worstInHaunch();
        return notch.haunch(along)
                .map(edge -> outcome.with(
                        check(edge.verification(), Map.of("M_y_d", shear * (notch.distance() + along)), arguments)))
                .orElse(outcome);
    }

    @Override
    boolean repeats() {
        return true;
    }

    @Override
    MemberDetail check(Inputs inputs, Member member) {
        return notches(inputs);
    }

    private static NotchCheck notches(Inputs inputs) {
        List<Boolean> ends = inputs.is("end", "both") ? List.of(true, false) : List.of(inputs.is("end", "start"));
        return new NotchCheck(
                inputs.id(),
                ends,
                inputs.number("h_ef"),
                inputs.number("x"),
                inputs.number("i"),
                inputs.is("side", "support"),
                inputs.flag("relief"),
                inputs.reinforcement());
    }
}
