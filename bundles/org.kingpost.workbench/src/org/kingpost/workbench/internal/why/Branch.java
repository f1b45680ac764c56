package org.kingpost.workbench.internal.why;

import java.util.List;
import java.util.stream.IntStream;
import org.kingpost.workbench.Reason;

/**
 * A reason with its causes, as far as they have been worked out.
 *
 * @param opened its causes as branches; empty while it is folded
 */
record Branch(Reason reason, List<Reason> causes, List<Branch> opened) {
    static Branch folded(Reason reason) {
        return new Branch(reason, reason.causes().get(), List.of());
    }

    /** It and its first three causes opened. */
    static Branch root(Reason reason) {
        Branch root = folded(reason).open(1);
        return root.with(IntStream.range(0, root.opened.size())
                .mapToObj(i -> root.opened.get(i).open(i < 3 ? 1 : 0))
                .toList());
    }

    /** It opened, then its first cause, and so on to a depth. */
    Branch open(int depth) {
        return depth == 0
                ? this
                : with(IntStream.range(0, causes.size())
                        .mapToObj(i -> folded(causes.get(i)).open(i == 0 ? depth - 1 : 0))
                        .toList());
    }

    private Branch with(List<Branch> branches) {
        return new Branch(reason, causes, branches);
    }
}
