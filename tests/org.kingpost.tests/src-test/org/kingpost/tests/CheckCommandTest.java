package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.building.ProjectFile;
import org.kingpost.building.model.Project;

/** The contract of check, and what it says to bad input. */
class CheckCommandTest {
    @TempDir
    Path folder;

    private Call check(String text) throws IOException {
        return Call.of("check", Files.writeString(folder.resolve("p.kingpost"), text));
    }

    @Test
    void theJsonHasTheKeysOfTheContract() {
        JsonObject document = Call.of("check --json", Call.HOUSE).json();
        JsonObject rafters = Call.byId(document.get("positions"), "R1");

        assertThat(document.get("passed").getAsBoolean()).isTrue();
        assertThat(document.keySet()).contains("utilisation", "loadCases", "problems");
        assertThat(Call.byId(document.get("loadCases"), "S1").get("action").getAsString())
                .isEqualTo("snow");
        assertThat(rafters.get("kind").getAsString()).isEqualTo("rafters");
        assertThat(rafters.get("status").getAsString()).isEqualTo("passed");
        assertThat(Call.byId(rafters.get("checks"), "bending").keySet())
                .contains("clause", "utilisation", "combination", "k_mod");
    }

    @Test
    void theNumbersAreTheSameInEveryLanguage() {
        assertThat(Call.of("check --json --lang de", Call.HOUSE).json().get("positions"))
                .isEqualTo(Call.of("check --json --lang en", Call.HOUSE).json().get("positions"));
    }

    @Test
    void aFailingCheckExitsOneAndSeveralFilesGiveAListAndTheWorstCode() {
        assertThat(Call.of("check --set P2.h=12cm", Call.HOUSE).exit()).isEqualTo(1);

        Call both = Call.of("check --json", Call.HOUSE, folder.resolve("none.kingpost"));
        assertThat(both.exit()).isEqualTo(2);
        assertThat(both.list())
                .extracting(entry -> entry.get("passed").getAsBoolean())
                .containsExactly(true, false);
        assertThat(both.err()).contains("none.kingpost: There is no such file");
    }

    @Test
    void aHundredFilesGiveProgressAndATallyAndNoneStopsTheOthers() throws IOException {
        String beam = """
            <positions xsi:type="positions:TimberBeam" id="B1" x1="0" y1="0" x2="6" y2="0" level="3" b="60" h="%d" grade="C24"/>
            <supports id="A1" under="B1"/>""";
        List<Path> files = new ArrayList<>();
        for (int i = 1; i <= 100; i++) {
            // A board of 60 × 30 mm sags 200 mm under its own weight.
            String text = i == 7 ? "" : ProjectFile.text(House.of(beam.formatted(i == 40 ? 30 : 200)));
            files.add(Files.writeString(folder.resolve("Träger " + i + ".kingpost"), text));
        }

        Call all = Call.of("check --progress", files.toArray());

        assertThat(all.exit()).isEqualTo(2);
        assertThat(all.err()).contains("[1/100] ", "[100/100] ", "Träger 7.kingpost: The file is empty");
        assertThat(all.out().lines().dropWhile(line -> !line.startsWith("100 files")))
                .containsExactly(
                        "100 files: 98 passed, 1 failed, 1 not verified",
                        "  failed        " + files.get(39),
                        "  not verified  " + files.get(6));
        assertThat(Call.of("check", files.get(39), files.get(0)).exit()).isEqualTo(1);
    }

