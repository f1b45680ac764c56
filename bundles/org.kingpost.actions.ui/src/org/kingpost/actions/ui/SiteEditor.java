package org.kingpost.actions.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kingpost.actions.model.Site;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.ElementEditor;

/** The site and the project, with the plan of what stands there. */
public final class SiteEditor implements ElementEditor {
    private static final Messages TEXT = Messages.of(SiteEditor.class);

    @Override
    public void build(EditorPage page) {
        if (page.element() instanceof Site site) {
            page.keyPicture(() -> Optional.of(
                    new Picture(TEXT.get("picture.altitude"), locale -> altitude(site.getAltitude(), locale))));
        }
        page.pictures(() -> List.of(new Picture(
                TEXT.get("picture.site"),
                locale -> Plans.measuredSite(page.session().project(), locale))));
    }

    /** A house on a slope above the sea. The slope grows with the root of the altitude, so that any fits. */
    private static Figure altitude(double altitude, Locale locale) {
        double top = Math.signum(altitude) * Math.sqrt(Math.abs(altitude)) / 14;
        return Figure.builder()
                .rectangle(Ink.SNOW, 0.25, -1.5, -0.6, 0, 0)
                .area(Ink.FAINT, 0.15, 0, -0.6, 0, 0, 1, 0.2 * top, 2.2, top, 4, top, 4, -0.6)
                .area(Ink.TIMBER, 0.4, 2.6, top, 2.6, top + 0.6, 3.1, top + 1, 3.6, top + 0.6, 3.6, top)
                .dashed(Ink.FAINT, 0, 0, 4, 0)
                .dimension(4, Math.min(0, top), 4, Math.max(0.01, top), -10, Plans.metres(altitude, locale))
                .build();
    }
}
