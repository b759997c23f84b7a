package org.pairwright.engine.cg.run;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Regex;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Origin;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * One run of a grammar, as one start of {@code cg-proc}. It takes the pieces of a stream and finds the words in them as
 * that does, which differs from other programs only where brackets nest or stay open. It belongs to one thread at a time.
 * Any call may throw an {@link InputException}, after which the run is of no more use.
 */
public final class GrammarRun {
    /** Native's mark for the end of input, at which it stops reading. */
    static final char END_OF_INPUT = '\uFFFF';

    private static final String SET = "[<STREAMCMD:SETVAR:";
    private static final String UNSET = "[<STREAMCMD:REMVAR:";

    private final GrammarRunner runner;
    private final GrammarRunState state;
    private final WindowQueue windows;

    /** The text since the last word, while that is simple. */
    private String blank = "";
    /** The same, when it is being read by the character. */
    private @Nullable StringBuilder longBlank;

    private @Nullable StringBuilder openWord;
    /** 1 within a superblank, and 2 after a second bracket. */
    private int brackets;

    private boolean escaped;
    private boolean begun;
    private boolean ended;

    GrammarRun(GrammarRunner runner, GrammarRunState state, WindowQueue windows) {
        this.runner = runner;
        this.state = state;
        this.windows = windows;
    }

    /** Anything outside a word. */
    public void text(String text, Origin origin) {
        if (Blanks.isSpace(text) && blank.isEmpty() && isBetweenWords() && longBlank == null) {
            blank = text;
        } else if (!text.isEmpty()) {
            scan(!begun && text.charAt(0) == '\uFEFF' ? text.substring(1) : text, origin);
        }
        begun |= !text.isEmpty();
    }

    /** What stands between {@code ^} and {@code $}. */
    public void word(String form, Origin origin) {
        begun = true;
        try {
            WordState word = isBetweenWords() ? state.vocabulary.word(form) : null;
            if (word != null && !word.endsInput) {
                add(word, origin);
            } else {
                scan("^" + form + "$", origin);
            }
        } catch (Regex.TooSlowException e) {
            throw tooSlow(e);
        }
    }

    /** A NUL. All that is held is printed, and the answer is whether the NUL is to be passed on. */
    public boolean flush() {
        if (escaped || ended) {
            scan("\0", Origin.NONE);
            return false;
        }
        finish();
        return true;
    }

    /** Prints all that is held. */
    public void end() {
        if (escaped && openWord == null) {
            scan(String.valueOf(END_OF_INPUT), Origin.NONE);
        }
        finish();
        if (!ended) {
            runner.keep(state.agenda);
        }
        ended = true;
    }

    private boolean isBetweenWords() {
        return brackets == 0 && openWord == null && !escaped && !ended;
    }

    private void finish() {
        begun = true;
        windows.blank(takeBlank());
        openWord = null;
        brackets = 0;
        try {
            windows.finish();
        } catch (Regex.TooSlowException e) {
            throw tooSlow(e);
        }
    }

    private String takeBlank() {
        String text = longBlank == null ? blank : longBlank.toString();
        blank = "";
        longBlank = null;
        return text;
    }

    private void add(WordState word, Origin origin) {
        String text = takeBlank();
        int bound = text.length() < 2 ? -1 : text.indexOf("[[");
        if (bound < 0 || text.startsWith("[[/]]", bound)) {
            windows.blank(text);
            windows.add(word, "", origin);
        } else if (text.endsWith("]]")) {
            windows.blank(text.substring(0, bound));
            windows.add(word, text.substring(bound), origin);
        } else {
            throw refusal("a word-bound blank that does not stand straight before its word");
        }
        blank = word.leftover;
    }

    private void scan(String text, Origin origin) {
        for (int i = 0; i < text.length() && !ended; i++) {
            char c = text.charAt(i);
            if (longBlank == null) {
                longBlank = new StringBuilder(blank);
            }
            StringBuilder word = openWord;
            if (escaped || c == '\\') {
                escaped = !escaped;
                (word == null ? longBlank : word).append(c);
            } else if (c == END_OF_INPUT) {
                ended = true;
            } else if (word != null && c == '$') {
                openWord = null;
                addScanned(word.toString(), origin);
            } else if (word != null) {
                word.append(c);
            } else if (c == '^' && brackets == 0) {
                openWord = new StringBuilder();
            } else if (c == '$' && brackets == 0) {
                throw refusal("a $ that ends no word");
            } else {
                longBlank.append(c);
                if (c == '[') {
                    brackets = Math.min(2, brackets + 1);
                } else if (c == ']' && brackets > 0 && --brackets == 0) {
                    obey(longBlank);
                }
            }
        }
    }

    private void addScanned(String form, Origin origin) {
        try {
            add(state.vocabulary.word(form), origin);
        } catch (Regex.TooSlowException e) {
            throw tooSlow(e);
        }
    }

    /** A command counts only at the very start of a blank, and is read anew at each closing bracket. */
    private void obey(StringBuilder text) {
        if (text.length() < SET.length() + 2 || text.charAt(1) != '<' || text.charAt(text.length() - 2) != '>') {
            return;
        }
        String command = text.substring(0, SET.length());
        boolean sets = command.equals(SET);
        if (!sets && !command.equals(UNSET)) {
            return;
        }
        String list = text.substring(SET.length(), text.length() - 2);
        for (String item : list.split(",", -1)) {
            int sign = sets ? item.indexOf('=') : -1;
            String name = sign < 0 ? item : item.substring(0, sign);
            String value = sign < 0 || sign + 1 == item.length() ? GrammarRunState.NO_VALUE : item.substring(sign + 1);
            windows.command(
                    name.isEmpty() ? GrammarRunState.NO_VALUE : name,
                    sets ? value : null,
                    sign < 0 && item.equals(list));
        }
    }

    private InputException refusal(String what) {
        return new InputException(
                SourceLocation.of(state.plan.grammar.file()),
                "The grammar's input has " + what + ", on which cg-proc stops.",
                "Mend the text, or the stage before this one.");
    }

    private InputException tooSlow(Regex.TooSlowException cause) {
        return new InputException(
                SourceLocation.of(state.plan.grammar.file()),
                "The grammar's regular expression " + cause.getMessage() + " takes too long on a word.",
                "Write it without a repetition inside a repetition.");
    }
}
