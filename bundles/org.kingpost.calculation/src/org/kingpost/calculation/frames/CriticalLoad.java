package org.kingpost.calculation.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kingpost.actions.Category;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Scheme;
import org.kingpost.actions.combination.Term;
import org.kingpost.analysis.Buckling;
import org.kingpost.analysis.Section;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Span;

/** The lowest critical load factor of a frame with its design stiffness, and the buckling lengths that follow from it. */
final class CriticalLoad {
    /** From this factor on, the forces grow by no more than 1 / (1 - 1 / α_cr) = 1.1: DIN EN 1995-1-1/NA NA.5.7. */
    static final double TEN_PERCENT = 11;
    /** Beyond this share of sustained load, creep lowers the stiffness: NA.5.9. */
    private static final double SUSTAINED = 0.7;
    /** A member that is hardly compressed has a buckling length without meaning. */
    private static final double LONGEST = 5;
    /** So many of the spans that are nearest to their own Euler load each bring their worst combination. */
    private static final int WEAKEST_SPANS = 4;

    /** A combination with its lowest way of buckling. */
    record Found(Combination combination, Buckling buckling) {}

    /** The combinations that compress the frame most. */
    final Set<Combination> candidates = new LinkedHashSet<>();

    final Optional<Found> lowest;

    private final FirstOrder frame;
    private final FrameModel model;
    private final Scheme scheme;
    /** For each shared load case, the sum of N·l²/EI over all spans, with compression positive. */
    private final double[] softening;

    CriticalLoad(FirstOrder frame) {
        this.frame = frame;
        model = frame.model;
        DesignBasis basis = frame.loading.basis();
        scheme = basis.ultimate(frame.loads.shared);
        softening = new double[frame.loads.shared.size()];
        List<Governing> bySpan = new ArrayList<>();
        for (int bar = 0; bar < model.bars.size(); bar++) {
            for (Span span : model.bars.get(bar).kind() == Bar.Kind.TIE
                    ? List.<Span>of()
                    : model.bars.get(bar).spans()) {
                Section section = model.section(bar, Moduli.DESIGN);
                double scale = -span.length() * span.length() / (section.e() * section.iy());
                double[] own = Arrays.stream(axialForces(bar, span))
                        .map(force -> force * scale)
                        .toArray();
                scheme.greatest(own).filter(found -> found.value() > 0).ifPresent(found -> {
                    bySpan.add(found);
                    Arrays.setAll(softening, i -> softening[i] + own[i]);
                });
            }
        }
        scheme.greatest(softening).ifPresent(found -> candidates.add(found.combination()));
        bySpan.stream()
                .sorted(Comparator.comparingDouble(found -> -found.value()))
                .map(Governing::combination)
                .distinct()
                .limit(WEAKEST_SPANS)
                .forEach(candidates::add);
        List<LoadCase> permanent = frame.loads.shared.stream()
                .filter(each -> each.action().category() == Category.PERMANENT)
                .toList();
        basis.ultimate(permanent)
                .greatest(permanent.stream()
                        .mapToDouble(each -> softening[scheme.indexOf(each)])
                        .toArray())
                .ifPresent(found -> candidates.add(found.combination()));
        lowest = candidates.stream()
                .flatMap(combination -> model
                        .solving(() -> model.frame(moduli(combination))
                                .buckling(frame.loads.combined(name(combination), combination.terms(), List.of())))
                        .map(buckling -> new Found(combination, buckling))
                        .stream())
                .min(Comparator.comparingDouble(found -> found.buckling().factor()));
    }

    static String name(Combination combination) {
        return combination.in(Locale.ENGLISH);
    }

    double factor() {
        return lowest.map(found -> found.buckling().factor()).orElse(Double.POSITIVE_INFINITY);
    }

    /** The name of the member that moves most as the frame buckles. */
    String mostMoved(Found found) {
        IntToDoubleFunction movement = bar -> IntStream.rangeClosed(0, 4)
                .mapToDouble(i -> model.movement(
                                found.buckling().mode(),
                                bar,
                                model.members.get(bar).length() * i / 4)
                        .length())
                .sum();
        return IntStream.range(0, model.bars.size())
                .boxed()
                .max(Comparator.comparingDouble(movement::applyAsDouble))
                .map(bar -> model.members.get(bar).id())
                .orElseThrow();
    }

    /** The design stiffness for a combination. */
    Moduli moduli(Combination combination) {
        double whole = 0;
        double sustained = 0;
        for (Term term : combination.terms()) {
            Category category = term.loadCase().action().category();
            double part = frame.loads.shared.contains(term.loadCase())
                    ? term.factor() * softening[scheme.indexOf(term.loadCase())]
                    : 0;
            whole += part;
            sustained += category == Category.PERMANENT
                    ? part
                    : part * frame.loading.basis().annex().psi(category).quasiPermanent();
        }
        return whole > 0 && sustained > SUSTAINED * whole ? Moduli.CREEPING : Moduli.DESIGN;
    }

    /** A bar's spans with their lengths for first-order forces, or for forces that include sway and bows. */
    List<Span> spans(int bar, boolean secondOrder) {
        List<Span> spans = new ArrayList<>();
        Bar.Kind kind = model.bars.get(bar).kind();
        for (Span span : model.bars.get(bar).spans()) {
            Span.Lengths own = span.lengths().orElseThrow();
            double aboutY = length(bar, span, own.aboutY(), Section::iy);
            double aboutZ = kind == Bar.Kind.SPATIAL && !model.framework.plane()
                    ? length(bar, span, own.aboutZ(), Section::iz)
                    : own.aboutZ();
            boolean bowed = kind == Bar.Kind.PLANE && !span.isCantilever();
            Span.Lengths lengths = secondOrder
                    ? new Span.Lengths(bowed ? 0 : own.aboutY(), own.aboutZ(), own.sideways(), aboutY, aboutZ)
                    : new Span.Lengths(aboutY, aboutZ, own.sideways(), aboutY, aboutZ);
            spans.add(new Span(span.start(), span.end(), span.neighbour(), Optional.of(lengths)));
        }
        return spans;
    }

    /** The length of the pinned column that buckles under the span's force at the critical load. */
    private double length(int bar, Span span, double own, ToDoubleFunction<Section> inertia) {
        if (!model.framework.sways() || lowest.isEmpty() || model.bars.get(bar).kind() == Bar.Kind.TIE) {
            return own;
        }
        Combination combination = lowest.get().combination();
        double[] forces = axialForces(bar, span);
        double compression = -combination.terms().stream()
                .mapToDouble(term -> term.factor() * forces[scheme.indexOf(term.loadCase())])
                .sum();
        Section section = model.section(bar, moduli(combination));
        double euler = Math.PI * Math.sqrt(section.e() * inertia.applyAsDouble(section) / (factor() * compression));
        return compression > 1e-6 ? Math.max(own, Math.min(LONGEST * span.length(), euler)) : own;
    }

    private double[] axialForces(int bar, Span span) {
        return frame.forces(bar, (span.start() + span.end()) / 2, Effect.N);
    }
}
