package org.kingpost.actions.gravity.ui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kingpost.actions.Derivation;
import org.kingpost.contributions.Calculation;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;

/** An imposed load, with the annex's table of categories to look at. */
public final class ImposedLoadEditor implements ElementEditor {
    @Override
    public void build(EditorPage page) {
        Calculation categories = Calculation.named("imposed-categories");
        page.calculated(() -> {
            String annex = Objects.toString(page.session().project().getAnnex(), "");
            return () -> List.of(new Derivation(List.of(), categories.title(), categories.run(Map.of("annex", annex))));
        });
    }
}
