package org.kingpost.actions.snow.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kingpost.actions.Action;
import org.kingpost.actions.Category;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.snow.internal.roof.Cut;
import org.kingpost.actions.snow.internal.roof.Detail;
import org.kingpost.actions.snow.internal.roof.Eave;
import org.kingpost.actions.snow.internal.roof.Patch;
import org.kingpost.actions.snow.internal.roof.RoofSnow;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;
import org.kingpost.formula.Unit;

/** How the snow on one roof came about, with its tables and drawings. */
record RoofAccount(RoofSnow roof, List<LoadCase> cases) {
    private static final Messages TEXT = Messages.of(RoofAccount.class);

    /**
     * The roof's derivation, then one for each of its conditions.
     *
     * @param snow the identifier of the site's snow
     * @param alsoAt further elements that show the roof's derivation
     */
    List<Derivation> derivations(String snow, List<String> alsoAt) {
        Hull hull = roof.hull();
        Action action = cases.get(0).action();
        RoofDrawings drawings = new RoofDrawings(roof, cases);
        Outcome whole = roof.outcome().with(zones()).with(drawings.section(Cut.across(hull)));
        if (!roof.eaves().isEmpty()) {
            whole = whole.with(eaves());
        }
        if (hull.form() == Hull.Form.HIPPED || !roof.obstacles().isEmpty()) {
            whole = whole.with(drawings.plan());
        }
        List<String> elements = new ArrayList<>(List.of(hull.id(), snow));
        elements.addAll(alsoAt);
        List<Derivation> all = new ArrayList<>();
        all.add(new Derivation(List.copyOf(elements), TEXT.get("title.roof", action.title(), hull.id()), whole));
        for (Detail detail : roof.details()) {
            Outcome outcome = detail.outcome();
            for (Cut cut : detail.cuts()) {
                outcome = outcome.with(drawings.section(cut));
            }
            Text title = detail.element().equals(hull.id())
                    ? TEXT.get("title.roof", detail.title(), hull.id())
                    : TEXT.get("title.detail", detail.title(), detail.element());
            all.add(new Derivation(
                    List.of(detail.element(), snow),
                    action.category() == Category.ACCIDENTAL_SNOW ? TEXT.get("title.exceptional", title) : title,
                    outcome));
        }
        return all;
    }

    private Listing zones() {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            String id = cases.get(i).id();
            Map<Text, List<Patch>> zones = new LinkedHashMap<>();
            for (Patch patch : roof.arrangements().inCase(i + 1).patches()) {
                zones.computeIfAbsent(patch.label(), label -> new ArrayList<>()).add(patch);
            }
            zones.forEach((label, patches) -> rows.add(List.of(
                    id,
                    label,
                    patches.stream().mapToDouble(patch -> patch.area().area()).sum(),
                    patches.stream()
                            .mapToDouble(patch -> patch.area().least(patch.load()::at))
                            .min()
                            .orElseThrow(),
                    patches.stream()
                            .mapToDouble(patch -> patch.area().most(patch.load()::at))
                            .max()
                            .orElseThrow(),
                    patches.stream()
                            .mapToDouble(patch -> patch.area().integrate(patch.load()::at))
                            .sum())));
        }
        List<Listing.Column> columns = List.of(
                column("zones", "case", ""),
                column("zones", "zone", ""),
                column("zones", "area", "m²"),
                column("zones", "least", "kN/m²"),
                column("zones", "greatest", "kN/m²"),
                column("zones", "total", "kN"));
        return new Listing("zones", TEXT.get("zones"), columns, List.copyOf(rows));
    }

    private Listing eaves() {
        List<List<Object>> rows = new ArrayList<>();
        for (Eave eave : roof.eaves()) {
            double length = eave.face()
                    .at(eave.end())
                    .minus(eave.face().at(eave.start()))
                    .length();
            rows.add(List.of(eave.side().title(), length, eave.load()));
        }
        List<Listing.Column> columns =
                List.of(column("eaves", "side", ""), column("eaves", "length", "m"), column("eaves", "load", "kN/m"));
        return new Listing("eaves", TEXT.get("eaves"), columns, List.copyOf(rows));
    }

    private static Listing.Column column(String listing, String id, String unit) {
        return new Listing.Column(id, TEXT.get(listing + "." + id), Unit.of(unit));
    }
}
