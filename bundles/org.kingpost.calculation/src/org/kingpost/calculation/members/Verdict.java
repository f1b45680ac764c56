package org.kingpost.calculation.members;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.Governing;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Text;

/** A check of one member. Its trace and its rivals may be worked out only when they are first asked for. */
public final class Verdict {
    private static final Messages TEXT = Messages.of(Verdict.class);

    private final String id;
    private final double utilisation;
    private final String member;
    private final double x;
    private final Combination combination;
    private final Supplier<Check> check;
    private final Supplier<List<Governing>> rivals;
    private volatile @Nullable Check traced;

    /** A check that is worked out already. */
    public Verdict(Check check, String member, double x, Combination combination, List<Governing> rivals) {
        this(check.id(), member, x, new Governing(combination, check.utilisation()), () -> check, () -> rivals);
    }

    private Verdict(
            String id,
            String member,
            double x,
            Governing governing,
            Supplier<Check> check,
            Supplier<List<Governing>> rivals) {
        this.id = id;
        this.utilisation = governing.value();
        this.member = member;
        this.x = x;
        this.combination = governing.combination();
        this.check = check;
        this.rivals = rivals;
    }

    /** A check at a section, with its combination and place filled in. */
    public static Verdict of(Check check, Member member, double x, Governing governing, List<Governing> rivals) {
        return of(
                check.id(),
                member,
                x,
                new Governing(governing.combination(), check.utilisation()),
                () -> check,
                () -> rivals);
    }

    /** The same for a check that is traced on demand, and then gives the value that the search found. */
    public static Verdict of(
            String id,
            Member member,
            double x,
            Governing governing,
            Supplier<Check> check,
            Supplier<List<Governing>> rivals) {
        Combination combination = governing.combination();
        return new Verdict(
                id, member.id(), x, governing, () -> check.get().at(combination, place(member, x)), () -> Stream.concat(
                                Stream.of(governing), rivals.get().stream().filter(rival -> !rival.combination()
                                        .equals(combination)))
                        .toList());
    }

    private static Text place(Member member, double x) {
        return TEXT.get("verdict.place", member.id(), Quantity.of(x, "m"));
    }

    /** This verdict as that of a member to which it applies alike. */
    Verdict on(Member twin) {
        String name = twin.id();
        return name.equals(member)
                ? this
                : new Verdict(
                        id,
                        name,
                        x,
                        new Governing(combination, utilisation),
                        () -> check().at(combination, place(twin, x)),
                        rivals);
    }

    /** This verdict, saying that the joints have crept. */
    Verdict crept(Member own) {
        return at(TEXT.get("verdict.crept", place(own, x)));
    }

    /** This verdict, with its place named otherwise. */
    public Verdict at(Text place) {
        return new Verdict(
                id, member, x, new Governing(combination, utilisation), () -> check().at(combination, place), rivals);
    }

    /** That of its check. */
    public String id() {
        return id;
    }

    public double utilisation() {
        return utilisation;
    }

    public boolean passed() {
        return utilisation <= 1;
    }

    public Check check() {
        Check known = traced;
        if (known == null) {
            known = check.get();
            traced = known;
        }
        return known;
    }

    /** The member's name. */
    public String member() {
        return member;
    }

    /** The section that governs, from the member's start. */
    public double x() {
        return x;
    }

    public Combination combination() {
        return combination;
    }

    /** The best combination of each family at that section; the first governs. */
    public List<Governing> rivals() {
        return rivals.get();
    }

    /** Of each kind of check the one with the highest utilisation, in the order in which the kinds first appear. */
    public static List<Verdict> governing(Stream<Verdict> verdicts) {
        Map<String, Verdict> byId = new LinkedHashMap<>();
        verdicts.forEach(verdict -> byId.merge(verdict.id, verdict, Verdict::higher));
        return List.copyOf(byId.values());
    }

    /** The first, unless the second is higher by more than rounding, or fails where the first does not. */
    public static Verdict higher(Verdict first, Verdict second) {
        boolean more = second.utilisation > first.utilisation * (1 + 1e-9);
        return more || first.passed() && !second.passed() ? second : first;
    }

    /** Why the combination governs, in a sentence. */
    public Text reason() {
        List<Governing> all = rivals();
        if (all.size() < 2) {
            return TEXT.get("verdict.alone");
        }
        Governing second = all.get(1);
        Text found = TEXT.get(
                "verdict.highest",
                all.size(),
                second.combination(),
                second.value(),
                all.get(0).value());
        boolean outlasts = check().trace().find("k_mod").isPresent()
                && all.stream().anyMatch(rival -> rival.combination().duration().compareTo(combination.duration()) > 0);
        return outlasts
                ? Text.join(
                        " ",
                        found,
                        TEXT.get("verdict.duration", combination.duration().title()))
                : found;
    }
}
