package org.kingpost.calculation.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kingpost.actions.Derivation;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.MemberResult;
import org.kingpost.calculation.PositionResult;
import org.kingpost.calculation.Status;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Text;
import org.kingpost.formula.Trace;
import org.kingpost.formula.Unit;

/** The tables below a position's fields: its members, and the reactions and loads of the one that is shown. */
public final class MemberTables {
    private static final Messages TEXT = Messages.of(MemberTables.class);

    private MemberTables() {}

    public static List<Derivation> of(ShownMember shown, Locale locale) {
        Beam beam = shown.beam();
        return List.of(
                derivation(beam, TEXT.get("tables.members"), members(shown.position(), locale)),
                derivation(beam, TEXT.get("tables.reactions", beam.member().id()), reactions(beam)),
                derivation(beam, TEXT.get("tables.loads", beam.member().id()), loads(beam)));
    }

    private static Derivation derivation(Beam beam, Text title, Listing listing) {
        return new Derivation(
                List.of(beam.member().id()), title, Outcome.of(Trace.EMPTY).with(listing));
    }

    /** Each member's highest utilisation. */
    public static Listing members(PositionResult position, Locale locale) {
        List<List<Object>> rows = new ArrayList<>();
        for (MemberResult result : position.solved()) {
            Member member = result.beam().member();
            Optional<Check> check = result.verdicts().stream()
                    .filter(verdict -> position.status() != Status.NOT_VERIFIED)
                    .reduce(Verdict::higher)
                    .map(Verdict::check);
            rows.add(List.of(
                    member.id(),
                    member.length(),
                    check.map(Check::title).orElse(Status.NOT_VERIFIED.title()),
                    check.map(found -> Numbers.utilisation(found.utilisation(), locale))
                            .orElse("–"),
                    check.map(Check::combination).orElse(Text.EMPTY)));
        }
        List<Listing.Column> columns = List.of(
                column("member", ""),
                column("length", "m"),
                column("check", ""),
                column("utilisation", ""),
                column("combination", ""));
        return new Listing("members", TEXT.get("listing.members"), columns, rows);
    }

    /** The vertical reaction at each seat, by load case. */
    public static Listing reactions(Beam beam) {
        List<Listing.Column> columns = new ArrayList<>(List.of(column("case", "")));
        beam.seats()
                .forEach(seat -> columns.add(
                        new Listing.Column(seat.on(), Text.of(seat.on().isEmpty() ? "–" : seat.on()))));
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < beam.cases().size(); i++) {
            List<Object> row = new ArrayList<>(List.of(beam.cases().get(i).id()));
            for (int seat = 0; seat < beam.seats().size(); seat++) {
                row.add(Math.rint(1000 * beam.reaction(i, seat).z()) / 1000);
            }
            rows.add(row);
        }
        return new Listing("reactions", TEXT.get("listing.reactions"), columns, rows);
    }

    /** Each load case's loads, summed by where they come from. */
    public static Listing loads(Beam beam) {
        List<List<Object>> rows = new ArrayList<>();
        beam.loads().forEach((loadCase, loads) -> {
            Map<Text, Vector3> sums = new LinkedHashMap<>();
            loads.forEach(load ->
                    sums.merge(load.origin(), load.resultant(beam.member()).force(), Vector3::plus));
            sums.forEach((origin, sum) -> rows.add(List.of(loadCase.id(), origin, sum.x(), sum.y(), sum.z())));
        });
        List<Listing.Column> columns = new ArrayList<>(List.of(column("case", ""), column("origin", "")));
        Stream.of("F_x", "F_y", "F_z").forEach(id -> columns.add(new Listing.Column(id, Text.of(id), Unit.of("kN"))));
        return new Listing("loads", TEXT.get("listing.loads"), columns, rows);
    }

    private static Listing.Column column(String id, String unit) {
        return new Listing.Column(id, TEXT.get("column." + id), Unit.of(unit));
    }
}
