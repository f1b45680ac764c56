package org.kingpost.actions.gravity.internal.imposed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.actions.gravity.internal.Fixtures.barrier;
import static org.kingpost.actions.gravity.internal.Fixtures.body;
import static org.kingpost.actions.gravity.internal.Fixtures.errors;
import static org.kingpost.actions.gravity.internal.Fixtures.floor;
import static org.kingpost.actions.gravity.internal.Fixtures.use;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.Loads;
import org.kingpost.actions.gravity.ImposedLoadAnnex;
import org.kingpost.actions.gravity.internal.Fixtures;
import org.kingpost.actions.gravity.internal.Surfaces;
import org.kingpost.actions.gravity.internal.de.GermanImposedLoads;
import org.kingpost.actions.gravity.internal.en.RecommendedImposedLoads;
import org.kingpost.actions.gravity.model.ImposedLoad;
import org.kingpost.actions.model.Shape;

/** Where imposed loads and barriers may stand, and what the engineer is told at the limits. */
class ImposedLimitsTest {
    private static final ImposedLoadAnnex DE = new GermanImposedLoads();

    private static Loads generate(ImposedLoadAnnex annex, Shape... shapes) {
        Loads.Builder loads = new Loads.Builder();
        ImposedLoadGenerator.generate(annex, List.of(shapes), loads);
        return loads.build();
    }

    private static String said(ImposedLoadAnnex annex, String use) {
        Loads loads = generate(annex, floor("id=F", use(use)));
        return loads.problems().stream()
                        .map(problem -> problem.in(Locale.ENGLISH))
                        .collect(Collectors.joining("\n"))
                + loads.derivations().stream()
                        .map(derivation -> Fixtures.words(derivation.outcome()))
                        .collect(Collectors.joining());
    }

    /** A barrier on a terrace that runs from −0.5 to 4.5 m in x, and from −1 to 6 m in y. */
    private static Loads terrace(String barrier) {
        return generate(
                DE,
                body(
                        "id=T form=flat width=4 length=5 eaves=3 eavesOverhang=0.5 gableOverhang=1",
                        use("category=z serves=a"),
                        barrier("height=1 " + barrier)));
    }

    /** 0.5 kN/m over 7 m and over 5 m. */
    @Test
    void aBarrierStandsOnTheEdgeOfTheOverhang() {
        assertThat(Fixtures.resultant(terrace("edge=right"), "RO_rail").force().x())
                .isCloseTo(3.5, within(1e-9));
        assertThat(Fixtures.resultant(terrace("edge=back"), "RO_rail").force().y())
                .isCloseTo(2.5, within(1e-9));
        assertThat(terrace("edge=back").lineLoads().get(0).start().y()).isEqualTo(6);
        assertThat(terrace("edge=front").lineLoads().get(0).start().y()).isEqualTo(-1);
    }

    @Test
    void aBarrierHasALengthAndIsFixedWithinItsFloor() {
        assertThat(errors(terrace("edge=back from=2 to=2"))).containsExactly("rail.from");
        assertThat(errors(terrace("edge=back to=5.1"))).containsExactly("rail.to");
        assertThat(errors(
                        generate(DE, floor("id=F width=1", use("category=a3"), barrier("edge=left height=1 lever=1")))))
                .isEmpty();
        assertThat(errors(generate(
                        DE,
                        body(
                                "id=T form=flat width=0.5 length=5 eaves=3 eavesOverhang=0.25",
                                use("category=a3"),
                                barrier("edge=left height=1 lever=1")))))
                .isEmpty();
    }

    @Test
    void aBarriersWeightLiesOnTheEdge() {
        assertThat(terrace("edge=back weight=0.3").lineLoads())
                .filteredOn(load -> load.loadCase().equals(LoadCase.WEIGHT))
                .extracting(load -> load.start().y())
                .containsExactly(6.0);
        assertThat(terrace("edge=back weight=0").loadCases()).doesNotContain(LoadCase.WEIGHT);
    }

    /** Table 6.1DE has no Q_k for A2. 0.5 kN on 50 by 50 mm are 200 kN/m². */
    @Test
    void aPointLoadIsTakenOnlyWhereThereIsOne() {
        Loads none = generate(DE, floor("id=F", use("category=a2")));
        Loads small = generate(DE, floor("id=F", use("category=a2 pointLoad=0.5")));

        assertThat(none.roamingLoads()).isEmpty();
        assertThat(none.derivations().get(0).outcome().trace().find("p_Q")).isEmpty();
        assertThat(small.derivations().get(0).outcome().trace().value("p_Q")).isCloseTo(200, within(1e-9));
    }

    @Test
    void aLoadThatNoTableHasMayBeSmall() {
        assertThat(errors(generate(DE, floor("id=F", use("category=f load=0.5 pointLoad=0.5")))))
                .isEmpty();
    }

    @Test
    void fieldsAreStoreysFromTwoMetresApart() {
        DoubleFunction<Loads> upTo = top -> generate(
                DE,
                floor("id=F1 level=3", use("category=a3 reduction=storeys storeys=3")),
                floor("id=F2 level=6", use("category=a3")),
                floor("id=F3 level=" + top, use("category=a3")));

        assertThat(errors(upTo.apply(8))).isEmpty();
        assertThat(errors(upTo.apply(7.9))).containsExactly("use.storeys");
    }

    /** 6.3.1.2(8). */
    @Test
    void theLimitsOfAnAllowanceForPartitionsAreNamed() {
        ImposedLoadAnnex recommended = new RecommendedImposedLoads();

        assertThat(said(DE, "category=a3 partitions=3.1")).contains("more than 3 kN/m along the joists");
        assertThat(said(DE, "category=b3 partitions=3")).contains("imposed load of 5 kN/m² on");
        assertThat(said(recommended, "category=a3 partitions=1")).contains("holds only for floors that spread");
        assertThat(said(recommended, "category=a3 partitions=1 partitionsAcrossJoists=true"))
                .doesNotContain("holds only for floors that spread");
    }

    @Test
    void stairsSayWhatTheyMayServe() {
        assertThat(said(DE, "category=t1")).contains("Set serves");
        assertThat(said(DE, "category=t1 serves=c")).contains("serves only");
    }

    @Test
    void aLoadCaseIsCalledAfterItsShape() {
        assertThat(generate(DE, floor("id=F1 name=Loft", use("category=a1")), floor("id=F2", use("category=a1")))
                        .loadCases())
                .extracting(loadCase -> loadCase.title().in(Locale.ENGLISH))
                .containsExactly("Imposed load on Loft", "Imposed load on F2");
    }

    @Test
    void aUseOnAShapeThatTakesNoneIsRefusedAtItsPlace() {
        Loads.Builder loads = new Loads.Builder();
        Surfaces.refuseMisplaced(floor("id=F", use("category=a1")), ImposedLoad.class, loads);

        assertThat(errors(loads.build())).containsExactly("use.");
    }
}
