package org.kingpost.workbench.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kingpost.building.ProjectFile;
import org.kingpost.building.model.Project;
import org.kingpost.drawing.Figure;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Scroller;

/** The first page: ways to begin, the files that were open, and the examples. */
final class Welcome {
    private static final Messages TEXT = Messages.of(Welcome.class);
    private static final int SIDE = 340;

    private final OpenProject session;
    private final Commands commands;
    private final Composite page;
    private List<Example> examples = List.of();

    private record Example(Path file, String title, Figure picture) {}

    Welcome(Composite parent, OpenProject session, Commands commands) {
        this.session = session;
        this.commands = commands;
        page = Palette.panel(parent);
        page.setData("id", "welcome");
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
    }

    Control control() {
        return page;
    }

    /** Lists what there is now. */
    void fill() {
        Arrays.stream(page.getChildren()).forEach(Control::dispose);
        Composite side = Palette.panel(page);
        side.setBackground(Palette.FRAME);
        GridLayoutFactory.fillDefaults().margins(24, 24).spacing(0, 6).applyTo(side);
        GridDataFactory.fillDefaults().grab(false, true).hint(SIDE, 100).applyTo(side);
        brand(side);
        commands.beginnings().forEach(name -> begin(side, name));
        if (session.isDirty() || session.file().isPresent()) {
            row(new Card(
                    side,
                    "welcome.back",
                    words("welcome.back"),
                    commands.files().name(),
                    () -> session.desk().show("building")));
        }
        List<Path> recent = Settings.ofUser().recent();
        if (!recent.isEmpty()) {
            heading(side, "welcome.recent", 14);
        }
        recent.stream()
                .limit(5)
                .forEach(file -> row(new Card(
                        side,
                        "recent." + file.getFileName(),
                        file.getFileName().toString(),
                        file.getParent().toString(),
                        () -> commands.files().open(file))));

        Composite body = Palette.panel(new Scroller(page).body());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(body);
        GridLayoutFactory.fillDefaults().margins(32, 28).spacing(0, 12).applyTo(body);
        heading(body, "welcome.examples", 0);
        Composite cards = Palette.panel(body);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(cards);
        cards.setLayout(RowLayoutFactory.fillDefaults().wrap(true).spacing(14).create());
        if (examples.isEmpty()) {
            examples = readExamples().stream()
                    .map(read -> new Example(
                            read.getKey(),
                            Objects.toString(
                                    read.getValue().getName(),
                                    read.getKey().getFileName().toString()),
                            Thumbnail.of(read.getValue())))
                    .toList();
        }
        examples.forEach(example -> example(cards, example));
        page.layout(true, true);
    }

    private void brand(Composite side) {
        Composite line = Palette.panel(side);
        line.setBackground(Palette.FRAME);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 0).applyTo(line);
        Label logo = Palette.label(line, SWT.NONE);
        Arrays.stream(page.getShell().getImages())
                .min(Comparator.comparingInt(image -> Math.abs(image.getBounds().width - 48)))
                .ifPresent(logo::setImage);
        Label name = Palette.label(line, SWT.NONE);
        name.setFont(Palette.font(12, SWT.BOLD));
        name.setText(Palette.literal(Frame.productName()));
        Label claim = Palette.label(side, SWT.WRAP);
        claim.setForeground(Palette.NOTE);
        claim.setText(words("welcome.claim") + "\n");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(claim);
    }

    private void begin(Composite side, String name) {
        IAction action = commands.get(name);
        Card card = new Card(side, "welcome." + name, Action.removeMnemonics(action.getText()), "", action::run);
        if (name.equals(commands.beginnings().get(0))) {
            card.stress();
        }
        row(card);
    }

    private static void row(Card card) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, card.height())
                .applyTo(card.control());
    }

    private void heading(Composite parent, String key, int above) {
        Label label = Palette.label(parent, SWT.NONE);
        label.setFont(Palette.font(1, SWT.BOLD));
        label.setText(words(key));
        GridDataFactory.swtDefaults().indent(0, above).applyTo(label);
    }

    /** An example opens as a project without a file, so that the installed one stays as it is. */
    private void example(Composite cards, Example example) {
        Path file = example.file();
        String name = file.getFileName().toString();
        String key = "example." + name.replace(".kingpost", "");
        Card card = new Card(cards, "example." + name, TEXT.has(key) ? words(key) : example.title(), name, () -> {
            if (commands.files().mayLeave()) {
                session.start(ProjectFile.read(file), Optional.empty(), false);
            }
        });
        card.illustrate(example.picture());
        card.control().setLayoutData(new RowData(292, card.height()));
    }

    /** The house first, and those without a structure last. */
    private static List<Map.Entry<Path, Project>> readExamples() {
        String root = System.getProperty(
                "kingpost.root", Platform.getInstallLocation().getURL().getPath());
        File[] files = Objects.requireNonNullElse(new File(root, "examples").listFiles(), new File[0]);
        List<Map.Entry<Path, Project>> found = new ArrayList<>();
        for (Path file : Arrays.stream(files)
                .map(File::toPath)
                .filter(path -> path.toString().endsWith(".kingpost"))
                .sorted()
                .toList()) {
            try {
                found.add(Map.entry(file, ProjectFile.read(file)));
            } catch (Refusal refusal) {
                ILog.of(Welcome.class).warn("An example cannot be read", refusal);
            }
        }
        found.sort(Comparator.comparing(example -> example.getKey().endsWith("house.kingpost")
                ? 0
                : example.getValue().getPositions().isEmpty() ? 2 : 1));
        return found;
    }

    private String words(String key) {
        return TEXT.get(key).in(session.locale());
    }
}
