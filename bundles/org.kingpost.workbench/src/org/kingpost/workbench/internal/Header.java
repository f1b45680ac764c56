package org.kingpost.workbench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Progress;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.paint.Icons;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Asking;

/** The tool bar, and at its right end the building's verdict or the long work that is going on. */
final class Header {
    private static final Messages TEXT = Messages.of(Header.class);
    private static final int STEPS = 1000;
    private static final int WATCH_MILLIS = 100;

    private final OpenProject session;
    private final Composite row;
    private final Label sign;
    private final Label words;
    private final ProgressBar pulse;
    private final ProgressBar progress;
    private final Button cancel;
    private final List<Work> running = new ArrayList<>();

    private record Work(Text title, Recalculation<?> run, AtomicReference<Reached> reached) {}

    private record Reached(Text task, double share) {}

    Header(Composite parent, OpenProject session, Commands commands) {
        this.session = session;
        row = Palette.panel(parent);
        row.setBackground(Palette.FRAME);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .extendedMargins(4, 12, 1, 3)
                .spacing(8, 0)
                .applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        fill(new ToolBar(row, SWT.FLAT | SWT.RIGHT), commands);
        words = Palette.label(row, SWT.RIGHT);
        words.setData("id", "verdict");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .applyTo(words);
        sign = Palette.label(row, SWT.NONE);
        pulse = new ProgressBar(row, SWT.INDETERMINATE);
        GridDataFactory.swtDefaults().applyTo(pulse);
        progress = new ProgressBar(row, SWT.SMOOTH);
        progress.setData("id", "work.progress");
        progress.setMaximum(STEPS);
        GridDataFactory.swtDefaults().applyTo(progress);
        cancel = new Button(row, SWT.PUSH);
        cancel.setData("id", "work.cancel");
        cancel.setText(TEXT.get("button.cancel").in(session.locale()));
        GridDataFactory.swtDefaults().applyTo(cancel);
        cancel.addListener(SWT.Selection, event -> {
            end(running.get(running.size() - 1));
            session.desk().tell(TEXT.get("status.cancelled"));
        });
        new Asking(
                words, Asking.Gesture.CLICK, (x, y) -> Optional.of(new Asking.Spot(words.getBounds(), this::askHighest))
                        .filter(spot -> running.isEmpty()
                                && session.isCurrent()
                                && session.results().utilisation().isPresent()
                                && isOnWords(x)));
        row.addListener(SWT.Dispose, event -> running.forEach(work -> work.run().stop()));
        session.follow(row, this::refresh);
    }

    Control control() {
        return row;
    }

    <T> void inBackground(
            Text title, BiFunction<BooleanSupplier, Progress, T> task, Consumer<T> done, Consumer<Throwable> failed) {
        Recalculation<T> run = new Recalculation<>(Application.later(row.getDisplay()));
        Work work = new Work(title, run, new AtomicReference<>(new Reached(Text.EMPTY, 0)));
        running.add(work);
        watch(work);
        run.start(
                cancelled -> task.apply(cancelled, (at, share) -> {
                    if (cancelled.getAsBoolean()) {
                        throw new CancellationException();
                    }
                    work.reached().set(new Reached(at, share));
                }),
                result -> {
                    end(work);
                    done.accept(result);
                },
                thrown -> {
                    end(work);
                    failed.accept(thrown);
                });
    }

    private void watch(Work work) {
        if (running.contains(work) && !row.isDisposed()) {
            refresh();
            row.getDisplay().timerExec(WATCH_MILLIS, () -> watch(work));
        }
    }

    private boolean isOnWords(int x) {
        GC gc = new GC(words);
        try {
            return x >= words.getSize().x - gc.stringExtent(words.getText()).x;
        } finally {
            gc.dispose();
        }
    }

    private void askHighest() {
        Results results = session.results();
        Optional<Verdict> highest = Selection.of(session.project()).verdict(results);
        session.desk().ask(() -> highest.map(verdict -> Reason.of(verdict, results)));
    }

    private void end(Work work) {
        work.run().stop();
        running.remove(work);
        refresh();
    }

    private void fill(ToolBar bar, Commands commands) {
        bar.setData("id", "tools");
        bar.setBackground(Palette.FRAME);
        bar.setForeground(Palette.of(Ink.PLAIN));
        Stream.of("welcome", "open", "save", "", "undo", "redo", "").forEach(name -> tool(bar, name, commands, false));
        ToolItem add = new ToolItem(bar, SWT.PUSH);
        add.setImage(Icons.named("add"));
        add.setText(TEXT.get("menu.add").in(session.locale()).replace("&", ""));
        Menu menu = new Menu(bar);
        bar.setMenu(menu);
        AddMenu.attach(menu, session);
        add.addListener(SWT.Selection, event -> {
            menu.setLocation(bar.toDisplay(add.getBounds().x, add.getBounds().height));
            menu.setVisible(true);
        });
        Stream.of("duplicate", "delete", "", "enlarge", "").forEach(name -> tool(bar, name, commands, false));
        commands.tools().forEach(name -> tool(bar, name, commands, true));
    }

    private void tool(ToolBar bar, String name, Commands commands, boolean titled) {
        if (name.isEmpty()) {
            new ToolItem(bar, SWT.SEPARATOR);
            return;
        }
        IAction action = commands.get(name);
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(commands.icon(name));
        if (titled) {
            item.setText(Action.removeMnemonics(action.getText()).replace("…", ""));
        }
        item.addListener(SWT.Selection, event -> action.run());
        Runnable mirror = () -> {
            if (!item.isDisposed()) {
                item.setEnabled(action.isEnabled());
                item.setToolTipText(action.getToolTipText());
            }
        };
        action.addPropertyChangeListener(event -> mirror.run());
        mirror.run();
    }

    void refresh() {
        if (row.isDisposed()) {
            return;
        }
        boolean busy = !running.isEmpty();
        Status status = session.results().status();
        Optional<Work> work = running.stream().reduce((earlier, later) -> later);
        Reached reached = work.map(found -> found.reached().get()).orElse(new Reached(Text.EMPTY, 0));
        Text said = work.map(found -> Text.join("  ", found.title(), reached.task()))
                .orElseGet(this::verdict);
        words.setText(Palette.literal(said.in(session.locale()).strip()));
        progress.setSelection((int) (STEPS * reached.share()));
        boolean alarming = !busy && session.isCurrent() && (status == Status.FAILED || status == Status.NOT_VERIFIED);
        words.setForeground(Palette.of(alarming ? Ink.FAILED : Ink.PLAIN));
        sign.setImage(Icons.sign(status, session.isCurrent()));
        for (Control control : List.of(pulse, progress, cancel)) {
            // Until work knows its share, it only counts.
            boolean shown = busy && control != (reached.share() > 0 ? pulse : progress);
            control.setVisible(shown);
            ((GridData) control.getLayoutData()).exclude = !shown;
        }
        row.layout();
    }

    private Text verdict() {
        if (!session.isCurrent()) {
            return TEXT.get("status.calculating");
        }
        Results results = session.results();
        String utilisation = Numbers.utilisation(results.utilisation().orElse(0), session.locale());
        return TEXT.get("status." + Names.of(results.status()), utilisation);
    }
}
