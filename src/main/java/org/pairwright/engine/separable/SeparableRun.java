package org.pairwright.engine.separable;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.HeldText;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.InputException;

/** One run of the stage: at each word it takes the longest match, and otherwise passes the word on. */
final class SeparableRun implements TokenSink {
    /** With {@code -r}, how often entries may rewrite without reading on. Native goes on for ever. */
    private static final int MOST_REPEATS = 1000;

    private final SeparableStage stage;
    private final MixedOutput out;
    private final @Nullable SeparableTrace trace;
    private final HeldText blank = new HeldText();
    private final List<QueuedWord> queue = new ArrayList<>();
    /** What the word-bound blank that was just read holds. */
    private @Nullable String bound;

    /** A word that is empty so far, and is dropped with its word-bound blank if nothing at all follows it. */
    private @Nullable QueuedWord empty;

    private int words;
    private int repeats;
    /** The search from the front of the queue: how many words it has read, where they led, and its longest match. */
    private int read;

    private EntryRecognizer.State state;
    private int longest;

    SeparableRun(SeparableStage stage, TokenSink next, TraceSink sink) {
        this.stage = stage;
        out = new MixedOutput(next);
        trace = sink.isOn() ? new SeparableTrace(stage, sink) : null;
        state = stage.recognizer.start;
    }

    @Override
    public void text(String text, Origin origin) {
        int start = 0;
        for (int open = Blanks.boundStart(text, 0); open >= 0; open = Blanks.boundStart(text, start)) {
            int end = Blanks.boundEnd(text, open);
            if (end < 0) {
                break;
            }
            addBlank(text.substring(start, open));
            settleEmpty();
            bound = text.substring(open + 2, end - 2);
            start = end;
        }
        addBlank(text.substring(start));
    }

    @Override
    public void word(String form, Origin origin) {
        if (empty != null) {
            settleEmpty();
        }
        if (trace != null) {
            trace.inputWord(origin);
        }
        if (queue.isEmpty()
                && bound == null
                && !form.isEmpty()
                && stage.word(form).alone().isDead()) {
            out.blank(blank.take());
            out.word(form, origin);
        } else if (form.isEmpty()) {
            empty = take(form, origin);
        } else {
            add(take(form, origin));
        }
        words++;
    }

    @Override
    public void flush() {
        finish();
        out.flush();
    }

    @Override
    public void end() {
        finish();
        out.end();
    }

    private void addBlank(String text) {
        if (!text.isEmpty()) {
            settleEmpty();
            blank.add(text);
        }
    }

    /** Native writes an empty word after a word-bound blank that has none. */
    private void settleEmpty() {
        QueuedWord word = empty != null ? empty : bound != null ? take("", Origin.NONE) : null;
        empty = null;
        if (word != null) {
            add(word);
        }
    }

    private QueuedWord take(String form, Origin origin) {
        QueuedWord word = new QueuedWord(blank.take(), bound == null ? "" : bound, form, origin, words);
        bound = null;
        return word;
    }

    private void add(QueuedWord word) {
        queue.add(word);
        repeats = 0;
        search(false);
    }

    /** What follows the last word waits as an empty word, of which only the blank is written. */
    private void finish() {
        if (empty != null || bound != null || !blank.isEmpty()) {
            queue.add(empty != null ? empty : take("", Origin.NONE));
        }
        empty = null;
        search(true);
        out.blank(blank.take());
    }

    private void search(boolean isLast) {
        while (!queue.isEmpty()) {
            boolean isOver = false;
            while (!isOver && read < queue.size()) {
                String form = queue.get(read++).form();
                SeparableStage.KnownWord word = stage.word(form);
                state = read == 1 ? word.alone() : stage.recognizer.after(state, word.symbols());
                isOver = form.isEmpty() || state.isDead();
                longest = !isOver && state.isFinal() ? read : longest;
            }
            if (!isOver && !isLast) {
                return;
            }
            if (isLast && queue.size() == 1 && queue.get(0).form().isEmpty()) {
                out.blank(queue.remove(0).blank());
            } else if (longest == 0) {
                print(queue.remove(0));
            } else {
                replace(longest);
            }
            read = 0;
            longest = 0;
        }
    }

    private void replace(int length) {
        List<QueuedWord> matched = queue.subList(0, length);
        SeparableStage.Match match = stage.match(matched);
        List<Origin> origins = match.origins(matched);
        Replacement.Result result = match.replacement().apply(queue, length, origins, stage.options);
        List<QueuedWord> replaced = List.copyOf(matched);
        matched.clear();
        if (stage.options.repeats()) {
            readAgain(result);
        } else {
            if (trace != null) {
                trace.beforeWriting(match, length);
            }
            result.words().forEach(this::print);
            out.blank(result.trailingBlank());
        }
        if (trace != null) {
            trace.replaced(match, replaced, result.words());
        }
    }

    private void readAgain(Replacement.Result result) {
        if (++repeats > MOST_REPEATS) {
            throw new InputException(
                    "With -r, the separable entries rewrite their own output for ever, at \""
                            + (result.words().isEmpty()
                                    ? ""
                                    : result.words().get(0).form()) + "\".",
                    "Change the entry so that it does not match what it writes.");
        }
        if (queue.isEmpty()) {
            blank.add(result.trailingBlank());
        } else {
            QueuedWord next = queue.get(0);
            queue.set(
                    0,
                    new QueuedWord(
                            result.trailingBlank() + next.blank(),
                            next.bound(),
                            next.form(),
                            next.origin(),
                            next.index()));
        }
        queue.addAll(0, result.words());
    }

    private void print(QueuedWord word) {
        out.blank(word.blank());
        if (!word.bound().isEmpty()) {
            out.print("[[" + word.bound() + "]]", Origin.NONE);
        }
        if (word.form().indexOf('$') < 0) {
            out.word(word.form(), word.origin());
        } else {
            out.print("^" + word.form() + "$", word.origin());
        }
    }
}
