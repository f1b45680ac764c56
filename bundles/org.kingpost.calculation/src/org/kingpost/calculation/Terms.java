package org.kingpost.calculation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.combination.DesignBasis;

/**
 * What holds for every member of a run.
 *
 * @param order each load case's place in the project's list
 */
record Terms(Kinship kinship, Map<LoadCase, Integer> order, DesignBasis basis, String annex) {
    private static final Memory.Kind<Terms> KIND = new Memory.Kind<>();

    static Terms of(List<LoadCase> cases, DesignBasis basis, String annex, Memory memory) {
        Map<LoadCase, Integer> order = new HashMap<>();
        cases.forEach(loadCase -> order.put(loadCase, order.size()));
        return memory.of(KIND).same("", new Terms(new Kinship(cases), order, basis, annex));
    }
}
