package org.pairwright.engine.recursive.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.stream.Origin;

/** A word, a chunk or a blank. Rules change nodes in place, and as in the native program all who hold one see that. */
final class ParseNode {
    static final ParseNode[] NONE = {};

    /** A joiner stands between two words that are to be written as one. */
    enum Kind {
        WORD,
        BLANK,
        JOINER
    }

    final Kind kind;

    /** The target side, or a blank's text. */
    PooledText lemma;

    PooledText ending;
    WordSide source;
    WordSide reference;

    /** The array is never changed, so nodes share it. */
    ParseNode[] children = NONE;

    /** The number of the output action that writes it, or -1. */
    int output = -1;

    /** Its word-bound blank, with the brackets. */
    @Nullable
    String format;

    /** The rule that made it. */
    @Nullable
    RecursiveRule rule;

    /** The words of the input that it covers. A node that is still being made has none. */
    int from;

    int to;
    Origin origin = Origin.NONE;

    ParseNode(Kind kind, PooledText lemma, PooledText ending, WordSide nothing) {
        this.kind = kind;
        this.lemma = lemma;
        this.ending = ending;
        source = nothing;
        reference = nothing;
    }

    boolean isWord() {
        return kind == Kind.WORD;
    }

    String target() {
        return lemma.value + ending.value;
    }

    void setTarget(WordSide form) {
        lemma = form.lemma();
        ending = form.ending();
    }

    void addChildren(ParseNode[] more) {
        if (children.length == 0) {
            children = more;
        } else if (children.length + more.length > ParseWriter.MOST_NODES) {
            throw ParseWriter.tooMany();
        } else {
            children = Arrays.copyOf(children, children.length + more.length);
            System.arraycopy(more, 0, children, children.length - more.length, more.length);
        }
    }

    /** Makes it stand for the other in traces. */
    void replace(ParseNode other) {
        rule = other.rule;
        from = other.from;
        to = other.to;
        origin = other.origin;
    }

    ParseNode copy() {
        ParseNode copy = new ParseNode(kind, lemma, ending, source);
        copy.reference = reference;
        copy.children = children;
        copy.output = output;
        copy.format = format;
        copy.replace(this);
        return copy;
    }

    /** Makes one word-bound blank of two. */
    static @Nullable String combine(@Nullable String first, @Nullable String second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        } else if (first.length() + second.length() > TextPool.LONGEST) {
            throw new RuleFailure("gives a word over a million characters of formatting", "Check what it repeats.");
        }
        return first.substring(0, first.length() - 2) + "; " + second.substring(2);
    }
}
