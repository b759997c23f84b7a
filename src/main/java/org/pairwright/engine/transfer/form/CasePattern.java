package org.pairwright.engine.transfer.form;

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
    public static String copy(String model, String text) {
        return model.isEmpty() ? text : of(model).apply(text);
    }

    /** The same, but tags stay as they are, and what follows them is never in title case. */
    public static String copyAroundTags(String model, String text) {
        int from = text.indexOf('<');
        int to = from < 0 ? 0 : text.lastIndexOf('>') + 1;
        if (to <= from || from < 0) {
            return copy(model, text);
        }
        CasePattern casing = of(model);
        return casing.apply(text.substring(0, from))
                + text.substring(from, to)
                + (casing == UPPER ? UPPER : LOWER).apply(text.substring(to));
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

    /** Apertium's changes of case end at a NUL, which a blank can hold when there is no null flush. */
    private String apply(String whole) {
        int nul = whole.indexOf('\0');
        String text = nul < 0 ? whole : whole.substring(0, nul);
        return switch (this) {
            case LOWER -> LetterCase.lower(text);
            case TITLE -> TITLES.get(text);
            case UPPER -> LetterCase.upper(text);
        };
    }

    private static long innerCapitals(String text) {
        return text.codePoints().skip(1).filter(LetterCase::isCapital).count();
    }
}
