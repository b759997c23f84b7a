package org.pairwright.engine.transfer;

import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;

/** One run of a transfer stage. It sorts the stream into words and the blanks before them, for the matcher. */
final class TransferRun implements TokenSink {
    private final Level level;
    private final TransferStage.Options options;
    private final Memo<Entry> entries;
    private final boolean checksSlashes;
    private final Execution execution;
    private final RuleMatcher matcher;

    /** The text since the last word that is not yet written. Its first piece is kept as it came. */
    private String held = "";

    private final StringBuilder moreHeld = new StringBuilder(0);

    TransferRun(
            TransferRules rules, TransferStage.Options options, Memo<Entry> entries, TokenSink next, TraceSink trace) {
        level = rules.level();
        this.options = options;
        this.entries = entries;
        checksSlashes = trace.isOn() && level == Level.TRANSFER && isTranslated();
        execution = new Execution(rules, next, trace);
        matcher = new RuleMatcher(rules, execution, trace);
    }

    @Override
    public void text(String text, Origin origin) {
        if (matcher.isIdle() && held.isEmpty() && !(level == Level.TRANSFER && text.endsWith("]]"))) {
            execution.output().blank(text);
        } else {
            hold(text);
        }
    }

    @Override
    public void word(String form, Origin origin) {
        String blank = release();
        int bound = level == Level.TRANSFER ? BoundBlanks.startIn(blank) : blank.length();
        String boundBlank = blank.substring(bound);
        if (checksSlashes) {
            execution.quirks().checkTranslated(form);
        }
        execution.provenance().noteInput(origin);
        matcher.add(
                boundBlank.isEmpty() || isTranslated()
                        ? new Occurrence(entries.get(form), blank.substring(0, bound), boundBlank, origin)
                        : new Occurrence(entries.get(boundBlank + "^" + form), blank.substring(0, bound), "", origin));
    }

    @Override
    public void flush() {
        if (options.nullFlush()) {
            matcher.finish(release());
            execution.resetVariables();
            execution.output().flush();
        } else {
            execution.output().expectNul();
            hold("\0");
        }
    }

    /** With null flush, the native programs end their output with a NUL whether or not their input did. */
    @Override
    public void end() {
        matcher.finish(release());
        if (options.nullFlush()) {
            execution.output().flush();
        }
        execution.output().end();
    }

    private boolean isTranslated() {
        return options.input() instanceof TransferStage.Input.Translated;
    }

    private void hold(String text) {
        if (held.isEmpty()) {
            held = text;
        } else {
            moreHeld.append(text);
        }
    }

    private String release() {
        String text = moreHeld.isEmpty() ? held : held + moreHeld;
        held = "";
        moreHeld.setLength(0);
        return text;
    }
}
