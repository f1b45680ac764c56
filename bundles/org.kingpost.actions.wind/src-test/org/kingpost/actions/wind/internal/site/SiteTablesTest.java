package org.kingpost.actions.wind.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.wind.Terrain;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.de.GermanWind;
import org.kingpost.actions.wind.en.RecommendedWind;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;

/** The tables and the limits that lead to the velocity pressure: EN 1991-1-4 section 4, and Annexes NA.A and NA.B. */
class SiteTablesTest {
    private static final Offset<Double> CLOSE = within(1e-9);

    private static Sheet sheet(String symbol, double value) {
        Sheet sheet = new Sheet(WindAnnex.EN_1991_1_4.symbols());
        sheet.given(symbol, value);
        return sheet;
    }

    private static Climate climate(
            int zone, String terrain, boolean simplified, double altitude, Influence... influences) {
        return new Climate(
                "",
                new GermanWind(),
                OptionalInt.of(zone),
                OptionalDouble.empty(),
                Terrain.named(terrain),
                simplified,
                altitude,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of(influences));
    }

    private static Sheet profile(String terrain, double velocity, double z) {
        Sheet sheet = sheet("z", z);
        sheet.given("v_b", velocity);
        sheet.given("q_b", 1);
        new GermanWind().profile(sheet, Terrain.named(terrain));
        return sheet;
    }

    private static void refused(ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOf(Refusal.class);
    }

    /** Figure NA.A.1. */
    @Test
    void windZones() {
        for (double[] row : new double[][] {{1, 22.5, 0.32}, {2, 25, 0.39}, {3, 27.5, 0.47}, {4, 30, 0.56}}) {
            Sheet sheet = sheet("z", 10);
            new GermanWind().zone(sheet, (int) row[0]);

            assertThat(List.of(sheet.value("v_b"), sheet.value("q_b"))).containsExactly(row[1], row[2]);
        }
    }

    /** Table NA.B.3, up to 10 m, 18 m and 25 m. */
    @Test
    void simplifiedPressures() {
        String printed = """
                1 inland 0.50 0.65 0.75
                2 inland 0.65 0.80 0.90
                2 coast 0.85 1.00 1.10
                3 inland 0.80 0.95 1.10
                3 coast 1.05 1.20 1.30
                4 inland 0.95 1.15 1.30
                4 coast 1.25 1.40 1.55
                4 north-sea-island 1.40
                """;
        double[] tops = {10, 18, 25};
        printed.lines().map(line -> line.split(" ")).forEach(row -> {
            Climate climate = climate(Integer.parseInt(row[0]), row[1], true, 0);
            for (int i = 0; i + 2 < row.length; i++) {
                assertThat(climate.at(1, tops[i]).value("q_p")).isEqualTo(Double.parseDouble(row[i + 2]));
                assertThat(climate.at(1, i == 0 ? 1 : tops[i - 1] + 0.01).value("q_p"))
                        .isEqualTo(Double.parseDouble(row[i + 2]));
            }
            refused(() -> climate.at(1, tops[row.length - 3] + 0.01));
        });
    }

