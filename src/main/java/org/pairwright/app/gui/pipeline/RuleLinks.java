package org.pairwright.app.gui.pipeline;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.geometry.NodeOrientation;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.source.SourceLocation;

/** The names of the rules that fired, as they stand under their words. */
final class RuleLinks {
    /** Many pairs begin every comment so, which is all that a short link would show. */
    private static final Pattern SAYS_RULE = Pattern.compile("^(?iu:rule|regla|regel|règle|regra|regola) ?: ?");

    private RuleLinks() {}

    static String name(RuleRef rule) {
        String label =
                SAYS_RULE.matcher(rule.label().strip().replaceAll("\\s+", " ")).replaceFirst("");
        return "Rule " + rule.number() + (label.isEmpty() ? "" : ": " + label);
    }

    static Labeled text(String line) {
        Labeled text = Controls.wide(Controls.label(line, "muted", "rule"));
        text.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        return text;
    }

    /** A link to the rule's line, which moves as the file is edited; plain text for a rule that exists only compiled. */
    static Labeled of(Supplier<RuleRef> rule, Consumer<SourceLocation> open) {
        Labeled link = rule.get().at() == null ? text(name(rule.get())) : link(rule, open);
        Hover.explain(link, () -> {
            SourceLocation at = rule.get().at();
            return link.getText() + "\n"
                    + (at == null ? "This rule is compiled, and has no source here." : "Open " + FileNames.place(at));
        });
        return link;
    }

    /** The same where there is room for its number alone. With nothing to open a place, it is plain text. */
    static Labeled byNumber(RuleRef rule, @Nullable Consumer<SourceLocation> open) {
        SourceLocation at = rule.at();
        String text = "rule " + rule.number();
        Labeled link =
                at == null || open == null ? Controls.label(text, "muted") : Controls.link(text, () -> open.accept(at));
        Hover.explain(link, () -> name(rule));
        return Controls.styled(link, "rule-number");
    }

    private static Hyperlink link(Supplier<RuleRef> rule, Consumer<SourceLocation> open) {
        Hyperlink link = Controls.link(
                name(rule.get()), () -> Optional.ofNullable(rule.get().at()).ifPresent(open));
        link.setAccessibleHelp("Open the rule in the editor");
        return Controls.wide(Controls.styled(link, "rule"));
    }

    /** A test with its outcome, and the words that decided it. */
    static Labeled test(TestOutcome test) {
        Label line = Controls.paragraph(test.readable(), "rule-test");
        line.setGraphic(new FontIcon(test.held() ? Feather.CHECK : Feather.X));
        line.setAccessibleText(test.withOutcome());
        line.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        return line;
    }
}
