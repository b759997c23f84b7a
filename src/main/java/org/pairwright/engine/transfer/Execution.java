package org.pairwright.engine.transfer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** What rules see and change while they run: their words, the blanks between those, and the variables. */
final class Execution {
    private static final int DEEPEST_CALL = 200;
    private static final int MOST_CALLS = 1_000_000;
    private static final int LONGEST_VALUE = 1 << 24;

    private final TransferRules rules;
    private final String[] variables;
    private final StringBuilder draft = new StringBuilder();
    private final TransferOutput output;
    private final OriginTracker provenance;
    private final BoundBlankMover boundBlanks;
    private final TransferNotices quirks;
    private final @Nullable BranchLog branchLog;

    /** By position. Those of the macro, while one runs. */
    private @Nullable MatchedWord[] words = {};

    private int wordCount;
    private String[] blanks = {};
    private int nextBlank;
    private boolean writing;
    private int depth;
    private int calls;
    private CachedRuleResult.@Nullable Notes notes;

    Execution(TransferRules rules, TokenSink next, TraceSink trace) {
        this.rules = rules;
        variables = rules.initialValues().toArray(new String[0]);
        quirks = new TransferNotices(trace);
        branchLog = trace.wantsTests() ? new BranchLog() : null;
        provenance = new OriginTracker(variables.length);
        output = new TransferOutput(next, rules.level() != Level.POSTCHUNK, provenance, quirks);
        boundBlanks = new BoundBlankMover(this, variables.length);
    }

    /**
     * Runs a rule's action, then writes the blanks that it left, unless they are single spaces.
     *
     * @param given the words by position, which may go on past the match
     * @param between the blanks inside the match
     */
    Statement.Outcome apply(TransferRule rule, @Nullable MatchedWord[] given, int count, String[] between) {
        words = given;
        wordCount = count;
        blanks = between;
        nextBlank = 0;
        calls = 0;
        Statement.Outcome outcome = Statement.runAll(rule.action(), this);
        for (int i = nextBlank; i < blanks.length; i++) {
            if (!blanks[i].equals(" ")) {
                output.blank(blanks[i]);
            }
        }
        return outcome;
    }

    /** Whether a rule's work now depends only on its words and the variables, and goes straight to the next stage. */
    boolean isPlain() {
        return !provenance.isOn() && !boundBlanks.areInVariables() && output.isDirect();
    }

    /** From now on, notes there what rules read, set and write. */
    void takeNotes(CachedRuleResult.@Nullable Notes into) {
        notes = into;
        output.takeNotes(into);
    }

    void call(Statement.Call call) {
        Macro macro = call.macro();
        @Nullable MatchedWord[] outer = words;
        @Nullable MatchedWord[] arguments = new MatchedWord[macro.parameters() + 1];
        arguments[0] = outer[0];
        for (int i = 0; i < call.positions().size(); i++) {
            MatchedWord word = word(call.positions().get(i), call.at());
            if (word == null && level() == Level.POSTCHUNK) {
                return;
            }
            arguments[i + 1] = word;
        }
        if (++depth > DEEPEST_CALL || ++calls > MOST_CALLS) {
            throw new InputException(
                    call.at(),
                    "The calls of macro \"" + macro.name() + "\" do not come to an end.",
                    "Put this call under a test that stops it from calling itself for ever.");
        }
        words = arguments;
        List<Statement> body = macro.body();
        for (int i = 0; i < body.size(); i++) {
            body.get(i).run(this);
        }
        words = outer;
        depth--;
    }

    @Nullable
    MatchedWord word(int position, SourceLocation wantedAt) {
        MatchedWord word = word(position);
        if (word == null) {
            quirks.missingWord(position, wantedAt);
        }
        return word;
    }

    @Nullable
    MatchedWord word(int position) {
        if (position > wordCount && depth == 0 && notes != null) {
            notes.spoil();
        }
        return position >= 0 && position < words.length ? words[position] : null;
    }

    /** How many words the rule matched or, in postchunk, how many its chunk holds. */
    int wordCount() {
        return wordCount;
    }

    /** The count that decides where bound blanks go. Postchunk counts a macro's parameters while in one. */
    int wordsInView() {
        return level() == Level.POSTCHUNK ? words.length - 1 : wordCount;
    }

    @Nullable
    MatchedWord firstWord() {
        return words.length > 1 ? words[1] : null;
    }

    /** Only output uses a blank up. When none is left, a space stands in. */
    String nextBlank() {
        if (nextBlank == blanks.length) {
            return " ";
        }
        return writing ? blanks[nextBlank++] : blanks[nextBlank];
    }

    void setWriting(boolean inOut) {
        writing = inOut;
    }

    String variable(int index) {
        if (notes != null) {
            notes.read(index, variables[index]);
        }
        return variables[index];
    }

    void setVariable(int index, String value, SourceLocation at) {
        variables[index] = bounded(value, at);
        if (notes != null) {
            notes.set(index, value);
        }
    }

    void restoreVariable(int index, String value) {
        variables[index] = value;
    }

    void resetVariables() {
        rules.initialValues().toArray(variables);
        provenance.forgetVariables();
    }

    static String bounded(String value, SourceLocation at) {
        if (value.length() > LONGEST_VALUE) {
            throw new InputException(
                    at, "The value set here keeps growing without end.", "Empty it once it has been written out.");
        }
        return value;
    }

    /** Where values are put together. An inner value works at the end of it, and cuts off what it added. */
    StringBuilder draft() {
        return draft;
    }

    String cutDraft(int from) {
        String text = draft.substring(from);
        draft.setLength(from);
        return text;
    }

    TransferDialect dialect() {
        return rules.dialect();
    }

    Level level() {
        return rules.level();
    }

    TransferOutput output() {
        return output;
    }

    OriginTracker provenance() {
        return provenance;
    }

    BoundBlankMover boundBlanks() {
        return boundBlanks;
    }

    TransferNotices quirks() {
        return quirks;
    }

    /** Null unless the trace wants tests. */
    @Nullable
    BranchLog branchLog() {
        return branchLog;
    }
}
