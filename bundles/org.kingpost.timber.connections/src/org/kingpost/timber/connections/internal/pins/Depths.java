package org.kingpost.timber.connections.internal.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.connections.Fastener.Type;
import org.kingpost.timber.connections.Fastening.Option;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;

/** The least penetrations and thicknesses for nails, staples and screws. */
public final class Depths {
    private Depths() {}

    /** The penetration, and the size of the head or the crown where that is known. */
    public static List<Limit> of(Pin pin) {
        if (!pin.type().hasPoint()) {
            return List.of();
        }
        Sheet sheet = pin.sizes();
        List<Limit> limits = new ArrayList<>();
        if (pin.type().isStaple()) {
            limits.add(Limit.least(sheet, "t_pen", Texts.en("8.4(3)"), "", "14 * d"));
            if (pin.fastener().has("b_crown")) {
                pin.enter(sheet, "b_crown");
                limits.add(Limit.least(sheet, "b_crown", Texts.en("8.4(3)"), "", "6 * d"));
            }
        } else if (pin.is(Option.SIMPLIFIED) || !pin.isNailLike()) {
            limits.add(Limit.least(sheet, "t_pen", Texts.na("8.3.1.2(NA.11)"), "", "4 * d"));
        } else {
            limits.add(Limit.least(sheet, "t_pen", Texts.en("8.3.1.2"), "", Axial.isSmooth(pin) ? "8 * d" : "6 * d"));
        }
        if (pin.type().isNail() && pin.part(1).isBoard() && pin.fastener().has("d_h")) {
            pin.enter(sheet, "d_h");
            limits.add(Limit.least(sheet, "d_h", Texts.en("8.3.1.3(3)"), "", "2 * d"));
        }
        return limits;
    }

    /** The thickness of each timber that is nailed without holes, at this distance from its edge. */
    public static List<Limit> againstSplitting(Pin pin, double edge) {
        if (!pin.isNailLike() || pin.is(Option.PREDRILLED)) {
            return List.of();
        }
        Sheet sheet = pin.sizes();
        List<Limit> limits = new ArrayList<>();
        for (int part : pin.wooden()) {
            if (pin.part(part).isTimber()) {
                boolean far = !Sizes.isBelow(
                        edge,
                        (Spacings.isLight(pin, part) ? 10 : 14) * pin.fastener().d());
                boolean tough = far || pin.is(Option.TOUGH) || pin.type().isStaple();
                String bound = "max(" + (tough ? 7 : 14) + " * d, (13 * d - 30[mm]) * ρ_k_" + part + " / "
                        + (tough ? 400 : 200) + "[kg/m³])";
                Clause clause = far && !pin.is(Option.TOUGH) && !pin.type().isStaple()
                        ? Texts.en("8.3.1.2(7)")
                        : Texts.en("8.3.1.2");
                limits.add(Limit.least(sheet, "t_" + part, clause, tough ? "8.18" : "8.19", bound));
            }
        }
        return limits;
    }

    /** Two nails, staples or screws at the least, unless the German annex lets this joint be one of several of a secondary piece. */
    public static Optional<Limit> leastNumber(Pin pin, int count, boolean oneOfSeveral) {
        if (!pin.type().hasPoint() || oneOfSeveral && pin.basis().isGerman()) {
            return Optional.empty();
        }
        Sheet sheet = new Sheet(Texts.SYMBOLS);
        sheet.given("n", count);
        return Optional.of(Limit.least(
                sheet, "n", pin.type() == Type.SCREW ? Texts.na("8.7.1(NA.9)") : Texts.en("8.3.1.1(9)"), "", "2"));
    }
}
