package org.pairwright.learn.hybrid.options;

import java.util.BitSet;
import java.util.List;
import org.pairwright.corpus.align.Links;
import org.pairwright.learn.hybrid.rules.Analysed;
import org.pairwright.learn.hybrid.rules.Rendering;

/** Turns the origins of a trace into links between the decoder's words, for a span and its translation. */
record TracedLinks(Sentence sentence, Analysed analysed, int from, int to, Sentence target) {
    /** A contraction comes from two words. A word with more origins than that is one that a rule has added. */
    private static final int MOST_SOURCES = 2;

    static void linkAll(Links.Builder links, int sourceFrom, int sourceTo, int targetFrom, int targetTo) {
        for (int i = sourceFrom; i < sourceTo; i++) {
            for (int j = targetFrom; j < targetTo; j++) {
                links.add(i, j);
            }
        }
    }

    Links of(Rendering rendering) {
        BitSet translated = new BitSet();
        for (Rendering.Word word : rendering.words()) {
            if (word.sources().size() <= MOST_SOURCES) {
                word.sources().stream().filter(this::isWord).forEach(translated::set);
            }
        }
        Links.Builder links = new Links.Builder();
        for (Rendering.Word word : rendering.words()) {
            for (int source : word.sources()) {
                // An added word, such as a negation, stands for those of its rule's words that nothing else does.
                if (isWord(source)
                        && word.start() < word.end()
                        && (word.sources().size() <= MOST_SOURCES || !translated.get(source))) {
                    Analysed.Word place = analysed.words().get(source);
                    linkAll(
                            links,
                            Math.max(from, sentence.wordFrom(place.start())) - from,
                            Math.min(to, sentence.wordsBefore(place.end())) - from,
                            target.wordFrom(word.start()),
                            target.wordsBefore(word.end()));
                }
            }
        }
        linkBlanks(links.build(), links);
        return links.build();
    }

    /** Quotes and dashes pass through a pair as blanks, which have no origin but keep their order. */
    private void linkBlanks(Links known, Links.Builder links) {
        BitSet sources = new BitSet();
        BitSet targets = new BitSet();
        for (int k = 0; k < known.size(); k++) {
            sources.set(known.source(k));
            targets.set(known.target(k));
        }
        List<String> words = sentence.words().subList(from, to);
        for (int i = sources.nextClearBit(0); i < words.size(); i = sources.nextClearBit(i + 1)) {
            for (int j = targets.nextClearBit(0); j < target.length(); j = targets.nextClearBit(j + 1)) {
                if (words.get(i).equals(target.words().get(j))) {
                    links.add(i, j);
                    targets.set(j);
                    break;
                }
            }
        }
    }

    private boolean isWord(int source) {
        return source < analysed.words().size();
    }
}
