package org.pairwright.corpus.phrase;

import java.util.List;
import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.align.NumberedText;
import org.pairwright.corpus.align.Symmetrisation;
import org.pairwright.corpus.align.WordAligner;
import org.pairwright.corpus.lm.KneserNey;
import org.pairwright.corpus.phrase.decode.Choices;
import org.pairwright.corpus.phrase.decode.Decoder;
import org.pairwright.corpus.phrase.decode.Fluency;
import org.pairwright.corpus.phrase.decode.SearchLimits;
import org.pairwright.corpus.phrase.table.PhraseTable;
import org.pairwright.corpus.phrase.text.Orthography;
import org.pairwright.corpus.phrase.tune.Mert;
import org.pairwright.corpus.phrase.tune.Tuned;
import org.pairwright.source.Progress;

/** The parts joined into a plain phrase-based system, from lines of text to lines of text. */
record Baseline(Orthography source, Orthography target, CorpusPhrases phrases, Decoder decoder) {
    private static final int ORDER = 5;

    /** Takes untokenised lines and their translations. */
    static Baseline train(List<String> sourceLines, List<String> targetLines, Progress progress) {
        Orthography source = Orthography.learn(sourceLines);
        Orthography target = Orthography.learn(targetLines);
        List<List<String>> targetWords =
                targetLines.parallelStream().map(target::words).toList();
        NumberedText from =
                NumberedText.of(sourceLines.parallelStream().map(source::words).toList());
        NumberedText to = NumberedText.of(targetWords);
        List<Links> links = WordAligner.DEFAULT.align(from, to, progress).links(Symmetrisation.GROW_DIAG_FINAL_AND);
        Fluency fluency = Fluency.of(KneserNey.train(targetWords, ORDER));
        return new Baseline(
                source,
                target,
                new CorpusPhrases(PhraseTable.of(from, to, links), LexicalWeights.of(from, to, links)),
                new Decoder(List.of(fluency), CorpusPhrases.FEATURES.size(), SearchLimits.DEFAULT));
    }

    Tuned tune(List<String> sourceLines, List<String> referenceLines, Mert mert, Progress progress) {
        List<Choices> dev = sourceLines.parallelStream().map(this::choices).toList();
        return mert.tune(
                decoder.weights(CorpusPhrases.START_WEIGHTS),
                referenceLines.stream().map(line -> List.of(target.words(line))).toList(),
                (sentence, weights, wanted) -> decoder.translate(dev.get(sentence), weights, wanted),
                progress);
    }

    String translate(String line, double[] weights) {
        return target.text(decoder.translate(choices(line), weights, 1).get(0).words(), line);
    }

    private Choices choices(String line) {
        List<String> words = source.words(line);
        return decoder.prepare(words.size(), phrases.options(words));
    }
}
