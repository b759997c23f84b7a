package org.pairwright.learn.hybrid.rules;

import java.util.List;

/**
 * A sentence as the pair sees it.
 *
 * @param words in the order in which renderings number them
 * @param whole the pair's translation
 */
public record Analysed(List<Word> words, Rendering whole, List<RuleMatch> matches) {
    /** A word or multiword's place in the line. It is empty if the analyser has respelt the word. */
    public record Word(int start, int end) {}
}
