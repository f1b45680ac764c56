package org.kingpost.calculation;

import java.util.List;
import org.kingpost.calculation.members.Member;
import org.kingpost.formula.Problem;

/**
 * What one position expands to, and what that was made from.
 *
 * @param parts all that it adds beside its members
 */
record Placed(List<Member> members, Assembly parts, List<Problem> problems, Sources sources) {

    /** This with what an earlier one had of it, so that what an edit left alone stays the very same. */
    Placed after(Placed old) {
        parts.keep(old.parts);
        return new Placed(Memory.kept(old.members, members), parts, problems, sources);
    }
}
