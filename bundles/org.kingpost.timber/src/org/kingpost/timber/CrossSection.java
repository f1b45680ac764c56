package org.kingpost.timber;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.timber.Verification.Condition;

/** The checks of a cross-section: EN 1995-1-1 6.1 and 6.2. */
public final class CrossSection {
    static final List<String> AXIAL_AND_BENDING = List.of("N_d", "M_y_d", "M_z_d");
    static final Equation COMPRESSIVE = Eurocode5.MECHANICS.equation("", "σ_c_0_d = max(-N_d, 0) / A");
    static final Equation ABOUT_Y = Eurocode5.MECHANICS.equation("", "σ_m_y_d = abs(M_y_d) / W_y");
    static final Equation ABOUT_Z = Eurocode5.MECHANICS.equation("", "σ_m_z_d = abs(M_z_d) / W_z");
    static final String MOSTLY_Y = "σ_m_y_d / f_m_y_d + k_m * (σ_m_z_d / f_m_z_d)";
    static final String MOSTLY_Z = "k_m * (σ_m_y_d / f_m_y_d) + σ_m_z_d / f_m_z_d";

    private static final Equation TENSILE = Eurocode5.MECHANICS.equation("", "σ_t_0_d = max(N_d, 0) / A");
    private static final Condition TENSION = Condition.of(TENSILE, rule("6.1.2", "6.1", "σ_t_0_d / f_t_0_d"));
    private static final Condition COMPRESSION = Condition.of(COMPRESSIVE, rule("6.1.4", "6.2", "σ_c_0_d / f_c_0_d"));
    private static final List<Condition> BENDING = bendingConditions();

    private static final Clause SHEAR = Eurocode5.EN.clause("6.1.7");
    private static final Equation ALONG_Y = SHEAR.equation("6.13a", "τ_y_d = 1.5 * abs(V_y_d) / (k_cr * b * h)");
    private static final Equation ALONG_Z = SHEAR.equation("6.13a", "τ_z_d = 1.5 * abs(V_z_d) / (k_cr * b * h)");
    private static final String BOTH_SHEARS = "(τ_y_d / f_v_y_d)^2 + (τ_z_d / f_v_d)^2";
    private static final List<Condition> SHEARS = List.of(
            Condition.of(ALONG_Z, rule("6.1.7", "6.13", "τ_z_d / f_v_d")).when(v -> v[0] == 0),
            Condition.of(ALONG_Y, rule("6.1.7", "6.13", "τ_y_d / f_v_y_d")).when(v -> v[0] != 0 && v[1] == 0),
            // The root of (NA.55) has the same limit, and grows with the load as shear along one axis does.
            Condition.of(
                            ALONG_Y,
                            ALONG_Z,
                            Eurocode5.GERMAN_ANNEX
                                    .clause("6.1.7")
                                    .secondary()
                                    .equation("NA.55", "η = sqrt(" + BOTH_SHEARS + ")"))
                    .when(v -> v[0] != 0 && v[1] != 0));

    private static final Equation RATIO = Eurocode5.MECHANICS.equation("", "r = min(b, h) / max(b, h)");

    /** A fit to St Venant's series that is within 0.3 % for any ratio of the sides. */
    private static final Equation TORSIONAL_MODULUS = Eurocode5.MECHANICS.equation(
            "", "W_tor = max(b, h) * min(b, h)^2 / (3 * (1 + 0.6095 * r + 0.8865 * r^2 - 1.8023 * r^3 + 0.91 * r^4))");

    private static final Equation SHAPE =
            Eurocode5.EN.clause("6.1.8").equation("6.15", "k_shape = min(1 + 0.05 / r, 1.3)");
    private static final Equation TWISTING = Eurocode5.MECHANICS.equation("", "τ_tor_d = abs(T_d) / W_tor");
    private static final String TWIST = "τ_tor_d / (k_shape * min(f_v_d, f_v_y_d))";
    private static final Condition TORSION =
            Condition.of(RATIO, TORSIONAL_MODULUS, SHAPE, TWISTING, rule("6.1.8", "6.14", TWIST));
    private static final Condition SHEAR_WITH_TORSION = Condition.of(
            RATIO,
            TORSIONAL_MODULUS,
            SHAPE,
            TWISTING,
            ALONG_Y,
            ALONG_Z,
            Eurocode5.GERMAN_ANNEX
                    .clause("NA.6.1.9")
                    .secondary()
                    .equation("NA.56", "η = " + TWIST + " + " + BOTH_SHEARS));

