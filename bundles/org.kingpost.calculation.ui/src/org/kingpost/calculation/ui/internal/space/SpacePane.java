package org.kingpost.calculation.ui.internal.space;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Face;
import org.kingpost.building.model.Project;
import org.kingpost.building.model.Storey;
import org.kingpost.calculation.Results;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Background;
import org.kingpost.workbench.widgets.Chooser;

/** The lists that say what the 3D view shows, above the view. */
final class SpacePane {
    private static final Messages TEXT = Messages.of(SpacePane.class);

    private final Session session;
    private final Chooser modes;
    private final Chooser cases;
    private final Chooser cuts;
    private final Viewport viewport;
    private final Background<Stage> staging;
    private Optional<Project> project = Optional.empty();

    SpacePane(Composite parent, Session session) {
        this.session = session;
        Composite bar = Palette.panel(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(4, 2)
                .spacing(4, 2)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        modes = new Chooser(bar, "space.mode", this::refresh);
        cuts = new Chooser(bar, "space.cut", this::refresh);
        cases = new Chooser(bar, "space.case", this::refresh);
        for (Control list : bar.getChildren()) {
            list.setFont(Palette.font(-1, SWT.NORMAL));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .span(list == cases.control() ? 2 : 1, 1)
                    .hint(40, SWT.DEFAULT)
                    .applyTo(list);
        }
        modes.offer(Arrays.stream(Staging.Mode.values())
                .map(mode -> words(TEXT.get("space." + Names.of(mode))))
                .toList());
        viewport = new Viewport(parent, session);
        staging = new Background<>(
                parent,
                new Stage(),
                (stage, current) -> viewport.show(stage, modes.index() == Staging.Mode.UTILISATION.ordinal(), current),
                viewport::setCurrent);
        session.follow(parent, this::refresh);
    }

    private void refresh() {
        Results results = session.results();
        Map<String, List<LoadCase>> offered = offered(results);
        cases.offer(List.copyOf(offered.keySet()));
        List<Storey> storeys = session.project().getStoreys().stream()
                .filter(storey -> storey.getLevel() != null && storey.getHeight() != null)
                .sorted(Comparator.comparing(Storey::getLevel).reversed())
                .toList();
        cuts.offer(Stream.concat(
                        Stream.of(words(TEXT.get("space.whole"))),
                        storeys.stream().map(storey -> Objects.toString(storey.getName(), storey.getId())))
                .toList());
        Staging.Mode mode = Staging.Mode.values()[modes.index()];
        boolean changed = include(cases, mode == Staging.Mode.LOADS || mode == Staging.Mode.DEFLECTION)
                | include(cuts, !storeys.isEmpty());
        if (changed) {
            ((GridData) modes.control().getLayoutData()).horizontalSpan = storeys.isEmpty() ? 2 : 1;
            cases.control().getParent().getParent().layout(true, true);
        }
        double cut = cuts.index() < 1
                ? Double.POSITIVE_INFINITY
                : storeys.get(cuts.index() - 1).getLevel()
                        + storeys.get(cuts.index() - 1).getHeight();
        Staging wanted = new Staging(
                results,
                mode,
                offered.values().stream()
                        .skip(Math.max(0, cases.index()))
                        .findFirst()
                        .orElse(List.of()),
                cut);
        if (project.filter(before -> before == session.project()).isEmpty()) {
            project = Optional.of(session.project());
            viewport.look(Camera.HOME);
        }
        List<Face> hulls = wanted.hulls(session.project());
        staging.request(session.isCurrent(), () -> wanted.stage(hulls), results, mode, wanted.cases(), cut);
        viewport.follow();
    }

    /** The load cases by their words. Those that load one field each stand together, under their action. */
    private Map<String, List<LoadCase>> offered(Results results) {
        return results.loadCases().stream()
                .collect(Collectors.groupingBy(
                        each -> each.group().equals(each.id())
                                ? each.action().id() + "  "
                                        + words(each.action().title())
                                : each.id() + "  " + words(each.title()),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static boolean include(Chooser list, boolean shown) {
        boolean changed = list.control().getVisible() != shown;
        list.control().setVisible(shown);
        ((GridData) list.control().getLayoutData()).exclude = !shown;
        return changed;
    }

    private String words(Text text) {
        return text.in(session.locale());
    }
}
