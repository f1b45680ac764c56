package org.kingpost.contributions.typeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.kingpost.contributions.Listing;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Unit;

/**
 * Sets a listing as rows, with its numbers to the right and in line at the decimal sign. Where room is short, the widest
 * columns wrap; where even that is not enough, the table goes on below with its first column repeated.
 */
final class Tables {
    /** The width of a gauge's bar, in letter sizes. */
    private static final double BAR = 3.6;
    /** A longer word is cut rather than given a column to itself. */
    private static final double LONGEST_WORD = 14;

    private final Letters letters;
    private final Listing listing;
    private final double gap;
    private final List<Column> columns = new ArrayList<>();

    /** A column's texts, the heading first, with the widths of its longest word and its longest text. */
    private record Column(int index, List<String> texts, boolean numeric, double least, double most) {}

    /** Columns that stand side by side: their header and rows, and the cells of each of the listing's rows. */
    record Part(List<Box> rows, IntFunction<List<Line.Cell>> cells) {}

    Tables(Letters letters, Listing listing, Locale locale) {
        this.letters = letters;
        this.listing = listing;
        this.gap = letters.size();
        for (int i = 0; i < listing.columns().size(); i++) {
            columns.add(column(i, locale));
        }
    }

    /** One table, or several if the columns do not fit side by side; the header is the first row of each. */
    List<Part> parts(double width, boolean stretched) {
        List<Part> parts = new ArrayList<>();
        List<Column> part = new ArrayList<>();
        for (Column column : columns) {
            if (part.size() > 1
                    && part.stream().mapToDouble(each -> each.least() + gap).sum() + column.least() + gap > width) {
                parts.add(rows(part, width, stretched));
                part = new ArrayList<>(columns.subList(0, 1));
            }
            part.add(column);
        }
        parts.add(rows(part, width, stretched));
        return parts;
    }

    private Column column(int index, Locale locale) {
        Listing.Column column = listing.columns().get(index);
        List<Object> cells = listing.rows().stream().map(row -> row.get(index)).toList();
        int decimals = decimals(cells, column.unit());
        List<String> texts = new ArrayList<>(List.of(column.heading(locale)));
        double least = 0;
        double most = 0;
        boolean numeric = false;
        for (Object cell : cells) {
            boolean number = cell instanceof Number || cell instanceof List;
            String text = cell instanceof Double value
                    ? Numbers.format(column.unit().fromBase(value), decimals, locale)
                    : column.format(cell, locale);
            texts.add(number ? text.replace('-', '−') : text);
            numeric |= number || cell instanceof Gauge;
            if (cell instanceof Gauge) {
                least = Math.max(least, letters.upright(text).width() + (BAR + 0.5) * gap);
            }
        }
        for (String text : texts) {
            for (String line : text.split("\n")) {
                most = Math.max(most, letters.words(line).width());
            }
            for (String word : text.replace('\n', ' ').split(" ")) {
                least = Math.max(
                        least, Math.min(LONGEST_WORD * gap, letters.words(word).width()));
            }
        }
        return new Column(index, texts, numeric, least, Math.max(least, most));
    }

    /** As many as any cell has, but no more than give the largest four digits, or a smaller one than ten three decimals. */
    private static int decimals(List<Object> cells, Unit unit) {
        double largest = 0;
        int decimals = 0;
        for (Object cell : cells) {
            if (cell instanceof Double value && Double.isFinite(value)) {
                String text = Numbers.format(unit.fromBase(value), Locale.ROOT);
                largest = Math.max(largest, Math.abs(unit.fromBase(value)));
                decimals = Math.max(decimals, text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0);
            }
        }
        return decimals == 0
                ? 0
                : Math.min(decimals, Math.max(largest < 10 ? 3 : 2, 2 - (int) Math.floor(Math.log10(largest))));
    }

