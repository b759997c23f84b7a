package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pairwright.engine.trace.RuleNumbers;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.XmlElement;

/** Compiles an {@code .lrx} file. Definitions take effect in the order written, as in {@code lrx-comp}. */
final class RuleCompiler {
    private static final double DEFAULT_WEIGHT = 1;
    private static final List<String> DECLARATIONS =
            List.of("rule", "rules", "macro", "def-seq", "def-set", "def-seqs", "def-macro", "def-macros");

    private record Step(int from, RuleContext context) {}

    private final SelectionDiagnostics findings = new SelectionDiagnostics();
    private final ExpansionLimit expansion = new ExpansionLimit(findings);
    private final WordPatterns patterns = new WordPatterns();
    private final Actions actions = new Actions();
    private final ContextReader contexts = new ContextReader(patterns, actions, findings, expansion);
    private final RuleAutomaton.Builder automaton = new RuleAutomaton.Builder();
    private final Map<String, XmlElement> macros = new HashMap<>();
    private final List<RuleInfo> rules = new ArrayList<>();
    /** Rules that begin alike share states, so that a common first word starts one match and not thousands. */
    private final Map<Step, Integer> stateAfter = new HashMap<>();

    private RuleCompiler() {}

    static SelectionRules compile(XmlElement root) {
        RuleCompiler compiler = new RuleCompiler();
        if (!compiler.declare(RuleNumbers.addTo(root), MacroScope.outsideMacros(compiler.findings))) {
            compiler.findings.error(
                    root,
                    "<" + root.name() + "> does not begin a file of selection rules.",
                    "Begin with <lrx> or <rules>.");
        }
        List<Diagnostic> warnings = compiler.findings.conclude();
        return new SelectionRules(
                compiler.patterns, compiler.actions, compiler.automaton.build(), compiler.rules, warnings);
    }

    static SelectionCheck check(XmlElement root) {
        RuleCompiler compiler = new RuleCompiler();
        try {
            compiler.declare(root, MacroScope.outsideMacros(compiler.findings));
        } catch (InputException fatal) {
            fatal.diagnostics().forEach(compiler.findings::add);
        }
        return compiler.findings.soFar();
    }

    /** Gives false if the element is no declaration. */
    private boolean declare(XmlElement element, MacroScope scope) {
        switch (element.name()) {
            case "lrx", "rules" -> {
                if (element.attribute("glob", "").equals("star")) {
                    contexts.letStarBeEmpty();
                }
                declareAll(element, scope);
            }
            case "def-seqs", "def-macros" -> declareAll(element, scope);
            case "def-seq" -> contexts.defineSequence(element, scope);
            case "def-set" -> contexts.defineSet(element, scope);
            case "def-macro" -> defineMacro(element, scope);
            case "macro" -> call(element, scope);
            case "rule" -> addRule(element, scope);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void declareAll(XmlElement parent, MacroScope scope) {
        expansion.enter(parent);
        for (XmlElement child : parent.children()) {
            if (!declare(child, scope)) {
                findings.misplaced(child, parent, DECLARATIONS);
            }
        }
        expansion.leave();
    }

    private void defineMacro(XmlElement definition, MacroScope scope) {
        String name = scope.attribute(definition, "n", "");
        if (name.isEmpty()) {
            findings.error(definition, "The macro has no name.", "Name it with n=\"...\".");
        } else if (macros.putIfAbsent(name, definition) != null) {
            findings.error(definition, "The macro \"" + name + "\" is already defined.", "Rename or remove one.");
        }
    }

    private void call(XmlElement call, MacroScope scope) {
        String name = scope.attribute(call, "n", "");
        XmlElement macro = macros.get(name);
        if (macro == null) {
            findings.undefined(call, "macro", "def-macro", name, macros.keySet());
            return;
        }
        List<String> texts = new ArrayList<>();
        List<XmlElement> matches = new ArrayList<>();
        for (XmlElement argument : call.children()) {
            String text = scope.attribute(argument, "v", "");
            if (!argument.is("with-param")) {
                findings.misplaced(argument, call, List.of("with-param"));
            } else if (text.isEmpty()) {
                matches.add(argument);
            } else {
                texts.add(text);
            }
        }
        int wantedTexts = (int) scope.number(macro, "npar", macro.attribute("npar", "0"));
        int wantedMatches = (int) scope.number(macro, "nodes", macro.attribute("nodes", "0"));
        if (texts.size() == wantedTexts && matches.size() == wantedMatches) {
            declareAll(macro, scope.inside(call, texts, matches));
        } else {
            findings.error(
                    call,
                    "The macro \"" + name + "\" takes " + wantedTexts + " text and " + wantedMatches
                            + " match parameters, but is given " + texts.size() + " and " + matches.size() + ".",
                    "Give each text as <with-param v=\"...\"/>, and put each group of matches in a <with-param>.");
        }
    }

    /** A rule that a macro makes is placed at the call, which is where its words were written. */
    private void addRule(XmlElement rule, MacroScope scope) {
        expansion.enter(rule);
        RuleContext.Sequence context = contexts.sequence(rule, scope);
        expansion.leave();
        XmlElement written = Objects.requireNonNullElse(scope.call(), rule);
        String comment = commentOf(written).isEmpty() ? commentOf(rule) : commentOf(written);
        rules.add(new RuleInfo(
                RuleNumbers.of(written, rules.size() + 1), weight(rule, scope), comment, context, written.at()));
        int state = RuleAutomaton.START;
        for (RuleContext item : context.items()) {
            state = stateAfter.computeIfAbsent(new Step(state, item), this::connect);
            expansion.checkSize(rule, automaton.arcCount());
        }
        automaton.link(state, RuleAutomaton.ACCEPT, rules.size());
    }

    private int connect(Step step) {
        int next = automaton.newState();
        step.context().connect(automaton, step.from(), next);
        return next;
    }

    private static String commentOf(XmlElement element) {
        return element.attribute("c", element.attribute("comment", "")).strip();
    }

    private static double weight(XmlElement rule, MacroScope scope) {
        String text = scope.attribute(rule, "weight", "");
        double weight = text.isEmpty() ? DEFAULT_WEIGHT : scope.number(rule, "weight", text);
        return weight <= -Integer.MAX_VALUE ? DEFAULT_WEIGHT : weight;
    }
}
