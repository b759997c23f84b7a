package org.pairwright.engine.recursive.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.program.RtxOpcode;
import org.pairwright.engine.recursive.syntax.Lexeme;
import org.pairwright.engine.recursive.syntax.RtxMention;
import org.pairwright.engine.recursive.syntax.RtxStatement;
import org.pairwright.engine.recursive.syntax.RtxSyntaxTree;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.TextSpan;

/** The attributes, tag orders, macros and rewrites of an {@code .rtx} file, which hold in the whole of it. */
final class RtxDefinitions {
    private static final int MOST_VALUES = 2_000_000;
    private static final Map<String, Character> SIDES =
            Map.of("tl", RtxOpcode.TARGET_CLIP, "ref", RtxOpcode.REFERENCE_CLIP, "sl", RtxOpcode.SOURCE_CLIP);

    final RtxSyntaxTree tree;
    final CompilerState build;
    final Map<String, RtxStatement.Category> categories = new LinkedHashMap<>();
    final Map<String, List<String>> lists = new HashMap<>();

    /** Tag orders and macros. */
    final Map<String, RtxStatement> patterns = new HashMap<>();

    /** The rewrites to each attribute, in the file's order. */
    private final Map<String, List<RtxStatement.Rewrite>> rewrites = new HashMap<>();

    /** The number of each {@code $$} variable. */
    final Map<String, Integer> slots = new HashMap<>();

    /** Names whose definitions may be among the statements that could not be read. */
    private final Set<String> defined = new HashSet<>();

    /** The clip instructions that are tried in turn where no side is given. */
    String sideOrder = "" + RtxOpcode.TARGET_CLIP + RtxOpcode.REFERENCE_CLIP + RtxOpcode.SOURCE_CLIP;

    private int values;

    RtxDefinitions(RtxSyntaxTree tree, CompilerState build) {
        this.tree = tree;
        this.build = build;
        for (RtxMention mention : tree.mentions()) {
            if (mention.defines() && mention.kind() == RtxMention.Kind.WORD_VARIABLE) {
                slots.putIfAbsent(mention.name().text(), slots.size());
            } else if (mention.defines()) {
                defined.add(mention.kind() + mention.name().text());
            }
        }
        for (RtxStatement statement : tree.statements()) {
            if (statement instanceof RtxStatement.Category category) {
                define(category);
            } else if (statement instanceof RtxStatement.TagOrder order) {
                patterns.put(order.name().text(), order);
            } else if (statement instanceof RtxStatement.Macro macro) {
                patterns.put(macro.name().text(), macro);
            }
        }
        for (RtxStatement statement : tree.statements()) {
            if (statement instanceof RtxStatement.Rewrite rewrite) {
                check(rewrite);
                rewrites.computeIfAbsent(rewrite.to().text(), to -> new ArrayList<>())
                        .add(rewrite);
            }
        }
    }

    /** The clip instructions for a side as it is written. */
    String clips(String side) {
        Character clip = SIDES.get(side);
        return clip == null ? sideOrder : clip.toString();
    }

    boolean isPart(String name) {
        return categories.containsKey(name) || RecursiveProgram.BUILT_IN.containsKey(name) || name.equals("lemcase");
    }

    List<RtxStatement.Rewrite> rewritesTo(String attribute) {
        return rewrites.getOrDefault(attribute, List.of());
    }

    RtxStatement.@Nullable Rewrite rewrite(String from, String to) {
        for (RtxStatement.Rewrite rewrite : rewritesTo(to)) {
            if (rewrite.from().text().equals(from)) {
                return rewrite;
            }
        }
        return null;
    }

    /** A member's value, or all those of its list. */
    List<String> valuesOf(RtxStatement.Member member) {
        if (!member.isList()) {
            return List.of(member.name().text());
        }
        List<String> list = lists.get(member.name().text());
        if (list == null) {
            undefined(
                    RtxMention.Kind.ATTRIBUTE,
                    member.name().text(),
                    member.name().span());
            return List.of();
        }
        values += list.size();
        if (values > MOST_VALUES) {
            throw CompilerState.tooLarge(tree.locate(member.name().span()));
        }
        return list;
    }

