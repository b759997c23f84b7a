package org.pairwright.pair.regression;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.engine.outside.InstalledPrograms;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.source.AtomicFiles;

/** Puts each word's readings in one order, for corpora that do not care which order a stage gives. */
final class SortedReadings {
    private SortedReadings() {}

    /**
     * Version 0.9.1 compares the readings as they come, and later versions sort the output but not what is expected.
     * No file suits both, so ours follow the one that is installed.
     */
    static boolean areUnknownToInstalledRegtest() {
        return InstalledPrograms.find("apertium-regtest", Path.of(""))
                .map(program -> new String(AtomicFiles.read(program), UTF_8))
                .filter(script -> script.contains("'relevant'") && !script.contains("'sort'"))
                .isPresent();
    }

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
