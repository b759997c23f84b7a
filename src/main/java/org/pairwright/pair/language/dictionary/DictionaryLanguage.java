package org.pairwright.pair.language.dictionary;

import static org.pairwright.pair.language.xml.XmlSummaries.join;
import static org.pairwright.pair.language.xml.XmlSummaries.some;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.PrefixParadigms;
import org.pairwright.pair.language.Completion;
import org.pairwright.pair.language.Completions;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.Insertion;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.NameKind;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.PairWords;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.pair.language.xml.AttributeSpec;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.pair.language.xml.XmlIndex;
import org.pairwright.pair.language.xml.XmlLanguage;
import org.pairwright.pair.language.xml.XmlSchema;
import org.pairwright.pair.language.xml.XmlSummaries;
import org.pairwright.pair.language.xml.XmlValues;
import org.pairwright.source.TextSpan;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** Monolingual and bilingual dictionaries, a metadix too. */
public class DictionaryLanguage extends XmlLanguage {
    static final class Schemas {
        static final NameKind TAG =
                new NameKind("tag", "Tags", Set.of(), "Other dictionaries and the rules keep the old tag.");
        static final List<NameKind> KINDS = List.of(TAG, new NameKind("paradigm", "Paradigms"));
        static final XmlSchema DICTIONARY = new XmlSchema(KINDS, "dictionary", "words");
        static final XmlSchema SEPARABLE = new XmlSchema(KINDS, "dictionary", "separable");
    }

    public DictionaryLanguage() {
        this("Dictionary", Subject.WORDS, ".dix .metadix");
    }

    DictionaryLanguage(String title, Subject subject, String endings) {
        super(title, subject, endings, "dictionary");
    }

    @Override
    protected XmlSchema schema(String root) {
        return Schemas.DICTIONARY;
    }

    /** An entry that lacks its end tag has those after it inside it, and must not hide them. */
    @Override
    protected List<Outline.Group> groups(XmlIndex index) {
        return index.elements("section")
                .map(section -> new Outline.Group(
                        "Section " + section.value("id"),
                        section.descendants()
                                .filter(element -> element.is("e"))
                                .map(entry -> Outline.Item.entry(
                                        index, XmlIndex.spanOf(entry), () -> headword(entry), () -> rest(entry)))
                                .toList()))
                .toList();
    }

    @Override
    protected String summaryOf(Element definition) {
        return some(
                definition.children("e").map(entry -> "-" + side(entry, "l")).distinct());
    }

    /** A new dictionary, or one of additions to an installed one, declares tags for the entries that are to come. */
    @Override
    protected Predicate<Mention> usedUnseen(XmlIndex index) {
        boolean isNew = index.elements("e").findAny().isEmpty()
                || index.elements("section")
                        .anyMatch(section -> section.value("id").endsWith("additions"));
        return definition ->
                definition.kind().equals(Schemas.TAG) ? isNew : PrefixParadigms.isPrefixes(definition.name());
    }

    @Override
    protected Stream<XmlValues.Value> values(XmlIndex index, Element tag, AttributeSpec.Value kind, PairWords words) {
        return kind.equals(new AttributeSpec.Name(Schemas.TAG, true)) ? XmlValues.pairTags(words) : Stream.empty();
    }

    /** Lemmas for a side of an entry, where a space is written {@code <b/>}. */
    @Override
    protected Completions completeText(XmlIndex index, Element side, int caret, PairWords words) {
        TextSpan typed = new TextSpan(side.content().start(), caret);
        if (!(side.is("l") || side.is("r")) || typed.in(index.text()).contains("<")) {
            return Completions.NONE;
        }
        return Completions.matching(
                typed.start(),
                side.textIn(typed),
                XmlValues.lemmas(words, side.textIn(typed))
                        .filter(lemma -> !lemma.text().contains("#"))
                        .map(lemma -> new Completion(
                                lemma.text(),
                                lemma.detail(),
                                Insertion.plain(
                                        typed.start(),
                                        caret,
                                        Xml.escape(lemma.text()).replace(" ", "<b/>")))));
    }

    @Override
    protected boolean stopsAt(boolean doctype, FileUsage usage) {
        return !doctype;
    }

    @Override
    protected void check(XmlElement root, SourceUnit unit, FileUsage usage, XmlFindings findings) {
        DictionaryChecks.run(root, usage, findings);
    }

    static String headword(Element entry) {
        String lemma = entry.value("lm");
        return lemma.isEmpty() ? side(entry, "l") : lemma;
    }

    /** An entry's right side, if it has one, and its paradigms. */
    private static String rest(Element entry) {
        String paradigms = join(entry.children("par").map(paradigm -> paradigm.value("n")), " ");
        if (entry.children("p").findAny().isEmpty()) {
            return paradigms;
        }
        String arrow = entry.value("r").equals("RL") ? "← " : "→ ";
        return (arrow + side(entry, "r") + " " + paradigms).strip();
    }

    static String side(Element entry, String side) {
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
                        case "b", "d" -> " ";
                        case "w" -> "*";
                        case "t" -> ".*";
                        case "j" -> "+";
                        case "g" -> depth > XmlSummaries.DEEPEST ? "…" : "#" + form(child, depth + 1);
                        default -> "";
                    });
            copied = child.span().end();
        }
        return text.append(form.textIn(new TextSpan(copied, form.content().end())))
                .toString()
                .replace('\n', ' ');
    }
}
