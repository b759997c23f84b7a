package org.pairwright.pair.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.source.TextFile;

@Tag("slow")
class TransferSlipsTest {
    private static final String HEAD = """
            <transfer><section-def-cats><def-cat n='adj'><cat-item tags='adj'/></def-cat>
            <def-cat n='noun'><cat-item tags='n.*'/></def-cat></section-def-cats>
            <section-def-attrs><def-attr n='nbr'><attr-item tags='sg'/><attr-item tags='pl'/></def-attr></section-def-attrs>
            <section-rules><rule><pattern><pattern-item n='adj'/><pattern-item n='noun'/></pattern><action>
            """;
    private static final String OUT = "<out><lu>WORD1</lu><b/><lu>WORD2 NUMBER</lu></out>";
    private static final String END = "</action></rule></section-rules></transfer>";

    @TempDir
    private static Path folder;

    private static SmallPair pair;

    @BeforeAll
    static void writePair() {
        pair = new SmallPair(
                folder,
                "lt-proc -b bil.bin | lrx-proc s.bin | apertium-transfer -b r.t1x | lt-proc -g b.bin",
                "s.bin: s.lrx\n\tlrx-comp s.lrx s.bin\nb.bin: b.dix\n\tlt-comp rl b.dix b.bin\n");
        pair.write(
                "modes.xml",
                TextFile.read(folder.resolve("modes.xml"))
                        .text()
                        .replace("<file name='r.t1x'/>", "<file name='r.t1x'/><file name='r.bin'/>"));
        pair.write("s.lrx", "<rules/>");
        pair.write("b.dix", "<dictionary/>");
        pair.write("r.t1x", spelt(HEAD + OUT + END));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <let>NUMBER<lit v='pl'/></let>OUT                           | bare text          | <let>NUMBER<lit-tag v='pl'/></let>OUT
            <let>NUMBER<lit-tag v='&lt;pl>'/></let>OUT                  | doubled            | <let>NUMBER<lit-tag v='pl'/></let>OUT
            IF<equal>NUMBER<lit-tag v='lp'/></equal>THEN                | not a value of nbr | IF<equal>NUMBER<lit-tag v='pl'/></equal>THEN
            IF<and><equal>NUMBER<lit v=''/></equal></and>THEN           | only one element   |
            <let><clip pos='2' side='sl' part='nbr'/>NUMBER</let>OUT    | source side        | <let>NUMBER NUMBER</let>OUT
            OUT<let>NUMBER<lit-tag v='pl'/></let>                       | written already    |
            <out><lu>WORD1</lu><lu>WORD2 NUMBER</lu></out>              | glued              |
            <out><lu>WORD1<b/>WORD2 NUMBER</lu></out>                   | This blank follows |
            <let c='why'>NUMBER<lit v=''/></let>OUT                     | the attribute c    |
            <out><lu>WORD1 NUMBER</lu></out><reject-current-rule shifting='yes'/> | written twice |
            """)
    void aSlipInAnActionIsToldAndMended(String line, String problem, @Nullable String mended) {
        pair.assertOnly("r.t1x", HEAD, spelt(line), END, problem, mended == null ? null : spelt(mended));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tags='n.*'        | tags='n'                    | 2 No word's tags end with n
            tags='n.*'        | tags='n.*' lemma='towers'   | 2 Neither the dictionaries nor any rule gives the lemma "towers"
            tags='adj'        | tags='ajd'                  | 1 Neither the dictionaries nor any rule gives the tag ajd
            tags='sg'         | tags='n'                    | 5 The value n of nbr is also this word's part of speech
            <transfer>        | <!DOCTYPE transfer><transfer> | 1 Apertium's compiler stops at this <!DOCTYPE
            """)
    void definitionsAreHeldAgainstThePair(String right, String wrong, String finding) {
        assertThat(pair.check("r.t1x", HEAD.replace(right, wrong) + spelt(OUT) + END))
                .map(each -> each.line() + " " + each.diagnostic().problem())
                .singleElement(InstanceOfAssertFactories.STRING)
                .startsWith(finding);
    }

    @Test
    void aSelectionRulesContextIsHeldAgainstTheAnalyser() {
        pair.assertOnly(
                "s.lrx",
                "<rules><rule><match lemma='tower'><select lemma='torre'/></match>\n",
                "<match tags='ajd'/>",
                "</rule></rules>",
                "the tag ajd",
                "<match tags='adj'/>");
    }

    @Test
    void aSecondSpellingThatIsGeneratedTooIsTold() {
        pair.assertOnly(
                "b.dix",
                "<dictionary><section id='main' type='standard'><e><i>okay</i></e><e r='LR'><p><l>OK</l><r>okay</r></p></e>\n",
                "<e><p><l>ok</l><r>okay</r></p></e>",
                "</section></dictionary>",
                "both spellings",
                null);
    }

    private static String spelt(String action) {
        return action.replace("THEN", "</test>OUT</when></choose>")
                .replace("IF", "<choose><when><test>")
                .replace("OUT", OUT)
                .replaceAll("WORD(\\d)", "<clip pos='$1' side='tl' part='whole'/>")
                .replaceAll(" ?NUMBER", "<clip pos='2' side='tl' part='nbr'/>");
    }
}
