package org.pairwright.engine.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A stretch of a stream without its origins, in about five bytes a token. It is immutable. */
public final class Tape {
    private static final byte TEXT = 0;
    private static final byte WORD = 1;
    private static final byte FLUSH = 2;

    private final String[] texts;
    private final byte[] kinds;

    /** Made when first asked for. Threads may race to do so, as they find the same. */
    private @Nullable Initials initials;

    private Tape(String[] texts, byte[] kinds) {
        this.texts = texts;
        this.kinds = kinds;
    }

    /** Keeps what the source sends to the sink that it is given. */
    public static Tape of(Consumer<TokenSink> source) {
        Recording recording = new Recording();
        source.accept(recording);
        return recording.take();
    }

    /** Sends it as a whole stream, with its end. */
    public void play(TokenSink sink) {
        send(sink);
        sink.end();
    }

    public void send(TokenSink sink) {
        for (int i = 0; i < texts.length; i++) {
            if (kinds[i] == TEXT) {
                sink.text(texts[i], Origin.NONE);
            } else if (kinds[i] == WORD) {
                sink.word(texts[i], Origin.NONE);
            } else {
                sink.flush();
            }
        }
    }

    public int size() {
        return texts.length;
    }

    public boolean isWord(int index) {
        return kinds[index] == WORD;
    }

    /** A word's form, a piece of text, or nothing for a flush. */
    public String text(int index) {
        return texts[index];
    }

    /** The forms of its words, in a list of the caller's own. */
    public List<String> words() {
        List<String> words = new ArrayList<>(texts.length / 2 + 1);
        for (int i = 0; i < texts.length; i++) {
            if (kinds[i] == WORD) {
                words.add(texts[i]);
            }
        }
        return words;
    }

    /** An equal tape, whose strings are those that the memo gives for them. */
    public Tape sharing(Memo<String> strings) {
        return new Tape(Arrays.stream(texts).map(strings::get).toArray(String[]::new), kinds);
    }

    public Initials initials() {
        Initials known = initials;
        if (known == null) {
            known = Initials.of(this);
            initials = known;
        }
        return known;
    }

    public boolean isSameAs(Tape other) {
        return Arrays.equals(kinds, other.kinds) && Arrays.equals(texts, other.texts);
    }

    /** A tape in the making. */
    public static final class Recording implements TokenSink {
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

        public int size() {
            return size;
        }

        /** Gives what was recorded, and starts again. */
        public Tape take() {
            Tape tape = new Tape(Arrays.copyOf(texts, size), Arrays.copyOf(kinds, size));
            size = 0;
            return tape;
        }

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
