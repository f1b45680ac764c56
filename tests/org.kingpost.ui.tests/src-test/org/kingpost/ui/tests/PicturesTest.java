package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.fields.Field;
import org.kingpost.calculation.Status;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Key;

class PicturesTest extends Watched {
    /** They are rows of a table in the editor of what holds them. */
    private static final Set<String> ROWS =
            Set.of("MaterialValue", "FrameNode", "FrameSection", "FrameMember", "FrameLoad");

    /**
     * The first four have no field that could be drawn, and Forks has only a resistance. The next three are drawn from texts, which
     * this test does not vary. The last two are refused on the purlin roof, and show its section.
     */
    private static final Set<String> STILL = Set.of(
            "Project",
            "MaterialCopy",
            "FloorSnow",
            "WindByHand",
            "Forks",
            "OwnLoadCase",
            "Stock",
            "Separation",
            "StressedSkin",
            "LayeredBeam");

    private boolean changesThePicture(EObject element, Field field) {
        Optional<Object> other = field.appliesTo(element) ? otherValue(element, field) : Optional.empty();
        if (other.isEmpty()) {
            return false;
        }
        List<Mark> before = window.marks();
        window.session.change(field.label(), () -> element.eSet(field.attribute(), other.get()));
        window.settle();
        boolean changed = !window.marks().isEmpty() && !window.marks().equals(before);
        window.command("undo");
        return changed;
    }

    /** Another choice or state, or a number near the one that it has. */
    private static Optional<Object> otherValue(EObject element, Field field) {
        Object value = element.eGet(field.attribute());
        if (value instanceof Boolean state) {
            return Optional.of(!state);
        }
        if (field.key().kind() == Key.Kind.NUMBER) {
            double number = value == null ? 0 : (Double) value;
            return Stream.of(0.9 * number, 1.1 * number, 2.0)
                    .filter(each -> each != number && field.key().range().contains(each))
                    .findFirst()
                    .map(Object.class::cast);
        }
        return field.key().choices().stream()
                .filter(choice -> !choice.equals(value))
                .findFirst()
                .map(Object.class::cast);
    }

    /** It calculates once for each class, and so runs only with {@code releng/test --all}. */
    @Test
    void theEditorOfEveryClassHasAPictureThatChangesWithIt() {
        org.junit.jupiter.api.Assumptions.assumeTrue(Boolean.getBoolean("kingpost.all"));
        List<String> bare = new ArrayList<>();
        List<String> still = new ArrayList<>();
        Specimens specimens = new Specimens(window, element -> {
            if (window.marks().stream().allMatch(Mark.Label.class::isInstance)) {
                bare.add(element.eClass().getName());
            } else if (Field.of(element.eClass()).stream()
                    .sorted(Comparator.comparing(field -> field.attribute().getEContainingClass() != element.eClass()))
                    .noneMatch(field -> changesThePicture(element, field))) {
                still.add(element.eClass().getName());
            }
        });
        specimens.present();
        specimens.added();
        assertThat(bare).isEmpty();
        assertThat(still).isSubsetOf(STILL);
        assertThat(EveryScreenTest.classes()
                        .filter(type -> !specimens.seen.contains(type))
                        .map(EClass::getName))
                .containsExactlyInAnyOrderElementsOf(ROWS);
    }

    /** EN 1990 Tables A1.2(B) and B.3: 1.35 · 1.1 = 1.485, and 1.5 · 1.1 = 1.65. */
    @Test
    void theFactorsFollowTheConsequenceClass() {
        window.select("basis");
        assertThat(window.words("editor.picture").lines()).contains("1.35", "1.5");
        window.choose("field.consequenceClass", "CC3");
        assertThat(window.words("editor.picture").lines())
                .contains("1.485", "1.65")
                .doesNotContain("1.35");
    }

    /** EN 1990 Table A1.1 for storage: ψ = 1.0, 0.9 and 0.8. */
    @Test
    void anOwnActionShowsItsFactorsAndACombinationItsTerms() {
        window.add("OwnAction");
        window.choose("field.category", "E:");
        assertThat(window.words("editor.picture").lines()).containsSubsequence("1", "ψ_0", "0.9", "ψ_1", "0.8", "ψ_2");
        window.add("OwnCombination");
        window.enter("formula", "1.2 G + 0.75 S1");
        assertThat(window.words("editor.picture").lines()).containsSubsequence("1.2", "G", "0.75", "S1");
        window.enter("formula", "1.2 X");
        assertThat(window.words("editor.picture")).isEqualTo("✗ 1.2 X");
    }

    /** A joint 250 mm from the edge of a purlin that is 220 mm deep. */
    @Test
    void aRefusedConnectionIsDrawnWithWhatIsWrongMarked() {
        window.select("P2");
        window.add("CrossJoint");
        window.enter("x", "0.8");
        window.enter("h_e", "250");
        assertThat(window.session.results().position("P2").orElseThrow().status())
                .isEqualTo(Status.NOT_VERIFIED);
        assertThat(window.words("editor.picture"))
                .contains("✗ h_e = 250", "h = 220", "✗ Not verified; see:\nFarthest row");
    }
}
