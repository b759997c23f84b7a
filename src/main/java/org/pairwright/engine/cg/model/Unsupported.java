package org.pairwright.engine.cg.model;

import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/**
 * Something in a grammar that CG-3 can run and we cannot.
 *
 * @param feature a noun phrase, such as "EXTERNAL rules"
 */
public record Unsupported(String feature, SourceLocation at) {
    public Diagnostic asError() {
        return Diagnostic.error(
                at, "Pairwright cannot run " + feature + ".", "Install cg3 so that cg-proc runs this grammar.");
    }
}
