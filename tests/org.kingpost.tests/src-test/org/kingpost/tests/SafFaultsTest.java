package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.tests.Analysed.TIP;
import static org.kingpost.tests.Analysed.analyse;
import static org.kingpost.tests.Analysed.assertReaction;
import static org.kingpost.tests.Analysed.refusal;
import static org.kingpost.tests.Analysed.six;
import static org.kingpost.tests.Workbook.FORCE;
import static org.kingpost.tests.Workbook.LINE;
import static org.kingpost.tests.Workbook.MEMBER;
import static org.kingpost.tests.Workbook.cantilever;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks that are untidy, wrong, or hold what cannot be modelled. */
class SafFaultsTest {
    @TempDir
    Path folder;

    @Test
    void titlesEmptyRowsAndAnotherLetterCaseGiveTheCleanResult() {
        Workbook saved = Workbook.cantilever()
                .sheet("Model", "|Settings", "|global coordinate system|z VERTICAL", "|System of units|metric")
                .sheet(
                        "StructuralPointConnection",
                        "|Knoten der Halle",
                        "|Exported|2026-05-04",
                        "|",
                        "|NAME|coordinate x [m]|coordinate y|Coordinate Z ",
                        "|N1|0|0|0",
                        "|",
                        "|N2\u00a0|4,0|0|0");
        String clean = Call.of("analyse --json", Workbook.cantilever().write(folder))
                .json()
                .get("loadCases")
                .toString();

        assertThat(Call.of("analyse --json", saved.write(folder)).json().get("loadCases"))
                .hasToString(clean);
    }

    @Test
    void aRowAboveTheHeaderOrADoubledColumnOrSheetIsNotLost() {
        String load = "F2|Z|In node|N2|-9|LC 1|Global";
        Map.of(
                        "StructuralPointAction:1: This line stands above the header in line 2",
                        Workbook.cantilever().sheet("StructuralPointAction", load, Workbook.FORCE),
                        "The column \"Value\" stands twice",
                        Workbook.cantilever()
                                .sheet("StructuralPointAction", Workbook.FORCE + "|Value [kN]", load + "|-20"),
                        "Another sheet has the same name",
                        Workbook.cantilever().sheet("StructuralPointAction (2)", Workbook.FORCE, load))
                .forEach((message, workbook) -> assertThat(
                                Call.of("analyse", workbook.write(folder)).err())
                        .contains(message));
    }

    @ParameterizedTest
    @CsvSource({"1E308,is far too large", "1E10,turn the member across its own line"})
    void anAbsurdEccentricityIsNamedByItsRow(String size, String message) {
        Workbook workbook = Workbook.cantilever()
                .sheet(
                        "StructuralCurveMember",
                        Workbook.MEMBER + "|Analysis Z Eccentricity of End Node",
                        "B1|CS1|N1;N2|Line|Z by vector|0|0|1|" + size);

        assertThat(Call.of("analyse", workbook.write(folder)).err()).contains("StructuralCurveMember", message);
    }

    @Test
    void numbersTypedAsTextAreReadUnlessTheyCouldMeanTwoThings() {
        assertThat(six(analyse(folder, cantilever().nodes("N1|'0|' 0.0 |0", "N2|4,0|0|0")), "displacements", "N2")[2])
                .isCloseTo(-TIP, within(1e-9));
        assertThat(refusal(folder, cantilever().nodes("N1|0|0|0", "N2|4,000|0|0")))
                .contains("StructuralPointConnection: row 3", "Coordinate X", "4,000")
                .hasLineCount(1);
    }

    @Test
    void whatIsWrongIsNamedBySheetAndRow() throws IOException {
        assertThat(refusal(folder, new Workbook().sheet("Prices", "a|b"))).contains("not SAF");
        assertThat(refusal(
                        folder,
                        cantilever()
                                .sheet(
                                        "StructuralPointConnection",
                                        "Name|Coordinate X|Coordinate Y",
                                        "N1|0|0",
                                        "N2|4|0")))
                .contains("StructuralPointConnection: row 1", "\"Coordinate Z\" is missing")
                .hasLineCount(1);
        assertThat(refusal(
                        folder,
                        cantilever()
                                .sheet(
                                        "StructuralPointAction",
                                        FORCE,
                                        "F1|Z|In node|N2|-1|LC 1|Global",
                                        "F2|Z|In node|N9|-1|LC 1|Global",
                                        "F3|up|In node|N2|1|LC 1|Global")))
                .contains("StructuralPointAction: row 3", "N9", "StructuralPointAction: row 4", "\"up\"");
        assertThat(refusal(folder, cantilever().nodes("N1|0|0|0", "N2|4|0|0", "N2|5|0|0")))
                .contains("row 4", "twice");
        assertThat(refusal(folder, cantilever().nodes("N1|0|0|0", "N2|0|0|4")))
                .contains("StructuralCurveMember: row 2", "along the member");
        assertThat(refusal(
                        folder,
                        cantilever()
                                .sheet(
                                        "StructuralPointConnection",
                                        "Name|Coordinate X [mm]|Coordinate Y|Coordinate Z",
                                        "N1|0|0|0",
                                        "N2|4000|0|0")))
                .contains("another unit");
        assertThat(Call.of("analyse", Files.writeString(folder.resolve("text.xlsx"), "no zip"))
                        .err())
                .contains("text.xlsx", "no xlsx workbook");
    }

    @Test
    void whatCannotBeModelledIsCountedBySheetAndStaysInTheProjectsNote() throws IOException {
        Workbook workbook = cantilever()
                .nodes("N1|0|0|0", "N2|4|0|0", "N3|5|0|1", "N4|6|0|0")
                .sheet(
                        "StructuralCurveMember",
                        MEMBER,
                        "B1|CS1|N1;N2|Line|Z by vector|0|0|1",
                        "B2|CS1|N2;N3;N4|Circular Arc|Y by vector|0|1|0")
                .sheet(
                        "StructuralCurveAction",
                        LINE,
                        "L|On beam|Uniform|Z|-2||B2|LC 1|Global|Length|Relative|From start|0|1")
                .sheet("StructuralSurfaceMember", "Name", "S1", "S2", "S3");
        assertThat(refusal(folder, workbook))
                .contains(
                        "StructuralSurfaceMember: 3 cannot",
                        "StructuralCurveMember: 1 cannot be modelled: a curved member",
                        "StructuralCurveAction: 1 cannot",
                        "--ignore-unsupported");

        Call ignoring = Call.of("analyse --json --ignore-unsupported", workbook.write(folder));
        assertReaction(ignoring.json().getAsJsonObject("loadCases").getAsJsonObject("LC 1"), "N1", 0, 0, 1, 0, -4, 0);
        assertThat(ignoring.json().get("problems").toString()).contains("3 left out");
        Call.of("import --ignore-unsupported -o", folder.resolve("x.kingpost"), workbook.write(folder));
        assertThat(Files.readString(folder.resolve("x.kingpost"))).contains("StructuralSurfaceMember: 3 weggelassen");
    }
}
