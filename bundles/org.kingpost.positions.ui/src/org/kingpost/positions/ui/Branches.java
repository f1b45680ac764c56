package org.kingpost.positions.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.model.Body;
import org.kingpost.actions.model.Well;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Detail;
import org.kingpost.building.model.Position;
import org.kingpost.building.model.Project;
import org.kingpost.building.model.Storey;
import org.kingpost.building.model.Supports;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.positions.model.Opening;
import org.kingpost.positions.model.RoofWindow;
import org.kingpost.positions.ui.plan.Level;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;

/** Sorts the tree as the building stands: roof timbers under their body, and all else under its storey. */
public final class Branches implements ElementEditor {
    @Override
    public void build(EditorPage page) {
        if (page.element() instanceof Storey storey) {
            page.keyPicture(() -> Optional.of(new Picture(
                    Field.title(storey.eClass()),
                    locale -> levels(storey, page.session().project(), locale))));
        }
        if (page.element() instanceof Storey
                || page.element() instanceof Well
                || page.element() instanceof Opening
                || page.element() instanceof RoofWindow) {
            page.pictures(() -> List.of(new Picture(
                    Messages.of(Branches.class).get("picture.place"),
                    locale -> MembersSketch.around(page.element(), page.session(), locale))));
        } else if (page.element() instanceof Detail detail) {
            page.keyPicture(() -> Optional.of(new Picture(
                    Messages.of(Branches.class).get("picture.place"),
                    locale -> MembersSketch.numbered(detail, page.session(), locale))));
        }
    }

    /** The storeys above one another, with one of them marked. */
    private static Figure levels(Storey marked, Project project, Locale locale) {
        Figure.Builder figure = Figure.builder();
        for (Storey storey : project.getStoreys()) {
            if (Field.of(storey.eClass()).stream()
                    .allMatch(field -> field.validate(storey).isEmpty())) {
                Ink ink = storey == marked ? Ink.ACCENT : Ink.FAINT;
                double foot = storey.getLevel();
                figure.rectangle(ink, 0.12, 0, foot, 5, foot + storey.getHeight());
                figure.label(
                        ink, 0, foot, Mark.Side.LEFT, Quantity.of(foot, "m").in(locale));
                if (storey.isOnFoundation()) {
                    figure.rectangle(Ink.PERMANENT, 0.5, 0, foot - 0.25, 5, foot);
                }
            }
        }
        return figure.dimension(
                        5,
                        marked.getLevel(),
                        5,
                        marked.getLevel() + marked.getHeight(),
                        -10,
                        Quantity.of(marked.getHeight(), "m").in(locale))
                .build();
    }

    @Override
    public Optional<? extends EObject> branch(Project project, EObject element) {
        if (element.eContainer() != project || element instanceof Storey) {
            return Optional.empty();
        }
        if (element instanceof Supports supports) {
            return Projects.find(project, String.valueOf(supports.getUnder()))
                    .filter(Position.class::isInstance)
                    .flatMap(position -> branch(project, position));
        }
        Optional<? extends EObject> roof = element instanceof Position position
                        && Level.reference(element, Storey.class).isEmpty()
                ? RoofSketch.roofOf(position, project).or(() -> Level.referred(element, Body.class, project))
                : Optional.empty();
        return roof.isPresent() ? roof : Level.of(element, project).flatMap(Level::storey);
    }
}
