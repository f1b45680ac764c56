package org.kingpost.positions.panels.internal;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.kingpost.actions.fields.Field;
import org.kingpost.building.model.BuildingFactory;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.MemberCheck;
import org.kingpost.calculation.members.Profile;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Trace;
import org.kingpost.materials.Material;
import org.kingpost.positions.Timbers;
import org.kingpost.positions.details.model.Fire;
import org.kingpost.positions.internal.BearingChecks;
import org.kingpost.positions.internal.DeflectionChecks;
import org.kingpost.positions.model.TimberPosition;
import org.kingpost.positions.panels.model.PanelsPackage;
import org.kingpost.positions.panels.model.Plate;
import org.kingpost.timber.panels.Layup;
import org.kingpost.timber.panels.PlateFire;
import org.kingpost.timber.panels.PlateStrip;

/**
 * Makes the strips of one plate. They lie where the joists, rafters or studs of a like position would, and so find their
 * loads and their seats the same way.
 */
final class Strips {
    private static final Messages TEXT = Messages.of(Strips.class);

    /** In m/s², as for every member's weight. */
    private static final double GRAVITY = 10;

    private static final double NARROWEST = 0.05;

    private final Plate plate;
    private final Layup layup;
    private final Material material;
    private final Trace stiffnesses;
    private final String annex;

    Strips(Plate plate, Layout layout) {
        this.plate = plate;
        annex = layout.annex();
        material = Layup.of(
                        layout.material(plate.getGrade()),
                        Field.of(PanelsPackage.Literals.PLATE__LAYERS).numbers(plate))
                .material();
        layup = Layup.of(material, List.of());
        stiffnesses = layup.stiffnesses();
        if (plate.getDetails().stream().anyMatch(Fire.class::isInstance)) {
            layout.report(PlateFire.warning());
        }
        layout.add(Outcome.of(stiffnesses)
                .with(PlateStrip.of(layup, 1, plate.getServiceClass(), annex).picture()));
    }

    /** Fills a framed position, alone in a project, with the plate's fields of the same names. Its sections and its grade are never used. */
    <T extends TimberPosition> T like(T framed) {
        for (EAttribute attribute : plate.eClass().getEAllAttributes()) {
            if (framed.eClass().getEStructuralFeature(attribute.getName()) instanceof EAttribute same
                    && same.getEType().isInstance(plate.eGet(attribute))) {
                framed.eSet(same, plate.eGet(attribute));
            }
        }
        BuildingFactory.eINSTANCE.createProject().getPositions().add(framed);
        framed.setGrade("C24");
        framed.setB(500 * plate.getSpacing());
        framed.setH(1000 * layup.thickness());
        return framed;
    }

    /** One of the plate's mean stiffnesses per width. */
    double stiffness(String symbol) {
        return stiffnesses.value(symbol);
    }

    /**
     * A member as a strip along the outer layers.
     *
     * @param weighed the width whose weight it carries
     */
    Member along(Member member, double width, double weighed) {
        if (width < NARROWEST) {
            throw new Refusal("", TEXT.get("strips.narrow", Quantity.of(NARROWEST * 2, "m")));
        }
        return strip(member, width, weighed, "x")
                .with(new StripChecks(true, plate.isLayersFallOff()))
                .done();
    }

    /** A member as a strip along the inner layers, whose weight the others carry. */
    Member across(Member member, double width) {
        return strip(member, width, 0, "y")
                .with(new StripChecks(false, plate.isLayersFallOff()))
                .done();
    }

    /** A member as the part of a wall over an opening. */
    Member lintel(Member member) {
        double depth = member.profile().h();
        double e = material.value("E_0_mean");
        double g = material.value("G_mean");
        double area = stiffness("D_y") * depth / e;
        double inertia = area * depth * depth / 12;
        Profile.Stated stated = new Profile.Stated(
                e,
                g,
                area,
                inertia,
                stiffness("B_y") * depth / e,
                inertia,
                weight(depth),
                stiffness("D_xy") * depth / (1.2 * g));
        return made(member, layup.thickness(), depth, stated)
                .with(new LintelChecks(inPlane()))
                .with(new DeflectionChecks())
                .done();
    }

    /** A member as a wall's upper or lower edge. It weighs nothing, and deforms only in shear, so it shares loads by the lever rule. */
    Member edge(Member member) {
        Making edge = made(member, layup.thickness(), 0.02, new Profile.Stated(1e7, 1e3, 1, 1, 1, 1e4, 0, 1));
        return (member.role() == Member.Role.SOLE_PLATE
                        ? edge.with(new CarriedAllAlong()).with(new BearingChecks())
                        : edge)
                .done();
    }

    InPlaneChecks inPlane() {
        return new InPlaneChecks(
                layup,
                plate.getServiceClass(),
                Timbers.number(plate, PanelsPackage.Literals.PLATE__BOARD_WIDTH),
                Field.of(PanelsPackage.Literals.PLATE__JOINT_CAPACITY).number(plate),
                plate.isLayersFallOff());
    }

    /** The width of material around a line: half of each gap to a neighbour, unless that gap is a hole. */
    static double width(double line, NavigableSet<Double> lines, DoublePredicate isHole) {
        return Stream.of(lines.lower(line - 1e-6), lines.higher(line + 1e-6))
                .filter(Objects::nonNull)
                .mapToDouble(next -> isHole.test((line + next) / 2) ? 0 : Math.abs(next - line) / 2)
                .sum();
    }

    private Making strip(Member member, double width, double weighed, String axis) {
        double e = material.value("E_0_mean");
        double g = material.value("G_mean");
        // Rounded, so that equal strips are one row of the timber list.
        double b = Math.rint(width * 1e6) / 1e6;
        double area = stiffness("D_" + axis) * b / e;
        double inertia = stiffness("B_" + axis) * b / e;
        Profile.Stated stated = new Profile.Stated(
                e,
                g,
                area,
                inertia,
                area * b * b / 12,
                inertia,
                weight(Math.rint(weighed * 1e6) / 1e6),
                stiffness("S_" + axis) * b / g);
        return made(member, b, layup.thickness(), stated)
                .with(new BearingChecks())
                .with(new DeflectionChecks());
    }

    private double weight(double width) {
        return material.value("rho_mean") * GRAVITY * layup.thickness() * width;
    }

    private Making made(Member member, double b, double h, Profile.Stated stated) {
        return new Making(member.with(new Profile(b, h, material, plate.getServiceClass(), Optional.of(stated))));
    }

    private record Making(Member done) {
        Making with(MemberCheck check) {
            return new Making(done.with(done.detailing().with(check)));
        }
    }
}
