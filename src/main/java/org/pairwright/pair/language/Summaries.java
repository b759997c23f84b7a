package org.pairwright.pair.language;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TextSpan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.source.TolerantXml.Element;

/** Rules, definitions and entries in a few readable words. */
final class Summaries {
    private static final int ITEMS_SHOWN = 6;
    /** Deeper than any rule that people write; tags left open can nest without end. */
    private static final int DEEPEST = 12;

    private Summaries() {}

    /** Gives {@code det noun adj} for a transfer rule, {@code (mal | buen) [tiempo → weather]} for a selection rule. */
    static String pattern(Element rule) {
        return rule.children("pattern")
                .findFirst()
                .map(pattern -> join(pattern.children("pattern-item").map(item -> item.value("n")), " "))
                .orElseGet(() -> context(rule, " ", 0));
    }

    /** Gives {@code after(mal, tiempo)} for a call of a selection macro, in either of the two ways to write one. */
    static String call(Element macro) {
        Stream<String> texts = IntStream.rangeClosed(1, ITEMS_SHOWN).mapToObj(i -> macro.value("p" + i));
        Stream<String> given =
                macro.children("with-param").map(argument -> argument.value("v") + context(argument, " ", 0));
        return macro.value("n") + macro.value("name") + "("
                + some(Stream.concat(texts, given).filter(text -> !text.isEmpty())) + ")";
    }

    /** Markup that has been commented out describes nothing. */
    static String comment(Element element) {
        return Stream.of(element.value("comment"), element.value("c"), element.openingComment())
                .filter(comment -> !comment.isBlank() && !comment.contains("</") && !comment.contains("/>"))
                .findFirst()
                .map(comment -> comment.strip().replaceAll("\\s+", " "))
                .orElse("");
    }

    /** What a definition holds, or else its comment. */
    static String definition(Element definition) {
        String held = switch (definition.name()) {
            case "def-cat" -> some(definition.children("cat-item").map(Summaries::word));
            case "def-attr" -> some(definition.children("attr-item").map(item -> item.value("tags")));
            case "def-list" -> some(definition.children("list-item").map(item -> item.value("v")));
            case "def-seq" -> context(definition, " ", 0);
            case "pardef" ->
                some(definition
                        .children("e")
                        .map(entry -> "-" + side(entry, "l"))
                        .distinct());
            case "def-macro" -> parameters(definition);
            default -> "";
        };
        return held.isEmpty() ? comment(definition) : held;
    }

    static String headword(Element entry) {
        String lemma = entry.value("lm");
        return lemma.isEmpty() ? side(entry, "l") : lemma;
    }

    /** An entry's paradigms, or else its right side. */
    static String entry(Element entry) {
        String paradigms = join(entry.children("par").map(paradigm -> paradigm.value("n")), " ");
        if (entry.children("p").findAny().isEmpty()) {
            return paradigms;
        }
        String arrow = entry.value("r").equals("RL") ? "← " : "→ ";
        return (arrow + side(entry, "r") + " " + paradigms).strip();
    }

    /** Empty unless the element is one that a linguist would name to say where something is. */
    static Optional<String> owner(Element element) {
        return Optional.ofNullable(
                switch (element.name()) {
                    case "rule" -> pattern(element);
                    case "def-macro", "def-seq", "pardef" -> element.value("n");
                    case "e" ->
                        element.parent().filter(parent -> parent.is("pardef")).isPresent() ? null : headword(element);
                    default -> null;
                });
    }

    private static String parameters(Element macro) {
        String count = macro.value("npar");
        String taken = count.isEmpty() ? "" : count + (count.equals("1") ? " parameter" : " parameters");
        return join(Stream.of(taken, comment(macro)), ": ");
    }

    private static String context(Element parent, String separator, int depth) {
        return depth > DEEPEST ? "…" : join(parent.children().map(part -> contextPart(part, depth + 1)), separator);
    }

    private static String contextPart(Element part, int depth) {
        return switch (part.name()) {
            case "match" -> match(part);
            case "or" -> "(" + context(part, " | ", depth) + ")";
            case "repeat" ->
                "(" + context(part, " ", depth) + "){" + part.value("from") + "–" + part.value("upto") + "}";
            case "seq", "param" -> "‹" + part.value("n") + "›";
            case "begin" -> "^";
            default -> "";
        };
    }

    private static String match(Element match) {
        String choice = join(
                match.children()
                        .filter(child -> child.is("select") || child.is("remove"))
                        .map(child -> (child.is("select") ? "→ " : "→ not ") + word(child)),
                " ");
        return choice.isEmpty() ? word(match) : "[" + word(match) + " " + choice + "]";
    }

    private static String word(Element item) {
        String suffix = item.value("suffix");
        String part = item.value("contains");
        String word = join(
                Stream.of(
                        item.value("name"),
                        item.value("surface"),
                        item.value("lemma"),
                        suffix.isEmpty() ? "" : "…" + suffix,
                        part.isEmpty() ? "" : "…" + part + "…",
                        item.value("tags")),
                ".");
        return word.isEmpty() ? "*" : word;
    }

    private static String side(Element entry, String side) {
        return join(
                entry.children().map(part -> switch (part.name()) {
                    case "i", "ig", "re" -> form(part, 0);
                    case "p" -> join(part.children(side).map(form -> form(form, 0)), "");
                    default -> "";
                }),
                "");
    }

    private static String form(Element form, int depth) {
        StringBuilder text = new StringBuilder();
        int copied = form.content().start();
        for (Element child : form.children().toList()) {
            text.append(form.textIn(new TextSpan(copied, child.span().start())));
            text.append(
                    switch (child.name()) {
                        case "s" -> "." + child.value("n");
                        case "b" -> " ";
                        case "j" -> "+";
                        case "g" -> depth > DEEPEST ? "…" : "#" + form(child, depth + 1);
                        default -> "";
                    });
            copied = child.span().end();
        }
        return text.append(form.textIn(new TextSpan(copied, form.content().end())))
                .toString()
                .replace('\n', ' ');
    }

    private static String some(Stream<String> items) {
        List<String> first = items.limit(ITEMS_SHOWN + 1).toList();
        return join(first.stream().limit(ITEMS_SHOWN), ", ") + (first.size() > ITEMS_SHOWN ? ", …" : "");
    }

    private static String join(Stream<String> parts, String separator) {
        return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }
}
