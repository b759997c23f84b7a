package org.pairwright.corpus.phrase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.corpus.phrase.decode.Option;
import org.pairwright.corpus.phrase.table.PhraseEntry;
import org.pairwright.corpus.phrase.table.PhraseScores;
import org.pairwright.corpus.phrase.table.PhraseTable;
import org.pairwright.corpus.phrase.table.Reordering;

/** The options that a corpus offers for a sentence. Threads share it. */
public final class CorpusPhrases {
    /** The phrase scores, and a mark for a word that is copied for want of a translation. */
    public static final List<String> FEATURES =
            Stream.concat(PhraseScores.NAMES.stream(), Stream.of("copied")).toList();

    /** For the {@link #FEATURES}, to start tuning from. Not to be changed. */
    @SuppressWarnings("MutablePublicArray")
    public static final double[] START_WEIGHTS = {0.07, 0.065, 0.035, 0.035, -0.07, -0.2};

    private static final float[] COPIED = copied();
    private static final int MAX_REMEMBERED = 50_000;

    private final PhraseTable table;
    private final LexicalWeights lexicon;
    private final Map<List<String>, List<Scored>> remembered = new ConcurrentHashMap<>();

    public CorpusPhrases(PhraseTable table, LexicalWeights lexicon) {
        this.table = table;
        this.lexicon = lexicon;
    }

    /** An option's origin is its {@link PhraseEntry}, or null if it copies a word. */
    public List<Option> options(List<String> words) {
        List<String> known = words.stream().map(this::knownForm).toList();
        List<Option> options = new ArrayList<>();
        for (int from = 0; from < known.size(); from++) {
            if (scored(known.subList(from, from + 1)).isEmpty()) {
                options.add(new Option(from, from + 1, List.of(words.get(from)), COPIED, Reordering.DEFAULT, null));
            }
            for (int to = from + 1; to <= known.size() && table.occurs(known.subList(from, to)); to++) {
                for (Scored scored : scored(known.subList(from, to))) {
                    PhraseEntry entry = scored.entry;
                    options.add(new Option(from, to, entry.target(), scored.features, entry.reordering(), entry));
                }
            }
        }
        return options;
    }

    /** A word that the corpus has only in small letters is looked up in those. */
    private String knownForm(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return lower.equals(word) || table.occurs(List.of(word)) || !table.occurs(List.of(lower)) ? word : lower;
    }

    private List<Scored> scored(List<String> phrase) {
        List<Scored> scored = remembered.get(phrase);
        if (scored == null) {
            scored = table.lookUp(phrase).stream()
                    .map(entry -> new Scored(entry, PhraseScores.of(phrase, entry, lexicon)))
                    .toList();
            if (remembered.size() >= MAX_REMEMBERED) {
                remembered.clear();
            }
            remembered.put(List.copyOf(phrase), scored);
        }
        return scored;
    }

    /** A copy scores like a middling pair seen once, so that it competes fairly with longer phrases around the word. */
    private static float[] copied() {
        float[] features = Arrays.copyOf(PhraseScores.of(1, 1, 1, 0.1, 0.1), PhraseScores.WIDTH + 1);
        features[PhraseScores.WIDTH] = 1;
        return features;
    }

    private static final class Scored {
        final PhraseEntry entry;
        final float[] features;

        Scored(PhraseEntry entry, float[] features) {
            this.entry = entry;
            this.features = features;
        }
    }
}
