package org.pairwright.engine.dictionary;

import java.util.Arrays;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;

/**
 * Post-generation and transliteration, which rewrite running text: what they know about it. A {@link
 * PostGenerationRun} cuts the text into words, and a {@link Rewriter} changes them.
 */
final class PostGeneration implements Stage {
    private static final byte UNSEEN = 0;
    private static final byte INERT = 1;
    private static final byte ACTIVE = 2;

    private final Dictionary dictionary;
    private final SymbolTable symbols;
    private final boolean dropsMarks;
    private final ApertiumRelease release;
    private final ReadingPrinter printer;
    private final PrefixTree prefixes;
    /** For the characters of the common alphabets. Threads may race to fill it, as they find the same. */
    private final byte[] kinds = new byte[0x800];

    PostGeneration(Dictionary dictionary, LookupOptions options) {
        this.dictionary = dictionary;
        // Apertium 3.9 gives every dictionary this tag, so that there is always a first.
        symbols = dictionary.symbols().tagCount() == 0 && options.release().isAtLeast(ApertiumRelease.V3_9)
                ? dictionary.symbols().with("<ANY_CHAR>")
                : dictionary.symbols();
        release = options.release();
        dropsMarks = options.mode() == LookupMode.POST_GENERATION;
        LookupOptions.Weights weights = options.weights();
        printer = new ReadingPrinter(
                dictionary.symbols(), new LookupOptions.Weights(weights.shown(), 1, weights.mostClasses()));
        CaseMatching matching = CaseMatching.COPYING.unless(options.caseSensitive());
        prefixes = new PrefixTree(Walk.start(dictionary), (walk, symbol) -> walk.read(symbol, matching));
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new PostGenerationRun(this, new MixedOutput(next));
    }

    SymbolTable symbols() {
        return symbols;
    }

    ApertiumRelease release() {
        return release;
    }

    boolean dropsMarks() {
        return dropsMarks;
    }

    PrefixTree prefixes() {
        return prefixes;
    }

    /** Whether no entry can begin in the text and nothing in it has a meaning in the stream. */
    boolean isInert(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < kinds.length && kinds[c] == UNSEEN) {
                kinds[c] = isInert(c) ? INERT : ACTIVE;
            }
            if (c < kinds.length ? kinds[c] == ACTIVE : !isInert(c)) {
                return false;
            }
        }
        return true;
    }

    private boolean isInert(char c) {
        return c != Rewriter.MARK
                && !Escapes.isReserved(c)
                && !Character.isSurrogate(c)
                && !prefixes.after(prefixes.root(), c).isAlive();
    }

    /** What the best entry writes for the symbols that it matched, as stream text. */
    String replacement(Walk walk, int[] matched) {
        int[] letters =
                Arrays.stream(matched).filter(dictionary::isWordPart).limit(2).toArray();
        boolean first = letters.length > 0 && LetterCase.isCapital(letters[0]);
        boolean all = first && letters.length > 1 && LetterCase.isCapital(letters[1]);
        return printer.readings(walk, new Capitals(first, all)).get(0);
    }
}
