package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;

/** What {@code kingpost analyse} makes of a workbook. */
final class Analysed {
    /** The deflection of {@link Workbook#cantilever}: P · l³ / (3 · EI) = 64 / 2200 m, in mm. */
    static final double TIP = 64000 / 2200.0;

    private Analysed() {}

    static JsonObject analyse(Path folder, Workbook workbook) {
        Call call = Call.of("analyse --json --no-shear-deformation", workbook.write(folder));
        assertThat(call.exit()).as(call.err()).isZero();
        return call.json().getAsJsonObject("loadCases").getAsJsonObject("LC 1");
    }

    static String refusal(Path folder, Workbook workbook) {
        Call call = Call.of("analyse", workbook.write(folder));
        assertThat(call.exit()).isEqualTo(2);
        return call.err();
    }

    static double[] six(JsonObject loadCase, String kind, String node) {
        return loadCase.getAsJsonObject(kind).getAsJsonArray(node).asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    static void assertReaction(JsonObject loadCase, String node, double... expected) {
        assertThat(six(loadCase, "reactions", node)).containsExactly(expected, within(1e-6));
    }
}
