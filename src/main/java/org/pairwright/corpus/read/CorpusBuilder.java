package org.pairwright.corpus.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Gathers the pairs of any format, so that all tidy white space and skip empty sides alike. */
final class CorpusBuilder {
    private static final Pattern UNTIDY_SPACE = Pattern.compile("\\s{2,}|[\\s&&[^ ]]");

    private final List<SentencePair> pairs = new ArrayList<>();
    private final List<Skipped> skipped = new ArrayList<>();
    private final List<Diagnostic> assumptions = new ArrayList<>();

    void add(SourceLocation at, String source, List<String> references) {
        String sentence = tidy(source);
        List<String> translations = references.stream()
                .map(CorpusBuilder::tidy)
                .filter(reference -> !reference.isEmpty())
                .toList();
        if (sentence.isEmpty()) {
            skip(at, Skipped.Reason.NO_SOURCE);
        } else if (translations.isEmpty()) {
            skip(at, Skipped.Reason.NO_TRANSLATION);
        } else {
            pairs.add(new SentencePair(sentence, translations));
        }
    }

    void skip(SourceLocation at, Skipped.Reason reason) {
        skipped.add(new Skipped(at, reason));
    }

    void assume(Diagnostic assumption) {
        assumptions.add(assumption);
    }

    ParallelCorpus build() {
        return new ParallelCorpus(pairs, skipped, assumptions);
    }

    private static String tidy(String text) {
        return Cells.strip(UNTIDY_SPACE.matcher(text).replaceAll(" "));
    }
}
