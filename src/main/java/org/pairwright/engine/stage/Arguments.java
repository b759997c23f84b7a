package org.pairwright.engine.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Diagnostic;

/**
 * A native program's arguments, read as getopt reads them: flags may be clustered, abbreviated or follow the files.
 *
 * @param mistakes the flags that the program lacks, and those that have no value
 */
public record Arguments(List<Flag> flags, List<String> operands, List<Diagnostic> mistakes) {
    /** A flag by its short letter; the value is empty when it takes none. */
    public record Flag(char letter, String value) {
        public String written() {
            return "-" + letter + value;
        }
    }

    public Arguments {
        flags = List.copyOf(flags);
        operands = List.copyOf(operands);
        mistakes = List.copyOf(mistakes);
    }

    /**
     * Reads a call.
     *
     * @param syntax the program's flags, separated by spaces: the letter, then the long name if there is one, then
     *     {@code =} if it takes a value, as in {@code "z,null-flush N,analyses="}
     */
    public static Arguments parse(ProgramCall call, String syntax) {
        List<String> known = syntax.isEmpty() ? List.of() : List.of(syntax.split(" ", 0));
        List<Flag> flags = new ArrayList<>();
        List<String> operands = new ArrayList<>();
        List<Diagnostic> mistakes = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(call.arguments());
        while (!rest.isEmpty()) {
            String word = rest.pop();
            if (word.equals("--")) {
                operands.addAll(rest);
                break;
            }
            if (word.length() < 2 || !word.startsWith("-")) {
                operands.add(word);
                continue;
            }
            boolean isLong = word.startsWith("--");
            String[] halves = isLong ? word.split("=", 2) : new String[] {word.substring(0, 2), word.substring(2)};
            String flag = find(known, halves[0]);
            String value = halves.length == 2 ? halves[1] : "";
            if (flag == null) {
                mistakes.add(unknown(call, isLong ? word : halves[0], known));
            } else if (flag.endsWith("=")) {
                value = value.isEmpty() && !rest.isEmpty() ? rest.pop() : value;
                flags.add(new Flag(flag.charAt(0), value));
                if (value.isEmpty()) {
                    mistakes.add(Diagnostic.error(
                            null,
                            "Option -" + flag.charAt(0) + " of " + call.program() + " has no value.",
                            "Give it one."));
                }
            } else {
                flags.add(new Flag(flag.charAt(0), ""));
                if (!isLong && !value.isEmpty()) {
                    // A dash inside a cluster is no flag, and must not pass for the start of a long one.
                    rest.push(value.startsWith("-") ? "-?" : "-" + value);
                }
            }
        }
        return new Arguments(flags, operands, mistakes);
    }

    public boolean has(char letter) {
        return !values(letter).isEmpty();
    }

    public boolean hasAnyOf(String letters) {
        return flags.stream().anyMatch(flag -> letters.indexOf(flag.letter()) >= 0);
    }

    public List<String> values(char letter) {
        return flags.stream()
                .filter(flag -> flag.letter() == letter)
                .map(Flag::value)
                .toList();
    }

    /** The flag's last value, or an empty string. */
    public String value(char letter) {
        List<String> values = values(letter);
        return values.isEmpty() ? "" : values.get(values.size() - 1);
    }

    private static @Nullable String find(List<String> known, String name) {
        return known.stream()
                .filter(flag -> name.startsWith("--")
                        ? flag.startsWith("," + name.substring(2), 1)
                        : flag.charAt(0) == name.charAt(1))
                .min(Comparator.comparingInt(String::length))
                .orElse(null);
    }

    private static Diagnostic unknown(ProgramCall call, String written, List<String> known) {
        return Diagnostic.error(
                null,
                call.program() + " has no option " + written + ".",
                "It takes " + known.stream().map(name -> "-" + name.charAt(0)).collect(Collectors.joining(" ")) + ".");
    }
}
