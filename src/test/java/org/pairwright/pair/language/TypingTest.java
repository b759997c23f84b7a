package org.pairwright.pair.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.source.TextEdit;

class TypingTest {
    private static final LineSyntax XML = SourceLanguages.TRANSFER.syntax();

    @Test
    void enterGoesDeeperOnlyAfterAnOpenElement() {
        assertThat(shown(XML.newLine(line("\t<out>", "", ""), "\t"))).isEqualTo("\n\t\t‸");
        assertThat(shown(XML.newLine(line("  <out>", "</out>", ""), "  "))).isEqualTo("\n    ‸\n  ");
        assertThat(shown(XML.newLine(line("  <lu><b/></lu>", "", ""), "  "))).isEqualTo("\n  ‸");
    }

    @Test
    void aStartTagGetsItsEndUnlessItHasOne() {
        assertThat(XML.typed(">", line("  <out", "", "</action>")).map(TypingTest::shown))
                .contains(">‸</out>");
        assertThat(XML.typed(">", line("<var n=\"x\"", "", "")).map(TypingTest::shown))
                .contains("/>‸");
        assertThat(XML.typed(">", line("  <out", "", "    <b/>"))).isEmpty();
        assertThat(XML.typed(">", line("  <out", "", "  </out>"))).isEmpty();
        assertThat(XML.typed(">", line("<rule comment=\"a -", "\"", ""))).isEmpty();
        assertThat(XML.typed(">", line("<b/", "", ""))).isEmpty();
        assertThat(XML.typed(">", line("<!-- <out", "", ""))).isEmpty();
    }

    @Test
    void anEndTagTypedOutReplacesTheAddedOne() {
        assertThat(XML.typed(">", line("<out><lu></lu", "</lu></out>", ""))).contains(Insertion.plain(0, 5, ">"));
        assertThat(XML.typed(">", line("<out><lu></lu", "</out>", ""))).isEmpty();
    }

    @Test
    void freeTextIsToldFromTheLineAlone() {
        assertThat(List.of("<chunk name=\"no", "<rule comment='a", "<b/> <!-- <clip pos=\""))
                .allMatch(before -> !XML.maySuggest(line(before, "", "")));
        assertThat(List.of("<chunk name=\"no\" ", "<chunk case=\"", "<cat-item name=\"", "  part=\"", "<!-- a --><"))
                .noneMatch(before -> !XML.maySuggest(line(before, "", "")));
    }

    @Test
    void quotesComeInPairs() {
        assertThat(XML.typed("\"", line("<var n=", "/>", "")).map(TypingTest::shown))
                .contains("\"‸\"");
        assertThat(XML.typed("\"", line("<var n=\"x", "\"/>", "")))
                .contains(new Insertion(new TextEdit(0, 1, "\""), 1));
        assertThat(XML.typed("\"", line("<var n=", "x\"/>", ""))).isEmpty();
    }

    @Test
    void theStepIsTheCommonestOne() {
        assertThat(XML.indentStep("<a>\n <b>\n     <c>\n         <d/>".lines())).isEqualTo("    ");
        assertThat(XML.indentStep("<a/>".lines())).isEqualTo("  ");
        assertThat(Indentation.mixesTabsAndSpaces("      <a>\n\t<b>\n\t  <c/>".lines()))
                .isTrue();
        assertThat(Indentation.mixesTabsAndSpaces("<a>\n\t<b>\n\t\t<c/>".lines()))
                .isFalse();
    }

    @Test
    void aLanguageThatIsNotXmlGetsNoTagsAndKeepsItsIndentation() {
        LineSyntax lexd = SourceLanguages.of(Path.of("a.lexd"), "").syntax();
        assertThat(lexd.typed(">", line("cat<n", "", ""))).isEmpty();
        assertThat(lexd.beginsBlock("cat<n>", 0)).isFalse();
        assertThat(shown(lexd.newLine(line("  cat<n>", "", ""), "  "))).isEqualTo("\n  ‸");
    }

    private static LineSyntax.CaretLine line(String before, String after, String next) {
        return new LineSyntax.CaretLine(0, before, after, next);
    }

    private static String shown(Insertion insertion) {
        return new StringBuilder(insertion.edit().text())
                .insert(insertion.caret(), '‸')
                .toString();
    }
}
