package org.kingpost.positions.connections.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.kingpost.actions.fields.Field;
import org.kingpost.building.Projects;
import org.kingpost.building.model.Detail;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Member;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.positions.details.MemberDetail;
import org.kingpost.timber.connections.internal.Rule;

/** Draws a connection that has no result, on the first member that has it. */
public final class RefusedConnection {
    private static final Messages TEXT = Messages.of(RefusedConnection.class);

    private RefusedConnection() {}

    /** Its drawings, each with a caption that names the field which it is refused for. The supplier reads no model. */
    public static Supplier<List<Picture>> pictures(Detail detail, Results results, String annex) {
        String key = results.problems().stream()
                .filter(problem -> problem.isError() && problem.where().equals(detail.getId()))
                .map(Problem::field)
                .findFirst()
                .orElse("");
        Text caption = detail.eClass().getEStructuralFeature(key) instanceof EAttribute attribute
                ? TEXT.get("refused.for", Field.of(attribute).label())
                : TEXT.get("refused");
        String id = detail.getId();
        Optional<PositionResult> holder = results.position(Projects.placeOf(detail.eContainer()));
        return () -> holder.map(position -> pictures(id, position, results, annex, key, caption))
                .orElse(List.of());
    }

    private static List<Picture> pictures(
            String detail, PositionResult position, Results results, String annex, String key, Text caption) {
        for (Member member : position.members()) {
            for (ConnectionCheck check : MemberDetail.of(member, ConnectionCheck.class)) {
                if (check.id().equals(detail)) {
                    List<Member> below = position.restsOn().stream()
                            .flatMap(id -> results.position(id).stream())
                            .flatMap(other -> other.members().stream())
                            .toList();
                    List<Picture> drawn = drawn(check, member, below, annex, key, caption);
                    return drawn.isEmpty()
                            ? Rule.drawSection(
                                    member.profile().b(), member.profile().h(), caption)
                            : drawn;
                }
            }
        }
        return List.of();
    }

    private static List<Picture> drawn(
            ConnectionCheck check, Member member, List<Member> below, String annex, String key, Text caption) {
        double x = Math.min(
                member.length(),
                Stream.concat(check.placement().distances().stream(), check.placement().ends(member).stream())
                        .findFirst()
                        .orElse(0.0));
        Optional<Member> carrier = (check.joined().isEmpty() ? below : check.joined())
                .stream()
                        .filter(other -> other.profile().isTimber() && ConnectionCheck.touches(other, member.at(x)))
                        .findFirst();
        try {
            List<Picture> pictures = check.rule().drawRefused(check.given(member, x, annex, carrier), key, caption);
            // A drawing asks for its sizes only as it is made.
            pictures.forEach(picture -> picture.figure().apply(Locale.ROOT));
            return pictures;
        } catch (Refusal sizeMissing) {
            return List.of();
        }
    }
}
