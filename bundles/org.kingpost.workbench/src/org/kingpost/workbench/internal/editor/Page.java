package org.kingpost.workbench.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kingpost.actions.Derivation;
import org.kingpost.building.Projects;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;
import org.kingpost.workbench.internal.Kinds;
import org.kingpost.workbench.internal.OpenProject;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Background;
import org.kingpost.workbench.widgets.Chooser;
import org.kingpost.workbench.widgets.Paper;
import org.kingpost.workbench.widgets.Scroller;

/** The editor of one element after another: the pictures stay in view, above the fields and derivations, which scroll. */
final class Page {
    /** So long the fields wait for the derivations before they are laid out. */
    private static final int PATIENCE_MILLIS = 30;

    private final Runnable reflow = this::reflowIfWaiting;
    private final OpenProject session;

    private final SashForm sash;
    private final Gallery gallery;
    private final Scroller scroller;
    private final Label problems;
    private final Columns columns;
    private final List<Control> contributed = new ArrayList<>();
    private final Chooser chooser;
    private final Paper paper;
    private final Background<List<Derivation>> work;
    private Optional<Opened> opened = Optional.empty();
    private List<Derivation> derivations = List.of();
    private int choices;
    private boolean pictured;
    private boolean fromFirst;

    private record Opened(Contributions contributions, FieldForm form) {}

    Page(Composite parent, OpenProject session) {
        this.session = session;
        sash = new SashForm(parent, SWT.VERTICAL | SWT.SMOOTH);
        sash.setBackground(Palette.RULE);
        sash.setSashWidth(3);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        gallery = new Gallery(sash, "editor", session.locale());

        scroller = new Scroller(sash);
        sash.setWeights(53, 47);
        Composite body = scroller.body();
        columns = new Columns(body);
        problems = Palette.label(padded(body), SWT.WRAP);
        problems.setData("id", "editor.problems");
        problems.setFont(Palette.font(-1, SWT.NORMAL));
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(problems);

        chooser = new Chooser(padded(body), "editor.derivations", this::write);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(40, gallery.listHeight)
                .applyTo(chooser.control());

        paper = new Paper(body, session.locale());
        paper.control().setData("id", "editor.derivation");
        work = new Background<>(sash, List.of(), this::arrive, paper::setCurrent);
    }

    /** Shows an element as it is now. */
    void show(EObject element) {
        if (opened.filter(open -> open.contributions().element() == element).isEmpty()) {
            opened = Optional.empty();
            pictured = false;
            contributed.forEach(Control::dispose);
            contributed.clear();
            gallery.clear();
            fromFirst = true;
            scroller.toTop();
            problems.getParent().moveBelow(columns.control());
            Contributions contributions = new Contributions(session, element, () -> {
                choices++;
                refresh();
            });
            Kinds.editors(element.eClass()).forEach(editor -> editor.build(contributions));
            contributions.pictureControls.forEach(gallery::addControls);
            FieldForm form = new FieldForm(columns, session, element, contributions);
            addControls(contributions);
            opened = Optional.of(new Opened(contributions, form));
        }
        refresh();
    }

    void focus(String field) {
        if (!field.isEmpty()) {
            reflowIfWaiting();
        }
        opened.ifPresent(open -> open.form().focus(field));
    }

    private void refresh() {
        opened.ifPresent(open -> refresh(open.contributions(), open.form()));
    }

    private void refresh(Contributions contributions, FieldForm form) {
        String place = Projects.placeOf(contributions.element());
        showProblems(form.refresh(session.results().problems().stream()
                .filter(problem -> problem.where().equals(place))
                .toList()));

        work.request(
                session.isCurrent(),
                contributions.allDerivations(),
                contributions,
                session.results(),
                session.selection(),
                choices);
        if (work.isWaiting()) {
            gallery.grey();
            // Laying out is slow, and the derivations bring their own.
            sash.getDisplay().timerExec(PATIENCE_MILLIS, reflow);
        } else {
            draw(contributions);
            Scroller.reflow(paper.control());
        }
    }

