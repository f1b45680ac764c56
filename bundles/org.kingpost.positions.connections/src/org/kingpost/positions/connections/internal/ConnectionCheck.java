package org.kingpost.positions.connections.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Anchorage;
import org.kingpost.actions.combination.Combination;
import org.kingpost.actions.combination.DesignBasis;
import org.kingpost.actions.combination.Governing;
import org.kingpost.actions.combination.Scheme;
import org.kingpost.actions.combination.Situation;
import org.kingpost.actions.geometry.Vector3;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.DetailCheck;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Member;
import org.kingpost.calculation.members.Profile;
import org.kingpost.calculation.members.Verdict;
import org.kingpost.contributions.Arguments;
import org.kingpost.contributions.Listing;
import org.kingpost.contributions.Outcome;
import org.kingpost.contributions.Picture;
import org.kingpost.formula.Check;
import org.kingpost.formula.Messages;
import org.kingpost.formula.Numbers;
import org.kingpost.formula.Problem;
import org.kingpost.formula.Quantity;
import org.kingpost.formula.Refusal;
import org.kingpost.formula.Text;
import org.kingpost.materials.Material;
import org.kingpost.positions.Verdicts;
import org.kingpost.positions.details.FireCheck;
import org.kingpost.positions.details.MemberDetail;
import org.kingpost.timber.Verification;
import org.kingpost.timber.connections.internal.Design;
import org.kingpost.timber.connections.internal.Force;
import org.kingpost.timber.connections.internal.Given;
import org.kingpost.timber.connections.internal.Input;
import org.kingpost.timber.connections.internal.Rule;

/**
 * A connection on one member. Each of its checks is searched for the combination that governs it.
 *
 * @param typed the inputs that the detail states
 * @param joined the members that it may join
 */
