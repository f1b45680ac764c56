package org.kingpost.actions.wind.de;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kingpost.actions.Category;
import org.kingpost.actions.wind.Terrain;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Standard;
import org.kingpost.formula.Table;

/** The German annex to EN 1991-1-4. */
public final class GermanWind implements WindAnnex {
    static final Standard NA = new Standard("DIN EN 1991-1-4/NA", "2010-12", EN_1991_1_4.symbols());

    private static final Messages TEXT = Messages.of(GermanWind.class);
    private static final Table ZONES = Table.beside(GermanWind.class, "zones.csv");
    private static final Table TEMPORARY = Table.beside(GermanWind.class, "temporary.csv");
    private static final Tabulated WALLS = tabulated("walls.csv", NA.clause("Table NA.1"));
    private static final Tabulated FLAT_ROOFS = tabulated("flat-roofs.csv", NA.clause("NCI 7.2.3, Table 7.2"));
    private static final Tabulated CANOPIES =
            tabulated("attached-canopies.csv", NA.clause("Table NA.V.1").unconfirmed());
    private static final Tabulated SECTIONS =
            tabulated("sharp-edged-sections.csv", NA.clause("Table NA.2").unconfirmed());

    private static final Equation ALTITUDE = NA.clause("NA.A.2").equation("", "c_alt = 0.2 + H_s / 1000[m]");
    private static final Equation ALTITUDE_STUDIED =
            NA.clause("NA.A.2").equation("", "c_alt = max(c_alt, 0.2 + min(H_s, 1100[m]) / 1000[m])");

    private static final Clause CANTILEVER = NA.clause("NA.C.2(3)");
    private static final List<Equation> GUST_RESONANCE = List.of(
            CANTILEVER.equation(
                    "NA.C.6", "x_lim = h * δ / (sqrt(25[m] / h * (h + b) / b) + 0.125 * sqrt(h / 25[m]))^2"),
            CANTILEVER.equation("", "u = x_s / x_lim"));

    private static Tabulated tabulated(String file, Clause clause) {
        return new Tabulated(Table.beside(GermanWind.class, file), clause);
    }

    @Override
    public double greatestHeight() {
        return 300;
    }

    @Override
    public void zone(Sheet sheet, int zone) {
        Table.Row row = row(zone);
        sheet.stated("v_b", row.number("v_b"), NA.clause("Figure NA.A.1"));
        sheet.remark(TEXT.get("de.zone", zone));
        sheet.stated("q_b", row.number("q_b"), NA.clause("Figure NA.A.1"));
    }

    private static Table.Row row(int zone) {
        return ZONES.rows().stream()
                .filter(row -> row.number("zone") == zone)
                .findFirst()
                .orElseThrow();
    }

    /** Whatever blows harder than zone 2 counts with the zones 3 and 4. */
    @Override
    public Category category(double basicVelocity) {
        return basicVelocity > row(2).number("v_b") ? Category.STRONG_WIND : Category.WIND;
    }

    @Override
    public void profile(Sheet sheet, Terrain terrain) {
        GermanProfiles.profile(sheet, terrain);
    }

    @Override
    public void simplified(Sheet sheet, int zone, Terrain terrain) {
        GermanProfiles.simplified(sheet, zone, terrain);
    }

    @Override
    public void altitudeFactor(Sheet sheet, OptionalDouble studied) {
        double altitude = sheet.value("H_s");
        if (studied.isPresent()) {
            sheet.given("c_alt", studied.getAsDouble());
            sheet.solve(ALTITUDE_STUDIED);
        } else if (altitude > 1100) {
            throw new Refusal("altitudeFactor", TEXT.get("de.altitude", Quantity.of(altitude, "m")));
        } else if (altitude > 800) {
            sheet.solve(ALTITUDE);
        }
    }

    @Override
    public void extremeValues(Sheet sheet) {
        sheet.stated("K", 0.1, NA.clause("NDP 4.2(2)"));
        sheet.stated("n", 1, NA.clause("NDP 4.2(2)"));
    }

    @Override
    public void temporaryFactor(Sheet sheet, Period period, Safeguards safeguards) {
        Table.Row row = TEMPORARY.rows().stream()
                .filter(each -> each.text("period").equals(Names.of(period)))
                .findFirst()
                .orElseThrow();
        sheet.stated("k_t", row.number(Names.of(safeguards)), NA.clause("Table NA.B.5"));
    }

    /** NA.B.2(2). Between 1 km and 3 km it leaves a doubt, and NA.B.2(1) settles doubts for the smoother terrain. */
    @Override
    public boolean feels(Terrain smoother, double distance, double height) {
        return distance <= 3000 || height >= 50;
    }

    @Override
    public Tabulated walls() {
        return WALLS;
    }

    @Override
    public Tabulated flatRoofs() {
        return FLAT_ROOFS;
    }

    @Override
    public Optional<Tabulated> attachedCanopies() {
        return Optional.of(CANOPIES);
    }

    @Override
    public Optional<Tabulated> sharpEdgedSections() {
        return Optional.of(SECTIONS);
    }

    @Override
    public Optional<Clause> waivesInternalPressure(double leakage) {
        return leakage <= 0.01 ? Optional.of(NA.clause("NDP 7.2.9(2)")) : Optional.empty();
    }

    @Override
    public boolean allowsLackOfCorrelation() {
        return false;
    }

    @Override
    public boolean porousOuterSkin(Sheet sheet, boolean wall, double porosity) {
        if (!wall || porosity < 0.0075) {
            return false;
        }
        sheet.stated("c_p_outer", sheet.value("c_pe") > 0 ? 0.5 : -0.5, NA.clause("NDP 7.2.10(3)"));
        return true;
    }

    @Override
    public Clause steadyInGusts(Sheet sheet, boolean shearWalls) {
        if (sheet.has("x_s")) {
            sheet.solve(GUST_RESONANCE);
            return CANTILEVER;
        }
        if (sheet.value("h") > 25) {
            throw new Refusal("", TEXT.get("de.vibration", Quantity.of(sheet.value("h"), "m")));
        }
        return NA.clause("NA.C.2(4)");
    }
}
