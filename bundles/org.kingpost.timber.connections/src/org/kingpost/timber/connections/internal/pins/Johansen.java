package org.kingpost.timber.connections.internal.pins;

import java.util.ArrayList;
import java.util.List;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.connections.Fastening.Option;
import org.kingpost.timber.connections.internal.Texts;

/** The failure modes of EN 1995-1-1 8.2.2 and 8.2.3. */
final class Johansen {
    private static final Clause TIMBER = Texts.en("8.2.2");
    private static final Clause STEEL = Texts.en("8.2.3");
    private static final String ONE_HINGE =
            "1.05 * f_h_1_k * T1 * D / (2 + β) * (sqrt(2 * β * (1 + β) + 4 * β * (2 + β) * M_y_Rk / (f_h_1_k * D * T1^2)) - β)";
    private static final String TWO_HINGES = "1.15 * sqrt(2 * β / (1 + β)) * sqrt(2 * M_y_Rk * f_h_1_k * D)";
    private static final String THIN_HINGE = "1.15 * sqrt(2 * M_y_Rk * f_h_#_k * D)";
    private static final String THICK_HINGE = "f_h_#_k * T# * D * (sqrt(2 + 4 * M_y_Rk / (f_h_#_k * D * T#^2)) - 1)";
    private static final String THICK_HINGES = "2.3 * sqrt(M_y_Rk * f_h_#_k * D)";

    private final Pin pin;
    private final Sheet sheet;
    private final boolean rope;
    private final List<Equation> equations = new ArrayList<>();

    Johansen(Pin pin, Sheet sheet) {
        this.pin = pin;
        this.sheet = sheet;
        this.rope = pin.is(Option.ROPE_EFFECT) && Axial.rope(pin, sheet);
        if (rope) {
            sheet.stated(
                    "k_rope",
                    switch (pin.type()) {
                        case SQUARE_NAIL, BOLT, FITTED_BOLT, ROD -> 0.25;
                        case RINGED_NAIL -> 0.5;
                        case SCREW -> 1;
                        // Round nails and staples. A dowel takes no tension, and does not get here.
                        default -> 0.15;
                    },
                    Texts.en("8.2.2(2)"));
        }
    }

    /** They end in F_pin_Rk. */
    List<Equation> equations() {
        if (pin.hasSteel()) {
            steel();
        } else {
            timber();
        }
        return equations;
    }

    private void timber() {
        add("8.8", "β = f_h_2_k / f_h_1_k");
        if (pin.fastening().planes() == 1) {
            add("8.6a", "F_Rk_a = f_h_1_k * T1 * D");
            add("8.6b", "F_Rk_b = f_h_2_k * T2 * D");
            pulled(
                    "8.6",
                    "c",
                    "f_h_1_k * T1 * D / (1 + β) * (sqrt(β + 2 * β^2 * (1 + T2 / T1 + (T2 / T1)^2) + β^3 * (T2 / T1)^2) - β * (1 + T2 / T1))");
            pulled("8.6", "d", ONE_HINGE);
            pulled(
                    "8.6",
                    "e",
                    "1.05 * f_h_1_k * T2 * D / (1 + 2 * β) * (sqrt(2 * β^2 * (1 + β) + 4 * β * (1 + 2 * β) * M_y_Rk / (f_h_1_k * D * T2^2)) - β)");
            pulled("8.6", "f", TWO_HINGES);
            add("8.6", "F_pin_Rk = min(F_Rk_a, F_Rk_b, F_Rk_c, F_Rk_d, F_Rk_e, F_Rk_f)");
        } else {
            add("8.7g", "F_Rk_g = f_h_1_k * T1 * D");
            add("8.7h", "F_Rk_h = 0.5 * f_h_2_k * T2 * D");
            pulled("8.7", "j", ONE_HINGE);
            pulled("8.7", "k", TWO_HINGES);
            add("8.7", "F_pin_Rk = min(F_Rk_g, F_Rk_h, F_Rk_j, F_Rk_k)");
        }
    }

    private void steel() {
        if (Lateral.isSlotted(pin)) {
            add("8.11f", "F_Rk_f = f_h_#_k * T# * D");
            pulled("8.11", "g", THICK_HINGE);
            pulled("8.11", "h", THICK_HINGES);
            add("8.11", "F_pin_Rk = min(F_Rk_f, F_Rk_g, F_Rk_h)");
            return;
        }
        double clamping = Lateral.clamping(pin, sheet);
        if (clamping == 0) {
            thin("F_pin_Rk");
        } else if (clamping == 1) {
            thick("F_pin_Rk");
        } else {
            thin("F_thin_Rk");
            thick("F_thick_Rk");
            add("", "F_pin_Rk = F_thin_Rk + k_t * (F_thick_Rk - F_thin_Rk)");
        }
    }

    private void thin(String result) {
        if (pin.fastening().planes() == 1) {
            add("8.9a", "F_Rk_a = 0.4 * f_h_#_k * T# * D");
            pulled("8.9", "b", THIN_HINGE);
            add("8.9", result + " = min(F_Rk_a, F_Rk_b)");
        } else {
            add("8.12j", "F_Rk_j = 0.5 * f_h_#_k * T# * D");
            pulled("8.12", "k", THIN_HINGE);
            add("8.12", result + " = min(F_Rk_j, F_Rk_k)");
        }
    }

    private void thick(String result) {
        if (pin.fastening().planes() == 1) {
            add("8.10c", "F_Rk_c = f_h_#_k * T# * D");
            pulled("8.10", "d", THICK_HINGE);
            pulled("8.10", "e", THICK_HINGES);
            add("8.10", result + " = min(F_Rk_c, F_Rk_d, F_Rk_e)");
        } else {
            add("8.13l", "F_Rk_l = 0.5 * f_h_#_k * T# * D");
            pulled("8.13", "m", THICK_HINGES);
            add("8.13", result + " = min(F_Rk_l, F_Rk_m)");
        }
    }

    /** A mode in which the fastener tilts, so that the rope effect may add to it. */
    private void pulled(String label, String mode, String formula) {
        if (rope) {
            add(label + mode, "F_J = " + formula);
            add(label + mode, "F_Rk_" + mode + " = F_J + min(F_rope_Rk / 4, k_rope * F_J)");
        } else {
            add(label + mode, "F_Rk_" + mode + " = " + formula);
        }
    }

    private void add(String label, String text) {
        equations.add(pin.equation(
                pin.hasSteel() ? STEEL : TIMBER, label, text, pin.wooden().get(0)));
    }
}
