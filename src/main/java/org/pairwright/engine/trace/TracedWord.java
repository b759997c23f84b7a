package org.pairwright.engine.trace;

import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;

/** A word that a test, a link or a tree is about, as stream text. */
public record TracedWord(String form, Origin origin) {
    public static TracedWord of(Token word) {
        return new TracedWord(word.text(), word.origin());
    }

    /** Its surface form or, failing that, its lemma. */
    public String name() {
        return LexicalUnit.parse(form, origin).head().lemma();
    }

    public static String quoted(List<TracedWord> words) {
        return words.stream().map(word -> "\"" + word.name() + "\"").collect(Collectors.joining(", "));
    }

    public static Origin originOf(List<TracedWord> words) {
        return words.stream().map(TracedWord::origin).reduce(Origin.NONE, Origin::with);
    }
}
