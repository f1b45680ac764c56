package org.kingpost.timber.fire.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Calculator;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Table;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;
import org.kingpost.timber.fire.Charring;
import org.kingpost.timber.fire.Cladding;
import org.kingpost.timber.fire.FireDesign;
import org.kingpost.timber.internal.Limits;
import org.kingpost.timber.internal.SectionKeys;
import org.kingpost.timber.internal.Sketch;
import org.kingpost.timber.internal.Workings;

/** A symmetric joint with wooden side members under lateral load, in fire: EN 1995-1-2 6.2. */
public final class JointCalculator implements Calculator {
    private static final Messages TEXT = Messages.of(JointCalculator.class);
    private static final Table JOINTS = Table.beside(JointCalculator.class, "joints.csv");
    private static final Clause BARE = FireKeys.clause("6.2.1.1");
    private static final Clause CLAD = FireKeys.clause("6.2.1.2");
    private static final Clause REDUCED = FireKeys.clause("6.2.2.1");
    private static final Equation AS_IT_IS = BARE.equation("", "η = t / t_d_fi");
    private static final Equation ADDITION = BARE.equation("6.1", "a_fi = β_n * k_flux * (t - t_d_fi)");
    private static final Equation THICKER = BARE.equation("6.1", "η = a_fi / a_extra");
    private static final Equation BEHIND = CLAD.equation("6.2, 6.3", "η = t / (t_ch + k_p * t_d_fi)");
    private static final Equation[] WEAKER = {
        REDUCED.equation("6.6", "η_c = exp(-k * t)"),
        REDUCED.equation("6.5", "F_Rd_fi = η_c * k_fi * F_Rk / γ_M_fi"),
        REDUCED.equation("", "η = F_d_fi / F_Rd_fi")
    };
    private static final double SIMPLIFIED_UP_TO = 30 * 60;
    private static final double LONGEST = 60 * 60;

    @Override
    public List<Key> keys() {
        return Stream.concat(
                        Stream.of(
                                Key.text("grade"),
                                FireKeys.MINUTES,
                                Key.choice("type", FireKeys.names(JOINTS)),
                                FireKeys.size("d"),
                                FireKeys.size("t1"),
                                Key.choice("method", "simplified", "reduced-load")
                                        .orElse("simplified"),
                                FireKeys.size("extra").orElse("0"),
                                Key.flag("steel", false),
                                Key.number("F", "kN").atLeast(0).optional(),
                                Key.number("F_Rk", "kN").above(0).optional()),
                        FireKeys.cladding("none"))
                .toList();
    }

    @Override
    public Optional<Text> describe(Key key) {
        return SectionKeys.describe(key);
    }

    @Override
    public Outcome calculate(Arguments arguments) {
        Material timber = Catalogue.installed().require(arguments.text("grade"));
        return calculate(
                arguments, Charring.of(timber, arguments.number("minutes")), FireKeys.cladding(arguments), true);
    }

    /**
     * The joint in a timber and behind a cladding that the keys do not name.
     *
     * @param stays whether gypsum boards of type F stay in place throughout
     */
    public Outcome calculate(Arguments arguments, Charring charring, Cladding cladding, boolean stays) {
        Table.Row row = FireKeys.row(JOINTS, arguments.text("type"));
        double side = arguments.number("t1");
        double d = arguments.number("d");
        new Limits(BARE, TEXT.get("joint.cure"))
                .atLeast("d", d, least(row, "d"), "")
                .atLeast("t1", side, least(row, "t_1"), "")
                .enforce();
        Sheet sheet = new Sheet(FireKeys.SYMBOLS);
        double duration = sheet.given("t", arguments.number("minutes"));
        double bare = sheet.stated("t_d_fi", 60 * row.number("minutes"), BARE);

        Workings workings = new Workings(getClass());
        if (arguments.text("method").equals("reduced-load")) {
            if (cladding != Cladding.NONE) {
                throw new Refusal("method", TEXT.get("joint.bare-only"));
            }
            if (Set.of("bolt", "dowel").contains(arguments.text("type"))) {
                new Limits(REDUCED, TEXT.get("joint.cure"))
                        .atLeast("t1", side, 0.05 + 1.25 * Math.max(d - 0.012, 0), "50 mm + 1.25·(d − 12 mm)")
                        .enforce();
            }
            String middle = arguments.flag("steel") ? "steel" : "wood";
            within(duration, 60 * row.number("most " + middle));
            sheet.stated("k", row.number("k " + middle) / 60, REDUCED);
            sheet.remark(TEXT.get("joint.per-minute", row.number("k " + middle)));
            sheet.stated("k_fi", 1.15, FireKeys.confirmed("Table 2.1"));
            sheet.stated("γ_M_fi", 1, FireDesign.EN.clause("2.3"));
            sheet.given("F_Rk", arguments.number("F_Rk"));
            sheet.given("F_d_fi", arguments.number("F"));
            workings.check("fire-joint", sheet, WEAKER);
        } else if (cladding != Cladding.NONE) {
            within(duration, LONGEST);
            cladding.enter(sheet);
            sheet.stated("k_p", cladding.kind() == Cladding.Kind.GYPSUM_F && stays ? 1.2 : 0.5, CLAD);
            workings.check("fire-joint", sheet, BEHIND);
        } else if (duration > bare && arguments.number("extra") > 0) {
            if (Set.of("bolt", "connector").contains(arguments.text("type"))) {
                throw new Refusal("extra", TEXT.get("joint.heads"));
            }
            within(duration, SIMPLIFIED_UP_TO);
            charring.rates(sheet);
            sheet.stated("k_flux", 1.5, BARE);
            sheet.given("a_extra", arguments.number("extra"));
            workings.check("fire-joint", sheet, ADDITION, THICKER);
        } else {
            workings.check("fire-joint", sheet, AS_IT_IS);
        }

        double middle = arguments.flag("steel") ? 0.01 : side;
        double boards = cladding.outer() + cladding.inner();
        return workings.outcome(Trace.EMPTY)
                .with(Problem.note("", TEXT.get("joint.assumes")))
                .with(new Picture(TEXT.get("picture.joint"), locale -> {
                    double width = 2 * side + middle;
                    Sketch sketch = new Sketch(locale)
                            .timber(0, 0, side, width)
                            .timber(side + middle, 0, width, width)
                            .measure(0, 0, side, 0, -14, "t_1");
                    sketch.marks()
                            .rectangle(
                                    arguments.flag("steel") ? Ink.PLAIN : Ink.TIMBER,
                                    0.5,
                                    side,
                                    0,
                                    side + middle,
                                    width)
                            .rectangle(Ink.ACCENT, 0.8, 0, (width - d) / 2, width, (width + d) / 2)
                            .rectangle(Ink.FAINT, 0.25, -boards, 0, 0, width)
                            .rectangle(Ink.FAINT, 0.25, width, 0, width + boards, width);
                    return sketch.figure();
                }));
    }

    private static double least(Table.Row row, String size) {
        return row.has(size) ? row.number(size) / 1000 : 0;
    }

    private static void within(double duration, double longest) {
        if (duration > longest + 1e-6) {
            throw new Refusal("minutes", TEXT.get("joint.too-long", Quantity.of(longest, "min")));
        }
    }
}
