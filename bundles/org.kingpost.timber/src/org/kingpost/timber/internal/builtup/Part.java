package org.kingpost.timber.internal.builtup;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.contributions.Arguments;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Standard;
import org.kingpost.formula.Symbols;
import org.kingpost.formula.Table;
import org.kingpost.formula.Text;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;
import org.kingpost.timber.EffectiveLengths;
import org.kingpost.timber.Eurocode5;
import org.kingpost.timber.Product;
import org.kingpost.timber.Stability;
import org.kingpost.timber.TimberAnnex;
import org.kingpost.timber.TimberSection;
import org.kingpost.timber.internal.DesignForces;
import org.kingpost.timber.internal.Limits;

/**
 * One rectangle of a built-up section. Its symbols end in its number.
 *
 * @param material empty for concrete
 * @param modulus its mean modulus along the member
 */
record Part(int number, double b, double h, Optional<Material> material, double modulus) {
    static final Symbols SYMBOLS = Eurocode5.SYMBOLS.with(Part.class);
    static final Standard EN = new Standard(Eurocode5.EN.name(), Eurocode5.EN.edition(), SYMBOLS);
    static final Standard NA = new Standard(Eurocode5.GERMAN_ANNEX.name(), Eurocode5.GERMAN_ANNEX.edition(), SYMBOLS);
    static final Clause MECHANICS = new Standard("", "", SYMBOLS).clause("");

    private static final Messages TEXT = Messages.of(Part.class);
    private static final Table THINNEST = Table.beside(Part.class, "thinnest.csv");
    private static final Clause DESIGN = EN.clause("2.4.1");
    private static final List<Equation> AREA = each(MECHANICS, "", "A_# = b_# * h_#");
    private static final List<Equation> INERTIA = each(MECHANICS, "", "I_# = b_# * h_#^3 / 12");
    private static final List<Equation> CREPT =
            each(EN.clause("2.3.2.2"), "2.10", "E_# = E_mean_# / (1 + ψ * k_def_#)");
    private static final List<Equation> CONCRETE = each(NA.clause("9.1.3 (NA.4)"), "", "E_# = E_mean_# / 3.5");
    private static final List<Equation> FRESH = each(MECHANICS, "", "E_# = E_mean_#");
    private static final List<List<Equation>> OF_TIMBER = Stream.of(
                    "f_m_#_d = f_m_y_d", "f_t_#_d = f_t_0_d", "f_c_#_d = f_c_0_d", "f_v_#_d = f_v_d")
            .map(text -> each(DESIGN, "", text))
            .toList();
    private static final List<List<Equation>> OF_BOARD = Stream.of(
                    "f_t_#_d = k_mod * f_t_0_k / γ_M",
                    "f_c_#_d = k_mod * f_c_0_k / γ_M",
                    "f_v_#_d = k_mod * f_v_k / γ_M",
                    "f_r_#_d = k_mod * f_v_flat_k / γ_M")
            .map(text -> each(DESIGN, "2.14", text))
            .toList();

    /** One equation for each of the three parts, with its number in the place of #. */
    static List<Equation> each(Clause clause, String label, String text) {
        return IntStream.rangeClosed(1, 3)
                .mapToObj(i -> clause.equation(label, text.replace("#", String.valueOf(i))))
                .toList();
    }

    static Part timber(int number, double b, double h, String grade) {
        Material material = Catalogue.installed().require(grade).asTimber();
        return new Part(number, b, h, Optional.of(material), material.value("E_0_mean"));
    }

    /** A board that carries load; refuses gypsum, and one thinner than NA.3.5 allows. */
    static Material board(String name, double thickness) {
        Material board = Catalogue.installed().board(name, thickness);
        Table.Row row = THINNEST.rows().stream()
                .filter(one -> one.text("family").equals(board.family()))
                .findFirst()
                .orElseThrow(() -> new Refusal("board", TEXT.get("board.not-wood", board.name())));
        new Limits(NA.clause("NA.3.5"), TEXT.get("board.thicker"))
                .atLeast("t", thickness, row.number("t") / 1000, "")
                .enforce();
        return board;
    }

