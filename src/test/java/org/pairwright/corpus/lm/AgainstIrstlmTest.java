package org.pairwright.corpus.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.corpus.score.Tokeniser;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

class AgainstIrstlmTest {
    @TempDir
    Path folder;

    /** Toolkits price an unknown word differently, so the test sentences have none. */
    @Test
    void eachReadsTheOthersModelAndOursIsAsGood() throws IOException {
        List<List<String>> train = sentences("train.spa", 2000);
        LanguageModel ours = KneserNey.train(train, 5);
        List<List<String>> test = sentences("dev.spa", 800).stream()
                .filter(sentence -> sentence.stream().allMatch(word -> ours.id(word) != LanguageModel.UNKNOWN))
                .toList();
        write("train", train);
        write("test", test);
        LanguageModelFile.write(ours, folder.resolve("ours.arpa"));
        Native.runIn(folder, "", "irstlm", "tlm", "-tr=train", "-n=5", "-lm=ikn", "-ps=no", "-o=theirs.arpa");
        LanguageModel theirs = LanguageModelFile.read(folder.resolve("theirs.arpa"));

        assertThat(test).hasSizeGreaterThan(100);
        assertThat(ours.perplexity(test)).isCloseTo(byIrstlm("ours.arpa"), withinPercentage(0.1));
        assertThat(theirs.perplexity(test)).isCloseTo(byIrstlm("theirs.arpa"), withinPercentage(0.1));
        assertThat(ours.perplexity(test)).isLessThan(1.03 * theirs.perplexity(test));
    }

    private double byIrstlm(String model) {
        String report = Native.runIn(folder, "", "irstlm", "compile-lm", model, "--eval=test");
        return Double.parseDouble(report.replaceAll("(?s).* PP=([\\d.]+).*", "$1"));
    }

    private void write(String name, List<List<String>> sentences) throws IOException {
        Files.write(
                folder.resolve(name),
                sentences.stream()
                        .map(words -> "<s> " + String.join(" ", words) + " </s>")
                        .toList());
    }

    private static List<List<String>> sentences(String name, int count) throws IOException {
        return Files.readAllLines(Requirements.shared("data/europarl/" + name)).stream()
                .limit(count)
                .map(line -> Tokeniser.tokens(line.toLowerCase(Locale.ROOT)))
                .toList();
    }
}
