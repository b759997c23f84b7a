package org.pairwright.learn.selection;

import org.pairwright.learn.selection.Word.Headword;

/**
 * That a word takes a translation in some context.
 *
 * @param weight in the method's own scale, in which the weights of a word's matching rules add up
 * @param right how often the corpus has this translation in this context
 * @param seen how often it has the context
 */
record LearntRule(Headword word, Context context, String translation, double weight, double right, double seen) {
    LearntRule withWeight(double other) {
        return new LearntRule(word, context, translation, other, right, seen);
    }

    /** Gives, say, {@code 12 of 13}. */
    String evidence() {
        return Math.round(right) + " of " + Math.round(seen);
    }
}
