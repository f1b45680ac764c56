package org.kingpost.actions.wind.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Category;
import org.kingpost.actions.wind.Terrain;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.de.GermanWind;
import org.kingpost.formula.Sheet;

/** What raises the velocity pressure: EN 1991-1-4 4.2, A.3 and A.4. */
class SurroundingsByHandTest {
    private static final Offset<Double> CLOSE = within(1e-5);

    /** (A.5) at z/L_e = 0.1. */
    private static final double CREST = 0.1552e-4 - 0.8575e-3 + 1.8133e-2 - 0.19115 + 1.0124;

    /** (A.13) at z/L_e = 0.1. */
    private static final double DECAY = -0.003056 + 0.10212 - 1.7637;

    private static Sheet at(double z) {
        Sheet sheet = new Sheet(WindAnnex.EN_1991_1_4.symbols());
        sheet.given("z", z);
        return sheet;
    }

    /** Φ = 20 / 100, so that c_o = 1 + 0.4 · s. */
    private static Influence.Slope slope(OptionalDouble downwind, double distance) {
        return new Influence.Slope("", 20, 100, downwind, distance);
    }

    private static double behindHill(double distance) {
        return Orography.factor(at(10), slope(OptionalDouble.of(100), distance));
    }

    private static double behindEdge(double distance) {
        return Orography.factor(at(10), slope(OptionalDouble.empty(), distance));
    }

    /** (A.7) with (A.8) to (A.10) at log(z/L_e) = −1. */
    private static double edge(double ratio) {
        double log = Math.log10(ratio);
        return (1.3420 - 0.8222 - 0.4609 - 0.0791) * log * log
                + (1.0196 - 0.8910 - 0.5343 - 0.1156) * log
                + (-0.8030 + 0.4236 + 0.5738 + 0.1606);
    }

    /** The reference height for z = 5 m, near a tower whose r is its height of 30 m. */
    private static double nearTower(double height, double distance) {
        Sheet sheet = at(5);
        sheet.given("h", height);
        Neighbours.raise(sheet, new Influence.Tower("", 30, 20, distance));
        return sheet.value("z");
    }

    private static Climate climate(OptionalDouble returnPeriod, Influence... influences) {
        return new Climate(
                "",
                new GermanWind(),
                OptionalInt.of(2),
                OptionalDouble.empty(),
                Terrain.named("II"),
                false,
                0,
                OptionalDouble.empty(),
                returnPeriod,
                List.of(influences));
    }

    @Test
    void aHillIsFeltUpToTwiceItsDownwindLength() {
        assertThat(behindHill(0.5)).isCloseTo(1 + 0.4 * CREST * Math.exp(0.005 * DECAY), CLOSE);
        assertThat(behindHill(199)).isCloseTo(1 + 0.4 * CREST * Math.exp(1.99 * DECAY), CLOSE);
        assertThat(behindHill(201)).isEqualTo(1);
    }

    @Test
    void anEscarpmentIsFeltUpToThreeAndAHalfTimesItsLength() {
        assertThat(behindEdge(5)).isCloseTo(1 + 0.4 * (CREST + edge(0.1)) / 2, CLOSE);
        assertThat(behindEdge(11)).isCloseTo(1 + 0.4 * edge(0.11), CLOSE);
        assertThat(behindEdge(349)).isCloseTo(1 + 0.4 * edge(3.49), CLOSE);
        assertThat(behindEdge(351)).isEqualTo(1);
    }

    /** A.3 includes X/L_u = −1.5, X/L_d = 2 and z/L_e = 2, where (A.5) is 0.0658. (A.6) is 2.543372 at z/L_e = 0.1. */
    @Test
    void theLimitsOfAHillAreInclusive() {
        assertThat(behindHill(-150)).isCloseTo(1 + 0.4 * CREST * Math.exp(-1.5 * 2.543372), CLOSE);
        assertThat(behindHill(200)).isCloseTo(1 + 0.4 * CREST * Math.exp(2 * DECAY), CLOSE);
        assertThat(Orography.factor(at(200), slope(OptionalDouble.of(100), 0))).isCloseTo(1 + 0.4 * 0.0658, CLOSE);
        assertThat(Orography.factor(at(201), slope(OptionalDouble.of(100), 0))).isEqualTo(1);
        assertThat(behindEdge(50)).isCloseTo(1 + 0.4 * edge(0.5), CLOSE);
    }

    /** Neither (A.1) nor (A.2) has Φ = 0.05, so it gets the greater. */
    @Test
    void aSlopeCountsFromOneInTwenty() {
        assertThat(Orography.factor(at(10), new Influence.Slope("", 5, 100, OptionalDouble.empty(), 0)))
                .isCloseTo(1 + 0.1 * CREST, CLOSE);
        assertThat(Orography.factor(at(10), new Influence.Slope("", 4.9, 100, OptionalDouble.empty(), 0)))
                .isEqualTo(1);
    }

    /** (A.3) at Φ = 0.31, where L_e = H / 0.3. */
    @Test
    void aSteepHillAndADistantOneGainNoMore() {
        assertThat(Orography.factor(at(31 / 3.0), new Influence.Slope("", 31, 100, OptionalDouble.empty(), 0)))
                .isCloseTo(1 + 0.6 * CREST, CLOSE);
        assertThat(behindHill(-151)).isEqualTo(1);
    }

    @Test
    void ofTwoHillsTheWorseCountsInEitherOrder() {
        Influence near = slope(OptionalDouble.of(100), 0);
        Influence far = slope(OptionalDouble.of(100), 150);

        assertThat(climate(OptionalDouble.empty(), near, far).at(10, 10).value("c_o"))
                .isCloseTo(1 + 0.4 * CREST, CLOSE);
        assertThat(climate(OptionalDouble.empty(), far, near).at(10, 10).value("c_o"))
                .isCloseTo(1 + 0.4 * CREST, CLOSE);
    }

    /** (A.14). */
    @Test
    void aTowerIsFeltByWhatIsAtMostHalfAsHighAndWithinTwiceItsRadius() {
        assertThat(nearTower(15, 20)).isCloseTo(30 / 2.0, CLOSE);
        assertThat(nearTower(16, 20)).isEqualTo(5);
        assertThat(nearTower(10, 57)).isCloseTo((30 - (1 - 20 / 30.0) * 27) / 2, CLOSE);
        assertThat(nearTower(10, 60)).isEqualTo(5);
    }

    /** (4.2) with K = 0.1 and n = 1: ln(−ln 0.99) = −4.600149, and ln(−ln 0.98) = −3.901939. */
    @Test
    void germanyHasItsOwnLawOfExtremes() {
        assertThat(climate(OptionalDouble.of(100)).at(10, 10).value("c_prob")).isCloseTo(1.4600149 / 1.3901939, CLOSE);
    }

    /** NDP 4.2(2) asks for p ≤ 0.02. */
    @Test
    void aReturnPeriodBelowFiftyYearsIsPointedOut() {
        assertThat(climate(OptionalDouble.of(49)).problems(10)).hasSize(1);
        assertThat(climate(OptionalDouble.of(50)).problems(10)).isEmpty();
        assertThat(climate(OptionalDouble.empty()).problems(10)).isEmpty();
    }

    /** DIN EN 1990/NA, NDP A.1.2.1(1), names the zones 3 and 4. */
    @Test
    void windIsStrongFromZoneThree() {
        assertThat(new GermanWind().category(25)).isEqualTo(Category.WIND);
        assertThat(new GermanWind().category(27.5)).isEqualTo(Category.STRONG_WIND);
    }
}
