package org.kingpost.workbench.internal.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Detail;
import org.kingpost.building.model.Position;
import org.kingpost.building.model.Storey;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Problem;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.internal.Application;
import org.kingpost.workbench.internal.Kinds;
import org.kingpost.workbench.paint.Icons;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.paint.Screen;

/** Keeps the tree's items in step with the project. What the engineer has folded stays folded. */
final class BuildingItems {
    private static final int SIGN = 30;
    private static final int INDENT = 15;
    private static final int ICON = 40;
    /** With more positions than this, the storeys start folded. */
    private static final int MOST_UNFOLDED = 40;

    private final Tree tree;
    private final Session session;
    private final Map<EObject, TreeItem> items = new HashMap<>();
    private List<Outline.Entry> shown = List.of();
    private int revision = -1;
    private Optional<Results> labelled = Optional.empty();

    BuildingItems(Tree tree, Session session) {
        this.tree = tree;
        this.session = session;
        new TreeColumn(tree, SWT.LEFT);
        new TreeColumn(tree, SWT.LEFT);
        tree.addListener(SWT.Resize, event -> fit());
        tree.addListener(SWT.MouseMove, event -> {
            TreeItem under = tree.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
            String whole = under == null ? "" : Kinds.label((EObject) under.getData(), session.locale());
            // The utilisation has a tip of its own.
            if (under == null || !under.getBounds(1).contains(event.x, event.y)) {
                tree.setToolTipText(under == null || whole.equals(under.getText(0)) ? null : Palette.literal(whole));
            }
        });
    }

    void refresh() {
        boolean edited = revision != Application.session().revision();
        // Under GTK, getTopItem gives the selected item until the tree has been scrolled.
        Optional<Object> top = Optional.ofNullable(
                        tree.getItem(new org.eclipse.swt.graphics.Point(tree.getClientArea().width / 2, 2)))
                .map(TreeItem::getData);
        if (edited) {
            revision = Application.session().revision();
            rebuild(Outline.of(session.project()), top);
            fit();
        }
        if (edited || labelled.filter(before -> before == session.results()).isEmpty()) {
            labelled = Optional.of(session.results());
            Arrays.stream(tree.getItems()).forEach(this::label);
        }
        TreeItem selected = items.get(session.selection().element());
        if (selected == null) {
            tree.deselectAll();
        } else if (!List.of(tree.getSelection()).contains(selected)) {
            // Setting the selection scrolls, even to an item that is in sight.
            if (isInSight(selected, top)) {
                tree.select(selected);
            } else {
                tree.setSelection(selected);
            }
        }
    }

    private boolean isInSight(TreeItem item, Optional<Object> top) {
        List<TreeItem> unfolded = unfolded(tree.getItems()).toList();
        int row = unfolded.indexOf(item)
                - top.map(items::get).map(unfolded::indexOf).orElse(0);
        return unfolded.contains(item) && row >= 0 && row < tree.getClientArea().height / tree.getItemHeight() - 1;
    }

    private static Stream<TreeItem> unfolded(TreeItem[] items) {
        return Arrays.stream(items)
                .flatMap(item -> Stream.concat(
                        Stream.of(item), item.getExpanded() ? unfolded(item.getItems()) : Stream.empty()));
    }

    private void rebuild(List<Outline.Entry> entries, Optional<Object> top) {
        if (entries.equals(shown)) {
            return;
        }
        Map<EObject, Boolean> expanded = new HashMap<>();
        items.forEach((element, item) -> expanded.put(element, item.getExpanded()));

        tree.removeAll();
        items.clear();
        Map<Integer, TreeItem> latest = new HashMap<>();
        for (Outline.Entry entry : entries) {
            TreeItem item = entry.depth() == 0
                    ? new TreeItem(tree, SWT.NONE)
                    : new TreeItem(latest.get(entry.depth() - 1), SWT.NONE);
            item.setData(entry.element());
            CellIcons.set(item, 0, Kinds.icon(entry.element().eClass()));
            latest.put(entry.depth(), item);
            items.put(entry.element(), item);
        }
        boolean few = session.project().getPositions().size() <= MOST_UNFOLDED;
        for (Outline.Entry entry : entries) {
            EObject element = entry.element();
            items.get(element)
                    .setExpanded(expanded.getOrDefault(
                            element,
                            entry.depth() == 0
                                    && !(element instanceof Position)
                                    && (few || !(element instanceof Storey))));
        }
        top.map(items::get).ifPresent(tree::setTopItem);
        shown = entries;
    }

    /** Gives the verdicts the room that they need and the names the rest. A name that is too long ends in dots. */
    private void fit() {
        GC gc = new GC(tree);
        try {
            int verdicts = SIGN + (session.project().getPositions().isEmpty() ? 0 : gc.stringExtent("0.00").x);
            int names = Math.max(ICON, tree.getClientArea().width - verdicts);
            tree.getColumn(0).setWidth(names);
            tree.getColumn(1).setWidth(verdicts);
            for (Outline.Entry entry : shown) {
                TreeItem item = items.get(entry.element());
                String label = Kinds.label(entry.element(), session.locale());
                int room = names - ICON - INDENT * entry.depth();
                if (!List.of(label, room).equals(item.getData("fitted"))) {
                    item.setData("fitted", List.of(label, room));
                    item.setText(0, Screen.shortened(gc, label, room));
                }
            }
        } finally {
            gc.dispose();
        }
    }

    private void show(TreeItem item, Status status, OptionalDouble utilisation) {
        boolean current = session.isCurrent();
        CellIcons.set(item, 1, Icons.sign(status, current));
        item.setText(
                1, utilisation.isPresent() ? Numbers.utilisation(utilisation.getAsDouble(), session.locale()) : "–");
        item.setForeground(1, current ? Palette.of(status == Status.FAILED ? Ink.FAILED : Ink.PLAIN) : Palette.STALE);
    }

    /** Gives an item the sign of the worst that is in it, and returns that. */
    private Status label(TreeItem item) {
        EObject element = (EObject) item.getData();
        String id = Projects.placeOf(element);
        Results results = session.results();
        boolean current = session.isCurrent();
        Status worst = Arrays.stream(item.getItems())
                .map(this::label)
                .max(Comparator.naturalOrder())
                .orElse(Status.PASSED);
        if (element instanceof Position) {
            Optional<PositionResult> result = results.position(id);
            Status status = result.map(PositionResult::status).orElse(Status.NOT_VERIFIED);
            show(item, status, result.map(PositionResult::utilisation).orElse(OptionalDouble.empty()));
            return status;
        }
        if (element instanceof Detail) {

            Optional<Verdict> highest = results.position(Projects.placeOf(element.eContainer())).stream()
                    .filter(position -> position.status() != Status.NOT_VERIFIED)
                    .flatMap(position -> position.verdicts().stream())
                    .filter(Selection.of(element)::owns)
                    .reduce(Verdict::higher);
            if (highest.isPresent()) {
                Status status = highest.get().passed() ? Status.PASSED : Status.FAILED;
                show(item, status, OptionalDouble.of(highest.get().utilisation()));
                return status;
            }
            item.setText(1, "");
        }
        boolean faulty = results.problems().stream()
                .anyMatch(problem -> problem.isError() && problem.where().equals(id));
        boolean alarming = current && (worst == Status.FAILED || worst == Status.NOT_VERIFIED);
        CellIcons.set(item, 1, faulty ? Icons.sign(Problem.Severity.ERROR) : alarming ? Icons.sign(worst, true) : null);
        return faulty ? Status.NOT_VERIFIED : worst;
    }
}
