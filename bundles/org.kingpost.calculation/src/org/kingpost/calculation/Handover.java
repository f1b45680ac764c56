package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.bracing.WallForces;
import org.kingpost.calculation.members.MemberLoad;

/**
 * What one member, structure or plane hands on. It does not change once it is noted.
 *
 * @param loads by the name of the member that takes them
 * @param pushes by the name of the plane
 * @param foundations by the name of the support
 */
record Handover(
        Map<String, List<Load>> loads,
        Map<String, List<Push>> pushes,
        Map<String, FoundationLoad> foundations,
        List<WallForces> walls) {

    /**
     * A force on a member.
     *
     * @param lifts whether it is no further load, but the part of a permanent one that lifts
     */
    record Load(LoadCase loadCase, MemberLoad.Point point, boolean lifts) {}

    /** A force in a plane. */
    record Push(LoadCase loadCase, Vector3 at, Vector3 force) {}

    Handover() {
        this(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
    }

    void add(String member, Load load) {
        loads.computeIfAbsent(member, key -> new ArrayList<>()).add(load);
    }

    void add(Plane plane, Push push) {
        pushes.computeIfAbsent(plane.id(), key -> new ArrayList<>()).add(push);
    }
}
