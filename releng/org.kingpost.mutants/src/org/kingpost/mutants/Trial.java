package org.kingpost.mutants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tries the mutants of one class or table against the tests that reach them. */
final class Trial {
    enum Fate {
        KILLED,
        /** The product does not load with it: an equation's units do not fit, or a table cannot be read. */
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
    private final String subject;
    private final Map<List<Object>, Boolean> fit = new HashMap<>();
    private final Set<Suite.Test> killers = new LinkedHashSet<>();

    Trial(Suite suite, String subject) {
        this.suite = suite;
        this.subject = subject;
    }

    /** Tries a mutant, but not against the versions of tests that it has met before. */
    Fate of(Mutant mutant, boolean listed, Set<String> met) throws Exception {
        long work = listed ? QUICK : Long.MAX_VALUE;
        List<Suite.Test> tests = new ArrayList<>(suite.reaching(mutant.probes(), work));
        Fate alive = listed ? Fate.LISTED : tests.isEmpty() ? Fate.UNREACHED : Fate.SURVIVED;
        tests.removeIf(test -> met.contains(test.version()));
        if (tests.isEmpty()) {
            return alive;
        }
        if (!apply(mutant)) {
            renewUnchanged(mutant);
            return Fate.REFUSED;
        }
        // A test that has killed in this class is likely to kill again.
        tests.sort(Comparator.comparingLong(test -> test.work() / (killers.contains(test) ? 20 : 1)));
        for (Suite.Test test : tests) {
            if (suite.fails(test)) {
                if (passesWithout(mutant, test) || failsWithOldConstants(mutant, test)) {
                    killers.add(test);
                    return Fate.KILLED;
                }
                apply(mutant);
            }
        }
        return alive;
    }

    private static boolean apply(Mutant mutant) throws Exception {
        Probes.restore();
        return mutant.change().apply() && Statics.renew(mutant.loaders());
    }

    /** A test might fail only because constants were made anew, and that is no kill. */
    private boolean passesWithout(Mutant mutant, Suite.Test test) throws ReflectiveOperationException {
        List<Object> key = List.of(mutant.loaders(), test.version());
        if (!mutant.loaders().isEmpty() && !fit.containsKey(key)) {
            renewUnchanged(mutant);
            fit.put(key, !suite.fails(test));
        }
        return fit.getOrDefault(key, true);
    }

    private boolean failsWithOldConstants(Mutant mutant, Suite.Test test) throws Exception {
        Probes.restore();
        return mutant.change().apply() && suite.fails(test);
    }

    private static void renewUnchanged(Mutant mutant) throws ReflectiveOperationException {
        Probes.restore();
        if (!Statics.renew(mutant.loaders())) {
            throw new IllegalStateException(mutant.loaders() + " cannot be initialised a second time");
        }
    }

    /** Restores the class, and makes sure that no test failed for what an earlier mutant left behind. */
    void end() throws Exception {
        Probes.restore();
        for (Suite.Test test : killers) {
            Optional<Throwable> failure = suite.failure(test);
            if (failure.isPresent()) {
                throw new IllegalStateException(
                        test + " still fails after the mutants of " + subject
                                + ". Keep cached results in a Memo, which is emptied before each test.",
                        failure.get());
            }
        }
    }
}
