package org.kingpost.mutants;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;

/**
 * Runs the static initialisers of classes again, so that a mutant reaches their constants, and undoes that. The
 * {@link Agent} has copied each initialiser into a method.
 */
final class Statics {
    static final String INITIALISER = "$initialise";

    private record Saved(Field field, Object owner, Object value) {}

    private static final Deque<Saved> SAVED = new ArrayDeque<>();

    private Statics() {}

    /** False if a class cannot be initialised with the mutant. */
    static boolean renew(Collection<Class<?>> types) throws ReflectiveOperationException {
        Probes.begin(100_000_000);
        try {
            for (Class<?> type : types) {
                renew(type);
            }
            return true;
        } catch (InvocationTargetException e) {
            return false;
        } finally {
            Probes.end();
        }
    }

    private static void renew(Class<?> type) throws ReflectiveOperationException {
        Deque<Saved> before = save(type, null);
        Method initialiser = type.getDeclaredMethod(INITIALISER);
        initialiser.setAccessible(true);
        initialiser.invoke(null);
        // An enum's constants keep their identity, and take the new ones' values.
        for (Saved old : before) {
            if (old.field().isEnumConstant()) {
                for (Saved part : save(type, old.value())) {
                    part.field().set(old.value(), part.field().get(old.field().get(null)));
                }
            }
            if (old.field().isEnumConstant() || old.field().isSynthetic()) {
                old.field().set(null, old.value());
            }
        }
    }

    /** Saves an object's fields, or without an object the class's. */
    private static Deque<Saved> save(Class<?> type, Object owner) throws IllegalAccessException {
        Deque<Saved> saved = new ArrayDeque<>();
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers()) == (owner == null)) {
                field.setAccessible(true);
                saved.add(new Saved(field, owner, field.get(owner)));
            }
        }
        saved.forEach(SAVED::push);
        return saved;
    }

    static void restore() throws IllegalAccessException {
        while (!SAVED.isEmpty()) {
            Saved saved = SAVED.pop();
            saved.field().set(saved.owner(), saved.value());
        }
    }
}
