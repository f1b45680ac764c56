package org.kingpost.timber;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.Verification.Condition;

/** Flexural and lateral torsional buckling: EN 1995-1-1 6.3. Each check takes N, M_y and M_z. */
public final class Stability {
    private static final Messages TEXT = Messages.of(Stability.class);
    private static final Clause COLUMN = Eurocode5.EN.clause("6.3.2");
    private static final Clause BEAM = Eurocode5.EN.clause("6.3.3");
    private static final Clause BIAXIAL = Eurocode5.GERMAN_ANNEX.clause("6.3.3 (NA.7)");

    /** Up to this relative slenderness a column does not buckle. */
    private static final double STOCKY = 0.3;

    private static final Equation CREEP =
            Eurocode5.GERMAN_ANNEX.clause("NA.5.9").equation("", "E_c = E_0_05 / (1 + k_def)");
    private static final Map<String, List<Equation>> COLUMNS = Map.of(
            "y", column("y", "h", "E_0_05"),
            "z", column("z", "b", "E_0_05"),
            "y creeping", column("y", "h", "E_c"),
            "z creeping", column("z", "b", "E_c"));
    private static final List<Condition> ABOUT_Y = List.of(stresses(
            CrossSection.ABOUT_Y,
            COLUMN.equation("6.23", "η = σ_c_0_d / (k_c_y * f_c_0_d) + " + CrossSection.MOSTLY_Y)));
    private static final List<Condition> ABOUT_Z = List.of(stresses(
            CrossSection.ABOUT_Y,
            COLUMN.equation("6.24", "η = σ_c_0_d / (k_c_z * f_c_0_d) + " + CrossSection.MOSTLY_Z)));

    private static final List<Equation> SOFTWOOD =
            List.of(BEAM.equation("6.32", "σ_m_crit = 0.78 * b^2 * E_0_05 / (h * l_ef)"));
    private static final List<Equation> ANY_TIMBER = List.of(
            Eurocode5.MECHANICS.equation("", "I_z = h * b^3 / 12"),
            Eurocode5.MECHANICS.equation("", "r = min(b, h) / max(b, h)"),
            Eurocode5.MECHANICS.equation("", "I_tor = max(b, h) * min(b, h)^3 / 3 * (1 - 0.63 * r + 0.052 * r^5)"),
            BEAM.equation("6.31", "σ_m_crit = π * sqrt(E_0_05 * I_z * G_05 * I_tor) / (l_ef * W_y)"));
    private static final Equation STIFFER = Eurocode5.GERMAN_ANNEX
            .clause("6.3.3(2)")
            .equation("", "σ_m_crit = π * sqrt(1.4 * E_0_05 * I_z * G_05 * I_tor) / (l_ef * W_y)");
    private static final Equation SLENDERNESS = BEAM.equation("6.30", "λ_rel_m = sqrt(f_m_k / σ_m_crit)");
    private static final Equation NONE = BEAM.equation("6.34", "k_crit = min(1, 1 / λ_rel_m^2)");
    private static final Equation INELASTIC = BEAM.equation("6.34", "k_crit = 1.56 - 0.75 * λ_rel_m");
    private static final Equation ELASTIC = BEAM.equation("6.34", "k_crit = 1 / λ_rel_m^2");
    private static final Equation LOWER_EDGE = Eurocode5.MECHANICS.equation("", "σ_m_y_d = max(-M_y_d, 0) / W_y");
    private static final List<Equation> UNIAXIAL = List.of(
            BEAM.equation("6.33", "η = σ_m_y_d / (k_crit * f_m_y_d)"),
            BEAM.equation("6.35", "η = (σ_m_y_d / (k_crit * f_m_y_d))^2 + σ_c_0_d / (k_c_z * f_c_0_d)"));
    private static final List<Equation> BOTH_AXES = List.of(
            BIAXIAL.equation(
                    "NA.60", "η = σ_c_0_d / (k_c_y * f_c_0_d) + σ_m_y_d / (k_crit * f_m_y_d) + (σ_m_z_d / f_m_z_d)^2"),
            BIAXIAL.equation(
                    "NA.61", "η = σ_c_0_d / (k_c_z * f_c_0_d) + (σ_m_y_d / (k_crit * f_m_y_d))^2 + σ_m_z_d / f_m_z_d"));

    private final TimberSection section;
    private final EffectiveLengths lengths;

    public Stability(TimberSection section, EffectiveLengths lengths) {
        this.section = section;
        this.lengths = lengths;
    }

