package org.kingpost.workbench.internal.why;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.LoadCase;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.figures.EndForces;
import org.kingpost.calculation.figures.Reading;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.WorkedCell;
import org.kingpost.contributions.typeset.Marked;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Step;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.workbench.Reason;

/** The reasons for one cell of a table; with a negative column, for its row. */
record Cells(LoadChain chain, Results results, Listing listing, int row, int column) {
    private static final Messages TEXT = Messages.of(Cells.class);

    /** What its row is called. */
    String name(Locale locale) {
        return words(0).in(locale);
    }

    /** The numbers in the cell. */
    Stream<Quantity> values() {
        Object cell = column < 0 ? "" : cell(column);
        return (cell instanceof List<?> several ? several.stream() : Stream.of(cell))
                .filter(Double.class::isInstance)
                .map(value -> new Quantity(
                        (Double) value, listing.columns().get(column).unit()));
    }

    /** Empty unless the table is one of a member, a support or a frame, which its derivation names. */
    Optional<Reason> ofMember(Optional<Derivation> owner, Optional<PositionResult> position) {
        String subject =
                owner.flatMap(found -> found.elements().stream().findFirst()).orElse("");
        Optional<Beam> beam = chain.beam(subject);
        Optional<LoadCase> loadCase = beam.flatMap(found -> named(found.cases()));
        SeatChain seats = new SeatChain(chain);
        return switch (listing.id()) {
            case "members" -> position.flatMap(this::ofMembers);
            case "reactions" ->
                loadCase.filter(found -> column > 0)
                        .map(found -> seats.reaction(beam.orElseThrow(), found, column - 1));
            case "loads" -> loadCase.map(found -> chain.from((Text) cell(1), beam.orElseThrow(), found));
            case "connections" -> ofJoint().map(seats::of);
            default ->
                results.foundations().stream()
                        .filter(support -> support.id().equals(subject))
                        .findFirst()
                        .map(support -> seats.arriving(
                                subject, List.of(support), each -> each.id().equals(cell(0))));
        };
    }

    /** The row spelled out, caused by the steps that have the cell's value, by its load case, and by the calculations. */
    Reason within(List<Derivation> behind) {
        int shown = column < 0 ? listing.columns().size() : column;
        Text title = column < 1
                ? words(0)
                : Text.join("  ", words(0), listing.columns().get(column).title());
        Listing spelled = new Listing(
                "row",
                listing.title().equals(Text.EMPTY) ? title : TEXT.get("why.row", listing.title()),
                List.of(
                        new Listing.Column("quantity", TEXT.get("why.quantity")),
                        new Listing.Column("value", TEXT.get("why.value"))),
                IntStream.range(0, listing.columns().size())
                        .mapToObj(i -> List.<Object>of(
                                listing.columns().get(i).title(),
                                new Marked(words(i), i == shown ? Ink.ACCENT : Ink.PLAIN)))
                        .toList());
        List<Reason> steps = behind.stream().flatMap(this::steps).toList();
        boolean generated = behind.stream().anyMatch(each -> !each.actions().isEmpty());
        return new Reason(
                title,
                column < 0 ? Text.EMPTY : words(column),
                "",
                typesetter -> {
                    typesetter.listing(spelled);
                    steps.stream().limit(2).forEach(step -> step.detail().accept(typesetter));
                },
                () -> Stream.of(
                                steps.stream(),
                                named(results.loadCases())
                                        .filter(found -> generated && steps.isEmpty())
                                        .map(chain::of)
                                        .stream(),
                                around(chain, behind).stream())
                        .flatMap(Function.identity())
                        .toList());
    }

    /** Some derivations, and those that they go on from. */
    static List<Reason> around(LoadChain chain, List<Derivation> behind) {
        GeneratedLoads generated = chain.generated();
        return Stream.concat(behind.stream(), behind.stream().flatMap(each -> generated.earlier(each).stream()))
                .distinct()
                .map(generated::of)
                .toList();
    }

    private Stream<Reason> steps(Derivation derivation) {
        Trace before = chain.generated().before(derivation);
        Trace own = Answers.steps(derivation.outcome());
        return column >= 0 && cell(column) instanceof WorkedCell worked
                ? worked.traces().stream().map(trace -> StepChain.after(before.then(own), trace))
                : StepChain.matching(before, own, this::isGivenBy).stream();
    }

    private boolean isGivenBy(Step step) {
        return values().anyMatch(value -> value.value() != 0
                && value.unit().isConvertibleTo(step.symbol().unit())
                && StepChain.same(value.value(), step.value()));
    }

    private Optional<Reason> ofMembers(PositionResult position) {
        return position.member(String.valueOf(cell(0))).flatMap(member -> {
            Optional<Verdict> verdict = member.verdicts().stream()
                    .filter(each -> position.status() != Status.NOT_VERIFIED)
                    .reduce(Verdict::higher);
            return switch (columnId()) {
                case "length" -> Optional.of(new SeatChain(chain).measures(member.beam(), words(column)));
                case "combination" -> verdict.map(chain::combination);
                default -> verdict.map(chain::of);
            };
        });
    }

    private Optional<Reading> ofJoint() {
        if (!(listing.rows().get(row) instanceof EndForces forces)) {
            return Optional.empty();
        }
        return Stream.of(Effect.values())
                .filter(effect -> effect.name().equalsIgnoreCase(columnId().replaceFirst("_m(in|ax)$", "")))
                .flatMap(effect -> values().filter(value -> value.value() != 0)
                        .flatMap(value -> forces.reading(effect, value.value()).stream()))
                .findFirst();
    }

    private Optional<LoadCase> named(List<LoadCase> cases) {
        return cases.stream().filter(each -> each.id().equals(cell(0))).findFirst();
    }

    private String columnId() {
        return column < 0 ? "" : listing.columns().get(column).id();
    }

    private Object cell(int index) {
        return listing.rows().get(row).get(index);
    }

    /** A cell as it is printed, with its unit. */
    Text words(int index) {
        Listing.Column own = listing.columns().get(index);
        boolean number = cell(index) instanceof Number || cell(index) instanceof List;
        return locale ->
                (own.format(cell(index), locale) + " " + (number ? own.unit().name() : "")).strip();
    }
}
