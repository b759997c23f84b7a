package org.pairwright.pair.language.transfer;

import static org.pairwright.pair.language.xml.XmlSummaries.join;
import static org.pairwright.pair.language.xml.XmlSummaries.some;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.transfer.form.BuiltInPart;
import org.pairwright.pair.language.FileUsage;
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
import org.pairwright.pair.language.xml.XmlValues.Value;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.XmlElement;

/** Transfer rules of any level. The root element tells the level: many pairs have a {@code .t2x} of the first. */
public class TransferLanguage extends XmlLanguage {
    /** How many positions to offer where the rule does not say how many words there are. */
    private static final int USUAL_WORDS = 4;

    static final class Schemas {
        static final NameKind ATTRIBUTE = new NameKind("attribute", "Attributes", BuiltInPart.BY_NAME.keySet(), "");
        static final List<NameKind> KINDS = List.of(
                new NameKind("category", "Categories"),
                ATTRIBUTE,
                new NameKind("variable", "Variables"),
                new NameKind("list", "Lists"),
                new NameKind("macro", "Macros"));
        static final Map<String, XmlSchema> BY_ROOT = new ConcurrentHashMap<>();
    }

    public TransferLanguage() {
        super("Transfer rules", Subject.STRUCTURE, ".t1x .t2x .t3x .t4x", "transfer", "interchunk", "postchunk");
    }

    TransferLanguage(String title, String endings) {
        super(title, Subject.STRUCTURE, endings, "transfer");
    }

    @Override
    public boolean hasRules() {
        return true;
    }

    @Override
    protected XmlSchema schema(String root) {
        return Schemas.BY_ROOT.computeIfAbsent(
                roots().contains(root) ? root : "transfer",
                level -> new XmlSchema(Schemas.KINDS, "rules", "levels", level));
    }

    @Override
    protected List<Outline.Group> groups(XmlIndex index) {
        List<Outline.Item> rules = new ArrayList<>();
        index.elements("rule")
                .filter(rule -> !rule.value("i").equals("yes"))
                .forEach(rule -> rules.add(XmlSummaries.rule(
                        index, rule, rules.size() + 1, each -> join(categories(each).stream(), " "))));
        return List.of(new Outline.Group("Rules", rules));
    }

    @Override
    protected String summaryOf(Element definition) {
        return switch (definition.name()) {
            case "def-cat" -> some(definition.children("cat-item").map(XmlSummaries::word));
            case "def-attr" -> some(definition.children("attr-item").map(item -> item.value("tags")));
            case "def-list" -> some(definition.children("list-item").map(item -> item.value("v")));
            case "def-macro" -> XmlSummaries.macro(definition);
            default -> "";
        };
    }

    @Override
    protected Stream<Value> values(XmlIndex index, Element tag, AttributeSpec.Value kind, PairWords words) {
        if (kind == AttributeSpec.Open.POSITION) {
            return tag.lineage()
                    .filter(element -> element.is("rule") || element.is("def-macro"))
                    .limit(1)
                    .flatMap(owner -> positions(index, owner, tag));
        }
        if (!kind.equals(new AttributeSpec.Name(Schemas.ATTRIBUTE, false))) {
            return Stream.empty();
        }
        return index.root().equals("interchunk")
                ? Stream.of(
                        new Value("lem", "the chunk's name"),
                        new Value("tags", "all the tags"),
                        new Value("chcontent", "the chunk's words"),
                        new Value("whole", "the whole chunk"))
                : Stream.of(
                        new Value("lem", "the lemma"),
                        new Value("lemh", "the lemma up to its #"),
                        new Value("lemq", "the lemma from its # on"),
                        new Value("tags", "all the tags"),
                        new Value("whole", "the lemma and its tags"));
    }

    @Override
    protected boolean stopsAt(boolean doctype, FileUsage usage) {
        return !doctype || !usage.release().isAtLeast(ApertiumRelease.V3_9);
    }

    @Override
    protected void check(XmlElement root, SourceUnit unit, FileUsage usage, XmlFindings findings) {
        TransferChecks.run(root, usage, findings);
    }

    private static Stream<Value> positions(XmlIndex index, Element owner, Element tag) {
        if (owner.is("def-macro")) {
            String count = owner.value("npar");
            return numbered(count.matches("\\d{1,2}") ? Integer.parseInt(count) : USUAL_WORDS, n -> "parameter " + n);
        }
        if (index.root().equals("postchunk")) {
            return Stream.concat(Stream.of(new Value("0", "the chunk")), numbered(USUAL_WORDS, n -> "word " + n));
        }
        List<String> categories = categories(owner);
        // A blank's position is that of the word before it.
        return numbered(categories.size() - (tag.is("b") ? 1 : 0), n -> categories.get(n - 1));
    }

    private static List<String> categories(Element rule) {
        return rule.children("pattern")
                .flatMap(pattern -> pattern.children("pattern-item"))
                .map(item -> item.value("n"))
                .toList();
    }

    private static Stream<Value> numbered(int count, IntFunction<String> detail) {
        return IntStream.rangeClosed(1, count).mapToObj(n -> new Value(Integer.toString(n), detail.apply(n)));
    }
}
