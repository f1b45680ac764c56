package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.fields.Field;
import org.kingpost.building.Projects;
import org.kingpost.building.model.MaterialValue;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Engine;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Snapshot;
import org.kingpost.formula.Refusal;

/** One engine follows a long row of seeded edits, and must say after each exactly what a new engine says. */
class EditsTest {
    private final Fuzz fuzz = new Fuzz();

    @Test
    void aBuildingWithWallsAndFloors() {
        follow(Block.plain(2, 6, 7).project(), Fuzz.rounds(20, 200));
    }

    @Test
    void everyExample() {
        follow(House.example("purlin-roof"), Fuzz.rounds(5, 60));
        for (String name : List.of("house", "plate-house", "carport")) {
            follow(House.example(name), Fuzz.rounds(0, 40));
        }
        for (String name : List.of("hipped-house", "kingpost-truss", "hall")) {
            follow(House.example(name), Fuzz.rounds(0, 8));
        }
    }

    @Test
    void aLoadCaseThatKeepsItsNameAndChangesItsAction() {
        Project project = House.of("""
                <positions xsi:type="positions:TimberBeam" id="B" x1="0" y1="0" x2="4" y2="0" level="3" b="100" h="240" grade="C24"/>
                <supports id="A" under="B" bearing="100"/>
                <actions id="Q" category="a"><loadCases id="Q1">
                <loads xsi:type="actions:OwnLineLoad" id="q" position="B" value="3"/></loadCases></actions>""");
        Engine engine = new Engine();
        Results dwelling = engine.calculate(Snapshot.of(project));
        Results store = engine.calculate(Snapshot.of(House.set(project, "Q.category=e")));

        // The same load lasts long in a store: k_mod falls from 0.8 to 0.7.
        assertThat(House.verdict(store, "B", "bending").utilisation())
                .isCloseTo(House.verdict(dwelling, "B", "bending").utilisation() * 0.8 / 0.7, within(1e-9));
    }

    @Test
    void aCancelledRunLeavesNothingBehindThatIsWrong() {
        Project project = Block.plain(2, 6, 7).project();
        Engine engine = new Engine();
        engine.calculate(Snapshot.of(project));
        Projects.set(project, "site.altitude", "700");
        AtomicInteger tasks = new AtomicInteger();

        assertThatThrownBy(() -> engine.calculate(Snapshot.of(project), () -> tasks.incrementAndGet() > 20))
                .isInstanceOf(CancellationException.class);
        assertThat(Everything.in(engine.calculate(Snapshot.of(project))))
                .isEqualTo(Everything.in(House.calculate(project)));
    }

    /** An edit that spoils the project is taken back, as a user would, and so is every third other. */
    private void follow(Project start, int edits) {
        Engine engine = new Engine();
        Project project = start;
        for (int i = 0; i < edits; i++) {
            Project edited = EcoreUtil.copy(project);
            String edit = edit(edited);
            Results fresh = House.calculate(edited);
            if (i == 0) {
                assertThat(House.errors(engine.calculate(Snapshot.of(project)))).isEmpty();
            }
            assertThat(Everything.in(engine.calculate(Snapshot.of(edited))))
                    .as("%s, edit %d: %s", start.getName(), i, edit)
                    .isEqualTo(Everything.in(fresh));
            project = House.errors(fresh).isEmpty() && fuzz.below(3) > 0 ? edited : project;
        }
    }

    private String edit(Project project) {
        EObject part = fuzz.pick(Projects.contents(project).stream()
                .filter(each -> !(each instanceof MaterialValue) || fuzz.below(10) == 0)
                .toList());
        String place = Projects.placeOf(part);
        List<Field> fields = Field.of(part.eClass()).stream()
                .filter(field -> field.appliesTo(part))
                .toList();
        if (part != project && (fields.isEmpty() || fuzz.below(10) == 0)) {
            EcoreUtil.remove(part);
            return place + " removed";
        }
        Field field = fuzz.pick(fields);
        String typed =
                switch (field.key().kind()) {
                    case FLAG -> String.valueOf(!Boolean.TRUE.equals(part.eGet(field.attribute())));
                    case CHOICE -> fuzz.pick(field.key().choices());
                    case TEXT -> field.refersTo().equals("Material") ? fuzz.pick(List.of("C30", "GL24h")) : "other";
                    case NUMBER ->
                        String.valueOf(
                                field.number(part).orElse(0) == 0
                                        ? 0.5
                                        : (Double) part.eGet(field.attribute()) * fuzz.pick(List.of(0.8, 1.25)));
                    default -> String.valueOf(1 + fuzz.below(3));
                };
        try {
            part.eSet(field.attribute(), field.read(typed));
        } catch (Refusal unreadable) {
            return edit(project);
        }
        return place + "." + field.key().name() + " = " + typed;
    }
}
