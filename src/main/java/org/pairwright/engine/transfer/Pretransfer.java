package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.PlainType;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageType;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/**
 * {@code apertium-pretransfer}: splits joined words at their plus signs, and moves a multiword's invariable end from
 * behind its tags to its lemma. It passes NULs on with or without null flush.
 */
public final class Pretransfer implements Stage {
    public static final StageType TYPE = new PlainType(
            "apertium-pretransfer",
            "n,no-surface-forms e,compounds z,null-flush",
            StageDescription.of(StageRole.PRETRANSFER),
            StageType.ToolNames.of("pretransfer", "pretransfer"),
            (arguments, release) -> new Pretransfer(new Options(arguments.has('n'), arguments.has('e'), release)));

    /**
     * The native program's flags.
     *
     * @param dropsSurface {@code -n}: each word comes with its surface form, which is left out
     * @param splitsCompounds {@code -e}: a tilde after a tag splits the word too, with no space
     */
    public record Options(boolean dropsSurface, boolean splitsCompounds, ApertiumRelease release) {}

    /** One of the words that a word becomes. It is {@code broken} if a bare dollar has come to stand in it. */
    private record Piece(
            String blank,
            String form,
            boolean broken,
            @Nullable Piece next) {}

    private final Options options;
    private final Memo<Piece> pieces = new Memo<>(this::split);

    public Pretransfer(Options options) {
        this.options = options;
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new Run(next, trace);
    }

    private Piece split(String word) {
        String form = options.dropsSurface() ? word.substring(endOfSurface(word) + 1) : word;
        if (form.indexOf('+') < 0 && form.indexOf('#') < 0 && form.indexOf('~') < 0 && form.indexOf('$') < 0) {
            return new Piece("", form, false, null);
        }
        // The native program takes even an escaped dollar as the word's end, and copies the rest.
        int end = form.indexOf('$') < 0 ? form.length() : form.indexOf('$');
        StringBuilder lemma = new StringBuilder();
        List<String> blanks = new ArrayList<>(List.of(""));
        List<StringBuilder> rests = new ArrayList<>(List.of(new StringBuilder()));
        boolean inLemma = true;
        boolean inTag = false;
        boolean sawQueue = false;
        for (int i = 0; i < end; i++) {
            char c = form.charAt(i);
            inTag = c == '<' || (inTag && c != '>');
            sawQueue |= c == '#' && !inLemma;
            inLemma = c == '#' || (inLemma && c != '<');
            boolean joint = inLemma ? c == '+' && sawQueue : !inTag && (c == '+' || c == '~');
            if (!joint) {
                (inLemma ? lemma : rests.get(rests.size() - 1)).append(c);
            } else if (c == '+' || options.splitsCompounds()) {
                blanks.add(c == '+' ? " " : "");
                rests.add(new StringBuilder());
                inLemma = false;
            }
        }
        rests.get(0).insert(0, lemma);
        rests.get(rests.size() - 1).append(form, end, form.length());
        Piece next = null;
        for (int i = rests.size() - 1; i > 0; i--) {
            next = piece(i, word, blanks, rests, next);
        }
        return piece(0, word, blanks, rests, next);
    }

    /** Apertium 3.8 takes even an escaped slash for it. */
    private int endOfSurface(String word) {
        return options.release() == ApertiumRelease.V3_8 ? word.indexOf('/') : Escapes.indexOf(word, '/', 0);
    }

    /** An unchanged word is handed on as the same string, whose hash is known. */
    private static Piece piece(
            int index, String word, List<String> blanks, List<StringBuilder> rests, @Nullable Piece next) {
        String form =
                word.contentEquals(rests.get(index)) ? word : rests.get(index).toString();
        return new Piece(blanks.get(index), form, Escapes.indexOf(form, '$', 0) >= 0, next);
    }

    private final class Run extends ForwardingSink {
        private final TraceSink trace;
        private String lastText = "";
        /** A word-bound blank that waits for its word. */
        private @Nullable String bound;

        Run(TokenSink next, TraceSink trace) {
            super(next);
            this.trace = trace;
        }

        @Override
        public void text(String text, Origin origin) {
            refuseLooseBlank();
            int open = Blanks.boundStart(text, 0);
            int end = open < 0 ? -1 : Blanks.boundEnd(text, open);
            bound = end < 0 ? null : text.substring(open, end);
            if (end < text.length()) {
                refuseLooseBlank();
            }
            lastText = text;
            next.text(text, origin);
        }

        @Override
        public void word(String form, Origin origin) {
            if (options.dropsSurface() && trace.isOn()) {
                checkSurface(form);
            }
            bound = null;
            Piece first = pieces.get(form);
            send(first, origin);
            for (Piece piece = first.next(); piece != null; piece = piece.next()) {
                String blank = piece.blank().concat(lastText.substring(BoundBlankMover.startIn(lastText)));
                if (!blank.isEmpty()) {
                    next.text(blank);
                }
                send(piece, origin);
            }
            lastText = "";
        }

        @Override
        public void flush() {
            refuseLooseBlank();
            lastText = "";
            next.flush();
        }

        @Override
        public void end() {
            refuseLooseBlank();
            next.end();
        }

        private void refuseLooseBlank() {
            if (bound != null) {
                throw new InputException(
                        "Pretransfer stops, as apertium-pretransfer does: no word follows the word-bound blank " + bound
                                + ".",
                        "If the mode does not name its analyser *automorf.bin, put apertium-wblank-attach after that stage.");
            }
        }

        private void send(Piece piece, Origin origin) {
            if (piece.broken()) {
                new StreamParser(next, false).feed("^" + piece.form() + "$", origin);
            } else {
                next.word(piece.form(), origin);
            }
        }

        private void checkSurface(String form) {
            if (endOfSurface(form) >= 0 && endOfSurface(form) < InputWordReader.unescaped(form, '/', 0)) {
                trace.accept(new TraceEvent.Notice(Diagnostic.warning(
                        null,
                        "Pretransfer cuts \"" + form + "\" at the escaped slash, so part of its surface form stays.",
                        "Have the tagger leave surface forms out, and run pretransfer without -n.")));
            }
        }
    }
}
