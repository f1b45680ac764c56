package org.kingpost.tests;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kingpost.tests.Worked.calc;
import static org.kingpost.tests.Worked.stopsBetween;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Check;
import org.kingpost.formula.Names;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;
import org.kingpost.timber.connections.Fastener;
import org.kingpost.timber.panels.Layup;
import org.kingpost.timber.panels.PlateStrip;
import org.kingpost.timber.panels.Ribs;
import org.kingpost.timber.panels.ShearWall;
import org.kingpost.timber.panels.Sheathing;

/** The tables for timber and boards, typed from DIN EN 1995-1-1/NA:2013-08 unless another source is named. */
class TimberTablesByHandTest {
    private static final List<String> DURATIONS = List.of("permanent", "long", "medium", "short", "instantaneous");
    private static final String SKIN = "stressed-skin grade=C24 b=60 h=200 spacing=0.3 E=3000 l=4 duration=short My=1 ";

    /** Tables NA.4 and NA.5, row 2. */
    @ParameterizedTest
    @CsvSource({"1, 0.60 0.70 0.80 0.90 1.10, 0.60", "2, 0.60 0.70 0.80 0.90 1.10, 0.80"})
    void aLayeredPlateLastsAndCreeps(int serviceClass, String factors, double creep) {
        Layup layup = Layup.of(Catalogue.installed().require("C24"), List.of(0.03, 0.03, 0.03));
        PlateStrip strip = PlateStrip.of(layup, 1, serviceClass, "de");

        for (int i = 0; i < DURATIONS.size(); i++) {
            Worked.of(strip.shear().check(Situation.FUNDAMENTAL, Names.parse(LoadDuration.class, DURATIONS.get(i)), 1))
                    .gives("k_mod", Double.parseDouble(factors.split(" ")[i]));
        }
        assertThat(strip.creepFactor()).isEqualTo(creep);
    }

    /** Table NA.6, up to the humidities of EN 1995-1-1 2.3.1.3. */
    @ParameterizedTest
    @CsvSource({"65, 1, 5, 15", "66, 2, 10, 20", "85, 2, 10, 20", "86, 3, 12, 24", "100, 3, 12, 24"})
    void aClimateHasItsClassAndItsMoisture(int humidity, int serviceClass, double driest, double wettest) {
        calc("service-class humidity=" + humidity)
                .gives("class", serviceClass)
                .gives("u_min", driest)
                .gives("u_max", wettest);
    }

    /** Table NA.7 with its note b. Ten per cent of moisture move 1000 mm by a hundred times the table's value. */
    @ParameterizedTest
    @CsvSource({
        "softwood, 0.01, 0.25, 0.25",
        "hardwood, 0.01, 0.35, 0.35",
        "plywood, 0.02, 0.02, 0.32",
        "clt, 0.02, 0.02, 0.25",
        "lvl, 0.01, 0.32,",
        "cross-banded-lvl, 0.01, 0.03,",
        "particleboard, 0.035, 0.035,",
        "fibreboard, 0.035, 0.035,",
        "cement-bonded, 0.03, 0.03,",
        "osb-3, 0.03, 0.03,",
        "osb-4, 0.015, 0.015,"
    })
    void woodSwells(String product, double along, double across, @Nullable Double thickness) {
        String wetted = "shrinkage size=1000 u_1=10 u_2=20 product=" + product + " direction=";

        calc(wetted + "along").gives("Δa", 100 * along);
        calc(wetted + "across").gives("Δa", 100 * across);
        if (thickness == null) {
            stopsBetween(wetted + "along", "direction", "across", "thickness");
        } else {
            calc(wetted + "thickness").gives("Δa", 100 * thickness);
        }
    }

