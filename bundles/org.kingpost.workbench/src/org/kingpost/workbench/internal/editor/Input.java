package org.kingpost.workbench.internal.editor;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Range;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.formula.Unit;
import org.kingpost.workbench.Suggestion;
import org.kingpost.workbench.internal.Labelled;
import org.kingpost.workbench.internal.editor.Captions.Caption;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Scroller;

/** One field of a form: its label, its entry and its unit, and below them its limits and help, or what is wrong. */
public final class Input {
    private static final Messages TEXT = Messages.of(Input.class);
    private final Columns form;
    private final String id;
    private final Description field;
    private final String help;
    private final Locale locale;
    private final Consumer<String> enter;
    private Runnable typingStarted = () -> {};
    private String value = "";
    private Optional<Problem> refused = Optional.empty();
    private Optional<Problem> reported = Optional.empty();
    private List<Suggestion> offered = List.of();
    private Optional<Entry> made = Optional.empty();
    private Optional<Cell> fitted = Optional.empty();
    private Rectangle bounds = new Rectangle(0, 0, 0, 0);

    private String explained;
    private boolean applies = true;
    private boolean released;
    private boolean typed;
    private boolean showing;

    /**
     * What a field is.
     *
     * @param listed whether it has a list
     * @param closed whether it takes nothing but what is in the list
     */
    public record Description(Key key, Text label, Text help, boolean listed, boolean closed) {}

    /** A field that hands each entered text to a consumer, which may refuse it. */
    public Input(Columns form, String id, Description field, Locale locale, Consumer<String> enter) {
        this.form = form;
        this.id = id;
        this.field = field;
        this.locale = locale;
        this.enter = enter;
        this.help = help();
        this.explained = help;
        form.add(this);
    }

    /** Runs an action at each key that changes the text. */
    public void whenTyping(Runnable action) {
        typingStarted = action;
    }

    /** Shows the model's value. What the engineer is typing stays, unless the value itself has changed. */
    public void show(String shown, List<Suggestion> suggestions) {
        if (isGone() || shown.equals(value) && (typed || refused.isPresent())) {
            return;
        }
        value = shown;
        offered = suggestions;
        showing = true;
        if (applies && entry().offer(suggestions)) {
            fitted = Optional.empty();
        }
        showing = false;
        discard();
    }

    /** Notes that the text is the value now, without touching what is being typed. */
    public void accept(String text) {
        value = text;
    }

    /** Marks the field with what a run found wrong with it, or takes the mark away. */
    public void mark(Optional<Problem> problem) {
        reported = problem;
        explain();
    }

    /** What stands below the entry. */
    public String note() {
        return explained;
    }

    String words() {
        return field.label().in(locale) + "\n" + explained;
    }

    Control control() {
        return entry().control();
    }

    boolean isWiderThan(int width) {
        return entry().neededWidth(form.captions) > width;
    }

    /** Its parts at a width. They are measured only when the width or the words have changed. */
    Cell fit(int width) {
        Cell cell = fitted.filter(before -> before.width() == width)
                .orElseGet(() -> Cell.of(form.captions, label(), entry(), unit(), explanation(), width));
        fitted = Optional.of(cell);
        return cell;
    }

    void place(int x, int y) {
        Cell cell = fitted.orElseThrow();
        bounds = new Rectangle(x, y, cell.width(), cell.height());
        entry().place(new Rectangle(x + cell.entry().x, y + cell.entry().y, cell.entry().width, cell.entry().height));
    }

    void paint(GC gc, Rectangle damaged) {
        if (bounds.intersects(damaged)) {
            Cell cell = fit(bounds.width);
            paint(gc, label(), Palette.of(Ink.PLAIN), cell.label());
            paint(gc, unit(), Palette.of(Ink.PLAIN), cell.unit());
            paint(
                    gc,
                    explanation(),
                    problem()
                            .map(each -> Palette.of(each.isError() ? Ink.FAILED : Ink.PRESSURE))
                            .orElse(Palette.NOTE),
                    cell.note());
        }
    }

    private void paint(GC gc, Caption caption, Color colour, Rectangle at) {
        form.captions.paint(gc, caption, colour, bounds.x + at.x, bounds.y + at.y, at.width);
    }

    private Caption label() {
        // A symbol stays on the line of the word before it.
        String words = field.label().in(locale).replaceFirst(" (?=\\p{L}(?:\\d|_\\S+)?$)", "\u00a0");
        return new Caption(style() == Entry.Style.TICK ? "" : words, form.captions.label, true);
    }

