package org.pairwright.learn.entries.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.Sides;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.coding.Entries;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Measurement;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairInit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.WordContext;
import org.pairwright.pair.effect.Sampling;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.pair.effect.Sentences;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.Progress;
import org.pairwright.testing.Requirements;

/** Trying an entry through the index, on some stages of some sentences, against retranslating everything. */
@Tag("slow")
class IndexedValidationTest {
    private static final int LINES = 200;

    @TempDir
    Path scratch;

    @Test
    void givesTheScoresOfRetranslatingEverything() {
        Requirements.installed("apertium-eng-spa/eng-spa.prob");
        List<Path> files =
                List.of(Requirements.shared("data/europarl/dev.eng"), Requirements.shared("data/europarl/dev.spa"));
        ParallelCorpus corpus = ParallelCorpus.of(
                CorpusReader.read(files, Sides.UNKNOWN).pairs().subList(0, LINES));
        PairInit.create(scratch.resolve("pair"), "eng-spa", InstalledModes.find());
        try (Pair open = Pair.open(scratch.resolve("pair"))) {
            LoadedPair pair = new LoadedPair(open.snapshot("eng-spa", RunOptions.DEFAULT));
            TranslatedCorpus baseline = TranslatedCorpus.lean(pair.pipeline(), Sentences.of(corpus), Progress.NONE);
            List<EntryProposal> words =
                    entries("policy,política,n", "misgiving,recelo,n", "for,por,pr", "House,Cámara,n");
            words.forEach(entry -> assertSame(pair, baseline, entry, corpus));

            Snapshot mode = open.snapshot("eng-spa", RunOptions.DEFAULT);
            for (EntryProposal entry : List.of(
                    entries("who,que,prn")
                            .get(0)
                            .in(WordContext.parse("after n.*, prn.*, cm and before vblex.*, vbser.*")),
                    entries("market,mercado,n").get(0).in(WordContext.parse("after adj, adj.*")),
                    entries("government,ejecutivo,n").get(0).in(WordContext.parse("after det.*")))) {
                Pipeline written =
                        mode.with(new Entries(mode).edit(mode, List.of(entry))).pipeline();
                assertSame(pair, baseline, entry, corpus);
                assertThat(corpus.sources().stream().map(written::translateLine))
                        .containsExactlyElementsOf(translate(pair.with(List.of(entry)), corpus));
                assertThat(written.translateLine("Who is at risk?")).contains("Quién");
                assertThat(new Entries(mode).forms(entry).toString()).contains(entry.target());
            }

            LoadedPair later = pair.with(words);
            TranslatedCorpus rebased = baseline.again(later.pipeline(), Progress.NONE);
            entries("Member State,Estado miembro,n", "lead# to,dar# lugar a,vblex", "in terms of,en cuanto a,pr")
                    .forEach(entry -> assertSame(later, rebased, entry, corpus));

            Effect all = pair.trial(words.get(2), baseline)
                    .measure(baseline, Sampling.ALL, "")
                    .effect();
            Effect sampled = pair.trial(words.get(2), baseline)
                    .measure(baseline, Sampling.upTo(10), "")
                    .effect();
            assertThat(sampled.tried()).isEqualTo(10);
            assertThat(sampled.occurrences()).isCloseTo(all.tried(), within(all.tried() / 3));
        }
    }

    private static void assertSame(
            LoadedPair pair, TranslatedCorpus baseline, EntryProposal entry, ParallelCorpus corpus) {
        List<String> before = translate(pair, corpus);
        List<String> after = translate(pair.with(List.of(entry)), corpus);
        Measurement measured = pair.trial(entry, baseline).measure(baseline, Sampling.ALL, "");
        Scorer scorer = Scorer.of(Metric.BLEU, corpus.references());

        assertThat(measured.changes())
                .as(entry.readable())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, LINES)
                        .filter(i -> !before.get(i).equals(after.get(i)))
                        .mapToObj(i -> new SentenceChange(
                                i + 1,
                                corpus.pairs().get(i).source(),
                                corpus.pairs().get(i).references(),
                                before.get(i),
                                after.get(i),
                                scorer.counts(i, after.get(i)).sentenceScore()
                                        - scorer.counts(i, before.get(i)).sentenceScore()))
                        .toList());

        assertThat(measured.effect().bleuChange())
                .isCloseTo(scorer.score(after).value() - scorer.score(before).value(), within(1e-9));
    }

    private static List<String> translate(LoadedPair pair, ParallelCorpus corpus) {
        return corpus.sources().stream().map(pair.pipeline()::translateLine).toList();
    }

    private static List<EntryProposal> entries(String... rows) {
        return Stream.of(rows)
                .map(row -> row.split(",", -1))
                .map(cells -> new EntryProposal(cells[0], cells[1], cells[2], "a test"))
                .toList();
    }
}
