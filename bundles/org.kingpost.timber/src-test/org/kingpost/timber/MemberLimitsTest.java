package org.kingpost.timber;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.timber.Timbers.C24;
import static org.kingpost.timber.Timbers.DE;
import static org.kingpost.timber.Timbers.EN;
import static org.kingpost.timber.Timbers.GL24H;
import static org.kingpost.timber.Timbers.KERTO_S;
import static org.kingpost.timber.Timbers.check;
import static org.kingpost.timber.Timbers.section;
import static org.kingpost.timber.Timbers.shown;
import static org.kingpost.timber.Timbers.stability;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.materials.Material;

/** Members exactly at the limits of their rules, and beside them. In N and mm. */
class MemberLimitsTest {
    private static Sheet sheet(Stability stability) {
        return stability.sheet(Situation.FUNDAMENTAL, LoadDuration.MEDIUM);
    }

    /** The member whose length, a few bits from the one by hand, gives exactly this slenderness. */
    private static Stability exactly(DoubleFunction<Stability> member, double length, String symbol, double value) {
        return IntStream.rangeClosed(-16, 16)
                .mapToObj(bits -> member.apply(length + bits * Math.ulp(length)))
                .filter(found -> sheet(found).value(symbol) == value)
                .findFirst()
                .orElseThrow();
    }

    /** (6.34) includes the upper end of each range. By (6.32), l_ef = λ² · 0.78 · b² · E / (h · f_m). */
    @ParameterizedTest
    @CsvSource({"0.75, 1", "1.4, 0.51"})
    void theRangesOfLateralBuckling(double slenderness, double factor) {
        double length = slenderness * slenderness * 0.78 * 0.01 * 7400 / (0.2 * 24);
        Stability beam = exactly(l -> stability(section(C24, 100, 200, DE), 0, 0, l), length, "λ_rel_m", slenderness);

        assertThat(sheet(beam).value("k_crit")).isCloseTo(factor, within(1e-9));
    }

    @Test
    void beyondThemTheBeamTipsElastically() {
        double length = 1.42 * 1.42 * 0.78 * 0.01 * 7400 / (0.2 * 24);

        assertThat(sheet(stability(section(C24, 100, 200, DE), 0, 0, length)).value("k_crit"))
                .isCloseTo(1 / (1.42 * 1.42), within(1e-9));
    }

    /** 6.3.2(2) holds up to and including 0.3. */
    @Test
    void aStockyColumnDoesNotBuckle() {
        double length = 0.3 * PI * sqrt(9600 / 24.0) * 0.16 / sqrt(12);
        DoubleFunction<Stability> column = l -> stability(section(GL24H, 100, 160, DE), l, 0, 0);

        assertThat(exactly(column, length, "λ_rel_y", 0.3).canBuckle()).isFalse();
        assertThat(column.apply(1.001 * length).canBuckle()).isTrue();
    }

    /** NCI 6.3.3 (NA.7) ends at h / b = 4, but a beam that cannot tip does not need it. */
    @Test
    void aDeepBeamThatCannotTipMayBendBothWays() {
        Stability held = stability(section(C24, 40, 200, DE), 0, 0, 0.3);

        assertThat(check(held.lateralBuckling(true), LoadDuration.MEDIUM, 0, 2, 0.1)
                        .utilisation())
                .isCloseTo(7.5 / (24 * 0.8 / 1.3), within(1e-9));
    }

    @Test
    void aMemberWithoutALengthIsHeld() {
        TimberSection section = section(C24, 100, 200, DE);

        assertThat(stability(section, 3, 0, 0).isHeldSideways()).isTrue();
        assertThat(stability(section, 0, 3, 0).isHeldSideways()).isFalse();
        assertThat(sheet(new Stability(section, EffectiveLengths.inFrame(0, 2, 2, false)))
                        .has("l_y"))
                .isFalse();
    }

    /** EN 1995-1-1 6.1.5(4), up to and including 400. */
    @ParameterizedTest
    @CsvSource({"0.4, 1.75", "0.401, 1"})
    void glulamGainsOnAShortContact(double length, double factor) {
        Verification bearing = new Bearing(length, 0.1, 0, 0, 1, false, 90).on(section(GL24H, 100, 200, EN));

        assertThat(shown(check(bearing, LoadDuration.MEDIUM, 10), "k_c_90")).isEqualTo(factor);
    }

    /** NCI 3.3 (NA.6) asks for four lamellas, and three can be 135 deep. */
    @Test
    void lamellasOnEdgeShareTheirLoadFromFourOn() {
        Material homogeneous = new Material("GL24h", "glulam", "", "", GL24H.values());

        assertThat(section(homogeneous, 200, 136, DE).with(Relief.ON_EDGE).has(Relief.ON_EDGE))
                .isTrue();
        assertThatThrownBy(() -> section(homogeneous, 200, 135, DE).with(Relief.ON_EDGE))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void aReliefStaysWithAChangedSection() {
        TimberSection relieved = section(C24, 100, 200, DE).with(Relief.CRACKS);

        for (TimberSection changed : List.of(relieved.resized(0.1, 0.15), relieved.withoutSizeFactors())) {
            assertThat(changed.sheet(Situation.FUNDAMENTAL, LoadDuration.MEDIUM).value("k_cr"))
                    .isCloseTo(1.3 * 2 / 4, within(1e-9));
        }
    }

    /** 3.4(3) is for bending on edge. */
    @Test
    void lvlHasNoSizeFactorFlatwise() {
        assertThat(section(KERTO_S, 45, 200, DE)
                        .sheet(Situation.FUNDAMENTAL, LoadDuration.MEDIUM)
                        .value("k_h_z"))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0.003, 0.004, 5", "0, -0.004, 4", "1, 0, 1000"})
    void deflectionsAboutBothAxesAddAsVectors(double sideways, double down, double millimetres) {
        Verification sag = Deflection.INST.of(section(C24, 100, 200, DE), 3, false, false);

        assertThat(check(sag, LoadDuration.LONG, sideways, down).utilisation())
                .isCloseTo(millimetres / 10, within(1e-9));
    }
}