    /** Enters a board's k_mod, γ_M and characteristic strengths. Wind counts as short-term. */
    static void enterBoard(Sheet sheet, Material board, Arguments arguments) {
        LoadDuration duration = arguments.choice("duration", LoadDuration.class);
        Clause source = board.source(SYMBOLS);
        for (String strength : List.of("f_t_0_k", "f_t_90_k", "f_c_0_k", "f_v_k", "f_v_flat_k")) {
            if (board.has(strength)) {
                sheet.stated(strength, board.value(strength), source);
                sheet.remark(Text.of(board.name()));
            }
        }
        sheet.stated(
                "k_mod",
                board.modificationFactor(
                        arguments.integer("service-class"),
                        Names.of(duration == LoadDuration.WIND ? LoadDuration.SHORT : duration)),
                EN.clause("Table 3.1"));
        // Table 2.3 has plywood and OSB in one row with LVL, and gives other boards the factor of solid timber.
        arguments
                .annex(TimberAnnex.class)
                .partialFactor(
                        sheet, Set.of("osb", "plywood").contains(board.family()) ? Product.LVL : Product.SOFTWOOD);
    }

    /** Its equation among {@linkplain #each three}. */
    Equation own(List<Equation> equations) {
        return equations.get(number - 1);
    }

    /** It as a section of timber, without the gain of k_h. */
    TimberSection section(Arguments arguments) {
        return new TimberSection(
                material.orElseThrow(),
                b,
                h,
                arguments.integer("service-class"),
                arguments.annex(TimberAnnex.class),
                new TimberSection.Switches(false, false, arguments.optional("l")));
    }

    private double creep(Material own, Arguments arguments) {
        return own.isBoard()
                ? own.creepFactor(arguments.integer("service-class"))
                : section(arguments).creepFactor();
    }

    /** Enters its sizes, its design strengths and its modulus, which has crept if the sheet holds ψ. */
    void enter(Sheet sheet, Arguments arguments) {
        sheet.given("b_" + number, b);
        sheet.given("h_" + number, h);
        sheet.solve(List.of(own(AREA), own(INERTIA)));
        sheet.given("E_mean_" + number, modulus);
        if (material.isEmpty()) {
            sheet.solve(own(sheet.has("ψ") ? CONCRETE : FRESH));
            return;
        }
        sheet.remark(Text.of(material.get().name()));
        sheet.stated("k_def_" + number, creep(material.get(), arguments), EN.clause("Table 3.2"));
        sheet.solve(own(sheet.has("ψ") ? CREPT : FRESH));
        if (material.get().isBoard()) {
            // Refuses a board that does not state its rolling shear strength.
            material.get().value("f_v_flat_k");
            enterBoard(sheet, material.get(), arguments);
            OF_BOARD.forEach(equations -> sheet.solve(own(equations)));
        } else {
            sheet.include(section(arguments)
                    .sheet(Situation.FUNDAMENTAL, arguments.choice("duration", LoadDuration.class))
                    .trace());
            OF_TIMBER.forEach(equations -> sheet.solve(own(equations)));
        }
    }

    /** Enters k_c_z of it as a flange that is held sideways at the spacing l_c. */
    void enterBuckling(Sheet sheet, Arguments arguments) {
        EffectiveLengths lengths = EffectiveLengths.given(
                OptionalDouble.empty(), DesignForces.length(arguments, "l_c"), OptionalDouble.empty(), false);
        sheet.include(new Stability(section(arguments), lengths)
                .sheet(Situation.FUNDAMENTAL, LoadDuration.PERMANENT)
                .trace()
                .leadingTo("k_c_z"));
    }
}
