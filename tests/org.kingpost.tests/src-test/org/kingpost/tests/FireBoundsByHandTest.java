package org.kingpost.tests;

import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.stopsBetween;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.fire.Cladding;
import org.kingpost.timber.fire.FireDesign;

/** Which case of a rule for fire applies, and the centroid that a fire shifts. In N, mm and minutes. */
class FireBoundsByHandTest {
    private static final String STUD =
            "fire-framed grade=C24 b=60 h=195 minutes=30 h_p=12.5 cavity=rock-fibre a_0=0.7 a_1=0.5 b_0=0.6 b_1=0.8 ";
    private static final String SCREW = "fire-screw minutes=30 F=1 F_Rk=5 a_2=300 a_3=300 ";

    /** Table C.2, without interpolation. The board holds for 21 minutes, so k_3 = 1.756. */
    @ParameterizedTest
    @CsvSource({"38, 1.4", "44, 1.4", "45, 1.3", "59, 1.3", "60, 1.1"})
    void aNarrowStudCharsFaster(int width, double factor) {
        calc(STUD + "b=" + width).gives("d_char_n", factor * 1.756 * 1.5 * 0.65 * 9);
    }

    @Test
    void aCharredStudIsLoadedOffItsCentroid() {
        // The centroid moves by half the char, and the force stays where it was.
        double charred = 1.1 * 1.756 * 1.5 * 0.65 * 9;
        double left = 195 - charred;
        double weakened = 1.25 * (0.7 - 0.5 * charred / 195);
        double pulled = 2e4 / (60 * left) / (14.5 * weakened);
        double bent = 2e4 * charred / 2 / (10 * left * left) / (24 * weakened);
        calc(STUD + "N=20").uses("bending", pulled + bent);
    }

    /** (6.11) changes its line at 0.8 · t + 5 = 29. */
    @Test
    void aScrewUnderThinAndThickCover() {
        calc(SCREW + "a_1=27").gives("η_c", (0.44 * 27 - 0.264 * 30) / 11);
        calc(SCREW + "a_1=29.2").gives("η_c", (0.56 * 29.2 - 0.36 * 30 + 7.32) / 29);
    }

    /** Nothing is left at 0.6 · t = 18, and the point lies 20 deeper than the side. */
    @Test
    void aScrewNeedsCover() {
        stopsBetween(SCREW, "a_1", 19, 18.5);
        stopsBetween(SCREW + "a_1=40", "a_3", 60, 59);
    }

    @Test
    void aSecondFaceHeatsAScrewFromFortyFartherOff() {
        calc(SCREW + "a_1=40 a_2=80").gives("t_ef", 30);
        calc(SCREW + "a_1=40 a_2=79").gives("t_ef", 37.5);
    }

    /** (6.2) and (6.3): 15 of gypsum hold for 28 minutes, and a bare dowelled joint for 20. */
    @ParameterizedTest
    @CsvSource({"gypsum-a, 0.5", "gypsum-f, 1.2"})
    void aJointBehindGypsum(String cladding, double share) {
        calc("fire-joint grade=C24 minutes=45 type=dowel d=12 t1=60 h_p=15 cladding=" + cladding)
                .uses("fire-joint", 45 / (28 + share * 20));
    }

    /** 6.1(1). */
    @Test
    void theRulesForJointsEndAfterAnHour() {
        stopsBetween("fire-joint grade=C24 type=dowel d=12 t1=60 h_p=15 cladding=gypsum-f", "minutes", 60, 61);
    }

    /** 6.2.1.1: thicker sides count only beyond the 20 minutes of a bare joint. */
    @Test
    void aJointNeedsNoThickerSidesForItsOwnMinutes() {
        calc("fire-joint grade=C24 minutes=20 type=dowel d=12 t1=60 extra=10").uses("fire-joint", 1);
    }

    /** (3.7) takes the inner of two layers. */
    @Test
    void timberCharsBehindTheInnerBoard() {
        calc("fire grade=GL24h b=300 h=600 minutes=90 cladding=gypsum-f h_p=15 h_p2=12.5 t_f=70")
                .gives("k_2", 1 - 0.018 * 12.5);
    }

    @Test
    void bareTimberCharsAtOnce() {
        Sheet sheet = new Sheet(FireDesign.SYMBOLS);
        Cladding.NONE.enter(sheet);

        Worked.of(sheet.trace()).gives("t_ch", 0).gives("t_f", 0);
    }

    /** Annex D: from minute 21 on, three faces lose 2 · 0.8 · 9 + 7. */
    @Test
    void aJoistInAVoidCharsOnThreeFaces() {
        calc(STUD + "cavity=void My=0.5 l_ef=held").uses("bending", 0.5e6 / (17.2 * 173.6 * 173.6 / 6) / (1.25 * 24));
    }

    /** Table 3.1 has 1 mm/min for plywood of 450 kg/m³ and 20 mm. */
    @Test
    void plywoodCharsFasterThanBoards() {
        calc("fire grade=GL24h b=300 h=600 minutes=60 cladding=plywood rho_p=450 h_p=20")
                .gives("t_ch", 20);
    }

    /** (E.1) and (E.2), with 1.4 minutes for each mm of gypsum and 5 for the cavity. */
    @Test
    void eachLayerInsulatesByItsPlaceAndItsJoints() {
        calc("fire-separation minutes=30 layers=gypsum+cavity+gypsum thicknesses=15;100;10 k_pos=0.8;1;1.5 k_j=1;1;0.2")
                .uses("fire-separation", 30 / (21 * 0.8 + 5 + 14 * 1.5 * 0.2));
    }

    @Test
    void eachLayerHasItsFactorsAndACavityItsDepth() {
        String wall = "fire-separation minutes=30 layers=gypsum+cavity thicknesses=15;45 k_pos=1;1 k_j=1;1";

        stopsBetween(wall, "k_j", "1;1", "1;1;1");
        stopsBetween(wall, "thicknesses", "15;45", "15;44");
    }

    /** The first 40 fall off after 40 / 0.65 minutes. The next 25 char at 1.3, and the rest at 0.65 again. */
    @Test
    void aLayerThatFallsOffBaresTheNext() {
        calc("clt grade=C24 layers=40;40;40;40;40 minutes=90")
                .gives("d_ef", 40 + 25 + 0.65 * (90 - 40 / 0.65 - 25 / 1.3) + 7);
    }
}
