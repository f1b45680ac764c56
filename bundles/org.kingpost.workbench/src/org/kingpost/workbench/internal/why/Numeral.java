package org.kingpost.workbench.internal.why;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Unit;

/** A number as a label has it, rounded, and perhaps with a unit. */
record Numeral(double value, int decimals, Optional<Unit> unit) {
    /** Digits that belong to a name, as in C24, R1.7 or c_pe,10, are none. */
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\p{L}\\d_.,])([-−]?\\d++(?:[.,](\\d++))?+)(?![.,]\\d) ?([\\p{L}°%/²³]*+)");

    static List<Numeral> in(String words) {
        return NUMBER.matcher(words)
                .results()
                .map(found -> new Numeral(
                        Double.parseDouble(found.group(1).replace(',', '.').replace('−', '-')),
                        found.group(2) == null ? 0 : found.group(2).length(),
                        Unit.parse(found.group(3))
                                .filter(unit -> !found.group(3).isEmpty())))
                .toList();
    }

    /** Whether a value would be written so. Without a unit, a length may stand in m or in mm. */
    boolean shows(Quantity quantity) {
        Unit metres = Unit.of("m");
        return unit.map(Stream::of)
                .orElseGet(() -> quantity.unit().isConvertibleTo(metres)
                        ? Stream.of(metres, Unit.of("mm"))
                        : Stream.of(quantity.unit()))
                .filter(quantity.unit()::isConvertibleTo)
                .anyMatch(own -> Math.abs(own.fromBase(quantity.value()) - value)
                        <= 1e-9 + Math.min(0.5 * Math.pow(10, -decimals), 0.005 * Math.max(1, Math.abs(value))));
    }
}
