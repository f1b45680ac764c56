package org.kingpost.workbench.internal.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kingpost.actions.Derivation;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Chooser;
import org.kingpost.workbench.widgets.FigureView;

/** Pictures to choose from by title, with a row of controls above them and a key picture beside them. */
public final class Gallery {
    private static final Figure NOTHING = Figure.builder().build();

    /** The height of a list. Layouts are given it, since GTK is slow to measure one. */
    final int listHeight;

    private final Composite panel;
    private final Composite bar;
    private final Chooser chooser;
    private final FigureView key;
    private final FigureView chosen;
    private final Locale locale;
    private List<Picture> pictures = List.of();
    private List<Derivation> sources = List.of();
    private boolean current;
    private boolean fromFirst;

    public Gallery(Composite parent, String id, Locale locale) {
        this.locale = locale;
        panel = Palette.panel(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .extendedMargins(12, 12, 2, 2)
                .spacing(4, 2)
                .applyTo(panel);
        bar = Palette.panel(panel);
        GridDataFactory.fillDefaults().grab(true, false).span(3, 1).applyTo(bar);
        chooser = new Chooser(bar, id + ".pictures", this::draw);
        listHeight = chooser.control().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        key = new FigureView(panel);
        key.control().setData("id", id + ".key");
        chosen = new FigureView(panel);
        chosen.control().setData("id", id + ".picture");
        addControls(row -> {});
    }

    public Control control() {
        return panel;
    }

    /** Takes the added controls and the choice of a picture away. */
    void clear() {
        Arrays.stream(bar.getChildren()).skip(1).forEach(Control::dispose);
        fromFirst = true;
        addControls(row -> {});
    }

    /** Adds controls to the row above the pictures, which shares its width among them. */
    void addControls(Consumer<Composite> create) {
        create.accept(bar);
        GridLayoutFactory.fillDefaults().numColumns(bar.getChildren().length).applyTo(bar);
        for (Control control : bar.getChildren()) {
            boolean list = control instanceof Combo;
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(list, false)
                    .hint(control == chooser.control() ? 110 : list ? 60 : SWT.DEFAULT, list ? listHeight : SWT.DEFAULT)
                    .applyTo(control);
        }
    }

    /** Greys what it shows, until it is given other pictures. */
    void grey() {
        pictures = List.of();
        current = false;
        key.hold();
        chosen.hold();
    }

    /**
     * Shows the pictures, greyed unless they are current.
     *
     * @param behind their pictures are drawn in the background; any other may read the model, and is drawn here
     */
    public void show(Optional<Picture> keyPicture, List<Picture> shown, List<Derivation> behind, boolean areCurrent) {
        pictures = shown;
        sources = behind;
        current = areCurrent;
        chooser.offer(shown.stream().map(picture -> picture.title().in(locale)).toList());
        if (fromFirst) {
            fromFirst = false;
            chooser.choose(0);
        }
        place(key.control(), shown.isEmpty() ? 3 : keyPicture.isEmpty() ? 0 : 1);
        place(chosen.control(), shown.isEmpty() ? 0 : keyPicture.isEmpty() ? 3 : 2);
        bar.setVisible(!shown.isEmpty());
        Figure otherwise = shown.isEmpty() && current ? excuse() : NOTHING;
        keyPicture.ifPresentOrElse(picture -> draw(key, picture, otherwise), () -> key.show(otherwise, current));
        if (shown.isEmpty()) {
            chosen.show(NOTHING, current);
        }
        draw();
        bar.layout(false);
        bar.redraw();
        panel.layout(false);
    }

    private static void place(Control picture, int columns) {
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(Math.max(1, columns), 1)
                .hint(20, 20)
                .exclude(columns == 0)
                .applyTo(picture);
        picture.setVisible(columns > 0);
    }

    private Figure excuse() {
        String words = Messages.of(Gallery.class).get("picture.none").in(locale);
        return Figure.builder().label(Ink.FAINT, 0, 0, Mark.Side.CENTRE, words).build();
    }

    private void draw() {
        if (!pictures.isEmpty()) {
            draw(chosen, pictures.get(chooser.index()), NOTHING);
        }
    }

    private void draw(FigureView view, Picture picture, Figure otherwise) {
        if (sources.stream()
                .flatMap(source -> source.outcome().pictures().stream())
                .anyMatch(own -> own.figure() == picture.figure())) {
            view.draw(picture, sources, locale, current);
        } else {
            Figure figure = figure(picture);
            view.show(figure.marks().isEmpty() ? otherwise : figure, current);
        }
    }

    private Figure figure(Picture picture) {
        try {
            return picture.figure().apply(locale);
        } catch (Refusal namedAmongTheProblems) {
            return NOTHING;
        }
    }
}
