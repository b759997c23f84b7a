package org.pairwright.pair.language.transfer;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.pair.language.StageInput;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.TagPatterns;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.XmlElement;

/** Holds the categories and attributes of the first level against the words that can reach it. */
final class CategorySlips {
    private final XmlElement root;
    private final StageInput input;
    private final XmlFindings findings;

    CategorySlips(XmlElement root, StageInput input, XmlFindings findings) {
        this.root = root;
        this.input = input;
        this.findings = findings;
    }

    void check() {
        Set<String> used = Elements.named(root, "pattern-item").stream()
                .map(item -> item.attribute("n", ""))
                .collect(Collectors.toSet());
        Elements.named(root, "def-cat").stream()
                .filter(category -> used.contains(category.attribute("n", "")))
                .forEach(this::checkCategory);
        checkAttributes();
    }

    /** Categories often list more than there is, to be safe. So an item is told of only if it is misspelt, or if none matches. */
    private void checkCategory(XmlElement category) {
        List<XmlElement> items = category.children("cat-item");
        List<Diagnostic> slips = items.stream()
                .flatMap(item -> TagPatterns.slipIn(item, input.sourceSide()).stream())
                .toList();
        if (slips.size() == items.size()) {
            slips.stream().limit(1).forEach(findings::add);
        } else {
            slips.stream().filter(slip -> !slip.repairs().isEmpty()).forEach(findings::add);
        }
    }

    /** A clip takes the first tag that fits, and that is the part of speech if it is among the attribute's values. */
    private void checkAttributes() {
        Map<String, Set<String>> categories = ValueSlips.valuesByName(root, "def-cat");
        Map<String, Set<String>> attributes = ValueSlips.valuesByName(root, "def-attr");
        Set<List<String>> seen = new HashSet<>();
        for (XmlElement rule : Elements.named(root, "rule")) {
            List<XmlElement> items = Elements.named(rule, "pattern-item");
            for (XmlElement clip : Elements.named(rule, "clip")) {
                String part = clip.attribute("part", "");
                String position = clip.attribute("pos", "");
                Set<String> values = attributes.getOrDefault(part, Set.of());
                if (position.matches("[1-9]\\d?") && Integer.parseInt(position) <= items.size()) {
                    categories
                            .getOrDefault(
                                    items.get(Integer.parseInt(position) - 1).attribute("n", ""), Set.of())
                            .stream()
                            .map(tags -> tags.replaceFirst("\\..*", ""))
                            .filter(first -> values.contains(first) && seen.add(List.of(part, first)))
                            .forEach(first -> checkHiding(clip, first, values));
                }
            }
        }
    }

    private void checkHiding(XmlElement clip, String first, Set<String> values) {
        values.stream()
                .filter(value ->
                        !value.equals(first) && !values.contains(first + "." + value) && input.showsAfter(first, value))
                .findFirst()
                .ifPresent(hidden -> findings.warn(
                        clip,
                        "The value " + first + " of " + clip.attribute("part", "")
                                + " is also this word's part of speech, so the clip finds that, and never " + hidden
                                + " after it.",
                        "Give one of the two tags another name, or clip an attribute without " + first + "."));
    }
}
