package org.kingpost.timber.connections.internal.groups;

import org.kingpost.drawing.Ink;
import org.kingpost.formula.Clause;
import org.kingpost.formula.Key;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Sheet;
import org.kingpost.timber.connections.Fastener.Type;
import org.kingpost.timber.connections.Part;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Draft;
import org.kingpost.timber.connections.internal.FireCase;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Form;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Limit;
import org.kingpost.timber.connections.internal.Loading;
import org.kingpost.timber.connections.internal.Rule;
import org.kingpost.timber.connections.internal.Sizes;
import org.kingpost.timber.connections.internal.Texts;
import org.kingpost.timber.connections.internal.pins.Depths;
import org.kingpost.timber.connections.internal.pins.Pin;
import org.kingpost.timber.connections.internal.pins.PinInputs;
import org.kingpost.timber.connections.internal.pins.PinSection;

/** A group of nails, staples, screws, bolts or dowels at a member's end. */
public final class Joint extends Rule {
    private static final Messages TEXT = Messages.of(Joint.class);

    public Joint() {
        super(form(), Force.AXIAL, Force.SHEAR, Force.MOMENT);
    }

    private static Form form() {
        Form form = PinInputs.fastener(new Form().member())
                .choice("layout", "sides", "lap", "slotted")
                .count("plates", 4)
                .when("layout slotted")
                .size("t_1", 10, 1000)
                .optional()
                .when("layout slotted")
                .size("clearance", 0, 10)
                .orElse("2")
                .when("layout slotted")
                .choice("pattern", "grid", "circles")
                .count("columns", 50)
                .when("pattern grid")
                .count("rows", 50)
                .when("pattern grid")
                .size("a_1", 1, 5000)
                .optional()
                .when("pattern grid")
                .size("a_2", 1, 5000)
                .optional()
                .when("pattern grid")
                .add(Key.numbers("radii", "mm").atLeast(10).atMost(2000))
                .when("pattern circles")
                .add(Key.numbers("counts", "").atLeast(3).atMost(100))
                .when("pattern circles");
        return PinInputs.options(Group.inputs(form), true)
                .flag("staggered")
                .when("type catalogue nail square-nail ringed-nail staple coated-staple screw")
                .flag("one-of-several");
    }

    @Override
    protected boolean minds(Force reversed) {
        return true;
    }

    @Override
    protected void design(Given given, Loading loading, Design design) {
        int plates = given.is("layout", "slotted") ? given.count("plates") : 0;
        double width = given.number("b") - plates * (given.number("t") + given.number("clearance"));
        Pins pins = pins(given, plates, width);
        Pin pin = pins.pin();
        Group group = Group.of(given, loading, pins, width);
        int count = group.pattern().count();
        if (group.pattern().circles() > 0 && pin.type() != Type.DOWEL && pin.type() != Type.FITTED_BOLT) {
            throw new Refusal("pattern", TEXT.get("joint.circles"));
        }
        // Reinforcement lets a whole row count only for bolts and dowels: NA.8.5.3(NA.7) and 8.6(NA.9).
        boolean reinforced = given.flag("reinforced") && !pin.isNailLike();
        group.design(design, reinforced || given.flag("staggered") && pin.isNailLike());
        if (reinforced) {
            design.borrow(given.basis(), "NA.8.5.3(NA.7)");
        }
        pin.fastener().requireCore();
        if (pin.hasSteel()) {
            new BlockShear(group, pins).design(design);
        }
        if (pin.type().hasPoint()) {
            nailing(group, pin, design);
        } else if (pin.basis().isGerman() && count > 1 && count * pins.planes() < 4) {
            design.warn(TEXT.get("joint.four-planes"));
        }
        if (pins.planes() == 2 && pin.part(1).isTimber() && !pin.type().isStaple()) {
            String type = pin.type().isNail()
                    ? "nail"
                    : pin.type() == Type.SCREW ? "screw" : pin.type() == Type.DOWEL ? "dowel" : "bolt";
            design.add(FireCase.joint(type, pins.diameter(), pin.part(1).thickness(), plates > 0));
        }
        PinInputs.remind(pin, design);
        design.draw("section", draft -> section(given, pins, draft));
    }

