package org.kingpost.workbench.internal.why;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.Loads;
import org.kingpost.actions.fields.Field;
import org.kingpost.building.Projects;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.figures.MemberFigure;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.contributions.typeset.Gauge;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Step;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.formula.Unit;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.Selection;
import org.kingpost.workbench.Session;

/** Finds the reason for a number that was pointed at. Make it on the UI thread; it is then safe on any other. */
public final class Answers {
    private static final Messages TEXT = Messages.of(Answers.class);
    private static final Results NO_PROJECT =
            new Results(Loads.NONE, Optional.empty(), List.of(), List.of(), List.of(), List.of(), List.of());

    private final Results results;
    private final Locale locale;
    private final List<Derivation> sources;
    private final Optional<PositionResult> position;
    private final List<Verdict> verdicts;
    private final List<Input> inputs;

    /** A number that the engineer has entered. */
    private record Input(String place, Text label, Quantity value) {
        Reason reason() {
            Text title = Text.join("  ", place, label);
            return new Reason(
                    title,
                    value,
                    place,
                    typesetter -> {
                        typesetter.heading(Text.join(" = ", title, value));
                        typesetter.paragraph(TEXT.get("why.entered", place), Ink.PLAIN);
                    },
                    List::of);
        }
    }

    /** The answers for a control, which shows these calculations or parts of them. */
    public Answers(Session session, List<Derivation> sources) {
        this.sources = sources;
        results = session.results();
        locale = session.locale();
        Selection selection = session.selection();
        position = selection.position().map(Projects::placeOf).flatMap(results::position);
        verdicts = Stream.concat(
                        selection.verdict(results).stream(), position.stream().flatMap(own -> own.verdicts().stream()))
                .toList();
        inputs = Stream.iterate(selection.element(), Objects::nonNull, EObject::eContainer)
                .flatMap(Answers::inputs)
                .toList();
    }

    public static boolean hasNumber(String words) {
        return !Numeral.in(words).isEmpty();
    }

    /** Whether a cell is a number, or words that begin with one. */
    public static boolean hasNumber(Listing listing, int row, int column) {
        Object cell = listing.rows().get(row).get(column);
        return listing.columns().get(column).format(cell, Locale.ROOT).matches("(?s)[-−±]? ?\\d.*");
    }

    /** A step of a check, of a derivation or of a calculator. */
    public Reason ofStep(Trace upToStep) {
        Step step = StepChain.last(upToStep);
        LoadChain chain = new LoadChain(results);
        return verdicts.stream()
                .filter(verdict -> has(verdict.check().trace(), step))
                .findFirst()
                .map(verdict -> chain.of(upToStep, verdict))
                .orElseGet(() -> StepChain.after(
                        derivations()
                                .filter(each -> has(each.outcome().trace(), step))
                                .findFirst()
                                .map(chain.generated()::before)
                                .orElse(Trace.EMPTY),
                        upToStep));
    }

    /** A check's utilisation. */
    public Reason ofCheck(Check check) {
        return verdicts.stream()
                .filter(verdict ->
                        verdict.id().equals(check.id()) && verdict.check().equals(check))
                .findFirst()
                .map(verdict -> Reason.of(verdict, results))
                .orElseGet(() -> new Reason(
                        check.title(),
                        new Gauge(check.utilisation()),
                        "",
                        typesetter -> typesetter.check(check),
                        () -> StepChain.results(Trace.EMPTY, check.trace())));
    }

    /** A cell of a table, or with a negative column its row. */
    public Reason ofCell(Listing listing, int row, int column) {
        Optional<Derivation> owner = derivations()
                .filter(each -> each.outcome().listings().stream().anyMatch(own -> own == listing))
                .findFirst();
        Cells cells = new Cells(new LoadChain(results), results, listing, row, column);
        return cells.ofMember(owner, position)
                .orElseGet(() -> cells.within(owner.map(List::of).orElse(sources)));
    }

    /** The reason for a row, with the heading and the value of the cell that was asked about if it has no value itself. */
    public Reason headed(Reason reason, Listing listing, int row, int column) {
        return column < 0 || !reason.value().equals(Text.EMPTY)
                ? reason
                : new Reason(
                        Text.join(
                                ":  ",
                                reason.title(),
                                listing.columns().get(column).title()),
                        new Cells(new LoadChain(NO_PROJECT), NO_PROJECT, listing, row, column).words(column),
                        reason.place(),
                        reason.detail(),
                        reason.causes());
    }

