package org.pairwright.durability;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;

/** What must never be lost in a copy of the demo: its files, stray ones included, and the decisions. */
record PairState(Map<String, String> files, List<String> decisions) {
    /** Opens the pair, as the next start would. */
    static PairState of(Path folder) throws IOException {
        List<String> decisions = candidates(folder).stream()
                .filter(candidate -> candidate.decision() != Decision.PENDING)
                .map(candidate -> candidate.proposal().readable() + " " + candidate.decision())
                .toList();
        return new PairState(files(folder), decisions);
    }

    static List<Candidate> candidates(Path folder) {
        try (Pair pair = Pair.open(folder)) {
            return ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of())
                    .store()
                    .candidates();
        }
    }

    /** Only reads. */
    static Map<String, String> files(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                if (!file.startsWith(folder.resolve(".pairwright"))) {
                    files.put(
                            folder.relativize(file).toString(),
                            Files.readString(file, ISO_8859_1).replaceAll("\\t[-\\d]{10}T[:\\d]{8}Z", "\tDATE"));
                }
            }
        }
        return files;
    }
}
