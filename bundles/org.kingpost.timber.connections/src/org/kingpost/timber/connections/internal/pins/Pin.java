package org.kingpost.timber.connections.internal.pins;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;
import org.kingpost.materials.Material;
import org.kingpost.timber.connections.Fastener;
import org.kingpost.timber.connections.Fastener.Type;
import org.kingpost.timber.connections.Fastening;
import org.kingpost.timber.connections.Fastening.Option;
import org.kingpost.timber.connections.Part;
import org.kingpost.timber.connections.internal.Basis;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;

/** A fastening that lies within the rules' limits, with the values that all its rules start from. */
public final class Pin {
    private static final Messages TEXT = Messages.of(Pin.class);
    private static final double MM = 1e-3;

    private final Fastening fastening;
    private final Basis basis;

    public Pin(Fastening fastening) {
        this.fastening = fastening;
        this.basis = Basis.of(fastening.annex(), fastening.serviceClass());
        requireParts();
        requireFastener();
    }

    public Fastening fastening() {
        return fastening;
    }

    public Fastener fastener() {
        return fastening.fastener();
    }

    public Type type() {
        return fastener().type();
    }

    public Basis basis() {
        return basis;
    }

    public Part part(int number) {
        return fastening.part(number);
    }

    public boolean is(Option option) {
        return fastening.is(option);
    }

    /** Whether the rules for nails apply rather than those for bolts: 8.7.1 draws the line for screws at 6 mm. */
    public boolean isNailLike() {
        return type() == Type.SCREW ? !Sizes.isAbove(fastener().d(), 6 * MM) : type().hasPoint();
    }

    /** The numbers of the parts that are not steel. */
    public List<Integer> wooden() {
        return Stream.of(1, 2).filter(number -> !part(number).isSteel()).toList();
    }

    public boolean hasSteel() {
        return wooden().size() == 1;
    }

    public Material material(int number) {
        return part(number).material().orElseThrow();
    }

    /** The number of the part that holds the point. */
    public int pointSide() {
        return fastening.planes() == 1 ? 2 : 1;
    }

    private void requireParts() {
        if (!part(1).isTimber() && !part(2).isTimber()) {
            throw new Refusal("grade", TEXT.get("pin.no-timber"));
        }
        if (type().hasPoint() && !part(pointSide()).isTimber()) {
            throw new Refusal("grade", TEXT.get("pin.point"));
        }
        if (is(Option.SIMPLIFIED) && !basis.isGerman()) {
            throw new Refusal("method", TEXT.get("pin.simplified"));
        }
        if (type() == Type.DOWEL && (part(1).isSteel() || part(2).isSteel() && fastening.planes() == 1)) {
            throw new Refusal("type", TEXT.get("pin.outer-plate"));
        }
        if (type().isStaple() && (hasSteel() || is(Option.PREDRILLED))) {
            throw new Refusal("type", TEXT.get("pin.staple"));
        }
        for (int number : wooden()) {
            boolean dense =
                    part(number).isTimber() && Sizes.isAbove(material(number).value("rho_k"), 0.5);
            boolean brittle = part(number).family().equals("cement-bonded");
            boolean thick = type().isNail() && Sizes.isAbove(fastener().d(), 6 * MM);
            if (isNailLike() && !is(Option.PREDRILLED) && (dense || brittle || thick)) {
                throw new Refusal("predrilled", TEXT.get("pin.predrill"));
            }
        }
    }

    private void requireFastener() {
        double least = type().hasPoint() ? 1 : 6;
        double most = type().isStaple() ? 3 : type().isNail() ? 8 : type() == Type.SCREW ? 24 : 30;
        if (!Sizes.isWithin(fastener().d(), least * MM, most * MM)) {
            throw new Refusal(
                    "d", TEXT.get("pin.diameter", Quantity.of(fastener().d(), "mm"), least, most));
        }
        double wire = type().isStaple() ? 800 : type().isNail() ? 600 : 0;
        if (!fastener().has("M_y_Rk") && Sizes.isBelow(fastener().value("f_u") * MM, wire)) {
            throw new Refusal("f_u", TEXT.get("pin.wire", wire));
        }
        if (fastener().has("d_1") && fastener().value("d_1") > fastener().d()) {
            throw new Refusal("d_1", TEXT.get("pin.core"));
        }
    }

