package org.kingpost.timber.panels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Calculator;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Check;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.materials.Catalogue;
import org.kingpost.timber.Verification;
import org.kingpost.timber.fire.Cladding;
import org.kingpost.timber.panels.Layup;
import org.kingpost.timber.panels.PlateFire;
import org.kingpost.timber.panels.PlateStrip;
import org.kingpost.timber.panels.internal.rules.Rules;

/** The stiffnesses of cross-laminated timber, and the checks for the forces that are given. */
public final class CltCalculator implements Calculator {
    private static final Messages TEXT = Messages.of(CltCalculator.class);

    @Override
    public List<Key> keys() {
        return DesignKeys.after(
                DesignKeys.duration().optional(),
                Key.text("grade"),
                Key.numbers("layers", "mm").atLeast(6).atMost(150).optional(),
                Key.number("G_r", "N/mm²").atLeast(10).atMost(500).optional(),
                DesignKeys.force("m_x", "kNm/m"),
                DesignKeys.force("q_x", "kN/m"),
                DesignKeys.force("n_x", "kN/m"),
                DesignKeys.force("m_y", "kNm/m"),
                DesignKeys.force("q_y", "kN/m"),
                DesignKeys.force("n_y", "kN/m"),
                DesignKeys.force("m_xy", "kNm/m"),
                DesignKeys.force("n_xy", "kN/m"),
                Key.number("l_ef", "m").above(0).atMost(30).orNamed("held").optional(),
                Key.flag("edges-glued", false),
                Key.number("minutes", "min").above(0).atMost(180).optional(),
                Key.integer("faces").atLeast(1).atMost(2).orElse("1"),
                Key.number("gypsum", "mm").atLeast(9).atMost(30).optional(),
                Key.flag("layers-fall-off", true),
                Key.number("board-width", "mm").atLeast(40).atMost(300).orElse("80"));
    }

    @Override
    public Outcome calculate(Arguments arguments) {
        Layup layup = new Layup(
                Catalogue.installed().require(arguments.text("grade")),
                arguments.numbers("layers"),
                arguments.optional("G_r"),
                arguments.flag("edges-glued"));
        if (arguments.number("m_xy") != 0 && (!layup.edgesGlued() || arguments.has("minutes"))) {
            throw new Refusal("m_xy", TEXT.get("clt.twisting"));
        }
        if (arguments.number("n_x") < 0 && arguments.number("n_y") < 0 && !arguments.isNamed("l_ef")) {
            throw new Refusal("n_y", TEXT.get("clt.both-ways"));
        }
        List<Check> checks = new ArrayList<>(along(arguments, layup, "x"));
        along(arguments, layup, "y")
                .forEach(check -> checks.add(new Check(
                        check.id() + "-y",
                        TEXT.get("clt.along-y", check.title()),
                        check.clause(),
                        check.utilisation(),
                        Text.EMPTY,
                        Text.EMPTY,
                        check.trace())));
        if (arguments.number("n_xy") != 0) {
            strip(arguments, layup, "x")
                    .inPlaneShear(arguments.number("board-width"), false)
                    .forEach(shear -> checks.add(check(arguments, shear, arguments.number("n_xy"))));
        }
        PlateStrip strip = strip(arguments, layup, "x");
        Trace start =
                strip.fire().map(fire -> fire.depth(layup)).orElse(Trace.EMPTY).then(layup.stiffnesses());
        Outcome outcome = Rules.outcome(start, checks).with(strip.picture());
        return strip.fire().isPresent() ? outcome.with(PlateFire.warning()) : outcome;
    }

    private static PlateStrip strip(Arguments arguments, Layup layup, String axis) {
        Cladding cladding = arguments.has("gypsum")
                ? Cladding.gypsum(Cladding.Kind.GYPSUM_A, arguments.number("gypsum"), 0)
                : Cladding.NONE;
        Optional<PlateFire> fire = arguments.has("minutes")
                ? Optional.of(new PlateFire(
                        arguments.number("minutes"),
                        arguments.integer("faces") == 2,
                        cladding,
                        arguments.flag("layers-fall-off")))
                : Optional.empty();
        return new PlateStrip(
                layup, axis.equals("x"), 1, arguments.integer("service-class"), arguments.text("annex"), fire);
    }

    private static Situation situation(Arguments arguments) {
        return arguments.has("minutes") ? Situation.FIRE : arguments.choice("situation", Situation.class);
    }

    private static Check check(Arguments arguments, Verification verification, double... effects) {
        return arguments.has("minutes")
                ? verification.check(Situation.FIRE, LoadDuration.INSTANTANEOUS, effects)
                : DesignKeys.check(arguments, verification, effects);
    }

    private static List<Check> along(Arguments arguments, Layup layup, String axis) {
        PlateStrip strip = strip(arguments, layup, axis);
        double n = arguments.number("n_" + axis);
        double m = arguments.number("m_" + axis);
        double q = arguments.number("q_" + axis);
        double twisting = arguments.number("m_xy");
        List<Check> checks = new ArrayList<>();
        if (n != 0 || m != 0) {
            checks.add(check(arguments, strip.bending(), n, m));
        }
        if (q != 0 || twisting != 0) {
            checks.add(
                    twisting == 0
                            ? check(arguments, strip.shear(), q)
                            : check(arguments, strip.shearWithTwisting(), q, twisting));
            checks.add(check(arguments, strip.rollingShear(), q));
        }
        if (n < 0 && !arguments.has("l_ef")) {
            throw new Refusal("l_ef", TEXT.get("clt.length"));
        }
        if (n < 0 && !arguments.isNamed("l_ef")) {
            Check critical = strip.criticalLoad(arguments.number("l_ef"), -n, situation(arguments));
            checks.add(critical);
            if (critical.passed()) {
                checks.add(check(arguments, strip.buckling(arguments.number("l_ef"), -n), n, m));
            }
        }
        return checks;
    }
}
