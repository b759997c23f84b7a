package org.pairwright.engine.transfer;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.transfer.form.CasePattern;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Tells the trace where Apertium does something that the linguist hardly meant and the output does not explain. */
final class TransferNotices {
    private static final Pattern SLASH_IN_TAG = Pattern.compile("(?<!\\\\)<[^<>]*(?<!\\\\)/[^<>]*>");

    /** What apertium-extract-caps puts on every word. It is meant to go when the word does. */
    private static final Pattern CASE_NOTE = Pattern.compile("\\[\\[c:[aA/]*]]");

    private final TraceSink trace;
    /** What the running rule has written, kept only while it has bound blanks to account for. */
    private @Nullable StringBuilder written;

    TransferNotices(TraceSink trace) {
        this.trace = trace;
    }

    /** Passes the result on. */
    String recased(String text, String result, SourceLocation at) {
        if (trace.isOn() && CasePattern.flattens(text, result)) {
            notice(
                    at,
                    "Copying case turns \"" + text + "\" into \"" + result + "\", which loses its inner capitals.",
                    "If the generator needs them, copy case only when the word is not a name.");
        }
        return result;
    }

    void missingWord(int position, SourceLocation at) {
        if (trace.isOn()) {
            notice(at, "There is no word at position " + position + " here.", "Use a position that the rule has.");
        }
    }

    void checkTranslated(String form) {
        Matcher tag = SLASH_IN_TAG.matcher(form);
        if (tag.find()) {
            notice(
                    null,
                    "Transfer cuts \"" + form + "\" at the slash in " + tag.group()
                            + ", as if a translation began there.",
                    "Rename the tag so that it has no slash.");
        }
    }

    void watchOutput() {
        written = new StringBuilder();
    }

    void noteOutput(String text) {
        if (written != null) {
            written.append(text);
        }
    }

    /** Reports each of the words whose bound blank is not in what was written since {@link #watchOutput}. */
    void checkBoundBlanks(List<MatchedWord> words, @Nullable SourceLocation at) {
        String output = String.valueOf(written);
        written = null;
        for (MatchedWord word : words) {
            String blank = word.boundBlank();
            if (!blank.isEmpty()
                    && !CASE_NOTE.matcher(blank).matches()
                    && !isAmong(blank.substring(2, blank.length() - 2), output)) {
                notice(
                        at,
                        "The formatting " + blank + " of \"" + word.text() + "\" is not written with any word here.",
                        "Formatting follows the lemma: clip the word's lemma into an output word to keep it.");
            }
        }
    }

    private static boolean isAmong(String formatting, String output) {
        return Stream.of("[[", "; ")
                .anyMatch(before ->
                        output.contains(before + formatting + "]]") || output.contains(before + formatting + "; "));
    }

    private void notice(@Nullable SourceLocation at, String problem, String remedy) {
        trace.accept(new TraceEvent.Notice(Diagnostic.warning(at, problem, remedy)));
    }
}
