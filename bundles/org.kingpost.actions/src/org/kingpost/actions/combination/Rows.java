package org.kingpost.actions.combination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kingpost.actions.Action;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.LoadDuration;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;

/** Lays out the families of combinations for one situation. */
final class Rows {
    private static final Messages TEXT = Messages.of(Rows.class);
    private static final int MOST_ROWS = 5000;
    private static final Set<Category.Kind> NOT_VARIABLE =
            Set.of(Category.Kind.PERMANENT, Category.Kind.ACCIDENTAL, Category.Kind.SEISMIC);
    private static final Set<Situation> PERSISTENT =
            Set.of(Situation.FUNDAMENTAL, Situation.EQUILIBRIUM, Situation.ANCHORAGE, Situation.GROUND);

    private final DesignBasis basis;
    private final Situation situation;
    private final double stabilising;
    private final double creep;
    private final Map<Action, List<LoadCase>> byAction;
    private final Set<Row> rows = new LinkedHashSet<>();

    /** By action and factor, the choices of each of its arrangements. */
    private final Map<List<Object>, List<List<Row.Choice>>> arranged = new HashMap<>();

    private Rows(
            DesignBasis basis,
            Map<Action, List<LoadCase>> byAction,
            Situation situation,
            double stabilising,
            double creep) {
        this.basis = basis;
        this.situation = situation;
        this.stabilising = stabilising;
        this.creep = creep;
        this.byAction = byAction;
    }

    /**
     * The rows of these situations, long durations first.
     *
     * @param stabilising a further factor on favourable permanent actions
     * @param creep the factor on each action's quasi-permanent value that is added to its own
     */
    static List<Row> of(
            DesignBasis basis, List<LoadCase> cases, List<Situation> situations, double stabilising, double creep) {
        List<Row> all = new ArrayList<>();
        List<LoadCase> free = new ArrayList<>(cases);
        free.removeIf(each -> each.role() == LoadCase.Role.INCREMENT);
        Map<Action, List<LoadCase>> byAction = grouped(free, LoadCase::action);
        for (Situation situation : situations) {
            Rows rows = new Rows(basis, byAction, situation, stabilising, creep);
            rows.generated();
            rows.own(cases);
            rows.rows.stream().sorted(Comparator.comparing(Row::duration)).forEach(all::add);
        }
        return List.copyOf(all);
    }

    private void generated() {
        if (situation == Situation.ACCIDENTAL || situation == Situation.SEISMIC) {
            Category.Kind kind = situation == Situation.SEISMIC ? Category.Kind.SEISMIC : Category.Kind.ACCIDENTAL;
            actions(action -> action.category().kind() == kind).forEach(event -> durations(List.of(event)));
        } else {
            durations(List.of());
        }
    }

    private void own(List<LoadCase> cases) {
        for (Combination own : basis.own()) {
            List<Term> terms = own.terms().stream()
                    .filter(term -> cases.contains(term.loadCase()))
                    .map(term -> new Term(
                            term.loadCase(),
                            term.factor() + creeping(term.loadCase().action())))
                    .toList();
            if (own.situation() == situation && !terms.isEmpty()) {
                LoadDuration duration = basis.combination(situation, terms).duration();
                rows.add(new Row(situation, List.of(), duration, List.of(new Row.Choice(List.of(terms)))));
            }
        }
    }

