package org.kingpost.actions.gravity.ui;

import org.kingpost.actions.gravity.catalogue.WeightCatalogue;
import org.kingpost.actions.gravity.model.BuildUp;
import org.kingpost.actions.gravity.model.GravityPackage;
import org.kingpost.actions.gravity.model.Layer;
import org.kingpost.formula.Messages;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.Suggestion;

/** One layer, under the picture of its build-up. */
public final class LayerEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(LayerEditor.class);

    @Override
    public void build(EditorPage page) {
        Layer layer = (Layer) page.element();
        BuildUp buildUp = (BuildUp) layer.eContainer();
        Session session = page.session();
        page.lead(GravityPackage.Literals.LAYER__ENTRY, GravityPackage.Literals.LAYER__THICKNESS);
        page.button(TEXT.get("layer.choose"), () -> CatalogueDialog.ask(
                        session.desk().shell(), session.locale())
                .ifPresent(entry -> new LayerEdits(session, buildUp).assign(layer, entry)));
        page.button(TEXT.get("layer.all"), () -> session.select(Selection.of(buildUp)));
        page.suggest(GravityPackage.Literals.LAYER__ENTRY, () -> WeightCatalogue.all().stream()
                .map(entry -> new Suggestion(entry.id(), entry.title()))
                .toList());
    }
}
