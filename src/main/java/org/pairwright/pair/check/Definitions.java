package org.pairwright.pair.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.XmlElement;

/** Finds names that are defined twice, or never used. */
final class Definitions {
    /**
     * A kind of name.
     *
     * @param element what defines one
     * @param uses as {@code element.attribute}; none if being unused is no fault
     */
    record Kind(String noun, String element, List<String> uses) {
        Kind(String noun, String element, String... uses) {
            this(noun, element, List.of(uses));
        }
    }

    private final Map<String, List<XmlElement>> byElement = new HashMap<>();
    private final Report report;

    Definitions(XmlElement root, Report report) {
        this.report = report;
        Elements.walk(
                root,
                element -> byElement
                        .computeIfAbsent(element.name(), name -> new ArrayList<>())
                        .add(element));
    }

    void check(Kind kind) {
        check(kind, name -> false);
    }

    /** Some names are used in ways that the file does not show. */
    void check(Kind kind, Predicate<String> usedUnseen) {
        Set<String> used = used(kind);
        byName(kind).forEach((name, definitions) -> {
            reportDuplicates(kind, name, definitions);
            if (!kind.uses().isEmpty() && !used.contains(name) && !usedUnseen.test(name)) {
                report.addUnused(
                        name,
                        Diagnostic.warning(
                                        definitions.get(0).at(),
                                        "The " + kind.noun() + " \"" + name + "\" is never used.",
                                        "Use it or remove it.")
                                .with(new Repair.Remove()));
            }
        });
    }

    /** Apertium's validator wants each name once in a file, whatever it names. */
    void checkDistinct(List<Kind> kinds) {
        Map<String, Kind> taken = new HashMap<>();
        for (Kind kind : kinds) {
            byName(kind).forEach((name, definitions) -> {
                Kind other = taken.putIfAbsent(name, kind);
                if (other != null) {
                    report.warn(
                            definitions.get(0),
                            "The " + kind.noun() + " \"" + name + "\" has the name of a " + other.noun()
                                    + ", which Apertium's validator refuses.",
                            "Rename one.");
                }
            });
        }
    }

    private void reportDuplicates(Kind kind, String name, List<XmlElement> definitions) {
        for (int i = 1; i < definitions.size(); i++) {
            XmlElement again = definitions.get(i);
            definitions.subList(0, i).stream()
                    .filter(earlier -> again.is("def-var")
                            ? Elements.meet(earlier, again, "alt")
                            : Elements.meet(earlier, again, "v", "alt"))
                    .findFirst()
                    .ifPresent(first -> reportDuplicate(kind, name, first, again));
        }
    }

    private void reportDuplicate(Kind kind, String name, XmlElement first, XmlElement again) {
        String problem = "The " + kind.noun() + " \"" + name + "\" is already defined on line "
                + first.at().line() + ".";
        report.add(
                Elements.meaning(first).equals(Elements.meaning(again))
                                && text(first).equals(text(again))
                        ? Diagnostic.error(again.at(), problem, "Remove this copy.")
                                .with(new Repair.Remove())
                        : Diagnostic.error(again.at(), problem, "Rename one, or merge them."));
        report.explain(again);
    }

    private static List<String> text(XmlElement definition) {
        List<String> texts = new ArrayList<>();
        Elements.walk(definition, element -> texts.add(element.text().strip()));
        return texts;
    }

    private Map<String, List<XmlElement>> byName(Kind kind) {
        Map<String, List<XmlElement>> byName = new LinkedHashMap<>();
        for (XmlElement definition : byElement.getOrDefault(kind.element(), List.of())) {
            String name = definition.attribute("n", definition.attribute("name", ""));
            if (!name.isEmpty()) {
                byName.computeIfAbsent(name, key -> new ArrayList<>()).add(definition);
            }
        }
        return byName;
    }

    private Set<String> used(Kind kind) {
        Set<String> used = new HashSet<>();
        for (String use : kind.uses()) {
            String[] parts = use.split("\\.", 2);
            byElement.getOrDefault(parts[0], List.of()).forEach(user -> used.add(user.attribute(parts[1], "")));
        }
        return used;
    }
}
