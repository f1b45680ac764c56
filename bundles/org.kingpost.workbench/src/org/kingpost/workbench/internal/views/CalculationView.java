package org.kingpost.workbench.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.kingpost.actions.Derivation;
import org.kingpost.building.Projects;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.typeset.Typesetter;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.View;
import org.kingpost.workbench.widgets.Background;
import org.kingpost.workbench.widgets.Paper;
import org.kingpost.workbench.widgets.Scroller;

/** The selected check, typeset; for an element that makes loads, the steps to them. */
public final class CalculationView implements View {
    private static final Messages TEXT = Messages.of(CalculationView.class);

    private String shown = "";

    @Override
    public Text title(Session session) {
        return TEXT.get("view.calculation");
    }

    @Override
    public void create(Composite parent, Session session) {
        Scroller scroller = new Scroller(parent);
        Paper paper = new Paper(scroller.body(), session.locale());
        paper.control().setData("id", "calculation");
        Background<Consumer<Typesetter>> work =
                new Background<>(parent, typesetter -> {}, paper::show, paper::setCurrent);
        session.follow(parent, () -> {
            Results results = session.results();
            Selection selection = session.selection();
            Optional<Verdict> verdict = selection.verdict(results);
            String id = selection.position().isPresent() ? selection.member() : Projects.placeOf(selection.element());
            boolean position = selection.position().isPresent();
            boolean awaited = !session.isCurrent() && verdict.isEmpty();
            work.request(
                    session.isCurrent(),
                    () -> {
                        Optional<Check> check = verdict.map(Verdict::check);
                        return typesetter -> write(typesetter, check, position, id, results, awaited);
                    },
                    results,
                    verdict,
                    position,
                    id,
                    awaited);
            String now = Projects.placeOf(selection.element()) + " " + selection.check() + " " + selection.member();
            if (!now.equals(shown)) {
                shown = now;
                scroller.toTop();
            }
        });
    }

    private static void write(
            Typesetter typesetter,
            Optional<Check> check,
            boolean position,
            String id,
            Results results,
            boolean awaited) {
        List<Derivation> derivations = results.loads().derivations().stream()
                .filter(derivation -> !position && derivation.elements().contains(id))
                .filter(derivation -> !derivation.outcome().trace().steps().isEmpty())
                .toList();
        if (!derivations.isEmpty()) {
            for (Derivation derivation : derivations) {
                typesetter.heading(derivation.title());
                typesetter.steps(derivation.outcome().trace());
            }
        } else if (check.isPresent()) {
            if (!position) {
                typesetter.paragraph(TEXT.get("calculation.governs"), Ink.FAINT);
            }
            typesetter.check(check.get());
        } else if (results.status() == Status.NOT_VERIFIED) {
            typesetter.heading(TEXT.get("calculation.not-verified"));
            results.problems().stream()
                    .filter(Problem::isError)
                    .limit(20)
                    .forEach(problem -> typesetter.paragraph(problem, Ink.FAILED));
        } else if (position && !id.isEmpty()) {
            typesetter.paragraph(TEXT.get("calculation.unchecked", id), Ink.FAINT);
        } else {
            typesetter.paragraph(TEXT.get(awaited ? "status.calculating" : "calculation.none"), Ink.FAINT);
        }
    }
}
