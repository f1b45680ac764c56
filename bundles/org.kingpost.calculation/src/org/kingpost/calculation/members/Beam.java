package org.kingpost.calculation.members;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.LoadCase;
import org.kingpost.actions.combination.Term;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.formula.Refusal;

/** A member on its seats, solved for each of its load cases. Immutable, and safe on any thread. */
public final class Beam {
    /** The seats of a bed are at most this far apart, in m; a member bridges a wider gap by bending. */
    public static final double WIDEST_BED = 0.85;

    private static final int DIVISIONS = 10;

    /** A plate under point loads alone is all but straight between them, and needs fewer. */
    private static final int PLATE_DIVISIONS = 4;

    private static final int FIRST_DEFLECTION = 6;
    static final List<Effect> FORCES = List.of(Effect.values()).subList(0, FIRST_DEFLECTION);
    static final List<Effect> DEFLECTIONS = List.of(Effect.W_Y, Effect.W_Z);

    /** A smaller effect, in kN or m, is the solver's rounding, and counts as none. */
    static final double NOISE = 1e-10;

    private final Member member;
    private final List<Seat> seats;
    private final List<Span> spans;
    private final Map<LoadCase, List<MemberLoad>> loads;
    private final List<LoadCase> cases;
    private final Solution solution;
    private final List<Station> stations;
    private final Map<Effect, Boolean> present;
    /** What it has in common with its {@linkplain Twins twins}, by what else that depends on. */
    private final Map<List<Object>, Object> shared;

    /** By span, four numbers for each load case: how far the span's start moves along y and z, and how far its end. */
    private final double[][] ends;

    private volatile @Nullable StationTables tables;

    /**
     * Solves the member.
     *
     * @throws Refusal if it is a mechanism
     */
    public Beam(Member member, List<Seat> seats, Map<LoadCase, List<MemberLoad>> loads, boolean shearDeformation) {
        this(
                member,
                seats,
                Span.of(member, seats),
                loads,
                solve(member, seats, List.copyOf(loads.values()), shearDeformation));
    }

    /** A member that was solved as part of something larger, for these load cases in their order. */
    public Beam(
            Member member,
            List<Seat> seats,
            List<Span> spans,
            Map<LoadCase, List<MemberLoad>> loads,
            Solution solution) {
        this.member = member;
        this.seats = List.copyOf(seats);
        this.spans = List.copyOf(spans);
        this.loads = Collections.unmodifiableMap(new LinkedHashMap<>(loads));
        this.cases = List.copyOf(loads.keySet());
        this.solution = solution;
        this.ends = new double[spans.size()][];
        double[] six = new double[6];
        for (int span = 0; span < ends.length; span++) {
            ends[span] = new double[4 * cases.size()];
            for (int i = 0; i < 2 * cases.size(); i++) {
                solution.displacement(
                        i / 2,
                        i % 2 == 0 ? spans.get(span).start() : spans.get(span).end(),
                        six);
                System.arraycopy(six, 1, ends[span], 2 * i, 2);
            }
        }
        this.stations = findStations();
        present = new ConcurrentHashMap<>();
        shared = new ConcurrentHashMap<>();
    }

    Beam(Member member, List<Seat> seats, Map<LoadCase, List<MemberLoad>> loads, Beam twin) {
        this.member = member;
        this.seats = List.copyOf(seats);
        this.loads = Collections.unmodifiableMap(new LinkedHashMap<>(loads));
        spans = twin.spans;
        cases = twin.cases;
        solution = twin.solution;
        ends = twin.ends;
        stations = twin.stations;
        present = twin.present;
        shared = twin.shared;
    }

    /**
     * Something that is worked out once for all members of a position that differ only in where they stand, in what
     * carries them, and in where their loads come from. It must depend on none of these.
     *
     * @param key names it, with all else that it depends on
     */
    @SuppressWarnings("unchecked")
    public <T> T once(List<Object> key, Supplier<T> work) {
        Object known = shared.get(key);
        if (known == null) {
            known = Objects.requireNonNull(work.get());
            shared.put(key, known);
        }
        return (T) known;
    }

    /** Verdicts that are worked out {@linkplain #once once}, each as this member's. */
    public List<Verdict> verdictsOnce(List<Object> key, Supplier<List<Verdict>> work) {
        return once(key, work).stream().map(verdict -> verdict.on(member)).toList();
    }

    private static Solution solve(
            Member member, List<Seat> seats, List<List<MemberLoad>> cases, boolean shearDeformation) {
        return Bed.carries(member, seats)
                ? new Bed(seats, cases)
                : new BeamFrame(member, seats, cases, shearDeformation);
    }

    /** Whether it is carried all along, and so only passes its loads through. */
    public boolean isBedded() {
        return solution instanceof Bed;
    }

    /**
     * The verdict on a final deflection. Where joints slip, that lies between this member's and the one with crept
     * joints, and the higher counts.
     *
     * @noreference Not API.
     */
    public Verdict inTheEnd(Function<Beam, Verdict> check) {
        Verdict plain = check.apply(this);
        return solution.withCreptJoints()
                .map(crept -> check.apply(new Beam(member, seats, spans, loads, crept))
                        .crept(member))
                .map(crept -> Verdict.higher(plain, crept))
                .orElse(plain);
    }

    /** Its forces and displacements by place. */
    public Solution solution() {
        return solution;
    }

    public Member member() {
        return member;
    }

    public List<Seat> seats() {
        return seats;
    }

