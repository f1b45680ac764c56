package org.kingpost.workbench.internal.why;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.combination.Term;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.FoundationLoad;
import org.kingpost.calculation.figures.Reading;
import org.kingpost.calculation.members.Beam;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.typeset.Typesetter;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Text;
import org.kingpost.formula.Unit;
import org.kingpost.workbench.Reason;

/** The reasons for what a member's figures and tables show: its effects, its reactions and its measures. */
public record SeatChain(LoadChain loads) {
    private static final Messages TEXT = Messages.of(SeatChain.class);

    /** A number in a diagram, caused by the load cases of its combination, the greatest first. */
    Reason of(Reading reading) {
        List<Listing.Column> columns = List.of(
                new Listing.Column("case", TEXT.get("why.case")),
                new Listing.Column("factor", TEXT.get("why.factor")),
                new Listing.Column("alone", TEXT.get("why.alone"), reading.unit()),
                new Listing.Column("factored", TEXT.get("why.factored"), reading.unit()));
        List<List<Object>> rows = new ArrayList<>();
        reading.byTerm()
                .forEach((term, value) -> rows.add(List.of(
                        LoadChain.name(new Term(term.loadCase(), 1)), term.factor(), value, term.factor() * value)));
        rows.add(List.of(TEXT.get("why.sum"), "", "", reading.value()));
        Listing listing =
                new Listing("terms", Text.join(" + ", reading.byTerm().keySet().toArray()), columns, rows);
        ToDoubleFunction<Term> share = term -> term.factor() * reading.byTerm().get(term);
        return new Reason(
                reading.title(),
                new Quantity(reading.value(), reading.unit()),
                reading.beam().member().id(),
                typesetter -> {
                    typesetter.heading(reading.title());
                    typesetter.listing(listing);
                    typesetter.paragraph(reading.remark(), Ink.FAINT);
                },
                () -> reading.byTerm().keySet().stream()
                        .sorted(Comparator.comparingDouble(term -> -Math.abs(share.applyAsDouble(term))))
                        .map(term -> {
                            Reason on = loads.of(reading.beam(), term);
                            return new Reason(
                                    on.title(),
                                    new Quantity(share.applyAsDouble(term), reading.unit()),
                                    on.place(),
                                    on.detail(),
                                    on.causes());
                        })
                        .toList());
    }

    /** What a member puts on one seat in a load case, caused by the shares of its loads. */
    Reason reaction(Beam beam, LoadCase loadCase, int seat) {
        Reason on = loads.of(beam, new Term(loadCase, 1));
        return new Reason(
                TEXT.get("why.reaction", on.place(), beam.seats().get(seat).on(), loadCase.id()),
                LoadChain.force(
                        beam.reaction(beam.cases().indexOf(loadCase), seat).times(-1)),
                on.place(),
                on.detail(),
                () -> loads.causes(beam, loadCase, List.of(seat)));
    }

    /** What some load cases put on some supports of one member. */
    public Reason arriving(String name, List<FoundationLoad> supports, Predicate<LoadCase> wanted) {
        String member = supports.get(0).member().id();
        Map<LoadCase, Vector3> sums = new LinkedHashMap<>();
        supports.forEach(
                support -> support.forces().forEach((loadCase, force) -> sums.merge(loadCase, force, Vector3::plus)));
        sums.keySet().removeIf(wanted.negate());
        Text title = TEXT.get(
                "why.arrives",
                name,
                sums.keySet().stream()
                        .map(each ->
                                sums.size() == 1 ? each.id() : each.action().id())
                        .distinct()
                        .toList());
        List<List<Object>> rows = new ArrayList<>();
        sums.forEach((loadCase, force) -> rows.add(LoadChain.row(LoadChain.name(new Term(loadCase, 1)), force)));
        List<String> names = supports.stream().map(FoundationLoad::id).toList();
        return new Reason(
                title,
                Text.EMPTY,
                member,
                typesetter -> {
                    typesetter.listing(new Listing("cases", title, LoadChain.columns("case"), rows));
                    typesetter.paragraph(rows.size() > 1 ? TEXT.get("why.arrives.note") : Text.EMPTY, Ink.FAINT);
                },
                () -> sums.keySet().stream()
                        .sorted(Comparator.comparingDouble(
                                loadCase -> -sums.get(loadCase).length()))
                        .map(loadCase -> arriving(member, names, loadCase, sums.get(loadCase)))
                        .toList());
    }

    private Reason arriving(String member, List<String> supports, LoadCase loadCase, Vector3 force) {
        Optional<Beam> beam = loads.beam(member).filter(found -> found.loads().containsKey(loadCase));
        Reason on = beam.map(found -> loads.of(found, new Term(loadCase, 1))).orElseGet(() -> loads.of(loadCase));
        return new Reason(on.title(), LoadChain.force(force), member, on.detail(), () -> beam.map(
                        found -> loads.causes(found, loadCase, LoadChain.seatsOn(found, supports)))
                .orElseGet(on.causes()));
    }

    /** A member's length and spans, caused by what it rests on. */
    Reason measures(Beam beam, Text value) {
        Text title = TEXT.get("why.measures", beam.member().id());
        Listing seats = new Listing(
                "seats",
                title,
                List.of(
                        new Listing.Column("on", TEXT.get("why.on")),
                        new Listing.Column("x", Text.of("x"), Unit.of("m"))),
                beam.seats().stream()
                        .map(seat -> List.<Object>of(seat.on(), seat.at()))
                        .toList());
        Consumer<Typesetter> detail = typesetter -> {
            typesetter.listing(seats);
            typesetter.paragraph(
                    TEXT.get("why.measures.note", Quantity.of(beam.member().length(), "m")), Ink.FAINT);
        };
        return new Reason(title, value, beam.member().id(), detail, () -> beam.seats().stream()
                .filter(seat -> !seat.on().isEmpty())
                .map(seat -> new Reason(
                        TEXT.get("why.seat", seat.on()), Quantity.of(seat.at(), "m"), seat.on(), detail, List::of))
                .toList());
    }
}
