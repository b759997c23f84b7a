package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Quantity;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** Reads the action of one rule, or the body of one macro. */
final class StatementReader {
    private final RuleScope scope;
    private final ValueReader values;
    private final ConditionReader conditions;
    private boolean sawRejection;

    StatementReader(RuleScope scope) {
        this.scope = scope;
        values = new ValueReader(scope);
        conditions = new ConditionReader(scope, values);
    }

    boolean sawRejection() {
        return sawRejection;
    }

    List<Statement> readAll(List<XmlElement> elements) {
        List<Statement> statements = new ArrayList<>(elements.size());
        for (XmlElement element : elements) {
            Statement statement = read(element);
            if (statement != null) {
                statements.add(statement);
            }
        }
        return statements;
    }

    /** Gives null for one that does nothing. */
    private @Nullable Statement read(XmlElement element) {
        return switch (element.name()) {
            case "let", "modify-case" -> assignment(element);
            case "append" ->
                new Statement.SetVariable(values.variable(element), values.concat(element), true, element.at());
            case "out" -> new Statement.Out(values.readAll(element.children()), element.at());
            case "choose" -> choose(element);
            case "call-macro" -> call(element);
            case "reject-current-rule" -> rejection(element);
            default ->
                ignored(
                        element,
                        "<" + element.name() + "> is not a statement",
                        "Use one such as <let>, <choose> or <out>.");
        };
    }

    private @Nullable Statement assignment(XmlElement element) {
        List<XmlElement> children = element.children();
        boolean recases = element.is("modify-case");
        if (children.isEmpty() || !(children.get(0).is("var") || children.get(0).is("clip"))) {
            return ignored(
                    element, "<" + element.name() + "> has nothing to set", "Begin it with a <var> or a <clip>.");
        }
        XmlElement target = children.get(0);
        Value value = values.operand(element, children, 1);
        SourceLocation at = element.at();
        if (recases && scope.dialect().keepsCase()) {
            return null;
        }
        if (target.is("var")) {
            Value.Variable variable = values.variable(target);
            return recases
                    ? new Statement.RecaseVariable(variable, value, at)
                    : new Statement.SetVariable(variable, value, false, at);
        }
        return recases
                ? new Statement.RecasePart(values.clip(target, Side.TARGET), value, at)
                : new Statement.SetPart(values.clip(target, Side.SOURCE), value, at);
    }

    private Statement choose(XmlElement element) {
        List<Statement.Branch> branches = new ArrayList<>();
        for (XmlElement option : element.children()) {
            if (option.is("when")) {
                addWhen(option, branches);
            } else if (option.is("otherwise")) {
                branches.add(unconditional(option, option.children()));
            } else {
                ignored(option, "<" + option.name() + "> is not a branch", "Put it in a <when> or an <otherwise>.");
            }
        }
        return new Statement.Choose(branches, element.at());
    }

    /** Apertium takes a branch's children in turn, so statements before its test run whatever the test says. */
    private void addWhen(XmlElement when, List<Statement.Branch> branches) {
        List<XmlElement> children = when.children();
        int test = firstTest(children);
        if (test > 0 || children.isEmpty()) {
            scope.findings().warn(when, "<when> does not begin with its <test>.", "Put the test first.");
            branches.add(unconditional(when, children.subList(0, test)));
        }
        if (test < children.size()) {
            branches.add(tested(children.subList(test, children.size()), when.at()));
        }
    }

    /** A further test guards the statements after it. */
    private Statement.Branch tested(List<XmlElement> testAndBody, SourceLocation at) {
        List<XmlElement> rest = testAndBody.subList(1, testAndBody.size());
        int further = firstTest(rest);
        Condition test = conditions.inside(testAndBody.get(0));
        List<Statement> body = readAll(rest.subList(0, further));
        if (further < rest.size()) {
            SourceLocation inner = rest.get(further).at();
            body.add(new Statement.Choose(List.of(tested(rest.subList(further, rest.size()), inner)), inner));
        }
        return new Statement.Branch(test, body, true, at);
    }

    private Statement.Branch unconditional(XmlElement option, List<XmlElement> body) {
        return new Statement.Branch(new Condition.Constant(true, option.at()), readAll(body), false, option.at());
    }

    private @Nullable Statement call(XmlElement element) {
        List<Integer> positions = new ArrayList<>();
        for (XmlElement parameter : element.children()) {
            positions.add(scope.position(parameter));
        }
        Macro macro = scope.names().macro(element);
        if (macro == null) {
            return null;
        }
        int wanted = macro.parameters();
        if (positions.size() != wanted) {
            String problem = "Macro \"" + macro.name() + "\" takes " + Quantity.of(wanted, "word") + " but is given "
                    + positions.size();
            String remedy = "Give it one <with-param> for each, or change its npar.";
            boolean skipped = positions.size() > wanted && wanted > 0 && scope.level() == Level.TRANSFER;
            TransferDiagnostics findings = scope.findings();
            findings.add(findings.slip(element, problem + (skipped ? ", so this does nothing." : "."), remedy));
            if (skipped) {
                return null;
            }
        }
        return new Statement.Call(macro, positions.subList(0, Math.min(wanted, positions.size())), element.at());
    }

    private Statement rejection(XmlElement element) {
        sawRejection = true;
        if (scope.inMacro()) {
            scope.findings()
                    .warn(element, "A macro cannot reject the rule that called it.", "Move this into the rule.");
        }
        String shifting = element.attribute("shifting", "");
        boolean counted = shifting.matches("[0-9]+");
        int shift = shifting.equals("yes") ? 1 : counted && !scope.dialect().isOld() ? LenientNumbers.of(shifting) : 0;
        if (counted && scope.dialect().isOld()) {
            scope.findings()
                    .warn(
                            element,
                            "A number in shifting needs Apertium 3.9. This pair follows 3.8, which takes it for \"no\".",
                            "Choose Apertium 3.9 for the pair, or write yes or no.");
        } else if (!counted && !shifting.matches("yes|no") && !scope.dialect().isOld()) {
            Value stop = scope.unusable(
                    element,
                    "Apertium 3.9 stops at a rejection that does not say how far to shift.",
                    "Give it shifting=\"no\", \"yes\" or a number of words.");
            return new Statement.Out(List.of(stop), element.at());
        } else if (!counted && !shifting.matches("yes|no|")) {
            scope.findings()
                    .warn(element, "Apertium takes shifting=\"" + shifting + "\" for \"no\".", "Write yes or no.");
        }
        return new Statement.Reject(
                shift == 0 ? Statement.Outcome.REJECTED : new Statement.Outcome(shift), element.at());
    }

    private @Nullable Statement ignored(XmlElement element, String problem, String remedy) {
        scope.findings().warn(element, problem + ", so this does nothing.", remedy);
        return null;
    }

    private static int firstTest(List<XmlElement> elements) {
        int index = 0;
        while (index < elements.size() && !elements.get(index).is("test")) {
            index++;
        }
        return index;
    }
}
