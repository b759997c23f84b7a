package org.pairwright.source;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Two texts, each cut into the stretches of words that the other has too and those that it has not. */
public record Difference(List<Piece> before, List<Piece> after) {
    private static final Pattern WORD_OR_SIGN = Pattern.compile("(?Us)\\w++|.");
    /** Comparing takes up to the square of this, so longer texts are marked whole. */
    private static final int MOST_WORDS = 4000;

    private static final int CONTEXT_WORDS = 2;

    /** A stretch of one text. */
    public record Piece(String text, boolean changed) {}

    public static Difference between(String before, String after) {
        List<String> was = words(before);
        List<String> now = words(after);
        List<AbstractDelta<String>> deltas = DiffUtils.diff(was, now).getDeltas();
        return new Difference(
                pieces(was, deltas.stream().map(AbstractDelta::getSource).toList()),
                pieces(now, deltas.stream().map(AbstractDelta::getTarget).toList()));
    }

    /** With long unchanged stretches cut down to the words next to a change. */
    public Difference abridged() {
        return new Difference(abridged(before), abridged(after));
    }

    private static List<Piece> abridged(List<Piece> pieces) {
        List<Piece> abridged = new ArrayList<>();
        for (Piece piece : pieces) {
            List<String> words = List.of(piece.text().split(" ", -1));
            int head = abridged.isEmpty() ? 0 : CONTEXT_WORDS;
            int tail = abridged.size() == pieces.size() - 1 ? 0 : CONTEXT_WORDS;
            if (piece.changed() || pieces.size() == 1 || words.size() <= head + tail + 1) {
                abridged.add(piece);
            } else {
                List<String> kept = new ArrayList<>(words);
                kept.subList(head, words.size() - tail).clear();
                kept.add(head, "…");
                abridged.add(new Piece(String.join(" ", kept), false));
            }
        }
        return abridged;
    }

    private static List<String> words(String text) {
        List<String> words =
                WORD_OR_SIGN.matcher(text).results().map(word -> word.group()).toList();
        return words.size() > MOST_WORDS ? List.of(text) : words;
    }

    private static List<Piece> pieces(List<String> words, List<Chunk<String>> changed) {
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (Chunk<String> chunk : changed) {
            pieces.add(new Piece(String.join("", words.subList(done, chunk.getPosition())), false));
            pieces.add(new Piece(String.join("", chunk.getLines()), true));
            done = chunk.getPosition() + chunk.size();
        }
        pieces.add(new Piece(String.join("", words.subList(done, words.size())), false));
        return pieces.stream().filter(piece -> !piece.text().isEmpty()).toList();
    }
}
