package org.kingpost.mutants;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** The test methods, each with what it reaches and the work that it takes on the unchanged product. */
final class Suite {
    record Test(Class<?> type, Method method, String version, BitSet reached, long work) {
        @Override
        public String toString() {
            return type.getSimpleName() + "." + method.getName();
        }
    }

    /** What starting a test costs, in the units of {@link Probes#work}. */
    private static final long START = 20_000;

    private final Launcher launcher = LauncherFactory.openSession().getLauncher();
    private final List<Test> tests = new ArrayList<>();

    /** Runs the tests of a class, which must pass. */
    void add(Class<?> type) {
        List<Method> methods = Arrays.stream(type.getDeclaredMethods())
                .filter(method -> AnnotationSupport.isAnnotated(method, Testable.class))
                .sorted(Comparator.comparing(Method::getName))
                .toList();
        int code = Arrays.hashCode(RuleBundle.code(type, type.getName()).orElseThrow());
        for (Method method : methods) {
            Optional<Throwable> failure = run(type, method, Long.MAX_VALUE);
            if (failure.isPresent()) {
                throw new IllegalStateException(method + " fails without a mutant", failure.get());
            }
            String version = type.getName() + "." + method.getName() + " " + code;
            tests.add(new Test(type, method, version, Probes.reached(), Probes.end() + START));
        }
        tests.sort(Comparator.comparingLong(Test::work));
    }

    List<String> versions() {
        return tests.stream().map(Test::version).toList();
    }

    /** The quickest tests that hit one of the probes: as many as the work allows, and at least one. */
    List<Test> reaching(BitSet probes, long work) {
        List<Test> chosen = new ArrayList<>();
        long sum = 0;
        for (Test test : tests) {
            if (test.reached().intersects(probes) && (chosen.isEmpty() || sum + test.work() <= work)) {
                chosen.add(test);
                sum += test.work();
            }
        }
        return chosen;
    }

    /** A test that takes ten times its work fails too. */
    boolean fails(Test test) {
        return failure(test).isPresent();
    }

    Optional<Throwable> failure(Test test) {
        return run(test.type(), test.method(), 10 * test.work() + 100 * START);
    }

    private Optional<Throwable> run(Class<?> type, Method method, long limit) {
        List<Throwable> failures = new ArrayList<>();
        Thread.currentThread().setContextClassLoader(type.getClassLoader());
        Probes.begin(limit);
        try {
            launcher.execute(
                    LauncherDiscoveryRequestBuilder.request()
                            .selectors(DiscoverySelectors.selectMethod(type, method))
                            .enableImplicitConfigurationParameters(false)
                            .build(),
                    new TestExecutionListener() {
                        @Override
                        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                            if (result.getStatus() == TestExecutionResult.Status.FAILED) {
                                failures.add(result.getThrowable().orElseThrow());
                            }
                        }
                    });
        } catch (OutOfMemoryError e) {
            failures.add(e);
        } finally {
            Probes.end();
        }
        return failures.stream().findFirst();
    }
}
