package org.pairwright.engine.stage;

import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** A file uses something that we cannot run and the installed program may. Its diagnostic says what. */
public final class UnsupportedException extends InputException {
    private static final long serialVersionUID = 1;

    public UnsupportedException(SourceLocation at, String problem, String remedy) {
        super(at, problem, remedy);
    }
}
