package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kingpost.actions.Derivation;
import org.kingpost.calculation.MemberResult;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.figures.ShownMember;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Picture;
import org.kingpost.drawing.Mark;
import org.kingpost.formula.Quantity;
import org.kingpost.workbench.Reason;
import org.kingpost.workbench.internal.why.Answers;

/** Each number in a figure or a table is answered with its own value. */
class AnswersTest extends InTheHouse {
    @Test
    void eachValueOfEachDiagramIsTheSumOfItsLoadCases() throws IOException {
        assertThat(valuesAsked()).isGreaterThan(50);

        window.open("kingpost-truss.kingpost", folder.resolve("truss.kingpost"));
        assertThat(valuesAsked()).isGreaterThan(20);

        PositionResult truss = window.session.results().positions().stream()
                .filter(position -> position.solved().get(0).beam().member().role() == Member.Role.FRAMED)
                .findFirst()
                .orElseThrow();
        window.select(truss.id());
        Listing joints = truss.outcomes().stream()
                .flatMap(outcome -> outcome.listings().stream())
                .filter(listing -> listing.id().equals("connections"))
                .findFirst()
                .orElseThrow();
        for (int row = 0; row < joints.rows().size(); row++) {
            for (int column = 2; column < joints.columns().size(); column++) {
                double force = Math.abs((Double) joints.rows().get(row).get(column));
                if (force > 0) {
                    Reason reason = new Answers(window.session, List.of()).ofCell(joints, row, column);
                    assertThat(Math.abs(sumOfCauses(reason)))
                            .as("%s", joints.rows().get(row))
                            .isCloseTo(force, within(1e-6));
                }
            }
        }
    }

    @Test
    void eachNumberInTheLoadsTablesHasItsRowAndItsCalculation() {
        Answers answers = new Answers(window.session, List.of());
        for (Derivation derivation : window.session.results().loads().derivations()) {
            for (Listing listing : derivation.outcome().listings()) {
                for (int column = 0; column < listing.columns().size(); column++) {
                    if (Answers.hasNumber(listing, 0, column)) {
                        Reason reason = answers.ofCell(listing, 0, column);

                        assertThat(reason.value().in(Locale.ROOT))
                                .startsWith(listing.columns()
                                        .get(column)
                                        .format(listing.rows().get(0).get(column), Locale.ROOT));
                        assertThat(reason.causes().get())
                                .anyMatch(cause -> cause.title().equals(derivation.title()));
                    }
                }
            }
        }
    }

    private int valuesAsked() {
        Answers answers = new Answers(window.session, List.of());
        int asked = 0;
        for (PositionResult position : window.session.results().positions()) {
            MemberResult member = position.solved().get(0);
            ShownMember shown = new ShownMember(
                    position, member, member.verdicts().stream().reduce(Verdict::higher), Optional.empty());
            for (Picture picture : Stream.concat(
                            shown.frameDiagrams().stream(),
                            shown.effects().stream().map(shown::diagram))
                    .toList()) {
                for (Mark mark : picture.figure().apply(window.session.locale()).marks()) {
                    if (mark instanceof Mark.Label label && label.text().matches("-?\\d+[.,]\\d+")) {
                        Reason reason = answers.ofLabel(picture, mark, label.text());
                        double rounding = label.text().matches(".*\\d\\d") ? 0.00501 : 0.0501;
                        assertThat(sumOfCauses(reason))
                                .as("%s", reason.title())
                                .isCloseTo(number(label.text()), within(rounding));
                        asked++;
                    }
                }
            }
        }
        return asked;
    }

    private static double sumOfCauses(Reason reason) {
        return reason.causes().get().stream()
                .mapToDouble(cause -> ((Quantity) cause.value()).shown())
                .sum();
    }
}
