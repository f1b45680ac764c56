package org.kingpost.positions.details.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Situation;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.positions.MemberSections;
import org.kingpost.timber.CrossSection;
import org.kingpost.timber.TimberSection;
import org.kingpost.timber.Verification;

/**
 * The place of a detail on a solved member, whose checks take the forces that they name from there.
 *
 * @param detail its identifier, which the checks' names begin with
 */
record Spot(String detail, MemberSections sections) {
    private static final Map<String, Effect> EFFECTS =
            Map.of("N_d", Effect.N, "M_y_d", Effect.M_Y, "M_z_d", Effect.M_Z, "V_y_d", Effect.V_Y, "V_z_d", Effect.V_Z);

    /** The verdicts, or the refusal with the detail as its place. */
    static List<Verdict> verdicts(String detail, Supplier<Stream<Verdict>> found) {
        try {
            return Verdict.governing(found.get());
        } catch (Refusal refusal) {
            throw refusal.orAt(detail);
        }
    }

    /** Refuses a stretch that is not on the member. */
    static void requireOn(Member member, double from, double to) {
        if (from < -1e-9 || to > member.length() + 1e-9) {
            throw new Refusal(
                    "at", Messages.of(Spot.class).get("detail.off", member.id(), Quantity.of(member.length(), "m")));
        }
    }

    /**
     * Each check just before and just after some places.
     *
     * @param rise how far the detail lifts the centroid
     */
    Stream<Verdict> at(List<Verification> verifications, double rise, double... places) {
        return verifications.stream().map(this::named).flatMap(verification -> {
            if (verification.effects().isEmpty()) {
                Check check = verification.check(Situation.FUNDAMENTAL, LoadDuration.PERMANENT);
                Combination none = new Combination(Situation.FUNDAMENTAL, List.of(), LoadDuration.PERMANENT);
                return Stream.of(Verdict.of(
                        check,
                        sections.beam().member(),
                        places[0],
                        new Governing(none, check.utilisation()),
                        List.of()));
            }
            List<Effect> effects =
                    verification.effects().stream().map(EFFECTS::get).toList();
            return Arrays.stream(places).boxed().flatMap(x -> Stream.of(true, false)
                    .map(before -> sections.at(sections.station(x, before), effects, verification, rise)));
        });
    }

    /** The shear along both axes in the timber that a detail leaves, if the member is sheared sideways. */
    Stream<Verdict> sideways(TimberSection net, double... places) {
        Verification shear = CrossSection.shear(net)
                .named("shear-both", Messages.of(Spot.class).get("detail.shear-both"));
        return sections.beam().has(Effect.V_Y) ? at(List.of(shear), 0, places) : Stream.empty();
    }

    /** A check under a name that no other detail has. */
    Verification named(Verification verification) {
        return verification.named(detail + "." + verification.id(), Text.join(": ", detail, verification.title()));
    }
}
