package org.kingpost.positions.ui.wizard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.model.Element;
import org.kingpost.actions.model.Site;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Project;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.Suggestion;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.FigureView;
import org.kingpost.workbench.widgets.Form;
import org.kingpost.workbench.widgets.Scroller;

/** The wizard's four pages, beside a picture that follows the answers. */
final class BuildingDialog extends Dialog {
    private static final Messages TEXT = Messages.of(BuildingDialog.class);
    private static final List<String> PAGES = List.of("plan", "storeys", "roof", "site");
    /** Of what a site starts with, these fields are asked for. */
    private static final Set<String> SITE_FIELDS = Set.of("altitude", "zone", "terrain");

    private final Session session;
    private final Locale locale;
    private final List<Form> forms = new ArrayList<>();
    private final List<Scroller> pages = new ArrayList<>();
    private final List<Label> steps = new ArrayList<>();
    private final StackLayout stack = new StackLayout();
    /** By key of the last page, the path that sets it. */
    private final Map<String, String> site = new LinkedHashMap<>();

    private Optional<FigureView> picture = Optional.empty();
    private Optional<Project> made = Optional.empty();
    private int page;

    BuildingDialog(Session session) {
        super(session.desk().shell());
        this.session = session;
        this.locale = session.locale();
    }

    Optional<Project> ask() {
        open();
        return made;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(words("new.title"));
        Composite area = Palette.panel(parent);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        Composite side = Palette.panel(area);
        side.setBackground(Palette.FRAME);
        GridLayoutFactory.fillDefaults().margins(20, 22).spacing(0, 16).applyTo(side);
        GridDataFactory.fillDefaults().hint(170, SWT.DEFAULT).applyTo(side);
        Composite middle = Palette.panel(area);
        middle.setLayout(stack);
        GridDataFactory.fillDefaults().grab(false, true).hint(420, 100).applyTo(middle);
        PAGES.forEach(name -> page(name, side, middle));
        picture = Optional.of(new FigureView(area));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(picture.get().control());
        fields();
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, CANCEL, words("new.cancel"), false);
        createButton(parent, IDialogConstants.BACK_ID, words("new.back-button"), false)
                .setData("id", "new.back");
        createButton(parent, IDialogConstants.NEXT_ID, words("new.next"), false).setData("id", "new.next");
        createButton(parent, OK, words("new.finish"), false).setData("id", "new.finish");
    }

    @Override
    public void create() {
        super.create();
        refresh();
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == IDialogConstants.BACK_ID || button == IDialogConstants.NEXT_ID) {
            page += button == IDialogConstants.NEXT_ID ? 1 : -1;
            refresh();
            pages.get(page).body().setFocus();
            return;
        }
        if (button == OK) {
            made = Optional.of(session.desk().draft(draft -> {
                Carpentry.build(outline(), draft);
                draft.project().setName(forms.get(0).text("name"));
                site.forEach((key, path) ->
                        Projects.set(draft.project(), path, forms.get(3).text(key)));
            }));
        }
        super.buttonPressed(button);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(1000, 560);
    }

    private void page(String name, Composite side, Composite middle) {
        Label step = Palette.label(side, SWT.NONE);
        step.setText(steps.size() + 1 + "   " + words("new.page." + name));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(step);
        steps.add(step);
        Scroller scroller = new Scroller(middle);
        Label title = Palette.label(scroller.body(), SWT.NONE);
        title.setFont(Palette.font(4, SWT.BOLD));
        title.setText(words("new.page." + name));
        GridDataFactory.swtDefaults().indent(12, 18).applyTo(title);
        Label about = Palette.label(scroller.body(), SWT.WRAP);
        about.setForeground(Palette.NOTE);
        about.setText(words("new.page." + name + ".help") + "\n");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(12, 6)
                .hint(40, SWT.DEFAULT)
                .applyTo(about);
        pages.add(scroller);
        forms.add(new Form(scroller.body(), "new", locale, this::refresh));
    }

    private void fields() {
        ask(0, Key.text("name").optional(), words("new.untitled"));
        ask(0, Key.number("width", "m").atLeast(4).atMost(18), "9");
        ask(0, Key.number("length", "m").atLeast(4).atMost(36), "12");
        ask(1, Key.integer("storeys").atLeast(1).atMost(4), "2");
        ask(1, Key.number("height", "m").atLeast(2.4).atMost(3.5), Numbers.exact(2.8, locale));
        ask(1, Key.choice("use", "a3", "b1"), "a3");
        ask(2, Key.choice("form", "duopitch", "monopitch", "flat"), "duopitch");
        ask(2, Key.number("pitch", "°").atLeast(10).atMost(50), "30");
        ask(2, Key.number("overhang", "m").atLeast(0).atMost(1), Numbers.exact(0.5, locale));
        Project draft = session.desk().draft();
        List<Element> parts = new ArrayList<>(List.of(draft.getSite()));
        parts.addAll(draft.getSite().getConditions());
        for (Element part : parts) {
            Field.of(part.eClass()).stream()
                    .filter(field -> SITE_FIELDS.contains(field.key().name()))
                    .forEach(field -> askSite(part, field));
        }
    }

    private void ask(int index, Key key, String value) {
        String name = "new.field." + key.name();
        forms.get(index)
                .add(
                        key,
                        TEXT.get(name),
                        TEXT.has(name + ".help") ? TEXT.get(name + ".help") : Text.EMPTY,
                        value,
                        key.choices().stream()
                                .map(choice -> new Suggestion(choice, TEXT.get(name + "." + choice)))
                                .toList());
    }

    private void askSite(Element part, Field field) {
        Key own = field.key();
        Key key =
                new Key(part.getId() + "-" + own.name(), own.kind(), own.unit(), own.range(), own.choices(), "", true);
        site.put(key.name(), part.getId() + "." + own.name());
        forms.get(3)
                .add(
                        key,
                        field.label(),
                        part instanceof Site ? field.help() : Text.EMPTY,
                        field.format(part, locale),
                        own.choices().stream()
                                .map(choice -> new Suggestion(choice, field.label(choice)))
                                .toList());
    }

    private void refresh() {
        forms.get(2).setApplies("pitch", !forms.get(2).text("form").equals("flat"));
        stack.topControl = pages.get(page).control();
        stack.topControl.getParent().layout();
        for (int i = 0; i < steps.size(); i++) {
            steps.get(i).setFont(Palette.font(0, i == page ? SWT.BOLD : SWT.NORMAL));
            steps.get(i).setForeground(i == page ? Palette.of(Ink.ACCENT) : Palette.NOTE);
        }
        boolean valid = forms.stream().allMatch(Form::isValid);
        boolean last = page == PAGES.size() - 1;
        getButton(IDialogConstants.BACK_ID).setEnabled(page > 0 && valid);
        getButton(IDialogConstants.NEXT_ID).setEnabled(!last && valid);
        getButton(OK).setEnabled(last && valid);
        getShell().setDefaultButton(getButton(last ? OK : IDialogConstants.NEXT_ID));
        if (valid) {
            Outline outline = outline();
            picture.orElseThrow()
                    .draw(new Picture(Text.EMPTY, language -> Preview.of(outline, language)), List.of(), locale, true);
        }
    }

    private Outline outline() {
        String form = forms.get(2).text("form");
        return new Outline(
                number(0, "width", "m"),
                number(0, "length", "m"),
                (int) number(1, "storeys", ""),
                number(1, "height", "m"),
                form,
                form.equals("flat") ? 0 : number(2, "pitch", "°"),
                number(2, "overhang", "m"),
                forms.get(1).text("use"));
    }

    private double number(int index, String key, String unit) {
        return Outline.tidy(Key.number(key, unit).parseNumber(forms.get(index).text(key)));
    }

    private String words(String key) {
        return TEXT.get(key).in(locale);
    }
}
