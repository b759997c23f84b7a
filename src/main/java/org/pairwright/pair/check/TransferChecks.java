package org.pairwright.pair.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.transfer.HiddenRule;
import org.pairwright.engine.transfer.Level;
import org.pairwright.engine.transfer.TransferCheck;
import org.pairwright.pair.language.Grammar;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** Checks transfer rules of any level. */
final class TransferChecks {
    private static final List<Definitions.Kind> NAMES = List.of(
            new Definitions.Kind("category", "def-cat", "pattern-item.n"),
            new Definitions.Kind("attribute", "def-attr", "clip.part", "case-of.part"),
            new Definitions.Kind("variable", "def-var", "var.n", "append.n", "chunk.namefrom", "chunk.case"),
            new Definitions.Kind("list", "def-list", "list.n"),
            new Definitions.Kind("macro", "def-macro", "call-macro.n"));

    private TransferChecks() {}

    static void run(XmlElement root, Usage usage, Report report) {
        Level level = Level.of(root);
        Grammar grammar = switch (level) {
            case TRANSFER -> Grammars.TRANSFER;
            case INTERCHUNK -> Grammars.INTERCHUNK;
            case POSTCHUNK -> Grammars.POSTCHUNK;
        };
        Structure.check(root, grammar, report);
        Elements.named(root, "rule").stream()
                .filter(rule -> Elements.named(rule, "pattern-item").isEmpty())
                .forEach(report::explain);
        Definitions definitions = new Definitions(root, report);
        NAMES.forEach(definitions::check);
        definitions.checkDistinct(NAMES);
        compile(root, report);
        Spellings.checkAttributes(root, report);
        TransferQuirks.checkCaseCopies(root, usage, report);
        if (level == Level.TRANSFER) {
            TransferQuirks.checkDroppedWords(root, report);
        }
    }

    private static void compile(XmlElement root, Report report) {
        RuleVariants variants = new RuleVariants(root);
        List<TransferCheck> checks =
                new ArrayList<>(variants.named().stream().map(TransferCheck::of).toList());
        checks.forEach(check -> report.addFromCompiler(check.diagnostics()));
        variants.unnamed().forEach(variant -> checks.add(TransferCheck.of(variant)));
        reportHidden(checks, report);
    }

    /** A rule that fires in some variant is not dead. */
    private static void reportHidden(List<TransferCheck> variants, Report report) {
        Set<@Nullable SourceLocation> settled = new HashSet<>();
        for (TransferCheck variant : variants) {
            Set<RuleRef> hidden =
                    variant.hiddenRules().stream().map(HiddenRule::rule).collect(Collectors.toSet());
            variant.rules().stream().filter(rule -> !hidden.contains(rule)).forEach(rule -> settled.add(rule.at()));
        }
        for (TransferCheck variant : variants) {
            for (HiddenRule hidden : variant.hiddenRules()) {
                if (settled.add(hidden.rule().at())) {
                    report.add(hidden.warning());
                }
            }
        }
    }
}
