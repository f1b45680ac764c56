package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kingpost.actions.LoadCase;
import org.kingpost.calculation.Balance;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Beam;

/** What is exported and read again gives the same forces. */
class SafRoundTripTest {
    @TempDir
    Path folder;

    private static JsonObject analyse(Path file) {
        Call call = Call.of("analyse --json --member-forces", file);
        assertThat(call.exit()).as(call.err()).isZero();
        return call.json().getAsJsonObject("loadCases");
    }

    private Path export(String options, Path project) {
        Path file = folder.resolve("exported.xlsx");
        Call call = Call.of("export " + options + " -o", file, project);
        assertThat(call.exit()).as(call.err()).isZero();
        return file;
    }

    @Test
    void aFrameInSpaceKeepsItsNamesAndItsForces() {
        Random random = new Random(6);
        for (int run = 0; run < 5; run++) {
            Supplier<String> any = () -> String.valueOf(Math.rint(1000 + 3000 * random.nextDouble()) / 1000);
            Path original = Workbook.cantilever()
                    .nodes(
                            "N1|0|0|0",
                            "N2|0|0|" + any.get(),
                            "N3|" + any.get() + "|" + any.get() + "|5",
                            "N4|6|" + any.get() + "|0")
                    .sheet(
                            "StructuralMaterial",
                            "Name|Type|Quality|Unit mass|E modulus|G modulus",
                            "M1|Timber|GL 24h|500|12000|600",
                            "M2|Steel|S235|||")
                    .sheet(
                            "StructuralCrossSection",
                            "Name|Material|Shape|Parameters",
                            "CS1|M1|Rectangle|280;140",
                            "CS2|M2|Pipe|100;5")
                    .sheet(
                            "StructuralCurveMember",
                            Workbook.MEMBER + "|LCS Rotation|System line",
                            "B1|CS1|N1;N2|Line|Y by vector|1|" + any.get() + "|0|0|Centre",
                            "B2|CS1|N2;N3|Line|Z by vector|0|0|1|" + any.get() + "|Top left",
                            "B3|CS2|N3;N4|Line|Y by vector|0|1|0|0|Centre")
                    .sheet(
                            "StructuralPointSupport",
                            "Name|Node|" + Workbook.FREEDOMS + "|Stiffness X",
                            "S1|N1|Rigid|Rigid|Rigid|Rigid|Rigid|Rigid|",
                            "S2|N4|Flexible|Rigid|Rigid|Free|Free|Rigid|" + any.get())
                    .sheet(
                            "RelConnectsStructuralMember",
                            "Name|Member|Position|" + Workbook.FREEDOMS + "|Stiffness Fiy",
                            "H1|B2|End|Rigid|Rigid|Rigid|Rigid|Flexible|Free|" + any.get())
                    .sheet(
                            "StructuralLoadCase",
                            "Name|Action type|Load group|Load type",
                            "LC1|Permanent|LG1|Self weight",
                            "LC2|Permanent|LG1|Others")
                    .sheet("StructuralPointAction", Workbook.FORCE, "F1|Y|In node|N3|" + any.get() + "|LC2|Global")
                    .sheet("StructuralPointMoment", Workbook.FORCE, "M1|Mz|In node|N2|" + any.get() + "|LC2|Global")
                    .sheet(
                            "StructuralCurveAction",
                            Workbook.LINE + "|Eccentricity ey",
                            "L1|On beam|Trapez|Z|" + any.get() + "|-1|B2|LC2|Local|Length|Relative|From end|0.1|0.7|50")
                    .sheet(
                            "StructuralPointSupportDef",
                            "Name|Point support|Direction|Translation value|Load case",
                            "D1|S2|Z|" + any.get() + "|LC2")
                    .write(folder);
            Path project = folder.resolve("frame.kingpost");
            Call.of("import -o", project, original);

            JsonObject expected = analyse(original);
            assertSame(expected, analyse(project), "");
            assertSame(expected, analyse(export("", project)), "");
        }
    }

