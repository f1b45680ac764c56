package org.kingpost.timber.connections.internal.pins;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;
import org.kingpost.materials.Material;
import org.kingpost.timber.connections.Fastener;
import org.kingpost.timber.connections.Fastener.Type;
import org.kingpost.timber.connections.Fastening.Option;
import org.kingpost.timber.connections.internal.Basis;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.MetricThread;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;

/** The capacity of one fastener along its axis. */
public final class Axial {
    private static final Messages TEXT = Messages.of(Axial.class);
    private static final Clause NAILS = Texts.en("8.3.2");
    private static final Clause CLASSES = Texts.na("Table NA.16");
    private static final Clause BOARDS = Texts.na("8.3.2(NA.15)");
    private static final Clause STAPLES = Texts.na("8.4(NA.16)");
    private static final Clause SCREWS = Texts.en("8.7.2");
    private static final Clause BOLTS = Texts.en("8.5.2");

    private final Pin pin;
    private final Sheet sheet;
    private final Fastener fastener;
    private final boolean german;

    private Axial(Pin pin, Sheet sheet) {
        this.pin = pin;
        this.sheet = sheet;
        this.fastener = pin.fastener();
        this.german = pin.basis().isGerman();
    }

    /**
     * Enters F_ax_Rk, which the timber sets, and for a screw or a bolt F_t_Rk, which the steel sets.
     *
     * @param angle between a screw's axis and the grain
     */
    public static void enter(Pin pin, Sheet sheet, double angle) {
        Optional<Text> obstacle = obstacle(pin);
        if (obstacle.isPresent()) {
            throw new Refusal("type", obstacle.get());
        }
        Axial axial = new Axial(pin, sheet);
        if (pin.type() == Type.SCREW) {
            axial.screw(angle);
        } else if (pin.type().hasPoint()) {
            axial.nail();
        } else {
            axial.bolt();
        }
    }

    /** Enters F_rope_Rk, the tension that one shank can take; false if it can take none. */
    static boolean rope(Pin pin, Sheet sheet) {
        if (obstacle(pin).isPresent()) {
            return false;
        }
        enter(pin, sheet, 90);
        String force = pin.type().isStaple() ? "F_ax_Rk / 2" : sheet.has("F_t_Rk") ? "min(F_ax_Rk, F_t_Rk)" : "F_ax_Rk";
        sheet.solve(Texts.en("8.2.2(2)").equation("", "F_rope_Rk = " + force));
        return true;
    }

    /** Whether it holds by friction alone, and so must not be pulled for long. */
    public static boolean isSmooth(Pin pin) {
        return switch (pin.type()) {
            case NAIL, SQUARE_NAIL, STAPLE -> true;
            case COATED_STAPLE -> !pin.basis().isGerman() || pin.is(Option.CROWN_ALONG_GRAIN);
            default -> false;
        };
    }

    /** Whether 8.3.2(1) keeps it from being pulled for long. 8.3.2(NA.11) reads that as including ringed nails of class 1. */
    public static boolean isWeak(Pin pin) {
        return isSmooth(pin) || pin.basis().isGerman() && isOfClassOne(pin.fastener());
    }

    private static boolean isOfClassOne(Fastener fastener) {
        return fastener.has("class_ax") && fastener.value("class_ax") == 1;
    }

    private static Optional<Text> obstacle(Pin pin) {
        if (pin.type() == Type.DOWEL) {
            return Optional.of(TEXT.get("axial.dowel"));
        }
        if (pin.part(1).family().equals("gypsum")) {
            return Optional.of(TEXT.get("axial.gypsum"));
        }
        if (isSmooth(pin) && pin.is(Option.PREDRILLED)) {
            return Optional.of(TEXT.get("axial.predrilled"));
        }
        if (pin.type().isStaple()
                && !isSmooth(pin)
                && Sizes.isBelow(
                        pin.fastener().value("l_g"), 12 * pin.fastener().d())) {
            return Optional.of(TEXT.get("axial.coating", STAPLES));
        }
        double board = (Set.of("plywood", "fibreboard").contains(pin.part(1).family()) ? 0.006 : 0.008) + sunk(pin);
        if (pin.type().isStaple()
                && pin.part(1).isBoard()
                && Sizes.isBelow(pin.part(1).thickness(), board)) {
            return Optional.of(TEXT.get("axial.thin-board", Quantity.of(board, "mm")));
        }
        return Optional.empty();
    }

    /** What a sunk head or crown takes from a board's thickness. */
    private static double sunk(Pin pin) {
        return pin.is(Option.COUNTERSUNK) ? 0.002 : 0;
    }

    private boolean isBoardBelow(double thickness) {
        return Sizes.isBelow(pin.part(1).thickness() - sunk(pin), thickness);
    }

