package org.kingpost.tests;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kingpost.tests.Connection.BOLT;
import static org.kingpost.tests.Connection.DOWEL;
import static org.kingpost.tests.Connection.NAIL;
import static org.kingpost.tests.Connection.ONE;
import static org.kingpost.tests.Connection.PLATE;
import static org.kingpost.tests.Connection.RINGED;
import static org.kingpost.tests.Connection.SCREW;
import static org.kingpost.tests.Connection.STAPLE;
import static org.kingpost.tests.Connection.over;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.stopsBetween;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.materials.Catalogue;
import org.kingpost.timber.connections.Fastener;
import org.kingpost.timber.connections.Fastening;
import org.kingpost.timber.connections.Part;

/** Which fasteners and parts the rules cover, on each limit and just beyond it. In N and mm. */
class FastenerBoundsByHandTest {
    /** 8.3.1.1(2) and 8.3.1.3(NA.14) for nails; the others are the limits of the input. */
    @ParameterizedTest
    @CsvSource({
        "type=nail f_u=600, 6, 6.1",
        "type=nail f_u=600 predrilled=true, 8, 8.1",
        "type=staple f_u=800, 3, 3.1",
        "type=screw f_u=400, 24, 24.1",
        "type=bolt f_u=300, 6, 5.9",
        "type=dowel f_u=300, 30, 30.1",
        "type=nail f_u=600, 1, 0.9"
    })
    void diameters(String keys, double within, double beyond) {
        stopsBetween(ONE + keys, "d", within, beyond);
    }

    /** (8.14) is for wire of 600 N/mm², and (8.29) for 800 N/mm². */
    @ParameterizedTest
    @CsvSource({"nail, 600", "staple, 800"})
    void weakWireNeedsADeclaredYieldMoment(String type, int strength) {
        stopsBetween(ONE + "d=2 type=" + type, "f_u", strength, strength - 1);
        calc(ONE + "d=2 f_u=400 M_y_Rk=900 type=" + type).gives("M_y_Rk", 900);
    }

    @Test
    void aCoreIsAtMostAsThickAsItsScrew() {
        stopsBetween(ONE + SCREW, "d_1", 6, 6.1);
    }

    @Test
    void aPointMustReachTheLastPart() {
        stopsBetween(ONE + NAIL, "l", 61, 60.9);
        stopsBetween(ONE + NAIL + "planes=2", "l", 181, 180.9);
    }

    @Test
    void onePartAtLeastIsTimber() {
        stopsBetween(ONE + BOLT + "t1=15 t2=15 material-1=OSB/3", "material-2", "C24", "OSB/3");
        stopsBetween(ONE + BOLT + "t1=15 t2=15 material-2=OSB/3", "material-1", "C24", "OSB/3");
    }

    /** 8.6(NA.7). */
    @Test
    void dowelsHoldAPlateOnlyBetweenTwoTimbers() {
        stopsBetween(ONE + DOWEL + "plate=second t2=10", "planes", 2, 1);
    }

    @Test
    void staplesTakeNeitherSteelNorHoles() {
        stopsBetween(ONE + STAPLE + "t1=10", "plate", "none", "first");
        stopsBetween(ONE + "fastener=staple 2x75 t1=20", "predrilled", false, true);
    }

    /** 8.3.1.3(NA.14): above 500 kg/m³, and always in cement-bonded boards. */
    @Test
    void holesAreNeededInDenseParts() {
        over(ONE + NAIL + "grade=C24@500").gives("f_h_1_k", 0.082 * 500 / pow(4, 0.3));
        assertThatThrownBy(() -> over(ONE + NAIL + "grade=C24@501")).hasMessageContaining("need holes");
        stopsBetween(ONE + NAIL + "t1=16", "material-1", "P5", "CBPB-1");
    }

    /** Table 8.2 has 10 · d up to 420 kg/m³, and 15 · d above. */
    @ParameterizedTest
    @CsvSource({"420, 40", "421, 60"})
    void lightTimberEndsAt420(int density, double spacing) {
        over(ONE + NAIL + "grade=C24@" + density).gives("a_1_min", spacing);
    }

    /** 8.7.1(4) and (5): along the grain a nail needs 12 · d by Table 8.2, and a bolt 5 · d by Table 8.4. */
    @ParameterizedTest
    @CsvSource({"6, 12", "6.1, 5"})
    void screwsAboveSixMillimetresAreBolts(double d, double diameters) {
        calc(ONE + SCREW + "d=" + d).gives("a_1_min", diameters * d);
    }

    /** Tables 8.4 and 8.5, with 8.6(NA.5). */
    @ParameterizedTest
    @CsvSource({"bolt, 4", "rod, 4", "fitted-bolt, 3", "dowel, 3"})
    void fittedBoltsStandAsCloseAsDowels(String type, double diameters) {
        calc(ONE + BOLT + "type=" + type).gives("a_2_min", diameters * 12);
    }

    /** (8.21) is for hardboard, which has 800 kg/m³. */
    @Test
    void softFibreboardHasNoEmbedmentStrength() {
        String board = ONE + NAIL + "t1=8 material-1=HB.HLA2@";
        over(board + 800).gives("f_h_1_k", 30 * pow(8, 0.6) / pow(4, 0.3));
        assertThatThrownBy(() -> over(board + 799)).hasMessageContaining("no embedment strength");
    }

