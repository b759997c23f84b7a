package org.pairwright.engine.recursive.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.ComparisonOp;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.program.RtxOpcode;
import org.pairwright.engine.recursive.program.WordShape;
import org.pairwright.engine.recursive.syntax.Alternative;
import org.pairwright.engine.recursive.syntax.Lexeme;
import org.pairwright.engine.recursive.syntax.RtxMention;
import org.pairwright.engine.recursive.syntax.RtxOutput;
import org.pairwright.engine.recursive.syntax.RtxStatement;
import org.pairwright.engine.recursive.syntax.RtxValue;
import org.pairwright.source.TextSpan;

/** Writes the code that makes the words and chunks of one action of an {@code .rtx} rule. */
final class OutputCompiler {
    /** What is done with a word. */
    enum Use {
        /** It is output by a chunk. */
        OUTPUT,
        /** It is left on the stack. */
        RESULT,
        /** It is put in a {@code $$} variable. */
        STORE,
        /** It becomes the source side of the chunk on the stack. */
        SOURCE,
        REFERENCE
    }

    final ValueCompiler values;
    private final Assembler code;
    private final RtxDefinitions file;
    private final Alternative rule;

    /** The tag order of the chunk whose output this is; empty while parsing. */
    private final List<RtxStatement.Slot> chunk;

    private final boolean late;
    private Use use = Use.OUTPUT;
    private int slot;

    /** The label is that of the chunk whose output this is, or null for the action that runs while parsing. */
    OutputCompiler(RtxDefinitions file, Alternative rule, @Nullable String label) {
        this.file = file;
        this.rule = rule;
        late = label != null;
        values = new ValueCompiler(file, rule, late);
        code = values.code;
        chunk = file.patterns.get(label) instanceof RtxStatement.TagOrder order ? order.slots() : List.of();
    }

    void write(RtxOutput output, Use as, int variable) {
        use = as;
        slot = variable;
        write(output, null, false, false);
    }

    /** Leaves a new chunk on the stack. */
    void chunk(Lexeme label) {
        Map<String, PassedValue> given = new HashMap<>();
        given.put("lemcase", PassedValue.clip(1, "lemcase", "", label.span()));
        for (RtxOutput.Assignment assignment : rule.values()) {
            given.put(assignment.name().text(), values.resolve(assignment.value(), null));
        }
        use = Use.RESULT;
        word(new WordCall(0, label.text(), given, label.span()), label.span(), false, false);
    }

    /**
     * @param inserted whether it goes into the word before it
     * @param open whether the next word goes into it
     */
    private void write(RtxOutput output, @Nullable WordCall macro, boolean inserted, boolean open) {
        values.enter(output.span());
        if (output instanceof RtxOutput.Group group) {
            List<RtxOutput> all = group.outputs();
            for (int i = 0; i < all.size(); i++) {
                write(
                        all.get(i),
                        macro,
                        false,
                        i + 1 < all.size() && all.get(i + 1) instanceof RtxOutput.Linked next && !next.joins());
            }
        } else if (output instanceof RtxOutput.Choice choice) {
            values.choose(choice.cases(), macro, result -> write(result, macro, false, open), false);
        } else if (output instanceof RtxOutput.Linked linked) {
            if (linked.joins()) {
                code.op(RtxOpcode.JOINER).op(RtxOpcode.OUTPUT);
            }
            write(linked.output(), macro, !linked.joins(), open);
        } else if (output instanceof RtxOutput.Blank blank) {
            code.number(blank.index()).op(RtxOpcode.BLANK);
            finish(false, false);
        } else if (output instanceof RtxOutput.Inserted added) {
            code.input(added.position());
            (inserted ? code.op(RtxOpcode.ADD_CHILD) : code).op(RtxOpcode.OUTPUT);
        } else if (output instanceof RtxOutput.Stored stored) {
            values.stored(stored.name());
            finish(inserted, false);
        } else if (output instanceof RtxOutput.Literal literal) {
            separate(inserted);
            literal(literal, macro);
            finish(inserted, false);
            store();
        } else if (output instanceof RtxOutput.Word word) {
            separate(inserted);
            word(
                    call(word, macro),
                    word.pattern() == null ? word.span() : word.pattern().span(),
                    inserted,
                    open);
        }
        file.build.leave();
    }

    private void separate(boolean inserted) {
        if (inserted) {
            code.number(0).op(RtxOpcode.BLANK).op(RtxOpcode.ADD_CHILD);
        }
    }

