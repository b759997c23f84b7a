package org.pairwright.engine.transfer;

import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.HeldText;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;

/** One run of a transfer stage. It sorts the stream into words and the blanks before them, for the matcher. */
final class TransferRun implements TokenSink {
    private final Level level;
    private final TransferStage.Options options;
    private final Memo<InputWord> entries;
    private final boolean checksSlashes;
    private final Execution execution;
    private final TransferMatcher matcher;

    /** The text since the last word that is not yet written. */
    private final HeldText held = new HeldText();

    TransferRun(
            TransferRules rules,
            TransferStage.Options options,
            Memo<InputWord> entries,
            RuleResultCache results,
            TokenSink next,
            TraceSink trace) {
        level = rules.level();
        this.options = options;
        this.entries = entries;
        checksSlashes = trace.isOn()
                && level == Level.TRANSFER
                && isTranslated()
                && rules.dialect().isOld();
        execution = new Execution(rules, next, trace);
        matcher = new TransferMatcher(rules, results, execution, trace);
    }

    @Override
    public void text(String text, Origin origin) {
        if (level == Level.TRANSFER && !Blanks.isSpace(text) && text.indexOf('$') >= 0) {
            takeBlank(afterStrayDollars(text, origin));
        } else {
            takeBlank(text);
        }
    }

    @Override
    public void word(String form, Origin origin) {
        String blank = held.take();
        int bound = level == Level.TRANSFER ? BoundBlankMover.startIn(blank) : blank.length();
        String boundBlank = bound == blank.length() ? "" : blank.substring(bound);
        if (checksSlashes) {
            execution.quirks().checkTranslated(form);
        }
        execution.provenance().noteInput(origin);
        if (boundBlank.isEmpty()) {
            addWord(form, blank, origin);
        } else if (isTranslated()) {
            matcher.add(entries.get(form), blank.substring(0, bound), boundBlank, origin);
        } else {
            addWord(boundBlank + "^" + form, blank.substring(0, bound), origin);
        }
    }

    @Override
    public void flush() {
        if (options.nullFlush()) {
            matcher.finish(held.take());
            execution.resetVariables();
            execution.output().flush();
        } else {
            execution.output().expectNul();
            held.add("\0");
        }
    }

    /** With null flush, the native programs end their output with a NUL whether or not their input did. */
    @Override
    public void end() {
        matcher.finish(held.take());
        if (options.nullFlush()) {
            execution.output().flush();
        }
        execution.output().end();
    }

    /** At a second caret the word begins anew. What came before it is a blank that no rule reaches across. */
    private void addWord(String form, String blank, Origin origin) {
        InputWord entry = entries.get(form);
        String before = blank;
        while (entry.strayCaret() >= 0) {
            String text = entry.word().text();
            matcher.finish(before + text.substring(0, entry.strayCaret()));
            entry = entries.get(text.substring(entry.strayCaret() + 1));
            before = "";
        }
        matcher.add(entry, before, "", origin);
    }

    /** To apertium-transfer any dollar outside brackets ends a word, though no caret began one. Gives the rest. */
    private String afterStrayDollars(String text, Origin origin) {
        int from = 0;
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i);
            if (c == '$') {
                addWord(held.take() + text.substring(from, i), "", origin);
                from = i + 1;
            }
            i = c == '[' ? InputWordReader.unescaped(text, ']', i) : i + (c == '\\' ? 2 : 1);
        }
        return text.substring(from);
    }

    private void takeBlank(String text) {
        if (matcher.isIdle() && held.isEmpty() && !(level == Level.TRANSFER && BoundBlankMover.mayEnd(text))) {
            execution.output().blank(text);
        } else {
            held.add(text);
        }
    }

    private boolean isTranslated() {
        return options.input() instanceof TransferStage.Input.Translated;
    }
}
