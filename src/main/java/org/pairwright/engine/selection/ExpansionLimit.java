package org.pairwright.engine.selection;

import org.pairwright.source.XmlElement;

/** Refuses macros, sequences and repeats that expand without end, or beyond what memory holds. */
final class ExpansionLimit {
    static final int LARGEST = 4_000_000;
    private static final int DEEPEST = 200;

    private final SelectionDiagnostics findings;
    private int depth;
    private int deepest;
    private long elements;

    ExpansionLimit(SelectionDiagnostics findings) {
        this.findings = findings;
    }

    void enter(XmlElement element) {
        reach(element, 1);
        depth++;
        checkSize(element, ++elements);
    }

    void leave() {
        depth--;
    }

    /** Notes that the element holds so many further levels. */
    void reach(XmlElement element, int levels) {
        deepest = Math.max(deepest, depth + levels);
        if (deepest > DEEPEST) {
            throw findings.fatal(
                    element,
                    "<" + element.name() + "> is nested more than " + DEEPEST + " deep here.",
                    "Check for a macro or a parameter that uses itself.");
        }
    }

    /** The greatest depth since this was last asked. */
    int takeDeepest() {
        int reached = deepest;
        deepest = 0;
        return reached;
    }

    void checkSize(XmlElement element, long size) {
        if (size > LARGEST) {
            throw findings.fatal(
                    element,
                    "The rules expand to more than " + LARGEST + " words here.",
                    "Lower the upto of repeats, or nest fewer macros and sequences.");
        }
    }
}
