package org.pairwright.engine.dictionary.dix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.testing.Native;

/** Builds dictionaries with the native tools in a folder, and compares ours with them under native {@code lt-proc}. */
record Oracle(Path folder, ApertiumRelease release) {
    private static final int WALKS = 150;
    /** A restricted dictionary can have loops that lead to no end. */
    private static final int LONGEST_INPUT = 200;

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Runs a command in the folder, and reads the dictionary that it is to write to {@code out}. */
    CompiledDictionary build(String out, String command) {
        Native.runIn(release, folder, "", (Object[]) command.split(" +", 0));
        return CompiledDictionary.read(folder.resolve(out));
    }

    /** Looks up forms drawn from both dictionaries, as they are and in capitals, with their weights. */
    void assertSameBehaviour(CompiledDictionary ours, CompiledDictionary theirs) throws IOException {
        List<String> forms =
                Stream.of(ours, theirs).flatMap(Oracle::someInputs).distinct().toList();
        String text = forms.stream()
                .filter(form -> !form.contains(">"))
                .map(form -> form + " " + form.toUpperCase(Locale.ROOT) + "\n")
                .collect(Collectors.joining());
        String words = forms.stream().map(form -> "^" + form + "$\n").collect(Collectors.joining());
        assertThat(lookUp(ours, "-aW", text)).isEqualTo(lookUp(theirs, "-aW", text));
        assertThat(lookUp(ours, "-b", words)).isEqualTo(lookUp(theirs, "-b", words));
    }

    private String lookUp(CompiledDictionary dictionary, String mode, String input) throws IOException {
        return Native.run(
                release, input, "lt-proc", mode, Files.write(folder.resolve("tried.bin"), dictionary.toBytes()));
    }

    private static Stream<String> someInputs(CompiledDictionary dictionary) {
        Random random = new Random(1);
        return dictionary.sections().values().stream()
                .flatMap(section -> Stream.generate(() -> walk(section, dictionary.alphabet(), random))
                        .limit(WALKS));
    }

    private static String walk(Transducer section, Alphabet alphabet, Random random) {
        StringBuilder input = new StringBuilder();
        int state = section.initial();
        while (input.length() < LONGEST_INPUT
                && section.firstArc(state) < section.firstArc(state + 1)
                && !(section.isFinal(state) && random.nextBoolean())) {
            int arc = random.nextInt(section.firstArc(state), section.firstArc(state + 1));
            int symbol = alphabet.input(section.label(arc));
            if (symbol < 0) {
                input.append(alphabet.tag(symbol));
            } else if (symbol >= ' ') {
                input.append("^$/@[]{}<>\\".indexOf(symbol) >= 0 ? "\\" : "").appendCodePoint(symbol);
            }
            state = section.target(arc);
        }
        return input.toString();
    }
}
