package org.pairwright.learn.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pairwright.corpus.lm.KneserNey;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.ModelSpelling;
import org.pairwright.corpus.score.Tokeniser;

/** Judges choices by how a target language model likes their translation. Threads share it. */
public final class FluencyScorer {
    public static final int ORDER = 5;
    /** Up to so many translations of a sentence are all tried. */
    private static final int MOST_TRIED = 128;

    private final CutMode mode;
    private final LanguageModel model;

    FluencyScorer(CutMode mode, LanguageModel model) {
        this.mode = mode;
        this.model = model;
    }

    /** A model of plain text, in lower case and tokenised as for BLEU. */
    public static LanguageModel train(List<String> lines, int order) {
        Iterable<List<String>> sentences = () -> lines.stream()
                .filter(line -> !line.isBlank())
                .map(line -> Tokeniser.tokens(line.toLowerCase(Locale.ROOT)))
                .iterator();
        return KneserNey.train(sentences, order);
    }

    /** The words as the model spells them. */
    public static List<String> tokens(LanguageModel model, String line) {
        return Tokeniser.tokens(line).stream()
                .map(word -> ModelSpelling.in(model, word))
                .toList();
    }

    /** To base 10. */
    double score(List<Word> selected) {
        return model.score(tokens(model, mode.finish(selected)));
    }

    /** Whether the model has a word that tells one of these translations from another. */
    boolean knowsAChoice(Word word) {
        List<Word> alone = List.of(word);
        return variants(alone, alone, 0).stream()
                        .map(variant -> tokens(model, mode.finish(variant)).stream()
                                .filter(token -> model.id(token) != LanguageModel.UNKNOWN)
                                .toList())
                        .distinct()
                        .count()
                > 1;
    }

    /** The paper's {@code tlm}. A sentence with too many translations has one word improved at a time. */
    List<Word> best(List<Word> sentence) {
        int[] places = IntStream.range(0, sentence.size())
                .filter(place -> sentence.get(place).isAmbiguous())
                .toArray();
        double translations = IntStream.of(places)
                .mapToDouble(place -> sentence.get(place).choices().size())
                .reduce(1, (product, choices) -> product * choices);
        if (translations <= MOST_TRIED) {
            return places.length == 0 ? sentence : bestOf(variants(sentence, sentence, places));
        }
        List<Word> best = sentence;
        for (int round = 0; round < 2; round++) {
            for (int place : places) {
                best = bestOf(variants(sentence, best, place));
            }
        }
        return best;
    }

    /** The selected words with every combination of the sentence's choices at these places. */
    List<List<Word>> variants(List<Word> sentence, List<Word> selected, int... places) {
        List<List<Word>> variants = List.of(selected);
        for (int place : places) {
            List<List<Word>> more = new ArrayList<>();
            for (List<Word> variant : variants) {
                for (int choice = 0; choice < sentence.get(place).choices().size(); choice++) {
                    List<Word> words = new ArrayList<>(variant);
                    words.set(place, mode.word(sentence.get(place).with(choice)));
                    more.add(words);
                }
            }
            variants = more;
        }
        return variants;
    }

    private List<Word> bestOf(List<List<Word>> variants) {
        double[] scores = variants.stream().mapToDouble(this::score).toArray();
        int best = 0;
        for (int i = 1; i < scores.length; i++) {
            best = scores[i] > scores[best] ? i : best;
        }
        return variants.get(best);
    }
}
