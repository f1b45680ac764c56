package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kingpost.actions.AreaLoad;
import org.kingpost.actions.LineLoad;
import org.kingpost.actions.Loads;
import org.kingpost.actions.RoamingLoad;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Linear;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.model.Shape;
import org.kingpost.calculation.members.Bay;
import org.kingpost.calculation.members.Member;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Text;

/** Brings the generated loads to the members, through the bays that lie in each face. */
final class Surfaces {
    private static final Messages TEXT = Messages.of(Surfaces.class);

    private static final Memory.Kind<Surface> SURFACES = new Memory.Kind<>();
    private static final Memory.Kind<Shared> SHARED = new Memory.Kind<>();
    private static final Memory.Kind<Shares> UNDER = new Memory.Kind<>();

    /** The loads on one face, by member, and what is wrong if one finds no member, or two. */
    private record Shared(Map<String, Shares> byMember, Optional<Problem> problem) {}

    private final Assembly assembly;
    private final Memory memory;
    private final Map<String, String> carriedByShape = new HashMap<>();
    private final Map<List<String>, Surface> surfaces = new LinkedHashMap<>();

    Surfaces(List<Shape> shapes, Assembly assembly, Loads loads, Memory memory) {
        this.assembly = assembly;
        this.memory = memory;
        shapes.forEach(shape -> carriedByShape.put(shape.getId(), shape.getCarried()));
        Stream.of(
                        loads.areaLoads().stream().map(AreaLoad::face),
                        loads.lineLoads().stream().map(LineLoad::face),
                        loads.roamingLoads().stream().map(RoamingLoad::face))
                .flatMap(faces -> faces)
                .filter(this::isCarried)
                .forEach(face -> surfaces.computeIfAbsent(name(face), name -> {
                    List<Bay> bays = Surface.baysIn(face, assembly.bays);
                    return memory.of(SURFACES).get(name, List.of(face, bays), () -> new Surface(face, bays));
                }));
    }

    private static List<String> name(Face face) {
        return List.of(face.shape(), face.id());
    }

    /** Whether the positions are meant to carry a face. */
    boolean isCarried(Face face) {
        String carried = carriedByShape.getOrDefault(face.shape(), "all");
        return carried.equals("all") || carried.equals("roof") && face.kind() != Face.Kind.WALL;
    }

    Optional<Surface> of(Face face) {
        return Optional.ofNullable(surfaces.get(name(face)));
    }

    /** The first face that a member carries. */
    Optional<Face> faceOf(Member member) {
        String name = member.id();
        return surfaces.values().stream()
                .filter(surface -> surface.areas().containsKey(name))
                .map(Surface::face)
                .findFirst();
    }

    /** Each member's shares. It adds one error for each face with a load that finds no member, or two. */
    Map<String, List<Shares>> share(Loads loads, Collection<Problem> problems) {
        Map<List<String>, List<AreaLoad>> areas = byFace(loads.areaLoads(), AreaLoad::face);
        Map<List<String>, List<LineLoad>> lines = byFace(loads.lineLoads(), LineLoad::face);
        Map<List<String>, List<RoamingLoad>> roaming = byFace(loads.roamingLoads(), RoamingLoad::face);
        List<Shared> byFace = List.copyOf(surfaces.keySet()).parallelStream()
                .map(name -> recalled(
                        surfaces.get(name),
                        areas.getOrDefault(name, List.of()),
                        lines.getOrDefault(name, List.of()),
                        roaming.getOrDefault(name, List.of())))
                .toList();
        Map<String, List<Shares>> all = new HashMap<>();
        for (Shared shared : byFace) {
            shared.problem.ifPresent(problems::add);
            shared.byMember.forEach((member, shares) ->
                    all.computeIfAbsent(member, key -> new ArrayList<>()).add(shares));
        }
        Map<String, Shares> under = new HashMap<>();
        loads.roamingLoads().stream()
                .collect(Collectors.groupingBy(load -> load.face().shape()))
                .forEach((shape, own) -> under.put(shape, memory.of(UNDER).get(shape, own, () -> new Shares(own))));
        assembly.byName.forEach((name, member) -> {
            if (under.containsKey(member.detailing().under())) {
                all.computeIfAbsent(name, key -> new ArrayList<>())
                        .add(under.get(member.detailing().under()));
            }
        });
        return all;
    }

    private static <T> Map<List<String>, List<T>> byFace(List<T> loads, Function<T, Face> face) {
        return loads.stream().collect(Collectors.groupingBy(load -> name(face.apply(load))));
    }

    private Shared recalled(Surface surface, List<AreaLoad> areas, List<LineLoad> lines, List<RoamingLoad> roaming) {
        Kinship kinship = Kinship.of(Stream.concat(
                areas.stream().map(AreaLoad::loadCase), lines.stream().map(LineLoad::loadCase)));
        return memory.of(SHARED)
                .get(
                        name(surface.face()),
                        List.of(surface, areas, lines, roaming, kinship),
                        () -> share(surface, areas, lines, roaming));
    }

    private static Shared share(
            Surface surface, List<AreaLoad> areas, List<LineLoad> lines, List<RoamingLoad> roaming) {
        Map<String, Shares> byMember = new HashMap<>();
        surface.areas().keySet().forEach(member -> byMember.put(member, new Shares(roaming)));
        List<Problem> problems = new ArrayList<>();
        surface.doubled().ifPresent(problems::add);
        for (AreaLoad load : areas) {
            surface.share(
                            load.area(),
                            (rule, part) -> add(
                                    load, rule, part, surface.areas().get(rule.member()), byMember.get(rule.member())))
                    .ifPresent(problems::add);
        }
        for (LineLoad load : lines) {
            surface.share(load, (member, part) -> byMember.get(member).add(load.loadCase(), part, load.local()))
                    .ifPresent(problems::add);
        }
        return new Shared(byMember, problems.stream().findFirst());
    }

    private static void add(AreaLoad load, LeverRule rule, Polygon part, double carried, Shares shares) {
        rule.share(part, load.value(), load.force(), load.label())
                .forEach(share -> shares.add(load.loadCase(), share, false));
        // EN 1991-1-4 7.2.1, Figure 7.2.
        double peakShare = Math.min(1, 1 - Math.log10(carried));
        if (load.peak() != 0 && peakShare > 0) {
            Text origin = TEXT.get("loading.peak", load.label(), Quantity.of(carried, "m²"));
            rule.share(part, Linear.constant(peakShare * load.peak()), load.force(), origin)
                    .forEach(share -> shares.add(load.loadCase(), share, true));
        }
    }

    /** A note for each shape that has loads which the positions are not meant to carry. */
    List<Problem> leftOut(Loads loads) {
        return loads.areaLoads().stream()
                .map(AreaLoad::face)
                .filter(face -> !isCarried(face))
                .map(Face::shape)
                .distinct()
                .map(shape -> Problem.note(shape, TEXT.get("balance.left-out." + carriedByShape.get(shape))))
                .toList();
    }
}
