package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.Loads;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Resultant;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;

/** Sums each load case twice: as it was generated, and as it arrives. */
final class Balances {
    private static final Messages TEXT = Messages.of(Balances.class);

    /** Some loads' resultant, and the size of the largest of them. */
    record Sum(Resultant whole, double largest) {
        static final Sum NONE = new Sum(Resultant.ZERO, 0);

        Sum plus(Resultant load) {
            return plus(new Sum(load, load.force().length() + load.moment().length()));
        }

        Sum plus(Sum other) {
            return new Sum(whole.plus(other.whole), Math.max(largest, other.largest));
        }
    }

    private final Map<LoadCase, Sum> applied = new HashMap<>();
    private final Map<LoadCase, Resultant> notCarried = new HashMap<>();

    private final Surfaces surfaces;

    Balances(Surfaces surfaces, Loads loads) {
        this.surfaces = surfaces;
        loads.areaLoads().forEach(load -> add(load.loadCase(), load.face(), load.resultant()));
        loads.lineLoads().stream()
                .filter(load -> !load.local())
                .forEach(load -> add(load.loadCase(), load.face(), load.resultant()));
    }

    private void add(LoadCase loadCase, Face face, Resultant resultant) {
        if (surfaces.isCarried(face)) {
            apply(loadCase, resultant);
        } else {
            notCarried.merge(loadCase, resultant, Resultant::plus);
        }
    }

    void apply(LoadCase loadCase, Resultant resultant) {
        apply(loadCase, Sum.NONE.plus(resultant));
    }

    void apply(LoadCase loadCase, Sum sum) {
        applied.merge(loadCase, sum, Sum::plus);
    }

    List<Balance> of(List<LoadCase> cases, List<FoundationLoad> foundations) {
        List<Balance> balances = new ArrayList<>();
        for (LoadCase loadCase : cases) {
            if (loadCase.role() == LoadCase.Role.LOCAL) {
                continue;
            }
            Resultant reactions = Resultant.ZERO;
            for (FoundationLoad foundation : foundations) {
                Vector3 force = foundation.forces().getOrDefault(loadCase, Vector3.ZERO);
                Vector3 moment = foundation.moments().getOrDefault(loadCase, Vector3.ZERO);
                reactions = reactions
                        .plus(Resultant.of(force.times(-1), foundation.at()))
                        .plus(new Resultant(Vector3.ZERO, moment.times(-1)));
            }
            balances.add(new Balance(
                    loadCase,
                    applied.getOrDefault(loadCase, Sum.NONE).whole,
                    reactions,
                    notCarried.getOrDefault(loadCase, Resultant.ZERO)));
        }
        return List.copyOf(balances);
    }

    /** An error for each load case that does not balance. */
    List<Problem> imbalances(List<Balance> balances) {
        return balances.stream()
                .filter(balance -> !balance.holds(Math.max(
                        Math.max(1e-3, applied.getOrDefault(balance.loadCase(), Sum.NONE).largest),
                        balance.applied().moment().length())))
                .map(balance -> Problem.error(
                        balance.loadCase().id(),
                        "",
                        TEXT.get(
                                "balance.off",
                                balance.applied().plus(balance.reactions()).components())))
                .toList();
    }
}
