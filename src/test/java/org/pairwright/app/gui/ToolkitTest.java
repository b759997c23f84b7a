package org.pairwright.app.gui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolkitTest {
    @ParameterizedTest
    @CsvSource({
        "libglassgtk3.so: libXtst.so.6: cannot open shared object file, install the package libxtst6.",
        "Unable to load glass GTK library., install the package libgtk-3-0.",
        "Error: JavaFX detected no fonts!, install the package fonts-dejavu-core.",
        "java.lang.UnsupportedOperationException: Unable to open DISPLAY, cannot open: Unable to open DISPLAY. It needs"
    })
    void namesWhatTheSystemLacks(String complaint, String message) {
        assertThat(Toolkit.explain(complaint)).hasMessageContaining(message);
    }
}
