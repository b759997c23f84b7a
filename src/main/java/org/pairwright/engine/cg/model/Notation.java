package org.pairwright.engine.cg.model;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a grammar's parts as a linguist would, for those that have no source to quote. */
public final class Notation {
    private final List<ContextCondition> templates;
    private final boolean byName;
    private final int longest;
    private final StringBuilder text = new StringBuilder();

    private Notation(List<ContextCondition> templates, boolean byName, int longest) {
        this.templates = templates;
        this.byName = byName;
        this.longest = longest;
    }

    /** Gives, say, {@code (-1* Det BARRIER (v))}, with named sets by their names and cut at about that length. */
    public static String of(ContextCondition test, Grammar grammar, int longest) {
        return new Notation(grammar.templates(), true, longest)
                .tests(List.of(test))
                .finish();
    }

    public static String of(Rule rule, Grammar grammar, int longest) {
        return new Notation(grammar.templates(), true, longest).rule(rule).finish();
    }

    public static String of(TagSet set, int longest) {
        Notation notation = new Notation(List.of(), true, longest);
        notation.set(set, false);
        return notation.finish();
    }

    /** With every set spelt out, and so the same for a source and for what it compiles to. */
    public static String inFull(Rule rule, Grammar grammar, int longest) {
        return new Notation(grammar.templates(), false, longest).rule(rule).finish();
    }

    public static String of(Tag tag) {
        String text = tag.text();
        boolean quoted = Tag.isBetween(text, '"', '"') || Tag.isBetween(text, '<', '>');
        Regex regex = tag.regex();
        String fold = regex != null && regex.ignoresCase() ? "i" : "";
        return switch (tag.kind()) {
            case FAIL_FAST -> "^" + text;
            case CASELESS -> (quoted ? text : "/" + text + "/") + "i";
            case REGEX -> (quoted ? text : "/" + text + "/") + "r" + fold;
            case ANY_WORDFORM, ANY_BASEFORM, ANY_SECONDARY -> text + "r";
            case LINE -> "/" + text + "/l";
            case META -> "META:/" + text + "/" + (regex == null ? "" : "r" + fold);
            case VARIABLE, LOCAL_VARIABLE ->
                (tag.kind() == Tag.Kind.VARIABLE ? "VAR:" : "LVAR:")
                        + tag.parts().stream().map(Notation::of).collect(Collectors.joining("="));
            case VARSTRING -> text.startsWith(Tag.VSTR) ? text : text + "v";
            case SET -> "SET:" + text;
            default -> text;
        };
    }

    private String finish() {
        String all = text.toString().strip();
        return all.length() > longest ? all.substring(0, all.offsetByCodePoints(longest, -1)) + "…" : all;
    }

    private Notation rule(Rule rule) {
        text.append(rule.wordform() == null ? "" : of(rule.wordform()) + " ");
        text.append(rule.type().keyword()).append(rule.name().isEmpty() ? "" : ":" + rule.name());
        text.append(rule.subReading() == 0 ? "" : " SUB:" + subReading(rule.subReading()));
        boolean otherFirst = rule.type() == RuleType.SUBSTITUTE;
        list(" ", otherFirst ? rule.otherTags() : rule.tags());
        list(rule.type().lists() == 2 ? " " : " EXCEPT ", otherFirst ? rule.tags() : rule.otherTags());
        String side =
                rule.type().name().substring(rule.type().keyword().length()).replace('_', ' ');
        text.append(rule.type().moves() ? "" : side);
        boolean beside = rule.type().compareTo(RuleType.COPY) <= 0;
        list(beside ? rule.has(RuleFlag.BEFORE) ? " BEFORE " : " AFTER " : " WITHCHILD ", rule.children());
        list(" ", rule.target());
        text.append(rule.tests().isEmpty() ? "" : " IF");
        tests(rule.tests());
        if (!rule.destination().isEmpty()) {
            boolean to = rule.type().links() || rule.type() == RuleType.COPYCOHORT;
            text.append(to ? rule.has(RuleFlag.REVERSE) ? " FROM" : " TO" : side.isEmpty() ? " WITH" : side);
            list(" WITHCHILD ", rule.destinationChildren());
        }
        return tests(rule.destination());
    }

    private Notation tests(List<ContextCondition> tests) {
        for (ContextCondition test : tests) {
            text.append(" (");
            test(test, 0);
            text.append(')');
        }
        return this;
    }

    private void test(ContextCondition test, int depth) {
        if (text.length() > longest || depth > Grammar.DEEPEST) {
            return;
        }
        position(test);
        list("", test.target());
        List<ContextCondition> inner =
                test.template() < 0 ? test.alternatives() : List.of(templates.get(test.template()));
        for (int i = 0; i < inner.size(); i++) {
            text.append(i == 0 ? "(" : " OR (");
            test(inner.get(i), depth + 1);
            text.append(')');
        }
        list(" CBARRIER ", test.carefulBarrier());
        list(" BARRIER ", test.barrier());
        if (test.link() != null) {
            text.append(" LINK ");
            test(test.link(), depth + 1);
        }
    }

    private void position(ContextCondition test) {
        StringBuilder letters = new StringBuilder();
        for (Position flag : test.position()) {
            boolean ancestors = flag == Position.TRANSITIVE && test.has(Position.PARENT);
            (flag.compareTo(Position.ABSOLUTE) <= 0 ? text : letters).append(ancestors ? "p" : flag.sign());
        }
        if (test.has(Position.JUMP)) {
            letters.append(
                    switch (test.jump()) {
                        case ContextCondition.TO_MARK -> "x";
                        case ContextCondition.TO_ATTACHMENT -> "jA";
                        case ContextCondition.TO_TARGET -> "jT";
                        default -> "jC" + test.jump();
                    });
        }
        letters.append(test.relation() == null ? "" : "r:" + of(test.relation()));
        if (test.target() != null || test.has(Position.OVERRIDE)) {
            boolean needsNumber = test.offset() != 0 || letters.toString().matches("[*CXAwDdITtOo]*");
            text.append(needsNumber ? String.valueOf(test.offset()) : "").append(letters);
            text.append(test.subReading() == 0 ? "" : "/" + subReading(test.subReading()))
                    .append(' ');
        }
    }

    private static String subReading(int number) {
        return number == ContextCondition.ANY_SUB_READING ? "*" : String.valueOf(number);
    }

    private void list(String before, @Nullable TagSet set) {
        if (set != null) {
            text.append(before);
            set(set, false);
        }
    }

    private void set(TagSet set, boolean inner) {
        if (text.length() > longest) {
            return;
        }
        if (byName && !set.name().isEmpty()) {
            text.append(set.name());
            return;
        }
        boolean bracketed = inner && set.entries().size() + set.operands().size() > 1;
        text.append(bracketed ? "[" : "");
        text.append(set.kind() == TagSet.Kind.SAME_TAG ? "$$" : set.kind() == TagSet.Kind.SAME_SUBSET ? "&&" : "");
        for (int i = 0; i < set.entries().size() && text.length() <= longest; i++) {
            text.append(i == 0 ? "(" : " OR (");
            text.append(set.entries().get(i).stream().map(Notation::of).collect(Collectors.joining(" ")));
            text.append(')');
        }
        for (int i = 0; i < set.operands().size(); i++) {
            text.append(i == 0 ? "" : " " + set.operators().get(i - 1).sign() + " ");
            set(set.operands().get(i), true);
        }
        text.append(bracketed ? "]" : "");
    }
}
