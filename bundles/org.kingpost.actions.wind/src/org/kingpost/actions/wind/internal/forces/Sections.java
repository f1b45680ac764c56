package org.kingpost.actions.wind.internal.forces;

import java.util.List;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.internal.site.Climate;
import org.kingpost.contributions.Brand;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Standard;
import org.kingpost.formula.Table;
import org.kingpost.formula.Unit;

/** The force on a member in the open: EN 1991-1-4 7.6, 7.7 and 7.9.2. The sheet has q_p, c_sd, l, b and ψ_λ. */
public final class Sections {
    private static final Messages TEXT = Messages.of(Sections.class);
    private static final Standard EN = WindAnnex.EN_1991_1_4;
    private static final Table ROUGHNESS = Table.beside(Sections.class, "roughness.csv");

    private static final Clause RECTANGLE = EN.clause("Figure 7.23");
    private static final Equation ASPECT = RECTANGLE.equation("", "η_b = d / b");
    private static final Equation PLATE = EN.clause("7.6(3)").equation("", "c_f_0 = 1.25 * 2.0");
    private static final Equation RISING = RECTANGLE.equation("A", "c_f_0 = 0.3193 * ln(η_b) + 2.5139");
    private static final Equation FALLING = RECTANGLE.equation("B", "c_f_0 = -0.7121 * ln(η_b) + 2.1460");
    private static final Equation LONG = RECTANGLE.equation("C", "c_f_0 = -0.1443 * ln(min(η_b, 10)) + 1.2322");
    private static final Equation ROUNDED =
            EN.clause("Figure 7.24").unconfirmed().equation("", "ψ_r = max(1 - 2.5 * r / b, 0.5)");
    private static final Equation RECTANGULAR = EN.clause("7.6").equation("7.9", "c_f = c_f_0 * ψ_r * ψ_λ");

    private static final Equation SHARP = EN.clause("7.7").equation("7.11", "c_f = c_f_0 * ψ_λ");
    private static final Equation SIDEWAYS =
            EN.clause("7.7").equation("7.12", "F_w_y = c_sd * c_f_y_0 * ψ_λ * q_p * l * d");

    private static final Clause CYLINDER = EN.clause("Figure 7.28").secondary();
    private static final List<Equation> REYNOLDS = List.of(
            EN.clause("7.9.2").equation("", "v_p = sqrt(2 * q_p / ρ)"),
            EN.clause("7.9.1").equation("7.15", "Re = b * v_p / 0.000015[m²/s]"));
    private static final List<Equation> DRAG = List.of(
            CYLINDER.equation("", "c_f_1 = min(max(0.11 / (Re / 10^6)^1.4, 0.4), 1.2)"),
            CYLINDER.equation("", "c_f_2 = 1.2 + 0.18 * log10(10 * max(k / b, 10^-5)) / (1 + 0.4 * log10(Re / 10^6))"),
            CYLINDER.equation("", "c_f_0 = max(c_f_1, c_f_2)"));
    private static final Equation ROUND = EN.clause("7.9.2").equation("7.19", "c_f = c_f_0 * ψ_λ");

    private static final List<Equation> FORCE = List.of(
            EN.clause("7.6(2)").equation("7.10", "A_ref = l * b"),
            EN.clause("5.3").equation("5.3", "F_w = c_sd * c_f * q_p * A_ref"),
            EN.clause("5.3").equation("", "w = F_w / l"));

    private Sections() {}

    /** The names of the surfaces whose roughness is tabulated. */
    public static List<String> surfaces() {
        return ROUGHNESS.rows().stream().map(row -> row.text("surface")).toList();
    }

    /** Enters k for one of the {@link #surfaces}. */
    public static void roughness(Sheet sheet, String surface) {
        double millimetres = ROUGHNESS.rows().get(surfaces().indexOf(surface)).number("k");
        sheet.stated("k", Unit.of("mm").toBase(millimetres), EN.clause("Table 7.13"));
    }

