package org.pairwright.engine.transfer;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.transfer.form.ClipPart;
import org.pairwright.source.SourceLocation;

/**
 * A part of one of the rule's words, which can be read and set.
 *
 * @param position from 1; in postchunk, 0 is the chunk itself
 * @param withQueue false to leave out the tags that bilingual look-up copied
 */
record Clip(int position, Side side, ClipPart part, String partName, boolean withQueue, Role role, SourceLocation at)
        implements Value {
    /** What the part's name means to Apertium, apart from its text. */
    enum Role {
        /** It brings the word's bound blank along. */
        LEMMA,
        /** A chunk's content, to be given without its braces. */
        INNER_WORDS,
        PLAIN
    }

    @Override
    public String text(Execution run) {
        MatchedWord word = word(run);
        if (word == null) {
            return "";
        }
        if (role == Role.LEMMA) {
            run.boundBlanks().noteLemma(word);
        }
        run.provenance().noteClip(word, this);
        String text = word.clip(side, part, withQueue);
        return role == Role.INNER_WORDS && text.length() > 1 ? withoutBraces(text) : text;
    }

    /** Apertium cuts the last unit of UTF-16 even where it is no brace, and writes half a character as a replacement. */
    private static String withoutBraces(String content) {
        int end = content.length() - 1;
        return Character.isHighSurrogate(content.charAt(end - 1))
                ? content.substring(1, end - 1) + '\uFFFD'
                : content.substring(1, end);
    }

    /** The text, for a use that takes nothing of the word into the output. */
    String peek(Execution run) {
        MatchedWord word = word(run);
        return word == null ? "" : word.clip(side, part, withQueue);
    }

    @Nullable
    MatchedWord word(Execution run) {
        return run.word(position, at);
    }
}
