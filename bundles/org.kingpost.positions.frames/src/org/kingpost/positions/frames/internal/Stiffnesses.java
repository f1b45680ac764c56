package org.kingpost.positions.frames.internal;

import java.util.Optional;
import org.kingpost.analysis.Section;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.frames.Bar;
import org.kingpost.calculation.members.Member;
import org.kingpost.formula.Sheet;
import org.kingpost.positions.Timbers;
import org.kingpost.timber.Eurocode5;
import org.kingpost.timber.TimberSection;

/** What the annex says of a member's design stiffness. */
final class Stiffnesses {
    private Stiffnesses() {}

    static Bar.Stiffness of(Member member, Layout layout, Optional<Section> stated) {
        if (!member.profile().isTimber()) {
            return new Bar.Stiffness(1, 0, 0, stated);
        }
        TimberSection section = Timbers.section(member, layout.annex());
        Sheet sheet = new Sheet(Eurocode5.SYMBOLS);
        section.annex().partialFactor(sheet, section.product());
        boolean creeps = section.serviceClass() > 1 && section.annex().reducesCreepingColumns();
        return new Bar.Stiffness(sheet.value("γ_M"), creeps ? section.creepFactor() : 0, section.creepFactor(), stated);
    }
}
