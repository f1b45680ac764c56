package org.kingpost.positions.frames.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.analysis.Direction;
import org.kingpost.analysis.Restraint;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.PositionKind;
import org.kingpost.calculation.frames.Bar;
import org.kingpost.calculation.frames.Framework;
import org.kingpost.calculation.frames.Junction;
import org.kingpost.calculation.members.Detailing;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Span;
import org.kingpost.calculation.members.Structure;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.positions.frames.Restraints;
import org.kingpost.positions.frames.model.FrameMember;
import org.kingpost.positions.frames.model.FrameNode;
import org.kingpost.positions.frames.model.FrameSection;
import org.kingpost.positions.frames.model.GeneralFrame;

/** A general frame: one member for each row of its table, numbered in that order. */
public final class GeneralLayout implements PositionKind {
    private static final Messages TEXT = Messages.of(GeneralLayout.class);

    @Override
    public List<Member> members(Position position, Layout layout) {
        GeneralFrame frame = (GeneralFrame) position;
        FrameTables tables = new FrameTables(frame);
        Vector3 across = frame.getPlane().equals("yz") ? Vector3.Y : Vector3.X;
        Map<FrameSection, FrameProfile> profiles = new HashMap<>();
        List<Member> members = new ArrayList<>();
        List<Bar> bars = new ArrayList<>();
        for (FrameMember row : frame.getMembers()) {
            FrameProfile section = profiles.computeIfAbsent(
                    tables.section(row), own -> FrameTables.in(own, () -> FrameProfile.of(own, frame, layout)));
            Member member = FrameTables.in(row, () -> member(frame, row, tables, section, members.size() + 1, across));
            members.add(member);
            bars.add(FrameTables.in(
                    row,
                    () -> new Bar(
                            member.id(),
                            Text.of(row.getName()),
                            tables.ends(row),
                            List.of(span(row, member, tables)),
                            Restraints.hinge(row.getStartHinge()),
                            Restraints.hinge(row.getEndHinge()),
                            row.isTensionOnly() ? Bar.Kind.TIE : Bar.Kind.SPATIAL,
                            Stiffnesses.of(member, layout, Optional.of(section.section())))));
        }
        if (members.isEmpty()) {
            throw new Refusal("", TEXT.get("general.empty"));
        }
        List<Junction> nodes = tables.nodes().stream()
                .map(node -> FrameTables.in(node, () -> junction(frame, node, tables, members)))
                .toList();
        Framework framework = new Framework(
                nodes, List.copyOf(bars), across, !frame.getPlane().equals("none"), true, List.of(), "");
        layout.add(framework);

        frame.getLoads().forEach(load -> new FrameLoading(load, tables, members, framework).lay(layout));
        layout.add(Outcome.of(Trace.EMPTY)
                .with(new Picture(TEXT.get("picture.system"), locale -> Sketch.named(framework, members, locale))));
        layout.report(Problem.note("", TEXT.get("general.deflections")));
        return List.copyOf(members);
    }

    private static Member member(
            GeneralFrame frame, FrameMember row, FrameTables tables, FrameProfile section, int number, Vector3 across) {
        Vector3 start = tables.at(tables.ends(row).get(0));
        Vector3 end = tables.at(tables.ends(row).get(1));
        Vector3 run = end.minus(start);
        if (run.length() < 1e-6) {
            throw new Refusal("", TEXT.get("general.no-length"));
        }
        Vector3 along = Vector3.UP.cross(across);
        if (!frame.getPlane().equals("none")
                && Math.abs(start.minus(tables.at(0)).dot(along)) + Math.abs(run.dot(along)) > 1e-9) {
            throw new Refusal("plane", TEXT.get("general.out-of-plane"));
        }
        boolean vertical = run.horizontal().length() <= 1e-6 * Math.abs(run.z());
        Vector3 up = (vertical ? run.cross(along) : run.cross(Vector3.UP).cross(run)).unit();
        double roll = Math.toRadians(row.getRoll());
        Vector3 rolled = up.times(Math.cos(roll)).minus(up.cross(run.unit()).times(Math.sin(roll)));
        Detailing detailing = new Detailing(false, false, 0, 0, OptionalDouble.empty(), "")
                .withWeight((frame.isSelfWeight() ? section.section().weight() : 0)
                        - section.profile().weight());
        return new Member(
                frame.getId(), number, start, end, rolled, section.profile(), Member.Role.FRAMED, detailing, 0);
    }

    /** A node at which a straight member only goes on holds nothing, so the lengths are those of the whole run. */
    private static Span span(FrameMember row, Member member, FrameTables tables) {
        double run = tables.run(row);
        double sideways = Objects.requireNonNullElse(row.getHeldEvery(), run);
        boolean cantilever = tables.ends(row).stream().anyMatch(tables::isFreeEnd);
        return new Span(
                0,
                member.length(),
                cantilever ? member.length() : 0,
                Optional.of(new Span.Lengths(run, sideways, sideways, run, sideways)));
    }

    private static Junction junction(GeneralFrame frame, FrameNode node, FrameTables tables, List<Member> members) {
        Restraint own = Restraints.support(node.getSupport());
        Restraint support = frame.getPlane().equals("yz")
                ? new Restraint(own.y(), own.x(), own.z(), own.ry(), own.rx(), own.rz())
                : own;
        if (!frame.getPlane().equals("none")) {
            support = support.with(Restraint.RIGID, Direction.Y, Direction.RX, Direction.RZ);
        }
        int number = tables.node(node.getName());
        Member member = members.get(tables.firstMemberAt(number));
        boolean rests = !Objects.toString(frame.getRestsOn(), "").isBlank();
        Structure.Foot.Kind kind = own.equals(Restraint.FREE)
                ? Structure.Foot.Kind.HELD
                : rests ? Structure.Foot.Kind.STANDING : Structure.Foot.Kind.GROUNDED;
        Structure.Foot foot =
                new Structure.Foot(member.id(), member.start().equals(tables.at(number)) ? 0 : member.length(), kind);
        return new Junction(
                node.getName(),
                tables.at(number),
                support,
                support.equals(Restraint.FREE) ? Optional.empty() : Optional.of(foot));
    }
}
