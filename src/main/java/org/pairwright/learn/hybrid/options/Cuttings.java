package org.pairwright.learn.hybrid.options;

import java.util.List;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.align.PhraseSpans;

/** Phrase extraction on one sentence and its rule-based translation. */
final class Cuttings {
    static final int LONGEST_PHRASE = 7;

    private Cuttings() {}

    /** The phrases of the whole translation that agree with these links. */
    static List<PairPhrase> of(PairPhrase whole, Links links) {
        return new PhraseSpans(links, whole.to(), whole.target().size())
                .upTo(LONGEST_PHRASE).stream()
                        .map(span -> new PairPhrase(
                                span.sourceStart(),
                                span.sourceEnd(),
                                whole.target().subList(span.targetStart(), span.targetEnd()),
                                "",
                                links.within(span),
                                whole.evidence(),
                                false,
                                false))
                        .toList();
    }
}
