package org.pairwright.app.gui.sentences;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.app.gui.controls.SentenceText;
import org.pairwright.engine.report.TextDirection;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Difference;

/** Texts one under another, each after its name. */
public final class TextLines extends VBox {
    /** It gives its direction to the translations below, which may be mostly words left in the source's script. */
    private Optional<String> reference = Optional.empty();

    public TextLines add(String name, String text) {
        return add(name, List.of(new Difference.Piece(text, false)), "");
    }

    /** A text with whatever fits the pattern marked. */
    public TextLines add(String name, String text, Pattern marked) {
        List<Difference.Piece> pieces = new ArrayList<>();
        int end = 0;
        for (MatchResult found : marked.matcher(text).results().toList()) {
            pieces.add(new Difference.Piece(text.substring(end, found.start()), false));
            pieces.add(new Difference.Piece(found.group(), true));
            end = found.end();
        }
        pieces.add(new Difference.Piece(text.substring(end), false));
        return add(name, pieces, "differing");
    }

    /** The source and its references. */
    TextLines addOriginals(SentenceChange change) {
        add("Source", change.source());
        change.references().forEach(each -> add("Reference", each));
        reference = change.references().stream().findFirst();
        return this;
    }

    /** Two texts with what differs marked. */
    public TextLines addChange(String beforeName, String afterName, Difference difference) {
        return add(beforeName, difference.before(), "removed").add(afterName, difference.after(), "added");
    }

    /** The same, where neither text is to look like the correction of the other. */
    public TextLines addRivals(String firstName, String secondName, Difference difference) {
        return add(firstName, difference.before(), "differing").add(secondName, difference.after(), "differing");
    }

    private TextLines add(String name, List<Difference.Piece> pieces, String changedStyle) {
        String whole = pieces.stream().map(Difference.Piece::text).collect(Collectors.joining());
        Region line = ScriptText.isShaped(whole)
                ? shaped(whole, pieces, changedStyle)
                : new TextFlow(
                        pieces.stream().map(piece -> text(piece, changedStyle)).toArray(Node[]::new));

        getChildren().add(new HBox(Controls.label(name, "muted", "line-name"), Controls.wide(line)));
        return this;
    }

    private Region shaped(String whole, List<Difference.Piece> pieces, String changedStyle) {
        BitSet changed = new BitSet();
        int start = 0;
        for (Difference.Piece piece : pieces) {
            changed.set(start, start + piece.text().length(), piece.changed());
            start += piece.text().length();
        }
        boolean rightToLeft = TextDirection.isRightToLeft(reference.orElse(whole));
        Region words = SentenceText.byWords(whole, rightToLeft, word -> {
            boolean isChanged = !changed.get(word.start(), word.end()).isEmpty();
            return text(new Difference.Piece(word.group(), isChanged), changedStyle);
        });
        words.setNodeOrientation(ScriptText.orientation(rightToLeft));
        return ScriptText.withFontFor(whole, words);
    }

    private static Text text(Difference.Piece piece, String changedStyle) {
        Text text = Controls.styled(new Text(piece.text()), "sentence-text");
        return piece.changed() ? Controls.styled(text, changedStyle) : text;
    }
}
