package org.pairwright.pair.language.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.transfer.HiddenRule;
import org.pairwright.engine.transfer.Level;
import org.pairwright.engine.transfer.TransferCheck;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.NameKind;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.RuleVariants;
import org.pairwright.pair.language.xml.Spellings;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** Checks transfer rules of any level. */
final class TransferChecks {
    private TransferChecks() {}

    static void run(XmlElement root, SourceUnit unit, FileUsage usage, XmlFindings findings) {
        Elements.named(root, "rule").stream()
                .filter(rule -> Elements.named(rule, "pattern-item").isEmpty())
                .forEach(findings::explain);
        checkDistinct(unit.main(), findings);
        compile(root, usage.release(), findings);
        Spellings.checkAttributes(root, findings);
        TransferQuirks.checkCaseCopies(root, usage, findings);
        if (Level.of(root) == Level.TRANSFER) {
            TransferQuirks.checkDroppedWords(root, findings);
        }
    }

    /** Apertium's validator wants each name once in a file, whatever it names. */
    private static void checkDistinct(SourceIndex index, XmlFindings findings) {
        Map<String, Set<NameKind>> taken = new HashMap<>();
        index.definitions().forEach(definition -> {
            Set<NameKind> kinds = taken.computeIfAbsent(definition.name(), name -> new LinkedHashSet<>());
            if (kinds.add(definition.kind()) && kinds.size() > 1) {
                findings.add(Diagnostic.warning(
                        index.placeOf(definition),
                        "The " + definition.describe() + " has the name of a "
                                + kinds.iterator().next().noun() + ", which Apertium's validator refuses.",
                        "Rename one."));
            }
        });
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
