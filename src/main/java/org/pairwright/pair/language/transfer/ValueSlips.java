package org.pairwright.pair.language.transfer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.Suggestions;
import org.pairwright.source.XmlElement;

/** Finds text where a tag is meant, tests that are never true, and assignments with no effect. */
final class ValueSlips {
    private static final Set<String> LEMMA_PARTS = Set.of("lem", "lemh", "lemq");

    private final XmlElement root;
    private final XmlFindings findings;
    private final Map<String, Set<String>> attributes;

    ValueSlips(XmlElement root, XmlFindings findings) {
        this.root = root;
        this.findings = findings;
        attributes = valuesByName(root, "def-attr");
    }

    /** The {@code tags} of the items of each such definition. */
    static Map<String, Set<String>> valuesByName(XmlElement root, String definition) {
        Map<String, Set<String>> values = new HashMap<>();
        for (XmlElement each : Elements.named(root, definition)) {
            each.children()
                    .forEach(item -> values.computeIfAbsent(each.attribute("n", ""), name -> new LinkedHashSet<>())
                            .add(item.attribute("tags", "")));
        }
        return values;
    }

    void check() {
        for (XmlElement pair : Elements.named(root, "equal", "let")) {
            List<XmlElement> sides = pair.children();
            if (sides.size() == 2) {
                checkAgainstClip(pair, sides.get(0), sides.get(1));
                if (pair.is("equal")) {
                    checkAgainstClip(pair, sides.get(1), sides.get(0));
                }
            }
        }
        for (XmlElement tags : Elements.named(root, "lit-tag")) {
            String written = tags.attribute("v", "");
            if (written.contains("<") || written.contains(">")) {
                findings.add(Diagnostic.warning(
                                tags.at(),
                                "<lit-tag> adds the angle brackets itself, so these are doubled.",
                                "Write the tags bare, with dots between them.")
                        .with(new Repair.ChangeValue(
                                written, written.replace("><", ".").replaceAll("[<>]", ""))));
            }
        }
        Elements.named(root, "action", "def-macro").forEach(this::checkAssignments);
        checkVariables();
    }

    private void checkAgainstClip(XmlElement pair, XmlElement clip, XmlElement value) {
        String part = clip.attribute("part", "");
        String text = value.attribute("v", "");
        if (!clip.is("clip") || text.isEmpty()) {
            return;
        }
        Set<String> known = attributes.getOrDefault(part, Set.of());
        String effect = pair.is("let") ? "so this writes bare text among the tags." : "so this test is never true.";
        if (value.is("lit") && !known.isEmpty() && !text.startsWith("<") && !text.startsWith("#") && !text.isBlank()) {
            findings.add(Diagnostic.warning(
                            value.at(),
                            "\"" + text + "\" is text and " + part + " is a tag, " + effect,
                            "Write <lit-tag>.")
                    .with(new Repair.RenameElement("lit-tag")));
        } else if (value.is("lit-tag") && LEMMA_PARTS.contains(part) && pair.is("equal")) {
            findings.add(Diagnostic.warning(
                            value.at(), "\"" + text + "\" is a tag and " + part + " is text, " + effect, "Write <lit>.")
                    .with(new Repair.RenameElement("lit")));
        } else if (value.is("lit-tag")
                && pair.is("equal")
                && !known.isEmpty()
                && clip.attribute("link-to") == null
                && !text.contains("<")
                && known.stream().noneMatch(item -> item.equalsIgnoreCase(text) || item.matches(".*[*+?|\\[(].*"))) {
            findings.add(Diagnostic.warning(
                            value.at(),
                            "\"" + text + "\" is not a value of " + part + ", " + effect,
                            "Add it to that attribute, or clip another.")
                    .suggesting(text, Suggestions.nearest(text, known).stream().toList()));
        }
    }

    private void checkAssignments(XmlElement body) {
        boolean writesSource = Elements.named(body, "out").stream()
                .flatMap(out -> Elements.named(out, "clip").stream())
                .anyMatch(clip -> clip.attribute("side", "").equals("sl"));
        for (XmlElement let : Elements.named(body, "let")) {
            let.children().stream()
                    .limit(1)
                    .filter(target ->
                            !writesSource && target.attribute("side", "").equals("sl"))
                    .forEach(target -> findings.add(Diagnostic.warning(
                                    target.at(),
                                    "This sets the source side, which leaves the translation as it is. Apertium's compiler warns of it too.",
                                    "Write side=\"tl\".")
                            .with(new Repair.ChangeValue("sl", "tl"))));
        }
        List<XmlElement> statements = body.children();
        int last = statements.size() - 1;
        if (body.is("action")
                && last > 0
                && statements.get(last).is("let")
                && !Elements.named(body, "out").isEmpty()
                && statements.get(last).children().stream().limit(1).anyMatch(target -> target.is("clip"))) {
            findings.warn(
                    statements.get(last),
                    "The word has been written already, so this has no effect.",
                    "Move it above the <out>.");
        }
    }

    private void checkVariables() {
        Set<String> set = new HashSet<>();
        Elements.named(root, "let", "modify-case")
                .forEach(let -> let.children().stream().limit(1).forEach(target -> set.add(target.attribute("n", ""))));
        Elements.named(root, "append").forEach(append -> set.add(append.attribute("n", "")));
        Set<String> empty = Elements.named(root, "def-var").stream()
                .filter(variable -> variable.attribute("v", "").isEmpty())
                .map(variable -> variable.attribute("n", ""))
                .filter(name -> !set.contains(name))
                .collect(Collectors.toCollection(HashSet::new));
        for (XmlElement use : Elements.named(root, "var")) {
            if (empty.remove(use.attribute("n", ""))) {
                findings.warn(
                        use,
                        "Nothing sets the variable \"" + use.attribute("n", "") + "\", so it is always empty.",
                        "Set it with <let>, or give it a first value.");
            }
        }
    }
}
