package org.pairwright.app.gui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextSearchTest {
    private static final String TEXT = "Estación, estación (a.b)";

    @Test
    void ignoresCaseAndGoesRoundBothEnds() {
        assertThat(TextSearch.find(TEXT, "ESTACIÓN", 1, true)).contains(new TextSearch.Match(10, 18, 2, 2));
        assertThat(TextSearch.find(TEXT, "estación", 11, true)).contains(new TextSearch.Match(0, 8, 1, 2));
        assertThat(TextSearch.find(TEXT, "estación", 0, false)).contains(new TextSearch.Match(10, 18, 2, 2));
    }

    @Test
    void takesTheQueryLiterally() {
        assertThat(TextSearch.find(TEXT, "(a.", 0, true)).contains(new TextSearch.Match(19, 22, 1, 1));
        assertThat(TextSearch.find(TEXT, "e.t", 0, true)).isEmpty();
        assertThat(TextSearch.find(TEXT, "", 0, true)).isEmpty();
    }
}
