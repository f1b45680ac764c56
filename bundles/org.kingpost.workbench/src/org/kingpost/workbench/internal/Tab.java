package org.kingpost.workbench.internal;

import java.util.Comparator;
import java.util.List;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.kingpost.contributions.Extension;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.View;

/** A view as a bundle contributed it to {@code org.kingpost.workbench.views}. */
public record Tab(Extension extension) {
    static final String PART = "org.kingpost.workbench.view";

    /** All views, in the order of their tabs. */
    public static List<Tab> all() {
        return Extension.all("org.kingpost.workbench.views").stream()
                .map(Tab::new)
                .sorted(Comparator.comparingInt(tab -> order(tab.extension)))
                .toList();
    }

    public static Tab withId(String id) {
        return all().stream().filter(tab -> tab.id().equals(id)).findFirst().orElseThrow();
    }

    public String id() {
        return extension.attribute("id");
    }

    /** Brings it to the top of its folder, with or without the focus. */
    public void show(boolean focus) {
        open(focus ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_VISIBLE);
    }

    void open(int mode) {
        try {
            IWorkbenchPage page =
                    PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
            IViewPart part = page.showView(PART, id(), mode);
            // The platform leaves a view behind the one that has the focus.
            if (mode == IWorkbenchPage.VIEW_VISIBLE && !page.isPartVisible(part)) {
                page.bringToTop(part);
            }
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    String place() {
        String place = extension.attribute("place");
        return List.of("left", "centre", "corner", "right").contains(place) ? place : "bottom";
    }

    View view() {
        return extension.instance(View.class);
    }

    String name(Session session) {
        return view().title(session).in(session.locale());
    }

    /** Whether the view in front in the centre shows a selection itself. */
    public static boolean centreShows(Selection selection) {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        return all().stream()
                .anyMatch(tab -> tab.place().equals("centre")
                        && tab.view().shows(selection)
                        && page.isPartVisible(
                                page.findViewReference(PART, tab.id()).getPart(true)));
    }

    static int order(Extension extension) {
        String order = extension.attribute("order");
        return order.matches("\\d{1,6}") ? Integer.parseInt(order) : Integer.MAX_VALUE;
    }
}
