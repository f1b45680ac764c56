package org.kingpost.actions.wind.internal.building;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kingpost.actions.AreaLoad;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Linear;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.actions.wind.internal.cases.Arrangement;
import org.kingpost.actions.wind.internal.cases.Chapter;
import org.kingpost.actions.wind.internal.cases.Exposure;
import org.kingpost.actions.wind.internal.cases.Layout;
import org.kingpost.actions.wind.internal.cases.Scenario;
import org.kingpost.actions.wind.internal.display.ProfilePicture;
import org.kingpost.actions.wind.internal.site.Climate;
import org.kingpost.actions.wind.internal.tables.Coefficients;
import org.kingpost.actions.wind.internal.zones.Heading;
import org.kingpost.actions.wind.internal.zones.Piece;
import org.kingpost.actions.wind.internal.zones.SurfacePressure;
import org.kingpost.actions.wind.internal.zones.Zone;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;

/** The loads on a closed building. */
public final class BuildingExposure implements Exposure {
    private static final Messages TEXT = Messages.of(BuildingExposure.class);

    private final Climate climate;
    private final Building building;
    private final Company company;
    private final Hull hull;
    private final DoubleUnaryOperator profile;
    private final Map<Heading, Attack> attacks = new LinkedHashMap<>();

    /** The body with the internal pressure of its own openings. */
    public BuildingExposure(Climate climate, Building building, Layout layout) {
        this(climate, building, Company.of(building.hull(), layout), List.of());
    }

    private BuildingExposure(Climate climate, Building building, Company company, List<BuildingExposure> parts) {
        this.company = company;
        this.climate = climate;
        this.building = building;
        this.hull = building.hull();
        DoubleUnaryOperator overHeight = climate.profile(top());
        this.profile = z -> overHeight.applyAsDouble(Math.max(z, company.leastHeight()));
        building.permeability().requireClosed(hull);
        building.permeability().requireFit(hull);
        for (Heading heading : Heading.IN_ORDER) {
            List<Attack> onParts =
                    parts.stream().map(part -> part.attack(heading)).toList();
            attacks.put(
                    heading,
                    new Attack(climate.annex(), building, company, heading.within(hull.placement()), profile, onParts));
        }
    }

    /** This body with the internal pressure of its whole building, whose parts are among these, by identifier. */
    public BuildingExposure among(Map<String, Exposure> shapes) {
        List<BuildingExposure> parts = new ArrayList<>();
        for (String id : company.parts()) {
            if (shapes.get(id) instanceof BuildingExposure part) {
                parts.add(part);
            }
        }
        return parts.isEmpty() ? this : new BuildingExposure(climate, building, company, parts);
    }

    private Attack attack(Heading inProject) {
        return Objects.requireNonNull(attacks.get(inProject));
    }

    private double top() {
        return Math.max(building.top(), company.leastHeight());
    }

    @Override
    public boolean hasAccident() {
        return building.permeability().hasAccident();
    }

    @Override
    public Arrangement arrange(Scenario scenario) {
        Attack attack = attack(scenario.heading());
        List<Text> words = new ArrayList<>();
        for (Zone.Side side : Zone.Side.values()) {
            if (attack.roof().varies(side)) {
                words.add(TEXT.get("case." + Names.of(side) + "." + Names.of(scenario.sign(side))));
            }
        }
        Coefficients inside = attack.inside(scenario.accidental());
        if (inside.hasTwo()) {
            words.add(TEXT.get(
                    inside.under(scenario.inside()).ten() == 0
                            ? "case.inside.none"
                            : "case.inside." + Names.of(scenario.inside())));
        }
        if (building.torsion() && scenario.twist() != Scenario.Twist.NONE) {
            words.add(TEXT.get(
                    "case.twist." + Names.of(scenario.twist()),
                    scenario.heading().isAlongX() ? "y" : "x"));
        }
        return new Arrangement(words, loadCase -> loads(loadCase, attack, scenario));
    }

