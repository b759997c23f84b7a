package org.pairwright.pair.make;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** A Makefile's variables, and the replacing of {@code $(...)} in its text. */
final class MakeVariables {
    /** Stands for what only running something could tell. No plain command has it, so its rule counts as a script. */
    private static final String UNKNOWABLE = "`unknown`";

    private static final int DEEPEST = 40;
    private static final int MOST_STEPS = 1 << 20;
    private static final int LONGEST_RESULT = 1 << 24;

    private final Map<String, String> values;
    private final SourceLocation at;
    private int steps;

    MakeVariables(Map<String, String> values, SourceLocation at) {
        this.values = new HashMap<>(values);
        this.at = at;
    }

    MakeVariables with(Map<String, String> more) {
        MakeVariables both = new MakeVariables(values, at);
        both.values.putAll(more);
        return both;
    }

    void assign(String name, String operator, String value) {
        switch (operator) {
            case "+=" -> values.merge(name, value, (old, added) -> old + " " + added);
            case "?=" -> values.putIfAbsent(name, value);
            case "!=" -> values.put(name, UNKNOWABLE);
            case "=" -> values.put(name, value);
            default -> values.put(name, expand(value).replace("$", "$$"));
        }
    }

    String expand(String text) {
        steps = 0;
        return expand(text, 0);
    }

    /** The first of the characters that stands outside any {@code $(...)}, or -1. */
    static int indexOutsideReferences(String text, String wanted, int from) {
        int depth = 0;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (depth == 0 && wanted.indexOf(c) >= 0) {
                return i;
            }
            depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
        }
        return -1;
    }

    /** What the {@code %} of the pattern stands for in the word, if the word fits. */
    static Optional<String> stem(String pattern, String word) {
        int percent = pattern.indexOf('%');
        if (percent < 0) {
            return pattern.equals(word) ? Optional.of("") : Optional.empty();
        }
        String suffix = pattern.substring(percent + 1);
        boolean fits = word.length() >= pattern.length() - 1
                && word.startsWith(pattern.substring(0, percent))
                && word.endsWith(suffix);
        return fits ? Optional.of(word.substring(percent, word.length() - suffix.length())) : Optional.empty();
    }

    static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", 0));
    }

    private String expand(String text, int depth) {
        steps += 1 + text.length() / 16;
        if (depth > DEEPEST || steps > MOST_STEPS) {
            throw endless();
        }
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (int dollar = text.indexOf('$');
                dollar >= 0 && dollar + 1 < text.length();
                dollar = text.indexOf('$', done)) {
            result.append(text, done, dollar);
            char kind = text.charAt(dollar + 1);
            int close = kind == '(' || kind == '{' ? indexOutsideReferences(text, ")}", dollar + 2) : -1;
            String name = close < 0 ? String.valueOf(kind) : text.substring(dollar + 2, close);
            result.append(kind == '$' ? "$" : reference(name, depth + 1));
            done = close < 0 ? dollar + 2 : close + 1;
        }
        return result.append(text, done, text.length()).toString();
    }

    private String reference(String inside, int depth) {
        int space = indexOutsideReferences(inside, " \t", 0);
        if (space > 0) {
            return function(
                    inside.substring(0, space),
                    arguments(inside.substring(space + 1).stripLeading(), depth));
        }
        String[] parts = expand(inside, depth).split("[:=]", 3);
        String value = expand(values.getOrDefault(parts[0], ""), depth);
        if (parts.length < 3) {
            return value;
        }
        String any = parts[1].contains("%") ? "" : "%";
        return function("patsubst", List.of(any + parts[1], any + parts[2], value));
    }

    private List<String> arguments(String text, int depth) {
        List<String> arguments = new ArrayList<>();
        int start = 0;
        for (int comma = indexOutsideReferences(text, ",", 0);
                comma >= 0;
                comma = indexOutsideReferences(text, ",", start)) {
            arguments.add(expand(text.substring(start, comma), depth));
            start = comma + 1;
        }
        arguments.add(expand(text.substring(start), depth));
        return arguments;
    }

    private InputException endless() {
        return new InputException(at, "A variable is defined by itself, or grows without end.", "Mend its definition.");
    }

    private String function(String name, List<String> arguments) {
        String first = arguments.get(0);
        String last = arguments.get(arguments.size() - 1);
        // A function may repeat its other arguments for each character of the last.
        if (arguments.stream()
                                .limit(arguments.size() - 1)
                                .mapToLong(String::length)
                                .sum()
                        * last.length()
                > LONGEST_RESULT) {
            throw endless();
        }
        Stream<String> words = words(last).stream();
        Stream<String> result = switch (name + "/" + arguments.size()) {
            case "subst/3" -> Stream.of(last.replace(first, arguments.get(1)));
            case "patsubst/3" ->
                words.map(word -> stem(first, word)
                        .map(stem -> arguments.get(1).replace("%", stem))
                        .orElse(word));
            case "filter/2" -> words.filter(word -> fitsAny(first, word));
            case "filter-out/2" -> words.filter(word -> !fitsAny(first, word));
            case "addprefix/2" -> words.map(word -> first + word);
            case "addsuffix/2" -> words.map(word -> word + first);
            case "basename/1" -> words.map(word -> word.replaceFirst("\\.[^./]*$", ""));
            case "notdir/1" -> words.map(word -> word.substring(word.lastIndexOf('/') + 1));
            // A wildcard stays as written, and is matched where it is a prerequisite.
            case "strip/1", "wildcard/1" -> words;
            case "sort/1" -> words.sorted().distinct();
            case "firstword/1" -> words.limit(1);
            case "lastword/1" -> words.reduce((earlier, later) -> later).stream();
            case "word/2" ->
                first.strip().matches("[1-9]\\d{0,5}")
                        ? words.skip(Long.parseLong(first.strip()) - 1).limit(1)
                        : Stream.of(UNKNOWABLE);
            default -> Stream.of(UNKNOWABLE);
        };
        return result.collect(Collectors.joining(" "));
    }

    private static boolean fitsAny(String patterns, String word) {
        return words(patterns).stream().anyMatch(pattern -> stem(pattern, word).isPresent());
    }
}
