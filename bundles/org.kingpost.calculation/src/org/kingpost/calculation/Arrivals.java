package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.bracing.WallForces;
import org.kingpost.calculation.members.MemberLoad;

/** All that has been handed on so far, by where it goes and in the order in which it came. */
final class Arrivals {
    private final Map<String, List<List<Handover.Load>>> loads = new HashMap<>();
    private final Map<String, List<List<Handover.Push>>> pushes = new HashMap<>();
    private final Map<String, FoundationLoad> foundations = new LinkedHashMap<>();
    private final List<WallForces> walls = new ArrayList<>();

    void add(Handover handover) {
        handover.loads().forEach((member, own) -> loads.computeIfAbsent(member, key -> new ArrayList<>())
                .add(own));
        handover.pushes().forEach((plane, own) -> pushes.computeIfAbsent(plane, key -> new ArrayList<>())
                .add(own));
        handover.foundations().forEach((support, own) -> foundations.merge(support, own, Arrivals::sum));
        walls.addAll(handover.walls());
    }

    List<List<Handover.Load>> at(String member) {
        return loads.getOrDefault(member, List.of());
    }

    List<List<Handover.Push>> in(Plane plane) {
        return pushes.getOrDefault(plane.id(), List.of());
    }

    /** The lifting parts of the weight that has come to a member from above. */
    Map<LoadCase, List<MemberLoad>> lifting(String member) {
        Map<LoadCase, List<MemberLoad>> lifting = new LinkedHashMap<>();
        for (List<Handover.Load> own : at(member)) {
            for (Handover.Load load : own) {
                if (load.lifts()) {
                    lifting.computeIfAbsent(load.loadCase(), key -> new ArrayList<>())
                            .add(load.point());
                }
            }
        }
        return lifting;
    }

    List<WallForces> walls() {
        return List.copyOf(walls);
    }

    List<FoundationLoad> foundations() {
        return foundations.values().stream()
                .map(load -> with(
                        load, Collections.unmodifiableMap(load.forces()), Collections.unmodifiableMap(load.moments())))
                .toList();
    }

    private static FoundationLoad sum(FoundationLoad one, FoundationLoad other) {
        FoundationLoad sum = with(one, new LinkedHashMap<>(one.forces()), new LinkedHashMap<>(one.moments()));
        other.forces().forEach((loadCase, force) -> sum.forces().merge(loadCase, force, Vector3::plus));
        other.moments().forEach((loadCase, moment) -> sum.moments().merge(loadCase, moment, Vector3::plus));
        return sum;
    }

    private static FoundationLoad with(
            FoundationLoad load, Map<LoadCase, Vector3> forces, Map<LoadCase, Vector3> moments) {
        return new FoundationLoad(load.id(), load.member(), load.line(), load.at(), forces, moments);
    }
}
