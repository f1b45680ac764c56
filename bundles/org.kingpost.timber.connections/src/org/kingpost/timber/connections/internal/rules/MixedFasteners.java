package org.kingpost.timber.connections.internal.rules;

import java.util.List;
import org.kingpost.drawing.Ink;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Clause;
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

/** Two kinds of fastener that share one force: DIN EN 1995-1-1/NA 8.1.2. */
public final class MixedFasteners extends Rule {
    private static final Messages TEXT = Messages.of(MixedFasteners.class);
    private static final Clause CLAUSE = Texts.na("8.1.2(NA.7)");
    private static final String[] KINDS = {
        "simplified-pins", "slender-pins", "contact", "toothed", "reinforced", "brittle", "glue"
    };

    public MixedFasteners() {
        super(
                new Form()
                        .grade()
                        .add(Key.choice("kind-1", KINDS))
                        .number("F_1_Rk", "kN", 0.01, 1e5)
                        .add(Key.choice("kind-2", KINDS))
                        .number("F_2_Rk", "kN", 0.01, 1e5),
                Force.AXIAL,
                Force.SHEAR);
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        design.draw("shares", draft -> {
            double larger = Math.max(given.number("F_1_Rk"), given.number("F_2_Rk"));
            double smaller = Math.min(given.number("F_1_Rk"), given.number("F_2_Rk")) / larger;
            draft.marks()
                    .rectangle(Ink.ACCENT, 0.4, 0, 0, 1, 0.15)
                    .rectangle(Ink.ACCENT, 0.2, 1, 0, 1 + 2 * smaller / 3, 0.15)
                    .rectangle(Ink.FAINT, 0, 1 + 2 * smaller / 3, 0, 1 + smaller, 0.15)
                    .label(Ink.PLAIN, 0.5, 0, Mark.Side.BELOW, "max(F_1,Rk; F_2,Rk)")
                    .label(Ink.PLAIN, 1 + smaller / 3, 0.15, Mark.Side.ABOVE, "2/3 · min(F_1,Rk; F_2,Rk)");
        });
        for (String kind : List.of("kind-1", "kind-2")) {
            if (given.is(kind, "brittle") || given.is(kind, "glue")) {
                throw new Refusal(kind, TEXT.get("mixed.brittle"));
            }
        }
        design.borrow(given.basis(), "8.1.2");
        design.check(
                "mixed",
                (situation, duration) -> given.enter(given.factors(situation, duration), "F_1_Rk", "F_2_Rk"),
                CLAUSE.equation("", "F_Rk = max(F_1_Rk, F_2_Rk) + 2 / 3 * min(F_1_Rk, F_2_Rk)"),
                Texts.STATICS.equation("", "F_v_d = sqrt(N_d^2 + V_d^2)"),
                CLAUSE.equation("", "η = F_v_d / (k_mod * F_Rk / γ_M)"));
        design.note(TEXT.get("mixed.spacings"));
    }
}
