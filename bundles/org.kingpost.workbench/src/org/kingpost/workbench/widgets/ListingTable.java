package org.kingpost.workbench.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.kingpost.actions.Derivation;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.typeset.Gauge;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.internal.Application;
import org.kingpost.workbench.internal.why.Answers;
import org.kingpost.workbench.paint.Palette;

/** Shows a {@link Listing} as a table with its columns fitted. Ctrl+C copies all of it, for a spreadsheet. */
public final class ListingTable {
    private static final Messages TEXT = Messages.of(Application.class);
    /** The widest cell of a column is among so many of the longest. */
    private static final int MEASURED = 6;

    private static final int BAR = 44;

    /** GTK complains of a column that is narrower than its heading's padding. */
    private static final int NARROWEST = 12;

    private final Table table;

    private boolean stale;
    private final Locale locale;
    private final Asking asking;
    private List<List<String>> shown = List.of();
    private Listing listed = new Listing("", Text.EMPTY, List.of(), List.of());
    private List<Derivation> sources = List.of();
    private Reasons reasons = (row, column) -> Optional::empty;

    /** Finds why a cell has its value. */
    @FunctionalInterface
    public interface Reasons {
        /**
         * Runs on the UI thread, and returns the work for the background.
         *
         * @param column −1 if the row as a whole is asked about
         */
        Supplier<Optional<Reason>> of(int row, int column);
    }

