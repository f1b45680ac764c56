package org.kingpost.workbench.internal.why;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.Term;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.typeset.Typesetter;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Step;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.formula.Unit;
import org.kingpost.workbench.Reason;

/** Follows the loads on a member up through the members that rest on it, to where they were generated. */
public final class LoadChain {
    private static final Messages TEXT = Messages.of(LoadChain.class);
    private static final Unit KN = Unit.of("kN");
    private static final double NOTHING = 5e-7;

    private final Results results;
    private final Map<String, Beam> beams = new HashMap<>();

    private Optional<GeneratedLoads> generated = Optional.empty();

    public LoadChain(Results results) {
        this.results = results;
        results.positions().forEach(position -> position.solved()
                .forEach(solved -> beams.put(solved.beam().member().id(), solved.beam())));
    }

    Optional<Beam> beam(String member) {
        return Optional.ofNullable(beams.get(member));
    }

    synchronized GeneratedLoads generated() {
        generated = generated.or(() -> Optional.of(new GeneratedLoads(results.loads())));
        return generated.orElseThrow();
    }

    public Reason of(Verdict verdict) {
        Check check = verdict.check();
        return new Reason(
                Text.join("  ", verdict.member(), check.title()),
                locale -> Numbers.utilisation(check.utilisation(), locale),
                verdict.member(),
                typesetter -> typesetter.check(check),
                () -> Stream.of(
                                Stream.of(check.trace())
                                        .filter(trace -> !trace.steps().isEmpty())
                                        .map(trace -> of(trace, verdict)),
                                Stream.of(combination(verdict)),
                                allLoads(verdict.member()).stream())
                        .flatMap(Function.identity())
                        .toList());
    }

    /** A step of a check. The forces and deflections that it was given come from its combination. */
    public Reason of(Trace upToStep, Verdict verdict) {
        return StepChain.of(upToStep, step -> isEffect(step) ? List.of(combination(verdict)) : List.of());
    }

    /** Each action on a member, with its load cases. */
    public Optional<Reason> allLoads(String member) {
        return Optional.ofNullable(beams.get(member)).map(beam -> {
            List<Term> terms = beam.cases().stream()
                    .filter(each -> each.role() != LoadCase.Role.LOCAL && each.role() != LoadCase.Role.INCREMENT)
                    .map(each -> new Term(each, 1))
                    .toList();
            Text title = TEXT.get("why.all-loads", member);
            return new Reason(title, Text.EMPTY, member, table(title, beam, terms), () -> terms.stream()
                    .map(term -> of(beam, term))
                    .toList());
        });
    }

    /** A load case as a whole. */
    public Reason of(LoadCase loadCase) {
        return of(loadCase, Text.EMPTY);
    }

    /** Its generated loads that have one label, or all for an empty one. */
    public Reason of(LoadCase loadCase, Text label) {
        Text title = label.equals(Text.EMPTY)
                ? name(new Term(loadCase, 1))
                : Text.join(": ", name(new Term(loadCase, 1)), label);
        return new Reason(
                title,
                Text.EMPTY,
                "",
                typesetter -> {
                    typesetter.heading(title);
                    typesetter.paragraph(loadCase.action().title(), Ink.FAINT);
                },
                () -> generated().behind(loadCase, label));
    }

    public Reason combination(Verdict verdict) {
        return combination(verdict.combination(), verdict.member(), verdict.reason());
    }

    /** A combination on a member, with a remark below its table. */
    public Reason combination(Combination combination, String member, Text remark) {
        Optional<Beam> beam = Optional.ofNullable(beams.get(member));
        List<Term> terms = combination.terms();
        return new Reason(
                combination,
                Text.EMPTY,
                member,
                beam.map(found -> table(combination, found, terms))
                        .orElse(typesetter -> {})
                        .andThen(typesetter -> typesetter.paragraph(remark, Ink.FAINT)),
                () -> terms.stream()
                        .map(term -> beam.filter(found -> found.loads().containsKey(term.loadCase()))
                                .map(found -> of(found, term))
                                .orElseGet(() -> of(term.loadCase())))
                        .toList());
    }

