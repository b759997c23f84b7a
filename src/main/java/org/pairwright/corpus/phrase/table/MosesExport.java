package org.pairwright.corpus.phrase.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.corpus.lm.ModelSpelling;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Progress;

/** Writes phrase pairs in the text format of Moses, gzipped. */
public final class MosesExport {
    public static final String PHRASES = "phrase-table.gz";
    public static final String REORDERING = "reordering-table.wbe-msd-bidirectional-fe.gz";

    private static final String BAR = " ||| ";
    /** Moses has the inverse probability and weight first, then the direct ones. */
    private static final int[] SCORE_ORDER = {1, 3, 0, 2};

    private final LexicalWeights lexicon;
    private final Packed phrases = new Packed();
    private final Packed reordering = new Packed();

    private MosesExport(LexicalWeights lexicon) {
        this.lexicon = lexicon;
    }

    /** Writes the whole table into the folder. Interrupting the thread cancels the work. */
    public static void write(PhraseTable table, LexicalWeights lexicon, Path folder) {
        MosesExport export = new MosesExport(lexicon);
        table.forEach(export::add);
        export.save(folder);
    }

    /** Takes all translations of one source phrase. */
    private void add(List<String> source, List<PhraseEntry> entries) {
        Progress.stopIfCancelled();
        String sourceText = escape(source);
        for (PhraseEntry entry : entries) {
            String pair = sourceText + BAR + escape(entry.target()) + " |||";
            float[] scores = PhraseScores.of(source, entry, lexicon);
            StringBuilder line = new StringBuilder(pair);
            for (int score : SCORE_ORDER) {
                appendProbability(scores[score], line);
            }
            line.append(BAR).append(entry.links()).append(BAR);
            line.append(entry.targetCount()).append(' ').append(entry.sourceCount());
            phrases.add(line.append(' ').append(Math.round(entry.count())));
            line = new StringBuilder(pair);
            for (float score : entry.reordering()) {
                appendProbability(score, line);
            }
            reordering.add(line);
        }
    }

    private void save(Path folder) {
        AtomicFiles.write(folder.resolve(PHRASES), phrases.finished());
        AtomicFiles.write(folder.resolve(REORDERING), reordering.finished());
    }

    /** Four significant digits, as in {@code 2.500e-1}. The library's formatting would take most of the time. */
    private static void appendProbability(double logarithm, StringBuilder line) {
        double ln10 = Math.log(10);
        int exponent = (int) Math.floor(logarithm / ln10 + 1e-5);
        long digits = Math.max(1000, Math.round(Math.exp(logarithm - (exponent - 3) * ln10)));
        line.append(' ')
                .append(digits)
                .insert(line.length() - 3, '.')
                .append('e')
                .append(exponent);
    }

    /** A phrase as the tables spell it. */
    public static String escape(List<String> phrase) {
        return ModelSpelling.escaped(String.join(" ", phrase));
    }

    /** Lines, compressed as they come. */
    private static final class Packed {
        private static final int CHUNK = 1 << 16;

        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final StringBuilder waiting = new StringBuilder();
        private final OutputStream out;

        Packed() {
            try {
                out = new QuickGzip(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        void add(StringBuilder line) {
            if (waiting.append(line).append('\n').length() > CHUNK) {
                pack(false);
            }
        }

        byte[] finished() {
            pack(true);
            return bytes.toByteArray();
        }

        private void pack(boolean last) {
            try {
                out.write(waiting.toString().getBytes(UTF_8));
                waiting.setLength(0);
                if (last) {
                    out.close();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, Packed.CHUNK);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
