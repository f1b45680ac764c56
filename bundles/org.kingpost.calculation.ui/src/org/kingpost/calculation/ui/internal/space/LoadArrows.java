package org.kingpost.calculation.ui.internal.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kingpost.actions.AreaLoad;
import org.kingpost.actions.LineLoad;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.paint.Palette;

/** Draws the loads of some load cases where they are applied, as blocks that are as high as the load is great. */
record LoadArrows(Results results, List<LoadCase> cases, double cut, Stage stage) {
    private static final Messages TEXT = Messages.of(LoadArrows.class);
    /** The height of the greatest load, in radii of the stage. */
    private static final double HEIGHT = 0.14;

    /** A load at each of some points: the corners of an area, the ends of a line, or one point. */
    private record Block(
            List<Vector3> points,
            List<Vector3> loads,
            Vector3 outward,
            String unit,
            Supplier<Optional<Reason>> reason) {
        double greatest() {
            return loads.stream().mapToDouble(Vector3::length).max().orElse(0);
        }

        Block plus(Block other) {
            return new Block(
                    points,
                    IntStream.range(0, loads.size())
                            .mapToObj(i -> loads.get(i).plus(other.loads.get(i)))
                            .toList(),
                    outward,
                    unit,
                    reason);
        }
    }

    void draw() {
        Map<List<Vector3>, Block> blocks = new LinkedHashMap<>();
        blocks().stream()
                .filter(block -> block.points.stream().allMatch(point -> point.z() < cut + 1e-3))
                .forEach(block -> blocks.merge(block.points, block, Block::plus));
        double greatest =
                blocks.values().stream().mapToDouble(Block::greatest).max().orElse(0);
        stage.legend = TEXT.get(greatest > 0 ? "space.characteristic" : "space.unloaded");
        blocks.values().stream()
                .filter(block -> block.greatest() > 1e-6)
                .sorted(Comparator.comparingDouble(block -> -block.greatest()))
                .forEach(block -> draw(block, HEIGHT * stage.radius() / greatest));
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (AreaLoad load : results.loads().areaLoads()) {
            if (cases.contains(load.loadCase())) {
                List<Point> corners = load.area().corners();
                blocks.add(new Block(
                        corners.stream().map(load.face()::at).toList(),
                        corners.stream()
                                .map(corner ->
                                        load.force().unit().times(load.value().at(corner)))
                                .toList(),
                        load.face().normal(),
                        "kN/m²",
                        () -> Optional.of(Reason.ofGenerated(load.loadCase(), load.label(), results))));
            }
        }
        for (LineLoad load : results.loads().lineLoads()) {
            if (cases.contains(load.loadCase()) && !load.local()) {
                blocks.add(new Block(
                        List.of(load.face().at(load.start()), load.face().at(load.end())),
                        List.of(load.force(), load.force()),
                        load.face().normal(),
                        "kN/m",
                        () -> Optional.of(Reason.ofGenerated(load.loadCase(), load.label(), results))));
            }
        }
        if (blocks.isEmpty()) {
            results.positions()
                    .forEach(position -> position.solved().forEach(solved -> entered(solved.beam(), blocks)));
        }
        return blocks;
    }

    /** The loads that the engineer has put on a member itself, as against those that come from another. */
    private void entered(Beam beam, List<Block> blocks) {
        Member member = beam.member();
        Supplier<Optional<Reason>> reason = () -> Reason.ofLoadsOn(member.id(), results);
        cases.stream()
                .flatMap(loadCase -> beam.loads().getOrDefault(loadCase, List.of()).stream())
                .filter(load -> results.position(load.origin().in(Locale.ROOT).replaceFirst("\\.\\d+$", ""))
                        .isEmpty())
                .forEach(load -> {
                    if (load instanceof MemberLoad.Point point) {
                        blocks.add(new Block(
                                List.of(member.at(point.at())), List.of(point.force()), Vector3.ZERO, "kN", reason));
                    } else if (load instanceof MemberLoad.Spread line) {
                        blocks.add(new Block(
                                List.of(member.at(line.from()), member.at(line.to())),
                                List.of(line.first(), line.last()),
                                Vector3.ZERO,
                                "kN/m",
                                reason));
                    }
                });
    }

    private void draw(Block block, double scale) {
        Vector3 sum = block.loads.stream().reduce(Vector3.ZERO, Vector3::plus);
        boolean sucks = sum.dot(block.outward) > 0;
        Ink ink =
                switch (cases.get(0).action().category().kind()) {
                    case PERMANENT -> Ink.PERMANENT;
                    case SNOW -> Ink.SNOW;
                    case WIND -> sucks ? Ink.SUCTION : Ink.PRESSURE;
                    default -> Ink.IMPOSED;
                };
        int colour = Staging.rgb(Palette.of(ink));
        int count = block.points.size();
        List<Vector3> feet =
                block.points.stream().map(block.outward.times(0.25)::plus).toList();
        List<Vector3> tops = IntStream.range(0, count)
                .mapToObj(i -> feet.get(i).plus(block.loads.get(i).times(sucks ? scale : -scale)))
                .toList();
        for (int i = 0; i < count; i++) {
            stage.strokes.add(new Stage.Stroke(
                    sucks ? feet.get(i) : tops.get(i), sucks ? tops.get(i) : feet.get(i), colour, true));
            stage.strokes.add(new Stage.Stroke(tops.get(i), tops.get((i + 1) % count), colour, false));
        }
        if (count > 1) {
            stage.veils.add(new Stage.Veil(
                    count > 2 ? tops : List.of(feet.get(0), feet.get(1), tops.get(1), tops.get(0)), colour, 0.2));
        }
        Vector3 middle = tops.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / count);
        stage.tags.add(new Stage.Tag(
                middle, locale -> Numbers.format(block.greatest(), 2, locale) + " " + block.unit, ink, block.reason));
    }
}
