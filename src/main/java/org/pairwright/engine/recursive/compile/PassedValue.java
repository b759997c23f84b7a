package org.pairwright.engine.recursive.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.syntax.Lexeme;
import org.pairwright.engine.recursive.syntax.RtxValue;
import org.pairwright.source.TextSpan;

/**
 * A value on its way through assignments and macros, none of whose clips still means a macro's word.
 *
 * @param rewrites the attributes that it is to be rewritten to, one after the other
 * @param macro for a choice, the call of the macro that it is written in
 */
record PassedValue(
        RtxValue value, List<String> rewrites, @Nullable WordCall macro) {
    static PassedValue of(RtxValue value) {
        return new PassedValue(value, List.of(), null);
    }

    static PassedValue literal(String text, TextSpan at) {
        return of(new RtxValue.Literal(text, at));
    }

    /** Position 0 is the rule's chunk. */
    static PassedValue clip(int position, String part, String side, TextSpan at) {
        return of(new RtxValue.Clip(position, null, new Lexeme(Lexeme.Kind.WORD, part, at, true), side, null, at));
    }

    PassedValue rewritten(List<String> more) {
        if (more.isEmpty()) {
            return this;
        }
        List<String> all = new ArrayList<>(rewrites);
        all.addAll(more);
        return new PassedValue(value, all, macro);
    }
}
