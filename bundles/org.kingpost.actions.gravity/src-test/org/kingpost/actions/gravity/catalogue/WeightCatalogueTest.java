package org.kingpost.actions.gravity.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.kingpost.formula.Table;

class WeightCatalogueTest {
    @Test
    void searchTakesWordsOfBothLanguagesInAnySpelling() {
        assertThat(ids("Falzziegel interlocking")).contains("clay-tiles").doesNotContain("thatch");
        assertThat(ids("GIPSKARTON")).containsExactly("gypsum-board");
        assertThat(ids("dämmung"))
                .contains("mineral-wool")
                .isEqualTo(ids("daemmung"))
                .isEqualTo(ids("dammung"));
        assertThat(ids(" ")).hasSameSizeAs(WeightCatalogue.all());
    }

    @Test
    void identifiersAreUniqueAndSuccessorsExist() {
        assertThat(ids("")).doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z][a-z\\d.-]*"));
        assertThat(WeightCatalogue.all())
                .allMatch(entry -> entry.successor().isEmpty()
                        || WeightCatalogue.find(entry.successor()).isPresent());
    }

    @Test
    void anEntryNamesItsStandard() {
        assertThat(WeightCatalogue.find("steel").orElseThrow().source().reference())
                .isEqualTo("EN 1991-1-1 Tab. A.4");
    }

    /** A lost decimal comma is a factor of ten, and takes a weight outside the densities of its kind of material. */
    @Test
    void everyWeightIsPlausibleForItsGroup() {
        for (WeightEntry entry : WeightCatalogue.all()) {
            double[] limits = entry.needsThickness() ? unitWeights(entry.group()) : areaWeights(entry.group());
            assertThat(entry.weight().value()).as(entry.id()).isBetween(limits[0], limits[1]);
            assertThat(entry.lower())
                    .as(entry.id())
                    .isBetween(0.0, entry.weight().value());
        }
    }

    /** Stored projects name entries. If this fails, undo the change and add a successor under a later release. */
    @Test
    void releasedEntriesKeepTheirWeight() {
        List<String> columns = List.of("id", "group", "value", "unit", "lower", "thinnest", "adjustment", "change");
        String released = Table.beside(WeightCatalogue.class, "weights.csv").rows().stream()
                .filter(row -> row.text("since").equals("0.1"))
                .map(row -> columns.stream().map(row::text).collect(Collectors.joining(";")))
                .sorted()
                .collect(Collectors.joining("\n"));
        CRC32 checksum = new CRC32();
        checksum.update(released.getBytes(StandardCharsets.UTF_8));

        assertThat(checksum.getValue()).isEqualTo(444757881L);
    }

    private static double[] unitWeights(WeightGroup group) {
        return switch (group) {
            case TIMBER, LINING -> new double[] {3, 12.1};
            case INSULATION -> new double[] {0.3, 6.1};
            case FILL -> new double[] {0.9, 15};
            case METAL -> new double[] {26, 115};
            default -> new double[] {2.9, 30.1};
        };
    }

    private static double[] areaWeights(WeightGroup group) {
        return switch (group) {
            case ROOFING -> new double[] {0.007, 1};
            case PLASTER -> new double[] {0.15, 0.9};
            default -> new double[] {0.009, 0.08};
        };
    }

    private static List<String> ids(String query) {
        return WeightCatalogue.search(query).stream().map(WeightEntry::id).toList();
    }
}
