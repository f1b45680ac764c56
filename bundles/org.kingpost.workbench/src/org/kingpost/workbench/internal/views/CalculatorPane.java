package org.kingpost.workbench.internal.views;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.kingpost.actions.Derivation;
import org.kingpost.contributions.Annexes;
import org.kingpost.contributions.Calculation;
import org.kingpost.contributions.Outcome;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;
import org.kingpost.workbench.Suggestion;
import org.kingpost.workbench.internal.Application;
import org.kingpost.workbench.internal.Faults;
import org.kingpost.workbench.internal.Labelled;
import org.kingpost.workbench.internal.Recalculation;
import org.kingpost.workbench.internal.editor.Columns;
import org.kingpost.workbench.internal.editor.Gallery;
import org.kingpost.workbench.internal.editor.Input;
import org.kingpost.workbench.internal.editor.Vocabulary;
import org.kingpost.workbench.paint.Palette;
import org.kingpost.workbench.widgets.Chooser;
import org.kingpost.workbench.widgets.Paper;
import org.kingpost.workbench.widgets.Scroller;

/** The form and the outcome of the chosen calculator. Each calculator keeps what was typed into it. */
final class CalculatorPane {
    private static final Messages TEXT = Messages.of(CalculatorPane.class);

    private final Locale locale;
    private final List<Calculation> calculations;
    private final Chooser chooser;
    private final Scroller form;
    private final Columns columns;
    private final Gallery gallery;
    private final Paper paper;
    private final Recalculation<Outcome> runs;
    private final Map<String, Map<String, String>> typed = new HashMap<>();
    private final Map<String, Input> inputs = new HashMap<>();
    private Outcome shown = Outcome.of(Trace.EMPTY);

    CalculatorPane(Composite parent, Locale locale) {
        this.locale = locale;
        calculations = Calculation.all().stream()
                .sorted(Comparator.comparing(each -> title(each).in(locale), Collator.getInstance(locale)))
                .toList();
        runs = new Recalculation<>(Application.later(parent.getDisplay()));
        parent.addListener(SWT.Dispose, event -> runs.stop());
        Composite bar = Palette.panel(parent);
        GridLayoutFactory.fillDefaults().margins(12, 4).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        chooser = new Chooser(bar, "calculators", this::open);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(chooser.control());
        chooser.offer(calculations.stream().map(each -> title(each).in(locale)).toList());
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        sash.setBackground(Palette.RULE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        form = new Scroller(sash);
        columns = new Columns(form.body());
        Scroller outcome = new Scroller(sash);
        sash.setWeights(47, 53);
        gallery = new Gallery(outcome.body(), "calculator", locale);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, 250).applyTo(gallery.control());
        paper = new Paper(outcome.body(), locale);
        paper.control().setData("id", "calculator.outcome");
        if (!calculations.isEmpty()) {
            chooser.choose(Math.max(
                    0, calculations.stream().map(Calculation::name).toList().indexOf("beam")));
            open();
        }
    }

    private static Text title(Calculation calculation) {
        return calculation.subject().equals(Text.EMPTY)
                ? calculation.title()
                : Text.join(":  ", calculation.subject(), calculation.title());
    }

    private void open() {
        Calculation calculation = calculations.get(chooser.index());
        Map<String, String> values = typed.computeIfAbsent(calculation.name(), name -> new LinkedHashMap<>());
        columns.clear();
        inputs.clear();
        for (Key key : calculation.keys()) {
            List<Suggestion> choices = choices(calculation, key);
            Input.Description description = new Input.Description(
                    key,
                    calculation.label(key),
                    calculation.help(key),
                    !choices.isEmpty(),
                    key.kind() == Key.Kind.CHOICE || key.name().equals("annex"));
            Input input = new Input(columns, "key." + key.name(), description, locale, text -> {
                // A default that is left as it stands is not given, since some keys exclude each other.
                if (text.isBlank() || text.equals(key.fallback())) {
                    values.remove(key.name());
                } else {
                    values.put(key.name(), text);
                }
                inputs.get(key.name()).accept(text);
                run(calculation, values);
            });
            input.show(values.getOrDefault(key.name(), key.fallback()), choices);
            input.whenTyping(input::finish);
            inputs.put(key.name(), input);
        }
        form.toTop();
        shown = Outcome.of(Trace.EMPTY);
        run(calculation, values);
    }

    private static List<Suggestion> choices(Calculation calculation, Key key) {
        List<Suggestion> choices = new ArrayList<>();
        if (key.kind() == Key.Kind.CHOICE && key.fallback().isEmpty()) {
            choices.add(new Suggestion("", Text.of("–")));
        }
        List<String> names =
                switch (key.name()) {
                    case "annex" -> Annexes.ids();
                    case "grade" ->
                        Catalogue.installed().materials().stream()
                                .map(Material::name)
                                .toList();
                    default -> key.choices();
                };
        names.forEach(name -> choices.add(new Suggestion(name, calculation.label(key, name))));
        return choices;
    }

    private void run(Calculation calculation, Map<String, String> values) {
        Map<String, String> given = new LinkedHashMap<>(values);
        Map<String, String> stored = new LinkedHashMap<>(given);
        calculation
                .keys()
                .forEach(key -> stored.computeIfPresent(
                        key.name(), (name, text) -> new Vocabulary(calculation.label(key, Vocabulary.CHOICE), locale)
                                .stored(text)));
        show(shown, false);
        runs.start(
                cancelled -> calculation.run(stored),
                outcome -> {
                    inputs.values().forEach(input -> input.mark(Optional.empty()));
                    show(outcome, true);
                },
                thrown -> refuse(calculation, Faults.problems(thrown), given.keySet()));
    }

    /** Marks the fields that hold a bad value; those that are still empty are only asked for. */
    private void refuse(Calculation calculation, List<Problem> found, Set<String> given) {
        Map<String, Text> labels = calculation.keys().stream()
                .collect(Collectors.toMap(Key::name, calculation::label, (first, second) -> first));
        List<Problem> problems =
                found.stream().map(problem -> Labelled.of(problem, labels)).toList();
        inputs.forEach((name, input) -> input.mark(problems.stream()
                .filter(problem -> problem.field().equals(name) && given.contains(name))
                .findFirst()));
        show(Outcome.of(Trace.EMPTY), true);
        paper.show(
                typesetter -> {
                    typesetter.heading(TEXT.get("calculator.waiting"));
                    for (Problem problem : problems) {
                        boolean empty = inputs.containsKey(problem.field()) && !given.contains(problem.field());
                        Text words = calculation.keys().stream()
                                .filter(key ->
                                        empty && key.required() && key.name().equals(problem.field()))
                                .findFirst()
                                .map(key -> TEXT.get("calculator.enter", calculation.label(key)))
                                .orElse(problem);
                        typesetter.paragraph(words, empty ? Ink.FAINT : Ink.FAILED);
                    }
                },
                true);
    }

    private void show(Outcome outcome, boolean current) {
        shown = outcome;
        List<Derivation> behind = List.of(
                new Derivation(List.of(), calculations.get(chooser.index()).title(), outcome));
        paper.setSources(behind);
        gallery.show(Optional.empty(), outcome.pictures(), behind, current);
        gallery.control().setVisible(!outcome.pictures().isEmpty());
        ((GridData) gallery.control().getLayoutData()).exclude =
                outcome.pictures().isEmpty();
        paper.show(typesetter -> typesetter.outcome(outcome), current);
        Scroller.reflow(form.body());
    }
}
