package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kingpost.tests.Connection.BOLT;
import static org.kingpost.tests.Connection.CONNECTED;
import static org.kingpost.tests.Connection.CROSS;
import static org.kingpost.tests.Connection.DOWEL;
import static org.kingpost.tests.Connection.END_GRAIN;
import static org.kingpost.tests.Connection.JOINT;
import static org.kingpost.tests.Connection.NAIL;
import static org.kingpost.tests.Connection.ONE;
import static org.kingpost.tests.Connection.PLATE;
import static org.kingpost.tests.Connection.PULLED;
import static org.kingpost.tests.Connection.RINGED;
import static org.kingpost.tests.Connection.RODS;
import static org.kingpost.tests.Connection.SCREW;
import static org.kingpost.tests.Connection.STAPLE;
import static org.kingpost.tests.Connection.step;
import static org.kingpost.tests.Worked.calc;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.formula.Clause;

/** Where a value has several rules, the result names the one that was used, so that it can be looked up. */
class ConnectionClausesByHandTest {
    private static final String BOARD = "material-1=OSB/3 t1=22 ";
    private static final String PLYWOOD = "material-1=F20/10 t1=22 ";
    private static final String SIMPLE = ONE + "method=simplified ";

    private static void cites(Worked worked, String symbol, String ending) {
        assertThat(step(worked, symbol).source().in(Locale.ENGLISH))
                .as("%s: %s", worked.title(), symbol)
                .endsWith(ending);
    }

    private static void cites(String line, String symbol, String ending) {
        cites(calc(line), symbol, ending);
    }

    /** The same for the table of limits. */
    private static void limits(String line, String size, String ending) {
        assertThat(Listed.all(calc(line)).clause(size)).as("%s: %s", line, size).endsWith(ending);
    }

    @Test
    void nailsAndStaplesInTension() {
        cites(PULLED + NAIL, "l_ef", "8.3.2(NA.16)");
        cites(PULLED + NAIL + "annex=en", "l_ef", "8.3.2");
        cites(PULLED + STAPLE, "l_ef", "8.4(NA.16)");
        cites(PULLED + NAIL, "F_w_Rk", "(8.24a)");
        cites(PULLED + NAIL, "F_head_Rk", "(8.24b)");
        cites(PULLED + NAIL, "F_ax_Rk", "(8.24)");
        cites(PULLED + RINGED + "plate=first t1=2", "F_ax_Rk", "(8.23)");
        cites(PULLED + NAIL + "wet=true", "k_wet", "8.3.2(8)");
        cites(PULLED + NAIL, "f_head_k", "8.3.2 (8.26)");
        cites(PULLED + RINGED, "f_head_k", "Table NA.16");
        cites(PULLED + NAIL + BOARD, "f_head_k", "8.3.2(NA.15)");
    }

    @Test
    void theChecksOfWithdrawal() {
        cites(calc(PULLED + NAIL).in("withdrawal"), "η", "8.3.2");
        cites(calc(PULLED + BOLT).in("withdrawal"), "η", "8.5.2");
        cites(calc(PULLED + SCREW).in("withdrawal"), "η", "8.7.2");
        cites(calc(PULLED + SCREW + "F_la=1").in("combined"), "η", "8.7.3 (8.28)");
        cites(PULLED + SCREW, "n_ax", "(8.41)");
    }

    @Test
    void embedmentAndYield() {
        cites(ONE + NAIL, "M_y_Rk", "(8.14)");
        cites(ONE + NAIL + BOARD + "predrilled=true", "f_h_1_k", "8.3.1.3 (NA.127)");
        cites(ONE + BOLT + PLYWOOD, "f_h_1_k", "8.5.1.2 (8.36)");
        cites(ONE + BOLT, "F_v_Rk", "8.2.2 (8.6)");
        cites(ONE + BOLT + "plate=first t1=6", "F_v_Rk", "8.2.3 (8.9)");
        cites(ONE + BOLT + "plate=first t1=12", "F_v_Rk", "8.2.3 (8.10)");
    }

