package org.pairwright.app.gui.controls;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.text.Font;
import org.pairwright.engine.report.TextDirection;

/**
 * Helps JavaFX with right-to-left and Indic text. It takes a paragraph's direction from its node and not its letters.
 * On Linux it also scrambles a right-to-left run that needs two fonts, and repeats words when it wraps a shaped run.
 */
public final class ScriptText {
    private static final String DEJAVU = "DejaVu Sans";

    /** Noto's Arabic has few signs, and DejaVu's lacks some letters of Urdu, Uyghur and Kurdish. */
    private static final Pattern NOT_IN_NOTO_ARABIC = Pattern.compile("[^\\s!,.:0-9«»\\p{InArabic}\\p{Cf}-]");

    private static final Pattern NOT_IN_DEJAVU = Pattern.compile(
            "[\\p{IsArabic}&&[^\\u0621-\\u063A\\u0640-\\u0655\\u0660-\\u0670\\u0679-\\u06BF\\u06C6-\\u06C8\\u06CB\\u06CC\\u06CE\\u06D0\\u06D5\\u06F0-\\u06F9]]");

    /** Fonts that have all of a script, where the first fallback may lack letters such as Urdu's. */
    private static final Map<Character.UnicodeScript, String> WHOLE_FONTS =
            Map.of(Character.UnicodeScript.ARABIC, "Noto Sans Arabic", Character.UnicodeScript.HEBREW, DEJAVU);

    /** Hebrew is the first block whose letters are shaped or reordered, and Myanmar the last that Apertium's pairs use. */
    private static final int FIRST_SHAPED = 0x590;

    private static final int LAST_SHAPED = 0x109F;

    private ScriptText() {}

    public static boolean isShaped(String text) {
        return text.chars().anyMatch(ScriptText::isShaped);
    }

    /** Whether no one font has the text's Arabic letters and its signs, so that a text box may scramble it. */
    public static boolean needsTwoFonts(String text) {
        return NOT_IN_NOTO_ARABIC.matcher(text).find()
                && NOT_IN_DEJAVU.matcher(text).find();
    }

    public static NodeOrientation orientation(boolean rightToLeft) {
        return rightToLeft ? NodeOrientation.RIGHT_TO_LEFT : NodeOrientation.LEFT_TO_RIGHT;
    }

    /** Gives the node a font that has all the text's right-to-left letters, if it has any and one is installed. */
    public static <T extends Node> T withFontFor(String text, T node) {
        node.setStyle(fontFor(text));
        return node;
    }

    /** That font as a style; empty if the usual one will do. */
    public static String fontFor(String text) {

        return text.chars()
                .filter(ScriptText::isShaped)
                .mapToObj(letter -> WHOLE_FONTS.get(Character.UnicodeScript.of(letter)))
                .filter(Objects::nonNull)
                .findFirst()
                .filter(family -> Font.getFamilies().contains(family))
                .map(family -> "-fx-font-family: '" + family + "';")
                .orElse("");
    }

    /** Keeps a box's direction, font and wrapping right for whatever is typed in it. */
    public static void follow(TextArea box) {
        box.textProperty().subscribe(text -> {
            // A box cannot set its signs apart, so it takes the font that has them too, if that has the letters.
            boolean fitsDejaVu = TextDirection.isRightToLeft(text)
                    && !NOT_IN_DEJAVU.matcher(text).find()
                    && Font.getFamilies().contains(DEJAVU);
            box.setStyle(fitsDejaVu ? "-fx-font-family: '" + DEJAVU + "';" : fontFor(text));
            box.setWrapText(!isShaped(text));
            box.setNodeOrientation(orientation(TextDirection.isRightToLeft(text)));
        });
    }

    private static boolean isShaped(int letter) {
        return letter >= FIRST_SHAPED && letter <= LAST_SHAPED;
    }
}
