package org.kingpost.workbench.internal.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.model.Element;
import org.kingpost.building.MaterialCopies;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Project;
import org.kingpost.contributions.Annexes;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;
import org.kingpost.workbench.Suggestion;
import org.kingpost.workbench.internal.Identifiers;
import org.kingpost.workbench.internal.OpenProject;
import org.kingpost.workbench.internal.Typing;

/** The fields of an element. A value is read and held to its limits before it reaches the model. */
final class FieldForm implements Typing {
    private static final Messages TEXT = Messages.of(FieldForm.class);
    private static final String MATERIAL = "Material";
    private static final String ANNEX = "Annex";

    private final OpenProject session;
    private final EObject element;
    private final Map<EAttribute, Supplier<List<Suggestion>>> suggested;
    private final Map<Field, Input> inputs = new LinkedHashMap<>();

    FieldForm(Columns form, OpenProject session, EObject element, Contributions contributions) {
        this.session = session;
        this.element = element;
        this.suggested = contributions.suggestions;
        form.clear();
        Set<Text> headed = new HashSet<>(Set.of(Text.EMPTY));
        for (Field field : contributions.fields()) {
            Text group = contributions.groups.getOrDefault(field.attribute(), Text.EMPTY);
            if (headed.add(group)) {
                form.heading(group.in(session.locale()));
            }
            boolean closed = field.key().kind() == Key.Kind.CHOICE
                    || !field.refersTo().isEmpty() && !field.refersTo().equals(MATERIAL);
            boolean listed = !field.refersTo().isEmpty() || suggested.containsKey(field.attribute());
            Input.Description description =
                    new Input.Description(field.key(), field.label(), field.help(), listed, closed);
            Input input = new Input(
                    form, "field." + field.key().name(), description, session.locale(), typed -> enter(field, typed));
            input.whenTyping(() -> session.setTyping(this));
            inputs.put(field, input);
        }
    }

    /** Shows the model's values, and returns those of the problems that no field shows. */
    List<Problem> refresh(List<Problem> problems) {
        List<Problem> rest = new ArrayList<>(problems);
        inputs.forEach((field, input) -> {
            input.setApplies(field.appliesTo(element));
            if (input.applies()) {
                show(field, input);
            }
            Optional<Problem> own = problems.stream()
                    .filter(problem -> problem.field().equals(field.key().name()) && field.appliesTo(element))
                    .findFirst();
            own.ifPresent(rest::remove);
            input.mark(own);
        });
        return rest;
    }

    @Override
    public boolean finish() {
        boolean taken = true;
        for (Input input : inputs.values()) {
            taken &= input.finish();
        }
        return taken;
    }

    @Override
    public void discard() {
        inputs.values().forEach(Input::discard);
    }

    void focus(String name) {
        inputs.forEach((field, input) -> {
            if (field.key().name().equals(name)) {
                input.focus();
            }
        });
    }

    private void show(Field field, Input input) {
        input.show(vocabulary(field).shown(field.format(element, session.locale())), suggestions(field));
    }

    private Vocabulary vocabulary(Field field) {
        return new Vocabulary(field.label(Vocabulary.CHOICE), session.locale());
    }

    private void enter(Field field, String typed) {
        Object value = value(field, vocabulary(field).stored(typed));
        String place = Projects.placeOf(element);
        if (field.attribute().isID() && element instanceof Element named) {
            String id = typed.strip();
            session.change(TEXT.get("edit.rename", place), () -> Identifiers.rename(session.project(), named, id));
        } else {
            session.change(TEXT.get("edit.set", field.label(), place), () -> element.eSet(field.attribute(), value));
        }
        show(field, Objects.requireNonNull(inputs.get(field)));
    }

    private @Nullable Object value(Field field, String typed) {
        Object value = field.parse(typed);
        return value != null && field.refersTo().equals(MATERIAL)
                ? MaterialCopies.find(session.project(), typed, Catalogue.installed())
                        .name()
                : value;
    }

    private List<Suggestion> suggestions(Field field) {
        List<Suggestion> all = new ArrayList<>();
        boolean choice =
                field.key().kind() == Key.Kind.CHOICE || !field.refersTo().isEmpty();
        if (choice && !field.attribute().isRequired() && field.attribute().getDefaultValue() == null) {
            all.add(new Suggestion("", Text.of("–")));
        }
        field.key().choices().forEach(name -> all.add(new Suggestion(name, field.label(name))));
        all.addAll(referable(field));
        all.addAll(suggested.getOrDefault(field.attribute(), List::of).get());
        String value = field.format(element, session.locale());
        if (choice
                && !value.isEmpty()
                && all.stream().noneMatch(each -> each.value().equals(value))) {
            all.add(Suggestion.of(value));
        }
        return all;
    }

    /** The list leaves out what a field's name shows it has no use for; anything can still be typed. */
    private static boolean suits(Field field, Material material) {
        String name = field.key().name().toLowerCase(Locale.ROOT);
        if (name.contains("board")) {
            return material.isBoard();
        }
        if (name.contains("fastener")) {
            return material.isFastener();
        }
        if (name.contains("material")) {
            return !material.isFastener();
        }
        return !name.contains("grade") || !material.isBoard() && !material.isFastener();
    }

    private List<Suggestion> referable(Field field) {
        Project project = session.project();
        return switch (field.refersTo()) {
            case "" -> List.of();
            case ANNEX ->
                Annexes.ids().stream()
                        .map(id -> new Suggestion(id, field.label(id)))
                        .toList();
            case MATERIAL ->
                Stream.concat(
                                project.getMaterials().stream()
                                        .map(Projects::placeOf)
                                        .filter(name ->
                                                Catalogue.installed().find(name).isEmpty()),
                                Catalogue.installed().materials().stream()
                                        .filter(material -> suits(field, material))
                                        .map(Material::name))
                        .distinct()
                        .map(Suggestion::of)
                        .toList();
            default ->
                Projects.candidates(project, field).stream()
                        .filter(other -> other != element)
                        .map(other -> new Suggestion(
                                Projects.placeOf(other),
                                Text.of((Projects.placeOf(other) + "  " + Objects.toString(other.getName(), ""))
                                        .strip())))
                        .toList();
        };
    }
}
