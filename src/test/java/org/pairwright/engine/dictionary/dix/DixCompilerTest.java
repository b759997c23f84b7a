package org.pairwright.engine.dictionary.dix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.pairwright.engine.dictionary.dix.Dix.BACKWARDS;
import static org.pairwright.engine.dictionary.dix.Dix.FORWARDS;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.build.DictionaryOperations;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

class DixCompilerTest {
    private static final String NOUN = "<pardef n='noun'><e><p><l/><r><s n='n'/></r></p></e>"
            + "<e r='LR'><p><l>s</l><r><s n='n'/><s n='pl'/></r></p></e></pardef>";

    @Test
    void expandsParadigmsInEachDirection() {
        XmlElement dictionary = Dix.of(NOUN, "<e><i>oar</i><par n='noun'/></e>");
        assertThat(Dix.pairs(dictionary, FORWARDS)).containsExactly("oar:oar<n>", "oars:oar<n><pl>");
        assertThat(Dix.pairs(dictionary, BACKWARDS)).containsExactly("oar<n>:oar");
    }

    @Test
    void ordersReadingsByTheFirstUseOfTheirSymbolsAnywhere() {
        String saw = "<e><p><l>saw</l><r>saw<s n='n'/></r></p></e><e><p><l>saw</l><r>saw<s n='v'/></r></p></e>";
        assertThat(Dix.pairs(Dix.of("", saw), FORWARDS)).containsExactly("saw:saw<n>", "saw:saw<v>");
        String unused = "<pardef n='verb'><e><p><l/><r><s n='v'/></r></p></e></pardef>";
        assertThat(Dix.pairs(Dix.of(unused, saw), FORWARDS)).containsExactly("saw:saw<v>", "saw:saw<n>");
    }

    @Test
    void readsMarksGroupsAndExpressions() {
        XmlElement dictionary = Dix.of("", """
                <e><p><l>a<b/>𐐷</l><r><a/>a<j/>b<m/><g>c</g></r></p><ig>d</ig></e>
                <e><re>[x-y]\\+?|z</re></e>""");
        assertThat(Dix.pairs(dictionary, FORWARDS))
                .containsExactly("a 𐐷d:~a+b#c#d", "x:x", "x+:x+", "y:y", "y+:y+", "z:z");
    }

    @Test
    void leavesOutEntriesWhoseParadigmIsEmptyInThisDirection() {
        XmlElement dictionary = Dix.of(
                "<pardef n='written'><e r='RL'><i>s</i></e></pardef>",
                "<e><i>mast</i></e><e><i>sail</i><par n='written'/></e>");
        assertThat(Dix.pairs(dictionary, FORWARDS)).containsExactly("mast:mast");
    }

    @Test
    void readsAFileSavedOnWindowsLikeAnyOther() {
        String xml = new RandomDix(1).dictionary();
        byte[] saved = ("\uFEFF" + xml.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8);
        assertThat(Dix.compile(Xml.parse(TextFile.decode(Path.of("a.dix"), saved)), FORWARDS)
                        .toBytes())
                .isEqualTo(Dix.compile(Dix.parse(xml), FORWARDS).toBytes());
    }

    @Test
    void startsANewSectionEveryFiftyThousandEntriesWhenAsked() {
        XmlElement dictionary = Dix.of("", "<e><i>a</i></e>".repeat(49_999) + "<e><i>b</i></e>");
        CompiledDictionary split = Dix.compile(
                dictionary,
                new DixOptions(DixDirection.LEFT_TO_RIGHT, "", "", "", "", false, true, EquivalentCharacters.NONE));
        assertThat(split.sections()).containsOnlyKeys("+main@standard", "main@standard");
        assertThat(Dix.pairs(split)).containsExactly("b:b", "a:a");
    }

    @Test
    void reportsEveryMistakeAtItsLine() {
        XmlElement dictionary = Dix.of(NOUN + "<pardef n='ring'><e><par n='ring'/></e></pardef>", """
                <e><i>fine</i></e>
                <e><p><l><b/>mast</l><r>mast</r></p></e>
                <e><p><l/><r>mast</r></p><par n='noun'/></e>
                <e><i>mast<s n='pll'/></i></e>
                <e><i>mast</i><par n='nuon'/></e>
                <e><re>[a-</re></e>
                <e w='heavy'><i>mast</i></e>
                <e>mast<i>s</i></e>
                <e><p><r>mast</r></p></e>
                <e><i>mast<x/></i></e>""");
        InputException failure = catchThrowableOfType(InputException.class, () -> Dix.compile(dictionary, FORWARDS));
        assertThat(failure.diagnostics())
                .map(found -> Objects.requireNonNull(found.at()).line() + " " + found.problem())
                .containsExactly(
                        "2 The paradigm \"ring\" refers to itself.",
                        "4 The left side of this entry can begin with a blank.",
                        "5 The left side of this entry can be empty.",
                        "6 The tag \"pll\" is not declared.",
                        "7 No paradigm \"nuon\" is defined above this line.",
                        "8 This regular expression is wrong: it ends too soon.",
                        "9 The weight \"heavy\" is not a number.",
                        "10 The text \"mast\" stands loose in <e>.",
                        "11 A <p> must hold one <l> and then one <r>.",
                        "12 <x> cannot stand in <i>.");
        assertThat(failure).hasMessageContainingAll("Did you mean \"pl\"?", "Did you mean \"noun\"?");
    }

    @Test
    void warnsOfWhatNativePassesOverInSilence() {
        DixCompilation compiled = DixCompiler.compile(Dix.of(NOUN + NOUN, "<e><re>a)b</re></e>"), FORWARDS);
        assertThat(Dix.pairs(compiled.dictionary())).containsExactly("a:a");
        assertThat(compiled.warnings())
                .map(Diagnostic::problem)
                .containsExactly(
                        "The paradigm \"noun\" is defined again, and the two are merged.",
                        "This regular expression ends at a ) that closes nothing, and the rest is ignored.");
    }

    @Test
    void stopsWhenInterrupted() {
        XmlElement dictionary = Dix.parse(new RandomDix(1).dictionary());
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Dix.compile(dictionary, FORWARDS)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void trimsJoinedWordsAndMultiwords() {
        XmlElement analyser = Dix.of(NOUN, """
                <e><i>oar</i><par n='noun'/></e><e><i>keel</i><par n='noun'/></e>
                <e><p><l>row<b/>it<b/>off</l><r>row<s n='v'/><j/>oar<s n='n'/><g><b/>off</g></r></p></e>
                <e><p><l>row<b/>on</l><r>row<s n='v'/><g><b/>on</g></r></p></e>""");
        XmlElement bilingual = Dix.of("", "<e><i>oar<s n='n'/></i></e><e><i>row<g><b/>off</g><s n='v'/></i></e>");
        CompiledDictionary whole = Dix.compile(analyser, FORWARDS);
        assertThat(Dix.pairs(
                        DictionaryOperations.trim(whole, Dix.compile(bilingual, FORWARDS), Set.of(), warning -> {})))
                .containsExactly("oar:oar<n>", "oars:oar<n><pl>", "row it off:row<v>+oar<n># off");
        CompiledDictionary unrelated = Dix.compile(Dix.of("", "<e><i>sail</i></e>"), FORWARDS);
        assertThatThrownBy(() -> DictionaryOperations.trim(whole, unrelated, Set.of(), warning -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Trimming leaves nothing");
    }
}
