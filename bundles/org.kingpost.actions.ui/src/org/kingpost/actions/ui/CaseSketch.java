package org.kingpost.actions.ui;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.actions.model.OwnAction;
import org.kingpost.actions.model.OwnLoad;
import org.kingpost.actions.model.OwnLoadCase;
import org.kingpost.actions.model.OwnPointLoad;
import org.kingpost.actions.model.OwnSpreadLoad;
import org.kingpost.building.Projects;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Member;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;

/** Pictures of the engineer's load cases. */
final class CaseSketch {
    private static final Messages TEXT = Messages.of(CaseSketch.class);
    private static final Vector3 RIGHT = new Vector3(0.94, 0.34, 0);
    private static final Vector3 UPWARD = new Vector3(-0.22, 0.6, 0.77);
    private static final int MOST_MEMBERS = 600;
    private static final int MOST_ARROWS = 60;

    private CaseSketch() {}

    /** The structure from a corner, with an arrow wherever one of the loads acts. */
    static Picture onTheStructure(List<OwnLoad> loads, Results results) {
        return new Picture(TEXT.get("picture.case"), locale -> {
            Figure.Builder figure = Figure.builder();
            List<Member> all = results.positions().stream()
                    .flatMap(position -> position.members().stream())
                    .toList();
            all.stream().limit(MOST_MEMBERS).forEach(member -> figure.add(line(member, Ink.FAINT, 0.4)));
            DoubleSummaryStatistics across =
                    all.stream().mapToDouble(member -> seen(member.start()).x()).summaryStatistics();
            double size = Math.max(0.6, (across.getMax() - across.getMin()) / 10);
            loads.stream()
                    .filter(load -> Field.of(load.eClass()).stream()
                            .allMatch(field -> field.validate(load).isEmpty()))
                    .forEach(load -> draw(figure, load, OwnLoadEditor.members(load, results), size, locale));
            if (loads.isEmpty()) {
                double foot = all.stream()
                        .flatMap(member -> Stream.of(member.start(), member.end()))
                        .mapToDouble(end -> seen(end).y())
                        .min()
                        .orElse(0);
                figure.label(
                        Ink.FAINT,
                        all.isEmpty() ? 0 : (across.getMin() + across.getMax()) / 2,
                        foot,
                        Mark.Side.BELOW,
                        TEXT.get("case.empty").in(locale));
            }
            return figure.build();
        });
    }

    /** An action's cases: those of one group, which exclude each other, stand in one column. */
    static Picture groups(OwnLoadCase own) {
        Map<Object, List<OwnLoadCase>> groups = new LinkedHashMap<>();
        ((OwnAction) own.eContainer()).getLoadCases().forEach(each -> groups.computeIfAbsent(
                        each.getGroup() == null ? each : each.getGroup(), group -> new ArrayList<>())
                .add(each));
        return new Picture(TEXT.get("picture.groups"), locale -> {
            Figure.Builder figure = Figure.builder();
            double x = 0;
            for (List<OwnLoadCase> column : groups.values()) {
                figure.label(
                        Ink.FAINT,
                        x,
                        0.5,
                        Mark.Side.ABOVE,
                        Objects.toString(column.get(0).getGroup(), ""));
                if (x > 0) {
                    figure.label(Ink.FAINT, x - 2, 0, Mark.Side.CENTRE, "+");
                }
                for (int i = 0; i < column.size(); i++) {
                    Ink ink = column.get(i) == own ? Ink.ACCENT : Ink.FAINT;
                    figure.rectangle(ink, 0.15, x - 1.5, -1.9 * i - 0.5, x + 1.5, -1.9 * i + 0.5)
                            .label(Ink.PLAIN, x, -1.9 * i, Mark.Side.CENTRE, Projects.placeOf(column.get(i)));
                    if (i > 0) {
                        figure.label(
                                Ink.FAINT,
                                x,
                                -1.9 * i + 0.95,
                                Mark.Side.CENTRE,
                                TEXT.get("case.or").in(locale));
                    }
                }
                x += 4;
            }
            // Keeps one box from filling the picture.
            return figure.label(Ink.FAINT, 0, -6, Mark.Side.CENTRE, " ").build();
        });
    }

    private static void draw(Figure.Builder figure, OwnLoad load, List<Member> members, double size, Locale locale) {
        Field amount = Field.of(
                (EAttribute) load.eClass().getEStructuralFeature(load instanceof OwnPointLoad ? "force" : "value"));
        double value = amount.number(load).orElse(0);
        members.forEach(member -> figure.add(line(member, Ink.TIMBER, 1.5)));
        int each =
                load instanceof OwnPointLoad ? 1 : Math.max(1, Math.min(5, MOST_ARROWS / Math.max(1, members.size())));
        for (Member member : members) {
            Vector3 direction =
                    switch (load.getDirection()) {
                        case "normal" -> member.up().times(-1);
                        case "x" -> Vector3.X;
                        case "y" -> Vector3.Y;
                        default -> Vector3.UP.times(-1);
                    };
            double from = load instanceof OwnPointLoad point
                    ? point.getAt()
                    : Objects.requireNonNullElse(((OwnSpreadLoad) load).getFrom(), 0.0);
            double to = load instanceof OwnSpreadLoad spread
                    ? Objects.requireNonNullElse(spread.getTo(), member.length())
                    : from;
            for (int i = 0; i < each; i++) {
                Vector3 at = member.at(from + (to - from) * (each == 1 ? 0.5 : i / (each - 1.0)));
                Point tail = seen(at.minus(direction.times(value < 0 ? -size : size)));
                figure.add(new Mark.Arrow(tail, seen(at), Ink.IMPOSED));
                if (i == 0 && member == members.get(0)) {
                    figure.label(
                            Ink.IMPOSED,
                            tail.x(),
                            tail.y(),
                            Mark.Side.LEFT,
                            new Quantity(Math.abs(value), amount.key().unit()).in(locale));
                }
            }
        }
    }

    private static Mark line(Member member, Ink ink, double width) {
        return new Mark.Line(List.of(seen(member.start()), seen(member.end())), ink, width, false);
    }

    private static Point seen(Vector3 point) {
        return new Point(point.dot(RIGHT), point.dot(UPWARD));
    }
}
