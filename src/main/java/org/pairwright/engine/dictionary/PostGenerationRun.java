package org.pairwright.engine.dictionary;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;

/**
 * Cuts generated text into words for the {@link Rewriter}: at white space and superblanks, except that all that a
 * word-bound blank covers is one word. Most text cannot begin an entry, and is handed on as it came.
 */
final class PostGenerationRun implements TokenSink {
    /** An endless word is not held back for ever. */
    private static final int MOST_HELD_PIECES = 256;

    private enum Place {
        BETWEEN_WORDS,
        IN_WORD,
        IN_BOUND_WORD,
        /** After a word-bound blank around nothing, lt-proc copies one character without looking at it. */
        AFTER_EMPTY_WORD
    }

    private final PostGeneration stage;
    private final MixedOutput out;
    private final SymbolReader reader;
    private final Rewriter rewriter;
    /** The inert beginning of a word. A word-bound blank would cover it too, if the rest joined a bound word. */
    private final List<String> heldPieces = new ArrayList<>();

    private final List<Origin> heldOrigins = new ArrayList<>();
    private Place place = Place.BETWEEN_WORDS;
    private String blank = "";
    private TextWord word = new TextWord();

    PostGenerationRun(PostGeneration stage, MixedOutput out) {
        this.stage = stage;
        this.out = out;
        reader = new SymbolReader(stage.symbols());
        rewriter = new Rewriter(stage, out);
    }

    @Override
    public void text(String text, Origin origin) {
        if (text.isEmpty()) {
            return;
        }
        if (place == Place.BETWEEN_WORDS && rewriter.isIdle() && reader.isDrained() && stage.isInert(text)) {
            passInert(text, origin);
        } else {
            readHeld();
            read(text, origin);
        }
    }

    @Override
    public void word(String form, Origin origin) {
        text("^" + form + "$", origin);
    }

    @Override
    public void flush() {
        finishText(false);
        out.flush();
    }

    @Override
    public void end() {
        finishText(true);
        out.end();
    }

    private void passInert(String text, Origin origin) {
        boolean endsWord = Characters.isSpace(text.charAt(text.length() - 1));
        if (endsWord || heldPieces.size() == MOST_HELD_PIECES) {
            releaseHeld();
        }
        if (endsWord) {
            out.text(text, origin);
        } else {
            heldPieces.add(text);
            heldOrigins.add(origin);
        }
    }

    private void releaseHeld() {
        for (int i = 0; i < heldPieces.size(); i++) {
            out.text(heldPieces.get(i), heldOrigins.get(i));
        }
        heldPieces.clear();
        heldOrigins.clear();
    }

    private void readHeld() {
        for (int i = 0; i < heldPieces.size(); i++) {
            read(heldPieces.get(i), heldOrigins.get(i));
        }
        heldPieces.clear();
        heldOrigins.clear();
    }

    private void read(String text, Origin origin) {
        if (reader.feed(text, 0)) {
            readOn(origin);
        }
    }

    private void readOn(Origin origin) {
        while (true) {
            int symbol = place == Place.AFTER_EMPTY_WORD ? reader.nextCharacter() : reader.next();
            if (symbol == SymbolReader.NO_MORE) {
                return;
            }
            if (place == Place.AFTER_EMPTY_WORD) {
                out.print(Character.toString(symbol), origin);
                place = Place.BETWEEN_WORDS;
            } else if (symbol == SymbolReader.SUPERBLANK) {
                acceptBlank(reader.block());
            } else if (symbol == SymbolReader.BOUND_BLANK) {
                acceptBoundBlank(reader.block());
            } else if (Characters.isSpace(symbol) && !reader.wasEscaped()) {
                acceptBlank(symbol == ' ' ? " " : Character.toString(symbol));
            } else {
                acceptSymbol(symbol, origin);
            }
        }
    }

    private void acceptBlank(String text) {
        if (place == Place.IN_WORD) {
            finishWord();
        }
        if (place == Place.BETWEEN_WORDS && rewriter.isIdle()) {
            out.text(text, Origin.NONE);
        } else {
            blank = blank.isEmpty() ? text : blank + text;
        }
    }

    /** Any word-bound blank closes an open one, whatever it says. */
    private void acceptBoundBlank(String text) {
        if (place == Place.IN_BOUND_WORD) {
            finishWord();
            return;
        }
        if (place == Place.IN_WORD) {
            finishWord();
        }
        queueBlank();
        word.bind(text);
        place = Place.IN_BOUND_WORD;
    }

    private void acceptSymbol(int symbol, Origin origin) {
        if (place == Place.BETWEEN_WORDS) {
            queueBlank();
            place = Place.IN_WORD;
        }
        finishInnerBlank();
        word.add(symbol, origin);
    }

    private void finishInnerBlank() {
        if (!blank.isEmpty()) {
            queueBlank();
            word.add(' ', Origin.NONE);
        }
    }

    private void queueBlank() {
        rewriter.queueBlank(blank);
        blank = "";
    }

    private void finishWord() {
        finishInnerBlank();
        if (word.length() == 0) {
            place = rewriter.isIdle() ? Place.AFTER_EMPTY_WORD : Place.BETWEEN_WORDS;
            rewriter.acceptGap();
        } else {
            place = Place.BETWEEN_WORDS;
            rewriter.accept(word);
        }
        word = new TextWord();
    }

    private void finishText(boolean endOfInput) {
        readHeld();
        reader.complete();
        readOn(Origin.NONE);
        if (place == Place.IN_WORD || place == Place.IN_BOUND_WORD) {
            if (endOfInput && blank.isEmpty()) {
                word.add(SymbolReader.PAST_THE_END, Origin.NONE);
            }
            finishWord();
        }
        queueBlank();
        do {
            rewriter.acceptGap();
        } while (!rewriter.isIdle());
        place = Place.BETWEEN_WORDS;
    }
}
