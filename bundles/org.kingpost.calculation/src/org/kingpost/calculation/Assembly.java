package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.bracing.Housing;
import org.kingpost.calculation.bracing.ShearWall;
import org.kingpost.calculation.members.Bay;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Structure;
import org.kingpost.contributions.Outcome;

/** What the positions expand to. */
final class Assembly {
    /** By position; one that was refused is missing. */
    final Map<String, List<Member>> members = new LinkedHashMap<>();

    final Map<String, Member> byName = new LinkedHashMap<>();
    final Map<String, List<Outcome>> outcomes = new HashMap<>();
    /** The positions' own loads, by the identifier of their load case, each with the name of its member. */
    final Map<String, List<Map.Entry<String, MemberLoad>>> loads = new HashMap<>();

    final List<Bay> bays = new ArrayList<>();
    final List<Structure> structures = new ArrayList<>();
    final List<Deck> decks = new ArrayList<>();
    final List<Housing> housings = new ArrayList<>();
    final List<ShearWall> walls = new ArrayList<>();

    /** Takes over those parts of an earlier one that equal its own. */
    void keep(Assembly old) {
        keep(old.bays, bays);
        keep(old.structures, structures);
        keep(old.decks, decks);
        keep(old.walls, walls);
    }

    private static <T> void keep(List<T> old, List<T> own) {
        Collections.copy(own, Memory.kept(old, own));
    }

    /** Where the members stand, whatever their sections. */
    List<Object> lines() {
        List<Object> lines = new ArrayList<>(3 * byName.size());
        for (Member member : byName.values()) {
            lines.add(member.role());
            lines.add(member.start());
            lines.add(member.end());
        }
        return lines;
    }

    void add(String position, List<Member> own, Assembly parts) {
        members.put(position, own);
        own.forEach(member -> byName.put(member.id(), member));
        outcomes.putAll(parts.outcomes);
        parts.loads.forEach((loadCase, more) ->
                loads.computeIfAbsent(loadCase, key -> new ArrayList<>()).addAll(more));
        bays.addAll(parts.bays);
        structures.addAll(parts.structures);
        decks.addAll(parts.decks);
        housings.addAll(parts.housings);
        walls.addAll(parts.walls);
    }
}
