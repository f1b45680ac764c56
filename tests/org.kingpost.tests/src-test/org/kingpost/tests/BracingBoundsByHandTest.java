package org.kingpost.tests;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.stopsBetween;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Catalogue;
import org.kingpost.timber.connections.Fastener;
import org.kingpost.timber.panels.Sheathing;
import org.kingpost.timber.panels.Stabilising;

/** Walls, floors and lateral restraints at the limits of their rules, in N and mm. */
class BracingBoundsByHandTest {
    private static final String SHEETS = " board=OSB/3 t=15 fastener=nail 2.8x65 s=75 grade=C24 b=80 h=160 ";
    private static final String WALL = "shear-wall" + SHEETS + "length=2.5 height=2.5 F=5 ";
    private static final String FLOOR = "diaphragm" + SHEETS + "q=2 span=10 depth=6 ";

    private static Sheathing sheathing(int sides) {
        Fastener nail = Fastener.of(Fastener.Type.NAIL, 0.0028, 600e3).with("l", 0.065);
        return Sheathing.of(Catalogue.installed().board("OSB/3", 0.015), 0.015, sides, nail, 0.075, 1, "de");
    }

    @Test
    void aSheathingHasUsualSheetsOnOneOrTwoSides() {
        assertThat(sheathing(2).sheetWidth()).isEqualTo(1.25);
        assertThat(sheathing(2).sheetLength()).isEqualTo(2.5);
        assertThat(sheathing(2).warnings()).isEmpty();
        assertThatThrownBy(() -> sheathing(3)).isInstanceOf(Refusal.class);
        stopsBetween(WALL + "b=200", "spacing", 201, 200);
    }

    /** NA.3.5.2.2. */
    @Test
    void aThinSheetFailsByWhatItLacks() {
        calc(WALL + "t=7").uses("sheathing-thickness", 8 / 7.0);
    }

    /** 9.2.4.2(2) and 9.2.3.2(1). */
    @Test
    void aWallAndAFloorMustNotBeTooSlender() {
        stopsBetween(WALL + "anchor-slip=1", "length", 0.625, 0.62);
        stopsBetween(FLOOR + "free-edges=false depth=2", "span", 12, 12.1);
    }

    /** 9.2.4.2 (NA.15) limits the sum of the lengths only where there are several. */
    @Test
    void oneOpeningMayTakeMoreThanATenth() {
        calc(WALL + "length=1 hole-widths=150 hole-heights=150").uses("openings", 0.75);
    }

    /** (NA.138) takes the fasteners' capacity, however small the force. */
    @Test
    void theSheetsCarryWhatTheFastenersCan() {
        Worked wall = calc(WALL + "F=0.5");

        wall.in("sheathing")
                .gives("τ_d", 1000 * wall.in("racking").outcome().trace().value("F_f_Rd") / (15 * 75));
    }

    /** 9.2.4.2 (NA.18). */
    @Test
    void aWallSaysWhenItsDriftIsWaived() {
        assertThat(calc(WALL).said()).contains("NA.18");
        assertThat(calc(WALL + "stiff-base=false anchor-slip=1").said()).doesNotContain("NA.18");
    }

    /** Table 8.2 and 8.3.1.3(1): 0.85 · 10 · d along the rib. 9.2.3.2 (NA.10): 7 · d to each loaded edge. */
    @Test
    void nailsAreLoadedAlongTheRibsAndAtFreeEdgesAcrossThem() {
        calc(WALL + "s=20").uses("sheathing-crowding", 0.85 * 28 / 20);
        calc(FLOOR + "b=60").uses("rib-width", 4 * 7 * 2.8 / 60);
    }

    /** A thick screw embeds as a bolt does, by (8.37) in the sheet and by (8.32) along the rib's grain. */
    @Test
    void aThickScrewBearsAlongTheRib() {
        Worked wall = calc(WALL + "b=200 h=300 t=25 fastener=screw 10x160");

        wall.in("racking")
                .gives("f_h_1_k", 50 * pow(1.1 * 6.1, -0.6) * pow(25, 0.2))
                .gives("f_h_2_k", 0.082 * (1 - 0.01 * 1.1 * 6.1) * 350);
    }

    /** NCI NA.5.9, where a long-term load counts as lasting. */
    @Test
    void dampBoardsCreepUnderALongLoad() {
        String wall =
                "boarded-wall grade=C24 t=24 h=120 fastener=nail 2.8x65 s=50 length=3 height=2.5 F=5 service-class=2 duration=";

        calc(wall + "long").gives("E_c", 7400 / 1.8);
        calc(wall + "medium").lacks("E_c");
    }

    /** 9.2.5.3 (NA.4) includes λ_ef = 7.03125 · 0.5 / 0.125² = 225. */
    @ParameterizedTest
    @CsvSource({"7.03125, false", "7.04, true"})
    void aSlenderBeamIsTwistedAtItsForks(double length, boolean twisted) {
        assertThat(Stabilising.twistsTheBeam(new Stabilising("de").fork(10, 0.125, 0.5, length)))
                .isEqualTo(twisted);
    }

    /** The recommended values of Table 9.2, which Table NA.21 keeps. */
    @ParameterizedTest
    @CsvSource({"en, C24, 50", "en, GL24h, 80", "de, C24, 50", "de, GL24h, 80"})
    void aLateralSupportIsStiffAndStrong(String annex, String grade, double share) {
        Worked.of(new Stabilising(annex).supports(Catalogue.installed().require(grade), 100, 2))
                .gives("C", 4 * 100 / 2.0)
                .gives("F_d", 100 / share);
    }

    /** The wide end of the range in 10.9.2, without a second source. */
    @Test
    void anErectedTrussMayBowAndLeanBy50() {
        calc("truss-erection annex=en span=10 height=2 members=5 N=20 q=1 bow=20 tilt=30")
                .uses("truss-bow", 0.4)
                .uses("truss-tilt", 0.6);
    }
}
