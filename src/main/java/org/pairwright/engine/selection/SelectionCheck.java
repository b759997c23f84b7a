package org.pairwright.engine.selection;

import java.util.List;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** What reading a file of selection rules finds, whether or not it would compile. */
public record SelectionCheck(List<Diagnostic> diagnostics, List<Choice> choices) {
    /**
     * A {@code <select>} or {@code <remove>} that names both lemmas, with macros filled in.
     *
     * @param at the element, or the macro call that made it
     * @param tags those asked of the translation
     */
    public record Choice(SourceLocation at, String word, String translation, List<String> tags) {}

    public SelectionCheck {
        diagnostics = List.copyOf(diagnostics);
        choices = List.copyOf(choices);
    }

    public static SelectionCheck of(XmlElement root) {
        return RuleCompiler.check(root);
    }
}