    /** A line of a label or a dimension. */
    public Reason ofLabel(Picture picture, Mark mark, String words) {
        LoadChain chain = new LoadChain(results);
        Text value = Text.of(words.strip());
        if (picture.figure() instanceof MemberFigure figure) {
            // A calculator's beam has nothing to do with the project's loads.
            boolean own = chain.beam(figure.beam().member().id()).equals(Optional.of(figure.beam()));
            SeatChain seats = new SeatChain(own ? chain : new LoadChain(NO_PROJECT));
            List<Reason> read =
                    figure.readings(mark, locale).stream().map(seats::of).toList();
            return read.isEmpty()
                    ? seats.measures(figure.beam(), value)
                    : read.size() == 1 ? read.get(0) : gathering(picture, value, Text.EMPTY, read, read);
        }
        List<Numeral> numerals = Numeral.in(words);
        boolean length = mark instanceof Mark.Dimension;
        // A bare whole number is more likely a mark on an axis than a value.
        Predicate<Quantity> shown = quantity -> (!length || quantity.unit().isConvertibleTo(Unit.of("m")))
                && numerals.stream()
                        .anyMatch(numeral -> (length
                                        || numeral.decimals() > 0
                                        || numeral.unit().isPresent())
                                && numeral.shows(quantity));
        List<Derivation> behind = behind(picture);
        List<Reason> found = behind.stream()
                .flatMap(each -> found(chain, each, shown, words))
                .toList();
        if (found.isEmpty() && !length) {
            // A section through a roof also shows the drifts of its other parts.
            found = results.loads().derivations().stream()
                    .filter(each -> behind.stream()
                            .anyMatch(own ->
                                    !own.actions().isEmpty() && own.actions().equals(each.actions())))
                    .flatMap(each -> StepChain.matching(
                            chain.generated().before(each), each.outcome().trace(), step -> shown.test(step.quantity()))
                            .stream())
                    .toList();
        }
        if (found.isEmpty() && (behind.isEmpty() || length)) {
            found = inputs.stream()
                    .filter(input -> shown.test(input.value()))
                    .map(Input::reason)
                    .toList();
        }
        List<Reason> around = behind.isEmpty()
                ? inputs.stream()
                        .filter(input -> input.value().value() != 0
                                && Stream.of("m", "°")
                                        .map(Unit::of)
                                        .anyMatch(input.value().unit()::isConvertibleTo))
                        .map(Input::reason)
                        .toList()
                : Cells.around(chain, behind);
        return found.isEmpty()
                ? gathering(
                        picture,
                        value,
                        TEXT.get(behind.isEmpty() ? "why.measured" : "why.drawn"),
                        around.stream().limit(behind.isEmpty() ? 0 : 1).toList(),
                        around)
                : gathering(
                        picture,
                        value,
                        behind.isEmpty() ? Text.EMPTY : TEXT.get("why.found"),
                        found,
                        behind.isEmpty()
                                ? found
                                : Stream.concat(found.stream(), around.stream()).toList());
    }

    /** The derivation that has a picture; if that holds nothing else, those that stand beside it. */
    private List<Derivation> behind(Picture picture) {
        return sources.stream()
                .filter(each -> each.outcome().pictures().stream().anyMatch(own -> own.figure() == picture.figure()))
                .findFirst()
                .map(owner -> steps(owner.outcome()).steps().isEmpty()
                                && owner.outcome().listings().isEmpty()
                        ? sources.stream()
                                .filter(each -> !steps(each.outcome()).steps().isEmpty()
                                        || !each.outcome().listings().isEmpty())
                                .toList()
                        : List.of(owner))
                .orElse(List.of());
    }

    /** The cells that have a value in the row that the words name, or else the steps that have it, or else any cells. */
    private Stream<Reason> found(LoadChain chain, Derivation derivation, Predicate<Quantity> shown, String words) {
        List<Reason> steps = StepChain.matching(
                chain.generated().before(derivation), steps(derivation.outcome()), step -> shown.test(step.quantity()));
        List<Cells> cells = derivation.outcome().listings().stream()
                .flatMap(listing -> IntStream.range(0, listing.rows().size())
                        .boxed()
                        .flatMap(row -> IntStream.range(0, listing.columns().size())
                                .mapToObj(column -> new Cells(chain, results, listing, row, column))
                                .filter(cell -> cell.values().anyMatch(shown))
                                .limit(1)))
                .toList();
        List<Cells> named = cells.stream()
                .filter(cell -> words.strip().startsWith(cell.name(locale) + ":"))
                .toList();
        return named.isEmpty() && !steps.isEmpty()
                ? steps.stream()
                : (named.isEmpty() ? cells : named).stream().map(cell -> cell.within(List.of(derivation)));
    }

    static Trace steps(Outcome outcome) {
        return outcome.checks().stream().map(Check::trace).reduce(outcome.trace(), Trace::then);
    }

    private static Reason gathering(Picture picture, Text value, Text note, List<Reason> set, List<Reason> causes) {
        Text title = picture.title().equals(Text.EMPTY) ? TEXT.get("why.sketch") : picture.title();
        return new Reason(
                title,
                value,
                "",
                typesetter -> {
                    typesetter.paragraph(note, Ink.FAINT);
                    set.stream().limit(3).forEach(each -> each.detail().accept(typesetter));
                    causes.stream()
                            .filter(each -> set.isEmpty())
                            .forEach(each ->
                                    typesetter.paragraph(Text.join(" = ", each.title(), each.value()), Ink.PLAIN));
                },
                () -> causes);
    }

    private Stream<Derivation> derivations() {
        return Stream.concat(sources.stream(), results.loads().derivations().stream());
    }

    /** The very step: an equal one may belong to another calculation. */
    private static boolean has(Trace trace, Step step) {
        return trace.steps().stream().anyMatch(own -> own == step);
    }

    private static Stream<Input> inputs(EObject element) {
        return Field.of(element.eClass()).stream()
                .filter(field -> field.appliesTo(element))
                .flatMap(field -> field.number(element).stream()
                        .mapToObj(value -> new Input(
                                Projects.placeOf(element),
                                field.label(),
                                new Quantity(value, field.key().unit()))));
    }
}
