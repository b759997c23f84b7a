package org.pairwright.engine.format;

import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenSink;

/** Takes the text to translate, in any pieces. */
public interface TextInput {
    void feed(CharSequence text);

    void end();

    /** For text that is in the stream format already. */
    static TextInput ofStream(TokenSink sink, boolean chunks) {
        StreamParser parser = new StreamParser(sink, chunks);
        return new TextInput() {
            @Override
            public void feed(CharSequence text) {
                parser.feed(text);
            }

            @Override
            public void end() {
                parser.end();
            }
        };
    }
}
