package org.kingpost.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.building.ProjectFile;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Project;
import org.kingpost.calculation.Engine;
import org.kingpost.calculation.Snapshot;
import org.kingpost.calculation.frames.Analysis;
import org.kingpost.contributions.Brand;
import org.kingpost.exchange.SafImport;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;

/** {@code kingpost analyse}: the reactions, displacements and forces of a project's frames or a SAF workbook, by load case. */
record AnalyseCommand(Invocation call, Console console) {
    private static final Messages TEXT = Messages.of(AnalyseCommand.class);
    private static final double MILLIMETRES = 1000;

    Exit run() {
        call.allow("--set", "--no-shear-deformation", "--second-order", "--member-forces", "--ignore-unsupported");
        if (call.operands().size() != 1) {
            throw new Refusal("analyse", "", TEXT.get("usage.no-file", "analyse", Brand.launcher()));
        }
        String file = call.operands().get(0);
        Optional<SafImport> workbook = Optional.of(file)
                .filter(ImportCommand::isWorkbook)
                .map(name -> SafImport.readInItsOwnAxes(Invocation.path(name), call.has("--ignore-unsupported")));
        Project project = workbook.map(SafImport::project).orElseGet(() -> ProjectFile.read(Invocation.path(file)));
        Invocation.pairs(call.values("--set")).forEach((path, value) -> Projects.set(project, path, value));
        List<Problem> problems = workbook.map(SafImport::problems).orElse(List.of());
        Map<String, Analysis.Case> found = merged(analyse(project, problems));
        Map<String, Analysis.Case> cases =
                workbook.map(read -> underItsNames(read, found)).orElse(found);
        if (call.has("--json")) {
            JsonObject document = new JsonObject();
            document.add("loadCases", object(cases, this::json));
            document.add("problems", Json.array(problems, new Json(console.locale())::problem));
            console.json(document);
        } else {
            cases.forEach(this::print);
            console.problems("", problems, false);
        }
        return Exit.HOLDS;
    }

    /** A refusal also says what the workbook has lost, since that may be what held the frame. */
    private List<Analysis> analyse(Project project, List<Problem> ofWorkbook) {
        try {
            return Engine.analyse(
                    Snapshot.of(project), !call.has("--no-shear-deformation"), call.has("--second-order"));
        } catch (Refusal refusal) {
            throw new Refusal(Stream.concat(refusal.problems().stream(), ofWorkbook.stream())
                    .toList());
        }
    }

    private static Map<String, Analysis.Case> underItsNames(SafImport workbook, Map<String, Analysis.Case> cases) {
        Map<String, Analysis.Case> named = new LinkedHashMap<>();
        workbook.caseNames().forEach((id, name) -> named.put(name, cases.get(id)));
        return named;
    }

    /** With several positions, each name starts with its position's. Translations become mm. */
    private static Map<String, Analysis.Case> merged(List<Analysis> analyses) {
        Map<String, Analysis.Case> cases = new LinkedHashMap<>();
        for (Analysis analysis : analyses) {
            UnaryOperator<String> full = name -> analyses.size() == 1 || name.startsWith(analysis.position() + ".")
                    ? name
                    : analysis.position() + "." + name;
            analysis.cases().forEach((id, own) -> {
                Analysis.Case all = cases.computeIfAbsent(
                        id, key -> new Analysis.Case(new LinkedHashMap<>(), new LinkedHashMap<>(), LinkedHashMap::new));
                own.reactions().forEach((name, six) -> all.reactions().put(full.apply(name), six));
                own.displacements().forEach((name, six) -> all.displacements()
                        .put(
                                full.apply(name),
                                IntStream.range(0, 6)
                                        .mapToObj(i -> six.get(i) * (i < 3 ? MILLIMETRES : 1))
                                        .toList()));
                cases.put(id, new Analysis.Case(all.reactions(), all.displacements(), () -> {
                    Map<String, List<Analysis.Cut>> forces = all.forces().get();
                    own.forces().get().forEach((name, cuts) -> forces.put(full.apply(name), cuts));
                    return forces;
                }));
            });
        }
        return cases;
    }

    private JsonElement json(Analysis.Case results) {
        JsonObject entry = new JsonObject();
        entry.add("reactions", object(results.reactions(), Json::numbers));
        entry.add("displacements", object(results.displacements(), Json::numbers));
        if (call.has("--member-forces")) {
            entry.add(
                    "memberForces",
                    object(
                            results.forces().get(),
                            cuts -> Json.array(cuts, cut -> {
                                JsonObject section = new JsonObject();
                                section.addProperty("x", cut.x());
                                section.add("forces", Json.numbers(cut.forces()));
                                return section;
                            })));
        }
        return entry;
    }

    private static <T> JsonObject object(Map<String, T> entries, Function<T, JsonElement> each) {
        JsonObject object = new JsonObject();
        entries.forEach((name, value) -> object.add(name, each.apply(value)));
        return object;
    }

    private void print(String id, Analysis.Case results) {
        console.line(TEXT.get("analyse.case", id));
        table(
                "reactions",
                "F_x [kN];F_y [kN];F_z [kN];M_x [kNm];M_y [kNm];M_z [kNm]",
                results.reactions().entrySet().stream());
        table(
                "displacements",
                "u_x [mm];u_y [mm];u_z [mm];r_x [rad];r_y [rad];r_z [rad]",
                results.displacements().entrySet().stream());
        if (call.has("--member-forces")) {
            table(
                    "forces",
                    "x [m];N [kN];V_y [kN];V_z [kN];T [kNm];M_y [kNm];M_z [kNm]",
                    results.forces().get().entrySet().stream().flatMap(member -> member.getValue().stream()
                            .map(cut -> Map.entry(
                                    member.getKey(),
                                    Stream.concat(Stream.of(cut.x()), cut.forces().stream())
                                            .toList()))));
        }
    }

    private void table(String title, String columns, Stream<Map.Entry<String, List<Double>>> entries) {
        List<String> headings = List.of(columns.split(";"));
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(TEXT.get("analyse." + title).in(console.locale())), headings.stream())
                .toList());
        entries.forEach(entry -> rows.add(Stream.concat(
                        Stream.of(entry.getKey()),
                        IntStream.range(0, headings.size())
                                .mapToObj(i -> Numbers.format(
                                        entry.getValue().get(i),
                                        headings.get(i).contains("rad") ? 6 : 3,
                                        console.locale())))
                .toList()));
        console.table("  ", rows);
        console.line(Text.EMPTY);
    }
}
