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

    /** The call with its files' names alone, short enough to show. */
    public String readable() {
        return words().stream().map(word -> word.replaceAll(".*[/\\\\]", "")).collect(Collectors.joining(" "));
    }
}
