package org.pairwright.engine.recursive.run;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.HeldText;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.TokenSink;

/**
 * Writes out the trees of a parse. The blanks between its words wait in a queue, and each blank that a rule outputs
 * takes the next of them, so that formatting keeps its order.
 */
final class ParseWriter {
    /** How many words and chunks the rules may output for one parse. */
    static final int MOST_NODES = 1_000_000;

    private final RecursiveRunner runner;
    private final TextPool texts;
    private final StackMachine machine;
    private final MixedOutput out;
    private final @Nullable ParseTracer tracer;
    private final @Nullable TreePrinter printer;
    private final Deque<String> blanks = new ArrayDeque<>();

    /** The last word waits, in case the next is joined to it. */
    private @Nullable ParseNode held;

    private boolean joining;
    private @Nullable RecursiveRule rule;
    private int nodes;

    ParseWriter(
            RecursiveRunner runner,
            RecursiveOptions options,
            StackMachine machine,
            TokenSink next,
            @Nullable ParseTracer tracer) {
        this.runner = runner;
        this.machine = machine;
        this.tracer = tracer;
        texts = runner.texts;
        out = new MixedOutput(next);
        printer = options.format() == RecursiveOptions.Format.WORDS ? null : new TreePrinter(options, out);
    }

    /** A blank inside a parse. */
    void hold(ParseNode blank) {
        if (!blank.lemma.isEmpty) {
            blanks.add(blank.lemma.value);
        }
    }

    /** A blank outside any parse. */
    void blank(String text) {
        if (printer == null) {
            out.blank(text);
        } else {
            printer.blank(text);
        }
    }

    /** Writes the text after the last word, and then a NUL or the end or both. */
    void close(String text, boolean flush, boolean end) {
        out.blank(text);
        if (flush) {
            out.flush();
        }
        if (end) {
            out.end();
        }
    }

    void write(ParseNode[] trees) {
        nodes = 0;
        machine.outputCount = 0;
        try {
            for (ParseNode tree : trees) {
                rule = tree.rule;
                if (printer == null) {
                    write(tree, 0);
                } else {
                    printer.print(tree);
                }
            }
            release();
        } catch (RuleFailure failure) {
            throw failure.in(rule, null);
        }
        for (String left = blanks.poll(); left != null; left = blanks.poll()) {
            if (!left.equals(Blanks.SPACE)) {
                blank(left);
            }
        }
    }

    private void write(ParseNode node, int depth) {
        if (++nodes > MOST_NODES) {
            throw tooMany();
        } else if (node.kind == ParseNode.Kind.JOINER) {
            joining = true;
        } else if (node.kind == ParseNode.Kind.BLANK) {
            release();
            out.blank(blanks.isEmpty() ? Blanks.SPACE : blanks.remove());
        } else {
            if (tracer != null) {
                tracer.enter(node);
            }
            if (node.output >= 0 || node.children.length > 0) {
                open(node, depth + 1);
            } else if (joining && held != null) {
                join(held, node);
            } else {
                release();
                held = node;
            }
            if (tracer != null) {
                tracer.leave();
            }
        }
    }

    private void open(ParseNode chunk, int depth) {
        rule = chunk.rule == null ? rule : chunk.rule;
        if (depth > GlrParser.DEEPEST) {
            throw tooDeep();
        }
        ParseNode[] children = chunk.children;
        for (ParseNode child : children) {
            if (child.isWord()) {
                ChunkTagLinks.resolve(child, chunk, texts);
            }
        }
        if (chunk.output < 0) {
            for (ParseNode child : children) {
                write(child, depth);
            }
            return;
        }
        LinkedAction action = runner.outputs[chunk.output];
        ActionStepper stepper = tracer == null || chunk.rule == null ? null : tracer.stepper(chunk.rule, action);
        int first = machine.outputCount;
        boolean finished = machine.run(action, rule, children, chunk, stepper);
        if (tracer != null && stepper != null) {
            tracer.wrote(chunk, stepper.finish(finished));
        }
        int end = machine.outputCount;
        for (int i = first; i < end; i++) {
            write(machine.outputs[i], depth);
        }
        machine.outputCount = first;
    }

    /** The second word goes before the first one's invariable end. All words up to the next blank are joined. */
    private void join(ParseNode first, ParseNode second) {
        String target = first.target();
        int queue = Escapes.indexOf(target, '#', 0);
        int cut = queue < 0 ? target.length() : queue;
        PooledText front = texts.of(target.substring(0, cut) + "+" + second.target());
        first.setTarget(texts.form(texts.join(front, texts.of(target.substring(cut))).value));
        if (front.value.length() > TextPool.LONGEST) {
            throw tooMany();
        }
        first.format = ParseNode.combine(second.format, first.format);
        first.origin = first.origin.with(second.origin);
    }

    private void release() {
        ParseNode word = held;
        held = null;
        joining = false;
        if (word == null) {
            return;
        }
        ChunkTagLinks.resolve(word, null, texts);
        PooledText form = texts.join(word.lemma, word.ending);
        if (form.isEmpty) {
            return;
        } else if (word.format != null) {
            out.blank(word.format);
        }
        if (form.isPlain) {
            out.word(form.value, word.origin);
        } else {
            out.print("^" + HeldText.beforeNul(form.value) + "$", word.origin);
        }
    }

    static RuleFailure tooMany() {
        return new RuleFailure(
                "outputs over a million words and chunks for one parse", "Check which chunks it repeats.");
    }

    static RuleFailure tooDeep() {
        return new RuleFailure(
                "makes a tree more than " + GlrParser.DEEPEST + " deep", "Check that it ends somewhere.");
    }
}
