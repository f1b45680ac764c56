package org.kingpost.positions.details.ui;

import java.util.Locale;
import java.util.Optional;
import org.kingpost.actions.model.Element;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.members.Member;
import org.kingpost.formula.Numbers;
import org.kingpost.positions.details.model.BeamForm;
import org.kingpost.positions.details.model.Hole;
import org.kingpost.positions.details.model.LayeredBeam;
import org.kingpost.positions.details.model.Notch;
import org.kingpost.positions.details.model.Weakening;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.Starter;

/** Fits a new detail to the first member of its position. */
public final class DetailStarter implements Starter {
    @Override
    public void start(Element element, Session session) {
        Optional<Member> first = session.results().position(((Position) element.eContainer()).getId()).stream()
                .flatMap(result -> result.members().stream())
                .findFirst();
        double depth = first.map(member -> 1000 * member.profile().h()).orElse(200.0);
        double length = first.map(Member::length).orElse(3.0);
        if (element instanceof Notch notch) {
            notch.setH_ef(Math.rint(0.08 * depth) * 10);
        } else if (element instanceof Hole hole) {
            hole.setAt(Math.rint(length * 10 / 3) / 10);
        } else if (element instanceof Weakening weakening) {
            weakening.setAt(Math.rint(length * 10 / 3) / 10);
            weakening.setZ(Numbers.exact(Math.rint(depth / 2), Locale.ROOT));
        } else if (element instanceof LayeredBeam layered) {
            String half = Numbers.exact(Math.rint(500 * depth) / 1000, Locale.ROOT);
            layered.setLayers(half + " " + half);
        } else if (element instanceof BeamForm shape) {
            shape.setH_ap(Math.min(4000, depth + Math.max(1, Math.rint(2.5 * length)) * 10));
        }
    }
}
