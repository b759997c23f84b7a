package org.pairwright.app.gui.editor;

/** The rule languages that are not XML: quoted strings, and comments that run to the end of the line. */
record LineSyntax(char commentMark) implements Syntax {
    @Override
    public State scan(String line, State start, Pieces pieces) {
        int from = 0;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '\\' || c == '%') {
                i++;
            } else if (c == '"') {
                int to = quoted ? i + 1 : i;
                pieces.add(quoted ? "value" : "plain", to - from);
                from = to;
                quoted = !quoted;
            } else if (c == commentMark && !quoted) {
                pieces.add("plain", i - from);
                pieces.add("comment", line.length() - i);
                return State.TEXT;
            }
        }
        pieces.add("plain", line.length() - from);
        return State.TEXT;
    }
}