    /** A sheet with the sizes, the densities and the angles. */
    public Sheet sizes() {
        Sheet sheet = new Sheet(Texts.SYMBOLS);
        enter(sheet, "d");
        if (type() == Type.SCREW && fastener().has("d_1")) {
            enter(sheet, "d_1");
            sheet.solve(Texts.en("8.7.1(3)").equation("", "d_ef = min(1.1 * d_1, d)"));
        } else if (type() == Type.SCREW) {
            sheet.solve(Texts.en("8.7.1(2)").equation("", "d_ef = d"));
            sheet.remark(TEXT.get("pin.shank"));
        }
        for (int number = 1; number <= 2; number++) {
            sheet.given(
                    part(number).isSteel() ? "t_s" : "t_" + number, part(number).thickness());
        }
        for (int number : wooden()) {
            Basis.property(sheet, "ρ_k_" + number, material(number), "rho_k");
            sheet.given("α_" + number, part(number).angle());
        }
        if (type().hasPoint()) {
            penetration(sheet);
        }
        return sheet;
    }

    private void penetration(Sheet sheet) {
        String held = "t_" + pointSide();
        if (!fastener().has("l")) {
            sheet.solve(Texts.STATICS.equation("", "t_pen = " + held));
            return;
        }
        enter(sheet, "l");
        String passed = Stream.of(1, 2)
                .limit(fastening.planes())
                .map(number -> part(number).isSteel() ? "t_s" : "t_" + number)
                .collect(Collectors.joining(" - "));
        sheet.solve(Texts.en("8.3.1.1(1)").equation("", "t_pen = min(" + held + ", l - " + passed + ")"));
        if (Sizes.isBelow(sheet.value("t_pen"), MM)) {
            throw new Refusal("l", TEXT.get("pin.short", Quantity.of(fastener().value("l"), "mm")));
        }
    }

    /** A sheet with the sizes, k_mod and the partial factors. In fire they are all 1, which gives the characteristic capacity. */
    public Sheet sheet(Situation situation, LoadDuration duration) {
        Sheet sheet = sizes();
        if (situation == Situation.FIRE) {
            sheet.given("k_mod", 1);
            sheet.remark(TEXT.get("pin.fire"));
        } else if (hasSteel()
                || wooden().stream()
                        .allMatch(number ->
                                part(number).isTimber() && !material(number).hasOwnFactors())) {
            basis.modification(sheet, "k_mod", material(wooden().get(0)), duration);
        } else {
            wooden().forEach(number -> basis.modification(sheet, "k_mod_" + number, material(number), duration));
            sheet.solve(Texts.en("2.3.2.1(2)").equation("2.6", "k_mod = sqrt(k_mod_1 * k_mod_2)"));
        }
        basis.partialFactors(sheet, situation);
        if (is(Option.SIMPLIFIED)) {
            sheet.stated("γ_M_v", Basis.isAccidental(situation) ? 1 : 1.1, Texts.na("NA.8.2.4(NA.3)"));
        }
        return sheet;
    }

    /** Enters one of the fastener's values, with the product's name. */
    double enter(Sheet sheet, String property) {
        sheet.given(property, fastener().value(property));
        if (!fastener().name().isEmpty()) {
            sheet.remark(Text.of(fastener().name()));
        }
        return fastener().value(property);
    }

    /** An equation that is written for part #, with D for the diameter that bears and T# for the depth that bears. */
    Equation equation(Clause clause, String label, String text, int part) {
        String written =
                text.replace("#", String.valueOf(part)).replaceAll("\\bD\\b", type() == Type.SCREW ? "d_ef" : "d");
        if (type().hasPoint()) {
            written = written.replace("T" + pointSide(), "t_pen");
        }
        return clause.equation(label, written.replaceAll("\\bT(\\d)", "t_$1"));
    }
}