    private void reflowIfWaiting() {
        if (work.isWaiting()) {
            Scroller.reflow(paper.control());
        }
    }

    private void arrive(List<Derivation> found, boolean current) {
        derivations = found;
        opened.ifPresent(open -> draw(open.contributions()));
        write();
    }

    private void draw(Contributions contributions) {
        Optional<Picture> key = contributions.keyPicture();
        List<Picture> pictures = contributions.allPictures(derivations);
        gallery.show(key, pictures, derivations, session.isCurrent());
        // Pictures that an edit takes away keep their room, so that the field does not jump from under the pointer.
        pictured |= key.isPresent() || !pictures.isEmpty();
        if (pictured != (sash.getMaximizedControl() == null)) {
            sash.setMaximizedControl(pictured ? null : scroller.control());
        }
    }

    private void write() {
        List<Derivation> written = derivations.stream().filter(Page::hasWriting).toList();
        chooser.offer(written.stream()
                .map(derivation -> derivation.title().in(session.locale()))
                .toList());
        if (fromFirst) {
            fromFirst = false;
            chooser.choose(0);
        }
        include(chooser.control(), written.size() > 1);
        Optional<Derivation> chosen =
                written.stream().skip(Math.max(0, chooser.index())).findFirst();
        paper.setSources(derivations);
        paper.show(
                typesetter -> chosen.ifPresent(derivation -> {
                    if (written.size() == 1) {
                        typesetter.heading(derivation.title());
                    }
                    typesetter.outcome(derivation.outcome());
                }),
                session.isCurrent() && !work.isWaiting());
    }

    private static boolean hasWriting(Derivation derivation) {
        Outcome outcome = derivation.outcome();
        return !(outcome.trace().steps().isEmpty()
                && outcome.listings().isEmpty()
                && outcome.checks().isEmpty());
    }

    private void showProblems(List<Problem> rest) {
        List<Problem> shown = rest.stream()
                .filter(problem -> problem.severity() != Problem.Severity.NOTE)
                .toList();
        boolean error = shown.stream().anyMatch(Problem::isError);
        problems.setText(Palette.literal(shown.stream()
                .map(problem ->
                        (problem.isError() ? "✗ " : "! ") + problem.message().in(session.locale()))
                .collect(Collectors.joining("\n"))));
        problems.setForeground(session.isCurrent() ? Palette.of(error ? Ink.FAILED : Ink.PRESSURE) : Palette.STALE);
        include(problems, !shown.isEmpty());
        if (error) {
            problems.getParent().moveAbove(null);
        }
    }

    private void addControls(Contributions contributions) {
        if (!contributions.buttons.isEmpty()) {
            Composite row = contribute(section(scroller.body()));
            row.setLayout(RowLayoutFactory.fillDefaults()
                    .extendedMargins(12, 12, 6, 0)
                    .spacing(6)
                    .create());
            for (Map.Entry<Text, Runnable> each : contributions.buttons) {
                Button button = new Button(row, SWT.PUSH);
                button.setText(Palette.literal(each.getKey().in(session.locale())));
                button.addListener(SWT.Selection, event -> each.getValue().run());
            }
        }
        for (Consumer<Composite> create : contributions.controls) {
            create.accept(contribute(padded(scroller.body())));
        }
    }

    private Composite contribute(Composite section) {
        section.moveAbove(chooser.control().getParent());
        contributed.add(section);
        return section;
    }

    private static Composite padded(Composite body) {
        Composite padded = section(body);
        GridLayoutFactory.fillDefaults().extendedMargins(12, 12, 6, 2).applyTo(padded);
        return padded;
    }

    private static Composite section(Composite body) {
        Composite section = Palette.panel(body);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(section);
        return section;
    }

    /** Shows or hides the section that a control fills. */
    private static void include(Control control, boolean shown) {
        control.getParent().setVisible(shown);
        ((GridData) control.getParent().getLayoutData()).exclude = !shown;
    }
}
