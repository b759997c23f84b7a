package org.pairwright.corpus.align;

import java.util.List;

/** Aligns new sentence pairs one at a time by the lexicon of an earlier corpus, which may have been empty. */
public final class PairAligner {
    /** Stands in for the probability of words that were never linked, so that their places can still link them. */
    private static final double UNSEEN = 1e-4;

    private static final double SPELT_ALIKE = 0.1;
    private static final double ALONE = 2e-5;
    private static final ThreadLocal<Trellis> TRELLIS = ThreadLocal.withInitial(Trellis::new);

    private final LexicalWeights lexicon;

    public PairAligner(LexicalWeights lexicon) {
        this.lexicon = lexicon;
    }

    /** The links by grow-diag-final-and. Threads may ask at the same time. */
    public Links links(List<String> source, List<String> target) {
        NumberedText from = NumberedText.of(List.of(source));
        NumberedText to = NumberedText.of(List.of(target));
        Alignment alignment = new Alignment(from, to);
        for (Piece piece : Piece.of(from, to)) {
            List<String> sourceWords = source.subList(piece.sourceOffset, piece.sourceOffset + piece.source.length);
            List<String> targetWords = target.subList(piece.targetOffset, piece.targetOffset + piece.target.length);
            alignment.chooseSources(piece, weighed(targetWords, sourceWords, true));
            alignment.chooseTargets(piece, weighed(sourceWords, targetWords, false));
        }
        return alignment.links(Symmetrisation.GROW_DIAG_FINAL_AND).get(0);
    }

    private Trellis weighed(List<String> words, List<String> places, boolean forward) {
        Trellis trellis = TRELLIS.get();
        List<String> sketches = places.stream().map(Spelling::sketch).toList();
        for (int word = 0; word < words.size(); word++) {
            String sketch = Spelling.sketch(words.get(word));
            for (int place = 0; place < places.size(); place++) {
                double probability = forward
                        ? lexicon.probability(places.get(place), words.get(word))
                        : lexicon.inverseProbability(words.get(word), places.get(place));
                trellis.cells[word][Trellis.FIRST + place] =
                        probability + (sketch.equals(sketches.get(place)) ? SPELT_ALIKE : UNSEEN);
            }
            trellis.alone[word] = ALONE;
        }
        trellis.chooseInChain(words.size(), places.size(), Jumps.FIRST_GUESS, null);
        return trellis;
    }
}
