package org.pairwright.pair.effect;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How two translations of a corpus differ.
 *
 * @param changes in the corpus's order
 * @param bleu empty without references
 */
public record CorpusChanges(int sentences, List<SentenceChange> changes, Optional<Bleu> bleu) {
    /** Of the whole corpus. */
    public record Bleu(double before, double after) {
        public double gain() {
            return after - before;
        }
    }

    public CorpusChanges {
        changes = List.copyOf(changes);
    }

    /** Gives, say, {@code 14 of 2,000 sentences changed: 9 better, 2 worse. BLEU 17.48 to 17.53 (+0.05).} */
    public String summary() {
        String changed = String.format(Locale.ROOT, "%,d of %,d sentences changed", changes.size(), sentences);
        return changed
                + bleu.map(score -> changes.isEmpty()
                                ? String.format(Locale.ROOT, ". BLEU %.2f.", score.before())
                                : String.format(
                                        Locale.ROOT,
                                        ": %,d better, %,d worse. BLEU %.2f to %.2f (%s).",
                                        changes.stream()
                                                .filter(SentenceChange::isBetter)
                                                .count(),
                                        changes.stream()
                                                .filter(SentenceChange::isWorse)
                                                .count(),
                                        score.before(),
                                        score.after(),
                                        SentenceChange.signed(score.gain())))
                        .orElse(".");
    }
}