    /** The sheet has d too. A plate takes the 25 % that lift may add. */
    public static List<Problem> rectangle(Sheet sheet, double radius) {
        double aspect = sheet.solve(ASPECT);
        sheet.solve(aspect < 0.2 - 1e-9 ? PLATE : aspect <= 0.7 ? RISING : aspect <= 5 ? FALLING : LONG);
        if (radius == 0) {
            sheet.stated("ψ_r", 1, EN.clause("7.6"));
        } else if (Math.abs(aspect - 1) > 1e-9 || radius > 0.4 * sheet.value("b") + 1e-12) {
            throw new Refusal("r", TEXT.get("section.rounded-limits"));
        } else {
            sheet.given("r", radius);
            sheet.solve(ROUNDED);
        }
        sheet.solve(RECTANGULAR);
        sheet.solve(FORCE);
        return radius == 0 ? List.of() : List.of(Problem.warning("", TEXT.get("section.rounded-unconfirmed")));
    }

    /** Any sharp-edged section, with forces in both axes at once. The sheet has d too. */
    public static void sharpEdged(Sheet sheet) {
        sharpEdged(sheet, 2, 2, EN.clause("7.7"));
    }

    /** A section of the annex's table, whose ratio d/b it must meet to within 10 %. */
    public static List<Problem> sharpEdged(Sheet sheet, WindAnnex annex, int number, double angle) {
        WindAnnex.Tabulated table =
                annex.sharpEdgedSections().orElseThrow(() -> new Refusal("row", TEXT.get("section.no-table")));
        double aspect = sheet.solve(ASPECT);
        List<Table.Row> rows = table.table().rows().stream()
                .filter(row -> row.number("row") == number)
                .toList();
        Table.Row found = rows.stream()
                .filter(row -> row.number("angle") == angle)
                .filter(row -> number == 1
                        ? aspect < row.number("d/b")
                        : Math.abs(aspect / row.number("d/b") - 1) <= 0.1 + 1e-9)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "row",
                        TEXT.get("section.no-row", number, aspect, angle, column(rows, "d/b"), column(rows, "angle"))));
        sharpEdged(sheet, found.number("c_fx0"), found.number("c_fy0"), table.clause());
        return table.clause().evidence() == Clause.Evidence.UNCONFIRMED
                ? List.of(Problem.warning(
                        "", TEXT.get("section.table-unconfirmed", table.clause().reference(), Brand.name())))
                : List.of();
    }

    private static List<Double> column(List<Table.Row> rows, String name) {
        return rows.stream().map(row -> row.number(name)).distinct().toList();
    }

    private static void sharpEdged(Sheet sheet, double inX, double inY, Clause clause) {
        sheet.stated("c_f_0", inX, clause);
        sheet.stated("c_f_y_0", inY, clause);
        sheet.solve(SHARP);
        sheet.solve(FORCE);
        sheet.solve(SIDEWAYS);
    }

    /** The sheet has k too. A slower flow or a rougher surface than the figure shows takes its greatest value. */
    public static void cylinder(Sheet sheet) {
        sheet.stated("ρ", Climate.AIR, EN.clause("4.5(1)"));
        double reynolds = sheet.solve(REYNOLDS);
        if (reynolds > 1e7) {
            throw new Refusal("b", TEXT.get("section.reynolds", reynolds));
        }
        if (reynolds < 1e5 || sheet.value("k") > 0.01 * sheet.value("b")) {
            sheet.stated("c_f_0", 1.2, CYLINDER);
        } else {
            sheet.solve(DRAG);
        }
        sheet.solve(ROUND);
        sheet.solve(FORCE);
    }

    public static void strandedCable(Sheet sheet) {
        sheet.stated("c_f_0", 1.2, EN.clause("7.9.2(3)"));
        sheet.solve(ROUND);
        sheet.solve(FORCE);
    }
}