    /** One set of rows for each duration that the shortest action can have; strength alone depends on it. */
    private void durations(List<Action> event) {
        List<Action> variable =
                actions(action -> !NOT_VARIABLE.contains(action.category().kind()));
        boolean byDuration = Set.of(Situation.FUNDAMENTAL, Situation.ACCIDENTAL, Situation.SEISMIC)
                .contains(situation);
        List<Action> before = null;
        for (LoadDuration limit : byDuration ? List.of(LoadDuration.values()) : List.of(LoadDuration.INSTANTANEOUS)) {
            if (event.stream().anyMatch(action -> basis.duration(action).compareTo(limit) > 0)) {
                continue;
            }
            List<Action> present = variable.stream()
                    .filter(action -> basis.duration(action).compareTo(limit) <= 0)
                    .toList();
            if (present.equals(before)) {
                continue;
            }
            before = present;
            List<Action> mayLead = present.stream()
                    .filter(action -> action.category() != Category.SWAY)
                    .toList();
            if (mayLead.isEmpty() || !hasLeader(event)) {
                compatible(event, List.of(), present, 0);
            }
            if (hasLeader(event)) {
                grouped(mayLead, Rows::party).values().forEach(leading -> compatible(event, leading, present, 0));
            }
        }
    }

    private boolean hasLeader(List<Action> event) {
        return situation != Situation.QUASI_PERMANENT
                && situation != Situation.SEISMIC
                && event.stream().allMatch(action -> basis.annex().takesFrequentValue(action.category()));
    }

    /** Actions of one kind lead together: the imposed loads of a building count as one action. */
    private static String party(Action action) {
        boolean alone = action.category() == Category.OTHER;
        return alone
                ? action.id()
                : (action.category() == Category.H ? "H" : action.category().kind()) + ":";
    }

    /** Adds rows for each largest set of the actions in which no two exclude each other. */
    private void compatible(List<Action> event, List<Action> leading, List<Action> candidates, int depth) {
        List<Action> present = candidates.stream()
                .filter(action -> factor(action, leading.contains(action)) != 0)
                .filter(action -> event.stream().noneMatch(other -> apart(action, other, other)))
                .toList();
        List<Action> leaders = leading.stream().filter(present::contains).toList();
        if (depth > 0 && !leading.isEmpty() && leaders.isEmpty()) {
            return;
        }
        for (Action one : present) {
            for (Action other : present) {
                Action lead = !event.isEmpty() ? event.get(0) : leaders.isEmpty() ? one : leaders.get(0);
                if (one != other && apart(one, other, lead)) {
                    compatible(event, leaders, without(present, one), depth + 1);
                    compatible(event, leaders, without(present, other), depth + 1);
                    return;
                }
            }
        }
        List<Action> ordered = new ArrayList<>(event);
        ordered.addAll(leaders);
        present.stream().filter(action -> !leaders.contains(action)).forEach(ordered::add);
        LoadDuration duration = Stream.concat(ordered.stream(), actions(Rows::isPermanent).stream())
                .map(basis::duration)
                .max(Comparator.naturalOrder())
                .orElse(LoadDuration.PERMANENT);
        arrangements(new Row(situation, leaders, duration, permanent()), ordered);
    }

    private boolean apart(Action one, Action other, Action leading) {
        return excludes(one, other, leading) || excludes(other, one, leading);
    }

    private boolean excludes(Action one, Action other, Action leading) {
        Category.Kind kind = other.category().kind();
        return one.excludes().contains(other.id())
                || one.category() == Category.H && (kind == Category.Kind.SNOW || kind == Category.Kind.WIND)
                || one.category() == Category.ACCIDENTAL_SNOW && kind == Category.Kind.SNOW
                || basis.annex()
                        .keepsApart(one.category(), other.category(), leading.category(), basis.snowWithWindRule());
    }

    /** Adds a row for each way to pick one arrangement of every action. */
    private void arrangements(Row start, List<Action> rest) {
        if (rest.isEmpty()) {
            if (rows.add(start) && rows.size() > MOST_ROWS) {
                throw new Refusal("", TEXT.get("rows.too-many", MOST_ROWS));
            }
            return;
        }
        Action action = rest.get(0);
        double factor = factor(action, start.leading().contains(action));
        for (List<Row.Choice> own :
                arranged.computeIfAbsent(List.of(action, factor), key -> arranged(action, factor))) {
            List<Row.Choice> choices = new ArrayList<>(start.choices());
            choices.addAll(own);
            arrangements(
                    new Row(situation, start.leading(), start.duration(), List.copyOf(choices)),
                    rest.subList(1, rest.size()));
        }
    }

