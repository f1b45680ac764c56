package org.kingpost.actions.wind.internal.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.de.GermanWind;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;

/** The force coefficients of EN 1991-1-4 7.5 to 7.13, cell by cell and at their limits. */
class ForceTablesTest {
    private static final Offset<Double> CLOSE = within(1e-9);

    /** A member of 10 m without an end effect, in a wind of 30 m/s: Re is 2 · 10⁶ for each metre of b. */
    private static Sheet member(double b, double d) {
        Sheet sheet = new Sheet(WindAnnex.EN_1991_1_4.symbols());
        Map.of("q_p", 0.5625, "c_sd", 1.0, "l", 10.0, "ψ_λ", 1.0, "b", b, "d", d)
                .forEach(sheet::given);
        return sheet;
    }

    private static double cylinder(double diameter, double roughness) {
        Sheet sheet = member(diameter, diameter);
        sheet.given("k", roughness);
        Sections.cylinder(sheet);
        return sheet.value("c_f_0");
    }

    private static Sheet sharpEdged(int row, double aspect, double angle) {
        Sheet sheet = member(1, aspect);
        assertThat(Sections.sharpEdged(sheet, new GermanWind(), row, angle)).hasSize(1);
        return sheet;
    }

    private static void refused(ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOf(Refusal.class);
    }

    /** Table 7.10. */
    @Test
    void friction() {
        Map.of(Friction.Surface.SMOOTH, 0.01, Friction.Surface.ROUGH, 0.02, Friction.Surface.VERY_ROUGH, 0.04)
                .forEach((surface, coefficient) -> assertThat(Friction.onBothSides(member(1, 1), List.of(), surface)
                                .perArea())
                        .isCloseTo(0.5625 * coefficient, CLOSE));
    }

    /** Table 7.13, in mm. */
    @Test
    void roughness() {
        String printed =
                "glass 0.0015, polished-metal 0.002, fine-paint 0.006, spray-paint 0.02, bright-steel 0.05, cast-iron 0.2,"
                        + " galvanised-steel 0.2, smooth-concrete 0.2, planed-wood 0.5, rough-concrete 1.0, sawn-wood 2.0, rust 2.0, brickwork 3.0";
        for (String row : printed.split(", ")) {
            Sheet sheet = member(1, 1);
            Sections.roughness(sheet, row.split(" ")[0]);

            assertThat(1000 * sheet.value("k")).as(row).isCloseTo(Double.parseDouble(row.split(" ")[1]), CLOSE);
        }
    }

