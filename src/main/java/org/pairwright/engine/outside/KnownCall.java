package org.pairwright.engine.outside;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A call of a known stage program in the form of a filter: known options and one file of rules. A second operand
 * would be an input file and a third an output file, so such a call is not one of these.
 *
 * @param options the value of each option by its letter; empty for one that takes none
 */
record KnownCall(Program program, Map<Character, String> options, String rules) {
    private static final Map<String, String> LONG_OPTIONS = Map.of(
            "--null-flush", "-z",
            "--anaphora", "-a",
            "--tagger", "-g",
            "--perceptron", "-x",
            "--sliding-window", "-w",
            "--dictionary-case", "-w",
            "--show-superficial", "-p");
    private static final Pattern LONG_OPTION_WITH_NUMBER =
            Pattern.compile("--(weight-classes|analyses|unigram)=?(\\d*)");

    /** The stage programs, with their options that take no value and those that take one. */
    enum Program {
        CONSTRAINT_GRAMMAR("cg-proc", "dtwng1z", "sfr"),
        SEPARABLE("lsx-proc", "prwz", ""),
        RECURSIVE("rtx-proc", "abefFrstTz", "m"),
        ANAPHORA("apertium-anaphora", "dz", ""),
        TAGGER("apertium-tagger", "gxwdfmpz", "u"),
        HFST("hfst-proc", "agndtpCxekWrcwzqX", "Nl");

        private final String command;
        private final String flags;
        private final String valued;

        Program(String command, String flags, String valued) {
            this.command = command;
            this.flags = flags;
            this.valued = valued;
        }
    }

    static Optional<KnownCall> of(List<String> command) {
        return Stream.of(Program.values())
                .filter(program -> !command.isEmpty() && program.command.equals(command.get(0)))
                .findFirst()
                .flatMap(program -> parse(program, new ArrayDeque<>(command.subList(1, command.size()))))
                // In any other mode the tagger trains, and writes its operand.
                .filter(call -> call.program != Program.TAGGER || call.has('g'));
    }

    boolean has(char option) {
        return options.containsKey(option);
    }

    /**
     * Whether a NUL gives the output that the end of input would, and leaves the program as it started. Recursive
     * transfer keeps its global variables, and the other taggers what they learnt of unseen ambiguity classes.
     */
    boolean forgetsAtNul() {
        return switch (program) {
            case CONSTRAINT_GRAMMAR -> !has('f');
            case SEPARABLE, ANAPHORA -> true;
            case TAGGER -> has('x');
            case RECURSIVE, HFST -> false;
        };
    }

    boolean startsPrograms(Path workingFolder) {
        return program == Program.CONSTRAINT_GRAMMAR && ExternalRules.mayBeIn(rules, workingFolder);
    }

    /** The command with some options added and others taken away. */
    List<String> command(String added, String removed) {
        Map<Character, String> chosen = new TreeMap<>(options);
        added.chars().forEach(letter -> chosen.put((char) letter, ""));
        removed.chars().forEach(letter -> chosen.remove((char) letter));
        List<String> words = new ArrayList<>(List.of(program.command));
        chosen.forEach((letter, value) -> words.add("-" + letter + value));
        words.add(rules);
        return words;
    }

    private static Optional<KnownCall> parse(Program program, Deque<String> words) {
        Map<Character, String> options = new HashMap<>();
        List<String> operands = new ArrayList<>();
        while (!words.isEmpty()) {
            String word = shortForm(words.remove());
            if (!word.startsWith("-")) {
                operands.add(word);
            } else if (!readOptions(program, word, words, options)) {
                return Optional.empty();
            }
        }
        return operands.size() == 1
                ? Optional.of(new KnownCall(program, Map.copyOf(options), operands.get(0)))
                : Optional.empty();
    }

    private static String shortForm(String word) {
        Matcher numbered = LONG_OPTION_WITH_NUMBER.matcher(word);
        if (!numbered.matches()) {
            return LONG_OPTIONS.getOrDefault(word, word);
        }
        String option = switch (numbered.group(1)) {
            case "weight-classes" -> "-l";
            case "analyses" -> "-N";
            default -> "-u";
        };
        return option + numbered.group(2);
    }

    /** Reads a cluster such as {@code -gx}, and says whether all of it is known. */
    private static boolean readOptions(
            Program program, String cluster, Deque<String> following, Map<Character, String> options) {
        for (int i = 1; i < cluster.length(); i++) {
            char letter = cluster.charAt(i);
            if (program.valued.indexOf(letter) >= 0) {
                String value =
                        i + 1 < cluster.length() || following.isEmpty() ? cluster.substring(i + 1) : following.remove();
                options.put(letter, value);
                return !value.isEmpty() && !value.startsWith("-");
            }
            if (program.flags.indexOf(letter) < 0) {
                return false;
            }
            options.put(letter, "");
        }
        return cluster.length() > 1;
    }
}
