package org.kingpost.calculation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kingpost.actions.model.Element;
import org.kingpost.calculation.members.Member;
import org.kingpost.formula.Problem;
import org.kingpost.materials.Material;

/**
 * What one position expands to, and what that was made from.
 *
 * @param parts all that it adds beside its members
 */
record Placed(List<Member> members, Assembly parts, List<Problem> problems, Placed.Sources sources) {

    /** What the layout answered while a position was placed. */
    static final class Sources {
        final Map<String, Element> elements = new HashMap<>();
        final Map<String, Material> materials = new HashMap<>();
        final String annex;

        /** Whether the members depend on nothing else. */
        boolean complete = true;

        Sources(String annex) {
            this.annex = annex;
        }
    }

    /** This with what an earlier one had of it, so that what an edit left alone stays the very same. */
    Placed after(Placed old) {
        parts.keep(old.parts);
        return new Placed(Memory.kept(old.members, members), parts, problems, sources);
    }
}
