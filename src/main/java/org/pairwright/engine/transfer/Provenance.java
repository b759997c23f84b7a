package org.pairwright.engine.transfer;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.engine.transfer.form.Part;

/**
 * Follows where output comes from. Whatever evaluates a value brackets it with {@link #begin} and a {@code finish}
 * method, and clips and variables note themselves in between. It does nothing until a word with an origin arrives.
 */
final class Provenance {
    private final int variableCount;
    private boolean on;
    private Sources[] ofVariable = {};
    private Sources current = Sources.NONE;
    private Origin match = Origin.NONE;

    Provenance(int variableCount) {
        this.variableCount = variableCount;
    }

    void noteInput(Origin origin) {
        if (!on && !origin.isNone()) {
            on = true;
            ofVariable = new Sources[variableCount];
            forgetVariables();
        }
    }

    boolean isOn() {
        return on;
    }

    /** A word made of literals alone comes from all that the rule matched. */
    void beginRule(Origin matched) {
        match = matched;
        current = Sources.NONE;
    }

    void forgetVariables() {
        Arrays.fill(ofVariable, Sources.NONE);
    }

    /** Gives what had been gathered, to be handed back to a {@code finish} method. */
    Sources begin() {
        Sources outer = current;
        if (on) {
            current = Sources.NONE;
        }
        return outer;
    }

    /** Gives what was gathered since {@link #begin}. */
    Sources finish(Sources outer) {
        Sources inner = current;
        if (on) {
            current = outer;
        }
        return inner;
    }

    void noteClip(Word word, Clip clip) {
        if (on) {
            boolean content = clip.part() == BuiltInPart.CHUNK_CONTENT || clip.part() == BuiltInPart.WHOLE;
            current = current.plus(
                    content || isLemma(clip.part())
                            ? new Sources(
                                    word.lemmaOrigin(clip.side()),
                                    Origin.NONE,
                                    content ? word.origin().parts() : List.of())
                            : new Sources(Origin.NONE, word.origin(), List.of()));
        }
    }

    void noteVariable(int variable) {
        if (on) {
            current = current.plus(ofVariable[variable]);
        }
    }

    void finishVariable(Sources outer, int variable, boolean appends) {
        if (on) {
            Sources value = finish(outer);
            ofVariable[variable] = appends ? ofVariable[variable].plus(value) : value;
        }
    }

    /** A word that is given another's lemma stands for that one from then on. */
    void finishPart(Sources outer, Word word, Clip clip) {
        if (on) {
            Origin lemmas = finish(outer).lemmas();
            if (!lemmas.isNone() && isLemma(clip.part()) && clip.side() == Side.TARGET && !word.isChunk()) {
                word.setLemmaOrigin(lemmas);
            }
        }
    }

    void finishWord(Sources outer, String form) {
        if (on) {
            current = form.isEmpty() ? outer : outer.plus(Sources.ofUnit(originOf(current)));
        }
    }

    /** Ends a piece of a chunk. If literals made words that were not noted as such, all its words share an origin. */
    void finishPiece(Sources before, CharSequence draft, int from) {
        if (on) {
            int words = countWords(draft, from);
            boolean known = words == current.units().size();
            current = before.plus(known ? current : current.withUnits(Collections.nCopies(words, originOf(current))));
        }
    }

    void finishChunk(Sources outer) {
        if (on) {
            Origin chunk = current.units().isEmpty() ? originOf(current) : Origin.ofChunk(current.units());
            current = outer.plus(Sources.ofUnit(chunk));
        }
    }

    /** The origin of one word made of all this. */
    Origin originOf(Sources sources) {
        Origin origin = sources.lemmas();
        for (Origin unit : sources.units()) {
            origin = origin.with(unit);
        }
        origin = origin.isNone() ? sources.others() : origin;
        return new Origin((origin.isNone() ? match : origin).words(), List.of());
    }

    private static boolean isLemma(Part part) {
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
