package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Beam;
import org.kingpost.calculation.members.Effect;
import org.kingpost.calculation.members.Span;
import org.kingpost.calculation.members.Station;
import org.kingpost.positions.MemberSections;
import org.kingpost.timber.CrossSection;

/** The search along a member skips most sections; a search of each of many close sections must find no more. */
class PeaksTest {
    private static final int SECTIONS = 120;
    private static final List<Effect> BENDING = List.of(Effect.N, Effect.M_Y, Effect.M_Z);

    private final Random random = new Random(Long.getLong("kingpost.seed", 5));

    @Test
    void noSectionGivesMoreThanThePeak() {
        for (int round = 0; round < Fuzz.rounds(25, 500); round++) {
            requirePeaks(beam());
        }
    }

    /** Beams whose peak lies beside a kink, or belongs to a combination that governs at no station. */
    @Test
    void norWhereThePeakHides() {
        for (int[] seedAndRound : new int[][] {{5, 290}, {7, 207}, {10, 282}}) {
            random.setSeed(seedAndRound[0]);
            IntStream.range(0, seedAndRound[1]).forEach(round -> beam());
            requirePeaks(beam());
        }
    }

    private static void requirePeaks(String xml) {
        Results results = House.balanced(House.of(xml));
        Beam beam = House.beam(results, "B.1");
        MemberSections sections = new MemberSections(beam, results.basis().orElseThrow(), "de");
        double bending = 0;
        double shear = 0;
        for (int index = 0; index < beam.spans().size(); index++) {
            Span span = beam.spans().get(index);
            for (int i = 0; i <= SECTIONS; i++) {
                Station at = new Station(index, span.start() + span.length() * i / SECTIONS, i > 0);
                bending = Math.max(
                        bending,
                        sections.at(at, BENDING, CrossSection.bending(sections.at(0)), 0)
                                .utilisation());
                shear = Math.max(
                        shear,
                        sections.at(at, List.of(Effect.V_Y, Effect.V_Z), CrossSection.shear(sections.at(0)), 0)
                                .utilisation());
            }
        }
        assertThat(sections.along(BENDING, (section, span) -> CrossSection.bending(section))
                        .utilisation())
                .as(xml)
                .isBetween(bending * (1 - 1e-7), bending * 1.03);
        assertThat(sections.along(List.of(Effect.V_Y, Effect.V_Z), (section, span) -> CrossSection.shear(section))
                        .utilisation())
                .as(xml)
                .isBetween(shear * (1 - 1e-7), shear * 1.2);
    }

    /** One or two spans, perhaps with a cantilever, under loads of three actions that rise, fall and change their sign. */
    private String beam() {
        StringBuilder xml = new StringBuilder(
                "<positions xsi:type='positions:TimberBeam' id='B' x1='0' y1='0' x2='8' y2='0' level='3' b='160' h='300' grade='GL24h'/>");
        xml.append("<supports id='A' under='B' bearing='150' at='%s'/>"
                .formatted(List.of("0 8", "0 3.3 8", "0.9 7.5", "0 4.5 7").get(random.nextInt(4))));
        for (String category : List.of("a", "e", "wind")) {
            xml.append("<actions id='Q%s' category='%s'>".formatted(category, category));
            for (int i = 0; i < 2; i++) {
                String id = category + i;
                double from = 4 * random.nextDouble();
                xml.append(
                        "<loadCases id='C%s'><loads xsi:type='actions:OwnLineLoad' id='q%s' position='B' direction='%s' from='%s' to='%s' value='%s' endValue='%s'/>"
                                .formatted(
                                        id,
                                        id,
                                        List.of("down", "down", "x", "y").get(random.nextInt(4)),
                                        from,
                                        from + 1 + 3 * random.nextDouble(),
                                        load(),
                                        load()));
                if (random.nextInt(4) == 0) {
                    xml.append("<loads xsi:type='actions:OwnPointLoad' id='p%s' position='B' force='%s' at='%s'/>"
                            .formatted(id, load(), 8 * random.nextDouble()));
                }
                xml.append("</loadCases>");
            }
            xml.append("</actions>");
        }
        return xml.toString();
    }

    private double load() {
        return 6 * random.nextDouble() - 2;
    }
}
