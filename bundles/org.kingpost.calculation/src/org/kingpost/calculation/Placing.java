package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.actions.model.Body;
import org.kingpost.actions.model.Element;
import org.kingpost.building.MaterialCopies;
import org.kingpost.building.Projects;
import org.kingpost.building.model.BuildingPackage;
import org.kingpost.building.model.Detail;
import org.kingpost.building.model.Position;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.bracing.Housing;
import org.kingpost.calculation.bracing.ShearWall;
import org.kingpost.calculation.frames.Framework;
import org.kingpost.calculation.members.Bay;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberLoad;
import org.kingpost.calculation.members.Structure;
import org.kingpost.contributions.Extension;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;

/** Expands a project's positions to members, each once and in whatever order they ask for one another. */
final class Placing implements Layout {
    private static final Messages TEXT = Messages.of(Placing.class);

    private static final Memory.Kind<Placed> PLACED = new Memory.Kind<>();

    private final Project project;
    private final Catalogue catalogue;
    private final Optional<Memory> memory;
    private final Map<String, Element> elements = new HashMap<>();
    private final Map<String, Material> materials = new HashMap<>();
    private final Map<EClass, Optional<Extension>> kinds = new HashMap<>();
    private final Map<String, Placed> placed = new HashMap<>();

    /** By position, what has been gathered while it was last placed, or refused. */
    private final Map<String, Placed> drafts = new HashMap<>();

    private final Map<EObject, List<Member>> plain = new HashMap<>();
    private final List<String> waiting = new ArrayList<>();
    private Limits limits = new Limits();

    /** With a memory, the project must never change. */
    Placing(Project project, Catalogue catalogue, Optional<Memory> memory) {
        this.project = project;
        this.catalogue = catalogue;
        this.memory = memory;
        Projects.elements(project).forEach(element -> elements.put(element.getId(), element));
    }

    /** The contribution that serves a position or a detail. */
    static Optional<Extension> kindOf(Element element) {
        return Extension.all("org.kingpost.calculation." + (element instanceof Detail ? "details" : "positions"))
                .stream()
                .filter(kind -> kind.attribute("type").equals(element.eClass().getInstanceClassName()))
                .findFirst();
    }

    /** What every position expands to; nothing for one that is refused, which leaves an error. */
    Assembly all(Collection<Problem> problems) {
        Assembly assembly = new Assembly();
        for (Position position : project.getPositions()) {
            try {
                Placed own = placed(position.getId());
                assembly.add(position.getId(), own.members(), own.parts());
                problems.addAll(own.problems());
            } catch (Refusal refusal) {
                if (limits.areExceeded()) {
                    throw refusal;
                }
                Optional.ofNullable(drafts.get(position.getId())).ifPresent(draft -> problems.addAll(draft.problems()));
                problems.addAll(refusal.problems());
            }
        }
        Framework.join(assembly.structures);
        return assembly;
    }

    /** What one position has added beside its members. */
    Assembly partsOf(String id) {
        return placed(id).parts();
    }

    /** Forgets what has been placed, since the project has changed. */
    void forget() {
        placed.clear();
        limits = new Limits();
    }

    @Override
    public List<Member> membersOf(String id) {
        untraced();
        return placed(id).members();
    }

    private Placed placed(String id) {
        if (waiting.contains(id)) {
            throw new Refusal(id, "", TEXT.get("placing.ring", List.copyOf(waiting)));
        }
        if (!placed.containsKey(id)) {
            Limits.requireChain(id, waiting.size());
            waiting.add(id);
            drafts.put(id, new Placed(List.of(), new Assembly(), new ArrayList<>(), new Sources(annex())));
            try {
                placed.put(id, recalled(element(id, Position.class)));
            } catch (Refusal refusal) {
                throw refusal.orAt(id);
            } finally {
                waiting.remove(id);
            }
        }
        return placed.get(id);
    }

    private Placed recalled(Position position) {
        Optional<Placed> last = memory.flatMap(own -> own.of(PLACED).last(position.getId()));
        Placed now;
        if (last.isPresent() && last.get().sources().standIn(annex(), elements, this::find)) {
            now = last.get();
            limits.add(position.getId(), now.members());
        } else {
            Placed made = new Placed(place(position), draft().parts(), draft().problems(), draft().sources());
            now = last.map(made::after).orElse(made);
        }
        memory.ifPresent(own -> own.of(PLACED).put(position.getId(), now));
        return now;
    }

