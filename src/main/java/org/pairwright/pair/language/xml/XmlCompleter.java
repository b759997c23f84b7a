package org.pairwright.pair.language.xml;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.language.Completion;
import org.pairwright.pair.language.Completions;
import org.pairwright.pair.language.Insertion;
import org.pairwright.pair.language.PairWords;
import org.pairwright.source.TextSpan;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.XmlAttribute;
import org.pairwright.source.XmlScanner;

/** Works out what may be written at a caret: an element, a snippet, an end tag, an attribute or a value. */
final class XmlCompleter {
    private final XmlIndex index;
    private final TolerantXml markup;
    private final String text;
    private final PairWords words;

    XmlCompleter(XmlIndex index, PairWords words) {
        this.index = index;
        markup = index.markup();
        text = index.text();
        this.words = words;
    }

    /** All that may go here. */
    Completions at(int caret) {
        if (markup.commentAt(caret).isPresent()) {
            return Completions.NONE;
        }
        TextSpan word = wordBefore(caret);
        if (text.startsWith("</", word.start() - 2)) {
            return endTag(word);
        }
        return markup.tagAt(caret).map(tag -> inTag(tag, word)).orElseGet(() -> inContent(word));
    }

    /** Whether something is being typed here, and the caret is not just between elements. */
    boolean isBegun(int caret) {
        return markup.tagAt(caret).isPresent()
                ? "/\"'".indexOf(text.charAt(caret - 1)) < 0 || valueAt(caret).isPresent()
                : wordBefore(caret).start() < caret || text.startsWith("</", caret - 2);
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
                .map(attribute -> new XmlValues(index, words).of(tag, attribute, word.end()))
                .orElseGet(() -> attributes(tag, word));
    }

    private Completions inContent(TextSpan word) {
        Optional<Element> parent = markup.containerAt(word.end());
        boolean inWord = word.start() < word.end()
                && parent.flatMap(index::specOf)
                        .filter(spec -> spec.holds(ElementSpec.TEXT))
                        .isPresent();
        return inWord
                ? index.xmlLanguage().completeText(index, parent.get(), word.end(), words)
                : elements(word.start(), word);
    }

    private Completions elements(int start, TextSpan word) {
        List<ElementSpec> allowed = allowedAt(new TextSpan(start, word.end()));
        Stream<Completion> bare = allowed.stream()
                .map(spec -> new Completion(
                        spec.name(), spec.purpose(), XmlSyntax.toFill(start, word.end(), spec.skeleton())));
        Stream<Completion> snippets = index.snippets().stream()
                .filter(snippet ->
                        allowed.stream().anyMatch(spec -> spec.name().equals(TolerantXml.rootOf(snippet.text()))))
                .map(snippet -> snippet.replacing(index, new TextSpan(start, word.end())));
        return Completions.matching(word.start(), word.in(text), Stream.concat(bare, snippets));
    }

    /** The tag has its attributes already, so only its name changes. */
    private Completions otherName(Element tag, TextSpan word) {
        int end = word.start() + tag.name().length();
        return Completions.matching(
                word.start(),
                word.in(text),
                allowedAt(tag.tag()).stream()
                        .map(spec -> new Completion(
                                spec.name(), spec.purpose(), Insertion.plain(word.start(), end, spec.name()))));
    }

    private List<ElementSpec> allowedAt(TextSpan replaced) {
        List<String> names = markup.containerAt(replaced.start())
                .map(parent -> index.childrenAllowed(parent, replaced))
                .orElseGet(() -> markup.elements().anyMatch(Element::isFinished)
                        ? List.of()
                        : index.xmlLanguage().roots().subList(0, 1));
        return names.stream()
                .flatMap(name -> index.schema().offered(name).stream())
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
                word.start(),
                word.in(text),
                index.specOf(tag).stream()
                        .flatMap(spec -> spec.attributes().stream())
                        .filter(spec -> !present.contains(spec.name()))
                        .map(spec -> new Completion(
                                spec.name(),
                                spec.required() ? "required" : "",
                                hasValue
                                        ? Insertion.plain(word.start(), end, spec.name())
                                        : XmlSyntax.toFill(word.start(), word.end(), spec.name() + "=\"\""))));
    }

    private Completions endTag(TextSpan word) {
        int nameEnd = XmlScanner.endOfName(text, word.end());
        int end = text.startsWith(">", nameEnd) ? nameEnd + 1 : word.end();
        return Completions.matching(
                word.start(),
                word.in(text),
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
