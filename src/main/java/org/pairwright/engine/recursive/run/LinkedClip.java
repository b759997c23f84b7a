package org.pairwright.engine.recursive.run;

import org.pairwright.engine.transfer.form.Attribute;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.engine.transfer.form.ClipPart;

/** A part of a word that rules read, and its place among the answers that a {@link PooledText} remembers. */
record LinkedClip(String name, ClipPart part, int index, Scope scope) {
    /** Where in a form the part can lie. */
    enum Scope {
        ENDING,
        LEMMA,
        EITHER,
        WHOLE
    }

    static LinkedClip of(String name, ClipPart part, int index) {
        Scope scope = Scope.WHOLE;
        if (part instanceof Attribute || part == BuiltInPart.TAGS) {
            scope = Scope.ENDING;
        } else if (part == BuiltInPart.LEMMA || part == BuiltInPart.LEMMA_HEAD) {
            scope = Scope.LEMMA;
        } else if (part == BuiltInPart.LEMMA_QUEUE) {
            scope = Scope.EITHER;
        }
        return new LinkedClip(name, part, index, scope);
    }

    /** Whether a word's formatting goes where this part goes. */
    boolean isLemma() {
        return scope == Scope.LEMMA || part == BuiltInPart.WHOLE;
    }
}
