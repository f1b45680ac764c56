package org.kingpost.timber.connections.internal.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Table;
import org.kingpost.timber.connections.Fastener.Type;
import org.kingpost.timber.connections.Fastening.Option;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;

/** The German annex's method: the mode with two hinges, lowered where a part is too thin for it. */
final class Simplified {
    private static final Messages TEXT = Messages.of(Simplified.class);
    private static final Table BOARDS = Table.beside(Simplified.class, "boards.csv");
    private static final Clause TIMBER = Texts.na("NA.8.2.4");
    private static final Clause STEEL = Texts.na("NA.8.2.5");
    private static final Clause NAILS = Texts.na("8.3.1.2");
    private static final Clause NAILED_BOARDS = Texts.na("8.3.1.3");
    private static final Clause NAILED_STEEL = Texts.na("8.3.1.4");
    private static final String HINGES = "sqrt(2 * M_y_Rk * f_h_#_k * D)";
    private static final String DEPTH = "sqrt(M_y_Rk / (f_h_#_k * D))";

    private final Pin pin;
    private final Sheet sheet;
    private final boolean single;
    private final List<Equation> equations = new ArrayList<>();

    Simplified(Pin pin, Sheet sheet) {
        this.pin = pin;
        this.sheet = sheet;
        this.single = pin.fastening().planes() == 1;
    }

    /** They end in F_pin_Rk. */
    List<Equation> equations() {
        boolean round = pin.isNailLike() && pin.type() != Type.SQUARE_NAIL;
        if (pin.hasSteel()) {
            steel(pin.wooden().get(0));
        } else if (round
                && (pin.part(1).isBoard() || pin.part(2).isBoard())
                && isSoftwood(pin.part(1).isBoard() ? 2 : 1)) {
            board(pin.part(1).isBoard() ? 1 : 2);
        } else if (round && isSoftwood(1) && isSoftwood(2)) {
            add(NAILS, "NA.120", "F_full_Rk = sqrt(2 * M_y_Rk * max(f_h_1_k, f_h_2_k) * D)", 0);
            pin.wooden().forEach(part -> add(NAILS, "NA.121", "t_#_req = 9 * d", part));
        } else {
            timber();
        }
        String ratios = pin.wooden().stream()
                .map(part -> ", T" + part + " / t_" + part + "_req")
                .collect(Collectors.joining());
        String lowered = "F_full_Rk * min(1" + ratios + ")";
        Clause clause = Texts.na(pin.hasSteel() ? "NA.8.2.5(NA.4)" : "NA.8.2.4(NA.2)");
        Optional<Equation> rope = pin.is(Option.ROPE_EFFECT) ? rope() : Optional.empty();
        if (rope.isPresent() && Axial.rope(pin, sheet)) {
            add(clause, "", "F_J = " + lowered, 0);
            equations.add(rope.get());
        } else {
            add(clause, "", "F_pin_Rk = " + lowered, 0);
        }
        return equations;
    }

    private boolean isSoftwood(int part) {
        return Set.of("softwood", "glulam").contains(pin.part(part).family());
    }

    private void timber() {
        add(TIMBER, "", "β = f_h_2_k / f_h_1_k", 0);
        add(TIMBER, "NA.109", "F_full_Rk = sqrt(2 * β / (1 + β)) * " + HINGES, 1);
        add(TIMBER, "NA.110", "t_1_req = 1.15 * (2 * sqrt(β / (1 + β)) + 2) * " + DEPTH, 1);
        if (single) {
            add(TIMBER, "NA.111", "t_2_req = 1.15 * (2 / sqrt(1 + β) + 2) * " + DEPTH, 2);
        } else {
            add(TIMBER, "NA.112", "t_2_req = 1.15 * 4 / sqrt(1 + β) * " + DEPTH, 2);
        }
    }

    private void board(int part) {
        String place = part == 1 ? "outer" : "middle";
        Table.Row row = BOARDS.rows().stream()
                .filter(each -> each.text("family").equals(pin.part(part).family()) && each.has(place))
                .filter(each -> !Sizes.isBelow(sheet.value("ρ_k_" + part), each.number("rho_k") / 1000))
                .reduce((first, second) -> second)
                .orElseThrow(() -> new Refusal(
                        "method", TEXT.get("pin.no-factor", pin.material(part).name())));
        sheet.stated("k_A", row.number("A"), Texts.na("Table NA.14"));
        add(NAILED_BOARDS, "NA.123", "F_full_Rk = k_A * " + HINGES, part);
        String sunk = part == 1 && pin.is(Option.COUNTERSUNK) ? " + 2[mm]" : "";
        add(Texts.na("Table NA.14"), "", "t_#_req = " + row.text(place) + " * d" + sunk, part);
        add(NAILS, "NA.121", "t_#_req = 9 * d", 3 - part);
    }

    private void steel(int part) {
        double clamping = Lateral.isSlotted(pin) ? 1 : Lateral.clamping(pin, sheet);
        if (pin.isNailLike() && !pin.part(part).family().equals("hardwood")) {
            Clause table = Texts.na("Table NA.15");
            add(table, "", "k_A = " + between(clamping, "1", "1.4"), part);
            add(NAILED_STEEL, "NA.128", "F_full_Rk = k_A * " + HINGES, part);
            add(table, "", "t_#_req = " + between(clamping, single ? "9" : "7", "10") + " * d", part);
        } else {
            String force = clamping == 0 ? "NA.117" : clamping == 1 ? "NA.115" : "NA.115, NA.117";
            String thin = single ? "NA.119" : "NA.118";
            add(
                    STEEL,
                    force,
                    "F_full_Rk = " + (clamping == 0 ? "" : between(clamping, "1", "sqrt(2)") + " * ") + HINGES,
                    part);
            add(
                    STEEL,
                    clamping == 0 ? thin : clamping == 1 ? "NA.116" : "NA.116, " + thin,
                    "t_#_req = 1.15 * " + between(clamping, single ? "(2 + sqrt(2))" : "2 * sqrt(2)", "4") + " * "
                            + DEPTH,
                    part);
        }
    }

    private static String between(double clamping, String thin, String thick) {
        return clamping == 0 ? thin : clamping == 1 ? thick : "((1 - k_t) * " + thin + " + k_t * " + thick + ")";
    }

    private Optional<Equation> rope() {
        return switch (pin.type()) {
            case BOLT -> rope(Texts.na("NA.8.5.3"), "NA.131", "0.25 * ");
            case FITTED_BOLT -> rope(Texts.na("8.6"), "NA.133", "0.25 * ");
            case SCREW -> single ? rope(Texts.na("8.7.1"), "NA.134", "") : Optional.empty();
            case RINGED_NAIL ->
                !single || pin.part(1).isTimber()
                        ? Optional.empty()
                        : pin.hasSteel()
                                ? rope(NAILED_STEEL, "NA.129", "0.5 * ")
                                : rope(NAILED_BOARDS, "NA.125", "0.5 * ");
            default -> Optional.empty();
        };
    }

    private static Optional<Equation> rope(Clause clause, String label, String share) {
        return Optional.of(clause.equation(label, "F_pin_Rk = F_J + min(" + share + "F_J, 0.25 * F_rope_Rk)"));
    }

    private void add(Clause clause, String label, String text, int part) {
        equations.add(pin.equation(clause, label, text, part));
    }
}
