package org.pairwright.pair.language.xml;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pairwright.pair.language.Completion;
import org.pairwright.pair.language.Completions;
import org.pairwright.pair.language.Insertion;
import org.pairwright.pair.language.PairWords;
import org.pairwright.source.TextSpan;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlAttribute;

/** What may go in an attribute. */
public final class XmlValues {
    /** A value, and what it is or holds. */
    public record Value(String text, String detail) {}

    private final XmlIndex index;
    private final PairWords words;

    XmlValues(XmlIndex index, PairWords words) {
        this.index = index;
        this.words = words;
    }

    Completions of(Element tag, XmlAttribute attribute, int caret) {
        AttributeSpec.Value kind =
                index.specOf(tag).map(spec -> spec.valueOf(attribute.name())).orElse(AttributeSpec.Open.TEXT);
        String text = index.text();
        char quote = text.charAt(attribute.span().start() - 1);
        TextSpan replaced = new TextSpan(
                attribute.span().start(), attribute.closed() ? attribute.span().end() : caret);
        if (kind == AttributeSpec.Open.TAGS || kind == AttributeSpec.Open.TAGLIST) {
            char between = kind == AttributeSpec.Open.TAGS ? '.' : ' ';
            int dot = text.substring(caret, replaced.end()).indexOf(between);
            replaced = new TextSpan(
                    Math.max(replaced.start(), text.lastIndexOf(between, caret - 1) + 1),
                    dot < 0 ? replaced.end() : caret + dot);
        }
        TextSpan typed = new TextSpan(replaced.start(), caret);
        int end = replaced.end();
        String closer = attribute.closed() ? "" : String.valueOf(quote);
        return Completions.matching(
                typed.start(),
                tag.textIn(typed),
                Stream.concat(
                                index.xmlLanguage().values(index, tag, kind, words),
                                candidates(kind, tag, tag.textIn(typed)))
                        .map(value -> new Completion(
                                value.text,
                                value.detail,
                                Insertion.plain(typed.start(), end, Xml.escape(value.text, quote) + closer))));
    }

    private Stream<Value> candidates(AttributeSpec.Value kind, Element tag, String typed) {
        if (kind instanceof AttributeSpec.OneOf fixed) {
            return fixed.choices().stream()
                    .map(choice -> new Value(choice, index.schema().meaningOf(choice)));
        }
        if (kind instanceof AttributeSpec.Name name) {
            return index.definitions()
                    .filter(each -> !name.defines() && each.kind().equals(name.kind()))
                    .map(each -> new Value(each.name(), index.summaryOf(each)));
        }
        return switch ((AttributeSpec.Open) kind) {
            case TEXT, NUMBER, POSITION, ID, CASE -> Stream.empty();
            case TAGS -> tags(tag);
            case TAGLIST -> pairTags(words);
            case SOURCE -> described(words.sourceLemmas(typed));
            case LEMMA -> lemmas(words, typed);
            case TRANSLATION -> translations(tag, typed);
        };
    }

    /** The word's own tags, then the file's, which include those of chunks, then the dictionaries'. */
    private Stream<Value> tags(Element tag) {
        String lemma = tag.value("lemma");
        Stream<Value> own = words.tagsOf(lemma).stream().map(each -> new Value(each, "a tag of " + lemma));
        Stream<Value> written = index.markup()
                .elements()
                .filter(element -> !element.span().equals(tag.span()))
                .flatMap(element -> index.specOf(element).stream()
                        .flatMap(spec -> spec.attributes().stream())
                        .filter(attribute -> attribute.value() == AttributeSpec.Open.TAGS)
                        .map(attribute -> element.value(attribute.name())))
                .flatMap(tags -> Stream.of(tags.split("\\.", 0)))
                .filter(each -> !each.isBlank() && !each.equals("*"))
                .distinct()
                .sorted()
                .map(each -> new Value(each, "in this file"));
        return Stream.of(own, written, pairTags(words)).flatMap(Function.identity());
    }

    public static Stream<Value> pairTags(PairWords words) {
        return words.tags().stream().map(each -> new Value(each, "in the dictionaries"));
    }

    private Stream<Value> translations(Element choice, String typed) {
        String lemma = choice.parent().map(match -> match.value("lemma")).orElse("");
        Map<String, String> known = words.translations(lemma);
        return described(known.isEmpty() ? words.targetLemmas(typed) : known);
    }

    /** Those of both languages. */
    public static Stream<Value> lemmas(PairWords words, String typed) {
        return Stream.concat(
                words.sourceLemmas(typed).entrySet().stream()
                        .map(lemma -> new Value(lemma.getKey(), "source: " + lemma.getValue())),
                words.targetLemmas(typed).entrySet().stream()
                        .map(lemma -> new Value(lemma.getKey(), "target: " + lemma.getValue())));
    }

    private static Stream<Value> described(Map<String, String> lemmas) {
        return lemmas.entrySet().stream().map(lemma -> new Value(lemma.getKey(), lemma.getValue()));
    }
}
