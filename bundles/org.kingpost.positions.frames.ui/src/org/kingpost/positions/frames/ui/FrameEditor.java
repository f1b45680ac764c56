package org.kingpost.positions.frames.ui;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.kingpost.building.Projects;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.positions.frames.model.FramesPackage;
import org.kingpost.positions.frames.model.GeneralFrame;
import org.kingpost.positions.model.TimberPosition;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.paint.Palette;

/** What a frame adds to a position's editor: the sketch of its system, and a general frame's tables. */
public final class FrameEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(FrameEditor.class);

    @Override
    public void build(EditorPage page) {
        // The editor of any position sets its own picture when the controls are made; this one comes after it.
        page.pictureControls(bar ->
                page.keyPicture(() -> page.session().results().position(Projects.placeOf(page.element())).stream()
                        .flatMap(position -> position.outcomes().stream())
                        .flatMap(outcome -> outcome.pictures().stream())
                        .findFirst()
                        .map(system -> page.element() instanceof TimberPosition timber
                                ? withSection(system, timber)
                                : system)));
        if (page.element() instanceof GeneralFrame frame) {
            page.controls(parent -> tables(parent, frame, page.session()));
        }
    }

    /** The system with the section of its main members written below it. */
    private static Picture withSection(Picture system, TimberPosition timber) {
        Text section = Text.join(" ", timber.getGrade(), timber.getB(), "×", timber.getH());
        return new Picture(system.title(), locale -> {
            List<Mark> marks = new ArrayList<>(system.figure().apply(locale).marks());
            List<Point> points = marks.stream()
                    .flatMap(mark -> mark instanceof Mark.Line line ? line.points().stream() : Stream.<Point>empty())
                    .toList();
            DoubleSummaryStatistics across =
                    points.stream().mapToDouble(Point::x).summaryStatistics();
            points.stream()
                    .mapToDouble(Point::y)
                    .min()
                    .ifPresent(foot -> marks.add(new Mark.Label(
                            new Point((across.getMin() + across.getMax()) / 2, foot),
                            "\n\n\n\n" + section.in(locale),
                            Mark.Side.BELOW,
                            Ink.TIMBER)));
            return new Figure(marks);
        });
    }

    private static void tables(Composite parent, GeneralFrame frame, Session session) {
        parent.moveAbove(null);
        TabFolder tabs = new TabFolder(parent, SWT.TOP);
        tabs.setData("id", "rows");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(tabs);
        List<RowTable> tables = new ArrayList<>();
        for (EReference table : FramesPackage.Literals.GENERAL_FRAME.getEReferences()) {
            Composite page = Palette.panel(tabs);
            GridLayoutFactory.fillDefaults().applyTo(page);
            tables.add(new RowTable(page, new Rows(frame, table), session));
            TabItem tab = new TabItem(tabs, SWT.NONE);
            tab.setText(TEXT.get("table." + table.getName()).in(session.locale()));
            tab.setControl(page);
        }
        Composite buttons = Palette.panel(parent);
        buttons.setLayout(RowLayoutFactory.fillDefaults().spacing(6).create());
        BiConsumer<String, Consumer<RowTable>> offer = (name, action) -> {
            Button button = new Button(buttons, SWT.PUSH);
            button.setData("id", name);
            button.setText(TEXT.get(name).in(session.locale()));
            button.addListener(SWT.Selection, event -> action.accept(tables.get(tabs.getSelectionIndex())));
        };
        offer.accept("rows.add", RowTable::add);
        offer.accept("rows.delete", RowTable::delete);
        offer.accept("rows.copy", RowTable::copy);
        offer.accept("rows.paste", RowTable::paste);
    }
}
