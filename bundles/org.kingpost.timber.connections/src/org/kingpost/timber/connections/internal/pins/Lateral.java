package org.kingpost.timber.connections.internal.pins;

import java.util.ArrayList;
import java.util.List;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Sheet;
import org.kingpost.materials.Material;
import org.kingpost.timber.connections.Fastener.Type;
import org.kingpost.timber.connections.Fastening.Option;
import org.kingpost.timber.connections.internal.Basis;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;

/** The lateral capacity of one fastener in one shear plane. */
public final class Lateral {
    private static final Messages TEXT = Messages.of(Lateral.class);

    private Lateral() {}

    /** Enters what does not depend on the angles α_1 and α_2, and returns the equations that lead from them to F_v_Rk and F_v_Rd. */
    public static List<Equation> prepare(Pin pin, Sheet sheet) {
        Embedment.yieldMoment(pin, sheet);
        List<Equation> equations = new ArrayList<>();
        pin.wooden().forEach(part -> equations.addAll(Embedment.prepare(pin, sheet, part)));
        boolean simplified = pin.is(Option.SIMPLIFIED);
        equations.addAll(simplified ? new Simplified(pin, sheet).equations() : new Johansen(pin, sheet).equations());
        String factors = factors(pin, sheet);
        if (factors.isEmpty()) {
            Equation last = equations.remove(equations.size() - 1);
            equations.add(new Equation(last.clause(), last.label(), Texts.SYMBOLS.get("F_v_Rk"), last.expression()));
        } else {
            equations.add(Texts.STATICS.equation("", "F_v_Rk = " + factors + "F_pin_Rk"));
        }
        equations.add(
                simplified
                        ? Texts.na("NA.8.2.4").equation("NA.113", "F_v_Rd = k_mod * F_v_Rk / γ_M_v")
                        : Texts.en("2.4.3").equation("2.17", "F_v_Rd = k_mod * F_v_Rk / γ_M"));
        return equations;
    }

    private static String factors(Pin pin, Sheet sheet) {
        String factors = "";
        if (pin.type().isStaple()) {
            sheet.stated("n_leg", 2, Texts.en("8.4(5)"));
            factors += "n_leg * ";
            if (pin.is(Option.CROWN_ALONG_GRAIN)) {
                sheet.stated("k_crown", 0.7, Texts.en("8.4(5)"));
                factors += "k_crown * ";
            }
        }
        if (pin.is(Option.ROUNDWOOD)) {
            sheet.solve(Texts.na("8.3.1.1(NA.15)").equation("", "k_round = 2 / 3"));
            factors += "k_round * ";
        }
        return factors;
    }

    /** How thick a steel plate acts: 0 for thin, 1 for thick. Enters k_t. */
    static double clamping(Pin pin, Sheet sheet) {
        double t = sheet.value("t_s");
        boolean ringed = pin.type() == Type.RINGED_NAIL
                && pin.fastener().has("class_ax")
                && pin.fastener().value("class_ax") == 3;
        if (pin.basis().isGerman()
                && ringed
                && !Sizes.isBelow(t, 0.002)
                && !Sizes.isAbove(pin.fastener().d(), 2 * t)) {
            sheet.stated("k_t", 1, Texts.na("8.3.1.4(NA.6)"));
        } else {
            sheet.solve(Texts.en("8.2.3(1)").equation("", "k_t = min(max(2 * t_s / d - 1, 0), 1)"));
            sheet.remark(TEXT.get("pin.holes"));
        }
        return sheet.value("k_t");
    }

    /** Whether the steel plate lies between two timbers. */
    public static boolean isSlotted(Pin pin) {
        return pin.part(2).isSteel() && pin.fastening().planes() == 2;
    }

    /** Enters f_h_90_k, the embedment strength across the grain for a bolt of the sheet's d. */
    public static void across(Sheet sheet, Material timber) {
        Basis.property(sheet, "ρ_k_1", timber, "rho_k");
        Embedment.ofBolt(timber.family())
                .forEach((label, text) -> sheet.solve(
                        Embedment.BOLTS.equation(label, text.replace("#", "1").replace("D", "d"))));
        sheet.solve(Embedment.BOLTS.equation("8.31", "f_h_90_k = f_h_0_1_k / k_90_1"));
    }
}
