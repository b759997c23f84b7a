package org.pairwright.engine.transfer;

import java.util.List;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.XmlElement;

/**
 * What reading a file of transfer rules finds, whether or not it would compile. Wrong names, positions and argument
 * counts are errors here, although Apertium and {@link TransferRules} run such rules.
 */
public record TransferCheck(List<Diagnostic> diagnostics, List<RuleRef> rules, List<HiddenRule> hiddenRules) {
    public TransferCheck {
        diagnostics = List.copyOf(diagnostics);
        rules = List.copyOf(rules);
        hiddenRules = List.copyOf(hiddenRules);
    }

    public static TransferCheck of(XmlElement root, ApertiumRelease release) {
        TransferFile file = new TransferFile(root, TransferDialect.of(release), TransferDiagnostics.forChecking());
        TransferRules rules = file.compile(file.definitions(), null);
        return new TransferCheck(rules.warnings(), rules.rules(), rules.hiddenRules());
    }
}
