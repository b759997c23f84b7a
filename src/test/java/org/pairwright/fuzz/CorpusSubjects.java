package org.pairwright.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.pairwright.corpus.lm.KneserNey;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.GlossaryFile;
import org.pairwright.corpus.read.Sides;
import org.pairwright.learn.entries.grammar.PhraseGrammar;
import org.pairwright.learn.hybrid.model.ModelFolder;
import org.pairwright.source.InputException;
import org.pairwright.source.TextFile;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Workbooks;

/** Corpora, and the models that are made of them. */
final class CorpusSubjects {
    private static final List<String> NAMES = List.of(
            "tu",
            "tuv",
            "seg",
            "ph",
            "sub",
            "hi",
            "lang",
            "xml:lang",
            "srclang",
            "file",
            "group",
            "unit",
            "segment",
            "trans-unit",
            "source",
            "target",
            "state",
            "translate",
            "mrk",
            "version",
            "srcLang",
            "trgLang");
    private static final Map<String, String> SAMPLES = Map.of(
            "tmx", """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE tmx [<!ENTITY cat "cat">]>
            <tmx version="1.4"><header srclang="en"/><body>
            <tu><tuv xml:lang="en"><seg>A <bpt i="1">&lt;b></bpt>&cat;</seg></tuv><tuv xml:lang="es-419"><seg>Un gato</seg></tuv></tu>
            <tu><tuv lang="EN"><seg><![CDATA[Two]]></seg></tuv><tuv lang="ES"><seg>Dos<ph/></seg></tuv></tu>
            </body></tmx>
            """,
            "xliff", """
            <xliff version="1.2"><file source-language="en" target-language="es"><body><group>
            <trans-unit id="1"><source>A <g id="b">cat</g><x/></source><target state="final">Un gato</target></trans-unit>
            <trans-unit id="2" translate="yes"><source>Two</source><target>Dos</target></trans-unit>
            </group></body></file></xliff>
            """,
            "po", """
            msgid ""
            msgstr "Language: es\\nContent-Type: text/plain; charset=UTF-8\\n"

            #, fuzzy
            msgctxt "menu"
            msgid "A \\"cat\\"\\101\\x41"
            msgstr "Un gato"

            msgid "year"
            msgid_plural "years"
            msgstr[0] "año"
            msgstr[1] ""
            "años"
            """,
            "csv", "sep=;\nA title\nid;English;Español\n1;\"A \"\"cat\"\"\";Un gato\n\n2;\"Two\nyears\";Dos años\n");

    private CorpusSubjects() {}

    static Subject corpus(Path folder, String format) throws IOException {
        Path file = folder.resolve("corpus." + format);
        String sample = SAMPLES.get(format.replace(".gz", ""));
        try (OutputStream plain = Files.newOutputStream(file);
                OutputStream out = format.endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
            out.write(sample.getBytes(UTF_8));
        }
        return new Subject(
                file,
                sample.startsWith("<") ? NAMES : List.of(),
                () -> CorpusReader.read(List.of(file), Sides.of("eng", "spa")).warnings());
    }

    static Subject languageModel(Path file) {
        List<List<String>> sentences =
                List.of(List.of("a", "cat", "sleeps"), List.of("a", "dog", "sleeps"), List.of("a", "cat", "eats"));
        LanguageModelFile.write(KneserNey.train(sentences, 3), file);
        return new Subject(file, () -> LanguageModelFile.read(file).perplexity(sentences));
    }

    static Subject hybridModel(Path folder, String part) throws IOException {
        Folders.copy(Path.of("src/test/resources/stored/1/model"), folder);
        return new Subject(
                folder.resolve(part),
                () -> new ModelFolder(folder)
                        .read()
                        .translator(() -> {
                            throw new InputException("The model's pair is not here.", "");
                        })
                        .translate("Mi hermana vive en una casa blanca."));
    }

    static Subject phraseGrammar(Path folder) {
        return new Subject(PhraseGrammar.editableCopy(folder), () -> {
            PhraseGrammar grammar = PhraseGrammar.of(folder);
            long noun = grammar.classes(List.of(List.of("n", "sg")));
            grammar.categories().forEach(category -> grammar.parse(new long[] {noun, noun}, category, true));
        });
    }

    /** The mutants are of a sheet's XML, or else of the whole archive. */
    static Subject workbook(Path folder, boolean whole) throws IOException {
        String strings = "<si><t>English</t></si><si><r><t>Espa</t></r><r><t>ñol_x000D_</t></r></si>";
        String rows = """
                <row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>
                <row><c t="inlineStr"><is><t>cat</t></is></c><c t="str"><f t="shared" si="0" ref="B2:B3">A1</f><v>gato</v></c></row>
                <row r="3"><c r="A3"><v>1.5E3</v></c><c r="B3" t="b"><f t="shared" si="0"/><v>1</v></c></row>
                """;
        Path file = Workbooks.write(folder.resolve("corpus.xlsx"), strings, rows);
        Path sheet = Files.writeString(folder.resolve("sheet.xml"), rows);
        return new Subject(
                whole ? file : sheet, whole ? List.of() : List.of("row", "c", "v", "f", "is", "t", "r"), () -> {
                    if (!whole) {
                        Workbooks.write(file, strings, TextFile.read(sheet).text());
                    }
                    CorpusReader.read(List.of(file), Sides.of("eng", "spa"));
                });
    }

    static Subject lexicon(Path folder, String format) throws IOException {
        Path file = Files.writeString(folder.resolve("words." + format), format.equals("tbx") ? """
                <martif><text><body><termEntry><langSet xml:lang="en"><tig><term>cat</term>
                <termNote type="partOfSpeech">noun</termNote></tig></langSet><langSet xml:lang="es"><ntig><termGrp>
                <term>gato</term><termNote type="grammaticalGender">masculine</termNote></termGrp></ntig></langSet>
                </termEntry></body></text></martif>
                """ : """
                <lift><entry><lexical-unit><form lang="es"><text>gato</text></form></lexical-unit>
                <trait name="morph-type" value="stem"/><sense><grammatical-info value="Noun"><trait name="gender" value="m"/>
                </grammatical-info><gloss lang="en"><text>tom.cat</text></gloss><subsense><definition><form lang="en">
                <text>a jack</text></form></definition></subsense></sense></entry></lift>
                """);
        return new Subject(
                file,
                List.of("termEntry", "langSet", "tig", "term", "type", "entry", "sense", "subsense", "form", "lang"),
                () -> GlossaryFile.read(file, Encodings.NONE).terms(Sides.of("eng", "spa"), "n"::equals));
    }
}
