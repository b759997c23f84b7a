package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.StageReport;
import org.pairwright.engine.report.StageRule;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.pair.effect.RuleUses;
import org.pairwright.pair.effect.Sentences;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.pair.explain.Explainer;
import org.pairwright.pair.explain.Fix;
import org.pairwright.source.Progress;
import org.pairwright.testing.Folders;

/** A small pair with separable words and anaphora, which runs from its sources with no program installed. */
@Tag("slow")
class PhrasalPairTest {
    private static final String SENTENCE = "put the lamp on in the hall. turn it off.";

    @TempDir
    Path scratch;

    private Path folder;
    private Pair pair;
    private Snapshot mode;

    @BeforeEach
    void open() throws IOException {
        folder = Folders.copy(Path.of("src/test/resources/phrasal"), scratch.resolve("pair"));
        pair = Pair.open(folder);
        mode = pair.snapshot("aa-bb", RunOptions.DEFAULT);
    }

    @AfterEach
    void close() {
        pair.close();
    }

    @Test
    void theTraceNamesEntriesByTheirLinesEvenFromTheCache() {
        assertThat(mode.pipeline().steps()).noneMatch(step -> step.stage().runsOutside());
        try (Pair again = Pair.open(folder)) {
            StageReport report = report(
                    again.snapshot("aa-bb", RunOptions.DEFAULT).pipeline().trace(SENTENCE), "separable");

            assertThat(Stream.concat(report.applied().stream(), report.lost().stream())
                            .map(RuleUse::readable))
                    .containsExactly(
                            "rule 3 (put on) applied to \"put the lamp on\", aa.lsx:13",
                            "rule 2 (turn off) applied to \"turn it off\", aa.lsx:12",
                            "rule 4 (turn alone) matched \"turn\", but lost because rule 2 (turn off) matches more words, aa.lsx:14");
            assertThat(report.links())
                    .map(TraceEvent.Link::readable)
                    .contains("\"put\" is joined with \"on\", by rule 3 (put on)");
            assertThat(report.words().limit(3).map(word -> word.origin().words()))
                    .containsExactly(List.of(0, 3), List.of(1), List.of(2));
        }
    }

