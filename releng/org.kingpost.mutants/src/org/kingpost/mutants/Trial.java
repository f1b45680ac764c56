package org.kingpost.mutants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tries the mutants of one class against the tests that reach them. */
final class Trial {
    enum Fate {
        KILLED,
        /** The units do not fit, so the equation cannot be made. */
        REFUSED,
        SURVIVED,
        UNREACHED,
        /** It survives the quick tests, and a reason is listed. */
        LISTED;

        boolean caught() {
            return this == KILLED || this == REFUSED;
        }
    }

    /** The work of the tests that a listed mutant meets, to show whether its entry is stale. */
    private static final long QUICK = 300_000;

    private final Suite suite;
    private final Class<?> type;
    private final Set<Suite.Test> killers = new LinkedHashSet<>();

    Trial(Suite suite, Class<?> type) {
        this.suite = suite;
        this.type = type;
    }

    /** Tries a mutant, but not against the versions of tests that it has met before. */
    Fate of(Mutant mutant, boolean listed, Set<String> met) throws Exception {
        List<Suite.Test> tests = new ArrayList<>(suite.reaching(mutant.probes(), listed ? QUICK : Long.MAX_VALUE));
        Fate alive = listed ? Fate.LISTED : tests.isEmpty() ? Fate.UNREACHED : Fate.SURVIVED;
        tests.removeIf(test -> met.contains(test.version()));
        if (tests.isEmpty()) {
            return alive;
        }
        Probes.restore();
        if (!mutant.change().apply()) {
            return Fate.REFUSED;
        }
        // A test that has killed in this class is likely to kill again.
        tests.sort(Comparator.comparingLong(test -> test.work() / (killers.contains(test) ? 20 : 1)));
        for (Suite.Test test : tests) {
            if (suite.fails(test)) {
                killers.add(test);
                return Fate.KILLED;
            }
        }
        return alive;
    }

    /** Restores the class, and makes sure that no test failed for what an earlier mutant left behind. */
    void end() throws Exception {
        Probes.restore();
        for (Suite.Test test : killers) {
            if (suite.fails(test)) {
                throw new IllegalStateException(test + " still fails after the mutants of " + type.getName()
                        + ". Keep cached results in a Memo, which is emptied before each test.");
            }
        }
    }
}
