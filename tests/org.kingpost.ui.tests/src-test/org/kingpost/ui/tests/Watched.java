package org.kingpost.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;

/** Also fails a test if the window calculated on the UI thread meanwhile. */
abstract class Watched extends InTheHouse {
    final Pointer pointer = new Pointer(window);
    private final Lookout lookout = new Lookout();

    @AfterEach
    void nothingWasCalculatedOnTheUiThread() {
        assertThat(lookout.stop()).as("calculated on the UI thread").isEmpty();
    }
}
