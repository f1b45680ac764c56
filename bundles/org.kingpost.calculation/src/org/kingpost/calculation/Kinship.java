package org.kingpost.calculation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.LoadCase;

/** All that some load cases hold, and so how they combine. Their own equality leaves that out. */
record Kinship(List<LoadCase> cases) {

    static Kinship of(Stream<LoadCase> cases) {
        return new Kinship(cases.distinct().toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Kinship that && cases.size() == that.cases.size())) {
            return false;
        }
        for (int i = 0; i < cases.size(); i++) {
            if (!cases.get(i).isSame(that.cases.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return cases.hashCode();
    }
}
