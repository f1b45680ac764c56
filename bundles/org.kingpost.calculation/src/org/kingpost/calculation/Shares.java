package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.RoamingLoad;
import org.kingpost.calculation.members.MemberLoad;

/** What one member takes of the loads on one face. It does not change once these are shared out. */
final class Shares {
    final Map<LoadCase, List<MemberLoad>> travelling = new LinkedHashMap<>();
    final Map<LoadCase, List<MemberLoad>> local = new LinkedHashMap<>();
    final List<RoamingLoad> roaming;

    Shares(List<RoamingLoad> roaming) {
        this.roaming = roaming;
    }

    /** Adds a share of a generated load; shares of one origin over one stretch become one. */
    void add(LoadCase loadCase, MemberLoad share, boolean isLocal) {
        List<MemberLoad> loads = (isLocal ? local : travelling).computeIfAbsent(loadCase, key -> new ArrayList<>());
        for (int i = loads.size() - 1; i >= 0 && loads.get(i).origin().equals(share.origin()); i--) {
            if (loads.get(i) instanceof MemberLoad.Spread old
                    && share instanceof MemberLoad.Spread more
                    && old.from() == more.from()
                    && old.to() == more.to()) {
                loads.set(
                        i,
                        new MemberLoad.Spread(
                                old.from(),
                                old.to(),
                                old.first().plus(more.first()),
                                old.last().plus(more.last()),
                                old.origin()));
                return;
            }
            if (loads.get(i) instanceof MemberLoad.Point old
                    && share instanceof MemberLoad.Point more
                    && old.at() == more.at()) {
                loads.set(i, new MemberLoad.Point(old.at(), old.force().plus(more.force()), old.origin()));
                return;
            }
        }
        loads.add(share);
    }
}
