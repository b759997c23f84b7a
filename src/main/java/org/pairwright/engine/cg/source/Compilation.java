package org.pairwright.engine.cg.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/**
 * What came of compiling a source.
 *
 * @param grammar null if there are errors
 * @param diagnostics errors and warnings, file by file and from the top
 * @param files the source and all that it includes
 */
public record Compilation(@Nullable Grammar grammar, List<Diagnostic> diagnostics, List<SyntaxTree> files) {
    public Compilation {
        diagnostics = List.copyOf(diagnostics);
        files = List.copyOf(files);
    }

    public Grammar orThrow() {
        if (grammar == null) {
            throw new InputException(
                    diagnostics.stream().filter(Diagnostic::isError).toList());
        }
        return grammar;
    }
}