    private void nail() {
        boolean smooth = isSmooth(pin);
        boolean staple = pin.type().isStaple();
        String held = "t_pen";
        if (!smooth) {
            pin.enter(sheet, "l_g");
            held += ", l_g";
        }
        held += german && (smooth || staple) ? ", 20 * d" : "";
        solve(
                german ? Texts.na(staple ? "8.4(NA.16)" : "8.3.2(NA.16)") : NAILS,
                "",
                "l_ef = " + (held.contains(",") ? "min(" + held + ")" : held));
        withdrawalParameter(smooth);
        String reductions = reductions(smooth);
        solve(
                NAILS,
                smooth ? "8.24a" : "8.23a",
                "F_w_Rk = " + (staple ? "2 * " : "") + reductions + "f_ax_k * d * l_ef");
        solve(NAILS, "", "k_pen = min(max(" + (smooth ? "l_ef / (4 * d) - 2" : "l_ef / (2 * d) - 3") + ", 0), 1)");
        String factors = "k_pen * ";
        if (staple && pin.is(Option.CROWN_ALONG_GRAIN)) {
            sheet.stated("k_crown", 0.7, STAPLES);
            factors += "k_crown * ";
        }
        if (pin.part(1).isSteel()) {
            solve(NAILS, smooth ? "8.24" : "8.23", "F_ax_Rk = " + factors + "F_w_Rk");
        } else {
            head(smooth);
            solve(NAILS, smooth ? "8.24" : "8.23", "F_ax_Rk = " + factors + "min(F_w_Rk, F_head_Rk)");
        }
    }

    private void withdrawalParameter(boolean smooth) {
        if (fastener.has("f_ax_k")) {
            pin.enter(sheet, "f_ax_k");
        } else if (smooth) {
            solve(NAILS, "8.25", "f_ax_k = 20[N/mm²] * (ρ_k_# / 1000[kg/m³])^2");
        } else {
            double rank = pin.type().isStaple() ? 2 : german ? fastener.value("class_ax") : fastener.value("f_ax_k");
            solve(
                    CLASSES,
                    "",
                    "f_ax_k = " + (20 + 10 * (int) rank) + "[N/mm²] * (min(ρ_k_#, 500[kg/m³]) / 1000[kg/m³])^2");
        }
    }

    private String reductions(boolean smooth) {
        String factors = "";
        if (pin.is(Option.WET)) {
            boolean third = german && pin.type().isStaple();
            solve(third ? STAPLES : Texts.en("8.3.2(8)"), "", "k_wet = " + (third ? "1 / 3" : "2 / 3"));
            factors += "k_wet * ";
        }
        if (pin.is(Option.PREDRILLED)) {
            sheet.stated("k_drill", 0.7, Texts.na("8.3.2(NA.13)"));
            sheet.remark(TEXT.get("axial.core"));
            factors += "k_drill * ";
        }
        if (pin.is(Option.PURLIN_LAP) && (smooth || isOfClassOne(fastener))) {
            sheet.stated("k_lap", 0.6, Texts.na("8.3.2(NA.11)"));
            factors += "k_lap * ";
        }
        return factors;
    }

    private void head(boolean smooth) {
        boolean board = german && pin.part(1).isBoard();
        if (board && isBoardBelow(0.012)) {
            solve(BOARDS, "", "F_head_Rk = 400[N]");
            return;
        }
        if (board && isBoardBelow(0.020)) {
            solve(BOARDS, "", "f_head_k = 8[N/mm²]");
        } else if (fastener.has("f_head_k") && !board) {
            pin.enter(sheet, "f_head_k");
        } else {
            String density = board ? "380[kg/m³]" : smooth ? "ρ_k_1" : "min(ρ_k_1, 500[kg/m³])";
            double rank = smooth || pin.type().isStaple()
                    ? 1
                    : german ? fastener.value("class_head") : fastener.value("f_head_k");
            int factor = smooth ? 70 : 40 + 20 * (int) (board ? Math.min(rank, 3) : rank);
            solve(
                    board ? BOARDS : smooth ? NAILS : CLASSES,
                    smooth && !board ? "8.26" : "",
                    "f_head_k = " + factor + "[N/mm²] * (" + density + " / 1000[kg/m³])^2");
        }
        if (pin.type().isStaple()) {
            pin.enter(sheet, "b_crown");
            solve(Texts.na("8.4(NA.15)"), "", "F_head_Rk = f_head_k * d * b_crown");
        } else {
            pin.enter(sheet, "d_h");
            // The shank's friction at the head is counted where the parameter holds for that part too.
            boolean friction = smooth && !board && sheet.value("ρ_k_1") >= sheet.value("ρ_k_" + pin.pointSide());
            solve(
                    NAILS,
                    smooth ? "8.24b" : "8.23b",
                    "F_head_Rk = " + (sheet.has("k_wet") ? "k_wet * " : "")
                            + (friction && !sheet.has("k_wet")
                                    ? (sheet.has("k_lap") ? "k_lap * " : "") + "f_ax_k * d * t_1 + "
                                    : "")
                            + "f_head_k * d_h^2");
        }
    }

