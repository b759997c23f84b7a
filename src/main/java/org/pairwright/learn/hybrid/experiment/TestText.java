package org.pairwright.learn.hybrid.experiment;

import java.util.List;

/** A domain's test pairs, with the rules' translation and its lower-cased BLEU. */
public record TestText(
        String domain, List<String> sources, List<List<String>> references, List<String> rules, double rulesBleu) {
    public TestText {
        sources = List.copyOf(sources);
        references = List.copyOf(references);
        rules = List.copyOf(rules);
    }
}
