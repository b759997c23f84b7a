package org.pairwright.pair.language.xml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.pair.language.CodeSnippet;
import org.pairwright.pair.language.Completions;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.NameKind;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.PairWords;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.source.InputException;
import org.pairwright.source.Repair;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;
import org.pairwright.source.TextSpan;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlAttribute;
import org.pairwright.source.XmlElement;

/** An XML file, whose names and structure follow from its language's schema. */
public final class XmlIndex extends SourceIndex {
    private final XmlLanguage language;
    private final TolerantXml markup;
    private final String root;
    private final XmlSchema schema;

    XmlIndex(XmlLanguage language, Path file, String text) {
        super(language, file, text);
        this.language = language;
        markup = new TolerantXml(text);
        root = TolerantXml.rootOf(text);
        schema = language.schema(root);
    }

    public TolerantXml markup() {
        return markup;
    }

    /** The name of the root element. */
    public String root() {
        return root;
    }

    public Stream<Element> elements(String name) {
        return markup.elements().filter(element -> element.is(name));
    }

    /** An element that lacks its end tag has those after it inside it, and must not be taken to cover them. */
    public static TextSpan spanOf(Element element) {
        return element.lacksEndTag() ? element.tag() : element.span();
    }

    XmlLanguage xmlLanguage() {
        return language;
    }

    XmlSchema schema() {
        return schema;
    }

    Optional<ElementSpec> specOf(Element element) {
        return schema.offered(element.name());
    }

    /** The elements that the parent allows in the place of the children in this stretch. */
    List<String> childrenAllowed(Element parent, TextSpan replaced) {
        List<String> before = new ArrayList<>();
        List<String> after = new ArrayList<>();
        parent.children()
                .filter(child -> !child.span().overlaps(replaced))
                .forEachOrdered(child -> (child.span().start() < replaced.start() ? before : after).add(child.name()));
        return specOf(parent).map(spec -> spec.allowedBetween(before, after)).orElse(List.of());
    }

    @Override
    public Stream<Mention> mentions() {
        return mentionsWhere(name -> true);
    }

    @Override
    public Stream<Mention> definitions() {
        return mentionsWhere(AttributeSpec.Name::defines);
    }

    @Override
    public Stream<Mention> mentionsOf(NameKind kind) {
        return mentionsWhere(name -> name.kind().equals(kind));
    }

    /** The name under the caret, or else the first of the tag that the caret is in or just before. */
    @Override
    public Optional<Mention> mentionAt(int caret) {
        List<Mention> inTag = new ArrayList<>();
        markup.tagAt(caret)
                .or(() -> markup.tagAt(caret + 1))
                .ifPresent(tag -> findMentions(tag, name -> true, inTag::add));
        return inTag.stream()
                .filter(mention -> mention.span().touches(caret))
                .findFirst()
                .or(() -> inTag.stream().findFirst());
    }

    @Override
    public List<Outline.Group> groups() {
        return language.groups(this);
    }

    @Override
    public List<CodeSnippet> snippets() {
        return schema.snippets();
    }

    @Override
    public IntStream offsetsOfLemma(String lemma, String category, boolean isTarget) {
        return markup.elements()
                .filter(element -> lemma.equalsIgnoreCase(
                        element.value(element.is("lit") || element.is("list-item") ? "v" : "lemma")))
                .filter(element -> List.of("", "*", category)
                        .contains(element.value("tags").split("\\.", -1)[0]))
                .filter(element -> !sideOf(element).equals(isTarget ? "sl" : "tl"))
                .mapToInt(element -> element.span().start());
    }

    /** The language of the lemma that an element names, as {@code sl} or {@code tl}; empty if it may be either. */
    private String sideOf(Element element) {
        return switch (element.name()) {
            case "match" -> "sl";
            case "select", "remove" -> "tl";
            case "cat-item" -> root.equals("transfer") ? "sl" : "";
            case "lit" ->
                element.parent()
                        .map(parent -> parent.is("lu")
                                ? "tl"
                                : parent.children("clip")
                                        .findFirst()
                                        .map(clip -> clip.value("side"))
                                        .orElse(""))
                        .orElse("");
            default -> "";
        };
    }

    @Override
    public String summaryOf(Mention definition) {
        String held = language.summaryOf(elementOf(definition));
        return held.isEmpty() ? XmlSummaries.comment(elementOf(definition)) : held;
    }

    @Override
    public SourceLocation placeOf(Mention mention) {
        return locate(elementOf(mention).span().start());
    }

