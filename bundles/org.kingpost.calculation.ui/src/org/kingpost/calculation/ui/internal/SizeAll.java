package org.kingpost.calculation.ui.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kingpost.actions.fields.Field;
import org.kingpost.building.ProjectFile;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Sizing;
import org.kingpost.calculation.Snapshot;
import org.kingpost.calculation.Status;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Command;
import org.kingpost.workbench.Session;

/** Gives every position the lightest stock section that passes. */
public final class SizeAll implements Command {
    private static final Messages TEXT = Messages.of(SizeAll.class);
    private static final int MOST_NAMED = 5;

    private record Sized(List<Sizing.Change> changes, Text account) {}

    @Override
    public Text title() {
        return TEXT.get("size.all");
    }

    @Override
    public boolean isEnabled(Session session) {
        return !session.project().getPositions().isEmpty();
    }

    @Override
    public void run(Session session) {
        size(session, id -> true, TEXT.get("size.everything"));
    }

    /** Sizes in the background, and makes the changes as one step of undo, unless the project was edited meanwhile. */
    static void size(Session session, Predicate<String> wanted, Text what) {
        Project project = session.project();
        Snapshot snapshot = Snapshot.of(project);
        String before = ProjectFile.text(project);
        session.desk()
                .withProgress(
                        TEXT.get("size.working", what),
                        progress -> {
                            Sizing sizing = Sizing.of(snapshot, wanted, progress);
                            return new Sized(sizing.changes(), account(sizing, wanted));
                        },
                        sized -> {
                            if (session.project() != project
                                    || !ProjectFile.text(project).equals(before)) {
                                session.desk().tell(TEXT.get("size.overtaken"));
                                return;
                            }
                            session.change(TEXT.get("size.change", what), () -> sized.changes()
                                    .forEach(change -> change.apply(project)));
                            session.desk().tell(sized.account());
                        });
    }

    private static Text account(Sizing sizing, Predicate<String> wanted) {
        Map<String, List<Text>> changes = sizing.changes().stream()
                .collect(Collectors.groupingBy(
                        Sizing.Change::element,
                        LinkedHashMap::new,
                        Collectors.mapping(SizeAll::words, Collectors.toList())));
        List<String> unverified = sizing.results().positions().stream()
                .filter(position -> wanted.test(position.id()) && position.status() == Status.NOT_VERIFIED)
                .map(PositionResult::id)
                .toList();
        List<Problem> stuck = sizing.stuck().stream()
                .filter(problem -> wanted.test(problem.where()))
                .toList();
        List<Object> sentences = new ArrayList<>();
        if (changes.size() > MOST_NAMED) {
            sentences.add(TEXT.get("size.many", changes.size()));
        } else {
            changes.forEach((element, words) -> sentences.add(Text.join("", element, ": ", words, ".")));
        }
        stuck.stream().limit(MOST_NAMED).forEach(sentences::add);
        if (!unverified.isEmpty()) {
            sentences.add(TEXT.get(
                    "size.unverified",
                    unverified.size() > MOST_NAMED
                            ? Text.join(" ", unverified.subList(0, MOST_NAMED), "…")
                            : unverified));
        }
        return sentences.isEmpty() ? TEXT.get("size.unchanged") : Text.join(" ", sentences.toArray());
    }

    private static Text words(Sizing.Change change) {
        Field field = Field.of(change.attribute());
        return Text.join(
                " ",
                field.label(),
                change.before().orElse("–"),
                "→",
                change.after(),
                field.key().unit().name());
    }
}