    private static void assertSame(JsonElement expected, JsonElement actual, String path) {
        if (expected.isJsonObject()) {
            assertThat(actual.getAsJsonObject().keySet())
                    .as(path)
                    .isEqualTo(expected.getAsJsonObject().keySet());
            expected.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) ->
                            assertSame(value, actual.getAsJsonObject().get(key), path + "/" + key));
        } else if (expected.isJsonArray()) {
            IntStream.range(0, expected.getAsJsonArray().size())
                    .forEach(i -> assertSame(
                            expected.getAsJsonArray().get(i),
                            actual.getAsJsonArray().get(i),
                            path + "/" + i));
        } else {
            assertThat(actual.getAsDouble())
                    .as(path)
                    .isCloseTo(expected.getAsDouble(), within(1e-5 * (1 + Math.abs(expected.getAsDouble()))));
        }
    }

    @Test
    void aTurnedBuildingInOnePieceBringsItsGeneratedLoadsToItsSupports() {
        Results results = House.calculate(House.with("roof.turn=30", "roof.length=4", "C1.at=0+4", "C2.at=0+4"));
        JsonObject cases =
                analyse(export("--set roof.turn=30 --set roof.length=4 --set C1.at=0+4 --set C2.at=0+4", Call.HOUSE));

        assertThat(cases.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        results.loadCases().stream().map(LoadCase::id).toList())
                .contains("G", "S1", "W1");
        for (Balance balance : results.balances()) {
            JsonObject loadCase = cases.getAsJsonObject(balance.loadCase().id());
            for (int i = 0; i < 3; i++) {
                int axis = i;
                double sum = loadCase.getAsJsonObject("reactions").keySet().stream()
                        .mapToDouble(node -> Analysed.six(loadCase, "reactions", node)[axis])
                        .sum();
                assertThat(sum)
                        .as(balance.loadCase().id())
                        .isCloseTo(-balance.applied().components().get(axis), within(1e-6));
            }
        }
    }

    @Test
    void separateMembersHaveTheMomentsOfTheTakeDown() {
        Results results = House.calculate(House.with("roof.length=4", "C1.at=0+2+4", "C2.at=0+2+4"));
        JsonObject cases =
                analyse(export("--separate --set roof.length=4 --set C1.at=0+2+4 --set C2.at=0+2+4", Call.HOUSE));

        for (String member : List.of("R1.2", "P2.1", "P3.1")) {
            Beam beam = House.beam(results, member);
            for (String id : List.of("G", "S2", "W3")) {
                // The file's member is cut at its seats; its first piece ends at the first inner one.
                JsonObject last = Call.objects(cases.getAsJsonObject(id)
                                .getAsJsonObject("memberForces")
                                .get(member + "/1"))
                        .get(10);
                double[] own = new double[6];
                beam.solution().forces(House.caseOf(beam, id), last.get("x").getAsDouble(), true, own);
                assertThat(last.getAsJsonArray("forces").asList().stream()
                                .mapToDouble(JsonElement::getAsDouble)
                                .toArray())
                        .as("%s in %s", member, id)
                        .containsExactly(own, within(1e-6));
            }
        }
    }

    @Test
    void anEmptyLoadCaseIsNamedWhenItIsLeftOut() {
        Path project = folder.resolve("frame.kingpost");
        Call.of(
                "import -o",
                project,
                Workbook.cantilever()
                        .sheet(
                                "StructuralLoadCase",
                                "Name|Action type|Load group|Load type",
                                "LC 1|Permanent|LG1|Self weight",
                                "Empty|Permanent|LG1|Others")
                        .write(folder));
        assertThat(Call.of("export -o", folder.resolve("x.xlsx"), project).out())
                .contains("left out: 1 (Empty)");
    }

    @Test
    void aFrameThatFallsWithoutItsShellsIsRefusedWithTheirCount() {
        Path file = Workbook.cantilever()
                .sheet(
                        "StructuralPointSupport",
                        "Name|Node|" + Workbook.FREEDOMS,
                        "S1|N1|Rigid|Rigid|Rigid|Rigid|Free|Rigid")
                .sheet("StructuralLoadCase", "Name|Action type|Load group|Load type", "LC 1|Permanent|LG1|Self weight")
                .sheet("StructuralSurfaceMember", "Name", "S1", "S2")
                .write(folder);
        Call call = Call.of("analyse --json --ignore-unsupported", file);
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.json().toString()).contains("Nothing holds", "StructuralSurfaceMember", "2 left out");
    }

    @Test
    void aBuildingWhoseLoadsAreNotKnownIsNotExported() {
        Call call = Call.of("export --set site.altitude=1700 -o", folder.resolve("x.xlsx"), Call.HOUSE);

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("1500 m");
        assertThat(folder).isEmptyDirectory();
    }
}
