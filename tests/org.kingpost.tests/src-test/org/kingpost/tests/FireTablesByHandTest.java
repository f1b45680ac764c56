package org.kingpost.tests;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.stopsBetween;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.Product;
import org.kingpost.timber.fire.Charring;
import org.kingpost.timber.fire.FireDesign;

/** The tables of EN 1995-1-2, in mm and minutes. Of Tables 6.1 and 6.3 only k has a second source, and Annex E has none. */
class FireTablesByHandTest {
    private static final String JOINT = "fire-joint grade=C24 d=12 t1=60 F=1 F_Rk=10 type=";

    private static Worked rates(Product product, double density) {
        Sheet sheet = new Sheet(FireDesign.SYMBOLS);
        new Charring(product, density / 1000, 1800).rates(sheet);
        FireDesign.enterFactors(sheet, product);
        return Worked.of(sheet.trace());
    }

    /** Tables 3.1 and 2.1. */
    @ParameterizedTest
    @CsvSource({
        "SOFTWOOD, 290, 0.65, 0.8, 1.25",
        "GLULAM, 290, 0.65, 0.7, 1.15",
        "HARDWOOD, 290, 0.65, 0.7, 1.25",
        "LVL, 480, 0.65, 0.7, 1.1"
    })
    void timberCharsFromALeastDensity(Product product, int density, double wide, double notional, double fractile) {
        rates(product, density).gives("β_0", wide).gives("β_n", notional).gives("k_fi", fractile);
        assertThatThrownBy(() -> rates(product, density - 1)).isInstanceOf(Refusal.class);
    }

    @ParameterizedTest
    @CsvSource({"370, 0.575, 0.625", "450, 0.5, 0.55", "700, 0.5, 0.55"})
    void denseHardwoodCharsMoreSlowly(int density, double wide, double notional) {
        rates(Product.HARDWOOD, density).gives("β_0", wide).gives("β_n", notional);
    }

    /** Table 6.1. */
    @ParameterizedTest
    @CsvSource({"nail, 15", "screw, 15", "bolt, 15", "dowel, 20", "connector, 15"})
    void aBareJointHoldsForSomeMinutes(String type, double minutes) {
        calc(JOINT + type + " minutes=10").uses("fire-joint", 10 / minutes);
    }

    /** Table 6.1, and for the 12 mm Table 6.3. */
    @ParameterizedTest
    @CsvSource({
        "nail, d, 2.8",
        "screw, d, 3.5",
        "bolt, d, 12",
        "dowel, d, 12",
        "bolt, t1, 45",
        "dowel, t1, 45",
        "connector, t1, 45"
    })
    void aBareJointHasLeastSizes(String type, String size, double least) {
        stopsBetween(JOINT + type + " minutes=10", size, least, least - 0.1);
    }

    /** Table 6.3 in (6.5) and (6.6), for as long as it holds. */
    @ParameterizedTest
    @CsvSource({
        "nail, false, 0.08, 20",
        "nail, true, 0.08, 20",
        "screw, false, 0.08, 20",
        "screw, true, 0.08, 20",
        "bolt, false, 0.065, 30",
        "bolt, true, 0.085, 30",
        "dowel, false, 0.04, 40",
        "dowel, true, 0.085, 30",
        "connector, false, 0.065, 30",
        "connector, true, 0.065, 30"
    })
    void aJointWeakensWithTime(String type, boolean steel, double k, double longest) {
        String joint = JOINT + type + " method=reduced-load steel=" + steel;

        calc(joint + " minutes=10").uses("fire-joint", 1 / (exp(-10 * k) * 1.15 * 10));
        stopsBetween(joint, "minutes", longest, longest + 0.01);
    }

    /** E.2.2, for a layer of 50. */
    @ParameterizedTest
    @CsvSource({
        "gypsum, 70",
        "plywood, 47.5",
        "particleboard, 55",
        "boards, 25",
        "rock-fibre, 10",
        "glass-fibre, 5",
        "cavity, 5"
    })
    void aLayerInsulates(String layer, double minutes) {
        calc("fire-separation minutes=30 thicknesses=50 k_pos=1 k_j=1 layers=" + layer)
                .gives("t_ins", minutes);
    }
}
