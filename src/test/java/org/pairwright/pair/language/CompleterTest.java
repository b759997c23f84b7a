package org.pairwright.pair.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TolerantXml;

class CompleterTest {
    private static PairWords words = PairWords.NONE;

    @BeforeAll
    static void loadTheDemo(@TempDir Path scratch) {
        try (Pair pair = Pair.open(DemoCopy.in(scratch))) {
            words = PairWords.of(pair.snapshot(DemoCopy.MODE, RunOptions.DEFAULT)
                    .loaded()
                    .orThrow()
                    .pipeline());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <let><‸</let>                                  | clip var
            <let><var n="x"/><li‸</let>                    | lit lit-tag clip
            <let><var n="x"/><lit v=""/><‸</let>           |
            <choose><‸                                     | when
            <choose><when/><‸</choose>                     | when otherwise
            <choose><when/><‸<otherwise/></choose>         | when
            <choose><when>‸</when></choose>                | test
            <in><var n="x"/>‸</in>                         | list
            <out><chunk>‸</chunk></out>                    | tags
            <out><chunk><tags/>‸</chunk></out>             | lu mlu b var
            <out><lu></‸                                   | lu
            <clip pos="1" ‸                                | side part queue link-to c
            <clip side="‸"/>                               | sl tl ref
            <clip pos="‸                                   | 1 2
            <b pos="‸"/>                                   | 1
            <clip part="‸"/>                               | lem lemh lemq tags whole number
            <pattern-item n="‸"/>                          | noun adj
            <call-macro n="gr‸"/>                          | agree
            <list n="‸"/>                                  | days
            <chunk case="‸">                               | number
            <lit-tag v="n.prn‸"/>                          | prn
            <lit v="weat‸"/>                               | weather
            <!-- <‸ -->                                    |
            """)
    void offersWhatMayGoAtTheCaret(String action, String expected) {
        assertThat(String.join(" ", labels(Sample.inAction(action)))).isEqualTo(expected == null ? "" : expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <let><cl‸</let>              | clip   | <let><clip pos="‸" side="" part=""/></let>
            ou‸                          | out    | <out>‸</out>
            <out><m‸x c=""></out>        | mlu    | <out><mlu‸ c=""></out>
            <out></o‸                    | out    | <out></out>‸
            <clip si‸/>                  | side   | <clip side="‸"/>
            <clip part="nu‸mbr"/>        | number | <clip part="number‸"/>
            <clip part="nu‸              | number | <clip part="number"‸
            <lit-tag v="n.p‸x.sg"/>      | pl     | <lit-tag v="n.pl‸.sg"/>
            """)
    void writesTheChoiceOverWhatWasTyped(String action, String label, String expected) {
        assertThat(choose(Sample.inAction(action), label)).isEqualTo(Sample.RULES.formatted(expected));
    }

    @Test
    void tellsTheLevelsApartByTheirRoot() {
        String rule = "<%s><section-rules><rule><pattern/><action><out>‸";
        assertThat(labels(Sample.of("a.t1x", rule.formatted("interchunk")))).containsExactly("chunk", "b", "var");
        assertThat(labels(Sample.of("a.t2x", rule.formatted("postchunk")))).containsExactly("lu", "mlu", "b", "var");
    }

    @Test
    void offersAWordsOwnTranslationsAndTags() {
        assertThat(labels(Sample.of("a.lrx", "<rules><rule><match lemma=\"estación\"><select lemma=\"‸\"/>")))
                .containsExactly("season", "station");
        assertThat(labels(Sample.of("a.lrx", "<rules><rule><match lemma=\"estaci‸")))
                .containsExactly("estación");
        assertThat(labels(Sample.of("a.lrx", "<rules><rule><match lemma=\"estación\" tags=\"‸\"")))
                .startsWith("n", "f")
                .contains("vblex");
    }

    @Test
    void findsTheDictionaryInsideATransferStageThatLooksWordsUpItself(@TempDir Path scratch) throws IOException {
        Path folder = DemoCopy.in(scratch);
        Files.writeString(folder.resolve("modes.xml"), """
                <modes><mode name="old" install="yes"><pipeline><program name="apertium-transfer">
                  <file name="apertium-spa-eng.spa-eng.t1x"/><file name="spa-eng.t1x.bin"/><file name="spa-eng.autobil.bin"/>
                </program></pipeline></mode></modes>""");
        try (Pair pair = Pair.open(folder)) {
            Pipeline pipeline =
                    pair.snapshot("old", RunOptions.DEFAULT).loaded().orThrow().pipeline();
            assertThat(PairWords.of(pipeline).translations("estación")).containsOnlyKeys("season", "station");
        }
    }

    @Test
    void offersADictionarysParadigmsTagsAndLemmas() {
        String head = """
                <dictionary><sdefs><sdef n="n"/><sdef n="pl"/></sdefs>
                <pardefs><pardef n="cas/a__n"/><pardef n="R&amp;D__np"/><pardef n="ir__vblex"/></pardefs><section>""";
        assertThat(labels(Sample.of("a.dix", head + "<e><par n=\"__n‸"))).containsExactly("cas/a__n", "R&D__np");
        assertThat(choose(Sample.of("a.dix", head + "<e><par n=\"R‸\"/>"), "R&D__np"))
                .endsWith("n=\"R&amp;D__np‸\"/>");
        assertThat(labels(Sample.of("a.dix", head + "<e><p><l>x<s n=\"‸"))).containsExactly("n", "pl");
        assertThat(labels(Sample.of("a.dix", head + "<e><p><l>x</l><r>weat‸</r>")))
                .containsExactly("weather");
    }

    @Test
    void staysQuietWhereNothingIsBeingTyped() {
        for (String action : List.of("‸", "<out>‸", "<clip side=\"tl‸\"/>", "<clip side=\"tl\"‸", "<b/‸")) {
            Sample sample = Sample.inAction(action);
            assertThat(sample.offered(false, words).items()).as(action).isEmpty();
        }
    }

    @Test
    void aSnippetFollowsTheFilesIndentation() {
        assertThat(choose(Sample.of("a.lrx", "<rules>\n\t<ru‸\n</rules>"), "rule for the default"))
                .isEqualTo("""
                        <rules>
                        \t<rule weight="0.5">
                        \t\t<match lemma="‸"><select lemma=""/></match>
                        \t</rule>
                        </rules>""");
    }

    @Test
    void aSnippetFromTheMenuGoesWhereItBelongs() {
        Sample sample = Sample.inAction("<out><lu>‸</lu></out>");
        Completions snippets = sample.index().snippetsNear(sample.caret());
        assertThat(choose(sample, snippets, "choose, when, otherwise"))
                .contains("</out>\n        <choose>\n          <when>");
        assertThat(choose(sample, snippets, "rule with a chunk"))
                .contains("    </rule>\n    <rule comment=\"‸\">\n      <pattern>");
        assertThat(choose(sample, snippets, "macro with one parameter"))
                .contains("</def-macro>\n    <def-macro n=\"‸\" npar=\"1\">")
                .contains("</def-macro>\n  </section-def-macros>");
    }

    @ParameterizedTest
    @CsvSource({"transfer,5", "interchunk,4", "postchunk,3", "rules,2", "dictionary,3"})
    void everyElementOfEverySnippetIsOfferedWhereItStands(String root, int count) {
        List<CodeSnippet> snippets = Sample.of("a", "<" + root + "/>").index().snippets();
        assertThat(snippets).hasSize(count);
        for (CodeSnippet snippet : snippets) {
            String text = "<%s>%s</%1$s>".formatted(root, snippet.text().replace("‸", ""));
            new TolerantXml(text).elements().skip(2).forEach(element -> {
                TextEdit caret =
                        new TextEdit(element.span().start(), element.span().end(), "<‸");
                assertThat(labels(Sample.of("a", TextEdit.apply(text, List.of(caret)))))
                        .as(snippet.title())
                        .contains(element.name());
            });
        }
    }

    private static Completions offered(Sample sample) {
        return sample.offered(true, words);
    }

    private static List<String> labels(Sample sample) {
        return offered(sample).items().stream().map(Completion::label).toList();
    }

    private static String choose(Sample sample, String label) {
        return choose(sample, offered(sample), label);
    }

    private static String choose(Sample sample, Completions offered, String label) {
        return sample.after(offered.items().stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow()
                .insertion());
    }
}