    private void screw(double angle) {
        sheet.given("ε", angle);
        if (fastener.has("l_g")) {
            pin.enter(sheet, "l_g");
        }
        solve(SCREWS, "", fastener.has("l_g") ? "l_ef = min(t_pen, l_g)" : "l_ef = t_pen");
        Limit.least(sheet, "l_ef", Texts.en("8.7.2(3)"), "", "6 * d").require("l", TEXT.get("axial.longer"));
        if (fastener.has("f_ax_k") || fastener.has("f_head_k")) {
            pin.enter(sheet, "rho_a");
        }
        if (fastener.has("f_ax_k")) {
            pin.enter(sheet, "f_ax_k");
            solve(SCREWS, "8.40a", "F_w_Rk = f_ax_k * d * l_ef / (1.2 * cos(ε)^2 + sin(ε)^2) * (ρ_k_# / ρ_a)^0.8");
        } else {
            double core = fastener.value("d_1") / fastener.d();
            if (!Sizes.isWithin(fastener.d(), 0.006, 0.012) || !Sizes.isWithin(core, 0.6, 0.75)) {
                throw new Refusal("f_ax_k", TEXT.get("axial.declare"));
            }
            solve(
                    SCREWS,
                    "8.39",
                    "f_ax_k = 0.52[N/mm²] * (ρ_k_# / 1[kg/m³])^0.8 / (sqrt(d / 1[mm]) * (l_ef / 1[mm])^0.1)");
            solve(SCREWS, "8.40", "k_d = min(d / 8[mm], 1)");
            solve(SCREWS, "8.38", "F_w_Rk = f_ax_k * d * l_ef * k_d / (1.2 * cos(ε)^2 + sin(ε)^2)");
        }
        if (pin.part(1).isSteel()) {
            solve(SCREWS, "", "F_ax_Rk = F_w_Rk");
        } else {
            pin.enter(sheet, "f_head_k");
            pin.enter(sheet, "d_h");
            if (pin.part(1).isBoard()) {
                screwHeadOnBoard();
            } else {
                solve(SCREWS, "8.40b", "F_head_Rk = f_head_k * d_h^2 * (ρ_k_1 / ρ_a)^0.8");
            }
            solve(SCREWS, "", "F_ax_Rk = min(F_w_Rk, F_head_Rk)");
        }
        pin.enter(sheet, "f_tens_k");
        solve(SCREWS, "8.40c", "F_t_Rk = f_tens_k");
    }

    /** A value declared for timber does not grow with a board's density; the limits for nails are kept. */
    private void screwHeadOnBoard() {
        String force =
                isBoardBelow(0.020) ? "min(f_head_k, 8[N/mm²]) * d_h^2" : "f_head_k * d_h^2 * (380[kg/m³] / ρ_a)^0.8";
        solve(BOARDS, "", "F_head_Rk = " + (isBoardBelow(0.012) ? "min(" + force + ", 400[N])" : force));
    }

    /** The washer is the smallest that 10.4.3 allows, unless the fastener's d_h gives its diameter. */
    private void bolt() {
        pin.enter(sheet, "f_u");
        MetricThread.enter(sheet);
        solve(Texts.steel("Table 3.4"), "", "F_t_Rk = 0.9 * f_u * A_s");
        if (pin.wooden().stream().anyMatch(part -> pin.part(part).isBoard())) {
            throw new Refusal("board", TEXT.get("axial.washer-on-board"));
        }
        Material softer = pin.wooden().stream()
                .map(pin::material)
                .min(Comparator.comparingDouble(each -> each.value("f_c_90_k")))
                .orElseThrow();
        Basis.property(sheet, "f_c_90_k", softer, "f_c_90_k");
        if (fastener.has("d_h")) {
            pin.enter(sheet, "d_h");
            Limit.least(sheet, "d_h", Texts.en("10.4.3"), "", "3 * d").require("d_h", TEXT.get("axial.washer"));
        } else {
            solve(Texts.en("10.4.3"), "", "d_h = 3 * d");
            sheet.remark(TEXT.get("axial.washer"));
        }
        boolean plate = pin.hasSteel() && !Lateral.isSlotted(pin);
        String plates = pin.fastening().planes() == 2 ? "min(12 * t_s, 4 * d)" : "min(12 * t_s, 4 * d, d_h)";
        solve(BOLTS, "", "d_w = " + (plate ? plates : "d_h"));
        solve(BOLTS, "", "F_ax_Rk = 3 * f_c_90_k * π / 4 * max(d_w^2 - (d + 2[mm])^2, 0)");
    }

    private void solve(Clause clause, String label, String text) {
        sheet.solve(pin.equation(clause, label, text, pin.pointSide()));
    }
}
