package org.kingpost.contributions.typeset;

import java.util.List;
import java.util.Optional;
import org.kingpost.contributions.Listing;
import org.kingpost.drawing.Canvas;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Check;
import org.kingpost.formula.Trace;

/** One set line or table row, with the space above it. */
public final class Line {
    private final Box box;
    private final double above;
    private final boolean leads;
    private final Optional<Line> header;

    private Optional<Trace> subject = Optional.empty();
    private Optional<Check> verdict = Optional.empty();
    private List<Cell> cells = List.of();

    /**
     * A cell of a listing, and where it stands in its line.
     *
     * @noreference Not API.
     */
    public record Cell(Listing listing, int row, int column, double left, double right) {}

    Line(Box box, double above, boolean leads, Optional<Line> header) {
        this.box = box;
        this.above = above;
        this.leads = leads;
        this.header = header;
    }

    /** If the line shows a step: the calculation up to and including it. */
    public Optional<Trace> subject() {
        return subject;
    }

    void setSubject(Trace upToStep) {
        subject = Optional.of(upToStep);
    }

    /**
     * The check whose verdict it states.
     *
     * @noreference Not API.
     */
    public Optional<Check> verdict() {
        return verdict;
    }

    void setVerdict(Check check) {
        verdict = Optional.of(check);
    }

    /**
     * Its cells, if it is a row of a table.
     *
     * @noreference Not API.
     */
    public List<Cell> cells() {
        return cells;
    }

    void setCells(List<Cell> own) {
        cells = own;
    }

    public double height() {
        return above + box.height();
    }

    /** Whether a page must not end with it, as with a heading. */
    public boolean leads() {
        return leads;
    }

    /** For a table's row, the header that is repeated above it if it begins a page. */
    public Optional<Line> header() {
        return header;
    }

    /** Paints it below and to the right of a corner. */
    public void paint(Canvas canvas, Point corner) {
        box.painter().accept(canvas, corner.plus(0, above + box.ascent()));
    }
}
