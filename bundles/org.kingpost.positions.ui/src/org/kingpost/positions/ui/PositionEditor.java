package org.kingpost.positions.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.kingpost.actions.Derivation;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.figures.MemberTables;
import org.kingpost.calculation.figures.ShownMember;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.positions.model.PositionsPackage;
import org.kingpost.positions.model.TimberPosition;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;
import org.kingpost.workbench.Session;

/** Any position: where it stands, and the system, loads and diagrams of one of its members. */
public final class PositionEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(PositionEditor.class);

    @Override
    public void build(EditorPage page) {
        Position position = (Position) page.element();
        Session session = page.session();
        arrange(page, position.eClass());
        page.pictureControls(bar -> {
            MemberChoice choice = new MemberChoice(bar, page);
            page.keyPicture(() -> Optional.of(new Picture(
                    TEXT.get("picture.place"),
                    locale -> position instanceof TimberPosition timber
                                    && RoofSketch.roofOf(position, session.project())
                                            .isPresent()
                            ? RoofSketch.of(timber, session, locale)
                            : MembersSketch.of(
                                    position,
                                    choice.update().map(shown -> shown.beam().member()),
                                    session,
                                    locale))));
            page.calculated(() -> {
                Optional<ShownMember> shown = choice.update();
                Locale locale = session.locale();
                return () -> shown.stream()
                        .flatMap(member ->
                                Stream.concat(Stream.of(diagrams(member)), MemberTables.of(member, locale).stream()))
                        .toList();
            });
            page.derivations(() -> session.results().position(Projects.placeOf(position)).stream()
                    .flatMap(result -> result.outcomes().stream())
                    .map(outcome -> new Derivation(List.of(), title(outcome), outcome))
                    .toList());
        });
    }

    /** The section comes first, then what is the kind's own, its place, its boards, and what every position has. */
    private static void arrange(EditorPage page, EClass type) {
        List<EAttribute> section = named(type, "section", "b", "h", "grade", "spacing");
        page.lead(section.toArray(EAttribute[]::new));
        page.lead(type.getEAttributes().toArray(EAttribute[]::new));
        page.group(
                TEXT.get("group.place"),
                named(
                        type, "storey", "floor", "roof", "under", "x1", "y1", "x2", "y2", "x", "y", "level", "rise",
                        "foot", "head", "turn", "from", "to", "restsOn"));
        page.group(
                TEXT.get("group.bracing"),
                Stream.concat(
                                PositionsPackage.Literals.SHEATHED.getEAttributes().stream(),
                                named(type, "diaphragm", "sides", "shearWall", "anchorSlip", "freeEdges", "braced")
                                        .stream())
                        .toList());
        page.group(
                TEXT.get("group.serviceability"),
                named(type, "serviceClass", "deflections", "precamber", "vibration", "crossStiffness", "pointLimit"));
        page.group(TEXT.get("group.name"), named(type, "id", "name", "note"));
    }

    private static List<EAttribute> named(EClass type, String... names) {
        return Stream.of(names)
                .map(type::getEStructuralFeature)
                .filter(EAttribute.class::isInstance)
                .map(EAttribute.class::cast)
                .toList();
    }

    private static Text title(Outcome outcome) {
        return Stream.of(
                        outcome.checks().stream().map(Check::title),
                        outcome.listings().stream().map(Listing::title),
                        outcome.pictures().stream().map(Picture::title))
                .flatMap(Function.identity())
                .findFirst()
                .orElse(TEXT.get("tables.values"));
    }

    /** The diagram that bears on the selected check, those of all effects, and the system. */
    private static Derivation diagrams(ShownMember shown) {
        List<Picture> pictures = new ArrayList<>(List.of(new Picture(
                TEXT.get("picture.checked"),
                shown.diagram(shown.checkedEffect()).figure())));
        shown.effects().stream().map(shown::diagram).forEach(pictures::add);
        pictures.add(shown.system());
        pictures.addAll(0, shown.frameDiagrams());
        return new Derivation(
                List.of(),
                Text.of(shown.beam().member().id()),
                new Outcome(Trace.EMPTY, List.of(), List.of(), pictures, List.of()));
    }
}
