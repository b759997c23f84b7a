package org.pairwright.engine.transfer;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.engine.transfer.form.ClipPart;

/**
 * Follows where output comes from. Whatever evaluates a value brackets it with {@link #begin} and a {@code finish}
 * method, and clips and variables note themselves in between. It does nothing until a word with an origin arrives.
 */
final class OriginTracker {
    private final int variableCount;
    private boolean on;
    private ValueOrigins[] ofVariable = {};
    private ValueOrigins current = ValueOrigins.NONE;
    private Origin match = Origin.NONE;

    OriginTracker(int variableCount) {
        this.variableCount = variableCount;
    }

    void noteInput(Origin origin) {
        if (!on && !origin.isNone()) {
            on = true;
            ofVariable = new ValueOrigins[variableCount];
            forgetVariables();
        }
    }

    boolean isOn() {
        return on;
    }

    /** A word made of literals alone comes from all that the rule matched. */
    void beginRule(Origin matched) {
        match = matched;
        current = ValueOrigins.NONE;
    }

    void forgetVariables() {
        Arrays.fill(ofVariable, ValueOrigins.NONE);
    }

    /** Gives what had been gathered, to be handed back to a {@code finish} method. */
    ValueOrigins begin() {
        ValueOrigins outer = current;
        if (on) {
            current = ValueOrigins.NONE;
        }
        return outer;
    }

    /** Gives what was gathered since {@link #begin}. */
    ValueOrigins finish(ValueOrigins outer) {
        ValueOrigins inner = current;
        if (on) {
            current = outer;
        }
        return inner;
    }

    void noteClip(MatchedWord word, Clip clip) {
        if (on) {
            boolean content = clip.part() == BuiltInPart.CHUNK_CONTENT || clip.part() == BuiltInPart.WHOLE;
            current = current.plus(
                    content || isLemma(clip.part())
                            ? new ValueOrigins(
                                    word.lemmaOrigin(clip.side()),
                                    Origin.NONE,
                                    content ? word.origin().parts() : List.of())
                            : new ValueOrigins(Origin.NONE, word.origin(), List.of()));
        }
    }

    void noteVariable(int variable) {
        if (on) {
            current = current.plus(ofVariable[variable]);
        }
    }

    void finishVariable(ValueOrigins outer, int variable, boolean appends) {
        if (on) {
            ValueOrigins value = finish(outer);
            ofVariable[variable] = appends ? ofVariable[variable].plus(value) : value;
        }
    }

    /** A word that is given another's lemma stands for that one from then on. */
    void finishPart(ValueOrigins outer, MatchedWord word, Clip clip) {
        if (on) {
            Origin lemmas = finish(outer).lemmas();
            if (!lemmas.isNone() && isLemma(clip.part()) && clip.side() == Side.TARGET && !word.isChunk()) {
                word.setLemmaOrigin(lemmas);
            }
        }
    }

    void finishWord(ValueOrigins outer, String form) {
        if (on) {
            current = form.isEmpty() ? outer : outer.plus(ValueOrigins.ofUnit(originOf(current)));
        }
    }

    /** Ends a piece of a chunk. If literals made words that were not noted as such, all its words share an origin. */
    void finishPiece(ValueOrigins before, CharSequence draft, int from) {
        if (on) {
            int words = countWords(draft, from);
            boolean known = words == current.units().size();
            current = before.plus(known ? current : current.withUnits(Collections.nCopies(words, originOf(current))));
        }
    }

    void finishChunk(ValueOrigins outer) {
        if (on) {
            Origin chunk = current.units().isEmpty() ? originOf(current) : Origin.ofChunk(current.units());
            current = outer.plus(ValueOrigins.ofUnit(chunk));
        }
    }

    /** The origin of one word made of all this. */
    Origin originOf(ValueOrigins sources) {
        Origin origin = sources.lemmas();
        for (Origin unit : sources.units()) {
            origin = origin.with(unit);
        }
        origin = origin.isNone() ? sources.others() : origin;
        return new Origin((origin.isNone() ? match : origin).words(), List.of());
    }

    private static boolean isLemma(ClipPart part) {
        return part == BuiltInPart.LEMMA || part == BuiltInPart.LEMMA_HEAD || part == BuiltInPart.WHOLE;
    }

    private static int countWords(CharSequence text, int from) {
        int words = 0;
        for (int i = from; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            words += text.charAt(i) == '$' ? 1 : 0;
        }
        return words;
    }
}
