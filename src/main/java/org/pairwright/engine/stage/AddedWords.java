package org.pairwright.engine.stage;

import java.util.Locale;
import java.util.Set;

/**
 * The tags and lemmas that a stage can bring into the stream, beside those that it passes on. It errs towards yes, so
 * that what no stage of a mode has is surely never there.
 */
public interface AddedWords {
    static AddedWords nothing() {
        return new Listed(Set.of(), Set.of(), Set.of(), false);
    }

    static AddedWords anything() {
        return new Listed(Set.of(), Set.of(""), Set.of(), true);
    }

    /** Those that are known by name, without their angle brackets. */
    Set<String> tags();

    default boolean hasTag(String tag) {
        return tags().contains(tag);
    }

    /** The lemma has no queue and no escapes. It may have capitals that come from the text. */
    boolean hasLemma(String lemma);

    /** Whether a reading may come to have both tags here. */
    default boolean mayJoin(String tag, String other) {
        return hasTag(tag) || hasTag(other);
    }

    /** Whether a reading may come to have the next tag straight after this one. An empty one is the end of the tags. */
    default boolean mayFollow(String tag, String next) {
        return true;
    }

    /** Whether it is known to write the later tag somewhere after this one. */
    default boolean showsAfter(String tag, String later) {
        return false;
    }

    /**
     * What a stage's rules spell out.
     *
     * @param tagBeginnings of the tags that are put together at run time
     * @param lemmas in lower case
     */
    record Listed(Set<String> tags, Set<String> tagBeginnings, Set<String> lemmas, boolean anyLemma)
            implements AddedWords {
        @Override
        public boolean hasTag(String tag) {
            return tags.contains(tag) || tagBeginnings.stream().anyMatch(tag::startsWith);
        }

        @Override
        public boolean mayFollow(String tag, String next) {
            return !tags.isEmpty() || !tagBeginnings.isEmpty();
        }

        @Override
        public boolean hasLemma(String lemma) {
            return anyLemma || lemmas.contains(lemma.toLowerCase(Locale.ROOT));
        }
    }
}