    /** (NA.127) is German; the Eurocode has only (8.22) for nails. */
    @ParameterizedTest
    @CsvSource({"P5, de, 50, 0.2, 0.6", "P5, en, 65, 0.1, 0.7", "OSB/3, en, 65, 0.1, 0.7"})
    void aDrilledBoard(String board, String annex, double factor, double thickness, double diameter) {
        calc(ONE + NAIL + "t1=16 predrilled=true material-1=" + board + " annex=" + annex)
                .gives("f_h_1_k", factor * pow(16, thickness) / pow(4, diameter));
    }

    /** (8.36) and (8.37). */
    @Test
    void aBoltInABoard() {
        calc(ONE + BOLT + "t1=15 material-1=F20/10").gives("f_h_1_k", 0.11 * 0.88 * 350);
        calc(ONE + BOLT + "t1=15 material-1=OSB/3").gives("f_h_1_k", 50 * pow(15, 0.2) / pow(12, 0.6));
    }

    /** (8.14) and (8.15), with 1.1 times the core. */
    @Test
    void aThinScrewIsANail() {
        calc(ONE + SCREW).gives("M_y_Rk", 180 * pow(4.4, 2.6)).gives("f_h_1_k", 0.082 * 350 / pow(4.4, 0.3));
    }

    /** (NA.120) and (NA.121): through 60 and 120, the point counts in full from 9 · d. */
    @ParameterizedTest
    @CsvSource({"198, 0.5", "240, 1"})
    void aNailInDoubleShearBearsWithItsPoint(int length, double share) {
        calc(ONE + NAIL + "planes=2 method=simplified l=" + length)
                .gives("F_v_Rk", share * sqrt(2 * 180 * pow(4, 2.6) * 0.082 * 350 * pow(4, 0.7)) / 1000);
    }

    /** Table NA.14: the factor A, and the thickness of an outer and of a middle board in diameters. */
    @ParameterizedTest
    @CsvSource({
        "F20/10@350, 0.9, 7, 6",
        "F20/10@599, 0.9, 7, 6",
        "F20/10@600, 0.8, 6, 4",
        "OSB/3, 0.8, 7, 6",
        "P5, 0.8, 7, 6",
        "CBPB-1, 0.9, 4, 4",
        "HB.HLA2, 0.7, 6, 4"
    })
    void boardsInTheSimplifiedMethod(String board, double factor, double outer, double middle) {
        String nail = ONE + "type=nail d=3 f_u=600 predrilled=true method=simplified ";
        over(nail + "t1=15 material-1=" + board).gives("k_A", factor).gives("t_1_req", 3 * outer);
        over(nail + "planes=2 t2=15 material-2=" + board).gives("t_2_req", 3 * middle);
    }

    @Test
    void gypsumAndLightPlywoodInTheSimplifiedMethod() {
        String nail = ONE + "type=nail d=3 f_u=600 method=simplified ";
        calc(nail + "t1=15 material-1=GKB").gives("k_A", 1.1).gives("t_1_req", 30);
        stopsBetween(nail + "planes=2 t2=15", "material-2", "OSB/3", "GKB");
        assertThatThrownBy(() -> over(nail + "t1=15 material-1=F20/10@349")).hasMessageContaining("Table NA.14");
    }

    /** 8.3.1.4(NA.6) asks for 2 mm. A plate of 1.9 is (1.9 − 1.5) / 1.5 of the way from thin to thick for d = 3. */
    @Test
    void aPlateBelowTwoMillimetresClampsNoRingedNail() {
        calc(ONE + RINGED + "class_ax=3 d=3 plate=first t1=1.9").gives("k_t", 0.4 / 1.5);
    }

    /** 8.3.1.4(NA.6) asks for d ≤ 2 · t. Beyond it the plate is thin, as it is for a lower class. */
    @ParameterizedTest
    @CsvSource({"4, true", "4.1, false"})
    void aPlateClampsARingedNailOfTwiceItsThickness(double d, boolean clamps) {
        String nail = ONE + RINGED + "plate=first t1=2 d=" + d;
        double thin = calc(nail).outcome().trace().value("F_v_Rk");

        assertThat(calc(nail + " class_ax=3").outcome().trace().value("F_v_Rk") > thin)
                .isEqualTo(clamps);
    }

    /** Table 2.3 and (NA.113). */
    @Test
    void accidentsAndFireHaveNoPartialFactor() {
        calc(ONE + DOWEL + "method=simplified situation=accidental").gives("γ_M_v", 1);
        calc(PLATE + "situation=accidental").in("plate-steel").gives("γ_M_s", 1);
        // Two hinges by (8.6f), with f_h = 0.082 · 0.88 · 350.
        Part timber = Part.of(Catalogue.installed().require("C24"), 0.1);
        Fastening dowel =
                new Fastening(Fastener.of(Fastener.Type.DOWEL, 0.012, 360e3), timber, timber, 1, 1, Set.of(), "de");
        Worked.of(dowel.capacity(Situation.FIRE, LoadDuration.MEDIUM))
                .gives("F_v_Rd", 1.15 * sqrt(2 * 108 * pow(12, 2.6) * 25.256 * 12) / 1000);
    }

    /** Table 3.1 gives OSB/3 0.9 and 1.1; the German annex takes their mean for wind. */
    @ParameterizedTest
    @CsvSource({"de, 1", "en, 0.9"})
    void aBoardUnderWind(String annex, double factor) {
        calc(ONE + NAIL + "material-1=OSB/3 t1=15 duration=wind annex=" + annex).gives("k_mod_1", factor);
    }

    @Test
    void aSwitchThatIsOffAppliesToEveryFastener() {
        stopsBetween(ONE + DOWEL, "predrilled", false, true);
    }
}
