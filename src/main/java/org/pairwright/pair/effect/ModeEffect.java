package org.pairwright.pair.effect;

import java.util.List;
import java.util.Optional;
import org.pairwright.source.Diagnostic;

/**
 * What the edits since the baseline do to one mode.
 *
 * @param corpus the names of the corpus's files
 * @param changes as last measured, which is kept while a line is being mended; empty if there is no build to measure
 * @param obstacles what keeps the mode from running as its files now are
 */
public record ModeEffect(String mode, String corpus, Optional<CorpusChanges> changes, List<Diagnostic> obstacles) {
    public ModeEffect {
        obstacles = List.copyOf(obstacles);
    }

    public List<SentenceChange> sentences() {
        return changes.map(CorpusChanges::changes).orElse(List.of());
    }
}
