package org.pairwright.engine.transfer;

import org.pairwright.engine.transfer.form.Form;

/**
 * A word or chunk of the input, taken apart once and shared by all its occurrences.
 *
 * @param target for a chunk, its name and tags
 * @param content a chunk's words with their braces; empty for a word
 * @param queueLength how much of the end of each side {@code queue="no"} leaves out
 */
record ParsedWord(String text, Form source, Form target, Form reference, String content, int queueLength) {
    /** One whose source and target are the same. */
    static ParsedWord of(String text, Form form, String content) {
        return new ParsedWord(text, form, form, form, content, 0);
    }
}
