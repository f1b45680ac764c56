package org.kingpost.exchange.internal.saf.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.model.ActionsFactory;
import org.kingpost.actions.model.OwnAction;
import org.kingpost.actions.model.OwnCombination;
import org.kingpost.actions.model.OwnLoadCase;
import org.kingpost.building.model.Project;
import org.kingpost.contributions.Brand;
import org.kingpost.exchange.internal.saf.SafSheet;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Text;

/** Reads load groups as actions, with their load cases, and the combinations that are written out. */
final class Cases {
    private static final Messages TEXT = Messages.of(Cases.class);
    private static final List<String> DURATIONS = List.of("Long", "Medium", "Short", "Instantaneous");
    private static final int LONGEST_ID = 34;

    private final SafFile file;
    private final Project project;
    private final Set<String> taken;
    private final Map<String, Row> groups;
    private final Map<String, OwnAction> actions = new HashMap<>();
    private final Map<String, OwnLoadCase> cases;
    private final List<OwnLoadCase> weights = new ArrayList<>();

    /** @param reserved the identifiers that the project has without the file */
    Cases(SafFile file, Project project, Set<String> reserved) {
        this.file = file;
        this.project = project;
        this.taken = new HashSet<>(reserved);
        this.groups = file.named(SafSheet.GROUPS, row -> row);
        this.cases = file.named(SafSheet.CASES, this::loadCase);
        // The load cases have had the first choice of identifiers.
        project.getActions().forEach(action -> action.setId(identifier(action.getId())));
        file.each(SafSheet.COMBINATIONS, this::combination);
    }

    /** The identifier of a load's load case. */
    String of(Row load) {
        return file.referred(load, load.required("Load case"), SafSheet.CASES, cases)
                .getId();
    }

    /** The load cases in which the members' weight acts. */
    List<OwnLoadCase> weights() {
        return weights;
    }

