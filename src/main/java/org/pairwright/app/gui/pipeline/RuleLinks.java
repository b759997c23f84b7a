package org.pairwright.app.gui.pipeline;

import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Labeled;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.SourceLocation;

/** The names of the rules that fired, as they stand under their words. */
final class RuleLinks {
    private RuleLinks() {}

    /** A link to the rule's line, or plain text for a rule that exists only compiled. */
    static Labeled of(RuleRef rule, Consumer<SourceLocation> open) {
        String name = "Rule " + rule.number()
                + (rule.label().isBlank() ? "" : ": " + rule.label().strip().replaceAll("\\s+", " "));
        SourceLocation at = rule.at();
        Labeled link = at == null ? Controls.label(name, "muted") : link(name, () -> open.accept(at));
        String where = at == null ? "This rule is compiled, and has no source here." : "Open " + FileNames.place(at);
        link.setTooltip(Controls.tooltip(name + "\n" + where));
        link.setAccessibleHelp(where);
        link.setMaxWidth(Double.MAX_VALUE);
        return Controls.styled(link, "rule");
    }

    private static Hyperlink link(String name, Runnable open) {
        Hyperlink link = new Hyperlink(name);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> open.run());
        return link;
    }
}
