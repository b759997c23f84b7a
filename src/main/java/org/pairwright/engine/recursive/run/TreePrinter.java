package org.pairwright.engine.recursive.run;

import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.MixedOutput;

/** Prints parse trees in place of their words, as {@code rtx-proc -T} does. */
final class TreePrinter {
    private final MixedOutput out;
    private final boolean nested;
    private final boolean printsBlanks;
    private int nodes;

    TreePrinter(RecursiveOptions options, MixedOutput out) {
        this.out = out;
        nested = options.format() == RecursiveOptions.Format.NESTED_TREES;
        printsBlanks = !nested || options.release() != ApertiumRelease.V3_8;
    }

    void blank(String text) {
        if (printsBlanks) {
            out.blank(text);
            out.blank(nested ? "\n" : "");
        }
    }

    void print(ParseNode tree) {
        nodes = 0;
        if (tree.isWord()) {
            print(tree, 0);
        } else {
            blank(tree.target());
        }
    }

    private void print(ParseNode node, int depth) {
        if (depth > GlrParser.DEEPEST || ++nodes > ParseWriter.MOST_NODES) {
            throw depth > GlrParser.DEEPEST ? ParseWriter.tooDeep() : ParseWriter.tooMany();
        } else if (!node.isWord()) {
            out.blank(nested ? "" : node.target());
            return;
        }
        String indent = nested ? "\t".repeat(depth) : "";
        String end = nested ? "\n" : "";
        out.blank(indent + (node.format == null ? "" : node.format) + "^"
                + (node.source.isEmpty() ? "" : node.source.text() + "/") + node.target()
                + (node.reference.isEmpty() ? "" : "/" + node.reference.text()));
        if (node.children.length > 0) {
            out.blank("{" + end);
            for (ParseNode child : node.children) {
                print(child, depth + 1);
            }
            out.blank(indent + "}");
        }
        out.print("$" + end, node.origin);
    }
}
