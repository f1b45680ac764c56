package org.kingpost.positions.details.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kingpost.actions.LoadDuration;
import org.kingpost.analysis.Section;
import org.kingpost.building.model.Detail;
import org.kingpost.calculation.DetailKind;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.SelfContained;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.materials.Catalogue;
import org.kingpost.materials.Material;
import org.kingpost.positions.Timbers;
import org.kingpost.positions.details.model.BuiltUp;
import org.kingpost.positions.details.model.Glued;
import org.kingpost.positions.details.model.Jointed;
import org.kingpost.positions.details.model.JointedColumn;
import org.kingpost.positions.details.model.LayeredBeam;
import org.kingpost.positions.details.model.StressedSkin;
import org.kingpost.positions.details.model.ThinWeb;
import org.kingpost.positions.internal.BearingChecks;

/** Gives a member the stiffness, the weight and the checks of a section of several parts. */
public final class BuiltUps implements DetailKind, SelfContained {
    private static final Messages TEXT = Messages.of(BuiltUps.class);

    /** In m/s², as for every member's weight. */
    private static final double GRAVITY = 10;

    @Override
    public Member apply(Detail detail, Member member, Layout layout) {
        Profile plain = member.profile();
        boolean post = detail instanceof JointedColumn;
        if (!plain.isTimber()
                || member.role() == Member.Role.FRAMED
                || member.role().isUpright() != post) {
            throw new Refusal("members", TEXT.get(post ? "parts.no-post" : "parts.no-beam", member.id()));
        }
        if (detail instanceof StressedSkin && member.spacing() == 0) {
            throw new Refusal("members", TEXT.get("parts.alone", member.id()));
        }
        requireInstalled(plain.material());
        Inputs inputs = new Inputs(detail);
        Optional<Material> board = detail instanceof Glued glued
                ? Optional.of(requireInstalled(layout.material(glued.getBoard())))
                : Optional.empty();
        Parts parts = parts((BuiltUp) detail, inputs, member, layout.annex());
        double first = parts.stiffness(false);
        double creep = first / parts.stiffness(true) - 1;
        double b = plain.b();
        double h = plain.h();
        Section own = plain.section();
        double timber = b * h;
        double weight = 0;
        double shearArea = own.shearAreaZ();
        if (detail instanceof ThinWeb) {
            Material web = board.orElseThrow();
            double thickness = inputs.number("b_w") * (inputs.is("form", "box") ? 2 : 1);
            timber = 2 * b * inputs.number("h_f");
            weight = thickness * h * web.value("rho_k") * GRAVITY;
            // DIN EN 1995-1-1/NA (NA.170). The web is softened so that it ends where its greater creep takes it.
            shearArea = web.value("G_mean")
                    / own.g()
                    * thickness
                    * (h - inputs.number("h_f"))
                    * Math.min(1, (1 + creep) / (1 + web.creepFactor(plain.serviceClass())));
        } else if (detail instanceof LayeredBeam) {
            // The analogy's stiffness holds the layers' shear already.
            shearArea = Double.POSITIVE_INFINITY;
        } else if (detail instanceof Jointed) {
            timber += (parts.keys().containsKey("E_cm") ? 0 : inputs.number("b_1") * inputs.number("h_1"))
                    + inputs.optional("b_3").orElse(0) * inputs.optional("h_3").orElse(0);
        }
        weight += timber * plain.material().value("rho_mean") * GRAVITY;
        Profile profile = new Profile(
                post ? b : Math.min(b, inputs.optional("b_3").orElse(b)),
                h,
                plain.material(),
                plain.serviceClass(),
                Optional.of(new Profile.Stated(
                        own.e(), own.g(), timber, first / own.e(), own.iz(), own.it(), weight, shearArea)));
        return member.with(profile)
                .with(member.detailing()
                        .with(new BuiltUpCheck(inputs.id(), parts, creep, pieces(inputs, member, board)))
                        .with(new BearingChecks()));
    }

