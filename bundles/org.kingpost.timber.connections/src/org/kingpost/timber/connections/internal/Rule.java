package org.kingpost.timber.connections.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Calculator;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Check;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Names;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;

/**
 * A kind of connection. Its inputs are described once: with the forces typed in they make a calculator, and with a member of a
 * building they make a detail.
 */
public abstract class Rule implements Calculator {
    private static final Messages TEXT = Messages.of(Rule.class);
    private static final String REVERSED = "_rev";

    private final List<Input> inputs;
    private final List<Force> forces;

    protected Rule(Form form, Force... forces) {
        this.inputs = form.inputs();
        this.forces = List.of(forces);
    }

    /** Adds the rule's checks, limits and drawings; refuses outside the rule's limits. */
    protected abstract void design(Given given, Loading loading, Design design);

    /** Whether forces that change their sign are raised, by EN 1995-1-1 8.1.5. */
    protected boolean minds(Force reversed) {
        return false;
    }

    public final List<Input> inputs() {
        return inputs;
    }

    /** The forces that its checks take, in their order; none if it only gives a capacity. */
    public final List<Force> forces() {
        return forces;
    }

    /** The keys of a detail: its inputs and the service class. */
    public final List<Key> detailKeys() {
        Stream<Key> own = inputs.stream()
                .map(input -> input.when().isEmpty() || !input.key().required()
                        ? input.key()
                        : input.key().optional());
        return Stream.concat(
                        own,
                        Stream.of(Key.integer("service-class")
                                .atLeast(1)
                                .atMost(3)
                                .orElse("1")))
                .toList();
    }

    @Override
    public final List<Key> keys() {
        List<Key> keys = new ArrayList<>(detailKeys());
        forces.forEach(force ->
                keys.add(forces.size() == 1 ? force.input("") : force.input("").orElse("0")));
        forces.stream()
                .filter(this::minds)
                .forEach(force -> keys.add(force.input(REVERSED).atLeast(0).orElse("0")));
        keys.add(Key.choice("duration", Names.all(LoadDuration.class)));
        keys.add(Key.choice("situation", "fundamental", "accidental").orElse("fundamental"));
        return keys;
    }

    public final Design design(Given given, Loading loading) {
        Design design = new Design(forces);
        design(given, loading, design);
        return design;
    }

    /**
     * The drawings of a connection that is refused, as far as its inputs give them. They are made without forces, and so show no limit.
     *
     * @param key the input that it is refused for
     */
    public final List<Picture> drawRefused(Given given, String key, Text caption) {
        Design design = new Design(forces);
        try {
            design(given, (force, sign, duration) -> 0, design);
        } catch (Refusal again) {
            return design.refused(key, caption);
        }
        return design.refused(key, caption);
    }

    /** What is left to draw if the inputs give no geometry: the member's section, in m. */
    public static List<Picture> drawSection(double b, double h, Text caption) {
        Design design = new Design(List.of());
        design.draw("end", draft -> {
            draft.timber(0, 0, b, h);
            draft.measure("b", 0, 0, b, 0, -12);
            draft.measure("h", b, 0, b, h, -12);
        });
        return design.refused("", caption);
    }

    /** The design value of a force as it was typed. */
    protected double typed(Arguments arguments, Force force) {
        return arguments.number(force.key());
    }

    @Override
    public final Outcome calculate(Arguments arguments) {
        requireApplicable(arguments);
        Situation situation = arguments.choice("situation", Situation.class);
        LoadDuration duration = arguments.choice("duration", LoadDuration.class);
        double[] values =
                forces.stream().mapToDouble(force -> typed(arguments, force)).toArray();
        Design design = design(new Given(arguments, Rule::installed), new Typed(forces, values, duration, arguments));
        Outcome fixed = design.outcome();
        List<Check> checks = new ArrayList<>();
        design.verifications().forEach(verification -> checks.add(verification.check(situation, duration, values)));
        Trace trace = Trace.EMPTY;
        for (Check check : checks) {
            trace = trace.then(new Trace(check.trace().steps().stream()
                    .filter(step -> !step.symbol().id().equals("eta"))
                    .toList()));
        }
        checks.addAll(fixed.checks());
        return new Outcome(trace.then(fixed.trace()), checks, fixed.listings(), fixed.pictures(), fixed.problems());
    }

    private void requireApplicable(Arguments arguments) {
        for (Input input : inputs) {
            List<String> when = input.when();
            boolean changed = arguments.isGiven(input.name())
                    && (input.key().kind() != Key.Kind.FLAG || arguments.flag(input.name()));
            if (changed && !when.isEmpty() && !when.subList(1, when.size()).contains(arguments.text(when.get(0)))) {
                throw new Refusal(
                        input.name(),
                        TEXT.get("rule.inapplicable", input.name(), when.get(0), when.subList(1, when.size())));
            }
        }
        if (!forces.isEmpty() && forces.stream().noneMatch(force -> arguments.isGiven(force.key()))) {
            throw new Refusal(
                    forces.get(0).key(),
                    TEXT.get("rule.no-force", forces.stream().map(Force::key).toList()));
        }
    }

    private static Material installed(String name, double thickness) {
        Catalogue catalogue = Catalogue.installed();
        return catalogue
                .find(name)
                .orElseGet(() -> thickness > 0 ? catalogue.board(name, thickness) : catalogue.require(name));
    }

    /** The one combination of a calculator. */
    private record Typed(List<Force> forces, double[] values, LoadDuration lasting, Arguments arguments)
            implements Loading {
        @Override
        public double extreme(Force force, int sign, LoadDuration duration) {
            return lasting.compareTo(duration) <= 0 ? sign * values[forces.indexOf(force)] : Double.NEGATIVE_INFINITY;
        }

        @Override
        public double reversal(Force force) {
            return arguments.number(force.key() + REVERSED);
        }
    }
}