    /** The section's sheet with k_c,y, k_c,z and k_crit. */
    public Sheet sheet(Situation situation, LoadDuration duration) {
        Sheet sheet = section.sheet(situation, duration);
        lengths.steps().accept(sheet);
        sheet.stated("β_c", section.product().isSolid() ? 0.2 : 0.1, COLUMN);
        boolean creeping = lengths.sustained()
                && section.serviceClass() > 1
                && section.annex().reducesCreepingColumns();
        if (creeping) {
            sheet.solve(CREEP);
        }
        for (String axis : List.of("y", "z")) {
            if (sheet.has("l_" + axis)) {
                sheet.solve(COLUMNS.get(creeping ? axis + " creeping" : axis));
            } else {
                sheet.stated("k_c_" + axis, 1, COLUMN);
                sheet.remark(TEXT.get("stability.held"));
            }
        }
        if (sheet.has("l_ef")) {
            sheet.solve(section.product() == Product.SOFTWOOD ? SOFTWOOD : ANY_TIMBER);
            if (section.has(Relief.TIPPING)) {
                sheet.solve(STIFFER);
            }
            double slenderness = sheet.solve(SLENDERNESS);
            if (slenderness <= 0.75) {
                sheet.solve(NONE);
            } else {
                sheet.solve(slenderness <= 1.4 ? INELASTIC : ELASTIC);
            }
        } else {
            sheet.stated("k_crit", 1, BEAM);
            sheet.remark(TEXT.get("stability.held"));
        }
        return sheet;
    }

    /** Whether it is slender enough about some axis for (6.23) and (6.24) to apply. */
    public boolean canBuckle() {
        Sheet sheet = plain();
        return Stream.of("λ_rel_y", "λ_rel_z").anyMatch(symbol -> sheet.has(symbol) && sheet.value(symbol) > STOCKY);
    }

    /** Whether the torque of its forks must be checked with the shear: DIN EN 1995-1-1/NA NCI 9.2.5.3 (NA.4). */
    public boolean twistsAtForks() {
        Sheet sheet = plain();
        return !lengths.topHeld()
                && sheet.has("l_ef")
                && sheet.value("l_ef") * section.h() > 225 * section.b() * section.b();
    }

    /** Whether it has no buckling length about z. */
    public boolean isHeldSideways() {
        return !plain().has("l_z");
    }

    public Verification bucklingAboutY() {
        return section.remembered(
                List.of("y", lengths),
                () -> new Verification("buckling-y", CrossSection.AXIAL_AND_BENDING, this::sheet, ABOUT_Y));
    }

    public Verification bucklingAboutZ() {
        return section.remembered(
                List.of("z", lengths),
                () -> new Verification("buckling-z", CrossSection.AXIAL_AND_BENDING, this::sheet, ABOUT_Z));
    }

    /**
     * Lateral torsional buckling under M_y.
     *
     * @param biaxial whether M_z acts too; EN 1995-1-1 has no rule for that, so every annex takes the German one
     * @throws Refusal if it is biaxial, more than four times as deep as wide, and slender enough to tip
     */
    public Verification lateralBuckling(boolean biaxial) {
        return section.remembered(List.of(biaxial, lengths), () -> tipping(biaxial));
    }

    private Sheet plain() {
        return bucklingAboutY().sheet(Situation.FUNDAMENTAL, LoadDuration.PERMANENT);
    }

    private Verification tipping(boolean biaxial) {
        boolean tips = plain().value("k_crit") < 1;
        if (biaxial && tips && section.h() > 4 * section.b() * (1 + 1e-9)) {
            throw new Refusal("h", TEXT.get("stability.too-deep", section.h() / section.b()));
        }
        Equation stress = lengths.topHeld() ? LOWER_EDGE : CrossSection.ABOUT_Y;
        List<Condition> conditions = (biaxial && tips ? BOTH_AXES : UNIAXIAL)
                .stream().map(rule -> stresses(stress, rule)).toList();
        return new Verification("lateral-buckling", CrossSection.AXIAL_AND_BENDING, this::sheet, conditions);
    }

    private static Condition stresses(Equation aboutY, Equation rule) {
        return Condition.of(CrossSection.COMPRESSIVE, aboutY, CrossSection.ABOUT_Z, rule);
    }

    private static List<Equation> column(String axis, String side, String modulus) {
        boolean y = axis.equals("y");
        return List.of(
                Eurocode5.MECHANICS.equation("", "λ_# = sqrt(12) * l_# / ".replace("#", axis) + side),
                COLUMN.equation(
                        y ? "6.21" : "6.22",
                        ("λ_rel_# = λ_# / π * sqrt(f_c_0_k / " + modulus + ")").replace("#", axis)),
                COLUMN.equation(
                        y ? "6.27" : "6.28", "k_# = 0.5 * (1 + β_c * (λ_rel_# - 0.3) + λ_rel_#^2)".replace("#", axis)),
                COLUMN.equation(
                        y ? "6.25" : "6.26", "k_c_# = min(1, 1 / (k_# + sqrt(k_#^2 - λ_rel_#^2)))".replace("#", axis)));
    }
}
