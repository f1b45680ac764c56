package org.kingpost.workbench.internal.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.TableItem;
import org.kingpost.building.Projects;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.paint.Icons;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Background;
import org.kingpost.workbench.widgets.ListingTable;

/**
 * The verdicts of each position, or of its selected member. A position that was not verified has a row that says so.
 * A click on the utilisations' heading puts the worst first.
 */
final class ChecksTable {
    private static final Messages TEXT = Messages.of(ChecksTable.class);

    private final Session session;
    private final ListingTable listing;
    private final org.eclipse.swt.widgets.Table table;
    private final Background<CheckRows> work;
    private List<CheckRows.Row> rows = List.of();
    private boolean worstFirst;
    private boolean toTop;
    private boolean stale;
    private final Listener greying = this::paintGreySign;

    ChecksTable(Composite parent, Session session) {
        this.session = session;
        listing = new ListingTable(parent, "checks", session.locale());
        table = listing.table();
        listing.show(CheckRows.NONE.listing(), false);
        work = new Background<>(table, CheckRows.NONE, this::show, this::mark);
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                CheckRows.Row row = rows.get(table.getSelectionIndex());
                Selection now = session.selection();
                Projects.find(session.project(), row.position())
                        .ifPresent(position -> session.select(new Selection(
                                position, "", row.check(), now.element() == position ? now.member() : "")));
            }
        });
        listing.whenCellAsked((index, column) -> {
            CheckRows.Row row = rows.get(index);
            Results results = session.results();
            return () -> row.reason(column, results);
        });

        session.follow(table, this::refresh);
        table.getColumn(2).setToolTipText(TEXT.get("checks.sort").in(session.locale()));
        table.getColumn(2).addListener(SWT.Selection, event -> {
            worstFirst = !worstFirst;
            toTop = true;
            table.setSortColumn(worstFirst ? table.getColumn(2) : null);
            table.setSortDirection(SWT.DOWN);
            refresh();
        });
    }

    private void refresh() {
        List<String> positions =
                session.project().getPositions().stream().map(Projects::placeOf).toList();
        String member = session.selection().member();
        boolean sorted = worstFirst;
        Results results = session.results();
        Locale locale = session.locale();
        work.request(
                session.isCurrent(),
                () -> CheckRows.of(positions, member, sorted, results, locale),
                results,
                positions,
                member,
                sorted);
        if (!work.isWaiting()) {
            select();
        }
    }

    private void show(CheckRows found, boolean current) {
        rows = found.rows();
        listing.show(found.listing(), current);
        stale = !current;
        sign();
        select();
        if (toTop) {
            toTop = false;
            table.setTopIndex(0);
        }
    }

    private void mark(boolean current) {
        listing.setCurrent(current);
        if (stale == current) {
            stale = !current;
            sign();
        }
    }

    private void sign() {
        for (int i = 0; i < rows.size(); i++) {
            Status status = rows.get(i).status();
            TableItem item = table.getItem(i);
            if (item.getData() != status) {
                item.setData(status);
                CellIcons.set(item, 0, Icons.sign(status, true));
                item.setForeground(null);
            }
            if (status == Status.FAILED) {
                item.setForeground(stale ? null : Palette.of(Ink.FAILED));
            }
        }
        // It has to paint last, also where the signs themselves are painted.
        table.removeListener(SWT.PaintItem, greying);
        table.addListener(SWT.PaintItem, greying);
    }

    /** To change the signs of a thousand rows would take longer than to paint over those in sight. */
    private void paintGreySign(Event event) {
        if (stale && event.index == 0 && event.item.getData() instanceof Status status) {
            Rectangle place = ((TableItem) event.item).getImageBounds(0);
            Image grey = Icons.sign(status, false);
            Rectangle size = grey.getBounds();
            int top = event.y + (event.height - size.height) / 2;
            event.gc.fillRectangle(place.x - 1, top - 1, size.width + 2, size.height + 2);
            event.gc.drawImage(grey, place.x, top);
        }
    }

    private void select() {
        Selection selection = session.selection();
        String check = selection
                .verdict(session.results())
                .map(verdict -> verdict.id())
                .orElse("");
        Optional<String> position = selection.position().map(Projects::placeOf);
        int selected = IntStream.range(0, rows.size())
                .filter(i -> position.equals(Optional.of(rows.get(i).position()))
                        && rows.get(i).check().equals(check))
                .findFirst()
                .orElse(-1);
        if (selected < 0) {
            table.deselectAll();
        } else if (selected != table.getSelectionIndex()) {
            table.setSelection(selected);
            // The position's other checks come into view with it.
            int first = rows.stream()
                    .map(CheckRows.Row::position)
                    .toList()
                    .indexOf(rows.get(selected).position());
            int fitting = (table.getClientArea().height - table.getHeaderHeight()) / table.getItemHeight();
            table.setTopIndex(Math.max(first, Math.min(selected, selected - fitting + 2)));
        }
    }
}
