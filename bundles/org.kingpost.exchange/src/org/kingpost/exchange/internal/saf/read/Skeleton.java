package org.kingpost.exchange.internal.saf.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kingpost.analysis.Axes;
import org.kingpost.analysis.Direction;
import org.kingpost.analysis.Restraint;
import org.kingpost.analysis.Vector3;
import org.kingpost.exchange.internal.saf.Freedoms;
import org.kingpost.exchange.internal.saf.SafSheet;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;

/** Reads the nodes, members, supports, hinges and rigid links into a frame. */
final class Skeleton {
    private static final Messages TEXT = Messages.of(Skeleton.class);
    private static final double FURTHEST = 1e6;

    /** A support's node, and its axes if they are not the global ones. */
    record Held(String node, Axes axes) {}

    private final SafFile file;
    private final Sketch sketch;
    private final Map<String, Vector3> places;
    private final Map<String, Bar> bars;
    private final Map<String, Held> supports;
    private final Set<String> supported = new HashSet<>();

    /** @param up the direction, in a member's axes, in which the file's sections stand upright */
    Skeleton(SafFile file, Sections sections, Sketch sketch, Vector3 up) {
        this.file = file;
        this.sketch = sketch;
        this.places = file.named(SafSheet.NODES, Skeleton::place);
        this.bars = file.named(SafSheet.MEMBERS, row -> bar(row, sections, up));
        joinUnlisted();
        Map<String, String> onBars = nodesOfSupportsOnBars();
        bars.values().forEach(bar -> bar.draw(sketch, places::get));
        file.each(SafSheet.LINKS, this::link);
        this.supports = file.named(SafSheet.SUPPORTS, row -> support(row, onBars));
        hinges();
    }

    Collection<Bar> bars() {
        return bars.values();
    }

    Bar bar(Row row, String column) {
        return file.referred(row, row.required(column), SafSheet.MEMBERS, bars);
    }

    /** The name of a node that belongs to the frame. */
    String node(Row row, String column) {
        file.referred(row, row.required(column), SafSheet.NODES, places);
        if (!sketch.hasNode(row.text(column))) {
            throw new Unsupported("loose");
        }
        return row.text(column);
    }

    Held support(Row row, String column) {
        return file.referred(row, row.required(column), SafSheet.SUPPORTS, supports);
    }

    private static Vector3 place(Row row) {
        if (row.coordinates().length() > FURTHEST) {
            throw row.refusal("row.far");
        }
        return row.coordinates();
    }

    private Bar bar(Row row, Sections sections, Vector3 up) {
        List<String> names = row.has("Nodes") || !row.has("Begin node")
                ? row.list("Nodes")
                : List.of(row.text("Begin node"), row.required("End node"));
        if (names.size() < 2) {
            row.required("Nodes");
            throw row.refusal("row.no-length");
        }
        List<Vector3> corners = names.stream()
                .map(name -> file.referred(row, name, SafSheet.NODES, places))
                .toList();
        if (!row.list("Segments").stream().allMatch("Line"::equalsIgnoreCase)) {
            throw new Unsupported("curved");
        }
        if (row.has("Arbitrary definition")) {
            throw new Unsupported("tapered");
        }
        Bar bar = new Bar(row, names, corners, sections.of(row), up);
        for (String name : row.list("Internal nodes")) {
            double at = bar.placeOf(file.referred(row, name, SafSheet.NODES, places))
                    .orElseThrow(() -> row.refusal("row.beside", name));
            if (bar.nodeAt(at).filter(other -> !other.equals(name)).isPresent()) {
                throw row.refusal("row.doubled", name, bar.nodeAt(at).orElseThrow());
            }
            if (bar.nodeAt(at).isEmpty()) {
                bar.join(at, name);
            }
        }
        return bar;
    }

