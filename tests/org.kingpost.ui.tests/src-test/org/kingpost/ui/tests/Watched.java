package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.AfterEach;

/** Where all tests are asked for, also fails one if the window calculated on the UI thread. What is seen depends on timing. */
abstract class Watched extends InTheHouse {
    final Pointer pointer = new Pointer(window);
    private final Lookout lookout = new Lookout();

    @AfterEach
    void nothingWasCalculatedOnTheUiThread() {
        Set<String> seen = lookout.stop();
        if (Boolean.getBoolean("kingpost.all")) {
            assertThat(lookout.busy())
                    .as("calculated on the UI thread: %s", seen)
                    .isEmpty();
        }
    }
}
