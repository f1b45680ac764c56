package org.kingpost.materials.ui;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kingpost.actions.Derivation;
import org.kingpost.building.Projects;
import org.kingpost.building.model.MaterialCopy;
import org.kingpost.building.model.MaterialValue;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.charts.Bars;

/** A project's copy of a material, which a warning leads to when the catalogue has other values. */
public final class CopyEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(CopyEditor.class);

    @Override
    public void build(EditorPage page) {
        Session session = page.session();
        String name = Projects.placeOf(page.element());
        page.element().eClass().getEAttributes().forEach(page::hide);
        page.pictures(() -> List.of(
                new Picture(TEXT.get("strengths"), locale -> strengths((MaterialCopy) page.element(), locale))));
        page.button(TEXT.get("adopt"), () -> Comparison.adopt(session));
        page.derivations(() -> List.of(new Derivation(
                List.of(), Text.of(name), Outcome.of(Trace.EMPTY).with(Comparison.of(name, session.project())))));
    }

    /** The copy's strengths; beside each that differs, the catalogue's. */
    private static Figure strengths(MaterialCopy copy, Locale locale) {
        Map<String, Double> listed = Catalogue.installed()
                .find(Projects.placeOf(copy))
                .map(Material::values)
                .orElse(Map.of());
        Bars bars = new Bars().group(Text.of("N/mm²"));
        for (MaterialValue value : copy.getValues()) {
            if (String.valueOf(value.getKey()).startsWith("f_")) {
                double other = listed.getOrDefault(value.getKey(), value.getValue());
                bars.add(
                        Text.of(value.getKey()),
                        value.getValue(),
                        other == value.getValue() ? Ink.TIMBER : Ink.PRESSURE);
                if (other != value.getValue()) {
                    bars.add(TEXT.get("column.catalogue"), other, Ink.FAINT);
                }
            }
        }
        return bars.figure(locale);
    }
}