    /**
     * Some programs list no internal nodes, and take every node on a member as joined to it. In a file that lists any, only a
     * node that would else hang in the air with its support or load is joined.
     */
    private void joinUnlisted() {
        Set<String> used =
                bars.values().stream().flatMap(bar -> bar.nodes().stream()).collect(Collectors.toSet());
        Set<String> candidates = new LinkedHashSet<>();
        file.rows(SafSheet.SUPPORTS).forEach(row -> candidates.add(row.text("Node")));
        Stream.of(SafSheet.FORCES, SafSheet.MOMENTS)
                .flatMap(sheet -> file.rows(sheet).stream())
                .forEach(row -> candidates.add(row.text("Reference node")));
        candidates.removeAll(used);
        boolean lists = file.model().text("Source application").startsWith("Kingpost")
                || file.rows(SafSheet.MEMBERS).stream().anyMatch(row -> row.has("Internal nodes"));
        if (!lists) {
            places.keySet().stream().filter(used::contains).forEach(candidates::add);
        }
        candidates.retainAll(places.keySet());
        Set<String> joined = new LinkedHashSet<>();
        Map<String, Integer> order = new HashMap<>();
        NavigableMap<Double, NavigableMap<Double, List<String>>> byXAndY = new TreeMap<>();
        for (String name : candidates) {
            order.put(name, order.size());
            byXAndY.computeIfAbsent(places.get(name).x(), key -> new TreeMap<>())
                    .computeIfAbsent(places.get(name).y(), key -> new ArrayList<>())
                    .add(name);
        }
        for (Bar bar : bars.values()) {
            for (String name : bar.within(byXAndY, Vector3::x).stream()
                    .flatMap(byY -> bar.within(byY, Vector3::y).stream())
                    .flatMap(List::stream)
                    .filter(each -> bar.placeOf(places.get(each)).isPresent())
                    .sorted(Comparator.comparing(order::get))
                    .toList()) {
                double at = bar.placeOf(places.get(name)).orElseThrow();
                if (bar.nodeAt(at).isEmpty() && !bar.nodes().contains(name)) {
                    bar.join(at, name);
                    joined.add(name);
                }
            }
        }
        if (!joined.isEmpty()) {
            file.remark(Problem.warning(
                    SafSheet.MEMBERS.title(),
                    TEXT.get(
                            "member.joined",
                            joined.size(),
                            joined.stream().limit(10).toList())));
        }
    }

    /** By support, the node that it has or gets on its member. A row that is wrong is named when the supports are read. */
    private Map<String, String> nodesOfSupportsOnBars() {
        Map<String, String> nodes = new HashMap<>();
        for (Row row : file.rows(SafSheet.SUPPORTS)) {
            try {
                if (isOnBar(row, "Boundary condition")) {
                    Bar bar = bar(row, "Member");
                    double at = bar.place(row, "Position x", 0);
                    if (bar.nodeAt(at).isEmpty()) {
                        // The node that has the reaction gets the support's name.
                        boolean taken = places.containsKey(row.name())
                                || inGlobalAxes(row, bar.axesAt(at)).isEmpty();
                        String name = taken ? sketch.free(row.name()) : row.name();
                        places.put(name, bar.pointAt(at));
                        bar.join(at, name);
                    }
                    nodes.put(row.name(), bar.nodeAt(at).orElseThrow());
                }
            } catch (Refusal | Unsupported later) {
                continue;
            }
        }
        return nodes;
    }

    /** Whether a support or a load is on a member rather than in a node. */
    static boolean isOnBar(Row row, String column) {
        return row.has(column)
                ? row.choice(column, "In node", "On beam").equals("On beam")
                : !row.has("Node") && !row.has("Reference node") && (row.has("Member") || row.has("Reference member"));
    }

    private Held support(Row row, Map<String, String> onBars) {
        Restraint restraint = restraint(row);
        if (!isOnBar(row, "Boundary condition")) {
            return hold(row, node(row, "Node"), restraint, Axes.GLOBAL);
        }
        Bar bar = bar(row, "Member");
        Axes axes = bar.axesAt(bar.place(row, "Position x", 0));
        String node = onBars.get(row.name());
        Optional<Restraint> global = inGlobalAxes(row, axes);
        if (global.isPresent()) {
            return hold(row, node, global.get(), isLocal(row) ? axes : Axes.GLOBAL);
        }
        String ground =
                sketch.node(places.containsKey(row.name()) ? sketch.free(row.name()) : row.name(), places.get(node));
        sketch.join(ground, node, axes, restraint, bar.section().stiffness(), bar.length());
        return hold(row, ground, Restraint.FIXED, axes);
    }

