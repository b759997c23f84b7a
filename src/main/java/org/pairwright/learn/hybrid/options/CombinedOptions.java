package org.pairwright.learn.hybrid.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.phrase.decode.Option;
import org.pairwright.corpus.phrase.table.PhraseEntry;
import org.pairwright.corpus.phrase.table.PhraseTable;
import org.pairwright.corpus.phrase.table.Reordering;
import org.pairwright.engine.stream.Memo;
import org.pairwright.learn.hybrid.Evidence;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.rules.Analysed;

/**
 * The default strategy. The corpus, the dictionary, the rules' spans and the pair's whole translation all give phrases,
 * a phrase that several give is one option with all their marks, and the pair's opinion is asked of every one.
 */
public final class CombinedOptions implements OptionSource {
    private static final int MOST_CORPUS_PHRASES = 20;
    /** Taken from each count in the corpus, since a rare phrase is less sure than its count says. */
    private static final double DISCOUNT = 0.6;
    /** What the pair's word is worth, in occurrences. */
    private static final double PAIR_COUNT = 0.4;

    private static final double UNLINKED_WORD = 0.1;
    /** A capitalised word that the corpus has less often than this may be a name. */
    private static final int RARE_NAME = 5;

    private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,]\\d++)++");

    /** A corpus phrase with the features that do not depend on the sentence. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Known(PhraseEntry entry, double direct, double inverse, float[] features) {}

    private final WeightedTable table;
    private final PairPhrases pair;
    private final Predicate<String> isSeen;
    private final WordScores wordScores;
    private final Memo<List<Known>> known = new Memo<>(this::lookUp);

    /** The test says whether the language model has a word. */
    public CombinedOptions(WeightedTable table, LexicalWeights stems, PairPhrases pair, Predicate<String> isSeen) {
        this.table = table;
        this.pair = pair;
        this.isSeen = isSeen;
        wordScores = new WordScores(table, stems);
    }

    @Override
    public Map<String, Double> features() {
        return Feature.startWeights();
    }

    /** The rules of close languages beat anything that a small corpus says, and tuning takes only small steps. */
    @Override
    public List<Map<String, Double>> otherStarts() {
        String departing = Feature.DEPARTING_WORDS.label();
        String pairs = Feature.SHARED_WORD_PAIRS.label();
        return List.of(
                Map.of(departing, -0.05, "distortion", 0.08, "language-model", 0.065, "words", 0.1),
                Map.of(departing, -0.2, "distortion", 0.15, "language-model", 0.04, "words", 0.07, pairs, 0.04));
    }

    @Override
    public List<Option> options(Sentence sentence) {
        Analysed analysed = pair.pair().analyse(sentence.line());
        PairPhrase whole = pair.whole(sentence, analysed);
        List<PairPhrase> phrases = new ArrayList<>(pair.ofDictionary(sentence));
        phrases.addAll(pair.ofRules(sentence, analysed));
        SecondOpinion opinion = new SecondOpinion(sentence, whole, phrases);
        phrases.addAll(SentencePhrases.of(whole, whole.links()));
        addCopies(sentence, phrases);
        Map<Long, Map<List<String>, List<PairPhrase>>> offered = PairPhrases.bySpan(phrases);
        List<String> words = sentence.words().stream().map(this::asInCorpus).toList();
        List<Option> options = new ArrayList<>();
        for (int from = 0; from < sentence.length(); from++) {
            boolean inCorpus = true;
            for (int to = from + 1; to <= Math.min(sentence.length(), from + 3 * PhraseTable.MAX_WORDS); to++) {
                List<String> source = words.subList(from, to);
                inCorpus = inCorpus
                        && source.size() <= PhraseTable.MAX_WORDS
                        && table.phrases().occurs(source);
                Map<List<String>, List<PairPhrase>> targets = offered.get(PairPhrases.span(from, to));
                if (inCorpus || targets != null) {
                    addSpan(
                            new Place(from, to, source, opinion.new Span(from, to)),
                            inCorpus ? known.get(String.join("\n", source)) : List.of(),
                            targets == null ? new LinkedHashMap<>() : targets,
                            options);
                }
            }
        }
        return options;
    }

    private record Place(int from, int to, List<String> source, SecondOpinion.Span opinion) {
        Option option(List<String> target, float[] features, @Nullable PhraseEntry entry, Object origin) {
            float[] reordering = entry == null
                    ? opinion.reordering(Reordering.DEFAULT, 0)
                    : opinion.reordering(entry.reordering(), entry.count());
            opinion.judge(target, features);
            Feature.DEPARTING_WORDS.set(features, Feature.IN_TRANSLATION.isSet(features) ? 0 : to - from);
            return new Option(from, to, target, features, reordering, origin);
        }
    }

    /** A headline's words have capitals that the corpus never gives them. */
    private String asInCorpus(String word) {
        return Character.isUpperCase(word.charAt(0))
                        && !table.phrases().occurs(List.of(word))
                        && pair.pair().isCommonWord(word)
                ? word.toLowerCase(Locale.ROOT)
                : word;
    }

    /**
     * A word may stay as it is if the pair has nothing for it alone, or if it looks like a name. A number may swap its
     * commas and points, as many languages do between them.
     */
    private void addCopies(Sentence sentence, List<PairPhrase> phrases) {
        boolean[] translated = new boolean[sentence.length()];
        phrases.forEach(phrase -> translated[phrase.from()] |= phrase.to() == phrase.from() + 1);
        for (int i = 0; i < translated.length; i++) {
            List<String> word = sentence.words().subList(i, i + 1);
            if (!translated[i]
                    || (Character.isUpperCase(word.get(0).charAt(0))
                            && table.phrases().sourceCount(word) < RARE_NAME)) {
                phrases.add(new PairPhrase(i, i + 1, word, word.get(0), Links.of(0, 0), Evidence.COPIED, false, false));
            }
            if (Character.isDigit(word.get(0).charAt(0))
                    && NUMBER.matcher(word.get(0)).matches()) {
                String other = word.get(0).replace('.', ';').replace(',', '.').replace(';', ',');
                phrases.add(
                        new PairPhrase(i, i + 1, List.of(other), other, Links.of(0, 0), Evidence.COPIED, false, false));
            }
        }
    }

    private void addSpan(
            Place place, List<Known> corpus, Map<List<String>, List<PairPhrase>> targets, List<Option> options) {
        int sourceCount = corpus.isEmpty() ? 0 : corpus.get(0).entry().sourceCount();
        for (int rank = 0; rank < corpus.size(); rank++) {
            Known phrase = corpus.get(rank);
            PhraseEntry entry = phrase.entry();
            List<PairPhrase> offers = targets.remove(entry.target());
            if (offers != null) {
                options.add(offered(place, offers, phrase, sourceCount));
            } else if (rank < MOST_CORPUS_PHRASES) {
                options.add(place.option(entry.target(), phrase.features().clone(), entry, entry));
            }
        }
        targets.values().forEach(offers -> options.add(offered(place, offers, null, sourceCount)));
    }

    private Option offered(Place place, List<PairPhrase> offers, @Nullable Known corpus, int sourceCount) {
        PairPhrase first = offers.get(0);
        List<String> target = first.target();
        double[] lexical = wordScores.of(place.source(), target, first.links(), UNLINKED_WORD);
        float[] features = corpus == null
                ? features(
                        target, 0, PAIR_COUNT, sourceCount, table.phrases().targetCount(target), lexical[0], lexical[1])
                : features(
                        target,
                        corpus.entry().count(),
                        PAIR_COUNT,
                        sourceCount,
                        corpus.entry().targetCount(),
                        Math.max(corpus.direct(), lexical[0]),
                        Math.max(corpus.inverse(), lexical[1]));
        for (PairPhrase offer : offers) {
            markOf(offer, place.source()).set(features, 1);
            if (offer.failed()) {
                Feature.FAILED.set(features, 1);
            }
        }
        return place.option(target, features, corpus == null ? null : corpus.entry(), first);
    }

    private static Feature markOf(PairPhrase phrase, List<String> source) {
        PhraseOrigin origin = phrase.evidence().origin();
        if (origin == PhraseOrigin.COPIED) {
            return phrase.text().equalsIgnoreCase(source.get(0)) ? Feature.COPIED : Feature.SWAPPED_SEPARATORS;
        }
        if (origin == PhraseOrigin.RULE_TRANSLATION) {
            return Feature.IN_TRANSLATION;
        }
        return phrase.evidence().reading().isEmpty() ? Feature.FROM_RULE : Feature.IN_DICTIONARY;
    }

    private List<Known> lookUp(String words) {
        List<String> source = List.of(words.split("\n", -1));
        List<Known> phrases = new ArrayList<>();
        for (PhraseEntry entry : table.phrases().lookUp(source)) {
            double direct = table.words().direct(source, entry.target(), entry.links());
            double inverse = table.words().inverse(source, entry.target(), entry.links());
            phrases.add(new Known(
                    entry,
                    direct,
                    inverse,
                    features(
                            entry.target(),
                            entry.count(),
                            0,
                            entry.sourceCount(),
                            entry.targetCount(),
                            direct,
                            inverse)));
        }
        return phrases;
    }

    private float[] features(
            List<String> target,
            double count,
            double fromPair,
            int sourceCount,
            int targetCount,
            double direct,
            double inverse) {
        float[] features = Feature.none();
        double together = count - DISCOUNT * Math.min(1, count) + fromPair;
        Feature.DIRECT_PROBABILITY.set(features, Math.log(together / (sourceCount + 1)));
        Feature.INVERSE_PROBABILITY.set(features, Math.log(together / (Math.max(count, targetCount) + 1)));
        Feature.DIRECT_LEXICAL_WEIGHT.set(features, Math.log(direct));
        Feature.INVERSE_LEXICAL_WEIGHT.set(features, Math.log(inverse));
        (count == 0 ? Feature.NOT_IN_CORPUS : Feature.RARITY).set(features, 1 / Math.max(1, count));
        int unseen = 0;
        for (String word : target) {
            unseen += isSeen.test(word) ? 0 : 1;
        }
        Feature.UNSEEN_WORDS.set(features, unseen);
        return features;
    }
}
