package org.kingpost.actions.wind.internal.calculators;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Placement;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.internal.display.Legend;
import org.kingpost.actions.wind.internal.display.ZoneListing;
import org.kingpost.actions.wind.internal.display.ZonePictures;
import org.kingpost.actions.wind.internal.zones.Eaves;
import org.kingpost.actions.wind.internal.zones.Heading;
import org.kingpost.actions.wind.internal.zones.RoofZones;
import org.kingpost.actions.wind.internal.zones.WallZones;
import org.kingpost.actions.wind.internal.zones.Zoning;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;

/** The zones of walls or of a roof, with their external pressure coefficients. */
public final class ZonesCalculator implements WindCalculator {
    private static final Messages TEXT = Messages.of(ZonesCalculator.class);

    @Override
    public List<Key> keys() {
        return List.of(
                Key.choice(
                        "surface",
                        "walls",
                        "flat",
                        "monopitch",
                        "duopitch",
                        "hipped",
                        "multispan",
                        "sawtooth",
                        "barrel"),
                SiteKeys.length("b"),
                SiteKeys.length("d"),
                SiteKeys.length("h"),
                Key.number("pitch", "°").atLeast(-45).atMost(75).optional(),
                Key.choice("direction", "0", "90", "180", "270").orElse("0"),
                Key.number("hip-pitch", "°").atLeast(5).atMost(75).optional(),
                Key.integer("spans").atLeast(2).atMost(50).optional(),
                SiteKeys.length("rise").optional(),
                Key.choice("eaves", Names.all(Eaves.Type.class)).orElse("sharp"),
                SiteKeys.length("eaves-size").optional(),
                Key.number("eaves-pitch", "°").atLeast(30).atMost(90).optional());
    }

    @Override
    public Outcome calculate(Arguments arguments, WindAnnex annex) {
        Sheet sheet = new Sheet(WindAnnex.EN_1991_1_4.symbols());
        sheet.given("h", Box.height(arguments, annex));
        Heading heading = Heading.values()[Integer.parseInt(arguments.text("direction")) / 90];
        if (arguments.text("surface").equals("walls")) {
            SiteKeys.refuseUnused(
                    arguments, "surface", "hip-pitch", "spans", "rise", "eaves", "eaves-size", "eaves-pitch");
            return walls(arguments, annex, sheet);
        }
        List<Problem> problems = new ArrayList<>();
        if (arguments.text("surface").equals("hipped")
                && hipsOverlap(arguments, heading)
                && !arguments.has("hip-pitch")) {
            heading = heading.isAlongX() ? Heading.PLUS_Y : Heading.PLUS_X;
            problems.add(Problem.warning("", TEXT.get("calc.ridge-turned", 90 * heading.ordinal())));
        }
        Hull hull = hull(arguments, heading);
        if (!RoofZones.isFlat(hull)) {
            SiteKeys.refuseUnused(arguments, "surface", "eaves", "eaves-size", "eaves-pitch");
        }
        Zoning zoning = RoofZones.of(annex, hull, eaves(arguments), heading, sheet);
        problems.addAll(zoning.problems());
        return new Outcome(sheet.trace(), List.of(), List.of(), List.of(), problems)
                .with(ZoneListing.coefficients("zones", TEXT.get("calc.zones"), zoning))
                .with(ZonePictures.plan(zoning.zones(), heading, Legend.COEFFICIENTS));
    }

    private static Outcome walls(Arguments arguments, WindAnnex annex, Sheet sheet) {
        WallZones walls = new WallZones(annex, Box.of(arguments, annex), Heading.PLUS_X, sheet);
        sheet.stated("e", sheet.value("e_w"), WindAnnex.EN_1991_1_4.clause("Figure 7.5"));
        Outcome outcome = Outcome.of(sheet.trace())
                .with(ZoneListing.coefficients("zones", TEXT.get("calc.zones"), walls.zoning()))
                .with(ZonePictures.elevation(walls, Legend.COEFFICIENTS));
        return walls.isTooSlenderAbove(0) ? outcome.with(Problem.warning("", TEXT.get("calc.slender"))) : outcome;
    }

    /** With equal pitches, the ridge runs along the longer side. */
    private static boolean hipsOverlap(Arguments arguments, Heading heading) {
        return heading.isAlongX()
                ? arguments.number("d") > arguments.number("b")
                : arguments.number("b") > arguments.number("d");
    }

    private static Hull hull(Arguments arguments, Heading heading) {
        Hull.Form form = arguments.choice("surface", Hull.Form.class);
        boolean spanned = form == Hull.Form.MULTISPAN || form == Hull.Form.SAWTOOTH;
        boolean barrel = form == Hull.Form.BARREL;
        Map.of("hip-pitch", form == Hull.Form.HIPPED, "spans", spanned, "rise", barrel, "pitch", !barrel)
                .forEach((key, used) -> {
                    if (!used) {
                        SiteKeys.refuseUnused(arguments, "surface", key);
                    }
                });
        double pitch =
                barrel || form == Hull.Form.FLAT ? arguments.optional("pitch").orElse(0) : arguments.number("pitch");
        if (form == Hull.Form.FLAT && Math.abs(pitch) >= 5) {
            throw new Refusal("pitch", TEXT.get("calc.not-flat", Quantity.of(pitch, "°")));
        }
        double width = arguments.number(heading.isAlongX() ? "d" : "b");
        double length = arguments.number(heading.isAlongX() ? "b" : "d");
        double rise = barrel ? arguments.number("rise") : 0;
        if (rise > arguments.number("h")) {
            throw new Refusal("rise", TEXT.get("calc.rise-above-top"));
        }
        boolean flat = !barrel && form != Hull.Form.SAWTOOTH && Math.abs(pitch) < 5 && !arguments.has("hip-pitch");
        // Only a barrel's zones and a sawtooth's upright sides depend on where the eaves are.
        return new Hull(
                "",
                Placement.ORIGIN,
                flat ? Hull.Form.FLAT : form,
                width,
                length,
                arguments.number("h") - rise,
                pitch,
                form == Hull.Form.SAWTOOTH ? 90 : pitch,
                arguments.optional("hip-pitch").orElse(pitch),
                spanned ? arguments.integer("spans") : 1,
                rise,
                0,
                0,
                false);
    }

    private static Eaves eaves(Arguments arguments) {
        Eaves.Type type = arguments.choice("eaves", Eaves.Type.class);
        if (type == Eaves.Type.MANSARD) {
            return new Eaves(type, arguments.number("eaves-size"), arguments.number("eaves-pitch"));
        }
        SiteKeys.refuseUnused(arguments, "eaves", "eaves-pitch");
        if (type == Eaves.Type.SHARP) {
            SiteKeys.refuseUnused(arguments, "eaves", "eaves-size");
            return Eaves.SHARP;
        }
        return new Eaves(type, arguments.number("eaves-size"), 0);
    }
}
