package org.pairwright.engine.dictionary;

import static org.pairwright.engine.dictionary.SymbolReader.NO_MORE;

import java.util.Deque;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.dictionary.PrefixTree.Prefix;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.Diagnostic;

/** Cuts a stream of text into words, always taking the longest entry that matches. */
final class AnalysisRun implements TokenSink {
    private final Analysis analysis;
    private final Dictionary dictionary;
    private final PrefixTree prefixes;
    private final TextWindow window;
    private final TokenSink out;
    private final TraceSink trace;

    /** Without null flush, lt-proc reads nothing after the first end. */
    private boolean stopped;
    /** How many symbols at the start of the window begin some entry. */
    private int reach;

    private @Nullable Prefix match;
    private SectionType matchType = SectionType.STANDARD;
    private int matchLength;
    /** Until a space comes, lt-proc still takes this for the length of its match when it has none. */
    private int earlierMatchLength;

    AnalysisRun(Analysis analysis, TextWindow window, TokenSink out, TraceSink trace) {
        this.analysis = analysis;
        this.dictionary = analysis.dictionary();
        this.prefixes = analysis.prefixes();
        this.window = window;
        this.out = out;
        this.trace = trace;
    }

    @Override
    public void text(String text, Origin origin) {
        if (!stopped && window.feed(text)) {
            analyseWindow();
        }
    }

    @Override
    public void word(String form, Origin origin) {
        text("^" + form + "$", origin);
    }

    @Override
    public void flush() {
        window.complete(false);
        analyseWindow();
    }

    @Override
    public void end() {
        window.complete(true);
        analyseWindow();
        out.end();
    }

    private void analyseWindow() {
        while (!stopped && findLongestMatch()) {
            int lastSeen = printToken();
            if (lastSeen == NO_MORE) {
                return;
            }
            earlierMatchLength = matchLength;
            if (lastSeen == TextWindow.END) {
                finishText();
                if (window.isExhausted()) {
                    return;
                }
            }
        }
    }

    /** Tells whether the text so far settles it. */
    private boolean findLongestMatch() {
        match = null;
        matchType = SectionType.STANDARD;
        matchLength = earlierMatchLength;
        Prefix prefix = prefixes.root();
        for (int length = 0; ; length++) {
            int symbol = window.symbol(length);
            if (symbol == NO_MORE) {
                return false;
            }
            SectionType ending = prefix.ending();
            if (ending != null && analysis.endsWord(ending, symbol)) {
                match = prefix;
                matchType = matchType.extendedBy(ending);
                matchLength = length;
            }
            prefix = prefixes.after(prefix, symbol);
            if (!prefix.isAlive()) {
                reach = length;
                return true;
            }
        }
    }

    /** Prints a word or a character, and gives the furthest symbol that it took to settle it. */
    private int printToken() {
        int stop = window.symbol(reach);
        boolean inWord = dictionary.isWordPart(stop);
        if (reach == 0 && (!inWord || Characters.isSpace(stop))) {
            printCharacter(stop);
            return stop;
        }
        if (inWord && mayBeCompoundWithBlank()) {
            int end = endOfWord(reach);
            int following = window.symbol(end);
            if (following == NO_MORE || printCompound(end)) {
                return following;
            }
        }
        String form = matchedForm();
        boolean outgrown = inWord && matchLength > lastBreak();
        if (matchType != SectionType.STANDARD || !(form.isEmpty() || outgrown)) {
            printMatch(form.isEmpty() ? Escapes.escape(window.surface(matchLength)) : form);
            return stop;
        }
        int following = window.symbol(endOfWord(reach));
        if (following != NO_MORE) {
            printUnknown();
        }
        return following;
    }

    private boolean printCompound(int length) {
        String form = analysis.compoundForm(window.surface(length));
        if (!form.isEmpty()) {
            printWord(form, length);
        }
        return !form.isEmpty();
    }

    private String matchedForm() {
        if (match == null) {
            return "";
        }
        String form = match.result();
        return form != null ? form : match.remember(analysis.knownForm(window.surface(matchLength), match.walk()));
    }

