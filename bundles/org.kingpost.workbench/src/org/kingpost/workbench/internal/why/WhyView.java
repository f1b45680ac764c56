package org.kingpost.workbench.internal.why;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.kingpost.actions.Derivation;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.View;

/** The chain of reasons behind the number that was asked about, or else behind the selection. */
public final class WhyView implements View {
    private static final Messages TEXT = Messages.of(WhyView.class);

    private Optional<ReasonTree> tree = Optional.empty();
    private Optional<Selection> seen = Optional.empty();
    private Optional<Results> explained = Optional.empty();

    @Override
    public Text title(Session session) {
        return TEXT.get("view.why");
    }

    @Override
    public boolean shows(Selection selection) {
        return selection.element() instanceof Position
                || tree.filter(ReasonTree::isSelecting).isPresent();
    }

    @Override
    public void create(Composite parent, Session session) {
        ReasonTree reasons = new ReasonTree(parent, session);
        tree = Optional.of(reasons);
        session.follow(parent, () -> {
            boolean same =
                    explained.filter(before -> before == session.results()).isPresent()
                            && (reasons.isSelecting()
                                    || seen.filter(before -> before == session.selection())
                                            .isPresent());
            seen = Optional.of(session.selection());
            explained = Optional.of(session.results());
            if (!same) {
                reasons.show(ofSelection(session));
            }
            reasons.mark();
        });
        session.followInSight(parent, reasons::list);
    }

    /** Shows a reason until the selection or the results change. */
    public void ask(Supplier<Optional<Reason>> work) {
        tree.ifPresent(reasons -> {
            reasons.show(() -> work.get().stream().toList());
            reasons.list();
        });
    }

    private static Supplier<List<Reason>> ofSelection(Session session) {
        Results results = session.results();
        Selection selection = session.selection();
        String id = Projects.placeOf(selection.element());
        String member = selection.member();
        Optional<Verdict> verdict = selection.verdict(results);
        List<Derivation> own = results.loads().derivations().stream()
                .filter(derivation -> !(selection.element() instanceof Position)
                        && derivation.elements().contains(id))
                .toList();
        return () -> own.isEmpty()
                ? verdict
                        .map(found -> Reason.of(found, results))
                        .or(() -> new LoadChain(results).allLoads(member))
                        .stream()
                        .toList()
                : own.stream().map(new GeneratedLoads(results.loads())::of).toList();
    }
}
