package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.trace.RuleNumbers;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.transfer.pattern.BinaryPatterns;
import org.pairwright.engine.transfer.pattern.PatternAutomaton;
import org.pairwright.engine.transfer.pattern.PatternNode;
import org.pairwright.engine.transfer.pattern.SourcePatterns;
import org.pairwright.engine.transfer.pattern.WordShapes;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Once;
import org.pairwright.source.XmlElement;

/** A rule file while it is being compiled. */
final class TransferFile {
    private final XmlElement root;
    private final Level level;
    private final TransferDialect dialect;
    private final TransferDiagnostics findings;
    private final WordShapes shapes = new WordShapes();
    private final Sections sections;
    private final RuleCategories categories;
    private final List<XmlElement> ruleElements;

    TransferFile(XmlElement root, TransferDialect dialect) {
        this(root, dialect, TransferDiagnostics.forLoading());
    }

    TransferFile(XmlElement root, TransferDialect dialect, TransferDiagnostics findings) {
        this.dialect = dialect;
        this.root = root;
        this.findings = findings;
        level = Level.of(root);
        sections = new Sections(root, findings);
        categories = new RuleCategories(sections, shapes, dialect, findings);
        ruleElements = sections.entries(Sections.RULES, "rule");
    }

    WordShapes shapes() {
        return shapes;
    }

    Definitions definitions() {
        return Definitions.of(sections);
    }

    PatternNode readPatterns(BinaryInput compiled) {
        return BinaryPatterns.read(compiled, shapes, ruleElements.size());
    }

    /** Without compiled {@code patterns}, it takes them from the source. */
    TransferRules compile(Definitions definitions, @Nullable PatternNode patterns) {
        NameResolver names = new NameResolver(definitions, findings);
        List<XmlElement> macroElements = sections.entries(Sections.MACROS, "def-macro");
        readMacros(macroElements, names);
        List<TransferRule> rules = new ArrayList<>();
        for (XmlElement rule : ruleElements) {
            rules.add(readRule(rule, rules.size() + 1, names));
        }
        List<Diagnostic> warnings = findings.warningsOrThrow();
        boolean chunksByDefault = level == Level.TRANSFER && "chunk".equals(root.attribute("default"));
        return new TransferRules(
                level,
                dialect,
                chunksByDefault,
                rules,
                new PatternAutomaton(shapes, patterns == null ? patternsOf(rules) : patterns),
                definitions.attributeCount(),
                names.variables(),
                patterns == null ? fingerprints(root, macroElements, ruleElements) : null,
                warnings);
    }

    static PatternNode patternsOf(List<TransferRule> rules) {
        List<List<BitSet>> patterns = new ArrayList<>();
        for (TransferRule rule : rules) {
            patterns.add(rule.pattern());
        }
        return SourcePatterns.start(patterns);
    }

    private static Once<RuleDigests> fingerprints(XmlElement root, List<XmlElement> macros, List<XmlElement> rules) {
        return new Once<>(() -> new RuleDigests(root, macros, rules));
    }

    private void readMacros(List<XmlElement> elements, NameResolver names) {
        List<Macro> macros = new ArrayList<>();
        for (XmlElement element : elements) {
            macros.add(names.declareMacro(element));
        }
        for (int i = 0; i < macros.size(); i++) {
            RuleScope scope = new RuleScope(level, dialect, true, macros.get(i).parameters(), names, findings);
            macros.get(i)
                    .define(new StatementReader(scope).readAll(elements.get(i).children()));
        }
    }

    private TransferRule readRule(XmlElement rule, int index, NameResolver names) {
        List<BitSet> pattern = new ArrayList<>();
        List<String> items = new ArrayList<>();
        for (XmlElement patternElement : rule.children("pattern")) {
            for (XmlElement item : patternElement.children("pattern-item")) {
                pattern.add(categories.of(item));
                items.add(item.attribute("n", ""));
            }
        }
        List<XmlElement> actions = rule.children("action");
        StatementReader reader =
                new StatementReader(new RuleScope(level, dialect, false, pattern.size(), names, findings));
        List<Statement> action =
                actions.isEmpty() ? List.of() : reader.readAll(actions.get(0).children());
        if (pattern.isEmpty() || actions.isEmpty()) {
            findings.warn(rule, "The rule is incomplete, so it never applies.", "Give it a <pattern> and an <action>.");
            pattern.clear();
        } else if (level == Level.POSTCHUNK && pattern.size() > 1) {
            findings.warn(
                    rule,
                    "A postchunk rule sees only its first chunk and drops the others, and Apertium can crash on it.",
                    "Keep one item.");
        }
        String comment = rule.attribute("comment", rule.attribute("c", "")).strip();
        RuleRef ref = new RuleRef(
                RuleNumbers.of(rule, index), comment.isEmpty() ? String.join(" ", items) : comment, rule.at(), index);
        return new TransferRule(ref, pattern, items, action, reader.sawRejection());
    }
}