    private static List<Profile> pieces(Inputs inputs, Member member, Optional<Material> board) {
        Profile plain = member.profile();
        if (inputs.element() instanceof LayeredBeam) {
            return inputs.numbers("layers").stream()
                    .map(layer -> Timbers.resized(plain, plain.b(), layer))
                    .toList();
        }
        List<Profile> pieces = new ArrayList<>();
        if (inputs.element() instanceof ThinWeb) {
            pieces.addAll(Collections.nCopies(2, Timbers.resized(plain, plain.b(), inputs.number("h_f"))));
            pieces.addAll(Collections.nCopies(
                    inputs.is("form", "box") ? 2 : 1,
                    new Profile(inputs.number("b_w"), plain.h(), board.orElseThrow(), plain.serviceClass())));
            return List.copyOf(pieces);
        }
        pieces.add(plain);
        for (String part : List.of("1", "3")) {
            inputs.optional("t_" + part)
                    .ifPresent(t ->
                            pieces.add(new Profile(member.spacing(), t, board.orElseThrow(), plain.serviceClass())));
            if (part.equals("3") || inputs.optional("E_cm").isEmpty()) {
                inputs.optional("h_" + part)
                        .ifPresent(h -> pieces.add(Timbers.resized(plain, inputs.number("b_" + part), h)));
            }
        }
        return List.copyOf(pieces);
    }

    /** The calculators take their materials from the catalogue, so a project's own copy must not differ. */
    static Material requireInstalled(Material material) {
        if (Catalogue.installed()
                .find(material.name())
                .filter(known -> known.values().equals(material.values()))
                .isEmpty()) {
            throw new Refusal("", TEXT.get("parts.material", material.name()));
        }
        return material;
    }

    private static Parts parts(BuiltUp detail, Inputs inputs, Member member, String annex) {
        Profile profile = member.profile();
        Map<String, String> keys = new HashMap<>(Map.of(
                "annex", annex,
                "grade", profile.material().name(),
                "service-class", String.valueOf(profile.serviceClass()),
                "b", Parts.typed(1000 * profile.b()),
                "h", Parts.typed(1000 * profile.h()),
                "l", Parts.typed(inputs.optional("l").orElse(member.length()))));
        keys.putAll(inputs.typed());
        keys.remove("top");
        if (detail instanceof LayeredBeam) {
            if (Math.abs(inputs.numbers("layers").stream()
                                    .mapToDouble(layer -> layer)
                                    .sum()
                            - profile.h())
                    > 1e-6) {
                throw new Refusal("layers", TEXT.get("parts.depth", member.id(), Quantity.of(profile.h(), "mm")));
            }
            if (!member.detailing().topHeld() && profile.h() > profile.b()) {
                throw new Refusal("members", TEXT.get("parts.tall", member.id()));
            }
            return new Parts("shear-analogy", keys);
        }
        if (detail instanceof JointedColumn) {
            keys.putIfAbsent("l_z", keys.get("l"));
            return new Parts("jointed-column", keys);
        }
        if (detail instanceof StressedSkin) {
            return skin(keys, inputs.number("spacing"), member);
        }
        keys.putIfAbsent("l_c", member.detailing().topHeld() ? "held" : keys.get("l"));
        if (member.spacing() > 0 && keys.containsKey("E_cm")) {
            keys.put("b_1", Parts.typed(1000 * Math.min(inputs.number("b_1"), member.spacing())));
        }
        return new Parts(detail instanceof ThinWeb ? "thin-web" : "jointed-beam", keys);
    }

    /** A rib that carries less than the spacing, as at an edge, gets that share of the effective width. */
    private static Parts skin(Map<String, String> keys, double spacing, Member member) {
        if (member.spacing() > spacing + 1e-6) {
            throw new Refusal("spacing", TEXT.get("parts.spacing", member.id(), Quantity.of(member.spacing(), "m")));
        }
        double b = member.profile().b();
        double inner = new Parts("stressed-skin", keys)
                .under(LoadDuration.PERMANENT, Map.of())
                .trace()
                .value("b_1");
        if (member.spacing() < spacing - 1e-6) {
            keys.put("spacing", Parts.typed(b + (inner - b) * member.spacing() / spacing));
        }
        return new Parts("stressed-skin", keys);
    }
}
