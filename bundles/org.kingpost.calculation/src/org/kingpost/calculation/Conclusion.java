package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Anchorage;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Situation;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Brand;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;

/** What can be said of one position. */
final class Conclusion {
    private static final Messages TEXT = Messages.of(Conclusion.class);

    /** A smaller design force, in kN, is not worth a warning. */
    private static final double NOTICEABLE = 0.005;

    /**
     * All that was found of a position.
     *
     * @param elsewhere the engineer's note on where it is verified; may be empty
     * @param verdicts of its decks and its shear walls
     * @param trusted false if a check was not made, or if something is wrong that any result may depend on
     */
    record Evidence(
            String id,
            String name,
            String kind,
            String elsewhere,
            List<Member> members,
            List<MemberResult> solved,
            List<Verdict> verdicts,
            List<Outcome> outcomes,
            List<String> carriers,
            boolean trusted) {}

    final List<Problem> problems = new ArrayList<>();
    final PositionResult result;

    Conclusion(Evidence evidence) {
        List<MemberResult> own = evidence.solved;
        own.stream()
                .flatMap(member -> member.details().stream())
                .flatMap(detail -> detail.outcome().problems().stream()
                        .map(problem -> problem.orAt(detail.element()).orAt(evidence.id)))
                .distinct()
                .forEach(problems::add);
        List<Outcome> parts = Stream.concat(evidence.outcomes.stream(), PositionResult.detailsOf(own).values().stream())
                .toList();
        List<Verdict> whole = new ArrayList<>(evidence.verdicts);
        Combination none = new Combination(Situation.FUNDAMENTAL, List.of(), LoadDuration.PERMANENT);
        parts.forEach(part -> part.checks()
                .forEach(check ->
                        whole.add(new Verdict(check, evidence.members.get(0).id(), 0, none, List.of()))));
        List<Verdict> governing = Verdict.governing(
                Stream.concat(own.stream().flatMap(member -> member.verdicts().stream()), whole.stream()));
        Status status = Status.NOT_VERIFIED;
        if (evidence.trusted
                && own.size() == evidence.members.size()
                && problems.stream().noneMatch(Problem::isError)) {
            status = status(evidence, governing);
            fixings(evidence.id, own);
        }
        result = new PositionResult(
                evidence.id,
                evidence.name,
                evidence.kind,
                status,
                evidence.members,
                own,
                status == Status.NOT_VERIFIED ? List.of() : governing,
                parts,
                evidence.carriers);
    }

    private Status status(Evidence evidence, List<Verdict> governing) {
        Optional<Member> foreign = evidence.members.stream()
                .filter(member -> !member.profile().isTimber()
                        && !member.profile().isPlate()
                        && !member.profile().isBuiltUp()
                        && !member.profile().material().equals(Profile.LINK))
                .findFirst();
        String note = evidence.elsewhere;
        if (foreign.isPresent() && note.isBlank()) {
            problems.add(Problem.error(
                    evidence.id,
                    "verifiedElsewhere",
                    TEXT.get("run.foreign", foreign.get().profile(), Brand.name())));
            return Status.NOT_VERIFIED;
        }
        if (foreign.isPresent()) {
            problems.add(Problem.warning(
                    evidence.id, TEXT.get("run.elsewhere", foreign.get().profile(), note)));
        }
        if (governing.stream().anyMatch(verdict -> !verdict.passed())) {
            return Status.FAILED;
        }
        if (foreign.isEmpty() && governing.isEmpty()) {
            problems.add(Problem.error(evidence.id, "", TEXT.get("run.idle")));
            return Status.NOT_VERIFIED;
        }
        return foreign.isPresent() ? Status.VERIFIED_ELSEWHERE : Status.PASSED;
    }

    /** Names the forces that the engineer has to find fasteners for. */
    private void fixings(String id, List<MemberResult> own) {
        own.stream()
                .filter(member -> member.beam().member().detailing().holdDown().isEmpty())
                .flatMap(member -> member.unfixed().stream())
                .filter(Anchorage::isNeeded)
                .map(Anchorage::force)
                .max(Comparator.comparingDouble(Governing::value))
                .ifPresent(force -> problems.add(new Problem(
                        Problem.Severity.WARNING,
                        id,
                        "holdDown",
                        TEXT.get("run.lifts", Quantity.of(force.value(), "kN"), force.combination()))));
        warn(id, "run.thrust", own.stream().mapToDouble(MemberResult::thrust));
        warn(id, "run.hangs", own.stream().mapToDouble(MemberResult::hanging));
    }

    private void warn(String id, String key, DoubleStream forces) {
        forces.filter(force -> force > NOTICEABLE)
                .max()
                .ifPresent(force -> problems.add(Problem.warning(id, TEXT.get(key, Quantity.of(force, "kN")))));
    }
}
