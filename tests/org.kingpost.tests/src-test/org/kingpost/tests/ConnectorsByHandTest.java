package org.kingpost.tests;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kingpost.tests.Connection.CONNECTED;
import static org.kingpost.tests.Connection.END_GRAIN;
import static org.kingpost.tests.Connection.over;
import static org.kingpost.tests.Worked.MEDIUM;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.stopsBetween;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rings, shear plates and toothed plates: their sizes, their bolts and where they may go. In N and mm. */
class ConnectorsByHandTest {
    /**
     * The lost area of Table NA.17, the depth in the timber by EN 912, and the bolts of Tables 10.1, NA.18 and NA.19, or the widest hole
     * that the plate is made with. By 8.9(NA.15) the member loses two such areas, and between them a hole of 13.
     */
    @ParameterizedTest
    @CsvSource({
        "A1, 65, 980, 15, 12, 24",
        "A1, 80, 1200, 15, 12, 24",
        "A1, 95, 1430, 15, 12, 24",
        "A1, 126, 1890, 15, 12, 24",
        "A1, 128, 2880, 22.5, 12, 24",
        "A1, 160, 3600, 22.5, 16, 24",
        "A1, 190, 4280, 22.5, 19, 24",
        "B1, 65, 980, 15, 12, 24",
        "B1, 80, 1200, 15, 12, 24",
        "B1, 95, 1430, 15, 12, 24",
        "B1, 128, 2880, 22.5, 12, 24",
        "B1, 160, 3600, 22.5, 16, 24",
        "B1, 190, 4280, 22.5, 19, 24",
        "C1, 50, 170, 6, 10, 17",
        "C1, 62, 300, 7.4, 10, 21",
        "C1, 75, 420, 9.1, 10, 26",
        "C1, 95, 670, 11.3, 10, 30",
        "C1, 117, 1000, 14.3, 10, 30",
        "C1, 140, 1240, 14.7, 10, 30",
        "C1, 165, 1490, 15.5, 10, 30",
        "C2, 50, 170, 5.6, 10, 20.4",
        "C2, 62, 300, 7.5, 10, 20.4",
        "C2, 75, 420, 9.2, 10, 24.4",
        "C2, 95, 670, 11.4, 10, 26.4",
        "C2, 117, 1000, 14.5, 10, 24.4",
        "C10, 50, 460, 12, 10, 30",
        "C10, 65, 590, 12, 10, 30",
        "C10, 80, 750, 12, 10, 30",
        "C10, 95, 900, 12, 10, 30",
        "C10, 115, 1040, 12, 10, 30",
        "C11, 50, 540, 12, 10, 12.5",
        "C11, 65, 710, 12, 10, 16.5",
        "C11, 80, 870, 12, 10, 20.5",
        "C11, 95, 1070, 12, 10, 24.5",
        "C11, 115, 1240, 12, 10, 30"
    })
    void everySize(String type, int diameter, double lost, double depth, double least, double most) {
        Worked joint = calc(CONNECTED + "connector=" + type + " d_c=" + diameter)
                .uses("net-section", 1e4 / (160 * 400 - 2 * lost - (160 - 2 * depth) * 13) / (14.5 * MEDIUM));
        Listed.all(joint).needs("d ≥", least).needs("d ≤", most);
    }

    /** A side piece loses one ring, and keeps 0.4 of its strength by NA.8.1.6(NA.4). In 25 of timber two rings leave no hole to drill. */
    @Test
    void whatARingTakesFromThinAndOuterPieces() {
        calc(CONNECTED).uses("net-section-side", 5000.0 / (80 * 400 - 980 - 65 * 13) / (0.4 * 14.5 * MEDIUM));
        calc(CONNECTED + "b=25").uses("net-section", 1e4 / (25 * 400 - 2 * 980) / (14.5 * MEDIUM));
    }

    /** (8.61) for each shear plane. */
    @ParameterizedTest
    @CsvSource({"sides, 2", "lap, 1"})
    void aLapHasOneRing(String layout, int rings) {
        calc(CONNECTED + "layout=" + layout).uses("fasteners", 1e4 / (rings * MEDIUM * 35 * pow(65, 1.5)));
    }

    /** 8.9(NA.16). */
    @Test
    void ringsStayOutOfTheWeather() {
        stopsBetween(CONNECTED, "service-class", 2, 3);
        stopsBetween(CONNECTED + "service-class=3", "connector", "C10", "A1");
    }

    /** (8.78), and NA.8.11(NA.6). */
    @Test
    void teethArePressedIntoTimberOfUpTo500() {
        String toothed = CONNECTED + "connector=C10 grade=C24@";
        over(toothed + 500).gives("k_3", 500 / 350.0);
        assertThatThrownBy(() -> over(toothed + 501)).hasMessageContaining("cannot be pressed");
    }

    @Test
    void onlyListedDiametersExist() {
        stopsBetween(CONNECTED, "d_c", 65, 66);
    }

    /** NA.8.11(NA.5) and (NA.137). */
    @ParameterizedTest
    @CsvSource({"1, 0.65", "2, 0.65", "3, 0.8", "5, 0.8"})
    void threeRingsInEndGrainCarryMoreEach(int count, double factor) {
        calc(END_GRAIN + "a_2=100 n=" + count)
                .uses("connectors", 1e4 / (count * MEDIUM * factor / 1.365 * 35 * pow(65, 1.5)));
    }

    /** NA.8.11(NA.1), (NA.7) and (NA.8). */
    @Test
    void theLimitsOfEndGrain() {
        stopsBetween(END_GRAIN, "grade", "C24", "C22");
        stopsBetween(END_GRAIN, "carrier-grade", "GL24h", "Kerto-S");
        stopsBetween(END_GRAIN, "angle", 45, 44);
        stopsBetween(END_GRAIN, "d_c", 126, 128);
        stopsBetween(END_GRAIN + "a_2=100", "n", 5, 6);
        Listed.all(calc(END_GRAIN)).lacks("a_2 ≥").has("a_4 ≥", 300);
    }
}
