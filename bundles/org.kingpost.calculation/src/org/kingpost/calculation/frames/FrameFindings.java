package org.kingpost.calculation.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Scheme;
import org.kingpost.analysis.Response;
import org.kingpost.calculation.figures.EndForces;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Check;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Equation;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Standard;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;

/** What there is to say of a position's frames as a whole: how near they are to buckling, and the forces in their joints. */
final class FrameFindings {
    private static final Messages TEXT = Messages.of(FrameFindings.class);
    private static final Clause TEN_PERCENT =
            new Standard("DIN EN 1995-1-1/NA", "2013-08", Imperfections.SYMBOLS).clause("NA.5.7");
    private static final Equation GROWTH = TEN_PERCENT.equation("", "k_II = 1 / (1 - 1 / α_cr)");
    private static final List<String> FORCES = List.of("N_max", "N_min", "V_y", "V_z", "T", "M_y", "M_z");
    /** A smaller force, in kN or kNm, is listed as none. */
    private static final double NOTICEABLE = 5e-4;

    private FrameFindings() {}

    static Outcome of(Framework framework, List<FrameDesign> designs) {
        FrameDesign weakest = designs.stream()
                .min(Comparator.comparingDouble(design -> design.critical().factor()))
                .orElseThrow();
        Optional<Trace> imperfections = Stream.concat(Stream.of(weakest), designs.stream())
                .flatMap(design -> design.imperfections().stream())
                .findFirst();
        FrameModel model = weakest.firstOrder().model;
        Sheet sheet = new Sheet(Imperfections.SYMBOLS);
        List<Picture> pictures = new ArrayList<>();
        weakest.critical().lowest.ifPresent(found -> {
            sheet.stated("α_cr", found.buckling().factor(), TEN_PERCENT);
            sheet.remark(TEXT.get("critical.under", weakest.critical().mostMoved(found), found.combination()));
            sheet.solve(GROWTH);
            sheet.remark(TEXT.get(imperfections.isEmpty() ? "critical.first-order" : "critical.second-order"));
            Response mode = found.buckling().mode();
            pictures.add(
                    new Picture(TEXT.get("picture.mode"), locale -> new FrameFigure(model.members, framework.across())
                            .deformed((bar, x) -> model.movement(mode, bar, x))
                            .caption("α_cr = " + Numbers.format(found.buckling().factor(), 2, locale))
                            .figure()));
        });
        imperfections.ifPresent(sheet::include);
        List<Check> checks = designs.stream()
                .flatMap(design -> design.bracing().stream())
                .max(Comparator.comparingDouble(Check::utilisation))
                .stream()
                .toList();
        List<Problem> problems = new ArrayList<>(List.of(Problem.warning("", TEXT.get("connections.unchecked"))));
        if (framework.plane()) {
            problems.add(Problem.warning("", TEXT.get("plane.held")));
        }
        if (imperfections.isPresent()) {
            problems.add(Problem.note("", TEXT.get("second-order")));
        }
        return new Outcome(sheet.trace(), checks, List.of(connections(designs)), pictures, problems);
    }

    /** The extremes at the ends of the members of each label. They need not occur together. */
    private static Listing connections(List<FrameDesign> designs) {
        Map<List<Object>, double[]> extremes = new LinkedHashMap<>();
        Map<List<Object>, List<EndForces.End>> ends = new HashMap<>();
        for (FrameDesign design : designs) {
            List<Bar> bars = design.firstOrder().model.bars;
            for (int bar = 0; bar < bars.size(); bar++) {
                Beam beam = design.results().get(bar).beam();
                DesignBasis basis = design.basis(bar);
                Scheme scheme = basis.ultimate(beam.cases());
                for (String end : List.of("start", "end")) {
                    List<Object> key = List.of(bars.get(bar).label(), TEXT.get("connections." + end));
                    ends.computeIfAbsent(key, first -> new ArrayList<>())
                            .add(new EndForces.End(beam, end.equals("start"), basis));
                    extremes.merge(key, forces(beam, scheme, end.equals("start")), (one, other) -> IntStream.range(
                                    0, one.length)
                            .mapToDouble(i -> i == 1 ? Math.min(one[i], other[i]) : Math.max(one[i], other[i]))
                            .toArray());
                }
            }
        }
        extremes.values().removeIf(forces -> Arrays.stream(forces).allMatch(force -> force == 0));
        List<Integer> shown = IntStream.range(0, FORCES.size())
                .filter(i -> extremes.values().stream().anyMatch(forces -> forces[i] != 0))
                .boxed()
                .toList();
        List<Listing.Column> columns = new ArrayList<>(List.of(
                new Listing.Column("member", TEXT.get("connections.member")),
                new Listing.Column("end", TEXT.get("connections.at"))));
        shown.forEach(i -> columns.add(
                new Listing.Column(FORCES.get(i), Text.of(FORCES.get(i)), Effect.values()[Math.max(0, i - 1)].unit())));
        List<List<Object>> rows = new ArrayList<>();
        extremes.forEach((key, forces) -> rows.add(new EndForces(
                Stream.concat(key.stream(), shown.stream().<Object>map(i -> forces[i]))
                        .toList(),
                ends.get(key))));
        return new Listing("connections", TEXT.get("connections"), columns, rows);
    }

    private static double[] forces(Beam beam, Scheme scheme, boolean start) {
        double[][] byCase = new double[beam.cases().size()][6];
        for (int i = 0; i < byCase.length; i++) {
            beam.solution().forces(i, start ? 0 : beam.member().length(), start, byCase[i]);
        }
        double[] forces = new double[FORCES.size()];
        for (int d = 0; d < 6; d++) {
            int direction = d;
            double[] effects =
                    Arrays.stream(byCase).mapToDouble(six -> six[direction]).toArray();
            if (Arrays.stream(effects).anyMatch(effect -> Math.abs(effect) > NOTICEABLE)) {
                double most = scheme.greatest(effects).map(Governing::value).orElse(0.0);
                double least = scheme.least(effects).map(Governing::value).orElse(0.0);
                forces[d + 1] = d == 0 ? least : Math.max(most, -least);
                forces[0] = d == 0 ? most : forces[0];
            }
        }
        return Arrays.stream(forces)
                .map(force -> Math.abs(force) < NOTICEABLE ? 0 : force)
                .toArray();
    }
}
