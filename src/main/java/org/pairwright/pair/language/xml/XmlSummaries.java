package org.pairwright.pair.language.xml;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.language.Outline;
import org.pairwright.source.TolerantXml.Element;

/** Puts elements into a few readable words. */
public final class XmlSummaries {
    public static final int ITEMS_SHOWN = 6;

    /** Deeper than anything that people write; tags left open can nest without end. */
    public static final int DEEPEST = 12;

    private XmlSummaries() {}

    public static Outline.Item rule(XmlIndex index, Element rule, int number, Function<Element, String> pattern) {
        return Outline.Item.rule(
                index,
                XmlIndex.spanOf(rule),
                number,
                () -> Optional.of(pattern.apply(rule))
                        .filter(words -> !words.isEmpty())
                        .orElse("(no pattern)"),
                () -> comment(rule));
    }

    /** Markup that has been commented out describes nothing. */
    static String comment(Element element) {
        return Stream.of(element.value("comment"), element.value("c"), element.openingComment())
                .filter(comment -> !comment.isBlank() && !comment.contains("</") && !comment.contains("/>"))
                .findFirst()
                .map(comment -> comment.strip().replaceAll("\\s+", " "))
                .orElse("");
    }

    public static String macro(Element definition) {
        String count = definition.value("npar");
        String taken = count.isEmpty() ? "" : count + (count.equals("1") ? " parameter" : " parameters");
        return join(Stream.of(taken, comment(definition)), ": ");
    }

    /** Gives {@code tiempo.n.*} for an element that matches words. */
    public static String word(Element item) {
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

    /** The first few. */
    public static String some(Stream<String> items) {
        List<String> first = items.limit(ITEMS_SHOWN + 1).toList();
        return join(first.stream().limit(ITEMS_SHOWN), ", ") + (first.size() > ITEMS_SHOWN ? ", …" : "");
    }

    public static String join(Stream<String> parts, String separator) {
        return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }
}
