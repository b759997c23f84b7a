package org.pairwright.learn.hybrid.training;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pairwright.corpus.phrase.text.Orthography;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.options.PairPhrases;
import org.pairwright.learn.hybrid.options.Sentence;
import org.pairwright.learn.hybrid.rules.InflectedDictionary;
import org.pairwright.source.Progress;

/** The pair's knowledge as pairs of phrases that can be added to a corpus. */
record PairBitexts(PairPhrases pair, Orthography source) {
    private static final int WORDS_AT_ONCE = 100;
    private static final int MOST_FORMS = 400_000;

    /** The entries of the words and multiwords of these lines. */
    Bitext dictionaryFor(List<String> lines, Progress progress) {
        Set<String> surfaces = new LinkedHashSet<>();
        progress.inBatches(
                "Finding the dictionary's words",
                lines,
                line -> pair.candidates(read(line)),
                found -> found.forEach(candidates -> candidates.forEach(each -> surfaces.add(each.surface()))));
        return entries(List.copyOf(surfaces), progress);
    }

    Bitext wholeDictionary(Progress progress) {
        return entries(pair.pair().dictionary().surfaces().limit(MOST_FORMS).toList(), progress);
    }

    /** The phrases that rules give for these lines, each once. */
    Bitext rulePhrasesFor(List<String> lines, Progress progress) {
        Set<Bitext.Segment> segments = new LinkedHashSet<>();
        progress.inBatches(
                "Translating what the rules match", lines, this::rulePhrases, found -> found.forEach(segments::addAll));
        return Bitext.of(segments);
    }

    private List<Bitext.Segment> rulePhrases(String line) {
        Sentence sentence = read(line);
        return pair.upTo(Strategy.Level.RULES, sentence).stream()
                .filter(phrase -> phrase.evidence().origin() == PhraseOrigin.RULE)
                .map(phrase ->
                        new Bitext.Segment(sentence.words().subList(phrase.from(), phrase.to()), phrase.target()))
                .toList();
    }

    private Bitext entries(List<String> surfaces, Progress progress) {
        List<List<String>> batches = IntStream.iterate(0, at -> at < surfaces.size(), at -> at + WORDS_AT_ONCE)
                .mapToObj(at -> surfaces.subList(at, Math.min(surfaces.size(), at + WORDS_AT_ONCE)))
                .toList();
        Set<Bitext.Segment> segments = new LinkedHashSet<>();
        progress.inBatches(
                "Inflecting the dictionary", batches, this::entries, found -> found.forEach(segments::addAll));
        return Bitext.of(segments);
    }

    private List<Bitext.Segment> entries(List<String> surfaces) {
        Map<String, List<InflectedDictionary.Entry>> entries =
                pair.pair().dictionary().entries(surfaces);
        List<Bitext.Segment> segments = new ArrayList<>();
        for (String surface : surfaces) {
            for (InflectedDictionary.Entry entry : entries.getOrDefault(surface, List.of())) {
                segments.add(new Bitext.Segment(source.phraseWords(surface), pair.wordsOf(entry)));
            }
        }
        return segments;
    }

    private Sentence read(String line) {
        return Sentence.of(line, source, pair.pair()::isCommonWord);
    }
}
