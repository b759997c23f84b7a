package org.pairwright.pair.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;

class CommentsTest {
    @Test
    void takesInTheWholeElementThatBeginsOrEndsOnTheLine() {
        String expected = "<a>\n  <!-- <b>\n    <c/>\n  </b> -->\n</a>";
        assertThat(toggle("<a>\n ‸ <b>\n    <c/>\n  </b>\n</a>")).isEqualTo(expected);
        assertThat(toggle("<a>\n  <b>\n    <c/>\n  </b>‸\n</a>")).isEqualTo(expected);
        assertThat(toggle("<a>\n  <b>\n‸    <c/>\n‸  </b>\n</a>"))
                .isEqualTo("<a>\n  <b>\n    <!-- <c/> -->\n  </b>\n</a>");
    }

    @Test
    void escapesCommentsAndDoubleHyphensInside() {
        assertThat(toggle("‸<b c=\"x--y\"/><!-- note -->"))
                .isEqualTo("<!-- <b c=\"x-&#45;y\"/><!-&#45; note -&#45;> -->");
    }

    @Test
    void uncommentsEachCommentOfASelectionThatHoldsNothingElse() {
        assertThat(toggle("‸<!--<b/>-->\n<!-- <c/> -->‸")).isEqualTo("<b/>\n<c/>");
        assertThat(toggle("<b/> <!-- <c‸/> -->")).isEqualTo("<b/> <c/>");
    }

    @Test
    void nestsAndComesBackToTheSameText() {
        String original = "<r>\n<a>\n<b c=\"--- -&#45; --&#045;\"/>\n<!-- note -->\n</a>\n</r>";
        String inner = toggle(original.replace("<b", "‸<b"));
        String outer = toggle(inner.replace("<a>", "‸<a>"));
        assertThat(Xml.parse(TextFile.of(Path.of("a"), outer)).children()).isEmpty();
        assertThat(toggle(outer.replace("<a>", "‸<a>"))).isEqualTo(inner);
        assertThat(toggle(inner.replace("<b", "‸<b"))).isEqualTo(original);
    }

    @Test
    void marksLinesInLanguagesThatAreNotXml() {
        Sample plain = Sample.of("a.rlx", "‸A;\n\n  # B;‸\nC;");
        assertThat(plain.after(plain.index().toggleComment(plain.selection()))).isEqualTo("# A;\n\n  # # B;\nC;");
        Sample marked = Sample.of("a.rlx", "‸# A;\n  #B;‸");
        assertThat(marked.after(marked.index().toggleComment(marked.selection())))
                .isEqualTo("A;\n  B;");
    }

    @ParameterizedTest
    @CsvSource({
        "a.rlx,# A",
        "a.lexd,# A",
        "a.lexc,! A",
        "a.twoc,! A",
        "a.rtx,! A",
        "a.spellrelax,! A",
        "Makefile.am,# A",
        "NOTES,A",
        "a.txt,A"
    })
    void eachLanguageHasItsOwnMarkAndPlainTextHasNone(String file, String commented) {
        Sample sample = Sample.of(file, "A");
        assertThat(sample.after(sample.index().toggleComment(sample.selection())))
                .isEqualTo(commented);
    }

    private static String toggle(String marked) {
        Sample sample = Sample.of("a.t1x", marked);
        return sample.after(sample.index().toggleComment(sample.selection()));
    }
}
