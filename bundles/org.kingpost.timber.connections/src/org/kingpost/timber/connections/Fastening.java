package org.kingpost.timber.connections;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Check;
import org.kingpost.formula.Sheet;
import org.kingpost.formula.Trace;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.pins.Depths;
import org.kingpost.timber.connections.internal.pins.Lateral;
import org.kingpost.timber.connections.internal.pins.Pin;
import org.kingpost.timber.connections.internal.pins.Slip;
import org.kingpost.timber.connections.internal.pins.Spacings;

/**
 * One fastener through two parts. A staple counts as one fastener, with both its legs. The methods refuse outside the rules' limits.
 *
 * @param first the part at the head; with two shear planes, each outer part
 * @param second the part at the point; with two shear planes, the middle part. Where the fastener's length is known, only the depth
 *     that it reaches is counted.
 * @param planes 1 or 2
 * @param annex the identifier of the annex
 */
public record Fastening(
        Fastener fastener, Part first, Part second, int planes, int serviceClass, Set<Option> options, String annex) {
    /** How it is made and calculated. */
    public enum Option {
        /** The German annex's simplified method in place of Johansen's equations. */
        SIMPLIFIED,
        /** A share of the axial capacity is added to the lateral one. */
        ROPE_EFFECT,
        PREDRILLED,
        /** A staple's crown lies at less than 30° to the grain. */
        CROWN_ALONG_GRAIN,
        /** Heads or crowns are sunk by up to 2 mm into a board. */
        COUNTERSUNK,
        /** Nailed to round timber that is not dressed to fit. */
        ROUNDWOOD,
        /** Driven into timber that is still wet. */
        WET,
        /** The timber does not split easily, as Scots pine; or it is boarding, battens or blocking. */
        TOUGH,
        /** The lap of purlins on a roof of at most 30°. */
        PURLIN_LAP
    }

    public Fastening {
        options = Set.copyOf(options);
    }

    public boolean is(Option option) {
        return options.contains(option);
    }

    /** Part 1 or 2. */
    public Part part(int number) {
        return List.of(first, second).get(number - 1);
    }

    /** The steps to F_v_Rk and F_v_Rd, for one fastener and shear plane. */
    public Trace capacity(Situation situation, LoadDuration duration) {
        Pin pin = new Pin(this);
        Sheet sheet = pin.sheet(situation, duration);
        sheet.solve(Lateral.prepare(pin, sheet));
        return sheet.trace().leadingTo("F_v_Rd");
    }

    /** The steps to the slip moduli K_ser, K_u and K_d, for one fastener and shear plane. */
    public Trace slip() {
        return Slip.of(new Pin(this)).trace().leadingTo("K_d");
    }

    /**
     * The steps to the least spacings in part 1 or 2, at that part's angle: a_1_min along the grain and a_2_min across it, a_3_t_min and
     * a_3_c_min to a loaded and an unloaded end, a_4_t_min and a_4_c_min to a loaded and an unloaded edge.
     */
    public Trace spacings(int part) {
        return Spacings.of(new Pin(this), part, part(part).angle()).trace();
    }

    /**
     * A failing check for each penetration or thickness that is too small.
     *
     * @param edge the smallest distance to an edge of the timber, which the thickness against splitting depends on
     */
    public List<Check> shortfalls(double edge) {
        Pin pin = new Pin(this);
        return Stream.concat(Depths.of(pin).stream(), Depths.againstSplitting(pin, edge).stream())
                .filter(limit -> !limit.holds())
                .map(Limit::check)
                .toList();
    }
}
