package org.pairwright.pair.effect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Memo;
import org.pairwright.source.Once;

/** Where words stand in a translated corpus. It may find too much, but never less. Sentences are known by their indices. */
public final class CorpusIndex {
    private final TranslatedCorpus corpus;
    private final WordPlaces places;
    private final Once<WordIndex> text;
    private final Predicate<String> fails;
    private final Map<String, IntList> lookedUp = new HashMap<>();
    private final Map<String, IntList> ungenerated = new HashMap<>();

    CorpusIndex(TranslatedCorpus corpus, Once<WordIndex> text) {
        this.corpus = corpus;
        this.text = text;
        places = WordPlaces.of(corpus.pipeline());
        fails = failing(corpus.pipeline());
        Memo<IntList> lists = new Memo<>(word -> listOf(word, lookedUp));
        for (int sentence = 0; sentence < corpus.sentences().size(); sentence++) {
            for (String word : wordsOf(sentence)) {
                lists.get(word).add(sentence);
            }
            for (String word : corpus.input(sentence, places.generation()).words()) {
                if (fails.test(word)) {
                    listOf(word, ungenerated).add(sentence);
                }
            }
        }
    }

    /** Adds the sentences whose text has the word or phrase, and tells whether there are any. */
    public boolean findText(String phrase, BitSet sentences) {
        return text.get().find(phrase, sentences);
    }

    /** The sentences in which the lemma comes to bilingual look-up. */
    public BitSet withLemma(String lemma) {
        return find(lemma, lookedUp);
    }

    /** The sentences in which the lemma comes to generation, and fails there. */
    public BitSet withUngenerated(String lemma) {
        return find(lemma, ungenerated);
    }

    /** What comes to bilingual look-up in a sentence. */
    public List<String> wordsOf(int sentence) {
        return corpus.input(sentence, places.lookUp()).words();
    }

    Predicate<String> fails() {
        return fails;
    }

    /** Whether a word that comes to generation would get a {@code #} or {@code @}. */
    static Predicate<String> failing(Pipeline pipeline) {
        Optional<Lexicon> generator = pipeline.lexicon(StageRole.GENERATION);
        return new Memo<>(word -> word.startsWith("@")
                || (!word.isEmpty()
                        && !word.startsWith("*")
                        && generator
                                .filter(known -> known.surfaces(word).isEmpty())
                                .isPresent()))::get;
    }

    private static BitSet find(String lemma, Map<String, IntList> lists) {
        BitSet sentences = new BitSet();
        lists.getOrDefault(key(lemma), IntList.of()).intStream().forEach(sentences::set);
        return sentences;
    }

    private static IntList listOf(String word, Map<String, IntList> lists) {
        return lists.computeIfAbsent(key(word), none -> new IntArrayList(2));
    }

    /** The lemma with its queue, in lower case. */
    private static String key(String word) {
        int tags = word.indexOf('<');
        String lemma = tags < 0 ? word : word.substring(0, tags) + word.substring(word.lastIndexOf('>') + 1);
        return lemma.replace("\\", "").toLowerCase(Locale.ROOT);
    }
}