    /** Table NA.25 in (NA.172), for a load on top of 100 × 500, where B / T = (E / G) / (4 · 0.87402). Row 3.2 has no source for a_2. */
    @ParameterizedTest
    @CsvSource({
        "1.1, 1.77, 0",
        "1.2, 1.35, 1.74",
        "1.3, 1.13, 1.44",
        "1.4, 1, 0",
        "2.1, 1.27, 1.03",
        "2.2, 2.05, 1.50",
        "3.1, 6.81, 0.40",
        "3.2, 5.12, 0.40",
        "4.1, 1.70, 1.60",
        "4.2, 1.30, 1.60"
    })
    void aBeamTipsByItsSupportsAndItsLoad(String row, double first, double second) {
        calc("tipping-length grade=C24 b=100 h=500 l=8 row=" + row)
                .within(0.01)
                .gives("l_ef", 8 / (first * (1 - second * 0.25 / 8 * sqrt(11000 / 690.0 / (4 * 0.87402)))));
    }

    /** EN 1995-1-1 Table 9.1; the values for buckling have no second source. */
    @ParameterizedTest
    @CsvSource({"F20/10, 0.1, 20", "OSB/3, 0.15, 25", "P5, 0.2, 30", "HB.HLA2, 0.2, 30"})
    void aGluedSkinWorksOverAWidth(String board, double shearLag, double buckling) {
        calc(SKIN + "t_1=12 board=" + board).gives("k_l", shearLag).gives("k_b", buckling);
    }

    /** NA.3.5.1.2 to NA.3.5.5.2. Fibreboard that carries load has the limit of the medium one. */
    @ParameterizedTest
    @CsvSource({"F20/10, 6", "OSB/3, 8", "P5, 8", "HB.HLA2, 6"})
    void aBoardThatCarriesLoadHasALeastThickness(String board, double least) {
        stopsBetween(SKIN + "spacing=0.2 board=" + board, "t_1", least, least - 0.1);
    }

    /** NA.3.5.1.2 to NA.3.5.6.2 and 8.3.1.3 (NA.12). Nails of 1.5 at 200 lie too far apart, which shows the limit. */
    @ParameterizedTest
    @CsvSource({"F20/10, 6, 80", "OSB/3, 8, 80", "P5, 8, 80", "HB.HLA2, 4, 80", "GKB, 12.5, 60"})
    void aSheathingHasALeastThicknessAndAGreatestSpacing(String board, double least, double diameters) {
        Fastener nail = Fastener.of(Fastener.Type.NAIL, 0.0015, 600e3).with("l", 0.05);
        Material sheet = Catalogue.installed().board(board, least / 1000);
        Ribs studs = new Ribs(Catalogue.installed().require("C24"), 0.06, 0.16, 0.4);
        List<Check> failed =
                new ShearWall(Sheathing.of(sheet, least / 1000, 1, nail, 0.2, 1, "de"), studs, 2.5, 2.5).shortfalls();

        assertThat(failed).extracting(Check::id).doesNotContain("sheathing-thickness");
        Worked.of(failed).uses("sheathing-spacing", 200 / (1.5 * diameters));
    }

    /** NA.9.3.2 (NA.4) in (NA.149). */
    @ParameterizedTest
    @CsvSource({"sawn, 0.3", "planed, 0.2"})
    void prestressedLamellasHoldByFriction(String face, double friction) {
        calc("laminated-deck grade=C24 duration=medium t=200 b_lam=40 prestress=0.5 q_y=10 joint=prestressed-" + face)
                .uses("layer-joints", 10 / (friction * 0.5 * 200));
    }

    /** EN 1995-1-1 Figure 6.12 from eight lamellas on, without a second source. */
    @ParameterizedTest
    @CsvSource({"nailed, 1.1", "prestressed-sawn, 1.2", "prestressed-planed, 1.2", "glued, 1.2"})
    void manyLamellasShareTheirLoad(String joint, double factor) {
        calc("laminated-deck grade=C24 duration=medium t=200 b_lam=40 m_x=10 M=4 joint=" + joint)
                .gives("k_sys", factor);
    }

    /** EN 1995-1-1 Figure 7.2, at its corners and between them. */
    @ParameterizedTest
    @CsvSource({"0.5, 150", "0.75, 135", "1, 120", "1.2, 112", "1.5, 100", "2, 80", "3, 65", "4, 50"})
    void aSofterFloorMayVibrateFaster(double deflection, double base) {
        calc("floor-vibration span=4 width=4 EI_l=1000 EI_b=50 m=100 a=" + deflection)
                .gives("b_v", base);
    }
}
