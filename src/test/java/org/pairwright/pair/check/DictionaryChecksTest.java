package org.pairwright.pair.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pairwright.pair.check.Sources.assertOnly;
import static org.pairwright.pair.check.Sources.changed;
import static org.pairwright.pair.check.Sources.check;
import static org.pairwright.pair.check.Sources.dictionary;
import static org.pairwright.pair.check.Sources.fixed;
import static org.pairwright.pair.check.Sources.problems;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryChecksTest {
    private static final String BANK = "<e%s><p><l>banco<s n=\"n\"/></l><r>bank<s n=\"n\"/></r></p></e>";
    private static final String BENCH = "<e%s><p><l>banco<s n=\"n\"/><s n=\"m\"/></l><r>bench<s n=\"n\"/></r></p></e>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <e r="RL" alt="x"><i>a<s n="verb"/></i></e> | 6 error The tag "verb" is not declared
            <e><i>a</i><par n="gone"/></e>              | 6 error No paradigm "gone"
            <e><i>a</i><par n="gone" prm="b"/></e>      | 6 error No paradigm "gone"
            <e r="lr"><i>a</i></e>                      | 6 error r="lr" is not allowed
            <e><p><l>a</l></p></e>                      | 6 error <p> is incomplete
            <e><re>[a</re></e>                          | 6 error This regular expression is wrong
            <e><p><l/><r>a</r></p></e>                  | 6 error The left side of this entry can be empty
            <e><p><l><b/>a</l><r>a</r></p></e>          | 6 error The left side of this entry can begin
            <e><p><l>a</l><r/></p></e>                  | 6 warning The right side of this entry can be empty
            """)
    void aMistakeIsReportedOnceAtItsLine(String entry, String expected) {
        assertOnly(dictionary(entry), expected);
    }

    @Test
    void everyUndeclaredTagIsListedAndOneFixDeclaresIt() {
        String text = dictionary(IntStream.range(0, 150)
                .mapToObj(n -> "<e><i>" + n + "<s n=\"verb\"/></i></e>")
                .toArray(String[]::new));
        assertThat(check(text)).hasSize(150);
        assertThat(fixed(text, "Declare")).isEqualTo(changed(text, "</sdefs>", "<sdef n=\"verb\"/></sdefs>"));
    }

    @Test
    void aDuplicateIsRemovedHoweverItIsWritten() {
        String text = dictionary("<e><i>a<b/>b</i></e>", "<e lm=\"x\"><i>a</i><p><l> b</l><r> b</r></p></e>");
        assertOnly(text, "7 warning This entry repeats the one on line 6");
        assertThat(fixed(text, "Remove")).isEqualTo(dictionary("<e><i>a<b/>b</i></e>"));
    }

    @ParameterizedTest
    @CsvSource({"r='LR',r='RL'", "v='a',v='b'", "alt='a',alt='b'", "vr='a',vr='b c'", "i='yes',i='yes'"})
    void entriesThatNeverMeetNeitherRepeatNorHideEachOther(String first, String second) {
        assertThat(check(dictionary(BANK.formatted(" " + first), BANK.formatted(" " + second))))
                .isEmpty();
        assertThat(check(dictionary(BANK.formatted(" " + first), BENCH.formatted(" " + second))))
                .isEmpty();
    }

    @Test
    void moreTagsHideAnotherTranslation() {
        assertOnly(
                dictionary(BANK.formatted(""), BENCH.formatted("")),
                "7 warning From left to right this entry hides \"bank\" (line 6)");
        assertThat(check(dictionary(BANK.formatted(""), BENCH.formatted("").replace("bench", "bank"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a\u00ADb,soft hyphen,Remove the", "an\u0303a,composed form,Compose", "a\u0331,U+0331,Add to"})
    void lettersThatAnalysisMistakesAreMended(String word, String problem, String title) {
        String text = dictionary("<e><i>" + word + "</i></e>");
        assertThat(problems(text))
                .singleElement()
                .asString()
                .startsWith("6 warning")
                .contains(problem);
        assertThat(check(fixed(text, title))).isEmpty();
    }

    @Test
    void aTagIsUnusedOnlyOnceThereAreEntries() {
        String text =
                "<dictionary><sdefs><sdef n='n'/></sdefs><section id='a' type='standard'>%s</section></dictionary>";
        assertThat(check(text.formatted(""))).isEmpty();
        assertOnly(text.formatted("<e><i>a</i></e>"), "1 warning The tag \"n\" is never used");
    }

    @Test
    void looseTextIsFoundAtItsOwnLine() {
        assertOnly(
                "<dictionary><section id='a' type='standard'>\n<e><i>a</i></e>\n<e><i>b</i></e> oops\n\n<e><i>c</i></e></section></dictionary>",
                "3 error The text \"oops\"");
    }

    @Test
    void aMetadixIsCheckedAsExpanded() {
        String paradigms = "</sdefs><pardefs><pardef n=\"prefixes_n\"><e><i>re</i></e></pardef>"
                + "<pardef n=\"x\"><e><i><prm/>s</i></e></pardef></pardefs>";
        assertThat(check(changed(
                        dictionary(
                                "<e><i>a</i><par n=\"x\" prm=\"b\"/></e>", "<e><i>a</i><par n=\"x\" prm=\"c\"/></e>"),
                        "</sdefs>",
                        paradigms)))
                .isEmpty();
    }

    @Test
    void onlyTheLastParadigmMustHaveBothDirections() {
        String oneWay = "<pardef n=\"x\"><e r=\"RL\"><i>s</i></e></pardef>";
        String both = "<pardef n=\"y\"><e><i>s</i></e></pardef>";
        String text = changed(
                dictionary("<e><i>a</i><par n=\"y\"/><par n=\"x\"/></e>"), "</sdefs>", "</sdefs><pardefs>%s</pardefs>");
        assertOnly(text.formatted(both + oneWay), "3 warning The last paradigm has no entry from left to right");
        assertThat(check(text.formatted(oneWay + both))).isEmpty();
    }
}
