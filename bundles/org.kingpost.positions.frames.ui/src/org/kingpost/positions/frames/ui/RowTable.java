package org.kingpost.positions.frames.ui;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.kingpost.actions.fields.Field;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.workbench.Session;

/** A table whose cells are edited in place, and that is copied to and pasted from a spreadsheet. */
final class RowTable {
    private static final Messages TEXT = Messages.of(RowTable.class);
    private static final int HEIGHT = 150;

    private final Rows rows;
    private final Session session;
    private final Table table;
    private final TableEditor editor;
    private String shown = "";

    RowTable(Composite parent, Rows rows, Session session) {
        this.rows = rows;
        this.session = session;
        table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
        table.setData("id", "rows." + rows.table().getName());
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, HEIGHT).applyTo(table);
        for (Field field : rows.fields()) {
            TableColumn column = new TableColumn(table, field.key().kind() == Key.Kind.NUMBER ? SWT.RIGHT : SWT.LEFT);
            column.setText(Rows.heading(field, session.locale()));
            column.setToolTipText(field.help().in(session.locale())
                    + (field.key().choices().isEmpty()
                            ? ""
                            : String.join("; ", new Cells(field).offered(session.locale()))));
        }
        // The empty last column takes the spare width.
        new TableColumn(table, SWT.LEFT);
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.MouseDoubleClick, this::clicked);
        table.addListener(SWT.KeyDown, this::pressed);
        session.follow(table, this::refresh);
    }

    void add() {
        session.change(TEXT.get("rows.add"), rows::add);
        refresh();
        edit(rows.all().size() - 1, 0);
    }

    void delete() {
        List<EObject> chosen = Arrays.stream(table.getSelectionIndices())
                .mapToObj(rows.all()::get)
                .toList();
        session.change(TEXT.get("rows.delete"), () -> rows.all().removeAll(chosen));
    }

    void copy() {
        Clipboard clipboard = new Clipboard(table.getDisplay());
        clipboard.setContents(new Object[] {rows.text(session.locale())}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** Pastes over the rows from the selected one on, or after the last. */
    void paste() {
        Clipboard clipboard = new Clipboard(table.getDisplay());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        int first = Arrays.stream(table.getSelectionIndices())
                .min()
                .orElse(rows.all().size());
        if (text instanceof String cells) {
            session.change(TEXT.get("rows.paste"), () -> rows.paste(cells, first, session.locale()));
        }
    }

    private void refresh() {
        String text = rows.text(session.locale());
        if (!text.equals(shown)) {
            shown = text;
            table.setItemCount(rows.all().size());
            for (int i = 0; i < rows.all().size(); i++) {
                EObject row = rows.all().get(i);
                table.getItem(i)
                        .setText(rows.fields().stream()
                                .map(field -> new Cells(field).shown(row, session.locale()))
                                .toArray(String[]::new));
            }
            for (TableColumn column : table.getColumns()) {
                column.pack();
                column.setWidth(Math.max(column.getWidth() + 8, column.getText().isEmpty() ? 0 : 64));
            }
        }
    }

    private void clicked(Event event) {
        int row = table.getSelectionIndex();
        for (int column = 0; row >= 0 && column < rows.fields().size(); column++) {
            if (table.getItem(row).getBounds(column).contains(event.x, event.y)) {
                editSoon(row, column);
            }
        }
    }

    /** The table takes the focus once it has handled a click or a key, which would close the cell again. */
    private void editSoon(int row, int column) {
        table.getDisplay().asyncExec(() -> {
            if (!table.isDisposed()) {
                edit(row, column);
            }
        });
    }

    private void pressed(Event event) {
        if (event.stateMask == SWT.MOD1 && event.keyCode == 'v') {
            paste();
        } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
        } else if (event.keyCode == SWT.DEL) {
            delete();
        } else if (event.keyCode == SWT.CR && table.getSelectionIndex() >= 0) {
            editSoon(table.getSelectionIndex(), 0);
        }
    }

    /** Opens a cell. Tab goes on to the next, Enter ends, and Escape leaves the value as it was. */
    private void edit(int row, int column) {
        EObject edited = rows.all().get(row);
        Field field = rows.fields().get(column);
        Cells cells = new Cells(field);
        String before = cells.shown(edited, session.locale());
        Control entry = entry(cells, before);
        entry.setData("id", "rows.cell");
        Consumer<Boolean> close = keep -> {
            if (!entry.isDisposed() && entry.getData() == null) {
                String typed = entry instanceof CCombo list
                        ? list.getText()
                        : ((org.eclipse.swt.widgets.Text) entry).getText();
                entry.setData(Boolean.TRUE);
                entry.dispose();
                if (keep && !typed.equals(before)) {
                    session.change(field.label(), () -> rows.enter(edited, field, typed));
                }
            }
        };
        entry.addListener(SWT.FocusOut, event -> close.accept(true));
        entry.addListener(SWT.Traverse, event -> {
            int step = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
            if (step != 0 || event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close.accept(event.detail != SWT.TRAVERSE_ESCAPE);
                int width = rows.fields().size();
                int next = row * width + column + step;
                if (step != 0 && next >= 0 && next < width * rows.all().size()) {
                    edit(next / width, next % width);
                } else {
                    table.setFocus();
                }
            }
        });
        table.setSelection(row);
        table.showColumn(table.getColumn(column));
        editor.setEditor(entry, table.getItem(row), column);
        entry.setFocus();
    }

    /** A line of text, with a list beside it if some values have a name. */
    private Control entry(Cells cells, String value) {
        List<String> offered = cells.offered(session.locale());
        if (offered.isEmpty()) {
            org.eclipse.swt.widgets.Text line = new org.eclipse.swt.widgets.Text(table, SWT.SINGLE);
            line.setText(value);
            line.selectAll();
            return line;
        }
        CCombo list = new CCombo(table, SWT.FLAT);
        list.setItems(offered.toArray(String[]::new));
        list.setText(value);
        list.setSelection(new org.eclipse.swt.graphics.Point(0, value.length()));
        return list;
    }
}
