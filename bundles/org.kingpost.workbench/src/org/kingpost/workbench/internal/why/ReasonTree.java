package org.kingpost.workbench.internal.why;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.kingpost.contributions.typeset.Line;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Background;
import org.kingpost.workbench.widgets.Paper;
import org.kingpost.workbench.widgets.Scroller;

/** Reasons as a tree, above the working of the chosen one. Opening a reason opens the chain of its greatest causes. */
final class ReasonTree {
    private static final Messages TEXT = Messages.of(ReasonTree.class);
    private static final int LONGEST_CHAIN = 24;
    private static final int VALUES = 170;

    /** The rows of these tables are a reason's causes, or its own value. */
    private static final List<String> OWN_TABLES = List.of("row", "terms", "sources", "cases", "seats");

    private final Session session;
    private final Tree tree;
    private final Scroller scroller;
    private final Paper paper;
    private Optional<Supplier<List<Reason>>> waiting = Optional.empty();
    private final Background<List<Branch>> roots;
    private final Background<Map<TreeItem, Branch>> opening;
    private final Map<TreeItem, Supplier<Branch>> wanted = new HashMap<>();
    private Runnable afterwards = () -> {};
    private Optional<TreeItem> written = Optional.empty();
    private boolean selecting;

    ReasonTree(Composite parent, Session session) {
        this.session = session;
        SashForm sash = new SashForm(parent, SWT.VERTICAL | SWT.SMOOTH);
        sash.setBackground(Palette.RULE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        tree = new Tree(sash, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        tree.setData("id", "why");
        tree.setFont(Palette.font(-1, SWT.NORMAL));
        tree.setBackground(Palette.PAPER);
        TreeColumn titles = new TreeColumn(tree, SWT.LEFT);
        new TreeColumn(tree, SWT.RIGHT).setWidth(VALUES);
        tree.addListener(
                SWT.Resize, event -> titles.setWidth(Math.max(VALUES, tree.getClientArea().width - VALUES - 16)));
        scroller = new Scroller(sash);
        paper = new Paper(scroller.body(), session.locale());
        paper.control().setData("id", "why.detail");
        paper.whenAsked(this::descend);
        sash.setWeights(58, 42);
        sash.addListener(
                SWT.Resize, event -> sash.setOrientation(sash.getSize().x > 1100 ? SWT.HORIZONTAL : SWT.VERTICAL));

        paper.whenCellAsked(this::descend);
        roots = new Background<>(tree, List.of(), (found, current) -> plant(found), current -> mark());
        opening = new Background<>(tree, Map.of(), (found, current) -> grow(found), current -> {});
        tree.addListener(SWT.Expand, event -> {
            TreeItem item = (TreeItem) event.item;
            open(item, branch(item).reason().value().equals(Text.EMPTY) ? 1 : LONGEST_CHAIN, () -> {});
        });
        tree.addListener(SWT.Selection, event -> {
            if (event.item instanceof TreeItem item && item.getData() != null) {
                choose(item);
            }
        });
    }

    /** Whether the selection is being changed from here, so that the chain has to stay. */
    boolean isSelecting() {
        return selecting;
    }

    /** Notes the work that gives the next reasons. It starts with {@link #list}, once the tab is seen. */
    void show(Supplier<List<Reason>> next) {
        waiting = Optional.of(next);
        roots.cancel();
    }

    void list() {
        waiting.ifPresent(next -> {
            waiting = Optional.empty();
            roots.request(true, () -> {
                List<Reason> reasons = next.get();
                return IntStream.range(0, reasons.size())
                        .mapToObj(i -> i == 0 ? Branch.root(reasons.get(i)) : Branch.folded(reasons.get(i)))
                        .toList();
            });
        });
    }

    /** Greys it unless it is current. */
    void mark() {
        tree.setForeground(isCurrent() ? Palette.of(Ink.PLAIN) : Palette.STALE);
        paper.setCurrent(isCurrent());
    }

    private boolean isCurrent() {
        return session.isCurrent() && waiting.isEmpty() && !roots.isWaiting();
    }

    private void plant(List<Branch> found) {
        opening.cancel();
        wanted.clear();
        tree.removeAll();
        found.forEach(branch -> fill(new TreeItem(tree, SWT.NONE), branch));
        if (!found.isEmpty()) {
            tree.setSelection(tree.getItem(0));
        }
        mark();
        write();
    }

    private void fill(TreeItem item, Branch branch) {
        Reason reason = branch.reason();
        item.setData(branch);
        item.setText(new String[] {
            reason.title().in(session.locale()), reason.value().in(session.locale())
        });
        if (item.getItemCount() == 0 && !branch.causes().isEmpty()) {
            new TreeItem(item, SWT.NONE).setText("…");
        }
        // An item can be opened only below an open one.
        item.setExpanded(!branch.opened().isEmpty());
        for (int i = 0; i < branch.opened().size(); i++) {
            fill(
                    i == 0 ? item.getItem(0) : new TreeItem(item, SWT.NONE),
                    branch.opened().get(i));
        }
    }

    /** Opens an item, its first cause, and so on to a depth. */
    private void open(TreeItem item, int depth, Runnable then) {
        if (depth == 0 || item.getItemCount() == 0) {
            then.run();
        } else if (!branch(item).opened().isEmpty()) {
            item.setExpanded(true);
            open(item.getItem(0), depth - 1, then);
        } else {
            Branch folded = branch(item);
            wanted.put(item, () -> folded.open(depth));
            afterwards = then;
            Map<TreeItem, Supplier<Branch>> all = Map.copyOf(wanted);
            opening.request(true, () -> all.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, each -> each.getValue().get())));
        }
    }

