package org.kingpost.ui.tests;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Looks at the UI thread's stack about every millisecond, and notes each calculation that the window makes there. */
final class Lookout {
    private static final Pattern WINDOW = Pattern.compile("org\\.kingpost\\.(workbench|.*\\.ui)\\..*");
    private static final String TESTS = Lookout.class.getPackageName();

    /** The engine, the solver, the search for combinations, traces, diagrams, schedules, the 3D scene and the chains of reasons. */
    private static final Pattern CALCULATING = Pattern.compile(
            "org\\.kingpost\\.("
                    + "analysis\\..*|formula\\.Sheet\\..*|contributions\\.Calculation\\.run"
                    + "|actions\\.combination\\.(Scheme|DesignBasis|BasisTables|RowSearch).*"
                    + "|calculation\\.(Engine\\.(calculate|run)|Run\\.|Sizing\\.of|Schedules\\.).*"
                    + "|calculation\\.members\\.(Beam\\.(effect|reaction|has)|Verdict\\.(lambda|rivals|reason)).*"
                    + "|calculation\\.figures\\.(Diagram|FrameDiagrams|MemberTables|SystemSketch)\\..*"
                    + "|calculation\\.ui\\.internal\\.space\\.Staging\\.stage"
                    + "|workbench\\.internal\\.why\\.(LoadChain|SeatChain|GeneratedLoads)\\.(?!lambda|<clinit>|columns|name|beam|isOwnWeight).*)");

    private final Thread ui = Thread.currentThread();
    /** Making a reason or reading the basis is no calculation, and is over sooner than this many looks. */
    private static final int LOOKS = 10;

    private final Set<String> seen = ConcurrentHashMap.newKeySet();
    private final Map<StackTraceElement, Integer> byCaller = new ConcurrentHashMap<>();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    /** Starts looking. Call it on the UI thread. */
    Lookout() {
        clock.scheduleWithFixedDelay(this::look, 0, 1, TimeUnit.MILLISECONDS);
    }

    /** For each calculation so far, what it was and who called it. */
    Set<String> seen() {
        return Set.copyOf(seen);
    }

    /** The places in the window's code that were seen calculating again and again. */
    List<StackTraceElement> busy() {
        return byCaller.keySet().stream()
                .filter(caller -> byCaller.get(caller) >= LOOKS)
                .toList();
    }

    Set<String> stop() {
        clock.shutdown();
        return seen();
    }

    /** A test may calculate for itself, so the innermost caller that is not a part of the engine decides. */
    private void look() {
        String calculating = "";
        for (StackTraceElement frame : ui.getStackTrace()) {
            String type = frame.getClassName();
            if (type.startsWith(TESTS)) {
                return;
            }
            if (type.startsWith("org.kingpost.") && !type.contains("$$Lambda")) {
                if (CALCULATING.matcher(type + "." + frame.getMethodName()).matches()) {
                    calculating = frame.toString();
                } else if (!calculating.isEmpty() && WINDOW.matcher(type).matches()) {
                    seen.add(calculating + " from " + frame);
                    byCaller.merge(frame, 1, Integer::sum);
                    return;
                }
            }
        }
    }
}
