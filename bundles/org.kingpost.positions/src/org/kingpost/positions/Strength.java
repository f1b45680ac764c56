package org.kingpost.positions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.calculation.members.Seat;
import org.kingpost.calculation.members.Station;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.timber.CrossSection;
import org.kingpost.timber.EffectiveLengths;
import org.kingpost.timber.Stability;
import org.kingpost.timber.TimberSection;
import org.kingpost.timber.details.Notch;

/**
 * Bending, shear and stability along a member, and its net section at each birdsmouth.
 *
 * @param lengths of each span
 * @noreference Not API.
 */
public record Strength(MemberSections sections, List<EffectiveLengths> lengths) {
    private static final List<Effect> AXIAL = List.of(Effect.N);
    private static final List<Effect> BENDING = List.of(Effect.N, Effect.M_Y, Effect.M_Z);
    private static final List<Effect> SHEAR = List.of(Effect.V_Y, Effect.V_Z);

    /** With the lengths that the member's seats and its details give. */
    public static Strength of(MemberSections sections) {
        Member member = sections.beam().member();
        List<EffectiveLengths> lengths =
                new ArrayList<>(lengths(sections.beam(), member.detailing().topHeld(), !sections.isWhole()));
        Adjustment.of(member).forEach(each -> lengths.replaceAll(each::lengths));
        return new Strength(sections, lengths);
    }

    /** For first-order forces, and with nothing to hold the member sideways but its seats, or in a frame its ends. */
    public static Strength unrestrained(MemberSections sections) {
        double whole = sections.beam().member().length();
        return new Strength(
                sections,
                sections.beam().spans().stream()
                        .map(span -> span.lengths()
                                .map(own -> EffectiveLengths.inFrame(
                                        own.firstOrderY(),
                                        Math.max(own.firstOrderZ(), whole),
                                        Math.max(own.sideways(), whole),
                                        false))
                                .orElseGet(() -> EffectiveLengths.ofSpan(span.length(), span.neighbour(), false)))
                        .toList());
    }

    private static List<EffectiveLengths> lengths(Beam beam, boolean topHeld, boolean firstOrder) {
        return beam.spans().stream()
                .map(span -> span.lengths()
                        .map(own -> EffectiveLengths.inFrame(
                                firstOrder ? own.firstOrderY() : own.aboutY(),
                                firstOrder ? own.firstOrderZ() : own.aboutZ(),
                                own.sideways(),
                                topHeld))
                        .orElseGet(() -> EffectiveLengths.ofSpan(span.length(), span.neighbour(), topHeld)))
                .toList();
    }

    /** Of each check, the verdict that governs. */
    public List<Verdict> verdicts() {
        Beam beam = sections.beam();
        if (beam.isBedded()) {
            return List.of();
        }
        List<Verdict> verdicts = new ArrayList<>();
        if (bends(Effect.M_Y) || bends(Effect.M_Z) || !beam.has(Effect.N)) {
            verdicts.add(sections.along(BENDING, (section, span) -> CrossSection.bending(section)));
            shear().ifPresent(verdicts::add);
        }
        if (beam.has(Effect.T)) {
            verdicts.add(sections.along(List.of(Effect.T), (section, span) -> CrossSection.torsion(section)));
            verdicts.add(sections.along(
                    List.of(Effect.V_Y, Effect.V_Z, Effect.T),
                    (section, span) -> CrossSection.shearWithTorsion(section)));
        }
        boolean compressed = false;
        if (beam.has(Effect.N)) {
            compressed =
                    addIfLoaded(verdicts, sections.along(AXIAL, (section, span) -> CrossSection.compression(section)));
            addIfLoaded(verdicts, sections.along(AXIAL, (section, span) -> CrossSection.tension(section)));
        }
        stability(compressed, verdicts);
        if (beam.member().detailing().notch() > 0) {
            birdsmouths(verdicts);
        }
        return Verdict.governing(verdicts.stream());
    }

    private boolean bends(Effect moment) {
        return sections.beam().has(moment) || sections.isEccentric(moment);
    }