    private List<List<Row.Choice>> arranged(Action action, double factor) {
        List<List<Row.Choice>> all = new ArrayList<>();
        for (List<LoadCase> arrangement :
                grouped(byAction.get(action), LoadCase::arrangement).values()) {
            List<Row.Choice> choices = new ArrayList<>();
            for (List<LoadCase> group : grouped(arrangement, LoadCase::group).values()) {
                List<List<Term>> options = new ArrayList<>(List.of(List.of()));
                group.forEach(loadCase -> options.add(List.of(new Term(loadCase, factor))));
                if (action.category() == Category.SEISMIC) {
                    group.forEach(loadCase -> options.add(List.of(new Term(loadCase, -factor))));
                }
                choices.add(new Row.Choice(List.copyOf(options)));
            }
            all.add(choices);
        }
        return all;
    }

    /** All permanent loads of one origin share one factor, except where equilibrium weighs each part by itself. */
    private List<Row.Choice> permanent() {
        ActionAnnex.PartialFactors factors = basis.annex().factors(situation, basis.controlledWeights());
        boolean byPart = situation == Situation.EQUILIBRIUM || situation == Situation.ANCHORAGE || stabilising != 1;
        List<Row.Choice> choices = new ArrayList<>();
        for (Action action : actions(Rows::isPermanent)) {
            for (List<LoadCase> origin : grouped(byAction.get(action), part -> byPart ? part.id() : "")
                    .values()) {
                List<Term> upper = origin.stream()
                        .map(part -> new Term(part, factors.unfavourable() * reliability() + creep))
                        .toList();
                List<Term> lower = origin.stream()
                        .filter(part -> part.role() != LoadCase.Role.SURPLUS)
                        .map(part -> new Term(part, factors.favourable() * stabilising + creep))
                        .toList();
                choices.add(new Row.Choice(upper.equals(lower) ? List.of(upper) : List.of(upper, lower)));
            }
        }
        return choices;
    }

    private double factor(Action action, boolean leads) {
        if (NOT_VARIABLE.contains(action.category().kind())) {
            return 1;
        }
        ActionAnnex annex = basis.annex();
        ActionAnnex.Psi psi = annex.psi(action.category());
        double partial = situation == Situation.FUNDAMENTAL
                ? annex.variableFactor(action.category())
                : annex.factors(situation, basis.controlledWeights()).variable();
        double whole = basis.column() ? action.storeyFactor() : 1;
        double share =
                switch (situation) {
                    case FUNDAMENTAL, EQUILIBRIUM, ANCHORAGE, GROUND, CHARACTERISTIC ->
                        leads ? whole : psi.combination();
                    case ACCIDENTAL, FIRE, FREQUENT -> leads ? psi.frequent() : psi.quasiPermanent();
                    case SEISMIC, QUASI_PERMANENT -> psi.quasiPermanent();
                };
        return partial * reliability() * share + creeping(action);
    }

    private double creeping(Action action) {
        return creep * basis.annex().psi(action.category()).quasiPermanent();
    }

    private double reliability() {
        return PERSISTENT.contains(situation) ? basis.reliabilityFactor() : 1;
    }

    private List<Action> actions(Predicate<Action> wanted) {
        List<Action> some = new ArrayList<>(byAction.keySet());
        some.removeIf(wanted.negate());
        return some;
    }

    private static boolean isPermanent(Action action) {
        return action.category() == Category.PERMANENT;
    }

    private static List<Action> without(List<Action> actions, Action dropped) {
        return actions.stream().filter(action -> action != dropped).toList();
    }

    private static <T, K> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
        Map<K, List<T>> groups = new LinkedHashMap<>();
        for (T item : items) {
            groups.computeIfAbsent(key.apply(item), unused -> new ArrayList<>()).add(item);
        }
        return groups;
    }
}
