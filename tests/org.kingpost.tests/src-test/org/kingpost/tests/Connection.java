package org.kingpost.tests;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Extension;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Check;
import org.kingpost.formula.Step;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;
import org.kingpost.timber.Verification;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Rule;

/** Lines for the calculators of connections, and what they give beside numbers. A key that is added later overrides one here. */
final class Connection {
    static final String ONE = "fastener grade=C24 duration=medium t1=60 t2=120 ";
    static final String PULLED = "withdrawal grade=C24 duration=medium F_ax=0.1 t1=40 t2=160 a_3=150 a_4=60 ";
    static final String JOINT =
            "joint grade=C24 duration=medium b=160 h=240 t=40 columns=2 rows=2 a_1=100 a_2=60 a_3=100 N=1 ";
    static final String CONNECTED =
            "connector-joint grade=C24 duration=medium d=12 b=160 h=400 t=80 a_3=400 N=10 connector=A1 d_c=65 ";
    static final String END_GRAIN =
            "end-grain-connectors grade=C24 duration=medium b=200 h=600 connector=A1 d_c=65 d=12 R=10 ";
    static final String CROSS =
            "cross-joint grade=GL24h duration=medium b=160 h=600 h_e=300 F=20 fasteners=connectors ";
    static final String RODS =
            "glued-rods grade=GL24h duration=medium b=200 h=400 rod=rebar d=12 f_y=500 f_u=550 l_ad=300 a_3=100 F_ax=10 ";
    static final String STEP = "step-joint grade=C24 duration=medium b=120 h=240 t_v=30 l_v=250 angle=40 N=-20 ";
    static final String TENON = "tenon grade=C24 duration=medium b=140 h=240 h_z=60 h_u=80 l_z=50 h_m=300 h_e=200 R=5 ";
    static final String PEGS = "pegs grade=C24 duration=medium d=20 t1=80 t2=80 a_3=60 a_4=60 N=1 ";
    static final String PLATE =
            "nail-plates grade=C24 duration=medium b=60 h=200 approval=any A_ef=2000 h_ef=70 l=200 span=10"
                    + " f_a_0_0_k=2.5 f_a_90_90_k=1.5 k_a_1=-0.02 k_a_2=0 alpha_0=45 f_t_0=250 f_c_0=100 f_v_0=90 f_t_90=150"
                    + " f_c_90=80 f_v_90=70 gamma_0=0 k_vs=0.5 N=20 ";

    // The first three lines take one of these.
    static final String NAIL = "type=nail d=4 f_u=600 l=100 d_h=8 ";
    static final String RINGED = "type=ringed-nail d=4 f_u=600 l=100 l_g=50 d_h=8 class_ax=2 class_head=E ";
    static final String STAPLE = "type=coated-staple d=2 f_u=800 l=90 l_g=50 b_crown=30 ";
    static final String SCREW =
            "type=screw d=6 d_1=4 f_u=600 l=120 d_h=12 f_ax_k=10 f_head_k=10 rho_a=350 f_tens_k=20 ";
    static final String BOLT = "type=bolt d=12 f_u=360 ";
    static final String DOWEL = "type=dowel d=12 f_u=360 ";

    private Connection() {}

    static List<String> checks(String line) {
        return Worked.calc(line).outcome().checks().stream().map(Check::id).toList();
    }

    /** Its warnings and notes. */
    static String remarks(String line) {
        return Worked.calc(line).outcome().problems().stream()
                .map(problem -> problem.in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }

    /** The last step that gives a symbol. */
    static Step step(Worked worked, String symbol) {
        return Stream.concat(
                        Stream.of(worked.outcome().trace()),
                        worked.outcome().checks().stream().map(Check::trace))
                .flatMap(trace -> trace.find(symbol).stream())
                .findFirst()
                .orElseThrow(() -> new AssertionError(worked.title() + " gives no " + symbol));
    }

    /**
     * A rule as a building meets it. A force may be a range, as in {@code N=5..20}, and {@code C24@500} is that material with
     * another density.
     */
    static Design design(String line) {
        Map<String, String> single = Worked.keys(line);
        single.replaceAll((key, value) -> value.replaceFirst(".*\\.\\.", ""));
        Rule rule = rule(line);
        return rule.design(
                new Given(Arguments.parse(rule.keys(), single), Connection::material),
                (force, sign, duration) ->
                        range(line, force).map(end -> sign * end).max().orElseThrow());
    }

    /** The same, checked for the upper end of each range. */
    static Worked over(String line) {
        Design design = design(line);
        double[] forces = rule(line).forces().stream()
                .mapToDouble(force -> range(line, force).max().orElseThrow())
                .toArray();
        Outcome outcome = design.outcome();
        for (Verification verification : design.verifications()) {
            outcome = outcome.with(verification.check(Situation.FUNDAMENTAL, LoadDuration.MEDIUM, forces));
        }
        return new Worked(line, outcome, 0.001);
    }

    private static DoubleStream range(String line, Force force) {
        return Stream.of(Worked.keys(line).getOrDefault(force.key(), "0").split("\\.\\."))
                .mapToDouble(Double::parseDouble);
    }

    private static Rule rule(String line) {
        return Extension.all("org.kingpost.contributions.calculators").stream()
                .filter(each -> line.startsWith(each.attribute("name") + " "))
                .findFirst()
                .orElseThrow()
                .instance(Rule.class);
    }

    private static Material material(String name, double thickness) {
        String[] words = name.split("@");
        Catalogue catalogue = Catalogue.installed();
        Material usual = catalogue.find(words[0]).orElseGet(() -> catalogue.board(words[0], thickness));
        if (words.length == 1) {
            return usual;
        }
        Map<String, Double> values = new HashMap<>(usual.values());
        values.put("rho_k", Double.valueOf(words[1]));
        return new Material(name, usual.family(), "", "", values);
    }
}
