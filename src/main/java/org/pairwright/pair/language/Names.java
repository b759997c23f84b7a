package org.pairwright.pair.language;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlAttribute;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TextSpan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;

/** Where a file defines and uses its categories, macros, paradigms and other names. Comments do not count. */
public final class Names {
    /** One place where a name is written; the span is inside the quotes. */
    public record Mention(NameKind kind, String name, TextSpan span, boolean defines) {
        /** Gives, say, {@code category "noun"}. */
        public String describe() {
            return kind.noun() + " \"" + name + "\"";
        }
    }

    /** A mention as a list shows it, with the rule, macro or entry that it is in. */
    public record Use(SourceLocation at, String owner, String line) {}

    record Definition(NameKind kind, String name, Element element) {}

    private static final int LONGEST_LINE_SHOWN = 200;

    private final SourceIndex index;

    public Names(SourceIndex index) {
        this.index = index;
    }

    /** The name under the caret, or else the first of the tag that the caret is in or just before. */
    public Optional<Mention> at(int caret) {
        TolerantXml markup = index.markup();
        List<Mention> inTag = markup.tagAt(caret).or(() -> markup.tagAt(caret + 1)).stream()
                .flatMap(this::mentionsIn)
                .toList();
        return inTag.stream()
                .filter(mention -> mention.span.touches(caret))
                .findFirst()
                .or(() -> inTag.stream().findFirst());
    }

    public Optional<Mention> definitionOf(Mention name) {
        return mentions(name.kind, name.name).filter(Mention::defines).findFirst();
    }

    public List<Use> usesOf(Mention name) {
        return mentions(name.kind, name.name)
                .filter(mention -> !mention.defines)
                .map(mention -> use(mention.span.start()))
                .toList();
    }

    /** Changes the definition and every use, or throws an {@link InputException} if the new name will not do. */
    public List<TextEdit> rename(Mention old, String name) {
        if (name.isBlank()) {
            throw new InputException("The name is empty.", "Type the new name.");
        }
        if (isBuiltIn(old.kind, old.name) && definitionOf(old).isEmpty()) {
            throw new InputException("\"" + old.name + "\" is built in.", "Only your own names can be changed.");
        }
        if (name.equals(old.name)) {
            return List.of();
        }
        requireFree(old.kind, name);
        return mentions(old.kind, old.name)
                .map(Mention::span)
                .map(span -> new TextEdit(
                        span.start(),
                        span.end(),
                        Xml.escape(name, index.text().charAt(span.start() - 1))))
                .toList();
    }

    public static boolean isBuiltIn(NameKind kind, String name) {
        return kind == NameKind.ATTRIBUTE && BuiltInPart.BY_NAME.containsKey(name);
    }

    /** In the file's order. */
    Stream<Definition> definitions() {
        return elementsWith(AttributeSpec.Name::defines)
                .flatMap(element -> mentionsIn(element)
                        .filter(Mention::defines)
                        .map(mention -> new Definition(mention.kind, mention.name, element)));
    }

    private void requireFree(NameKind kind, String name) {
        if (isBuiltIn(kind, name)) {
            throw new InputException("\"" + name + "\" is a built-in part.", "Choose another name.");
        }
        mentions(kind, name).filter(Mention::defines).findFirst().ifPresent(taken -> {
            SourceLocation at = index.locate(taken.span.start());
            throw new InputException(
                    at, "Line " + at.line() + " already defines the " + taken.describe() + ".", "Choose another name.");
        });
    }

    private Stream<Mention> mentions(NameKind kind, String name) {
        return elementsWith(value -> value.kind() == kind)
                .flatMap(this::mentionsIn)
                .filter(mention -> mention.kind == kind && mention.name.equals(name));
    }

    /** Sifts by the element's name alone, which spares reading most attributes. */
    private Stream<Element> elementsWith(Predicate<AttributeSpec.Name> wanted) {
        Set<String> names = index.dialect().grammar().elements().stream()
                .filter(spec -> spec.attributes().stream()
                        .anyMatch(each -> each.value() instanceof AttributeSpec.Name name && wanted.test(name)))
                .map(ElementSpec::name)
                .collect(Collectors.toSet());
        return index.markup().elements().filter(element -> names.contains(element.name()));
    }

    private Stream<Mention> mentionsIn(Element element) {
        List<Mention> mentions = new ArrayList<>();
        for (XmlAttribute attribute : element.attributes()) {
            AttributeSpec spec = index.specOf(element)
                    .flatMap(known -> known.attribute(attribute.name()))
                    .orElse(null);
            if (spec != null
                    && spec.value() instanceof AttributeSpec.Name name
                    && attribute.closed()
                    && !attribute.value().isEmpty()) {
                mentions.add(new Mention(name.kind(), attribute.value(), attribute.span(), name.defines()));
            }
        }
        return mentions.stream();
    }

    private Use use(int offset) {
        TextSpan line = index.lineAt(offset);
        TextSpan shown = new TextSpan(
                Math.max(line.start(), offset - LONGEST_LINE_SHOWN), Math.min(line.end(), offset + LONGEST_LINE_SHOWN));
        String owner = index.markup()
                .around(offset)
                .flatMap(element -> Summaries.owner(element).stream())
                .findFirst()
                .orElse("");
        return new Use(index.locate(offset), owner, shown.in(index.text()).strip());
    }
}
