package org.kingpost.actions.gravity.ui;

import java.util.List;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.gravity.model.BuildUp;
import org.kingpost.actions.gravity.model.GravityPackage;
import org.kingpost.actions.model.Body;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;
import org.kingpost.workbench.Suggestion;

/** A build-up, with the list of its layers. */
public final class BuildUpEditor implements ElementEditor {
    @Override
    public void build(EditorPage page) {
        BuildUp buildUp = (BuildUp) page.element();
        page.suggest(GravityPackage.Literals.BUILD_UP__FACES, () -> faces(buildUp));
        page.controls(parent -> new LayerList(parent, page.session(), buildUp));
    }

    private static List<Suggestion> faces(BuildUp buildUp) {
        if (!(buildUp.eContainer() instanceof Body body)
                || Field.of(body.eClass()).stream()
                        .anyMatch(field -> !field.validate(body).isEmpty())) {
            return List.of();
        }
        Hull hull = Hull.of(body);
        return ("walls".equals(buildUp.getOn()) ? hull.walls() : hull.roof())
                .stream().map(face -> new Suggestion(face.id(), face.title())).toList();
    }
}
