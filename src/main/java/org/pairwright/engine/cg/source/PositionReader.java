package org.pairwright.engine.cg.source;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.source.Syntax.Word;
import org.pairwright.engine.stage.ApertiumRelease;

/** Reads a test's position, such as {@code -1*C}, whose signs may stand in any order. */
final class PositionReader {
    private static final String LETTERS = "CsSN<>W@OoLRXDdITtAw?B";
    private static final Position[] MEANINGS = {
        Position.CAREFUL,
        Position.SIBLING,
        Position.SELF,
        Position.NO_BARRIER,
        Position.SPAN_LEFT,
        Position.SPAN_RIGHT,
        Position.SPAN_BOTH,
        Position.ABSOLUTE,
        Position.NO_PASS_ORIGIN,
        Position.PASS_ORIGIN,
        Position.LEFT_PARENTHESIS,
        Position.RIGHT_PARENTHESIS,
        Position.SET_MARK,
        Position.DELETED,
        Position.DELAYED,
        Position.IGNORED,
        Position.ACTIVE,
        Position.INACTIVE,
        Position.ATTACH_TO,
        Position.WITH,
        Position.UNKNOWN,
        Position.BAG_OF_TAGS
    };
    private static final int FARTHEST = 1_000_000;

    final Set<Position> flags = EnumSet.noneOf(Position.class);
    int offset;
    int subReading;
    int jump;

    @Nullable
    Word relation;

    private final Word word;
    private final CompileMessages findings;
    private boolean negative;
    private boolean hasNumber;

    PositionReader(Word word, CompileMessages findings) {
        this.word = word;
        this.findings = findings;
        String text = word.text();
        int i = 0;
        while (i >= 0 && i < text.length()) {
            i = read(text, i);
        }
        offset = negative ? -offset : offset;
        if (i < 0) {
            findings.error(word, "\"" + text + "\" is not a position.", "Begin the test as in (-1 Noun) or (1* (v)).");
            return;
        }
        if ((flags.contains(Position.CHILD) || flags.contains(Position.SIBLING))
                && (flags.remove(Position.SCAN) || flags.remove(Position.SCAN_ALL))) {
            flags.add(Position.DEEP);
        }
        String clash = flags.isEmpty() && relation == null ? "" : clash();
        if (!clash.isEmpty()) {
            findings.error(
                    word,
                    "The position " + text + " " + clash + ".",
                    "Remove one of them, or split the test with LINK.");
        } else if (text.equalsIgnoreCase("o")) {
            findings.error(word, "The position is the letter " + text + ".", "Did you mean 0?");
        }
    }

    /** Gives the place after the sign, or -1 if there is none. */
    private int read(String text, int at) {
        char c = text.charAt(at);
        if (c >= '0' && c <= '9') {
            hasNumber = true;
            offset = Math.min(FARTHEST, 10 * offset + c - '0');
        } else if (c == '-') {
            negative = true;
        } else if (c == '*') {
            boolean twice = text.startsWith("**", at);
            flags.add(twice ? Position.SCAN_ALL : Position.SCAN);
            return at + (twice ? 2 : 1);
        } else if (c == '/') {
            Integer depth = subReading(text.substring(at + 1));
            subReading = depth == null ? 0 : depth;
            return depth == null ? -1 : text.length();
        } else if (text.startsWith("r:", at)) {
            relation = new Word(word.start() + at + 2, word.end(), text.substring(at + 2));
            return text.length();
        } else if (c == 'j') {
            return jump(text, at + 1);
        } else if (LETTERS.indexOf(c) >= 0) {
            flags.add(MEANINGS[LETTERS.indexOf(c)]);
        } else {
            return readLetter(c) ? at + 1 : -1;
        }
        return at + 1;
    }

    /** Reads {@code *} or a number. */
    static @Nullable Integer subReading(String text) {
        if (text.equals("*")) {
            return ContextCondition.ANY_SUB_READING;
        }
        return text.matches("-?[0-9]{1,4}") ? Integer.valueOf(text) : null;
    }

    private boolean readLetter(char c) {
        switch (c) {
            case 'x' -> flags.add(Position.JUMP);
            case 'p' -> flags.add(flags.contains(Position.PARENT) ? Position.TRANSITIVE : Position.PARENT);
            case 'c' -> flags.add(flags.remove(Position.CHILD) ? Position.TRANSITIVE : Position.CHILD);
            case 'l' -> flags.add(flags.remove(Position.LEFT) ? Position.LEFTMOST : Position.LEFT);
            case 'r' -> flags.add(flags.remove(Position.RIGHT) ? Position.RIGHTMOST : Position.RIGHT);
            case 'f' -> findings.unsupported(word, "tests with optional frequencies (position f) from source");
            default -> {
                return false;
            }
        }
        return true;
    }

    private int jump(String text, int at) {
        findings.needs(ApertiumRelease.V3_9, word, "the position j");
        flags.add(Position.JUMP);
        char place = at < text.length() ? text.charAt(at) : ' ';
        if (place == 'C' && at + 1 < text.length() && text.charAt(at + 1) >= '1' && text.charAt(at + 1) <= '9') {
            jump = text.charAt(at + 1) - '0';
            return at + 2;
        }
        jump = place == 'A'
                ? ContextCondition.TO_ATTACHMENT
                : place == 'T' ? ContextCondition.TO_TARGET : ContextCondition.TO_MARK;
        return "ATM".indexOf(place) < 0 ? -1 : at + 1;
    }

    private String clash() {
        boolean parent = flags.contains(Position.PARENT);
        if (hasNumber && (parent || flags.contains(Position.CHILD) || flags.contains(Position.SIBLING))) {
            return "has both an offset and a dependency";
        }
        if (hasNumber && (flags.contains(Position.LEFT_PARENTHESIS) || flags.contains(Position.RIGHT_PARENTHESIS))) {
            return "has both an offset and a parenthesis";
        }
        if (hasNumber && relation != null) {
            return "has both an offset and a relation";
        }
        if (flags.contains(Position.BAG_OF_TAGS) && !word.text().matches("[B<>W]+")) {
            return "has B with something other than <, > or W";
        }
        if (parent
                && !flags.contains(Position.TRANSITIVE)
                && (flags.contains(Position.LEFTMOST) || flags.contains(Position.RIGHTMOST))) {
            return "asks for the outermost of one parent, where pp gives all ancestors";
        }
        if (flags.contains(Position.PASS_ORIGIN) && flags.contains(Position.NO_PASS_ORIGIN)) {
            return "has both O and o";
        }
        if (flags.contains(Position.LEFT_PARENTHESIS) && flags.contains(Position.RIGHT_PARENTHESIS)) {
            return "has both L and R";
        }
        return flags.contains(Position.UNKNOWN) && word.text().length() > 1 ? "has ? with something else" : "";
    }
}
