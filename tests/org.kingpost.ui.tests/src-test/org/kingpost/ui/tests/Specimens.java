package org.kingpost.ui.tests;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Project;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.internal.Addition;

/** Opens the editor of one element of each class. */
final class Specimens {
    /** The positions of the purlin roof that suit a detail better than the middle purlins do. */
    private static final Map<String, String> SUITED =
            Map.of("HeldRibs", "R1", "StressedSkin", "R1", "JointedColumn", "C1");

    /** They are added even if an example has shown them, for the sake of what goes into them. */
    private static final Set<String> HOLDERS = Set.of("OwnAction", "Floor", "Body");

    final Set<EClass> seen = new HashSet<>();
    private final Window window;
    private final Consumer<EObject> visit;

    Specimens(Window window, Consumer<EObject> visit) {
        this.window = window;
        this.visit = visit;
    }

    /** Those that the open project has. */
    void present() {
        Project project = window.session.project();
        Stream.of(List.of(project), Projects.elements(project), project.getMaterials())
                .<EObject>flatMap(List::stream)
                .filter(element -> seen.add(element.eClass()))
                .forEach(element -> {
                    window.session.select(Selection.of(element));
                    window.settle();
                    visit.accept(element);
                });
    }

    /** The others, as they are added to the purlin roof. Each stays while those that need it are added. */
    void added() {
        added(Set.of());
    }

    private void added(Set<EClass> possibleBefore) {
        List<Addition> possible = Addition.all().stream()
                .filter(addition -> addition.parent(window.session).isPresent())
                .toList();
        Selection around = window.session.selection();
        for (Addition addition : possible) {
            if (!possibleBefore.contains(addition.type())
                    && (!seen.contains(addition.type())
                            || possibleBefore.isEmpty()
                                    && HOLDERS.contains(addition.type().getName()))) {
                window.session.select(
                        possibleBefore.isEmpty()
                                ? Selection.of(Projects.find(
                                                window.session.project(),
                                                SUITED.getOrDefault(
                                                        addition.type().getName(), "P2"))
                                        .orElseThrow())
                                : around);
                addition.addTo(addition.parent(window.session).orElseThrow(), window.session);
                Selection own = window.session.selection();
                present();
                window.session.select(own);
                added(possible.stream().map(Addition::type).collect(Collectors.toSet()));
                window.start("undo");
                // A new detail is fitted to the members of the last run.
                if (window.session.results().positions().stream()
                        .anyMatch(position -> position.members().isEmpty())) {
                    window.settle();
                }
            }
        }
    }
}
