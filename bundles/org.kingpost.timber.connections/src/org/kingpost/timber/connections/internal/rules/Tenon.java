package org.kingpost.timber.connections.internal.rules;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.drawing.Ink;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;
import org.kingpost.materials.Material;
import org.kingpost.timber.connections.internal.Basis;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Draft;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.Rule;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Splitting;
import org.kingpost.timber.connections.internal.Texts;

/** A beam that rests with a tenon in the side of another: DIN EN 1995-1-1/NA NA.12.2. */
public final class Tenon extends Rule {
    private static final Messages TEXT = Messages.of(Tenon.class);
    private static final Clause CLAUSE = Texts.na("NA.12.2");
    private static final Equation FORCE = Texts.STATICS.equation("", "F_90_d = max(R_d, 0)");

    public Tenon() {
        super(
                new Form()
                        .member()
                        .size("h_z", 5, 300)
                        .size("h_u", 0, 300)
                        .size("l_z", 15, 60)
                        .size("h_m", 40, 4000)
                        .ofJoined()
                        .size("h_e", 5, 4000)
                        .material("carrier-grade"),
                Force.REACTION);
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        design.draw("elevation", draft -> draw(given, draft));
        if (loading.acts(Force.REACTION, -1)) {
            throw new Refusal("R", TEXT.get("tenon.lifted"));
        }
        limits(given, design);
        design.borrow(given.basis(), "NA.12.2");
        design.check(
                "tenon",
                (situation, duration) -> tenon(given, situation, duration),
                FORCE,
                CLAUSE.equation("", "η = F_90_d / (k_mod * F_Rk / γ_M)"));
        double reach = given.number("h_e");
        double depth = given.number("h_m");
        if (Sizes.isAbove(reach + given.number("h_z"), depth)) {
            throw new Refusal("h_e", TEXT.get("tenon.mortise"));
        }
        Splitting.requireBrief(
                "h_e", given.basis(), reach, depth, loading.acts(Force.REACTION, 1, LoadDuration.MEDIUM));
        if (!Splitting.isDeep(given.basis(), reach, depth)) {
            design.check(
                    "mortise",
                    Design.title("mortise"),
                    (situation, duration) -> {
                        Sheet sheet = given.enter(given.factors(situation, duration), "h_e", "l_z");
                        sheet.given("h", depth);
                        sheet.solve(Texts.na("NA.12.2(NA.2)").equation("", "t_ef = l_z"));
                        Splitting.enter(sheet, given.timber("carrier-grade"), 1, 0, 0);
                        return sheet;
                    },
                    List.of(Splitting.german(List.of(FORCE))));
        }
        design.warn(TEXT.get("tenon.unconfirmed"));
    }

    private static void limits(Given given, Design design) {
        Sheet sheet = given.sheet("b", "h", "h_z", "h_u");
        Text cure = TEXT.get("tenon.cure");
        design.add(Limit.most(sheet, "h", CLAUSE, "", "min(300[mm], 2.5 * b)").require("h", cure));
        design.add(Limit.least(sheet, "h", CLAUSE, "", "1.5 * b").require("h", cure));
        design.add(Limit.least(sheet, "h_z", CLAUSE, "", "h / 6").require("h_z", cure));
        design.add(
                Limit.most(sheet, "h_z", CLAUSE, "", "max(h - 2 * h_u, 1[mm])").require("h_z", cure));
        design.add(Limit.most(sheet, "h_u", CLAUSE, "", "h / 3").require("h_u", cure));
    }

    /** The bearing strength is the lower of the two timbers'. */
    private static Sheet tenon(Given given, Situation situation, LoadDuration duration) {
        Sheet sheet = given.enter(given.section(situation, duration), "h_z", "h_u", "l_z");
        given.basis().partialFactors(sheet, situation);
        Material softer = Collections.min(
                List.of(given.grade(), given.timber("carrier-grade")),
                Comparator.comparingDouble(timber -> timber.value("f_c_90_k")));
        Basis.property(sheet, "f_c_90_k", softer, "f_c_90_k");
        Clause notch = Texts.en("6.5.2");
        sheet.stated(
                "k_n",
                switch (given.grade().family()) {
                    case "glulam" -> 6.5;
                    case "lvl" -> 4.5;
                    default -> 5;
                },
                notch);
        sheet.solve(CLAUSE.equation("", "α_h = (h - h_u) / h"));
        sheet.solve(CLAUSE.equation("", "β_z = h_z / (h - h_u)"));
        sheet.solve(CLAUSE.equation("", "k_z = β_z * (1 + 2 * (1 - β_z)^2) * (2 - α_h)"));
        sheet.solve(
                notch.equation(
                        "6.62",
                        "k_v = min(1, k_n / (sqrt(h / 1[mm]) * (sqrt(α_h * (1 - α_h)) + 0.8 * l_z / (2 * h) * sqrt(1 / α_h - α_h^2))))"));
        sheet.solve(CLAUSE.unconfirmed().equation("", "l_z_ef = min(l_z + 30[mm], 2 * l_z)"));
        sheet.solve(CLAUSE.equation(
                "NA.164", "F_Rk = min(2 / 3 * k_cr * b * (h - h_u) * k_z * k_v * f_v_k, 1.7 * b * l_z_ef * f_c_90_k)"));
        return sheet;
    }

    private static void draw(Given given, Draft draft) {
        double h = given.number("h");
        double length = given.number("l_z");
        double top = given.number("h_z");
        double under = -given.number("h_u");
        double foot = -given.number("h_e");
        double head = foot + given.number("h_m");
        double back = -length - given.number("b") / 2;
        draft.marks()
                .area(
                        Ink.PERMANENT,
                        0.25,
                        back,
                        foot,
                        0,
                        foot,
                        0,
                        0,
                        -length,
                        0,
                        -length,
                        top,
                        0,
                        top,
                        0,
                        head,
                        back,
                        head);
        draft.outline(
                -length, 0, 0, 0, 0, under, 1.5 * h, under, 1.5 * h, under + h, 0, under + h, 0, top, -length, top);
        draft.measure("h", 1.5 * h, under, 1.5 * h, under + h, -12);
        draft.measure("h_z", 0, 0, 0, top, -14);
        draft.measure("h_u", 0, under, 0, 0, -14);
        draft.measure("l_z", -length, head, 0, head, 12);
        draft.measure("h_e", back, foot, back, 0, 12);
    }
}
