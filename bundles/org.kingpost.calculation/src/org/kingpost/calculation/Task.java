package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Resultant;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.MemberCheck;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Structure;
import org.kingpost.calculation.members.Twins;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Trace;

/**
 * Everything that the result of a member or a structure depends on. Equal tasks give equal results, so a task that an
 * edit did not reach is not run again.
 *
 * @param structure empty for one member that stands by itself
 * @param lifting the lifting parts of the weight that came from above
 */
record Task(
        Optional<Structure> structure,
        Structure.Loading loading,
        Kinship kinship,
        Map<LoadCase, List<MemberLoad>> lifting) {
    /**
     * What a task gave.
     *
     * @param lifting the lifting parts of the weight, by load case and seat
     */
    record Done(Structure.Solved solved, Map<LoadCase, List<Double>> lifting) {}

    Task(Optional<Structure> structure, Structure.Loading loading, Map<LoadCase, List<MemberLoad>> lifting) {
        this(
                structure,
                loading,
                Kinship.of(loading.loads().stream().flatMap(loads -> loads.keySet().stream())),
                lifting);
    }

    /** The first member's name, which tells it from the other tasks of a project. */
    String name() {
        return loading.members().get(0).id();
    }

    /** Solves and checks; refuses what cannot be solved. */
    Done run(List<MemberCheck> checks, Twins twins) {
        Checking checking = new Checking(checks, loading.basis(), loading.annex());
        if (structure.isPresent()) {
            return new Done(
                    structure.get().solve(loading, (beam, basis) -> new Checking(checks, basis, loading.annex())
                            .of(beam, Map.of())),
                    Map.of());
        }
        Beam beam = twins.solve(
                loading.members().get(0), loading.seats(), loading.loads().get(0));
        Map<LoadCase, List<Double>> parts =
                beam.once(List.of(Lifting.class, lifting), () -> Lifting.parts(beam, lifting));
        return new Done(
                new Structure.Solved(
                        List.of(checking.of(beam, parts)),
                        beam.once(List.of(Task.class), () -> reactions(beam)),
                        Outcome.of(Trace.EMPTY)),
                parts);
    }

    private static List<Map<LoadCase, Resultant>> reactions(Beam beam) {
        List<Map<LoadCase, Resultant>> reactions = new ArrayList<>();
        for (int seat = 0; seat < beam.seats().size(); seat++) {
            Map<LoadCase, Resultant> own = new LinkedHashMap<>();
            for (int i = 0; i < beam.cases().size(); i++) {
                own.put(beam.cases().get(i), new Resultant(beam.reaction(i, seat), Vector3.ZERO));
            }
            reactions.add(own);
        }
        return reactions;
    }
}
