package org.kingpost.positions.details;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Scheme;
import org.kingpost.actions.combination.Situation;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Check;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Memo;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;
import org.kingpost.materials.Material;
import org.kingpost.positions.MemberSections;
import org.kingpost.positions.Strength;
import org.kingpost.positions.Timbers;
import org.kingpost.timber.TimberSection;
import org.kingpost.timber.fire.Charring;
import org.kingpost.timber.fire.Cladding;
import org.kingpost.timber.fire.Exposure;
import org.kingpost.timber.fire.FireDesign;
import org.kingpost.timber.fire.internal.FramedCalculator;
import org.kingpost.timber.internal.Sketch;

/**
 * A member's strength after a standard fire, under the combinations for fire. It leaves a plate to the plate's own check.
 *
 * @param duration in seconds
 * @param sides how many faces the fire reaches, from the bottom upward
 * @param restrained whether what holds the member sideways outlasts the fire
 */
public record FireCheck(
        String detail, double duration, int sides, Cladding cladding, boolean beech, boolean restrained, Cavity cavity)
        implements MemberDetail {
    private static final Messages TEXT = Messages.of(FireCheck.class);
    private static final Combination NONE = new Combination(Situation.FIRE, List.of(), LoadDuration.PERMANENT);
    private static final Equation SHELTERED = FireDesign.EN.clause("3.4.3.3").equation("", "η = t / t_ch");
    private static final Memo<List<Object>, FramedCalculator.Filled> FILLED = new Memo<>(300);

    /** The fire on a timber. In a void it reaches a rib's sides as soon as the cladding fails. */
    public Exposure exposure(Material timber) {
        Charring charring = beech ? Charring.ofBeech(timber, duration) : Charring.of(timber, duration);
        return cavity.isFramed()
                ? Exposure.of(charring, 3, FramedCalculator.onFrame(cladding))
                : Exposure.of(charring, sides, cladding);
    }

    @Override
    public boolean suitsParts() {
        return true;
    }

    @Override
    public Picture picture(Member member, String annex) {
        Profile profile = member.profile();
        if (profile.isPlate()) {
            return new Picture(TEXT.get("fire.plate"), locale -> new Sketch(locale)
                    .timber(0, 0, profile.b(), profile.h())
                    .measure(0, 0, 0, profile.h(), 14, "h")
                    .figure());
        }
        try {
            Optional<Member> solid = core(member).map(core -> member.with(core.profile()));
            if (solid.isEmpty()) {
                return MemberDetail.of(member, Assembled.class).get(0).picture(member, annex);
            }
            Profile own = solid.get().profile();
            return cavity.shields(member)
                    ? filled(Timbers.section(solid.get(), annex)).picture()
                    : exposure(own.material()).picture(own.b(), own.h());
        } catch (Refusal outsideItsRule) {
            return exposure(profile.material()).picture(profile.b(), profile.h());
        }
    }

    @Override
    public List<Verdict> verdicts(Beam beam, DesignBasis basis, String annex) {
        if (beam.member().profile().isPlate()) {
            return List.of();
        }
        return beam.verdictsOnce(List.of(this, basis, annex), () -> burn(beam, basis, annex));
    }

    private List<Verdict> burn(Beam beam, DesignBasis basis, String annex) {
        Member member = beam.member();
        Optional<Assembled.Core> core = core(member);
        if (core.isEmpty()) {
            return List.of(sheltered(member));
        }
        Beam solid = member.profile().isTimber()
                ? beam
                : new Beam(
                        member.with(core.get().profile()), beam.seats(), beam.spans(), beam.loads(), beam.solution());
        return ofRectangle(
                solid,
                basis.scheme(beam.cases(), Situation.FIRE),
                annex,
                core.get().arm());
    }

    private List<Verdict> ofRectangle(Beam beam, Scheme scheme, String annex, double arm) {
        Member member = beam.member();
        Exposure exposure = exposure(member.profile().material());
        boolean shielded = cavity.shields(member);
        double least = member.profile().shallowest().h() - member.detailing().notch();
        Optional<Check> consumed =
                shielded ? Optional.empty() : exposure.consumed(member.profile().b(), least);
        if (consumed.isPresent()) {
            return List.of(unloaded(consumed.get(), member));
        }
        double rise = shielded
                ? (member.profile().h()
                                - filled(Timbers.section(member, annex))
                                        .section()
                                        .h())
                        / 2
                : exposure.rise();
        // Which face of an upright is in the fire is not known.
        boolean upright = member.role().isUpright() || Math.abs(member.axis().z()) > 1 - 1e-9;
        List<Double> rises = upright && rise + arm > 0 ? List.of(rise + arm, -rise - arm) : List.of(rise);
        // Nor is which side of any member; that matters if it is bent sideways too.
        double shift = shielded ? 0 : exposure.shift();
        List<Double> shifts = shift > 0 && beam.has(Effect.M_Z) ? List.of(shift, -shift) : List.of(shift);
        List<Verdict> verdicts = new ArrayList<>();
        for (Point centroid : rises.stream()
                .flatMap(up -> shifts.stream().map(aside -> new Point(aside, up)))
                .toList()) {
            MemberSections burnt = new MemberSections(
                    beam,
                    scheme,
                    annex,
                    new MemberSections.Reduction(
                            shielded ? cold -> filled(cold).section() : exposure::effective,
                            centroid.y(),
                            centroid.x(),
                            check -> check.named(
                                    "fire-" + check.id(), TEXT.get("fire.check", check.title(), duration / 60))));
            List<Verdict> local = MemberDetail.of(member, MemberDetail.class).stream()
                    .flatMap(other -> other.inFire(burnt, exposure).stream())
                    .toList();
            if (shielded && (!local.isEmpty() || member.profile().varies())) {
                throw new Refusal("cavity", TEXT.get("fire.cut", member.id()));
            }
            verdicts.addAll(Strength.of(burnt).verdicts());
            if (!restrained) {
                verdicts.addAll(Strength.unrestrained(burnt).verdicts());
            }
            verdicts.addAll(local);
        }
        return Verdict.governing(verdicts.stream());
    }

    private FramedCalculator.Filled filled(TimberSection cold) {
        return FILLED.get(
                List.of(cold, duration, cladding, cavity),
                () -> FramedCalculator.filled(
                        cold.withoutSizeFactors(),
                        Charring.of(cold.material(), duration),
                        cladding,
                        name -> cavity.coefficients().getOrDefault(name, Double.NaN)));
    }

    /** The member itself, or the part that is left to carry in a section of several. */
    private static Optional<Assembled.Core> core(Member member) {
        List<Assembled> parts = MemberDetail.of(member, Assembled.class);
        return parts.isEmpty()
                ? Optional.of(new Assembled.Core(member.profile(), 0))
                : parts.get(0).core(member);
    }

    /** A section without a rule for its charring must not char at all. */
    private Verdict sheltered(Member member) {
        Sheet sheet = new Sheet(FireDesign.SYMBOLS);
        sheet.given("t", duration);
        (cavity.isFramed() ? FramedCalculator.onFrame(cladding) : cladding).enter(sheet);
        if (sheet.value("t_ch") < duration) {
            throw new Refusal(
                    "cladding", TEXT.get("fire.no-core", member.id(), duration / 60, sheet.value("t_ch") / 60));
        }
        double utilisation = sheet.solve(SHELTERED);
        return unloaded(
                new Check(
                        "fire-cladding",
                        TEXT.get("fire.sheltered", duration / 60),
                        SHELTERED.clause(),
                        utilisation,
                        Text.EMPTY,
                        Text.EMPTY,
                        sheet.trace().leadingTo("η")),
                member);
    }

    private static Verdict unloaded(Check check, Member member) {
        return Verdict.of(check, member, 0, new Governing(NONE, check.utilisation()), List.of());
    }

    @Override
    public List<Problem> remarks(Beam beam, String annex, List<Verdict> verdicts) {
        List<Problem> remarks = new ArrayList<>(List.of(Problem.warning("", TEXT.get("fire.scope"))));
        List<String> bare = beam.seats().stream()
                .flatMap(seat -> seat.carrier().stream())
                .filter(carrier ->
                        MemberDetail.of(carrier, FireCheck.class).stream().noneMatch(fire -> fire.duration >= duration))
                .map(Member::position)
                .distinct()
                .toList();
        if (!bare.isEmpty()) {
            remarks.add(Problem.warning("", TEXT.get("fire.carriers", bare, duration / 60)));
        }
        if (MemberDetail.of(beam.member(), MemberDetail.class).stream().anyMatch(MemberDetail::splitsInFire)) {
            remarks.add(Problem.warning("", TEXT.get("fire.across")));
        }
        if (cavity.isFramed()) {
            remarks.add(Problem.warning("", TEXT.get("fire.cavity")));
        }
        if (beam.member().profile().isBuiltUp()) {
            remarks.add(
                    core(beam.member()).isPresent()
                            ? Problem.note("", TEXT.get("fire.core"))
                            : Problem.warning("", TEXT.get("fire.warm")));
        }
        return remarks;
    }
}
