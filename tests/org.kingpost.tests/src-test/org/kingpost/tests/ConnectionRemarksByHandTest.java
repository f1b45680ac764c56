package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.kingpost.tests.Connection.BOLT;
import static org.kingpost.tests.Connection.CONNECTED;
import static org.kingpost.tests.Connection.CROSS;
import static org.kingpost.tests.Connection.DOWEL;
import static org.kingpost.tests.Connection.JOINT;
import static org.kingpost.tests.Connection.NAIL;
import static org.kingpost.tests.Connection.ONE;
import static org.kingpost.tests.Connection.PEGS;
import static org.kingpost.tests.Connection.PLATE;
import static org.kingpost.tests.Connection.SCREW;
import static org.kingpost.tests.Connection.remarks;
import static org.kingpost.tests.Connection.step;
import static org.kingpost.tests.Worked.calc;

import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Text;

/** What a connection leaves to the engineer is said where it applies, and only there. */
class ConnectionRemarksByHandTest {
    private static final String CIRCLE =
            "joint grade=C24 duration=medium b=160 h=400 t=80 a_3=100 M=3 pattern=circles radii=120 counts=6 " + DOWEL;

    /** The words, a line that gets them, and keys that take them away. */
    static Stream<Arguments> cases() {
        return Stream.of(
                arguments("taken as reinforced", JOINT + DOWEL + "reinforced=true", "reinforced=false"),
                arguments("changes its sign", JOINT + DOWEL + "V_rev=0.5", "V_rev=0"),
                arguments("A lap bends", JOINT + DOWEL + "layout=lap", "layout=sides"),
                arguments("board's own section", JOINT + NAIL + "t=15 side-material=OSB/3", "side-material=C24"),
                arguments("net section of the other part", JOINT + DOWEL + "angle=30", "angle=0"),
                arguments("NA.8.5.3(NA.7) is used", JOINT + DOWEL + "annex=en reinforced=true", "reinforced=false"),
                arguments("8.6(NA.10) is used", CIRCLE + "annex=en", "annex=de"),
                arguments("NA.12.3 is used", PEGS + "annex=en", "annex=de"),
                arguments("four shear planes", JOINT + DOWEL + "layout=lap rows=1", "columns=1"),
                arguments("four shear planes", JOINT + DOWEL + "layout=lap rows=1 columns=3", "columns=4"),
                arguments("four shear planes", JOINT + DOWEL + "layout=lap rows=1", "layout=sides"),
                arguments("four shear planes", JOINT + DOWEL + "layout=lap rows=1", "annex=en"),
                arguments("steel plate is not checked", ONE + BOLT + "plate=first", "plate=none"),
                arguments("bolt's bearing in it", CONNECTED + "connector=B1 side=steel", "side=wood"),
                arguments("fills its hole", CONNECTED + "connector=B1", "connector=A1"),
                arguments("a_3 was not confirmed", CONNECTED + "connector=C10 N=-10", "N=10"),
                arguments("a_3 was not confirmed", CONNECTED + "connector=C10 N=-10", "connector=A1"),
                arguments("its full diameter", ONE + "type=screw d=6 f_u=600", "d_1=4"),
                arguments("its full diameter", ONE + "type=screw d=6 f_u=600", "type=nail"),
                arguments("Order a screw", ONE + "fastener=screw 8x200", "fastener=dowel 12 S235"),
                arguments("DIN 1052-10", ONE + NAIL + "t1=15 material-1=GKB", "material-1=OSB/3"),
                arguments("stiffness matters", ONE + BOLT, "type=fitted-bolt"),
                arguments("stiffness matters", ONE + BOLT + "type=rod", "annex=en"),
                // (8.19) asks for 14 · d.
                arguments("near an edge without holes", ONE + NAIL + "l=150 t1=55", "t1=56"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aRemarkComesAndGoes(String words, String line, String without) {
        assertThat(remarks(line)).contains(words);
        assertThat(remarks(line + " " + without)).doesNotContain(words);
    }

    @Test
    void onlyGluedReinforcementNeedsACertifiedMaker() {
        String reinforced = CROSS + "l_ad=200 d_r=12 reinforcement=";
        assertThat(remarks(reinforced + "rods f_y=320")).contains("certified for gluing");
        assertThat(remarks(reinforced + "screws f_ax_k=10 f_tens_k=20")).doesNotContain("gluing");
    }

    @Test
    void plainJointsBorrowAndOrderNothing() {
        assertThat(remarks(JOINT + DOWEL + "annex=en")).isEmpty();
        assertThat(remarks(ONE + SCREW + "predrilled=true")).isEmpty();
    }

    /** Table 4.1, in service class 2. */
    @ParameterizedTest
    @CsvSource({
        "type=nail f_u=600 d=4, nails and screws, Fe/Zn 12c",
        "type=bolt f_u=400 d=12, dowels and rods, none",
        "type=staple f_u=800 d=2, staples, Fe/Zn 12c",
        "type=bolt f_u=400 d=12 plate=first t1=5, steel plates, Fe/Zn 12c",
        "type=bolt f_u=400 d=12 plate=second t1=10 t2=5, steel plates, Fe/Zn 12c"
    })
    void eachPieceOfSteelIsProtected(String keys, String piece, String protection) {
        assertThat(remarks(ONE + keys + " service-class=2"))
                .contains(piece + " against corrosion in service class 2: " + protection);
    }

    @Test
    void nailPlatesAreThin() {
        assertThat(remarks(PLATE)).contains("service class 1: Fe/Zn 12c");
    }

    @ParameterizedTest
    @CsvSource({
        "type=bolt d=12 f_u=400, K_ser, the clearance of the hole adds to the slip",
        "type=rod d=12 f_u=400, K_ser, the clearance of the hole adds to the slip",
        "type=dowel d=12 f_u=400, K_ser, ''",
        "fastener=dowel 12 S235, d, dowel 12 S235",
        "type=dowel d=12 f_u=400, ρ_m_1, C24",
        "type=dowel d=12 f_u=400 material-1=OSB/3 t1=15, ρ_m_1, 'OSB/3 10-18 states no mean density, so its characteristic one is taken'"
    })
    void aStepSaysWhatItRestsOn(String keys, String symbol, String remark) {
        assertThat(step(calc(ONE + keys), symbol).remark().in(Locale.ENGLISH)).isEqualTo(remark);
    }

    @Test
    void aBrokenLimitIsMarkedAndFailsByName() {
        Outcome outcome = calc(PEGS + "a_3=40 a_4=39").outcome();
        assertThat(outcome.listings().get(0).rows())
                .extracting(row -> ((Text) row.get(4)).in(Locale.ENGLISH))
                .containsExactly("kept", "BROKEN");
        assertThat(outcome.checks().get(1).title().in(Locale.ENGLISH)).startsWith("Edge distance");
        assertThat(outcome.trace().find("η")).isEmpty();
        assertThat(outcome.trace().find("F_Rk")).isPresent();
    }
}
