package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.building.model.BuildingPackage;
import org.kingpost.building.model.Project;
import org.kingpost.building.model.Storey;
import org.kingpost.building.model.Supports;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Seat;
import org.kingpost.calculation.members.Structure;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;

/** The supports that the engineer has placed, and the levels at which the building stands on its foundation. */
final class Ground {
    private static final Messages TEXT = Messages.of(Ground.class);

    private final Map<String, List<Seat>> supports = new HashMap<>();
    private final Set<String> bedded = new HashSet<>();
    private final List<Double> slabs;

    /** Refuses a support that misses its member. */
    Ground(Project project, Assembly assembly) {
        slabs = project.getStoreys().stream()
                .filter(Storey::isOnFoundation)
                .map(Storey::getLevel)
                .toList();
        int count = 0;
        for (Supports group : project.getSupports()) {
            int number = 0;
            OptionalDouble bearing =
                    Field.of(BuildingPackage.Literals.SUPPORTS__BEARING).number(group);
            List<Member> members = assembly.members.getOrDefault(group.getUnder(), List.of());
            List<Member> soles = members.stream()
                    .filter(member -> member.role() == Member.Role.SOLE_PLATE)
                    .toList();
            soles.forEach(sole -> bedded.add(sole.id()));
            for (Member member : soles.isEmpty() ? members : List.<Member>of()) {
                List<Double> places = places(group, member, assembly);
                Limits.requireSeats(member, places.size() + supports(member).size());
                for (double at : places) {
                    number++;
                    Limits.requireSupports(group.getId(), ++count);
                    supports.computeIfAbsent(member.id(), id -> new ArrayList<>())
                            .add(new Seat(
                                    at,
                                    group.getId() + "." + number,
                                    Optional.empty(),
                                    0,
                                    bearing,
                                    member.profile().b()));
                }
            }
        }
    }

    /** All that it holds, to be compared. */
    List<Object> state() {
        return List.of(supports, bedded, slabs);
    }

    private static List<Double> places(Supports group, Member member, Assembly assembly) {
        if (member.role() == Member.Role.FRAMED) {
            return assembly.structures.stream()
                    .flatMap(structure -> structure.feet().stream())
                    .filter(foot -> foot.member().equals(member.id()) && foot.kind() == Structure.Foot.Kind.STANDING)
                    .map(Structure.Foot::at)
                    .toList();
        }
        if (member.role().isUpright() || member.role() == Member.Role.HEADER) {
            return member.role().isUpright() ? List.of(0.0) : List.of();
        }
        List<Double> stated = Field.of(BuildingPackage.Literals.SUPPORTS__AT).numbers(group);
        for (double at : stated) {
            if (at > member.length() + 5e-4) {
                throw new Refusal(
                        group.getId(),
                        "at",
                        TEXT.get(
                                "own.beyond",
                                "at",
                                Quantity.of(at, "m"),
                                member.id(),
                                Quantity.of(member.length(), "m")));
            }
        }
        int bays = group.getSpacing() == null ? 1 : (int) Math.ceil(member.length() / group.getSpacing() - 1e-9);
        return stated.isEmpty()
                ? IntStream.rangeClosed(0, bays)
                        .mapToObj(i -> i == bays ? member.length() : member.length() * i / bays)
                        .toList()
                : stated.stream()
                        .map(at -> at > member.length() - 5e-4 ? member.length() : at)
                        .toList();
    }

    List<Seat> supports(Member member) {
        return supports.getOrDefault(member.id(), List.of());
    }

    /** Whether the foundation lies at a point. */
    boolean isAt(Vector3 point) {
        return slabs.stream().anyMatch(level -> Math.abs(level - point.z()) <= Contact.TOUCHING);
    }

    /** Whether a member lies on the foundation all along. */
    boolean beds(Member member) {
        boolean lying = member.role() == Member.Role.SOLE_PLATE
                || member.role() == Member.Role.BEAM && supports(member).isEmpty();
        return bedded.contains(member.id()) || lying && isAt(member.start()) && isAt(member.end());
    }
}
