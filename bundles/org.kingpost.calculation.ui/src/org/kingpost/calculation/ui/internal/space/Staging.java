package org.kingpost.calculation.ui.internal.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Color;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.Situation;
import org.kingpost.actions.combination.Term;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.actions.model.Body;
import org.kingpost.actions.model.Floor;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.MemberResult;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.bracing.WallForces;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.paint.Palette;

/**
 * Puts results on a stage.
 *
 * @param cases whose loads or deflections are shown
 * @param cut members that begin above this level, or stand on it, are left out
 */
public record Staging(Results results, Mode mode, List<LoadCase> cases, double cut) {
    private static final Messages TEXT = Messages.of(Staging.class);
    private static final int TIMBER = 0xe2bb85;
    private static final int OTHER = 0x8d99a8;
    private static final int UNKNOWN = 0xc4c8ce;
    private static final int SEGMENTS = 16;

    /** What is shown of the members. */
    public enum Mode {
        UTILISATION,
        MATERIAL,
        LOADS,
        DEFLECTION
    }

    /** The faces of a project's shapes, where they help. */
    List<Face> hulls(Project project) {
        boolean bare = results.positions().stream()
                .allMatch(position -> position.members().isEmpty());
        return bare || mode == Mode.LOADS
                ? project.getShapes().stream()
                        .flatMap(shape -> faces(shape).stream())
                        .toList()
                : List.of();
    }

    /** The stage, with some faces as veils. It can be made on any thread. */
    public Stage stage(List<Face> hulls) {
        Stage stage = new Stage();
        results.positions().stream()
                .flatMap(position -> position.members().stream())
                .forEach(member -> {
                    stage.include(member.start());
                    stage.include(member.end());
                });
        veil(hulls, stage);
        Map<String, List<Vector3>> moved = mode == Mode.DEFLECTION ? movements(stage) : Map.of();
        for (PositionResult position : results.positions()) {
            Map<String, Double> utilisations = utilisations(position);
            position.members().stream().filter(this::isShown).forEach(member -> {
                double utilisation = utilisations.getOrDefault(member.id(), Double.NaN);
                boolean judged = mode == Mode.UTILISATION;
                int colour = member.profile().material().values().isEmpty()
                        ? OTHER
                        : !judged
                                ? TIMBER
                                : Double.isNaN(utilisation) ? UNKNOWN : rgb(Palette.ofUtilisation(utilisation));
                stage.add(
                        member,
                        line(
                                member,
                                moved.getOrDefault(
                                        member.id(),
                                        Collections.nCopies(
                                                member.profile().varies() ? SEGMENTS + 1 : 2, Vector3.ZERO))),
                        colour,
                        judged && utilisation > 1);
            });
        }
        results.walls().stream()
                .map(WallForces::wall)
                .filter(wall -> isShown(wall.first()))
                .forEach(wall -> stage.veils.add(new Stage.Veil(
                        List.of(
                                wall.first().start(),
                                wall.last().start(),
                                wall.last().end(),
                                wall.first().end()),
                        TIMBER,
                        0.2)));
        if (mode == Mode.LOADS) {
            new LoadArrows(results, cases, cut, stage).draw();
        }
        return stage;
    }

    /** Each member's highest utilisation; nothing for a position that was not verified. */
    static Map<String, Double> utilisations(PositionResult position) {
        return position.status() == Status.NOT_VERIFIED
                ? Map.of()
                : Stream.concat(
                                position.verdicts().stream(),
                                position.solved().stream().flatMap(member -> member.verdicts().stream()))
                        .collect(Collectors.toMap(Verdict::member, Verdict::utilisation, Math::max));
    }

    static int rgb(Color colour) {
        return colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue();
    }

    private boolean isShown(Member member) {
        double low = Math.min(member.start().z(), member.end().z());
        boolean level = Math.abs(member.axis().z()) < 1e-6 && member.role() != Member.Role.SOLE_PLATE;
        return low < cut + (level ? 1e-3 : -1e-3);
    }

    /** The calculation's axes meet in one point; here what lies on top is drawn on top. */
    private static List<Vector3> line(Member member, List<Vector3> movements) {
        double lift =
                switch (member.role()) {
                    case RIB, HEADER, HIP, SOLE_PLATE -> 0.5;
                    case BEAM, TOP_PLATE, LINTEL -> -0.5;
                    default -> 0;
                };
        Vector3 offset = member.up().times(lift * member.profile().h());
        return IntStream.range(0, movements.size())
                .mapToObj(i -> member.at(member.length() * i / (movements.size() - 1))
                        .plus(offset)
                        .plus(movements.get(i)))
                .toList();
    }

