package org.pairwright.learn.mend;

import java.util.Optional;
import org.pairwright.pair.edit.Additions;
import org.pairwright.source.Accents;

/**
 * A word and its translation, as the linguist gives them.
 *
 * @param category a tag or its English name, perhaps with more tags: {@code n}, {@code verb}, {@code n.f}
 * @param seen the form in which the source word was met, or empty
 * @param variant the only variant that the translation is for
 */
public record WordRequest(
        Side source, Side target, String category, String seen, Ways ways, Optional<Additions.Variant> variant) {
    public WordRequest {
        seen = Accents.composed(seen);
    }

    /**
     * One of the two words.
     *
     * @param like a known word that it inflects like; if empty, the likeliest is taken
     */
    public record Side(String word, String like) {
        public Side {
            word = Accents.composed(word.strip());
            like = Accents.composed(like.strip());
        }
    }

    /** The directions that use the translation, in a pair that has two. */
    public enum Ways {
        /** Both, unless the target word has a translation back already. */
        AS_FITS,
        BOTH,
        ONE
    }
}
