package org.kingpost.positions.details.internal;

import java.util.List;
import org.kingpost.building.model.Detail;
import org.kingpost.calculation.DetailKind;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.SelfContained;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.positions.Timbers;
import org.kingpost.positions.details.MemberDetail;
import org.kingpost.timber.TimberSection;

/** A class of details as they apply to members of timber. */
abstract class TimberDetail implements DetailKind, SelfContained {
    private static final Messages TEXT = Messages.of(TimberDetail.class);

    /** The check that a detail leaves on a member. */
    abstract MemberDetail check(Inputs inputs, Member member);

    /** The member as the detail changes it, but for its check. */
    Member changed(Inputs inputs, Member member) {
        return member;
    }

    boolean fits(Profile profile) {
        return profile.isTimber();
    }

    /** Whether it is meant for a member, among all those of its position. */
    boolean concerns(Member member, List<Member> all) {
        return true;
    }

    /** Whether a member may have several of its class. */
    boolean repeats() {
        return false;
    }

    @Override
    public final Member apply(Detail detail, Member member, Layout layout) {
        if (!fits(member.profile())) {
            throw new Refusal("", TEXT.get("detail.no-timber", member.id()));
        }
        if (!concerns(member, layout.membersAround(detail))) {
            return member;
        }
        Inputs inputs = new Inputs(detail);
        MemberDetail check = check(inputs, member);
        if (!repeats() && !MemberDetail.of(member, check.getClass()).isEmpty()) {
            throw new Refusal("members", TEXT.get("detail.twice", member.id()));
        }
        Member changed = changed(inputs, member);
        return changed.with(changed.detailing().with(check));
    }

    /** A member's section at a distance from its start. */
    static TimberSection section(Member member, String annex, double x) {
        return Timbers.section(member, annex)
                .resized(
                        member.profile().b(),
                        member.profile().at(x / member.length()).h());
    }
}