    private Part rows(List<Column> part, double width, boolean stretched) {
        double[] widths = widths(part, width - gap * part.size(), stretched);
        double whole = Arrays.stream(widths).sum() + gap * part.size();
        List<Box> rows = new ArrayList<>();
        for (int row = 0; row <= listing.rows().size(); row++) {
            List<Box> cells = new ArrayList<>(List.of(letters.upright("")));
            double x = gap / 2;
            for (int i = 0; i < widths.length; i++) {
                // Numbers stay clear of words that follow them.
                boolean inset = part.get(i).numeric()
                        && i + 1 < widths.length
                        && !part.get(i + 1).numeric();
                double spare = inset ? Math.max(0, widths[i] - part.get(i).most()) / 2 : 0;
                cells.add(cell(part.get(i), row, widths[i] - spare).moved(x, 0));
                x += widths[i] + gap;
            }
            Box set = Box.overlay(cells);
            double above = set.ascent() + (row == 0 ? 0.35 : 0.28) * gap;
            double below = set.descent() + 0.18 * gap;
            Box ground = row == 0
                    ? Box.tint(Ink.FAINT, 0.12, whole, above, below)
                    : new Box(0, above, below, (canvas, at) -> {});
            Box rule = Box.tint(Ink.FAINT, row == 0 ? 0.8 : 0.3, whole, 0.05 * gap, 0);
            rows.add(Box.overlay(ground, set, rule.moved(0, below)));
        }
        return new Part(rows, row -> cells(part, widths, row));
    }

    private List<Line.Cell> cells(List<Column> part, double[] widths, int row) {
        List<Line.Cell> cells = new ArrayList<>();
        double left = 0;
        for (int i = 0; i < widths.length; i++) {
            cells.add(new Line.Cell(listing, row, part.get(i).index(), left, left + widths[i] + gap));
            left += widths[i] + gap;
        }
        return cells;
    }

    private Box cell(Column column, int row, double width) {
        Object cell = row == 0 ? "" : listing.rows().get(row - 1).get(column.index());
        boolean fails = cell instanceof Gauge gauge && !(gauge.utilisation() <= 1);
        Ink ink = cell instanceof Marked marked ? marked.ink() : fails ? Ink.FAILED : Ink.PLAIN;
        List<Box> lines = new ArrayList<>();
        for (Box line : letters.in(ink).paragraph(column.texts().get(row), width)) {
            lines.add(column.numeric() ? line.moved(width - line.width(), 0) : line);
        }
        Box words = Box.stack(lines, 0);
        if (!(cell instanceof Gauge gauge)) {
            return words;
        }
        Box bar = Box.overlay(
                Box.tint(Ink.FAINT, 0.2, BAR * gap, 0.65 * gap, 0),
                Box.tint(
                        fails ? Ink.FAILED : Ink.PASSED,
                        0.85,
                        BAR * gap * (fails ? 1 : Math.max(0, gauge.utilisation())),
                        0.65 * gap,
                        0));
        double number = letters.upright(column.texts().get(row)).width();
        return Box.overlay(bar.moved(width - number - (BAR + 0.5) * gap, 0), words);
    }

    /** Each column gets its longest word. Where room is short, the widest are cut to one common width. */
    private static double[] widths(List<Column> part, double room, boolean stretched) {
        double needed = part.stream().mapToDouble(Column::least).sum();
        double wanted = part.stream().mapToDouble(Column::most).sum();
        if (wanted <= room) {
            double spare = stretched ? (room - wanted) / part.size() : 0;
            return part.stream().mapToDouble(column -> column.most() + spare).toArray();
        }
        if (needed >= room) {
            return part.stream()
                    .mapToDouble(column -> column.least() * room / needed)
                    .toArray();
        }
        double fits = 0;
        double tooWide = room;
        while (tooWide - fits > 0.01) {
            double limit = (fits + tooWide) / 2;
            if (Arrays.stream(limited(part, limit)).sum() <= room) {
                fits = limit;
            } else {
                tooWide = limit;
            }
        }
        return limited(part, fits);
    }

    private static double[] limited(List<Column> part, double limit) {
        return part.stream()
                .mapToDouble(column -> Math.max(column.least(), Math.min(column.most(), limit)))
                .toArray();
    }
}
