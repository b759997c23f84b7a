package org.pairwright.engine.transfer.form;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.HeldText;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Memo;

/** The three cases that transfer tells apart, by a text's first and last characters alone. */
public enum CasePattern {
    LOWER("aa"),
    TITLE("Aa"),
    UPPER("AA");

    private static final Memo<String> TITLES = new Memo<>(TitleCase::of);

    private final String label;

    CasePattern(String label) {
        this.label = label;
    }

    public static CasePattern of(String text) {
        if (text.isEmpty() || !LetterCase.isCapital(text.codePointAt(0))) {
            return LOWER;
        }
        boolean single = text.length() == Character.charCount(text.codePointAt(0));
        return !single && LetterCase.isCapital(text.codePointBefore(text.length())) ? UPPER : TITLE;
    }

    /** The text in the model's case. An empty model changes nothing. */
    public static String copy(String model, String text, ApertiumRelease release) {
        return model.isEmpty() ? text : of(model).apply(text, release);
    }

    /** The same, but tags stay as they are, and what follows them is never in title case. */
    public static String copyAroundTags(String model, String text, ApertiumRelease release) {
        int from = text.indexOf('<');
        int to = from < 0 ? 0 : text.lastIndexOf('>') + 1;
        if (to <= from || from < 0) {
            return copy(model, text, release);
        }
        CasePattern casing = of(model);
        return casing.apply(text.substring(0, from), release)
                + text.substring(from, to)
                + (casing == UPPER ? UPPER : LOWER).apply(text.substring(to), release);
    }

    /** Whether a text of mixed case lost a capital other than its first letter, as "McCoy" does in "Mccoy". */
    public static boolean flattens(String text, String result) {
        String lemma = BuiltInPart.LEMMA.in(text);
        return !lemma.equals(LetterCase.upper(lemma))
                && innerCapitals(BuiltInPart.LEMMA.in(result)) < innerCapitals(lemma);
    }

    /** As {@code <case-of>} gives it. */
    public String label() {
        return label;
    }

    /** Apertium 3.8's changes of case end at a NUL, which a blank can hold when there is no null flush. */
    public String apply(String whole, ApertiumRelease release) {
        String text = release == ApertiumRelease.V3_8 ? HeldText.beforeNul(whole) : whole;
        return switch (this) {
            case LOWER -> LetterCase.lower(text);
            // For the ICU of Apertium 3.9, an @ is no longer a letter.
            case TITLE ->
                release == ApertiumRelease.V3_8 || text.indexOf('@') < 0
                        ? TITLES.get(text)
                        : Stream.of(text.split("@", -1)).map(TITLES::get).collect(Collectors.joining("@"));
            case UPPER -> LetterCase.upper(text);
        };
    }

    private static long innerCapitals(String text) {
        return text.codePoints().skip(1).filter(LetterCase::isCapital).count();
    }
}
