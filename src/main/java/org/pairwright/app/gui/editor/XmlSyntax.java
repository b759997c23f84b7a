package org.pairwright.app.gui.editor;

/** XML as it looks while being typed: any text at all gets colours, well formed or not. */
final class XmlSyntax implements Syntax {
    @Override
    public State scan(String line, State start, Pieces pieces) {
        return new Scan(line, start, pieces).toEnd();
    }

    private static final class Scan {
        private final String line;
        private final Pieces pieces;
        private State state;
        private int at;

        Scan(String line, State state, Pieces pieces) {
            this.line = line;
            this.state = state;
            this.pieces = pieces;
        }

        State toEnd() {
            while (at < line.length()) {
                switch (state) {
                    case TEXT -> text();
                    case TAG -> tag();
                    case DOUBLE_QUOTED -> until("\"", "value", State.TAG);
                    case SINGLE_QUOTED -> until("'", "value", State.TAG);
                    case COMMENT -> until("-->", "comment", State.TEXT);
                    case CDATA -> until("]]>", "value", State.TEXT);
                }
            }
            return state;
        }

        private void text() {
            int open = line.indexOf('<', at);
            if (open != at) {
                take("plain", open < 0 ? line.length() : open, State.TEXT);
            } else if (line.startsWith("<!--", at)) {
                take("comment", at + 4, State.COMMENT);
            } else if (line.startsWith("<![CDATA[", at)) {
                take("value", at + 9, State.CDATA);
            } else {
                boolean marked = at + 1 < line.length() && "/?!".indexOf(line.charAt(at + 1)) >= 0;
                take("markup", at + (marked ? 2 : 1), State.TAG);
                take("element", endOfName(), State.TAG);
            }
        }

        private void tag() {
            switch (line.charAt(at)) {
                case '>' -> take("markup", at + 1, State.TEXT);
                case '<' -> state = State.TEXT;
                case '"' -> take("value", at + 1, State.DOUBLE_QUOTED);
                case '\'' -> take("value", at + 1, State.SINGLE_QUOTED);
                default -> {
                    int end = endOfName();
                    take(end > at ? "attribute" : "markup", Math.max(end, at + 1), State.TAG);
                }
            }
        }

        private void until(String closer, String style, State after) {
            int found = line.indexOf(closer, at);
            take(style, found < 0 ? line.length() : found + closer.length(), found < 0 ? state : after);
        }

        private int endOfName() {
            int end = at;
            while (end < line.length() && " \t<>/=?\"'".indexOf(line.charAt(end)) < 0) {
                end++;
            }
            return end;
        }

        private void take(String style, int end, State next) {
            pieces.add(style, end - at);
            at = end;
            state = next;
        }
    }
}
