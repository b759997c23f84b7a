package org.pairwright.engine.cg.model;

import org.pairwright.engine.stage.UnsupportedException;
import org.pairwright.source.SourceLocation;

/**
 * Something in a grammar that CG-3 can run and we cannot.
 *
 * @param feature a noun phrase, such as "EXTERNAL rules"
 */
public record Unsupported(String feature, SourceLocation at) {
    public UnsupportedException refusal() {
        return new UnsupportedException(
                at, "Pairwright cannot run " + feature + ".", "Install cg3 so that cg-proc runs this grammar.");
    }
}
