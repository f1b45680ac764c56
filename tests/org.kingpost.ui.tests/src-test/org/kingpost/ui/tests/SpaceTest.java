package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.ui.internal.space.Camera;
import org.kingpost.calculation.ui.internal.space.Photograph;
import org.kingpost.calculation.ui.internal.space.Stage;
import org.kingpost.calculation.ui.internal.space.Staging;
import org.kingpost.calculation.ui.internal.space.Viewport;

/** The 3D picture. */
class SpaceTest extends InTheHouse {
    @Test
    void seenFromAboveTheRafterHidesThePurlinUnderIt() {
        Results results = window.session.results();
        Stage stage =
                new Staging(results, Staging.Mode.UTILISATION, List.of(), Double.POSITIVE_INFINITY).stage(List.of());
        Photograph picture = new Photograph(
                stage, new Camera(0, Math.PI / 2, 1, 0, 0), 900, 900, 1, new Photograph.Light(0, 0, 0, 0, 0), "");
        Member purlin = results.position("P2").orElseThrow().members().get(0);

        // The rafters stand 0.8 m apart, from the verge.
        assertThat(Stream.of(5.6, 6.0, 6.4).map(purlin::at).map(picture::place).map(at -> picture.memberAt(
                                (int) at.x(), (int) at.y())
                        .orElseThrow()
                        .position()))
                .containsExactly("R1", "P2", "R1");
        assertThat(picture.memberAt(2, 2)).isEmpty();
    }

    @Test
    void eachWayOfShowingItDrawsAnotherPicture() {
        Viewport viewport = (Viewport) window.find(Control.class, "space").getData();
        Set<Integer> pictures = new HashSet<>();
        for (int mode = 3; mode >= 0; mode--) {
            window.choose("space.mode", mode);
            pictures.add(Arrays.hashCode(viewport.photograph().orElseThrow().pixels()));
        }
        assertThat(pictures).hasSize(4);
    }
}
