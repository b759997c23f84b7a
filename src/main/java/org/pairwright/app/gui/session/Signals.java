package org.pairwright.app.gui.session;

import org.pairwright.learn.lexicon.LexiconWord;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.SourceLocation;

/**
 * What one view asks of another.
 *
 * @param locationOpened see {@link Session#openLocation}
 * @param sentenceShown see {@link Session#showSentence}
 * @param wordWanted opens "Add a word" for a source word as it is spelt in the text; it may be inflected, or empty
 * @param wordShown shows a word in the lexicon
 * @param rewritten changes files in the editor, as unsaved edits that one undo takes back
 * @param whyNotAsked asks why the rule whose start tag is at this place did not fire on the traced sentence
 * @param examplesAsked asks for the corpus sentences on which the rule whose start tag is at this place fires
 * @param corpusAttached tells whoever works on the mode's corpus that it is another one now
 * @param diskChecked tells whoever shows files of the pair that it is time to look at them again
 */
public record Signals(
        Signal<SourceLocation> locationOpened,
        Signal<String> sentenceShown,
        Signal<String> wordWanted,
        Signal<LexiconWord> wordShown,
        Signal<Rewrite> rewritten,
        Signal<SourceLocation> whyNotAsked,
        Signal<SourceLocation> examplesAsked,
        Signal<CorpusChoice> corpusAttached,
        Signal<Pair> diskChecked) {
    Signals() {
        this(
                new Signal<>(),
                new Signal<>(),
                new Signal<>(),
                new Signal<>(),
                new Signal<>(),
                new Signal<>(),
                new Signal<>(),
                new Signal<>(),
                new Signal<>());
    }
}
