package org.pairwright.engine.transfer;

import java.util.List;
import org.pairwright.engine.stage.Lexicon;

/** The bilingual dictionary of a transfer stage that looks words up itself. It must be a pure function. */
@FunctionalInterface
public interface BilingualDictionary {
    /** A form whose last {@code queueLength} characters are tags that the entry did not name, copied from the source. */
    record Translation(String form, int queueLength) {}

    /** Takes and gives a form without {@code ^} and {@code $}. */
    Translation translate(String form);

    /** Gives all of a word's translations between slashes, or the word after {@code @} if it has none. */
    static BilingualDictionary of(Lexicon dictionary) {
        return new InLexicon(dictionary);
    }

    /** See {@link #of}. */
    record InLexicon(Lexicon dictionary) implements BilingualDictionary {
        @Override
        public Translation translate(String form) {
            if (form.startsWith("*")) {
                return new Translation(form, 0);
            }
            List<String> found = dictionary.translations(form);
            return found.isEmpty()
                    ? new Translation("@" + form, 0)
                    : new Translation(String.join("/", found), queueLength(dictionary, form, found));
        }
    }

    /** The copied tags are taken to be the most that can be cut off the form and put back on its translations. */
    private static int queueLength(Lexicon dictionary, String form, List<String> found) {
        for (int tag = form.indexOf('<'); tag >= 0; tag = form.indexOf('<', tag + 1)) {
            String queue = form.substring(tag);
            List<String> shorter = dictionary.translations(form.substring(0, tag));
            if (shorter.stream()
                    .map(translation -> translation + queue)
                    .toList()
                    .equals(found)) {
                return queue.length();
            }
        }
        return 0;
    }
}
