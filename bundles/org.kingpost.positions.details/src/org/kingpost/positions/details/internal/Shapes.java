package org.kingpost.positions.details.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.positions.Adjustment;
import org.kingpost.positions.MemberSections;
import org.kingpost.positions.details.MemberDetail;
import org.kingpost.positions.details.model.DetailsPackage;
import org.kingpost.timber.TimberSection;
import org.kingpost.timber.Verification;
import org.kingpost.timber.details.Apex;
import org.kingpost.timber.details.BeamShape;
import org.kingpost.timber.details.TaperedEdge;
import org.kingpost.timber.fire.Exposure;
import org.kingpost.timber.internal.DesignForces;
import org.kingpost.timber.internal.Sketch;

/** Tapered, curved and pitched cambered beams. In a building each is analysed along its chord, with its real depths and weight. */
public final class Shapes extends CalculatedDetail {
    private static final Messages TEXT = Messages.of(Shapes.class);
    private static final List<Effect> BENDING = List.of(Effect.N, Effect.M_Y, Effect.M_Z);
    private static final int STEPS_OF_A_CURVE = 24;

    public Shapes() {
        super(DetailsPackage.Literals.BEAM_FORM);
    }

    record ShapeCheck(
            String detail,
            BeamShape shape,
            boolean cutOnTop,
            double lamella,
            Optional<Apex.Strengthening> strengthening)
            implements MemberDetail, Adjustment {
        Apex apex(TimberSection section) {
            return new Apex(section, shape, lamella, strengthening);
        }

        @Override
        public double rise(double x) {
            return shape.bottom(x);
        }

        @Override
        public Picture picture(Member member, String annex) {
            return picture(TimberDetail.section(member, annex, member.length() / 2));
        }

        Picture picture(TimberSection atApex) {
            return shape.hasApex()
                    ? apex(atApex).picture()
                    : new Picture(
                            TEXT.get("shape.picture"),
                            locale -> cutOnTop ? shape.sketch(locale).figure() : hanging(locale));
        }

        /** A single taper under a level top edge. */
        private Figure hanging(Locale locale) {
            double length = shape.length();
            return new Sketch(locale)
                    .outline(0, 0, length, 0, length, -shape.depth(length), 0, -shape.start())
                    .measure(0, 0, length, 0, 14, "l")
                    .measure(0, -shape.start(), 0, 0, 14, "h")
                    .measure(length, -shape.depth(length), length, 0, -14, "h_ap")
                    .figure();
        }

        @Override
        public List<Verdict> verdicts(Beam beam, DesignBasis basis, String annex) {
            MemberSections sections = new MemberSections(beam, basis, annex);
            return Spot.verdicts(detail, () -> {
                if (shape.radius() > 0 && beam.has(Effect.M_Z)) {
                    throw new Refusal(
                            "form", TEXT.get("shape.twisted", beam.member().id()));
                }
                return verdicts(
                        sections,
                        shape.hasApex() ? apex(sections.at(shape.length() / 2)).verifications() : List.of());
            });
        }

        @Override
        public List<Problem> remarks(Beam beam, String annex, List<Verdict> verdicts) {
            if (!shape.hasApex()) {
                return List.of();
            }
            Apex apex = apex(TimberDetail.section(beam.member(), annex, shape.length() / 2));
            List<Problem> remarks = new ArrayList<>(apex.remarks());
            verdicts.stream()
                    .filter(verdict -> verdict.id().endsWith("apex-tension"))
                    .forEach(verdict -> apex.advice(verdict.utilisation()).ifPresent(remarks::add));
            if (shape.radius() > 0) {
                remarks.add(Problem.warning("", TEXT.get("shape.spreads")));
            }
            return remarks;
        }

        @Override
        public boolean splitsInFire() {
            return strengthening.isPresent();
        }

        /** A reinforced apex is checked in bending only. */
        @Override
        public List<Verdict> inFire(MemberSections burnt, Exposure exposure) {
            return Spot.verdicts(
                    detail,
                    () -> verdicts(
                            burnt,
                            shape.hasApex()
                                    ? new Apex(burnt.at(shape.length() / 2), shape, lamella, Optional.empty())
                                            .verifications()
                                            .subList(0, strengthening.isEmpty() ? 2 : 1)
                                    : List.of()));
        }

        private Stream<Verdict> verdicts(MemberSections sections, List<Verification> atApex) {
            Spot spot = new Spot(detail, sections);
            Stream<Verdict> edge = shape.cut() > 0
                    ? Stream.of(sections.along(
                            BENDING,
                            (section, span) ->
                                    spot.named(new TaperedEdge(section, shape.cut(), cutOnTop).verification())))
                    : Stream.empty();
            return Stream.concat(edge, spot.at(atApex, 0, inApex(sections)));
        }

        /** A curved beam is alike all through its curve, so its greatest moments there count as well as that in the middle. */
        private double[] inApex(MemberSections sections) {
            double middle = shape.length() / 2;
            DoubleStream peaks = (shape.form() == BeamShape.Form.CURVED ? DoubleStream.of(1, -1) : DoubleStream.empty())
                    .mapToObj(sign -> Peak.of(
                            sections.beam(),
                            sections.scheme(),
                            List.of(Effect.M_Y),
                            (situation, duration) -> moment -> Math.max(sign * moment[0], 0)))
                    .filter(peak -> peak.governing().value() > 0)
                    .mapToDouble(
                            peak -> Math.max(middle - shape.halfZone(), Math.min(middle + shape.halfZone(), peak.x())));
            return DoubleStream.concat(DoubleStream.of(middle), peaks).toArray();
        }
    }

