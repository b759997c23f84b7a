package org.pairwright.pair.language;
import org.pairwright.source.XmlAttribute;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TextSpan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.Xml;

/** What may go in an attribute, or in the text of an entry. */
final class Values {
    private record Value(String text, String detail) {}

    private static final List<Value> WORD_PARTS = List.of(
            new Value("lem", "the lemma"),
            new Value("lemh", "the lemma up to its #"),
            new Value("lemq", "the lemma from its # on"),
            new Value("tags", "all the tags"),
            new Value("whole", "the lemma and its tags"));
    private static final List<Value> CHUNK_PARTS = List.of(
            new Value("lem", "the chunk's name"),
            new Value("tags", "all the tags"),
            new Value("chcontent", "the chunk's words"),
            new Value("whole", "the whole chunk"));
    /** How many positions to offer where the rule does not say how many words there are. */
    private static final int USUAL_WORDS = 4;

    private final SourceIndex index;
    private final Words words;

    Values(SourceIndex index, Words words) {
        this.index = index;
        this.words = words;
    }

    Completions of(Element tag, XmlAttribute attribute, int caret) {
        AttributeSpec.Value kind = index.specOf(tag)
                .flatMap(spec -> spec.attribute(attribute.name()))
                .map(AttributeSpec::value)
                .orElse(AttributeSpec.Open.TEXT);
        String text = index.text();
        char quote = text.charAt(attribute.span().start() - 1);
        TextSpan replaced = new TextSpan(
                attribute.span().start(), attribute.closed() ? attribute.span().end() : caret);
        if (kind == AttributeSpec.Open.TAGS) {
            int dot = text.substring(caret, replaced.end()).indexOf('.');
            replaced = new TextSpan(
                    Math.max(replaced.start(), text.lastIndexOf('.', caret - 1) + 1),
                    dot < 0 ? replaced.end() : caret + dot);
        }
        TextSpan typed = new TextSpan(replaced.start(), caret);
        int end = replaced.end();
        String closer = attribute.closed() ? "" : String.valueOf(quote);
        return Completions.matching(
                text,
                typed,
                candidates(kind, tag, tag.textIn(typed))
                        .map(value -> new Completion(
                                value.text,
                                value.detail,
                                Insertion.plain(typed.start(), end, Xml.escape(value.text, quote) + closer))));
    }

    /** Lemmas for a side of an entry, where a space is written {@code <b/>}. */
    Completions inText(Element side, int caret) {
        TextSpan typed = new TextSpan(side.content().start(), caret);
        if (!(side.is("l") || side.is("r")) || typed.in(index.text()).contains("<")) {
            return Completions.NONE;
        }
        return Completions.matching(
                index.text(),
                typed,
                lemmas(side.textIn(typed))
                        .filter(lemma -> !lemma.text.contains("#"))
                        .map(lemma -> new Completion(
                                lemma.text,
                                lemma.detail,
                                Insertion.plain(
                                        typed.start(),
                                        caret,
                                        Xml.escape(lemma.text).replace(" ", "<b/>")))));
    }

    private Stream<Value> candidates(AttributeSpec.Value kind, Element tag, String typed) {
        if (kind instanceof AttributeSpec.OneOf fixed) {
            return fixed.choices().stream().map(choice -> new Value(choice, meaningOf(choice)));
        }
        if (kind instanceof AttributeSpec.Name name) {
            return names(name);
        }
        return switch ((AttributeSpec.Open) kind) {
            case TEXT, NUMBER -> Stream.empty();
            case POSITION -> positions(tag);
            case TAGS -> tags(tag);
            case SOURCE -> described(words.sourceLemmas(typed));
            case LEMMA -> lemmas(typed);
            case TRANSLATION -> translations(tag, typed);
        };
    }

    private static String meaningOf(String choice) {
        return switch (choice) {
            case "sl" -> "the source word";
            case "tl" -> "its translation";
            case "ref" -> "the word that it refers to";
            case "LR" -> "left to right only";
            case "RL" -> "right to left only";
            default -> "";
        };
    }

    private Stream<Value> names(AttributeSpec.Name name) {
        if (name.defines()) {
            return name.kind() == NameKind.TAG ? pairTags() : Stream.empty();
        }
        Stream<Value> defined = new Names(index)
                .definitions()
                .filter(definition -> definition.kind() == name.kind())
                .map(definition -> new Value(definition.name(), Summaries.definition(definition.element())));
        List<Value> parts = index.dialect() == Dialect.INTERCHUNK ? CHUNK_PARTS : WORD_PARTS;
        return name.kind() == NameKind.ATTRIBUTE ? Stream.concat(parts.stream(), defined) : defined;
    }

    private Stream<Value> positions(Element tag) {
        Optional<Element> owner = tag.lineage()
                .filter(element -> element.is("rule") || element.is("def-macro"))
                .findFirst();
        if (owner.isEmpty()) {
            return Stream.empty();
        }
        if (owner.get().is("def-macro")) {
            String count = owner.get().value("npar");
            return numbered(count.matches("\\d{1,2}") ? Integer.parseInt(count) : USUAL_WORDS, n -> "parameter " + n);
        }
        if (index.dialect() == Dialect.POSTCHUNK) {
            return Stream.concat(Stream.of(new Value("0", "the chunk")), numbered(USUAL_WORDS, n -> "word " + n));
        }
        List<Element> items = owner.get()
                .children("pattern")
                .flatMap(pattern -> pattern.children("pattern-item"))
                .toList();
        // A blank's position is that of the word before it.
        return numbered(
                items.size() - (tag.is("b") ? 1 : 0), n -> items.get(n - 1).value("n"));
    }

    private static Stream<Value> numbered(int count, IntFunction<String> detail) {
        return IntStream.rangeClosed(1, count).mapToObj(n -> new Value(Integer.toString(n), detail.apply(n)));
    }

    /** The word's own tags, then the file's, which include those of chunks, then the dictionaries'. */
    private Stream<Value> tags(Element tag) {
        String lemma = tag.value("lemma");
        Stream<Value> own = words.tagsOf(lemma).stream().map(each -> new Value(each, "a tag of " + lemma));
        Stream<Value> written = index.markup()
                .elements()
                .filter(element -> !element.span().equals(tag.span()))
                .map(element -> element.value(element.is("lit-tag") ? "v" : "tags"))
                .flatMap(tags -> Stream.of(tags.split("\\.", 0)))
                .filter(each -> !each.isBlank() && !each.equals("*"))
                .distinct()
                .sorted()
                .map(each -> new Value(each, "in this file"));
        return Stream.of(own, written, pairTags()).flatMap(Function.identity());
    }

    private Stream<Value> pairTags() {
        return words.tags().stream().map(each -> new Value(each, "in the dictionaries"));
    }

    private Stream<Value> translations(Element choice, String typed) {
        String lemma = choice.parent().map(match -> match.value("lemma")).orElse("");
        Map<String, String> known = words.translations(lemma);
        return described(known.isEmpty() ? words.targetLemmas(typed) : known);
    }

    private Stream<Value> lemmas(String typed) {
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