    /** The file's name of each load case, by its identifier. */
    Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        cases.forEach((name, loadCase) -> names.put(loadCase.getId(), name));
        return names;
    }

    private OwnLoadCase loadCase(Row row) {
        Optional<Row> group = row.has("Load group")
                ? Optional.of(file.referred(row, row.text("Load group"), SafSheet.GROUPS, groups))
                : Optional.empty();
        Category category = category(row, group);
        String name = group.map(Row::name).orElse(row.name());
        OwnAction action = actions.computeIfAbsent(category + " " + name, key -> {
            OwnAction created = ActionsFactory.eINSTANCE.createOwnAction();
            created.setId(name);
            created.setName(name);
            created.setCategory(Names.of(category));
            project.getActions().add(created);
            return created;
        });
        OwnLoadCase loadCase = ActionsFactory.eINSTANCE.createOwnLoadCase();
        loadCase.setId(identifier(row.name()));
        loadCase.setName(row.has("Description") ? row.text("Description") : row.name());
        if (category != Category.PERMANENT) {
            if (group.filter(known -> known.choiceOrFirst("Relation", "Standard", "Exclusive", "Together")
                            .equals("Exclusive"))
                    .isPresent()) {
                loadCase.setGroup("exclusive");
            }
            lasts(action, row);
        }
        if (Row.plain(row.text("Load type")).equals("selfweight")) {
            weights.add(loadCase);
        }
        action.getLoadCases().add(loadCase);
        return loadCase;
    }

    private Category category(Row row, Optional<Row> group) {
        String action = row.choice("Action type", "Permanent", "Variable", "Accidental");
        String kind = group.filter(known -> known.has("Load group type"))
                .map(known -> known.choice(
                        "Load group type",
                        "Permanent",
                        "Variable",
                        "Accidental",
                        "Seismic",
                        "Moving",
                        "Tensioning",
                        "Fire"))
                .orElse(action);
        if (action.equals("Permanent")) {
            return Category.PERMANENT;
        }
        if (kind.equals("Seismic")) {
            return Category.SEISMIC;
        }
        if (action.equals("Accidental") || kind.equals("Accidental") || kind.equals("Fire")) {
            return Category.ACCIDENTAL;
        }
        for (String type : List.of(
                group.map(known -> known.text("Load type")).orElse(""),
                row.text("Load type").replaceFirst("(?i)maintenance", "Roofs"))) {
            for (Map.Entry<Category, String> known : SafSheet.LOAD_TYPES.entrySet()) {
                if (Row.plain(type).contains(Row.plain(known.getValue()))) {
                    return known.getKey();
                }
            }
        }
        file.remark(Problem.warning(
                SafSheet.GROUPS.title(),
                TEXT.get("case.other", group.map(Row::name).orElse(row.name()))));
        return Category.OTHER;
    }

    /** An action has one duration: the longest among its load cases, which gives the lowest k_mod. */
    private void lasts(OwnAction action, Row row) {
        if (row.has("Duration")) {
            String own =
                    row.choice("Duration", DURATIONS.toArray(String[]::new)).toLowerCase(Locale.ROOT);
            String before = Objects.requireNonNullElse(action.getDuration(), own);
            if (!before.equals(own)) {
                file.remark(Problem.note(SafSheet.CASES.title(), TEXT.get("case.durations", action.getName())));
            }
            action.setDuration(
                    Names.parse(LoadDuration.class, own).compareTo(Names.parse(LoadDuration.class, before)) < 0
                            ? own
                            : before);
        }
    }

    private void combination(Row row) {
        String category = Row.plain(row.text("Category"));
        boolean generated =
                category.startsWith("according") || Row.plain(row.text("Type")).equals("envelope");
        String situation = Map.of("uls", "fundamental", "sls", "characteristic", "als", "accidental")
                .get(category);
        if (generated || situation == null) {
            boolean multiplied = suffixes(row).stream()
                    .anyMatch(suffix -> row.numberOr("Multiplier" + suffix, Measure.PLAIN, 1) != 1);
            Text message =
                    TEXT.get(multiplied ? "combination.multiplied" : "combination.generated", row.name(), Brand.name());
            file.remark(
                    multiplied
                            ? Problem.warning(SafSheet.COMBINATIONS.title(), message)
                            : Problem.note(SafSheet.COMBINATIONS.title(), message));
            return;
        }
        Map<String, Double> factors = new LinkedHashMap<>();
        for (String suffix : suffixes(row)) {
            String id = file.referred(row, row.text("Load case name" + suffix), SafSheet.CASES, cases)
                    .getId();
            factors.merge(
                    id,
                    row.number("Load factor" + suffix, Measure.PLAIN)
                            * row.numberOr("Multiplier" + suffix, Measure.PLAIN, 1),
                    Double::sum);
        }
        factors.values().removeIf(factor -> factor == 0);
        if (!factors.isEmpty()) {
            OwnCombination combination = ActionsFactory.eINSTANCE.createOwnCombination();
            combination.setId(identifier(row.name()));
            combination.setName(row.has("Description") ? row.text("Description") : row.name());
            combination.setSituation(situation);
            combination.setFormula(factors.entrySet().stream()
                    .map(term -> Numbers.exact(Sketch.tidy(term.getValue()), Locale.ROOT) + " " + term.getKey())
                    .collect(Collectors.joining(" + "))
                    .replace("+ -", "- "));
            project.getCombinations().add(combination);
        }
    }

    /** The numbers of the columns in which a combination names a load case. */
    private static List<String> suffixes(Row row) {
        List<String> suffixes = new ArrayList<>();
        for (int i = 0; i < 2 || row.hasColumn("Load case name " + i); i++) {
            String suffix = i == 0 ? "" : " " + i;
            if (row.has("Load case name" + suffix)) {
                suffixes.add(suffix);
            }
        }
        return suffixes;
    }

    /** A free identifier that a combination's formula can hold. */
    private String identifier(String name) {
        String plain = name.replaceAll("[^\\p{L}\\d_-]+", "_").replaceFirst("^(?!\\p{L})", "LC");
        String stem = plain.substring(0, Math.min(LONGEST_ID, plain.length()));
        String id = stem;
        for (int i = 2; !taken.add(id); i++) {
            id = stem + "_" + i;
        }
        return id;
    }
}
