package org.pairwright.corpus.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The phrase pairs of a sentence pair that agree with its links: at least one link inside, and none that leads out. */
public final class PhraseSpans {
    private final Links links;
    private final Reach ofSource;
    private final Reach ofTarget;

    public PhraseSpans(Links links, int sourceLength, int targetLength) {
        this.links = links;
        ofSource = new Reach(sourceLength);
        ofTarget = new Reach(targetLength);
        for (int k = 0; k < links.size(); k++) {
            ofSource.add(links.source(k), links.target(k));
            ofTarget.add(links.target(k), links.source(k));
        }
    }

    /** Every pair of up to so many words a side, with and without unlinked words at its edges, in source order. */
    public List<PhraseSpan> upTo(int maxLength) {
        List<PhraseSpan> spans = new ArrayList<>();
        for (int start = 0; start < ofSource.length(); start++) {
            for (int end = start + 1; end <= ofSource.length() && end - start <= maxLength; end++) {
                addPairsOf(start, end, maxLength, spans);
            }
        }
        return spans;
    }

    /** Adds the pairs of one source phrase with targets of up to so many words. */
    public void addPairsOf(int start, int end, int maxLength, List<PhraseSpan> spans) {
        int first = Integer.MAX_VALUE;
        int last = -1;
        for (int i = start; i < end; i++) {
            first = Math.min(first, ofSource.first[i]);
            last = Math.max(last, ofSource.last[i]);
        }
        if (last >= 0 && last - first < maxLength && leadsInto(first, last, start, end)) {
            widen(new PhraseSpan(start, end, first, last + 1), maxLength, spans);
        }
    }

    /** As {@link Links#has}, but nearly always without a search. */
    public boolean areLinked(int source, int target) {
        int first = ofSource.first[source];
        int last = ofSource.last[source];
        return target == first || target == last || (target > first && target < last && links.has(source, target));
    }

    public boolean isSourceLinked(int place) {
        return ofSource.last[place] >= 0;
    }

    public boolean isTargetLinked(int place) {
        return ofTarget.last[place] >= 0;
    }

    private boolean leadsInto(int firstTarget, int lastTarget, int sourceStart, int sourceEnd) {
        for (int j = firstTarget; j <= lastTarget; j++) {
            if (ofTarget.first[j] < sourceStart || ofTarget.last[j] >= sourceEnd) {
                return false;
            }
        }
        return true;
    }

    private void widen(PhraseSpan tight, int maxLength, List<PhraseSpan> spans) {
        int start = tight.targetStart();
        do {
            int end = tight.targetEnd();
            do {
                spans.add(new PhraseSpan(tight.sourceStart(), tight.sourceEnd(), start, end));
                end++;
            } while (end <= ofTarget.length() && end - start <= maxLength && !isTargetLinked(end - 1));
            start--;
        } while (start >= 0 && tight.targetEnd() - start <= maxLength && !isTargetLinked(start));
    }

    /** For each word of one side, the first and last word of the other that it is linked to. */
    private static final class Reach {
        final int[] first;
        final int[] last;

        Reach(int length) {
            first = new int[length];
            last = new int[length];
            Arrays.fill(first, Integer.MAX_VALUE);
            Arrays.fill(last, -1);
        }

        void add(int from, int to) {
            first[from] = Math.min(first[from], to);
            last[from] = Math.max(last[from], to);
        }

        int length() {
            return first.length;
        }
    }
}
