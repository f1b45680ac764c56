package org.kingpost.positions.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Situation;
import org.kingpost.actions.fields.Field;
import org.kingpost.actions.geometry.Face;
import org.kingpost.actions.geometry.Polygon;
import org.kingpost.calculation.Dial;
import org.kingpost.calculation.Layout;
import org.kingpost.calculation.bracing.Deck;
import org.kingpost.calculation.bracing.Forces;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.positions.Timbers;
import org.kingpost.positions.Verdicts;
import org.kingpost.positions.model.PositionsPackage;
import org.kingpost.positions.model.Rafters;
import org.kingpost.positions.model.Sheathed;
import org.kingpost.timber.Verification;
import org.kingpost.timber.connections.Fastener;
import org.kingpost.timber.panels.Ribs;
import org.kingpost.timber.panels.Sheathing;

/** The boards of a position. */
public final class Sheathings {
    private static final Messages TEXT = Messages.of(Sheathings.class);

    /** The spacings that sizing tries, in mm. */
    private static final List<Double> SPACINGS = List.of(150.0, 125.0, 100.0, 75.0, 60.0, 50.0, 40.0, 30.0);

    private Sheathings() {}

    /** Empty without a board; refuses a board that lacks its thickness or its fasteners. */
    static Optional<Sheathing> of(Sheathed position, int sides, Layout layout) {
        if (position.getBoard() == null) {
            return Optional.empty();
        }
        for (EAttribute needed : List.of(
                PositionsPackage.Literals.SHEATHED__BOARD_THICKNESS,
                PositionsPackage.Literals.SHEATHED__FASTENER,
                PositionsPackage.Literals.SHEATHED__NAIL_SPACING)) {
            if (position.eGet(needed) == null) {
                throw new Refusal(
                        needed.getName(),
                        TEXT.get(
                                "sheathing.missing",
                                needed.getName(),
                                Field.of(needed).label()));
            }
        }
        Sheathing usual = Sheathing.of(
                layout.material(position.getBoard()),
                Timbers.number(position, PositionsPackage.Literals.SHEATHED__BOARD_THICKNESS),
                sides,
                Fastener.of(layout.material(position.getFastener())),
                Timbers.number(position, PositionsPackage.Literals.SHEATHED__NAIL_SPACING),
                position.getServiceClass(),
                layout.annex());
        usual.warnings().forEach(layout::report);
        return Optional.of(usual.inSheets(
                Objects.requireNonNullElse(position.getSheetWidth(), usual.sheetWidth()),
                Objects.requireNonNullElse(position.getSheetLength(), usual.sheetLength())));
    }

    /**
     * Which sections of a rib a sheathing holds in its plane, by DIN EN 1995-1-1/NA NCI 6.3.1 (NA.5). The engineer is
     * warned if there is a sheathing, and it does not hold all the sections used.
     */
    static Predicate<Profile> holding(
            Optional<Sheathing> sheathing, double spacing, List<Profile> used, Layout layout) {
        Predicate<Profile> holds = rib -> sheathing
                .filter(boards -> spacing <= 50 * boards.thickness() + 1e-9)
                .filter(boards -> boards.sides() == 2 || rib.h() <= 4 * rib.b() + 1e-9)
                .isPresent();
        if (sheathing.isPresent() && !used.stream().allMatch(holds)) {
            layout.report(Problem.warning("", TEXT.get("sheathing.not-held")));
        }
        return holds;
    }

    /** Makes one slope a deck, if its rafters say so. The ribs are the rafters in that face. */
    static void slope(Rafters rafters, Face face, Polygon outline, List<Member> ribs, Layout layout) {
        if (rafters.getDiaphragm() == null) {
            return;
        }
        Deck.Rule rule = new BraceForces();
        if (!rafters.getDiaphragm().equals("braces")) {
            Sheathing sheathing =
                    of(rafters, 1, layout).orElseThrow(() -> new Refusal("board", TEXT.get("sheathing.no-board")));
            rule = new DiaphragmChecks(
                    sheathing,
                    ribs(Timbers.profile(rafters, layout), rafters.getSpacing()),
                    rafters.getDiaphragm().equals("free-edges"),
                    true);
        }
        layout.add(new Deck(face, outline, List.copyOf(ribs), rule));
    }

    static Ribs ribs(Profile profile, double spacing) {
        return new Ribs(profile.material(), profile.b(), profile.h(), spacing);
    }

    /** These dials, and then the spacing of the fasteners if there is a board. */
    static List<Dial> withNails(Sheathed position, List<Dial> dials) {
        Dial nails = new Dial(
                position,
                List.of(PositionsPackage.Literals.SHEATHED__NAIL_SPACING),
                SPACINGS.stream().map(List::of).toList());
        return position.getBoard() == null
                ? dials
                : Stream.concat(dials.stream(), Stream.of(nails)).toList();
    }

    /** A verification under one force, shown at a member. */
    public static Verdict verdict(
            Member member, Text place, Verification verification, Forces force, DesignBasis basis) {
        return Verdicts.at(member, 0, basis.ultimate(force.cases()), verification, force.effects())
                .at(place);
    }

    /** A check that no load enters, shown at a member. */
    static Verdict verdict(Member member, Text place, Check check) {
        return new Verdict(
                check.at(Text.EMPTY, place),
                member.id(),
                0,
                new Combination(Situation.FUNDAMENTAL, List.of(), LoadDuration.PERMANENT),
                List.of());
    }
}
