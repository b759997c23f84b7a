package org.pairwright.pair.language.selection;

import static org.pairwright.pair.language.xml.XmlSummaries.join;
import static org.pairwright.pair.language.xml.XmlSummaries.some;
import static org.pairwright.pair.language.xml.XmlSummaries.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.trace.RuleNumbers;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.NameKind;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.pair.language.xml.XmlIndex;
import org.pairwright.pair.language.xml.XmlLanguage;
import org.pairwright.pair.language.xml.XmlSchema;
import org.pairwright.pair.language.xml.XmlSummaries;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.XmlElement;

/** Lexical selection rules, a metalrx too. */
public final class SelectionLanguage extends XmlLanguage {
    private static final int DEEPEST_IN_MACRO = 4;

    private static final class Schemas {
        static final XmlSchema RULES = new XmlSchema(
                List.of(
                        new NameKind("macro", "Macros"),
                        new NameKind("sequence", "Sequences"),
                        new NameKind("set", "Sets")),
                "selection");
    }

    public SelectionLanguage() {
        super("Selection rules", Subject.CHOICES, ".lrx .metalrx", "rules", "lrx", "metalrx");
    }

    @Override
    public boolean hasRules() {
        return true;
    }

    @Override
    protected XmlSchema schema(String root) {
        return Schemas.RULES;
    }

    @Override
    protected List<Outline.Group> groups(XmlIndex index) {
        List<Outline.Item> rules = new ArrayList<>();
        int count = 0;
        for (Element rule : index.markup()
                .elements()
                .filter(each -> RuleNumbers.isRule(each.name()))
                .toList()) {
            // A rule that lacks its end tag has the later ones inside it, and they still count.
            boolean isInMacro = rule.lineage().limit(1 + DEEPEST_IN_MACRO).anyMatch(above -> above.is("def-macro"));
            rules.add(XmlSummaries.rule(
                    index,
                    rule,
                    isInMacro ? 0 : ++count,
                    each -> each.is("macro") ? call(each) : context(each, " ", 0)));
        }
        return List.of(new Outline.Group("Rules", rules));
    }

    @Override
    protected String summaryOf(Element definition) {
        return definition.is("def-seq") ? context(definition, " ", 0) : XmlSummaries.macro(definition);
    }

    /** A name can be passed to a macro as text. */
    @Override
    protected Predicate<Mention> usedUnseen(XmlIndex index) {
        Set<String> passed = index.elements("with-param")
                .map(argument -> argument.value("v"))
                .collect(Collectors.toSet());
        return definition -> passed.contains(definition.name());
    }

    @Override
    protected void check(XmlElement root, SourceUnit unit, FileUsage usage, XmlFindings findings) {
        SelectionChecks.run(root, usage, findings);
    }

    /** Gives {@code after(mal, tiempo)} for a call of a macro, in either of the two ways to write one. */
    private static String call(Element macro) {
        Stream<String> texts =
                IntStream.rangeClosed(1, XmlSummaries.ITEMS_SHOWN).mapToObj(i -> macro.value("p" + i));
        Stream<String> given =
                macro.children("with-param").map(argument -> argument.value("v") + context(argument, " ", 0));
        return macro.value("n") + macro.value("name") + "("
                + some(Stream.concat(texts, given).filter(text -> !text.isEmpty())) + ")";
    }

    /** Gives {@code (mal | buen) [tiempo → weather]}. */
    private static String context(Element parent, String separator, int depth) {
        return depth > XmlSummaries.DEEPEST
                ? "…"
                : join(parent.children().map(part -> contextPart(part, depth + 1)), separator);
    }

    private static String contextPart(Element part, int depth) {
        return switch (part.name()) {
            case "match" -> match(part);
            case "or" -> "(" + context(part, " | ", depth) + ")";
            case "repeat" ->
                "(" + context(part, " ", depth) + "){" + part.value("from") + "–" + part.value("upto") + "}";
            case "seq", "param" -> "‹" + part.value("n") + "›";
            case "begin" -> "^";
            default -> "";
        };
    }

    private static String match(Element match) {
        String choice = join(
                match.children()
                        .filter(child -> child.is("select") || child.is("remove"))
                        .map(child -> (child.is("select") ? "→ " : "→ not ") + word(child)),
                " ");
        return choice.isEmpty() ? word(match) : "[" + word(match) + " " + choice + "]";
    }
}
