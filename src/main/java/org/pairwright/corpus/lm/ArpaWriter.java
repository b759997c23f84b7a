package org.pairwright.corpus.lm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pairwright.corpus.lm.LanguageModel.ARC;
import static org.pairwright.corpus.lm.LanguageModel.BACKOFF;
import static org.pairwright.corpus.lm.LanguageModel.HEADER;
import static org.pairwright.corpus.lm.LanguageModel.NO_HISTORY;
import static org.pairwright.corpus.lm.LanguageModel.NO_WORD;
import static org.pairwright.corpus.lm.LanguageModel.SLOTS;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.pairwright.source.InputException;

/** Writes ARPA, with each section sorted as the 1-grams are, which IRSTLM needs. */
final class ArpaWriter {
    private record Context(String words, int state) {}

    private final LanguageModel model;
    private final int[] cells;

    private ArpaWriter(LanguageModel model) {
        this.model = model;
        cells = model.cells;
    }

    static byte[] bytes(LanguageModel model, boolean gzipped) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(gzipped ? new GZIPOutputStream(bytes, 1 << 16) : bytes, UTF_8))) {
            new ArpaWriter(model).write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void write(Writer out) throws IOException {
        for (int id = 0; id < model.vocabularySize(); id++) {
            if (!model.word(id).matches("[^ \t\r\n]+")) {
                throw new InputException(
                        "ARPA cannot hold the word \"" + model.word(id) + "\".",
                        "Train on words with no spaces in them, or save the model under another ending.");
            }
        }
        out.write("\\data\\\n");
        long[] counts = counts();
        for (int length = 1; length <= model.order(); length++) {
            out.write("ngram " + length + "=" + counts[length] + "\n");
        }
        BitSet reached = new BitSet();
        reached.set(NO_HISTORY);
        List<Context> contexts = List.of(new Context("", NO_HISTORY));
        for (int length = 1; length <= model.order(); length++) {
            out.write("\n\\" + length + "-grams:\n");
            List<Context> longer = new ArrayList<>();
            for (Context context : contexts) {
                for (int arc : arcs(context.state())) {
                    String words = context.words() + model.word(cells[arc]);
                    out.write(number(cells[arc + 1]) + "\t" + words);
                    // A state is first reached by the n-gram that it stands for.
                    int next = cells[arc + 2];
                    if (!reached.get(next)) {
                        reached.set(next);
                        longer.add(new Context(words + " ", next));
                        out.write("\t" + number(cells[next + BACKOFF]));
                    }
                    out.write('\n');
                }
            }
            contexts = longer;
        }
        out.write("\n\\end\\\n");
    }

    private long[] counts() {
        long[] counts = new long[model.order() + 1];
        BitSet reached = new BitSet();
        reached.set(NO_HISTORY);
        IntArrayList states = IntArrayList.of(NO_HISTORY);
        for (int length = 1; length <= model.order(); length++) {
            IntArrayList longer = new IntArrayList();
            for (int state : states.toIntArray()) {
                for (int arc : arcs(state)) {
                    counts[length]++;
                    if (!reached.get(cells[arc + 2])) {
                        reached.set(cells[arc + 2]);
                        longer.add(cells[arc + 2]);
                    }
                }
            }
            states = longer;
        }
        return counts;
    }

    private int[] arcs(int state) {
        IntArrayList arcs = new IntArrayList(cells[state + SLOTS]);
        for (int slot = 0; slot < cells[state + SLOTS]; slot++) {
            if (cells[state + HEADER + ARC * slot] != NO_WORD) {
                arcs.add(state + HEADER + ARC * slot);
            }
        }
        arcs.sort((one, other) -> Integer.compare(cells[one], cells[other]));
        return arcs.toIntArray();
    }

    private static String number(int bits) {
        return Float.toString(Float.intBitsToFloat(bits));
    }
}