    /** A plate of 6 is thin for this bolt, and one of 12 is thick. */
    @ParameterizedTest
    @CsvSource({
        "t1=6, (NA.117), (NA.119)",
        "t1=6 planes=2, (NA.117), (NA.118)",
        "t1=12, (NA.115), (NA.116)",
        "t1=9, '(NA.115, NA.117)', '(NA.116, NA.119)'"
    })
    void platesInTheSimplifiedMethod(String keys, String force, String thickness) {
        Worked worked = calc(SIMPLE + BOLT + "plate=first " + keys);
        cites(worked, "F_full_Rk", force);
        cites(worked, "t_2_req", thickness);
        cites(worked, "F_v_Rk", "NA.8.2.5(NA.4)");
    }

    @Test
    void theRopeEffectOfRingedNails() {
        cites(SIMPLE + RINGED + BOARD + "rope-effect=true", "F_v_Rk", "(NA.125)");
        cites(SIMPLE + RINGED + "plate=first t1=2 rope-effect=true", "F_v_Rk", "(NA.129)");
    }

    @Test
    void factors() {
        cites(ONE + NAIL, "k_mod", "Table 3.1");
        cites(ONE + NAIL + BOARD, "k_mod", "(2.6)");
        cites(ONE + NAIL + "duration=wind", "k_mod", "Table NA.1");
        cites(ONE + NAIL + "duration=wind annex=en", "k_mod", "Table 3.1");
        cites(ONE + NAIL + "material-1=GKB t1=15", "k_mod_1", "Table NA.4");
        cites(calc(PLATE).in("plate-steel"), "γ_M_s", "Table NA.2");
    }

    @Test
    void spacingsAndThicknesses() {
        cites(ONE + NAIL + BOARD, "k_a", "8.3.1.3(1)");
        limits(PULLED + NAIL, "t_1 ≥", "8.3.1.2(7)");
        limits(PULLED + NAIL + "tough=true", "t_1 ≥", "8.3.1.2");
        limits(PULLED + STAPLE, "t_1 ≥", "8.3.1.2");
        cites(calc(PULLED + NAIL + "a_4=20").in("least-t1"), "l_min", "8.3.1.2 (8.19)");
        limits(PULLED + SCREW, "n ≥", "8.7.1(NA.9)");
        limits(JOINT + NAIL, "a_1 ≤", "8.3.1.2(NA.12)");
        assertThat(Listed.side(calc(JOINT + NAIL + "side-material=F20/10 t=15")).clause("a_4 ≥"))
                .endsWith("8.3.1.3(2)");
        limits(END_GRAIN, "d ≥", "Table NA.18");
        limits(RODS, "a_4 ≥", "Table NA.23");
    }

    @Test
    void groups() {
        String lone = JOINT + "rows=1 columns=1 ";
        cites(calc(lone + BOLT).in("fasteners"), "F_i_Rd", "NA.8.5.3(NA.6)");
        cites(calc(lone + BOLT + "type=rod").in("fasteners"), "F_i_Rd", "NA.8.5.3(NA.6)");
        cites(calc(lone + DOWEL).in("fasteners"), "F_i_Rd", "8.6(NA.8)");
        cites(calc(JOINT + DOWEL + "V=1 b=600").in("splitting"), "t_ef", "8.1.4(NA.8)");
        cites(calc(CONNECTED + "V=1 b=600").in("splitting"), "t_ef", "8.1.4(NA.8)");
        cites(CROSS, "t_ef", "8.1.4(NA.8)");
        cites(CONNECTED, "k_1", "8.9 (8.62)");
        cites(CONNECTED, "k_3", "8.9 (8.65)");
        assertThat(step(calc(JOINT + DOWEL + "N_rev=1").in("fasteners"), "N_ef")
                        .clause()
                        .evidence())
                .isEqualTo(Clause.Evidence.UNCONFIRMED);
    }
}
