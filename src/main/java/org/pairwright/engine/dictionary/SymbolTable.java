package org.pairwright.engine.dictionary;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.stream.Escapes;

/**
 * A dictionary's tags and labels: those of its file, then a layer for each appended section. Labels are numbered as
 * {@code lt-append} numbers them, because their order is the order of readings.
 */
final class SymbolTable {
    private final @Nullable SymbolTable below;
    private final Alphabet layer;
    private final int tagsBelow;
    private final int labelsBelow;
    /** Made when something is first appended. */
    private volatile @Nullable Map<Long, Integer> labelOfPair;

    /** The table that results from appending a section, and what the section's labels mean in it. */
    record Extension(SymbolTable symbols, Section.Labels labels) {}

    SymbolTable(Alphabet alphabet) {
        this(null, alphabet);
    }

    private SymbolTable(@Nullable SymbolTable below, Alphabet layer) {
        this.below = below;
        this.layer = layer;
        tagsBelow = below == null ? 0 : below.tagCount();
        labelsBelow = below == null ? 0 : below.labelCount();
    }

    /** The symbol of a tag such as {@code <n>}, or 0 when the dictionary does not know it. */
    int symbol(String tag) {
        for (SymbolTable table = this; table != null; table = table.below) {
            int symbol = table.layer.symbol(tag);
            if (symbol != 0) {
                return symbol - table.tagsBelow;
            }
        }
        return 0;
    }

    String tag(int symbol) {
        SymbolTable table = this;
        while (table.below != null && -symbol <= table.tagsBelow) {
            table = table.below;
        }
        return table.layer.tag(symbol + table.tagsBelow);
    }

    void append(StringBuilder text, int symbol) {
        if (symbol < 0) {
            text.append(tag(symbol));
        } else if (symbol > 0) {
            text.appendCodePoint(symbol);
        }
    }

    /** Appends the symbol as stream text, where a reserved character has a backslash. */
    void appendEscaped(StringBuilder text, int symbol) {
        if (Escapes.isReserved(symbol)) {
            text.append('\\');
        }
        append(text, symbol);
    }

    /** The same table, with one more tag. */
    SymbolTable with(String tag) {
        return new SymbolTable(this, new Alphabet(List.of(tag), new int[0], new int[0]));
    }

    /** Adds the tags and labels that the section uses. Its file's other tags stay unknown. */
    Extension extend(Alphabet alphabet, Transducer section) {
        BitSet used = new BitSet();
        for (int arc = 0; arc < section.arcCount(); arc++) {
            used.set(section.label(arc));
        }
        Section.Labels labels = new Section.Labels(alphabet.labelCount());
        List<String> newTags = new ArrayList<>();
        IntArrayList newInputs = new IntArrayList();
        IntArrayList newOutputs = new IntArrayList();
        for (int label = used.nextSetBit(0); label >= 0; label = used.nextSetBit(label + 1)) {
            int input = adopt(alphabet, alphabet.input(label), newTags);
            int output = adopt(alphabet, alphabet.output(label), newTags);
            int rank = label(input, output);
            if (rank < 0) {
                rank = labelCount() + newInputs.size();
                newInputs.add(input);
                newOutputs.add(output);
            }
            labels.define(label, input, output, rank);
        }
        if (newInputs.isEmpty()) {
            return new Extension(this, labels);
        }
        Alphabet added = new Alphabet(newTags, newInputs.toIntArray(), newOutputs.toIntArray());
        return new Extension(new SymbolTable(this, added), labels);
    }

    private int adopt(Alphabet alphabet, int symbol, List<String> newTags) {
        if (symbol >= 0) {
            return symbol;
        }
        String tag = alphabet.tag(symbol);
        int known = symbol(tag);
        if (known != 0) {
            return known;
        }
        if (!newTags.contains(tag)) {
            newTags.add(tag);
        }
        return -1 - tagCount() - newTags.indexOf(tag);
    }

    private int label(int input, int output) {
        Long pair = pair(input, output);
        for (SymbolTable table = this; table != null; table = table.below) {
            Integer label = table.labelOfPair().get(pair);
            if (label != null) {
                return table.labelsBelow + label;
            }
        }
        return -1;
    }

    private Map<Long, Integer> labelOfPair() {
        Map<Long, Integer> labels = labelOfPair;
        if (labels == null) {
            labels = new HashMap<>();
            for (int label = 0; label < layer.labelCount(); label++) {
                labels.put(pair(layer.input(label), layer.output(label)), label);
            }
            labelOfPair = labels;
        }
        return labels;
    }

    private static long pair(int input, int output) {
        return ((long) input << 22) + output;
    }

    int tagCount() {
        return tagsBelow + layer.tags().size();
    }

    private int labelCount() {
        return labelsBelow + layer.labelCount();
    }
}
