package org.pairwright.engine.fst;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The symbols and labels that a file's transducers share. A symbol is a code point, 0 for nothing, or {@code -1 - i}
 * for tag number {@code i}. A label numbers a pair of an input and an output symbol.
 */
public final class Alphabet {
    private final List<String> tags;
    private final Map<String, Integer> symbolOfTag = new HashMap<>();
    private final int[] inputs;
    private final int[] outputs;

    /** Tags come with their angle brackets. The arrays are indexed by label, and are not copied. */
    public Alphabet(List<String> tags, int[] inputs, int[] outputs) {
        this.tags = List.copyOf(tags);
        this.inputs = inputs;
        this.outputs = outputs;
        for (int i = 0; i < tags.size(); i++) {
            symbolOfTag.put(tags.get(i), -1 - i);
        }
    }

    /** Stored as the tags without brackets, then each label's symbols plus the number of tags. */
    public static Alphabet read(BinaryInput in) {
        List<String> tags = new ArrayList<>();
        for (int count = in.readCount(); count > 0; count--) {
            tags.add("<" + in.readString() + ">");
        }
        int[] inputs = new int[in.readCount()];
        int[] outputs = new int[inputs.length];
        int limit = tags.size() + Character.MAX_CODE_POINT + 1;
        for (int label = 0; label < inputs.length; label++) {
            inputs[label] = in.readBelow(limit) - tags.size();
            outputs[label] = in.readBelow(limit) - tags.size();
        }
        return new Alphabet(tags, inputs, outputs);
    }

    public void write(BinaryOutput out) {
        out.writeNumber(tags.size());
        tags.forEach(tag -> out.writeString(tag.substring(1, tag.length() - 1)));
        out.writeNumber(inputs.length);
        for (int label = 0; label < inputs.length; label++) {
            out.writeNumber(inputs[label] + tags.size());
            out.writeNumber(outputs[label] + tags.size());
        }
    }

    public List<String> tags() {
        return tags;
    }

    /** The symbol of a tag such as {@code <n>}, or 0 when it is not in the alphabet. */
    public int symbol(String tag) {
        return symbolOfTag.getOrDefault(tag, 0);
    }

    public String tag(int symbol) {
        return tags.get(-1 - symbol);
    }

    public int labelCount() {
        return inputs.length;
    }

    public int input(int label) {
        return inputs[label];
    }

    public int output(int label) {
        return outputs[label];
    }
}
