package org.kingpost.actions.wind.internal.calculators;

import java.util.List;
import java.util.stream.Stream;
import org.kingpost.actions.wind.WindAnnex;
import org.kingpost.actions.wind.internal.forces.EndEffect;
import org.kingpost.actions.wind.internal.forces.Sections;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;

/** The force on a post, a beam, a cable or a slender building in the open. */
public final class SectionCalculator implements WindCalculator {
    private enum Section {
        RECTANGLE("d", "r"),
        SHARP_EDGED("d", "row", "angle"),
        ROUND("k", "clearance"),
        CABLE("clearance");

        private final List<String> keys;

        Section(String... keys) {
            this.keys = List.of(keys);
        }
    }

    @Override
    public List<Key> keys() {
        return SiteKeys.after(
                Key.choice("section", Names.all(Section.class)),
                size("b"),
                size("d").optional(),
                SiteKeys.length("l"),
                SiteKeys.length("z"),
                Key.number("r", "mm").atLeast(0).orElse("0"),
                Key.integer("row").atLeast(1).atMost(11).optional(),
                Key.number("angle", "°").orElse("0"),
                Key.number("k", "mm")
                        .above(0)
                        .orNamed(Sections.surfaces().toArray(String[]::new))
                        .optional(),
                Key.number("clearance", "m").atLeast(0).optional(),
                EndEffectCalculator.ENDS,
                SiteKeys.STRUCTURAL_FACTOR.orElse("1"));
    }

    private static Key size(String name) {
        return Key.number(name, "mm").atLeast(1).atMost(500_000);
    }

    @Override
    public Outcome calculate(Arguments arguments, WindAnnex annex) {
        Section section = arguments.choice("section", Section.class);
        SiteKeys.refuseUnused(
                arguments,
                "section",
                Stream.of("d", "r", "row", "angle", "k", "clearance")
                        .filter(key -> !section.keys.contains(key))
                        .toArray(String[]::new));
        if (arguments.has("clearance") && arguments.number("clearance") < 1.5 * arguments.number("b") - 1e-9) {
            throw new Refusal("clearance", Messages.of(SectionCalculator.class).get("calc.near-surface"));
        }
        Outcome pressure = SiteKeys.pressure(arguments, annex, arguments.number("z"));
        Sheet sheet = Outcomes.sheet(pressure);
        for (String key : section.keys.contains("d") ? List.of("c_sd", "l", "b", "d") : List.of("c_sd", "l", "b")) {
            sheet.given(key, arguments.number(key));
        }
        new EndEffect(!section.keys.contains("d"), arguments.text("ends").equals("enclosed"), 1).enter(sheet);
        List<Problem> problems = force(section, arguments, annex, sheet);
        return Outcomes.after(pressure, sheet, problems);
    }

    private static List<Problem> force(Section section, Arguments arguments, WindAnnex annex, Sheet sheet) {
        if (section == Section.RECTANGLE) {
            return Sections.rectangle(sheet, arguments.number("r"));
        }
        if (SiteKeys.any(arguments, "row", "angle")) {
            return Sections.sharpEdged(sheet, annex, arguments.integer("row"), arguments.number("angle"));
        }
        if (section == Section.SHARP_EDGED) {
            Sections.sharpEdged(sheet);
        } else if (section == Section.CABLE) {
            Sections.strandedCable(sheet);
        } else {
            if (arguments.isNamed("k")) {
                Sections.roughness(sheet, arguments.text("k"));
            } else {
                sheet.given("k", arguments.number("k"));
            }
            Sections.cylinder(sheet);
        }
        return List.of();
    }
}