    /** Table NA.2: the row and d/b, and then the angles, c_fx,0 and c_fy,0. */
    @Test
    void sharpEdgedSections() {
        String printed = """
                2 1.0  | 0 45 90     | 1.65 2.20 1.30       | 0 1.00 2.10
                3 1.0  | 0 45 90     | 2.00 1.15 -1.30      | 0 0.80 2.10
                4 0.5  | 0 45 -45 90 | 2.00 1.80 1.30 1.75  | 2.00 1.60 -0.40 2.50
                5 0.5  | 0 45 -45 90 | 2.00 1.55 1.55 -0.25 | -0.20 1.40 -1.60 1.60
                6 1.0  | 0 45 90     | 1.80 1.80 2.00       | 2.00 1.80 1.80
                7 1.0  | 0 45 -45 90 | 1.90 1.40 0.70 -0.20 | -0.20 1.40 -1.80 1.90
                8 1.0  | 0 45 90     | 2.00 0.85 0          | 0 0.85 2.00
                9 0.5  | 0 45 90     | 2.00 1.80 0          | 0 1.20 1.60
                9 0.66 | 0 45 90     | 1.85 1.70 0          | 0 1.50 1.80
                9 1.0  | 0 45 90     | 1.70 1.50 0          | 0 1.50 1.70
                10 0.5 | 0 45 90     | 2.10 1.80 0          | 0 1.20 1.40
                11 0.5 | 0 45 90     | 1.80 1.80 0          | 0 1.0 2.4
                """;
        for (String line : printed.lines().toList()) {
            double[][] row = Stream.of(line.split(" +\\| "))
                    .map(cell -> Stream.of(cell.split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
            for (int i = 0; i < row[1].length; i++) {
                Sheet sheet = sharpEdged((int) row[0][0], 0.9 * row[0][1], row[1][i]);

                assertThat(List.of(sheet.value("c_f_0"), sheet.value("c_f_y_0")))
                        .as(line)
                        .containsExactly(row[2][i], row[3][i]);
            }
        }
    }

    /** Row 1 of Table NA.2 is for d/b < 0.1, and the others are taken to within a tenth. */
    @Test
    void aSectionMustMeetItsRow() {
        assertThat(sharpEdged(1, 0.099, 0).value("c_f_0")).isEqualTo(2);
        assertThat(sharpEdged(1, 0.01, 0).value("c_f_y_0")).isZero();
        assertThat(sharpEdged(2, 1.1, 0).value("c_f_0")).isEqualTo(1.65);
        refused(() -> sharpEdged(1, 0.1, 0));
        refused(() -> sharpEdged(2, 1.11, 0));
    }

    /** Figure 7.23: curve B from d/b = 0.7, and C from 5. Figure 7.36 is not read beyond λ = 70. */
    @Test
    void eachCurveBeginsWhereTheLastEnds() {
        Sheet squat = member(1, 0.75);
        Sheet deep = member(1, 5.2);
        Sheet slender = member(10 / 71.0, 1);
        Sections.rectangle(squat, 0);
        Sections.rectangle(deep, 0);
        new EndEffect(true, true, 1).enter(slender);

        assertThat(squat.value("c_f_0")).isCloseTo(2.1460 + 0.7121 * 0.287682, within(1e-6));
        assertThat(deep.value("c_f_0")).isCloseTo(1.2322 - 0.1443 * 1.648659, within(1e-6));
        assertThat(slender.value("ψ_λ")).isEqualTo(1);
    }

    /** Figure 7.24 ends at r/b = 0.4. */
    @Test
    void aSquareIsRoundedByAtMostFourTenths() {
        assertThat(Sections.rectangle(member(0.1, 0.1), 0)).isEmpty();
        assertThat(Sections.rectangle(member(0.1, 0.1), 0.04)).hasSize(1);
        refused(() -> Sections.rectangle(member(0.1, 0.1), 0.041));
    }

    /** Figure 7.28 holds from Re = 10⁵ to 10⁷, and up to k/b = 0.01. */
    @Test
    void theLimitsOfACylinder() {
        assertThat(cylinder(0.001, 1e-6)).isEqualTo(1.2);
        assertThat(cylinder(0.5, 0.005)).isCloseTo(1.2 - 0.18, CLOSE);
        assertThat(cylinder(0.5, 0.0051)).isEqualTo(1.2);
        assertThat(cylinder(5, 0.005)).isCloseTo(1.2 - 0.36 / 1.4, CLOSE);
        refused(() -> cylinder(5.01, 0.005));
    }

    /** Figure 7.36 as secondary sources read it: φ, and then ψ_λ at λ = 1, 10 and 70. Only φ = 1 has two of them. */
    @Test
    void endEffect() {
        double[][] read = {
            {1, 0.60, 0.70, 0.92},
            {0.95, 0.73, 0.805, 0.94},
            {0.9, 0.825, 0.88, 0.96},
            {0.5, 0.885, 0.915, 0.97},
            {0.1, 0.99, 0.99, 1.0}
        };
        double[] slenderness = {1, 10, 70};
        for (double[] row : read) {
            for (int i = 0; i < slenderness.length; i++) {
                Sheet sheet = member(10 / slenderness[i], 1);

                assertThat(new EndEffect(true, false, row[0]).enter(sheet)).hasSize(row[0] == 1 ? 0 : 1);
                assertThat(sheet.value("ψ_λ")).isCloseTo(row[i + 1], CLOSE);
                assertThat(sheet.trace().find("ψ_λ").orElseThrow().clause())
                        .extracting(Clause::evidence)
                        .isEqualTo(row[0] == 1 ? Clause.Evidence.SECONDARY : Clause.Evidence.UNCONFIRMED);
            }
        }
    }

    /** Midway between 0.99 and 0.915, and at λ = √10 midway between 0.60 and 0.70. */
    @Test
    void theEndEffectIsStraightOverTheSolidityAndTheLogarithmOfTheSlenderness() {
        Sheet porous = member(1, 1);
        Sheet stocky = member(Math.sqrt(10), 1);
        new EndEffect(true, false, 0.3).enter(porous);
        new EndEffect(true, false, 1).enter(stocky);

        assertThat(porous.value("ψ_λ")).isCloseTo(0.9525, CLOSE);
        assertThat(stocky.value("ψ_λ")).isCloseTo(0.65, CLOSE);
    }

    @Test
    void halfATestForVibrationNamesWhatItLacks() {
        Refusal refusal = catchThrowableOfType(
                Refusal.class, () -> new GustResponse(false, OptionalDouble.of(0.01), OptionalDouble.empty()));

        assertThat(refusal.problems().get(0).field()).isEqualTo("damping");
    }
}
