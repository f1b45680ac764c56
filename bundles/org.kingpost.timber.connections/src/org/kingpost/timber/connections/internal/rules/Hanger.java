package org.kingpost.timber.connections.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.Rule;
import org.kingpost.timber.connections.internal.Texts;

/** A joist hanger or a bracket, from the characteristic capacities of its approval. */
public final class Hanger extends Rule {
    private static final Messages TEXT = Messages.of(Hanger.class);

    public Hanger() {
        super(
                new Form()
                        .member()
                        .add(Key.text("approval"))
                        .size("h_s", 10, 2000)
                        .number("R_down_k", "kN", 0.01, 1e4)
                        .optional()
                        .number("R_up_k", "kN", 0.01, 1e4)
                        .optional()
                        .number("R_side_k", "kN", 0.01, 1e4)
                        .optional()
                        .number("R_ax_k", "kN", 0.01, 1e4)
                        .optional()
                        .choice("interaction", "linear", "quadratic"),
                Force.REACTION,
                Force.SIDEWAYS,
                Force.SLIDE);
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        design.draw("end", draft -> {
            double b = given.number("b");
            double height = given.number("h_s");
            draft.marks()
                    .rectangle(Ink.FAINT, 0.4, -0.04, 0, 0, height)
                    .rectangle(Ink.FAINT, 0.4, b, 0, b + 0.04, height);
            draft.timber(0, 0, b, given.number("h"));
            draft.marks().line(Ink.PLAIN, 2, 0, height, 0, 0, b, 0, b, height);
            draft.measure("b", 0, 0, b, 0, -12);
            draft.measure("h", -0.04, 0, -0.04, given.number("h"), 12);
            draft.measure("h_s", b + 0.04, 0, b + 0.04, height, -12);
        });
        List<String> capacities = new ArrayList<>();
        List<String> terms = new ArrayList<>();
        BiConsumer<String, String> direction = (capacity, force) -> {
            if (!given.has(capacity)) {
                throw new Refusal(capacity, TEXT.get("hanger.direction", capacity));
            }
            capacities.add(capacity);
            terms.add(force + " / " + capacity);
        };
        if (loading.acts(Force.REACTION, 1) || given.has("R_down_k")) {
            direction.accept("R_down_k", "max(R_d, 0)");
        }
        if (loading.acts(Force.REACTION, -1)) {
            direction.accept("R_up_k", "max(-R_d, 0)");
        }
        if (loading.has(Force.SIDEWAYS)) {
            direction.accept("R_side_k", "abs(F_y_d)");
        }
        if (loading.has(Force.SLIDE)) {
            direction.accept("R_ax_k", "abs(F_la_d)");
        }
        String sum = terms.isEmpty()
                ? "0"
                : given.is("interaction", "linear")
                        ? "(" + String.join(" + ", terms) + ")"
                        : "sqrt((" + String.join(")^2 + (", terms) + ")^2)";
        design.check(
                "hanger",
                (situation, duration) ->
                        given.enter(given.factors(situation, duration), capacities.toArray(String[]::new)),
                Texts.source(given.text("approval")).equation("", "η = γ_M / k_mod * " + sum));
        design.warn(TEXT.get("hanger.conditions", given.text("approval")));
    }
}
