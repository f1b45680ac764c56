package org.kingpost.calculation.members;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kingpost.actions.combination.Scheme;
import org.kingpost.actions.geometry.Vector3;

/** What the checks of one member share while it is checked: its effects at the stations, and how far they can go. */
final class StationTables {
    private static final int EFFECTS = Effect.values().length;

    private final Beam beam;

    /** By station, load case and effect. */
    private final Map<List<Effect>, double[][][]> tables = new IdentityHashMap<>();

    private final Map<Scheme, @Nullable Reach[]> reaches = new IdentityHashMap<>();

    /**
     * How far one effect can go in each row of a scheme.
     *
     * @param byStation as {@link Bounds#reach} gives it
     * @param bulges by row, how far it can leave the straight line between two stations; empty if that is not known
     */
    record Reach(double[][] byStation, Optional<double[]> bulges) {}

    StationTables(Beam beam) {
        this.beam = beam;
    }

    private synchronized double[][][] table(Effect effect) {
        List<Effect> all = isForce(effect) ? Beam.FORCES : Beam.DEFLECTIONS;
        double[][][] table = tables.get(all);
        if (table == null) {
            table = new double[beam.stations().size()][][];
            for (int i = 0; i < table.length; i++) {
                table[i] = beam.effects(beam.stations().get(i), all);
            }
            tables.put(all, table);
        }
        return table;
    }

    private static boolean isForce(Effect effect) {
        return effect.ordinal() < Beam.FORCES.size();
    }

    private static int column(Effect effect) {
        return effect.ordinal() % Beam.FORCES.size();
    }

    /** Whether any load case causes this effect at any station. */
    boolean has(Effect effect) {
        int column = column(effect);
        for (double[][] station : table(effect)) {
            for (double[] effects : station) {
                if (effects[column] != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Some effects of every load case at the station with this index. */
    double[][] at(int station, List<Effect> wanted) {
        double[][] picked = new double[beam.cases().size()][];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = new double[wanted.size()];
        }
        for (int k = 0; k < wanted.size(); k++) {
            double[][] all = table(wanted.get(k))[station];
            int column = column(wanted.get(k));
            for (int i = 0; i < picked.length; i++) {
                picked[i][k] = all[i][column];
            }
        }
        return picked;
    }

    synchronized Reach reach(Scheme scheme, Effect effect) {
        @Nullable Reach[] known = reaches.computeIfAbsent(scheme, key -> new Reach[EFFECTS]);
        Reach reach = known[effect.ordinal()];
        if (reach == null) {
            double[][][] table = table(effect);
            double[][] byStation = new double[table.length][];
            boolean present = beam.has(effect);
            for (int i = 0; i < table.length; i++) {
                byStation[i] = present || i == 0 ? scheme.bounds().reach(table[i], column(effect)) : byStation[0];
            }
            boolean exact = isForce(effect) && beam.solution() instanceof BeamFrame;
            reach = new Reach(byStation, exact ? Optional.of(scheme.bounds().sizes(bulges(effect))) : Optional.empty());
            known[effect.ordinal()] = reach;
        }
        return reach;
    }

    /**
     * By load case, how far a section force leaves the straight line between two stations at most. A line load q over a
     * length l bends a moment by q l² / 8, and its change Δq bends a force by Δq l / 8.
     */
    private double[] bulges(Effect effect) {
        double[] bulges = new double[beam.cases().size()];
        if (effect == Effect.T) {
            return bulges;
        }
        Member member = beam.member();
        Vector3 along = effect == Effect.N
                ? member.axis()
                : effect == Effect.V_Z || effect == Effect.M_Y
                        ? member.up()
                        : member.up().cross(member.axis());
        int index = 0;
        for (List<MemberLoad> loads : beam.loads().values()) {
            double bulge = bulge(loads, along, effect == Effect.M_Y || effect == Effect.M_Z);
            bulges[index++] = bulge < Beam.NOISE ? 0 : bulge;
        }
        return bulges;
    }

    private double bulge(List<MemberLoad> loads, Vector3 along, boolean moment) {
        List<Station> stations = beam.stations();
        double[] sums = null;
        double most = 0;
        for (MemberLoad load : loads) {
            if (load instanceof MemberLoad.Spread spread) {
                double first = spread.first().dot(along);
                double last = spread.last().dot(along);
                double curvature = moment
                        ? Math.max(Math.abs(first), Math.abs(last))
                        : Math.abs(last - first) / (spread.to() - spread.from());
                for (int i = 1; curvature > 0 && i < stations.size(); i++) {
                    double from = stations.get(i - 1).x();
                    double to = stations.get(i).x();
                    if (to > spread.from() && from < spread.to()) {
                        sums = sums == null ? new double[stations.size()] : sums;
                        sums[i] += curvature * (to - from) * (to - from) / 8;
                        most = Math.max(most, sums[i]);
                    }
                }
            }
        }
        return most;
    }
}
