package org.pairwright.engine.fst.build;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.fst.Alphabet;

/** An {@link Alphabet} that grows. Tags and labels are numbered in the order in which they are first asked for. */
public final class AlphabetBuilder {
    private final List<String> tags = new ArrayList<>();
    private final Map<String, Integer> symbolOfTag = new HashMap<>();
    private final Long2IntOpenHashMap labelOfPair = new Long2IntOpenHashMap();
    private final IntArrayList inputs = new IntArrayList();
    private final IntArrayList outputs = new IntArrayList();

    public AlphabetBuilder() {
        labelOfPair.defaultReturnValue(-1);
        label(0, 0);
    }

    /** Goes on from an alphabet, whose symbols and labels keep their numbers. */
    public AlphabetBuilder(Alphabet start) {
        this();
        start.tags().forEach(this::tag);
        for (int label = 1; label < start.labelCount(); label++) {
            add(start.input(label), start.output(label));
        }
    }

    /** The symbol of a tag such as {@code <n>}, which is added if it is new. */
    public int tag(String tag) {
        Integer known = symbolOfTag.putIfAbsent(tag, -1 - tags.size());
        if (known != null) {
            return known;
        }
        tags.add(tag);
        return -tags.size();
    }

    /** The label of a pair of symbols, which is added if it is new. */
    public int label(int input, int output) {
        int known = labelOfPair.get(pair(input, output));
        return known >= 0 ? known : add(input, output);
    }

    public int input(int label) {
        return inputs.getInt(label);
    }

    public Alphabet build() {
        return new Alphabet(tags, inputs.toIntArray(), outputs.toIntArray());
    }

    private int add(int input, int output) {
        labelOfPair.put(pair(input, output), inputs.size());
        inputs.add(input);
        outputs.add(output);
        return inputs.size() - 1;
    }

    private static long pair(int input, int output) {
        return (long) input << 32 | Integer.toUnsignedLong(output);
    }
}
