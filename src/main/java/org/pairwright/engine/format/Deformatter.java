package org.pairwright.engine.format;

import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.TokenSink;

/**
 * Turns plain text into stream text, as {@code apertium-destxt} does: reserved characters are escaped, any space but a
 * single blank becomes a superblank, and a paragraph's end gets a full stop that the reformatter takes away again.
 */
public final class Deformatter implements TextInput {

    private final TokenSink out;
    private final String paragraphEnd;
    private final boolean marksLineEnds;
    private final StringBuilder spaces = new StringBuilder();
    private final StringBuilder stream = new StringBuilder();

    public Deformatter(TokenSink out) {
        this(out, true, false);
    }

    /** The flags are for {@code apertium -n} and {@code apertium -f line}. */
    public Deformatter(TokenSink out, boolean addsFullStops, boolean marksLineEnds) {
        this.out = out;
        paragraphEnd = addsFullStops ? ".[]" : "[]";
        this.marksLineEnds = marksLineEnds;
    }

    @Override
    public void feed(CharSequence text) {
        String piece = text.toString();
        int plainFrom = 0;
        for (int i = 0; i < piece.length(); i++) {
            char c = piece.charAt(i);
            if (isSpace(c) && !isSingleSpace(piece, i)) {
                stream.append(piece, plainFrom, i);
                plainFrom = i + 1;
                spaces.append(c);
                continue;
            }
            if (!spaces.isEmpty()) {
                writeSpaces(false);
            }
            if (c == '\0' || Escapes.isReserved(c)) {
                stream.append(piece, plainFrom, i).append(c == '\0' ? "" : "\\");
                plainFrom = c == '\0' ? i + 1 : i;
            }
        }
        stream.append(piece, plainFrom, piece.length());
        if (!stream.isEmpty()
                && !Character.isHighSurrogate(stream.charAt(stream.length() - 1))
                && !(marksLineEnds && endsInSpace())) {
            release();
        }
    }

    @Override
    public void end() {
        writeSpaces(true);
        release();
        out.end();
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '~';
    }

    private boolean isSingleSpace(String text, int at) {
        return text.charAt(at) == ' ' && spaces.isEmpty() && at + 1 < text.length() && !isSpace(text.charAt(at + 1));
    }

    private void writeSpaces(boolean last) {
        if (last || (spaces.length() > 1 && (spaces.indexOf("\n\n") >= 0 || spaces.indexOf("\r\n\r\n") >= 0))) {
            stream.append(paragraphEnd);
        }
        if (marksLineEnds && !spaces.isEmpty() && spaces.charAt(0) == '\n') {
            while (endsInSpace()) {
                stream.setLength(stream.length() - 1);
            }
            stream.append("[]");
        }
        if (spaces.length() == 1 && spaces.charAt(0) == ' ') {
            stream.append(' ');
        } else if (!spaces.isEmpty()) {
            stream.append('[').append(spaces).append(']');
        }
        spaces.setLength(0);
    }

    /** Spaces that are no blanks, such as a form feed, are lost at the end of a marked line. */
    private boolean endsInSpace() {
        char last = stream.isEmpty() ? '\0' : stream.charAt(stream.length() - 1);
        return Character.isWhitespace(last) && (last < 0x1C || last >= ' ');
    }

    private void release() {
        out.text(stream.toString());
        stream.setLength(0);
    }
}
