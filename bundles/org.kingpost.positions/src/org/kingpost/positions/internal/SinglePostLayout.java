package org.kingpost.positions.internal;

import java.util.List;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.PositionKind;
import org.kingpost.calculation.SelfContained;
import org.kingpost.calculation.members.Member;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.positions.model.PostPlace;

/** One pin-ended post at a point of the plan. */
public final class SinglePostLayout implements PositionKind, SelfContained {
    private static final double SHORTEST = 0.1;

    @Override
    public List<Member> members(Position position, Layout layout) {
        PostPlace post = (PostPlace) position;
        if (post.getHead() - post.getFoot() < SHORTEST) {
            throw new Refusal("head", Messages.of(SinglePostLayout.class).get("post.short"));
        }
        Placement place = new Placement(post.getX(), post.getY(), post.getTurn());
        return List.of(new Member(
                post.getId(),
                1,
                place.point(0, 0, post.getFoot()),
                place.point(0, 0, post.getHead()),
                place.direction(1, 0, 0),
                Sections.profile(post, layout),
                Member.Role.POST,
                Sections.detailing(post).withBracing(post.isBraced()),
                0));
    }
}
