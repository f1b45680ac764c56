package org.kingpost.calculation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.kingpost.building.MaterialCopies;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Position;
import org.kingpost.building.model.Project;
import org.kingpost.building.model.Stock;
import org.kingpost.calculation.members.Structure;
import org.kingpost.contributions.Progress;
import org.kingpost.formula.Memo;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.StockSection;

/** The rounds of one sizing, played on a private copy of the project. */
final class Rounds {
    private static final Messages TEXT = Messages.of(Rounds.class);
    private static final int MOST = 16;

    /** In these first rounds, a bearing that a dial cannot mend is left to the member on its other side; then both grow. */
    private static final int PATIENT = 2;

    /** After these rounds a dial only grows, so that two that depend on each other cannot swing for ever. */
    private static final int FREE = 5;

    /** A failure that no choice mends may be this much worse than at best, since heavier choices then gain next to nothing. */
    private static final double NEARLY = 1.05;

    private final Project project;
    private final Predicate<String> wanted;
    private final Progress progress;
    private final Engine engine = new Engine();
    private final Memo<Task, Structure.Solved> tried = new Memo<>(1500);
    private final Map<String, List<StockSection>> stock = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    Rounds(Project project, Predicate<String> wanted, Progress progress) {
        this.project = project;
        this.wanted = wanted;
        this.progress = progress;
        for (Stock own : project.getStock()) {
            try {
                stock.merge(
                        own.getGrade().strip(),
                        StockSection.parse(own.getSections()),
                        (one, other) ->
                                StockSection.parse(StockSection.format(one) + " " + StockSection.format(other)));
            } catch (Refusal refusal) {
                throw refusal.orAt(own.getId());
            }
        }
    }

    /** The results of the project as the last round leaves it. */
    Results play() {
        int members = 0;
        for (int round = 0; ; round++) {
            Pulses pulses = new Pulses(half(round, 0), members);
            Run run = engine.run(Snapshot.of(project), pulses);
            members = Math.max(members, pulses.count());
            Results results = run.results();
            if (round == MOST
                    || !turnDials(run, results, round) && (round >= PATIENT || results.status() != Status.FAILED)) {
                return results;
            }
        }
    }

    /** The progress of a round's first half, which calculates, or of its second, which chooses. */
    private Progress half(int round, int half) {
        return (task, done) -> progress.reach(TEXT.get("sizing.round", round + 1, task), (half + done) / 2);
    }

    private boolean turnDials(Run run, Results results, int round) {
        Trial trial = new Trial(project, run, results, engine.known(), tried);
        boolean changed = false;
        List<Position> positions = topDown(results);
        for (Position position : positions) {
            int place = positions.indexOf(position);
            PositionKind kind = Placing.kindOf(position).orElseThrow().instance(PositionKind.class);
            for (int i = 0; i < kind.dials(position, this::stock).size(); i++) {
                half(round, 1)
                        .reach(
                                TEXT.get("sizing.position", place + 1, positions.size()),
                                (double) place / positions.size());
                Dial dial = kind.dials(position, this::stock).get(i);
                List<?> before = dial.values();
                List<? extends List<?>> choices = dial.choices()
                        .subList(
                                round >= FREE ? Math.max(0, dial.choices().indexOf(before)) : 0,
                                dial.choices().size());
                dial.set(
                        choices.isEmpty()
                                ? before
                                : lightest(choices, trial.of(position.getId(), dial), round < PATIENT)
                                        .<List<?>>map(choice -> choice)
                                        .orElse(before));
                changed |= !dial.values().equals(before);
            }
        }
        return changed;
    }

    /** The first choice that passes; else the first that fails only where every choice does, and there no worse than the best. */
    private static Optional<List<?>> lightest(
            List<? extends List<?>> choices, BiFunction<List<?>, Boolean, Map<String, Double>> trial, boolean patient) {
        for (List<?> choice : choices) {
            Map<String, Double> found = trial.apply(choice, false);
            if (found.values().stream().allMatch(utilisation -> utilisation <= 1)) {
                return Optional.of(choice);
            }
        }
        Map<List<?>, Map<String, Double>> found = new LinkedHashMap<>();
        choices.forEach(choice -> found.put(choice, trial.apply(choice, true)));
        found.values().removeIf(utilisations -> utilisations.containsKey(""));
        Map<String, Double> least = new HashMap<>();
        found.values()
                .forEach(utilisations ->
                        utilisations.forEach((check, utilisation) -> least.merge(check, utilisation, Math::min)));

        ToDoubleFunction<List<?>> excess = choice -> found.get(choice).entrySet().stream()
                .filter(entry -> least.get(entry.getKey()) <= 1
                        || !patient
                        || !entry.getKey().contains(" bearing"))
                .mapToDouble(entry -> entry.getValue() / Math.max(1, NEARLY * least.get(entry.getKey())))
                .reduce(1, Math::max);
        return found.keySet().stream().min(Comparator.comparingDouble(excess));
    }

    private List<StockSection> stock(String grade) {
        return stock.computeIfAbsent(grade.strip(), key -> MaterialCopies.find(project, grade, Catalogue.installed())
                .stock());
    }

    /** The wanted positions that were solved and are of timber, each after all that rest on it. */
    private List<Position> topDown(Results results) {
        Set<String> ordered = new LinkedHashSet<>();
        results.positions().forEach(position -> visit(position, results, new HashSet<>(), ordered));
        return ordered.stream()
                .filter(wanted)
                .map(id -> results.position(id).orElseThrow())
                .filter(position -> !position.members().isEmpty()
                        && position.solved().size() == position.members().size())
                .map(position ->
                        (Position) Projects.find(project, position.id()).orElseThrow())
                .toList();
    }

    private static void visit(PositionResult position, Results results, Set<String> open, Set<String> ordered) {
        if (!ordered.contains(position.id()) && open.add(position.id())) {
            results.positions().stream()
                    .filter(above -> above.restsOn().contains(position.id()))
                    .forEach(above -> visit(above, results, open, ordered));
            ordered.add(position.id());
        }
    }
}
