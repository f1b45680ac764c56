package org.kingpost.timber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.LoadDuration;
import org.kingpost.timber.details.Apex;
import org.kingpost.timber.details.BeamShape;
import org.kingpost.timber.details.Hole;
import org.kingpost.timber.details.Plates;

/** A tapered beam's apex and a hole under its cut edge, in N and mm. */
class TaperedBeamByHandTest {
    private static final double MEDIUM = 0.8 / 1.3;
    private final TimberSection section = Timbers.section(Timbers.GL24H, 160, 1200, Timbers.DE);
    private static final BeamShape SHAPE = BeamShape.tapered(true, 20, 0.5, 1.2);

    private static double utilisation(List<Verification> verifications, String id, double... effects) {
        Verification found = verifications.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        return Timbers.check(found, LoadDuration.MEDIUM, effects).utilisation();
    }

    @Test
    void twoGluedPlatesShareTheTensionAcrossTheGrain() {
        Apex.Strengthening plates = new Apex.Strengthening(new Plates(0.02, 0.2, 0.1, 9e3), true, 0.6);
        List<Verification> checks = new Apex(section, SHAPE, 0.04, Optional.of(plates)).verifications();
        // (6.54) with k_p = 0.2 · 0.07, over 600 of the length (NA.101).
        double force = 0.014 * 500e6 / 38.4e6 * 160 * 600 / 2;
        // The zone ends 600 from the apex, where the beam is 1200 − 42 deep. Table NA.12 has f_k3,k = 1.5.
        assertThat(utilisation(checks, "apex-bond", 500))
                .isCloseTo(2 * force / (200 * 579) / (1.5 * MEDIUM), within(1e-9));
        assertThat(utilisation(checks, "apex-plates", 500)).isCloseTo(force / (20 * 200) / (9 * MEDIUM), within(1e-9));
    }

    /** NCI 6.4.3, note 2. */
    @Test
    void reinforcementIsAdvisedFromFourFifthsAndInEveryCurve() {
        Apex straight = new Apex(section, SHAPE, 0.04, Optional.empty());
        assertThat(straight.advice(0.79)).isEmpty();
        assertThat(straight.advice(0.81)).isPresent();
        BeamShape curved = new BeamShape(BeamShape.Form.CURVED, 20, 1.2, 10, 10, 20);
        assertThat(new Apex(section, curved, 0.04, Optional.empty()).advice(0.1))
                .isPresent();
    }

    @Test
    void aHoleRaisesTheStressAtTheCutEdge() {
        Hole hole = new Hole(section, false, 0.18, 0.3, 0.51, false, Hole.Clearances.UNKNOWN, Optional.empty());
        // 0.15 · h in the middle takes 0.15³ of W. (6.40) at a slope of 0.07.
        double stress = 500e6 / 38.4e6 / (1 - Math.pow(0.15, 3));
        double lowered = Math.sqrt(1 + Math.pow(24 / (1.5 * 3.5) * 0.07, 2) + Math.pow(24 / 2.5 * 0.0049, 2));
        assertThat(utilisation(List.of(hole.cutEdge(SHAPE.cut(), true)), "hole-edge", 0, 500, 0))
                .isCloseTo(stress * lowered / (24 * MEDIUM), within(1e-9));
    }
}
