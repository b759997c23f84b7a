package org.pairwright.app.gui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The state that each line begins in, worked out only as far down the file as has been looked at. */
final class LineStates {
    private final Syntax syntax;
    private final IntFunction<String> lines;
    private final List<Syntax.State> known = new ArrayList<>(List.of(Syntax.State.TEXT));

    LineStates(Syntax syntax, IntFunction<String> lines) {
        this.syntax = syntax;
        this.lines = lines;
    }

    /** Lines count from 0. */
    Syntax.State atStartOf(int line) {
        for (int last = known.size() - 1; last < line; last++) {
            known.add(syntax.scan(lines.apply(last), known.get(last), Syntax.Pieces.IGNORED));
        }
        return known.get(line);
    }

    void edited(int line) {
        if (line + 1 < known.size()) {
            known.subList(line + 1, known.size()).clear();
        }
    }
}
