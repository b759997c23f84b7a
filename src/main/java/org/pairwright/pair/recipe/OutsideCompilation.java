package org.pairwright.pair.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.CompanionProgram;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.pair.modes.ShellLine.Command;

/**
 * A Makefile command that only compiles with Apertium's companion tools, so that we may run it unasked. Its files are
 * replaced by placeholders, and no other word may name a place. Since it is run in a scratch folder on copies of its
 * inputs, it cannot write anywhere else.
 */
record OutsideCompilation(String line, List<String> inputs, String output) {
    private static final Pattern PRINTS = Pattern.compile("cat|grep|zcat");
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w=,-]*");

    /** Nothing if the pipeline does anything else. {@code readable} holds the names that its inputs may have. */
    static Optional<OutsideCompilation> of(List<Command> pipeline, Set<String> readable) {
        String output = outputOf(pipeline.get(pipeline.size() - 1), readable);
        List<String> inputs = new ArrayList<>();
        UnaryOperator<String> placed = word -> {
            if (word.equals(output)) {
                return Recipe.OUTPUT;
            }
            if (readable.contains(word) && !inputs.contains(word)) {
                inputs.add(word);
            }
            return readable.contains(word) ? BuildTool.placeOf(inputs.indexOf(word)) : word;
        };
        StringJoiner line = new StringJoiner(" | ");
        for (Command command : pipeline) {
            List<String> words = new ArrayList<>(command.words());
            words.subList(1, words.size()).replaceAll(placed);
            String input = command.input() == null ? null : placed.apply(command.input());
            if (output == null
                    || !isHarmless(words)
                    || (input != null && !input.startsWith("%input"))
                    || (command.output() != null && !command.output().equals(output))) {
                return Optional.empty();
            }
            line.add(words.stream().map(ShellLine::quote).collect(Collectors.joining(" "))
                    + (input == null ? "" : " < " + input)
                    + (command.output() == null ? "" : " > " + Recipe.OUTPUT));
        }
        return output == null || inputs.isEmpty()
                ? Optional.empty()
                : Optional.of(new OutsideCompilation(line.toString(), inputs, output));
    }

    private static @Nullable String outputOf(Command last, Set<String> readable) {
        List<String> words = last.words();
        int flag = Math.max(words.indexOf("-o"), words.indexOf("--output"));
        String output = last.output() != null
                ? last.output()
                : words.get(flag > 0 && flag + 1 < words.size() ? flag + 1 : words.size() - 1);
        return readable.contains(output) || (words.size() == 1 && last.output() == null) ? null : output;
    }

    private static boolean isHarmless(List<String> words) {
        String program = words.get(0);
        if (PRINTS.matcher(program).matches()) {
            return true;
        }
        int flag = Math.max(words.indexOf("-o"), words.indexOf("--output"));
        boolean writesOutput = switch (StageTypes.companion(program)
                .map(CompanionProgram::writes)
                .orElse(CompanionProgram.Writes.ANYWHERE)) {
            case LAST_FILE -> words.get(words.size() - 1).equals(Recipe.OUTPUT);
            case OUTPUT_OPTION -> flag < 0 || words.indexOf(Recipe.OUTPUT) == flag + 1;
            case ANYWHERE -> false;
        };
        return (writesOutput || (program.equals("gzip") && words.contains("-c")))
                && words.stream()
                        .allMatch(word -> word.matches("%\\w+%")
                                || PLAIN_WORD.matcher(word).matches());
    }
}
