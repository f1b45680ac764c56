package org.kingpost.actions.snow.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Loads;
import org.kingpost.actions.geometry.Face;

class FloorSnowTest {
    private static final String HOUSE = "form=duopitch pitch=30 x=-10";

    /** 0.8 · 1.5 kN/m² · 16 m². */
    @Test
    void aFloorInTheOpenCarriesTheSnowOfAFlatRoofOnItsOwnFace() {
        Loads loads = new SnowProject(100, "groundLoad=1.5")
                .floor("id=B1")
                .with("FloorSnow", "")
                .loads();

        assertThat(SnowProject.total(loads, "S1")).isCloseTo(19.2, within(1e-9));
        assertThat(loads.areaLoads()).allMatch(load -> load.face().kind() == Face.Kind.FLOOR);
        assertThat(loads.problems()).isEmpty();
    }

    /** μ_w = (10 + 4) / (2 · 4) = 1.75, μ_s = 0.8 · 5 / 8 = 0.5; halfway along l_s = 8 m, (2.25 + 0.8) / 2. */
    @Test
    void aBalconyGetsTheDriftAndTheSlidingSnowOfItsHouse() {
        SnowProject project = SnowProject.ofUnitLoad()
                .floor("id=B1 level=1")
                .with("FloorSnow", "")
                .body(HOUSE);

        project.expect("S1", 0, 2, 0.8);
        project.expect("S2", 0, 2, 2.25, 3.99999, 2, 1.525);
        assertThat(project.loads().problems()).isEmpty();
    }

    @Test
    void aBalconyWithoutSnowIsPointedOut() {
        assertThat(warnings(SnowProject.ofUnitLoad().body(HOUSE).floor("id=F")))
                .singleElement()
                .asString()
                .contains("carries no snow");
    }

    @Test
    void aFloorUnderARoofStaysBare() {
        Loads loads = SnowProject.ofUnitLoad().body(HOUSE).floor("id=F x=-4").loads();

        assertThat(loads.problems()).isEmpty();
        assertThat(loads.areaLoads()).noneMatch(load -> load.face().shape().equals("F"));
    }

    @Test
    void aFloorIsShelteredBelowTheRoofAndToACentimetre() {
        String flat = "form=flat x=-10";

        assertThat(warnings(SnowProject.ofUnitLoad().body(flat).floor("id=F x=-3.99")))
                .isEmpty();
        assertThat(warnings(SnowProject.ofUnitLoad().body(flat).floor("id=F x=-3.95")))
                .hasSize(1);
        assertThat(warnings(SnowProject.ofUnitLoad().body(flat).floor("id=F x=-5 level=5")))
                .hasSize(1);
    }

    /** 0.8 kN/m² · (16 − 2) m². */
    @Test
    void noSnowLiesInAWell() {
        assertThat(SnowProject.total(
                        SnowProject.ofUnitLoad()
                                .floor("id=B1")
                                .well("x=1 y=1 width=1 length=2")
                                .with("FloorSnow", "")
                                .loads(),
                        "S1"))
                .isCloseTo(11.2, within(1e-9));
        assertThat(SnowProject.ofUnitLoad()
                        .floor("id=B1")
                        .well("x=1 y=1 width=1 length=2")
                        .errors())
                .isEmpty();
    }

    @Test
    void snowOnAFloorNeedsAFloorAndSnowAtTheSite() {
        assertThat(SnowProject.ofUnitLoad().body(HOUSE).with("FloorSnow", "").errors())
                .containsExactly("FloorSnow.");
        assertThat(warnings(SnowProject.ofUnitLoad().body(HOUSE).with("FloorSnow", "")))
                .singleElement()
                .asString()
                .contains("belongs on a floor field");
        assertThat(new SnowProject(100, "").floor("id=F").with("FloorSnow", "").errors())
                .containsExactly("site.");
    }

    private static List<String> warnings(SnowProject project) {
        return project.loads().problems().stream()
                .map(problem -> problem.in(Locale.ENGLISH))
                .toList();
    }
}
