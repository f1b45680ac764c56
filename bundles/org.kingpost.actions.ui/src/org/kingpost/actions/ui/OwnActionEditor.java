package org.kingpost.actions.ui;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kingpost.actions.model.Element;
import org.kingpost.actions.model.OwnAction;
import org.kingpost.actions.model.OwnCombination;
import org.kingpost.actions.model.OwnLoadCase;
import org.kingpost.building.model.Project;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;

/** The engineer's own actions, load cases and combinations, which name one another in free text. */
public final class OwnActionEditor implements ElementEditor {

    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_-]*");

    @Override
    public void build(EditorPage page) {
        BasisEditor.addTables(page, page.element() instanceof OwnAction ? "actions" : "cases");
    }

    @Override
    public void renamed(Project project, Element element, String oldId) {
        if (element instanceof OwnAction) {
            for (OwnAction action : project.getActions()) {
                if (action.getExcludes() != null) {
                    action.setExcludes(Arrays.stream(action.getExcludes().split(" "))
                            .map(id -> id.equals(oldId) ? element.getId() : id)
                            .collect(Collectors.joining(" ")));
                }
            }
        } else if (element instanceof OwnLoadCase) {
            for (OwnCombination combination : project.getCombinations()) {
                if (combination.getFormula() != null) {
                    combination.setFormula(NAME.matcher(combination.getFormula())
                            .replaceAll(name -> name.group().equals(oldId) ? element.getId() : name.group()));
                }
            }
        }
    }
}