    public ListingTable(Composite parent, String id, Locale locale) {
        this.locale = locale;
        // The rows of a virtual table are equally high, so GTK does not measure each again when one changes.
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.VIRTUAL);
        table.setData("id", id);
        table.setHeaderVisible(true);
        table.setFont(Palette.font(-1, SWT.NORMAL));
        table.setBackground(Palette.PAPER);
        table.setForeground(Palette.of(Ink.PLAIN));
        table.setLayoutData(
                GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).create());
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
            }
        });
        table.addListener(SWT.PaintItem, this::paintGauge);
        Menu menu = new Menu(table);
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(TEXT.get("table.copy").in(locale));
        item.addListener(SWT.Selection, event -> copy());
        asking = new Asking(table, Asking.Gesture.KEY, this::spotAt);
        asking.setChosen(() -> spot(table.getSelectionIndex(), -1));
        asking.offerIn(menu);
    }

    /** Lets a row be asked "why?", by a double click, Enter or its menu. The function gets the row's index. */
    public void whenAsked(IntFunction<Optional<Reason>> ofRow) {
        whenCellAsked((row, column) -> {
            Optional<Reason> reason = ofRow.apply(row);
            return () -> reason;
        });
    }

    /** The same for reasons that take work, or that differ within a row. */
    public void whenCellAsked(Reasons ofCell) {
        reasons = ofCell;
        asking.setGesture(Asking.Gesture.DOUBLE_CLICK);
        table.addListener(SWT.DefaultSelection, event -> asking.meant()
                .ifPresent(spot -> spot.ask().run()));
    }

    /** Names the calculations that its rows come from, in which "why?" looks for a number that has no reason of its own. */
    public void setSources(List<Derivation> behind) {
        sources = behind;
    }

    /** Greys what it shows, or takes that back. */
    public void setCurrent(boolean current) {
        if (stale == current) {
            stale = !current;
            asking.forget();
            table.setForeground(current ? Palette.of(Ink.PLAIN) : Palette.STALE);
            table.redraw();
        }
    }

    private Optional<Asking.Spot> spotAt(int x, int y) {
        TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(x, y));
        int row = item == null ? -1 : table.indexOf(item);
        return IntStream.range(0, item == null ? 0 : listed.columns().size())
                .filter(column ->
                        table.getItem(row).getBounds(column).contains(x, y) && Answers.hasNumber(listed, row, column))
                .boxed()
                .findFirst()
                .flatMap(column -> spot(row, column));
    }

    private Optional<Asking.Spot> spot(int row, int column) {
        if (stale || row < 0) {
            return Optional.empty();
        }
        return Optional.of(new Asking.Spot(table.getItem(row).getBounds(Math.max(0, column)), () -> {
            Supplier<Optional<Reason>> own = reasons.of(row, column);
            Answers answers = new Answers(Application.session(), sources);
            Listing listing = listed;
            Application.surround()
                    .ask(() -> Optional.of(own.get()
                            .map(reason -> answers.headed(reason, listing, row, column))
                            .orElseGet(() -> answers.ofCell(listing, row, column))));
        }));
    }

    /** The table, whose items stand in the order of the listing's rows. */
    public Table table() {
        return table;
    }

    /** Shows a listing, greyed unless it is current. */
    public void show(Listing listing, boolean current) {
        setCurrent(current);
        listed = listing;
        table.redraw();
        List<Listing.Column> columns = listing.columns();
        List<List<String>> cells = new ArrayList<>();
        cells.add(columns.stream().map(column -> column.heading(locale)).toList());
        for (List<Object> row : listing.rows()) {
            cells.add(IntStream.range(0, columns.size())
                    .mapToObj(i -> columns.get(i).format(row.get(i), locale))
                    .toList());
        }
        if (cells.equals(shown)) {
            return;
        }
        List<List<String>> before = table.getColumnCount() == columns.size() + 1 ? shown : List.of();
        shown = cells;
        if (table.getColumnCount() != columns.size() + 1) {
            table.removeAll();
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            // The empty last column takes the spare width, so that numbers stay beside their rows.
            IntStream.rangeClosed(0, columns.size()).forEach(i -> new TableColumn(table, SWT.LEFT).setWidth(NARROWEST));
        }
        table.setItemCount(listing.rows().size());
        for (int row = 1; row < cells.size(); row++) {
            if (row >= before.size() || !before.get(row).equals(cells.get(row))) {
                table.getItem(row - 1).setText(cells.get(row).toArray(String[]::new));
            }
        }
        fit(listing);
    }

    private void fit(Listing listing) {
        GC gc = new GC(table);
        try {
            for (int i = 0; i < listing.columns().size(); i++) {
                int index = i;
                TableColumn column = table.getColumn(i);
                boolean numeric = listing.rows().stream().anyMatch(row -> row.get(index) instanceof Number);
                boolean gauged = listing.rows().stream().anyMatch(row -> row.get(index) instanceof Gauge);
                column.setAlignment(numeric ? SWT.RIGHT : SWT.LEFT);
                column.setText(shown.get(0).get(i));
                gc.setFont(Palette.font(0, SWT.NORMAL));
                int heading = gc.stringExtent(column.getText()).x;
                gc.setFont(table.getFont());
                int widest = shown.stream()
                        .map(row -> row.get(index))
                        .distinct()
                        .sorted(Comparator.comparingInt(cell -> -cell.length()))
                        .limit(MEASURED)
                        .mapToInt(cell -> gc.stringExtent(cell).x)
                        .max()
                        .orElse(0);
                column.setWidth(Math.max(heading, widest + (i == 0 ? 18 : 0) + (gauged ? BAR + 6 : 0)) + 14);
            }
        } finally {
            gc.dispose();
        }
    }

    private void paintGauge(Event event) {
        List<List<Object>> values = listed.rows();
        int row = table.indexOf((TableItem) event.item);
        if (row >= 0
                && row < values.size()
                && event.index < values.get(row).size()
                && values.get(row).get(event.index) instanceof Gauge gauge) {
            int left = event.x + table.getColumn(event.index).getWidth() - BAR - 12;
            int top = event.y + event.height / 2 - 4;
            event.gc.setBackground(Palette.RULE);
            event.gc.fillRoundRectangle(left, top, BAR, 8, 4, 4);
            event.gc.setBackground(stale ? Palette.STALE : Palette.ofUtilisation(gauge.utilisation()));
            event.gc.fillRoundRectangle(left, top, (int) Math.ceil(BAR * Math.min(1, gauge.utilisation())), 8, 4, 4);
        }
    }

    private void copy() {
        String text = shown.stream().map(row -> String.join("\t", row)).collect(Collectors.joining("\n"));
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(table.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
