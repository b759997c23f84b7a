package org.pairwright.corpus.score;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** sacreBLEU's tokenisers. Text without spaces needs one that parts its characters, or every sentence is one word. */
public enum Tokenisation {
    /** Words, and ASCII punctuation. */
    STANDARD("13a"),
    /** Each Chinese character, and words of other scripts. */
    CHINESE("zh"),
    /** Each character. */
    CHARACTERS("char");

    private static final Set<UnicodeScript> OTHERS_WITHOUT_SPACES = EnumSet.of(
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.KHMER,
            UnicodeScript.MYANMAR,
            UnicodeScript.TIBETAN,
            UnicodeScript.YI);

    /** No script without spaces comes before Thai. */
    private static final int FIRST_WITHOUT_SPACES = 0x0E00;

    private final String label;

    Tokenisation(String label) {
        this.label = label;
    }

    /** Its name in sacreBLEU and in a signature. */
    public String label() {
        return label;
    }

    /** The one for the script that most of the references' words are in. The translations have no say, so all get the same. */
    public static Tokenisation suiting(List<List<String>> references) {
        long spaced = 0;
        long chinese = 0;
        long others = 0;
        for (List<String> alternatives : references) {
            for (String text : alternatives) {
                for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
                    int c = text.codePointAt(i);
                    UnicodeScript script = c < FIRST_WITHOUT_SPACES ? UnicodeScript.UNKNOWN : UnicodeScript.of(c);
                    if (script == UnicodeScript.HAN) {
                        chinese++;
                    } else if (OTHERS_WITHOUT_SPACES.contains(script)) {
                        others++;
                    } else if (Character.isLetter(c)) {
                        spaced++;
                    }
                }
            }
        }
        // A Chinese character says about as much as three letters. Japanese has kana among its Chinese characters.
        if (3 * chinese + others <= spaced) {
            return STANDARD;
        }
        return others * 10 > chinese ? CHARACTERS : CHINESE;
    }

    List<String> tokens(String sentence) {
        return switch (this) {
            case STANDARD -> Tokeniser.tokens(sentence);
            case CHINESE -> Tokeniser.chinese(sentence);
            case CHARACTERS ->
                sentence.codePoints()
                        .filter(c -> !Tokeniser.isSpace(c))
                        .mapToObj(Character::toString)
                        .toList();
        };
    }
}
