package org.kingpost.actions.snow.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.Loads;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;

/** What the report and the editors show of the snow on a roof of 10 by 20 m, with s_k = 1 kN/m². */
class SnowAccountTest {
    private static Derivation onRoof(SnowProject project) {
        return project.loads().derivations().get(1);
    }

    private static List<String> rows(Listing listing) {
        return listing.rows().stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof Double number
                                ? String.format(Locale.ROOT, "%.2f", number)
                                : listing.columns().get(0).format(cell, Locale.ENGLISH))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** μ_2 = 2 · 0.8 falls to 0.8 over 5 m: 100 m² at a mean of 1.2. */
    @Test
    void eachZoneOfEachCaseIsListedWithItsTotal() {
        Outcome outcome = onRoof(SnowProject.ofUnitLoad().body("form=flat").with("SnowParapet", "side=left height=0.8"))
                .outcome();

        assertThat(outcome.listings()).hasSize(1);
        assertThat(rows(outcome.listings().get(0)))
                .containsExactlyInAnyOrder(
                        "S1 roof 200.00 0.80 0.80 160.00",
                        "S2 roof 100.00 0.80 0.80 80.00",
                        "S2 drift at SnowParapet 100.00 0.80 1.60 120.00");
    }

    /** (6.4): 0.4 · 0.8² / 3. */
    @Test
    void eachEaveIsListed() {
        Outcome outcome = onRoof(SnowProject.ofUnitLoad().body("form=monopitch pitch=10 eavesOverhang=0.5"))
                .outcome();

        assertThat(rows(outcome.listings().get(1))).containsExactly("left 20.00 0.09");
    }

    @Test
    void aPlanJoinsTheSectionWhereTheSnowVariesAlongTheRoof() {
        assertThat(onRoof(SnowProject.ofUnitLoad().body("form=flat")).outcome().pictures())
                .hasSize(1);
        assertThat(onRoof(SnowProject.ofUnitLoad().body("form=hipped pitch=30"))
                        .outcome()
                        .pictures())
                .hasSize(2);
    }

    @Test
    void aConditionHasAnAccountOfItsOwnForEitherSnow() {
        Loads loads = new SnowProject(100, "groundLoad=1 exceptional=true")
                .body("form=flat")
                .with("SnowParapet", "id=wall height=0.8")
                .loads();

        assertThat(loads.derivations())
                .filteredOn(derivation -> derivation.elements().contains("wall"))
                .extracting(derivation -> derivation.title().in(Locale.ENGLISH))
                .satisfiesExactly(title -> assertThat(title).endsWith("(wall)"), title -> assertThat(title)
                        .endsWith("(wall), exceptional"));
    }

    @Test
    void conditionsThatChangeTheWholeRoofShowItsAccount() {
        assertThat(onRoof(SnowProject.ofUnitLoad()
                                .body("form=sawtooth pitch=30 spans=2")
                                .with("SnowGuards", "")
                                .with("SnowValley", "coefficient=2"))
                        .elements())
                .containsExactly("B1", "snow", "SnowGuards", "SnowValley");
        assertThat(onRoof(SnowProject.ofUnitLoad().floor("id=F").with("FloorSnow", ""))
                        .elements())
                .containsExactly("F", "snow", "FloorSnow");
    }

    /** Figure 5.3 halves the snow on the long slopes, and not on the hips. */
    @Test
    void onlySlopesThatTheWindClearsHaveAWindwardLoad() {
        assertThat(onRoof(SnowProject.ofUnitLoad().body("form=hipped pitch=30 hipPitch=45"))
                        .outcome()
                        .trace()
                        .value("s_w"))
                .isEqualTo(0.4);
    }
}
