package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Engine;
import org.kingpost.calculation.MemberResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Snapshot;
import org.kingpost.calculation.Status;

/** Times the engine in a warm process; releng/benchmark runs it. It holds results to each other, and times to nothing. */
class EngineBenchmark {
    private static final int RUNS = 5;

    private final Project apartments = House.example("apartments");

    @Test
    void tenTimesTheMembers() {
        Project estate = Estate.of(apartments, 10);
        House.calculate(estate);
        double[] ones = new double[3];
        double[] tens = new double[ones.length];
        for (int round = 0; round < ones.length; round++) {
            heap();
            ones[round] = median(RUNS, run -> House.calculate(apartments));
            heap();
            tens[round] = median(1, run -> House.calculate(estate));
        }
        print("ten times the apartments, time", median(tens), median(ones), "ms");
        print("ten times the apartments, memory", megabytes(estate), megabytes(apartments), "MB");
    }

    @Test
    void anEditOfOneFloor() {
        median(2 * RUNS, run -> House.calculate(apartments));
        Engine engine = new Engine();
        for (String edit : List.of("J4.pointLimit 0.6 0.5", "F1-screed.thickness 55 50", "F4-screed.thickness 55 50")) {
            String[] words = edit.split(" ");
            Results[] last = {null, engine.calculate(Snapshot.of(apartments))};
            IntConsumer change = run -> {
                Projects.set(apartments, words[0], words[1 + run % 2]);
                last[0] = last[1];
                last[1] = engine.calculate(Snapshot.of(apartments));
            };
            median(2 * RUNS, change);
            double time = median(RUNS, change);
            double whole = median(RUNS, run -> House.calculate(apartments));
            Set<MemberResult> kept = Collections.newSetFromMap(new IdentityHashMap<>());
            members(last[0]).forEach(kept::add);
            print(
                    words[0] + ", reaching "
                            + members(last[1])
                                    .filter(member -> !kept.contains(member))
                                    .count() + " of " + kept.size() + " members",
                    time,
                    whole,
                    "ms");
            assertThat(Everything.in(last[1])).isEqualTo(Everything.in(House.calculate(apartments)));
            Projects.set(apartments, words[0], words[2]);
        }
    }

    @Test
    void twentySpans() {
        double[] times = new double[2];
        for (int round = 0; round < 4; round++) {
            String spans = String.join("+", Collections.nCopies(round % 2 == 0 ? 5 : 20, "4"));
            times[round % 2] = median(
                    41, run -> assertThat(Call.of("calc beam grade=C24 b=100 h=240 g=1.2 q=2 --json spans=" + spans)
                                    .err())
                            .isEmpty());
        }
        print("a beam of 20 spans, against 5", times[1], times[0], "ms");
    }

    /** The frames that releng/benchmark-processes analyses. */
    @Test
    void workbooks() throws IOException {
        Path folder = Path.of(System.getProperty("kingpost.root"), ".build/workbooks");
        assertThat(Bays.of(10, 10, 8).write(Files.createDirectories(folder.resolve("block"))))
                .isNotEmptyFile();
        assertThat(Bays.of(2, 0, 1).write(Files.createDirectories(folder.resolve("five-members"))))
                .isNotEmptyFile();
    }

    private static Stream<MemberResult> members(Results results) {
        return results.positions().stream().flatMap(position -> position.solved().stream());
    }

    /** What its results hold on to. */
    private static double megabytes(Project project) {
        long before = heap();
        Results results = House.calculate(project);
        long held = heap() - before;
        assertThat(results.status()).isEqualTo(Status.PASSED);
        return held / 1e6;
    }

    private static long heap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static double median(int runs, IntConsumer work) {
        double[] times = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            work.accept(run);
            times[run] = (System.nanoTime() - start) / 1e6;
        }
        return median(times);
    }

    private static double median(double[] times) {
        Arrays.sort(times);
        return times[times.length / 2];
    }

    private static void print(String name, double value, double base, String unit) {
        System.out.printf(Locale.ROOT, "ratio: %-56s %5.2f  (%.0f / %.0f %s)%n", name, value / base, value, base, unit);
    }
}
