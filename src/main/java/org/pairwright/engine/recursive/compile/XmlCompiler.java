package org.pairwright.engine.recursive.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.recursive.program.WordShape;
import org.pairwright.engine.trace.RuleNumbers;
import org.pairwright.engine.transfer.form.Attribute;
import org.pairwright.engine.transfer.form.ClipPart;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.XmlElement;

/** Compiles the definitions and rules of a file in XML. */
final class XmlCompiler {
    final CompilerState build;
    final Map<String, ClipPart> attributes = new LinkedHashMap<>();
    final Map<String, List<String>> lists = new HashMap<>();
    final Map<String, String> variables = new HashMap<>();
    final Map<String, XmlElement> macros = new HashMap<>();
    private final Map<String, List<WordShape>> categories = new HashMap<>();
    private final XmlElement root;
    private final PatternCompiler patterns;

    XmlCompiler(XmlElement root, CompilerState build) {
        this.root = root;
        this.build = build;
        patterns = new PatternCompiler(build);
    }

    RecursiveProgram compile() {
        for (XmlElement category : section("section-def-cats", "def-cat")) {
            define(
                    categories,
                    category,
                    only(category, "cat-item").stream().map(this::shape).toList());
        }
        Map<String, List<String>> values = new HashMap<>();
        for (XmlElement attribute : section("section-def-attrs", "def-attr")) {
            List<String> items = items(attribute, "attr-item", "tags");
            values.put(attribute.attribute("n", ""), items);
            define(attributes, attribute, Attribute.ofItems(attributes.size(), items));
        }
        section("section-def-vars", "def-var")
                .forEach(variable -> define(variables, variable, variable.attribute("v", "")));
        section("section-def-lists", "def-list").forEach(list -> define(lists, list, items(list, "list-item", "v")));
        for (XmlElement macro : section("section-def-macros", "def-macro")) {
            required(macro, "npar");
            define(macros, macro, macro);
        }
        int number = 0;
        for (XmlElement rule : section("section-rules", "rule")) {
            number++;
            if (!isIgnored(rule)) {
                add(rule, number);
            }
        }
        return new RecursiveProgram(
                build.rules, build.outputs, patterns.finish(WordShape.SOME), attributes, values, lists, variables);
    }

    static boolean isIgnored(XmlElement element) {
        return element.attribute("i", "").equals("yes");
    }

    private List<XmlElement> section(String name, String child) {
        return root.children(name).stream()
                .flatMap(section -> only(section, child).stream())
                .toList();
    }

    /** The children of these names. Any other is reported. */
    List<XmlElement> only(XmlElement parent, String... names) {
        List<XmlElement> children = new ArrayList<>();
        for (XmlElement child : parent.children()) {
            if (List.of(names).contains(child.name())) {
                children.add(child);
            } else {
                build.warn(
                        child.at(),
                        "<" + child.name() + "> is ignored inside <" + parent.name() + ">.",
                        "Write <" + String.join("> or <", names) + "> here.");
            }
        }
        return children;
    }

    String required(XmlElement element, String attribute) {
        if (element.attribute(attribute) == null) {
            build.error(element.at(), "<" + element.name() + "> has no " + attribute + "=\"...\".", "Add it.");
        }
        return element.attribute(attribute, "");
    }

    /** The name in the attribute, which is reported unless it is among those known. */
    String known(XmlElement element, String attribute, String kind, Set<String> names) {
        String name = required(element, attribute);
        if (!names.contains(name) && element.attribute(attribute) != null) {
            build.report(Diagnostic.error(element.at(), "No " + kind + " \"" + name + "\".", "Define it.")
                    .suggesting(name, names, build.suggester));
        }
        return name;
    }

    private List<String> items(XmlElement parent, String child, String attribute) {
        return only(parent, child).stream()
                .map(item -> required(item, attribute))
                .toList();
    }

    private <T> void define(Map<String, T> known, XmlElement definition, T meaning) {
        String name = required(definition, "n");
        if (known.put(name, meaning) != null) {
            build.warn(definition.at(), "\"" + name + "\" is defined again, and this one wins.", "Keep one of them.");
        }
    }

    private WordShape shape(XmlElement item) {
        String written = required(item, "tags");
        List<List<String>> tags = new ArrayList<>();
        for (String tag : (written.isEmpty() ? WordShape.UNKNOWN : written).split("\\.", 0)) {
            tags.add(List.of(tag.equals("*") ? WordShape.SOME : tag));
        }
        return new WordShape(List.of(item.attribute("lemma", "")), tags);
    }

    private void add(XmlElement element, int number) {
        only(element, "pattern", "local", "assert", "action", "output-action");
        XmlElement pattern = single(element, "pattern", true);
        XmlElement action = single(element, "action", true);
        XmlElement output = single(element, "output-action", false);
        if (pattern == null || action == null) {
            return;
        }
        List<RecursiveRule.Item> items = new ArrayList<>();
        for (XmlElement item : only(pattern, "pattern-item")) {
            String name = known(item, "n", "category", categories.keySet());
            items.add(new RecursiveRule.Item(name, categories.getOrDefault(name, List.of())));
        }
        if (items.isEmpty()) {
            build.error(pattern.at(), "The pattern is empty.", "Add a <pattern-item>.");
            return;
        }
        boolean writes = output != null && !output.children().isEmpty();
        if (output != null && writes) {
            build.warn(
                    output.at(),
                    "rtx-proc stops at the first chunk of a rule that has an <output-action>.",
                    "Put the words in the chunk's <contents> instead.");
            build.outputs.add(new XmlActionCompiler(this, element, -1, false).compile(List.of(), output));
        }
        String id = element.attribute("id", "");
        String summary = items.stream().map(RecursiveRule.Item::text).collect(Collectors.joining(" "));
        RecursiveRule rule = new RecursiveRule(
                build.rules.size() + 1,
                RuleNumbers.of(element, number),
                element.attribute("comment", id.isEmpty() ? summary : id),
                element.at(),
                items.size(),
                items,
                new XmlActionCompiler(this, element, items.size(), writes).compile(element.children("assert"), action));
        build.rules.add(rule);
        String weight = element.attribute("weight", "0").strip();
        boolean numeric = weight.matches("[-+]?(\\d{1,30}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
        if (!numeric) {
            build.warn(element.at(), "The weight \"" + weight + "\" is no number, and counts as 0.", "Write a number.");
        }
        List<String> results =
                new ArrayList<>(List.of(element.attribute("firstChunk", "").split(" ", 0)));
        results.removeIf(String::isEmpty);
        patterns.add(rule, id, numeric ? Double.parseDouble(weight) : 0, results);
    }

    private @Nullable XmlElement single(XmlElement rule, String name, boolean needed) {
        List<XmlElement> found = rule.children(name);
        if (found.size() > 1) {
            build.error(found.get(1).at(), "A rule can have only one <" + name + ">.", "Merge them.");
        } else if (found.isEmpty() && needed) {
            build.error(rule.at(), "The rule has no <" + name + ">.", "Add one.");
        }
        return found.isEmpty() ? null : found.get(0);
    }
}
