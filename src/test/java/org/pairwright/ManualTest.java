package org.pairwright;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Jvm;
import org.pairwright.testing.Native;

/** Runs the manual's commands, in the order of their page, on a fresh copy of the demo. */
class ManualTest {
    /** A line of a code block that gives Pairwright a command. After a prompt, the lines below it are its output. */
    private static final Pattern COMMAND = Pattern.compile(" *(\\$ )?((?:echo .*\\| *)?(?:\\./)?pairwright [a-z].*)");

    private record Example(String command, String output) {}

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md"})
    void everyCommandWorksAsShown(String page) throws IOException {
        Path demo = Folders.demo(scratch);
        List<Example> examples = examplesIn(Files.readAllLines(Path.of(page)));
        assertThat(examples).isNotEmpty();
        for (Example example : examples) {
            Native.Result result = run(example.command(), demo);
            assertThat(result.status())
                    .as("%s: %s", example.command(), result.err())
                    .isZero();
            assertThat(result.out()).as(example.command()).startsWith(example.output());
        }
    }

    @Test
    void theManualPageAndTheCompletionKnowTheCommands() throws IOException, InterruptedException {
        Path page = scratch.resolve("page");
        Path completion = scratch.resolve("completion");
        List<String> command = Jvm.command("installer/Manuals.java");
        command.addAll(List.of("installer/pairwright.1", page.toString(), completion.toString()));
        assertThat(new ProcessBuilder(command)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .waitFor())
                .isZero();
        assertThat(page).content().contains(".SS \\&pairwright entries accept", "\\-\\-lines");
        assertThat(completion).content().contains("_picocli_pairwright_entries_accept", "--lines");
    }

    private static List<Example> examplesIn(List<String> lines) {
        List<Example> examples = new ArrayList<>();
        boolean fenced = false;
        for (int i = 0; i < lines.size(); i++) {
            fenced ^= lines.get(i).strip().startsWith("```");
            Matcher command = COMMAND.matcher(lines.get(i));
            if ((fenced || lines.get(i).startsWith("    ")) && command.matches()) {
                String output = lines.stream()
                        .skip(i + 1L)
                        .takeWhile(line -> command.group(1) != null && !line.matches(" *((\\$ |```).*)?"))
                        .map(line -> line.substring(command.start(1)))
                        .collect(Collectors.joining("\n"));
                examples.add(new Example(command.group(2), output));
            }
        }
        return examples;
    }

    private Native.Result run(String line, Path demo) throws IOException {
        List<ShellLine.Command> pipeline = ShellLine.parse(line).orElseThrow().get(0);
        ShellLine.Command command = pipeline.get(pipeline.size() - 1);
        List<String> echoed = pipeline.get(0).words();
        String input = pipeline.size() > 1
                ? String.join(" ", echoed.subList(1, echoed.size())) + "\n"
                : command.input() == null ? "" : Files.readString(Path.of(command.input()));
        List<Object> arguments = new ArrayList<>();
        for (int i = 1; i < command.words().size(); i++) {
            String word = command.words().get(i);
            // What a command writes must not land in the checkout.
            boolean isOwnFile =
                    List.of("-d", "-o").contains(command.words().get(i - 1)) || Files.exists(scratch.resolve(word));
            arguments.add(word.equals("demo") ? demo : isOwnFile ? scratch.resolve(word) : word);
        }
        return Cli.attempt(input, arguments.toArray());
    }
}
