package org.kingpost.timber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kingpost.timber.Timbers.C24;
import static org.kingpost.timber.Timbers.DE;
import static org.kingpost.timber.Timbers.EN;
import static org.kingpost.timber.Timbers.check;
import static org.kingpost.timber.Timbers.section;
import static org.kingpost.timber.Timbers.shown;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kingpost.actions.LoadDuration;
import org.kingpost.actions.combination.Situation;
import org.kingpost.formula.Names;

/** The tables that every member needs. */
class TablesTest {
    /** EN 1995-1-1 Tables 3.1 and 3.2, typed from a textbook's copy. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.60 0.70 0.80 0.90 1.10, 0.60",
        "2, 0.60 0.70 0.80 0.90 1.10, 0.80",
        "3, 0.50 0.55 0.65 0.70 0.90, 2.00"
    })
    void timberLastsAndCreepsByItsServiceClass(int serviceClass, String factors, double creep) {
        TimberSection section = section(C24, 100, 200, DE, serviceClass, false);

        assertThat(Stream.of("permanent", "long", "medium", "short", "instantaneous")
                        .map(name -> section.sheet(Situation.FUNDAMENTAL, Names.parse(LoadDuration.class, name))
                                .value("k_mod")))
                .isEqualTo(Stream.of(factors.split(" ")).map(Double::valueOf).toList());
        assertThat(section.creepFactor()).isEqualTo(creep);
    }

    /** DIN EN 1995-1-1/NA Table NA.13, and the wide ends of EN 1995-1-1 Table 7.2. */
    @ParameterizedTest
    @CsvSource({
        "de, false, INST, 300, 150",
        "de, false, NET_FIN, 300, 150",
        "de, false, FIN, 200, 100",
        "de, true, INST, 200, 100",
        "de, true, NET_FIN, 250, 125",
        "de, true, FIN, 150, 75",
        "en, false, INST, 300, 150",
        "en, false, NET_FIN, 250, 125",
        "en, false, FIN, 150, 75"
    })
    void aSpanAndACantileverMayDeflect(String annex, boolean minor, Deflection kind, double span, double cantilever) {
        TimberSection section = section(C24, 100, 200, annex.equals("de") ? DE : EN);

        assertThat(shown(check(kind.of(section, 3, false, minor), LoadDuration.LONG, 0, 0.01), "w_lim"))
                .isCloseTo(3000 / span, within(1e-9));
        assertThat(shown(check(kind.of(section, 3, true, minor), LoadDuration.LONG, 0, 0.01), "w_lim"))
                .isCloseTo(3000 / cantilever, within(1e-9));
    }
}
