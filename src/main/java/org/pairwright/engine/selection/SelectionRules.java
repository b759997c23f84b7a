package org.pairwright.engine.selection;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.Memo;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.XmlElement;

/** A file of lexical-selection rules, ready to run. It is immutable. */
public final class SelectionRules {
    private final Actions actions;
    private final RuleAutomaton automaton;
    private final List<RuleInfo> rules;
    private final List<Diagnostic> warnings;
    private final List<Memo<TranslatedWord>> wordsOfRelease;

    SelectionRules(
            WordPatterns patterns,
            Actions actions,
            RuleAutomaton automaton,
            List<RuleInfo> rules,
            List<Diagnostic> warnings) {
        actions.resolve();
        this.actions = actions;
        this.automaton = automaton;
        this.rules = List.copyOf(rules);
        this.warnings = warnings;
        wordsOfRelease = Stream.of(ApertiumRelease.values())
                .map(release -> new Memo<>(form -> new TranslatedWord(form, patterns, automaton, release)))
                .toList();
    }

    /** Reads a file that {@code lrx-comp} made. */
    public static SelectionRules read(Path file) {
        return CompiledRules.read(file);
    }

    /**
     * Compiles the root of an {@code .lrx} file.
     *
     * @throws InputException with all the errors, if {@code lrx-comp} would refuse it
     */
    public static SelectionRules compile(XmlElement root) {
        return RuleCompiler.compile(root);
    }

    /** Places in the source that Apertium accepts but does not run as they read. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** How many rules there are, with macros expanded. */
    public int size() {
        return rules.size();
    }

    Actions actions() {
        return actions;
    }

    RuleAutomaton automaton() {
        return automaton;
    }

    /** Indices count from 1. */
    RuleInfo rule(int index) {
        return rules.get(index - 1);
    }

    @SuppressWarnings("EnumOrdinal")
    TranslatedWord word(String form, ApertiumRelease release) {
        return wordsOfRelease.get(release.ordinal()).get(form);
    }
}
