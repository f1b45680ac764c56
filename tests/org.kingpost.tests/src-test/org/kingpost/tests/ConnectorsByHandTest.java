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
     * Table NA.17, and the bolts of Tables 10.1, NA.18 and NA.19, unless the plate's hole is narrower. By 8.9(NA.15) the member loses
     * two areas, and between the two depths a hole of 13.
     */
    @ParameterizedTest
    @CsvSource({
        "A1, 65, 980, 15, 12, 24", "B1, 128, 2880, 22.5, 12, 24", "A1, 160, 3600, 22.5, 16, 24",
        "C1, 75, 420, 9.1, 10, 26", "C1, 95, 670, 11.3, 10, 30", "C10, 50, 460, 12, 10, 30"
    })
    void aConnectorWeakensTheSectionAndLimitsItsBolt(
            String type, int diameter, double lost, double depth, double least, double most) {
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
