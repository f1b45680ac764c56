package org.kingpost.calculation.figures;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kingpost.actions.combination.Term;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.MemberResult;
import org.kingpost.calculation.frames.FrameFigure;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Station;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Figure;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Text;

/** The diagrams of the whole frame that a member is part of, under the loads that the member is shown for. */
final class FrameDiagrams {
    private static final Messages TEXT = Messages.of(FrameDiagrams.class);

    private final ShownMember shown;
    private final Vector3 across;
    private final List<Beam> beams;

    /** Of a row of plane frames it takes the member's own. */
    FrameDiagrams(ShownMember shown) {
        this.shown = shown;
        List<Beam> all =
                shown.position().solved().stream().map(MemberResult::beam).toList();
        Vector3 first = all.stream()
                .map(beam -> beam.member().axis().horizontal())
                .filter(run -> run.length() > 1e-6)
                .findFirst()
                .orElse(shown.beam().member().up())
                .unit();
        Vector3 along = Vector3.UP.cross(first);
        boolean plane =
                all.stream().allMatch(beam -> Math.abs(beam.member().axis().dot(along)) < 1e-9);
        across = plane ? first.times(first.x() + first.y() < 0 ? -1 : 1) : Vector3.X;
        beams = all.stream()
                .filter(beam -> !plane
                        || Math.abs(beam.member()
                                        .start()
                                        .minus(shown.beam().member().start())
                                        .dot(along))
                                < 1e-6)
                .toList();
    }

    List<Picture> pictures() {
        return Stream.of(Effect.M_Y, Effect.N, Effect.V_Z, Effect.M_Z, Effect.W_Z)
                .filter(effect -> effect != Effect.M_Z || beams.stream().anyMatch(beam -> beam.has(effect)))
                .map(effect -> new Picture(
                        TEXT.get("picture.frame", TEXT.get("effect." + Names.of(effect))),
                        new MemberFigure(shown.beam(), locale -> draw(effect, locale))))
                .toList();
    }

    private MemberFigure.Drawn draw(Effect effect, Locale locale) {
        List<Term> terms = shown.terms(effect);
        FrameFigure figure = new FrameFigure(beams.stream().map(Beam::member).toList(), across);
        String loads = Text.join(" + ", terms.toArray()).in(locale);
        if (effect == Effect.W_Z) {
            figure.deformed((bar, x) -> movement(beams.get(bar), terms, x)).caption(loads);
        } else {
            figure.diagram(
                            (bar, x) -> beams.get(bar).effect(terms, new Station(0, x, x > 0), effect),
                            effect == Effect.M_Z,
                            locale)
                    .caption(TEXT.get("symbol." + Names.of(effect)).in(locale) + " ["
                            + effect.unit().name() + "]:  " + loads);
        }
        Map<Mark, Supplier<List<Reading>>> readings = new HashMap<>();
        Figure drawn = figure.figure();
        // The caption's factors lead to the greatest value, or else to the shown member where its check governs.
        double checked = shown.verdictFor(effect)
                .map(Verdict::x)
                .orElse(shown.beam().member().length() / 2);
        readings.put(drawn.marks().get(drawn.marks().size() - 1), () -> figure.peaks().values().stream()
                .sorted(Comparator.comparingInt(FrameFigure.Peak::member))
                .map(peak -> reading(beams.get(peak.member()), peak.x(), effect))
                .max(Comparator.comparingDouble(one -> Math.abs(one.get(0).value())))
                .orElseGet(() -> reading(shown.beam(), checked, effect)));
        figure.peaks()
                .forEach((label, peak) ->
                        readings.put(label, () -> reading(beams.get(peak.member()), peak.x(), effect)));
        return new MemberFigure.Drawn(drawn, readings);
    }

    private List<Reading> reading(Beam beam, double x, Effect effect) {
        return List.of(Reading.of(beam, shown.terms(effect), new Station(0, x, x > 0), effect, shown.remark(effect)));
    }

    private static Vector3 movement(Beam beam, List<Term> terms, double x) {
        Member member = beam.member();
        Vector3 sum = Vector3.ZERO;
        double[] six = new double[6];
        for (Term term : terms) {
            if (beam.cases().contains(term.loadCase())) {
                beam.solution().displacement(beam.cases().indexOf(term.loadCase()), x, six);
                sum = sum.plus(member.axis()
                        .times(six[0])
                        .plus(member.up().cross(member.axis()).times(six[1]))
                        .plus(member.up().times(six[2]))
                        .times(term.factor()));
            }
        }
        return sum;
    }
}
