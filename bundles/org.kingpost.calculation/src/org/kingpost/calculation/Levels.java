package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The order in which things that load one another are solved.
 *
 * @param fromTop nothing is loaded by anything of its own level or of a later one
 * @param ring those that load one another in a circle; neither they nor what lies below them are in a level
 */
record Levels(List<List<String>> fromTop, List<String> ring) {

    /** From the names of what each loads; a level keeps their order. */
    static Levels of(List<String> names, List<Set<String>> targets) {
        Map<String, Integer> indices = new HashMap<>();
        names.forEach(name -> indices.put(name, indices.size()));
        int[][] below = new int[names.size()][];
        int[] above = new int[names.size()];
        for (int i = 0; i < below.length; i++) {
            below[i] = targets.get(i).stream()
                    .filter(indices::containsKey)
                    .mapToInt(indices::get)
                    .toArray();
            for (int target : below[i]) {
                above[target]++;
            }
        }
        List<List<String>> levels = new ArrayList<>();
        int[] level =
                IntStream.range(0, above.length).filter(i -> above[i] == 0).toArray();
        while (level.length > 0) {
            levels.add(Arrays.stream(level).mapToObj(names::get).toList());
            IntStream.Builder next = IntStream.builder();
            for (int solved : level) {
                for (int target : below[solved]) {
                    if (--above[target] == 0) {
                        next.add(target);
                    }
                }
            }
            level = next.build().sorted().toArray();
        }
        return new Levels(
                levels, ring(below, above).stream().mapToObj(names::get).toList());
    }

    /** What is left once all that only lies below a ring is taken away. */
    private static BitSet ring(int[][] below, int[] above) {
        BitSet ring = new BitSet();
        IntStream.range(0, above.length).filter(i -> above[i] > 0).forEach(ring::set);
        for (int size = -1; size != ring.cardinality(); ) {
            size = ring.cardinality();
            for (int i : ring.stream().toArray()) {
                ring.set(i, Arrays.stream(below[i]).anyMatch(ring::get));
            }
        }
        return ring;
    }
}
