package org.pairwright.engine.recursive.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.PatternSyntaxException;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.stage.UnsupportedException;
import org.pairwright.engine.transfer.form.Attribute;
import org.pairwright.engine.transfer.form.ClipPart;
import org.pairwright.source.SourceLocation;

/**
 * Reads what {@code rtx-comp} writes. That is the longest pattern's length, each rule's length and action, the output
 * actions, the number of stored words, the patterns with their alphabet and their ends, the attributes, the variables,
 * the lists, and the names of the rules. Lengths of patterns count the blanks between words.
 */
public final class BytecodeReader {
    private static final int LONGEST_PATTERN = 1 << 16;

    private BytecodeReader() {}

    public static RecursiveProgram read(Path file, byte[] bytes) {
        BinaryInput in = new BinaryInput(file, bytes);
        in.readNumber();
        int[] lengths = new int[in.readCount()];
        List<Bytecode> actions = new ArrayList<>();
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = (in.readBelow(LONGEST_PATTERN) + 1) / 2;
            actions.add(code(in));
            if (lengths[i] == 0) {
                throw in.damaged();
            }
        }
        List<Bytecode> outputs = new ArrayList<>();
        for (int count = in.readCount(); count > 0; count--) {
            outputs.add(code(in));
        }
        in.readNumber();
        PatternGraph patterns = patterns(in, lengths.length);
        Map<String, List<String>> expressions = new HashMap<>();
        Map<String, ClipPart> attributes = attributes(in, file, expressions);
        Map<String, String> variables = new HashMap<>();
        for (int count = in.readCount(); count > 0; count--) {
            variables.put(in.readString(), in.readString());
        }
        Map<String, List<String>> lists = new HashMap<>();
        for (int count = in.readCount(); count > 0; count--) {
            lists.put(in.readString(), strings(in));
        }
        List<String> names = strings(in);
        List<RecursiveRule> rules = new ArrayList<>();
        for (int i = 0; i < lengths.length; i++) {
            String name = i < names.size() ? names.get(i) : "";
            rules.add(new RecursiveRule(
                    i + 1, i + 1, name, SourceLocation.of(file), lengths[i], List.of(), actions.get(i)));
        }
        return new RecursiveProgram(rules, outputs, patterns, attributes, expressions, lists, variables);
    }

    private static Bytecode code(BinaryInput in) {
        return new Bytecode(in.readString(), Map.of(), new int[0], List.of(), Map.of(), false);
    }

    private static List<String> strings(BinaryInput in) {
        List<String> strings = new ArrayList<>();
        for (int count = in.readCount(); count > 0; count--) {
            strings.add(in.readString());
        }
        return strings;
    }

    private static PatternGraph patterns(BinaryInput in, int rules) {
        List<String> tags = Alphabet.read(in).tags();
        Transducer stored = Transducer.read(in);
        PatternGraph graph = new PatternGraph();
        for (int state = 0; state < stored.stateCount(); state++) {
            graph.addState();
        }
        graph.addArc(0, PatternGraph.NOTHING, stored.initial() + 1);
        for (int state = 0; state < stored.stateCount(); state++) {
            int first = stored.firstArc(state);
            for (int arc = first; arc < stored.firstArc(state + 1); arc++) {
                // Each step between labels is stored plus the number of tags, whose labels count down from -1.
                int label = stored.label(arc) - (arc - first + 1) * tags.size();
                if (label < -tags.size() || label > Character.MAX_CODE_POINT) {
                    throw in.damaged();
                }
                String tag = label < 0 ? tags.get(-1 - label) : "";
                if (!tag.startsWith("<RULE_NUMBER:")) {
                    graph.addArc(state + 1, label < 0 ? graph.addTag(tag) : label, stored.target(arc) + 1);
                }
            }
        }
        for (int count = in.readCount(); count > 0; count--) {
            PatternGraph.End end = new PatternGraph.End(
                    in.readBelow(stored.stateCount()) + 1, in.readBelow(rules + 1), in.readWeight());
            if (end.rule() > 0) {
                graph.addEnd(end);
            }
        }
        return graph;
    }

    private static Map<String, ClipPart> attributes(BinaryInput in, Path file, Map<String, List<String>> expressions) {
        in.readString();
        Map<String, ClipPart> attributes = new LinkedHashMap<>();
        for (int count = in.readCount(); count > 0; count--) {
            String name = in.readString();
            // Older compilers stored the expression as PCRE compiled it, too.
            for (int skipped = in.readCount(); skipped > 0; skipped--) {
                in.readByte();
            }
            String expression = in.readString();
            expressions.put(name, List.of(expression));
            boolean builtIn = RecursiveProgram.BUILT_IN.containsKey(name) && !expression.startsWith("(<");
            try {
                if (!builtIn && !name.equals("pos_tag") && !name.endsWith(RecursiveProgram.PROTECTED)) {
                    attributes.put(name, new Attribute.Expression(attributes.size(), expression));
                }
            } catch (PatternSyntaxException e) {
                throw new UnsupportedException(
                        SourceLocation.of(file),
                        "The values of the attribute \"" + name + "\" make an expression that cannot be read.",
                        "Build the file again, or open the pair from its sources.");
            }
        }
        return attributes;
    }
}
