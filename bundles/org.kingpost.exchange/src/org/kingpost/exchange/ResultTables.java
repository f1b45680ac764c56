package org.kingpost.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.FoundationLoad;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Progress;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Step;
import org.kingpost.formula.Text;
import org.kingpost.formula.Unit;

/** The results as flat tables, which a spreadsheet can sort and filter. */
final class ResultTables {
    private static final Messages TEXT = Messages.of(ResultTables.class);

    private ResultTables() {}

    /** A row for each check. A position that is not verified, or not by Kingpost, has one row without a utilisation. */
    static Listing checks(Results results, Function<PositionResult, Stream<Verdict>> verdicts, Progress progress) {
        List<List<Object>> rows = new ArrayList<>();
        double done = 0;
        for (PositionResult position : results.positions()) {
            progress.reach(Text.of(position.id()), done++ / results.positions().size());
            if (position.status() == Status.NOT_VERIFIED || position.status() == Status.VERIFIED_ELSEWHERE) {
                rows.add(List.of(
                        position.id(),
                        position.name(),
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        position.status().title()));
            }
            for (Verdict verdict : position.status() == Status.NOT_VERIFIED
                    ? List.<Verdict>of()
                    : verdicts.apply(position).toList()) {
                Check check = verdict.check();
                Object modification =
                        check.trace().find("k_mod").<Object>map(Step::value).orElse("");
                rows.add(List.of(
                        position.id(),
                        position.name(),
                        verdict.member(),
                        verdict.x(),
                        check.title(),
                        check.clause(),
                        check.combination(),
                        modification,
                        check.utilisation(),
                        (check.passed() ? Status.PASSED : Status.FAILED).title()));
            }
        }
        return listing("position name member x:m check clause combination k_mod utilisation result", rows);
    }

    /** The characteristic forces on each support in each load case, in the project's axes. */
    static Listing foundationLoads(Results results) {
        List<List<Object>> rows = new ArrayList<>();
        for (FoundationLoad load : results.foundations()) {
            for (LoadCase loadCase : results.loadCases()) {
                Vector3 force = load.forces().getOrDefault(loadCase, Vector3.ZERO);
                Vector3 moment = load.moments().getOrDefault(loadCase, Vector3.ZERO);
                if (force.length() + moment.length() > 1e-9) {
                    rows.add(List.of(
                            load.id(),
                            load.at().x(),
                            load.at().y(),
                            load.at().z(),
                            loadCase.action().id(),
                            loadCase.id(),
                            force.x(),
                            force.y(),
                            force.z(),
                            moment.x(),
                            moment.y(),
                            moment.z()));
                }
            }
        }
        return listing("support x:m y:m z:m action case F_x:kN F_y:kN F_z:kN M_x:kNm M_y:kNm M_z:kNm", rows);
    }

    static Listing problems(Results results) {
        return listing(
                "severity where message",
                results.problems().stream()
                        .sorted(Comparator.comparing(Problem::severity))
                        .map(problem -> List.<Object>of(
                                TEXT.get("severity." + Names.of(problem.severity())),
                                problem.where(),
                                problem.message()))
                        .toList());
    }

    /** A column is its identifier, with its unit after a colon. One without a message is a symbol. */
    private static Listing listing(String columns, List<List<Object>> rows) {
        return new Listing(
                "",
                Text.EMPTY,
                Arrays.stream(columns.split(" "))
                        .map(column -> (column + ":").split(":", -1))
                        .map(parts -> new Listing.Column(
                                parts[0],
                                TEXT.has("column." + parts[0]) ? TEXT.get("column." + parts[0]) : Text.of(parts[0]),
                                Unit.of(parts[1])))
                        .toList(),
                rows);
    }
}
