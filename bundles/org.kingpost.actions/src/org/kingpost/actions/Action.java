package org.kingpost.actions;

import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Text;

/**
 * Loads of one origin. The load cases of a permanent action share one partial factor.
 *
 * @param duration if present, it takes the place of the one that the annex gives the category
 * @param excludes the identifiers of actions that it never meets
 * @param storeyFactor α_n, which columns and walls apply where the action takes no ψ factor (EN 1991-1-1 3.3.2); else 1
 */
public record Action(
        String id,
        Text title,
        Category category,
        Optional<LoadDuration> duration,
        Set<String> excludes,
        double storeyFactor) {
    /** The weight of the structure and of its build-ups. */
    public static final Action WEIGHT = of("G", Messages.of(Action.class).get("action.weight"), Category.PERMANENT);

    /** An action that is not reduced for the number of storeys. */
    public Action(String id, Text title, Category category, Optional<LoadDuration> duration, Set<String> excludes) {
        this(id, title, category, duration, excludes, 1);
    }

    public static Action of(String id, Text title, Category category) {
        return new Action(id, title, category, Optional.empty(), Set.of());
    }

    /** By its identifier alone, which is quick and tells nearly all apart. */
    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Action that
                        && id.equals(that.id)
                        && category == that.category
                        && Double.compare(storeyFactor, that.storeyFactor) == 0
                        && duration.equals(that.duration)
                        && excludes.equals(that.excludes)
                        && title.equals(that.title);
    }

    /** This action with a duration of its own. */
    public Action lasting(LoadDuration own) {
        return new Action(id, title, category, Optional.of(own), excludes, storeyFactor);
    }
}
