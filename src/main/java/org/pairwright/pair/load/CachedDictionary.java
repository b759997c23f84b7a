package org.pairwright.pair.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pairwright.engine.dictionary.dix.Compilation;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.fst.BinaryOutput;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * A compiled dictionary on disk: the digest of the rest, a line end, the format's version, the fingerprint of its
 * sources, its warnings, and the dictionary. One that is stale, damaged or of another version is simply made again.
 */
record CachedDictionary(CacheFolder cache, Recipe recipe, String fingerprint) {
    /** Raise it also when the compiler's results change. */
    private static final int VERSION = 1;

    Optional<Compilation> read() {
        try {
            byte[] bytes = AtomicFiles.read(file());
            int start = new String(bytes, 0, Math.min(bytes.length, 40), StandardCharsets.ISO_8859_1).indexOf('\n') + 1;
            byte[] body = Arrays.copyOfRange(bytes, start, bytes.length);
            BinaryInput in = new BinaryInput(file(), body);
            boolean fits = new String(bytes, 0, start, UTF_8).equals(DiskFiles.digest(body) + "\n")
                    && in.readNumber() == VERSION
                    && in.readString().equals(fingerprint);
            return fits ? Optional.of(compilation(in)) : Optional.empty();
        } catch (InputException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    void write(Compilation compilation) {
        BinaryOutput head = new BinaryOutput();
        head.writeNumber(VERSION);
        head.writeString(fingerprint);
        head.writeNumber(compilation.warnings().size());
        for (Diagnostic warning : compilation.warnings()) {
            SourceLocation at = Objects.requireNonNullElse(warning.at(), SourceLocation.of(recipe.target()));
            head.writeString(recipe.target().relativize(at.file()).toString());
            head.writeNumber(at.line());
            head.writeNumber(at.column());
            head.writeString(warning.problem());
            head.writeString(warning.remedy());
        }
        byte[] body = joined(head.toBytes(), compilation.dictionary().toBytes());
        cache.tryToWrite(file(), joined((DiskFiles.digest(body) + "\n").getBytes(UTF_8), body));
    }

    private Path file() {
        return cache.fileFor(recipe, ".compiled");
    }

    private Compilation compilation(BinaryInput in) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (int count = in.readCount(); count > 0; count--) {
            SourceLocation at = new SourceLocation(
                    recipe.target().resolve(in.readString()).normalize(), in.readNumber(), in.readNumber());
            warnings.add(Diagnostic.warning(at, in.readString(), in.readString()));
        }
        return new Compilation(CompiledDictionary.read(in), warnings);
    }

    private static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }
}