    private static final Condition AT_FORK = new Condition(
            SHEAR_WITH_TORSION.applies(),
            Stream.concat(
                            Stream.of(Eurocode5.GERMAN_ANNEX
                                    .clause("9.2.5.3 (NA.4)")
                                    .equation("NA.140", "T_d = M_y_d / 80")),
                            SHEAR_WITH_TORSION.equations().stream())
                    .toList());

    private static final Condition AT_NODES = Condition.of(
            COMPRESSIVE,
            ABOUT_Y,
            ABOUT_Z,
            Eurocode5.EN
                    .clause("9.2.1(1)")
                    .unconfirmed()
                    .equation("", "η = ((σ_c_0_d / f_c_0_d)^2 + max(" + MOSTLY_Y + ", " + MOSTLY_Z + ")) / 0.9"));

    private CrossSection() {}

    /** As {@link #bending}, for a compressed member of a truss that is loaded at its nodes. */
    public static Verification bendingInTruss(TimberSection section) {
        return of(section, "bending-truss", AXIAL_AND_BENDING, List.of(AT_NODES));
    }

    /** Takes N. */
    public static Verification tension(TimberSection section) {
        return of(section, "tension", List.of("N_d"), List.of(TENSION));
    }

    /** Takes N. */
    public static Verification compression(TimberSection section) {
        return of(section, "compression", List.of("N_d"), List.of(COMPRESSION));
    }

    /** Bending about both axes with any axial force. Takes N, M_y and M_z. */
    public static Verification bending(TimberSection section) {
        return of(section, "bending", AXIAL_AND_BENDING, BENDING);
    }

    /** Takes V_y and V_z. */
    public static Verification shear(TimberSection section) {
        return of(section, "shear", List.of("V_y_d", "V_z_d"), SHEARS);
    }

    /** As {@link #bending}, on what a notch leaves of the section. */
    public static Verification netBending(TimberSection net) {
        return of(net, "bending-net", AXIAL_AND_BENDING, BENDING);
    }

    /** As {@link #shear}, on what a notch leaves of the section. */
    public static Verification netShear(TimberSection net) {
        return of(net, "shear-net", List.of("V_y_d", "V_z_d"), SHEARS);
    }

    /** Takes T. */
    public static Verification torsion(TimberSection section) {
        return new Verification("torsion", List.of("T_d"), section::sheet, List.of(TORSION));
    }

    /** Takes V_y, V_z and T. */
    public static Verification shearWithTorsion(TimberSection section) {
        return new Verification(
                "shear-torsion", List.of("V_y_d", "V_z_d", "T_d"), section::sheet, List.of(SHEAR_WITH_TORSION));
    }

    /** Shear at a support, with the torque of its fork. Takes V_y and V_z there, and the member's greatest M_y. */
    public static Verification shearAtFork(TimberSection section) {
        return of(section, "shear-fork", List.of("V_y_d", "V_z_d", "M_y_d"), List.of(AT_FORK));
    }

    private static Verification of(TimberSection section, String id, List<String> effects, List<Condition> conditions) {
        return section.remembered(id, () -> new Verification(id, effects, section::sheet, conditions));
    }

    static Equation rule(String clause, String label, String utilisation) {
        return Eurocode5.EN.clause(clause).equation(label, "η = " + utilisation);
    }

    /** Without M_z, the second equation of each pair cannot govern, and the first is shorter. */
    private static List<Condition> bendingConditions() {
        List<Condition> conditions = new ArrayList<>();
        bending(conditions, n -> n == 0, List.of(), "6.1.6", "6.11", "6.12", "");
        bending(conditions, n -> n > 0, List.of(TENSILE), "6.2.3", "6.17", "6.18", "σ_t_0_d / f_t_0_d + ");
        bending(conditions, n -> n < 0, List.of(COMPRESSIVE), "6.2.4", "6.19", "6.20", "(σ_c_0_d / f_c_0_d)^2 + ");
        return List.copyOf(conditions);
    }

    private static void bending(
            List<Condition> conditions,
            DoublePredicate axial,
            List<Equation> stress,
            String clause,
            String first,
            String second,
            String start) {
        Map<Equation, Boolean> biaxial = new LinkedHashMap<>();
        biaxial.put(rule(clause, first, start + "σ_m_y_d / f_m_y_d"), false);
        biaxial.put(rule(clause, first, start + MOSTLY_Y), true);
        biaxial.put(rule(clause, second, start + MOSTLY_Z), true);
        biaxial.forEach((rule, both) -> conditions.add(new Condition(
                f -> axial.test(f[0]) && both == (f[2] != 0),
                Stream.concat(stress.stream(), Stream.of(ABOUT_Y, ABOUT_Z, rule))
                        .toList())));
    }
}
