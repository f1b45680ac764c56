package org.kingpost.mutants;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One change to a rule.
 *
 * @param id the same from run to run, while the rule stays as it is
 * @param place its file and line
 * @param probes a test that hits none of these cannot notice the change
 * @param loaders the classes that must be initialised again for the change to act
 */
record Mutant(Kind kind, String id, String place, BitSet probes, List<Class<?>> loaders, Change change) {
    Mutant(Kind kind, String id, String place, BitSet probes, Change change) {
        this(kind, id, place, probes, List.of(), change);
    }

    /** Numbers the second and later mutants of the same identifier. */
    static List<Mutant> numbered(List<Mutant> mutants) {
        Map<String, Integer> seen = new HashMap<>();
        List<Mutant> numbered = new ArrayList<>();
        for (Mutant each : mutants) {
            int nth = seen.merge(each.id, 1, Integer::sum);
            String id = nth == 1 ? each.id : each.id + " #" + nth;
            numbered.add(new Mutant(each.kind, id, each.place, each.probes, each.loaders, each.change));
        }
        return numbered;
    }

    enum Kind {
        EQUATION,
        TABLE,
        JAVA,
        /** In Java, {@code <} for {@code <=} and the like, which only a value exactly at the limit can show. */
        BOUNDARY
    }

    @FunctionalInterface
    interface Change {
        /** Puts the change in place; false if the product refuses it, as it does an equation whose units do not fit. */
        boolean apply() throws Exception;
    }
}
