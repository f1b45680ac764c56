package org.kingpost.workbench.internal.views;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.View;
import org.kingpost.workbench.internal.why.Answers;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Asking;
import org.kingpost.workbench.widgets.ElementMenu;

/** The tree of the building, with each position's sign and utilisation. */
public final class BuildingView implements View {
    private static final Messages TEXT = Messages.of(BuildingView.class);

    @Override
    public Text title(Session session) {
        return TEXT.get("view.building");
    }

    @Override
    public void create(Composite parent, Session session) {
        Tree tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
        tree.setData("id", "building");
        tree.setFont(Palette.font(-1, SWT.NORMAL));
        tree.setBackground(Palette.PAPER);
        tree.setForeground(Palette.of(Ink.PLAIN));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, 50)
                .indent(0, 4)
                .applyTo(tree);
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof EObject element) {
                session.select(Selection.of(element));
            }
        });
        Asking asking = new Asking(tree, Asking.Gesture.DOUBLE_CLICK, (x, y) -> Optional.ofNullable(
                        tree.getItem(new org.eclipse.swt.graphics.Point(x, y)))
                .filter(item ->
                        session.isCurrent() && item.getBounds(1).contains(x, y) && Answers.hasNumber(item.getText(1)))
                .map(item -> new Asking.Spot(item.getBounds(1), () -> {
                    session.select(Selection.of((EObject) item.getData()));
                    session.desk().show("why");
                })));
        tree.addListener(SWT.DefaultSelection, event -> asking.meant()
                .ifPresentOrElse(spot -> spot.ask().run(), () -> session.desk().show("editor")));
        ElementMenu.attach(tree);
        session.follow(tree, new BuildingItems(tree, session)::refresh);
    }
}