    /** What a support on a member with these axes holds, unless it is askew. */
    private static Optional<Restraint> inGlobalAxes(Row row, Axes axes) {
        return Freedoms.inGlobalAxes(restraint(row), isLocal(row) ? axes : Axes.GLOBAL);
    }

    private static boolean isLocal(Row row) {
        return row.choiceOrFirst("Coordinate system", "Global", "Local").equals("Local");
    }

    private Held hold(Row row, String node, Restraint restraint, Axes axes) {
        if (!supported.add(node)) {
            throw row.refusal("row.held-twice", node);
        }
        sketch.support(node, restraint);
        return new Held(node, axes);
    }

    private void hinges() {
        Map<Bar, Restraint[]> joints = new LinkedHashMap<>();
        for (Bar bar : bars.values()) {
            // One end of a rod holds its twist.
            joints.put(
                    bar,
                    bar.isAxialOnly()
                            ? new Restraint[] {Restraint.HINGED, Restraint.PINNED}
                            : new Restraint[] {Restraint.FIXED, Restraint.FIXED});
        }
        file.each(SafSheet.HINGES, row -> {
            Restraint[] ends = joints.get(bar(row, "Member"));
            String position = row.choice("Position", "Begin", "End", "Both");
            Restraint joint = restraint(row);
            ends[0] = position.equals("End") ? ends[0] : Freedoms.softer(ends[0], joint);
            ends[1] = position.equals("Begin") ? ends[1] : Freedoms.softer(ends[1], joint);
        });
        joints.forEach((bar, ends) -> {
            bar.pieces().get(0).member().setStartHinge(Sketch.released(ends[0]));
            bar.pieces().get(bar.pieces().size() - 1).member().setEndHinge(Sketch.released(ends[1]));
        });
    }

    /** A link without hinges, at a member. The axes of a link's hinges are left open by the specification. */
    private void link(Row row) {
        List<String> names = row.list("Nodes");
        if (names.size() != 2 || names.get(0).equals(names.get(1))) {
            throw row.refusal("row.count", "Nodes", 2);
        }
        List<Vector3> ends = names.stream()
                .map(name -> file.referred(row, name, SafSheet.NODES, places))
                .toList();
        if (!row.choiceOrFirst("Hinge position", "None", "Begin", "End", "Both").equals("None")
                && !restraint(row).equals(Restraint.FIXED)) {
            throw new Unsupported("hinged-link");
        }
        Bar beside = bars.values().stream()
                .filter(bar -> names.stream().anyMatch(bar.nodes()::contains))
                .findFirst()
                .orElseThrow(() -> new Unsupported("loose"));
        String first = sketch.node(names.get(0), ends.get(0));
        String second = sketch.node(names.get(1), ends.get(1));
        Vector3 span = ends.get(1).minus(ends.get(0));
        if (span.length() > Bar.SAME) {
            sketch.stub(first, second, Axes.along(span).z(), beside.section().stiffness(), beside.length());
        } else {
            sketch.join(
                    first,
                    second,
                    Axes.GLOBAL,
                    Restraint.FIXED,
                    beside.section().stiffness(),
                    beside.length());
        }
    }

    private static Restraint restraint(Row row) {
        Restraint restraint = Restraint.FREE;
        for (int i = 0; i < 6; i++) {
            String kind = row.choice(
                    SafSheet.FREEDOMS.get(i),
                    "Rigid",
                    "Free",
                    "Flexible",
                    "Compression only",
                    "Tension only",
                    "Flexible compression only",
                    "Flexible tension only",
                    "Non linear");
            double stiffness =
                    switch (kind) {
                        case "Rigid" -> Restraint.RIGID;
                        case "Free" -> 0;
                        case "Flexible" ->
                            row.number(SafSheet.SPRINGS.get(i), i < 3 ? Measure.SPRING : Measure.ROTATIONAL_SPRING);
                        default -> throw new Unsupported("nonlinear");
                    };
            if (stiffness < 0) {
                throw row.refusal("row.negative", SafSheet.SPRINGS.get(i));
            }
            restraint = restraint.with(Sketch.tidy(stiffness), Direction.values()[i]);
        }
        return restraint;
    }
}