    /** A load case on a member, caused by where its loads come from. */
    Reason of(Beam beam, Term term) {
        Map<Text, Vector3> parts = parts(beam, term.loadCase());
        return new Reason(
                name(term),
                force(sum(parts)),
                beam.member().id(),
                sources(beam, term.loadCase()),
                () -> causes(beam, term.loadCase(), List.of()));
    }

    /**
     * What loads a member. With some of its seats, each cause has the share of it that reaches them, so that the
     * shares add up to what the member hands on there.
     */
    List<Reason> causes(Beam beam, LoadCase loadCase, List<Integer> seats) {
        Map<Text, Vector3> parts = parts(beam, loadCase);
        Map<Text, Vector3> shares = seats.isEmpty()
                ? parts
                : reaching(beam, loadCase, List.copyOf(parts.keySet()), seats).orElse(parts);
        return parts.keySet().stream()
                .filter(origin -> shares.get(origin).length() > NOTHING)
                .sorted(Comparator.comparingDouble(origin -> -shares.get(origin).length()))
                .map(origin -> {
                    Vector3 whole = parts.get(origin);
                    Text value = shares.get(origin).minus(whole).length() < NOTHING
                            ? force(whole)
                            : TEXT.get("why.share", force(shares.get(origin)), force(whole));
                    return from(origin, whole, value, beam.member().id(), loadCase);
                })
                .toList();
    }

    /** Empty for a member of a frame, which cannot be solved alone. */
    private static Optional<Map<Text, Vector3>> reaching(
            Beam beam, LoadCase loadCase, List<Text> origins, List<Integer> seats) {
        if (beam.member().role() == Member.Role.FRAMED || origins.isEmpty()) {
            return Optional.empty();
        }
        Map<Text, List<MemberLoad>> loads =
                beam.loads().get(loadCase).stream().collect(Collectors.groupingBy(MemberLoad::origin));
        List<List<Vector3>> reactions =
                beam.reactions(origins.stream().map(loads::get).toList());
        Map<Text, Vector3> shares = new HashMap<>();
        for (int i = 0; i < origins.size(); i++) {
            shares.put(origins.get(i), Vector3.ZERO);
            for (int seat : seats) {
                shares.merge(origins.get(i), reactions.get(i).get(seat), Vector3::minus);
            }
        }
        return Optional.of(shares);
    }

    /** The seats with which a member rests on some members or supports. */
    static List<Integer> seatsOn(Beam beam, Collection<String> carriers) {
        return IntStream.range(0, beam.seats().size())
                .filter(seat -> carriers.contains(beam.seats().get(seat).on()))
                .boxed()
                .toList();
    }

    /** What a member gets from one origin in a load case. */
    Reason from(Text origin, Beam beam, LoadCase loadCase) {
        Vector3 whole = parts(beam, loadCase).getOrDefault(origin, Vector3.ZERO);
        return from(origin, whole, force(whole), beam.member().id(), loadCase);
    }

    private Reason from(Text origin, Vector3 whole, Text value, String carrier, LoadCase loadCase) {
        String name = origin.in(Locale.ROOT);
        if (beams.containsKey(name)) {
            Beam above = beams.get(name);
            // A member's local loads do not travel on.
            LoadCase handed = above.cases().stream()
                    .filter(each -> each.withLocalLoads().equals(loadCase))
                    .findFirst()
                    .orElse(loadCase);
            Consumer<Typesetter> sources = sources(above, handed);
            return new Reason(
                    TEXT.get("why.from", name, positionName(above)),
                    value,
                    name,
                    typesetter -> {
                        typesetter.heading(TEXT.get("why.hands-on", name, force(whole), carrier));
                        sources.accept(typesetter);
                    },
                    () -> causes(above, handed, seatsOn(above, List.of(carrier))));
        }
        List<Reason> behind = generated().behind(loadCase, origin);
        return new Reason(
                origin,
                value,
                carrier,
                typesetter -> {
                    typesetter.heading(origin);
                    typesetter.paragraph(TEXT.get("why.collects", carrier, force(whole), loadCase.id()), Ink.PLAIN);
                    if (behind.isEmpty()) {
                        beam(carrier)
                                .map(Beam::member)
                                .filter(member -> isOwnWeight(member, whole))
                                .ifPresent(member -> typesetter.paragraph(
                                        TEXT.get(
                                                "why.own-weight",
                                                Quantity.of(member.profile().weight(), "kN/m"),
                                                Quantity.of(member.length(), "m"),
                                                member.profile()),
                                        Ink.PLAIN));
                    }
                    behind.stream().limit(1).forEach(first -> first.detail().accept(typesetter));
                },
                () -> behind);
    }