    private static Pins pins(Given given, int plates, double width) {
        boolean pointed = PinInputs.fastener(given).type().hasPoint();
        boolean lone = !pointed
                && given.basis().isGerman()
                && given.is("pattern", "grid")
                && given.count("columns") * given.count("rows") == 1;
        if (pointed) {
            // Its length decides how deep it holds.
            PinInputs.fastener(given).value("l");
        }
        if (plates == 0) {
            int sides = given.is("layout", "lap") ? 1 : 2;
            return new Pins(
                    PinInputs.pin(given, Group.other(given), Part.of(given.grade(), width), pointed ? 1 : sides),
                    sides,
                    0,
                    0,
                    lone);
        }
        if (pointed) {
            throw new Refusal("layout", TEXT.get("joint.slotted"));
        }
        double outer = given.has("t_1") ? given.number("t_1") : width / (plates + 1);
        double inner = plates > 1 ? (width - 2 * outer) / (plates - 1) : 0;
        if (Sizes.isBelow(outer, 0.01) || Sizes.isAbove(2 * outer, width) || plates > 1 && Sizes.isBelow(inner, 0.01)) {
            throw new Refusal("t", TEXT.get("joint.no-timber"));
        }
        return new Pins(
                PinInputs.pin(given, Part.of(given.grade(), outer), Group.other(given), 2),
                2 * plates,
                plates,
                inner,
                lone);
    }

    private static void nailing(Group group, Pin pin, Design design) {
        Pattern pattern = group.pattern();
        Depths.of(pin).forEach(design::add);
        double edge = group.wooden().stream()
                .filter(piece -> piece.part().isTimber())
                .mapToDouble(Piece::edge)
                .min()
                .orElseThrow();
        Depths.againstSplitting(pin, edge).forEach(design::add);
        Depths.leastNumber(
                        pin,
                        pattern.count() * group.member().faces(),
                        group.given().flag("one-of-several"))
                .ifPresent(design::add);
        Sheet sheet = pin.sizes();
        if (group.member().faces() == 2 && Sizes.isAbove(2 * sheet.value("t_pen"), sheet.value("t_2"))) {
            sheet.solve(Texts.STATICS.equation("", "t_rest = t_2 - t_pen"));
            design.add(Limit.least(sheet, "t_rest", Texts.en("8.3.1.1(7)"), "", "4 * d"));
        }
        if (pin.basis().isGerman() && pin.isNailLike()) {
            boolean board = pin.part(1).isBoard();
            Clause clause = Texts.na(board ? "8.3.1.3(NA.12)" : "8.3.1.2(NA.12)");
            String widest = pin.part(1).family().equals("gypsum") ? "min(60 * d, 150[mm])" : "40 * d";
            sheet.given("a_1", pattern.along());
            sheet.given("a_2", pattern.across());
            if (pattern.columns() > 1) {
                design.add(Limit.most(sheet, "a_1", clause, "", widest)
                        .in(group.member().name()));
            }
            if (pattern.rows() > 1) {
                design.add(Limit.most(sheet, "a_2", clause, "", board ? widest : "20 * d")
                        .in(group.member().name()));
            }
        }
    }

    private static void section(Given given, Pins pins, Draft draft) {
        if (pins.plates() < 2) {
            PinSection.draw(pins.pin(), draft);
            return;
        }
        double b = given.number("b");
        double t = given.number("t");
        double outer = pins.pin().part(1).thickness();
        draft.timber(0, -b / 3, b, b / 3);
        for (int plate = 0; plate < pins.plates(); plate++) {
            double x = outer + given.number("clearance") / 2 + plate * (pins.inner() + t + given.number("clearance"));
            draft.marks().rectangle(Ink.FAINT, 0.55, x, -b / 2, x + t, b / 4);
        }
        draft.steel(0, -pins.diameter() / 2, b, pins.diameter() / 2);
        draft.measure("t_1", 0, b / 3, outer, b / 3, 12);
        draft.measure("b", 0, -b / 2, b, -b / 2, -12);
    }
}
