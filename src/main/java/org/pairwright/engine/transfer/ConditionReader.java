package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.source.XmlElement;

/** Reads the tests of one rule or macro. */
final class ConditionReader {
    private final RuleScope scope;
    private final ValueReader values;

    ConditionReader(RuleScope scope, ValueReader values) {
        this.scope = scope;
        this.values = values;
    }

    /** The condition in a {@code <test>}. */
    Condition inside(XmlElement parent) {
        List<XmlElement> children = parent.children();
        if (children.size() != 1) {
            scope.findings()
                    .warn(
                            parent,
                            "<" + parent.name() + "> takes exactly one condition.",
                            "Join several with <and> or <or>.");
        }
        return children.isEmpty() ? new Condition.Constant(false, parent.at()) : read(children.get(0));
    }

    private Condition read(XmlElement element) {
        return switch (element.name()) {
            case "and" -> new Condition.And(operands(element), element.at());
            case "or" -> new Condition.Or(operands(element), element.at());
            case "not" ->
                element.children().isEmpty() ? inside(element) : new Condition.Not(inside(element), element.at());
            case "equal" -> comparison(element, Condition.Relation.EQUALS);
            case "begins-with" -> comparison(element, Condition.Relation.BEGINS_WITH);
            case "ends-with" -> comparison(element, Condition.Relation.ENDS_WITH);
            case "contains-substring" -> comparison(element, Condition.Relation.CONTAINS);
            case "in" -> inList(element, Condition.Relation.EQUALS);
            case "begins-with-list" -> inList(element, Condition.Relation.BEGINS_WITH);
            case "ends-with-list" -> inList(element, Condition.Relation.ENDS_WITH);
            default ->
                never(element, "<" + element.name() + "> is not a condition", "Use one such as <equal> or <in>.");
        };
    }

    private List<Condition> operands(XmlElement parent) {
        List<Condition> operands = new ArrayList<>();
        for (XmlElement child : parent.children()) {
            operands.add(read(child));
        }
        return operands;
    }

    private Condition comparison(XmlElement element, Condition.Relation relation) {
        List<XmlElement> children = element.children();
        Value left = values.operand(element, children, 0);
        Value right = values.operand(element, children, 1);
        boolean caseless = isCaseless(element);
        if (relation == Condition.Relation.EQUALS
                && left instanceof Clip clip
                && clip.role() != Clip.Role.INNER_WORDS
                && right instanceof Value.Literal literal) {
            return new Condition.PartIs(
                    clip, caseless ? LetterCase.lower(literal.text()) : literal.text(), caseless, element.at());
        }
        return new Condition.Comparison(left, relation, right, caseless, element.at());
    }

    private Condition inList(XmlElement element, Condition.Relation relation) {
        List<XmlElement> children = element.children();
        if (children.size() < 2) {
            return never(
                    element, "<" + element.name() + "> lacks its value or its list", "Give it a value, then a <list>.");
        }
        boolean caseless = isCaseless(element);
        Set<String> items = scope.names().list(children.get(1), caseless);
        return new Condition.InList(
                values.read(children.get(0)),
                relation,
                children.get(1).attribute("n", ""),
                items,
                caseless,
                element.at());
    }

    private Condition never(XmlElement element, String problem, String remedy) {
        scope.findings().warn(element, problem + ", so it is always false.", remedy);
        return new Condition.Constant(false, element.at());
    }

    private static boolean isCaseless(XmlElement element) {
        return "yes".equals(element.attribute("caseless"));
    }
}