    private void grow(Map<TreeItem, Branch> found) {
        wanted.clear();
        found.forEach(this::fill);
        if (!found.isEmpty()) {
            afterwards.run();
        }
    }

    private static Branch branch(TreeItem item) {
        return (Branch) item.getData();
    }

    private void choose(TreeItem item) {
        write();
        scroller.toTop();
        Selection now = session.selection();
        selecting = true;
        try {
            Selection.at(branch(item).reason().place(), session.project())
                    .filter(place ->
                            place.element() != now.element() || !place.member().equals(now.member()))
                    .ifPresent(place -> session.select(new Selection(
                            place.element(), "", place.element() == now.element() ? now.check() : "", place.member())));
        } finally {
            selecting = false;
        }
    }

    private void descend(Trace upToStep) {
        Text title = StepChain.title(StepChain.last(upToStep));
        descend("", reason -> reason.title().equals(title), answers -> answers.ofStep(upToStep));
    }

    private void descend(Line.Cell cell) {
        Object name = cell.listing().rows().get(cell.row()).get(0);
        String words = cell.listing().columns().get(0).format(name, Locale.ROOT);
        descend(
                cell.listing().id(),
                reason -> reason.title().equals(name)
                        || reason.place().equals(words)
                        || words.contains("  ")
                                && reason.title().in(Locale.ROOT).endsWith(" " + words),
                answers -> answers.ofCell(cell.listing(), cell.row(), cell.column()));
    }

    /** Goes to the cause that was clicked in the working, or begins a new chain with it. */
    private void descend(String table, Predicate<Reason> clicked, Function<Answers, Reason> question) {
        TreeItem chosen = written.orElseThrow();
        List<Reason> causes = branch(chosen).causes();
        OptionalInt index = IntStream.range(0, causes.size())
                .filter(i -> clicked.test(causes.get(i)))
                .findFirst();
        if (index.isPresent()) {
            open(chosen, 1, () -> {
                tree.setSelection(chosen.getItem(index.getAsInt()));
                choose(chosen.getItem(index.getAsInt()));
            });
        } else if (!clicked.test(branch(chosen).reason()) && !OWN_TABLES.contains(table)) {
            Answers answers = new Answers(session, List.of());
            show(() -> List.of(question.apply(answers)));
            list();
        }
    }

    private void write() {
        written = Arrays.stream(tree.getSelection()).findFirst();
        Optional<Reason> chosen = written.map(item -> branch(item).reason());
        paper.show(
                chosen.map(Reason::detail)
                        .orElse(typesetter -> typesetter.paragraph(TEXT.get("why.nothing"), Ink.FAINT)),
                isCurrent());
    }
}
