package org.kingpost.contributions;

import java.util.List;
import java.util.Optional;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/**
 * One calculation without a project, contributed to {@code org.kingpost.contributions.calculators} as
 * {@code <calculator name="snow-ground" class="CLASS"/>}. It runs the same code as a building does.
 *
 * <p>Its words come from the {@link Messages} of its class: {@code calc.NAME} is the title, and {@code calc.NAME.KEY},
 * or else {@code key.KEY}, describes a key. In the workbench, a description up to its first comma or semicolon labels
 * the field, {@code choice.KEY.CHOICE} or else {@code choice.CHOICE} names a choice, and {@code calculators} heads the title.
 */
public interface Calculator {
    /** Its inputs, in the order of its help. Every calculator takes {@code annex} too, without listing it. */
    List<Key> keys();

    /** What a key means, if that is written elsewhere than in the messages of this class. */
    default Optional<Text> describe(Key key) {
        return Optional.empty();
    }

    /** What one of a key's choices is called, if that is written elsewhere than in the messages of this class. */
    default Optional<Text> describe(Key key, String choice) {
        return Optional.empty();
    }

    /**
     * Calculates.
     *
     * @throws Refusal outside the rule's limits
     */
    Outcome calculate(Arguments arguments);
}
