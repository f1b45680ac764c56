package org.kingpost.actions.gravity.internal.permanent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.actions.gravity.internal.Fixtures.HOUSE;
import static org.kingpost.actions.gravity.internal.Fixtures.body;
import static org.kingpost.actions.gravity.internal.Fixtures.buildUp;
import static org.kingpost.actions.gravity.internal.Fixtures.down;
import static org.kingpost.actions.gravity.internal.Fixtures.errors;
import static org.kingpost.actions.gravity.internal.Fixtures.floor;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.Loads;
import org.kingpost.actions.Scene;
import org.kingpost.actions.gravity.internal.Fixtures;
import org.kingpost.actions.model.ActionsFactory;
import org.kingpost.actions.model.Shape;
import org.kingpost.formula.Trace;

class BuildUpLoadsTest {
    private static final double SLOPE = 1 / Math.cos(Math.toRadians(35));

    @Test
    void insulationAndLiningEndAtTheWalls() {
        Loads loads = generate(body(
                HOUSE,
                buildUp(
                        "id=roof",
                        "entry=clay-tiles",
                        "entry=softwood thickness=30 width=50 spacing=0.75",
                        "entry=underlay",
                        "entry=mineral-wool thickness=200",
                        "entry=gypsum-board thickness=12.5")));

        // Outside: 0.55 + 5 · 0.03 · 0.05 / 0.75 + 0.02 = 0.58 on 10 · 12 m². Inside: 0.20 + 0.1125 on 9 · 12 m².
        assertThat(down(loads, "G")).isCloseTo((0.58 * 120 + 0.3125 * 108) * SLOPE, within(1e-9));
        assertThat(loads.loadCases()).containsExactly(LoadCase.WEIGHT);
        assertThat(errors(loads)).isEmpty();
        assertThat(loads.derivations().get(0).elements())
                .containsExactly("roof", "house", "L1", "L2", "L3", "L4", "L5");
        assertThat(Fixtures.words(loads.derivations().get(0).outcome()))
                .contains("0.893", "0,580")
                .doesNotContainPattern("![a-z.-]+!");
    }

    @Test
    void aLayerSaysWhetherItLiesOnTheOverhang() {
        Loads loads = generate(body(
                HOUSE, buildUp("id=roof", "entry=mineral-wool thickness=100 overhang=yes", "weight=0.3 overhang=no")));

        assertThat(down(loads, "G")).isCloseTo((0.1 * 120 + 0.3 * 108) * SLOPE, within(1e-9));
    }

    @Test
    void whatLiesAboveTheLowerWeightIsSurplus() {
        Loads loads = generate(floor(
                "id=F",
                buildUp("id=B", "weight=0.5 lower=0.2", "unitWeight=10 thickness=20", "entry=gravel thickness=50")));

        // On 20 m²: 0.2 + 0.2 stay. 0.3 may be missing, and so may 1.0 of loose gravel.
        assertThat(down(loads, "G")).isCloseTo(8, within(1e-9));
        assertThat(down(loads, "G+")).isCloseTo(26, within(1e-9));
    }

    @Test
    void wallsWeighWithTheirGables() {
        Loads loads = generate(body(
                HOUSE + " carried=all", buildUp("id=roof", "weight=0"), buildUp("id=walls on=walls", "weight=0.5")));

        double gable = 9 * 4.5 * Math.tan(Math.toRadians(35)) / 2;
        assertThat(down(loads, "G")).isCloseTo(0.5 * (42 * 5.6 + 2 * gable), within(1e-9));
        assertThat(errors(loads)).isEmpty();
    }

    @Test
    void slopesMayDiffer() {
        Loads loads = generate(
                body(HOUSE, buildUp("id=A faces=left", "weight=1"), buildUp("id=B faces=right", "weight=0.5")));

        // Each slope has 60 m² in plan, with its centre at x = 2 and x = 7.
        assertThat(Fixtures.resultant(loads, "G").moment().y()).isCloseTo((60 * 2 + 30 * 7) * SLOPE, within(1e-9));
    }

    @Test
    void aCarriedFaceNeedsABuildUp() {
        assertThat(errors(generate(body(HOUSE)))).containsExactly("house.carried");
        assertThat(errors(generate(floor("id=F")))).containsExactly("F.carried");
        assertThat(errors(generate(body(HOUSE, buildUp("id=A faces=left", "weight=1")))))
                .containsExactly("house.carried");
        assertThat(errors(generate(body(HOUSE + " carried=all", buildUp("id=A", "weight=1")))))
                .containsExactly("house.carried");
        assertThat(generate(body(HOUSE + " carried=none")).problems()).isEmpty();
    }

    @Test
    void aBuildUpThatCannotLieWhereItIsPutIsRefused() {
        assertThat(errors(generate(floor("id=F carried=none", buildUp("id=B on=walls", "weight=1")))))
                .containsExactly("B.on");
        assertThat(errors(generate(body(HOUSE + " carried=none", buildUp("id=B faces=front", "weight=1")))))
                .containsExactly("B.faces");
        assertThat(errors(generate(floor("id=F", buildUp("id=A", "weight=1"), buildUp("id=B", "weight=1")))))
                .containsExactly("B.faces");
        assertThat(errors(generate(floor("id=F", buildUp("id=B"))))).containsExactly("B.layers");
    }

