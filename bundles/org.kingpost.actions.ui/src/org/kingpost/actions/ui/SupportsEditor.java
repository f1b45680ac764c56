package org.kingpost.actions.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Supports;
import org.kingpost.calculation.FoundationLoad;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.formula.Unit;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;
import org.kingpost.workbench.Session;

/** Supports, with their places in plan and what arrives at each. */
public final class SupportsEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(SupportsEditor.class);
    private static final int MOST_LABELS = 24;

    @Override
    public void build(EditorPage page) {
        Session session = page.session();
        page.keyPicture(() -> Optional.of(
                new Picture(TEXT.get("picture.supports"), locale -> bearing((Supports) page.element(), locale))));
        page.pictures(() -> List.of(new Picture(TEXT.get("picture.supports"), locale -> plan(session, own(page)))));
        page.derivations(() -> own(page).stream().map(SupportsEditor::loads).toList());
    }

    /** Timber on one of them, with the length that it bears on. */
    private static Figure bearing(Supports supports, Locale locale) {
        double half = supports.getBearing() / 2;
        return Figure.builder()
                .rectangle(Ink.TIMBER, 0.3, -half - 120, 0, half + 120, 140)
                .rectangle(Ink.ACCENT, 0.4, -half, -100, half, 0)
                .dimension(
                        -half,
                        -100,
                        half,
                        -100,
                        -12,
                        Quantity.of(2 * half / 1000, "mm").in(locale))
                .build();
    }

    private static List<FoundationLoad> own(EditorPage page) {
        String prefix = Projects.placeOf(page.element()) + ".";
        return page.session().results().foundations().stream()
                .filter(support -> support.id().startsWith(prefix))
                .toList();
    }

    private static Figure plan(Session session, List<FoundationLoad> own) {
        Figure.Builder figure = Plans.site(session.project(), false);
        double half = 0.14;
        for (FoundationLoad support : session.results().foundations()) {
            double x = support.at().x();
            double y = support.at().y();
            boolean marked = own.contains(support);
            figure.rectangle(marked ? Ink.ACCENT : Ink.FAINT, marked ? 1 : 0.3, x - half, y - half, x + half, y + half);
            if (marked && own.size() <= MOST_LABELS) {
                figure.label(Ink.ACCENT, x + half, y, Mark.Side.RIGHT, support.id());
            }
        }
        return figure.build();
    }

    private static Derivation loads(FoundationLoad support) {
        List<Listing.Column> columns =
                new ArrayList<>(List.of(LoadsView.column("case", ""), LoadsView.column("title", "")));
        Stream.of("F_x", "F_y", "F_z").forEach(id -> columns.add(new Listing.Column(id, Text.of(id), Unit.of("kN"))));
        List<List<Object>> rows = new ArrayList<>();
        support.forces()
                .forEach((loadCase, force) ->
                        rows.add(List.of(loadCase.id(), loadCase.title(), force.x(), force.y(), force.z())));
        Vector3 at = support.at();
        Text title = TEXT.get(
                "support.title",
                support.id(),
                Quantity.of(at.x(), "m"),
                Quantity.of(at.y(), "m"),
                Quantity.of(at.z(), "m"));
        return new Derivation(
                List.of(support.id()),
                title,
                Outcome.of(Trace.EMPTY).with(new Listing("forces", TEXT.get("support.forces"), columns, rows)));
    }
}
