package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Sizing;
import org.kingpost.calculation.Snapshot;
import org.kingpost.contributions.Progress;
import org.kingpost.exchange.Spreadsheets;

/** Long work tells how far it is, and leaves nothing behind when it is cancelled. */
class ProgressTest {
    private static final String BEAMS = """
<positions xsi:type='positions:TimberBeam' id='B' b='60' h='80' grade='C24' x1='0' y1='0' x2='4' y2='0' level='3'/>
<positions xsi:type='positions:TimberBeam' id='C' b='60' h='80' grade='C24' x1='0' y1='2' x2='5' y2='2' level='3'/>
<supports id='A' under='B' bearing='200'/>
<supports id='A2' under='C' bearing='200'/>
""";

    private static final Progress CANCELS_LATE = (task, done) -> {
        if (done > 0.6) {
            throw new CancellationException();
        }
    };

    @Test
    void sizingCountsItsRoundsAndPositions() {
        Map<String, Double> told = new ConcurrentHashMap<>();
        Snapshot snapshot = Snapshot.of(House.of(BEAMS));
        Sizing.of(snapshot, id -> true, (task, done) -> told.put(task.in(Locale.ENGLISH), done));

        assertThat(told).containsEntry("round 1, position 1 of 2", 0.5).containsEntry("round 1, position 2 of 2", 0.75);
        assertThatThrownBy(() -> Sizing.of(snapshot, id -> true, CANCELS_LATE))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aWorkbooksShareGrowsAndACancelledTableLeavesTheOlderFile(@TempDir Path folder) throws IOException {
        Results results = House.calculate(House.of(BEAMS));
        Set<String> tables = Spreadsheets.titles().keySet();
        List<Double> shares = new ArrayList<>();
        Path file = folder.resolve("tables");
        Spreadsheets.writeWorkbook(results, tables, Locale.ENGLISH, file, (task, done) -> shares.add(done));

        assertThat(shares).isSorted().hasSizeGreaterThan(tables.size()).allMatch(share -> share <= 1);

        Files.writeString(file, "older");
        assertThatThrownBy(() -> Spreadsheets.writeWorkbook(results, tables, Locale.ENGLISH, file, CANCELS_LATE))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> Spreadsheets.writeCsv(results, "checks", Locale.ENGLISH, file, CANCELS_LATE))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("older");
        assertThat(folder.toFile().list()).containsExactly("tables");
    }
}