    private Optional<Verdict> shear() {
        Beam beam = sections.beam();
        List<Adjustment> adjustments = sections.isWhole() ? Adjustment.of(beam.member()) : List.of();
        List<Double> limits = adjustments.stream()
                .flatMap(each -> each.shearLimits(beam).stream())
                .toList();
        if (limits.isEmpty()) {
            return Optional.of(sections.along(SHEAR, (section, span) -> CrossSection.shear(section)));
        }
        return sections.among(
                        SHEAR,
                        limits,
                        x -> {
                            Optional<TimberSection> found = Optional.of(sections.at(x));
                            for (Adjustment each : adjustments) {
                                found = found.flatMap(section -> each.inShear(section, beam, sections.scheme(), x));
                            }
                            return found;
                        },
                        (section, span) -> CrossSection.shear(section))
                .or(() -> Optional.of(sections.along(SHEAR, (section, span) -> CrossSection.shear(section))));
    }

    private void stability(boolean compressed, List<Verdict> verdicts) {
        Profile profile = sections.beam().member().profile();
        TimberSection least = sections.ofDepth(profile.shallowest().h());
        List<EffectiveLengths> own = lengths.stream()
                .map(each -> profile.varies() ? each.tapered(least.h()) : each)
                .toList();
        Map<List<Object>, Stability> known = new HashMap<>();
        BiFunction<TimberSection, Integer, Stability> of = (section, span) ->
                known.computeIfAbsent(List.of(section, span), key -> new Stability(section, own.get(span)));
        List<Stability> spans = IntStream.range(0, lengths.size())
                .mapToObj(span -> of.apply(least, span))
                .toList();
        boolean biaxial = bends(Effect.M_Z);
        if (compressed && spans.stream().anyMatch(Stability::canBuckle)) {
            verdicts.add(sections.along(BENDING, of.andThen(Stability::bucklingAboutY)));
            if (biaxial || !spans.stream().allMatch(Stability::isHeldSideways)) {
                verdicts.add(sections.along(BENDING, of.andThen(Stability::bucklingAboutZ)));
            }
        }
        if (bends(Effect.M_Y)) {
            addIfLoaded(verdicts, sections.along(BENDING, of.andThen(stability -> stability.lateralBuckling(biaxial))));
        }
        if (bends(Effect.M_Y) && sections.isWhole()) {
            for (int span = 0; span < lengths.size(); span++) {
                if (sections.beam().spans().get(span).lengths().isEmpty()
                        && of.apply(deepest(span), span).twistsAtForks()) {
                    verdicts.addAll(ForkShear.of(sections, span));
                }
            }
        }
        // A section that is wider than deep tips under M_z; it is checked turned upright.
        if (sections.beam().has(Effect.M_Z)
                && least.b() > least.h()
                && !lengths.get(0).topHeld()) {
            verdicts.add(sections.along(List.of(Effect.N, Effect.M_Z, Effect.M_Y), (section, span) -> new Stability(
                            section.turned(), lengths.get(span))
                    .lateralBuckling(bends(Effect.M_Y))));
        }
    }

    private TimberSection deepest(int span) {
        return sections.ofDepth(sections.beam().stations().stream()
                .filter(station -> station.span() == span)
                .mapToDouble(station -> sections.depth(station.x()))
                .max()
                .orElseThrow());
    }

    /** The notch lifts the centroid by half its depth, which gives the axial force an arm. */
    private void birdsmouths(List<Verdict> verdicts) {
        Beam beam = sections.beam();
        double notch = beam.member().detailing().notch();
        for (Station station : beam.stations()) {
            if (beam.seats().stream().anyMatch(seat -> seat.at() == station.x())) {
                TimberSection net = sections.ofDepth(sections.depth(station.x()) - notch);
                verdicts.add(sections.at(station, BENDING, CrossSection.netBending(net), notch / 2));
                verdicts.add(sections.at(station, SHEAR, CrossSection.netShear(net), 0));
            }
        }
        for (boolean first : List.of(true, false)) {
            Seat seat = beam.seats().get(first ? 0 : beam.seats().size() - 1);
            double overhang = first ? seat.at() : beam.member().length() - seat.at();
            // The moment of a longer overhang presses the corner shut.
            if (sections.isWhole() && seat.kind() == Seat.Kind.BEARING && overhang < sections.depth(seat.at())) {
                double corner = Math.min(
                                seat.length().orElse(1),
                                notch / Math.max(Math.abs(beam.member().axis().z()), 1e-6))
                        / 2;
                Notch end = Notch.plain(sections.at(seat.at()), sections.depth(seat.at()) - notch, corner);
                verdicts.add(sections.at(seat.at(), end.splitting(), sections.pressing(first, 0)));
            }
        }
    }

    private static boolean addIfLoaded(List<Verdict> verdicts, Verdict verdict) {
        return verdict.utilisation() > 0 && verdicts.add(verdict);
    }
}
