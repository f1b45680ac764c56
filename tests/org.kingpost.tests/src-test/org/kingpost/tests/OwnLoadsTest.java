package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.actions.combination.Situation;
import org.kingpost.actions.geometry.Resultant;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Balance;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.formula.Check;

/** The engineer's own actions, loads and combinations on the house. */
class OwnLoadsTest {
    @Test
    void anOwnCombinationKeepsBothPartsOfTheWeightAtASeatThatLifts() {
        Results results = House.balanced(House.of("""
                <positions xsi:type="positions:TimberBeam" id="B" x1="0" y1="0" x2="5" y2="0" level="3" b="200" h="200" grade="C24"/>
                <supports id="A" under="B" at="0 2" bearing="100"/>
                <actions id="Q" category="a"><loadCases id="Q1">
                <loads xsi:type="actions:OwnPointLoad" id="p" position="B" force="2" at="5"/></loadCases></actions>
                <combinations id="K" formula="3 G + 2 Q1"/>"""));

        // Under 0.168 kN/m the span holds the first seat down by 0.168 kN, and the cantilever lifts it by 0.168 · 3² /
        // 4.
        assertThat(results.position("B")
                        .orElseThrow()
                        .solved()
                        .get(0)
                        .anchorages()
                        .get(0)
                        .force()
                        .value())
                .isCloseTo(3 * 0.168 * (9.0 / 4 - 1) + 2 * 2 * 3.0 / 2, within(1e-9));
    }

    private static Results with(String category, String loads, String... settings) {
        return House.calculate(House.plus(
                "<actions id='X' category='" + category + "'><loadCases id='X1'>" + loads + "</loadCases></actions>",
                settings));
    }

    private static List<Double> reactions(Results results) {
        assertThat(House.errors(results)).isEmpty();
        return results.balances().stream()
                .filter(balance -> balance.loadCase().action().id().equals("X"))
                .map(Balance::reactions)
                .reduce(Resultant.ZERO, Resultant::plus)
                .components();
    }

    @Test
    void solarPanelsOnSomeRaftersReachTheSupports() {
        Results results = with(
                "permanent",
                "<loads xsi:type='actions:OwnAreaLoad' id='L' position='R1' members='3 4 5' from='1' to='5' value='0.25'/>");

        assertThat(reactions(results).get(2)).isCloseTo(0.25 * 3 * 0.8 * 4, within(1e-9));
        assertThat(reactions(results).get(3))
                .isCloseTo(2.4 * 2.4, within(1e-9)); // about x, with the middle rafter at y = 2.4
    }

    @Test
    void aTankOnThePurlinIsALongTermLoad() {
        Results results = with("e", "<loads xsi:type='actions:OwnPointLoad' id='L' position='P1' force='40' at='6'/>");
        Check bending = House.verdict(results, "P1", "bending").check();

        assertThat(reactions(results).get(2)).isCloseTo(40, within(1e-9));
        assertThat(bending.combination().in(Locale.ENGLISH)).isEqualTo("1.35 G + 1.5 X1");
        assertThat(bending.trace().value("k_mod")).isEqualTo(0.7);
        assertThat(results.status()).isEqualTo(Status.FAILED);
    }

    @Test
    void aTrapezoidInPlanHasItsResultant() {
        Results results = with(
                "a",
                "<loads xsi:type='actions:OwnLineLoad' id='L' position='R1' members='1' value='1' endValue='3' onPlan='true'/>");

        assertThat(reactions(results).get(2)).isCloseTo(2 * 5, within(1e-9));
        assertThat(reactions(results).get(4))
                .isCloseTo(-10 * (-0.5 + 5 * 7 / 12.0), within(1e-9)); // the centroid lies at 7/12
    }

    @Test
    void anAxialLineLoadOnAPostIsNotLost() {
        Results results =
                with("a", "<loads xsi:type='actions:OwnLineLoad' id='L' position='C1' members='1' to='3' value='2'/>");

        assertThat(reactions(results).get(2)).isCloseTo(6, within(1e-9));
    }