    @Test
    void aLayerThatIsIncompleteOrContradictoryIsRefusedAtItsField() {
        Map<String, String> fields = Map.ofEntries(
                Map.entry("", "entry"),
                Map.entry("entry=clay-tile", "entry"),
                Map.entry("entry=thatch weight=1", "entry"),
                Map.entry("entry=softwood", "thickness"),
                Map.entry("entry=thatch thickness=300", "thickness"),
                Map.entry("entry=wood-wool-board-thick thickness=100", "thickness"),
                Map.entry("entry=softwood thickness=30 width=50", "spacing"),
                Map.entry("entry=softwood thickness=30 width=900 spacing=0.8", "width"),
                Map.entry("weight=1 width=50 spacing=0.8", "spacing"),
                Map.entry("entry=masonry-1.8 thickness=240 adjustment=thin-bed", "adjustment"),
                Map.entry("entry=thatch lower=0.8", "lower"),
                Map.entry("entry=thatch overhang=no", "overhang"));
        fields.forEach((layer, field) -> {
            Loads loads = generate(floor("id=F", buildUp("id=B", layer)));
            assertThat(errors(loads)).as(layer).containsExactly("L1." + field);
            assertThat(loads.problems().get(0).in(Locale.GERMAN)).doesNotContain("!");
            assertThat(loads.areaLoads()).isEmpty();
        });
    }

    @Test
    void oneBadShapeDoesNotHideAnother() {
        Loads loads =
                generate(floor("id=F1", buildUp("id=A", "entry=nothing")), floor("id=F2", buildUp("id=B", "weight=1")));

        assertThat(down(loads, "G")).isCloseTo(20, within(1e-9));
    }

    @Test
    void loadsTileEveryRoofWithoutGapOrOverlap() {
        Random random = new Random(11);
        for (int i = 0; i < 120; i++) {
            String form = List.of("flat", "monopitch", "duopitch", "hipped", "multispan", "sawtooth")
                    .get(i % 6);
            double pitch = form.equals("flat") ? 0 : 5 + 50 * random.nextDouble();
            double width = 4 + 6 * random.nextDouble();
            double length = 10 + 10 * random.nextDouble();
            double eaves = form.equals("sawtooth") ? 0 : random.nextDouble();
            double gable = random.nextDouble();
            String values = "id=B eaves=6 spans=3 form=" + form + " pitch=" + pitch + " width=" + width + " length="
                    + length + " eavesOverhang=" + eaves + " gableOverhang=" + gable + " turn="
                    + 360 * random.nextDouble();
            Loads loads = generate(body(values, buildUp("id=R", "weight=0.5 lower=0.4", "weight=0.25 overhang=no")));

            double stretch = 1 / Math.cos(Math.toRadians(pitch));
            double whole = (width + 2 * eaves) * (length + 2 * gable) * stretch;
            assertThat(down(loads, "G"))
                    .as(values)
                    .isCloseTo(0.4 * whole + 0.25 * width * length * stretch, within(1e-8));
            assertThat(down(loads, "G+")).as(values).isCloseTo(0.1 * whole, within(1e-8));
        }
    }

    /** 0.55 kN/m² of tiles on the whole plan, and 0.2 kN/m² of wool on 4 by 5 m. */
    @Test
    void eitherOverhangAloneIsLeftBareOfInsulation() {
        assertThat(down(tiled("gableOverhang=0.5"), "G")).isCloseTo(0.55 * 24 + 0.2 * 20, within(1e-9));
        assertThat(down(tiled("eavesOverhang=0.5"), "G")).isCloseTo(0.55 * 25 + 0.2 * 20, within(1e-9));
        assertThat(tiled("").derivations().get(0).outcome().trace().find("g_k_o"))
                .isEmpty();
    }

    @Test
    void aLayerShowsNoCountAndNoLowerValueUnlessItHasOne() {
        Trace trace = tiled("").derivations().get(0).outcome().trace();

        assertThat(trace.find("n_l")).isEmpty();
        assertThat(trace.find("g_1_inf")).isEmpty();
    }

    /** 5 kN/m³ · 20 mm on 20 m². */
    @Test
    void boardsMayLieEdgeToEdge() {
        assertThat(down(
                        generate(
                                floor("id=F", buildUp("id=deck", "entry=softwood thickness=20 width=500 spacing=0.5"))),
                        "G"))
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void aMissingWeightIsToldFromASecondOne() {
        assertThat(refusal()).contains("no layers");
        assertThat(refusal("count=1")).contains("no weight");
        assertThat(refusal("weight=1 entry=thatch")).contains("more than one");
    }

    @Test
    void aBuildUpHasAtMostTwentyLayers() {
        assertThat(refusal(Collections.nCopies(21, "weight=1").toArray(String[]::new)))
                .contains("at most 20 layers");
    }

    private static String refusal(String... layers) {
        return generate(floor("id=F", buildUp("id=deck", layers)))
                .problems()
                .get(0)
                .in(Locale.ENGLISH);
    }

    private static Loads tiled(String overhang) {
        return generate(body(
                "id=B form=flat width=4 length=5 eaves=3 " + overhang,
                buildUp("id=roof", "entry=clay-tiles", "entry=mineral-wool thickness=200")));
    }

    private static Loads generate(Shape... shapes) {
        Loads.Builder loads = new Loads.Builder();
        new WeightGenerator().generate(new Scene("de", ActionsFactory.eINSTANCE.createSite(), List.of(shapes)), loads);
        return loads.build();
    }
}
