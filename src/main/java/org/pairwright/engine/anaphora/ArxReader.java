package org.pairwright.engine.anaphora;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.XmlElement;

/** Reads an {@code .arx} file as native does. */
final class ArxReader {
    private static final Pattern SCORE = Pattern.compile("\\s*([-+]?\\d{1,9})(?!\\d)");
    /** Native marks each pattern's head with this name, so a markable that is called so scores them all. */
    private static final String HEAD = "head";

    /** A markable while it is read. */
    private static final class Draft {
        final RuleRef ref;
        final List<List<XmlElement>> patterns = new ArrayList<>();
        final Map<String, Integer> scoreByParameter = new HashMap<>();
        int score;

        Draft(RuleRef ref) {
            this.ref = ref;
        }
    }

    private final Map<String, AnaphoraRules.Parameter> parameters = new LinkedHashMap<>();
    private final Set<String> withAnaphors = new LinkedHashSet<>();
    private final List<WordCondition> delimiters = new ArrayList<>();
    private final Map<String, List<WordCondition>> categories = new HashMap<>();
    private final Map<String, Draft> markables = new LinkedHashMap<>();
    private final Map<String, Integer> usedCategories = new LinkedHashMap<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private int rules;

    AnaphoraRules read(XmlElement root) {
        if (!root.is("ref")) {
            throw new InputException(root.at(), "This is <" + root.name() + ">, not <ref>.", "Give an .arx file.");
        }
        for (XmlElement section : root.children()) {
            for (XmlElement child : section.children()) {
                switch (section.name() + "/" + child.name()) {
                    case "section-parameters/def-parameter" -> readParameter(child);
                    case "section-parameters/delimiter" -> delimiters.addAll(tests(child, "parameter-item"));
                    case "section-def-cats/def-cat" ->
                        categories
                                .computeIfAbsent(child.attribute("n", ""), name -> new ArrayList<>())
                                .addAll(tests(child, "cat-item"));
                    case "section-markables/markable" -> readMarkable(child);
                    default -> {}
                }
            }
        }
        if (withAnaphors.size() > NativeMapOrder.MOST_KEYS) {
            errors.add(Diagnostic.error(
                    root.at(),
                    "The file has more than " + NativeMapOrder.MOST_KEYS + " parameters.",
                    "Merge those that have the same antecedents."));
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        List<AnaphoraRules.Markable> scoring = markables.entrySet().stream()
                .filter(named -> named.getValue().score != 0
                        || !named.getValue().scoreByParameter.isEmpty())
                .map(named -> markable(named.getKey(), named.getValue()))
                .toList();
        return new AnaphoraRules(
                NativeMapOrder.of(withAnaphors).stream()
                        .map(name -> Objects.requireNonNull(parameters.get(name)))
                        .toList(),
                delimiters,
                scoring,
                usedCategories.keySet().stream()
                        .map(name -> new AnaphoraRules.Category(name, categories.getOrDefault(name, List.of())))
                        .toList());
    }

    private void readParameter(XmlElement definition) {
        RuleRef ref = ref(definition);
        AnaphoraRules.Parameter parameter = parameters.computeIfAbsent(
                ref.label(), name -> new AnaphoraRules.Parameter(ref, name, new ArrayList<>(), new ArrayList<>()));
        for (XmlElement part : definition.children()) {
            List<WordCondition> tests = tests(part, "parameter-item");
            if (part.is("anaphor") && parameter.anaphors().addAll(tests)) {
                withAnaphors.add(parameter.name());
            } else if (part.is("antecedent")) {
                parameter.antecedents().addAll(tests);
            } else if (part.is("delimiter") && parameter.name().equals("default")) {
                delimiters.addAll(tests);
            }
        }
    }

    /** Native looks for the parameter on the markable, and not on its score. */
    private void readMarkable(XmlElement definition) {
        RuleRef ref = ref(definition);
        Draft markable = markables.computeIfAbsent(ref.label(), name -> new Draft(ref));
        for (XmlElement pattern : definition.children("pattern")) {
            List<XmlElement> items = pattern.children("pattern-item");
            items.stream()
                    .filter(item -> item.attribute("n") == null)
                    .forEach(item -> errors.add(Diagnostic.error(
                            item.at(), "This <pattern-item> has no n.", "Name its category with n=\"...\".")));
            markable.patterns.add(items);
        }
        String parameter = definition.attribute("parameter");
        for (XmlElement score : definition.children("score")) {
            Matcher number = SCORE.matcher(score.attribute("n", ""));
            if (!number.lookingAt()) {
                errors.add(Diagnostic.error(
                        score.at(),
                        "The score \"" + score.attribute("n", "") + "\" is not a whole number of up to nine digits.",
                        "Write one such as n=\"-1\"."));
            } else if (parameter == null) {
                markable.score = Integer.parseInt(number.group(1));
            } else {
                markable.scoreByParameter.put(parameter, Integer.parseInt(number.group(1)));
            }
        }
    }

    private AnaphoraRules.Markable markable(String name, Draft draft) {
        List<AnaphoraRules.Sequence> patterns = new ArrayList<>();
        draft.patterns.forEach(items -> patterns.add(sequence(items, false)));
        if (name.equals(HEAD)) {
            markables.values().forEach(other -> other.patterns.forEach(items -> patterns.add(sequence(items, true))));
        }
        patterns.removeIf(pattern -> pattern.scored().isEmpty());
        return new AnaphoraRules.Markable(draft.ref, patterns, draft.score, draft.scoreByParameter);
    }

    private AnaphoraRules.Sequence sequence(List<XmlElement> items, boolean onlyHeads) {
        return new AnaphoraRules.Sequence(
                items.stream()
                        .map(item ->
                                usedCategories.computeIfAbsent(item.attribute("n", ""), name -> usedCategories.size()))
                        .toList(),
                IntStream.range(0, items.size())
                        .filter(i -> !onlyHeads || items.get(i).attribute(HEAD) != null)
                        .boxed()
                        .toList());
    }

    private RuleRef ref(XmlElement rule) {
        return new RuleRef(++rules, rule.attribute("n", ""), rule.at());
    }

    private static List<WordCondition> tests(XmlElement parent, String item) {
        return parent.children(item).stream().map(WordCondition::of).toList();
    }
}
