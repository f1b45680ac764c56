package org.kingpost.positions.details.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.kingpost.actions.Derivation;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Detail;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Trace;
import org.kingpost.positions.details.MemberDetail;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;
import org.kingpost.workbench.Selection;

/** Shows a detail on the member that uses it most, and its checks where they govern. */
public final class DetailEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(DetailEditor.class);

    @Override
    public void build(EditorPage page) {
        Detail detail = (Detail) page.element();
        page.lead(detail.eClass().getEAttributes().toArray(EAttribute[]::new));
        page.calculated(() -> {
            String id = Projects.placeOf(detail);
            String annex = page.session().project().getAnnex();
            Optional<PositionResult> position =
                    page.session().results().position(Projects.placeOf(detail.eContainer()));
            // A position that is not verified has no verdicts, so no pass is shown for it.
            List<Verdict> verdicts = position.stream()
                    .flatMap(result -> result.verdicts().stream())
                    .filter(Selection.of(detail)::owns)
                    .toList();
            return () -> position.map(result -> derivations(result, id, annex, verdicts))
                    .orElse(List.of());
        });
    }

    private static List<Derivation> derivations(
            PositionResult position, String id, String annex, List<Verdict> verdicts) {
        Optional<Outcome> found = position.detail(id);
        // A detail's result knows its forces; without one it is drawn on its first member.
        List<Picture> picture = Stream.concat(
                        found.stream().flatMap(outcome -> outcome.pictures().stream()),
                        position.members().stream()
                                .flatMap(member -> MemberDetail.of(member, MemberDetail.class).stream()
                                        .filter(check -> check.detail().equals(id))
                                        .map(check -> check.picture(member, annex))))
                .limit(1)
                .toList();
        Outcome values =
                found.filter(outcome -> !outcome.trace().steps().isEmpty()).orElse(Outcome.of(Trace.EMPTY));
        return List.of(
                new Derivation(
                        List.of(),
                        TEXT.get("values"),
                        new Outcome(values.trace(), List.of(), values.listings(), picture, List.of())),
                new Derivation(
                        List.of(),
                        TEXT.get("checks"),
                        new Outcome(
                                Trace.EMPTY,
                                verdicts.stream().map(Verdict::check).toList(),
                                List.of(),
                                List.of(),
                                List.of())));
    }
}
