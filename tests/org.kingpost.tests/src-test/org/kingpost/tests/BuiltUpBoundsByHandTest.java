package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kingpost.tests.Worked.calc;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.materials.Catalogue;

/** Which factors and which warnings a member of several parts gets. */
class BuiltUpBoundsByHandTest {
    private static final String PARTS =
            " grade=C24 b=100 h=100 b_1=100 h_1=100 s_1=100 K_ser_1=3000 F_Rd_1=5 l=4 duration=medium ";

    /** NCI NA.5.9: more than 70 % of the load must stay. */
    @Test
    void aDampColumnCreepsUnderALastingLoad() {
        String column = "jointed-column" + PARTS + "l_z=held F=50 service-class=2 psi_2=";

        calc(column + "0.71").gives("E_c", 7400 / 1.8);
        calc(column + "0.7").lacks("E_c");
    }

    @Test
    void aSlabIsEitherTimberOrConcrete() {
        String beam = "jointed-beam" + PARTS + "My=5 ";
        String concrete = beam + "E_cm=33000 f_cd=17 f_ctd=1";

        assertThat(calc(beam + "grade_1=C30 l_c=held").said()).isEmpty();
        assertThat(calc(concrete).said()).contains("uncracked");
        assertThatThrownBy(() -> calc(concrete + " grade_1=C30")).hasMessageContaining("either timber or concrete");
    }

    /** EN 1995-1-1 Table 2.3. */
    @ParameterizedTest
    @CsvSource({"OSB/3, 1.2", "F20/10, 1.2", "P5, 1.3"})
    void aBoardHasItsOwnPartialFactor(String board, double factor) {
        calc("stressed-skin annex=en grade=C24 b=60 h=200 spacing=0.3 E=3000 l=4 duration=short My=1 t_1=12 board="
                        + board)
                .in("top")
                .gives(
                        "f_c_1_d",
                        Catalogue.installed().board(board, 0.012).value("f_c_0_k")
                                / 1000
                                * (board.equals("P5") ? 0.85 : 0.9)
                                / factor);
    }
}
