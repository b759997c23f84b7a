package org.pairwright.pair.language.transfer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.transfer.HiddenRule;
import org.pairwright.engine.transfer.Level;
import org.pairwright.engine.transfer.TransferCheck;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.RuleVariants;
import org.pairwright.pair.language.xml.Spellings;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** Checks transfer rules of any level. */
final class TransferChecks {
    private TransferChecks() {}

    static void run(XmlElement root, FileUsage usage, XmlFindings findings) {
        Elements.named(root, "rule").stream()
                .filter(rule -> Elements.named(rule, "pattern-item").isEmpty())
                .forEach(findings::explain);

        compile(root, usage.release(), findings);
        Spellings.checkAttributes(root, findings);
        TransferQuirks.checkCaseCopies(root, usage, findings);
        new ValueSlips(root, findings).check();
        new WordSlips(root, findings).check();
        if (Level.of(root) == Level.TRANSFER) {
            new CategorySlips(root, usage.input(), findings).check();
            TransferQuirks.checkDroppedWords(root, findings);
        }
    }

    private static void compile(XmlElement root, ApertiumRelease release, XmlFindings findings) {
        RuleVariants variants = new RuleVariants(root, release);
        List<TransferCheck> checks = new ArrayList<>(variants.named().stream()
                .map(variant -> TransferCheck.of(variant, release))
                .toList());
        checks.forEach(check -> findings.addFromCompiler(check.diagnostics()));
        variants.unnamed().forEach(variant -> checks.add(TransferCheck.of(variant, release)));
        reportHidden(checks, findings);
    }

    /** A rule that fires in some variant is not dead. */
    private static void reportHidden(List<TransferCheck> variants, XmlFindings findings) {
        Set<@Nullable SourceLocation> settled = new HashSet<>();
        for (TransferCheck variant : variants) {
            Set<RuleRef> hidden =
                    variant.hiddenRules().stream().map(HiddenRule::rule).collect(Collectors.toSet());
            variant.rules().stream().filter(rule -> !hidden.contains(rule)).forEach(rule -> settled.add(rule.at()));
        }
        for (TransferCheck variant : variants) {
            for (HiddenRule hidden : variant.hiddenRules()) {
                if (settled.add(hidden.rule().at())) {
                    findings.add(hidden.warning());
                }
            }
        }
    }
}
