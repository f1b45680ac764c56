package org.kingpost.positions.details.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Key;
import org.kingpost.positions.MemberSections;
import org.kingpost.positions.details.MemberDetail;
import org.kingpost.positions.details.model.DetailsPackage;
import org.kingpost.timber.TimberSection;
import org.kingpost.timber.details.NetSection;
import org.kingpost.timber.fire.Exposure;
import org.kingpost.timber.internal.SectionKeys;

/** MemberSections that fasteners and slots weaken. */
public final class Weakenings extends CalculatedDetail {
    public Weakenings() {
        super(DetailsPackage.Literals.WEAKENING);
    }

    record NetCheck(String detail, double at, List<Double> centres, double diameter, double slot)
            implements MemberDetail {
        NetSection on(TimberSection section) {
            return new NetSection(section, centres, diameter, slot);
        }

        @Override
        public Picture picture(Member member, String annex) {
            return on(section(member, annex, at)).picture();
        }

        @Override
        public List<Verdict> verdicts(Beam beam, DesignBasis basis, String annex) {
            MemberSections sections = new MemberSections(beam, basis, annex);
            return Spot.verdicts(detail, () -> {
                MemberDetail.of(beam.member(), Notches.NotchCheck.class)
                        .forEach(notch -> notch.requireClear(beam, at - diameter / 2, at + diameter / 2));
                Spot spot = new Spot(detail, sections);
                TimberSection whole = sections.at(at);
                return Stream.concat(
                        spot.at(on(whole).verifications(), 0, at),
                        spot.sideways(whole.resized(whole.b() - slot, whole.h() - centres.size() * diameter), at));
            });
        }

        /** A hole that the char reaches is moved into what is left, which is on the safe side. */
        @Override
        public List<Verdict> inFire(MemberSections burnt, Exposure exposure) {
            TimberSection section = burnt.at(at);
            List<Double> left = centres.stream()
                    .map(z -> z - exposure.loss(Exposure.Face.TOP))
                    .filter(z -> z > -diameter / 2 && z < section.h() + diameter / 2)
                    .map(z -> Math.max(diameter / 2, Math.min(section.h() - diameter / 2, z)))
                    .toList();
            return Spot.verdicts(detail, () -> new Spot(detail, burnt)
                    .at(new NetSection(section, left, diameter, slot).verifications(), 0, at));
        }
    }

    @Override
    List<Key> keys(List<Key> own) {
        return with(
                own,
                SectionKeys.force("N", "kN"),
                SectionKeys.force("My", "kNm"),
                SectionKeys.force("Mz", "kNm"),
                SectionKeys.force("Vz", "kN"));
    }

    @Override
    Outcome calculate(Inputs inputs, TimberSection section, Arguments arguments) {
        return outcome(
                net(inputs).on(section),
                Map.of(
                        "N_d",
                        arguments.number("N"),
                        "M_y_d",
                        arguments.number("My"),
                        "M_z_d",
                        arguments.number("Mz"),
                        "V_z_d",
                        arguments.number("Vz")),
                arguments);
    }

    @Override
    boolean repeats() {
        return true;
    }

    @Override
    MemberDetail check(Inputs inputs, Member member) {
        Spot.requireOn(member, inputs.number("at"), inputs.number("at"));
        return net(inputs);
    }

    private static NetCheck net(Inputs inputs) {
        return new NetCheck(
                inputs.id(),
                inputs.optional("at").orElse(0),
                inputs.numbers("z"),
                inputs.number("d"),
                inputs.number("slot"));
    }
}
