package org.pairwright.app.gui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pairwright.source.TextEdit;

class TextSearchTest {
    private static final String TEXT = "Estación, estación (a.b)";

    @Test
    void ignoresCaseAndGoesRoundBothEnds() {
        assertThat(new TextSearch("ESTACIÓN", false).find(TEXT, 1, true))
                .contains(new TextSearch.SearchHit(10, 18, 2, 2));
        assertThat(new TextSearch("estación", false).find(TEXT, 11, true))
                .contains(new TextSearch.SearchHit(0, 8, 1, 2));
        assertThat(new TextSearch("estación", false).find(TEXT, 0, false))
                .contains(new TextSearch.SearchHit(10, 18, 2, 2));
    }

    @Test
    void takesTheQueryLiterally() {
        assertThat(new TextSearch("(a.", false).find(TEXT, 0, true)).contains(new TextSearch.SearchHit(19, 22, 1, 1));
        assertThat(new TextSearch("e.t", false).find(TEXT, 0, true)).isEmpty();
        assertThat(new TextSearch("", false).find(TEXT, 0, true)).isEmpty();
    }

    @Test
    void replacesOnlyWhatHasTheSameCaseIfAsked() {
        assertThat(TextEdit.apply(TEXT, new TextSearch("estación", true).replaceAll(TEXT, "$1")))
                .isEqualTo("Estación, $1 (a.b)");
    }
}
