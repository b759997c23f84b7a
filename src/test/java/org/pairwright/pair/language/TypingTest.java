package org.pairwright.pair.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pairwright.source.TextEdit;

class TypingTest {
    private static final Path RULES = Path.of("a.t1x");

    @Test
    void enterGoesDeeperOnlyAfterAnOpenElement() {
        assertThat(shown(new Typing("\t<out>", "").newLine("\t"))).isEqualTo("\n\t\t‸");
        assertThat(shown(new Typing("  <out>", "</out>").newLine("  "))).isEqualTo("\n    ‸\n  ");
        assertThat(shown(new Typing("  <lu><b/></lu>", "").newLine("  "))).isEqualTo("\n  ‸");
    }

    @Test
    void aStartTagGetsItsEndUnlessItHasOne() {
        assertThat(new Typing("  <out", "").endOfTag(RULES, "</action>").map(TypingTest::shown))
                .contains(">‸</out>");
        assertThat(new Typing("<var n=\"x\"", "").endOfTag(RULES, "").map(TypingTest::shown))
                .contains("/>‸");
        assertThat(new Typing("  <out", "").endOfTag(RULES, "    <b/>")).isEmpty();
        assertThat(new Typing("  <out", "").endOfTag(RULES, "  </out>")).isEmpty();
        assertThat(new Typing("<rule comment=\"a -", "\"").endOfTag(RULES, "")).isEmpty();
        assertThat(new Typing("<b/", "").endOfTag(RULES, "")).isEmpty();
        assertThat(new Typing("<!-- <out", "").endOfTag(RULES, "")).isEmpty();
    }

    @Test
    void anEndTagTypedOutReplacesTheAddedOne() {
        assertThat(new Typing("<out><lu></lu", "</lu></out>").endOfTag(RULES, ""))
                .contains(Insertion.plain(0, 5, ">"));
        assertThat(new Typing("<out><lu></lu", "</out>").endOfTag(RULES, "")).isEmpty();
    }

    @Test
    void freeTextIsToldFromTheLineAlone() {
        assertThat(List.of("<chunk name=\"no", "<rule comment='a", "<b/> <!-- <clip pos=\""))
                .allMatch(before -> new Typing(before, "").isInFreeText(RULES));
        assertThat(List.of("<chunk name=\"no\" ", "<chunk case=\"", "<cat-item name=\"", "  part=\"", "<!-- a --><"))
                .noneMatch(before -> new Typing(before, "").isInFreeText(RULES));
    }

    @Test
    void quotesComeInPairs() {
        assertThat(new Typing("<var n=", "/>").quote().map(TypingTest::shown)).contains("\"‸\"");
        assertThat(new Typing("<var n=\"x", "\"/>").quote()).contains(new Insertion(new TextEdit(0, 1, "\""), 1));
        assertThat(new Typing("<var n=", "x\"/>").quote()).isEmpty();
    }

    @Test
    void theStepIsTheCommonestOne() {
        assertThat(Indentation.stepOf("<a>\n <b>\n     <c>\n         <d/>".lines()))
                .isEqualTo("    ");
        assertThat(Indentation.stepOf("<a/>".lines())).isEqualTo("  ");
        assertThat(Indentation.mixesTabsAndSpaces("      <a>\n\t<b>\n\t  <c/>".lines()))
                .isTrue();
        assertThat(Indentation.mixesTabsAndSpaces("<a>\n\t<b>\n\t\t<c/>".lines()))
                .isFalse();
    }

    private static String shown(Insertion insertion) {
        return new StringBuilder(insertion.edit().text())
                .insert(insertion.caret(), '‸')
                .toString();
    }
}
