package org.pairwright.app.gui.editor;

import java.nio.file.Path;

/** Colours a file a line at a time, so that only the lines in sight need any work. */
interface Syntax {
    /** What a line can begin inside of. */
    enum State {
        TEXT,
        TAG,
        DOUBLE_QUOTED,
        SINGLE_QUOTED,
        COMMENT,
        CDATA
    }

    /** Takes a line's pieces in order. */
    interface Pieces {
        Pieces IGNORED = (style, length) -> {};

        void add(String style, int length);
    }

    /** Gives the state that the next line begins in. */
    State scan(String line, State start, Pieces pieces);

    static Syntax of(Path file) {
        String name = file.getFileName().toString();
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "rlx", "cg3", "am", "mode", "Makefile" -> new LineSyntax('#');
            case "rtx", "lexc", "twol" -> new LineSyntax('!');
            default -> new XmlSyntax();
        };
    }
}
