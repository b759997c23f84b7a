package org.pairwright.source;

/**
 * Cuts any text into XML's tokens, well formed or not. A tag or a value that is still being typed ends where the next
 * tag begins. Colours, {@link TolerantXml} and the quick path of {@link Xml} all read through it.
 */
public final class XmlScanner {
    /** White space inside a tag lies between tokens. */
    public enum Token {
        TEXT,
        COMMENT,
        CDATA,
        /** {@code <name} */
        START_TAG,
        /** The start of an end tag, up to the end of its name. */
        END_TAG,
        /** {@code <?name} or {@code <!name}, which go on as a tag does. */
        DECLARATION,
        NAME,
        EQUALS,
        /** With its quotes. */
        VALUE,
        /** {@code >} */
        CLOSE,
        /** {@code />} */
        EMPTY_CLOSE,
        /** A character that has no place in a tag. */
        STRAY,
        END_OF_TEXT
    }

    /** What a piece of text begins inside of, so that lines can be scanned one by one. */
    public enum State {
        TEXT,
        TAG,
        DOUBLE_QUOTED,
        SINGLE_QUOTED,
        COMMENT,
        CDATA
    }

    private final String text;

    /** The text and then a {@code <}, which stops every loop. */
    final char[] chars;

    private final int length;
    private State state;
    private int start;
    private int end;

    /** Of the last name, text or value. */
    int hash;

    /** Whether that means just what it says: an ASCII name, or characters with no reference or line break to resolve. */
    boolean isVerbatim;

    /** Whether the last value, comment or CDATA section had its end. */
    boolean isClosed;

    /** Whether any character so far is one that XML forbids, or a carriage return. */
    boolean sawForbidden;

    /** The line of the token's end, from 1, and where that begins. */
    int line = 1;

    int lineStart;

    public XmlScanner(String text, State state) {
        this.text = text;
        this.state = state;
        length = text.length();
        chars = new char[length + 1];
        text.getChars(0, length, chars, 0);
        chars[length] = '<';
    }

    public static boolean isNameLetter(char c) {
        return Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == ':' || c == '.';
    }

    public static int endOfName(String text, int start) {
        int end = start;
        while (end < text.length() && isNameLetter(text.charAt(end))) {
            end++;
        }
        return end;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public State state() {
        return state;
    }

    public Token next() {
        if (state == State.TAG) {
            return inTag();
        }
        start = end;
        if (start == length) {
            return Token.END_OF_TEXT;
        }
        if (state != State.TEXT) {
            return resumed();
        }
        if (chars[start] == '<') {
            return markup();
        }
        characters(start, '<');
        return Token.TEXT;
    }

    private Token resumed() {
        return switch (state) {
            case COMMENT -> comment(start);
            case CDATA -> cdata(start);
            default -> value(start, state == State.DOUBLE_QUOTED ? '"' : '\'');
        };
    }

    private Token markup() {
        char kind = chars[start + 1];
        state = State.TAG;
        if (kind == '/') {
            name(start + 2);
            return Token.END_TAG;
        }
        if (kind != '!' && kind != '?') {
            name(start + 1);
            return Token.START_TAG;
        }
        if (text.startsWith("<!--", start)) {
            return comment(start + "<!--".length());
        }
        if (text.startsWith("<![CDATA[", start)) {
            return cdata(start + "<![CDATA[".length());
        }
        name(start + 2);
        return Token.DECLARATION;
    }

    private Token inTag() {
        int at = end;
        char c = chars[at];
        for (; c <= ' '; c = chars[++at]) {
            if (c != ' ') {
                passControl(at);
            }
        }
        start = at;
        end = at + 1;
        if (c == '>' || (c == '/' && chars[end] == '>')) {
            state = State.TEXT;
            end = c == '>' ? end : end + 1;
            return c == '>' ? Token.CLOSE : Token.EMPTY_CLOSE;
        }
        if (c == '=') {
            return Token.EQUALS;
        }
        if (c == '"' || c == '\'') {
            return value(end, c);
        }
        if (c == '<') {
            end = at;
            return at == length ? Token.END_OF_TEXT : markup();
        }
        name(at);
        if (end > at) {
            return Token.NAME;
        }
        end++;
        return Token.STRAY;
    }

    private void name(int from) {
        char[] all = chars;
        int sum = 0;
        int at = from;
        isVerbatim = true;
        for (char c = all[at]; ; c = all[++at]) {
            if (c < 'a' || c > 'z') {
                if (c == '>' || c == ' ' || c == '=' || c == '/' || !isNameLetter(c)) {
                    break;
                }
                isVerbatim &= c < 0x80 && c != ':' && (at > from || c > '9');
            }
            sum = 31 * sum + c;
        }
        hash = sum;
        end = at;
    }

    private Token value(int from, char quote) {
        characters(from, quote);
        isClosed = chars[end] == quote;
        state = isClosed || end < length ? State.TAG : quote == '"' ? State.DOUBLE_QUOTED : State.SINGLE_QUOTED;
        end += isClosed ? 1 : 0;
        return Token.VALUE;
    }

    private void characters(int from, char stop) {
        char[] all = chars;
        int sum = 0;
        int at = from;
        isVerbatim = true;
        for (char c = all[at]; c != stop && c != '<'; c = all[++at]) {
            sum = 31 * sum + c;
            if (c < ' ' || c >= 0xFFFE) {
                passControl(at);
                isVerbatim &= stop == '<';
            } else if (c == '&' || c == ']') {
                isVerbatim = false;
            }
        }
        hash = sum;
        end = at;
    }

    private Token comment(int from) {
        passUpTo("-->", from, State.COMMENT);
        return Token.COMMENT;
    }

    private Token cdata(int from) {
        passUpTo("]]>", from, State.CDATA);
        return Token.CDATA;
    }

    private void passUpTo(String closer, int from, State ifOpen) {
        int found = text.indexOf(closer, from);
        isClosed = found >= 0;
        end = isClosed ? found + closer.length() : length;
        state = isClosed ? State.TEXT : ifOpen;
        for (int at = from; at < end; at++) {
            if (chars[at] < ' ') {
                passControl(at);
            }
        }
    }

    private void passControl(int at) {
        if (chars[at] == '\n') {
            line++;
            lineStart = at + 1;
        } else if (chars[at] != '\t') {
            sawForbidden = true;
        }
    }
}
