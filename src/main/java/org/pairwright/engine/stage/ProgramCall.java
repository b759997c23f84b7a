package org.pairwright.engine.stage;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One program of a mode with its arguments, unquoted. */
public record ProgramCall(String program, List<String> arguments) {
    public ProgramCall {
        arguments = List.copyOf(arguments);
    }

    public static ProgramCall of(String program, String... arguments) {
        return new ProgramCall(program, List.of(arguments));
    }

    public static ProgramCall of(List<String> words) {
        return new ProgramCall(words.get(0), words.subList(1, words.size()));
    }

    public List<String> words() {
        return Stream.concat(Stream.of(program), arguments.stream()).toList();
    }

    /** Whether a short flag is given, alone or in a cluster such as {@code -gx}. */
    public boolean hasFlag(char letter) {
        return arguments.stream().anyMatch(word -> word.matches("-[^-].*") && word.indexOf(letter) > 0);
    }

    /** The call with its files' names alone, short enough to show. */
    public String readable() {
        return words().stream().map(word -> word.replaceAll(".*[/\\\\]", "")).collect(Collectors.joining(" "));
    }
}