    public List<Span> spans() {
        return spans;
    }

    /** Its load cases, local ones included. Effects and reactions come in this order. */
    public List<LoadCase> cases() {
        return cases;
    }

    public Map<LoadCase, List<MemberLoad>> loads() {
        return loads;
    }

    /** The tenth points of each span, and both sides of each place where a load acts, starts or stops, in order. */
    public List<Station> stations() {
        return stations;
    }

    /** The force that a seat exerts on the member in a load case, in the project's axes. */
    public Vector3 reaction(int loadCase, int seat) {
        return solution.reaction(loadCase, seat);
    }

    /** The reactions at all seats under other loads, for a member that stands by itself. */
    public List<List<Vector3>> reactions(List<List<MemberLoad>> others) {
        Solution other = solve(member, seats, others, true);
        return IntStream.range(0, others.size())
                .mapToObj(i -> IntStream.range(0, seats.size())
                        .mapToObj(seat -> other.reaction(i, seat))
                        .toList())
                .toList();
    }

    /** The exact effects of one load case at a section. */
    public double[] effects(int loadCase, Station station, List<Effect> wanted) {
        return effects(loadCase, station, columns(wanted), new double[6]);
    }

    /** The exact effects of every load case at a section. */
    public double[][] effects(Station station, List<Effect> wanted) {
        int[] columns = columns(wanted);
        double[] six = new double[6];
        double[][] effects = new double[cases.size()][];
        for (int i = 0; i < effects.length; i++) {
            effects[i] = effects(i, station, columns, six);
        }
        return effects;
    }

    /** The effects by their ordinals, which are all forces or all deflections. */
    static int[] columns(List<Effect> wanted) {
        int[] columns = new int[wanted.size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = wanted.get(i).ordinal();
            if (columns[i] < FIRST_DEFLECTION != columns[0] < FIRST_DEFLECTION) {
                throw new IllegalArgumentException("Ask for forces and deflections apart");
            }
        }
        return columns;
    }

    /** The last array is scratch. */
    double[] effects(int loadCase, Station station, int[] columns, double[] six) {
        if (columns[0] < FIRST_DEFLECTION) {
            solution.forces(loadCase, station.x(), station.before(), six);
        } else {
            solution.displacement(loadCase, station.x(), six);
            Span span = spans.get(station.span());
            double share =
                    span.isCantilever() ? (station.span() == 0 ? 1 : 0) : (station.x() - span.start()) / span.length();
            double[] end = ends[station.span()];
            for (int i = 0; i < 2; i++) {
                six[i] = (1 - share) * end[4 * loadCase + i] + share * end[4 * loadCase + 2 + i] - six[i + 1];
            }
        }
        double[] effects = new double[columns.length];
        for (int i = 0; i < effects.length; i++) {
            double effect = six[columns[i] % FIRST_DEFLECTION];
            effects[i] = Math.abs(effect) < NOISE ? 0 : effect;
        }
        return effects;
    }

    /** What makes its checks quick. It is kept until {@link #forget}. */
    StationTables tables() {
        StationTables known = tables;
        if (known == null) {
            known = new StationTables(this);
            tables = known;
        }
        return known;
    }

    /** Frees what it has kept to make its checks quick. */
    public void forget() {
        tables = null;
    }

    /** Whether any load case causes this effect anywhere. */
    public boolean has(Effect effect) {
        Boolean known = present.get(effect);
        if (known == null) {
            known = tables().has(effect);
            present.put(effect, known);
        }
        return known;
    }

    /** One effect of a combination of its load cases at a section. */
    public double effect(List<Term> terms, Station station, Effect wanted) {
        double sum = 0;
        for (Term term : terms) {
            int loadCase = cases.indexOf(term.loadCase());
            sum += loadCase < 0 ? 0 : term.factor() * effects(loadCase, station, List.of(wanted))[0];
        }
        return sum;
    }

    private List<Station> findStations() {
        TreeSet<Double> marks = new TreeSet<>(member.detailing().hinges());
        Set<Double> jumps = new HashSet<>();
        int spreads = 0;
        for (List<MemberLoad> own : loads.values()) {
            for (MemberLoad load : own) {
                if (load instanceof MemberLoad.Spread spread) {
                    marks.add(spread.from());
                    marks.add(spread.to());
                    spreads++;
                } else if (load instanceof MemberLoad.Point point && jumps.add(point.at())) {
                    marks.add(point.at());
                }
            }
        }
        int divisions =
                isBedded() ? 1 : member.role() == Member.Role.TOP_PLATE && spreads < 2 ? PLATE_DIVISIONS : DIVISIONS;
        List<Station> found = new ArrayList<>();
        for (int index = 0; index < spans.size(); index++) {
            Span span = spans.get(index);
            TreeSet<Double> places = new TreeSet<>(marks.subSet(span.start(), span.end()));
            IntStream.range(1, divisions).forEach(i -> places.add(span.start() + span.length() * i / divisions));

            double gap = 2e-9 * span.length();
            found.add(new Station(index, span.start(), false));
            for (double x : places.subSet(span.start() + gap, false, span.end() - gap, false)) {
                Station last = found.get(found.size() - 1);
                if (x - last.x() > gap) {
                    found.add(new Station(index, x, true));
                    last = found.get(found.size() - 1);
                }
                if (jumps.contains(x) && last.before()) {
                    found.add(new Station(index, last.x(), false));
                }
            }
            found.add(new Station(index, span.end(), true));
        }
        return List.copyOf(found);
    }
}