    private List<Member> place(Position position) {
        List<Member> members =
                new ArrayList<>(kind(position, PositionKind.class).members(position, this));
        if (members.isEmpty()) {
            throw new Refusal("", TEXT.get("placing.empty"));
        }
        limits.add(position.getId(), members);
        plain.put(position, List.copyOf(members));
        for (Detail detail : position.getDetails()) {
            try {
                List<Double> numbers =
                        Field.of(BuildingPackage.Literals.DETAIL__MEMBERS).numbers(detail);
                if (members.stream()
                                .filter(member -> numbers.contains((double) member.number()))
                                .count()
                        < numbers.size()) {
                    throw new Refusal("members", TEXT.get("own.members", position.getId(), members.size()));
                }
                DetailKind kind = kind(detail, DetailKind.class);
                members.replaceAll(member -> numbers.isEmpty() || numbers.contains((double) member.number())
                        ? kind.apply(detail, member, this)
                        : member);
                members.replaceAll(member -> kind.beside(detail, member, this));
            } catch (Refusal refusal) {
                throw refusal.orAt(detail.getId());
            }
        }
        return List.copyOf(members);
    }

    @Override
    public List<Member> membersAround(Detail detail) {
        return plain.getOrDefault(detail.eContainer(), List.of());
    }

    private <T> T kind(Element element, Class<T> type) {
        T kind = kinds.computeIfAbsent(element.eClass(), key -> kindOf(element))
                .orElseThrow(() -> new Refusal(
                        "", TEXT.get("placing.no-kind", element.eClass().getName())))
                .instance(type);
        if (!(kind instanceof SelfContained)) {
            untraced();
        }
        return kind;
    }

    @Override
    public Hull hull(String body) {
        Body found = element(body, Body.class);
        if (found.getCarried().equals("none")) {
            throw new Refusal("roof", TEXT.get("placing.not-carried", body));
        }
        return Hull.of(found);
    }

    @Override
    public <T extends Element> T element(String id, Class<T> type) {
        Element found = elements.get(id);
        if (!type.isInstance(found)) {
            untraced();
            throw new Refusal("", TEXT.get("placing.unknown", id));
        }
        draft().sources().add(id, found);
        return type.cast(found);
    }

    @Override
    public Material material(String name) {
        try {
            Material found = find(name);
            draft().sources().add(name, found);
            return found;
        } catch (Refusal refusal) {
            untraced();
            throw refusal;
        }
    }

    private Material find(String name) {
        return materials.computeIfAbsent(name, key -> MaterialCopies.find(project, name, catalogue));
    }

    @Override
    public String annex() {
        return project.getAnnex();
    }

    @Override
    public void report(Problem problem) {
        draft().problems().add(problem.orAt(position()));
    }

    @Override
    public void add(Outcome outcome) {
        outcome.problems().forEach(this::report);
        draft().parts()
                .outcomes
                .computeIfAbsent(position(), key -> new ArrayList<>())
                .add(outcome);
    }

    @Override
    public void add(String loadCase, Member member, MemberLoad load) {
        draft().parts()
                .loads
                .computeIfAbsent(loadCase, key -> new ArrayList<>())
                .add(Map.entry(member.id(), load));
    }

    @Override
    public void add(Bay bay) {
        draft().parts().bays.add(bay);
    }

    @Override
    public void add(Structure structure) {
        draft().parts().structures.add(structure);
    }

    @Override
    public void add(Housing housing) {
        draft().parts().housings.add(housing);
    }

    @Override
    public List<Polygon> exposed(Face face, Set<String> without) {
        untraced();
        return new Exposure(project.getShapes().stream()
                        .filter(shape -> !without.contains(shape.getId()))
                        .toList())
                .exposed(face, face.parts());
    }

    @Override
    public void add(Deck deck) {
        draft().parts().decks.add(deck);
    }

    @Override
    public void add(ShearWall wall) {
        draft().parts().walls.add(wall);
    }

    /** Notes that what is being placed depends on more than its sources hold. */
    private void untraced() {
        if (!waiting.isEmpty()) {
            draft().sources().leaveIncomplete();
        }
    }

    private Placed draft() {
        return drafts.get(position());
    }

    private String position() {
        return waiting.get(waiting.size() - 1);
    }
}
