package org.pairwright.learn.entries.grammar;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Reads the lines of a phrase grammar, and reports every one that is wrong. */
final class GrammarReader {
    private static final int VERSION = 1;
    private static final String NAMES = "[\\p{L}\\p{N}_.|-]+(?:\\+[\\p{L}\\p{N}_.|-]+)*";
    private static final Pattern ITEM = Pattern.compile("\\[(%1$s)]|(?:\\{(%1$s)}|(%1$s))([?*+]?)".formatted(NAMES));
    private static final Set<String> TAG_LISTS = Set.of("omit", "strip", "queue", "closed");

    final List<AgreementFeature> features = new ArrayList<>();
    final Map<String, List<String>> kept = new HashMap<>();
    final Map<String, Set<String>> tagLists = new HashMap<>();
    /** A pattern's place here is its bit in a word's classes. */
    final List<List<String>> patterns = new ArrayList<>();

    final List<PhraseRule> rules = new ArrayList<>();
    private final Map<String, List<String>> classes = new HashMap<>();

    GrammarReader(Path file, List<String> lines) {
        List<Diagnostic> problems = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = Normalizer.normalize(lines.get(i), Normalizer.Form.NFKC)
                    .replaceFirst("#.*", "")
                    .replace("=", " = ")
                    .strip();
            try {
                if (!line.isEmpty()) {
                    read(List.of(line.split("\\s+", 0)));
                }
            } catch (InputException e) {
                Diagnostic bad = e.diagnostics().get(0);
                problems.add(Diagnostic.error(new SourceLocation(file, i + 1, 1), bad.problem(), bad.remedy()));
            }
        }
        if (problems.isEmpty() && rules.isEmpty()) {
            problems.add(Diagnostic.error(
                    SourceLocation.of(file),
                    "The phrase grammar has no rule.",
                    "Add one such as \"n = {adj}* [n]\", or delete the file to use the default."));
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    private void read(List<String> words) {
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (words.contains("=")) {
            rule(words.subList(0, words.indexOf("=")), words.subList(words.indexOf("=") + 1, words.size()));
        } else if (TAG_LISTS.contains(first)) {
            tagLists.computeIfAbsent(first, name -> new HashSet<>()).addAll(rest);
        } else if (first.equals("version")) {
            version(String.join(" ", rest));
        } else if (rest.size() < 2) {
            throw unknownLine();
        } else {
            define(first, rest.get(0), rest.subList(1, rest.size()));
        }
    }

    private static void version(String number) {
        if (!number.equals(String.valueOf(VERSION))) {
            throw new InputException(
                    "The grammar has version \"" + number + "\", and this Pairwright reads version " + VERSION + ".",
                    "Update Pairwright, or delete the file to use the default.");
        }
    }

    private void define(String kind, String name, List<String> values) {
        switch (kind) {
            case "class" -> classes.put(name, values);
            case "keep" -> {
                if (!features.stream().map(AgreementFeature::name).toList().containsAll(values)) {
                    throw new InputException(
                            "It keeps a feature that is not defined.", "Put the feature's line first.");
                }
                kept.put(name, values);
            }
            case "feature" -> {
                int any = values.contains("any") ? values.indexOf("any") : values.size();
                if (any == 0) {
                    throw new InputException("The feature has no value.", "Name one before \"any\".");
                }
                features.add(new AgreementFeature(
                        name, values.subList(0, any), values.subList(Math.min(any + 1, values.size()), values.size())));
            }
            default -> throw unknownLine();
        }
    }

    private void rule(List<String> left, List<String> right) {
        String where = left.size() == 2 ? left.get(1) : "";
        if (right.isEmpty() || !(left.size() == 1 || where.equals("first") || where.equals("last"))) {
            throw new InputException(
                    "A rule is a category, perhaps \"first\" or \"last\", then = and its words.",
                    "Write, say, \"n last = {adj}* [n]\".");
        }
        List<PhraseRule.Item> items = right.stream().map(this::item).toList();
        if (items.stream().filter(item -> item.role() == Role.HEAD).count() > 1) {
            throw new InputException("The rule has two heads.", "Put only one word in [ ].");
        }
        PhraseRule.Order order = switch (where) {
            case "first" -> PhraseRule.Order.FIRST;
            case "last" -> PhraseRule.Order.LAST;
            default -> PhraseRule.Order.ANY;
        };
        rules.add(new PhraseRule(left.get(0), order, items));
    }

    private PhraseRule.Item item(String text) {
        Matcher item = ITEM.matcher(text);
        if (!item.matches()) {
            throw new InputException(
                    "\"" + text + "\" is not a word of a rule.",
                    "Write tags such as adj or vblex.pp, as [head], {agreeing} or plain; ?, * or + may follow all but the head.");
        }
        if (item.group(1) != null) {
            return new PhraseRule.Item(classesOf(item.group(1)), Role.HEAD, false, false);
        }
        boolean agrees = item.group(2) != null;
        String times = item.group(4);
        return new PhraseRule.Item(
                classesOf(item.group(agrees ? 2 : 3)),
                agrees ? Role.AGREES : Role.FIXED,
                times.equals("?") || times.equals("*"),
                times.equals("*") || times.equals("+"));
    }

    private long classesOf(String alternatives) {
        long bits = 0;
        for (String name : alternatives.split("\\|", 0)) {
            for (String tags : classes.getOrDefault(name, List.of(name))) {
                bits |= 1L << placeOf(List.of(tags.split("\\.", -1)));
            }
        }
        return bits;
    }

    private int placeOf(List<String> pattern) {
        if (!patterns.contains(pattern)) {
            if (patterns.size() == Long.SIZE) {
                throw new InputException(
                        "The grammar names more than " + Long.SIZE + " different tag patterns.", "Use fewer.");
            }
            patterns.add(pattern);
        }
        return patterns.indexOf(pattern);
    }

    private static InputException unknownLine() {
        return new InputException(
                "This line is neither a rule nor a whole definition.",
                "A rule has =. Other lines begin with feature, keep, omit, strip, queue, closed or class.");
    }
}