    /** How points along each member move, enlarged so that the greatest movement can be seen. */
    private Map<String, List<Vector3>> movements(Stage stage) {
        Map<String, List<Vector3>> movements = new HashMap<>();
        double greatest = 0;
        Optional<Stage.Tag> tag = Optional.empty();
        for (MemberResult solved : results.positions().stream()
                .flatMap(position -> position.solved().stream())
                .toList()) {
            Member member = solved.beam().member();
            List<Vector3> own = isShown(member) ? movements(solved.beam()) : List.of();
            for (int i = 0; i < own.size(); i++) {
                if (own.get(i).length() > greatest) {
                    greatest = own.get(i).length();
                    tag = Optional.of(new Stage.Tag(
                            member.at(member.length() * i / (own.size() - 1)),
                            Text.join("  ", member.id(), Quantity.of(greatest, "mm")),
                            Ink.ACCENT,
                            () -> Optional.of(Reason.of(
                                    new Combination(
                                            Situation.CHARACTERISTIC,
                                            cases.stream()
                                                    .filter(solved.beam().cases()::contains)
                                                    .map(each -> new Term(each, 1))
                                                    .toList(),
                                            LoadDuration.PERMANENT),
                                    member.id(),
                                    results))));
                }
            }
            movements.put(member.id(), own);
        }
        if (greatest < 1e-7) {
            stage.legend = TEXT.get("space.unmoved");
            return Map.of();
        }
        double wanted = stage.radius() / 22 / greatest;
        double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
        double factor = Math.floor(wanted / decade) * decade;
        tag.ifPresent(stage.tags::add);
        stage.legend = TEXT.get("space.enlarged", factor);
        movements.replaceAll((member, own) ->
                own.stream().map(movement -> movement.times(factor)).toList());
        return movements;
    }

    private List<Vector3> movements(Beam beam) {
        Member member = beam.member();
        Vector3 side = member.up().cross(member.axis());
        int segments = member.role().isUpright()
                ? SEGMENTS / 2
                : SEGMENTS * Math.min(3, (beam.spans().size() + 1) / 2);
        List<Vector3> movements = new ArrayList<>(Collections.nCopies(segments + 1, Vector3.ZERO));
        double[] six = new double[6];
        for (int index : cases.stream()
                .mapToInt(beam.cases()::indexOf)
                .filter(index -> index >= 0)
                .toArray()) {
            for (int i = 0; i <= segments; i++) {
                beam.solution().displacement(index, Math.min(member.length(), member.length() * i / segments), six);
                movements.set(
                        i,
                        movements
                                .get(i)
                                .plus(member.axis().times(six[0]))
                                .plus(side.times(six[1]))
                                .plus(member.up().times(six[2])));
            }
        }
        return movements;
    }

    private static List<Face> faces(EObject shape) {
        if (Field.of(shape.eClass()).stream()
                .anyMatch(field -> !field.validate(shape).isEmpty())) {
            return List.of();
        }
        List<Face> faces = new ArrayList<>();
        try {
            if (shape instanceof Body body) {
                faces.addAll(Hull.of(body).roof());
                faces.addAll(Hull.of(body).walls());
            } else if (shape instanceof Floor floor) {
                faces.add(Face.of(floor));
            }
        } catch (Refusal namedAmongTheProblems) {
            return List.of();
        }
        return faces;
    }

    private void veil(List<Face> faces, Stage stage) {
        int ink = rgb(Palette.STALE);
        for (Face face : faces) {
            for (Polygon part : face.parts()) {
                List<Vector3> corners = part.corners().stream().map(face::at).toList();
                corners.forEach(stage::include);
                if (corners.stream().allMatch(corner -> corner.z() < cut + 1e-3)) {
                    stage.veils.add(new Stage.Veil(
                            corners,
                            face.normal().z() > 0.01 ? TIMBER : ink,
                            results.positions().isEmpty() ? 0.25 : 0.05));
                    IntStream.range(0, corners.size())
                            .forEach(i -> stage.strokes.add(new Stage.Stroke(
                                    corners.get(i), corners.get((i + 1) % corners.size()), ink, false)));
                }
            }
        }
    }
}
