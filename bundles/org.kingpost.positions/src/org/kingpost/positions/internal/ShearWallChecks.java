package org.kingpost.positions.internal;

import java.util.List;
import java.util.stream.Stream;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.calculation.bracing.Forces;
import org.kingpost.calculation.bracing.ShearWall.Rule;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.formula.Memo;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.timber.Verification;
import org.kingpost.timber.panels.ShearWall;

/**
 * The fasteners, the sheets and the drift of a sheathed piece of wall.
 *
 * @param onFoundation whether it stands on a stiff base
 */
record ShearWallChecks(ShearWall panel, boolean onFoundation, double anchorSlip) implements Rule {
    private static final Memo<ShearWallChecks, List<Verification>> KNOWN = new Memo<>(2000);

    @Override
    public Trace stiffness() {
        return panel.stiffness();
    }

    @Override
    public List<Verdict> check(
            org.kingpost.calculation.bracing.ShearWall wall, Forces force, DesignBasis basis, String annex) {
        List<Verification> verifications = KNOWN.get(this, this::verifications);
        Text place = Text.of(wall.id());
        return Stream.concat(
                        verifications.stream()
                                .map(verification ->
                                        Sheathings.verdict(wall.first(), place, verification, force, basis)),
                        panel.shortfalls().stream().map(check -> Sheathings.verdict(wall.first(), place, check)))
                .toList();
    }

    private List<Verification> verifications() {
        return panel.needsDrift(onFoundation)
                ? List.of(panel.racking(), panel.sheathingShear(), panel.drift(anchorSlip))
                : List.of(panel.racking(), panel.sheathingShear());
    }
}
