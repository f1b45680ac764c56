package org.kingpost.workbench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.model.Element;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Project;
import org.kingpost.contributions.Extension;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.Starter;

/** A kind of element that can be added, as a bundle contributed it to {@code org.kingpost.workbench.elements}. */
public record Addition(Extension extension, EClass type) {
    private static final Messages TEXT = Messages.of(Addition.class);
    private static final String POINT = "org.kingpost.workbench.elements";

    public static List<Addition> all() {
        return Extension.all(POINT).stream()
                .flatMap(extension ->
                        Kinds.named(extension.attribute("type")).map(type -> new Addition(extension, type)).stream())
                .toList();
    }

    /** Adds what a new project starts with, each element as soon as its parent is there. */
    static void startProject(Session session) {
        List<Addition> waiting = new ArrayList<>(
                all().stream().filter(addition -> addition.is("start")).toList());
        for (int round = waiting.size(); round > 0; round--) {
            waiting.stream()
                    .filter(addition -> addition.parent(session).isPresent())
                    .findFirst()
                    .ifPresent(addition -> {
                        waiting.remove(addition);
                        addition.addTo(addition.parent(session).orElseThrow(), session);
                    });
        }
    }

    /** Whether a parent may hold only one element of a class. */
    static boolean isSingle(EClass type) {
        return Extension.all(POINT).stream()
                .anyMatch(extension -> extension.attribute("type").equals(type.getInstanceClassName())
                        && Boolean.parseBoolean(extension.attribute("once")));
    }

    boolean isUsualIn(EObject parent) {
        return List.of(extension.attribute("usual").split(" "))
                .contains(parent.eClass().getInstanceClassName());
    }

    public Text title() {
        String key = extension.attribute("title");
        return key.isEmpty()
                ? Field.title(type)
                : Messages.of(extension.instance(Starter.class).getClass()).get(key);
    }

    /** Where it would go: into the selection or what holds that, or else into the first element that can hold it. */
    public Optional<EObject> parent(Session session) {
        return around(session)
                .filter(candidate -> placeIn(candidate).isPresent())
                .findFirst()
                .filter(parent -> canRefer(parent, session.project()))
                .filter(parent -> placeIn(parent).orElseThrow().isMany() && !is("once")
                        || parent.eContents().stream().noneMatch(type::isInstance));
    }

    /** Adds a new element as one change, and selects it. */
    public void addTo(EObject parent, Session session) {
        session.change(TEXT.get("edit.add", title()), () -> {
            Element element = (Element) EcoreUtil.create(type);
            String id = Stream.of("id." + session.locale().getLanguage(), "id")
                    .map(extension::attribute)
                    .filter(given -> !given.isEmpty())
                    .findFirst()
                    .orElse("");
            element.setId(session.freeId(id.isEmpty() ? type.getName().toLowerCase(Locale.ROOT) : id));
            EReference place = placeIn(parent).orElseThrow();
            if (place.isMany()) {
                Projects.children(parent, place).add(element);
            } else {
                parent.eSet(place, element);
            }
            for (String value : extension.attribute("values").split(";")) {
                if (!value.isBlank()) {
                    Projects.set(
                            session.project(),
                            element.getId() + "." + value.split("=")[0].strip(),
                            value.substring(value.indexOf('=') + 1).strip());
                }
            }
            refer(element, session);
            if (!extension.attribute("class").isEmpty()) {
                extension.instance(Starter.class).start(element, session);
            }
            session.select(Selection.of(element));
        });
    }

    /** Points each needed reference at the selected element if that fits, or else at the first that does. */
    private void refer(Element element, Session session) {
        for (Field field : Field.of(type)) {
            if (!field.refersTo().isEmpty() && field.attribute().isRequired() && !element.eIsSet(field.attribute())) {
                List<Element> candidates = Projects.candidates(session.project(), field);
                around(session)
                        .filter(other -> candidates.contains(other) && !EcoreUtil.isAncestor(other, element))
                        .findFirst()
                        .ifPresent(other -> element.eSet(field.attribute(), Projects.placeOf(other)));
            }
        }
    }

    /** Whether there is something for each needed reference to point at. An entry with a title answers for its own. */
    private boolean canRefer(EObject parent, Project project) {
        return !extension.attribute("title").isEmpty()
                || Field.of(type).stream()
                        .filter(field -> field.attribute().isRequired()
                                && !field.refersTo().isEmpty())
                        .filter(field -> !extension
                                .attribute("values")
                                .contains(field.key().name() + "="))
                        .allMatch(field -> Projects.candidates(project, field).stream()
                                .anyMatch(other -> !EcoreUtil.isAncestor(other, parent)));
    }

    /** The selection, what holds it, and then everything. */
    static Stream<EObject> around(Session session) {
        Stream<EObject> upward = Stream.iterate(session.selection().element(), Objects::nonNull, EObject::eContainer);
        return Stream.concat(upward, Projects.contents(session.project()).stream());
    }

    private Optional<EReference> placeIn(EObject parent) {
        String wanted = extension.attribute("parent");
        if (!wanted.isEmpty()
                && Kinds.named(wanted)
                        .filter(holder -> holder.isInstance(parent))
                        .isEmpty()) {
            return Optional.empty();
        }
        return parent.eClass().getEAllContainments().stream()
                .filter(place -> place.getEReferenceType().isSuperTypeOf(type))
                .findFirst();
    }

    private boolean is(String flag) {
        return Boolean.parseBoolean(extension.attribute(flag));
    }
}
