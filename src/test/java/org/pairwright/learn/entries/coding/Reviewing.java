package org.pairwright.learn.entries.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Progress;
import org.pairwright.testing.Native;

/** A pair folder under review, with the checks that every pair must pass. */
final class Reviewing implements AutoCloseable {
    final Path folder;
    private final Pair pair;
    private final String mode;

    Reviewing(Path folder, String mode) {
        this.folder = folder;
        this.mode = mode;
        pair = Pair.open(folder);
    }

    static Reviewing demo(Path scratch) {
        DemoPair.copyTo(scratch.resolve("a demo?"));
        return new Reviewing(scratch.resolve("a demo?"), DemoPair.MODE);
    }

    Review review() {
        return ReviewFactory.review(pair, mode, RunOptions.DEFAULT, Map.of());
    }

    Review review(Map<Path, String> drafts) {
        return ReviewFactory.review(pair, mode, RunOptions.DEFAULT, drafts);
    }

    /** Each entry is a source, a target and a category, with commas between. */
    List<Candidate> add(String... entries) {
        Review review = review();
        return Stream.of(entries)
                .map(entry -> entry.split(",", -1))
                .map(cells -> review.add(cells[0], cells[1], cells[2]))
                .toList();
    }

    void accept(String... entries) {
        assertThat(review().decide(add(entries), Decision.ACCEPTED).refusals()).isEmpty();
    }

    void takeAllBack() {
        review().decide(review().candidates(), Decision.PENDING);
    }

    void useCorpus(List<String> sources, List<String> references) throws IOException {
        List<Path> files = List.of(
                Files.write(folder.resolveSibling("source.txt"), sources),
                Files.write(folder.resolveSibling("reference.txt"), references));
        review().chooseCorpus(new CorpusChoice(files, List.of(), Sides.UNKNOWN));
    }

    /** With marks, so that a form which fails shows. */
    String translate(String line) {
        return pair.load(mode, RunOptions.DEFAULT).pipeline().translateLine(line);
    }

    List<String> translate(String modeName, List<String> lines) {
        Pipeline pipeline =
                pair.load(modeName, RunOptions.DEFAULT.withoutMarks()).pipeline();
        return lines.stream().map(pipeline::translateLine).toList();
    }

    /** Accepts the candidate, and checks that the whole corpus changes just as the review said. */
    List<SentenceChange> acceptAsShown(Candidate candidate) {
        Review review = review();
        review.score(List.of(candidate), Accuracy.EXACT, Progress.NONE);
        List<String> sources = review.read(review.requireCorpus()).sources();
        List<String> expected = new ArrayList<>(translate(mode, sources));
        List<SentenceChange> changes = review.changes(candidate);
        for (SentenceChange change : changes) {
            assertThat(expected.set(change.number() - 1, change.after())).isEqualTo(change.before());
        }
        assertThat(review.decide(List.of(candidate), Decision.ACCEPTED).decided())
                .hasSize(1);
        assertThat(translate(mode, sources)).as(candidate.proposal().readable()).isEqualTo(expected);
        return changes;
    }

    void assertNativeAgrees(List<String> lines) {
        Native.runIn(folder, "", "make");
        String text = String.join("\n", lines) + "\n";
        assertThat(Native.runIn(folder, text, "apertium", "-d", ".", mode))
                .isEqualTo(pair.load(mode, RunOptions.DEFAULT).pipeline().translate(text));
    }

    /** The dictionaries and selection rules, byte for byte. */
    Map<Path, String> sources() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().matches(".*\\.(dix|lrx)"))
                    .collect(Collectors.toMap(
                            file -> file, file -> new String(AtomicFiles.read(file), StandardCharsets.ISO_8859_1)));
        }
    }

    @Override
    public void close() {
        pair.close();
    }
}
