package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Detail;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;

/** Small projects whose position B has the details that a test gives it. */
final class Sample {
    private static final String PROJECT = """
            <building:Project format="1" annex="de" xmlns:building="urn:kingpost:org.kingpost.building"
                xmlns:actions="urn:kingpost:org.kingpost.actions" xmlns:positions="urn:kingpost:org.kingpost.positions"
                xmlns:gravity="urn:kingpost:org.kingpost.actions.gravity" xmlns:details="urn:kingpost:org.kingpost.positions.details"
                xmlns:connections="urn:kingpost:org.kingpost.positions.connections" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <basis id="basis"/><site id="site" altitude="100"/>
              %s
            </building:Project>
            """;

    /** Takes further attributes, and the details. */
    static final String BEAM =
            "<positions xsi:type='positions:TimberBeam' id='B' x1='0' y1='0' y2='0' level='3' %s>%s</positions>";

    /** The weight of the beam, in kN/m. */
    static final double WEIGHT = 0.168;

    private Sample() {}

    /** A beam of C24, 200 × 200 over 4 m, with a further permanent 1 kN/m and a variable line load. */
    static Results beam(String category, double variable, String details, String... changes) {
        return beamOf("b='200' h='200' grade='C24' x2='4'", category, variable, details, changes);
    }

    /** The same with other attributes for its section and its end. */
    static Results beamOf(String attributes, String category, double variable, String details, String... changes) {
        return calculate(
                lineLoads(category, variable)
                        + BEAM.formatted(attributes, details)
                        + "<supports id='A' under='B' at='0 4' bearing='200'/>",
                changes);
    }

    static String lineLoads(String category, double variable) {
        return """
                <actions id="own" category="permanent"><loadCases id="P">
                  <loads xsi:type="actions:OwnLineLoad" id="p" position="B" value="1"/></loadCases></actions>
                <actions id="other" category="%s"><loadCases id="X">
                  <loads xsi:type="actions:OwnLineLoad" id="x" position="B" value="%s"/></loadCases></actions>
                """.formatted(category, variable);
    }

    /** Joists of C24, 60 × 200 over 4 m at 0.625 m, under 1 kN/m² and the 1.5 kN/m² of a dwelling. */
    static Results floor(String details, String... changes) {
        return calculate("""
                <shapes xsi:type="actions:Floor" id="floor" x="0" y="0" width="4" length="2.5" level="3">
                  <conditions xsi:type="gravity:BuildUp" id="layers"><layers id="all" weight="1"/></conditions>
                  <conditions xsi:type="gravity:ImposedLoad" id="use" category="a2"/>
                </shapes>
                <positions xsi:type="positions:Joists" id="B" b="60" h="200" grade="C24" floor="floor" direction="x" spacing="0.625" vibration="false">%s</positions>
                <supports id="A" under="B" at="0 4" bearing="200"/>
                """.formatted(details), changes);
    }

    /** Any elements; each change is a field and its value, as in {@code B.h=100}. */
    static Results calculate(String elements, String... changes) {
        Project project = House.parse(PROJECT.formatted(elements));
        for (String change : changes) {
            Projects.set(project, change.split("=")[0], change.split("=")[1]);
        }
        return House.calculate(project);
    }

    /** Details to be added to a position of another project. */
    static List<Detail> details(String details) {
        String holder = "<positions xsi:type='positions:TimberBeam' id='B'>" + details + "</positions>";
        return List.copyOf(
                House.parse(PROJECT.formatted(holder)).getPositions().get(0).getDetails());
    }

    static double utilisation(Results results, String check) {
        assertThat(House.errors(results)).isEmpty();
        return House.verdict(results, "B", check).utilisation();
    }

    static void expect(Results results, String check, double byHand) {
        assertThat(utilisation(results, check)).as(check).isCloseTo(byHand, withinPercentage(0.1));
    }

    static void refused(Results results, String words) {
        assertThat(House.errors(results)).contains(words);
        assertThat(results.status()).isEqualTo(Status.NOT_VERIFIED);
    }

    static String said(Results results) {
        return results.problems().stream()
                .map(problem -> problem.in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }
}
