package org.kingpost.timber.connections.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.materials.Material;
import org.kingpost.timber.Verification.Condition;

/** A force across the grain that may split a member. The sheet holds b, h, h_e, k_mod and γ_M; the force is F_90_d. */
public final class Splitting {
    private static final Messages TEXT = Messages.of(Splitting.class);
    private static final Clause EN = Texts.en("8.1.4");
    private static final Clause NA = Texts.na("8.1.4");

    private Splitting() {}

    /** Whether the German annex asks for no check, because the connection reaches beyond 0.7 h. */
    public static boolean isDeep(Basis basis, double reach, double depth) {
        return basis.isGerman() && Sizes.isAbove(reach, 0.7 * depth) || !Sizes.isBelow(reach, depth);
    }

    /** Refuses a force of more than short duration that acts within 0.2 h of the loaded edge. */
    public static void requireBrief(String key, Basis basis, double reach, double depth, boolean lasting) {
        double least = 0.2 * depth;
        if (basis.isGerman() && Sizes.isBelow(reach, least) && lasting) {
            throw new Refusal(key, TEXT.get("splitting.shallow", Quantity.of(least, "mm")));
        }
    }

    /** The Eurocode's check, after equations that end in F_90_d; the width and w are expressions. */
    public static Condition eurocode(List<Equation> force, String width, String w) {
        List<Equation> all = new ArrayList<>(force);
        all.add(EN.equation(
                "8.4",
                "F_90_Rk = 14[N/mm] * " + width + (w.isEmpty() ? "" : " * " + w)
                        + " * sqrt(h_e / 1[mm] / (1 - h_e / h))"));
        all.add(EN.equation("8.2", "η = F_90_d / (k_mod * F_90_Rk / γ_M)"));
        return new Condition(effects -> true, all);
    }

    /** The German check, after equations that end in F_90_d. The sheet holds t_ef, and what {@link #enter} adds. */
    public static Condition german(List<Equation> force) {
        List<Equation> all = new ArrayList<>(force);
        all.add(
                NA.equation(
                        "NA.104",
                        "F_90_Rd = k_g * k_half * k_s * k_r * (6.5 + 18 * h_e^2 / h^2) * (t_ef * h / 1[mm²])^0.8 * 1[mm²] * f_t_90_d"));
        all.add(NA.equation("NA.103", "η = F_90_d / F_90_Rd"));
        return new Condition(effects -> true, all);
    }

    /**
     * Enters the German factors for a group that stands alone.
     *
     * @param rows lines of fasteners along the grain, at this spacing, the farthest at h_e from the loaded edge
     * @param spread the distance a_r between the outermost fasteners, along the grain
     */
    public static void enter(Sheet sheet, Material material, int rows, double spacing, double spread) {
        Basis.property(sheet, "f_t_90_k", material, "f_t_90_k");
        sheet.solve(Texts.en("2.4.1").equation("2.14", "f_t_90_d = k_mod * f_t_90_k / γ_M"));
        sheet.given("a_r", spread);
        sheet.solve(NA.equation("NA.105", "k_s = max(1, 0.7 + 1.4 * a_r / h)"));
        double first = sheet.value("h") - sheet.value("h_e");
        double sum = IntStream.range(0, rows)
                .mapToDouble(i -> Math.pow(first / (first + i * spacing), 2))
                .sum();
        sheet.stated("k_r", rows / sum, Texts.na("8.1.4 (NA.106)"));
        sheet.remark(TEXT.get("splitting.rows", rows, Quantity.of(spacing, "mm")));
        sheet.stated("k_g", 1, Texts.na("8.1.4(NA.10)"));
        sheet.stated("k_half", Sizes.isAbove(spread, sheet.value("h")) ? 0.5 : 1, Texts.na("8.1.4(NA.7)"));
    }
}
