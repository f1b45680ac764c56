package org.kingpost.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kingpost.calculation.FoundationLoad;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.typeset.Typesetter;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.workbench.internal.why.LoadChain;
import org.kingpost.workbench.internal.why.SeatChain;
import org.kingpost.workbench.internal.why.StepChain;

/**
 * A number with what it comes from, as the Why tab shows it.
 *
 * @param place the identifier of the element or the name of the member that it belongs to; may be empty
 * @param detail sets how it was worked out, on the UI thread
 * @param causes the numbers that went into it; asked in the background, when it is listed
 */
public record Reason(Text title, Text value, String place, Consumer<Typesetter> detail, Supplier<List<Reason>> causes) {
    /** The last step of a calculation, caused by the steps that gave its inputs. */
    public static Reason of(Trace trace) {
        return StepChain.of(trace, step -> List.of());
    }

    /** Each load case on a member, back through the members above it; empty unless the member was solved. */
    public static Optional<Reason> ofLoadsOn(String member, Results results) {
        return new LoadChain(results).allLoads(member);
    }

    /** A load case, caused by the derivations of its loads. */
    public static Reason of(org.kingpost.actions.LoadCase loadCase, Results results) {
        return new LoadChain(results).of(loadCase);
    }

    /**
     * The generated loads of a load case that have one label, caused by their derivations.
     *
     * @noreference Not API.
     */
    public static Reason ofGenerated(org.kingpost.actions.LoadCase loadCase, Text label, Results results) {
        return new LoadChain(results).of(loadCase, label);
    }

    /** A combination on a member, caused by its load cases. */
    public static Reason of(org.kingpost.actions.combination.Combination combination, String member, Results results) {
        return new LoadChain(results).combination(combination, member, Text.EMPTY);
    }

    /**
     * What one action puts on some supports of one member, caused by its load cases.
     *
     * @noreference Not API.
     */
    public static Reason ofArriving(String name, List<FoundationLoad> supports, String action, Results results) {
        return new SeatChain(new LoadChain(results))
                .arriving(name, supports, loadCase -> loadCase.action().id().equals(action));
    }

    /** A check: its utilisation, back through its steps and its combination to the loads. */
    public static Reason of(Verdict verdict, Results results) {
        return new LoadChain(results).of(verdict);
    }
}
