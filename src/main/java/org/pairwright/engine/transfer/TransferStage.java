package org.pairwright.engine.transfer;

import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Stage;
import org.pairwright.engine.trace.TraceSink;

/** Runs rules of any level, as {@code apertium-transfer}, {@code apertium-interchunk} or {@code apertium-postchunk}. */
public final class TransferStage implements Stage {
    /** Where the first level gets each word's translation. The other levels take no notice of it. */
    public sealed interface Input {
        /** {@code -b}: it follows the word, after a slash. */
        Input TRANSLATED = new Translated();
        /** {@code -n}: the word is its own translation. */
        Input MONOLINGUAL = new Monolingual();

        /** See {@link #TRANSLATED}. */
        record Translated() implements Input {}

        /** See {@link #MONOLINGUAL}. */
        record Monolingual() implements Input {}

        /** The old form, which is given a bilingual dictionary. */
        record LookedUp(BilingualLookup dictionary) implements Input {}
    }

    /** With {@code nullFlush} ({@code -z}), a NUL ends the text, and variables start afresh after it. */
    public record Options(Input input, boolean nullFlush) {}

    private final TransferRules rules;
    private final Options options;
    private final Memo<Entry> entries;

    public TransferStage(TransferRules rules, Options options) {
        this.rules = rules;
        this.options = options;
        entries = new Memo<>(new EntryReader(rules, options.input())::read);
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new TransferRun(rules, options, entries, next, trace);
    }

    @Override
    public boolean readsChunks() {
        return rules.level() != Level.TRANSFER;
    }
}
