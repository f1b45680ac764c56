package org.kingpost.actions.snow.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.kingpost.actions.AreaLoad;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.Loads;
import org.kingpost.actions.Scene;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.model.ActionsFactory;
import org.kingpost.actions.model.Body;
import org.kingpost.actions.model.Shape;
import org.kingpost.actions.model.ShapeCondition;
import org.kingpost.actions.model.Site;
import org.kingpost.actions.snow.SnowAnnex;
import org.kingpost.actions.snow.de.GermanSnow;
import org.kingpost.actions.snow.en.RecommendedSnow;
import org.kingpost.actions.snow.model.SnowFactory;
import org.kingpost.actions.snow.model.SnowPackage;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;

/** A project for a test. Elements are written as {@code key=value} words. */
final class SnowProject {
    private final Site site = ActionsFactory.eINSTANCE.createSite();
    private final List<Shape> shapes = new ArrayList<>();
    private SnowAnnex annex = new GermanSnow();

    /** A site with this snow; with none if the words are empty. */
    SnowProject(double altitude, String snow) {
        site.setId("site");
        site.setAltitude(altitude);
        if (!snow.isEmpty()) {
            site.getConditions().add(filled(SnowFactory.eINSTANCE.createSnow(), "id=snow " + snow));
        }
    }

    /** A site on which each load equals its shape coefficient. */
    static SnowProject ofUnitLoad() {
        return new SnowProject(100, "groundLoad=1");
    }

    SnowProject recommended() {
        annex = new RecommendedSnow();
        return this;
    }

    /** Adds a body, which is called B1, B2 and so on; it is 10 m wide and 20 m long unless the words say otherwise. */
    SnowProject body(String words) {
        shapes.add(filled(
                ActionsFactory.eINSTANCE.createBody(),
                "width=10 length=20 eaves=5 id=B" + (shapes.size() + 1) + " " + words));
        return this;
    }

    /** Adds a floor field of 4 by 4 m, at a level of 3 m unless the words say otherwise. */
    SnowProject floor(String words) {
        shapes.add(filled(ActionsFactory.eINSTANCE.createFloor(), "width=4 length=4 level=3 " + words));
        return this;
    }

    /** Adds a condition to the last shape; it is called as its class unless the words say otherwise. */
    SnowProject with(String type, String words) {
        var condition =
                (ShapeCondition) SnowFactory.eINSTANCE.create((EClass) SnowPackage.eINSTANCE.getEClassifier(type));
        shapes.get(shapes.size() - 1).getConditions().add(filled(condition, "id=" + type + " " + words));
        return this;
    }

    SnowProject well(String words) {
        shapes.get(shapes.size() - 1)
                .getConditions()
                .add(filled(ActionsFactory.eINSTANCE.createWell(), "id=well " + words));
        return this;
    }

    Hull hull() {
        return Hull.of((Body) shapes.get(0));
    }

    Loads loads() {
        Loads.Builder loads = new Loads.Builder();
        try {
            new SnowGenerator().generate(new Scene("", site, shapes), () -> annex, loads);
        } catch (Refusal refusal) {
            refusal.problems().forEach(loads::add);
        }
        return loads.build();
    }

    /** Place and field of each error. */
    List<String> errors() {
        return loads().problems().stream()
                .filter(Problem::isError)
                .map(problem -> problem.where() + "." + problem.field())
                .toList();
    }

    List<String> cases() {
        return loads().loadCases().stream().map(LoadCase::id).toList();
    }

    /** Asserts the first body's loads at points given as x, y, load, x, y, load and so on. */
    void expect(String loadCase, double... points) {
        Loads loads = loads();
        for (int i = 0; i < points.length; i += 3) {
            assertThat(at(loads, loadCase, new Point(points[i], points[i + 1])))
                    .as("%s at %s, %s", loadCase, points[i], points[i + 1])
                    .isCloseTo(points[i + 2], within(1e-4));
        }
    }

    /** The first body's load at a point of its plan, which exactly one patch must cover. */
    static double at(Loads loads, String loadCase, Point near) {
        Point point = near.plus(1e-7, 3e-7);
        List<AreaLoad> covering = of(loads, loadCase).stream()
                .filter(load -> contains(load.area(), point))
                .toList();
        assertThat(covering).hasSize(1);
        return covering.get(0).value().at(point);
    }

    static List<AreaLoad> of(Loads loads, String loadCase) {
        return loads.areaLoads().stream()
                .filter(load ->
                        load.face().shape().equals("B1") && load.loadCase().id().equals(loadCase))
                .toList();
    }

    static double total(Loads loads, String loadCase) {
        return -of(loads, loadCase).stream()
                .mapToDouble(load -> load.resultant().force().z())
                .sum();
    }

    private static boolean contains(Polygon polygon, Point point) {
        List<Point> corners = polygon.corners();
        return IntStream.range(0, corners.size()).allMatch(i -> {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x()) > -1e-11;
        });
    }

    private static <T extends EObject> T filled(T element, String words) {
        for (String word : words.strip().split(" +")) {
            var attribute = (EAttribute) element.eClass().getEStructuralFeature(word.split("=")[0]);
            element.eSet(attribute, Field.of(attribute).parse(word.split("=")[1]));
        }
        return element;
    }
}