    @Test
    void anAnaphorShowsItsCandidatesAndItsAntecedentIsNoTranslation() {
        StageReport report = report(mode.pipeline().trace(SENTENCE), "anaphora");

        assertThat(report.links()).singleElement().satisfies(link -> {
            assertThat(link.readable()).isEqualTo("\"it\" refers to \"lamp\", by rule 1 (pronoun)");
            assertThat(link.weighed())
                    .map(TraceEvent.Link.Target::weighing)
                    .containsExactly(
                            "\"lamp\" scores 2: +1 for 1 sentence back, +1 first in its sentence",
                            "\"hall\" scores 0: +1 for 1 sentence back, -1 by rule 2 (PP)");
        });
        assertThat(report.stage().streamText()).contains("^it<prn>/lo<prn>/lampa<n><f>$");
        assertThat(report.words()).isNotEmpty().noneMatch(LexicalUnit::isAmbiguous);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        aa.lsx    | 12 | turn the lamp on | on.adv does not fit item 1 (the entry): after o it has "n" where the entry wants "f"
        aa.lsx    | 12 | turn in off      | in.pr does not fit item 1 (the entry): after in it has <pr> where the entry wants
        aa.lsx    | 14 | turn it off      | lost because rule 2 (turn off) matches more words
        aa-bb.arx | 3  | it               | the first word of a text
        aa-bb.arx | 15 | in the on        | on.adv does not fit item 3 (noun): it lacks <n>
        aa-bb.arx | 15 | in the hall      | no anaphor that it scores for weighed one of these words
        """)
    void aRuleSaysWhyItDidNotFire(String file, int line, String text, String answer) {
        StageRule rule = StageRule.at(mode.pipeline().trace(text), path -> path.endsWith(file), line)
                .orElseThrow();

        assertThat(rule.whyNot(Origin.NONE))
                .map(RuleAnswer::text)
                .anySatisfy(said -> assertThat(said).contains(answer));
    }

    @Test
    void markedWordsAreExplainedByTheEntryOrTheAntecedentBehindThem() {
        Trace trace = mode.pipeline().trace("put the hall on. turn it off.");
        Explainer explainer = new Explainer(mode);

        assertThat(explainer.marks(trace, Origin.of(0))).singleElement().satisfies(explanation -> {
            assertThat(explanation.text())
                    .endsWith("Separable words rule 3 (put on) rewrote put.v and on.adv as put# on.v.");
            assertThat(explanation.fixes())
                    .anyMatch(fix -> fix instanceof Fix.Open open && open.at().line() == 13);
        });
        assertThat(explainer.marks(trace, Origin.of(6)))
                .singleElement()
                .satisfies(explanation -> assertThat(explanation.text())
                        .contains("lo.prn.m", "Anaphora found that \"it\" refers to \"hall\", by rule 1 (pronoun)."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        aa.lsx    | separable | <l>off<s | <l>on<s  | estingi ye lampa | turni ye lampa for
        aa-bb.arx | anaphora  | n="-1"   | n="2"    | turni la         | turni #lo
        """)
    void anUnsavedEditReachesOnlyTheLinesThatItCanChange(
            String file, String id, String from, String to, String was, String now) throws IOException {
        List<String> lines = List.of("the hall", "turn the lamp off", "the lamp in the hall. turn it");
        TranslatedCorpus before = TranslatedCorpus.of(mode.pipeline(), Sentences.of(lines), Progress.NONE);
        Path source = folder.resolve(file);
        Pipeline edited = mode.withDrafts(Map.of(source, Folders.edited(source, from, to)))
                .pipeline();
        int step = report(edited.trace(""), id).index();
        Stage earlier = mode.pipeline().steps().get(step).stage();
        Reach reach = edited.steps().get(step).stage().reachSince(earlier);

        assertThat(before.again(edited, Progress.NONE).translations())
                .isEqualTo(lines.stream().map(edited::translateLine).toList());
        assertThat(lines.stream().map(mode.pipeline()::translateLine)).anyMatch(line -> line.endsWith(was));
        assertThat(lines.stream().map(edited::translateLine)).anyMatch(line -> line.endsWith(now));
        assertThat(IntStream.range(0, lines.size())
                        .filter(i -> reach.includes(
                                new Run(before.input(i, step), before.input(i, step + 1), new BitSet()))))
                .containsExactly(id.equals("separable") ? 1 : 2);
        Pipeline commented = mode.withDrafts(Map.of(source, "<!-- A remark -->\n" + Files.readString(source)))
                .pipeline();
        assertThat(commented.steps().get(step).stage().reachSince(earlier)).isSameAs(Reach.NOWHERE);
    }

    @Test
    void entriesAndRulesAreCountedWithEachLineAlone() {
        TranslatedCorpus corpus = TranslatedCorpus.of(
                mode.pipeline(), Sentences.of(List.of(SENTENCE, "the lamp", "turn it off")), Progress.NONE);

        assertThat(corpus.translation(2)).isEqualTo("estingi #lo");
        assertThat(new RuleUses(corpus, Progress.NONE).all())
                .map(use -> use.at().file().getFileName() + ":" + use.at().line() + " " + use.sentences())
                .contains("aa.lsx:12 [0, 2]", "aa.lsx:13 [0]", "aa-bb.arx:3 [0, 2]", "aa-bb.arx:15 [0]");
    }

    private record Run(Tape input, Tape output, BitSet rules) implements Reach.Run {}

    private static StageReport report(Trace trace, String id) {
        return StageReport.allOf(trace).stream()
                .filter(report -> report.stage().step().description().id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
