package org.pairwright.pair.language.anaphora;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.NameKind;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.pair.language.StageInput;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.pair.language.xml.XmlIndex;
import org.pairwright.pair.language.xml.XmlLanguage;
import org.pairwright.pair.language.xml.XmlSchema;
import org.pairwright.pair.language.xml.XmlSummaries;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.XmlElement;

/** Anaphora rules. Its parameters and markables are rules. */
public final class AnaphoraLanguage extends XmlLanguage {
    private static final class Schemas {
        static final NameKind PARAMETER = new NameKind("parameter", "Parameters");
        static final XmlSchema ANAPHORA =
                new XmlSchema(List.of(new NameKind("category", "Categories"), PARAMETER), "anaphora");
    }

    public AnaphoraLanguage() {
        super("Anaphora rules", Subject.OTHER, ".arx", "ref");
    }

    @Override
    public boolean hasRules() {
        return true;
    }

    @Override
    protected XmlSchema schema(String root) {
        return Schemas.ANAPHORA;
    }

    @Override
    protected List<Outline.Group> groups(XmlIndex index) {
        List<Outline.Item> rules = new ArrayList<>();
        index.markup()
                .elements()
                .filter(element -> element.is("def-parameter") || element.is("markable"))
                .forEach(rule -> rules.add(Outline.Item.rule(
                        index, XmlIndex.spanOf(rule), rules.size() + 1, () -> rule.value("n"), () -> summaryOf(rule))));
        return List.of(new Outline.Group("Rules", rules));
    }

    @Override
    protected String summaryOf(TolerantXml.Element definition) {
        if (definition.is("markable")) {
            return XmlSummaries.join(
                    Stream.concat(
                            definition.children("score").map(score -> "scores " + score.value("n")),
                            Stream.of(XmlSummaries.some(definition
                                    .children("pattern")
                                    .map(pattern ->
                                            XmlSummaries.join(pattern.children().map(item -> item.value("n")), " "))))),
                    ": ");
        }
        return definition.is("def-parameter")
                ? XmlSummaries.join(definition.children().map(AnaphoraLanguage::items), " → ")
                : items(definition);
    }

    @Override
    protected Predicate<Mention> usedUnseen(XmlIndex index) {
        return definition -> definition.kind().equals(Schemas.PARAMETER);
    }

    @Override
    protected void check(XmlElement root, SourceUnit unit, FileUsage usage, XmlFindings findings) {
        super.check(root, unit, usage, findings);
        Elements.named(root, "cat-item", "parameter-item").forEach(item -> checkItem(item, usage.input(), findings));
        for (XmlElement section : root.children("section-parameters")) {
            section.children("anaphor")
                    .forEach(loose -> findings.warn(
                            loose,
                            "An <anaphor> outside a <def-parameter> is ignored, so its words get no antecedent.",
                            "Put it and its <antecedent> in <def-parameter n=\"...\">."));
            if (Elements.named(section, "delimiter").isEmpty()) {
                findings.warn(
                        section,
                        "There is no <delimiter>, so the whole text counts as one sentence.",
                        "Add one for the tag that ends sentences.");
            }
        }
        Set<String> names = new HashSet<>();
        for (XmlElement markable : Elements.named(root, "markable")) {
            String name = markable.attribute("n", "");
            if (!names.add(name)) {
                findings.warn(
                        markable,
                        "An earlier markable is also called \"" + name
                                + "\", so they share their patterns and one score.",
                        "Rename one.");
            } else if (markable.children("score").isEmpty()) {
                findings.warn(
                        markable,
                        "This markable has no <score>, and so no effect.",
                        "Add one, or remove the markable.");
            }
            markable.children("score").stream()
                    .filter(score -> score.attribute("parameter") != null && markable.attribute("parameter") == null)
                    .forEach(score -> findings.warn(
                            score,
                            "Apertium ignores a parameter on a <score>, so this score holds for every anaphor.",
                            "It heeds one on the <markable>, though its validator refuses that."));
        }
    }

    private static void checkItem(XmlElement item, StageInput input, XmlFindings findings) {
        for (String attribute : List.of("has-tags", "exclude-tags")) {
            String written = item.attribute(attribute, "");
            String apart = written.replaceAll("[.<>,\\s]+", " ").strip();
            if (!apart.equals(written.stripTrailing())) {
                findings.add(Diagnostic.warning(
                                item.at(),
                                "No word has the tags \"" + written + "\" as they are written.",
                                "Write them bare, with one space between.")
                        .with(new Repair.ChangeValue(written, apart)));
                return;
            }
            tagsOf(item, attribute)
                    .forEach(tag -> input.absentTag(item.at(), tag, written).ifPresent(findings::add));
        }
        tagsOf(item, "has-tags").stream()
                .filter(tagsOf(item, "exclude-tags")::contains)
                .findFirst()
                .ifPresent(tag -> findings.warn(
                        item,
                        "The tag " + tag + " is both needed and excluded, so this matches nothing.",
                        "Remove it from one of them."));
        input.absentLemma(item.at(), item.attribute("lemma", "")).ifPresent(findings::add);
    }

    private static List<String> tagsOf(XmlElement item, String attribute) {
        return Stream.of(item.attribute(attribute, "").split(" ", 0))
                .filter(tag -> !tag.isEmpty() && !tag.equals("*"))
                .toList();
    }

    private static String items(TolerantXml.Element parent) {
        return XmlSummaries.some(parent.children()
                .map(item -> XmlSummaries.join(Stream.of(item.value("lemma"), item.value("has-tags")), " ")));
    }
}
