package org.pairwright.engine.cg.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Origin;

/** Prints a word as {@code cg-proc} does. */
final class WordPrinter {
    private static final Comparator<CohortReading> ORDER = (a, b) -> a.number == b.number
            ? Integer.compareUnsigned(a.hash, b.hash)
            : Integer.compareUnsigned(a.number, b.number);
    private static final int AS_IT_IS = -1;
    private static final int CAPITALS = -2;

    private final RunnerOptions options;
    private final boolean leftToRight;

    WordPrinter(RunnerOptions options, boolean leftToRight) {
        this.options = options;
        this.leftToRight = leftToRight;
    }

    /** @param dependency the tag that ends every reading once there are dependencies, or else empty */
    void print(WordState word, String dependency, Origin origin, PrintedCohorts out) {
        WordState.Printed printed = dependency.isEmpty() ? word.printed : null;
        if (printed == null) {
            String text = text(word, dependency);
            boolean regular =
                    options.generation() ? word.ofWordform == null || options.noWordform() : isWholeWord(text);
            printed = new WordState.Printed(text, regular && text.indexOf('\0') < 0);
            word.printed = dependency.isEmpty() ? printed : word.printed;
        }
        if (!printed.isRegular()) {
            String text = printed.text().replace("\0", "");
            out.irregular(options.generation() ? text : "^" + text + "$", origin);
        } else if (options.generation()) {
            out.surface(printed.text(), origin);
        } else {
            out.word(printed.text(), origin);
        }
    }

    /** Tags are printed without escapes, so one may end the word early or keep it from ending. */
    private static boolean isWholeWord(String text) {
        return (text.indexOf('\\') < 0 && text.indexOf('$') < 0)
                || Escapes.indexOf(text + "$", '$', 0) == text.length();
    }

    private String text(WordState word, String dependency) {
        StringBuilder text = new StringBuilder(64);
        boolean needsSlash = !options.noWordform();
        if (needsSlash) {
            escape(word.wordform.inner(2), isUntranslated(word), text);
            for (InternedTag tag : word.ofWordform == null ? new InternedTag[0] : word.ofWordform.tags) {
                text.append('<').append(tag.text).append('>');
            }
        }
        for (CohortReading reading : inOrder(word.list)) {
            if (reading.isHidden && options.release() == ApertiumRelease.V3_9) {
                continue;
            }
            text.append(needsSlash ? "/" : "");
            needsSlash = true;

            List<CohortReading> parts = partsOf(reading);
            int casing = options.surfaceCase() ? casing(word.wordform, parts.get(0).baseform) : AS_IT_IS;
            append(word, parts, casing, !options.generation(), dependency, text);
            if (options.firstOnly()) {
                break;
            }
        }
        return text.toString();
    }

    /** With its tags and its own case, whatever the flags. */
    String describe(WordState word, CohortReading reading) {
        StringBuilder text = new StringBuilder();
        append(word, partsOf(reading), AS_IT_IS, true, "", text);
        return text.toString();
    }

    /** Of readings that are alike, the one that comes first among them now is kept. */
    static List<CohortReading> inOrder(CohortReading[] readings) {
        if (readings.length == 1) {
            return List.of(readings[0]);
        }
        List<CohortReading> distinct = new ArrayList<>(readings.length);
        for (CohortReading reading : readings) {
            int i = 0;
            while (i < distinct.size() && distinct.get(i).identity != reading.identity) {
                i++;
            }
            if (i == distinct.size()) {
                distinct.add(reading);
            }
        }
        distinct.sort(ORDER);
        return distinct;
    }

    private List<CohortReading> partsOf(CohortReading reading) {
        if (reading.sub == null) {
            return List.of(reading);
        }
        List<CohortReading> parts = new ArrayList<>();
        for (CohortReading part = reading; part != null; part = part.sub) {
            parts.add(leftToRight ? parts.size() : 0, part);
        }
        return parts;
    }

    private void append(
            WordState word,
            List<CohortReading> parts,
            int casing,
            boolean withTags,
            String dependency,
            StringBuilder text) {
        for (int i = 0; i < parts.size(); i++) {
            CohortReading part = parts.get(i);
            text.append(i > 0 ? "+" : "");
            if (part.isHidden) {
                continue;
            }
            if (part.baseform != null) {
                int start = text.length();
                escape(
                        cased(part.baseform.inner(1), i == 0 || casing == CAPITALS ? casing : AS_IT_IS),
                        isUntranslated(word),
                        text);
                if (!withTags && text.length() > start && text.charAt(start) == '@') {
                    text.setCharAt(start, '#');
                }
            }
            if (withTags) {
                appendTags(part, !dependency.isEmpty(), text);
                text.append(i == 0 ? dependency : "");
            }
        }
    }

    /** A tag such as {@code +word} begins a joined word, which comes after those mappings that the grammar names. */
    private static void appendTags(CohortReading reading, boolean withoutDependency, StringBuilder text) {
        StringBuilder joined = null;
        StringBuilder into = text;
        for (InternedTag tag : reading.tags) {
            char first = tag.text.charAt(0);
            if (first == '+') {
                joined = joined == null ? new StringBuilder() : joined;
                into = joined.append(tag.text);
                continue;
            }
            into = tag.isMapping && tag.isKnown ? text : into;
            boolean isEdge = (first == '<' && tag.text.equals("<<<")) || (first == '>' && tag.text.equals(">>>"));
            if (!tag.isBaseform && !tag.isWordform && !isEdge && !(withoutDependency && InputLinks.isDependency(tag))) {
                into.append('<')
                        .append(tag.text, first == '&' ? Math.min(2, tag.text.length()) : 0, tag.text.length())
                        .append('>');
            }
        }
        if (joined != null) {
            text.append(joined);
        }
    }

    private static boolean isUntranslated(WordState word) {
        return word.wordform.text.startsWith("\"<@");
    }

    private static void escape(String plain, boolean alsoAtSign, StringBuilder text) {
        int start = 0;
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (Escapes.isReserved(c) && (c != '@' || alsoAtSign)) {
                text.append(plain, start, i).append('\\');
                start = i;
            }
        }
        if (start == 0) {
            text.append(plain);
        } else {
            text.append(plain, start, plain.length());
        }
    }

    /** One of the constants, or the place of the letter to raise: the lemma's first small one, if the form has a capital there. */
    private static int casing(InternedTag wordform, @Nullable InternedTag baseform) {
        if (baseform == null) {
            return AS_IT_IS;
        }
        String form = wordform.text;
        int capitals = 0;
        for (int i = 2; i < form.length() - 2 && capitals >= 0; i++) {
            char c = form.charAt(i);
            capitals = !Character.isAlphabetic(c) ? capitals : Character.isUpperCase(c) ? capitals + 1 : -1;
        }
        if (capitals >= 2) {
            return CAPITALS;
        }
        String lemma = baseform.text;
        int first = 0;
        while (first < lemma.length() - 2 && Character.getType(lemma.charAt(first + 1)) != Character.LOWERCASE_LETTER) {
            first++;
        }
        boolean within = first < lemma.length() - 2 && first < form.length() - 4;
        return within && LetterCase.isCapital(form.charAt(first + 2)) ? first : AS_IT_IS;
    }

    private static String cased(String lemma, int casing) {
        if (casing < 0) {
            return casing == CAPITALS ? LetterCase.upper(lemma) : lemma;
        }
        char[] letters = lemma.toCharArray();
        letters[casing] = LetterCase.upper(String.valueOf(letters[casing])).charAt(0);
        return new String(letters);
    }
}