    @Test
    void theRecommendedValuesNeedTheSitesLoadsAndThenCalculate() {
        assertThat(Call.of("check --set project.annex=en", Call.HOUSE).exit()).isEqualTo(2);
        assertThat(Call.of(
                                "check --set project.annex=en --set snow.zone= --set snow.ground-load=1.2 --set wind.zone= --set wind.basic-velocity=24 --set wind.terrain=III",
                                Call.HOUSE)
                        .exit())
                .isLessThan(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            altitude="450" | altitud="450" | p.kingpost:11: Site has no key "altitud"
            altitude="450" | altitude="high" | p.kingpost:11: altitude must be a number
            altitude="450" | altitude="NaN" | p.kingpost:11: altitude must be a number
            altitude="450" | '' | site: altitude (Altitude) is missing
            altitude="450" | altitude="1620" | 1500
            b="60" | b="-60" | R1: b cannot be -60
            form="duopitch" | form="dome" | form cannot be "dome"
            grade="C24" | grade="C25" | R1: There is no material "C25"
            positions:Rafters | positions:Rafter | xsi:type="positions:Rafter" is no type
            <basis | <base | Project has no element <base>
            id="P3" | id="P2" | P2: The identifier "P2" is taken
            annex="de" | annex="fr" | The annex "fr" is not installed
            format="1" | format="2" | Use a newer release
            <building:Project | <!DOCTYPE a [<!ENTITY e "x">]><building:Project | p.kingpost:2: A project has no DOCTYPE
            value="7400" | value="7.4" | C24: E_0_05 cannot be 7.4
            """)
    void aFaultInTheFileExitsTwoWithPlaceAndCause(String right, String wrong, String message) throws IOException {
        Call call = check(House.text().replace(right, wrong));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains(message);
        assertThat(call.out()).doesNotContain("passed");
    }

    @Test
    void aFileThatIsCutOffAnywhereIsRefused() throws IOException {
        String text = House.text().strip();
        assertThat(check("").exit()).isEqualTo(2);
        assertThat(check("").err()).contains("p.kingpost: The file is empty");
        for (int length = 37; length < text.length(); length += 37) {
            Call call = check(text.substring(0, length));

            assertThat(call.exit()).isEqualTo(2);
            assertThat(call.err()).containsPattern("p.kingpost:\\d+: The file is cut off");
        }
        assertThat(check("<html/>").err()).contains("no project file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set R1.depth=200 | R1.depth: Rafters has no key "depth"
            --set R9.h=200 | There is no element "R9"
            --set R1.h=0 | R1.h: h cannot be 0
            --set R1.h= | is missing
            --set R1.h | has no value
            --set site.snow-zone=4 | zone cannot be "4"
            --set roof.pitch=76 --set roof.width=6 | 75
            --csv x | The option --csv is not known here
            --frobnicate | The option --frobnicate is not known here
            --lang fr | --lang cannot be "fr"
            --lang de --set R1.h=0 | h kann nicht 0 sein
            """)
    void aFaultInTheCallExitsTwo(String options, String message) {
        Call call = Call.of("check " + options, Call.HOUSE);

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains(message);
    }

    @Test
    void withoutADisplayTheWorkbenchPointsToCheck() {
        assertThat(Call.of("house.kingpost").err()).contains("kingpost check house.kingpost");
        assertThat(Call.of("chek").err()).contains("There is no command");
    }

    @Test
    void aProjectOfASiteAndAShapeAloneGivesItsLoadsAndClaimsNoPass() throws IOException {
        Project project = House.with("roof.carried=none");
        project.getPositions().clear();
        project.getSupports().clear();
        Path file = folder.resolve("loads.kingpost");
        ProjectFile.write(project, file);

        Call check = Call.of("check --json", file);
        assertThat(check.exit()).isZero();
        assertThat(check.json().get("passed").isJsonNull()).isTrue();
        assertThat(Call.of("loads --figures", folder.resolve("figures"), file).out())
                .contains("s_k", "q_p", "1.35 G");
        try (Stream<Path> figures = Files.list(folder.resolve("figures"))) {
            assertThat(figures.count()).isGreaterThan(4);
        }
    }

    @Test
    void everyExampleCalculatesWithAllItsWordsInBothLanguages() throws IOException {
        try (Stream<Path> examples = Files.list(Call.HOUSE.getParent())) {
            for (Path example : examples.filter(file -> file.toString().endsWith(".kingpost"))
                    .toList()) {
                for (String call :
                        List.of("check --details --lang de", "check --details", "loads --lang de", "loads --json")) {
                    Call run = Call.of(call, example);

                    assertThat(run.exit()).as("%s: %s", example, run.err()).isZero();
                    assertThat(run.out()).doesNotContainPattern("![\\w.-]+!").doesNotContain("NaN");
                }
            }
        }
    }
}
