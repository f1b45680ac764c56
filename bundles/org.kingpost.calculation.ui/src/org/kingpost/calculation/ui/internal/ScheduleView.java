package org.kingpost.calculation.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;
import org.kingpost.contributions.Listing;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.View;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Background;
import org.kingpost.workbench.widgets.Chooser;
import org.kingpost.workbench.widgets.ListingTable;

/** Tables that sum up the building. The first cell of a row names its place, which a click selects. */
abstract class ScheduleView implements View {
    private static final Messages TEXT = Messages.of(ScheduleView.class);

    private final String id;

    ScheduleView(String id) {
        this.id = id;
    }

    abstract List<Listing> listings(Results results);

    /** The member or the position that a row's first cell stands for. */
    String place(String cell, Results results) {
        return cell;
    }

    /** What lies behind the numbers of a row. It is asked in the background, as the listings are. */
    Optional<Reason> reason(String place, Listing listing, int row, String column, Results results) {
        return Optional.empty();
    }

    @Override
    public Text title(Session session) {
        return TEXT.get("view." + id);
    }

    @Override
    public void create(Composite parent, Session session) {
        new Pane(parent, session);
    }

    private final class Pane {
        private final Session session;
        private final Chooser chooser;
        private final Label note;
        private final ListingTable table;
        private final Background<List<Listing>> work;
        private boolean current;
        private List<Listing> listings = List.of();

        Pane(Composite parent, Session session) {
            this.session = session;
            chooser = new Chooser(parent, id + ".tables", this::show);
            GridDataFactory.swtDefaults().indent(6, 2).applyTo(chooser.control());
            note = Palette.label(parent, SWT.WRAP);
            note.setFont(Palette.font(-2, SWT.NORMAL));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .indent(8, 2)
                    .hint(40, SWT.DEFAULT)
                    .applyTo(note);
            table = new ListingTable(parent, id, session.locale());
            table.table().addListener(SWT.Selection, event -> {
                if (table.table().getSelectionIndex() >= 0) {
                    Selection.at(placeOf(table.table().getSelectionIndex()), session.project())
                            .ifPresent(session::select);
                }
            });
            table.whenCellAsked((row, column) -> {
                String place = placeOf(row);
                Listing listing = listings.get(chooser.index());
                Results results = session.results();
                return () -> reason(
                        place,
                        listing,
                        row,
                        column < 0 ? "" : listing.columns().get(column).id(),
                        results);
            });
            work = new Background<>(parent, List.of(), this::arrive, this::mark);
            session.followInSight(parent, () -> {
                Results results = session.results();
                work.request(
                        session.isCurrent(),
                        () -> listings(results).stream()
                                .filter(listing -> !listing.rows().isEmpty())
                                .toList(),
                        results);
            });
        }

        private String placeOf(int row) {
            return place(
                    String.valueOf(listings.get(chooser.index()).rows().get(row).get(0)), session.results());
        }

        private void arrive(List<Listing> found, boolean areCurrent) {
            listings = found;
            current = areCurrent;
            show();
        }

        private void mark(boolean areCurrent) {
            current = areCurrent;
            table.setCurrent(current);
        }

        private void show() {
            chooser.offer(listings.stream()
                    .map(listing -> listing.title().in(session.locale()))
                    .toList());
            chooser.control().setVisible(listings.size() > 1);
            ((GridData) chooser.control().getLayoutData()).exclude = listings.size() < 2;
            Listing shown = listings.isEmpty()
                    ? new Listing(id, TEXT.get(id + ".none"), List.of(), List.of())
                    : listings.get(chooser.index());
            boolean doubtful = session.results().status() == Status.NOT_VERIFIED;
            note.setText(Palette.literal((doubtful
                            ? TEXT.get("schedule.incomplete")
                            : listings.isEmpty() ? shown.title() : TEXT.get("schedule." + shown.id()))
                    .in(session.locale())));
            note.setForeground(doubtful ? Palette.of(Ink.FAILED) : Palette.NOTE);
            table.show(shown, current);
            note.getParent().layout();
        }
    }
}
