package org.pairwright.engine.separable;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixEntry;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.source.Once;
import org.pairwright.source.XmlElement;

/** A compiled dictionary of separable multiwords, with its entries if its source is known. */
public final class SeparableDictionary {
    private final CompiledDictionary compiled;
    /** Only a trace needs them. */
    private final Once<List<SeparableEntry>> entries;

    public SeparableDictionary(CompiledDictionary compiled) {
        this.compiled = compiled;
        entries = new Once<>(List::of);
    }

    /** The source must be the one that was compiled with these options. */
    public SeparableDictionary(CompiledDictionary compiled, XmlElement source, DixOptions options) {
        this.compiled = compiled;
        entries = new Once<>(() -> {
            List<SeparableEntry> all = new ArrayList<>();
            for (DixEntry entry : DixCompiler.entries(source, options)) {
                all.add(new SeparableEntry(entry, all.size() + 1, compiled.alphabet()));
            }
            return all;
        });
    }

    CompiledDictionary compiled() {
        return compiled;
    }

    List<SeparableEntry> entries() {
        return entries.get();
    }
}
