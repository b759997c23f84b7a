package org.pairwright.engine.recursive.run;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.Bytecode;
import org.pairwright.source.SourceLocation;

/** A rule's code, which is linked when it is first needed, or at once if that may fail. */
final class LinkedAction {
    final Bytecode code;
    private final NameLinker linker;
    private final @Nullable SourceLocation at;
    private volatile @Nullable Instruction first;

    LinkedAction(Bytecode code, NameLinker linker, @Nullable SourceLocation at) {
        this.code = code;
        this.linker = linker;
        this.at = at;
        first = code.isSound() ? null : linker.link(code, at);
    }

    Instruction first() {
        Instruction known = first;
        if (known == null) {
            known = linker.link(code, at);
            first = known;
        }
        return known;
    }
}
