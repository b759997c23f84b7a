package org.pairwright.pair.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.StreamParser;

/** Puts each word's readings in one order, for corpora that do not care which order a stage gives. */
final class SortedReadings {
    private SortedReadings() {}

    static String of(String stream) {
        return StreamParser.parse(stream, false).stream()
                .map(token -> token.isWord() ? "^" + sorted(token.text()) + "$" : token.text())
                .collect(Collectors.joining());
    }

    private static String sorted(String word) {
        List<String> fields = new ArrayList<>(LexicalUnit.fields(word));
        Collections.sort(fields.subList(1, fields.size()));
        return String.join("/", fields);
    }
}
