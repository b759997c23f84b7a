package org.pairwright.engine.recursive.run;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.WordShape;
import org.pairwright.engine.stream.Escapes;

/**
 * A word of the input, taken apart once however often it comes.
 *
 * @param reference its last reading, if it has more than a source and a target
 * @param unknown for an unknown word, the form by which patterns know it
 */
record WordSides(
        WordSide source,
        WordSide target,
        WordSide reference,
        @Nullable WordSide unknown) {
    static WordSides parse(String form, TextPool texts) {
        int first = Escapes.indexOf(form, '/', 0);
        if (first < 0) {
            return new WordSides(texts.form(form), texts.nothing, texts.nothing, null);
        }
        int second = Escapes.indexOf(form, '/', first + 1);
        int last = second;
        for (int next = second; next >= 0; next = Escapes.indexOf(form, '/', next + 1)) {
            last = next;
        }
        String target = form.substring(first + 1, second < 0 ? form.length() : second);
        boolean unknown = form.startsWith("*") && target.startsWith("*");
        return new WordSides(
                texts.form(form.substring(0, first)),
                texts.form(target),
                last < 0 ? texts.nothing : texts.form(form.substring(last + 1)),
                unknown ? texts.form(target.substring(1) + "<" + WordShape.UNKNOWN + ">") : null);
    }
}
