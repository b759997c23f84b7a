package org.pairwright.engine.transfer;

import java.util.Collections;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenSink;

/** Passes on what rules write. Whole words go straight through; other text is parsed, as the next program would. */
final class TransferOutput {
    private final TokenSink next;
    private final boolean chunks;
    private final OriginTracker provenance;
    private final TransferNotices quirks;
    private final StreamParser parser;
    /** For the words in the text that is being parsed. */
    private Iterator<Origin> origins = Collections.emptyIterator();

    private boolean cutsAtNul;
    /** Whether whole tokens may bypass the parser. */
    private boolean direct = true;

    private CachedRuleResult.@Nullable Notes notes;

    TransferOutput(TokenSink next, boolean chunks, OriginTracker provenance, TransferNotices quirks) {
        this.next = next;
        this.chunks = chunks;
        this.provenance = provenance;
        this.quirks = quirks;
        parser = new StreamParser(new OriginRelay(next), chunks);
    }

    /** Without null flush, a NUL is part of a blank, and Apertium writes no piece of output past one. */
    void expectNul() {
        cutsAtNul = true;
        direct = false;
    }

    boolean isDirect() {
        return direct;
    }

    /** For whole tokens, while it {@link #isDirect}. */
    TokenSink next() {
        return next;
    }

    void takeNotes(CachedRuleResult.@Nullable Notes into) {
        notes = into;
    }

    /** Writes text that is known to hold no word. */
    void blank(String text) {
        if (text.isEmpty()) {
            return;
        }
        quirks.noteOutput(text);
        if (direct) {
            sendText(text, Origin.NONE);
        } else {
            parse(text, Origin.NONE);
        }
    }

    void word(String form, Origin origin) {
        quirks.noteOutput(form);
        if (direct && isOneToken(form, chunks)) {
            sendWord(form, origin);
        } else {
            parse("^" + form + "$", origin);
        }
    }

    /** Writes any text, such as a variable that holds several words. */
    void write(String text, ValueOrigins sources) {
        if (!text.isEmpty()) {
            quirks.noteOutput(text);
            origins = sources.units().iterator();
            parse(text, provenance.isOn() ? provenance.originOf(sources) : Origin.NONE);
            origins = Collections.emptyIterator();
        }
    }

    void flush() {
        feed("\0", Origin.NONE);
    }

    void end() {
        parser.end();
    }

    private void parse(String text, Origin origin) {
        int nul = text.indexOf('\0');
        feed(nul < 0 ? text : text.substring(0, nul), origin);
    }

    private void feed(String text, Origin origin) {
        parser.feed(text, origin);
        direct = parser.isBetweenTokens() && !cutsAtNul;
    }

    private void sendText(String text, Origin origin) {
        if (notes != null) {
            notes.wrote(text, false);
        }
        next.text(text, origin);
    }

    private void sendWord(String form, Origin origin) {
        if (notes != null) {
            notes.wrote(form, true);
        }
        next.word(form, origin);
    }

    /** May say no when in doubt. */
    static boolean isOneToken(String form, boolean chunks) {
        int last = form.length() - 1;
        boolean inChunk = false;
        for (int i = 0; i <= last; i++) {
            char c = form.charAt(i);
            if (c == '\\' || (inChunk ? c == '}' : c == '$')) {
                return c == '}' && i == last;
            }
            inChunk |= c == '{' && chunks;
        }
        return !inChunk;
    }

    private final class OriginRelay extends ForwardingSink {
        OriginRelay(TokenSink next) {
            super(next);
        }

        @Override
        public void word(String form, Origin origin) {
            sendWord(form, origins.hasNext() ? origins.next() : origin);
        }

        @Override
        public void text(String text, Origin origin) {
            sendText(text, origin);
        }
    }
}
