package org.kingpost.actions.wind.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.actions.wind.internal.Sites.NEW;
import static org.kingpost.actions.wind.internal.Sites.body;
import static org.kingpost.actions.wind.internal.Sites.even;
import static org.kingpost.actions.wind.internal.Sites.loads;
import static org.kingpost.actions.wind.internal.Sites.on;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Loads;
import org.kingpost.actions.model.Body;
import org.kingpost.actions.wind.model.Cladding;
import org.kingpost.actions.wind.model.FlatRoofEdge;
import org.kingpost.actions.wind.model.Signboard;
import org.kingpost.actions.wind.model.WindOpening;
import org.kingpost.actions.wind.model.WindResponse;
import org.kingpost.contributions.Listing;

/** What the report and the editors show of the wind on a hall. q_p is 0.80 kN/m². */
class WindAccountTest {
    /** In wind toward +x, h/d = 1: Table NA.1 has D = +0.8/+1.0 and E = −0.5. */
    private static Body hall() {
        return body("flat", 10, 20, 10, 0);
    }

    private static List<Listing> listings(Loads loads, String id) {
        return loads.derivations().stream()
                .flatMap(derivation -> derivation.outcome().listings().stream())
                .filter(listing -> listing.id().equals(id))
                .toList();
    }

    private static List<String> chapters(Loads loads) {
        return loads.derivations().stream()
                .map(derivation -> derivation.title().in(Locale.ENGLISH))
                .toList();
    }

    private static String said(Loads loads) {
        return loads.problems().stream()
                .map(problem -> problem.in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }

    private static WindOpening door(Body body, String state) {
        WindOpening door = on(body, NEW.createWindOpening());
        door.setFace("left");
        door.setWidth(2.0);
        door.setHeight(2.0);
        door.setState(state);
        return door;
    }

    @Test
    void zonesAndWholeForcesAreListed() {
        Loads loads = loads(even(), hall());
        List<Object> windward = listings(loads, "walls").get(0).rows().stream()
                .filter(row -> row.get(0).equals("D"))
                .findFirst()
                .orElseThrow();
        List<List<Object>> forces = listings(loads, "forces").get(0).rows();

        assertThat(windward.subList(3, 5)).containsExactly(List.of(0.8), List.of(1.0));
        assertThat(forces).hasSameSizeAs(loads.loadCases());
        assertThat((Double) forces.get(0).get(2)).isCloseTo(1.3 * 0.8 * 200, within(1e-9));
        assertThat(listings(loads, "overhangs")).isEmpty();
        assertThat(listings(loads, "parapets")).isEmpty();
        assertThat(said(loads)).contains("Internal pressure is left out").doesNotContain("torsion", "open roof");
    }

    @Test
    void aParapetIsListedAsASolidWall() {
        Body hall = body("flat", 10, 20, 9, 0);
        FlatRoofEdge edge = on(hall, NEW.createFlatRoofEdge());
        edge.setType("parapet");
        edge.setHeight(1.0);
        Loads loads = loads(even(), hall);

        assertThat(listings(loads, "parapets")).hasSize(4);
        assertThat(loads.derivations().get(1).outcome().trace().value("φ")).isEqualTo(1);
    }

    /** Table 7.2 at r/h = 0.1: F is −0.7. */
    @Test
    void curvedEavesRelieveTheRoof() {
        Body hall = hall();
        FlatRoofEdge edge = on(hall, NEW.createFlatRoofEdge());
        edge.setType("curved");
        edge.setRadius(1.0);

        assertThat(Sites.pressure(loads(even(), hall), "W1", "roof", 0.1, 0.1)).isCloseTo(-0.7 * 0.8, within(1e-9));
    }

    @Test
    void onlyATurnedShapeNamesTheWindInItsOwnAxes() {
        Body hall = hall();
        assertThat(chapters(loads(even(), hall))).contains("Wind toward +x (body)");

        hall.setTurn(90.0);
        assertThat(chapters(loads(even(), hall)))
                .contains("Wind toward +x, taken as -y in the shape's own axes (body)");
    }

    @Test
    void theNoteOnInternalPressureFollowsTheDoors() {
        Body hall = hall();
        WindOpening door = door(hall, "accidental");
        assertThat(said(loads(even(), hall))).contains("only in the accidental action");

        door.setState("open");
        assertThat(said(loads(even(), hall))).doesNotContain("Internal pressure");
    }

    @Test
    void thePressureBelongsToTheWindAndTheZonesToTheShapesConditions() {
        Body hall = hall();
        Cladding cladding = on(hall, NEW.createCladding());
        cladding.setSurface("walls");
        cladding.setSkins("stiff-outer");
        cladding.setGap(40.0);
        Loads loads = loads(even(), hall);

        assertThat(loads.derivations().get(0).elements()).containsExactly("body", "wind");
        assertThat(loads.derivations().get(1).elements()).containsExactly("body", "wind", "c1");
        assertThat(chapters(loads)).contains("Skins of the walls (body)");
        assertThat(said(loads)).contains("only if the cavity is below 100 mm");
    }

    @Test
    void aBoardOpensOnItsForceAndNotOnThePressure() {
        Signboard board = NEW.createSignboard();
        board.setId("board");
        board.setWidth(2.0);
        board.setHeight(2.0);
        board.setClearance(2.0);

        assertThat(loads(even(), board).derivations())
                .extracting(derivation -> derivation.elements().get(0))
                .startsWith("wind", "board");
    }

    /** (NA.B.2) in zone 2: 1.7 · 0.39. */
    @Test
    void aSiteWithoutShapesShowsItsPressureAtTenMetres() {
        assertThat(loads(Sites.zone(2)).derivations().get(0).outcome().trace().value("q_p"))
                .isCloseTo(0.663, within(1e-9));
    }

    @Test
    void anOpenRoofHasNoTorsionCasesOfItsOwn() {
        Body canopy = body("flat", 4, 6, 3, 0);
        canopy.setOpen(true);
        WindResponse response = on(canopy, NEW.createWindResponse());
        assertThat(Sites.errors(loads(even(), canopy))).isEmpty();

        response.setTorsion(true);
        assertThat(Sites.errors(loads(even(), canopy))).contains("7.3(6)");
    }
}