    /** Whether the text within reach begins with a left part of a compound that no shorter word rules out. */
    private boolean mayBeCompoundWithBlank() {
        if (!analysis.triesCompounds() || matchLength > lastBreak()) {
            return false;
        }
        Prefix prefix = prefixes.root();
        for (int length = 1; length <= reach; length++) {
            prefix = prefixes.after(prefix, window.symbol(length - 1));
            if (prefix.ending() == SectionType.STANDARD
                    && dictionary.isWordPart(window.symbol(length))
                    && analysis.hasLeftPart(prefix.walk())) {
                return true;
            }
        }
        return false;
    }

    /** The index of the last symbol within reach that the dictionary's alphabet lacks, or 0. */
    private int lastBreak() {
        for (int i = reach - 1; i > 0; i--) {
            int symbol = window.symbol(i);
            if (!dictionary.listsLetter(symbol) || Character.isSupplementaryCodePoint(symbol)) {
                return i;
            }
        }
        return 0;
    }

    /** Where the word ends or, before that, the text so far. */
    private int endOfWord(int from) {
        int end = from;
        while (dictionary.isWordPart(window.symbol(end))) {
            end++;
        }
        return end;
    }

    private void printMatch(String form) {
        if (matchType == SectionType.PREBLANK) {
            out.text(" ");
        }
        printWord(form, matchLength);
        if (matchType == SectionType.POSTBLANK) {
            out.text(" ");
        }
    }

    /** The spaces of a multiword are part of it, and superblanks in their place come out after it. */
    private void printWord(String form, int length) {
        out.word(form, Origin.NONE);
        Deque<String> blanks = window.blanks();
        int displaced = 0;
        for (int i = 1; i < length && !blanks.isEmpty(); i++) {
            if (window.symbol(i) == ' ') {
                if (blanks.element().equals(" ")) {
                    blanks.remove();
                } else {
                    displaced++;
                }
            }
        }
        for (; displaced > 0 && !blanks.isEmpty(); displaced--) {
            out.text(blanks.remove());
        }
        window.drop(length);
    }

    private void printUnknown() {
        int length = endOfWord(0);
        if (length > 0) {
            out.word(analysis.unknownForm(window.surface(length)), Origin.NONE);
        } else {
            // Of a character that begins an entry lt-proc prints one UTF-16 unit, and half a character is U+FFFD.
            char first = window.surface(1).charAt(0);
            out.text(Character.isSurrogate(first) ? "\uFFFD" : Escapes.escape(String.valueOf(first)));
            noticeMark(first);
        }
        window.drop(Math.max(length, 1));
    }

    private void printCharacter(int symbol) {
        if (Characters.isSpace(symbol)) {
            matchLength = 0;
            String blank = window.blanks().poll();
            out.text(blank != null ? blank : Character.toString(symbol));
        } else if (symbol > 0) {
            out.text(Escapes.escape(Character.toString(symbol)));
            noticeMark(symbol);
        }
        window.drop(1);
    }

    /** Once lt-proc has seen the end it stops, even if it had looked ahead past words that it has not printed. */
    private void finishText() {
        if (trace.isOn() && !window.surface(window.size()).isBlank()) {
            notice(
                    "Analysis dropped \"" + window.surface(window.size()).strip() + "\" at the very end of its input.",
                    "End the text with a full stop or a line break.");
        }
        window.drop(window.size());
        while (!window.blanks().isEmpty()) {
            out.text(window.blanks().remove());
        }
        earlierMatchLength = 0;
        if (analysis.flushesOnNul()) {
            out.flush();
        } else {
            stopped = true;
        }
    }

    private void noticeMark(int symbol) {
        if (trace.isOn() && Characters.isCombiningMark(symbol)) {
            notice(
                    String.format(Locale.ROOT, "Analysis cut a word at the combining mark U+%04X.", symbol),
                    "Use composed letters in the text, or add the mark to the dictionary's alphabet.");
        }
    }

    private void notice(String problem, String remedy) {
        trace.accept(new TraceEvent.Notice(Diagnostic.warning(null, problem, remedy)));
    }
}
