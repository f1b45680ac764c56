package org.kingpost.workbench.internal.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.model.ActionsPackage;
import org.kingpost.building.Projects;
import org.kingpost.calculation.Results;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.workbench.EditorPage;
import org.kingpost.workbench.Session;
import org.kingpost.workbench.Suggestion;

/** What the bundles have asked for on one element's page. */
final class Contributions implements EditorPage {
    final Map<EAttribute, Supplier<List<Suggestion>>> suggestions = new HashMap<>();
    final List<Consumer<Composite>> pictureControls = new ArrayList<>();
    final List<Consumer<Composite>> controls = new ArrayList<>();
    final List<Map.Entry<Text, Runnable>> buttons = new ArrayList<>();

    final Map<EAttribute, Text> groups = new LinkedHashMap<>();

    private final Session session;
    private final EObject element;
    private final Runnable refresh;
    private final List<EAttribute> leading = new ArrayList<>();
    private final Set<EAttribute> hidden = new HashSet<>();
    private final List<Supplier<List<Picture>>> pictures = new ArrayList<>();
    private final List<Supplier<Supplier<List<Derivation>>>> derivations = new ArrayList<>();
    private Supplier<Optional<Picture>> keyPicture = Optional::empty;

    Contributions(Session session, EObject element, Runnable refresh) {
        this.session = session;
        this.element = element;
        this.refresh = refresh;
    }

    @Override
    public Session session() {
        return session;
    }

    @Override
    public EObject element() {
        return element;
    }

    @Override
    public void lead(EAttribute... attributes) {
        leading.addAll(List.of(attributes));
    }

    @Override
    public void group(Text title, List<EAttribute> attributes) {
        attributes.forEach(attribute -> groups.putIfAbsent(attribute, title));
    }

    @Override
    public void hide(EAttribute attribute) {
        hidden.add(attribute);
    }

    @Override
    public void suggest(EAttribute attribute, Supplier<List<Suggestion>> values) {
        suggestions.put(attribute, () -> ask(values, List.of()));
    }

    @Override
    public void pictures(Supplier<List<Picture>> more) {
        pictures.add(more);
    }

    @Override
    public void keyPicture(Supplier<Optional<Picture>> picture) {
        keyPicture = picture;
    }

    @Override
    public void pictureControls(Consumer<Composite> create) {
        pictureControls.add(create);
    }

    @Override
    public void derivations(Supplier<List<Derivation>> more) {
        calculated(() -> {
            List<Derivation> found = more.get();
            return () -> found;
        });
    }

    @Override
    public void calculated(Supplier<Supplier<List<Derivation>>> work) {
        derivations.add(work);
    }

    @Override
    public void button(Text label, Runnable action) {
        buttons.add(Map.entry(label, action));
    }

    @Override
    public void controls(Consumer<Composite> create) {
        controls.add(create);
    }

    @Override
    public void refresh() {
        refresh.run();
    }

    /** The fields in their order: the leading ones, the others, and last what only names the element. */
    List<Field> fields() {
        List<Text> titles = new ArrayList<>(groups.values());
        List<EAttribute> grouped = List.copyOf(groups.keySet());
        return Field.of(element.eClass()).stream()
                .filter(field -> !hidden.contains(field.attribute()))
                .sorted(Comparator.comparingInt((Field field) -> titles.indexOf(groups.get(field.attribute())))
                        .thenComparingInt(field -> grouped.indexOf(field.attribute()))
                        .thenComparingInt(field -> rank(field.attribute())))
                .toList();
    }

    /** The work that gives the contributed derivations and the generators', on any thread. */
    Supplier<List<Derivation>> allDerivations() {
        String id = Projects.placeOf(element);
        Results results = session.results();
        List<Supplier<List<Derivation>>> work = derivations.stream()
                .map(more -> Contributions.<Supplier<List<Derivation>>>ask(more, List::of))
                .toList();
        return () -> Stream.concat(
                        work.stream().flatMap(more -> ask(more, List.of()).stream()),
                        results.loads().derivations().stream()
                                .filter(derivation -> derivation.elements().contains(id)))
                .toList();
    }

    Optional<Picture> keyPicture() {
        return isValid() ? ask(keyPicture, Optional.empty()) : Optional.empty();
    }

    /** The contributed pictures, then the others of the derivations, each under a title of its own. */
    List<Picture> allPictures(List<Derivation> shown) {
        List<Picture> all = new ArrayList<>();
        if (isValid()) {
            pictures.forEach(more -> all.addAll(ask(more, List.of())));
        }
        Set<Object> known = new HashSet<>(all.stream().map(Picture::figure).toList());
        List<String> titles = shown.stream()
                .flatMap(derivation -> derivation.outcome().pictures().stream())
                .distinct()
                .map(picture -> picture.title().in(session.locale()))
                .toList();
        for (Derivation derivation : shown) {
            for (Picture picture : derivation.outcome().pictures()) {
                if (!known.add(picture.figure())) {
                    continue;
                }
                boolean alone = Collections.frequency(titles, picture.title().in(session.locale())) == 1;
                all.add(
                        alone
                                ? picture
                                : new Picture(Text.join(": ", derivation.title(), picture.title()), picture.figure()));
            }
        }
        return all;
    }

    private int rank(EAttribute attribute) {
        if (leading.contains(attribute)) {
            return leading.indexOf(attribute);
        }
        return leading.size() + (attribute.getEContainingClass() == ActionsPackage.Literals.ELEMENT ? 1 : 0);
    }

    private boolean isValid() {
        return Field.of(element.eClass()).stream()
                .allMatch(field -> field.validate(element).isEmpty());
    }

    private static <T> T ask(Supplier<T> supplier, T otherwise) {
        try {
            return supplier.get();
        } catch (Refusal namedAmongTheProblems) {
            return otherwise;
        }
    }
}
