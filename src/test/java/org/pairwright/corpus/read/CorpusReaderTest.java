package org.pairwright.corpus.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.testing.Requirements;

class CorpusReaderTest {
    private static final Sides ENG_SPA = Sides.of("eng", "spa");
    private static final List<SentencePair> PAIRS =
            List.of(pair("Yes, a boy", "Sí, un niño"), pair("the sea", "el mar"));
    private static final String TMX = """
            <?xml version="1.0" encoding="UTF-16"?>
            <!DOCTYPE tmx SYSTEM "tmx14.dtd">
            <tmx><header srclang="*all*"/><body>
            <tu><tuv xml:lang="ES-es"><seg>Sí, un <hi>niño</hi></seg></tuv>
              <tuv xml:lang="en"><seg>Yes, <bpt i="1">&lt;b></bpt>a<ept i="1">&lt;/b></ept> boy</seg></tuv></tu>
            <tu><tuv lang="EN-GB"><seg>the<ph>&lt;br/></ph>sea</seg></tuv><tuv lang="fr"><seg>la mer</seg></tuv>
              <tuv lang="es-419"><note>coast</note><seg>el
                mar</seg></tuv></tu>
            </body></tmx>
            """;
    private static final String PO = """
            msgid ""
            msgstr "Language: es_ES\\n"

            #, fuzzy
            msgid "a cat"
            msgstr "un perro"

            #, fuzzy
            #~ msgid "old"
            #~ msgstr "viejo"

            msgctxt "answer"
            msgid ""
            "Yes, "
            "a boy"
            msgid_plural "the\\nsea"
            msgstr[0] "Sí, un niño"
            msgstr[1] "el mar"

            msgid "a dog"
            msgstr ""
            """;

    @TempDir
    Path folder;

    static Stream<String> sameCorpus() {
        return Stream.of(
                TMX,
                PO,
                """
                <xliff version="1.2"><file source-language="es" target-language="en-US"><body><group>
                <trans-unit><source>Sí, un <g id="1">niño</g></source><target>Yes, a <x id="2"/> boy</target>
                  <alt-trans><target>Yes, a lad</target></alt-trans></trans-unit></group>
                <trans-unit><source>el mar</source><target state="final">the sea</target></trans-unit>
                <trans-unit><source>el río</source><target state="needs-translation">el río</target></trans-unit>
                <group translate="no"><trans-unit><source>OK</source><target>OK</target></trans-unit></group>
                </body></file></xliff>
                """,
                """
                <xliff version="2.0" srcLang="en" trgLang="es"><file><unit>
                <segment><source>Yes, a <pc id="1">boy</pc></source><target>Sí, un niño<ph id="2"/></target></segment>
                <ignorable><source> </source></ignorable>
                <segment><source>the sea</source><target>el mar</target></segment></unit></file></xliff>
                """,
                "Yes, a boy\tSí, un niño\nthe sea\tel mar\n",
                "Yes,\u00A0a boy\1\tSi\u0301, un nin\u0303o\n\n\t\n the  sea \tel mar",
                "\"Yes, a boy\",\"Sí, un niño\"\nthe sea,el mar\n",
                "1;Yes, a boy;Sí, un niño\n2;the sea;el mar\n",
                "Our texts;;\nExported;today;\n\nEspañol;Français;English (UK)\nSí, un niño;Oui;Yes, a boy\nel mar;la mer;the sea\n",
                "id|es-419|EN_us\n1|Sí, un niño|Yes, a boy\n2|el mar|the sea\n",
                "Translation\tNotes\tSource text\nSí, un niño\tnew\tYes, a boy\nel mar\t\tthe sea\n",
                "SOURCELANG;TARGETLANG;SOURCESTRING;TARGETSTRING\nen;es_XX;Yes, a boy;Sí, un niño\nes;en;el mar;the sea\nen;fr;sea;mer\n");
    }

    @ParameterizedTest
    @MethodSource("sameCorpus")
    void everyFormatGivesTheSamePairs(String text) throws IOException {
        assertThat(read(text, ENG_SPA).pairs()).isEqualTo(PAIRS);
    }

    @Test
    void colourCodesFromATerminalAreDropped() {
        assertThat(CorpusReader.tidy("\033[1;32mthe sea\033[0m")).isEqualTo("the sea");
    }

    @Test
    void reportsWhatItSkipped() throws IOException {
        assertThat(read(PO, ENG_SPA).warnings())
                .extracting(Diagnostic::problem)
                .containsExactly(
                        "Skipped 1: marked as fuzzy or unfinished (line 5).", "Skipped 1: no translation (line 20).");
        assertThat(read("en,es\nsea,mar\nYes, sir,Sí\nsun,sol\n", ENG_SPA).warnings())
                .extracting(Diagnostic::problem)
                .containsExactly("Skipped 1: more cells than the other rows (line 3).");
    }

    @Test
    void turnsACatalogueRoundForTheOtherDirection() throws IOException {
        assertThat(read(PO, Sides.of("spa", "eng")).pairs()).contains(pair("el mar", "the sea"));
    }

    @Test
    void tellsVariantsApartOnlyWhenAsked() throws IOException {
        String table = "es,pt-PT,pt-BR\ntren,comboio,trem\n";
        assertThat(read(table, Sides.of("es", "pt_BR")).pairs()).containsExactly(pair("tren", "trem"));
        assertThat(read(table, Sides.of("spa", "por")).pairs()).containsExactly(pair("tren", "comboio", "trem"));
        assertThat(read(table, Sides.of("pt", "pt_BR")).pairs()).containsExactly(pair("comboio", "trem"));
    }

