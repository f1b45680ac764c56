package org.kingpost.timber;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.timber.Timbers.C24;
import static org.kingpost.timber.Timbers.DE;
import static org.kingpost.timber.Timbers.GL24H;
import static org.kingpost.timber.Timbers.KERTO_S;
import static org.kingpost.timber.Timbers.check;
import static org.kingpost.timber.Timbers.section;
import static org.kingpost.timber.Timbers.shown;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.actions.LoadDuration;
import org.kingpost.formula.Check;
import org.kingpost.formula.Refusal;
import org.kingpost.timber.details.Apex;
import org.kingpost.timber.details.BeamShape;
import org.kingpost.timber.details.Hole;
import org.kingpost.timber.details.LocalRule;
import org.kingpost.timber.details.NetSection;
import org.kingpost.timber.details.Notch;
import org.kingpost.timber.details.Plates;
import org.kingpost.timber.details.Reinforcement;
import org.kingpost.timber.details.Rods;

/** Notches, holes and apexes exactly at the limits of their rules, and what the engineer is told about them. In N and mm. */
class DetailLimitsTest {
    private static final Rods GLUED = new Rods(true, 1, 0.012, 30, 0, 0.05);
    private static final Rods SCREW = new Rods(false, 1, 0.012, 30, 0, 0.05);
    private static final BeamShape ARC = new BeamShape(BeamShape.Form.CURVED, 10, 0.6, 20, 20, 10);

    private final TimberSection beam = section(GL24H, 160, 600, DE);

    private static Check named(LocalRule rule, String id, double... effects) {
        Verification found = rule.verifications().stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow();
        return check(found, LoadDuration.MEDIUM, effects);
    }

    private static void refused(LocalRule rule) {
        assertThatThrownBy(rule::verifications).isInstanceOf(Refusal.class);
    }

    private static void stopsBetween(DoubleFunction<LocalRule> rule, double within, double beyond) {
        assertThat(rule.apply(within / 1000).verifications()).isNotEmpty();
        refused(rule.apply(beyond / 1000));
    }

    private static Optional<Reinforcement> plates(double width, double overlap) {
        return Optional.of(new Plates(0.02, width, overlap, 10_000));
    }