    private void finish(boolean inserted, boolean open) {
        if (inserted) {
            code.op(RtxOpcode.ADD_CHILD);
        }
        if (use == Use.OUTPUT && !open) {
            code.op(RtxOpcode.OUTPUT);
        }
    }

    private void store() {
        if (use == Use.STORE) {
            code.number(slot).op(RtxOpcode.SET_STORED);
        }
    }

    private void append() {
        code.op(
                use == Use.SOURCE
                        ? RtxOpcode.APPEND_SOURCE
                        : use == Use.REFERENCE ? RtxOpcode.APPEND_REFERENCE : RtxOpcode.APPEND_TARGET);
    }

    private void literal(RtxOutput.Literal literal, @Nullable WordCall macro) {
        code.op(RtxOpcode.NODE).text(literal.lemma().text());
        PassedValue casing = literal.casing() == null ? null : values.resolve(literal.casing(), macro);
        for (RtxOutput.Assignment assignment : literal.assignments()) {
            if (assignment.name().text().equals("lemcase")) {
                casing = assigned(assignment, macro);
            } else {
                file.warn(
                        assignment.name().span(),
                        "Only lemcase can be set on a word with \"@\".",
                        "Write lemma(pos)[...].");
            }
        }
        if (casing != null) {
            values.push(casing, null);
            code.op(RtxOpcode.SET_CASE);
        }
        append();
        for (RtxValue tag : literal.tags()) {
            values.push(values.resolve(tag, macro), null);
            append();
        }
    }

    private PassedValue assigned(RtxOutput.Assignment assignment, @Nullable WordCall macro) {
        PassedValue value = values.resolve(assignment.value(), macro);
        return assignment.value() instanceof RtxValue.Literal
                ? value
                : value.rewritten(List.of(assignment.name().text()));
    }

    private WordCall call(RtxOutput.Word word, @Nullable WordCall macro) {
        WordCall outer = word.position() == 1 ? macro : null;
        Map<String, PassedValue> given = new HashMap<>(outer == null ? Map.of() : outer.values());
        String pattern = word.pattern() != null ? word.pattern().text() : category(word.position());
        TextSpan at = macro == null ? word.span() : macro.at();
        for (RtxOutput.Assignment assignment : word.assignments()) {
            given.put(assignment.name().text(), assigned(assignment, macro));
        }
        if (outer != null && outer.position() == 0) {
            // For a new word, what the rule gives beats what its macro does.
            given.putAll(outer.values());
        }
        if (word.lemma() != null) {
            addLemma(word.lemma(), file.patterns.get(pattern) instanceof RtxStatement.Macro, given);
            given.putIfAbsent("pos_tag", PassedValue.literal(pattern, at));
        }
        for (RtxStatement.Slot tag : word.inherits() ? chunk : List.<RtxStatement.Slot>of()) {
            if (!tag.isLiteral()) {
                given.putIfAbsent(
                        tag.name().text(), PassedValue.clip(0, tag.name().text(), "any", word.span()));
            }
        }
        return new WordCall(outer == null ? word.position() : outer.position(), pattern, given, at);
    }

    /** A tag order puts a multiword's end after the tags, but a macro is given it as a part of the lemma. */
    private static void addLemma(Lexeme lemma, boolean forMacro, Map<String, PassedValue> given) {
        String text = lemma.text();
        int queue = text.indexOf('#');
        BiConsumer<String, String> add = (part, value) -> {
            PassedValue argument = PassedValue.literal(value, lemma.span()).rewritten(List.of(part));
            given.merge(part, argument, (assigned, own) -> forMacro ? assigned : own);
        };
        add.accept("lem", forMacro || queue < 0 ? text : text.substring(0, queue));
        add.accept("lemh", queue < 0 ? text : text.substring(0, queue));
        if (queue >= 0) {
            add.accept("lemq", text.substring(forMacro ? Math.min(queue + 2, text.length()) : queue));
        }
    }

    private String category(int position) {
        Alternative.Item item = rule.items().get(position - 1);
        return item.isUnknown() ? WordShape.UNKNOWN : item.category().text();
    }

    private void word(WordCall call, TextSpan name, boolean inserted, boolean open) {
        RtxStatement pattern = file.patterns.get(call.pattern());
        if (pattern instanceof RtxStatement.Macro macro) {
            write(macro.body(), call, false, false);
        } else if (pattern instanceof RtxStatement.TagOrder order
                && order.slots().isEmpty()) {
            code.input(call.position());
            finish(false, open);
        } else if (pattern != null || call.pattern().equals(WordShape.UNKNOWN)) {
            lemma(call);
            if (pattern instanceof RtxStatement.TagOrder order) {
                order.slots().forEach(tag -> tag(call, tag));
            } else {
                partOfSpeech(call);
            }
            rest(call);
            finish(inserted, open);
            store();
        } else {
            boolean implied = name.equals(call.at()) && call.position() > 0;
            file.undefined(
                    RtxMention.Kind.PATTERN,
                    call.pattern(),
                    implied ? rule.items().get(call.position() - 1).category().span() : name);
        }
    }

