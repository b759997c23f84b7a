package org.pairwright.app.gui.editor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntFunction;
import org.pairwright.pair.language.LineSyntax;

/** The state that each line begins in, worked out only as far down the file as has been looked at. */
final class LineStates {
    private final LineSyntax syntax;
    private final IntFunction<String> lines;
    private final IntArrayList known = IntArrayList.of(0);

    LineStates(LineSyntax syntax, IntFunction<String> lines) {
        this.syntax = syntax;
        this.lines = lines;
    }

    /** Lines count from 0. */
    int atStartOf(int line) {
        for (int last = known.size() - 1; last < line; last++) {
            known.add(syntax.scan(lines.apply(last), known.getInt(last), LineSyntax.Pieces.IGNORED));
        }
        return known.getInt(line);
    }

    void edited(int line) {
        known.size(Math.min(known.size(), line + 1));
    }
}
