package org.pairwright.engine.dictionary;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Set;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Initials;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.stream.Unicode;
import org.pairwright.engine.trace.Reach;

/** The runs that have a word which begins as some changed entry does. Only letters are compared, in lower case. */
public final class EntryReach implements Reach {
    /** What may follow some letters. */
    private static final class Branch {
        final Int2ObjectMap<Branch> next = new Int2ObjectOpenHashMap<>(2);
        boolean endsBeginning;
    }

    private final Branch beginnings = new Branch();
    private final Initials initials;
    /** Analysis decides where words begin, so its output is searched, and an entry can span several. */
    private final boolean inOutput;

    private EntryReach(Set<String> beginnings, boolean inOutput) {
        for (String letters : beginnings) {
            Branch branch = this.beginnings;
            for (int letter : letters.codePoints().toArray()) {
                branch = branch.next.computeIfAbsent(letter, none -> new Branch());
            }
            branch.endsBeginning = true;
        }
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
    public boolean includes(Run run) {
        Tape tape = inOutput ? run.output() : run.input();
        if (!initials.mayMeet(tape.initials())) {
            return false;
        }
        for (int i = 0; i < tape.size(); i++) {
            if (tape.isWord(i)) {
                if (begins(tape, i)) {
                    return true;
                }
            } else if (!Blanks.isSpace(tape.text(i)) && tape.text(i).indexOf('^') >= 0) {
                // To lt-proc a stray caret begins a word.
                return true;
            }
        }
        return false;
    }

    private boolean begins(Tape tape, int first) {
        Branch branch = beginnings;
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
                    branch = branch.next.get(Unicode.lower(c));
                    if (branch == null || branch.endsBeginning) {
                        return branch != null;
                    }
                }
                escaped = !escaped && c == '\\';
            }
        }
        // Analysis may have dropped the rest, at the very end of its input.
        return inOutput && !branch.equals(beginnings);
    }
}
