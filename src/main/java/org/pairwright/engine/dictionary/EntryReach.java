package org.pairwright.engine.dictionary;

import java.util.BitSet;
import java.util.Set;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Reach;

/** The runs that have a word which begins as some changed entry does. Only letters are compared, in lower case. */
public final class EntryReach implements Reach {
    private final int[][] beginnings;
    /** Analysis decides where words begin, so its output is searched, and an entry can span several. */
    private final boolean inOutput;

    /** The letters of the common alphabets that no beginning has first. */
    private final boolean[] otherInitials = new boolean[0x800];

    private EntryReach(Set<String> beginnings, boolean inOutput) {
        this.beginnings = beginnings.stream()
                .map(letters -> letters.codePoints().toArray())
                .toArray(int[][]::new);
        this.inOutput = inOutput;
        BitSet initials = new BitSet();
        beginnings.forEach(letters -> initials.set(letters.codePointAt(0)));
        for (int c = 0; c < otherInitials.length; c++) {
            otherInitials[c] = Character.isLetter(c) && !initials.get(Character.toLowerCase(c));
        }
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
        for (int i = 0; i < tape.size(); i++) {
            if (tape.isWord(i)) {
                if (mayBegin(tape.text(i)) && beginsAny(tape, i)) {
                    return true;
                }
            } else if (!Blanks.isSpace(tape.text(i)) && tape.text(i).indexOf('^') >= 0) {
                // To lt-proc a stray caret begins a word.
                return true;
            }
        }
        return false;
    }

    /** Most words are told by their first character. */
    private boolean mayBegin(String form) {
        char first = form.isEmpty() ? ' ' : form.charAt(0);
        return first >= otherInitials.length || !otherInitials[first];
    }

    private boolean beginsAny(Tape tape, int first) {
        for (int[] beginning : beginnings) {
            if (begins(tape, first, beginning)) {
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
                if (Character.isLetter(c)) {
                    if (Character.toLowerCase(c) != letters[matched++]) {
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
