package org.pairwright.app.gui.session;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.pairwright.source.SourceLocation;

/**
 * How often each rule fires in the attached corpus.
 *
 * @param byFile for each file that was counted, the hits by the line of the rule's start tag; a rule that is missing
 *     from such a file never fired
 */
public record RuleHits(Map<Path, Map<Integer, Integer>> byFile) {
    public static final RuleHits NONE = new RuleHits(Map.of());

    public RuleHits {
        byFile = Map.copyOf(byFile);
    }

    /** Empty where the rule's file was not counted. */
    public OptionalInt of(SourceLocation rule) {
        Map<Integer, Integer> byLine = byFile.get(rule.file());
        return byLine == null ? OptionalInt.empty() : OptionalInt.of(byLine.getOrDefault(rule.line(), 0));
    }
}