    private static boolean isOwnWeight(Member member, Vector3 force) {
        return StepChain.same(member.profile().weight() * member.length(), -force.z());
    }

    private String positionName(Beam beam) {
        return results.position(beam.member().position())
                .map(PositionResult::name)
                .orElse("");
    }

    private static Consumer<Typesetter> sources(Beam beam, LoadCase loadCase) {
        Map<Text, Vector3> parts = parts(beam, loadCase);
        List<List<Object>> rows = new ArrayList<>();
        parts.forEach((origin, force) -> rows.add(row(origin, force)));
        rows.add(row(TEXT.get("why.sum"), sum(parts)));
        return typesetter -> typesetter.listing(new Listing(
                "sources",
                TEXT.get("why.sources", beam.member().id(), name(new Term(loadCase, 1))),
                columns("origin"),
                rows));
    }

    private static Consumer<Typesetter> table(Text title, Beam beam, List<Term> terms) {
        List<List<Object>> rows = terms.stream()
                .filter(term -> beam.loads().containsKey(term.loadCase()))
                .map(term -> row(name(term), sum(parts(beam, term.loadCase()))))
                .toList();
        return typesetter -> {
            typesetter.heading(title);
            typesetter.listing(
                    new Listing("cases", TEXT.get("why.sums", beam.member().id()), columns("case"), rows));
        };
    }

    static List<Listing.Column> columns(String first) {
        return List.of(
                new Listing.Column(first, TEXT.get("why." + first)),
                new Listing.Column("down", TEXT.get("why.down"), KN),
                new Listing.Column("level", TEXT.get("why.level"), KN));
    }

    static List<Object> row(Text name, Vector3 force) {
        return List.of(name, -force.z(), Math.hypot(force.x(), force.y()));
    }

    private static Map<Text, Vector3> parts(Beam beam, LoadCase loadCase) {
        Map<Text, Vector3> parts = new LinkedHashMap<>();
        beam.loads()
                .getOrDefault(loadCase, List.of())
                .forEach(load ->
                        parts.merge(load.origin(), load.resultant(beam.member()).force(), Vector3::plus));
        parts.values().removeIf(force -> force.length() < NOTHING);
        return parts;
    }

    private static Vector3 sum(Map<Text, Vector3> parts) {
        return parts.values().stream().reduce(Vector3.ZERO, Vector3::plus);
    }

    /** The larger part of a force, with an arrow for its direction. */
    static Text force(Vector3 force) {
        double level = Math.hypot(force.x(), force.y());
        return level > Math.abs(force.z())
                ? Text.join(" ", new Quantity(level, KN), "→")
                : Text.join(" ", new Quantity(Math.abs(force.z()), KN), force.z() > 0 ? "↑" : "↓");
    }

    static Text name(Term term) {
        return Text.join(
                "  ",
                term.factor() == 1 ? term.loadCase().id() : term,
                term.loadCase().title());
    }

    private static boolean isEffect(Step step) {
        Unit unit = step.symbol().unit();
        boolean force = unit.isConvertibleTo(KN) || unit.isConvertibleTo(Unit.of("kNm"));
        boolean resistance = step.symbol().printed().matches("R.*|.*[_,]R.*");
        return force && !resistance || step.symbol().letter().equals("w") && step.clause() == null;
    }
}
