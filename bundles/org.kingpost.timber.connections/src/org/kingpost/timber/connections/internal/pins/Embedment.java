package org.kingpost.timber.connections.internal.pins;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.connections.Fastener.Type;
import org.kingpost.timber.connections.Fastening.Option;
import org.kingpost.timber.connections.internal.MetricThread;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;

/** The fastener's yield moment and the parts' embedment strengths. */
final class Embedment {
    private static final Messages TEXT = Messages.of(Embedment.class);
    private static final Clause NAILS = Texts.en("8.3.1.1");
    private static final Clause NAILED_BOARDS = Texts.en("8.3.1.3");
    private static final Clause GERMAN_BOARDS = Texts.na("8.3.1.3");
    static final Clause BOLTS = Texts.en("8.5.1.1");
    private static final Clause BOLTED_BOARDS = Texts.en("8.5.1.2");
    private static final String DRILLED = "0.082[N/mm²] * (1 - 0.01 * D / 1[mm]) * ρ_k_# / 1[kg/m³]";

    /** The least density of hardboard, in t/m³; the rules give no embedment strength for softer fibreboard. */
    private static final double HARDBOARD = 0.8;

    private Embedment() {}

    static void yieldMoment(Pin pin, Sheet sheet) {
        if (pin.fastener().has("M_y_Rk")) {
            pin.enter(sheet, "M_y_Rk");
        } else if (pin.type().isStaple()) {
            sheet.solve(Texts.en("8.4").equation("8.29", "M_y_Rk = 150[N/mm²] * d^3"));
        } else if (pin.type() == Type.ROD) {
            pin.enter(sheet, "f_u");
            MetricThread.enter(sheet);
            sheet.solve(Texts.na("NA.8.5.3(NA.5)").equation("", "d_ef = (d + d_1) / 2"));
            sheet.solve(BOLTS.equation("8.30", "M_y_Rk = 0.3 * f_u * d_ef^2.6 * 1[mm]^0.4"));
        } else {
            pin.enter(sheet, "f_u");
            String text = "M_y_Rk = " + (pin.type() == Type.SQUARE_NAIL ? 0.45 : 0.3) + " * f_u * D^2.6 * 1[mm]^0.4";
            sheet.solve(pin.isNailLike() ? pin.equation(NAILS, "8.14", text, 0) : pin.equation(BOLTS, "8.30", text, 0));
        }
    }

    /** Enters what does not depend on the angle, and returns the equations that lead from there to f_h_#_k. */
    static List<Equation> prepare(Pin pin, Sheet sheet, int part) {
        if (pin.part(part).isBoard()) {
            sheet.solve(board(pin, part));
            return List.of();
        }
        if (pin.isNailLike()) {
            sheet.solve(
                    pin.is(Option.PREDRILLED)
                            ? pin.equation(NAILS, "8.16", "f_h_#_k = " + DRILLED, part)
                            : pin.equation(
                                    NAILS,
                                    "8.15",
                                    "f_h_#_k = 0.082[N/mm²] * ρ_k_# / 1[kg/m³] / (D / 1[mm])^0.3",
                                    part));
            return List.of();
        }
        ofBolt(pin.part(part).family()).forEach((label, text) -> sheet.solve(pin.equation(BOLTS, label, text, part)));
        return List.of(pin.equation(BOLTS, "8.31", "f_h_#_k = f_h_0_#_k / (k_90_# * sin(α_#)^2 + cos(α_#)^2)", part));
    }

    /** The equations for a bolt's f_h_0_#_k and k_90_#, by their numbers. */
    static Map<String, String> ofBolt(String family) {
        double base =
                switch (family) {
                    case "hardwood" -> 0.9;
                    case "lvl" -> 1.3;
                    default -> 1.35;
                };
        return new TreeMap<>(
                Map.of("8.32", "f_h_0_#_k = " + DRILLED, "8.33", "k_90_# = " + base + " + 0.015 * D / 1[mm]"));
    }

    private static Equation board(Pin pin, int part) {
        boolean nail = pin.isNailLike();
        boolean drilled = !nail || pin.is(Option.PREDRILLED) && pin.basis().isGerman();
        Clause holes = nail ? GERMAN_BOARDS : BOLTED_BOARDS;
        String family = pin.part(part).family();
        if (family.equals("plywood")) {
            return drilled
                    ? pin.equation(
                            holes,
                            nail ? "NA.126" : "8.36",
                            "f_h_#_k = 0.11[N/mm²] * (1 - 0.01 * D / 1[mm]) * ρ_k_# / 1[kg/m³]",
                            part)
                    : pin.equation(
                            NAILED_BOARDS, "8.20", "f_h_#_k = 0.11[N/mm²] * ρ_k_# / 1[kg/m³] / (D / 1[mm])^0.3", part);
        }
        if (family.equals("osb") || family.equals("particleboard")) {
            return drilled
                    ? pin.equation(
                            holes,
                            nail ? "NA.127" : "8.37",
                            "f_h_#_k = 50[N/mm²] * (t_# / 1[mm])^0.2 / (D / 1[mm])^0.6",
                            part)
                    : pin.equation(
                            NAILED_BOARDS, "8.22", "f_h_#_k = 65[N/mm²] * (t_# / 1[mm])^0.1 / (D / 1[mm])^0.7", part);
        }
        if (nail
                && family.equals("fibreboard")
                && !Sizes.isBelow(pin.material(part).value("rho_k"), HARDBOARD)) {
            return pin.equation(
                    NAILED_BOARDS, "8.21", "f_h_#_k = 30[N/mm²] * (t_# / 1[mm])^0.6 / (D / 1[mm])^0.3", part);
        }
        if (nail && pin.basis().isGerman() && family.equals("gypsum")) {
            return pin.equation(
                    GERMAN_BOARDS, "NA.122", "f_h_#_k = 3.9[N/mm²] * (t_# / 1[mm])^0.7 / (D / 1[mm])^0.6", part);
        }
        if (nail && pin.basis().isGerman() && family.equals("cement-bonded")) {
            return pin.equation(
                    GERMAN_BOARDS,
                    "NA.124",
                    "f_h_#_k = ((75 + 1.9 * D / 1[mm]) / sqrt(D / 1[mm]) + D / 10[mm]) * 1[N/mm²]",
                    part);
        }
        throw new Refusal("board", TEXT.get("pin.board", pin.material(part).name()));
    }
}
