package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What one run leaves for the next: each piece of work, with all that it was made from. A piece is used again if its
 * inputs are equal. What was not made anew is the very same object, and so the comparisons after it cost next to nothing.
 * Neither inputs nor values may change once they are here. Safe on any thread.
 */
final class Memory {
    private final Map<Kind<?>, Shelf<?>> shelves = new ConcurrentHashMap<>();
    private volatile int run;

    /** Names one kind of work. */
    static final class Kind<T> {}

    /** An input that counts as equal only if it is the very same, since its own equality leaves something out. */
    record Very(Object input) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Very that && input == that.input;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(input);
        }
    }

    private static final class Entry<T> {
        private final List<?> inputs;
        private final T value;
        private final int run;

        Entry(List<?> inputs, T value, int run) {
            this.inputs = inputs;
            this.value = value;
            this.run = run;
        }
    }

    /** The pieces of one kind, by name. */
    final class Shelf<T> {
        private final Map<Object, Entry<T>> entries = new ConcurrentHashMap<>();

        /** The piece of this name if it was made from equal inputs, and else a new one. */
        T get(Object name, List<?> inputs, Supplier<T> work) {
            Entry<T> known = entries.get(name);
            T value = known != null && known.inputs.equals(inputs) ? known.value : work.get();
            entries.put(name, new Entry<>(inputs, value, run));
            return value;
        }

        /** The last value of this name if it equals this one, and else this one. */
        T same(Object name, T value) {
            return get(name, List.of(value), () -> value);
        }

        Optional<T> last(Object name) {
            Entry<T> known = entries.get(name);
            return known == null ? Optional.empty() : Optional.of(known.value);
        }

        void put(Object name, T value) {
            entries.put(name, new Entry<>(List.of(), value, run));
        }

        List<T> values() {
            return entries.values().stream().map(entry -> entry.value).toList();
        }

        /** A run that never came to this kind, as after an error, drops none of it. */
        private void dropUnused() {
            if (entries.values().stream().anyMatch(entry -> entry.run == run)) {
                entries.values().removeIf(entry -> entry.run != run);
            }
        }
    }

    @SuppressWarnings("unchecked")
    <T> Shelf<T> of(Kind<T> kind) {
        return (Shelf<T>) shelves.computeIfAbsent(kind, key -> new Shelf<T>());
    }

    /** Ends a run, and forgets what that had no use for. */
    void finish() {
        shelves.values().forEach(Shelf::dropUnused);
        run++;
    }

    /** The new list, with each element that equals the old one at its place being that one. */
    static <T> List<T> kept(List<T> old, List<T> now) {
        List<T> kept = new ArrayList<>(now);
        for (int i = 0; i < Math.min(old.size(), now.size()); i++) {
            if (Objects.equals(old.get(i), now.get(i))) {
                kept.set(i, old.get(i));
            }
        }
        return kept.equals(old) ? old : List.copyOf(kept);
    }
}