    private void lemma(WordCall call) {
        if (use != Use.SOURCE && use != Use.REFERENCE) {
            code.op(RtxOpcode.NODE);
        }
        String part = call.values().containsKey("lem") ? "lem" : "lemh";
        PassedValue lemma = call.values().get(part);
        if (lemma != null) {
            values.push(lemma, part);
        } else if (call.position() > 0) {
            values.push(
                    PassedValue.clip(call.position(), "lemh", "tl", call.at()).rewritten(List.of("lemh")), "lemh");
        } else if (values.head > 0) {
            values.push(PassedValue.clip(values.head, "lem", "tl", call.at()), null);
        } else {
            code.text("default");
        }
        PassedValue casing = call.values().get("lemcase");
        if (casing != null) {
            values.push(casing, "lemcase");
            code.op(RtxOpcode.SET_CASE);
        }
        append();
    }

    private void partOfSpeech(WordCall call) {
        PassedValue given = call.values().get("pos_tag");
        if (given != null) {
            values.push(given, "pos_tag");
        } else if (call.position() > 0) {
            values.push(PassedValue.clip(call.position(), "pos_tag", "tl", call.at()), null);
        } else {
            code.text(ValueCompiler.tag(call.pattern()));
        }
        append();
    }

    private void tag(WordCall call, RtxStatement.Slot tag) {
        String name = tag.name().text();
        if (tag.isLiteral()) {
            code.text("<" + name + ">");
        } else if (name.equals("_")) {
            partOfSpeech(call);
            return;
        } else if (late
                && !file.lists
                        .getOrDefault(name + RecursiveProgram.PROTECTED, List.of())
                        .isEmpty()) {
            TextSpan at = tag.name().span();
            values.push(
                    call.position() > 0
                            ? PassedValue.clip(call.position(), name, "tl", at)
                            : PassedValue.literal(name, at),
                    null);
            code.op(RtxOpcode.DUP).text(name + RecursiveProgram.PROTECTED).op(ComparisonOp.IN_LIST.op(false));
            int kept = code.jump(RtxOpcode.JUMP_IF);
            code.op(RtxOpcode.DROP);
            value(call, tag.name());
            code.land(kept);
        } else {
            value(call, tag.name());
        }
        append();
    }

    /** Pushes the word's value of an attribute, from the first place that has one. */
    private void value(WordCall call, Lexeme attribute) {
        String name = attribute.text();
        PassedValue given = call.values().get(name);
        for (RtxStatement.Rewrite rewrite : file.rewritesTo(name)) {
            given = given != null ? given : call.values().get(rewrite.from().text());
        }
        if (given != null || call.position() > 0) {
            values.push(given != null ? given : PassedValue.clip(call.position(), name, "", attribute.span()), name);
            return;
        }
        for (int i = 0; i < chunk.size(); i++) {
            if (!chunk.get(i).isLiteral() && chunk.get(i).name().text().equals(name)) {
                code.text("<" + (i + 1) + ">");
                return;
            }
        }
        RtxStatement.Category category = file.categories.get(name);
        if (values.head > 0) {
            values.push(PassedValue.clip(values.head, name, "", attribute.span()), null);
        } else if (category != null && category.undefined() != null) {
            code.text(ValueCompiler.tag(category.undefined().text()));
        } else {
            file.error(
                    late || use != Use.RESULT ? call.at() : rule.span(),
                    "Nothing gives \"" + call.pattern() + "\" its \"" + name + "\".",
                    "Set it, mark an item of the pattern with %, or give the attribute a default.");
        }
    }

    private void rest(WordCall call) {
        PassedValue queue = call.values().get("lemq");
        if (queue != null) {
            values.push(queue, "lemq");
            append();
        } else if (call.position() > 0) {
            values.push(PassedValue.clip(call.position(), "lemq", "tl", call.at()), null);
            append();
        }
        if (call.position() > 0) {
            code.input(call.position()).op(RtxOpcode.ADD_CHILDREN);
            code.number(call.position()).op(RtxOpcode.GET_RULE).number(0).op(RtxOpcode.SET_RULE);
        }
    }
}
