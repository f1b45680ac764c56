package org.kingpost.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kingpost.calculation.Results;
import org.kingpost.calculation.members.Verdict;

/** A beam that lies along two walls, with a load over the place where they end. */
class BeddedBeamTest {
    private static Results over(double gap) {
        String wall =
                "<positions xsi:type='positions:Wall' id='%s' b='60' h='120' grade='C24' x1='%s' y1='0' x2='%s' y2='0' storey='S' weight='0' braced='true'/>";
        return House.calculate(House.of("<storeys id='S' level='0' height='2.5' onFoundation='true'/>"
                + wall.formatted("W1", 0, 2 - gap / 2)
                + wall.formatted("W2", 2 + gap / 2, 4)
                + """
                <positions xsi:type='positions:TimberBeam' id='B' x1='0' y1='0' x2='4' y2='0' level='2.5' b='120' h='100' grade='C24'/>
                <actions id='Q' category='a'><loadCases id='Q1'>
                <loads xsi:type='actions:OwnPointLoad' id='p' position='B' force='40' at='2'/></loadCases></actions>"""));
    }

    @Test
    void itBendsOverAGap() {
        // Between clamped ends and hinged ones: F l / 8 to F l / 4, with F = 1.5 · 40 kN and l = 0.8 m. It holds 3.2
        // kNm.
        Verdict bending = House.verdict(over(0.8), "B", "bending");

        assertThat(bending.check().trace().value("M_y_d")).isBetween(6.0, 12.0);
        assertThat(bending.passed()).isFalse();
    }

    @Test
    void itIsCarriedAllAlongOverAJoint() {
        assertThat(House.beam(over(0.08), "B.1").isBedded()).isTrue();
    }
}
