package org.pairwright.engine.transfer;

import java.util.Collections;
import java.util.Iterator;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Relay;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenSink;

/** Passes on what rules write. Whole words go straight through; other text is parsed, as the next program would. */
final class Output {
    private final TokenSink next;
    private final boolean chunks;
    private final Provenance provenance;
    private final Quirks quirks;
    private final StreamParser parser;
    /** For the words in the text that is being parsed. */
    private Iterator<Origin> origins = Collections.emptyIterator();

    private boolean cutsAtNul;

    Output(TokenSink next, boolean chunks, Provenance provenance, Quirks quirks) {
        this.next = next;
        this.chunks = chunks;
        this.provenance = provenance;
        this.quirks = quirks;
        parser = new StreamParser(new OriginRelay(next), chunks);
    }

    /** Without null flush, a NUL is part of a blank, and Apertium writes no piece of output past one. */
    void expectNul() {
        cutsAtNul = true;
    }

    /** Writes text that is known to hold no word. */
    void blank(String text) {
        if (text.isEmpty()) {
            return;
        }
        quirks.noteOutput(text);
        if (parser.isBetweenTokens() && !cutsAtNul) {
            next.text(text, Origin.NONE);
        } else {
            parse(text, Origin.NONE);
        }
    }

    void word(String form, Origin origin) {
        quirks.noteOutput(form);
        if (parser.isBetweenTokens() && !cutsAtNul && isOneToken(form)) {
            next.word(form, origin);
        } else {
            parse("^" + form + "$", origin);
        }
    }

    /** Writes any text, such as a variable that holds several words. */
    void write(String text, Sources sources) {
        if (!text.isEmpty()) {
            quirks.noteOutput(text);
            origins = sources.units().iterator();
            parse(text, provenance.isOn() ? provenance.originOf(sources) : Origin.NONE);
            origins = Collections.emptyIterator();
        }
    }

    void flush() {
        parser.feed("\0");
    }

    void end() {
        parser.end();
    }

    private void parse(String text, Origin origin) {
        int nul = text.indexOf('\0');
        parser.feed(nul < 0 ? text : text.substring(0, nul), origin);
    }

    /** May say no when in doubt. */
    private boolean isOneToken(String form) {
        if (form.indexOf('\\') >= 0) {
            return false;
        }
        int brace = chunks ? form.indexOf('{') : -1;
        int dollar = form.indexOf('$');
        if (brace < 0) {
            return dollar < 0;
        }
        return (dollar < 0 || dollar > brace) && form.indexOf('}', brace) == form.length() - 1;
    }

    private final class OriginRelay extends Relay {
        OriginRelay(TokenSink next) {
            super(next);
        }

        @Override
        public void word(String form, Origin origin) {
            super.word(form, origins.hasNext() ? origins.next() : origin);
        }
    }
}
