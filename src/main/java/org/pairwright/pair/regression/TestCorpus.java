package org.pairwright.pair.regression;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * One entry of {@code test/tests.json}.
 *
 * @param input null for a command that takes none
 * @param mode empty when the corpus has a command instead
 * @param command a shell line, or empty
 * @param firstStage the stage to begin at; empty for the mode's first
 * @param relevant the stages that decide whether a test passes; empty for the last
 * @param sorted tells the stages whose readings are sorted before they are compared
 */
public record TestCorpus(
        String name,
        @Nullable Path input,
        String mode,
        String command,
        String firstStage,
        List<String> relevant,
        Predicate<String> sorted,
        TestLayout layout) {
    public TestCorpus {
        relevant = List.copyOf(relevant);
    }

    /** Such a corpus can do anything to the machine, so it runs only when the user asks for that very thing. */
    public boolean runsCommand() {
        return mode.isEmpty();
    }

    List<TestInput> tests() {
        if (input == null) {
            return List.of(TestInput.of(0, ""));
        }
        List<TestInput> tests = TestInput.parse(SavedText.read(input).text());
        if (tests.isEmpty()) {
            throw new InputException(SourceLocation.of(input), "The file holds no test.", "Write one sentence a line.");
        }
        return tests;
    }

    Path outputFile(String stage) {
        return layout.file(name, stage, "output");
    }

    Path expectedFile(String stage) {
        return layout.file(name, stage, "expected");
    }

    Path goldFile(String stage) {
        return layout.file(name, stage, "gold");
    }
}
