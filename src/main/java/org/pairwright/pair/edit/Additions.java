package org.pairwright.pair.edit;

import java.util.List;
import java.util.Optional;

/**
 * All that one entry adds to a pair.
 *
 * @param mark a line that says where it came from; it is written on every part, and finds them again
 * @param analysed the source word, if the analyser lacks it
 * @param generated the target word, if the generator lacks it
 * @param choice present when the new translation has rivals
 * @param isBothWays whether its dictionary entries serve the other direction too
 */
public record Additions(
        String mark,
        Optional<NewWord> analysed,
        List<Translation> translations,
        Optional<Choice> choice,
        Optional<NewWord> generated,
        boolean isBothWays) {
    /** A bilingual entry; both sides are stream text. */
    public record Translation(String source, String target) {}

    /**
     * That a word always takes one translation. Where the mode has no selection rules to write in, the word's other
     * bilingual entries are switched off in this direction instead.
     *
     * @param tagPatterns as in a selection rule, such as {@code n.*}
     */
    public record Choice(String source, String category, List<String> tagPatterns, String target) {
        public Choice {
            tagPatterns = List.copyOf(tagPatterns);
        }
    }

    public Additions {
        translations = List.copyOf(translations);
    }

    public boolean isEmpty() {
        return analysed.isEmpty() && translations.isEmpty() && choice.isEmpty() && generated.isEmpty();
    }
}
