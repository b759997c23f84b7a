package org.pairwright.corpus.read;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the encoding of text that is not Unicode. The detector library knows the non-Latin scripts but does not tell
 * the Latin code pages apart, so each candidate is tried, and the one whose letters best fit one language wins.
 */
final class LegacyEncodings {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final String PUNCTUATION = "¿¡«»“”„‘’–—…€£°ºª·§©®\u00A0";

    /** The commoner comes first, and wins a tie. */
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "ISO-8859-2",
            "ISO-8859-15",
            "windows-1254",
            "windows-1257",
            "x-MacRoman",
            "IBM850",
            "ISO-8859-3",
            "windows-1251");

    /** The letters beyond ASCII of a language, or of a few neighbours. */
    private static final List<String> ALPHABETS = List.of(
            "áàâãçéèêíïñóòôõúü",
            "àâçéèêëîïñôœùûü",
            "àèéìòù",
            "äöüßé",
            "åäæöøéóòô",
            "áðéíóúýþæöø",
            "äöõüšž",
            "ąćęłńóśźż",
            "áčďéěíňóřšťúůýž",
            "áäčďéíĺľňóôŕšťúýž",
            "áéíóöőúüű",
            "ăâîşţ",
            "čćđšž",
            "âçğıİîöşü",
            "ąčęėįšųūž",
            "āčēģīķļņšūž",
            "ĉĝĥĵŝŭ",
            "àċġħż",
            "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґўђјљњћџѓѕќ");

    private LegacyEncodings() {}

    static Charset likeliest(byte[] bytes) {
        byte[] sample = sample(bytes);
        return Stream.concat(CODE_PAGES.stream(), detected(sample))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .max(Comparator.comparingDouble(charset -> fit(new String(sample, charset))))
                .orElseThrow();
    }

    /** Starts shortly before the first byte beyond ASCII, however late that comes. */
    private static byte[] sample(byte[] bytes) {
        int first = 0;
        while (first < bytes.length && bytes[first] >= 0) {
            first++;
        }
        return Arrays.copyOfRange(bytes, Math.max(0, first - 1), Math.min(bytes.length, first + SAMPLE_BYTES));
    }

    private static Stream<String> detected(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        return Stream.ofNullable(detector.getDetectedCharset());
    }

    /** The share of the characters beyond ASCII that look at home. */
    private static double fit(String text) {
        int[] lettersByAlphabet = new int[ALPHABETS.size()];
        int others = 0;
        int total = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                continue;
            }
            total++;
            char before = i == 0 ? ' ' : text.charAt(i - 1);
            char after = i + 1 == text.length() ? ' ' : text.charAt(i + 1);
            if (!Character.isLetter(c) || PUNCTUATION.indexOf(c) >= 0) {
                others += isFittingPunctuation(before, c, after) ? 1 : 0;
            } else if (isFittingLetter(before, c, after)) {
                others += isUnlistedScript(c) ? 1 : 0;
                countLetter(c, lettersByAlphabet);
            }
        }
        return (others + Arrays.stream(lettersByAlphabet).max().orElseThrow()) / (double) Math.max(1, total);
    }

    private static void countLetter(char letter, int[] lettersByAlphabet) {
        for (int i = 0; i < lettersByAlphabet.length; i++) {
            String alphabet = ALPHABETS.get(i);
            if (alphabet.indexOf(letter) >= 0 || alphabet.indexOf(Character.toLowerCase(letter)) >= 0) {
                lettersByAlphabet[i]++;
            }
        }
    }

    private static boolean isFittingPunctuation(char before, char mark, char after) {
        boolean inWord = Character.isLetter(before) && Character.isLetter(after);
        boolean eastAsian = mark >= '\u3000' && mark < '\uFFF0';
        return eastAsian || (inWord ? "’·–—\u00A0" : PUNCTUATION).indexOf(mark) >= 0;
    }

    /** A wrong code page puts capitals inside words, mixes scripts, and turns other scripts into rows of accents. */
    private static boolean isFittingLetter(char before, char letter, char after) {
        if (Character.isUpperCase(letter) && Character.isLowerCase(before)) {
            return false;
        }
        if (Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN) {
            return before < 0x80 || after < 0x80;
        }
        return !isAsciiLetter(before) && !isAsciiLetter(after);
    }

    private static boolean isUnlistedScript(char letter) {
        Character.UnicodeScript script = Character.UnicodeScript.of(letter);
        return script != Character.UnicodeScript.LATIN && script != Character.UnicodeScript.CYRILLIC;
    }

    private static boolean isAsciiLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
