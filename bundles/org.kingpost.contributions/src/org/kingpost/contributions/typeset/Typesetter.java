package org.kingpost.contributions.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.drawing.Canvas;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Step;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;

/** Sets headings, words, calculations and tables one below the other, in a column of a given width. */
public final class Typesetter {
    private static final Messages TEXT = Messages.of(Typesetter.class);

    private final Letters letters;
    private final Letters notes;
    private final Steps steps;
    private final Locale locale;
    private final double width;
    private final double size;
    private final boolean paper;
    private final List<Line> lines = new ArrayList<>();

    /**
     * An empty column.
     *
     * @param measure the medium that the lines will be painted on; nothing is painted on it yet
     * @param size of ordinary letters
     */
    public Typesetter(Canvas measure, Locale locale, double width, double size) {
        this(measure, locale, width, size, false);
    }

    private Typesetter(Canvas measure, Locale locale, double width, double size, boolean paper) {
        this.letters = new Letters(measure, size, 2 * size / 3, Ink.PLAIN);
        this.notes = letters.scaled(paper ? 0.82 : 0.88).in(Ink.FAINT);
        this.steps = new Steps(letters, notes, locale);
        this.locale = locale;
        this.width = width;
        this.size = size;
        this.paper = paper;
    }

    /** An empty column as wide as a page: a step's meaning and clause stand beside it, and tables fill the width. */
    public static Typesetter forPaper(Canvas measure, Locale locale, double width, double size) {
        return new Typesetter(measure, locale, width, size, true);
    }

    /** What has been set so far, from the top. */
    public List<Line> lines() {
        return List.copyOf(lines);
    }

    public void heading(Text text) {
        add(letters.scaled(1.15).in(Ink.ACCENT).paragraph(text.in(locale), width), 1.1, true);
    }

    public void paragraph(Text text, Ink ink) {
        add(letters.in(ink).paragraph(text.in(locale), width), 0.45, false);
    }

    /** Each step: its meaning and its clause, then symbol = formula = values = result. */
    public void steps(Trace trace) {
        int count = 0;
        for (Step step : trace.steps()) {
            int first = lines.size();
            if (paper) {
                add(List.of(steps.inColumns(step, width)), step.equation() == null ? 0.25 : 0.4, false);
            } else if (step.equation() == null) {
                stated(step);
            } else {
                add(steps.explained(step, width), 0.9, true);
                add(steps.mathematics(step, width), 0.3, false);
            }
            Trace upToStep = new Trace(trace.steps().subList(0, ++count));
            lines.subList(first, lines.size()).forEach(line -> line.setSubject(upToStep));
        }
    }

    /** A check's title, its verdict in words, what governs, and its steps. */
    public void check(Check check) {
        heading(check.title());
        int first = lines.size();
        paragraph(verdict(check), check.passed() ? Ink.PASSED : Ink.FAILED);
        add(letters.paragraph(check.combination().in(locale), width), 0.45, true);
        lines.subList(first, lines.size()).forEach(line -> line.setVerdict(check));
        String place = check.place().in(locale);
        add(notes.paragraph(check.clause().in(locale) + (place.isEmpty() ? "" : " · " + place), width), 0.3, true);
        add(List.of(Box.stroke(Ink.FAINT, 0.5, 0, 0, width, 0)), 0.6, true);
        steps(check.trace());
    }

    /** Whether a check holds, in words, with its utilisation. */
    public static Text verdict(Check check) {
        return TEXT.get(check.passed() ? "check.passed" : "check.failed", new Gauge(check.utilisation()));
    }

    /** A listing under its title. */
    public void listing(Listing listing) {
        add(letters.in(Ink.ACCENT).paragraph(listing.title().in(locale), width), 1.1, true);
        table(listing);
    }

    /** A listing without its title. */
    public void table(Listing listing) {
        double above = 0.4 * size;
        for (Tables.Part part : new Tables(letters.scaled(0.92), listing, locale).parts(width, paper)) {
            List<Box> rows = part.rows();
            Line header = new Line(rows.get(0), lines.isEmpty() ? 0 : above, rows.size() > 1, Optional.empty());
            lines.add(header);
            for (int i = 1; i < rows.size(); i++) {
                // Neither the first row nor the last stands alone on a page.
                boolean leads = i == 1 && rows.size() > 2 || i == rows.size() - 2;
                Line line = new Line(rows.get(i), 0, leads, Optional.of(header));
                line.setCells(paper ? List.of() : part.cells().apply(i - 1));
                lines.add(line);
            }
            above = size;
        }
    }

    /** An outcome's problems, steps, checks and listings; its pictures are the caller's to place. */
    public void outcome(Outcome outcome) {
        outcome.problems().forEach(problem -> paragraph(problem, problem.isError() ? Ink.FAILED : Ink.PRESSURE));
        steps(outcome.beforeChecks());
        outcome.checks().forEach(this::check);
        outcome.listings().forEach(this::listing);
    }

    /** A value that was given or looked up, with its meaning beside it. */
    private void stated(Step step) {
        Box value = steps.mathematics(step, width).get(0);
        double column = Math.max(value.width() + size, Math.min(13 * size, 0.42 * width));
        if (width - column < 10 * size) {
            add(steps.explained(step, width), 0.6, true);
            add(List.of(value), 0.2, false);
        } else {
            add(
                    List.of(Box.overlay(
                            value,
                            Box.stack(steps.explained(step, width - column), 1).moved(column, 0))),
                    0.45,
                    false);
        }
    }

    /** Adds lines, the first of them so many letter sizes below what is there. */
    private void add(List<Box> boxes, double above, boolean leads) {
        for (int i = 0; i < boxes.size(); i++) {
            lines.add(new Line(
                    boxes.get(i), lines.isEmpty() ? 0 : size * (i == 0 ? above : 0.25), leads, Optional.empty()));
        }
    }
}
