package org.kingpost.calculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.Loads;
import org.kingpost.actions.Scene;
import org.kingpost.actions.combination.ActionAnnex;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.model.Shape;
import org.kingpost.building.MaterialCopies;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.bracing.WallForces;
import org.kingpost.calculation.members.Member;
import org.kingpost.contributions.Annexes;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Trace;
import org.kingpost.materials.Catalogue;

/** One calculation of a project, stage by stage. An error before the take-down leaves every position not verified. */
final class Run {
    private static final Messages TEXT = Messages.of(Run.class);

    private final Project project;
    private final Function<Task, Task.Done> tasks;
    private final Memory memory;
    private final Findings findings;
    private final Set<Problem> problems;
    private final Results results;
    private Map<String, MemberLoading> loadings = Map.of();
    private final Map<String, List<String>> carriers = new HashMap<>();
    private Loads loads = Loads.NONE;
    private Assembly assembly = new Assembly();
    private Optional<DesignBasis> basis = Optional.empty();
    private List<Balance> balances = List.of();
    private List<FoundationLoad> foundations = List.of();
    private List<WallForces> walls = List.of();

    /** Whether something is wrong that any position's result may depend on. */
    private boolean spoiled = true;

    Run(Snapshot snapshot, Memory memory, Function<Task, Task.Done> tasks) {
        this.project = snapshot.project();
        this.memory = memory;
        this.tasks = tasks;
        findings = new Findings(memory);
        problems = findings.problems;
        problems.addAll(snapshot.problems());
        try {
            if (!hasErrors()) {
                calculate();
            }
        } catch (Refusal refusal) {
            problems.addAll(refusal.orAt("project").problems());
            spoiled = true;
        }
        results = conclude();
    }

    Assembly assembly() {
        return assembly;
    }

    /** The cuts through a deck; none if its forces are not known. */
    List<Deck.Cut> cuts(Deck deck) {
        return findings.cuts.getOrDefault(deck, List.of());
    }

    Results results() {
        return results;
    }

    private Results conclude() {
        List<PositionResult> positions = project.getPositions().stream()
                .map(position -> findings.of(
                        position,
                        assembly.members.getOrDefault(position.getId(), List.of()),
                        carriers.getOrDefault(position.getId(), List.of()),
                        !spoiled))
                .toList();
        List<Problem> ordered = problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
        return new Results(loads, basis, balances, positions, foundations, walls, ordered);
    }

    private void calculate() {
        Limits.require(project);
        ActionAnnex annex = Annexes.find(ActionAnnex.class, project.getAnnex());
        Catalogue catalogue = Catalogue.installed();
        problems.addAll(catalogue.problems());
        problems.addAll(MaterialCopies.differences(project, catalogue));
        List<Shape> shapes = List.copyOf(project.getShapes());
        loads = Exposure.of(Loads.generate(new Scene(project.getAnnex(), project.getSite(), shapes)), shapes);
        problems.addAll(loads.problems());
        assembly = new Placing(project, catalogue, Optional.of(memory)).all(problems);
        assembly.outcomes.forEach((position, own) -> own.forEach(outcome -> findings.add(position, outcome)));
        problems.addAll(FloorPlan.faults(shapes));
        Seats seats = Seats.of(project, assembly, memory);
        assembly.members.keySet().forEach(position -> carriers.put(position, seats.carriers(position)));
        Surfaces surfaces = new Surfaces(shapes, assembly, loads, memory);
        loads = PatternLoading.of(loads, surfaces, assembly, seats);
        Limits.requireLoadCases(loads.loadCases().size());
        Balances sums = new Balances(surfaces, loads);
        Set<LoadCase> all = load(seats, surfaces, sums);

        Limits.requireLoadCases(all.size());
        List<Diaphragm> diaphragms = Diaphragm.of(assembly, project.getStoreys());
        Sway sway = new Sway(diaphragms, assembly);
        for (LoadCase leaning : sway.apply(assembly, loadings.values(), sums, memory)) {
            if (!all.add(leaning)) {
                throw new Refusal(leaning.id(), "id", TEXT.get("own.taken"));
            }
            if (project.getActions().stream()
                    .anyMatch(own -> own.getId().equals(leaning.action().id()))) {
                throw new Refusal(leaning.action().id(), "id", TEXT.get("own.taken"));
            }
        }
        List<LoadCase> cases = all.stream()
                .sorted(Comparator.comparing(
                        loadCase -> loadCase.action().category().kind()))
                .toList();
        balances = sums.of(cases, List.of());
        basis = Optional.of(
                DesignBasis.of(annex, project.getBasis(), hasErrors() ? List.of() : project.getCombinations(), cases));
        spoiled = hasErrors();
        problems.addAll(seats.problems());
        if (!spoiled) {
            takeDown(seats, diaphragms, sway, cases, sums);
            missingActions(cases);
        }
    }

