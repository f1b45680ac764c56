package org.kingpost.actions.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kingpost.actions.model.Element;
import org.kingpost.actions.model.OwnAction;
import org.kingpost.actions.model.OwnCombination;
import org.kingpost.actions.model.OwnLoadCase;
import org.kingpost.building.model.Project;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;
import org.kingpost.workbench.Session;

/** The engineer's own actions, load cases and combinations, which name one another in free text. */
public final class OwnActionEditor implements ElementEditor {

    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_-]*");

    @Override
    public void build(EditorPage page) {
        Session session = page.session();
        if (page.element() instanceof OwnAction action) {
            page.keyPicture(() -> Optional.of(Factors.duration(action, Factors.basisOf(session.project()))));
            page.pictures(() -> List.of(
                    Factors.of(action, Factors.basisOf(session.project())),
                    CaseSketch.onTheStructure(
                            action.getLoadCases().stream()
                                    .flatMap(each -> each.getLoads().stream())
                                    .toList(),
                            session.results())));
        } else if (page.element() instanceof OwnLoadCase loadCase) {
            page.keyPicture(() -> Optional.of(CaseSketch.groups(loadCase)));
            page.pictures(() -> List.of(CaseSketch.onTheStructure(loadCase.getLoads(), session.results())));
        } else if (page.element() instanceof OwnCombination own) {
            page.pictures(() -> List.of(Factors.of(own, session.project(), session.results())));
        }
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