    /** Only where some variant of the file has both. */
    @Override
    public boolean clash(Mention first, Mention again) {
        return Stream.of("v", "alt")
                .filter(attribute -> RuleVariants.namesVariants(elementOf(again).name(), attribute))
                .allMatch(attribute -> Elements.meet(
                        elementOf(first).value(attribute), elementOf(again).value(attribute)));
    }

    @Override
    public String meaningOf(Mention definition) {
        try {
            XmlElement parsed =
                    Xml.parse(TextFile.of(file(), elementOf(definition).span().in(text())));
            StringBuilder meaning = new StringBuilder(Elements.meaning(parsed));
            Elements.walk(
                    parsed, element -> meaning.append('|').append(element.text().strip()));
            return meaning.toString();
        } catch (InputException usesTheFilesEntities) {
            return super.meaningOf(definition);
        }
    }

    @Override
    public Predicate<Mention> usedUnseen() {
        return language.usedUnseen(this);
    }

    @Override
    public String written(String name, Mention replaced) {
        return Xml.escape(name, text().charAt(replaced.span().start() - 1));
    }

    @Override
    public Stream<TextSpan> blocksAround(int caret) {
        int lineEnd = lines().lineAt(caret).end();
        return Stream.concat(
                markup.commentAt(lineEnd).stream(),
                Stream.concat(markup.around(lineEnd), markup.around(caret))
                        .filter(element -> !element.lacksEndTag())
                        .map(Element::span));
    }

    @Override
    public List<TextEdit> toggleComment(TextSpan selection) {
        return XmlComments.toggle(this, selection);
    }

    @Override
    public Completions complete(int caret, boolean asked, SourceUnit unit, PairWords words) {
        XmlCompleter completer = new XmlCompleter(this, words);
        return asked || completer.isBegun(caret) ? completer.at(caret) : Completions.NONE;
    }

    /** At the caret, after the element that the caret is in, or at the end of the snippet's home element. */
    @Override
    public Optional<CodeSnippet.Place> placeFor(CodeSnippet snippet, int caret) {
        int offset = markup.commentAt(caret).map(TextSpan::end).orElse(caret);
        for (Element around : markup.around(offset).toList()) {
            if (around.isContainer()
                    && around.content().touches(offset)
                    && childrenAllowed(around, new TextSpan(offset, offset))
                            .contains(TolerantXml.rootOf(snippet.text()))) {
                return Optional.of(placeIn(around, offset));
            }
            offset = around.span().end();
        }
        return elements(snippet.home())
                .filter(home -> home.isContainer() && !snippet.home().isEmpty())
                .findFirst()
                .map(home -> placeIn(
                        home,
                        home.content().start()
                                + home.content().in(text()).stripTrailing().length()));
    }

    @Override
    public Optional<TextEdit> editFor(Repair repair, int offset) {
        return markup.startingAt(offset).flatMap(element -> new XmlRepairs(this).edit(repair, element));
    }

    private CodeSnippet.Place placeIn(Element parent, int offset) {
        String outer = lines().indentAt(parent.span().start());
        String indent = parent.children()
                .map(child -> child.span().start())
                .filter(start -> lines().lineAt(start).start() > parent.span().start())
                .findFirst()
                .map(lines()::indentAt)
                .orElseGet(() -> outer + language.syntax().indentStep(text().lines()));
        boolean endsParent = text().substring(offset, parent.content().end()).isBlank();
        return new CodeSnippet.Place(offset, indent, endsParent ? outer : indent);
    }

    private Element elementOf(Mention mention) {
        return markup.tagAt(mention.span().start()).orElseThrow();
    }

    /** Sifts by the element's name first, which spares reading most attributes. */
    private Stream<Mention> mentionsWhere(Predicate<AttributeSpec.Name> wanted) {
        Set<String> names = schema.elementsWith(wanted);
        return markup.elements()
                .filter(element -> names.contains(element.name()))
                .mapMulti((element, found) -> findMentions(element, wanted, found));
    }

    private void findMentions(Element element, Predicate<AttributeSpec.Name> wanted, Consumer<Mention> found) {
        Optional<ElementSpec> spec = schema.accepted(element.name());
        for (XmlAttribute attribute : element.attributes()) {
            if (spec.isPresent()
                    && spec.get().valueOf(attribute.name()) instanceof AttributeSpec.Name name
                    && wanted.test(name)
                    && attribute.closed()
                    && !attribute.value().isEmpty()) {
                found.accept(new Mention(
                        name.kind(),
                        attribute.value(),
                        file(),
                        attribute.span(),
                        name.defines() ? spanOf(element) : null));
            }
        }
    }
}
