package org.pairwright.pair.effect;

import java.util.Arrays;
import java.util.function.Consumer;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Stage;
import org.pairwright.engine.trace.TraceSink;

/** What passed between two stages for one sentence, in about five bytes a token. */
final class Tape {
    private static final byte TEXT = 0;
    private static final byte WORD = 1;
    private static final byte FLUSH = 2;

    private final String[] texts;
    private final byte[] kinds;

    private Tape(String[] texts, byte[] kinds) {
        this.texts = texts;
        this.kinds = kinds;
    }

    /** Keeps what the source sends to the sink that it is given. */
    static Tape of(Consumer<TokenSink> source) {
        Recording recording = new Recording();
        source.accept(recording);
        return new Tape(Arrays.copyOf(recording.texts, recording.size), Arrays.copyOf(recording.kinds, recording.size));
    }

    /** What the stage, from a fresh state, makes of this. */
    Tape through(Stage stage, TraceSink trace) {
        return of(out -> play(stage.start(out, trace)));
    }

    void play(TokenSink sink) {
        for (int i = 0; i < texts.length; i++) {
            switch (kinds[i]) {
                case TEXT -> sink.text(texts[i], Origin.NONE);
                case WORD -> sink.word(texts[i], Origin.NONE);
                default -> sink.flush();
            }
        }
        sink.end();
    }

    boolean isSameAs(Tape other) {
        return Arrays.equals(kinds, other.kinds) && Arrays.equals(texts, other.texts);
    }

    private static final class Recording implements TokenSink {
        private String[] texts = new String[128];
        private byte[] kinds = new byte[128];
        private int size;

        @Override
        public void text(String text, Origin origin) {
            add(TEXT, text);
        }

        @Override
        public void word(String form, Origin origin) {
            add(WORD, form);
        }

        @Override
        public void flush() {
            add(FLUSH, "");
        }

        @Override
        public void end() {}

        private void add(byte kind, String text) {
            if (size == texts.length) {
                texts = Arrays.copyOf(texts, 2 * size);
                kinds = Arrays.copyOf(kinds, 2 * size);
            }
            kinds[size] = kind;
            texts[size++] = text;
        }
    }
}
