package org.pairwright.learn.hybrid.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.corpus.phrase.decode.Choices;
import org.pairwright.corpus.phrase.decode.Decoder;
import org.pairwright.corpus.phrase.decode.Option;
import org.pairwright.corpus.phrase.decode.Translation;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.learn.hybrid.HybridTranslation;
import org.pairwright.learn.hybrid.options.OptionSource;
import org.pairwright.learn.hybrid.options.Sentence;
import org.pairwright.source.Progress;

/** A system with its weights. Each line is translated alone, and threads may share it. */
public final class HybridTranslator {
    /** In characters. */
    private static final int LONGEST_PASSAGE = 2000;

    private final HybridSystem system;
    private final OptionSource source;
    private final Decoder decoder;
    private final double[] weights;

    HybridTranslator(HybridSystem system, OptionSource source, Decoder decoder, double[] weights) {
        this.system = system;
        this.source = source;
        this.decoder = decoder;
        this.weights = weights;
    }

    /** Plain text in, cased and detokenised text out. */
    public String translate(String line) {
        return passages(line).stream().map(this::translatePassage).collect(Collectors.joining(" "));
    }

    /** The same, with where each phrase came from. */
    public HybridTranslation explain(String line) {
        List<HybridTranslation> passages =
                passages(line).stream().map(this::explainPassage).toList();
        return new HybridTranslation(
                passages.stream().map(HybridTranslation::text).collect(Collectors.joining(" ")),
                passages.stream().flatMap(passage -> passage.phrases().stream()).toList());
    }

    /** The search's memory grows with the line, so a very long one is cut: after a sentence if it has any. */
    private static List<String> passages(String line) {
        String text = CorpusReader.tidy(line);
        List<String> passages = new ArrayList<>();
        int start = 0;
        while (text.length() - start > LONGEST_PASSAGE) {
            String window = text.substring(start, start + LONGEST_PASSAGE);
            int cut = window.contains(". ") ? window.lastIndexOf(". ") + 1 : window.lastIndexOf(' ');
            int end = cut > 0 ? start + cut : text.offsetByCodePoints(start, LONGEST_PASSAGE / 2);
            passages.add(text.substring(start, end));
            start = cut > 0 ? end + 1 : end;
        }
        passages.add(text.substring(start));
        return passages;
    }

    private String translatePassage(String line) {
        Sentence sentence = system.read(line);
        return sentence.length() == 0
                ? ""
                : system.parts()
                        .target()
                        .text(best(sentence, source.options(sentence)).words(), line);
    }

    private HybridTranslation explainPassage(String line) {
        Sentence sentence = system.read(line);
        if (sentence.length() == 0) {
            return new HybridTranslation("", List.of());
        }
        List<Option> options = source.options(sentence);
        Translation best = best(sentence, options);
        List<String> pieces = system.parts().target().pieces(best.words(), line);
        Provenance provenance = new Provenance(system.parts(), sentence, options);
        List<HybridTranslation.Phrase> phrases = new ArrayList<>();
        int at = 0;
        for (Option option : best.options()) {
            int end = at + option.target().size();
            phrases.add(provenance.of(option, pieces.subList(at, end)));
            at = end;
        }
        return new HybridTranslation(String.join("", pieces), phrases);
    }

    public List<HybridTranslation> explain(List<String> lines, Progress progress) {
        List<HybridTranslation> translations = new ArrayList<>();
        progress.inBatches("Translating", lines, this::explain, translations::addAll);
        return translations;
    }

    /** A line made ready to be searched under any weights. */
    public Choices prepare(String line) {
        Sentence sentence = system.read(line);
        return decoder.prepare(sentence.length(), source.options(sentence));
    }

    public List<Translation> search(Choices choices, double[] under, int count) {
        return decoder.translate(choices, under, count);
    }

    /** In the order of the features. */
    public double[] weights() {
        return weights.clone();
    }

    OptionSource source() {
        return source;
    }

    Sentence read(String line) {
        return system.read(line);
    }

    private Translation best(Sentence sentence, List<Option> options) {
        return search(decoder.prepare(sentence.length(), options), weights, 1).get(0);
    }
}
