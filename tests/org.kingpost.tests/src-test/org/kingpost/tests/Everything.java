package org.kingpost.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.kingpost.actions.LoadCase;
import org.kingpost.calculation.MemberResult;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Verdict;

/** All that results say, line by line and to the last digit. */
final class Everything {
    private Everything() {}

    static List<String> in(Results results) {
        List<String> lines = new ArrayList<>();
        results.problems().forEach(problem -> lines.add(problem.severity() + " " + problem.in(Locale.ENGLISH)));
        results.balances()
                .forEach(balance -> lines.add(
                        balance.loadCase().id() + balance.applied() + balance.reactions() + balance.notCarried()));
        results.foundations()
                .forEach(load -> lines.add(load.id() + load.at() + byCase(load.forces()) + byCase(load.moments())));
        results.walls()
                .forEach(
                        wall -> lines.add(wall.wall().id() + byCase(wall.force().byCase())));
        for (PositionResult position : results.positions()) {
            lines.add(position.id()
                    + position.name()
                    + position.status()
                    + position.restsOn()
                    + position.outcomes().size());
            position.verdicts().forEach(verdict -> lines.add(of(verdict)));
            position.members()
                    .forEach(member -> lines.add(member.id()
                            + member.start()
                            + member.end()
                            + member.profile().in(Locale.ENGLISH)));
            for (MemberResult member : position.solved()) {
                member.verdicts().forEach(verdict -> lines.add(of(verdict)));
                member.beam()
                        .seats()
                        .forEach(seat -> lines.add(
                                seat.on() + " " + seat.at() + seat.length() + seat.width() + " " + seat.clear()));
                member.anchorages()
                        .forEach(anchorage ->
                                lines.add(String.valueOf(anchorage.force().value())));
                lines.add(member.beam().cases().stream()
                        .map(each -> each.title().in(Locale.ENGLISH))
                        .toList()
                        .toString());
            }
        }
        return lines;
    }

    private static String of(Verdict verdict) {
        return verdict.member() + " " + verdict.id() + " " + verdict.utilisation() + " " + verdict.x() + " "
                + verdict.combination().in(Locale.ENGLISH);
    }

    private static String byCase(Map<LoadCase, ?> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey().id() + "=" + value.getValue())
                .toList()
                .toString();
    }
}