    private List<AreaLoad> loads(LoadCase loadCase, Attack attack, Scenario scenario) {
        Vector3 wind = attack.layout().flow().heading().direction(hull.placement());
        List<AreaLoad> loads = new ArrayList<>(on(loadCase, attack.roof().zones(), scenario, 1, "label.zone"));
        loads.addAll(makeUp(loadCase, loads, attack.leastForce(), wind));
        loads.addAll(on(loadCase, attack.undersides().zones(), scenario, -1, "label.underside"));
        for (AreaLoad load : on(loadCase, attack.walls().zones(), scenario, 1, "label.zone")) {
            boolean twisted = building.torsion()
                    && scenario.twist() != Scenario.Twist.NONE
                    && load.face().id().equals(attack.layout().windward().id());
            loads.add(twisted ? twisted(load, scenario, attack.layout().flow().breadth()) : load);
        }
        loads.addAll(on(loadCase, attack.parapets(), scenario, 1, "label.parapet"));
        loads.addAll(inside(loadCase, attack.inside(scenario.accidental()), scenario));
        loads.addAll(attack.friction().loads(loadCase, wind));
        return loads;
    }

    private List<AreaLoad> on(LoadCase loadCase, List<Zone> zones, Scenario scenario, int sense, String label) {
        List<AreaLoad> loads = new ArrayList<>();
        for (Zone zone : zones) {
            double pressure = sense * profile.applyAsDouble(zone.height());
            loads.addAll(SurfacePressure.loads(
                    loadCase, zone, scenario.sign(zone.side()), pressure, TEXT.get(label, zone.name())));
        }
        return loads;
    }

    /** On the inner side of every face, with the building's height as z_i: 7.2.9(7). */
    private List<AreaLoad> inside(LoadCase loadCase, Coefficients values, Scenario scenario) {
        List<Piece> pieces =
                new ArrayList<>(Piece.within(hull.roof(), Polygon.rectangle(0, 0, hull.width(), hull.length())));
        hull.walls().forEach(wall -> pieces.addAll(Piece.all(wall)));
        Zone all = new Zone("", pieces, values, Zone.Side.WINDWARD, hull.height());
        return SurfacePressure.loads(
                loadCase, all, scenario.inside(), -profile.applyAsDouble(all.height()), TEXT.get("label.inside"));
    }

    /** What the pressures on a multispan roof lack of its least horizontal force, spread over the roof: 7.2.7(4). */
    private List<AreaLoad> makeUp(LoadCase loadCase, List<AreaLoad> onRoof, double leastForce, Vector3 wind) {
        if (leastForce <= 0) {
            return List.of();
        }
        double force = onRoof.stream()
                .mapToDouble(load -> load.resultant().force().dot(wind))
                .sum();
        if (Math.abs(force) >= leastForce) {
            return List.of();
        }
        List<Piece> pieces = Piece.within(hull.roof(), hull.plan());
        double perArea = (leastForce - force)
                / pieces.stream().mapToDouble(Piece::trueArea).sum();
        return pieces.stream()
                .map(piece -> AreaLoad.along(
                        loadCase, piece.face(), piece.area(), perArea, wind, TEXT.get("label.least-force")))
                .toList();
    }

    /** Figure 7.1: the pressure on the windward wall falls from its full value at one corner to nothing at the other. */
    private static AreaLoad twisted(AreaLoad load, Scenario scenario, double breadth) {
        Vector3 alongWall = load.face().u();
        boolean rising = (scenario.heading().isAlongX() ? alongWall.y() : alongWall.x()) > 0;
        double full = load.value().atOrigin();
        Linear value = (scenario.twist() == Scenario.Twist.START) == rising
                ? Linear.alongX(0, full, breadth, 0)
                : Linear.alongX(0, 0, breadth, full);
        return AreaLoad.pressure(load.loadCase(), load.face(), load.area(), value, load.label());
    }

    @Override
    public List<Chapter> chapters() {
        Outcome general = ProfilePicture.outcome(climate, top(), top());
        for (Problem problem : company.problems()) {
            general = general.with(problem);
        }
        Optional<Clause> waiver = InternalPressure.waiver(climate.annex(), building.permeability(), false);
        if (waiver.isPresent() && !hasInternalPressure(false)) {
            String key = hasInternalPressure(true) ? "building.only-by-accident" : "building.no-internal-pressure";
            general = general.with(Problem.note("", TEXT.get(key, waiver.get())));
        }
        if (building.torsion()) {
            general = general.with(Problem.warning("", TEXT.get("building.torsion")));
        }
        List<Chapter> chapters = new ArrayList<>(List.of(new Chapter(ProfilePicture.TITLE, general)));
        attacks.forEach((heading, attack) -> chapters.add(attack.chapter(heading)));
        building.skins().forEach(skins -> chapters.add(skins.chapter(climate.annex(), attacks.values())));
        return chapters;
    }

    private boolean hasInternalPressure(boolean accidental) {
        return attacks.values().stream()
                .anyMatch(attack -> attack.inside(accidental).hasTwo());
    }
}
