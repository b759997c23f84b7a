package org.pairwright.app.gui.controls;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.pairwright.engine.report.TextDirection;

/** A sentence that wraps, in any script. Shaped text is laid out a word at a time; see {@link ScriptText}. */
public final class SentenceText extends VBox {
    /** A phrase in Latin letters stays whole, so that it keeps its order among right-to-left words. A tag ends a word. */
    private static final Pattern WORD = Pattern.compile("(?:[^\\s>]++|(?<=\\p{IsLatin})\\s++(?=\\p{IsLatin}))++>?|>");

    private static final Pattern PIECE = Pattern.compile("[\\p{L}\\p{M}\\p{Cf} ]+|\\p{N}+(?:[.,:]\\p{N}+)*|.");

    private static final String BRACKETS = "()[]{}<>«»";

    private final Label plain = Controls.label("");

    public SentenceText(String text, String... styles) {
        Controls.styled(Controls.styled(this, "sentence-text"), styles);
        plain.setWrapText(true);
        plain.setText(text);
        plain.textProperty().subscribe(this::draw);
        setMinSize(0, 0);
        // A style may bound its height, and words beyond that must not cover what is below.
        layoutBoundsProperty().subscribe(size -> setClip(new Rectangle(size.getWidth(), size.getHeight())));
    }

    public SentenceText(ObservableValue<String> text, String... styles) {
        this("", styles);
        plain.textProperty().bind(text);
    }

    /** A paragraph that quotes the user's words, which a plain label would repeat where it wraps shaped ones. */
    public static Node quoting(String text, String... styles) {
        return ScriptText.isShaped(text) ? new SentenceText(text, styles) : Controls.paragraph(text, styles);
    }

    /** The label that holds the text, and shows it unless it is shaped. */
    public Label label() {
        return plain;
    }

    /** Lays out a line of shaped text. Signs stand apart from letters, since they may come from another font. */
    public static WrapPane byWords(String line, boolean rightToLeft, Function<MatchResult, Node> draw) {
        // A bracket that stands apart is not turned round by the letters beside it.
        char[] signs = line.toCharArray();
        for (int i = 0; rightToLeft && i < signs.length; i++) {
            int bracket = BRACKETS.indexOf(signs[i]);
            signs[i] = bracket < 0 ? signs[i] : BRACKETS.charAt(bracket ^ 1);
        }
        Matcher pieces = PIECE.matcher(new String(signs));
        return new WrapPane(WORD.matcher(line)
                .results()
                .map(word -> pieces.region(word.start(), word.end())
                        .results()
                        .map(draw)
                        .toArray(Node[]::new))
                .map(word -> Controls.hbox("sentence-word", word))
                .toList());
    }

    private void draw(String text) {
        boolean shaped = ScriptText.isShaped(text);
        ScriptText.withFontFor(text, this)
                .setNodeOrientation(ScriptText.orientation(TextDirection.isRightToLeft(text)));
        setAccessibleText(text);
        if (shaped) {
            getChildren()
                    .setAll(text.lines()
                            .map(line ->
                                    byWords(line, TextDirection.isRightToLeft(text), piece -> new Label(piece.group())))
                            .toList());
        } else if (!getChildren().contains(plain)) {
            getChildren().setAll(plain);
        }
    }
}
