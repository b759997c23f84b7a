package org.pairwright.engine.recursive.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pairwright.engine.recursive.program.Bytecode;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.recursive.program.RtxOpcode;
import org.pairwright.engine.recursive.program.WordShape;
import org.pairwright.engine.recursive.syntax.Alternative;
import org.pairwright.engine.recursive.syntax.Lexeme;
import org.pairwright.engine.recursive.syntax.RtxOutput;
import org.pairwright.engine.recursive.syntax.RtxStatement;
import org.pairwright.engine.recursive.syntax.RtxSyntaxTree;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.transfer.form.Attribute;
import org.pairwright.engine.transfer.form.ClipPart;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Severity;

/** Compiles the reduction rules of an {@code .rtx} file. */
final class RtxCompiler {
    private final RtxSyntaxTree tree;
    private final CompilerState build;
    private final RtxDefinitions file;
    private final PatternCompiler patterns;
    private boolean endedInChunk;

    RtxCompiler(RtxSyntaxTree tree, CompilerState build) {
        this.tree = tree;
        this.build = build;
        file = new RtxDefinitions(tree, build);
        patterns = new PatternCompiler(build);
    }

    RecursiveProgram compile() {
        for (RtxStatement statement : tree.statements()) {
            if (statement instanceof RtxStatement.Reduction reduction) {
                for (Alternative alternative : reduction.alternatives()) {
                    add(reduction.results(), alternative);
                }
            }
        }
        Map<String, ClipPart> attributes = new LinkedHashMap<>();
        for (String name : file.categories.keySet()) {
            attributes.put(name, Attribute.ofItems(attributes.size(), file.lists.getOrDefault(name, List.of())));
        }
        return new RecursiveProgram(
                build.rules,
                build.outputs,
                patterns.finish(WordShape.ANY),
                attributes,
                file.lists,
                file.lists,
                Map.of());
    }

    private void add(List<Lexeme> results, Alternative alternative) {
        List<RecursiveRule.Item> items = new ArrayList<>();
        StringBuilder summary = new StringBuilder();
        results.forEach(result -> summary.append(result.text()).append(' '));
        summary.append('→');
        for (Alternative.Item item : alternative.items()) {
            items.add(new RecursiveRule.Item(item.span().in(tree.text()), List.of(shape(item))));
            summary.append(' ').append(item.span().in(tree.text()));
        }
        String id = alternative.name() == null ? "" : alternative.name().text();
        RecursiveRule rule = new RecursiveRule(
                build.rules.size() + 1,
                build.rules.size() + 1,
                id.isEmpty() ? summary.toString() : id,
                tree.locate(alternative.span()),
                items.size(),
                items,
                action(results, alternative));
        build.rules.add(rule);
        patterns.add(rule, id, alternative.weight(), List.of(results.get(0).text()));
    }

    private WordShape shape(Alternative.Item item) {
        if (!item.category().isName()) {
            stray(item.category());
        }
        List<List<String>> tags = new ArrayList<>();
        for (RtxStatement.Member tag : item.tags()) {
            boolean star = !tag.isList() && tag.name().text().equals("*");
            tags.add(star ? List.of(item.isUnknown() ? WordShape.UNKNOWN : WordShape.ANY) : file.valuesOf(tag));
        }
        tags.add(List.of(WordShape.ANY));
        return new WordShape(item.lemma() == null ? List.of("") : file.valuesOf(item.lemma()), tags);
    }

    private void stray(Lexeme symbol) {
        boolean ends = symbol.is("|") || symbol.is(";");
        String problem = (ends ? "The rule before this has no output, so \"" : "\"") + symbol.text()
                + "\" is read as a part of speech and the pattern never matches.";
        Diagnostic found = Diagnostic.warning(
                tree.locate(symbol.span()),
                problem,
                ends ? "Add an output, such as { 1 }." : "Remove any space around it, or put it in quotes.");
        build.report(
                symbol.is("|") && build.options.release() != ApertiumRelease.V3_8 ? found.as(Severity.ERROR) : found);
    }

    private Bytecode action(List<Lexeme> results, Alternative rule) {
        OutputCompiler parsing = new OutputCompiler(file, rule, null);
        ValueCompiler values = parsing.values;
        Assembler code = values.code;
        if (rule.condition() != null) {
            values.test(rule.condition(), null);
            code.rejectUnless();
        }
        for (Alternative.Stored word : sorted(rule.words(), Alternative.Stored::name)) {
            parsing.write(
                    word.output(),
                    OutputCompiler.Use.STORE,
                    file.slots.getOrDefault(word.name().text(), 0));
        }
        // The native compiler is still set for the output of the rule before, unless it has had other work since.
        values.late = endedInChunk && rule.condition() == null && rule.words().isEmpty();
        for (RtxOutput.Assignment text : sorted(rule.texts(), RtxOutput.Assignment::name)) {
            code.mark(tree.locate(text.name().span()));
            values.push(values.resolve(text.value(), null), null);
            code.text(text.name().text()).op(RtxOpcode.SET_VARIABLE);
        }
        values.late = false;
        int result = 0;
        for (RtxOutput output : rule.outputs()) {
            code.mark(tree.locate(output.span()));
            endedInChunk = !(output instanceof RtxOutput.Blank
                    || output instanceof RtxOutput.Inserted
                    || (output instanceof RtxOutput.Word word && word.lemma() == null));
            if (endedInChunk) {
                chunk(parsing, rule, results.get(result), result + 1, output);
            } else {
                parsing.write(output, OutputCompiler.Use.RESULT, 0);
            }
            code.op(RtxOpcode.OUTPUT);
            result += output instanceof RtxOutput.Blank ? 0 : 1;
        }
        return code.finish();
    }

    private static <T> List<T> sorted(List<T> settings, Function<T, Lexeme> name) {
        List<T> copy = new ArrayList<>(settings);
        copy.sort(Comparator.comparing(setting -> name.apply(setting).text()));
        return copy;
    }

    private void chunk(OutputCompiler parsing, Alternative rule, Lexeme label, int number, RtxOutput output) {
        parsing.chunk(label);
        for (boolean source : new boolean[] {true, false}) {
            for (Alternative.Side side : rule.sides()) {
                if (side.result() == number && side.isSource() == source) {
                    parsing.write(side.output(), source ? OutputCompiler.Use.SOURCE : OutputCompiler.Use.REFERENCE, 0);
                }
            }
        }
        parsing.values
                .code
                .number(build.outputs.size())
                .number(0)
                .op(RtxOpcode.SET_RULE)
                .op(RtxOpcode.ADD_INPUT);
        OutputCompiler writing = new OutputCompiler(file, rule, label.text());
        writing.write(output, OutputCompiler.Use.OUTPUT, 0);
        build.outputs.add(writing.values.code.finish());
    }
}
