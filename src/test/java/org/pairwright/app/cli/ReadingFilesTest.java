package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** Files as users bring them, through the commands. The sentences are model-written. */
class ReadingFilesTest {
    private static final String SPANISH = "El niño llega a la estación.\nLa casa es pequeña.\n";
    private static final String ENGLISH = "The boy arrives at the station.\nThe house is small.\n";

    @TempDir
    private Path folder;

    private Path demo;

    @BeforeEach
    void copyTheDemo() throws IOException {
        demo = Folders.demo(folder);
    }

    @Test
    void aCorpusKeepsItsEncodingAndAGlossaryHasItsOwn() throws IOException {
        Path source = Files.writeString(folder.resolve("a"), SPANISH, ISO_8859_1);
        Path target = write("b", ENGLISH);
        Path glossary = Files.writeString(folder.resolve("g.csv"), "niño,kid,n\n", Charset.forName("MacRoman"));

        assertThat(entries("list", source, target).err()).contains("a:1:1: error", "--encoding a=");
        assertThat(entries("list", source, target, "--encoding", "latin1").status())
                .isZero();
        assertThat(entries("import", glossary).err()).contains("g.csv:1:1: error", "--encoding");
        assertThat(entries("import", glossary, "--encoding", "MacRoman").status())
                .isZero();

        assertThat(entries("list", "--show", "niño").out()).contains("kid", "El niño llega a la estación.");
    }

    @Test
    void aCorpusThatWasAttachedByAGuessNamesItsRemedy() throws IOException {
        Files.writeString(demo.resolve("old.tsv"), "nota\tEl niño.\tThe boy.\n", ISO_8859_1);
        Folders.write(demo.resolve(".pairwright/corpora.json"), """
                {"version": 1, "modes": {"spa-eng": {"files": ["old.tsv"], "moreReferences": [], "sourceOnly": false,
                  "sides": {"sourceLanguage": "spa", "targetLanguage": "eng", "columns": ["2", "3"]}}}}""");
        Path glossary = write("g.csv", "niño,kid,n\n");

        assertThat(entries("import", glossary).err()).contains("--encoding old.tsv=windows-1252");
        assertThat(entries("import", glossary, "--encoding", "old.tsv=windows-1252")
                        .status())
                .isZero();

        assertThat(entries("list", "--show", "niño").out()).contains("El niño.", "The kid.");
    }

    @Test
    void aStrayReturnAndLooseAccentsChangeNoScore() throws IOException {
        Path reference = write("ref", SPANISH.replace("niño ", "niño\r "));
        Path hypothesis = write("hyp", Normalizer.normalize(SPANISH.replace(" es ", " es\r"), Normalizer.Form.NFD));

        assertThat(Cli.run("", "score", "--json", reference, hypothesis))
                .contains("\"sentences\" : 2", "\"bleu\" : 100", "\"chrf\" : 100", "\"wer\" : 0");
    }

    @Test
    void theDictionariesTellWhatLanguageACataloguesMessagesAreIn() throws IOException {
        String catalogue =
                "msgid \"\"\nmsgstr \"Language: en\\n\"\n\nmsgid \"%s\"\nmsgstr \"The boy arrives at the station.\"\n";

        assertThat(entries("list", write("de.po", catalogue.formatted("Der Junge kommt zum Bahnhof.")))
                        .err())
                .contains("do not look like spa", "X-Source-Language");
        assertThat(entries("list", write("es.po", catalogue.formatted("El niño llega a la estación.")))
                        .status())
                .isZero();
    }

    @Test
    void swappedSidesGiveTheResultOfStraightOnes() throws IOException {
        Path source = write("a", SPANISH);
        Path target = write("b", ENGLISH);
        Path table = write(
                "c.csv",
                "source,target\nThe boy arrives at the station.,El niño llega a la estación.\nThe house is small.,La casa es pequeña.\n");

        assertThat(entries("import", write("g.csv", "kid,niño,n\nhouse,vivienda,n\n"))
                        .err())
                .contains("turned round");
        assertThat(entries("import", write("g.csv", "Spanish,English\nhouse,casa\n"))
                        .err())
                .doesNotContain("turned");
        Native.Result straight = entries("list", source, target, "--show", "niño");
        assertThat(straight.out()).contains("kid", "The boy arrives");
        assertThat(straight.err()).doesNotContain("turned");
        for (Native.Result swapped :
                List.of(entries("list", target, source, "--show", "niño"), entries("list", table, "--show", "niño"))) {
            assertThat(swapped.out()).isEqualTo(straight.out());
            assertThat(swapped.err()).contains("turned round");
        }
    }

    @Test
    void translateKeepsLooseAccentsAndSaysWhyTheyFail() {
        Native.Result result = Cli.attempt("la casa\nel nin\u0303o\n", "translate", "-d", demo, "spa-eng");

        assertThat(result.out()).contains("*nin\u0303");
        assertThat(result.err()).contains(":2:1: warning", "decomposed").hasLineCount(1);
        assertThat(Cli.attempt(SPANISH, "translate", "-d", demo, "spa-eng").err())
                .isEmpty();
    }

    @Test
    void aMemoryIsKnownByItsContentWhereSourceTextWouldDoToo() throws IOException {
        Path memory = write(
                "export.xml",
                "<tmx><body><tu><tuv lang='es'><seg>la casa</seg></tuv><tuv lang='en'><seg>the house</seg></tuv></tu></body></tmx>");

        assertThat(Cli.run("", "effect", "-d", demo, "--against", demo, "spa-eng", memory))
                .contains("BLEU");
    }

    private Native.Result entries(String command, Object... arguments) {
        return Cli.attempt(
                "",
                Stream.concat(Stream.of("entries", command, "-d", demo, "spa-eng"), Stream.of(arguments))
                        .toArray());
    }

    private Path write(String name, String text) throws IOException {
        return Folders.write(folder.resolve(name), text);
    }
}
