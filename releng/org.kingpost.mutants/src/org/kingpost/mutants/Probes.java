package org.kingpost.mutants;

import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Predicate;

/** What the {@link Agent} makes the product call: it notes what a test reaches, and puts mutated equations in place. */
public final class Probes {
    /** An equation's text, and the line that made it. */
    record Written(Object equation, String text, String className, int line, boolean constant, int probe) {}

    private static final boolean[] HIT = new boolean[200_000];
    private static final SortedMap<String, Integer> LINES = new TreeMap<>();
    private static final Map<Object, Written> EQUATIONS = new IdentityHashMap<>();
    private static final Map<Object, Map<?, ?>> MEMOS = new WeakHashMap<>();

    private static final Deque<Class<?>> LOADING = new ArrayDeque<>();
    private static final Map<Integer, Set<Class<?>>> LOADERS = new HashMap<>();
    private static final Map<String, String> TEXTS = new HashMap<>();

    /** The number of the Java mutant that runs; zero for none. */
    public static int active;

    private static Map<Object, Object> replaced = new IdentityHashMap<>();
    private static boolean surveying = true;
    private static int probes;
    private static long work;
    private static long limit = Long.MAX_VALUE;

    private Probes() {}

    /** Counts a call or a line. Work stands in for time, so that no result depends on the machine. */
    public static void work() {
        if (++work > limit) {
            throw new AssertionError("The mutant does not end");
        }
    }

    public static void line(int probe) {
        HIT[probe] = true;
        if (!LOADING.isEmpty()) {
            LOADERS.computeIfAbsent(probe, key -> new LinkedHashSet<>()).add(LOADING.peek());
        }
        work();
    }

    public static void loading(Class<?> type) {
        LOADING.push(type);
    }

    public static void loaded() {
        LOADING.pop();
    }

    /** A table's text, on its way to be read. */
    public static Optional<String> resource(Optional<String> text) {
        text.ifPresent(found -> line(probeOf(found)));
        return text.map(found -> TEXTS.getOrDefault(found, found));
    }

    /** A table's cell is read, or without a column its whole row. */
    public static void cell(String row, String column) {
        line(probeOf(row + " " + column));
    }

    public static synchronized void made(Object equation, String text) {
        if (surveying && !EQUATIONS.containsKey(equation)) {
            StackFrame site = caller(frame -> frame.getMethodName().equals("equation")
                    || frame.getClassName().startsWith("org.kingpost.formula."));
            boolean constant = site.getMethodName().equals("<clinit>");
            EQUATIONS.put(
                    equation,
                    new Written(equation, text, site.getClassName(), site.getLineNumber(), constant, probes++));
        }
    }

    public static synchronized Object expression(Object expression, Object equation) {
        Written written = EQUATIONS.get(equation);
        if (written != null) {
            HIT[written.probe()] = true;
        }
        return replaced.getOrDefault(equation, expression);
    }

    /** Notes a cache, to be emptied before each test. That of the parsed equations stays, as it holds no result. */
    public static synchronized void memo(Object memo) throws ReflectiveOperationException {
        if (!caller(frame -> frame.getClassName().endsWith(".Memo"))
                .getClassName()
                .endsWith(".Clause")) {
            Field known = memo.getClass().getDeclaredField("known");
            known.setAccessible(true);
            MEMOS.put(memo, (Map<?, ?>) known.get(memo));
        }
    }

    private static StackFrame caller(Predicate<StackFrame> passedOver) {
        return StackWalker.getInstance()
                .walk(frames -> frames.skip(2).dropWhile(passedOver).findFirst())
                .orElseThrow();
    }

    /** Line 0 stands for reading one of the class's static fields. */
    static int probeOf(String className, int line) {
        return probeOf(className + ":" + line);
    }

    static synchronized int probeOf(String name) {
        return LINES.computeIfAbsent(name, key -> probes++);
    }

    /** The classes whose initialisers hit a probe. */
    static List<Class<?>> loadersOf(int probe) {
        return List.copyOf(LOADERS.getOrDefault(probe, Set.of()));
    }

    /** The probes on the lines and the static fields of classes. */
    static synchronized BitSet usesOf(List<Class<?>> types) {
        BitSet uses = new BitSet();
        types.forEach(type -> LINES.subMap(type.getName() + ":", type.getName() + ";")
                .values()
                .forEach(uses::set));
        return uses;
    }

    static void replace(String table, String changed) {
        TEXTS.put(table, changed);
    }

    /** Ends the run on the unchanged product, and gives the equations that it has made. */
    static synchronized List<Written> surveyed() {
        surveying = false;
        return new ArrayList<>(EQUATIONS.values());
    }

    static synchronized void replace(Map<Object, Object> expressionByEquation) {
        replaced = new IdentityHashMap<>(expressionByEquation);
    }

    static synchronized void restore() throws IllegalAccessException {
        Statics.restore();
        TEXTS.clear();
        replace(Map.of());
        active = 0;
    }

    /** Forgets what was reached and what was cached, and allows so much work. */
    static synchronized void begin(long allowed) {
        MEMOS.values().forEach(Map::clear);
        Arrays.fill(HIT, 0, probes, false);
        work = 0;
        limit = allowed;
    }

    /** The work since the beginning. */
    static synchronized long end() {
        limit = Long.MAX_VALUE;
        return work;
    }

    static synchronized BitSet reached() {
        BitSet reached = new BitSet();
        for (int i = 0; i < probes; i++) {
            reached.set(i, HIT[i]);
        }
        return reached;
    }
}
