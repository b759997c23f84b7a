package org.pairwright.corpus.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The corners of TMX, XLIFF and PO. */
class TranslatorsFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en sr hr               | en,hr         | en > hr
            en sr hr               | eng,hbs_HR    | en > hr
            en sr hr bs            | eng,hbs       | en > sr hr bs
            en sr                  | eng,hbs_HR    | en > sr
            en sh                  | en,hr         | en > sh
            hr-HR sr-Latn-RS       | hr,sr         | hr-HR > sr-Latn-RS
            hr-HR sr-Latn-RS       | hbs_SR,hbs_HR | sr-Latn-RS > hr-HR
            en sr-Cyrl-RS sr-Latn-RS | en,sr_Latn  | en > sr-Latn-RS
            en ku                  | eng,kmr       | en > ku
            fa-IR ger              | pes,deu       | fa-IR > ger
            sw tl                  | swh,fil       | sw > tl
            no nn                  | nob,nno       | no > nn
            """)
    void takesTheLanguagesThatAreMeant(String present, String wanted, String taken) throws IOException {
        assertThat(pairs(memoryOf(present), wanted)).containsExactly(taken);
    }

    @ParameterizedTest
    @CsvSource({"en sr, 'en,hr'", "pt-PT pt-AO, 'pt,pt_BR'", "en en-AU, 'en_GB,en_US'"})
    void noLanguageStandsInForAnotherOrForBothSides(String present, String wanted) {
        assertThatThrownBy(() -> pairs(memoryOf(present), wanted)).hasMessageContaining("no pairs in");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            nplurals=2; plural=(n > 1); # 0 # 1
            nplurals=3; plural=n==0 ? 0 : n==1 ? 1 : 2; # 1 # 2
            nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2) # 0 # 2
            nplurals=3; plural=!(n-1) ? 2 : n/5*2-9 # 2 # 1
            """)
    void takesThePluralFormsForOneAndForMany(String rule, int one, int many) throws IOException {
        assertThat(pairs(catalogue(rule), "en,xx")).containsExactly("a day > " + one, "days > " + many);
    }

    @Test
    void pluralFormsThatNothingExplainsAreSkipped() {
        assertThatThrownBy(() -> pairs(catalogue("nplurals=3; plural=EXPRESSION;"), "en,xx"))
                .hasMessageContaining("no Plural-Forms header explains");
    }

    @Test
    void escapedBytesAreLetters() throws IOException {
        assertThat(pairs("msgid \"\\x59ear \\\\101\"\nmsgstr \"a\\303\"\n\"\\261o\"\n", "en,es"))
                .containsExactly("Year \\101 > año");
    }

    @Test
    void xliffGivesItsFinishedSegments() throws IOException {
        assertThat(pairs("""
                <xliff version="2.0" srcLang="en" trgLang="es"><file><unit>
                <segment state="initial"><source>Wait.</source><target>Wait.</target></segment>
                <segment><source>sun<cp hex="B"/>sea</source><target>sol<ph equiv=" "/>mar</target></segment>
                </unit></file></xliff>""", "en,es")).containsExactly("sun sea > sol mar");
        assertThat(pairs("""
                <xliff><file source-language="en" target-language="es"><body>
                <trans-unit restype="x-gettext-domain-header"><source>Language: es</source><target>Language: es</target></trans-unit>
                <trans-unit><source>Come. Sit. Eat.</source>
                <seg-source><g><mrk mtype="seg" mid="a">Come.</mrk></g> <mrk mtype="seg" mid="b">Sit.</mrk>
                  <mrk mtype="seg" mid="c">Eat.</mrk></seg-source>
                <target><mrk mtype="seg" mid="c">Come.</mrk> <mrk mtype="seg" mid="a">Ven.</mrk></target></trans-unit>
                </body></file></xliff>""", "en,es")).containsExactly("Come. > Ven.", "Eat. > Come.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"&#x1F;", "&#11;", "&#0;", "\u0002", "&#xD83D;", "\uFFFF"})
    void aControlCharacterCostsItsUnit(String character) throws IOException {
        String unit = "<tu><tuv lang='en'><seg>%s</seg></tuv><tuv lang='es'><seg>ma&#241;ana</seg></tuv></tu>\n";
        ParallelCorpus corpus = read(
                "<tmx><body>\n" + unit.formatted("to" + character + "day") + unit.formatted("tomorrow")
                        + "</body></tmx>\n\u001A",
                "en,es");
        assertThat(corpus.pairs()).containsExactly(new SentencePair("tomorrow", List.of("mañana")));
        assertThat(corpus.warnings()).singleElement().asString().contains("control character", "line 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", ";", ","})
    void colourCodesGoFromATablesCells(String separator) throws IOException {
        assertThat(pairs("\033[1;31m\033[K\"sea\"\033[m" + separator + "\033[32mmar\033[0m\n", "en,es"))
                .containsExactly("sea > mar");
    }

    /** Each variant's text is its language code. */
    private static String memoryOf(String languages) {
        return "<tmx><body><tu>" + languages.replaceAll("\\S+", "<tuv xml:lang='$0'><seg>$0</seg></tuv>")
                + "</tu></body></tmx>";
    }

    private static String catalogue(String rule) {
        return "msgid \"\"\nmsgstr \"Plural-Forms: " + rule + "\\n\"\nmsgid \"a day\"\nmsgid_plural \"days\"\n"
                + "msgstr[0] \"0\"\nmsgstr[1] \"1\"\nmsgstr[2] \"2\"\n";
    }

    private List<String> pairs(String text, String languages) throws IOException {
        return read(text, languages).pairs().stream()
                .map(pair -> pair.source() + " > " + String.join(" ", pair.references()))
                .toList();
    }

    private ParallelCorpus read(String text, String languages) throws IOException {
        String[] codes = languages.split(",", -1);
        return CorpusReader.read(
                List.of(Files.writeString(folder.resolve("corpus"), text)), Sides.of(codes[0], codes[1]));
    }
}
