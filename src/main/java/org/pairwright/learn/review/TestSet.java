package org.pairwright.learn.review;

import java.util.List;

/** Sentences to score on, each with its one or more references. */
public record TestSet(List<String> sources, List<List<String>> references) {
    public TestSet {
        sources = List.copyOf(sources);
        references = List.copyOf(references);
    }

    public int size() {
        return sources.size();
    }
}
