package org.pairwright.pair.language;
import org.pairwright.source.XmlScanner;
import org.pairwright.source.XmlAttribute;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TextSpan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.TolerantXml.Element;

/** Works out what may be written at a caret: an element, a snippet, an end tag, an attribute or a value. */
public final class Completer {
    private final SourceIndex index;
    private final TolerantXml markup;
    private final String text;
    private final Values values;

    public Completer(SourceIndex index, Words words) {
        this.index = index;
        markup = index.markup();
        text = index.text();
        values = new Values(index, words);
    }

    /** All that may go here. */
    public Completions at(int caret) {
        if (markup.commentAt(caret).isPresent()) {
            return Completions.NONE;
        }
        TextSpan word = wordBefore(caret);
        if (text.startsWith("</", word.start() - 2)) {
            return endTag(word);
        }
        return markup.tagAt(caret).map(tag -> inTag(tag, word)).orElseGet(() -> inContent(word));
    }

    /** What is worth showing unasked: nothing between elements, and nothing once the word is whole and alone. */
    public Completions whileTyping(int caret) {
        boolean begun = markup.tagAt(caret).isPresent()
                ? "/\"'".indexOf(text.charAt(caret - 1)) < 0 || valueAt(caret).isPresent()
                : wordBefore(caret).start() < caret || text.startsWith("</", caret - 2);
        Completions found = begun ? at(caret) : Completions.NONE;
        boolean whole = found.items().size() == 1
                && found.items().get(0).insertion().edit().text().equals(text.substring(found.typedFrom(), caret));
        return whole ? Completions.NONE : found;
    }

    private Optional<XmlAttribute> valueAt(int caret) {
        return markup.tagAt(caret).stream()
                .flatMap(tag -> tag.attributes().stream())
                .filter(attribute -> attribute.span().touches(caret))
                .findFirst();
    }

    private Completions inTag(Element tag, TextSpan word) {
        if (word.start() == tag.span().start() + 1) {
            return tag.isFinished() ? otherName(tag, word) : elements(tag.span().start(), word);
        }
        return valueAt(word.end())
                .map(attribute -> values.of(tag, attribute, word.end()))
                .orElseGet(() -> attributes(tag, word));
    }

    private Completions inContent(TextSpan word) {
        Optional<Element> parent = markup.containerAt(word.end());
        boolean inWord = word.start() < word.end()
                && parent.flatMap(index::specOf)
                        .filter(spec -> spec.holds(ElementSpec.TEXT))
                        .isPresent();
        return inWord ? values.inText(parent.get(), word.end()) : elements(word.start(), word);
    }

    private Completions elements(int start, TextSpan word) {
        List<ElementSpec> allowed = allowedAt(new TextSpan(start, word.end()));
        Stream<Completion> bare = allowed.stream()
                .map(spec -> new Completion(
                        spec.name(), spec.purpose(), Insertion.toFill(start, word.end(), spec.skeleton())));
        Stream<Completion> snippets = Template.of(index.dialect())
                .filter(template ->
                        allowed.stream().anyMatch(spec -> spec.name().equals(template.element())))
                .map(template -> template.replacing(index, new TextSpan(start, word.end())));
        return Completions.matching(text, word, Stream.concat(bare, snippets));
    }

    /** The tag has its attributes already, so only its name changes. */
    private Completions otherName(Element tag, TextSpan word) {
        int end = word.start() + tag.name().length();
        return Completions.matching(
                text,
                word,
                allowedAt(tag.tag()).stream()
                        .map(spec -> new Completion(
                                spec.name(), spec.purpose(), Insertion.plain(word.start(), end, spec.name()))));
    }

    private List<ElementSpec> allowedAt(TextSpan replaced) {
        List<String> names = markup.containerAt(replaced.start())
                .map(parent -> index.childrenAllowed(parent, replaced))
                .orElseGet(() -> markup.elements().anyMatch(Element::isFinished)
                        ? List.of()
                        : List.of(index.dialect().root()));
        return names.stream()
                .flatMap(name -> index.dialect().grammar().element(name).stream())
                .toList();
    }

    private Completions attributes(Element tag, TextSpan word) {
        if (!Character.isWhitespace(text.charAt(word.start() - 1))) {
            return Completions.NONE;
        }
        int end = XmlScanner.endOfName(text, word.end());
        boolean hasValue = text.startsWith("=", end);
        Set<String> present = tag.attributes().stream().map(XmlAttribute::name).collect(Collectors.toSet());
        return Completions.matching(
                text,
                word,
                index.specOf(tag).stream()
                        .flatMap(spec -> spec.attributes().stream())
                        .filter(spec -> !present.contains(spec.name()))
                        .map(spec -> new Completion(
                                spec.name(),
                                spec.required() ? "required" : "",
                                hasValue
                                        ? Insertion.plain(word.start(), end, spec.name())
                                        : Insertion.toFill(word.start(), word.end(), spec.name() + "=\"\""))));
    }

    private Completions endTag(TextSpan word) {
        int nameEnd = XmlScanner.endOfName(text, word.end());
        int end = text.startsWith(">", nameEnd) ? nameEnd + 1 : word.end();
        return Completions.matching(
                text,
                word,
                markup.containerAt(word.start() - 2).stream()
                        .map(open -> new Completion(
                                open.name(),
                                "closes line "
                                        + index.locate(open.span().start()).line(),
                                Insertion.plain(word.start(), end, open.name() + ">"))));
    }

    private TextSpan wordBefore(int caret) {
        int start = caret;
        while (start > 0 && XmlScanner.isNameLetter(text.charAt(start - 1))) {
            start--;
        }
        return new TextSpan(start, caret);
    }
}
