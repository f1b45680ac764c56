package org.kingpost.actions.gravity.internal.permanent;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kingpost.actions.gravity.catalogue.WeightCatalogue;
import org.kingpost.actions.gravity.catalogue.WeightEntry;
import org.kingpost.actions.gravity.internal.Standards;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;

/** Works out one layer's weight per m² from its nominal sizes. */
final class Weighing {
    static final Clause CLAUSE = Standards.EN_1991_1_1.clause("5.2.1");

    private static final Messages TEXT = Messages.of(Weighing.class);
    private static final int SUGGESTIONS = 5;
    private static final double ROUNDING = 1e-9;

    private final Sheet sheet;
    private final LayerInput layer;
    private final Optional<WeightEntry> entry;
    private final boolean perVolume;

    private Weighing(Sheet sheet, LayerInput layer) {
        this.sheet = sheet;
        this.layer = layer;
        long stated = Stream.of(
                        !layer.entry().isEmpty(),
                        layer.weight().isPresent(),
                        layer.unitWeight().isPresent())
                .filter(Boolean::booleanValue)
                .count();
        if (stated != 1) {
            throw new Refusal("entry", TEXT.get(stated == 0 ? "layer.no-weight" : "layer.two-weights"));
        }
        this.entry = layer.entry().isEmpty() ? Optional.empty() : Optional.of(lookUp(layer.entry()));
        this.perVolume =
                entry.map(WeightEntry::needsThickness).orElse(layer.unitWeight().isPresent());
    }

    /** Enters the layer under a symbol such as {@code g_3}, and its lower value as {@code g_3_inf} if it has one. */
    static LayerWeight weigh(Sheet sheet, LayerInput layer, String symbol) {
        return new Weighing(sheet, layer).as(symbol);
    }

    private LayerWeight as(String symbol) {
        refuseUnfitSizes();
        String base = perVolume ? "γ" : "g_0";
        if (entry.isPresent()) {
            sheet.stated(base, entry.get().weight().value(), entry.get().source());
        } else {
            sheet.given(base, (perVolume ? layer.unitWeight() : layer.weight()).orElseThrow());
        }
        sheet.remark(new LayerWeight(layer, entry, 0, 0).title());
        String surcharge = enterAdjustment(base);
        String product = enterSizes();
        double upper = sheet.solve(CLAUSE.equation("", symbol + " = " + product.formatted(surcharge.formatted(base))));
        double lower = upper;
        if (layer.lower().isPresent()) {
            lower = sheet.given(symbol + "_inf", layer.lower().getAsDouble());
        } else if (entry.isPresent()
                && entry.get().lower() < entry.get().weight().value()) {
            sheet.stated(base + "_inf", entry.get().lower(), entry.get().source());
            lower = sheet.solve(
                    CLAUSE.equation("", symbol + "_inf = " + product.formatted(surcharge.formatted(base + "_inf"))));
        }
        if (lower > upper + ROUNDING) {
            throw new Refusal(
                    "lower",
                    TEXT.get("layer.lower-too-high", Quantity.of(lower, "kN/m²"), Quantity.of(upper, "kN/m²")));
        }
        return new LayerWeight(layer, entry, upper, Math.min(lower, upper));
    }

    /** Returns the adjusted weight as a pattern, with %s for the tabulated one. */
    private String enterAdjustment(String base) {
        if (layer.adjustment().isEmpty()) {
            return "%s";
        }
        WeightEntry.Adjustment adjustment = entry.flatMap(WeightEntry::adjustment)
                .filter(offered -> offered.id().equals(layer.adjustment()))
                .orElseThrow(() -> new Refusal("adjustment", TEXT.get("layer.no-adjustment", layer.adjustment())));
        sheet.stated(base + "_add", adjustment.change(), entry.orElseThrow().source());
        return "(%s + " + base + "_add)";
    }

    /** Returns the layer's weight as a pattern, with %s for the weight of its material. */
    private String enterSizes() {
        String product = "%s";
        if (layer.count() > 1) {
            sheet.given("n_l", layer.count());
            product = "n_l * %s";
        }
        if (perVolume) {
            sheet.given("d", layer.thickness().orElseThrow());
            product += " * d";
        }
        if (layer.spacing().isPresent()) {
            sheet.given("b", layer.width().orElseThrow());
            sheet.given("e", layer.spacing().getAsDouble());
            product += " * b / e";
        }
        return product;
    }

    private void refuseUnfitSizes() {
        if (perVolume && layer.thickness().isEmpty()) {
            throw new Refusal("thickness", TEXT.get("layer.no-thickness"));
        }
        if (!perVolume && entry.isPresent() && layer.thickness().isPresent()) {
            throw new Refusal("thickness", TEXT.get("layer.fixed-thickness", layer.entry()));
        }
        entry.ifPresent(found -> layer.thickness().ifPresent(thickness -> refuseTooThin(found, thickness)));
        if (layer.width().isPresent() != layer.spacing().isPresent()) {
            throw new Refusal(layer.width().isPresent() ? "spacing" : "width", TEXT.get("layer.width-and-spacing"));
        }
        if (layer.spacing().isPresent() && !perVolume) {
            throw new Refusal("spacing", TEXT.get("layer.not-spaced"));
        }
        if (layer.spacing().isPresent()
                && layer.width().orElseThrow() > layer.spacing().getAsDouble()) {
            throw new Refusal(
                    "width",
                    TEXT.get("layer.too-wide", Quantity.of(layer.spacing().getAsDouble(), "m")));
        }
    }

    static void refuseTooThin(WeightEntry entry, double thickness) {
        if (thickness <= entry.thinnest()) {
            throw new Refusal("thickness", TEXT.get("layer.too-thin", entry.id(), Quantity.of(entry.thinnest(), "mm")));
        }
    }

    static WeightEntry lookUp(String id) {
        return WeightCatalogue.find(id).orElseThrow(() -> {
            List<String> similar = Stream.concat(Stream.of(id), Stream.of(id.split("-")))
                    .filter(word -> word.length() > 2)
                    .flatMap(word -> WeightCatalogue.search(word).stream())
                    .map(WeightEntry::id)
                    .distinct()
                    .limit(SUGGESTIONS)
                    .toList();
            return new Refusal(
                    "entry", TEXT.get(similar.isEmpty() ? "layer.unknown" : "layer.unknown-similar", id, similar));
        });
    }
}
