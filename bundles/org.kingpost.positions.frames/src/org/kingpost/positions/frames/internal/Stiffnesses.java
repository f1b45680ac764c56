package org.kingpost.positions.frames.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kingpost.analysis.Restraint;
import org.kingpost.analysis.Section;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.frames.Bar;
import org.kingpost.calculation.members.Member;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Sheet;
import org.kingpost.positions.Timbers;
import org.kingpost.timber.Eurocode5;
import org.kingpost.timber.TimberSection;

/** What the annex says of a member's design stiffness. */
final class Stiffnesses {
    private Stiffnesses() {}

    /** Joints creep twice as much as timber (EN 1995-1-1 2.3.2.2), which a frame's final deflections leave out. */
    static void warnOfSlip(List<Bar> bars, Layout layout) {
        if (bars.stream()
                .flatMap(bar -> Stream.of(bar.start(), bar.end()))
                .flatMapToDouble(joint -> Arrays.stream(joint.toArray()))
                .anyMatch(stiffness -> stiffness > 0 && stiffness < Restraint.RIGID)) {
            layout.report(Problem.warning("", Messages.of(Stiffnesses.class).get("slip.creep")));
        }
    }

    static Bar.Stiffness of(Member member, Layout layout, Optional<Section> stated) {
        if (!member.profile().isTimber()) {
            return new Bar.Stiffness(1, 0, stated);
        }
        TimberSection section = Timbers.section(member, layout.annex());
        Sheet sheet = new Sheet(Eurocode5.SYMBOLS);
        section.annex().partialFactor(sheet, section.product());
        boolean creeps = section.serviceClass() > 1 && section.annex().reducesCreepingColumns();
        return new Bar.Stiffness(sheet.value("γ_M"), creeps ? section.creepFactor() : 0, stated);
    }
}
