package org.pairwright.corpus.phrase.text;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pairwright.source.BinaryFormat;

/**
 * What a language writes between two tokens: a space, nothing, or a no-break space. A gap is known by the punctuation
 * on either side of it, and where the corpus has not shown that gap, common usage decides.
 */
final class Spacing {
    private static final List<String> GAPS = List.of(" ", "", "\u00A0", "\u202F");
    /** Marks that open at one time and close the next. */
    private static final Set<String> TWINS = Set.of("\"", "'", "-", "–", "—");

    private static final String CLOSING = "closing";
    private static final String WORD = "word";
    private static final String NUMBER = "number";
    private static final String ELIDED = "word'";
    private static final String CLITIC = "'word";
    private static final String LETTER = "letter";

    /** A language has this gap if, and only if, it is cut into letters. */
    private static final String BETWEEN_LETTERS = LETTER + " " + LETTER;

    private static final int LEAST_SEEN = 2;

    /** By the kinds of the two tokens, with a space between them. */
    private final Map<String, String> gaps;

    private Spacing(Map<String, String> gaps) {
        this.gaps = gaps;
    }

    static Spacing read(BinaryFormat.In in) {
        Map<String, String> gaps = new TreeMap<>();
        List<String> kinds = in.strings();
        List<String> written = in.strings();
        for (int i = 0; i < kinds.size(); i++) {
            gaps.put(kinds.get(i), written.get(i));
        }
        return new Spacing(gaps);
    }

    void write(BinaryFormat.Out out) {
        out.strings(List.copyOf(gaps.keySet()));
        out.strings(List.copyOf(gaps.values()));
    }

    boolean isByLetter() {
        return gaps.containsKey(BETWEEN_LETTERS);
    }

    /** Each token with what stands before it. */
    List<String> spaced(List<String> tokens) {
        List<String> kinds = kinds(tokens, isByLetter());
        List<String> pieces = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            pieces.add(i == 0 ? tokens.get(0) : gap(kinds.get(i - 1), kinds.get(i)) + tokens.get(i));
        }
        return pieces;
    }

    private String gap(String left, String right) {
        if (isPlain(left) && isPlain(right)) {
            return " ";
        }
        String seen = gaps.get(left + " " + right);
        if (seen != null) {
            return seen;
        }
        if (isByLetter()) {
            return "";
        }
        String after = isPlain(left) ? " " : gaps.getOrDefault(left + " " + WORD, opens(left) ? "" : " ");
        String before = isPlain(right) ? " " : gaps.getOrDefault(WORD + " " + right, closes(right) ? "" : " ");
        return after.equals(" ") ? before : after;
    }

    private static boolean opens(String kind) {
        return kind.equals(ELIDED) || (kind.length() == 1 && "([{¿¡«“‘„\"'/$£#".contains(kind));
    }

    private static boolean closes(String kind) {
        return kind.equals(CLITIC)
                || kind.equals(CLOSING + "\"")
                || kind.equals(CLOSING + "'")
                || (!kind.isEmpty() && ".,;:!?)]}»”’…%/،؛؟।。".indexOf(kind.charAt(0)) >= 0);
    }

    private static boolean isPlain(String kind) {
        return kind.equals(WORD) || kind.equals(NUMBER);
    }

    private static List<String> kinds(List<String> tokens, boolean byLetter) {
        List<String> kinds = new ArrayList<>(tokens.size());
        Set<String> open = new HashSet<>();
        int lastQuote = tokens.lastIndexOf("'");
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            // A last apostrophe that closes nothing ends a word, as in "the States' duty".
            boolean closing = TWINS.contains(token) && (!open.add(token) || (i == lastQuote && i > 0));
            if (closing) {
                open.remove(token);
            }
            kinds.add(closing ? CLOSING + token : byLetter && UnspacedScripts.isLetter(token) ? LETTER : kind(token));
        }
        return kinds;
    }

    private static String kind(String token) {
        if (token.isEmpty()) {
            return WORD;
        }
        int first = token.codePointAt(0);
        if (Tokens.isWordPart(first)) {
            return token.endsWith("'") ? ELIDED : Character.isDigit(first) ? NUMBER : WORD;
        }
        if (!Tokens.isWordPart(token.codePointBefore(token.length()))) {
            return token;
        }
        return first == '\'' ? CLITIC : WORD;
    }

    /** Counts gaps, a line at a time. */
    static final class Learner {
        private final Map<String, Object2IntOpenHashMap<String>> seen = new HashMap<>();

        private final boolean byLetter;

        Learner(boolean byLetter) {
            this.byLetter = byLetter;
        }

        /** The tokens are the line's, and the words are they with plain apostrophes. */
        void read(String line, List<String> tokens, List<String> words) {
            List<String> kinds = kinds(words, byLetter);
            int end = 0;
            for (int i = 0; i < tokens.size(); i++) {
                int start = line.indexOf(tokens.get(i), end);
                if (i > 0 && !(isPlain(kinds.get(i - 1)) && isPlain(kinds.get(i)))) {
                    String gap = line.substring(end, start);
                    seen.computeIfAbsent(kinds.get(i - 1) + " " + kinds.get(i), unused -> new Object2IntOpenHashMap<>())
                            .addTo(GAPS.contains(gap) ? gap : " ", 1);
                }
                end = start + tokens.get(i).length();
            }
        }

        Spacing learnt() {
            Map<String, String> gaps = new TreeMap<>();
            seen.forEach((kinds, counts) -> {
                String commonest = " ";
                for (String gap : GAPS) {
                    commonest = counts.getInt(gap) > counts.getInt(commonest) ? gap : commonest;
                }
                if (counts.getInt(commonest) >= LEAST_SEEN) {
                    gaps.put(kinds, commonest);
                }
            });
            if (byLetter) {
                gaps.put(BETWEEN_LETTERS, "");
            }
            return new Spacing(gaps);
        }
    }
}
