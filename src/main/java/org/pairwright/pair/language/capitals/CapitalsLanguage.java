package org.pairwright.pair.language.capitals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pairwright.engine.capitals.CaseRules;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.PairWords;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.pair.language.xml.AttributeSpec;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.pair.language.xml.XmlIndex;
import org.pairwright.pair.language.xml.XmlLanguage;
import org.pairwright.pair.language.xml.XmlSchema;
import org.pairwright.pair.language.xml.XmlSummaries;
import org.pairwright.pair.language.xml.XmlValues;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Repair;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.XmlElement;

/** The rules by which Apertium 3.9 restores capitals. */
public final class CapitalsLanguage extends XmlLanguage {
    private static final List<String> CASES = List.of("srcsurf", "srclem", "trglem", "trgsurf");

    private static final class Schemas {
        static final XmlSchema CAPITALS = new XmlSchema(List.of(), "capitals");
    }

    public CapitalsLanguage() {
        super("Capitalisation rules", Subject.OTHER, ".crx", "capitalization");
    }

    @Override
    public boolean hasRules() {
        return true;
    }

    @Override
    protected XmlSchema schema(String root) {
        return Schemas.CAPITALS;
    }

    @Override
    protected List<Outline.Group> groups(XmlIndex index) {
        List<Outline.Item> rules = new ArrayList<>();
        index.elements("rule")
                .forEach(rule ->
                        rules.add(XmlSummaries.rule(index, rule, rules.size() + 1, each -> items(each, " ", 0))));
        return List.of(new Outline.Group("Rules", rules));
    }

    @Override
    protected Stream<XmlValues.Value> values(
            XmlIndex index, TolerantXml.Element tag, AttributeSpec.Value kind, PairWords words) {
        return kind == AttributeSpec.Open.CASE
                ? Stream.of(
                        new XmlValues.Value("aa", "small letters"),
                        new XmlValues.Value("Aa", "capitals, then small letters"),
                        new XmlValues.Value("AA", "capitals, or just one"),
                        new XmlValues.Value("*aA*", "a capital after a small letter"))
                : Stream.empty();
    }

    @Override
    protected void check(XmlElement root, SourceUnit unit, FileUsage usage, XmlFindings findings) {
        try {
            CaseRules.compile(root);
        } catch (InputException e) {
            findings.addFromCompiler(e.diagnostics());
        }
        Map<String, XmlElement> seen = new HashMap<>();
        for (XmlElement rule : Elements.named(root, "rule")) {
            XmlElement first = seen.putIfAbsent(Elements.meaning(rule), rule);
            if (first != null) {
                findings.add(Diagnostic.warning(
                                rule.at(),
                                "This rule repeats the one on line "
                                        + first.at().line() + ", so its weight counts twice.",
                                "Remove it, and raise that rule's weight if need be.")
                        .with(new Repair.Remove()));
            } else if (Elements.named(rule, "match").stream().allMatch(match -> match.attribute("select") == null)) {
                findings.warn(rule, "This rule chooses nothing.", "Give one of its matches a select.");
            }
        }
        for (XmlElement match : Elements.named(root, "match")) {
            for (String attribute : CASES) {
                String value = match.attribute(attribute, "");
                if (!value.matches("[Aa* ]*")) {
                    findings.warn(
                            match,
                            attribute + " looks only at case, so \"" + value
                                    + "\" stands for any word with such capitals.",
                            "Write A, a and *. For the word itself, use lemma or surface.");
                }
            }
        }
    }

    private static String items(TolerantXml.Element parent, String separator, int depth) {
        return depth > XmlSummaries.DEEPEST
                ? "…"
                : XmlSummaries.join(parent.children().map(item -> item(item, depth + 1)), separator);
    }

    private static String item(TolerantXml.Element item, int depth) {
        return switch (item.name()) {
            case "or" -> "(" + items(item, " | ", depth) + ")";
            case "repeat" -> "(" + items(item, " ", depth) + "){" + item.value("from") + "–" + item.value("upto") + "}";
            case "begin" -> "‹start›";
            default -> {
                String cases = XmlSummaries.join(
                        CASES.stream().map(name -> item.value(name).isEmpty() ? "" : name + "=" + item.value(name)),
                        ",");
                String word = cases.isEmpty()
                        ? XmlSummaries.word(item)
                        : XmlSummaries.join(Stream.of(XmlSummaries.word(item).replaceFirst("^\\*$", ""), cases), ",");
                yield item.value("select").isEmpty() ? word : "[" + word + " → " + item.value("select") + "]";
            }
        };
    }
}
