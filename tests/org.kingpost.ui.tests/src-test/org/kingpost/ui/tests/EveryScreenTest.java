package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Menu;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.model.Element;
import org.kingpost.building.Projects;
import org.kingpost.building.Validation;
import org.kingpost.contributions.Extension;
import org.kingpost.workbench.internal.Addition;
import org.kingpost.workbench.internal.Tab;

/** Opens all that can be opened. A missing message shows as !key!, and an exception fails the test. */
class EveryScreenTest extends InTheHouse {
    private static final String MISSING = "![\\w.-]+!";

    @Test
    void eachEditorOfTheHouseOpensWithAllItsPicturesAndDerivations() {
        for (Element element : Projects.elements(window.session.project())) {
            window.select(element.getId());
            assertThat(window.find(org.eclipse.swt.widgets.Text.class, "field.id")
                            .getText())
                    .isEqualTo(element.getId());
            readAll("editor.pictures", "editor.picture");
            readAll("editor.derivations", "editor.derivation");
            assertThat(Stream.of("editor", "building", "calculation", "checks")
                            .map(view -> window.words("view." + view)))
                    .noneMatch(Pattern.compile(MISSING).asPredicate());
        }
    }

    @Test
    void eachElementThatCanBeAddedStartsWithValuesWithinTheirLimits() {
        window.add("OwnAction");
        window.add("Floor");
        String before = text();
        int added = 0;
        for (Addition addition : Addition.all()) {
            Optional<EObject> parent = addition.parent(window.session);
            if (parent.isPresent()) {
                addition.addTo(parent.get(), window.session);
                String name = addition.type().getName();
                assertThat(Validation.of(window.session.project())).as(name).isEmpty();
                assertThat(window.words("view.editor") + window.words("building"))
                        .as(name)
                        .doesNotContainPattern(MISSING);
                org.kingpost.workbench.internal.Application.commands()
                        .get("undo")
                        .run();
                assertThat(text()).as(name).isEqualTo(before);
                added++;
            }
        }
        assertThat(added).isGreaterThan(10);
    }

    @Test
    void eachTabMenuAndCalculatorHasItsWords() {
        for (Tab tab : Tab.all()) {
            window.showTab(tab.id());
        }
        window.showTab("combinations");
        readAll("combinations.tables", "combinations");
        for (int i = 0; i < window.find(Combo.class, "calculators").getItemCount(); i++) {
            window.choose("calculators", i);
            assertThat(window.words(
                            window.find(Combo.class, "calculators").getParent().getParent()))
                    .doesNotContainPattern(MISSING);
        }
        assertThat(window.words(window.shell()) + window.menuWords()).doesNotContainPattern(MISSING);
        // At 25 pixels each, so many fit a screen that is 768 high.
        assertThat(longest(window.find(org.eclipse.swt.widgets.ToolBar.class, "tools")
                        .getMenu()))
                .isLessThanOrEqualTo(28);
    }

    private static int longest(Menu menu) {
        return Arrays.stream(menu.getItems())
                .filter(item -> item.getMenu() != null)
                .mapToInt(item -> longest(item.getMenu()))
                .reduce(menu.getItemCount(), Math::max);
    }

    /** A general frame's rows are in its tables, and the copies of materials in the catalogue's tab. */
    @Test
    void eachClassThatAFileCanHoldCanBeAdded() {
        Set<EClass> addable = Addition.all().stream().map(Addition::type).collect(Collectors.toSet());

        List<String> others = classes()
                .filter(type -> !addable.contains(type))
                .map(EClass::getName)
                .toList();

        assertThat(others)
                .containsExactlyInAnyOrder(
                        "Project",
                        "MaterialCopy",
                        "MaterialValue",
                        "FrameNode",
                        "FrameSection",
                        "FrameMember",
                        "FrameLoad");
    }

    /** All that a file can hold. */
    static Stream<EClass> classes() {
        return Extension.all("org.eclipse.emf.ecore.generated_package").stream()
                .map(model -> model.attribute("uri"))
                .filter(uri -> uri.startsWith("urn:kingpost:"))
                .flatMap(uri -> EPackage.Registry.INSTANCE.getEPackage(uri).getEClassifiers().stream())
                .filter(classifier -> classifier instanceof EClass type && !type.isAbstract())
                .map(EClass.class::cast);
    }

    private void readAll(String list, String shown) {
        for (int i = 0; i < window.find(Combo.class, list).getItemCount(); i++) {
            window.choose(list, i);
            assertThat(window.words(shown)).isNotBlank().doesNotContainPattern(MISSING);
        }
    }
}
