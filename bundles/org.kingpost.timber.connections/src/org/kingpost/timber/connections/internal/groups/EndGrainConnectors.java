package org.kingpost.timber.connections.internal.groups;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.materials.Material;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.Rule;
import org.kingpost.timber.connections.internal.Texts;
import org.kingpost.timber.connections.internal.pins.Lateral;

/** Connectors in the end of a beam that hangs on the side of another: DIN EN 1995-1-1/NA NA.8.11. */
public final class EndGrainConnectors extends Rule {
    private static final Messages TEXT = Messages.of(EndGrainConnectors.class);
    private static final Clause CLAUSE = Texts.na("NA.8.11");

    public EndGrainConnectors() {
        super(
                new Form()
                        .member()
                        .add(Key.choice("connector", "A1", "C1", "C10"))
                        .size("d_c", 50, 140)
                        .size("d", 6, 30)
                        .number("f_u", "N/mm²", 300, 1200)
                        .orElse("400")
                        .count("n", 5)
                        .size("a_2", 1, 2000)
                        .optional()
                        .number("angle", "°", 45, 90)
                        .orElse("90")
                        .material("carrier-grade"),
                Force.REACTION);
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        Connector connector = Connector.of(given, "width");
        int count = given.count("n");
        double spacing = count > 1 ? given.number("a_2") : 0;
        double edge = (given.number("h") - (count - 1) * spacing) / 2;
        design.draw("end", draft -> {
            double b = given.number("b");
            draft.timber(0, 0, b, given.number("h"));
            for (int i = 0; i < count; i++) {
                draft.circle(Ink.PLAIN, 0.15, b / 2, edge + i * spacing, connector.size("d_c"));
                draft.dot(b / 2, edge + i * spacing, given.number("d"));
            }
            draft.measure("b", 0, 0, b, 0, -12);
            draft.measure("a_4", b, 0, b, edge, -12);
            if (count > 1) {
                draft.measure("a_2", b, edge, b, edge + spacing, -12);
            }
        });
        List<Material> timbers = List.of(given.grade(), given.timber("carrier-grade"));
        for (Material timber : timbers) {
            connector.requirePressable(timber);
            if (timber.value("rho_k") < 0.35 || timber.family().equals("lvl")) {
                throw new Refusal("grade", TEXT.get("end-grain.light", timber.name()));
            }
        }
        Material lighter = Collections.min(timbers, Comparator.comparingDouble(timber -> timber.value("rho_k")));
        design.borrow(given.basis(), "NA.8.11");
        design.check(
                "connectors",
                (situation, duration) -> capacity(given, connector, lighter, given.factors(situation, duration)),
                CLAUSE.equation("", "η = abs(R_d) / F_v_H_Rd"));
        Sheet sheet = connector.enter(given.sheet("b", "d"));
        sheet.given("a_2", spacing);
        sheet.given("a_4", edge);
        Clause table = Texts.na("Table NA.20");
        design.add(Limit.least(sheet, "b", table, "", connector.row().text("width") + "[mm]"));
        design.add(Limit.least(sheet, "a_4", table, "", connector.row().text("edge") + "[mm]"));
        if (count > 1) {
            design.add(Limit.least(sheet, "a_2", table, "", connector.row().text("spacing") + "[mm]"));
        }
        connector
                .bolt(sheet, Texts.na(connector.isRing() ? "Table NA.18" : "Table NA.19"))
                .forEach(design::add);
        design.warn(TEXT.get("end-grain.carrier"));
    }

    private static Sheet capacity(Given given, Connector connector, Material timber, Sheet sheet) {
        connector.enter(given.enter(sheet, "n", "d", "f_u"));
        if (connector.isRing()) {
            sheet.solve(Texts.en("8.9")
                    .equation("8.61", "F_v_0_Rk = min(35[N] * (d_c / 1[mm])^1.5, h_c * 31.5[N/mm²] * d_c)"));
            sheet.stated("k_H", given.count("n") <= 2 ? 0.65 : 0.8, CLAUSE);
            sheet.solve(CLAUSE.equation("NA.135", "F_v_H_Rk = k_H / (1.3 + 0.001 * d_c / 1[mm]) * F_v_0_Rk"));
        } else {
            Lateral.across(sheet, timber);
            sheet.solve(Texts.en("8.5.1.1").equation("8.30", "M_y_Rk = 0.3 * f_u * d^2.6 * 1[mm]^0.4"));
            sheet.solve(Texts.na("NA.8.2.5").equation("NA.117", "F_b_90_Rk = sqrt(2 * M_y_Rk * f_h_90_k * d)"));
            sheet.solve(CLAUSE.equation("NA.136", "F_v_H_Rk = 14[N] * (d_c / 1[mm])^1.5 + 0.8 * F_b_90_Rk"));
        }
        sheet.solve(CLAUSE.equation("NA.137", "F_v_H_Rd = n * k_mod * F_v_H_Rk / γ_M"));
        return sheet;
    }
}