    /** Table NA.B.2 and (NA.B.1) to (NA.B.8): the heights in m of a band, and then a and n of q_p / q_b = a · (z / 10)^n. */
    @Test
    void profiles() {
        String printed = """
                I 0 2 1.9 0
                I 2 300 2.6 0.19
                II 0 4 1.7 0
                II 4 300 2.1 0.24
                III 0 8 1.5 0
                III 8 300 1.6 0.31
                IV 0 16 1.3 0
                IV 16 300 1.1 0.40
                inland 0 7 1.5 0
                inland 7 50 1.7 0.37
                inland 50 300 2.1 0.24
                coast 0 4 1.8 0
                coast 4 50 2.3 0.27
                coast 50 300 2.6 0.19
                north-sea-island 0 2 1.1 0
                north-sea-island 2 300 1.5 0.19
                """;
        printed.lines().map(line -> line.split(" ", 2)).forEach(row -> {
            double[] band = Stream.of(row[1].split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            for (double z : new double[] {band[0] + 0.01, band[1]}) {
                assertThat(profile(row[0], 30, z).value("q_p"))
                        .as("%s at %s", row[0], z)
                        .isCloseTo(band[2] * Math.pow(z / 10, band[3]), CLOSE);
            }
            refused(() -> profile(row[0], 30, 300.01));
        });
    }

    @Test
    void aProfileNamesItsSource() {
        BiFunction<String, String, String> source = (terrain, symbol) -> profile(terrain, 25, 10)
                .trace()
                .find(symbol)
                .orElseThrow()
                .source()
                .in(Locale.ENGLISH);

        assertThat(source.apply("II", "q_p")).endsWith("Table NA.B.2");
        assertThat(source.apply("inland", "q_p")).endsWith("NA.B.3.3 (NA.B.2)");
        assertThat(source.apply("inland", "v_mf")).endsWith("Table NA.B.4");
    }

    @Test
    void onlyTheIslandsProfileEndsAtThirtyMetresASecond() {
        assertThat(profile("inland", 31, 5).value("q_p")).isEqualTo(1.5);
        refused(() -> profile("north-sea-island", 31, 5));
    }

    /** Table NA.B.5, with protective, strengthening and no safeguards. */
    @Test
    void temporaryStates() {
        double[][] printed = {{0.1, 0.2, 0.5}, {0.2, 0.3, 0.5}, {0.2, 0.3, 0.6}, {0.2, 0.4, 0.7}};
        for (WindAnnex.Period period : WindAnnex.Period.values()) {
            for (WindAnnex.Safeguards safeguards : WindAnnex.Safeguards.values()) {
                Climate climate = climate(3, "inland", true, 0, new Influence.Temporary("", period, safeguards));

                assertThat(climate.at(5, 5).value("q_p"))
                        .isCloseTo(0.8 * printed[period.ordinal()][2 - safeguards.ordinal()], CLOSE);
                assertThat(climate.problems(5)).hasSize(safeguards == WindAnnex.Safeguards.NONE ? 1 : 2);
            }
        }
    }

    /** Table 4.1. */
    @Test
    void terrainCategories() {
        Map.of(
                        "0",
                        List.of(0.003, 1.0),
                        "I",
                        List.of(0.01, 1.0),
                        "II",
                        List.of(0.05, 2.0),
                        "III",
                        List.of(0.3, 5.0),
                        "IV",
                        List.of(1.0, 10.0))
                .forEach((terrain, row) -> {
                    Sheet sheet = sheet("z", 10);
                    sheet.given("v_b", 25);
                    sheet.given("ρ", Climate.AIR);
                    new RecommendedWind().profile(sheet, Terrain.named(terrain));

                    assertThat(List.of(sheet.value("z_0"), sheet.value("z_min")))
                            .isEqualTo(row);
                });
    }

    /** A.2, procedure 1: less than 2 km from the sea, and less than 1 km from the categories I to III. */
    @Test
    void smootherTerrainIsFeltNearby() {
        WindAnnex annex = new RecommendedWind();
        Map.of("0", 2000, "I", 1000, "II", 1000, "III", 1000).forEach((terrain, reach) -> {
            assertThat(annex.feels(Terrain.named(terrain), reach - 1, 10)).isTrue();
            assertThat(annex.feels(Terrain.named(terrain), reach, 10)).isFalse();
        });
    }

    /** NA.B.2(2): the rougher terrain holds farther than 3 km from the change, and below 50 m. */
    @Test
    void inGermanySmootherTerrainIsFeltByTallBuildingsEverywhere() {
        WindAnnex annex = new GermanWind();

        assertThat(annex.feels(Terrain.I, 3000, 49)).isTrue();
        assertThat(annex.feels(Terrain.I, 3001, 49)).isFalse();
        assertThat(annex.feels(Terrain.I, 3001, 50)).isTrue();
        refused(() -> climate(2, "II", false, 0, new Influence.SmootherTerrain("", Terrain.II, 100)));
    }

    /** NA.A.2: 0.2 + H_s / 1000 above 800 m, and a study above 1100 m. */
    @Test
    void altitude() {
        assertThat(climate(2, "II", false, 800).at(5, 5).has("c_alt")).isFalse();
        assertThat(climate(2, "II", false, 801).at(5, 5).value("c_alt")).isCloseTo(1.001, CLOSE);
        assertThat(climate(2, "II", false, 1100).at(5, 5).value("c_alt")).isCloseTo(1.3, CLOSE);
        refused(() -> climate(2, "II", false, 1101).at(5, 5));
    }

    /** NCI 1.1(2). By (A.14), a tower whose r is 600 m raises z to 300 m. */
    @Test
    void theProfilesEndAtThreeHundredMetres() {
        assertThat(climate(2, "II", false, 0).at(300, 300).value("z")).isEqualTo(300);
        assertThat(climate(2, "II", false, 0, new Influence.Tower("", 600, 300, 10))
                        .at(5, 5)
                        .value("z"))
                .isEqualTo(300);
        refused(() -> climate(2, "II", false, 0).at(5, 301));
    }

    /** (NA.B.9), on v_mf = v_b at 10 m in category II. */
    @Test
    void theSlightestHillRaisesTheMeanVelocity() {
        Sheet sheet = sheet("z", 10);
        Map.of("v_b", 25.0, "q_b", 0.39, "ρ", Climate.AIR, "c_o", 1.02).forEach(sheet::given);
        new GermanWind().profile(sheet, Terrain.II);

        assertThat(sheet.value("v_m")).isCloseTo(25.5, CLOSE);
    }

    /** NDP 7.2.9(2). */
    @Test
    void internalPressureIsWaivedUpToOnePerCent() {
        assertThat(new GermanWind().waivesInternalPressure(0.01)).isPresent();
        assertThat(new GermanWind().waivesInternalPressure(0.0101)).isEmpty();
    }

    /** 6.2(1)c. */
    @Test
    void aFrameWithWallsIsSteadyBelowAHundredMetres() {
        DoubleFunction<Clause> steady = height -> {
            Sheet sheet = sheet("h", height);
            sheet.given("d", 40);
            return new RecommendedWind().steadyInGusts(sheet, true);
        };

        assertThat(steady.apply(99.9).reference()).endsWith("6.2(1)c");
        refused(() -> steady.apply(100));
    }

    /** 7.2.10(2). */
    @Test
    void aSkinIsTightBelowATenthOfAPerCent() {
        assertThat(new RecommendedWind().porousOuterSkin(sheet("c_pe", 0.8), true, 0.001))
                .isTrue();
        assertThat(new RecommendedWind().porousOuterSkin(sheet("c_pe", 0.8), true, 0.00099))
                .isFalse();
    }
}
