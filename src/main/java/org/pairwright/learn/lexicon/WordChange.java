package org.pairwright.learn.lexicon;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;

/**
 * An edit that is about one word.
 *
 * @param result the word afterwards, which over a compiled generator may be a homograph of it
 */
public record WordChange(LexiconWord word, LexiconWord result, PairEdit edit) {
    private static final int MOST_SOURCE_WORDS = 3;

    /**
     * A form that the edit changes, as it is written with its translation: {@code casas → houses}.
     *
     * @param before empty for a new form
     * @param after empty for one that goes
     */
    public record ChangedForm(String tags, String before, String after) {}

    public WordChange(LexiconWord word, PairEdit edit) {
        this(word, word, edit);
    }

    /** Those of the word, and for a target word those of a few words that are translated as it. It loads the edited mode. */
    public List<ChangedForm> forms(ModeLexicon before, Snapshot edited) {
        ModeLexicon after = new ModeLexicon(edited);
        Stream<LexiconWord> sources = word.isTarget()
                ? before.translations(word).stream()
                        .map(WordTranslation::source)
                        .limit(MOST_SOURCE_WORDS)
                : Stream.empty();
        return Stream.concat(
                        between(written(before, word), written(after, result)),
                        sources.flatMap(source -> between(written(before, source), written(after, source))))
                .toList();
    }

    private static Stream<ChangedForm> between(Map<String, String> was, Map<String, String> now) {
        return Stream.concat(was.keySet().stream(), now.keySet().stream())
                .distinct()
                .map(tags -> new ChangedForm(tags, was.getOrDefault(tags, ""), now.getOrDefault(tags, "")))
                .filter(change -> !change.before.equals(change.after));
    }

    private static Map<String, String> written(ModeLexicon lexicon, LexiconWord word) {
        Map<String, String> rows = new LinkedHashMap<>();
        if (!lexicon.isSwitchedOff(word)) {
            WordPage.rowsOf(lexicon, word)
                    .forEach(row -> rows.put(
                            row.tags(),
                            row.spelling() + (row.translation().isEmpty() ? "" : " → " + row.translation())));
        }
        return rows;
    }
}
