package org.pairwright.engine.format;

/** Takes the text to translate, in any pieces. */
public interface TextInput {
    void feed(CharSequence text);

    void end();
}
