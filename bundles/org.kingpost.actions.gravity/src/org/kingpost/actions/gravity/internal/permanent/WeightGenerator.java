package org.kingpost.actions.gravity.internal.permanent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.kingpost.actions.AreaLoad;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.LoadGenerator;
import org.kingpost.actions.Loads;
import org.kingpost.actions.Scene;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Linear;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.gravity.internal.Surfaces;
import org.kingpost.actions.gravity.model.BuildUp;
import org.kingpost.actions.model.Body;
import org.kingpost.actions.model.Shape;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/** Lays the build-ups on the faces of bodies and floors. */
public final class WeightGenerator implements LoadGenerator {
    private static final Messages TEXT = Messages.of(WeightGenerator.class);

    @Override
    public void generate(Scene scene, Loads.Builder loads) {
        for (Shape shape : scene.shapes()) {
            if (Surfaces.takesLoads(shape)) {
                Surfaces.attempt(shape, loads, () -> cover(shape, loads));
            } else {
                Surfaces.refuseMisplaced(shape, BuildUp.class, loads);
            }
        }
    }

    private static void cover(Shape shape, Loads.Builder loads) {
        List<Face> top = Surfaces.top(shape);
        List<Face> walls = Surfaces.walls(shape);
        Map<String, String> covered = new HashMap<>();
        for (BuildUp buildUp : Scene.all(shape, BuildUp.class)) {
            Surfaces.attempt(buildUp, loads, () -> {
                List<Face> faces = facesOf(buildUp, shape, isOnWalls(buildUp) ? walls : top);
                claim(buildUp, faces, covered);
                lay(buildUp, shape, faces, loads);
            });
        }
        List<Face> carried = new ArrayList<>("none".equalsIgnoreCase(shape.getCarried()) ? List.of() : top);
        if ("all".equalsIgnoreCase(shape.getCarried())) {
            carried.addAll(walls);
        }
        List<Text> bare = carried.stream()
                .filter(face -> !covered.containsKey(face.id()))
                .map(Face::title)
                .toList();
        if (!bare.isEmpty()) {
            throw new Refusal("carried", TEXT.get("build-up.missing", bare));
        }
    }

    private static boolean isOnWalls(BuildUp buildUp) {
        return "walls".equalsIgnoreCase(buildUp.getOn());
    }

    private static List<Face> facesOf(BuildUp buildUp, Shape shape, List<Face> candidates) {
        if (candidates.isEmpty()) {
            throw new Refusal("on", TEXT.get("build-up.no-walls", shape.getId()));
        }
        String named = Objects.toString(buildUp.getFaces(), "").strip().toLowerCase(Locale.ROOT);
        if (named.isEmpty()) {
            return candidates;
        }
        List<String> wanted = List.of(named.split("[\\s,;+]+", -1));
        List<String> known = candidates.stream().map(Face::id).toList();
        for (String id : wanted) {
            if (!known.contains(id)) {
                throw new Refusal(
                        "faces",
                        TEXT.get(
                                "build-up.unknown-face",
                                id,
                                candidates.stream().map(Face::title).toList()));
            }
        }
        return candidates.stream().filter(face -> wanted.contains(face.id())).toList();
    }

    private static void claim(BuildUp buildUp, List<Face> faces, Map<String, String> covered) {
        for (Face face : faces) {
            String other = covered.putIfAbsent(face.id(), buildUp.getId());
            if (other != null) {
                throw new Refusal("faces", TEXT.get("build-up.twice", face.title(), other));
            }
        }
    }

    private static void lay(BuildUp buildUp, Shape shape, List<Face> faces, Loads.Builder loads) {
        List<LayerInput> layers =
                buildUp.getLayers().stream().map(LayerInput::of).toList();
        Optional<Body> roofed =
                shape instanceof Body body && !isOnWalls(buildUp) ? Optional.of(body) : Optional.empty();
        for (LayerInput layer : layers) {
            if (roofed.isEmpty() && !layer.overhang().isEmpty()) {
                throw new Refusal(layer.id(), "overhang", TEXT.get("layer.no-overhang"));
            }
        }
        Optional<Body> overhanging = roofed.filter(body -> body.getEavesOverhang() > 0 || body.getGableOverhang() > 0);
        BuildUpWeight weight = new BuildUpWeight(layers, overhanging.isPresent());
        Text label = Text.of(Surfaces.nameOf(buildUp));
        for (Face face : faces) {
            for (Polygon part : face.parts()) {
                Polygon within = overhanging
                        .map(body -> part.betweenX(0, body.getWidth()).betweenY(0, body.getLength()))
                        .orElse(part);
                add(loads, face, within, weight.upper(false), weight.lower(false), label);
                for (Polygon strip :
                        overhanging.map(body -> beyondWalls(part, body)).orElse(List.of())) {
                    add(
                            loads,
                            face,
                            strip,
                            weight.upper(true),
                            weight.lower(true),
                            TEXT.get("build-up.overhang", label));
                }
            }
        }
        List<String> elements = new ArrayList<>(List.of(buildUp.getId(), shape.getId()));
        layers.forEach(layer -> elements.add(layer.id()));
        Text title = TEXT.get("build-up.title", label, Surfaces.nameOf(shape));
        loads.add(new Derivation(
                List.copyOf(elements), title, weight.outcome(weight.sheet().trace())));
    }

    private static List<Polygon> beyondWalls(Polygon part, Body body) {
        Polygon between = part.betweenX(0, body.getWidth());
        return List.of(
                part.where(new Linear(0, -1, 0)),
                part.where(new Linear(-body.getWidth(), 1, 0)),
                between.where(new Linear(0, 0, -1)),
                between.where(new Linear(-body.getLength(), 0, 1)));
    }

    private static void add(Loads.Builder loads, Face face, Polygon area, double upper, double lower, Text label) {
        if (area.isEmpty()) {
            return;
        }
        loads.add(AreaLoad.weight(LoadCase.WEIGHT, face, area, lower, label));
        if (upper > lower) {
            loads.add(AreaLoad.weight(LoadCase.SURPLUS_WEIGHT, face, area, upper - lower, label));
        }
    }
}