    /** Lays the generated loads, the members' weights and the engineer's own loads, and returns their load cases. */
    private Set<LoadCase> load(Seats seats, Surfaces surfaces, Balances sums) {
        List<Problem> uncarried = new ArrayList<>();
        Map<String, List<Shares>> shares = surfaces.share(loads, uncarried);
        if (assembly.members.size() == project.getPositions().size()) {
            problems.addAll(uncarried);
        }
        problems.addAll(surfaces.leftOut(loads));
        OwnLoads own = new OwnLoads(assembly, seats, surfaces);
        problems.addAll(own.lay(project.getActions(), loads));
        problems.addAll(own.unpaid(loads.debts()));
        loadings = MemberLoading.of(assembly, shares, own, memory);
        loadings.values().forEach(loading -> loading.weight().forEach(weight -> sums.apply(LoadCase.WEIGHT, weight)));
        own.placed()
                .forEach(placed -> sums.apply(placed.loadCase(), placed.load().resultant(placed.member())));
        Set<LoadCase> cases = new LinkedHashSet<>(assembly.members.isEmpty() ? List.of() : List.of(LoadCase.WEIGHT));
        cases.addAll(loads.loadCases());
        cases.addAll(own.cases());
        return cases;
    }

    private void takeDown(Seats seats, List<Diaphragm> diaphragms, Sway sway, List<LoadCase> cases, Balances sums) {
        List<Plane> planes = new ArrayList<>(diaphragms);
        assembly.decks.stream()
                .filter(deck -> !deck.isLevel()
                        && deck.ribs().stream().allMatch(rib -> seats.of(rib).isPresent()))
                .forEach(deck -> planes.add(new Slope(deck, seats)));
        assembly.housings.forEach(housing -> planes.add(new Box(housing)));
        for (Member member : assembly.byName.values()) {
            if (member.role() == Member.Role.TOP_PLATE
                    && !member.detailing().braced()
                    && planes.stream().noneMatch(plane -> plane.holds(member.at(member.length() / 2)))) {
                findings.add(
                        member.position(),
                        Outcome.of(Trace.EMPTY).with(Problem.error("", "braced", TEXT.get("bracing.no-deck"))));
            }
        }
        Terms terms = Terms.of(cases, basis.orElseThrow(), project.getAnnex(), memory);
        Arrivals arrivals =
                new TakeDown(assembly, seats, planes, loadings, memory).run(sway.handovers(), terms, tasks, findings);
        List<FoundationLoad> arrived = arrivals.foundations();
        balances = sums.of(cases, arrived);
        walls = arrivals.walls();
        if (findings.hasSolved(assembly) && findings.cuts.size() == assembly.decks.size()) {
            List<Problem> imbalances = sums.imbalances(balances);
            problems.addAll(imbalances);
            spoiled = !imbalances.isEmpty();
            foundations = spoiled ? List.of() : arrived;
        }
        findings.checkBracing(assembly, walls, terms);
    }

    /** A product without the snow or the wind bundle must not pass a roof in silence. */
    private void missingActions(List<LoadCase> cases) {
        for (Category.Kind kind : List.of(Category.Kind.SNOW, Category.Kind.WIND)) {
            if (!assembly.members.isEmpty()
                    && cases.stream()
                            .noneMatch(loadCase -> loadCase.action().category().kind() == kind)) {
                problems.add(Problem.warning(project.getSite().getId(), TEXT.get("run.no-" + Names.of(kind))));
            }
        }
    }

    private boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
