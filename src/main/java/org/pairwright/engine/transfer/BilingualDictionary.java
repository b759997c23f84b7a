package org.pairwright.engine.transfer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairwright.engine.dictionary.BilingualLookup39;
import org.pairwright.engine.dictionary.Dictionary;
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

    /** The words that it knows, if it is a real dictionary. */
    default Optional<Lexicon> lexicon() {
        return Optional.empty();
    }

    /** The look-up of Apertium 3.9, which spoils the last tag. Its {@code apertium} rewrites modes so as not to use it. */
    record Spoiling(Dictionary dictionary) implements BilingualDictionary {
        @Override
        public Optional<Lexicon> lexicon() {
            return Optional.of(dictionary.lexicon());
        }

        @Override
        public Translation translate(String form) {
            if (form.startsWith("*")) {
                return new Translation(form, 0);
            }
            String mark = form.startsWith("=") ? "=" : "";
            Map.Entry<List<String>, String> found =
                    BilingualLookup39.inTransfer(dictionary, form.substring(mark.length()));
            String queue = found.getValue();
            return found.getKey().isEmpty()
                    ? new Translation("@" + form, 0)
                    : new Translation(mark + String.join(queue + "/", found.getKey()) + queue, queue.length());
        }
    }

    /** See {@link #of}. */
    record InLexicon(Lexicon dictionary) implements BilingualDictionary {
        @Override
        public Optional<Lexicon> lexicon() {
            return Optional.of(dictionary);
        }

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