    @Test
    void spanBySpanEachSpanIsLoadedOnlyWhereItDoesHarm() {
        Results results =
                with("a", "<loads xsi:type='actions:OwnLineLoad' id='L' position='P1' value='8' spanBySpan='true'/>");

        assertThat(House.verdict(results, "P1", "bending").combination().in(Locale.ENGLISH))
                .contains(":1]", ":2]")
                .doesNotContain(":3]");
        assertThat(House.verdict(results, "P1", "deflection-inst").combination().in(Locale.ENGLISH))
                .contains(":1]", ":3]")
                .doesNotContain(":2]");
    }

    @Test
    void anImpactOnAPostIsCheckedAsAnAccident() {
        Results results = with(
                "impact",
                "<loads xsi:type='actions:OwnPointLoad' id='L' position='C1' members='2' direction='x' force='8' at='1'/>",
                "C1.braced=true");
        Verdict bending = House.verdict(results, "C1", "bending");

        assertThat(bending.combination().situation()).isEqualTo(Situation.ACCIDENTAL);
        assertThat(bending.check().trace().value("γ_M")).isEqualTo(1);
        assertThat(bending.check().trace().value("k_mod")).isEqualTo(1.1);
        assertThat(Math.abs(bending.check().trace().value("M_z_d"))).isCloseTo(8 * 1 * 2.151 / 3.151, within(0.001));
    }

    @Test
    void anEarthquakeIsEnteredAsForces() {
        Results results =
                with("seismic", "<loads xsi:type='actions:OwnLineLoad' id='L' position='P3' direction='x' value='9'/>");

        assertThat(House.verdict(results, "P3", "bending").combination().situation())
                .isEqualTo(Situation.SEISMIC);
    }

    @Test
    void windThatIsLeftToTheEngineerMustBeEntered() {
        String byHand = House.text()
                .replace(
                        "</shapes>",
                        "<conditions xsi:type='wind:WindByHand' id='hand' reason='wind tunnel'/></shapes>");
        String wind = "<actions id='X' category='wind'><loadCases id='X1'>"
                + "<loads xsi:type='actions:OwnAreaLoad' id='L' position='R1' direction='normal' value='-0.5'/></loadCases></actions>";

        assertThat(House.errors(House.calculate(House.parse(byHand)))).contains("R1: R1.1 carries roof");
        // The suction acts on 10 × 12 m of plan.
        assertThat(reactions(House.calculate(House.parse(byHand.replace("</shapes>", "</shapes>" + wind))))
                        .get(2))
                .isCloseTo(-60, within(1e-9));
    }

    @Test
    void anOwnCombinationCanGovern() {
        Results results = House.calculate(House.plus("<combinations id='K1' formula='1,35 G + 2 S1'/>"));

        assertThat(House.verdict(results, "P1", "bending").combination().in(Locale.ENGLISH))
                .isEqualTo("1.35 G + 2.0 S1");
        assertThat(House.verdict(results, "P1", "bending").reason().in(Locale.ENGLISH))
                .contains("next is 1.35 G + 1.5 S1");
    }

    @Test
    void exceptionalSnowIsAnAccidentalAction() {
        Project project = House.with("site.altitude=20", "site.snow-zone=3");
        Projects.set(project, "snow.exceptional", "true");

        assertThat(House.verdict(House.calculate(project), "P1", "bending").rivals())
                .anyMatch(rival -> rival.combination().situation() == Situation.ACCIDENTAL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            OwnPointLoad' position='P1' force='1' at='12.5' | L: at is 12.5 m, but P1.1 is only 12 m long
            OwnPointLoad' position='P1' force='1' at='1' members='2' | L: The members of P1 are numbered from 1 to 1
            OwnPointLoad' position='P9' force='1' at='1' | L: position names "P9"
            OwnLineLoad' position='P1' value='1' from='3' to='2' | L: The load ends before it begins
            OwnAreaLoad' position='P1' value='1' | L: The members of P1 carry no surface
            OwnLineLoad' position='P1' value='1' direction='x' | C1: "X" pushes the heads
            """)
    void aLoadThatCannotBeCarriedIsNamed(String load, String error) {
        Results results = with("a", "<loads id='L' xsi:type='actions:" + load + "/>");

        assertThat(results.status()).isEqualTo(Status.NOT_VERIFIED);
        assertThat(House.errors(results)).contains(error);
    }
}
