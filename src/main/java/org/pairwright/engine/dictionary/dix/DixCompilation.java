package org.pairwright.engine.dictionary.dix;

import java.util.List;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.source.Diagnostic;

/** A compiled dictionary, and what its author should know about it. */
public record DixCompilation(CompiledDictionary dictionary, List<Diagnostic> warnings) {
    public DixCompilation {
        warnings = List.copyOf(warnings);
    }
}