record ConnectionCheck(
        String id,
        Rule rule,
        Map<String, String> typed,
        Map<String, Material> materials,
        Placement placement,
        List<Member> joined,
        InFire fire)
        implements DetailCheck {
    private static final Messages TEXT = Messages.of(ConnectionCheck.class);
    private static final Combination NONE = new Combination(Situation.FUNDAMENTAL, List.of(), LoadDuration.PERMANENT);

    /** A smaller design force that the rule does not take, in kN or kNm, is not worth a word. */
    private static final double NOTICEABLE = 0.01;

    @Override
    public Found examine(Beam beam, DesignBasis basis, String annex, List<Anchorage> anchorages) {
        try {

            List<Found> each = new ArrayList<>();
            for (double x : placement.on(beam)) {
                each.addAll(at(beam, basis, x, given(beam.member(), x, annex, carrier(beam, x)), anchorages));
            }
            Outcome shown = Collections.max(each, Comparator.comparingDouble(Found::utilisation))
                    .outcome();
            List<Problem> problems = each.stream()
                    .flatMap(found -> found.outcome().problems().stream())
                    .distinct()
                    .toList();
            return new Found(
                    id,
                    Verdict.governing(each.stream().flatMap(found -> found.verdicts().stream())),
                    new Outcome(
                            shown.trace(),
                            List.of(),
                            shown.listings().stream()
                                    .map(table -> new Listing(
                                            table.id(), named(table.title()), table.columns(), table.rows()))
                                    .toList(),
                            shown.pictures().stream()
                                    .map(picture -> new Picture(named(picture.title()), picture.figure()))
                                    .toList(),
                            problems),
                    each.stream().flatMap(found -> found.seats().stream()).collect(Collectors.toSet()));
        } catch (Refusal refusal) {
            throw refusal.orAt(id);
        }
    }

    /** A splice within a member takes the section forces of each side in turn. */
    private List<Found> at(Beam beam, DesignBasis basis, double x, Given given, List<Anchorage> anchorages) {
        Scheme scheme = basis.ultimate(beam.cases());
        boolean lengthwise = rule.forces().contains(Force.PULL) && given.number("angle") == 0;
        if (rule.forces().contains(Force.PULL) && !lengthwise && given.number("angle") != 90) {
            throw new Refusal("angle", TEXT.get("check.inclined"));
        }
        boolean sectional =
                lengthwise || Stream.of(Force.REACTION, Force.LOAD, Force.PULL).noneMatch(rule.forces()::contains);
        OptionalInt seat = Site.seatAt(beam, x);
        boolean holds = !sectional && !rule.forces().contains(Force.LOAD) && seat.isPresent() && !anchorages.isEmpty();
        Optional<Governing> lift = holds
                ? Optional.of(anchorages.get(seat.getAsInt()))
                        .filter(Anchorage::isNeeded)
                        .map(Anchorage::force)
                : Optional.empty();
        boolean atEnd = x < 1e-6 || x > beam.member().length() - 1e-6;
        List<Found> found = new ArrayList<>();
        for (boolean before : sectional && !atEnd ? List.of(true, false) : List.of(x > 1e-6)) {
            Site site = new Site(beam, scheme, x, before, lengthwise, placement.from(), lift);
            requireFit(site, sectional);
            Design design = rule.design(given, site);
            warnOfOtherForces(site, sectional, design);
            if (typed.containsKey("t_v") && joined.isEmpty()) {
                design.warn(TEXT.get("notched.elsewhere"));
            }
            List<Verdict> verdicts = verdicts(site, design);
            Outcome outcome = design.outcome();
            for (FireCheck burning : MemberDetail.of(beam.member(), FireCheck.class)) {
                Scheme inFire = basis.scheme(beam.cases(), Situation.FIRE);
                InFire.Result hot = fire.check(
                        burning,
                        rule,
                        given,
                        new Site(beam, inFire, x, before, lengthwise, placement.from(), Optional.empty()));
                verdicts.addAll(hot.verdicts());
                for (Problem problem : hot.problems()) {
                    outcome = outcome.with(problem);
                }
            }
            found.add(new Found(id, verdicts, outcome, holds ? Set.of(seat.getAsInt()) : Set.of()));
        }
        return found;
    }

    private void requireFit(Site site, boolean sectional) {
        Member member = site.beam().member();
        Text place = Quantity.of(site.x(), "m");
        if (rule.forces().stream().noneMatch(site::has)) {
            throw new Refusal("place", TEXT.get("check.idle", member.id(), place));
        }
        if (rule.forces().contains(Force.REACTION)
                && !site.isAtEnd()
                && Site.seatAt(site.beam(), site.x()).isEmpty()) {
            throw new Refusal("place", TEXT.get("check.no-support", member.id(), place));
        }
        if (rule.forces().contains(Force.LOAD)
                && Math.min(site.x(), member.length() - site.x())
                        < member.profile().h()) {
            throw new Refusal("place", TEXT.get("check.near-end", member.id()));
        }
        if ((sectional || site.isAtEnd())
                && !rule.forces().contains(Force.MOMENT)
                && site.largest(Effect.M_Y) > NOTICEABLE) {
            throw new Refusal(
                    "place",
                    TEXT.get("check.moment", member.id(), place, Quantity.of(site.largest(Effect.M_Y), "kNm")));
        }
    }

    /** Names the section forces that pass through the connection, but that its rule does not take. */
    private void warnOfOtherForces(Site site, boolean sectional, Design design) {
        if (!sectional && !site.isAtEnd()) {
            return;
        }
        List<Force> forces = rule.forces();
        double slight = Math.max(NOTICEABLE, 0.02 * site.largest(forces.get(0)));
        Map<Effect, Boolean> taken = Map.of(
                Effect.N,
                forces.contains(Force.AXIAL) || forces.contains(Force.SLIDE),
                Effect.V_Z,
                Stream.of(Force.SHEAR, Force.REACTION, Force.PULL).anyMatch(forces::contains),
                Effect.V_Y,
                forces.contains(Force.SIDEWAYS),
                Effect.T,
                false,
                Effect.M_Z,
                false);
        List<String> others = Stream.of(Effect.values())
                .filter(effect -> !taken.getOrDefault(effect, true)
                        && site.largest(effect) > (effect.compareTo(Effect.T) < 0 ? slight : NOTICEABLE))
                .map(effect ->
                        effect.name().charAt(0) + effect.name().substring(1).toLowerCase(Locale.ROOT))
                .toList();
        if (!others.isEmpty()) {
            design.warn(TEXT.get("check.other-forces", others));
        }
    }

    private List<Verdict> verdicts(Site site, Design design) {
        Member member = site.beam().member();
        double[][] effects = site.effects(rule.forces());
        List<Verdict> verdicts = new ArrayList<>();
        for (Verification plain : design.verifications()) {
            Verification verification = plain.named(id + "." + plain.id(), named(plain.title()));
            verdicts.add(Verdicts.at(member, site.x(), site.scheme(), verification, effects));
            site.lift().map(Governing::combination).ifPresent(lifting -> {
                Check check = verification.check(lifting.situation(), lifting.duration(), site.lifted(rule.forces()));
                verdicts.add(
                        Verdict.of(check, member, site.x(), new Governing(lifting, check.utilisation()), List.of()));
            });
        }
        for (Check limit : design.outcome().checks()) {
            Check check = new Check(
                    id + "." + limit.id(),
                    named(limit.title()),
                    limit.clause(),
                    limit.utilisation(),
                    Text.EMPTY,
                    Text.of(member.id()),
                    limit.trace());
            verdicts.add(new Verdict(check, member.id(), site.x(), NONE, List.of()));
        }
        return verdicts;
    }

    private Text named(Text title) {
        return Text.join(": ", id, title);
    }

    /** The detail's inputs, with those that its member and the member it joins give at this place. */
    Given given(Member member, double x, String annex, Optional<Member> carrying) {
        Profile own = member.profile().at(x / member.length());
        Map<String, String> values =
                new HashMap<>(Map.of("annex", annex, "service-class", String.valueOf(own.serviceClass())));
        Map<String, Material> known = new HashMap<>(materials);
        known.put(own.material().name(), own.material());
        fill(
                values,
                Input.Role.MEMBER,
                Map.of("grade", own.material().name(), "b", millimetres(own.b()), "h", millimetres(own.h())));
        carrying.ifPresent(other -> {
            Profile carrier = other.profile().at(other.placeOf(member.at(x)) / other.length());
            String name = carrier.material().name();
            known.put(name, carrier.material());
            double angle =
                    Math.toDegrees(Math.acos(Math.min(1, Math.abs(member.axis().dot(other.axis())))));
            fill(
                    values,
                    Input.Role.JOINED,
                    Map.of(
                            "b_m",
                            millimetres(carrier.b()),
                            "h",
                            millimetres(carrier.h()),
                            "h_m",
                            millimetres(carrier.h()),
                            "angle",
                            Numbers.format(angle, 6, Locale.ROOT)));
            // Which of the two timbers holds a fastener's point is not known, so the lighter one does.
            boolean lighter = carrier.material().value("rho_k") < own.material().value("rho_k");
            rule.inputs().stream()
                    .map(Input::name)
                    .filter(key -> key.equals("carrier-grade") || key.equals("material-2") && lighter)
                    .forEach(key -> values.put(key, name));
        });
        values.putAll(typed);
        return new Given(
                Arguments.parse(rule.detailKeys(), values),
                (name, thickness) -> Objects.requireNonNull(known.get(name)));
    }

    /** The timber member that it joins at a place, or else rests on. */
    private Optional<Member> carrier(Beam beam, double x) {
        Member member = beam.member();
        Optional<Member> found = Site.seatAt(beam, x).stream()
                .boxed()
                .findFirst()
                .flatMap(seat -> beam.seats().get(seat).carrier());
        if (!joined.isEmpty()) {
            found = Optional.of(joined.stream()
                    .filter(each -> touches(each, member.at(x)))
                    .findFirst()
                    .orElseThrow(
                            () -> new Refusal("joins", TEXT.get("check.apart", member.id(), Quantity.of(x, "m")))));
        }
        return found.filter(other -> other.profile().isTimber());
    }

    private void fill(Map<String, String> values, Input.Role role, Map<String, String> offered) {
        rule.inputs().stream()
                .filter(input -> input.role() == role)
                .forEach(input -> values.put(input.name(), offered.get(input.name())));
    }

    static boolean touches(Member member, Vector3 point) {
        return member.at(Math.max(0, Math.min(member.length(), member.placeOf(point))))
                        .minus(point)
                        .length()
                < 0.01;
    }

    private static String millimetres(double length) {
        return Numbers.format(1000 * length, 6, Locale.ROOT);
    }
}
