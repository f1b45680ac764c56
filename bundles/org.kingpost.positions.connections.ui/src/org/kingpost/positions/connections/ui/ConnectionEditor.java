package org.kingpost.positions.connections.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.kingpost.actions.Derivation;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Detail;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Trace;
import org.kingpost.positions.connections.internal.RefusedConnection;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;

/** Any connection: its drawings and limits, and its checks where they govern. */
public final class ConnectionEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(ConnectionEditor.class);

    @Override
    public void build(EditorPage page) {
        page.calculated(() -> {
            String id = Projects.placeOf(page.element());
            Optional<PositionResult> holder = page.session()
                    .results()
                    .position(Projects.placeOf(page.element().eContainer()));
            if (holder.flatMap(position -> position.detail(id)).isEmpty()) {
                Supplier<List<Picture>> refused = RefusedConnection.pictures(
                        (Detail) page.element(),
                        page.session().results(),
                        page.session().project().getAnnex());
                return () -> List.of(new Derivation(
                        List.of(),
                        TEXT.get("checks"),
                        new Outcome(Trace.EMPTY, List.of(), List.of(), refused.get(), List.of())));
            }
            return () -> holder.stream()
                    .flatMap(position -> position.detail(id).stream()
                            .map(outcome ->
                                    new Derivation(List.of(), TEXT.get("checks"), withChecks(outcome, position, id))))
                    .toList();
        });
    }

    /** A position that is not verified has no verdicts, so no pass is shown for it. */
    private static Outcome withChecks(Outcome outcome, PositionResult position, String id) {
        List<Check> checks = position.verdicts().stream()
                .map(Verdict::check)
                .filter(check -> check.id().startsWith(id + "."))
                .toList();
        return new Outcome(Trace.EMPTY, checks, outcome.listings(), outcome.pictures(), List.of());
    }
}