    @Test
    void wordsThatLookLikeHeadingsStayData() throws IOException {
        assertThat(read("no,no\nis,es\nsource,fuente\nEnglish,inglés\n", ENG_SPA)
                        .size())
                .isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Satz,Übersetzung\nIt rains.,Llueve.",
                "Column1,Column2\nIt rains.,Llueve.\nsea,mar",
                "Nr.,Links,Rechts\n1,It rains.,Llueve.\n2,sea,mar"
            })
    void headingsInAnyLanguageAreNoPair(String text) throws IOException {
        ParallelCorpus corpus = read(text, ENG_SPA);

        assertThat(corpus.sources()).startsWith("It rains.");
        assertThat(corpus.skipped()).extracting(Skipped::reason).containsExactly(Skipped.Reason.TITLE);
    }

    @Test
    void takesTheColumnsThatAreNamed() throws IOException {
        Sides sides = new Sides("", "", List.of("second", "3", "First"));
        assertThat(read("First,Second,Third\na,b,c\n", sides).pairs()).containsExactly(pair("b", "c", "a"));
    }

    @Test
    void namesTheCauseOfAnAmbiguity() {
        assertRefused(TMX, Sides.UNKNOWN, "unclear which languages");
        assertRefused(TMX, Sides.of("eng", "cat"), "no pairs in eng and cat");
        assertRefused(PO, Sides.of("spa", "cat"), "do not look like cat");
        assertRefused("fr,de\nmer,Meer\n", ENG_SPA, "its languages are fr, de");
        assertRefused("sea,mar,mer\n", ENG_SPA, "1 \"sea\", 2 \"mar\", 3 \"mer\"");
        assertRefused("sea,mar\n", new Sides("", "", List.of("1", "3")), "no column \"3\"");
        assertRefused("Yes, a boy.\nThe sea.\nOne, two, three.\n", ENG_SPA, "one language");
    }

    @Test
    void refusesBrokenFilesAtTheirLine() {
        assertRefused(TMX.substring(0, TMX.indexOf("</tu>")), ENG_SPA, ":5:");
        assertRefused(PO.substring(0, PO.indexOf("a boy")), ENG_SPA, ":15:1: error: The string");
        assertRefused(PO.substring(0, PO.indexOf("msgstr[0]")), ENG_SPA, ":12:1: error: This entry has no msgstr");
        assertRefused("en,es\n", ENG_SPA, "no sentence");
        assertRefused(" \n", ENG_SPA, "empty");
    }

    @Test
    void aSmallFileOfMoreSentencesThanMemoryHoldsIsRefused() {
        assertRefused("a\tb\n".repeat((int) (Runtime.getRuntime().maxMemory() / 380)), ENG_SPA, "too much text");
    }

    @Test
    void alignedFilesStayAlignedPastEmptyLines() throws IOException {
        List<Path> files = List.of(write("en", "one\n\nthree\nfour\n\n\n"), write("es", "uno\ndos\n\ncuatro"));
        ParallelCorpus corpus = CorpusReader.read(
                files, List.of(write("more", "una\n\n\n\n")), ENG_SPA, Encodings.NONE, pairs -> false);
        assertThat(corpus.pairs()).containsExactly(pair("one", "uno", "una"), pair("four", "cuatro"));
        assertThat(corpus.skipped()).extracting(skip -> skip.at().line()).containsExactly(2, 3);
    }

    @Test
    void aSingleFileTakesFurtherReferencesPairByPair() throws IOException {
        List<Path> file = List.of(write("memory.tmx", TMX));
        assertThat(CorpusReader.read(
                                file, List.of(write("more", "\nla mar\n")), ENG_SPA, Encodings.NONE, pairs -> false)
                        .references())
                .containsExactly(List.of("Sí, un niño"), List.of("el mar", "la mar"));
        assertThatThrownBy(() -> CorpusReader.read(
                        file, List.of(write("more", "a\nb\nc\n")), ENG_SPA, Encodings.NONE, pairs -> false))
                .hasMessageContaining("3 lines, but the corpus has 2 pairs");
    }

    @ParameterizedTest
    @CsvSource({
        "dgt-22019D0391.utf16le.tmx, spa, 20",
        "lisa-ImportTest2A.inline-tags.utf16le.tmx, fra, 7",
        "tico19.en-es-419.tmx, spa, 3071",
        "gnome-calculator.es.po, spa, 787",
        "symfony-validators.es.xlf, spa, 116",
        "tico19-terms.en-es.csv, spa, 306"
    })
    void readsTranslatorsFiles(String name, String target, int pairs) {
        Path file = Requirements.shared("data/formats/" + name);
        assertThat(CorpusReader.read(List.of(file), Sides.of("eng", target)).size())
                .isEqualTo(pairs);
    }

    private void assertRefused(String text, Sides sides, String cause) {
        assertThatThrownBy(() -> read(text, sides))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private ParallelCorpus read(String text, Sides sides) throws IOException {
        return CorpusReader.read(List.of(write("corpus.csv", text)), sides);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static SentencePair pair(String source, String... references) {
        return new SentencePair(source, List.of(references));
    }
}
