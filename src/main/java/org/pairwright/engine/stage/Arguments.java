package org.pairwright.engine.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pairwright.source.InputException;

/** A native program's arguments, read as getopt reads them: flags may be clustered, abbreviated or follow the files. */
public record Arguments(List<Flag> flags, List<String> operands) {
    /** A flag by its short letter; the value is empty when it takes none. */
    public record Flag(char letter, String value) {}

    public Arguments {
        flags = List.copyOf(flags);
        operands = List.copyOf(operands);
    }

    /**
     * Reads a call, and refuses a flag that the program lacks.
     *
     * @param syntax the program's flags, separated by spaces: the letter, then the long name if there is one, then
     *     {@code =} if it takes a value, as in {@code "z,null-flush N,analyses="}
     */
    public static Arguments parse(ProgramCall call, String syntax) {
        List<String> known = List.of(syntax.split(" ", 0));
        List<Flag> flags = new ArrayList<>();
        List<String> operands = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(call.arguments());
        while (!rest.isEmpty()) {
            String word = rest.pop();
            if (word.equals("--")) {
                operands.addAll(rest);
                rest.clear();
            } else if (word.startsWith("--")) {
                String[] halves = word.substring(2).split("=", 2);
                String flag = find(call, known, word, name -> name.startsWith("," + halves[0], 1));
                flags.add(flag(call, flag, halves.length == 2 ? halves[1] : "", rest));
            } else if (word.length() > 1 && word.startsWith("-")) {
                String flag = find(call, known, word.substring(0, 2), name -> name.startsWith(word.substring(1, 2)));
                flags.add(flag(call, flag, word.substring(2), rest));
                if (word.length() > 2 && !flag.endsWith("=")) {
                    rest.push("-" + word.substring(2));
                }
            } else {
                operands.add(word);
            }
        }
        return new Arguments(flags, operands);
    }

    public boolean has(char letter) {
        return !values(letter).isEmpty();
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

    private static String find(ProgramCall call, List<String> known, String written, Predicate<String> matches) {
        return known.stream()
                .filter(matches)
                .min(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new InputException(
                        call.program() + " has no option " + written + ".",
                        "It takes "
                                + known.stream()
                                        .map(name -> "-" + name.charAt(0))
                                        .collect(Collectors.joining(" ")) + "."));
    }

    private static Flag flag(ProgramCall call, String syntax, String attached, Deque<String> rest) {
        char letter = syntax.charAt(0);
        if (!syntax.endsWith("=")) {
            return new Flag(letter, "");
        }
        if (attached.isEmpty() && rest.isEmpty()) {
            throw new InputException("Option -" + letter + " of " + call.program() + " has no value.", "Give it one.");
        }
        return new Flag(letter, attached.isEmpty() ? rest.pop() : attached);
    }
}
