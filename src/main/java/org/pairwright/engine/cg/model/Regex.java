package org.pairwright.engine.cg.model;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.LetterCase;

/**
 * A regular expression in ICU's syntax, which is looked for anywhere in a text. Most are a literal beginning or ending
 * beside {@code .*}: those are not compiled until a text has that beginning and ending.
 */
public final class Regex {
    /** Of characters looked at in one search, which takes some 50 ms. */
    private static final int MOST_STEPS = 5_000_000;

    private static final String SPECIAL = "\\[](){}.*+?|^$";

    private final String source;
    private final boolean ignoresCase;
    private final String beginning;
    private final String ending;
    /** Whether nothing but {@code .*} lies between the two. */
    private final boolean hasOnlyEnds;

    private final String[] endings;
    /** See {@link #mayGoOnAs}: 1 for yes, -1 for no and 0 until that is known. */
    private final byte @Nullable [] byNextLetter;

    /** Threads may race to make it, as they make the same. */
    private @Nullable Pattern pattern;

    private @Nullable Verdict verdict;

    private record Verdict(boolean isTranslatable, Optional<String> mistake) {}

    /** The search does not end in reasonable time. */
    public static final class TooSlowException extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooSlowException(String source) {
            super(source);
        }
    }

    public Regex(String source, boolean ignoresCase) {
        this.source = source;
        this.ignoresCase = ignoresCase;
        boolean anchored = source.startsWith("^") && source.endsWith("$") && isOneBranch(source);
        beginning = anchored ? folded(literalAtStart()) : "";
        ending = anchored ? folded(literalAtEnd()) : "";
        endings = alternativeEndings();
        byNextLetter = anchored && !source.startsWith(".", beginning.length() + 1) ? new byte[256] : null;
        hasOnlyEnds = anchored && folded(source).equals("^" + beginning + ".*" + ending + "$");
    }

    public String source() {
        return source;
    }

    public boolean ignoresCase() {
        return ignoresCase;
    }

    public boolean mayCapture() {
        return source.indexOf('(') >= 0;
    }

    /** What is wrong with the expression, if anything. */
    public Optional<String> mistake() {
        return verdict().mistake;
    }

    /** Whether we can search with it as ICU would. */
    public boolean isUsable() {
        return verdict().isTranslatable && mistake().isEmpty();
    }

    private Verdict verdict() {
        Verdict known = verdict;
        if (known == null) {
            boolean sure = isSurelyValid();
            try {
                boolean translatable = sure || IcuSyntax.isTranslatable(source);
                if (translatable && !sure) {
                    pattern();
                }
                known = new Verdict(translatable, Optional.empty());
            } catch (PatternSyntaxException e) {
                known = new Verdict(true, Optional.of(e.getDescription()));
            }
            verdict = known;
        }
        return known;
    }

    /** A quick test that rules out most texts. It takes the text as it is, and {@link #fold folded}. */
    public boolean mayOccurIn(String text, String foldedText) {
        String subject = ignoresCase ? foldedText : text;
        return subject.startsWith(beginning) && subject.endsWith(ending);
    }

    /** What every text in which it occurs ends in, folded if it ignores case. */
    public String ending() {
        return ending;
    }

    public boolean occursIn(String text, String foldedText) {
        if (!mayOccurIn(text, foldedText)) {
            return false;
        }
        if (hasOnlyEnds && text.length() == foldedText.length()) {
            int end = text.length() - ending.length();
            int i = beginning.length();
            while (i < end && text.charAt(i) >= ' ' && text.charAt(i) != '\u0085' && (text.charAt(i) | 1) != '\u2029') {
                i++;
            }
            return i == end;
        }
        return mayGoOnAs(text) && hasAnEnding(ignoresCase ? foldedText : text) && search(text) != null;
    }

    /** If a search fails on the beginning and one more letter without asking for the next, it fails on all that start so. */
    private boolean mayGoOnAs(String text) {
        int length = beginning.length() + 1;
        byte[] known = byNextLetter;
        if (known == null
                || text.length() < length
                || text.charAt(length - 1) >= known.length
                || !text.startsWith(beginning)) {
            return true;
        }
        char letter = text.charAt(length - 1);
        if (known[letter] == 0) {
            Matcher matcher = pattern().matcher(new Counted(text.substring(0, length)));
            known[letter] = matcher.find() || matcher.hitEnd() ? (byte) 1 : (byte) -1;
        }
        return known[letter] > 0;
    }

    private boolean hasAnEnding(String text) {
        for (String one : endings) {
            if (text.endsWith(one)) {
                return true;
            }
        }
        return endings.length == 0;
    }

    /** The alternatives of a group of literals just before the ending, each with that. */
    private String[] alternativeEndings() {
        int close = source.length() - ending.length() - 2;
        int open = ending.isEmpty() || close < 0 || source.charAt(close) != ')' ? -1 : source.lastIndexOf('(', close);
        for (int i = open + 1; open > 0 && i < close; i++) {
            open = source.charAt(i) != '|' && SPECIAL.indexOf(source.charAt(i)) >= 0 ? -1 : open;
        }
        String[] all = open <= 0 || source.charAt(open - 1) == '\\'
                ? new String[0]
                : folded(source.substring(open + 1, close)).split("\\|", -1);
        for (int i = 0; i < all.length; i++) {
            all[i] = all[i].concat(ending);
        }
        return all;
    }

    /** The groups of the first match, or null if there is none. */
    public String @Nullable [] search(String text) {
        Matcher matcher = pattern().matcher(new Counted(text));
        try {
            if (!matcher.find()) {
                return null;
            }
        } catch (StackOverflowError e) {
            throw new TooSlowException(source);
        }
        String[] groups = new String[matcher.groupCount()];
        for (int i = 0; i < groups.length; i++) {
            groups[i] = matcher.start(i + 1) < 0 ? "" : text.substring(matcher.start(i + 1), matcher.end(i + 1));
        }
        return groups;
    }

    /** Unicode's full case folding, under which "STRASSE" and "Straße" are one. */
    public static String fold(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF || text.charAt(i) == 'ß' || text.charAt(i) == 'µ') {
                return foldByLetter(text);
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }

    private static String foldByLetter(String text) {
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            String letter = Character.toString(text.codePointAt(i));
            folded.append(
                    letter.equals("ı")
                            ? letter
                            : LetterCase.upper(letter.toLowerCase(Locale.ROOT)).toLowerCase(Locale.ROOT));
        }
        return folded.toString();
    }

    private Pattern pattern() {
        Pattern known = pattern;
        if (known == null) {
            int flags = Pattern.UNICODE_CHARACTER_CLASS | (ignoresCase ? Pattern.CASE_INSENSITIVE : 0);
            known = Pattern.compile(IcuSyntax.toJava(source, ignoresCase), flags);
            pattern = known;
        }
        return known;
    }

    private boolean isSurelyValid() {
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            boolean repeatsDot = (c == '*' || c == '+') && i > 0 && source.charAt(i - 1) == '.';
            if (SPECIAL.indexOf(c) >= 0 && c != '.' && c != '^' && c != '$' && !repeatsDot) {
                return false;
            }
        }
        return true;
    }

    private String folded(String text) {
        return ignoresCase ? fold(text) : text;
    }

    private String literalAtStart() {
        int end = 1;
        while (SPECIAL.indexOf(source.charAt(end)) < 0) {
            end++;
        }
        boolean lastIsOptional = "*?{".indexOf(source.charAt(end)) >= 0;
        return source.substring(1, lastIsOptional ? Math.max(1, source.offsetByCodePoints(end, -1)) : end);
    }

    /** Only of a tag that ends in a quote or bracket: {@code $} also matches before a line end. */
    private String literalAtEnd() {
        int start = source.length() - 1;
        while (SPECIAL.indexOf(source.charAt(start - 1)) < 0) {
            start--;
        }
        boolean closed = source.endsWith("\"$") || source.endsWith(">$");
        return closed && source.charAt(start - 1) != '\\' ? source.substring(start, source.length() - 1) : "";
    }

    /** False if there may be an alternative at the top, a change of flags or a quotation. */
    private static boolean isOneBranch(String source) {
        int depth = 0;
        boolean inClass = false;
        for (int i = 0; i < source.length(); i += source.charAt(i) == '\\' ? 2 : 1) {
            char c = source.charAt(i);
            if (inClass && c == '[') {
                return source.indexOf('|') < 0 && !source.contains("(?") && !source.contains("\\Q");
            }
            inClass = c == '[' || (inClass && c != ']');
            depth += inClass ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
            if ((c == '|' && depth <= 0 && !inClass)
                    || source.startsWith("\\Q", i)
                    || (source.startsWith("(?", i) && !source.startsWith("(?:", i))) {
                return false;
            }
        }
        return true;
    }

    private final class Counted implements CharSequence {
        private final String text;
        private int steps;

        Counted(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MOST_STEPS) {
                throw new TooSlowException(source);
            }
            char c = text.charAt(index);
            // To ICU these two end a line too.
            return c == '\u000B' || c == '\f' ? '\u2028' : c;
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
