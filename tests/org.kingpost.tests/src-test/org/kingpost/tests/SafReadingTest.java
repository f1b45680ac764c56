package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.tests.Analysed.TIP;
import static org.kingpost.tests.Analysed.analyse;
import static org.kingpost.tests.Analysed.assertReaction;
import static org.kingpost.tests.Analysed.six;
import static org.kingpost.tests.Workbook.FORCE;
import static org.kingpost.tests.Workbook.FREEDOMS;
import static org.kingpost.tests.Workbook.LINE;
import static org.kingpost.tests.Workbook.MEMBER;
import static org.kingpost.tests.Workbook.cantilever;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks written from the specification, against closed forms. */
class SafReadingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Z vertical,2,-1",
        "minus Z vertical,2,1",
        "Y vertical,1,-1",
        "minus Y vertical,1,1",
        "X vertical,0,-1",
        "minus X vertical,0,1"
    })
    void theWeightActsAlongTheFilesVerticalAndAnImportStandsUpright(String vertical, int axis, int down) {
        String along = axis == 0 ? "0|4|0" : "4|0|0";
        Workbook workbook = cantilever()
                .model(vertical, "ZYX", "Metric")
                .nodes("N1|0|0|0", "N2|" + along)
                .sheet(
                        "StructuralCurveMember",
                        MEMBER,
                        "B1|CS1|N1;N2|Line|Z by vector|"
                                + List.of("1|0|0", "0|1|0", "0|0|1").get(axis))
                .sheet("StructuralLoadCase", "Name|Action type|Load group|Load type", "LC 1|Permanent|LG1|Self weight")
                .without("StructuralPointAction");
        // g = 0.02 m² · 4.2 kN/m³; g · l⁴ / (8 · EI).
        double sag = 0.084 * 256 / (8 * 2200 / 3.0) * 1000;
        assertThat(six(analyse(folder, workbook), "displacements", "N2")[axis]).isCloseTo(down * sag, within(1e-9));

        Path project = folder.resolve("frame.kingpost");
        Call.of("import -o", project, workbook.write(folder));
        JsonObject upright = Call.of("analyse --json --no-shear-deformation", project)
                .json()
                .getAsJsonObject("loadCases")
                .getAsJsonObject("LC_1");
        assertThat(six(upright, "displacements", "N2")[2]).isCloseTo(-sag, within(1e-9));
    }

    @Test
    void imperialValuesAreConverted() {
        JsonObject result = analyse(
                folder,
                cantilever()
                        .model("Z vertical", "ZYX", "Imperial")
                        .nodes("N1|0|0|0", "N2|10|0|0")
                        .sheet(
                                "StructuralMaterial",
                                "Name|Type|Quality|E modulus [ksi]|G modulus [ksi]",
                                "M1|Other|X|1600|100")
                        .sheet("StructuralCrossSection", "Name|Material|Shape|Parameters [in]", "CS1|M1|Rectangle|12;4")
                        .sheet(
                                "StructuralPointSupport",
                                "Name|Node|" + FREEDOMS + "|Stiffness Z|Stiffness Fiy",
                                "S1|N1|Rigid|Rigid|Flexible|Rigid|Flexible|Rigid|120|100"));
        // 1 kip · (120 in)³ / (3 · 1600 ksi · 576 in⁴) = 0.625 in; the spring 0.1 in; 10 kipft turn the foot by 0.1°.
        assertThat(six(result, "displacements", "N2")[2])
                .isCloseTo(-25.4 * (0.725 + 120 * Math.toRadians(0.1)), within(1e-6));
        assertThat(six(result, "reactions", "N1")[2]).isCloseTo(4.44822, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "ZYX,Z by vector|1|0|1|0,1",
        "ZYX,y by vector|0|1|0|0,1",
        "ZYX,Y by vector|0|0|1|0,4",
        "ZYX,Z by point|9|3|0|0,4",
        "ZYX,Z by vector|0|0|1|90,4",
        "YMinusZX,Z by vector|0|0|1|0,4",
        "MinusYZX,Y by point|2|0|-1|0,1"
    })
    void theSectionStandsAsTheLocalAxesSay(String sections, String axes, int softer) {
        JsonObject result = analyse(
                folder,
                cantilever()
                        .model("Z vertical", sections, "Metric")
                        .sheet("StructuralCurveMember", MEMBER + "|LCS Rotation [deg]", "B1|CS1|N1;N2|Line|" + axes));
        assertThat(six(result, "displacements", "N2")[2]).isCloseTo(-softer * TIP, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"Centre|100|100,1", "Bottom|0|0,1", "Top|0|0,-1", "Top|200|200,1"})
    void anEccentricMemberIsBentByAForceAlongItsSystemLine(String line, int raised) {
        JsonObject result = analyse(
                folder,
                cantilever()
                        .sheet(
                                "StructuralCurveMember",
                                MEMBER
                                        + "|System line|Analysis Z Eccentricity of Beg Node [mm]|Analysis Z Eccentricity of End Node [mm]",
                                "B1|CS1|N1;N2|Line|Z by vector|0|0|1|" + line)
                        .sheet("StructuralPointAction", FORCE, "F1|X|In node|N2|10|LC 1|Global"));
        // A pull 0.1 m below the centroid stretches the lower edge: M · l² / (2 · EI) upward, with M = 1 kNm.
        assertThat(six(result, "displacements", "N2")[2]).isCloseTo(raised * 16000 / (2 * 2200 / 3.0), within(0.005));
        assertReaction(result, "N1", -10, 0, 0, 0, 0, 0);
    }

    @Test
    void loadsOnAMemberAreWhereAndAsLargeAsTheirColumnsSay() {
        Workbook workbook = cantilever()
                .nodes("N1|0|0|0", "N2|4|0|3", "N3|2|0|1.5")
                .without("StructuralPointAction")
                .sheet("StructuralCurveMember", MEMBER + "|Internal nodes", "B1|CS1|N1;N2|Line|Z by vector|0|0|1|N3");
        // 2 kN/m on 4 m in plan.
        assertReaction(
                analyse(
                        folder,
                        workbook.sheet(
                                "StructuralCurveAction",
                                LINE,
                                "L|On beam|Uniform|Z|-2||B1|LC 1|Global|Projection|Relative|From start|0|1")),
                "N1",
                0,
                0,
                8,
                0,
                -16,
                0);
        // A triangle from 3 kN/m at the tip to nothing 3 m from it: 4.5 kN at 4 m along the member, at right angles to
        // it.
        assertReaction(
                analyse(
                        folder,
                        workbook.sheet(
                                "StructuralCurveAction",
                                LINE,
                                "L|On beam|Trapez|Z|-3|0|B1|LC 1|Local|Length|Absolute|From end|0|3")),
                "N1",
                -2.7,
                0,
                3.6,
                0,
                -18,
                0);
        // 5 kN downward, 0.1 m to the side of +y.
        assertReaction(
                analyse(
                        folder,
                        workbook.sheet(
                                "StructuralCurveAction",
                                LINE + "|Eccentricity ey [mm]",
                                "L|On beam|Uniform|Z|-1||B1|LC 1|Global|Length|Relative|From start|0|1|100")),
                "N1",
                0,
                0,
                5,
                0.5,
                -10,
                0);
        // Three forces at x = 1, 2 and 3 m and z = 0.75, 1.5 and 2.25 m, and a moment.
        workbook.without("StructuralCurveAction")
                .sheet(
                        "StructuralPointAction",
                        "Name|Direction|Force action|Reference member|Vector (X;Y;Z) [kN]|Load case|Coordinate system|Origin|Coordinate definition|Position x [m]|Repeat (n)|Delta x [m]",
                        "F|Vector|On beam|B1|(0; 1; -2)|LC 1|Global|From start|Relative|0.25|3|0.25")
                .sheet("StructuralPointMoment", FORCE, "M|My|In node|N3|5|LC 1|Global");
        assertReaction(analyse(folder, workbook), "N1", 0, -3, 6, 4.5, -17, -6);
    }

    @Test
    void aHingeReleasesItsMemberOnce() {
        // 2 × 5 m, both ends fixed, 9 kN/m, EI = 8000 kNm²: 45 kN, 112.5 kNm and q · l⁴ / (8 · EI) = 87.9 mm.
        JsonObject result = analyse(
                folder,
                cantilever()
                        .nodes("N1|0|0|0", "N2|5|0|0", "N3|10|0|0")
                        .without("StructuralPointAction")
                        .sheet(
                                "StructuralMaterial",
                                "Name|Type|Quality|E modulus|Poisson coefficient",
                                "M1|Steel|S235|200000|0.3")
                        .sheet(
                                "StructuralCrossSection",
                                "Name|Material|Cross-section type|Profile|A [m2]|Iy [m4]|Iz [m4]|It [m4]",
                                "CS1|M1|Manufactured|X|0.005|4E-5|1E-5|1E-6")
                        .sheet(
                                "StructuralCurveMember",
                                MEMBER,
                                "B1|CS1|N1;N2|Line|Z by vector|0|0|1",
                                "B2|CS1|N2;N3|Line|Z by vector|0|0|1")
                        .sheet(
                                "StructuralPointSupport",
                                "Name|Node|" + FREEDOMS,
                                "S1|N1|Rigid|Rigid|Rigid|Rigid|Rigid|Rigid",
                                "S2|N3|Rigid|Rigid|Rigid|Rigid|Rigid|Rigid")
                        .sheet(
                                "RelConnectsStructuralMember",
                                "Name|Member|Position|" + FREEDOMS,
                                "H1|B1|End|Rigid|Rigid|Rigid|Rigid|Free|Rigid")
                        .sheet(
                                "StructuralCurveAction",
                                LINE,
                                "L1|On beam|Uniform|Z|-9||B1|LC 1|Global|Length|Relative|From start|0|1",
                                "L2|On beam|Uniform|Z|-9||B2|LC 1|Global|Length|Relative|From start|0|1"));
        assertReaction(result, "N1", 0, 0, 45, 0, -112.5, 0);
        assertThat(six(result, "displacements", "N2")[2]).isCloseTo(-87.89, within(0.01));
    }

    @Test
    void aSupportOnAMemberHoldsInItsOwnAxesAndCanSettle() {
        String header = "Name|Boundary condition|Node|Member|Coordinate system|Origin|Coordinate definition|Position x|"
                + FREEDOMS;
        // A pinned foot, and a roller at right angles to the member at its middle: 1 kN · 4 m / 2.5 m = 1.6 kN.
        assertReaction(
                analyse(
                        folder,
                        cantilever()
                                .nodes("N1|0|0|0", "N2|4|0|3")
                                .sheet(
                                        "StructuralPointSupport",
                                        header,
                                        "S1|In node|N1||||||Rigid|Rigid|Rigid|Rigid|Free|Rigid",
                                        "S2|On beam||B1|Local|From end|Absolute|2.5|Free|Free|Rigid|Free|Free|Free")),
                "S2",
                -0.96,
                0,
                1.28,
                0,
                0,
                0);
        // A prop that sinks by as much as 1 kN bends the cantilever pulls with 1 kN.
        assertReaction(
                analyse(
                        folder,
                        cantilever()
                                .without("StructuralPointAction")
                                .sheet(
                                        "StructuralPointSupport",
                                        header,
                                        "S1|In node|N1||||||Rigid|Rigid|Rigid|Rigid|Rigid|Rigid",
                                        "S2|On beam||B1|Global|From start|Relative|1|Free|Free|Rigid|Free|Free|Free")
                                .sheet(
                                        "StructuralPointSupportDef",
                                        "Name|Point support|Direction|Translation value [mm]|Load case",
                                        "D|S2|Z|" + -TIP + "|LC 1")),
                "N2",
                0,
                0,
                -1,
                0,
                0,
                0);
    }

    @ParameterizedTest
    @CsvSource({
        "Circle|200,7853.98",
        "Pipe|200;20,4636.99",
        "I section|200;100;100;20;20;10,3594.67",
        "T section|200;100;20;20,2264.38",
        "Box|100;10;200;20;20,3936"
    })
    void parametricShapesHaveTheirSecondMomentOfArea(String shape, double inertia) {
        // In cm⁴: π · 20⁴ / 64; π · (20⁴ − 16⁴) / 64; (10 · 20³ − 9 · 16³) / 12; 6.67 + 972 + 20 · 36 / 56 · 10²; (10 ·
        // 20³ − 8 · 16³) / 12.

        JsonObject result = analyse(
                folder,
                cantilever().sheet("StructuralCrossSection", "Name|Material|Shape|Parameters", "CS1|M1|" + shape));
        assertThat(six(result, "displacements", "N2")[2]).isCloseTo(-TIP * 20000 / 3 / inertia, within(0.005));
    }

    @Test
    void importedTimberIsCheckedWithTheFilesDurationsAndStrengths() {
        Workbook workbook = cantilever()
                .nodes("N1|0|0|0", "N2|3.4|0|0")
                .without("StructuralPointAction")
                .sheet(
                        "StructuralPointSupport",
                        "Name|Node|" + FREEDOMS,
                        "S1|N1|Rigid|Rigid|Rigid|Rigid|Free|Free",
                        "S2|N2|Free|Rigid|Rigid|Rigid|Free|Free")
                .sheet(
                        "StructuralLoadGroup",
                        "Name|Load group type|Relation|Load type",
                        "LG1|Permanent|Standard|",
                        "LG2|Variable|Standard|Domestic")
                .sheet(
                        "StructuralLoadCase",
                        "Name|Action type|Load group|Load type|Duration",
                        "g|Permanent|LG1|Others|",
                        "q|Variable|LG2|Static|Medium")
                .sheet(
                        "StructuralCurveAction",
                        LINE,
                        "L1|On beam|Uniform|Z|-4||B1|g|Global|Length|Relative|From start|0|1",
                        "L2|On beam|Uniform|Z|-0.5||B1|q|Global|Length|Relative|From start|0|1");
        // 1.35 · 4 kN/m · (3.4 m)² / 8 / 667 cm³ / (0.6 · 24 / 1.3): the permanent load alone governs.
        assertThat(bending(workbook)).isCloseTo(1.057, within(0.001));
        // 2 · 1.35 · 4 kN/m + 2 · 1.5 · 0.5 kN/m = 12.3 kN/m, with k_mod = 0.8 and f_m,k = 30 N/mm².
        workbook.sheet("StructuralMaterial", "Name|Type|Quality|Design properties", "M1|Timber|C24|17¦30")
                .sheet(
                        "StructuralLoadCombination",
                        "Name|Category|Load factor 1|Multiplier 1|Load case name 1|Load factor 2|Multiplier 2|Load case name 2",
                        "CO1|ULS (Ultimate Limit State)|1.35|2|g|1.5|2|q");
        assertThat(bending(workbook)).isCloseTo(12.3 * 3.4 * 3.4 / 8 / 0.66667 / (0.8 * 30 / 1.3), within(0.001));
    }

    private double bending(Workbook workbook) {
        Path project = folder.resolve("beam.kingpost");
        assertThat(Call.of("import -o", project, workbook.write(folder)).out()).contains("service class");
        JsonObject frame = Call.byId(Call.of("check --json", project).json().get("positions"), "F1");
        return Call.byId(frame.get("checks"), "bending").get("utilisation").getAsDouble();
    }
}