    private Caption unit() {
        return new Caption(field.key().unit().name(), form.captions.label, false);
    }

    private Caption explanation() {
        // A unit stays on the line of its number.
        return new Caption(
                explained.replaceAll("(?<=\\d) (?=(?:k?N|mm?|kg|%)(?!\\p{L}))", "\u00a0"),
                form.captions.note,
                problem().isEmpty());
    }

    private Optional<Problem> problem() {
        return refused.or(() -> reported);
    }

    /** A field gets its control when it first applies; most of a joint's never do. */
    private Entry entry() {
        if (made.isEmpty()) {
            Entry entry = form.entry(style(), offered, locale);
            entry.offer(offered);
            entry.show(value);
            entry.serve(this, id, field.label().in(locale));
            entry.update();
            made = Optional.of(entry);
            tint();
        }
        return made.orElseThrow();
    }

    public boolean applies() {
        return applies;
    }

    public void setApplies(boolean wanted) {
        if (applies != wanted) {
            applies = wanted;
            made.ifPresent(Entry::update);
            discard();
        }
    }

    void focus() {
        if (applies) {
            entry().focus();
            reveal();
        }
    }

    private void reveal() {
        Scroller.reveal(form.panel, bounds);
    }

    /** Enters what was typed, and says whether the field is free of a refused text. */
    public boolean finish() {
        if (isGone()) {
            return true;
        }
        if (typed) {
            typed = false;
            try {
                refused = Optional.empty();
                enter.accept(entry().value());
            } catch (Refusal refusal) {
                refused = refusal.problems().stream().findFirst();
            }
            if (!isGone()) {
                explain();
                if (fitted.isEmpty()) {
                    Scroller.reflow(form.panel);
                }
            }
        }
        return refused.isEmpty();
    }

    /** Shows the value again. */
    void discard() {
        if (isGone()) {
            return;
        }
        boolean marked = refused.isPresent();
        typed = false;
        refused = Optional.empty();
        showing = true;
        made.ifPresent(entry -> entry.show(value));
        showing = false;
        explain();
        if (marked) {
            Scroller.reflow(form.panel);
        }
    }

    /** Leaves its entry to another field. */
    void release() {
        released = true;
        made.ifPresent(Entry::release);
    }

    private boolean isGone() {
        return released || form.panel.isDisposed();
    }

    void handle(Event event) {
        if (showing) {
            return;
        }
        if (event.type == SWT.Modify) {
            // A list tells of the value that it was given only afterwards.
            if (typed || refused.isPresent() || !entry().value().equals(value)) {
                typed = true;
                typingStarted.run();
            }
        } else if (event.type == SWT.Traverse) {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                discard();
            }
        } else if (event.type == SWT.KeyUp) {
            if (event.keyCode == SWT.TAB) {
                reveal();
            }
        } else {
            typed |= event.type == SWT.Selection;
            finish();
        }
    }

    private void explain() {
        String text = problem()
                .map(each -> Labelled.of(each, Map.of(field.key().name(), field.label())))
                .map(each -> (each.isError() ? "✗ " : "! ") + each.message().in(locale))
                .orElse(help);
        if (!text.equals(explained)) {
            explained = text;
            fitted = Optional.empty();
            form.panel.redraw();
            tint();
        }
    }

    private void tint() {
        made.ifPresent(
                entry -> entry.setRefused(problem().filter(Problem::isError).isPresent()));
        if (made.isPresent() && control() instanceof org.eclipse.swt.widgets.Text line) {
            line.setToolTipText(problem().isPresent() ? Palette.literal(help) : null);
        }
    }

    private String help() {
        Range range = field.key().range();
        Unit unit = field.key().unit();
        Text allowed = range.leastAllowed() && range.mostAllowed()
                ? TEXT.get("limits.between", range.least(), new Quantity(unit.toBase(range.most()), unit))
                : range.describe(unit);
        String limits = allowed.in(locale);
        String sentence =
                limits.isEmpty() ? "" : limits.substring(0, 1).toUpperCase(locale) + limits.substring(1) + ".";
        return (field.help().in(locale) + " " + sentence).strip();
    }

    private Entry.Style style() {
        if (field.key().kind() == Key.Kind.FLAG) {
            return Entry.Style.TICK;
        }
        if (field.closed()) {
            return Entry.Style.CLOSED_LIST;
        }
        return field.listed() ? Entry.Style.OPEN_LIST : Entry.Style.TEXT;
    }
}