    private static String said(LocalRule rule) {
        return rule.remarks().stream()
                .map(remark -> remark.in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"))
                .replaceAll("\\h", " ");
    }

    private static Apex rodded(TimberSection section, BeamShape shape, double lamella, boolean full) {
        return new Apex(section, shape, lamella, Optional.of(new Apex.Strengthening(GLUED, full, 0.2)));
    }

    private Hole hole(boolean round, double size, Hole.Clearances clearances, Optional<Reinforcement> added) {
        return new Hole(beam, round, size, size, 0.26, false, clearances, added);
    }

    /** (6.62) with α = 0.75 and x / h = 0.5, however small the force. */
    @Test
    void aSquareNotchOpensUnderItsSupport() {
        double factor = 5 / (sqrt(200) * (sqrt(0.1875) + 0.4 * sqrt(4 / 3.0 - 0.5625)));

        assertThat(shown(named(Notch.plain(section(C24, 100, 200, DE), 0.15, 0.1), "notch", 0.5), "k_v"))
                .isCloseTo(factor, within(1e-9));
    }

    /** NCI 6.4.2 (NA.3) includes 24°. */
    @Test
    void aHaunchOf24DegreesIsATaperedEdge() {
        double byHand = 1 / Math.tan(Math.toRadians(24));
        double slope = IntStream.rangeClosed(-16, 16)
                .mapToDouble(bits -> byHand + bits * Math.ulp(byHand))
                .filter(near -> Math.toDegrees(Math.atan2(1, near)) == 24)
                .findFirst()
                .orElseThrow();

        assertThat(new Notch(beam, 0.4, 0.1, slope, true, false, Optional.empty()).haunch(0.1))
                .isPresent();
        assertThat(new Notch(beam, 0.4, 0.1, 2.24, true, false, Optional.empty()).haunch(0.1))
                .isEmpty();
    }

    /** NCI 6.4.2 (NA.3). */
    @Test
    void anEdgeIsCutAtUpTo24Degrees() {
        assertThat(new BeamShape(BeamShape.Form.SINGLE_TAPERED, 4, 0.4, 24, 0, 0).cut())
                .isEqualTo(24);
        assertThatThrownBy(() -> new BeamShape(BeamShape.Form.SINGLE_TAPERED, 4, 0.4, 24.1, 0, 0))
                .isInstanceOf(Refusal.class);
    }

    /** NA.6.7 (NA.1) and (NA.3). */
    @Test
    void anOpeningIsAHoleAbove50() {
        assertThat(hole(true, 0.05, Hole.Clearances.UNKNOWN, Optional.empty()).isSmall())
                .isTrue();
        assertThat(hole(true, 0.051, Hole.Clearances.UNKNOWN, Optional.empty()).isSmall())
                .isFalse();
    }

    /** NA.6.8.4 (NA.1): chords of h / 4, and in a shallow beam 300 to the next hole. */
    @Test
    void aReinforcedHoleKeepsItsDistances() {
        TimberSection shallow = section(GL24H, 160, 240, DE);
        OptionalDouble far = OptionalDouble.of(2);

        stopsBetween(
                above -> new Hole(beam, true, 0.1, 0.1, above, false, Hole.Clearances.UNKNOWN, Optional.of(SCREW)),
                150,
                149);
        stopsBetween(
                next -> new Hole(
                        shallow,
                        true,
                        0.06,
                        0.06,
                        0.09,
                        false,
                        new Hole.Clearances(far, far, OptionalDouble.of(next)),
                        Optional.of(SCREW)),
                300,
                299);
    }

    /** NA.6.8.3 and NA.6.8.4: a quarter of the notch's cut, or of the hole's length. */
    @Test
    void platesHaveALeastSize() {
        stopsBetween(width -> new Notch(beam, 0.4, 0.1, 0, true, false, plates(width, 0)), 50, 49);
        stopsBetween(width -> hole(true, 0.12, Hole.Clearances.UNKNOWN, plates(width, 0.1)), 30, 29);
        stopsBetween(overlap -> hole(true, 0.12, Hole.Clearances.UNKNOWN, plates(0.1, overlap)), 30, 29);
    }

    /** Table NA.12, just past each change of line. */
    @ParameterizedTest
    @CsvSource({"0.26, 3.95", "0.51, 2.735"})
    void aLongerBondIsWeaker(double cut, double strength) {
        Notch notch = new Notch(section(GL24H, 160, 1200, DE), 1.2 - cut, 0.1, 0, true, false, Optional.of(GLUED));

        assertThat(shown(named(notch, "notch-bond", 10), "f_k1_k")).isCloseTo(strength, within(1e-9));
    }

    @Test
    void holesMayTouchTheEdgesAndEachOther() {
        stopsBetween(centre -> new NetSection(beam, List.of(centre), 0.04, 0), 20, 19);
        stopsBetween(centre -> new NetSection(beam, List.of(centre), 0.04, 0), 580, 581);
        stopsBetween(centre -> new NetSection(beam, List.of(0.1, centre), 0.04, 0), 140, 139);
    }

    /** The sizes are powers of two, so that they meet exactly. */
    @Test
    void aCutMustTakeSomethingAndLeaveSomething() {
        TimberSection small = section(GL24H, 125, 250, DE);

        refused(Notch.plain(small, 0.25, 0.1));
        refused(new NetSection(small, List.of(), 0, 0.125));
        refused(new Notch(small, 0.2, 0.1, 0, true, false, Optional.of(new Rods(true, 8, 0.015625, 30, 0.01, 0.05))));
        for (double above : new double[] {0, 0.21875}) {
            refused(new Hole(small, true, 0.03125, 0.03125, above, false, Hole.Clearances.UNKNOWN, Optional.empty()));
        }
    }

    /** NA.6.8.3: a rod is twice as long as its anchorage, which is the depth of the cut. */
    @Test
    void aNotchNamesTheLengthOfItsRodsAndTheirGlue() {
        assertThat(said(new Notch(beam, 0.45, 0.1, 0, true, false, Optional.of(GLUED))))
                .contains("300 mm", "adhesive");
        assertThat(said(new Notch(beam, 0.2, 0.1, 0, true, false, Optional.of(SCREW))))
                .contains("600 mm")
                .doesNotContain("adhesive");
    }

    /** NA.6.7 (NA.1) and NA.6.8.4 (NA.1). */
    @Test
    void aHoleNamesTheClearancesThatWereNotChecked() {
        OptionalDouble far = OptionalDouble.of(2);
        OptionalDouble unknown = OptionalDouble.empty();

        assertThat(said(hole(true, 0.05, Hole.Clearances.UNKNOWN, Optional.empty())))
                .contains("only weakens");
        assertThat(said(hole(true, 0.08, new Hole.Clearances(far, far, far), Optional.empty())))
                .isEmpty();
        assertThat(said(hole(true, 0.08, new Hole.Clearances(far, unknown, far), Optional.empty())))
                .contains(" 1.5·h");
        assertThat(said(hole(true, 0.08, new Hole.Clearances(unknown, far, far), Optional.of(SCREW))))
                .contains(" 1·h")
                .doesNotContain("κ_max");
        assertThat(said(hole(false, 0.08, Hole.Clearances.UNKNOWN, Optional.of(SCREW))))
                .contains("κ_max");
    }

    /** 6.4.3(1), and NA.6.8.5 for service classes 1 and 2. */
    @Test
    void anApexIsLayeredAndOutdoorsFullyReinforced() {
        TimberSection outdoors = section(GL24H, 160, 600, DE, 3, false);

        assertThat(new Apex(section(KERTO_S, 75, 600, DE), ARC, 0.003, Optional.empty()).verifications())
                .hasSize(2);
        refused(new Apex(section(C24, 160, 600, DE), ARC, 0.04, Optional.empty()));
        assertThat(rodded(outdoors, ARC, 0.04, true).verifications()).isNotEmpty();
        refused(rodded(outdoors, ARC, 0.04, false));
    }

    @Test
    void aRodEndsOneLamellaAboveTheSoffit() {
        assertThat(shown(named(rodded(beam, ARC, 0.15, true), "apex-bond", 50), "l_ad"))
                .isCloseTo(150, within(1e-9));
        refused(rodded(beam, ARC, 0.151, true));
    }

    /** h_ap / r = 0.2 / 1.1, and rows that are 200 apart on the axis spread by 1.2 / 1.1. */
    @Test
    void aRadiusOfOneMetreIsACurve() {
        TimberSection thin = section(GL24H, 160, 200, DE);
        BeamShape tight = new BeamShape(BeamShape.Form.CURVED, 3, 0.2, 30, 30, 1);
        Apex apex = rodded(thin, tight, 0.004, true);

        assertThat(shown(named(apex, "apex-bond", 5), "k_p")).isCloseTo(0.25 * 0.2 / 1.1, within(1e-9));
        assertThat(named(apex, "apex-rows").utilisation()).isCloseTo(200 * 1.2 / 1.1 / 150, within(1e-9));
        assertThat(new Apex(thin, tight, 0.004, Optional.empty()).advice(0.1)).isPresent();
        assertThat(tight.slope(0)).isEqualTo(30);
    }

    /** NCI 6.4.3, note 2. */
    @Test
    void aStraightApexIsBetterReinforcedFromFourFifthsOn() {
        Apex apex = new Apex(beam, BeamShape.tapered(true, 8, 0.4, 0.6), 0.04, Optional.empty());

        assertThat(apex.advice(0.8)).isPresent();
        assertThat(apex.advice(0.79)).isEmpty();
    }
}
