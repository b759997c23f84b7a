package org.pairwright.corpus.lm;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pairwright.corpus.align.Words;
import org.pairwright.corpus.read.Packed;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.BinaryFormat;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Reads and writes models: as ARPA, or as they lie in memory, so that loading is a copy. */
public final class LanguageModelFile {
    /** The order, the words and the cells. */
    private static final BinaryFormat FORMAT = new BinaryFormat("PWLM", 1, "language model");

    private static final int HEAD_BYTES = 4096;
    private static final int MAX_BYTES = 1 << 30;

    /** Another toolkit's own format, by a regular expression for its beginning. */
    private record Foreign(String mark, String name, String remedy) {
        private static final String COMPILE = "Write it as ARPA with IRSTLM: compile-lm --text=yes MODEL model.arpa";
        private static final List<Foreign> ALL = List.of(
                new Foreign("\\s*iARPA\\s", "IRSTLM's iARPA (its scores are not yet interpolated)", COMPILE),
                new Foreign("\\s*qARPA\\s", "IRSTLM's quantised qARPA", "Give the ARPA file that it was made from."),
                new Foreign("Q?blmtI?\\s", "a binary model of IRSTLM's", COMPILE),
                new Foreign("mmap lm ", "a binary model of KenLM's", "Give the ARPA file that it was built from."),
                new Foreign(
                        "SRILM_BINARY",
                        "a binary model of SRILM's",
                        "Write it as ARPA with SRILM: ngram -lm MODEL -write-lm model.arpa"));

        static Optional<Foreign> beginning(String start) {
            return ALL.stream()
                    .filter(format ->
                            Pattern.compile(format.mark).matcher(start).lookingAt())
                    .findFirst();
        }
    }

    private LanguageModelFile() {}

    /** Reads a saved model or an ARPA file, packed or not. It is read only once, so it may come through a pipe. */
    public static LanguageModel read(Path file) {
        try (PushbackInputStream in = new PushbackInputStream(Packed.open(file), HEAD_BYTES)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            in.unread(head);
            String start = new String(head, US_ASCII);
            if (start.startsWith(FORMAT.mark())) {
                return FORMAT.read(
                        file,
                        in.readNBytes(MAX_BYTES),
                        saved -> new LanguageModel(saved.number(), Words.of(saved.strings()), saved.numbers()));
            }
            Optional<Foreign> foreign = Foreign.beginning(start);
            if (foreign.isPresent()) {
                throw new InputException(
                        SourceLocation.of(file),
                        "This is " + foreign.get().name() + ", not ARPA.",
                        foreign.get().remedy());
            }
            return ArpaReader.read(in, file);
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    /** Whether a file is some toolkit's model, and not text to train one on. */
    public static boolean isModel(Path file) {
        try (InputStream in = Packed.open(file)) {
            String start = new String(in.readNBytes(HEAD_BYTES), US_ASCII);
            return start.startsWith(FORMAT.mark())
                    || Foreign.beginning(start).isPresent()
                    || start.contains("\\data\\");
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    /** Writes ARPA if the name ends in {@code .arpa} or {@code .arpa.gz}, and the quick form otherwise. */
    public static void write(LanguageModel model, Path file) {
        boolean gzipped = file.toString().endsWith(".arpa.gz");
        if (gzipped || file.toString().endsWith(".arpa")) {
            AtomicFiles.write(file, ArpaWriter.bytes(model, gzipped));
        } else {
            FORMAT.write(file, out -> {
                out.number(model.order());
                out.strings(model.words.all());
                out.numbers(model.cells);
            });
        }
    }
}
