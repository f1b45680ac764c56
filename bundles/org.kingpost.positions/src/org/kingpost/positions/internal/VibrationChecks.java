package org.kingpost.positions.internal;

import java.util.Comparator;
import java.util.List;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Situation;
import org.kingpost.actions.combination.Term;
import org.kingpost.analysis.Section;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberCheck;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Span;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.timber.panels.FloorVibration;

/**
 * The vibration of a joist's longest span, taken as a single one on rigid supports under the weight that lies on the joist.
 *
 * @param width of the floor
 * @param spacing the greatest of the joists
 * @param across the bending stiffness across the joists, per width
 * @param limit the deflection allowed under a unit force
 */
public record VibrationChecks(double width, double spacing, double across, double limit) implements MemberCheck {
    /** In m/s². */
    private static final double GRAVITY = 10;

    /** EN 1995-1-1 7.3.1(3). */
    private static final double DAMPING = 0.01;

    @Override
    public List<Verdict> check(Beam beam, DesignBasis basis, String annex) {
        return beam.verdictsOnce(List.of(this, basis), () -> verdicts(beam, basis));
    }

    private List<Verdict> verdicts(Beam beam, DesignBasis basis) {
        Member member = beam.member();
        Span span = beam.spans().stream()
                .filter(each -> !each.isCantilever())
                .max(Comparator.comparingDouble(Span::length))
                .orElseThrow();
        double weight = 0;
        for (LoadCase loadCase : beam.cases()) {
            for (MemberLoad load : loadCase.action().category() == Category.PERMANENT
                    ? beam.loads().get(loadCase)
                    : List.<MemberLoad>of()) {
                if (load instanceof MemberLoad.Spread spread) {
                    weight -= spread.between(span.start(), span.end())
                            .map(part -> part.resultant(member).force().z())
                            .orElse(0.0);
                } else if (load instanceof MemberLoad.Point point
                        && point.at() > span.start()
                        && point.at() < span.end()) {
                    // An even mass moves half as much, in the mean of its square, as one at the middle.
                    double swing = Math.sin(Math.PI * (point.at() - span.start()) / span.length());
                    weight += 2 * swing * swing * Math.max(-point.force().z(), 0);
                }
            }
        }
        // A joist at an edge is taken as stiff as the others per width, and no stiffer.
        double along =
                member.profile().section().e() * member.profile().section().iy() / spacing;
        if (member.profile().isPlate()) {
            // Rolling shear softens a plate in its first mode.
            Section section = member.profile().section();
            along /= 1
                    + Math.pow(Math.PI / span.length(), 2)
                            * section.e()
                            * section.iy()
                            / (section.g() * section.shearAreaZ());
        }
        double mass = weight / GRAVITY / span.length() / member.spacing();
        Governing none =
                new Governing(basis.combination(Situation.QUASI_PERMANENT, List.of(new Term(LoadCase.WEIGHT, 1))), 0);
        return new FloorVibration(span.length(), width, along, Math.min(across, along), mass, spacing, limit, DAMPING)
                .checks().stream()
                        .map(check -> Verdict.of(check, member, (span.start() + span.end()) / 2, none, List.of()))
                        .toList();
    }
}