    void undefined(RtxMention.Kind kind, String name, TextSpan at) {
        boolean attribute = kind == RtxMention.Kind.ATTRIBUTE;
        if (!defined.contains(kind + name) || tree.diagnostics().stream().noneMatch(Diagnostic::isError)) {
            build.report(Diagnostic.error(
                            tree.locate(at),
                            (attribute ? "No attribute \"" : "No tag order or macro \"") + name + "\".",
                            "Define it, as in " + name + (attribute ? " = a b ;" : ": _ ;"))
                    .suggesting(name, (attribute ? categories : patterns).keySet(), build.suggester));
        }
    }

    void error(TextSpan at, String problem, String remedy) {
        build.error(tree.locate(at), problem, remedy);
    }

    void warn(TextSpan at, String problem, String remedy) {
        build.warn(tree.locate(at), problem, remedy);
    }

    private void define(RtxStatement.Category category) {
        String name = category.name().text();
        if (name.equals("SIDE_SOURCES")) {
            if (category.undefined() != null) {
                error(category.undefined().span(), "SIDE_SOURCES can have no default.", "List the sides alone.");
            }
            sideOrder = category.members().stream().map(this::side).collect(Collectors.joining());
            return;
        } else if (isPart(name) && (categories.containsKey(name) || !name.equals("lemcase"))) {
            error(category.name().span(), "\"" + name + "\" is defined already.", "Give this one another name.");
            return;
        }
        Set<String> all = new LinkedHashSet<>();
        Set<String> guarded = new LinkedHashSet<>();
        for (RtxStatement.Member member : category.members()) {
            String text = member.name().text();
            if (member.isList() && !lists.containsKey(text) && defined.contains(RtxMention.Kind.ATTRIBUTE + text)) {
                error(member.name().span(), "\"" + text + "\" is used before its definition.", "Move that up.");
            } else if (member.isList()) {
                all.addAll(valuesOf(member));
                guarded.addAll(lists.getOrDefault(text + RecursiveProgram.PROTECTED, List.of()));
            } else {
                all.add(text);
                guarded.addAll(member.isProtected() ? List.of("<" + text + ">") : List.of());
            }
        }
        categories.put(name, category);
        lists.put(name, List.copyOf(all));
        lists.put(name + RecursiveProgram.PROTECTED, List.copyOf(guarded));
    }

    private String side(RtxStatement.Member member) {
        if (member.isList()
                || member.isProtected()
                || !SIDES.containsKey(member.name().text())) {
            error(member.name().span(), "\"" + member.name().text() + "\" is no side.", "Write sl, tl or ref.");
        }
        return clips(member.name().text()).substring(0, 1);
    }

    private void check(RtxStatement.Rewrite rewrite) {
        String from = rewrite.from().text();
        if (rewrite(from, rewrite.to().text()) != null) {
            warn(
                    rewrite.span(),
                    "An earlier rewrite joins the same attributes, and only that is used.",
                    "Merge the two.");
        }
        for (Lexeme name : List.of(rewrite.from(), rewrite.to())) {
            if (!isPart(name.text())) {
                warn(name.span(), "No attribute \"" + name.text() + "\".", "Define it, or mend its name.");
            }
        }
        Map<String, String> results = new HashMap<>();
        for (RtxStatement.Mapping mapping : rewrite.mappings()) {
            Lexeme name = mapping.from().name();
            if (mapping.from().isList() && !lists.containsKey(name.text())) {
                warn(name.span(), "No attribute \"" + name.text() + "\".", "Define it, or mend its name.");
                continue;
            }
            if (mapping.to().text().isEmpty() || mapping.to().text().contains(".")) {
                warn(
                        mapping.to().span(),
                        "rtx-comp compiles a rewrite to no tag, or to several, wrongly: other values go astray.",
                        "Rewrite to one tag, or use an \"if\".");
            }
            for (String value : valuesOf(mapping.from())) {
                String earlier = results.put(value, mapping.to().text());
                if (earlier != null && !earlier.equals(mapping.to().text())) {
                    warn(name.span(), "\"" + value + "\" is rewritten twice, and this one wins.", "Keep one of them.");
                }
            }
        }
        List<String> left =
                new ArrayList<>(from.equals(rewrite.to().text()) ? List.of() : lists.getOrDefault(from, List.of()));
        left.removeAll(results.keySet());
        if (!left.isEmpty()) {
            warn(
                    rewrite.span(),
                    "This rewrite leaves as they are: " + String.join(", ", left) + ".",
                    "Say what each becomes.");
        }
    }
}
