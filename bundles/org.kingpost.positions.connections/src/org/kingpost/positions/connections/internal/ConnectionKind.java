package org.kingpost.positions.connections.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.kingpost.actions.fields.Field;
import org.kingpost.building.model.Detail;
import org.kingpost.calculation.DetailKind;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.SelfContained;
import org.kingpost.calculation.members.Member;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Material;
import org.kingpost.positions.connections.model.ConnectionsPackage;
import org.kingpost.timber.connections.internal.Input;
import org.kingpost.timber.connections.internal.Rule;

/** Reads any connection's fields, and gives its member the check. */
public final class ConnectionKind implements DetailKind, SelfContained {
    private static final Messages TEXT = Messages.of(ConnectionKind.class);

    @Override
    public Member apply(Detail detail, Member member, Layout layout) {
        if (!member.profile().isTimber()) {
            throw new Refusal("members", TEXT.get("kind.no-timber", member.id()));
        }
        Rule rule = ConnectionsPackage.eINSTANCE.ruleOf(detail.eClass());
        Map<String, String> typed = new HashMap<>();
        Map<String, Material> materials = new HashMap<>();
        for (Input input : rule.inputs()) {
            field(detail, input.name())
                    .filter(field -> field.appliesTo(detail))
                    .map(field -> field.format(detail, Locale.ROOT))
                    .filter(text -> !text.isEmpty())
                    .ifPresent(text -> {
                        typed.put(input.name(), text);
                        if (input.role() == Input.Role.MATERIAL) {
                            materials.put(text, layout.material(text));
                        }
                    });
        }
        List<Double> numbers = numbers(detail, "joins");
        List<Member> joined = layout.membersAround(detail).stream()
                .filter(other -> numbers.contains((double) other.number()) && other.number() != member.number())
                .toList();
        if (!numbers.isEmpty() && joined.isEmpty()) {
            throw new Refusal("joins", TEXT.get("kind.no-other"));
        }
        InFire fire = new InFire(
                detail.getId(), text(detail, "fire").equals("apart"), number(detail, "a_fi"), flag(detail, "shielded"));
        return member.with(member.detailing()
                .with(new ConnectionCheck(
                        detail.getId(),
                        rule,
                        Map.copyOf(typed),
                        Map.copyOf(materials),
                        placement(detail),
                        joined,
                        fire)));
    }

    /** A step joint weakens the members that it is let into. */
    @Override
    public Member beside(Detail detail, Member member, Layout layout) {
        if (field(detail, "t_v").isEmpty()
                || !member.profile().isTimber()
                || !numbers(detail, "joins").contains((double) member.number())) {
            return member;
        }
        List<Double> own = numbers(detail, "members");
        List<Member> struts = layout.membersAround(detail).stream()
                .filter(strut -> own.isEmpty() || own.contains((double) strut.number()))
                .toList();
        return Notched.in(
                        member,
                        detail.getId(),
                        number(detail, "t_v"),
                        flag(detail, "both-sides"),
                        struts,
                        placement(detail))
                .map(check -> member.with(member.detailing().with(check)))
                .orElse(member);
    }

    private static Placement placement(Detail detail) {
        return new Placement(text(detail, "place"), numbers(detail, "x"), text(detail, "from"));
    }

    private static List<Double> numbers(Detail detail, String name) {
        return field(detail, name).map(field -> field.numbers(detail)).orElse(List.of());
    }

    private static double number(Detail detail, String name) {
        return field(detail, name).map(field -> field.number(detail).orElse(0)).orElse(0.0);
    }

    private static boolean flag(Detail detail, String name) {
        return text(detail, name).equalsIgnoreCase("true");
    }

    private static Optional<Field> field(Detail detail, String name) {
        return detail.eClass().getEStructuralFeature(name) instanceof EAttribute attribute
                ? Optional.of(Field.of(attribute))
                : Optional.empty();
    }

    private static String text(Detail detail, String name) {
        return field(detail, name)
                .map(field -> field.format(detail, Locale.ROOT))
                .orElse("");
    }
}
