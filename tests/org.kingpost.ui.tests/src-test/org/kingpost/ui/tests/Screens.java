package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kingpost.contributions.Calculation;
import org.kingpost.workbench.internal.Tab;
import org.kingpost.workbench.paint.Palette;

/**
 * Pictures every screen, to be looked at, and fails if words are cut off or in the other language. It is run by releng/pictures.
 */
class Screens extends InTheHouse {
    /** The room that a maximised window has on each of the two screens. */
    private static final int[][] SIZES = {{1366, 744}, {1920, 1056}};

    private final Shots shots = new Shots(window);
    private final Language language = new Language(window.session.locale());
    private final Set<String> faults = new TreeSet<>();
    private final Set<String> foreign = new HashSet<>();
    private String prefix = "";

    @AfterEach
    void nothingWasCutOffOrForeign() {
        assertThat(faults).isEmpty();
    }

    @Test
    void theViews() {
        window.session.open(example("house"));
        inEachSize(() -> {
            window.select("J1");
            look("position");
            for (Tab tab : Tab.all()) {
                if (!Set.of("building", "editor", "space", "calculation", "checks")
                        .contains(tab.id())) {
                    window.showTab(tab.id());
                    look("tab-" + tab.id());
                }
            }
            window.showTab("checks");
            window.showTab("editor");
            for (int shown = 1; shown < window.find(Combo.class, "space.mode").getItemCount(); shown++) {
                window.choose("space.mode", shown);
                look("space-" + shown);
            }
            window.choose("space.mode", 0);
            window.command("welcome");
            look("welcome");
            window.session.desk().show("editor");
        });
    }

    @Test
    void theDialogs() {
        inEachSize(() -> {
            window.showTab("materials");
            window.inDialog(() -> window.press("materials.own"), () -> look("dialog-own-material"));
            window.showTab("editor");
            window.select("build-up");
            window.inDialog(() -> window.press("layers.add"), () -> look("dialog-weights"));
            for (String command : List.of("report", "export-saf", "about")) {
                window.inDialog(() -> window.start(command), () -> look("dialog-" + command));
            }
            System.setProperty("kingpost.home", folder.toString());
            window.command("plugins");
            look("dialog-plugins");
            window.press("plugins.close");
            System.clearProperty("kingpost.home");
            window.inDialog(() -> window.start("new-building"), () -> IntStream.range(0, 4)
                    .forEach(page -> {
                        look("dialog-new-" + page);
                        if (page < 3) {
                            window.press("new.next");
                        }
                    }));
            window.select("R1");
            window.enter("h", "200");
            window.inDialog(() -> window.start("new"), () -> look("dialog-unsaved"));
            window.command("undo");
        });
    }

    /** All are read, and every tenth is pictured. */
    @Test
    void theCalculators() {
        window.showTab("calculators");
        inEachSize(() -> {
            window.choose("calculators", Calculation.named("beam").title().in(window.session.locale()));
            Map.of("grade", "C24", "b", "100", "h", "240", "spans", "4+3", "g", "2", "q", "3")
                    .forEach((key, value) -> window.type("key." + key, value));
            look("calculator-beam");
            for (int i = 0; i < Calculation.all().size(); i++) {
                window.choose("calculators", i);
                if (i % 10 == 0) {
                    look("calculator-" + i);
                } else {
                    read("calculator-" + i);
                }
            }
        });
    }

    /** Each class as an example has it, or else as it is added. */
    @Test
    void theEditors() {
        inEachSize(() -> {
            Specimens specimens = new Specimens(
                    window, element -> look("editor-" + element.eClass().getName()));
            for (String name : List.of("house", "hall", "kingpost-truss", "plate-house", "hipped-house", "carport")) {
                window.session.open(example(name));
                specimens.present();
            }
            window.session.open(file);
            window.settle();
            specimens.added();
            window.settle();
        });
    }

    private static Path example(String name) {
        return Path.of(System.getProperty("kingpost.root"), "examples", name + ".kingpost");
    }

    /** Those that fit the screen, from the width that the property kingpost.narrowest gives. */
    private void inEachSize(Runnable walk) {
        for (int[] size : SIZES) {
            if (size[0] <= Display.getCurrent().getBounds().width
                    && size[0] >= Integer.getInteger("kingpost.narrowest", 0)) {
                prefix = window.session.locale().getLanguage() + (Palette.DARK ? "-dark-" : "-") + size[0]
                        + (Shots.zoom() > 100 ? "@" + Shots.zoom() : "") + "-";
                shots.resize(size[0], size[1]);
                window.settle();
                walk.run();
            }
        }
    }

    private void look(String name) {
        shots.take(prefix + name);
        read(name);
    }

    private void read(String name) {
        List<Control> shown = Stream.concat(
                        Stream.of(window.shell()), Arrays.stream(window.shell().getShells()))
                .flatMap(Window::all)
                .filter(Control::isVisible)
                .toList();
        shown.forEach(control -> measure(name, control));
        String words = shown.stream()
                .flatMap(Window::ownWords)
                .collect(Collectors.joining("\n", window.menuWords() + "\n", ""));
        for (String word : language.foreignIn(words, window.session.project())) {
            if (foreign.add(word)) {
                faults.add(prefix + name + " says " + word + ": "
                        + Pattern.compile("(?iu).{0,30}\\b" + word + "\\b.{0,30}")
                                .matcher(words)
                                .results()
                                .map(MatchResult::group)
                                .findFirst()
                                .orElse(""));
            }
        }
    }

    private void measure(String name, Control control) {
        String words = control instanceof Label label
                ? label.getText()
                : control instanceof Button button ? button.getText() : "";
        boolean wraps = (control.getStyle() & SWT.WRAP) != 0;
        org.eclipse.swt.graphics.Point needed = words.isBlank()
                ? control.getSize()
                : control.computeSize(wraps ? control.getSize().x : SWT.DEFAULT, SWT.DEFAULT);
        if (needed.x > control.getSize().x + 2 || needed.y > control.getSize().y + 2) {
            faults.add(prefix + name + " cuts off " + words);
        }
    }
}
