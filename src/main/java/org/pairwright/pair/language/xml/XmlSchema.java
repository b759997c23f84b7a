package org.pairwright.pair.language.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pairwright.pair.language.CodeSnippet;
import org.pairwright.pair.language.NameKind;
import org.pairwright.source.Resources;

/**
 * The elements of one language, read from {@code resources/language/NAME.grammar}. A later line replaces an earlier one.
 *
 * <pre>
 * GROUP = element element ...
 * element | children | attributes | purpose
 * value: what this fixed value means
 * </pre>
 *
 * A child is an element or a group, perhaps followed by {@code ?}, {@code *} or {@code +}. An attribute is its name,
 * then {@code !} if it is required, then {@code =a,b} for fixed values, {@code +kind} if it defines a name,
 * {@code @kind} if it uses one, or a colon and one of {@link AttributeSpec.Open}.
 *
 * <p>That is what the editor offers. {@code NAME-accepted.grammar} may widen it to all that the compilers and Apertium's
 * preprocessors read, {@code NAME-valid.grammar} says where Apertium's validator differs from what is offered, and
 * {@code NAME.snippets} may add snippets.
 */
public final class XmlSchema {
    static final XmlSchema NONE = new XmlSchema(List.of());

    private final List<NameKind> kinds;
    private final Map<String, String> meanings = new HashMap<>();
    private final Map<String, ElementSpec> offered;
    private final Map<String, ElementSpec> accepted;
    private final Map<String, ElementSpec> valid;
    private final List<CodeSnippet> snippets = new ArrayList<>();

    /** The grammar calls a kind of name by its noun. */
    public XmlSchema(List<NameKind> kinds, String... names) {
        this.kinds = kinds;
        String own = "";
        String wider = "";
        String validated = "";
        for (String name : names) {
            own += Resources.find("language/" + name + ".grammar").orElse("");
            wider += Resources.find("language/" + name + "-accepted.grammar").orElse("");
            validated += Resources.find("language/" + name + "-valid.grammar").orElse("");
            snippets.addAll(0, CodeSnippet.named(name));
        }
        offered = read(own);
        accepted = read(own + wider);
        valid = validated.isEmpty() ? Map.of() : read(own + validated);
    }

    Optional<ElementSpec> offered(String element) {
        return Optional.ofNullable(offered.get(element));
    }

    Optional<ElementSpec> accepted(String element) {
        return Optional.ofNullable(accepted.get(element));
    }

    /** Empty for every element of a language that builds do not validate. */
    Optional<ElementSpec> valid(String element) {
        return Optional.ofNullable(valid.get(element));
    }

    List<CodeSnippet> snippets() {
        return snippets;
    }

    String meaningOf(String fixedValue) {
        return meanings.getOrDefault(fixedValue, "");
    }

    /** The elements that have an attribute for such a name. */
    Set<String> elementsWith(Predicate<AttributeSpec.Name> wanted) {
        return accepted.values().stream()
                .filter(spec -> spec.attributes().stream()
                        .anyMatch(each -> each.value() instanceof AttributeSpec.Name name && wanted.test(name)))
                .map(ElementSpec::name)
                .collect(Collectors.toSet());
    }

    private Map<String, ElementSpec> read(String grammar) {
        Map<String, List<String>> groups = new HashMap<>();
        List<String[]> rows = new ArrayList<>();
        for (String line : grammar.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList()) {
            if (line.contains("|")) {
                rows.add(line.split("\\|", -1));
            } else if (line.contains(" = ")) {
                groups.put(words(line).get(0), words(line.substring(line.indexOf('=') + 1)));
            } else {
                meanings.put(
                        line.substring(0, line.indexOf(':')),
                        line.substring(line.indexOf(':') + 1).strip());
            }
        }
        Map<String, ElementSpec> elements = new HashMap<>();
        for (String[] columns : rows) {
            ElementSpec element = new ElementSpec(
                    columns[0].strip(),
                    words(columns[1]).stream().map(child -> slot(child, groups)).toList(),
                    words(columns[2]).stream()
                            .map(each -> AttributeSpec.parse(each, kinds))
                            .toList(),
                    columns[3].strip());
            elements.put(element.name(), element);
        }
        return elements;
    }

    private static ElementSpec.Slot slot(String child, Map<String, List<String>> groups) {
        String name = child.replaceFirst("[?*+]$", "");
        return new ElementSpec.Slot(
                groups.getOrDefault(name, List.of(name)),
                child.endsWith("?") || child.endsWith("*"),
                child.endsWith("+") || child.endsWith("*"));
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split(" +", 0));
    }
}
