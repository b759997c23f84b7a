package org.pairwright.engine.transfer;

import java.util.Arrays;
import org.pairwright.engine.stream.Blanks;

/**
 * Moves word-bound blanks. An output word gets those of the lemmas clipped into it, directly or through a variable;
 * in a rule of one word, it gets that word's.
 */
final class BoundBlankMover {
    private static final int NO_VARIABLE = -1;

    private final Execution run;
    private final int variableCount;
    /** Stays empty until a bound blank reaches a variable, which in plain text none does. */
    private String[] ofVariable = {};

    private String ofWord = "";
    private boolean inWord;
    private int assigned = NO_VARIABLE;

    BoundBlankMover(Execution run, int variableCount) {
        this.run = run;
        this.variableCount = variableCount;
    }

    /** Where the word-bound blank at the end of a text begins; the text's length if there is none. */
    static int startIn(String text) {
        int start = mayEnd(text) ? Blanks.boundStart(text, 0) : -1;
        return start < 0 ? text.length() : start;
    }

    /** Whether the text ends as a bound blank does. */
    static boolean mayEnd(String text) {
        return !Blanks.isSpace(text) && text.endsWith("]]");
    }

    boolean areInVariables() {
        return ofVariable.length > 0;
    }

    boolean isInWord() {
        return inWord;
    }

    void setInWord(boolean inWord) {
        this.inWord = inWord;
    }

    /** Those of the word last made. */
    String ofWord() {
        return ofWord;
    }

    void beginWord() {
        inWord = true;
        ofWord = "";
    }

    void endWord(boolean joined) {
        // After an <mlu>, apertium-transfer behaves as if still inside it, so variables take no blanks until an <lu>.
        inWord = joined && run.level() == Level.TRANSFER;
        if (run.wordsInView() == 1) {
            MatchedWord only = run.firstWord();
            ofWord = only == null ? ofWord : only.boundBlank();
        }
    }

    void beginAssignment(int variable, boolean appends) {
        assigned = variable;
        if (!appends && ofVariable.length > 0) {
            ofVariable[variable] = "";
        }
    }

    void endAssignment() {
        assigned = NO_VARIABLE;
    }

    void noteLemma(MatchedWord word) {
        if (word.boundBlank().isEmpty() || run.wordsInView() <= 1) {
            return;
        }
        if (inWord) {
            ofWord = merged(ofWord, word.boundBlank());
        } else if (assigned != NO_VARIABLE) {
            if (ofVariable.length == 0) {
                ofVariable = new String[variableCount];
                Arrays.fill(ofVariable, "");
            }
            ofVariable[assigned] = merged(ofVariable[assigned], word.boundBlank());
        }
    }

    void noteVariable(int variable) {
        if (ofVariable.length > 0 && inWord && run.wordsInView() > 1) {
            ofWord = merged(ofWord, ofVariable[variable]);
        }
    }

    private static String merged(String first, String second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.concat(second);
        }
        return first.substring(0, first.length() - 2) + "; " + second.substring(2);
    }
}
