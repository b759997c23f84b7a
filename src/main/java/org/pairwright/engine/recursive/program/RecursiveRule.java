package org.pairwright.engine.recursive.program;

import java.util.List;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.SourceLocation;

/**
 * A reduction rule: one alternative of an {@code .rtx} rule, or a {@code <rule>}.
 *
 * @param index its place, from 1, among the rules that run, as {@code rtx-proc -r} gives it
 * @param number what it is called by, which counts the rules that are switched off too
 * @param name what the linguist called it, or else its pattern; for a compiled rule, what the file says
 * @param at line 0 of the compiled file, for a rule that has no source
 * @param length how many words and chunks it takes
 * @param pattern empty for a compiled rule
 */
public record RecursiveRule(
        int index, int number, String name, SourceLocation at, int length, List<Item> pattern, Bytecode action) {
    /** One item of a pattern, as it is written, and the shapes of which a word must have one. */
    public record Item(String text, List<WordShape> shapes) {
        public Item {
            shapes = List.copyOf(shapes);
        }
    }

    public RecursiveRule {
        pattern = List.copyOf(pattern);
    }

    public RuleRef ref() {
        return new RuleRef(number, name, at.line() > 0 ? at : null, index);
    }
}
