package org.pairwright.testing;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.align.PhraseSpan;

/** Phrase extraction straight from its definition, to check the quick ways against. */
public final class NaivePhrases {
    private NaivePhrases() {}

    /** Mostly near the diagonal, or few phrases would be consistent. */
    public static Links randomLinks(Dice dice, int sourceLength, int targetLength) {
        Links.Builder links = new Links.Builder();
        for (int i = 0; i < sourceLength; i++) {
            for (int j = 0; j < targetLength; j++) {
                if (dice.oneIn(Math.abs(i - j) <= 1 ? 4 : 40)) {
                    links.add(i, j);
                }
            }
        }
        return links.build();
    }

    public static List<PhraseSpan> of(Links links, int sourceLength, int targetLength, int maxLength) {
        List<PhraseSpan> spans = new ArrayList<>();
        for (int a = 0; a < sourceLength; a++) {
            for (int b = a + 1; b <= Math.min(sourceLength, a + maxLength); b++) {
                for (int c = 0; c < targetLength; c++) {
                    for (int d = c + 1; d <= Math.min(targetLength, c + maxLength); d++) {
                        spans.add(new PhraseSpan(a, b, c, d));
                    }
                }
            }
        }
        spans.removeIf(span -> !isConsistent(span, links));
        return spans;
    }

    private static boolean isConsistent(PhraseSpan span, Links links) {
        boolean linked = false;
        for (int k = 0; k < links.size(); k++) {
            boolean inSource = links.source(k) >= span.sourceStart() && links.source(k) < span.sourceEnd();
            boolean inTarget = links.target(k) >= span.targetStart() && links.target(k) < span.targetEnd();
            if (inSource != inTarget) {
                return false;
            }
            linked |= inSource;
        }
        return linked;
    }
}
