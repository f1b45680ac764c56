package org.kingpost.calculation.frames;

import java.util.List;
import java.util.Optional;
import org.kingpost.analysis.Restraint;
import org.kingpost.analysis.Section;
import org.kingpost.calculation.members.Span;
import org.kingpost.formula.Text;

/**
 * A member's part in a frame.
 *
 * @param member its name
 * @param label what it is there for; the members of one label share a row of the connection forces
 * @param nodes those that it passes without a hinge, from its start to its end
 * @param spans the stretches between the nodes that hold it, each with its system lengths
 * @param start the joint at its start, in its own axes, where a spring is K_ser; end likewise
 */
public record Bar(
        String member,
        Text label,
        List<Integer> nodes,
        List<Span> spans,
        Restraint start,
        Restraint end,
        Kind kind,
        Stiffness stiffness) {
    /** How it carries. */
    public enum Kind {
        /** It bends both ways and twists. */
        SPATIAL,
        /** It bends about y only. What pushes it along y goes straight to its nodes, as purlins or battens take it there. */
        PLANE,
        /** It is pin-ended, and goes slack under compression. */
        TIE
    }

    /**
     * What its design stiffness follows from.
     *
     * @param partialFactor γ_M; 1 for a member that is not timber
     * @param creep k_def, if sustained compression lowers its stiffness; else zero
     * @param deformationFactor k_def; zero for a member that is not timber
     * @param stated its section, if that is not its profile's
     */
    public record Stiffness(double partialFactor, double creep, double deformationFactor, Optional<Section> stated) {}

    Bar withNodes(List<Integer> others) {
        return new Bar(member, label, others, spans, start, end, kind, stiffness);
    }
}
