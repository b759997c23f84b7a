package org.pairwright.engine.dictionary;

import java.util.BitSet;
import java.util.Set;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Initials;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.stream.Unicode;
import org.pairwright.engine.trace.Reach;

/** The runs that have a word which begins as some changed entry does. Only letters are compared, in lower case. */
public final class EntryReach implements Reach {
    private final int[][] beginnings;
    private final Initials initials;
    /** Analysis decides where words begin, so its output is searched, and an entry can span several. */
    private final boolean inOutput;

    private EntryReach(Set<String> beginnings, boolean inOutput) {
        this.beginnings = beginnings.stream()
                .map(letters -> letters.codePoints().toArray())
                .toArray(int[][]::new);
        initials = Initials.ofWordsBeginning(beginnings);
        this.inOutput = inOutput;
    }

    public static Reach between(Dictionary before, Dictionary after, LookupOptions options) {
        boolean startsAtWords = switch (options.mode()) {
            case ANALYSIS ->
                options.spelling().restored().isEmpty()
                        && options.spelling().ignored().stream().noneMatch(Character::isLetter);
            case BILINGUAL, GENERATION -> true;
            default -> false;
        };
        return !startsAtWords
                ? EVERYWHERE
                : ChangedEntries.between(before, after)
                        .<Reach>map(beginnings -> new EntryReach(beginnings, options.mode() == LookupMode.ANALYSIS))
                        .orElse(EVERYWHERE);
    }

    @Override
    public boolean includes(Tape input, Tape output, BitSet rulesRun) {
        Tape tape = inOutput ? output : input;
        if (!initials.mayMeet(tape.initials())) {
            return false;
        }
        for (int i = 0; i < tape.size(); i++) {
            if (tape.isWord(i)) {
                for (int[] beginning : beginnings) {
                    if (begins(tape, i, beginning)) {
                        return true;
                    }
                }
            } else if (!Blanks.isSpace(tape.text(i)) && tape.text(i).indexOf('^') >= 0) {
                // To lt-proc a stray caret begins a word.
                return true;
            }
        }
        return false;
    }

    private boolean begins(Tape tape, int first, int[] letters) {
        int matched = 0;
        for (int index = first; index < (inOutput ? tape.size() : first + 1); index++) {
            String form = tape.isWord(index) ? tape.text(index) : "";
            boolean escaped = false;
            for (int i = 0; i < form.length(); ) {
                int c = form.codePointAt(i);
                i += Character.charCount(c);
                if (!escaped && c == (inOutput ? '/' : '<')) {
                    break;
                }
                if (!escaped && c == '[') {
                    return true;
                }
                if (Unicode.isLetter(c)) {
                    if (Unicode.lower(c) != letters[matched++]) {
                        return false;
                    }
                    if (matched == letters.length) {
                        return true;
                    }
                }
                escaped = !escaped && c == '\\';
            }
        }
        // Analysis may have dropped the rest, at the very end of its input.
        return inOutput && matched > 0;
    }
}
