package org.kingpost.positions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Hull;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.building.model.Position;
import org.kingpost.calculation.Dial;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.PositionKind;
import org.kingpost.calculation.members.Detailing;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.contributions.Brand;
import org.kingpost.drawing.Point;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.materials.StockSection;
import org.kingpost.positions.Timbers;
import org.kingpost.positions.model.HipRafters;
import org.kingpost.positions.model.PositionsPackage;
import org.kingpost.positions.model.Rafters;

/**
 * Rafters up each slope of a roof, cut at hips, valleys, walls and openings; then the headers of its windows and dormers,
 * and the dormers' valleys. Their axes lie in the roof's faces.
 */
public final class RafterLayout implements PositionKind {
    private static final Messages TEXT = Messages.of(RafterLayout.class);

    /** DIN EN 1995-1-1/NA NA.13.2 (NA.5): up to these sizes, in m, battens hold a rafter without a calculation. */
    private static final double NARROWEST = 0.04;

    private static final double WIDEST_SPACING = 1.25;
    private static final double LONGEST = 15;

    @Override
    public List<Member> members(Position position, Layout layout) {
        Rafters rafters = (Rafters) position;
        Hull hull = layout.hull(rafters.getRoof());
        Profile profile = Timbers.profile(rafters, layout);
        Profile trimmer = Timbers.resized(
                profile,
                Field.of(PositionsPackage.Literals.RAFTERS__TRIMMER_WIDTH)
                        .number(rafters)
                        .orElse(profile.b()),
                profile.h());
        double notch = birdsmouth(rafters, PositionsPackage.Literals.RAFTERS__BIRDSMOUTH, profile, hull);
        List<Incline> inclines = chosen(rafters, Slopes.of(hull, layout));
        RoofOpenings openings = new RoofOpenings(rafters, hull, inclines, layout);
        boolean minor = rafters.getDeflections().equals("minor");
        double widest = inclines.stream()
                .mapToDouble(incline -> RafterRow.widestBay(incline, rafters.getSpacing(), openings.holes(incline)))
                .max()
                .orElseThrow();
        boolean held = isHeld(rafters, trimmer.b() < profile.b() ? trimmer : profile, widest, hull, layout);
        Detailing detailing = new Detailing(held, minor, 0, notch, Timbers.holdDown(rafters), "");

        List<Member> members = new ArrayList<>();
        List<RafterRow> rows = new ArrayList<>();
        for (Incline incline : inclines) {
            rows.add(new RafterRow(incline, rafters.getSpacing(), openings.holes(incline), (edge, trims, share) -> {
                members.add(new Member(
                        rafters.getId(),
                        members.size() + 1,
                        edge.start(),
                        edge.end(),
                        incline.face().normal(),
                        trims ? trimmer : profile,
                        Member.Role.RIB,
                        detailing,
                        share));
                return members.get(members.size() - 1);
            }));
        }
        Detailing header = new Detailing(false, minor, 0, 0, Timbers.holdDown(rafters), hull.id());
        for (Incline incline : inclines) {
            openings.headers(incline)
                    .forEach(edge -> members.add(new Member(
                            rafters.getId(),
                            members.size() + 1,
                            edge.start(),
                            edge.end(),
                            incline.face().normal(),
                            trimmer,
                            Member.Role.HEADER,
                            header,
                            0)));
            openings.valleys(incline)
                    .forEach(edge -> members.add(new Member(
                            rafters.getId(),
                            members.size() + 1,
                            edge.start(),
                            edge.end(),
                            edge.plumb(),
                            trimmer,
                            Member.Role.HEADER,
                            header,
                            0)));
        }
        List<Member> hips = Slopes.others(rafters, HipRafters.class)
                .flatMap(other -> layout.membersOf(other.getId()).stream())
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            Incline incline = inclines.get(i);
            new RoofBays(incline, rows.get(i), edgesIn(incline, Stream.concat(hips.stream(), members.stream())), false)
                    .all()
                    .forEach(layout::add);
            if (!rows.get(i).ribs().isEmpty()) {
                Sheathings.slope(
                        rafters, incline.face(), incline.outline(), rows.get(i).members(), layout);
            }
        }
        return members;
    }

    @Override
    public List<Dial> dials(Position position, Function<String, List<StockSection>> stock) {
        Rafters rafters = (Rafters) position;
        List<Dial> dials = new ArrayList<>(PositionKind.super.dials(position, stock));
        if (rafters.getTrimmerWidth() != null) {
            dials.add(Dial.side(
                    rafters,
                    PositionsPackage.Literals.RAFTERS__TRIMMER_WIDTH,
                    rafters.getH() / 1000,
                    stock.apply(rafters.getGrade())));
        }
        return Sheathings.withNails(rafters, dials);
    }

    /** The faces that the position is for, each from its first rafter to its last. An end of a hipped roof is not divided. */
    private static List<Incline> chosen(Rafters rafters, Slopes slopes) {
        Polygon plan = slopes.hull().plan();
        double from = Objects.requireNonNullElse(rafters.getFrom(), plan.least(Point::y));
        double to = Objects.requireNonNullElse(rafters.getTo(), plan.most(Point::y));
        if (to - from < Slopes.SHORTEST
                || from < plan.least(Point::y) - Incline.SAME
                || to > plan.most(Point::y) + Incline.SAME) {
            throw new Refusal(
                    "to",
                    TEXT.get(
                            "rafters.range",
                            Quantity.of(plan.least(Point::y), "m"),
                            Quantity.of(plan.most(Point::y), "m")));
        }
        List<Incline> chosen = new ArrayList<>();
        for (Incline incline : slopes.inclines()) {
            String id = incline.face().id();
            String side = !id.startsWith("slope-") ? id : incline.uphill().x() > 0 ? "left" : "right";
            boolean reached = !(side.equals("front") && rafters.getFrom() != null
                    || side.equals("back") && rafters.getTo() != null);
            if (rafters.getSide().equals(side) || rafters.getSide().equals("both") && reached) {
                chosen.add(
                        incline.isEnd() || rafters.getFrom() == null && rafters.getTo() == null
                                ? incline
                                : incline.between(from, to));
            }
        }
        if (chosen.isEmpty()) {
            throw new Refusal("side", TEXT.get("rafters.side", slopes.hull().id()));
        }
        return chosen;
    }

    /** Those hips, valleys and headers that lie in the plane of a face. */
    static List<Member> edgesIn(Incline incline, Stream<Member> members) {
        return members.filter(member -> member.role() != Member.Role.RIB
                        && incline.isInPlane(member.start())
                        && incline.isInPlane(member.end()))
                .toList();
    }

    /** The depth of the birdsmouth, which a level rafter does not have; refuses one outside the limits. */
    static double birdsmouth(Position position, EAttribute depth, Profile profile, Hull hull) {
        double notch = hull.pitch() != 0 ? Timbers.number(position, depth) : 0;
        if (hull.pitch() != 0 && (notch <= 0 || notch > profile.h() / 3 + 1e-9)) {
            throw new Refusal(
                    "birdsmouth", TEXT.get("rafters.birdsmouth", Quantity.of(profile.h() / 3, "mm"), Brand.name()));
        }
        return notch;
    }

    static boolean battensHold(Profile profile, double spacing, Hull hull) {
        return profile.b() >= NARROWEST
                && profile.h() <= 4 * profile.b() + 1e-9
                && spacing <= WIDEST_SPACING + 1e-9
                && hull.roof().stream().allMatch(face -> {
                    Polygon inside = Incline.of(
                                    hull, face, face.within(Polygon.rectangle(0, 0, hull.width(), hull.length())))
                            .parts()
                            .get(0);
                    return inside.most(Point::x) - inside.least(Point::x) <= LONGEST + 1e-9;
                });
    }

    private static boolean isHeld(Rafters rafters, Profile profile, double spacing, Hull hull, Layout layout) {
        boolean within = battensHold(profile, spacing, hull);
        if (rafters.isBattens()) {
            Text message = TEXT.get(within ? "rafters.held" : "rafters.not-held");
            layout.report(within ? Problem.note(rafters.getId(), message) : Problem.warning(rafters.getId(), message));
        }
        return rafters.isBattens() && within;
    }
}
