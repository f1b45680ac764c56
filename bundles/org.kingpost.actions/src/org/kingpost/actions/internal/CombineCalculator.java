package org.kingpost.actions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kingpost.actions.Action;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Scheme;
import org.kingpost.actions.combination.Situation;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Calculator;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;

/** Combines characteristic effects in every situation. */
public final class CombineCalculator implements Calculator {
    private static final Messages TEXT = Messages.of(CombineCalculator.class);

    @Override
    public List<Key> keys() {
        return Stream.concat(Stream.of(Key.numbers("g", "").orElse("0")), EnteredEffects.keys("").stream())
                .toList();
    }

    @Override
    public Outcome calculate(Arguments arguments) {
        DesignBasis basis = EnteredEffects.basis(arguments);
        EnteredEffects entered = new EnteredEffects();
        List<Double> weights = arguments.numbers("g");
        for (int i = 0; i < weights.size(); i++) {
            String id = weights.size() > 1 ? "G" + (i + 1) : "G";
            entered.add(
                    LoadCase.exclusive(id, Action.of(id, Text.of(id), Category.PERMANENT), Text.of(id)),
                    weights.get(i));
        }
        entered.addVariable(arguments);
        Sheet sheet = new Sheet(Eurocode0.SYMBOLS);
        List<List<Object>> rows = new ArrayList<>();
        for (Situation situation : Situation.values()) {
            Scheme scheme = basis.scheme(entered.cases(), situation);
            scheme.greatest(entered.effects()).ifPresent(most -> {
                Governing least = scheme.least(entered.effects()).orElseThrow();
                rows.add(List.of(
                        TEXT.get("combine.situation", Names.of(situation), situation.title()),
                        most.value(),
                        most.combination(),
                        least.value(),
                        least.combination()));
                if (situation == Situation.FUNDAMENTAL) {
                    sheet.stated("E_d", most.value(), situation.clause());
                    sheet.remark(most.combination());
                    sheet.stated("E_d_min", least.value(), situation.clause());
                    sheet.remark(least.combination());
                }
            });
        }
        List<Listing.Column> columns = Stream.of("situation", "max", "max_combination", "min", "min_combination")
                .map(id -> new Listing.Column(id, TEXT.get("column." + id)))
                .toList();
        return Outcome.of(basis.describe(entered.cases()).trace().then(sheet.trace()))
                .with(new Listing("extremes", TEXT.get("listing.extremes"), columns, rows));
    }
}
