package org.pairwright.learn.hybrid.options;

import java.util.List;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.align.PhraseSpans;
import org.pairwright.corpus.phrase.table.PhraseTable;

/** Phrase extraction on one sentence and its rule-based translation. */
final class SentencePhrases {

    private SentencePhrases() {}

    /** The phrases of the whole translation that agree with these links. */
    static List<PairPhrase> of(PairPhrase whole, Links links) {
        return new PhraseSpans(links, whole.to(), whole.target().size())
                .upTo(PhraseTable.MAX_WORDS).stream()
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
