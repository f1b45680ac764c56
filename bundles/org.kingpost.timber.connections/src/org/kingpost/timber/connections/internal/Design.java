package org.kingpost.timber.connections.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.timber.Verification;
import org.kingpost.timber.Verification.Condition;

/** What a rule makes of its inputs: checks that wait for the forces, limits on the sizes, drawings and remarks. */
public final class Design {
    private static final Messages TEXT = Messages.of(Design.class);

    private final List<String> effects;
    private final List<Verification> verifications = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();
    private final Map<String, Consumer<Draft>> drawings = new LinkedHashMap<>();
    private final Set<Problem> problems = new LinkedHashSet<>();
    private Trace trace = Trace.EMPTY;
    private Optional<FireCase> fire = Optional.empty();

    Design(List<Force> forces) {
        this.effects = forces.stream().map(Force::symbol).toList();
    }

    /** Adds a check that takes all the rule's forces. */
    public void check(
            String id, Text title, BiFunction<Situation, LoadDuration, Sheet> start, List<Condition> conditions) {
        verifications.add(new Verification(id, title, effects, start, conditions));
    }

    /** Adds a check of one condition, whose title is the message check.ID. */
    public void check(String id, BiFunction<Situation, LoadDuration, Sheet> start, Equation... equations) {
        check(id, title(id), start, List.of(Condition.of(equations)));
    }

    public static Text title(String check) {
        return TEXT.get("check." + check);
    }

    public void add(Limit limit) {
        limits.add(limit);
        if (limit.clause().evidence() == Clause.Evidence.UNCONFIRMED) {
            warn(TEXT.get(
                    "design.unconfirmed",
                    limit.symbol().printed(),
                    limit.clause().reference()));
        }
    }

    /** Adds values that no check needs, such as a stiffness. */
    public void add(Trace values) {
        trace = trace.then(values);
    }

    /** Says that the rules for fire cover the connection. */
    public void add(FireCase covered) {
        fire = Optional.of(covered);
    }

    public Optional<FireCase> inFire() {
        return fire;
    }

    public void warn(Text warning) {
        problems.add(Problem.warning("", warning));
    }

    public void note(Text note) {
        problems.add(Problem.note("", note));
    }

    /** Says that a rule of the German annex is used under another annex, because the Eurocode has none. */
    public void borrow(Basis basis, String clause) {
        if (!basis.isGerman()) {
            warn(TEXT.get("design.borrowed", Texts.na(clause)));
        }
    }

    /** Adds a drawing, whose title is the message view.NAME. A rule does so before it refuses, as far as it can. */
    public void draw(String view, Consumer<Draft> drawing) {
        drawings.put(view, drawing);
    }

    /** The drawings so far, with the input of this key marked as refused and no limit shown. */
    List<Picture> refused(String key, Text caption) {
        return pictures(locale -> new Draft(locale, key, caption));
    }

    private List<Picture> pictures(Function<Locale, Draft> start) {
        return drawings.entrySet().stream()
                .map(drawing -> new Picture(TEXT.get("view." + drawing.getKey()), locale -> {
                    Draft draft = start.apply(locale);
                    drawing.getValue().accept(draft);
                    return draft.figure();
                }))
                .toList();
    }

    public List<Verification> verifications() {
        return List.copyOf(verifications);
    }

    /**
     * All but the verifications. A limit that is broken is a failing check; one that holds is only listed, so that a spacing at its
     * least value does not read as a utilisation of 1.
     */
    public Outcome outcome() {
        Outcome outcome = new Outcome(
                trace,
                limits.stream()
                        .filter(limit -> !limit.holds())
                        .map(Limit::check)
                        .toList(),
                List.of(),
                pictures(locale -> new Draft(locale, limits)),
                List.copyOf(problems));
        if (limits.isEmpty()) {
            return outcome;
        }
        List<Listing.Column> columns = Stream.of("limit", "provided", "required", "clause", "status")
                .map(id -> new Listing.Column(id, TEXT.get("limits." + id)))
                .toList();
        List<List<Object>> rows = limits.stream()
                .map(limit -> List.<Object>of(
                        limit.subject(),
                        limit.size(),
                        limit.demand(),
                        limit.clause(),
                        TEXT.get(limit.holds() ? "limits.kept" : "limits.broken")))
                .toList();
        return outcome.with(new Listing("limits", TEXT.get("limits"), columns, rows));
    }
}