    @Override
    List<Key> keys(List<Key> own) {
        return with(
                own,
                Key.number("span", "m").atLeast(1).atMost(100),
                force("q_d", "kN/m"),
                DesignForces.length("l_ef"),
                Key.number("q_k", "kN/m").atLeast(0).optional(),
                Key.number("q_perm", "kN/m").atLeast(0).optional());
    }

    @Override
    Outcome calculate(Inputs inputs, TimberSection section, Arguments arguments) {
        return new ShapedSpan(
                        shaped(inputs, arguments.number("span"), section.h()), section.withoutSizeFactors(), arguments)
                .outcome();
    }

    @Override
    MemberDetail check(Inputs inputs, Member member) {
        return shaped(inputs, member.length(), member.profile().h());
    }

    /**
     * A sloping stretch is longer than its chord. It is given the depth that makes the chord as flexible, which is a little
     * less than its own, and the weight that is then missing is spread evenly.
     */
    @Override
    Member changed(Inputs inputs, Member member) {
        BeamShape shape = shaped(inputs, member.length(), member.profile().h()).shape();
        if (member.role() == Member.Role.FRAMED && shape.radius() > 0) {
            throw new Refusal("form", TEXT.get("shape.framed", member.id()));
        }
        int steps = shape.radius() > 0 ? STEPS_OF_A_CURVE : shape.hasApex() ? 2 : 1;
        Profile profile = member.profile()
                .withDepths(IntStream.rangeClosed(0, steps)
                        .mapToDouble(i -> shape.length() * i / steps)
                        .mapToObj(x -> shape.depth(x) * Math.cbrt(Math.cos(Math.toRadians(shape.slope(x)))))
                        .toList());
        double missing =
                shape.radius() > 0 ? profile.weight() * (shape.area() / shape.length() / profile.meanDepth() - 1) : 0;
        return member.with(profile)
                .with(member.detailing().withWeight(member.detailing().weight() + missing));
    }

    private static ShapeCheck shaped(Inputs inputs, double length, double start) {
        BeamShape.Form form = inputs.choice("form", BeamShape.Form.class);
        BeamShape shape =
                switch (form) {
                    case SINGLE_TAPERED, DOUBLE_TAPERED ->
                        BeamShape.tapered(form == BeamShape.Form.DOUBLE_TAPERED, length, start, inputs.number("h_ap"));
                    case CURVED, PITCHED_CAMBERED ->
                        new BeamShape(
                                form,
                                length,
                                start,
                                inputs.optional("pitch").orElse(inputs.number("beta")),
                                inputs.number("beta"),
                                inputs.number("r_in"));
                };
        if (!shape.hasApex() && inputs.reinforcement().isPresent()) {
            throw new Refusal("reinforcement", TEXT.get("shape.no-apex"));
        }
        return new ShapeCheck(
                inputs.id(),
                shape,
                shape.hasApex() || inputs.is("cut", "top"),
                inputs.number("t"),
                inputs.reinforcement()
                        .map(added ->
                                new Apex.Strengthening(added, inputs.is("carries", "all"), inputs.number("a_1"))));
    }
}
