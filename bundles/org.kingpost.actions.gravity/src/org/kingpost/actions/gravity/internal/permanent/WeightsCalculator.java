package org.kingpost.actions.gravity.internal.permanent;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.gravity.catalogue.WeightCatalogue;
import org.kingpost.actions.gravity.catalogue.WeightEntry;
import org.kingpost.actions.gravity.catalogue.WeightGroup;
import org.kingpost.actions.gravity.model.GravityPackage;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Calculator;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;

/** Searches the catalogue of weights. */
public final class WeightsCalculator implements Calculator {
    private static final Messages TEXT = Messages.of(WeightsCalculator.class);

    @Override
    public List<Key> keys() {
        return List.of(
                Key.text("search").optional(),
                Key.choice("group", Names.all(WeightGroup.class)).optional());
    }

    @Override
    public Optional<Text> describe(Key key, String choice) {
        return key.choices().contains(choice)
                ? Optional.of(Names.parse(WeightGroup.class, choice).title())
                : Optional.empty();
    }

    @Override
    public Outcome calculate(Arguments arguments) {
        String query = arguments.has("search") ? arguments.text("search") : "";
        List<List<Object>> rows = WeightCatalogue.search(query).stream()
                .filter(entry ->
                        !arguments.has("group") || entry.group() == arguments.choice("group", WeightGroup.class))
                .map(WeightsCalculator::row)
                .toList();
        List<Listing.Column> columns = Stream.of("id", "name", "weight", "unit", "adjustment", "source")
                .map(id -> new Listing.Column(id, TEXT.get("column." + id)))
                .toList();
        Outcome outcome = Outcome.of(Trace.EMPTY).with(new Listing("weights", TEXT.get("calc.weights"), columns, rows));
        return rows.isEmpty() ? outcome.with(Problem.note("", TEXT.get("weights.none", query))) : outcome;
    }

    private static List<Object> row(WeightEntry entry) {
        Quantity weight = entry.weight();
        Text adjustment = entry.adjustment()
                .map(found -> Text.join(
                        "",
                        TEXT.get(
                                "weights.adjustment",
                                found.id(),
                                Field.of(GravityPackage.Literals.LAYER__ADJUSTMENT)
                                        .label(found.id())),
                        found.change() > 0 ? " +" : " ",
                        weight.unit().fromBase(found.change())))
                .orElse(Text.EMPTY);
        return List.of(entry.id(), entry.title(), weight.shown(), weight.unit().name(), adjustment, entry.source());
    }
}
