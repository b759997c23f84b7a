package org.pairwright.learn.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;

/** Tells which entries could have been extracted from some sentences: those whose two sides stand in one of the pairs. */
final class GoldSample {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

    /** An unknown word is taken for a form of any lemma that lacks no more than so many of its last letters. */
    private static final int LONGEST_ENDING = 2;

    /** For each word of a sentence, the lemmas that it may have. */
    private record Words(List<Set<String>> lemmas) {
        static Words of(String sentence, Lexicon analyser) {
            List<Set<String>> lemmas = new ArrayList<>();
            for (String word : words(sentence)) {
                List<String> readings = analyser.analyses(word);
                // A contraction, such as "del", stands for each of its parts.
                Set<String> own = readings.stream()
                        .flatMap(reading -> words(reading.replaceAll("<[^>]*>", " ")).stream())
                        .map(GoldSample::lower)
                        .collect(Collectors.toCollection(HashSet::new));
                int shortest = readings.isEmpty() ? Math.max(1, word.length() - LONGEST_ENDING) : word.length();
                IntStream.rangeClosed(shortest, word.length())
                        .forEach(length -> own.add(lower(word.substring(0, length))));
                lemmas.add(own);
            }
            return new Words(lemmas);
        }

        boolean has(List<String> phrase) {
            return IntStream.rangeClosed(0, lemmas.size() - phrase.size())
                    .anyMatch(start -> IntStream.range(0, phrase.size())
                            .allMatch(i -> lemmas.get(start + i).contains(phrase.get(i))));
        }
    }

    private record Sentence(Words source, List<Words> references) {}

    private final Map<String, Set<Sentence>> byLemma = new HashMap<>();

    GoldSample(ParallelCorpus sample, Pipeline pipeline) {
        Lexicon source = pipeline.requireLexicon(StageRole.ANALYSIS);
        Lexicon target = pipeline.requireLexicon(StageRole.GENERATION).inverse();
        for (SentencePair pair : sample.pairs()) {
            Sentence sentence = new Sentence(
                    Words.of(pair.source(), source),
                    pair.references().stream()
                            .map(each -> Words.of(each, target))
                            .toList());
            sentence.source().lemmas().stream()
                    .flatMap(Set::stream)
                    .forEach(lemma -> byLemma.computeIfAbsent(
                                    lemma, first -> Collections.newSetFromMap(new IdentityHashMap<>()))
                            .add(sentence));
        }
    }

    boolean holds(GoldList.Entry entry) {
        List<String> source = words(lower(entry.source()));
        return !source.isEmpty()
                && byLemma.getOrDefault(source.get(0), Set.of()).stream()
                        .filter(sentence -> sentence.source().has(source))
                        .flatMap(sentence -> sentence.references().stream())
                        .anyMatch(reference -> reference.has(words(lower(entry.target()))));
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
