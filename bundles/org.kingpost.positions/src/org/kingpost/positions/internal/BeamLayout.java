package org.kingpost.positions.internal;

import java.util.List;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.PositionKind;
import org.kingpost.calculation.SelfContained;
import org.kingpost.calculation.members.Member;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.positions.model.BeamPlace;
import org.kingpost.positions.model.Line;
import org.kingpost.positions.model.PositionsPackage;

/** One beam between two points, on whatever lies under it. */
public final class BeamLayout implements PositionKind, SelfContained {
    private static final Messages TEXT = Messages.of(BeamLayout.class);
    private static final double SHORTEST = 0.1;

    @Override
    public List<Member> members(Position position, Layout layout) {
        BeamPlace beam = (BeamPlace) position;
        Vector3 start = new Vector3(beam.getX1(), beam.getY1(), beam.getLevel());
        Vector3 run = plan(beam).plus(Vector3.UP.times(beam.getRise()));
        List<Double> hinges =
                Field.of(PositionsPackage.Literals.BEAM_PLACE__HINGES).numbers(beam);
        for (double hinge : hinges) {
            if (hinge > run.length() - 1e-6) {
                throw new Refusal(
                        "hinges", TEXT.get("beam.within", Quantity.of(hinge, "m"), Quantity.of(run.length(), "m")));
            }
        }
        return List.of(new Member(
                beam.getId(),
                1,
                start,
                start.plus(run),
                run.cross(Vector3.UP).cross(run).unit(),
                Sections.profile(beam, layout),
                Member.Role.BEAM,
                Sections.detailing(beam).withHinges(hinges),
                0));
    }

    /** From a line's start to its end; refuses one without a length. */
    static Vector3 plan(Line line) {
        Vector3 run = new Vector3(line.getX2() - line.getX1(), line.getY2() - line.getY1(), 0);
        if (run.length() < SHORTEST || run.length() > 500) {
            throw new Refusal("x2", TEXT.get("line.length", Quantity.of(run.length(), "m")));
        }
        return run;
    }
}
