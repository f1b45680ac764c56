package org.kingpost.calculation.figures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.combination.Situation;
import org.kingpost.actions.combination.Term;
import org.kingpost.calculation.MemberResult;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Text;

/**
 * The member whose diagrams are shown, and under which loads.
 *
 * @param verdict its verdict in the selected kind of check, or else its highest
 * @param loadCase if the engineer chose one; else the verdict's combination is shown
 */
public record ShownMember(
        PositionResult position, MemberResult result, Optional<Verdict> verdict, Optional<LoadCase> loadCase) {
    private static final Messages TEXT = Messages.of(ShownMember.class);
    private static final Set<Situation> SERVICEABILITY =
            Set.of(Situation.CHARACTERISTIC, Situation.FREQUENT, Situation.QUASI_PERMANENT);

    /** The moment, the shear force and the deflection of a beam that is part of no project, each as its check has it. */
    public static List<Picture> diagramsOf(Beam beam, List<Verdict> verdicts) {
        MemberResult result = new MemberResult(beam, verdicts, List.of(), 0, 0, List.of(), List.of());
        PositionResult alone = new PositionResult(
                beam.member().position(),
                "",
                "",
                Status.LOADS_ONLY,
                List.of(beam.member()),
                List.of(result),
                verdicts,
                List.of(),
                List.of());
        Function<String, ShownMember> under = check -> new ShownMember(
                alone,
                result,
                verdicts.stream().filter(verdict -> verdict.id().equals(check)).findFirst(),
                Optional.empty());
        return List.of(
                under.apply("bending").diagram(Effect.M_Y),
                under.apply("shear").diagram(Effect.V_Z),
                under.apply("deflection-inst").diagram(Effect.W_Z));
    }

    public Beam beam() {
        return result.beam();
    }

    /** The member at its true slope, with its spans and what it rests on. */
    public Picture system() {
        return new Picture(
                TEXT.get("picture.system"),
                new MemberFigure(beam(), locale -> new MemberFigure.Drawn(SystemSketch.of(beam(), locale), Map.of())));
    }

    /** The member with its loads, and the diagram of an effect. */
    public Picture diagram(Effect effect) {
        return new Picture(
                TEXT.get("effect." + Names.of(effect)),
                new MemberFigure(beam(), locale -> new Diagram(this, effect, locale).draw()));
    }

    /** The diagrams of the whole frame, if the member is part of one. */
    public List<Picture> frameDiagrams() {
        return beam().member().role() == Member.Role.FRAMED ? new FrameDiagrams(this).pictures() : List.of();
    }

    /** The effects that there are diagrams of, the most telling first. */
    public List<Effect> effects() {
        return beam().member().role().isUpright()
                ? List.of(Effect.N, Effect.M_Y, Effect.V_Z, Effect.W_Z)
                : List.of(Effect.M_Y, Effect.V_Z, Effect.N, Effect.W_Z, Effect.M_Z, Effect.V_Y, Effect.W_Y);
    }

    /** The effect that the verdict's check is mostly about. */
    public Effect checkedEffect() {
        String check = verdict.map(found -> found.check().id()).orElse("");
        if (verdict.filter(ShownMember::isServiceability).isPresent()) {
            return Effect.W_Z;
        }
        if (beam().member().role().isUpright() && !check.contains("bending") && !check.contains("shear")
                || check.equals("compression")
                || check.equals("tension")) {
            return Effect.N;
        }
        return check.contains("shear") ? Effect.V_Z : beam().has(Effect.M_Y) ? Effect.M_Y : Effect.N;
    }

    /** The verdict whose combination an effect is drawn for. A deflection is never drawn under design loads. */
    Optional<Verdict> verdictFor(Effect effect) {
        if (loadCase.isPresent()) {
            return Optional.empty();
        }
        boolean deflection = effect == Effect.W_Y || effect == Effect.W_Z;
        Predicate<Verdict> fits = each -> isDrawable(each) && (!deflection || isServiceability(each));
        return verdict.filter(fits)
                .or(() -> result.verdicts().stream().filter(fits).reduce(Verdict::higher));
    }

    /** Which check an effect's combination belongs to, and why it governs there. */
    Text remark(Effect effect) {
        return verdictFor(effect)
                .map(found -> TEXT.get("reading.governs", found.check().title(), found.member(), found.reason()))
                .orElse(Text.EMPTY);
    }

    /** The load cases and factors that an effect is drawn for. */
    List<Term> terms(Effect effect) {
        return verdictFor(effect)
                .map(found -> found.combination().terms())
                .orElseGet(() ->
                        loadCase.or(() -> beam().cases().stream().findFirst()).map(one -> new Term(one, 1)).stream()
                                .toList());
    }

    /** A hold-down's combination splits the weight into parts that are no load cases of the member. */
    private boolean isDrawable(Verdict candidate) {
        List<Term> terms = candidate.combination().terms();
        return !terms.isEmpty() && terms.stream().map(Term::loadCase).allMatch(beam().cases()::contains);
    }

    private static boolean isServiceability(Verdict verdict) {
        return SERVICEABILITY.contains(verdict.combination().situation());
    }
}
